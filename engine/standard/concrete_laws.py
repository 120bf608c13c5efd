"""Constants of concrete (PWRI 494 §2.4, §2.5). Units N, mm."""

from dataclasses import dataclass

from engine.base.numerals import figure
from engine.inputs.errors import refusal
from engine.mechanics.materials.laws import (
    STEEL_MODULUS,
    Concrete,
    ConfinedConcrete,
    UnconfinedConcrete,
)
from engine.sheet.expression import Quantity, define, given, ratio
from engine.sheet.record import Section
from engine.sheet.source import DESIGNER, PWRI_494, Mark, Source
from resources.translations import Text

SECTION_METHOD = Source(Mark.CHECKED, PWRI_494, "2.4, 2.5")
Es = given("E_s", STEEL_MODULUS, "N/mm²", Text("鋼材のヤング係数", "Steel modulus"))


def flexural_tensile_strength(fc: Quantity, entered: float | None) -> Quantity:
    meaning = Text("コンクリートの曲げ引張強度", "Flexural tensile strength")
    if entered is not None:
        return given("σ_bt", entered, "N/mm²", meaning)
    return define("σ_bt", 0.23 * fc ** ratio(2, 3), "N/mm²", meaning, SECTION_METHOD)


@dataclass(frozen=True)
class ConcreteModel:
    """A law, with the working for its constants where it is confined."""

    law: Concrete
    constants: tuple[Quantity, ...] = ()

    def record(self, section: Section) -> None:
        if self.constants:
            section.work(
                Text(
                    "コンクリートは横拘束を考慮する。応力度はひずみ εcc まで次数 n の曲線で増加し，"
                    "以後は勾配 Edes で終局ひずみ εcu まで低下する。",
                    "The concrete is confined. Its stress rises on a curve of order n to the strain"
                    " εcc, then falls at the slope Edes to the ultimate strain εcu.",
                ),
                *self.constants,
            )
        else:
            section.say(
                Text(
                    "コンクリートは横拘束を考慮しない。応力度はひずみ 0.002 で 0.85σck に達する"
                    "放物線とし，終局ひずみ 0.0025 まで一定とする。",
                    "The concrete is unconfined. Its stress follows a parabola to 0.85 σck at a "
                    "strain of 0.002, and stays there to the ultimate strain of 0.0025.",
                ),
                SECTION_METHOD,
            )


def concrete_model(
    fc: Quantity,
    Ec: Quantity,
    q: Quantity | None,
    shape_factors: tuple[Quantity, Quantity] | None = None,
) -> ConcreteModel:
    """Confined by the stress q = ρs σy, if there is any. A circle needs no `shape_factors`."""
    if q is None or q.value == 0:
        return ConcreteModel(UnconfinedConcrete(fc.value))
    aq, bq = (shape_factors[0] * q, shape_factors[1] * q) if shape_factors else (q, q)
    source, shaped = SECTION_METHOD, DESIGNER if shape_factors else SECTION_METHOD
    fcc = define("σ_cc", fc + 3.8 * aq, "N/mm²", Text("最大圧縮応力度", "Peak stress"), shaped)
    ecc = define(
        "ε_cc",
        0.002 + 0.033 * bq / fc,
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
    Edes = define("E_des", 11.2 * fc**2 / q, "N/mm²", Text("下降勾配", "Falling slope"), source)
    ecu = define("ε_cu", ecc + 0.2 * fcc / Edes, "", Text("終局ひずみ", "Ultimate strain"), source)
    n = define(
        "n", Ec * ecc / (Ec * ecc - fcc), "", Text("曲線の次数", "Order of the curve"), source
    )
    law = ConfinedConcrete(Ec.value, ecc.value, n.value, Edes.value, ecu.value)
    return ConcreteModel(law, (fcc, ecc, Edes, ecu, n))
