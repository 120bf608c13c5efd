"""Table cells and checks as plain text, for the sheet, the window and the command line alike."""

from collections.abc import Iterable, Sequence

from engine.base.numerals import figure
from engine.sheet.check import Check
from engine.sheet.expression import Quantity
from engine.sheet.notation import linear, printed, symbol
from engine.sheet.record import Cell, Figures, Symbol, Table
from engine.sheet.verdict import Omission
from resources.translations import Language, Text, say, verbatim

VERDICTS = Text("照査結果", "Verdicts")
UNCHECKED = Text("未照査", "Unchecked")
ELSEWHERE = Text("別途検討", "Checked elsewhere")
# A demand may be a required amount, and a capacity a yield coefficient.
DEMAND, CAPACITY = Text("要求値", "Demand"), Text("許容値・保有値", "Capacity")
_CHECK, _REASON = Text("照査項目", "Check"), Text("理由", "Reason")


def cell_text(cell: Cell, language: Language) -> str:
    match cell:
        case None:
            return "-"
        case Quantity():
            return printed(cell)[0]
        case Symbol(name, unit):
            return linear(symbol(name)) + (f"\n({unit})" if unit else "")
        case float() | int():
            return figure(cell)
        case Figures(text):
            return text
        case _:
            return say(cell, language)


def is_numeric(cell: Cell) -> bool:
    return isinstance(cell, Quantity | float | int | Figures)


def verdict_table(checks: Iterable[Check], title: Text = VERDICTS) -> Table:
    header = [
        Text("荷重ケース", "Load case"),
        _CHECK,
        DEMAND,
        CAPACITY,
        Text("比", "Ratio"),
        Text("判定", "Verdict"),
    ]
    rows: list[list[Cell]] = [
        [c.case, c.title, *map(Figures, (*c.printed_sides, c.printed_ratio)), c.status.label]
        for c in checks
    ]
    return Table(title, header, rows)


def unchecked_count(items: Sequence[Omission]) -> Text:
    """What stands beside a verdict."""
    elsewhere = sum(item.reference is not None for item in items)
    count = Text("未照査 {n} 件", "{n} unchecked").format(n=len(items) - elsewhere)
    others = Text("，別途検討 {n} 件", ", {n} checked elsewhere").format(n=elsewhere)
    return count + others if elsewhere else count


def standing(item: Omission) -> Text:
    if item.reference is None:
        return UNCHECKED
    return verbatim(item.reference).about(ELSEWHERE)


def unchecked_table(items: Iterable[Omission]) -> Table:
    header = [_CHECK, _REASON, Text("扱い", "Standing")]
    rows: list[list[Cell]] = [[item.title, item.reason, standing(item)] for item in items]
    return Table(
        Text("本計算書で照査していない項目", "Required checks not made here"), header, rows
    )


def not_applicable_table(items: Iterable[Omission]) -> Table:
    rows: list[list[Cell]] = [[item.title, item.reason] for item in items]
    return Table(Text("照査を要しない項目", "Checks that do not apply"), [_CHECK, _REASON], rows)
