"""Moments in a metre of the slab, which is simply supported on the centre lines of the walls."""

from engine.inputs.choices import Direction, Outline
from engine.members.caisson_slab.capacity import core
from engine.members.caisson_slab.model import CaissonSlab
from engine.members.caisson_slab.resultant import Resultant
from engine.sheet.expression import (
    PI,
    Constant,
    Expr,
    Quantity,
    define,
    given,
    greatest,
    least,
    ln,
    mm_to_m,
    sqrt,
)
from engine.sheet.source import OURS
from engine.standard.edition import Standard
from engine.standard.footing import Rectangle
from engine.standard.materials import CONCRETE_WEIGHT
from resources.translations import Text

_POISSON = Constant(1 / 6, "1/6")
_SAGGING = Text("幅1 mあたりの曲げモーメント", "Moment in a metre")
_HOGGING = Text("幅1 mあたりの上側引張の曲げモーメント", "Hogging moment in a metre")


def metre(slab: CaissonSlab, way: Direction, steel: Quantity) -> Rectangle:
    """Bars of no stated grade have no strength to count on."""
    b = given("b", 1000, "mm", Text("単位幅", "Unit width"))
    fy = given(
        "σ_sy",
        slab.bar_grade.strength if slab.bar_grade else 0,
        "N/mm²",
        Text("鉄筋の降伏点", "Bar yield stress"),
    )
    return Rectangle(b, slab.q.thickness_mm, slab.depth(way), steel, slab.q.fc_MPa, fy)


def _span(slab: CaissonSlab, way: Direction) -> Quantity:
    length = slab.pier(way) + 2 * slab.clear_span(way) + slab.q.support_mm
    symbol = "l_s" if slab.shape is Outline.CIRCLE else f"l_{way}"
    return define(
        symbol,
        mm_to_m(length),
        "m",
        Text("支間（側壁の中心間）", "Span, between the walls' centres"),
    )


def _strip_width(slab: CaissonSlab, way: Direction) -> Quantity:
    across = way.other
    spread = least(slab.depth(way), 2 * (slab.clear_span(across) + slab.q.support_mm))
    return define(
        f"b_{way}",
        mm_to_m(slab.pier(across) + spread),
        "m",
        Text("帯の有効幅", "Width of the strip"),
        OURS,
    )


def _weight(std: Standard, slab: CaissonSlab) -> Quantity:
    weight = std[CONCRETE_WEIGHT] * mm_to_m(slab.q.thickness_mm)
    return define("w", weight, "kN/m²", Text("頂版の自重", "Own weight of the slab"))


def _strip(
    std: Standard, slab: CaissonSlab, way: Direction, C: Quantity, offset: Quantity | None
) -> Expr:
    """The peak under C, spread evenly between its offset and the pier's edge and as far the other way."""
    span, pier = _span(slab, way), mm_to_m(slab.pier(way))
    moment = C * (span / 4 - pier / 8)
    if offset:
        # The moment falls again beyond this offset, which is not counted on.
        worst = (sqrt((2 * span - pier) ** 2 + 3 * span**2) - (2 * span - pier)) / 6
        meaning = Text(
            "曲げに用いる偏心量（最大値を与える位置まで）", "Offset for bending, up to the worst"
        )
        e = define("e_b", least(mm_to_m(offset), worst), "m", meaning, OURS)
        moment = C * (span / 4 - e**2 / span) * (1 - (pier - 2 * e) / (2 * span))
    meaning = Text("圧縮合力による帯の曲げモーメント", "Moment in the strip from the compression")
    whole = define(f"M_s{way}", moment, "kN·m", meaning, OURS)
    return whole / _strip_width(slab, way) + _weight(std, slab) * span**2 / 8


def _plate(std: Standard, slab: CaissonSlab, C: Quantity) -> Expr:
    span, pier, nu = _span(slab, Direction.X), mm_to_m(slab.q.pier_diameter_mm), _POISSON
    share = define(
        "ρ", pier / span, "", Text("橋脚の直径と支間の比", "Pier's diameter over the span")
    )
    loaded = C / (4 * PI) * ((1 + nu) * ln(1 / share) + 1 - (1 - nu) * share**2 / 4)
    return loaded + (3 + nu) * _weight(std, slab) * span**2 / 64


def sagging(
    std: Standard, slab: CaissonSlab, direction: Direction, resultant: Resultant, way: Direction
) -> Quantity:
    """In the bars that run along `way`, under a load that is eccentric in `direction`.

    A circle is a plate under a central load, and passes to the strips across the core.
    """
    C, e = resultant.compression, resultant.offset
    meaning, moment = (
        _SAGGING.aside(way.label),
        _strip(std, slab, way, C, e if way is direction and e.value else None),
    )
    if slab.shape is Outline.CIRCLE and not e.value:
        moment = _plate(std, slab, C)
    elif slab.shape is Outline.CIRCLE:
        plate = define(
            "m_p", _plate(std, slab, C), "kN·m", _SAGGING.aside(Text("円版", "as a plate")), OURS
        )
        strip = define("m_s", moment, "kN·m", _SAGGING.aside(Text("帯", "as a strip")), OURS)
        moment = plate + greatest(strip - plate, 0) * least(e / core(slab, direction), 1)
    return define("m", moment, "kN·m", meaning, OURS)


def hogging(slab: CaissonSlab, direction: Direction, resultant: Resultant) -> Quantity | None:
    """Under the pier's tension, if that lifts the slab. The slab's weight is not counted on."""
    if resultant.tension is None:
        return None
    (T, arm), span = resultant.tension, _span(slab, direction)
    near, far = span / 2 - mm_to_m(arm), span / 2 + mm_to_m(arm)
    pull = T * far - resultant.compression * (span / 2 - mm_to_m(resultant.offset))
    if pull.value <= 0:
        return None
    meaning = Text("引張合力の位置での帯の曲げモーメント", "Moment in the strip under the tension")
    whole = define(f"M′_s{direction}", pull * near / span, "kN·m", meaning, OURS)
    return define(
        "m′", whole / _strip_width(slab, direction), "kN·m", _HOGGING.aside(direction.label), OURS
    )
