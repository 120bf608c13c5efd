"""Footings, and the rectangular section of reinforced concrete that they and slabs are judged as.

Sections are in N and mm, and their forces in kN and kN·m.
"""

from collections.abc import Callable
from dataclasses import dataclass

from engine.sheet.expression import (
    Expr,
    N_to_kN,
    Nmm_to_kNm,
    Quantity,
    define,
    kN_to_N,
    kNm_to_Nmm,
    m_to_mm,
    sqrt,
)
from engine.standard.concrete_laws import PEAK_SHARE, PEAK_STRAIN, flexural_tensile_strength
from engine.standard.conditions import Condition
from engine.standard.edition import Standard
from engine.standard.entry import Lookup, Value
from engine.standard.materials import MODULAR_RATIO, by_strength, increased, stress
from engine.standard.shear import C_DC, C_E, C_PT, CONCRETE_SHARE, TAU_A1, TAU_A2, TAU_C
from resources.translations import Text


def _value(key: str, symbol: str, unit: str, meaning: Text, low: float, high: float) -> Value:
    return Value(f"footing.{key}", symbol, unit, meaning, (low, high))


BAR_MODULUS = stress("footing.bar_modulus", "E_s", Text("鉄筋のヤング係数", "Modulus of the bars"))
CONCRETE_MODULUS = by_strength(
    "footing.concrete_modulus", "E_c", Text("コンクリートのヤング係数", "Concrete modulus")
)
CRUSHING_STRAIN = _value(
    "crushing_strain",
    "ε_cu",
    "",
    Text("コンクリートの終局ひずみ", "Ultimate strain of the concrete"),
    0.0025,
    0.005,
)
CRACKING_MARGIN = _value(
    "cracking_margin",
    "n_M",
    "",
    Text("最小鉄筋量の照査で曲げモーメントに乗じる係数", "Factor on the moment, for minimum steel"),
    1,
    5,
)
LEAST_STEEL = _value(
    "least_steel",
    "a_min",
    "mm²/m",
    Text("幅1 mあたりの最小鉄筋量", "Least steel in a metre"),
    0,
    5000,
)
MOST_STEEL = _value(
    "most_steel", "p_max", "%", Text("引張鉄筋比の上限", "Largest tension steel ratio"), 0.5, 10
)
_SPREAD = Text("有効幅に加える有効高の倍数", "Depths that the effective width adds to the column")
BOTTOM_SPREAD = _value(
    "spread.bottom",
    "n_b",
    "",
    _SPREAD.aside(Text("下側引張，レベル1まで", "bottom, to Level 1")),
    0,
    10,
)
TOP_SPREAD = _value(
    "spread.top", "n_b", "", _SPREAD.aside(Text("上側引張，レベル1まで", "top, to Level 1")), 0, 10
)
LEVEL2_TOP_SPREAD = _value(
    "spread.level2_top", "n_b", "", _SPREAD.aside(Text("上側引張，レベル2", "top, Level 2")), 0, 10
)
ROUND_INSET = _value(
    "round_inset",
    "n_r",
    "",
    Text(
        "円形の柱で照査断面を柱面から内側へ入れる量と直径の比",
        "Inset of the section into a round column, over its diameter",
    ),
    0,
    0.4,
)
SHEAR_SECTION = _value(
    "shear_section",
    "n_s",
    "",
    Text(
        "柱前面からせん断の照査断面までの距離と厚さの比",
        "Column face to the shear section, over the thickness",
    ),
    0,
    1,
)
HOGGING_SPAN = _value(
    "hogging_span",
    "n_a",
    "",
    Text(
        "上側引張のせん断スパンに加える長さと柱幅の比",
        "Share of the column that lengthens a hogging shear span",
    ),
    0,
    1,
)
RIGID_LIMIT = _value(
    "rigid_limit",
    "(βλ)_a",
    "",
    Text("剛体とみなせる βλ の上限", "Largest βλ of a rigid footing"),
    0.1,
    3,
)
_RIGID = Text("剛体とみなせる長さと厚さの比", "Length over thickness of a rigid footing")
RIGID_WALL = _value("rigid_wall", "n_h", "", _RIGID.aside(Text("壁", "wall")), 1, 20)
RIGID_PIER = _value("rigid_pier", "n_h", "", _RIGID.aside(Text("柱", "column")), 1, 20)
EDGE_DISTANCE = _value(
    "edge_distance",
    "n_e",
    "",
    Text("標準の縁端距離と杭径の比", "Usual edge distance over the pile's diameter"),
    0.5,
    3,
)
PILE_EMBEDMENT = _value(
    "pile_embedment",
    "l_e",
    "mm",
    Text("杭の埋込み長", "Length of the pile in the footing"),
    0,
    3000,
)
TAU_A3 = by_strength(
    "footing.tau_a3", "τ_a3", Text("許容押抜きせん断応力度", "Allowable punching stress")
)
MOIST_SOIL = _value(
    "moist_soil", "γ_t", "kN/m³", Text("上載土の湿潤単位重量", "Unit weight of moist cover"), 1, 30
)
SATURATED_SOIL = _value(
    "saturated_soil",
    "γ_sat",
    "kN/m³",
    Text("上載土の飽和単位重量", "Unit weight of saturated cover"),
    1,
    30,
)
WATER_WEIGHT = _value("water", "γ_w", "kN/m³", Text("水の単位重量", "Unit weight of water"), 9, 11)

