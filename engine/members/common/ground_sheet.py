"""The chapter of a foundation's ground: its layers, and the judgement of liquefaction."""

from collections.abc import Sequence
from itertools import zip_longest

from engine.inputs.tables import input_tables
from engine.mechanics.soil.from_log import PenetrationTest
from engine.mechanics.soil.model import GROUND
from engine.members.common.liquefaction.analysis import Liquefaction
from engine.members.common.liquefaction.sheet import record_liquefaction
from engine.sheet.record import Cell, Section, Symbol, Table
from resources.translations import Text

_TESTS_ABREAST = 6


def record_ground(sheet: Section, liquefaction: Liquefaction) -> None:
    chapter = Section(GROUND, of_ground=True)
    sheet.content.insert(0, chapter)
    conditions = chapter.section(Text("地盤条件", "Ground conditions"))
    conditions.add(*input_tables(liquefaction.ground, GROUND, {"tests"}))
    if tests := liquefaction.ground.tests:
        conditions.add(_test_table(tests))
    record_liquefaction(chapter, liquefaction)


def _test_table(tests: Sequence[PenetrationTest]) -> Table:
    """In columns, since a log has dozens."""
    length = -(-len(tests) // _TESTS_ABREAST)
    columns = [tests[start : start + length] for start in range(0, len(tests), length)]
    rows: list[list[Cell]] = [
        [cell for test in line for cell in ((test.q.depth_m, test.q.N) if test else ("", ""))]
        for line in zip_longest(*columns)
    ]
    header = [Symbol("z", "m"), Symbol("N")] * len(columns)
    return Table(Text("標準貫入試験", "Standard penetration tests"), header, rows)
