"""Material inputs that several members share."""

from typing import Annotated

from engine.inputs.spec import CALCULATED, Number
from resources.translations import Text

CONCRETE_STRENGTH = Text("コンクリートの設計基準強度", "Concrete strength")
CONCRETE = Text("コンクリート", "Concrete")
SHAPE = Text("形状寸法", "Dimensions")

ConcreteStrength = Annotated[float, Number(CONCRETE_STRENGTH, "σ_ck", "N/mm²", 10, 200)]
CONCRETE_MODULUS = Number(
    Text("コンクリートのヤング係数", "Concrete modulus"), "E_c", "N/mm²", 10_000, 60_000
)
REBAR_YIELD = Number(Text("鉄筋の降伏点", "Bar yield stress"), "σ_sy", "N/mm²", 200, 800)
RebarYield = Annotated[float, REBAR_YIELD]
FlexuralTensile = Annotated[
    float | None,
    Number(
        Text("コンクリートの曲げ引張強度", "Flexural tensile strength"),
        "σ_bt",
        "N/mm²",
        0,
        20,
        empty=CALCULATED,
    ),
]
