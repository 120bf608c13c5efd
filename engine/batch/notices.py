"""Says which columns of a table were not understood, and what stood in for the inputs that it lacks."""

from engine.base.numerals import typed
from engine.base.option import Option
from engine.batch.header import Header
from engine.batch.row import Row
from engine.inputs.model import Field, fields_of
from engine.inputs.spec import quoted
from engine.inputs.spelling import folded, spellings
from resources.translations import Text, join, verbatim

EARLIER = "_input"  # ends the title of a user's column that is named like a result
# They name a row or comment on it, so nobody expects them to be calculated with.
_LABELS = {"id", "no", "no.", "name", "note", "notes", "名前", "名称", "番号", "記号", "備考"}
_COMMA = Text("，", ", ")


def _default(field: Field) -> Text:
    value = field.default
    if isinstance(value, bool):
        shown = Text("する", "yes") if value else Text("しない", "no")
    elif isinstance(value, Option):
        shown = value.label
    else:
        shown = (field.spec.empty or verbatim("-")) if value is None else verbatim(typed(value))
    return field.spec.label + f" [{field.name}] = " + shown


def column_notices(kind: type[Row], header: Header) -> list[Text]:
    titles, fields = header.titles, fields_of(kind)
    expected = _LABELS | {folded(name) for name in (*kind.RESULTS, "remarks", "error")}
    unknown = [
        verbatim(quoted(title.strip()))
        if title.strip()
        else Text("{n} 列目", "column {n}").format(n=index + 1)
        for index, title in enumerate(titles)
        if index not in header.inputs.values()
        and folded(title.removesuffix(EARLIER)) not in expected
        if any(
            cell.strip() for row in header.grid[header.first :] for cell in row[index : index + 1]
        )
    ]
    read_as = Text(
        "列「{title}」は {name} として読みました。", 'The column "{title}" was read as {name}.'
    )
    notices = [
        read_as.format(title=quoted(titles[index]), name=fields[name].spec.label + f" [{name}]")
        for name, index in header.inputs.items()
        if folded(titles[index]) not in spellings(fields[name])
    ]
    if not unknown:
        return notices
    unused = Text(
        "次の列は入力項目として認識できず，計算に使っていません：{titles}",
        "These columns were not understood as inputs, and take no part: {titles}",
    )
    notices.append(unused.format(titles=join(_COMMA, unknown)))
    if absent := [_default(field) for name, field in fields.items() if name not in header.inputs]:
        defaults = Text(
            "次の項目は列がないため，既定値で計算しました：{values}",
            "These inputs have no column, so their defaults were taken: {values}",
        )
        notices.append(defaults.format(values=join(_COMMA, absent)))
    return notices
