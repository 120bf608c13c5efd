"""Materials by grade, and the allowable stresses that follow for each condition. Units N/mm²."""

from dataclasses import dataclass

from engine.inputs.spec import Grade
from engine.sheet.check import overstated
from engine.sheet.expression import Expr, Quantity, define, given
from engine.standard.conditions import INCREASE, Condition, increase
from engine.standard.edition import Standard
from engine.standard.entry import Lookup, Value, safety_factor
from resources.translations import Text


class BarGrade(Grade):
    SD345 = "SD345", 345
    SD390 = "SD390", 390
    SD490 = "SD490", 490


class TubeGrade(Grade):
    SKK400 = "SKK400", 235
    SKK490 = "SKK490", 315


class UnderwaterMix(Grade):
    """Concrete placed under water, by the strength that it is ordered at."""

    MIX_30 = "underwater-30", 24, Text("水中コンクリート 呼び強度30", "Under water, mix 30")
    MIX_36 = "underwater-36", 27, Text("水中コンクリート 呼び強度36", "Under water, mix 36")
    MIX_40 = "underwater-40", 30, Text("水中コンクリート 呼び強度40", "Under water, mix 40")


def stress(key: str, symbol: str, meaning: Text) -> Value:
    return Value(key, symbol, "N/mm²", meaning)


def by_strength(key: str, symbol: str, meaning: Text) -> Lookup:
    return Lookup(key, symbol, "N/mm²", meaning, of="σck")


_BAR = Text("鉄筋の許容引張応力度", "Allowable tension of bars")
_BENDING = Text("許容曲げ圧縮応力度", "Allowable bending compression")
_AXIAL = Text("許容軸圧縮応力度", "Allowable axial compression")
_TUBE, _TUBE_SHEAR = (
    Text("鋼管の許容応力度", "Allowable stress of the tube"),
    Text("鋼管の許容せん断応力度", "Allowable shear of the tube"),
)
UNDERWATER, PRECAST = Text("水中コンクリート", "placed under water"), Text("既製杭", "precast pile")
_SEISMIC_BASE = Text("地震時の基本値，", "seismic base, ")

BAR_TENSION = stress("bar.tension", "σ_sa0", _BAR.aside(Text("一般の部材", "in general")))
BAR_TENSION_WET = stress(
    "bar.tension_wet", "σ_sa0", _BAR.aside(Text("水中・地下水位以下", "under water"))
)
BAR_TENSION_SEISMIC = {
    grade: stress(f"bar.tension_seismic.{grade}", "σ_sa0", _BAR.aside(_SEISMIC_BASE + grade))
    for grade in BarGrade
}
HOOP_TENSION_SEISMIC = stress(
    "bar.hoop_seismic", "σ_sa0", _BAR.aside(_SEISMIC_BASE + Text("せん断補強鉄筋", "shear steel"))
)
TUBE_STRESS = {g: stress(f"tube.stress.{g}", "σ_pa0", _TUBE.aside(g)) for g in TubeGrade}
TUBE_SHEAR = {g: stress(f"tube.shear.{g}", "τ_sa0", _TUBE_SHEAR.aside(g)) for g in TubeGrade}
TUBE_THICKEST = Value(
    "tube.thickest",
    "t",
    "mm",
    Text("鋼管の許容応力度を適用できる板厚", "Thickest wall that the tube's allowables hold for"),
)
CONCRETE_BENDING_DIVISOR = safety_factor(
    "concrete.bending_divisor",
    "n_c",
    Text("σck と許容曲げ圧縮応力度の比", "σck over the allowable bending compression"),
)
UNDERWATER_BENDING = by_strength("underwater.bending", "σ_ca0", _BENDING.aside(UNDERWATER))
UNDERWATER_AXIAL = by_strength("underwater.axial", "σ_na0", _AXIAL.aside(UNDERWATER))
PRECAST_STRENGTH = stress(
    "precast.strength",
    "σ_ck0",
    Text("既製杭の許容応力度が前提とする σck", "σck that a precast pile's allowables assume"),
)
PRECAST_BENDING = stress("precast.bending", "σ_ca0", _BENDING.aside(PRECAST))
PRECAST_AXIAL = stress("precast.axial", "σ_na0", _AXIAL.aside(PRECAST))
_TENSION = Text("PHC杭の地震時の許容曲げ引張応力度", "Seismic allowable tension of a PHC pile")
_FROM = Text("その許容値に必要な有効プレストレス", "Prestress that this allowable needs")
# Each step is the least prestress and the tension that it allows, from the lower step up.
PHC_TENSION_STEPS = tuple(
    (
        stress(f"phc.prestress_{step}", "σ_ce0", _FROM.about(_TENSION.aside(name))),
        stress(f"phc.tension_{step}", "σ_ta0", _TENSION.aside(name)),
    )
    for step, name in (("low", Text("下位", "lower")), ("high", Text("上位", "higher")))
)
MODULAR_RATIO = Value(
    "concrete.modular_ratio",
    "n",
    "",
    Text("鉄筋コンクリートのヤング係数比", "Modular ratio of reinforced concrete"),
    (3, 30),
)
SC_MODULAR_RATIO = Value(
    "precast.sc_modular_ratio",
    "n",
    "",
    Text("SC杭のヤング係数比", "Modular ratio of an SC pile"),
    (3, 30),
)
CONCRETE_WEIGHT = Value(
    "concrete.unit_weight",
    "γ_c",
    "kN/m³",
    Text("鉄筋コンクリートの単位重量", "Unit weight of the concrete"),
    (10, 30),
)
STEEL_WEIGHT = Value(
    "steel.unit_weight", "γ_s", "kN/m³", Text("鋼材の単位重量", "Unit weight of steel")
)


