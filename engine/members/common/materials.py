"""Material inputs that several members share."""

from dataclasses import replace
from typing import Annotated

from engine.inputs.spec import CALCULATED, GradeChoice, Number, When
from engine.standard.materials import BarGrade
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
FLEXURAL_TENSILE = Number(
    Text("コンクリートの曲げ引張強度", "Flexural tensile strength"),
    "σ_bt",
    "N/mm²",
    0,
    20,
    empty=CALCULATED,
)
FlexuralTensile = Annotated[float | None, FLEXURAL_TENSILE]


_FROM_GRADE = Text("材料の種類から", "from the grade")


def grade_choice(label: Text, sets: str, only: tuple[When, ...] = ()) -> GradeChoice:
    """Left empty, it is the grade that has the strength entered, if there is one."""
    return GradeChoice(label, sets=sets, empty=Text("強度から判定", "by the strength"), only=only)


def graded(strength: Number) -> Number:
    return replace(strength, empty=_FROM_GRADE)


BarGradeChoice = Annotated[BarGrade | None, grade_choice(Text("鉄筋の種類", "Bar grade"), "fy_MPa")]
GradedBarYield = Annotated[float, graded(REBAR_YIELD)]