_TENSION_RATIO = Text("引張鉄筋比", "Tension steel ratio")


@dataclass(frozen=True)
class Rectangle:
    """`As` is the tension steel within the width `b`. Compression bars are not counted."""

    b: Quantity
    h: Quantity
    d: Quantity
    As: Quantity
    fc: Quantity
    fy: Quantity


def _cracked(std: Standard, s: Rectangle) -> tuple[Quantity, Quantity]:
    """The neutral axis and the lever arm, from b x²/2 = n As (d − x)."""
    n, source = std[MODULAR_RATIO], std.source(MODULAR_RATIO)
    depth = n * s.As / s.b * (sqrt(1 + 2 * s.b * s.d / (n * s.As)) - 1)
    x = define(
        "x_n", depth, "mm", Text("圧縮縁から中立軸までの距離", "Depth of the neutral axis"), source
    )
    return x, define("z", s.d - x / 3, "mm", Text("応力中心間距離", "Lever arm"), source)


def working_stresses(std: Standard, s: Rectangle, M: Quantity) -> tuple[Quantity, Quantity]:
    """σc and σs under a moment that is not negative. The section must have steel."""
    (x, z), source = _cracked(std, s), std.source(MODULAR_RATIO)
    concrete = Text("コンクリートの曲げ圧縮応力度", "Stress in the concrete")
    bars = Text("鉄筋の引張応力度", "Stress in the bars")
    return (
        define("σ_c", 2 * kNm_to_Nmm(M) / (s.b * x * z), "N/mm²", concrete, source),
        define("σ_s", kNm_to_Nmm(M) / (s.As * z), "N/mm²", bars, source),
    )


def allowable_moment(std: Standard, s: Rectangle, bar_limit: Quantity) -> Quantity:
    meaning = Text("鉄筋が許容応力度に達する曲げモーメント", "Moment at the bars' allowable stress")
    moment = Nmm_to_kNm(s.As * bar_limit * _cracked(std, s)[1]) if s.As.value else 0
    return define("M_a", moment, "kN·m", meaning)


def cracking_moment(std: Standard, s: Rectangle) -> Quantity:
    strength = flexural_tensile_strength(std, s.fc)
    meaning = Text("ひび割れ曲げモーメント", "Cracking moment")
    moment = Nmm_to_kNm(strength * s.b * s.h**2 / 6)
    return define("M_c", moment, "kN·m", meaning, std.source(CRACKING_MARGIN))