@dataclass(frozen=True)
class Allowable:
    """`remarks` flag the check, where an entered value is above the standard's."""

    limit: Quantity
    remarks: tuple[Text, ...] = ()


def increased(
    std: Standard, condition: Condition, symbol: str, base: Expr, meaning: Text
) -> Quantity:
    source = std.source(INCREASE[condition]) if condition in INCREASE else None
    return define(symbol, increase(std, condition) * base, "N/mm²", meaning, source)


def allowable(
    std: Standard,
    condition: Condition,
    symbol: str,
    meaning: Text,
    base: Expr | None,
    entered: float | None,
) -> Allowable:
    """From the standard's `base` value for the normal condition, or from one `entered` for it."""
    if entered is None:
        assert base is not None
        return Allowable(increased(std, condition, symbol, base, meaning))
    own = given(
        f"{symbol}0", entered, "N/mm²", meaning.aside(Text("常時，入力値", "normal, as entered"))
    )
    remarks = overstated(meaning, entered, base.value, "N/mm²") if base else ()
    return Allowable(increased(std, condition, symbol, own, meaning), remarks)


def bar_allowable(
    std: Standard,
    condition: Condition,
    grade: BarGrade | None,
    *,
    wet: bool,
    entered: float | None = None,
) -> Allowable:
    """In tension. Bars of no known grade need an `entered` value.

    That value is for the normal condition. It lowers a grade's seismic one only where it is
    itself lower than the standard would have it.
    """
    base = None
    if grade and condition.seismic and (entered or 0) >= std.value(BAR_TENSION_WET):
        entered = None
    if grade:
        lasting = BAR_TENSION_WET if wet else BAR_TENSION
        base = std[BAR_TENSION_SEISMIC[grade] if condition.seismic else lasting]
    return allowable(std, condition, "σ_sa", _BAR, base, entered)


def hoop_allowable(std: Standard, condition: Condition, *, wet: bool) -> Quantity:
    """For shear steel of SD345 or stronger."""
    lasting = BAR_TENSION_WET if wet else BAR_TENSION
    base = std[HOOP_TENSION_SEISMIC if condition.seismic else lasting]
    meaning = Text("せん断補強鉄筋の許容応力度", "Allowable stress of the shear steel")
    return increased(std, condition, "σ_wa", base, meaning)


def tube_allowable(
    std: Standard, condition: Condition, grade: TubeGrade | None, entered: float | None = None
) -> Allowable:
    return allowable(
        std, condition, "σ_pa", _TUBE, std[TUBE_STRESS[grade]] if grade else None, entered
    )


def bending_allowable(
    std: Standard, condition: Condition, base: Expr | None, entered: float | None = None
) -> Allowable:
    return allowable(std, condition, "σ_ca", _BENDING, base, entered)


def axial_allowable(std: Standard, condition: Condition, base: Expr) -> Allowable:
    return allowable(std, condition, "σ_na", _AXIAL, base, None)


def concrete_allowable(std: Standard, condition: Condition, fc: Quantity) -> Allowable:
    """In bending, of concrete that is placed in air."""
    return bending_allowable(std, condition, fc / std.constant(CONCRETE_BENDING_DIVISOR))


def phc_allowable_tension(std: Standard, condition: Condition, prestress: float) -> Quantity:
    """Only an earthquake may put a PHC pile into tension."""
    steps = PHC_TENSION_STEPS if condition.seismic else ()
    reached = [tension for needed, tension in steps if prestress >= std.value(needed)]
    if reached:
        return std[reached[-1]]
    return given("σ_ta", 0, "N/mm²", Text("許容曲げ引張応力度", "Allowable bending tension"))
