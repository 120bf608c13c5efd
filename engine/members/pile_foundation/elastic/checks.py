"""The checks of a case from normal to Level 1."""

from collections.abc import Iterator
from contextlib import suppress

from engine.base.numerals import typed
from engine.inputs.errors import InputError
from engine.mechanics.soil.model import Situation
from engine.members.common.findings import Findings
from engine.members.pile.checks import SHEAR, stress_check
from engine.members.pile_foundation.elastic.analysis import ElasticCase
from engine.members.pile_foundation.springs.assumptions import BearingLayer, block_capacity
from engine.members.pile_foundation.springs.checks import bearing_remarks, judge_buckling
from engine.members.pile_foundation.springs.design import Design
from engine.sheet.check import Check, overstated
from engine.sheet.expression import Quantity, define, greatest
from engine.standard import pile_group
from engine.standard.pile_group import SINGLE_SPACING
from engine.standard.required import PileFoundationChecks as Required
from resources.translations import Text


def displacement_limit(design: Design) -> Quantity:
    foundation = design.foundation
    if foundation.options.displacement_limit_mm is not None:
        return foundation.options.q.displacement_limit_mm
    return pile_group.displacement_limit(design.std, foundation.diameter_mm)


def judge_elastic(findings: Findings[Required], case: ElasticCase) -> None:
    judge_stability(findings, case)
    _judge_block(findings, case)
    judge_buckling(findings, case.design, case.name, case.own.load.q.vertical_kN)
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


def judge_stability(findings: Findings[Required], case: ElasticCase) -> None:
    footing, design, axial = case.own, case.design, case.design.axial
    most, least = footing.axial_extremes
    push, pull = axial.allowable(footing.load.condition)
    tension = define("P_T", greatest(-least, 0), "kN", Text("引抜き力", "Pull"))
    limit, usual = (
        displacement_limit(design),
        pile_group.displacement_limit(design.std, design.foundation.diameter_mm),
    )
    sway_remarks = (
        *overstated(usual.meaning, limit.value, usual.value, "mm"),
        *design.lateral.overstated(lambda springs, part: springs.kH(part, Situation.NORMAL)),
        *design.lateral.remarks,
        *_stiffened(design),
    )
    for requirement, demand, capacity, remarks in (
        (Required.BEARING, most, push, bearing_remarks(design) + axial.overstated(lambda a: a.Ru)),
        (
            Required.UPLIFT,
            tension,
            pull,
            axial.overstated(lambda a: a.friction) if tension.value else (),
        ),
        (Required.DISPLACEMENT, footing.sway_at_ground, limit, sway_remarks),
    ):
        findings.made(
            requirement,
            Check(requirement.value, requirement.label, case.name, demand, capacity, remarks),
        )
    if (layer := BearingLayer(design)).weaker_qd:
        title = Text("押込み（直下の弱い支持層）", "Bearing, on the weaker layer below")
        allowed = layer.allowable_on_weaker(footing.load.condition)
        findings.made(
            Required.BEARING, Check("bearing_weaker_layer", title, case.name, most, allowed)
        )


def _stiffened(design: Design) -> Iterator[Text]:
    """Remarks on an entered Kv or EI that is above the calculated one."""
    foundation = design.foundation
    for part in design.pile.parts:
        yield from overstated(part.EI.meaning, part.EI.value, part.kind.EI.value / 1e9, "kN·m²")
    if foundation.springs.Kv_kN_m is not None:
        springs = foundation.springs.model_copy(update={"Kv_kN_m": None})
        plain = Design(foundation.model_copy(update={"springs": springs}), design)
        # Where the formula refuses the pile, there is nothing to compare with.
        with suppress(InputError):
            Kv = design.axial.Kv
            yield from overstated(Kv.meaning, Kv.value, plain.axial.Kv.value, Kv.unit)


def _judge_block(findings: Findings[Required], case: ElasticCase) -> None:
    design, load, requirement = case.design, case.own.load, Required.BLOCK_BEARING
    if not design.stands_close:
        apart = Text(
            "杭中心間隔が杭径の {ratio} 倍以上である。", "The piles are at least {ratio} D apart."
        )
        findings.not_applicable(
            requirement, apart.format(ratio=typed(design.std.value(SINGLE_SPACING)))
        )
    elif design.foundation.springs.block_qd_kPa is None:
        findings.unchecked(
            requirement,
            Text(
                "仮想ケーソン底面の極限支持力度が入力されていない。",
                "The bearing pressure under the block is not entered.",
            ),
        )
    else:
        capacity = block_capacity(design, load.condition)
        findings.made(
            requirement,
            Check(requirement.value, requirement.label, case.name, load.q.vertical_kN, capacity),
        )
