"""Piles in a group: their lateral springs, and the limits on the footing's movement."""

from engine.mechanics.soil.model import Layer, Soil
from engine.sheet.expression import Expr, Quantity, define, given, greatest, least, m_to_mm
from engine.sheet.source import UNSOURCED
from engine.standard.edition import Standard
from engine.standard.entry import Value
from resources.translations import Text


def _number(
    name: str, symbol: str, ja: str, en: str, limits: tuple[float, float] | None = None
) -> Value:
    return Value(f"group.{name}", symbol, "", Text(ja, en), limits)


SINGLE_SPACING = _number(
    "single_spacing",
    "L_p/D",
    "群杭の影響を無視できる杭中心間隔（杭径比）",
    "Spacing over D from which piles act singly",
    (1, 10),
)
SPACING_SLOPE = _number(
    "spacing_slope",
    "c_g",
    "杭間隔による低減の傾き",
    "Slope of the factor for close piles",
    (0, 0.6),
)
GROUP_MODULUS = _number(
    "modulus_group", "η_k", "地盤反力係数の群杭効果の補正係数", "Group factor on the modulus"
)
SINGLE_MODULUS = _number(
    "modulus_single", "α_k", "地盤反力係数の単杭の補正係数", "Single-pile factor on the modulus"
)
SAND_LIMIT = _number(
    "limit_sand", "ηα_p", "砂質土の上限値の補正係数の最大値", "Largest factor on the limit in sand"
)
CLAY_LIMIT = _number(
    "limit_clay", "ηα_p", "粘性土の上限値の補正係数", "Factor on the limit in clay"
)
SOFT_CLAY_LIMIT = _number(
    "limit_soft_clay", "ηα_p", "軟弱な粘性土の上限値の補正係数", "Factor on the limit in soft clay"
)
SOFT_CLAY_N = _number(
    "soft_clay_N", "N", "軟弱とみなす粘性土のN値", "N up to which clay is soft", (0, 10)
)
REAR_SHARE = _number(
    "rear_share",
    "r_b",
    "砂質土の2列目以降の上限値の比",
    "Share of the limit behind the front row, in sand",
    (0.05, 1),
)
SWAY_LIMIT = Value(
    "group.sway_limit", "δ_a", "mm", Text("許容水平変位の下限", "Least displacement limit")
)
SWAY_DIVISOR = _number(
    "sway_divisor", "D/δ_a", "杭径と許容水平変位の比", "Pile diameter over the displacement limit"
)
ROTATION_LIMIT = Value(
    "group.rotation_limit",
    "θ_a",
    "rad",
    Text("フーチングの回転角の制限値", "Limit of the footing's rotation"),
    (0.001, 0.05),
)
_DUCTILITY = Text("許容塑性率", "Allowed ductility")
# By whether the foundation is an abutment's, and whether it has batter piles.
DUCTILITY = {
    (abutment, raked): Value(
        f"group.{kind}{rake}_ductility", "μ_L", "", _DUCTILITY.aside(name + remark), (1, 20)
    )
    for abutment, kind, name in (
        (False, "pier", Text("橋脚基礎", "pier")),
        (True, "abutment", Text("橋台基礎", "abutment")),
    )
    for raked, rake, remark in (
        (False, "", Text("", "")),
        (True, "_raked", Text("，斜杭", ", batter piles")),
    )
}
YIELD_COEFFICIENT = Text("降伏震度", "Yield coefficient")


def spacing_factor(std: Standard, spacing: Quantity, D: Quantity) -> Quantity:
    """For piles that stand closer than SINGLE_SPACING."""
    factor = 1 - std.constant(SPACING_SLOPE) * (std.constant(SINGLE_SPACING) - spacing / D)
    meaning = Text("杭間隔による低減係数", "Factor for close piles")
    return define(
        "μ_g",
        greatest(factor, 0) if factor.value < 0 else factor,
        "",
        meaning,
        std.source(SPACING_SLOPE),
    )


def limit_factor(std: Standard, layer: Layer, spacing_ratio: Expr | None) -> Quantity:
    """On the passive pressure. `spacing_ratio` is across the load, and None with a single line.

    Rock takes the lesser of clay's factor and sand's.
    """
    entry = SAND_LIMIT
    if layer.soil in (Soil.CLAY, Soil.ROCK):
        entry = SOFT_CLAY_LIMIT if std.value(SOFT_CLAY_N) >= layer.N else CLAY_LIMIT
    factor: Expr = std.constant(entry)
    if layer.soil is not Soil.CLAY and spacing_ratio:
        factor = least(spacing_ratio, factor)
    meaning = Text("群杭効果と単杭の補正係数の積", "Group and single-pile factors")
    return define("ηα_p", factor, "", meaning, std.source(entry))


def displacement_limit(std: Standard, diameter_mm: float) -> Quantity:
    D = given("D", diameter_mm / 1e3, "m", Text("杭径", "Pile diameter"))
    limit = greatest(std.constant(SWAY_LIMIT), m_to_mm(D) / std.constant(SWAY_DIVISOR))
    return define(
        "δ_a", limit, "mm", Text("許容水平変位", "Displacement limit"), std.source(SWAY_LIMIT)
    )


def response_ductility(khc: Quantity, khy: Quantity) -> Quantity:
    """By equal energy, with no stiffness after yield."""
    return define(
        "μ", (1 + (khc / khy) ** 2) / 2, "", Text("応答塑性率", "Response ductility"), UNSOURCED
    )
