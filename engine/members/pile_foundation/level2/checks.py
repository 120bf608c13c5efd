"""The checks of a Level 2 case."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from engine.inputs.choices import Direction
from engine.mechanics.solver.equilibrium import State
from engine.members.common.findings import Findings
from engine.members.pile.kinds.base import Forces
from engine.members.pile_foundation.level2.body_use import worst_curvature
from engine.members.pile_foundation.level2.group import Rows
from engine.members.pile_foundation.level2.pushover import (
    ROTATION,
    Event,
    GroupPushover,
    ductility,
    ground_coefficient,
)
from engine.members.pile_foundation.model.foundation import Carries
from engine.members.pile_foundation.model.options import OF_ONE_PILE
from engine.members.pile_foundation.springs.assumptions import BearingLayer
from engine.members.pile_foundation.springs.checks import bearing_remarks, judge_buckling
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.lateral import SECOND_HAND
from engine.members.pile_foundation.springs.liquefied import is_adrift
from engine.members.pile_foundation.springs.pile import Part
from engine.sheet.check import Check, governing, overstated
from engine.sheet.expression import Quantity, define, magnitude
from engine.standard.conditions import Condition
from engine.standard.pile_group import DUCTILITY, YIELD_COEFFICIENT
from engine.standard.required import PileFoundationChecks as Required
from resources.translations import Text

YIELD = Text("基礎の降伏", "Foundation yield")
GROUP_SHEAR = Text("杭群のせん断", "Group shear")
# At right angles, a fifth of the yield moment takes 2 % off what is left of it.
_SLIGHT_ACROSS = 0.2
_STANDING_PRESSURE = Text(
    "レベル2地震時の土圧は，入力した常時の水平力のまま一定とし，震度に伴う増加は質点の慣性力としてのみ考慮した。",
    "At Level 2 the earth pressure stays at the standing H. Only the masses' inertia rises with the earthquake.",
)


def judge_level2(findings: Findings[Required], pushover: GroupPushover) -> None:
    name = pushover.load.name
    if not is_adrift(pushover.design, strength=True):
        judge_buckling(findings, pushover.design, name, pushover.pier.q.dead_load_kN)
    if not pushover.path.states:
        reasons = (pushover.why_it_ends,)
        findings.made(
            Required.LEVEL2_YIELD,
            Check("yield", YIELD, name, magnitude(pushover.load.q.kh), None, reasons),
        )
        findings.give_up(name, pushover.why_it_ends)
        return
    for stretch in (stretch for rows in pushover.group.rows for stretch in rows.curved):
        findings.note(*(remark.about(stretch.part.name) for remark in stretch.bending.remarks))
    if pushover.design.foundation.carries is Carries.ABUTMENT:
        findings.note(_STANDING_PRESSURE)
    yields = [_yield(pushover)]
    # A lower pull limit can put off the piles' yield, so what is reserved of it must not help.
    if pushover.group.reserved[1] > 0:
        whole = GroupPushover(pushover.design, pushover.load, whole_pull=True)
        yields += [_yield(whole)] if whole.path.states else []
    findings.made(Required.LEVEL2_YIELD, governing(yields))
    if (state := pushover.response) is None:
        reasons = (pushover.why_it_ends,)
        findings.made(
            Required.LEVEL2_ROTATION,
            Check("rotation", ROTATION, name, None, pushover.rotation_limit, reasons),
        )
        findings.made(
            Required.LEVEL2_GROUP_SHEAR,
            Check("group_shear", GROUP_SHEAR, name, None, None, reasons),
        )
        findings.give_up(name, pushover.why_it_ends)
        return
    _judge_response(findings, pushover, state)


def allowed_ductility(design: Design) -> Quantity:
    return design.std[
        DUCTILITY[design.foundation.carries is Carries.ABUTMENT, design.foundation.is_raked]
    ]


def _without_earth_pressure(pushover: GroupPushover) -> tuple[Text, ...]:
    """An abutment's least normal H is its earth pressure, which must stand at Level 2 too."""
    foundation, way = pushover.design.foundation, pushover.load.direction
    normal = [
        abs(case.horizontal_kN)
        for case in foundation.load_cases
        if case.condition is Condition.NORMAL and case.direction is way
    ]
    if foundation.carries is not Carries.ABUTMENT or way is not Direction.X:
        return ()
    H, name = abs(pushover.pier.dead_horizontal_kN), Text("常時の水平力", "the standing H")
    if not (normal or H):
        return (
            Text(
                "橋台であるが，常時の水平力（土圧）が 0 である。",
                "It is an abutment, and has no standing H for its earth pressure.",
            ),
        )
    return overstated(name, H, min(normal, default=0), "kN", low=True)