def _mean_stress(peaks: float) -> float:
    """Of the compression zone, over the peak stress, where the edge is at `peaks` times ε0."""
    return peaks - peaks**2 / 3 if peaks <= 1 else 1 - 1 / (3 * peaks)


def _resultant_depth(peaks: Expr) -> Expr:
    """Of the same zone, over its depth."""
    if peaks.value <= 1:
        return (4 - peaks) / (12 - 4 * peaks)
    return (6 * peaks**2 - 4 * peaks + 1) / (12 * peaks**2 - 4 * peaks)


def _compression(std: Standard, s: Rectangle) -> Callable[[float], float]:
    """The concrete's force against the strain of its edge, when the bars just yield."""
    b, d, at_yield = s.b.value, s.d.value, s.fy.value / std.value(BAR_MODULUS)
    peak, at_peak = std.value(PEAK_SHARE) * s.fc.value, std.value(PEAK_STRAIN)

    def force(strain: float) -> float:
        x = d * strain / (strain + at_yield)
        return _mean_stress(strain / at_peak) * peak * b * x

    return force


def bars_yield(std: Standard, s: Rectangle) -> bool:
    """Before the concrete crushes."""
    return s.As.value * s.fy.value <= _compression(std, s)(std.value(CRUSHING_STRAIN))


def ultimate_moment(std: Standard, s: Rectangle) -> Quantity:
    source, crushing = std.source(CRUSHING_STRAIN), std[CRUSHING_STRAIN]
    peaks = crushing.value / std.value(PEAK_STRAIN)
    law = Text("終局時，放物線と直線の応力度分布", "at the ultimate, parabola and plateau")
    mean = Text("平均応力度と最大応力度の比", "Mean over peak stress").aside(law)
    place = Text("圧縮合力の位置の係数", "Depth factor of the compression").aside(law)
    k1 = Quantity("k_σu", _mean_stress(peaks), "", mean)
    k2 = Quantity("k_xu", _resultant_depth(crushing / std[PEAK_STRAIN]).value, "", place)
    per_depth = k1 * std.constant(PEAK_SHARE) * s.fc * s.b
    meaning = Text("終局時の中立軸の位置", "Neutral axis at the ultimate")
    if bars_yield(std, s):
        force = s.As * s.fy
        x = define("x_u", force / per_depth, "mm", meaning, source)
    else:
        elastic = s.As * std[BAR_MODULUS] * crushing
        depth = elastic / (2 * per_depth) * (sqrt(1 + 4 * per_depth * s.d / elastic) - 1)
        x = define("x_u", depth, "mm", meaning.aside(Text("鉄筋は弾性", "bars elastic")))
        force = per_depth * x
    moment = Nmm_to_kNm(force * (s.d - k2 * x))
    return define("M_u", moment, "kN·m", Text("終局曲げモーメント", "Ultimate moment"), source)


def yield_moment(std: Standard, s: Rectangle) -> Quantity:
    """Where the bars first yield; or the ultimate moment, if the concrete crushes before that."""
    meaning = Text("降伏曲げモーメント", "Yield moment")
    if not s.As.value:
        return define("M_yd", 0, "kN·m", meaning.aside(Text("鉄筋なし", "no bars")))
    if not bars_yield(std, s):
        return define("M_yd", ultimate_moment(std, s), "kN·m", meaning)
    low, high = 0.0, std.value(CRUSHING_STRAIN)
    compression, tension = _compression(std, s), s.As.value * s.fy.value
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (low, middle) if compression(middle) >= tension else (middle, high)
    balanced = Text(
        "圧縮縁のひずみ（コンクリートの圧縮合力が As σsy とつり合う値）",
        "Edge strain at which the concrete's force balances As σsy",
    )
    strain = Quantity("ε_c", high, "", balanced)
    depth = s.d * strain / (strain + s.fy / std[BAR_MODULUS])
    x = define("x_y", depth, "mm", Text("降伏時の中立軸の位置", "Neutral axis at yield"))
    place = Text("降伏時の圧縮合力の位置の係数", "Depth factor of the compression at yield")
    k = define("k_xy", _resultant_depth(strain / std[PEAK_STRAIN]), "", place)
    return define("M_yd", Nmm_to_kNm(s.As * s.fy * (s.d - k * x)), "kN·m", meaning)


