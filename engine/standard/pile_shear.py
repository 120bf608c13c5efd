"""The standard's own rules for shear in a pile. Units N, mm; results in kN."""

from dataclasses import dataclass
from functools import cached_property, partial

from engine.base.keeping import Keeping
from engine.sheet.expression import (
    PI,
    Expr,
    N_to_kN,
    Nmm_to_kNm,
    Quantity,
    define,
    greatest,
    kN_to_N,
    least,
    sqrt,
    total,
)
from engine.sheet.source import UNSOURCED, Source
from engine.standard.conditions import Condition, increase
from engine.standard.edition import Standard
from engine.standard.entry import Lookup, Value
from engine.standard.materials import BarGrade, hoop_allowable, stress
from engine.standard.shear import (
    C_E,
    C_PT,
    CONCRETE_SHARE,
    EFFECTIVE_DEPTH,
    HOOP_YIELD_CAP,
    LEVER_DIVISOR,
    STEEL_RATIO,
    STEEL_SHARE,
    TAU_A1,
    TAU_A2,
    TAU_C,
    TAU_MAX,
    UNDERWATER_TAU_A1,
    UNDERWATER_TAU_A2,
)
from resources.translations import Text

AXIAL_FACTOR = Text("軸方向圧縮力による補正係数", "Axial compression factor")
STRENGTH = Text("せん断耐力", "Shear strength")
PRECAST_ULTIMATE_SHEAR = stress(
    "precast.ultimate_shear",
    "τ_c",
    Text(
        "既製杭のコンクリートが負担できる平均せん断応力度",
        "Mean shear stress of a precast pile's concrete",
    ),
)
ALLOWABLE = Text("許容せん断力", "Allowable shear")
PRECAST_SHEAR = stress(
    "precast.shear",
    "τ_a0",
    Text(
        "既製杭のコンクリートの許容せん断応力度",
        "Allowable shear stress of a precast pile's concrete",
    ),
)
LARGEST_AXIAL_FACTOR = Value(
    "shear.largest_c_N", "c_N", "", AXIAL_FACTOR.aside(Text("上限", "largest")), (1, 4)
)


@dataclass(frozen=True)
class Hoops:
    Ah: Quantity
    s: Quantity
    fy: Quantity

    @cached_property
    def Aw(self) -> Quantity:
        return define("A_w", 2 * self.Ah, "mm²", Text("せん断補強鉄筋の断面積", "Area of two legs"))


def c_N(std: Standard, decompression: Expr, M: Quantity) -> Quantity:
    """From the moment, in N·mm, that brings the tension edge to zero stress."""
    meaning = Text("引張縁の応力度が0となる曲げモーメント", "Decompression moment")
    source, most = std.source(LARGEST_AXIAL_FACTOR), std.constant(LARGEST_AXIAL_FACTOR)
    M0 = define("M_0", Nmm_to_kNm(decompression), "kN·m", meaning, source)
    if abs(M.value) < 1e-6:
        return define("c_N", most if M0.value > 0 else 1, "", AXIAL_FACTOR, source)
    return define("c_N", least(greatest(1 + M0 / abs(M), 1), most), "", AXIAL_FACTOR, source)


def precast_shares(
    std: Standard, box: tuple[Quantity, Quantity], hoops: Hoops | None, span: Quantity, cN: Quantity
) -> list[Quantity]:
    """Sc, and Ss if the pile has shear steel. `box` is the web's width and effective depth."""
    (b, d), tau = box, std[PRECAST_ULTIMATE_SHEAR]
    shares = [define("S_c", N_to_kN(cN * tau * b * d), "kN", CONCRETE_SHARE, tau.source)]
    if hoops:
        reach = least(d / std.constant(LEVER_DIVISOR), span * d)
        shares.append(
            define(
                "S_s", N_to_kN(hoops.Aw * hoops.fy * reach / hoops.s), "kN", STEEL_SHARE, tau.source
            )
        )
    return shares


def _hoops_in_service(
    std: Standard, hoops: Hoops, reach: Expr, condition: Condition, wet: bool
) -> Quantity:
    """Steel weaker than the lowest grade takes its allowable stress in proportion."""
    allowed: Expr = hoop_allowable(std, condition, wet=wet)
    if hoops.fy.value < BarGrade.SD345.strength:
        allowed = allowed * hoops.fy / BarGrade.SD345.strength
    meaning = Text("せん断補強鉄筋が負担する許容せん断力", "Allowable shear of the shear steel")
    return define(
        "S_sa",
        N_to_kN(hoops.Aw * allowed * reach / hoops.s),
        "kN",
        meaning,
        std.source(LEVER_DIVISOR),
    )


_CONCRETE_ALLOWS = Text("コンクリートが負担する許容せん断力", "Allowable shear of the concrete")


def precast_allowable(
    std: Standard,
    box: tuple[Quantity, Quantity],
    hoops: Hoops | None,
    span: Quantity,
    cN: Quantity,
    condition: Condition,
    *,
    wet: bool,
) -> Quantity:
    (b, d), tau = box, increase(std, condition) * std[PRECAST_SHEAR]
    shares = [define("S_ca", N_to_kN(cN * tau * b * d), "kN", _CONCRETE_ALLOWS, UNSOURCED)]
    if hoops:
        shares.append(
            _hoops_in_service(
                std, hoops, least(d / std.constant(LEVER_DIVISOR), span * d), condition, wet
            )
        )
    return define("S_a", total(shares), "kN", ALLOWABLE, UNSOURCED)


