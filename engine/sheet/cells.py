"""Table cells and checks as plain text, for the sheet, the window and the command line alike."""

from collections.abc import Iterable

from engine.base.numerals import figure
from engine.sheet.check import Check
from engine.sheet.expression import Quantity
from engine.sheet.notation import linear, printed, symbol
from engine.sheet.record import Cell, Figures, Symbol, Table
from resources.translations import Language, Text, say

VERDICTS = Text("照査結果", "Verdicts")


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
        Text("照査項目", "Check"),
        Text("作用値", "Demand"),
        Text("制限値", "Capacity"),
        Text("比", "Ratio"),
        Text("判定", "Verdict"),
    ]
    rows: list[list[Cell]] = [
        [c.case, c.title, *map(Figures, (*c.printed_sides, c.printed_ratio)), c.status.label]
        for c in checks
    ]
    return Table(title, header, rows)
