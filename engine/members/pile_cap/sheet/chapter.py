"""A cap's chapter: its conditions, and the order of its subjects."""

from collections.abc import Sequence
from dataclasses import replace

from engine.inputs.tables import start_sheet
from engine.members.pile_cap.checks.judgement import Judgement
from engine.members.pile_cap.drawing import draw
from engine.members.pile_cap.figures import charts
from engine.members.pile_cap.model import PileCap, PunchingMethod
from engine.members.pile_cap.sheet import bending, loads, proportions, shear
from engine.sheet.check import governing
from engine.sheet.depth_chart import AGAINST_DEPTH
from engine.sheet.record import Charts, Section
from engine.standard.conditions import Condition
from resources.translations import Text


def write(found: Judgement, notes: Sequence[Text]) -> Section:
    found = _by_condition(found)
    sheet = _conditions(found)
    loads.record_head_forces(sheet.section(Text("杭頭の作用力", "Forces on the pile heads")), found)
    if found.solved:
        loads.record_section_forces(sheet.section(Text("断面力の求め方", "Section forces")), found)
        bending.record(sheet, found)
        shear.record_beam_shear(sheet, found)
        shear.record_punching(sheet.section(Text("押抜きせん断", "Punching")), found)
    proportions.record(sheet, found)
    if notes:
        sheet.part(optional=True).section(Text("注記", "Notes")).note(*dict.fromkeys(notes))
    if found.solved:
        worst = governing(each.pile.check for each in found.solved).case
        if graphs := charts(next(each for each in found.solved if each.case.load.name == worst)):
            sheet.part(optional=True).add(Charts(AGAINST_DEPTH.aside(str(worst)), graphs))
    return sheet


def _by_condition(found: Judgement) -> Judgement:
    """A checker looks for the normal case first."""
    rank = list(Condition).index
    return replace(
        found,
        cases=sorted(found.cases, key=lambda case: rank(case.load.judged_as)),
        solved=sorted(found.solved, key=lambda each: rank(each.case.load.judged_as)),
    )


def _idle_inputs(cap: PileCap) -> set[str]:
    """Those that play no part, or that are printed where they are used."""
    jsce = cap.punching_method is PunchingMethod.JSCE
    idle = {"foundation", "aggregate_mm"}
    idle |= {"fs_MPa", "short_term_factor"} if jsce else {"member_factor"}
    return idle


def _conditions(found: Judgement) -> Section:
    cap, perimeters = found.plan.cap, []
    for kind in ([each.column for each in found.solved], [each.pile for each in found.solved]):
        if punched := [each for each in kind if each]:
            worst = governing(each.check for each in punched)
            perimeters += [each.punch.line for each in punched if each.check is worst]
    shown = cap.model_copy(update={"load_cases": (), "foundation": None, "bar_grade": cap.grade})
    sheet = start_sheet(cap.name, shown, draw(found.plan, perimeters), _idle_inputs(shown))
    conditions = sheet.content[0]
    assert isinstance(conditions, Section)
    conditions.add(loads.load_table(found))
    return sheet
