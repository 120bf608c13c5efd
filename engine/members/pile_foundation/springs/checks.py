"""What holds of the piles and their ground whatever the load."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import fmean

from engine.base.numerals import figure, typed
from engine.inputs.choices import Direction
from engine.mechanics.soil.from_log import guess_notes
from engine.mechanics.soil.model import Soil
from engine.members.common.findings import Findings
from engine.members.pile_foundation.model.foundation import Support
from engine.members.pile_foundation.springs.assumptions import BearingLayer, buckling_limit
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.negative_friction import Downdrag
from engine.sheet.check import Check, overstated
from engine.sheet.expression import Quantity, define
from engine.sheet.source import is_unconfirmed_default
from engine.standard.pile_assumptions import (
    GOOD_GRAVEL_N,
    LEAST_BETA_L,
    LEAST_SLENDERNESS,
    THICKNESS,
    bearing_N,
    bears,
)
from engine.standard.pile_bearing import Method
from engine.standard.pile_group import SINGLE_SPACING, SOFT_CLAY_N
from engine.standard.required import PileFoundationChecks as Required
from engine.standard.soil import IN_ROCK
from resources.translations import Text


def judge_piles(findings: Findings[Required], design: Design) -> None:
    for part in design.pile.parts:
        findings.made(None, *map(part.owning, part.kind.detailing()))
        findings.note(*(remark.about(part.name) for remark in part.kind.bending_remarks))
    _judge_tip(findings, design)
    _judge_length(findings, design)
    findings.made(None, *_tip_spacing(design))
    findings.note(*_axial_notes(design), *_lateral_notes(design))
    findings.note(*guess_notes(design.foundation.ground.guesses))


def _tip_spacing(design: Design) -> Iterator[Check]:
    """Raked rows that lean toward each other must not meet in the ground."""
    length, closing = design.foundation.length_m, []
    for way in Direction:
        for a, b in pairwise(design.lines(way)):
            if b.rake < a.rake:
                lean = math.sin(math.radians(b.rake)) - math.sin(math.radians(a.rake))
                closing.append(b.x - a.x + length * lean)
    if closing:
        title = Text("斜杭の先端での間隔", "Spacing of raked rows at their tips")
        gap, single = Quantity("L_tip", min(closing), "m", title), design.std[SINGLE_SPACING]
        close = Text(
            "先端の間隔が杭径の {ratio} 倍未満で，群杭の影響は考慮していない。",
            "The tips are closer than {ratio} D, and that is not allowed for.",
        ).format(ratio=typed(single.value))
        near = gap.value < single.value * design.pile.D.value
        yield Check("tip_spacing", title, None, design.pile.D, gap, (close,) * near)


def _tip_checks(design: Design) -> Iterator[tuple[Required, Check | Text]]:
    """A check, or the reason that the profile does not allow it."""
    layer = BearingLayer(design)
    yield (
        Required.BEARING_LAYER,
        Check("bearing_layer", Text("支持層のN値", "N of the bearing layer"), None, *layer.N),
    )
    if not layer.bears:
        yield (
            Required.LAYER_THICKNESS,
            Text("杭先端が支持層にない。", "The tip is not in a bearing layer."),
        )
        return
    yield (
        Required.BEARING_LAYER,
        Check("embedment", Text("支持層への根入れ", "Embedment"), None, *layer.embedment),
    )
    if layer.rests_on_rock:
        yield (
            Required.LAYER_THICKNESS,
            Text(
                "杭先端の直下に岩盤があり，その支持力は推定できない。岩盤を考慮した qd の入力が必要である。",
                "Rock lies close below the tip, and no formula gives its bearing. Enter a qd that allows for it.",
            ),
        )
    check = Check("layer_thickness", Required.LAYER_THICKNESS.label, None, *layer.thickness)
    if check.status.passes or not layer.ends_with_the_profile:
        yield Required.LAYER_THICKNESS, check
        return
    short = Text(
        "地層の入力が杭先端の下 {known} m で終わっている。{needed} m まで必要である。",
        "The profile ends {known} m below the tip, and is needed to {needed} m.",
    )
    needed, known = (typed(length.value) for length in layer.thickness)
    yield Required.LAYER_THICKNESS, short.format(known=known, needed=needed)


def _counts_on_the_tip(design: Design) -> bool:
    foundation = design.foundation
    return foundation.support is Support.BEARING or bool(foundation.springs.qd_kPa)


def _judge_tip(findings: Findings[Required], design: Design) -> None:
    if not _counts_on_the_tip(design):
        for requirement in (Required.BEARING_LAYER, Required.LAYER_THICKNESS):
            findings.not_applicable(requirement, Text("摩擦杭である。", "They are friction piles."))
        return
    judged = Text(
        "支持力を入力しており，設計者が地盤を判断している。支持力の照査に注記を付す。",
        "The bearing is entered, so the designer has judged the ground. The bearing checks are flagged.",
    )
    for requirement, found in _tip_checks(design):
        if isinstance(found, Text):
            findings.unchecked(requirement, found)
        elif found.status.passes or design.axial.derives_tip:
            findings.made(requirement, found)
        else:
            findings.not_applicable(requirement, judged)


def _tip_liquefies(design: Design) -> bool:
    foundation = design.foundation
    tip = foundation.head_z_m + foundation.length_m
    reach = tip + design.std.value(THICKNESS) * design.pile.D.value
    layers = zip(pairwise(foundation.ground.boundaries_m), design.reduction, strict=False)
    return any(DE.value < 1 and top < reach and bottom >= tip for (top, bottom), DE in layers)


def _tip_doubts(design: Design) -> Iterator[Text]:
    """Where other inputs speak against the bearing that the tip's layer is given."""
    foundation, std, layer = design.foundation, design.std, design.axial.tip_layer
    counts_as_good = foundation.springs.good_gravel and foundation.method is Method.CAST_IN_PLACE
    if (
        counts_as_good
        and layer.soil is Soil.GRAVEL
        and (good := std.value(GOOD_GRAVEL_N)) > layer.N
    ):
        yield Text(
            "先端の砂れきを良質としているが，N値が {N} 未満である。",
            "The gravel at the tip is taken as good, although its N is below {N}.",
        ).format(N=typed(good))
    tip = foundation.head_z_m + foundation.length_m
    reach = tip + std.value(THICKNESS) * design.pile.D.value
    tests = sorted(foundation.ground.tests, key=lambda test: abs(test.depth_m - tip))
    tested = [test.N for test in tests if tip - 0.5 <= test.depth_m <= reach]
    if (
        tested
        and bears(std, layer)
        and (mean := min(fmean(tested), tested[0])) < bearing_N(std, layer).value
    ):
        yield Text(
            "杭先端付近の試験のN値（最も近い値と平均の小さい方）は {N} で，支持層に満たない。",
            "The test nearest the tip, or the mean of those below it, has N = {N}, too low for a bearing layer.",
        ).format(N=figure(mean, 3))


