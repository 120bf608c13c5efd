"""Columnar foundations and their top slabs: the ground's limits, stability and ductility."""

from dataclasses import dataclass

from engine.mechanics.soil.model import Layer, Soil
from engine.sheet.expression import Expr, Quantity, define, greatest, least, m_to_mm, sqrt, tan
from engine.sheet.source import OURS
from engine.standard.conditions import LASTING, PASSING, Condition
from engine.standard.edition import Standard
from engine.standard.entry import Value, safety_factor
from engine.standard.soil import FRICTION_LIMIT
from resources.translations import Text


def _value(
    key: str, symbol: str, unit: str, meaning: Text, limits: tuple[float, float] | None = None
) -> Value:
    return Value(f"columnar.{key}", symbol, unit, meaning, limits)


@dataclass(frozen=True)
class Friction:
    """The entries for the skin friction of one way of building."""

    share: Value
    per_blow: Value
    most_in_sand: Value
    most_in_clay: Value

    @classmethod
    def named(cls, key: str, way: Text) -> "Friction":
        def entry(name: str, symbol: str, unit: str, what: Text) -> Value:
            return _value(
                f"friction.{key}.{name}", symbol, unit, what.about(FRICTION_LIMIT.aside(way))
            )

        return cls(
            entry("share", "f/τ", "", Text("せん断強さに対する比", "share of the shear strength")),
            entry("per_blow", "f/N", "kN/m²", Text("N値あたり", "for each blow of N")),
            entry("sand", "f_max", "kN/m²", Text("砂質土の上限", "at most, in sand")),
            entry("clay", "f_max", "kN/m²", Text("粘性土の上限", "at most, in clay")),
        )


SUNK = Friction.named("sunk", Text("ケーソン", "caisson"))
BONDED = Friction.named(
    "bonded", Text("地中連続壁・深礎・グラウトしたケーソン", "wall, shaft or grouted caisson")
)
AT_REST = _value("at_rest", "K_0", "", Text("静止土圧係数", "Coefficient of pressure at rest"))
BASE_FRICTION_DIVISOR = _value(
    "base_friction_divisor",
    "φ/φ_B",
    "",
    Text("φ と底面の摩擦角の比", "φ over the base friction angle"),
    (1, 10),
)
ROCK_BASE_FRICTION = _value(
    "rock_base_friction",
    "φ_Br",
    "°",
    Text("岩盤上の底面の摩擦角の上限", "Most base friction angle on rock"),
    (1, 45),
)
FRONT_SHARE = _value(
    "front_share", "r_p", "", Text("降伏とみなす塑性化率", "Plastic share of the front"), (0.05, 1)
)
UPLIFT_SHARE = _value(
    "uplift_share", "r_u", "", Text("降伏とみなす浮上り率", "Lifted share of the base"), (0.05, 1)
)
ROTATION_LIMIT = _value(
    "rotation_limit", "θ_a", "rad", Text("回転角の制限値", "Rotation limit"), (0.001, 0.05)
)


@dataclass(frozen=True)
class Safety:
    """A safety factor, for the conditions up to Level 1."""

    lasting: Value
    passing: Value

    @classmethod
    def named(cls, key: str, symbol: str, meaning: Text) -> "Safety":
        return cls(
            safety_factor(f"columnar.safety.{key}.normal", symbol, meaning.aside(LASTING)),
            safety_factor(f"columnar.safety.{key}.level1", symbol, meaning.aside(PASSING)),
        )

    def under(self, condition: Condition) -> Value:
        return self.lasting if condition.lasting else self.passing


FRONT_SAFETY = Safety.named(
    "front", "n_p", Text("受働土圧強度の補正係数", "Divisor of the passive pressure")
)
HORIZONTAL_SAFETY = Safety.named(
    "horizontal_friction",
    "n_h",
    Text("水平方向の周面摩擦力度の補正係数", "Divisor of the horizontal friction"),
)
VERTICAL_SAFETY = Safety.named(
    "vertical_friction",
    "n_v",
    Text("鉛直方向の周面摩擦力度の補正係数", "Divisor of the vertical friction"),
)
BEARING_SAFETY = Safety.named(
    "bearing", "n_q", Text("支持に対する安全率", "Safety factor on bearing")
)
SLIDING_SAFETY = Safety.named(
    "sliding", "n_s", Text("底面のせん断に対する安全率", "Safety factor on base shear")
)
_SWAY = Text("許容水平変位", "Allowable displacement")
SWAY_SHARE = _value(
    "sway.share", "δ_a/B", "", _SWAY.aside(Text("基礎幅に対する比", "share of the width"))
)
LEAST_SWAY = _value("sway.least", "δ_a", "mm", _SWAY.aside(Text("下限", "at least")))
MOST_SWAY = _value("sway.most", "δ_a", "mm", _SWAY.aside(Text("上限", "at most")))
ABUTMENT_SWAY = _value(
    "sway.abutment", "δ_a", "mm", _SWAY.aside(Text("橋台，常時", "abutment, normal"))
)
SECOND_SLOPE = _value(
    "second_slope",
    "r",
    "",
    Text("降伏剛性に対する二次剛性の比", "Second slope over the first"),
    (0, 0.5),
)
DUCTILITY_SAFETY = safety_factor(
    "columnar.safety.ductility", "n_μ", Text("許容塑性率の安全係数", "Safety factor on ductility")
)
SQUARE_SIDE = _value(
    "square_side",
    "b/D",
    "",
    Text("等積の正方形の辺長と直径の比", "Side of the square of equal area, over D"),
    (0.7, 1),
)
SLAB_MEMBER_FACTOR = Value(
    "slab.member_factor", "γ_b", "", Text("部材係数", "Member factor"), (1, 3)
)
SLAB_STRUCTURE_FACTOR = Value(
    "slab.structure_factor", "γ_i", "", Text("構造物係数", "Structure factor"), (1, 3)
)


