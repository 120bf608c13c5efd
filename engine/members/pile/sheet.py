"""The sheet and the graphs of a pile section."""

from collections.abc import Sequence

from engine.inputs.tables import start_sheet
from engine.members.common.section_sheet import (
    MOMENT_CURVATURE,
    design_point,
    interaction_chart,
    key_markers,
    moment_curvature_chart,
)
from engine.members.pile.analysis import LoadedSection
from engine.members.pile.checks import SHEAR
from engine.members.pile.drawing import draw
from engine.members.pile.kinds.base import PileKind
from engine.members.pile.model import Pile, ShearFormula
from engine.members.pile.shear import SHEAR_FORMULAS
from engine.members.pile.spiral import SPIRAL_RULE
from engine.sheet.chart import Chart, Marker
from engine.sheet.check import governing
from engine.sheet.record import Charts, Section, Table
from engine.sheet.result import CaseFigures
from engine.sheet.subject import record_subject
from engine.sheet.verdict import Verdict
from engine.standard.required import PileChecks
from resources.translations import Text, verbatim


def _interaction(cases: Sequence[LoadedSection]) -> Chart:
    points = [
        Marker(verbatim(case.load.name), case.forces.M.value, case.load.axial_kN, design=True)
        for case in cases
    ]
    return interaction_chart(cases[0].kind.interaction, points)


def _moment_curvature(case: LoadedSection) -> Chart:
    acting = design_point(verbatim(case.load.name), case.bending.corners, case.forces.M.value)
    return moment_curvature_chart(key_markers(case.bending), case.curve, acting)


def figures(pile: Pile, cases: Sequence[LoadedSection]) -> list[CaseFigures]:
    drawing, interaction = draw(pile.section), _interaction(cases)
    return [CaseFigures(c.load.name, drawing, [_moment_curvature(c), interaction]) for c in cases]


def _idle(pile: Pile, kind: PileKind) -> set[str]:
    if not kind.shear_tested:
        return {"shear_formula", "shear_reduction"}
    return set() if pile.shear_formula is ShearFormula.MODIFIED_COPITA else {"shear_reduction"}


def write(pile: Pile, cases: Sequence[LoadedSection], verdict: Verdict) -> Section:
    kind, sheet = (
        cases[0].kind,
        start_sheet(pile.name, pile, draw(pile.section), _idle(pile, cases[0].kind)),
    )
    kind.record_section(sheet.section(Text("断面諸量と材料特性", "Section and materials")))
    if spiral := [check for check in verdict.checks if check.case is None]:
        sheet.section(Text("スパイラル鉄筋の照査", "Spiral rule")).show(SPIRAL_RULE, *spiral)
    _record_bending(
        sheet.section(MOMENT_CURVATURE + Text("と曲げの照査", " and bending check")), cases, verdict
    )
    stresses = [
        c for case in cases for c in verdict.meeting(PileChecks.BODY_STRESS, case.load.name)
    ]
    if stresses:
        part = sheet.section(PileChecks.BODY_STRESS.label)
        part.say(next(kind.stress_method(case.service) for case in cases if case.service))
        record_subject(part, part.title, stresses)
    _record_shear(sheet.section(Text("せん断の照査", "Shear check")), cases, verdict)
    return sheet


def _record_bending(sheet: Section, cases: Sequence[LoadedSection], verdict: Verdict) -> None:
    checks = verdict.keyed("bending")
    for case in cases:
        name = case.load.name
        part = sheet.part(name, optional=name != governing(checks).case)
        part.say(
            Text(
                "ケース「{case}」の軸力に対する値を示す。",
                'Under the axial force of the case "{case}":',
            ).format(case=name)
        )
        case.kind.record_bending(part, case.bending)
        part.add(
            Charts(MOMENT_CURVATURE.aside(name), [_moment_curvature(case), _interaction(cases)])
        )
    sheet.note(*(note for case in cases for note in case.notes))
    # Cases differ in their limit, so the table gives every key point beside it.
    points = {
        c.load.name: [
            c.forces.N,
            *(
                p.moment if p else None
                for p in (c.bending.cracking, c.bending.first_yield, c.bending.ultimate)
            ),
        ]
        for c in cases
    }
    record_subject(sheet, checks[0].title, checks, points if len(cases) > 1 else None)


def _record_shear(sheet: Section, cases: Sequence[LoadedSection], verdict: Verdict) -> None:
    record_subject(sheet, SHEAR, verdict.keyed("shear"))
    for case in (each for each in cases if each.compared):
        part = sheet.part(case.load.name, optional=True)
        reference = Text(
            "参考として，ケース「{case}」の各式によるせん断耐力を示す。",
            'For comparison, each formula follows for the case "{case}".',
        )
        part.say(reference.format(case=case.load.name))
        for name, strength in zip(SHEAR_FORMULAS, case.compared, strict=True):
            part.work(Text("{name}は次のとおり。", "{name}:").format(name=name), strength)
        part.add(
            Table.comparing(
                Text("せん断耐力の比較", "Shear strengths"), SHEAR_FORMULAS, case.compared
            )
        )
