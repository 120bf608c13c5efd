"""Judges a pile foundation, subject by subject."""

from engine.members.common.findings import Findings
from engine.members.pile_foundation.analysis import Analysis
from engine.members.pile_foundation.coverage import judge_coverage
from engine.members.pile_foundation.dynamics.checks import (
    judge_history,
    judge_liquefied_history,
    judge_reliability,
)
from engine.members.pile_foundation.elastic.checks import judge_elastic
from engine.members.pile_foundation.head_joint.analysis import Joint
from engine.members.pile_foundation.head_joint.checks import judge_joint
from engine.members.pile_foundation.level2.checks import judge_level2, note_alternatives
from engine.members.pile_foundation.springs.checks import judge_negative_friction, judge_piles
from engine.members.pile_foundation.springs.liquefied import ADRIFT
from engine.members.pile_foundation.springs.off_centre import off_centre_note
from engine.sheet.check import Check
from engine.standard.conditions import Condition
from engine.standard.required import PileFoundationChecks as Required
from resources.translations import Text

_NOT_ASKED = Text("任意の解析であり，実施を指定していない。", "This analysis is not asked for.")
_NOT_SAMPLED = Text(
    "モンテカルロ法は，液状化時については行っていない。",
    "The Monte Carlo run does not cover the liquefied ground.",
)


def judge(analysis: Analysis, joint: Joint | None) -> Findings[Required]:
    design, foundation = analysis.design, analysis.design.foundation
    conditions = {case.name: case.own.load.condition for case in analysis.elastic}
    conditions |= {load.name: load.condition for load in analysis.adrift}
    conditions |= {pushover.load.name: Condition.LEVEL_2 for pushover in analysis.pushovers}
    findings = Findings(design.std, Required, conditions, foundation.checked_elsewhere)
    for case in analysis.elastic:
        findings.flag(case.name, *case.design.remarks)
    for pushover in analysis.pushovers:
        findings.flag(pushover.load.name, *pushover.design.remarks)
    judge_piles(findings, design)
    judge_coverage(findings, design)
    ways = {case.own.load.direction for case in analysis.elastic} | foundation.level2_directions
    findings.note(
        *(note for way in sorted(ways) for note in off_centre_note(foundation.layout, way))
    )
    for case in analysis.elastic:
        judge_elastic(findings, case)
    for load in analysis.adrift:
        sway = Required.DISPLACEMENT
        findings.made(sway, Check(sway.value, sway.label, load.name, None, None, (ADRIFT,)))
        findings.give_up(load.name, ADRIFT)
    normal = [
        c.own.axial_extremes[0]
        for c in analysis.elastic
        if c.own.load.condition is Condition.NORMAL
    ]
    judge_negative_friction(findings, design, normal)
    if analysis.period_springs is None:
        findings.note(
            Text(
                "N値が1未満の層があるため，基礎ばねを求めるにはせん断弾性波速度の入力が必要である。",
                "A layer has N below 1, so the springs for the natural period need its wave speed entered.",
            )
        )
    for pushover in analysis.pushovers:
        judge_level2(findings, pushover)
    judge_joint(findings, joint)
    if analysis.compared:
        note_alternatives(findings, analysis.compared)
    if analysis.shaken:
        judge_history(findings, analysis.shaken)
        if analysis.liquefied_history:
            judge_liquefied_history(findings, analysis.shaken_liquefied)
    else:
        findings.not_applicable(Required.TIME_HISTORY, _NOT_ASKED)
    if analysis.sampling:
        judge_reliability(findings, analysis.sampling)
        if analysis.liquefied_history:
            findings.unchecked(Required.RELIABILITY, _NOT_SAMPLED)
    else:
        findings.not_applicable(Required.RELIABILITY, _NOT_ASKED)
    findings.require_conditions(Required.CONDITIONS)
    return findings