def minimum_steel(std: Standard, s: Rectangle, M: Quantity | None) -> tuple[Quantity, Quantity]:
    """Demand and capacity of Mc ≦ Mu or of 1.7 M ≦ Mc, whichever is better met.

    `M` is the largest moment up to Level 1. Without it only the first can be shown.
    """
    Mc, Mu = cracking_moment(std, s), ultimate_moment(std, s)
    if M is None:
        return Mc, Mu
    meaning = Text("割り増した曲げモーメント", "Factored moment")
    factored = define(
        "M_f", std.constant(CRACKING_MARGIN) * M, "kN·m", meaning, std.source(CRACKING_MARGIN)
    )
    return (factored, Mc) if factored.value * Mu.value < Mc.value**2 else (Mc, Mu)


def steel_per_metre(s: Rectangle) -> Quantity:
    """It must reach LEAST_STEEL."""
    return define(
        "a_s", m_to_mm(s.As / s.b), "mm²/m", Text("幅1 mあたりの鉄筋量", "Steel in a metre")
    )


def steel_percentage(s: Rectangle) -> Quantity:
    """It must stay within MOST_STEEL."""
    return define("p_t", 100 * s.As / (s.b * s.d), "%", _TENSION_RATIO)


def concrete_shear(std: Standard, s: Rectangle, condition: Condition, span_ratio: Expr) -> Quantity:
    """What the concrete alone may carry, or at Level 2 its strength. `s` has the full width."""
    factors = std.read(C_E, s.d) * std.read(C_PT, steel_percentage(s)) * std.read(C_DC, span_ratio)
    base = std.read(TAU_C if condition.seismic else TAU_A1, s.fc)
    if condition is Condition.LEVEL_2:
        return define("S_c", N_to_kN(factors * base * s.b * s.d), "kN", CONCRETE_SHARE, base.source)
    meaning = Text(
        "コンクリートのみで負担できるせん断応力度", "Shear stress for the concrete alone"
    )
    if condition.seismic:
        tau = define("τ_a", factors * base, "N/mm²", meaning, base.source)
    else:
        tau = increased(std, condition, "τ_a", factors * base, meaning)
    share = Text("コンクリートが負担できるせん断力", "Shear that the concrete may carry")
    return define("S_ca", N_to_kN(tau * s.b * s.d), "kN", share, base.source)


def shear_remarks(std: Standard, s: Rectangle, condition: Condition) -> tuple[Text, ...]:
    """Where `concrete_shear` leaves its tables on the unsafe side."""
    strengths: Lookup = TAU_C if condition.seismic else TAU_A1
    return (
        *std.beyond(strengths, s.fc.value, above=False),
        *std.beyond(C_E, s.d.value, below=False),
        *std.beyond(C_PT, steel_percentage(s).value, above=False),
    )


def mean_shear(s: Rectangle, S: Quantity) -> Quantity:
    return define(
        "τ_m", kN_to_N(S) / (s.b * s.d), "N/mm²", Text("平均せん断応力度", "Mean shear stress")
    )


def mean_shear_limit(std: Standard, s: Rectangle, condition: Condition) -> Quantity:
    """Up to Level 1, however many stirrups there are."""
    meaning = Text("平均せん断応力度の上限", "Upper limit of the mean shear stress")
    return increased(std, condition, "τ_ma", std.read(TAU_A2, s.fc), meaning)
