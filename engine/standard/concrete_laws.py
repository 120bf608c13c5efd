"""The constants of the stress-strain laws of concrete. Units N, mm."""

from engine.base.numerals import figure
from engine.inputs.errors import refusal
from engine.mechanics.materials.concrete import ConcreteModel
from engine.mechanics.materials.laws import (
    ConfinedConcrete,
    UnconfinedConcrete,
)
from engine.sheet.expression import Quantity, define, given, ratio
from engine.standard.edition import Standard
from engine.standard.entry import Value
from resources.translations import Text


def _constant(
    key: str, symbol: str, meaning: Text, limits: tuple[float, float] | None = None
) -> Value:
    return Value(f"concrete.{key}", symbol, "", meaning, limits)


_CONFINED = Text("横拘束コンクリート", "Confined concrete")
TENSILE_FACTOR = _constant(
    "tensile_factor", "c_bt", Text("曲げ引張強度の係数", "Factor in the flexural tensile strength")
)
PEAK_SHARE = _constant(
    "peak_share", "k_1", Text("最大圧縮応力度と σck の比", "Peak stress over σck"), (0.5, 1)
)
PEAK_STRAIN = _constant(
    "peak_strain",
    "ε_0",
    Text("最大応力度に達するひずみ", "Strain at the peak stress"),
    (0.001, 0.0025),
)
ULTIMATE_STRAIN = _constant(
    "ultimate_strain",
    "ε_cu",
    Text("M-φ関係での終局ひずみ（横拘束なし）", "Ultimate strain in an M-φ curve, unconfined"),
    (0.0025, 0.005),
)
CONFINED_STRESS = _constant(
    "confined_stress",
    "c_σ",
    Text("応力度の増分の係数", "factor on the gain in stress").about(_CONFINED),
)
CONFINED_STRAIN = _constant(
    "confined_strain",
    "c_ε",
    Text("ひずみの増分の係数", "factor on the gain in strain").about(_CONFINED),
)
CONFINED_DESCENT = _constant(
    "confined_descent",
    "c_E",
    Text("下降勾配の係数", "factor in the falling slope").about(_CONFINED),
)
CONFINED_DROP = _constant(
    "confined_drop",
    "c_u",
    Text("終局時の応力度の低下率", "share of the stress lost at the ultimate").about(_CONFINED),
    (0.01, 0.5),
)
RECTANGLE_STRESS = _constant(
    "rectangle_stress",
    "a",
    Text("矩形の断面補正係数（応力度）", "Rectangle factor on stress"),
    (0, 1),
)
RECTANGLE_STRAIN = _constant(
    "rectangle_strain",
    "b",
    Text("矩形の断面補正係数（ひずみ）", "Rectangle factor on strain"),
    (0, 1),
)


def flexural_tensile_strength(
    std: Standard, fc: Quantity, entered: float | None = None
) -> Quantity:
    meaning = Text("コンクリートの曲げ引張強度", "Flexural tensile strength")
    if entered is not None:
        return given("σ_bt", entered, "N/mm²", meaning)
    strength = std.constant(TENSILE_FACTOR) * fc ** ratio(2, 3)
    return define("σ_bt", strength, "N/mm²", meaning, std.source(TENSILE_FACTOR))


def concrete_model(
    std: Standard,
    fc: Quantity,
    Ec: Quantity,
    q: Quantity | None,
    shape_factors: tuple[Quantity, Quantity] | None = None,
) -> ConcreteModel:
    """Confined by the stress q = ρs σy, if there is any. A circle needs no `shape_factors`."""
    if q is None or q.value == 0:
        constants = (std.value(entry) for entry in (PEAK_SHARE, PEAK_STRAIN, ULTIMATE_STRAIN))
        return ConcreteModel(UnconfinedConcrete(fc.value, *constants))
    aq, bq = (shape_factors[0] * q, shape_factors[1] * q) if shape_factors else (q, q)
    source = std.source(CONFINED_STRESS)
    shaped = std.source(RECTANGLE_STRESS) if shape_factors else source
    fcc = define(
        "σ_cc",
        fc + std.constant(CONFINED_STRESS) * aq,
        "N/mm²",
        Text("最大圧縮応力度", "Peak stress"),
        shaped,
    )
    ecc = define(
        "ε_cc",
        std.constant(PEAK_STRAIN) + std.constant(CONFINED_STRAIN) * bq / fc,
        "",
        Text("最大応力時のひずみ", "Strain at the peak"),
        shaped,
    )
    if Ec.value * ecc.value <= fcc.value:
        cause = Text(
            "横拘束コンクリートの曲線には Ec > σcc/εcc = {least} N/mm² が必要です。"
            "ヤング係数を見直すか，横拘束を考慮しない設定にしてください。",
            "The law of confined concrete needs Ec > σcc/εcc = {least} N/mm². "
            "Check the modulus, or do not count confinement.",
        )
        raise refusal(cause.format(least=figure(fcc.value / ecc.value)), "Ec_MPa")
    Edes = define(
        "E_des",
        std.constant(CONFINED_DESCENT) * fc**2 / q,
        "N/mm²",
        Text("下降勾配", "Falling slope"),
        source,
    )
    ecu = define(
        "ε_cu",
        ecc + std.constant(CONFINED_DROP) * fcc / Edes,
        "",
        Text("終局ひずみ", "Ultimate strain"),
        source,
    )
    n = define(
        "n_c", Ec * ecc / (Ec * ecc - fcc), "", Text("曲線の次数", "Order of the curve"), source
    )
    law = ConfinedConcrete(Ec.value, ecc.value, n.value, Edes.value, ecu.value)
    return ConcreteModel(law, (fcc, ecc, Edes, ecu, n))
