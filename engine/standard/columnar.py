"""Columnar foundations and their top slabs: the ground's limits, and what counts as yield."""

from dataclasses import dataclass

from engine.mechanics.soil.model import Layer, Soil
from engine.sheet.expression import Expr, Quantity, define, least, tan
from engine.standard.edition import Standard
from engine.standard.entry import Value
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
FRONT_SHARE = _value(
    "front_share", "r_p", "", Text("降伏とみなす塑性化率", "Plastic share of the front"), (0.05, 1)
)
UPLIFT_SHARE = _value(
    "uplift_share", "r_u", "", Text("降伏とみなす浮上り率", "Lifted share of the base"), (0.05, 1)
)
ROTATION_LIMIT = _value(
    "rotation_limit", "θ_a", "rad", Text("回転角の制限値", "Rotation limit"), (0.001, 0.05)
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
    meaning = Text("底面の摩擦角", "Base friction angle")
    return define("φ_B", angle, "°", meaning, std.source(BASE_FRICTION_DIVISOR))
