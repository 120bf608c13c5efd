"""The forces on one pile of each row, as a table."""

from collections.abc import Sequence
from dataclasses import astuple

from engine.members.pile_foundation.springs.design import HeadForces, Line
from engine.sheet.record import Cell, Symbol, Table
from resources.translations import Text


def row_table(lines: Sequence[Line], heads: Sequence[HeadForces], case: str) -> Table:
    raked = any(line.rake for line in lines)
    units = [
        ("x", "m"),
        ("θ_p", "°"),
        ("P_N", "kN"),
        ("P_H", "kN"),
        ("M_t", "kN·m"),
        ("V_i", "kN"),
        ("H_i", "kN"),
    ]
    shown = range(len(units)) if raked else (0, 2, 3, 4)
    rows: list[list[Cell]] = [
        [str(number), line.count, *([line.x, line.rake, *astuple(head)][at] for at in shown)]
        for number, (line, head) in enumerate(zip(lines, heads, strict=True), 1)
    ]
    header: list[Cell] = [
        Text("列", "Row"),
        Text("本数", "Piles"),
        *(Symbol(*units[at]) for at in shown),
    ]
    return Table(
        Text("各列の杭頭反力", "Head forces of each row").aside(case), header, rows, on_screen=True
    )
