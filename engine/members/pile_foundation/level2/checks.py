"""The checks of a Level 2 case."""

from collections.abc import Sequence

import numpy as np

from engine.mechanics.solver.equilibrium import State
from engine.members.common.findings import Findings
from engine.members.pile.kinds.base import Forces, ShearCase
from engine.members.pile_foundation.level2.pushover import ROTATION, Event, GroupPushover, ductility
from engine.members.pile_foundation.model.options import OF_ONE_PILE
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.lateral import SECOND_HAND
from engine.members.pile_foundation.springs.off_centre import left_out
from engine.members.pile_foundation.springs.pile import PILE_COUNT, Part
from engine.sheet.check import Check
from engine.sheet.expression import Quantity, define, given, magnitude
from engine.standard.pile_group import YIELD_COEFFICIENT
from engine.standard.required import PileFoundationChecks as Required
from resources.translations import Text

YIELD = Text("基礎の降伏", "Foundation yield")
GROUP_SHEAR = Text("杭群のせん断", "Group shear")


def judge_level2(findings: Findings[Required], pushover: GroupPushover) -> None:
    name = pushover.load.name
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
    findings.made(Required.LEVEL2_YIELD, _yield(pushover))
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


def _yield(pushover: GroupPushover) -> Check:
    aside = left_out(pushover.design.foundation.layout, pushover.load.direction)
    load, first = pushover.load, pushover.yield_state
    if first and load.allowed_ductility is not None and pushover.response_displacement is not None:
        mu = ductility(load, first.factor)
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


def mean_axial_force(design: Design) -> Quantity:
    foundation = design.foundation
    assert foundation.pier is not None
    n = given("n", foundation.layout.count, "", PILE_COUNT)
    return define(
        "N", foundation.pier.q.dead_load_kN / n, "kN", Text("杭の平均軸力", "Mean axial force")
    )


def group_shear(
    design: Design, part: Part, case: str | None, shear_kN: float, moment_kNm: float
) -> Check:
    """The group's shear within one segment, where a pile's moment reaches `moment_kNm`."""
    foundation = design.foundation
    M = Quantity(
        "M", moment_kNm, "kN·m", Text("区間の最大曲げモーメント", "Largest moment in the segment")
    )
    forces, span = Forces(mean_axial_force(design), M), part.kind.longest_span_ratio()
    each = part.kind.shear(ShearCase(forces, span, foundation.options.q.shear_reduction))
    n, meaning = (
        given("n", foundation.layout.count, "", PILE_COUNT),
        Text("杭群のせん断耐力", "Shear strength of the group"),
    )
    capacity = define(f"Σ{each.design.symbol}", n * each.design, "kN", meaning, SECOND_HAND)
    demand = Quantity("ΣS", shear_kN, "kN", Text("杭群のせん断力", "Shear in the group"))
    return part.owning(Check("group_shear", GROUP_SHEAR, case, demand, capacity, each.remarks))


def _judge_response(findings: Findings[Required], pushover: GroupPushover, state: State) -> None:
    name, failed = pushover.load.name, pushover.at(Event.PILE_FAILS)
    past = Text(
        "この状態で杭体は終局曲率を超えている。",
        "In this state a pile is past its ultimate curvature.",
    )
    remarks = (past,) if failed and pushover.drift(failed) < pushover.drift(state) else ()
    theta = Quantity("θ", abs(state.theta), "rad", ROTATION)
    findings.made(
        Required.LEVEL2_ROTATION,
        Check("rotation", ROTATION, name, theta, pushover.rotation_limit, remarks),
    )
    profiles = pushover.profiles(state)
    together = np.sum([rows.count * np.array(p.shear_kN) for rows, p in profiles], axis=0).tolist()
    for part in pushover.design.pile.parts:
        force = profiles[0][1].peak_between(together, part.top, part.bottom)
        moment = max(p.peak_between(p.moment_kNm, part.top, part.bottom) for _, p in profiles)
        findings.made(
            Required.LEVEL2_GROUP_SHEAR, group_shear(pushover.design, part, name, force, moment)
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
