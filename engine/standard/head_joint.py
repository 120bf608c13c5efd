"""The joint of a pile's head with the footing, by method B. Units N and mm; forces come in kN."""

import math

from engine.sheet.expression import PI, Quantity, define, given, kN_to_N, least
from engine.sheet.source import UNSOURCED
from engine.standard.bars import BarSize
from engine.standard.conditions import Condition
from engine.standard.edition import Standard
from engine.standard.entry import Value
from engine.standard.footing import PILE_EMBEDMENT, TAU_A3
from engine.standard.materials import (
    CONCRETE_BENDING_DIVISOR,
    Allowable,
    BarGrade,
    by_strength,
    increased,
    stress,
)
from resources.translations import Text


def _value(key: str, symbol: str, unit: str, meaning: Text, low: float, high: float) -> Value:
    return Value(f"head_joint.{key}", symbol, unit, meaning, (low, high))


BEARING_SHARE = _value(
    "bearing_share",
    "n_ba",
    "",
    Text("許容支圧応力度と σck の比", "Allowable bearing stress over σck"),
    0.1,
    1,
)
VIRTUAL_MARGIN = _value(
    "virtual_margin",
    "ΔD",
    "mm",
    Text("仮想鉄筋コンクリート断面の直径と杭径の差", "Virtual diameter less the pile's"),
    0,
    1000,
)
_WIDEST = Text("仮想鉄筋コンクリート断面の直径の上限", "Largest virtual diameter")
WIDEST_SHARE = _value(
    "widest.share", "n_o", "", Text("杭径に乗じる係数", "factor on D").about(_WIDEST), 0, 1
)
WIDEST_BASE = _value(
    "widest.base", "ΔD_0", "mm", Text("定数項", "constant term").about(_WIDEST), 0, 1000
)
WIDEST_MARGIN = _value(
    "widest.margin",
    "ΔD_max",
    "mm",
    Text("杭径に加える最大の長さ", "most that is added to D").about(_WIDEST),
    0,
    2000,
)
_COMPRESSION = Text("鉄筋の許容圧縮応力度", "Allowable compression of bars")
BAR_COMPRESSION = {
    grade: stress(f"bar.compression.{grade}", "σ′_sa0", _COMPRESSION.aside(grade))
    for grade in BarGrade
}
_ANCHORED = Text("定着長に用いる鉄筋の応力度", "Bar stress to be anchored")
ANCHORED_STRESS = {
    grade: stress(f"head_joint.anchored_stress.{grade}", "σ_sb", _ANCHORED.aside(grade))
    for grade in BarGrade
}
BOND = by_strength("head_joint.bond", "τ_oa", Text("許容付着応力度", "Allowable bond stress"))
EXTRA_DIAMETERS = _value(
    "extra_diameters",
    "n_d",
    "",
    Text("定着長に加える鉄筋径の倍数", "Bar diameters added to the anchorage"),
    0,
    50,
)
WELD_THROATS = _value(
    "weld_throats",
    "n_w",
    "",
    Text("両側のすみ肉溶接ののど厚の和と脚長の比", "Throats of both fillets over the leg"),
    0.5,
    1.5,
)


def vertical_bearing(std: Standard, PN: Quantity, D: Quantity) -> Quantity:
    meaning = Text("垂直支圧応力度", "Vertical bearing stress")
    return define(
        "σ_cv", kN_to_N(PN) / (PI * D**2 / 4), "N/mm²", meaning, std.source(BEARING_SHARE)
    )


def vertical_punching(std: Standard, PN: Quantity, D: Quantity, thickness: Quantity) -> Quantity:
    depth = Text("垂直方向の押抜きせん断に抵抗する厚さ", "Depth of concrete above the pile")
    h = define("h_v", thickness - std[PILE_EMBEDMENT], "mm", depth)
    meaning = Text("垂直方向の押抜きせん断応力度", "Vertical punching stress")
    return define("τ_v", kN_to_N(PN) / (PI * (D + h) * h), "N/mm²", meaning, std.source(TAU_A3))


def horizontal_bearing(std: Standard, PH: Quantity, D: Quantity) -> Quantity:
    meaning = Text("水平支圧応力度", "Horizontal bearing stress")
    pressure = kN_to_N(PH) / (D * std[PILE_EMBEDMENT])
    return define("σ_ch", pressure, "N/mm²", meaning, std.source(BEARING_SHARE))


