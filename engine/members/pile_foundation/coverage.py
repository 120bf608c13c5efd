"""Whether a pile foundation's cases cover all that it must stand, liquefaction included."""

from collections.abc import Iterator

from engine.inputs.choices import Direction
from engine.members.common.coverage import Covered, missing_directions, missing_motions
from engine.members.common.findings import Findings
from engine.members.common.liquefaction.checks import judge_liquefaction
from engine.members.pile_foundation.springs.design import Design
from engine.standard.conditions import Condition
from engine.standard.required import PileFoundationChecks as Required
from resources.translations import Text


def judge_coverage(findings: Findings[Required], design: Design) -> None:
    foundation = design.foundation
    cases: list[Covered] = [(c.condition, c.direction, None) for c in foundation.load_cases]
    cases += [(Condition.LEVEL_2, c.direction, c.quake) for c in foundation.level2_cases]
    judge_liquefaction(
        findings, design.liquefaction, Required.LIQUEFACTION, Required.LATERAL_SPREADING
    )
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


def open_points(design: Design) -> list[Text]:
    """What the foundation's cases leave out, and so those of its cap too."""
    foundation = design.foundation
    conditions = {case.name: case.condition for case in foundation.load_cases}
    conditions |= {case.name: Condition.LEVEL_2 for case in foundation.level2_cases}
    required = (Required.LIQUEFACTION, Required.CONDITIONS, Required.BOTH_DIRECTIONS)
    findings = Findings(design.std, required, conditions, foundation.checked_elsewhere)
    judge_coverage(findings, design)
    findings.met(Required.CONDITIONS)
    return [item.reason for item in findings.close().unchecked if item.reference is None]