def bearing_remarks(design: Design) -> tuple[Text, ...]:
    """On each check that rests on a pile's bearing capacity."""
    remarks = []
    if _counts_on_the_tip(design) and not design.axial.derives_tip:
        unmet = Text(
            "入力した支持力を用いたが，「{check}」を満足していない（必要 {needed}，実際 {found}）。",
            'The entered bearing is used, but "{check}" is not met: {needed} needed, {found} found.',
        )
        for _, check in _tip_checks(design):
            if isinstance(check, Check) and not check.status.passes:
                needed, found = check.printed_sides
                remarks.append(unmet.format(check=check.title, needed=needed, found=found))
    if _counts_on_the_tip(design) and _tip_liquefies(design):
        remarks.append(
            Text(
                "杭先端またはその直下の地層が液状化により低減されるが，先端支持力は低減していない。",
                "A layer at the tip or just below it is reduced by liquefaction, and the tip's bearing is not.",
            )
        )
    if _counts_on_the_tip(design):
        remarks += _tip_doubts(design)
    if design.stands_close:
        close = Text(
            "杭中心間隔が杭径の {ratio} 倍未満で，単杭の支持力をそのまま見込めない。",
            "The piles stand closer than {ratio} D, so they do not bear as single piles.",
        )
        remarks.append(close.format(ratio=typed(design.std.value(SINGLE_SPACING))))
    return tuple(remarks)


def _judge_length(findings: Findings[Required], design: Design) -> None:
    std, pile, beta = design.std, design.pile, design.lateral.beta_below(0)
    assert beta is not None
    product = define(
        "βL",
        beta * pile.embedded_length,
        "",
        Text("特性値と根入れ長の積", "β times the embedded length"),
    )
    remarks: tuple[Text, ...] = ()
    slenderness, least_ratio = (
        pile.embedded_length.value / pile.D.value,
        std.value(LEAST_SLENDERNESS),
    )
    if (
        design.foundation.springs.Kv_kN_m is None
        and not design.lateral.is_new
        and slenderness < least_ratio - 1e-9
    ):
        short = Text(
            "L/D = {found} は，軸方向ばねの推定式の範囲（{least} 以上）の外にある。",
            "L/D = {found} is below {least}, where the formula of the axial spring ends.",
        )
        remarks = (short.format(found=figure(slenderness), least=typed(least_ratio)),)
    findings.made(
        Required.SLENDERNESS,
        Check("slenderness", Required.SLENDERNESS.label, None, std[LEAST_BETA_L], product, remarks),
    )


