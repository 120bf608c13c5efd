"""Liquefaction: which soil is judged, FL, PL and the reduction DE. Units kN, m; grains in mm."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import assert_never

from engine.base.option import Option
from engine.mechanics.motion.model import GroundClass
from engine.mechanics.soil.model import LiquefactionFormulas, Zone
from engine.sheet.expression import Constant, Expr, Quantity, define, ln, sqrt
from engine.standard.edition import Standard
from engine.standard.entry import Value
from resources.translations import Text


class Quake(Option):
    LEVEL_1 = "level1", Text("レベル1", "Level 1")
    TYPE_I = "I", Text("タイプI", "Type I")
    TYPE_II = "II", Text("タイプII", "Type II")

    def marking(self, symbol: str) -> str:
        """`symbol` with this motion in its subscript."""
        mark = "Lv1" if self is Quake.LEVEL_1 else self.value
        return f"{symbol},{mark}" if "_" in symbol else f"{symbol}_{mark}"


def _entry(
    key: str, symbol: str, unit: str, meaning: Text, limits: tuple[float, float] | None = None
) -> Value:
    return Value(f"liquefaction.{key}", symbol, unit, meaning, limits)


def _judged(
    key: str, symbol: str, unit: str, ja: str, en: str, limits: tuple[float, float] | None = None
) -> Value:
    meaning = Text(f"液状化を判定する{ja}の上限", f"Greatest {en} that is judged for liquefaction")
    return _entry(f"judged_{key}", symbol, unit, meaning, limits)


def _term(key: str, formula: str, letter: str, limits: tuple[float, float] | None = None) -> Value:
    meaning = Text(
        f"液状化の判定式 {formula} の {letter}", f"{letter} in {formula}, for liquefaction"
    )
    return _entry(key, letter, "", meaning, limits)


def _from(key: str, symbol: str, unit: str, formula: str) -> Value:
    name = symbol.replace("_", "")
    meaning = Text(f"{formula} を用いる {name} の下限", f"{name} from which {formula} holds")
    return _entry(key, symbol, unit, meaning)


JUDGED_WATER = _judged("water_depth", "z_w", "m", "地下水位の深さ", "water table depth")
JUDGED_DEPTH = _judged("depth", "z", "m", "深さ", "depth", (10, 30))
JUDGED_FINES = _judged("fines", "FC", "%", "細粒分含有率", "fines content", (10, 100))
JUDGED_PLASTICITY = _judged("plasticity", "I_p", "", "塑性指数", "plasticity index")
JUDGED_D50 = _judged("D50", "D_50", "mm", "平均粒径", "D50", (2, 20))
JUDGED_D10 = _judged("D10", "D_10", "mm", "10%粒径", "D10")
SOFT_DEPTH = _entry(
    "soft_depth",
    "z",
    "m",
    Text("ごく軟弱な土層とみなす深さ", "Depth to which clay may be very soft"),
)
SOFT_STRENGTH = _entry(
    "soft_strength",
    "q_u",
    "kN/m²",
    Text("ごく軟弱な土層の一軸圧縮強度の上限", "Greatest qu of very soft clay"),
)

DEPTH_SLOPE = _term("rd_slope", "rd = 1 − a z", "a", (0.001, 0.03))
N1_FACTOR = _term("N1_factor", "N1 = a N/(σ′v + b)", "a")
N1_STRESS = _term("N1_stress", "N1 = a N/(σ′v + b)", "b")

FINES_FROM = _entry(
    "fines_from", "FC", "%", Text("N値を補正する細粒分含有率の下限", "FC from which N is corrected")
)
C1_OFFSET = _term("c1_offset", "c1 = (FC + a)/b", "a")
C1_DIVISOR = _term("c1_divisor", "c1 = (FC + a)/b", "b")
C1_UPPER_FROM = _from("c1_upper_from", "FC", "%", "c1 = FC/a − 1")
C1_UPPER_DIVISOR = _term("c1_upper_divisor", "c1 = FC/a − 1", "a")
C2_DIVISOR = _term("c2_divisor", "c2 = (FC − FC0)/a", "a")

CFC_OFFSET = _term("cFC_offset", "cFC = (FC + a)/b", "a")
CFC_DIVISOR = _term("cFC_divisor", "cFC = (FC + a)/b", "b")
CFC_UPPER_FROM = _from("cFC_upper_from", "FC", "%", "cFC = (FC − a)/b")
CFC_UPPER_OFFSET = _term("cFC_upper_offset", "cFC = (FC − a)/b", "a")
CFC_UPPER_DIVISOR = _term("cFC_upper_divisor", "cFC = (FC − a)/b", "b")
NA_SHIFT = _term("Na_shift", "Na = cFC (N1 + a) − a", "a")

GRAVEL_FROM = _entry(
    "gravel_from",
    "D_50",
    "mm",
    Text("れき質土とする平均粒径の下限", "D50 from which soil is gravel"),
)
GRAVEL_SLOPE = _term("gravel_slope", "Na = (1 − a log10(D50/b)) N1", "a", (0.1, 0.5))

RL_FACTOR = _term("RL_factor", "RL = a √(Na/b)", "a")
RL_DIVISOR = _term("RL_divisor", "RL = a √(Na/b)", "b")
DENSE_FROM = _term("dense_from", "a (Na − b)^c", "b")
DENSE_FACTOR = _term("dense_factor", "a (Na − b)^c", "a")
DENSE_EXPONENT = _term("dense_exponent", "a (Na − b)^c", "c", (1, 6))
LOOSE_SLOPE = _term("loose_slope", "RL ∝ √(a Na + b)", "a")
LOOSE_OFFSET = _term("loose_offset", "RL ∝ √(a Na + b)", "b")

_CW = Text("地震動特性による補正係数", "Factor for the kind of motion")
CW_FROM = _from("cw_from", "R_L", "", "cw = a RL + b")
CW_TO = _from("cw_to", "R_L", "", "cw = cw,max")
CW_SLOPE = _term("cw_slope", "cw = a RL + b", "a")
CW_OFFSET = _term("cw_offset", "cw = a RL + b", "b")
CW_MOST = _entry("cw_most", "c_w,max", "", _CW.aside(Text("上限", "greatest")))

_STANDARD_COEFFICIENT = Text(
    "地盤面の設計水平震度の標準値", "Standard seismic coefficient at the surface"
)
STANDARD_COEFFICIENT = {
    (quake, ground): _entry(
        f"khgL0.{quake}.{ground}",
        "k_hgL0",
        "",
        _STANDARD_COEFFICIENT.aside(quake.label + Text("，", ", ") + ground.label),
    )
    for quake in Quake
    for ground in GroundClass
}
ZONE_FACTOR = {
    (quake, zone): _entry(
        f"cz.{quake}.{zone}",
        "c_z",
        "",
        Text("地域別補正係数", "Zone factor").aside(quake.label + Text("，", ", ") + zone.label),
    )
    for quake in Quake
    for zone in Zone
}

PL_WEIGHT = _term("PL_weight", "PL = Σ (1 − FL)(a − b z) Δz", "a")
PL_SLOPE = _term("PL_slope", "PL = Σ (1 − FL)(a − b z) Δz", "b")

REDUCTION = Text("土質定数の低減係数", "Reduction of the soil constants")
_DIVISION = Text("低減係数の表の区分", "Division of the table of DE")
DE_DEPTH = _entry("DE_depth", "z", "m", _DIVISION.aside("z"))
DE_STRENGTH = _entry("DE_strength", "R", "", _DIVISION.aside("R"))
# The upper ends of the table's rows. The soil liquefies up to the last.
DE_ROWS = tuple(
    _entry(f"DE_row{row}", "F_L", "", _DIVISION.aside(f"FL {row}"), (0.1, 2)) for row in (1, 2, 3)
)


class Column(Option):
    """Of the table of DE."""

    WEAK = "shallow_weak", Text("浅く R が小さい", "shallow, low R")
    STRONG = "shallow_strong", Text("浅く R が大きい", "shallow, high R")
    DEEP = "deep", Text("深い", "deep")


DE_TABLE = {
    column: tuple(
        _entry(
            f"DE.{column}.{row}", "D_E", "", REDUCTION.aside(column.label + f", FL {row}"), (0, 1)
        )
        for row in (1, 2, 3)
    )
    for column in Column
}


def surface_coefficient(std: Standard, quake: Quake, zone: Zone, ground: GroundClass) -> Quantity:
    standard = std[STANDARD_COEFFICIENT[quake, ground]]
    meaning = Text("地盤面の設計水平震度", "Seismic coefficient at the surface").aside(quake.label)
    khgL = std[ZONE_FACTOR[quake, zone]] * standard
    return define(quake.marking("k_hgL"), khgL, "", meaning, standard.source)


def is_gravel(std: Standard, D50: Quantity | None) -> bool:
    return D50 is not None and D50.value >= std.value(GRAVEL_FROM)


def _N_1(std: Standard, N: Quantity, effective: Quantity) -> Quantity:
    N1 = std.constant(N1_FACTOR) * N / (effective + std.constant(N1_STRESS))
    meaning = Text("有効上載圧で換算したN値", "N normalised for the overburden")
    return define("N_1", N1, "", meaning, std.source(N1_FACTOR))


_FOR_FINES = Text("細粒分含有率によるN値の補正係数", "Correction of N for the fines")


def _sand_2012(std: Standard, N1: Quantity, FC: Quantity) -> Expr:
    c, source = std.constant, std.source(C1_OFFSET)
    c1: Expr = Constant(1)
    c2: Expr = Constant(0)
    if FC.value >= std.value(FINES_FROM):
        upper = FC.value >= std.value(C1_UPPER_FROM)
        c1 = FC / c(C1_UPPER_DIVISOR) - 1 if upper else (FC + c(C1_OFFSET)) / c(C1_DIVISOR)
        c2 = (FC - c(FINES_FROM)) / c(C2_DIVISOR)
    first, second = (define(f"c_{n}", x, "", _FOR_FINES, source) for n, x in ((1, c1), (2, c2)))
    return first * N1 + second


def _sand_2017(std: Standard, N1: Quantity, FC: Quantity) -> Expr:
    c = std.constant
    cFC: Expr = Constant(1)
    if FC.value >= std.value(CFC_UPPER_FROM):
        cFC = (FC - c(CFC_UPPER_OFFSET)) / c(CFC_UPPER_DIVISOR)
    elif FC.value >= std.value(FINES_FROM):
        cFC = (FC + c(CFC_OFFSET)) / c(CFC_DIVISOR)
    factor = define("c_FC", cFC, "", _FOR_FINES, std.source(CFC_OFFSET))
    return factor * (N1 + c(NA_SHIFT)) - c(NA_SHIFT)


def _N_a(
    std: Standard, formulas: LiquefactionFormulas, N1: Quantity, FC: Quantity, D50: Quantity | None
) -> Quantity:
    if D50 is not None and is_gravel(std, D50):
        coarseness = ln(D50 / std.constant(GRAVEL_FROM)) / ln(10)
        Na, entry = (1 - std.constant(GRAVEL_SLOPE) * coarseness) * N1, GRAVEL_SLOPE
    elif formulas is LiquefactionFormulas.H24:
        Na, entry = _sand_2012(std, N1, FC), C1_OFFSET
    elif formulas is LiquefactionFormulas.H29:
        Na, entry = _sand_2017(std, N1, FC), NA_SHIFT
    else:
        assert_never(formulas)
    if Na.value < 0:
        raise ArithmeticError("Na is negative with the overwritten entries of the standard")
    meaning = Text("粒度の影響を考慮した補正N値", "N corrected for the grading")
    return define("N_a", Na, "", meaning, std.source(entry))


def _R_L(std: Standard, formulas: LiquefactionFormulas, Na: Quantity) -> Quantity:
    c, entry = std.constant, RL_FACTOR
    RL = c(RL_FACTOR) * sqrt(Na / c(RL_DIVISOR))
    if Na.value >= std.value(DENSE_FROM):
        RL += c(DENSE_FACTOR) * (Na - c(DENSE_FROM)) ** c(DENSE_EXPONENT)
    elif formulas is LiquefactionFormulas.H29:
        RL = c(RL_FACTOR) * sqrt((c(LOOSE_SLOPE) * Na + c(LOOSE_OFFSET)) / c(RL_DIVISOR))
        entry = LOOSE_SLOPE
    meaning = Text("繰返し三軸強度比", "Cyclic triaxial strength ratio")
    return define("R_L", RL, "", meaning, std.source(entry))


def _c_w(std: Standard, quake: Quake, RL: Quantity) -> Quantity:
    cw: Expr = Constant(1)
    if quake is Quake.TYPE_II and RL.value > std.value(CW_TO):
        cw = std.constant(CW_MOST)
    elif quake is Quake.TYPE_II and RL.value > std.value(CW_FROM):
        cw = std.constant(CW_SLOPE) * RL + std.constant(CW_OFFSET)
    return define(quake.marking("c_w"), cw, "", _CW.aside(quake.label), std.source(CW_SLOPE))


@dataclass(frozen=True)
class Specimen:
    """The soil at one depth, with what does not depend on the motion."""

    total: Quantity
    effective: Quantity
    rd: Quantity
    Na: Quantity
    RL: Quantity


def specimen(
    std: Standard,
    formulas: LiquefactionFormulas,
    z: Quantity,
    N: Quantity,
    *,
    FC: Quantity,
    D50: Quantity | None,
    total: Quantity,
    effective: Quantity,
) -> Specimen:
    meaning = Text("せん断応力比の深さ方向の低減係数", "Reduction of the stress ratio with depth")
    rd = define("r_d", 1 - std.constant(DEPTH_SLOPE) * z, "", meaning, std.source(DEPTH_SLOPE))
    Na = _N_a(std, formulas, _N_1(std, N, effective), FC, D50)
    return Specimen(total, effective, rd, Na, _R_L(std, formulas, Na))


@dataclass(frozen=True)
class Resistance:
    R: Quantity
    L: Quantity
    FL: Quantity


STRENGTH_RATIO = Text("動的せん断強度比", "Dynamic shear strength ratio")
RESISTANCE_FACTOR = Text("液状化に対する抵抗率", "Resistance to liquefaction")
_STRESS_RATIO = Text("地震時せん断応力比", "Seismic shear stress ratio")


def resistance(std: Standard, soil: Specimen, quake: Quake, khgL: Quantity) -> Resistance:
    def named(symbol: str, formula: Expr, meaning: Text) -> Quantity:
        source = std.source(DEPTH_SLOPE)
        return define(quake.marking(symbol), formula, "", meaning.aside(quake.label), source)

    R = named("R", _c_w(std, quake, soil.RL) * soil.RL, STRENGTH_RATIO)
    L = named("L", soil.rd * khgL * (soil.total / soil.effective), _STRESS_RATIO)
    return Resistance(R, L, named("F_L", R / L, RESISTANCE_FACTOR))


def liquefies(std: Standard, FL: float) -> bool:
    return std.value(DE_ROWS[-1]) >= FL


def potential(std: Standard, slices: Iterable[tuple[float, float, float]]) -> float:
    """PL, from the depth, thickness and FL of each slice."""
    weight, slope = std.value(PL_WEIGHT), std.value(PL_SLOPE)
    return sum((max(1 - FL, 0) * max(weight - slope * z, 0) * dz for z, dz, FL in slices), 0.0)


def reduction_factor(std: Standard, FL: float, R: float, depth: float) -> float:
    """DE."""
    if depth > std.value(JUDGED_DEPTH):
        return 1.0
    shallow = Column.WEAK if std.value(DE_STRENGTH) >= R else Column.STRONG
    column = DE_TABLE[shallow if depth <= std.value(DE_DEPTH) else Column.DEEP]
    rows = zip(DE_ROWS, column, strict=True)
    return next((float(std.value(DE)) for most, DE in rows if std.value(most) >= FL), 1.0)
