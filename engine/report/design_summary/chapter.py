"""The design summary as a chapter of the sheets."""

from collections.abc import Sequence

from engine.report.design_summary.content import ITEM, TITLE, Column, keys_of
from engine.sheet.check import Check, Status
from engine.sheet.notation import linear, symbol
from engine.sheet.record import Cell, Section, Table
from resources.translations import Text, verbatim

_ABREAST = 3
_INTRODUCTION = Text(
    "各照査について，最も厳しいケースの値を許容値・保有値と並べ，そのケース名を添える。",
    "Each check gives its governing case's result beside its limit, and names that case.",
)


def _cell(line: Text | Check | None, *, alone: bool) -> Cell:
    if not isinstance(line, Check):
        return line
    words = line.status.label
    if line.demand and line.capacity:
        left, right = (linear(symbol(side.symbol)) for side in (line.demand, line.capacity))
        demand, capacity = line.printed_sides
        sign = "＞" if line.status is Status.NG else "≦"
        words = verbatim(f"{left} = {demand} {sign} {right} = {capacity}  ") + words
    return words + ("  " if alone else "\n") + f"[{line.case}]" if line.case else words


def summary_chapter(columns: Sequence[Column]) -> Section:
    chapter = Section(TITLE)
    chapter.say(_INTRODUCTION)
    for start in range(0, len(columns), _ABREAST):
        some = columns[start : start + _ABREAST]
        keys = keys_of(some)
        for heading in dict.fromkeys(heading for heading, _ in keys):
            own = [key for key in keys if key[0] == heading]
            shown = [column for column in some if any(key in column.lines for key in own)]
            rows = [
                [key[1], *(_cell(c.lines.get(key), alone=len(shown) == 1) for c in shown)]
                for key in own
            ]
            chapter.add(Table(heading, [ITEM, *(c.name for c in shown)], rows, small=True))
    return chapter