def judge_buckling(findings: Findings[Required], design: Design, case: str, V: Quantity) -> None:
    if (limit := buckling_limit(design)) is None:
        findings.not_applicable(
            Required.BUCKLING,
            Text("地盤に支持されない区間がない。", "The ground supports the whole pile."),
        )
    else:
        findings.made(
            Required.BUCKLING,
            Check("buckling", Required.BUCKLING.label, case, design.mean_axial_force(V), limit),
        )


def _axial_notes(design: Design) -> Iterator[Text]:
    axial = design.axial
    if any(is_unconfirmed_default(skin.friction.source) for skin in axial.skins):
        yield Text(
            "最大周面摩擦力度の一部に，基準で確認していない既定値を用いた。",
            "Some friction limits are unconfirmed defaults.",
        )
    if any(skin.layer.soil is Soil.ROCK for skin in axial.skins):
        yield IN_ROCK
    clays = [s.layer.N for s in axial.skins if s.layer.soil is Soil.CLAY and s.friction.value]
    if clays and min(clays) <= (soft := design.std.value(SOFT_CLAY_N)):
        yield Text(
            "N値が{N}以下の軟弱な粘性土の周面摩擦力を見込んでいる。",
            "Friction is counted in soft clay of N up to {N}.",
        ).format(N=typed(soft))


def _lateral_notes(design: Design) -> Iterator[Text]:
    foundation = design.foundation
    if not design.lateral.is_new:
        return
    if any(p.layer.soil is Soil.CLAY and p.layer.E0_kPa is None for p in design.pile.strata):
        yield Text(
            "粘性土の E0 のN値の指数は {n} とした。出典の写しでは 1/2 だが，2/3 の可能性がある。",
            "E0 of clay uses N to the power {n}. Our copy of the source reads 1/2, but 2/3 is plausible.",
        ).format(n=f"{foundation.springs.clay_exponent:g}")


def judge_negative_friction(
    findings: Findings[Required], design: Design, normal: Sequence[Quantity]
) -> None:
    """`normal` holds the largest force on a pile in each normal case."""
    foundation, requirement = design.foundation, Required.NEGATIVE_FRICTION
    neutral = Downdrag.neutral_point_of(design)
    unstated = [
        str(skin.number)
        for skin in design.axial.skins
        if skin.layer.soil is Soil.CLAY
        and skin.layer.consolidation is None
        and not bears(design.std, skin.layer)
    ]
    if unstated and foundation.negative_friction.neutral_point_m is None:
        reason = Text(
            "粘性土（第{n}層）が圧密沈下するかどうかが入力されていない。",
            "It is not stated whether the clay of layer {n} settles.",
        )
        findings.unchecked(requirement, reason.format(n=", ".join(unstated)))
    if neutral is None:
        findings.not_applicable(requirement, Text("圧密沈下する層がない。", "No layer settles."))
        return
    entered = foundation.negative_friction
    P0 = entered.q.head_load_kN if entered.head_load_kN is not None else None
    if P0 is None and normal:
        meaning = Text("杭頭荷重（常時の最大値）", "Load on the head, the largest normal one")
        P0 = Quantity("P_0", max(force.value for force in normal), "kN", meaning)
    if P0 is None:
        findings.unchecked(
            requirement,
            Text(
                "常時の荷重ケースも杭頭荷重の入力もない。",
                "There is no normal case, and no head load is entered.",
            ),
        )
        return
    drag, lenient = Downdrag(design, neutral, P0), tuple[Text, ...]()
    if settling := Downdrag.bottom_of_settling(design):
        tip = foundation.head_z_m + foundation.length_m
        lenient = overstated(
            neutral.meaning, neutral.value, min(settling.value, tip), "m", low=True
        )
    if normal:
        lenient += overstated(P0.meaning, P0.value, min(N.value for N in normal), "kN", low=True)
    findings.made(
        requirement,
        Check(
            "negative_friction_bearing",
            Text("負の周面摩擦力（支持力）", "Negative friction: bearing"),
            None,
            P0,
            drag.allowable,
            bearing_remarks(design) + lenient + design.axial.overstated(lambda axial: axial.Ru),
        ),
        Check(
            "negative_friction_body",
            Text("負の周面摩擦力（杭体）", "Negative friction: body"),
            None,
            drag.body_force,
            drag.body_strength,
            lenient,
        ),
    )
    if foundation.is_raked:
        findings.note(
            Text(
                "圧密沈下する地盤は斜杭を曲げる。この曲げは照査していないため，別途検討すること。",
                "Settling ground bends batter piles. That bending is not checked, and must be "
                "looked at separately.",
            )
        )
        findings.unchecked(
            requirement,
            Text(
                "沈下による斜杭の曲げは照査しない。",
                "The bending of batter piles by the settlement is not checked.",
            ),
        )