def skin_friction(std: Standard, way: Friction, layer: Layer, stress: Quantity) -> Quantity:
    def times(entry: Value, term: Expr) -> Expr:
        return term if std.value(entry) == 1 else std.constant(entry) * term

    if layer.soil is Soil.ROCK:
        return define("f", 0, "kN/m²", FRICTION_LIMIT, OURS)
    meaning, q = Text("静止土圧強度", "Pressure at rest"), layer.q
    p0 = define("p_0", std.constant(AT_REST) * stress, "kN/m²", meaning, std.source(AT_REST))
    strength = times(way.share, q.c_kPa + p0 * tan(q.phi_deg))
    if layer.soil is Soil.CLAY:
        f = least(strength, std.constant(way.most_in_clay))
    else:
        f = least(times(way.per_blow, q.N), strength, std.constant(way.most_in_sand))
    return define("f", f, "kN/m²", FRICTION_LIMIT, std.source(way.share))


def base_friction_angle(std: Standard, layer: Layer) -> Quantity:
    angle = layer.q.phi_deg / std.constant(BASE_FRICTION_DIVISOR)
    if layer.soil is Soil.ROCK:
        angle = least(angle, std.constant(ROCK_BASE_FRICTION))
    meaning = Text("底面の摩擦角", "Base friction angle")
    return define("φ_B", angle, "°", meaning, std.source(BASE_FRICTION_DIVISOR))


def allowable_pressure(
    std: Standard, condition: Condition, qd: Quantity, overburden: Quantity, cap: Quantity | None
) -> Quantity:
    n = std[BEARING_SAFETY.under(condition)]
    # Below the overburden the formula would allow more than qd itself.
    caps = [*([cap] if cap else []), *([qd] if qd.value < overburden.value else [])]
    meaning = Text("許容鉛直支持力度", "Allowable base pressure")
    return define(
        "q_a", least((qd - overburden) / n + overburden, *caps), "kN/m²", meaning, n.source
    )


def allowable_base_shear(
    std: Standard,
    condition: Condition,
    adhesion: Quantity,
    area: Quantity,
    V: Quantity,
    angle: Quantity,
) -> Quantity:
    n = std[SLIDING_SAFETY.under(condition)]
    meaning = Text("底面のせん断抵抗力", "Shear resistance of the base")
    Hu = define("H_u", adhesion * area + V * tan(angle), "kN", meaning, n.source)
    return define("H_a", Hu / n, "kN", Text("許容せん断抵抗力", "Allowable base shear"), n.source)


def allowable_sway(std: Standard, condition: Condition, width: Expr, *, abutment: bool) -> Quantity:
    if abutment and condition.lasting:
        return std[ABUTMENT_SWAY]
    share = std.constant(SWAY_SHARE) * m_to_mm(width)
    sway = least(greatest(share, std.constant(LEAST_SWAY)), std.constant(MOST_SWAY))
    return define("δ_a", sway, "mm", _SWAY, std.source(SWAY_SHARE))


def response_ductility(std: Standard, load_ratio: Expr) -> Quantity:
    """`load_ratio` is the design load over the yield load. Up to 1 the response is elastic."""
    r, meaning = std[SECOND_SLOPE], Text("応答塑性率", "Response ductility")
    if load_ratio.value <= 1:
        return define("μ_r", load_ratio, "", meaning)
    if r.value == 0:
        return define("μ_r", (1 + load_ratio**2) / 2, "", meaning, r.source)
    return define("μ_r", (sqrt(1 - r + r * load_ratio**2) - (1 - r)) / r, "", meaning, r.source)


def allowable_ductility(std: Standard, at_yield: Quantity, ultimate: Quantity) -> Quantity:
    n = std[DUCTILITY_SAFETY]
    meaning = Text("許容塑性率", "Allowable ductility")
    return define("μ_L", 1 + (ultimate - at_yield) / (n * at_yield), "", meaning, n.source)
