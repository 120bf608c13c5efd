"""Moduli and passive pressure of a layer."""

from engine.mechanics.soil.model import Layer, ModulusTest, Situation
from engine.sheet.expression import Expr, Quantity, cos, define, given, sin, sqrt
from engine.standard.edition import Standard, remembered
from engine.standard.entry import Value
from resources.translations import Text

DEFORMATION_MODULUS = Text("変形係数", "Deformation modulus")
LATERAL_MODULUS = Text("水平方向地盤反力係数", "Lateral subgrade modulus")
LATERAL_LIMIT = Text("水平地盤反力度の上限値", "Limit of the lateral reaction")
FRICTION_LIMIT = Text("最大周面摩擦力度", "Friction limit")
IN_ROCK = Text(
    "岩盤の周面摩擦力は，直接入力した層を除いて見込んでいない。"
    "岩盤の水平抵抗は，入力した定数を土の算定式に用いて求めた。",
    "No friction is counted in rock unless it is entered. "
    "Its lateral resistance comes from the formulas for soil, with the constants entered.",
)


def _factor(key: str, symbol: str, meaning: Text) -> Value:
    return Value(f"soil.{key}", symbol, "", meaning)


_ALPHA = Text("地盤反力係数の推定に用いる係数", "Factor for the test")
MODULUS_PER_BLOW = Value(
    "soil.modulus_per_blow",
    "E_0/N",
    "kN/m²",
    Text("N値あたりの変形係数", "Modulus for each blow of N"),
)
ALPHA_FROM_N = _factor("alpha_N", "α", _ALPHA.aside(Text("常時，N値から", "normal, from N")))
ALPHA_FROM_TEST = {
    test: _factor(f"alpha_{test}", "α", _ALPHA.aside(Text("常時，", "normal, ") + test.label))
    for test in ModulusTest
}
SEISMIC_MULTIPLE = _factor(
    "seismic_multiple",
    "α_E/α",
    Text("地震時の α の常時に対する倍率", "α in an earthquake over α in the normal case"),
)
PLATE_WIDTH = Value(
    "soil.plate_width",
    "B_0",
    "m",
    Text("地盤反力係数の基準とする載荷幅", "Width of the reference plate"),
)
WIDTH_EXPONENT = Value(
    "soil.width_exponent",
    "m",
    "",
    Text("載荷幅の指数", "Exponent on the loaded width"),
    (-1, -0.25),
)
WALL_FRICTION_DIVISOR = Value(
    "soil.wall_friction_divisor",
    "φ/δ",
    "",
    Text("φ と壁面摩擦角の比", "φ over the wall friction angle"),
    (3, 100),
)


def in_situation(std: Standard, normal: Expr, situation: Situation) -> Expr:
    """A modulus, from its value in the normal case."""
    return std.constant(SEISMIC_MULTIPLE) * normal if situation is Situation.SEISMIC else normal


@remembered
def alpha_E0(std: Standard, layer: Layer, situation: Situation) -> Quantity:
    if layer.E0_kPa is not None and layer.E0_test is not None:
        E0, entry = layer.q.E0_kPa, ALPHA_FROM_TEST[layer.E0_test]
    else:
        from_N, source = std.constant(MODULUS_PER_BLOW) * layer.q.N, std.source(MODULUS_PER_BLOW)
        E0, entry = define("E_0", from_N, "kN/m²", DEFORMATION_MODULUS, source), ALPHA_FROM_N
    meaning = DEFORMATION_MODULUS.aside(situation.label)
    return define(
        "αE_0", in_situation(std, std[entry], situation) * E0, "kN/m²", meaning, std.source(entry)
    )


def subgrade_modulus(std: Standard, modulus: Quantity, width: Expr) -> Expr:
    """k(w), in kN/m³, for a loaded width in m."""
    plate = std.constant(PLATE_WIDTH)
    return modulus / plate * (width / plate) ** std.constant(WIDTH_EXPONENT)


def overwritten_modulus(std: Standard, normal: Quantity, situation: Situation) -> Quantity:
    if situation is Situation.NORMAL:
        return normal
    entered = given("k_H0", normal.value, normal.unit, normal.meaning)
    return define("k_H", in_situation(std, entered, situation), "kN/m³", LATERAL_MODULUS)


@remembered
def K_EP(std: Standard, layer: Layer) -> Quantity:
    phi, source = layer.q.phi_deg, std.source(WALL_FRICTION_DIVISOR)
    delta = define(
        "δ_E",
        -phi / std.constant(WALL_FRICTION_DIVISOR),
        "°",
        Text("壁面摩擦角", "Wall friction angle"),
        source,
    )
    K = cos(phi) ** 2 / (cos(delta) * (1 - sqrt(sin(phi - delta) * sin(phi) / cos(delta))) ** 2)
    meaning = Text("受働土圧係数", "Passive pressure coefficient")
    return define("K_EP", K if layer.phi_deg else 1, "", meaning, source)


def passive_pressure(std: Standard, layer: Layer, stress: Quantity) -> Quantity:
    K = K_EP(std, layer)
    meaning = Text("受働土圧強度", "Passive pressure")
    return define("p_U", K * stress + 2 * layer.q.c_kPa * sqrt(K), "kN/m²", meaning, K.source)