def _bent_across(pushover: GroupPushover) -> tuple[Text, ...]:
    """The pushover is plane, so it misses what the standing loads bend the piles by across it."""
    design = pushover.design
    if (footing := pushover.across) is None:
        return ()
    share = max(
        f.profile.peak_between(f.profile.moment_kNm, part.top, part.bottom)
        / part.kind.key_points(0).yield_limit.moment.value
        for f in footing.families
        for part in design.pile.parts
    )
    remark = Text(
        "常時の荷重が載荷直角方向に杭体へ降伏曲げモーメントの {p}% を生じさせるが，平面解析のため考慮していない。",
        "Across the push, the standing loads take {p} % of the piles' yield moment, which a plane "
        "analysis leaves out.",
    )
    return (remark.format(p=round(100 * share)),) if share > _SLIGHT_ACROSS else ()


def _yield(pushover: GroupPushover) -> Check:
    aside = model_remarks(pushover.design, pushover.load.direction)
    load, first = pushover.load, pushover.yield_state
    aside += (*_without_earth_pressure(pushover), *_bent_across(pushover))
    if load.footing_kh is not None and (khG := ground_coefficient(pushover.design, load)):
        aside += overstated(khG.meaning, load.footing_kh, khG.value, low=True)
    if first and load.allowed_ductility is not None and pushover.response_displacement is not None:
        mu, usual = ductility(load, first.factor), allowed_ductility(pushover.design)
        derived = ductility(load.model_copy(update={"ductility": None}), first.factor)
        aside += overstated(mu.meaning, mu.value, derived.value, low=True)
        aside += overstated(usual.meaning, load.allowed_ductility, usual.value)
        return Check("ductility", mu.meaning, load.name, mu, load.q.allowed_ductility, aside)
    last, remarks = first or pushover.path.states[-1], list(aside)
    khy: Quantity | None = Quantity("k_hy", last.factor, "", YIELD_COEFFICIENT)
    if first is None and pushover.at(Event.DESIGN):
        remarks.append(
            Text(
                "降伏の定義に達しないまま耐力が頭打ちとなるため，解析の最後の震度を制限値とした。",
                "The load levels off before yield as it is defined, so the last coefficient is the limit.",
            )
        )
    elif first is None:
        khy, remarks = None, [pushover.why_it_ends]
    return Check("yield", YIELD, load.name, magnitude(load.q.kh), khy, tuple(remarks))


def group_shear(
    design: Design, part: Part, case: str | None, shear_kN: float, moment_kNm: float
) -> Check:
    """The group's shear within one segment, where a pile's moment reaches `moment_kNm`."""
    foundation = design.foundation
    M = Quantity(
        "M_max",
        moment_kNm,
        "kN·m",
        Text("区間の最大曲げモーメント", "Largest moment in the segment"),
    )
    assert foundation.pier is not None
    forces = Forces(design.mean_axial_force(foundation.pier.q.dead_load_kN), M)
    each = design.pile.shear(part, forces, part.kind.longest_span_ratio(), Condition.LEVEL_2)
    n, meaning = design.count, Text("杭群のせん断耐力", "Shear strength of the group")
    capacity = define(f"Σ{each.design.symbol}", n * each.design, "kN", meaning, SECOND_HAND)
    demand = Quantity("ΣS", shear_kN, "kN", Text("杭群のせん断力", "Shear in the group"))
    return part.owning(Check("group_shear", GROUP_SHEAR, case, demand, capacity, each.remarks))


