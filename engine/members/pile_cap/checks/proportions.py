"""What a cap must show whatever its load: rigidity, its amounts of steel, and edge distance."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from engine.base.numerals import figure, typed
from engine.inputs.choices import Direction
from engine.members.common.findings import Findings
from engine.members.pile_cap.checks.bending import Bent
from engine.members.pile_cap.reactions import coordinates_mm
from engine.members.pile_cap.section_forces import LoadedCap
from engine.members.pile_cap.shape import ALL_BARS, Bars, Plan
from engine.sheet.check import Check
from engine.sheet.expression import N_to_kN, Quantity, define, given
from engine.sheet.source import UNSOURCED
from engine.standard import footing
from engine.standard.footing import Rectangle
from engine.standard.required import PileCapChecks as Required
from resources.translations import Text

HORIZONTAL_PUNCHING = Text("縁端の水平押抜きせん断", "Horizontal punching at the edge")


def check_rigidity(findings: Findings[Required], plan: Plan) -> Check | None:
    cap, std = plan.cap, plan.std
    if cap.Kv_kN_m is None:
        reason = Text(
            "杭の軸方向ばね定数 Kv が入力されていない。",
            "The piles' axial spring Kv is not entered.",
        )
        findings.unchecked(Required.RIGIDITY, reason)
        return None
    remarks: tuple[Text, ...] = ()
    if cap.Ec_MPa is None:
        remarks = std.beyond(footing.CONCRETE_MODULUS, cap.fc_MPa, above=False)
    elif cap.Ec_MPa > (usual := std.read(footing.CONCRETE_MODULUS, cap.q.fc_MPa).value):
        remark = Text(
            "入力したヤング係数は基準の値 {E} N/mm² より大きい。",
            "The entered modulus is above the standard's {E} N/mm².",
        )
        remarks = (remark.format(E=figure(usual)),)
    title = Required.RIGIDITY.label
    check = min(
        Check("rigidity", title, None, plan.beta_lambda(), std[footing.RIGID_LIMIT], remarks),
        Check("rigidity", title, None, plan.rigid_thickness(), cap.q.thickness_mm),
        key=lambda check: check.ratio or 0,
    )
    # A linked cap always has this check, so it carries the flag.
    check = replace(check, remarks=(*check.remarks, *_overstated_by_joint(plan)))
    findings.made(Required.RIGIDITY, check)
    return check


def _overstated_by_joint(plan: Plan) -> Iterator[Text]:
    cap = plan.cap
    joint = cap.foundation.head_joint if cap.foundation_from and cap.foundation else None
    if joint is None:
        return
    remark = Text(
        "杭基礎の杭頭結合部は{name}を {assumed} {unit} として照査しているが，"
        "このフーチングは {own} {unit} である。",
        "The foundation's head joint assumes more than this cap has. "
        "{name}: {assumed} {unit}, against {own} {unit}.",
    )
    for assumed, own in (
        (joint.q.thickness_mm, cap.thickness_mm),
        (joint.q.fc_MPa, cap.fc_MPa),
        (joint.q.edge_distance_mm, round(min(map(plan.edge_distance_mm, Direction)), 3)),
    ):
        if assumed.value > own:
            yield remark.format(
                name=assumed.meaning,
                assumed=typed(assumed.value),
                own=typed(own),
                unit=assumed.unit,
            )


@dataclass(frozen=True)
class Steel:
    """One set of bars. `moment` is their largest up to Level 1, where there is such a case."""

    bars: Bars
    section: Rectangle
    moment: Quantity | None


def steel_in_tension(plan: Plan, sections: Sequence[Bent], *, in_service: bool) -> list[Steel]:
    """The bottom bars always count: they tie the piles even where no section is bent."""
    found = []
    for bars in ALL_BARS:
        own = [bent for bent in sections if bent.bars == bars]
        if own or not bars.top:
            largest = max(
                (bent.moment.value for bent in own if bent.case.load.in_service), default=0.0
            )
            meaning = Text(
                "レベル1地震時までの最大の曲げモーメント", "Largest moment up to Level 1"
            )
            moment = Quantity("M_max", largest, "kN·m", meaning) if in_service else None
            found.append(Steel(bars, plan.bent_section(bars, level2=False), moment))
    return found


def check_steel(findings: Findings[Required], plan: Plan, steel: Sequence[Steel]) -> list[Check]:
    """Each rule for the bars that meet it least well."""
    std, cracking, least, most = plan.std, [], [], []
    for each in steel:
        section, where = each.section, each.bars.label
        title = Required.MINIMUM_STEEL.label.aside(where)
        check = Check(
            "minimum_steel", title, None, *footing.minimum_steel(std, section, each.moment)
        )
        if each.moment or check.status.passes:
            cracking.append(check)
        else:
            reason = Text(
                "Mu が Mc に満たず，常時～レベル1地震時の曲げモーメントによる照査が必要である。",
                "Mu is below Mc, so the moments from normal to Level 1 are needed.",
            )
            findings.unchecked(Required.MINIMUM_STEEL, reason.about(where))
        title = Text("幅1 mあたりの鉄筋量", "Steel in a metre").aside(where)
        least.append(
            Check(
                "steel_per_metre",
                title,
                None,
                std[footing.LEAST_STEEL],
                footing.steel_per_metre(section),
            )
        )
        title = Text("最大鉄筋量", "Maximum steel").aside(where)
        most.append(
            Check(
                "maximum_steel",
                title,
                None,
                footing.steel_percentage(section),
                std[footing.MOST_STEEL],
            )
        )
    checks = [_worst(kind) for kind in (cracking, least, most) if kind]
    findings.made(Required.MINIMUM_STEEL, *checks)
    return checks


def _worst(checks: Sequence[Check]) -> Check:
    return max(checks, key=lambda check: math.inf if check.ratio is None else check.ratio)


def usual_edge_mm(plan: Plan) -> float:
    return plan.std.value(footing.EDGE_DISTANCE) * plan.cap.pile_diameter_mm


def short_edges(plan: Plan) -> list[Direction]:
    return [way for way in Direction if plan.edge_distance_mm(way) < usual_edge_mm(plan) - 1e-6]


def check_edges(
    findings: Findings[Required], plan: Plan, cases: Sequence[LoadedCap]
) -> list[Check]:
    if not (ways := short_edges(plan)):
        reason = Text(
            "縁端距離 {e} mm は標準の {usual} mm 以上であり，水平方向の押抜きせん断の照査を要しない。",
            "The edge distance, {e} mm, is at least the usual {usual} mm, so horizontal punching need "
            "not be checked.",
        )
        least = min(map(plan.edge_distance_mm, Direction))
        findings.not_applicable(
            Required.EDGE_DISTANCE,
            reason.format(e=typed(round(least, 1)), usual=typed(round(usual_edge_mm(plan), 1))),
        )
        return []
    checks = []
    for case in cases:
        if case.load.has_head_shears and not case.reactions.imbalance:
            checks += [_horizontal_punching(case, way) for way in ways]
        else:
            reason = Text(
                "縁端距離が標準より小さく水平方向の押抜きせん断の照査が必要だが，杭頭水平力が与えられていない。",
                "The edge distance is under the usual one, and horizontal punching needs the head shears.",
            )
            findings.unchecked(Required.EDGE_DISTANCE, reason, case.load.name)
    findings.made(Required.EDGE_DISTANCE, *checks)
    return checks


def _horizontal_punching(case: LoadedCap, way: Direction) -> Check:
    std, q, positions = case.plan.std, case.cap.q, coordinates_mm(case.cap, way)
    piles = zip(positions, case.reactions.head_shears(way), strict=True)
    largest = max(abs(H) for at, H in piles if at in (min(positions), max(positions)))
    PH = given(
        "P_H",
        largest,
        "kN",
        Text("最外列の杭頭水平力の最大値", "Largest head shear of the outer rows"),
    )
    distance = Text("最外列の杭心から縁端までの距離", "Outer pile's centre to the edge")
    edge, D = Quantity("s_e", case.plan.edge_distance_mm(way), "mm", distance), q.pile_diameter_mm
    h = define(
        "h′",
        edge - D / 2,
        "mm",
        Text("杭面から縁端までの厚さ", "Concrete outside the pile"),
        UNSOURCED,
    )
    tau = std.read(footing.TAU_A3, q.fc_MPa)
    force = N_to_kN(tau * h * (2 * std[footing.PILE_EMBEDMENT] + D + 2 * h))
    limit = define(
        "P_Ha",
        force,
        "kN",
        Text("許容水平押抜きせん断力", "Allowable horizontal punching force"),
        tau.source,
    )
    remarks = std.beyond(footing.TAU_A3, case.cap.fc_MPa, above=False)
    return Check(
        f"horizontal_punching_{way}",
        HORIZONTAL_PUNCHING.aside(way.label),
        case.load.name,
        PH,
        limit,
        remarks,
    )
