"""Finds a table's header under any title, and the input that each of its columns is."""

import re
from dataclasses import dataclass

from engine.base.numerals import read_number
from engine.batch.row import Row
from engine.files.cells import Grid
from engine.inputs.errors import Problem, refusal
from engine.inputs.model import Field, fields_of, number_of
from engine.inputs.parsing import labelled
from engine.inputs.spec import Number, quoted
from engine.inputs.spelling import folded, names_by_spelling
from resources.translations import LANGUAGES, Text

_SEARCHED_ROWS = 50
_SAME_UNITS = {"N/mm²": ("MPa",), "kN/m²": ("kPa",)}
_COUNTED = ("本", "個", "倍", "無次元", "なし", "―", "—", "ー")
_ANY_UNIT = re.compile(r"(k?n|tf?|kgf?|[cm]?m|[kmg]pa)(/?[cm]?m)?2?")
_UNIT = re.compile(r"[(\[][^()\[\]]*[)\]]$")


@dataclass(frozen=True)
class Header:
    """`inputs` gives the column of each input that the table has. The values start at row `first`."""

    grid: Grid
    row: int
    first: int
    inputs: dict[str, int]

    @property
    def titles(self) -> list[str]:
        return self.grid[self.row]


def find_header(kind: type[Row], sheets: dict[str, Grid]) -> Header:
    known = names_by_spelling(fields_of(kind).values())

    def score(cells: list[str]) -> int:
        return len({known[folded(cell)] for cell in cells if folded(cell) in known})

    best = {
        name: max(range(min(len(grid), _SEARCHED_ROWS)), key=lambda row: score(grid[row]))
        for name, grid in sheets.items()
        if grid
    }
    if not best:
        raise refusal(Text("表が空です。", "The table is empty."))
    scores = {name: score(sheets[name][row]) for name, row in best.items()}
    first, *others = (name for name in scores if scores[name] == max(scores.values()))
    if others and scores[first]:
        cause = Text(
            "複数のシート（{names}）に表があります。1つにしてください。",
            "More than one sheet holds such a table: {names}. Keep one.",
        )
        raise refusal(cause.format(names=", ".join([first, *others])))
    grid, row = sheets[first], best[first]
    inputs = _inputs(kind, grid[row], known | _shortened(kind, grid[row], known))
    below = next((n for n in range(row + 1, len(grid)) if any(map(str.strip, grid[n]))), row)
    if row:
        _holds_units(kind, grid[row - 1], grid[row], inputs)
    has_units = below > row and _holds_units(kind, grid[below], grid[row], inputs)
    return Header(grid, row, 1 + (below if has_units else row), inputs)


def _own_units(field: Field) -> set[str]:
    unit = field.spec.unit if isinstance(field.spec, Number) else ""
    return {folded(each) for each in (unit, *_SAME_UNITS.get(unit, ()))}


def _shortened(kind: type[Row], titles: list[str], known: dict[str, str]) -> dict[str, str]:
    """Titles that give a field's symbol, after a part of its name."""
    found = {}
    absent = fields_of(kind).keys() - {known.get(folded(title)) for title in titles}
    for title in (title for title in titles if folded(title) not in known):
        bare = _UNIT.sub("", folded(title))
        names = []
        for field in fields_of(kind).values():
            symbol = folded(field.spec.symbol) if isinstance(field.spec, Number) else ""
            part = bare.removesuffix(symbol)
            if symbol and bare.endswith(symbol) and len(part) > 1:
                names += [field for way in LANGUAGES if part in folded(field.spec.label(way))][:1]
        if len(names) == 1 and names[0].name in absent:
            # Under its bare spelling, a title with another unit is refused as such.
            unit = _UNIT.search(folded(title))
            fits = not unit or unit[0][1:-1] in _own_units(names[0])
            found[folded(title if fits else bare)] = names[0].name
    return found


def _holds_units(
    kind: type[Row], cells: list[str], titles: list[str], inputs: dict[str, int]
) -> bool:
    """Whether a row next to the header gives the units. Any that is not its field's is refused."""
    fields = fields_of(kind)
    stated = {
        name: cells[index].strip()
        for name, index in inputs.items()
        if isinstance(fields[name].spec, Number)
        and cells[index : index + 1] not in ([], [titles[index]])
    }
    units = {name: folded(text).strip("()[]") for name, text in stated.items()}
    units = {name: unit for name, unit in units.items() if unit}
    own = [name for name, unit in units.items() if unit in _own_units(fields[name])]
    if any(read_number(text) is not None for text in stated.values()):
        return False
    if not own and not any(map(_ANY_UNIT.fullmatch, units.values())):
        return False
    cause = Text(
        "単位の行の「{unit}」は，この項目の単位 {own} と違います。値を換算してください。",
        'The row of units gives "{unit}", but this field is in {own}. Convert the values.',
    )
    problems = [
        Problem(
            (name,), cause.format(unit=quoted(stated[name]), own=number_of(kind, name).unit or "-")
        )
        for name, unit in units.items()
        if name not in own and (number_of(kind, name).unit or unit not in _COUNTED)
    ]
    if problems:
        raise labelled(kind, problems)
    return True


def _inputs(kind: type[Row], titles: list[str], known: dict[str, str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    problems: dict[str, Text] = {}
    for index, title in enumerate(titles):
        if (name := known.get(folded(title))) in columns:
            problems[str(name)] = Text("この列が重複しています。", "This column stands twice.")
        elif name:
            columns[name] = index
    for title in titles:
        if (
            folded(title) not in known
            and (name := known.get(_UNIT.sub("", folded(title))))
            and name not in columns
        ):
            cause = Text(
                "列「{title}」の単位が違います。",
                'The column "{title}" has another unit than this field\'s.',
            )
            problems[name] = cause.format(title=quoted(title))
    for name, info in kind.model_fields.items():
        if info.is_required() and name not in columns:
            problems.setdefault(name, Text("この列がありません。", "This column is missing."))
    if problems:
        raise labelled(kind, [Problem((name,), cause) for name, cause in problems.items()])
    return columns
