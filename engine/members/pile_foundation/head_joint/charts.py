"""What the joint can carry, with the cases marked."""

import numpy as np

from engine.members.pile_foundation.head_joint.analysis import Joint
from engine.members.pile_foundation.head_joint.detail import HeadBars
from engine.sheet.chart import Chart, Curve, Marker, Stroke
from engine.sheet.expression import Quantity
from engine.standard import head_joint as rules
from engine.standard.conditions import Condition
from resources.translations import Text

_AXIAL = Text("軸力 N (kN)", "Axial force N (kN)")
_MOMENT = Text("曲げモーメント M (kN·m)", "Moment M (kN·m)")
_STROKES = dict(zip(Condition, Stroke, strict=False))
_LIMIT = Text("許容範囲", "Limit")


def _conditions(joint: Joint) -> list[Condition]:
    return [each for each in Condition if any(case.condition is each for case in joint.service)]


def _allowable_chart(joint: Joint, bars: HeadBars) -> Chart:
    curves = []
    for condition in _conditions(joint):
        concrete, tension, compression = (limit.value for limit in bars.limits(condition))
        N, M = bars.circle.envelope(bars.modular_ratio, (concrete, tension, compression))
        name = _LIMIT.aside(condition.label)
        curves.append(Curve(name, (M / 1e6).tolist(), (N / 1e3).tolist(), _STROKES[condition]))
    markers = [
        Marker(case.condition.label, case.moment.value, N.value)
        for case in joint.service
        for N in (case.most, case.least)
    ]
    title = Text("仮想断面の許容N-M曲線", "Virtual section: allowable N-M")
    return Chart("joint_allowable", title, _MOMENT, _AXIAL, curves, markers)


def _yield_chart(joint: Joint, bars: HeadBars) -> Chart:
    axial = np.linspace(*bars.yielding.axial_range_kN, 61).tolist()
    moments = bars.yielding.moments_kNm(axial)
    curve = Curve(Text("降伏 Myo", "Yield, Myo"), moments, axial, _STROKES[Condition.LEVEL_2])
    needed, pull = (
        Text("必要な曲げモーメント Md", "Moment needed, Md"),
        Text("引抜き力 PT", "Pull, PT"),
    )
    markers = [
        Marker(needed, m.demand_kNm, m.axial_kN) for case in joint.level2 for m in case.moments
    ]
    markers += [Marker(pull, 0, -case.pull.value) for case in joint.level2]
    title = Text("仮想断面の降伏N-M曲線（レベル2）", "Virtual section: yield N-M, Level 2")
    return Chart("joint_yield", title, _MOMENT, _AXIAL, [curve], markers)


def virtual_section_charts(joint: Joint) -> list[Chart]:
    if (bars := joint.detail.bars) is None:
        return []
    charts = [_allowable_chart(joint, bars)] if joint.service else []
    return [*charts, _yield_chart(joint, bars)] if joint.level2 else charts


def footing_chart(joint: Joint) -> Chart:
    """The forces on a head that the footing's concrete allows: the lower of bearing and punching."""
    detail, curves = joint.detail, []
    std, D, q = detail.std, detail.D, detail.inputs.q
    unit = Quantity("P", 1, "kN", _AXIAL)
    vertical = (
        rules.vertical_bearing(std, unit, D),
        rules.vertical_punching(std, unit, D, q.thickness_mm),
    )
    horizontal = (
        rules.horizontal_bearing(std, unit, D),
        rules.horizontal_punching(std, unit, D, q.edge_distance_mm),
    )
    for condition in _conditions(joint):
        limits = (
            rules.bearing_allowable(std, condition, q.fc_MPa),
            rules.punching_allowable(std, q.fc_MPa),
        )
        PN, PH = (
            min(a.limit.value / stress.value for a, stress in zip(limits, stresses, strict=True))
            for stresses in (vertical, horizontal)
        )
        curves.append(
            Curve(_LIMIT.aside(condition.label), [0, PH, PH], [PN, PN, 0], _STROKES[condition])
        )
    return Chart(
        "joint_footing",
        Text("フーチングコンクリートの許容範囲", "Footing's concrete: allowable forces"),
        Text("杭頭のせん断力 PH (kN)", "Shear at the head PH (kN)"),
        Text("軸力 PNmax (kN)", "Axial force PNmax (kN)"),
        curves,
        [Marker(case.condition.label, case.shear.value, case.most.value) for case in joint.service],
    )