def tube_shear(area: Quantity, tau: Expr, *, allowable: bool, source: Source) -> Quantity:
    """The peak in a thin tube is twice the mean."""
    symbol, meaning = ("S_a", ALLOWABLE) if allowable else ("P_s", STRENGTH)
    return define(symbol, N_to_kN(tau * area / 2), "kN", meaning, source)


@dataclass(frozen=True)
class SolidCircle(Keeping):
    """A cast-in-place pile, as the square of equal area. `rs` is the radius of its bars."""

    std: Standard
    D: Quantity
    rs: Expr
    steel_area: Expr
    fc: Quantity
    hoops: Hoops

    @cached_property
    def b(self) -> Quantity:
        meaning = Text("等積正方形断面の幅", "Side of the square of equal area")
        return define("b", sqrt(PI) * self.D / 2, "mm", meaning, self.std.source(C_E))

    @cached_property
    def d(self) -> Quantity:
        return define(
            "d", self.b / 2 + 2 * sqrt(2) * self.rs / PI, "mm", EFFECTIVE_DEPTH, self.b.source
        )

    @cached_property
    def pt(self) -> Quantity:
        return define(
            "p_t", 100 * (self.steel_area / 2) / (self.b * self.d), "%", STEEL_RATIO, self.b.source
        )

    @cached_property
    def remarks(self) -> tuple[Text, ...]:
        return self.std.beyond(TAU_C, self.fc.value, above=False)

    @cached_property
    def _of_the_section(self) -> Expr:
        return self.std.read(C_E, self.d) * self.std.read(C_PT, self.pt)

    def _factors(self, N: Quantity, M: Quantity) -> Expr:
        cN = c_N(self.std, kN_to_N(N) * self.D / 8, M)
        return self._of_the_section * cN

    def _by_strength(self, underwater: Lookup, in_air: Lookup) -> Quantity:
        weaker = self.std.beyond(underwater, self.fc.value, above=False)
        return self.std.read(in_air if weaker else underwater, self.fc)

    def _base_stress(self, condition: Condition) -> Expr:
        tau: Expr = self.std.read(TAU_C, self.fc)
        if not condition.seismic:
            tau = increase(self.std, condition) * self._by_strength(UNDERWATER_TAU_A1, TAU_A1)
        return tau

    def allowable_stress(self, N: Quantity, M: Quantity, condition: Condition) -> Quantity:
        """Of the concrete alone."""
        tau = self.kept(condition, partial(self._base_stress, condition))
        meaning = Text(
            "コンクリートのみで負担する許容せん断応力度（補正後）",
            "Allowable shear stress of the concrete, corrected",
        )
        return define("τ_a", self._factors(N, M) * tau, "N/mm²", meaning, self.b.source)

    def _whatever_the_forces(self, condition: Condition, wet: bool) -> tuple[Quantity, Expr]:
        """The hoops' share of the allowable shear, and the most that it can be."""
        std, b, d = self.std, self.b, self.d
        hoops = _hoops_in_service(std, self.hoops, d / std.constant(LEVER_DIVISOR), condition, wet)
        tau = increase(std, condition) * self._by_strength(UNDERWATER_TAU_A2, TAU_A2)
        return hoops, N_to_kN(tau * b * d)

    def allowable(self, N: Quantity, M: Quantity, condition: Condition, *, wet: bool) -> Quantity:
        b, d = self.b, self.d
        concrete = define(
            "S_ca",
            N_to_kN(self.allowable_stress(N, M, condition) * b * d),
            "kN",
            _CONCRETE_ALLOWS,
            b.source,
        )
        hoops, most = self.kept(
            (condition, wet), partial(self._whatever_the_forces, condition, wet)
        )
        return define("S_a", least(concrete + hoops, most), "kN", ALLOWABLE, b.source)

    def strength(self, N: Quantity, M: Quantity) -> Quantity:
        std, b, d, hoops = self.std, self.b, self.d, self.hoops
        Sc = define(
            "S_c",
            N_to_kN(self._factors(N, M) * std.read(TAU_C, self.fc) * b * d),
            "kN",
            CONCRETE_SHARE,
            b.source,
        )
        steel = (
            hoops.Aw
            * least(hoops.fy, std.constant(HOOP_YIELD_CAP))
            * d
            / (std.constant(LEVER_DIVISOR) * hoops.s)
        )
        Ss = define("S_s", N_to_kN(steel), "kN", STEEL_SHARE, b.source)
        meaning = Text(
            "コンクリートの斜め圧縮破壊に対する耐力", "Strength against crushing of the web"
        )
        crushing = define(
            "S_uc", N_to_kN(std.read(TAU_MAX, self.fc) * b * d), "kN", meaning, b.source
        )
        return define("P_s", least(Sc + Ss, crushing), "kN", STRENGTH, b.source)
