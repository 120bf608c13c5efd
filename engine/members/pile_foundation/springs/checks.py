"""What holds of the piles and their ground whatever the load."""

from collections.abc import Iterator

from engine.base.numerals import typed
from engine.mechanics.soil.model import Soil
from engine.members.common.findings import Findings
from engine.members.pile_foundation.springs.design import Design
from engine.sheet.source import DESIGNER
from engine.standard.pile_bearing import Method
from engine.standard.pile_group import SOFT_CLAY_N
from engine.standard.required import PileFoundationChecks
from resources.translations import Text


def judge_piles(findings: Findings[PileFoundationChecks], design: Design) -> None:
    for part in design.pile.parts:
        findings.made(None, *map(part.owning, part.kind.detailing()))
        findings.note(*(remark.about(part.name) for remark in part.kind.bending_remarks))
    findings.note(*_axial_notes(design), *_lateral_notes(design))


def _axial_notes(design: Design) -> Iterator[Text]:
    axial = design.axial
    if any(skin.friction.source == DESIGNER for skin in axial.skins):
        yield Text(
            "最大周面摩擦力度の一部に，基準で確認していない既定値を設計者の入力として用いた。",
            "Some friction limits are unconfirmed defaults, taken as the designer's input.",
        )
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
    if foundation.method is not Method.CAST_IN_PLACE:
        yield Text(
            "新推定式は場所打ち杭に対する式で，この工法は範囲外である。",
            "The new formulas are for cast-in-place piles. This method is outside their range.",
        )
    if any(p.layer.soil is Soil.CLAY and p.layer.E0_kPa is None for p in design.pile.strata):
        yield Text(
            "粘性土の E0 のN値の指数は {n} とした。出典の写しでは 1/2 だが，2/3 の可能性がある。",
            "E0 of clay uses N to the power {n}. Our copy of the source reads 1/2, but 2/3 is plausible.",
        ).format(n=f"{foundation.springs.clay_exponent:g}")
