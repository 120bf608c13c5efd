"""One subject of a sheet: each check is worked for its governing case, and a table gives all."""

from collections.abc import Iterable, Mapping, Sequence

from engine.sheet.check import Check, governing, worst
from engine.sheet.expression import Quantity
from engine.sheet.notation import linear, symbol
from engine.sheet.record import Cell, Figures, Section, Symbol, Table
from resources.translations import Text

_KINDS_TO_A_TABLE = 3
_GOVERNING = Text(
    "最も厳しいケース「{case}」について示す。", 'Worked for the governing case, "{case}".'
)
_OTHER = Text("ケース「{case}」について示す。", 'Worked for the case "{case}".')
_AS_FOLLOWS = Text("照査は次のとおり。", "The check is:")
_RATIO = Text("比", "Ratio")
LOAD_CASE = Text("荷重ケース", "Load case")


def by_key(checks: Iterable[Check]) -> list[list[Check]]:
    kinds: dict[str, list[Check]] = {}
    for check in checks:
        kinds.setdefault(check.key, []).append(check)
    return list(kinds.values())


def of_governing_cases(
    rows: Sequence[Sequence[Cell]], checks: Iterable[Check]
) -> list[Sequence[Cell]]:
    """Of rows that start with their case's name, those of a case that governs one of the checks."""
    cases = {governing(kind).case for kind in by_key(checks)}
    return [row for row in rows if isinstance(row[0], str) and row[0] in cases]


def record_subject(
    sheet: Section,
    title: Text,
    checks: Sequence[Check],
    beside: Mapping[str, Sequence[Quantity | None]] | None = None,
) -> None:
    """`beside` has further columns for each case, such as the forces behind its stresses."""
    kinds = by_key(checks)
    leading = [governing(kind) for kind in kinds]
    for case in dict.fromkeys(check.case for check in leading):
        introduction = _GOVERNING.format(case=case) if case is not None else _AS_FOLLOWS
        _show_apart(sheet, introduction, [check for check in leading if check.case == case])
    others = [check for check in checks if not any(check is shown for shown in leading)]
    for case in dict.fromkeys(check.case for check in others):
        own = [check for check in others if check.case == case]
        _show_apart(sheet.part(optional=True), _OTHER.format(case=case), own)
    if len({check.case for check in checks}) > 1 or beside:
        for start in range(0, len(kinds), _KINDS_TO_A_TABLE):
            some = kinds[start : start + _KINDS_TO_A_TABLE]
            sheet.add(case_table(title, some, {} if start else beside or {}))


def _show_apart(sheet: Section, introduction: Text, checks: Sequence[Check]) -> None:
    """Checks that use the same symbols for other values, as two segments do, get a working each."""
    symbols = [tuple(side and side.symbol for side in (c.demand, c.capacity)) for c in checks]
    if len(set(symbols)) == len(symbols):
        sheet.show(introduction, *checks)
        return
    for check in checks:
        sheet.show(introduction.about(check.title), check)


def heading(column: Iterable[Quantity | None]) -> Cell:
    """Cases may differ in what they are checked against."""
    found = list(dict.fromkeys(Symbol(q.symbol, q.unit) for q in column if q))
    if len(found) < 2:
        return found[0] if found else ""
    units = dict.fromkeys(each.unit for each in found if each.unit)
    names = ", ".join(linear(symbol(each.name)) for each in found)
    return f"{names}\n({', '.join(units)})" if units else names


def _title(kind: Sequence[Check]) -> Text:
    """Less its last bracket where the cases differ in that."""
    title = kind[0].title
    if all(check.title == title for check in kind):
        return title
    return Text(title.ja.rpartition("（")[0] or title.ja, title.en.rpartition(" (")[0] or title.en)


def case_table(
    title: Text, kinds: Sequence[Sequence[Check]], beside: Mapping[str, Sequence[Quantity | None]]
) -> Table:
    header: list[Cell] = [LOAD_CASE, *map(heading, zip(*beside.values(), strict=True))]
    width = len(header) - 1
    for kind in kinds:
        header += [heading(c.demand for c in kind), heading(c.capacity for c in kind), _RATIO]
    rows: list[list[Cell]] = []
    for case in dict.fromkeys(check.case for kind in kinds for check in kind):
        found = [next((c for c in kind if c.case == case), None) for kind in kinds]
        row: list[Cell] = [case, *beside.get(case or "", [None] * width)]
        for c in found:
            row += map(Figures, (*c.printed_numbers, c.printed_ratio)) if c else [None] * 3
        rows.append([*row, worst(c.status for c in found if c).label])
    groups: list[tuple[Text | str, int]] = [
        ("", 1 + width),
        *((_title(k), 3) for k in kinds),
        ("", 1),
    ]
    return Table(title, [*header, Text("判定", "Verdict")], rows, groups=groups * (len(kinds) > 1))
