"""Judges a pile foundation, subject by subject."""

from collections.abc import Iterator

from engine.inputs.choices import Direction
from engine.members.common.coverage import Covered, missing_directions, missing_motions
from engine.members.common.findings import Findings
from engine.members.common.liquefaction.checks import judge_liquefaction
from engine.members.pile_foundation.analysis import Analysis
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
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.liquefied import ADRIFT
from engine.members.pile_foundation.springs.off_centre import off_centre_note
from engine.sheet.check import Check
from engine.standard.conditions import Condition
from engine.standard.required import PileFoundationChecks as Required
from resources.translations import Text

_NOT_ASKED = Text("この解析は行っていない。", "This analysis is not asked for.")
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
    judge_liquefaction(
        findings, design.liquefaction, Required.LIQUEFACTION, Required.LATERAL_SPREADING
    )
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
    _require_cases(findings, design)
    return findings


def _require_cases(findings: Findings[Required], design: Design) -> None:
    foundation = design.foundation
    cases: list[Covered] = [(c.condition, c.direction, None) for c in foundation.load_cases]
    cases += [(Condition.LEVEL_2, c.direction, c.quake) for c in foundation.level2_cases]
    findings.require_conditions(Required.CONDITIONS)
    for reason in missing_motions(cases):
        findings.unchecked(Required.CONDITIONS, reason)
    for reason in (*missing_directions(cases), *_missing_senses(design)):
        findings.unchecked(Required.BOTH_DIRECTIONS, reason)
    findings.not_applicable(
        Required.BOTH_DIRECTIONS, Text("どちらもある。", "There are cases in both.")
    )


def _missing_senses(design: Design) -> Iterator[Text]:
    """A push must go the way of the standing loads. Without any, an uneven group needs both ways."""
    foundation = design.foundation
    absent = Text(
        "{way}は荷重または杭の配置が非対称であるが，レベル2地震時に{sense}の向きの荷重ケースがない。",
        "{way}: the loads or the piles are not symmetric, and no Level 2 case pushes the {sense} way.",
    )
    for way in Direction:
        pushed = {case.kh > 0 for case in foundation.level2_cases if case.direction is way}
        if not (pushed and foundation.pier):
            continue
        lines, (H, _, M) = design.lines(way), foundation.pier.dead_loads(way).tolist()
        mirrored = {(round(-line.x, 6), line.count, -line.rake) for line in lines}
        even = mirrored == {(round(line.x, 6), line.count, line.rake) for line in lines}
        needed = {H > 0} if H else {M > 0} if M and even else set() if even else {True, False}
        for positive in needed - pushed:
            sense = Text("正", "positive") if positive else Text("負", "negative")
            yield absent.format(way=way.label, sense=sense)
