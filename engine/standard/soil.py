"""Moduli and passive pressure of a layer."""

from functools import lru_cache

from engine.mechanics.soil.model import Layer, ModulusTest, Situation
from engine.sheet.expression import Expr, Quantity, cos, define, given, ratio, sin, sqrt
from engine.sheet.source import JRA, PWRI_494, Mark, Source
from resources.translations import Text

MODULUS_SOURCE = Source(Mark.SECOND_HAND, JRA)
PASSIVE_SOURCE = Source(Mark.CHECKED, PWRI_494, Text("表5.2.1", "table 5.2.1"))
DEFORMATION_MODULUS = Text("変形係数", "Deformation modulus")
LATERAL_MODULUS = Text("水平方向地盤反力係数", "Lateral subgrade modulus")
LATERAL_LIMIT = Text("水平地盤反力度の上限値", "Limit of the lateral reaction")
FRICTION_LIMIT = Text("最大周面摩擦力度", "Friction limit")


@lru_cache(maxsize=256)
def alpha_E0(layer: Layer, situation: Situation) -> Quantity:
    measured = layer.E0_kPa is not None
    E0 = (
        layer.q.E0_kPa
        if measured
        else define("E_0", 2800 * layer.q.N, "kN/m²", DEFORMATION_MODULUS, MODULUS_SOURCE)
    )
    factor = 4 if measured and layer.E0_test is ModulusTest.BOREHOLE else 1
    meaning = Text("地盤反力係数の推定に用いる係数", "Factor for the test and the situation")
    alpha = given(
        "α",
        factor * (2 if situation is Situation.SEISMIC else 1),
        "",
        meaning.aside(situation.label),
    )
    scaled = DEFORMATION_MODULUS.aside(situation.label)
    return define("αE_0", alpha * E0, "kN/m²", scaled, MODULUS_SOURCE)


def subgrade_modulus(modulus: Quantity, width: Expr) -> Expr:
    """k(w), in kN/m³, for a loaded width in m."""
    return modulus / 0.3 * (width / 0.3) ** ratio(-3, 4)


def overwritten_modulus(normal: Quantity, situation: Situation) -> Quantity:
    if situation is Situation.NORMAL:
        return normal
    entered = given("k_H0", normal.value, normal.unit, normal.meaning)
    return define("k_H", 2 * entered, "kN/m³", LATERAL_MODULUS)


@lru_cache(maxsize=256)
def K_EP(layer: Layer) -> Quantity:
    phi = layer.q.phi_deg
    delta = define("δ", -phi / 6, "°", Text("壁面摩擦角", "Wall friction angle"), PASSIVE_SOURCE)
    K = cos(phi) ** 2 / (cos(delta) * (1 - sqrt(sin(phi - delta) * sin(phi) / cos(delta))) ** 2)
    meaning = Text("受働土圧係数", "Passive pressure coefficient")
    return define("K_EP", K if layer.phi_deg else 1, "", meaning, PASSIVE_SOURCE)


def passive_pressure(layer: Layer, stress: Quantity) -> Quantity:
    K = K_EP(layer)
    meaning = Text("受働土圧強度", "Passive pressure")
    return define("p_U", K * stress + 2 * layer.q.c_kPa * sqrt(K), "kN/m²", meaning, PASSIVE_SOURCE)