def horizontal_punching(std: Standard, PH: Quantity, D: Quantity, edge: Quantity) -> Quantity:
    """`edge` runs from the outer pile's centre."""
    beside = Text("杭の側面からフーチング縁端までの距離", "Concrete between the pile and the edge")
    h = define("h′", edge - D / 2, "mm", beside, UNSOURCED)
    meaning = Text("水平方向の押抜きせん断応力度", "Horizontal punching stress")
    area = h * (2 * std[PILE_EMBEDMENT] + D + 2 * h)
    return define("τ_h", kN_to_N(PH) / area, "N/mm²", meaning, std.source(BEARING_SHARE))


def bearing_allowable(std: Standard, condition: Condition, fc: Quantity) -> Allowable:
    meaning = Text("許容支圧応力度", "Allowable bearing stress")
    return Allowable(increased(std, condition, "σ_ba", std.constant(BEARING_SHARE) * fc, meaning))


def punching_allowable(std: Standard, fc: Quantity) -> Allowable:
    """No condition increases it."""
    return Allowable(std.read(TAU_A3, fc), std.beyond(TAU_A3, fc.value, above=False))


def virtual_concrete_allowable(std: Standard, condition: Condition, fc: Quantity) -> Quantity:
    meaning = Text(
        "フーチングコンクリートの許容曲げ圧縮応力度", "Allowable bending compression of the footing"
    )
    return increased(std, condition, "σ_coa", fc / std.constant(CONCRETE_BENDING_DIVISOR), meaning)


def bar_compression_allowable(std: Standard, condition: Condition, grade: BarGrade) -> Quantity:
    return increased(std, condition, "σ′_sa", std[BAR_COMPRESSION[grade]], _COMPRESSION)


VIRTUAL_DIAMETER = Text("仮想鉄筋コンクリート断面の直径", "Virtual diameter")


def virtual_diameter(std: Standard, D: Quantity) -> Quantity:
    diameter = D + std.constant(VIRTUAL_MARGIN)
    return define("D_o", diameter, "mm", VIRTUAL_DIAMETER, std.source(VIRTUAL_MARGIN))


def widest_virtual_diameter(std: Standard, D: Quantity) -> Quantity:
    margin = std.constant(WIDEST_SHARE) * D + std.constant(WIDEST_BASE)
    widest = D + least(margin, std.constant(WIDEST_MARGIN))
    return define("D_omax", widest, "mm", _WIDEST, std.source(WIDEST_SHARE))


def bar_area(size: BarSize, symbol: str = "A_st") -> Quantity:
    return given(
        symbol, size.area_mm2, "mm²", Text("鉄筋1本の断面積", "Area of one bar").aside(size)
    )


def bond_length(std: Standard, grade: BarGrade, size: BarSize, fc: Quantity) -> Quantity:
    perimeter = round(2 * math.sqrt(math.pi * size.area_mm2))
    u = given("u_b", perimeter, "mm", Text("鉄筋の周長", "Perimeter of the bar").aside(size))
    length = std[ANCHORED_STRESS[grade]] * bar_area(size) / (std.read(BOND, fc) * u)
    meaning = Text("付着から定まる定着長", "Length that the bond needs")
    return define("L_o", length, "mm", meaning, std.source(BOND))


def anchorage_length(std: Standard, size: BarSize, bond: Quantity) -> Quantity:
    d = given("d_b", size.nominal_mm, "mm", Text("鉄筋の呼び径", "Nominal size of the bar"))
    length = bond + std.constant(EXTRA_DIAMETERS) * d
    meaning = Text("必要定着長", "Anchorage needed")
    return define("L_req", length, "mm", meaning, std.source(EXTRA_DIAMETERS))


def weld_length(
    std: Standard, grade: BarGrade, size: BarSize, allowable: Quantity, leg: Quantity
) -> Quantity:
    force = std[ANCHORED_STRESS[grade]] * bar_area(size, "A_st1")
    length = force / (std.constant(WELD_THROATS) * allowable * leg)
    meaning = Text("必要溶接長", "Weld length needed")
    return define("L_sreq", length, "mm", meaning, std.source(WELD_THROATS))