def elastic_moment(part: Part, case: str | None, beams: Iterable[tuple[Rows, float]]) -> Check:
    """Piles that are modelled as elastic must stay so. Each beam comes with its peak in the segment."""
    checks = [
        Check(
            "pile_moment",
            Text("杭体の曲げモーメント", "Moment in the pile"),
            case,
            Quantity(
                "M_max", peak, "kN·m", Text("最大曲げモーメント", "Peak moment").aside(rows.name)
            ),
            part.kind.key_points(rows.axial_kN).yield_limit.moment,
            part.kind.bending_remarks,
        )
        for rows, peak in beams
    ]
    return part.owning(governing(checks))


def _judge_response(findings: Findings[Required], pushover: GroupPushover, state: State) -> None:
    name, design, profiles = pushover.load.name, pushover.design, pushover.profiles(state)
    theta = Quantity("θ", abs(state.theta), "rad", ROTATION)
    findings.made(
        Required.LEVEL2_ROTATION, Check("rotation", ROTATION, name, theta, pushover.rotation_limit)
    )
    together = np.sum([rows.count * np.array(p.shear_kN) for rows, p in profiles], axis=0).tolist()
    curved = bool(pushover.group.rows[0].curved)
    for part in design.pile.parts:
        force = profiles[0][1].peak_between(together, part.top, part.bottom)
        peaks = [
            (rows, p.peak_between(p.moment_kNm, part.top, part.bottom)) for rows, p in profiles
        ]
        moment = max(peak for _, peak in peaks)
        findings.made(Required.LEVEL2_GROUP_SHEAR, group_shear(design, part, name, force, moment))
        if not curved:
            findings.made(Required.LEVEL2_PILE_BENDING, elastic_moment(part, name, peaks))
    if curved:
        _judge_curvature(findings, pushover, state)


def _judge_curvature(findings: Findings[Required], pushover: GroupPushover, state: State) -> None:
    phi, ultimate = worst_curvature(pushover.group.rows, state)
    if math.isinf(ultimate):
        reason = Text(
            "鋼管杭のM-φ関係には終局点がない。", "A steel pipe's M-φ curve has no ultimate point."
        )
        findings.not_applicable(Required.LEVEL2_PILE_BENDING, reason)
        return
    check = Check(
        "pile_curvature",
        Text("杭体の曲率", "Curvature of the piles"),
        pushover.load.name,
        Quantity(
            "φ_max",
            phi,
            "1/m",
            Text("終局に最も近い断面の曲率", "Curvature that is nearest to the ultimate"),
        ),
        Quantity("φ_u", ultimate, "1/m", Text("終局時の曲率", "Ultimate curvature")),
        tuple(
            remark for part in pushover.design.pile.parts for remark in part.kind.bending_remarks
        ),
    )
    findings.made(Required.LEVEL2_PILE_BENDING, check)


def model_remarks(design: Design, direction: Direction) -> tuple[Text, ...]:
    """On a check that rests on the limits of the springs."""
    axial, lateral = design.axial, design.lateral
    weaker = Text(
        "杭先端の直下の支持層は先端の地層より弱いが，押込み力の上限値には反映していない。",
        "The bearing layer just below the tip is weaker than the tip's, which the push limit does not reflect.",
    )
    return (
        *bearing_remarks(design),
        *([weaker] if BearingLayer(design).weaker_qd else ()),
        *axial.overstated(lambda springs: springs.push_limit),
        *axial.overstated(lambda springs: springs.pull_limit),
        *lateral.overstated(lambda springs, part: springs.pHU(part, direction)),
        *lateral.remarks,
    )


def note_alternatives(findings: Findings[Required], pushovers: Sequence[GroupPushover]) -> None:
    findings.note(
        *(p.why_it_ends.about(p.design.foundation.name) for p in pushovers if p.redundancy is None)
    )
    foundation = pushovers[0].design.foundation
    entered = any(getattr(foundation.springs, key) is not None for key in OF_ONE_PILE)
    if entered and any(change.section or change.length_m for change in foundation.alternatives):
        findings.note(
            Text(
                "断面または杭長を変えた比較案には，直接入力した軸方向のばね定数と上限値を用いていない。",
                "An alternative with another section or length does not take the axial values that were entered.",
            )
        )
