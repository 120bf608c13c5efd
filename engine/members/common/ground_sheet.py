"""The chapter of a foundation's ground: its layers, and the judgement of liquefaction."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest
from operator import itemgetter

from engine.base.numerals import fixed
from engine.inputs.tables import input_tables
from engine.mechanics.soil.from_log import PenetrationTest
from engine.mechanics.soil.model import GROUND, Ground
from engine.members.common.liquefaction.analysis import Liquefaction
from engine.members.common.liquefaction.sheet import record_liquefaction
from engine.sheet.record import Cell, Figures, Section, Symbol, Table
from resources.translations import Text

_TESTS_ABREAST, _LEVELS_ABREAST = 6, 10


def record_ground(sheet: Section, liquefaction: Liquefaction, levels: Mapping[Text, float]) -> None:
    """`levels` are the foundation's own, as depths below the design ground surface."""
    chapter = Section(GROUND, of_ground=True)
    sheet.content.insert(0, chapter)
    conditions = chapter.section(Text("地盤条件", "Ground conditions"))
    conditions.add(*input_tables(liquefaction.ground, GROUND, {"tests"}))
    conditions.add(_level_table(liquefaction.ground, levels))
    if tests := liquefaction.ground.tests:
        conditions.add(_test_table(tests))
    record_liquefaction(chapter, liquefaction)


def _level_table(ground: Ground, levels: Mapping[Text, float]) -> Table:
    bottom = Text("第{n}層\n下端", "Layer {n},\nbottom")
    depths = {bottom.format(n=n): z for n, z in enumerate(ground.boundaries_m[1:], 1)}
    if ground.water_depth_m is not None:
        depths[Text("地下水位", "Water table")] = ground.water_depth_m
    names, values = zip(*sorted((depths | dict(levels)).items(), key=itemgetter(1)), strict=True)
    lines: list[list[Cell]] = [
        ["", *names],
        [Text("深さ (m)", "Depth (m)"), *(Figures(fixed(z, 2)) for z in values)],
    ]
    if (surface := ground.elevation_m) is not None:
        lines.append(
            [Text("標高 (m)", "Elevation (m)"), *(Figures(fixed(surface - z, 2)) for z in values)]
        )
    if len(names) > _LEVELS_ABREAST:
        lines = [list(column) for column in zip(*lines, strict=True)]
    return Table(Text("各位置の深さと標高", "Levels"), lines[0], lines[1:])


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
