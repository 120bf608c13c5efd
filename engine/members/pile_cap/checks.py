"""The checks of a cap."""

from engine.inputs.choices import Direction
from engine.members.common.findings import NOT_OFFERED, Findings
from engine.members.pile_cap.bending import FourPiles, governing
from engine.members.pile_cap.bending_analysis import (
    ALLOWABLE,
    BENDING,
    CRACKS_POSSIBLE,
    NO_TRUSS,
    equivalent_load,
    flexure,
    sagging_moment,
)
from engine.members.pile_cap.model import Duration, PileCap
from engine.members.pile_cap.one_way import shear_strength
from engine.members.pile_cap.punching import FORMULAS
from engine.members.pile_cap.punching_analysis import (
    AT_COLUMN,
    AT_PILE,
    PunchingValues,
    column_demand,
    slab,
    strengths,
    verdict_index,
    worst_pile,
)
from engine.members.pile_cap.reactions import Reactions, face_shears, largest_moment
from engine.sheet.check import Check, outside
from engine.sheet.expression import Quantity, magnitude
from engine.standard.conditions import Condition
from engine.standard.edition import Standard
from engine.standard.required import PileCapChecks as Required
from resources.translations import Text

_ABSENT = Text(
    "照査断面がすべてフーチングの外に出るため，押抜き破壊は生じない。",
    "The whole perimeter falls outside the cap, so it cannot punch.",
)
_OVERLAP = Text(
    "隣接する杭の照査断面が重なるが，その影響は式に含まれない。",
    "The perimeters of neighbouring piles overlap, which the formula does not allow for.",
)


def start(std: Standard, cap: PileCap) -> Findings[Required]:
    findings = Findings(
        std, Required, {c.name: c.stated for c in cap.load_cases}, cap.checked_elsewhere
    )
    four = FourPiles.of(cap)
    findings.note(*(four.alpha_remarks if four else (NO_TRUSS,)))
    findings.require_conditions(Required.CONDITIONS)
    for each in (
        Required.BENDING_STRESS,
        Required.BEAM_SHEAR,
        Required.LEVEL2_SLAB_SHEAR,
        Required.RIGIDITY,
        Required.MINIMUM_STEEL,
        Required.EDGE_DISTANCE,
    ):
        findings.unchecked(each, NOT_OFFERED)
    return findings


def _at_level2(reactions: Reactions, requirement: Required) -> Required | None:
    return requirement if reactions.load.stated in (None, Condition.LEVEL_2) else None


def check_bending(findings: Findings[Required], reactions: Reactions) -> None:
    cap, load, four = reactions.cap, reactions.load, FourPiles.of(reactions.cap)
    checks, normal = [], load.duration is Duration.LONG
    if four:
        P = equivalent_load(reactions)
        checks.append(
            Check("bending", BENDING, load.name, P, governing(four.yield_loads()), four.untested)
        )
        if normal:
            checks.append(
                Check(
                    "long_term_bending", ALLOWABLE, load.name, P, four.allowable_load(cap.q.ft_MPa)
                )
            )
    for direction in Direction:
        if not four and (moment := sagging_moment(reactions, direction)):
            checks += _face(reactions, direction, moment, hogging=False)
        moments = [largest_moment(rows, hogging=True) for rows in reactions.faces(direction)]
        if moments and (pull := max(moments, key=lambda M: M.value)).value > 1e-9:
            checks += _face(reactions, direction, pull, hogging=True)
    findings.made(_at_level2(reactions, Required.LEVEL2_YIELD_MOMENT), *checks)
    if not checks:
        findings.unchecked(Required.LEVEL2_YIELD_MOMENT, NOT_OFFERED, load.name)
    if normal:
        findings.note(CRACKS_POSSIBLE)


def _face(
    reactions: Reactions, direction: Direction, moment: Quantity, *, hogging: bool
) -> list[Check]:
    cap, load = reactions.cap, reactions.load
    section = flexure(cap, direction, hogging=hogging)
    where = direction.label + (Text("，上側鉄筋", ", top steel") if hogging else "")
    suffix = f"{'_top' if hogging else ''}_{direction}"
    arm = sum(cap.layout.gaps_mm(direction)) / 2 - cap.span(direction).column.value / 2
    remarks = outside("d/l", cap.effective_depth_mm / arm, 0, 2)
    checks = [
        Check(
            f"bending{suffix}",
            BENDING.aside(where),
            load.name,
            moment,
            section.yield_moment(),
            remarks,
        )
    ]
    if load.duration is Duration.LONG:
        allowable, title = section.allowable_moment(cap.q.ft_MPa), ALLOWABLE.aside(where)
        checks.append(Check(f"long_term_bending{suffix}", title, load.name, moment, allowable))
    return checks


def check_punching(
    findings: Findings[Required], reactions: Reactions, *, column: bool
) -> PunchingValues | None:
    cap, load = reactions.cap, reactions.load
    pile, demand = (None, column_demand(cap, reactions)) if column else worst_pile(cap, reactions)
    key, title = ("punching_column", AT_COLUMN) if column else ("punching_pile", AT_PILE)
    requirement = _at_level2(reactions, Required.LEVEL2_PUNCHING) or Required.PUNCHING
    punching = slab(cap, pile)
    if punching.up.value == 0:
        findings.note(_ABSENT.about(title))
        findings.not_applicable(requirement, _ABSENT, load.name)
        return None
    closest = min(gap for direction in Direction for gap in cap.layout.gaps_mm(direction))
    overlapping = not column and closest < cap.pile_diameter_mm + cap.effective_depth_mm
    results = strengths(cap, load, punching)
    remarks = (_OVERLAP,) if overlapping else ()
    findings.made(
        requirement, Check(key, title, load.name, demand, results[verdict_index(cap)], remarks)
    )
    for remark in punching.aggregate_remarks if punching.uh.value else ():
        fallback = Text("β = 1 とした。", " β = 1 is used.")
        findings.note(
            (remark + fallback).about(FORMULAS[3].aside(Text("参考値", "for comparison")))
        )
    return PunchingValues(demand.value, *(result.value for result in results))


def check_shear(
    findings: Findings[Required], std: Standard, reactions: Reactions, direction: Direction
) -> None:
    title, name = (
        Text("はりとしてのせん断", "Beam shear").aside(direction.label),
        reactions.load.name,
    )
    checks = []
    for rows in reactions.faces(direction):
        a = Quantity("a", rows[0].arm.value, "mm", Text("せん断スパン", "Shear span"))
        for force in face_shears(rows):
            capacity, remarks = shear_strength(
                std, reactions.cap, direction, a, pulled=force.value < 0
            )
            checks.append(
                Check(
                    f"one_way_shear_{direction}", title, name, magnitude(force), capacity, remarks
                )
            )
    if checks:
        findings.made(
            _at_level2(reactions, Required.LEVEL2_BEAM_SHEAR),
            max(checks, key=lambda check: check.ratio or 0),
        )
    else:
        none = Text("柱の外側に杭がない。", "No pile stands outside the column.")
        findings.not_applicable(Required.LEVEL2_BEAM_SHEAR, none, name)
