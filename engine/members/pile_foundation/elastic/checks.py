"""The checks of a case from normal to Level 1."""

from engine.members.common.findings import Findings
from engine.members.pile.checks import SHEAR, stress_check
from engine.members.pile_foundation.elastic.analysis import ElasticCase
from engine.members.pile_foundation.springs.design import Design
from engine.sheet.check import Check
from engine.sheet.expression import Quantity, define, greatest, m_to_mm
from engine.standard import pile_group
from engine.standard.required import PileFoundationChecks as Required
from resources.translations import Text


def displacement_limit(design: Design) -> Quantity:
    foundation = design.foundation
    if foundation.options.displacement_limit_mm is not None:
        return foundation.options.q.displacement_limit_mm
    return pile_group.displacement_limit(design.std, foundation.diameter_mm)


def judge_elastic(findings: Findings[Required], case: ElasticCase) -> None:
    _judge_stability(findings, case)
    parts = case.design.pile.parts
    for part in parts:
        checks = (part.owning(stress_check(each, case.name)) for each in case.stresses[part.number])
        findings.made(Required.BODY_STRESS, *checks)
    for part in parts:
        piece = case.worst_piece(part)
        check = Check(
            "shear", SHEAR, case.name, piece.demand, piece.strength.design, piece.strength.remarks
        )
        findings.made(Required.BODY_SHEAR, part.owning(check))


def _judge_stability(findings: Findings[Required], case: ElasticCase) -> None:
    footing, name = case.own, case.name
    most, least = footing.axial_extremes
    push, pull = case.design.axial.allowable(footing.load.condition)
    tension = define("P_T", greatest(-least, 0), "kN", Text("引抜き力", "Pull"))
    sway = define(
        "δ", m_to_mm(abs(footing.movement[0])), "mm", Text("杭頭の水平変位", "Sway of the head")
    )
    for requirement, demand, limit in (
        (Required.BEARING, most, push),
        (Required.UPLIFT, tension, pull),
        (Required.DISPLACEMENT, sway, displacement_limit(case.design)),
    ):
        findings.made(requirement, Check(requirement.value, requirement.label, name, demand, limit))
