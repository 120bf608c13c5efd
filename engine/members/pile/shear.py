"""Shear strength of a pile by six formulas (PWRI 494 ch. 3). Results in kN."""

from dataclasses import dataclass
from functools import cached_property

from engine.members.common.shear_factors import beta_d, beta_p
from engine.members.pile import body
from engine.members.pile.model import PileSection
from engine.sheet.check import outside
from engine.sheet.expression import (
    PI,
    Constant,
    Expr,
    N_to_kN,
    Quantity,
    cbrt,
    define,
    given,
    greatest,
    interpolate,
    kN_to_N,
    least,
    ratio,
    sqrt,
    total,
)
from engine.sheet.source import OURS, PWRI_494, Mark, Source
from engine.standard.edition import Standard
from engine.standard.pile_shear import STRENGTH, Hoops, c_N, precast_shares
from engine.standard.shear import (
    C_DC,
    CONCRETE_SHARE,
    EFFECTIVE_DEPTH,
    STEEL_RATIO,
    STEEL_SHARE,
    c_ds,
)
from resources.translations import Text

_CHAPTER = Text("3章", "ch. 3")
CHECKED = Source(Mark.CHECKED, PWRI_494, _CHAPTER)
STATED = Source(Mark.SOURCE, PWRI_494, _CHAPTER)
SPAN_RULE = Source(Mark.SOURCE, PWRI_494, "3.5.3")
SHORTEST_SPAN_RATIO = 0.5
SPAN_RATIO = Text("せん断スパン比", "Shear span ratio")
_KU = ((300, 0.82), (400, 0.73), (450, 0.72))
_SIZE_FACTOR = Text("断面寸法による補正係数", "Size factor")


@dataclass(frozen=True)
class ShearSection:
    """`hoops` is None where the pile has none that count."""

    D: Quantity
    nominal_D: Quantity
    t: Quantity
    fc: Quantity
    prestress: Quantity | None
    bar_circle: Expr
    steel_area: Expr
    hoops: Hoops | None

    @classmethod
    def of(cls, section: PileSection) -> "ShearSection":
        D, groups = body.diameter(section), [g for g in (section.pc_bars, section.rebars) if g]
        if section.tube:
            Di, area, _ = body.tube_properties(section, section.tube)
            steel: tuple[Expr, Expr] = ((D + Di) / 2, area)
        elif section.inner_rebars:
            rings = [ring.q for ring in section.rings]
            both = total(q.area_mm2 for q in rings)
            mean = total(q.area_mm2 * q.circle_mm for q in rings) / both
            steel = (
                define(
                    "d_rm",
                    mean,
                    "mm",
                    Text("鉄筋の配置直径の重み付き平均", "Mean circle of the bars"),
                ),
                both,
            )
        else:
            steel = (groups[0].q.circle_mm, total(group.q.area_mm2 for group in groups))
        spiral = section.spiral.q if section.spiral else None
        return cls(
            D,
            section.q.diameter_mm,
            body.wall(section),
            section.q.fc_MPa,
            section.q.prestress_MPa if section.pc_bars else None,
            *steel,
            Hoops(spiral.area_mm2, spiral.pitch_mm, spiral.fy_MPa) if spiral else None,
        )

    @cached_property
    def Ac(self) -> Quantity:
        return body.gross_area(self.D, self.t)

    @cached_property
    def As(self) -> Quantity:
        meaning = Text("軸方向鋼材の総断面積", "Area of all longitudinal steel")
        return define("A_s", self.steel_area, "mm²", meaning)

    @cached_property
    def d(self) -> Quantity:
        return define("d", self.D - self.t / 2, "mm", EFFECTIVE_DEPTH, CHECKED)

    @cached_property
    def box(self) -> tuple[Quantity, Quantity]:
        """Web width and effective depth of the box of equal area."""
        rs = define("r_s", self.bar_circle / 2, "mm", Text("鋼材の配置半径", "Bar circle radius"))
        width = Text("等積箱形断面の腹部幅", "Web width of the equal-area box")
        depth = Text("等積箱形断面の有効高", "Effective depth of the equal-area box")
        return (
            define("b", self.t * sqrt(PI), "mm", width, CHECKED),
            define("d_b", sqrt(PI) * self.D / 4 + 2 * sqrt(2) * rs / PI, "mm", depth, CHECKED),
        )

    @cached_property
    def pv(self) -> Quantity:
        b, d = self.box
        return define("p_v", self.As / (4 * b * d), "", STEEL_RATIO, STATED)

    def axial_stress(self, N: Quantity) -> Expr:
        stress = kN_to_N(N) / self.Ac
        return self.prestress + stress if self.prestress else stress

    def decompression(self, N: Quantity) -> Expr:
        return self.axial_stress(N) * body.gross_inertia(self.D, self.t) / (self.D / 2)


def _copita(
    pile: ShearSection, N: Quantity, span: Quantity, ku: Quantity, prime: str = ""
) -> Quantity:
    D, t, hoops = pile.D, pile.t, pile.hoops

    def step(symbol: str, formula: Expr, unit: str, ja: str, en: str) -> Quantity:
        return define(symbol, formula, unit, Text(ja, en), CHECKED)

    j = step("j", 7 * pile.d / 8, "mm", "応力中心間距離", "Lever arm")
    be = step("b_e", (1.19 - 1.24 * t / D) * pile.Ac / D, "mm", "有効幅", "Effective width")
    pt = define("p_t", pile.As / (4 * be * j), "", STEEL_RATIO, CHECKED)
    kp = step("k_p", 0.82 * (100 * pt) ** 0.23, "", "引張鋼材比による補正係数", "Steel factor")
    concrete = 0.115 * ku * kp * (pile.fc + 17.7) / (span + 0.115)
    terms = [step(f"τ{prime}_1", concrete, "N/mm²", "コンクリートの負担分", "Concrete term")]
    if hoops:
        pw = step("p_w", hoops.Aw / (be * hoops.s), "", "せん断補強鉄筋比", "Shear steel ratio")
        steel = Constant(0.657) * 0.785 * pw * hoops.fy
        terms.append(step("τ_2", steel, "N/mm²", "せん断補強鉄筋の負担分", "Shear steel term"))
    axial = 0.102 * pile.axial_stress(N)
    terms.append(step("τ_3", axial, "N/mm²", "軸方向応力度による増分", "Axial stress term"))
    return define(f"Q{prime}_u", N_to_kN(total(terms) * be * j), "kN", STRENGTH, CHECKED)


def copita(pile: ShearSection, N: Quantity, span: Quantity) -> Quantity:
    ku = define("k′_u", interpolate(pile.nominal_D, _KU), "", _SIZE_FACTOR, CHECKED)
    return _copita(pile, N, span, ku, "′")


def modified_copita(pile: ShearSection, N: Quantity, span: Quantity) -> Quantity:
    ku = define("k_u", (160 / pile.d) ** ratio(1, 3), "", _SIZE_FACTOR, CHECKED)
    return _copita(pile, N, span, ku)


def jra(std: Standard, pile: ShearSection, span: Quantity, cN: Quantity) -> Quantity:
    shares = precast_shares(std, pile.box, pile.hoops, span, cN)
    return define("P_s", total(shares), "kN", STRENGTH, STATED)


def jra_deep(std: Standard, pile: ShearSection, span: Quantity, cN: Quantity) -> Quantity:
    factors = (std.read(C_DC, span), c_ds(std, span))
    shares = zip(factors, precast_shares(std, pile.box, pile.hoops, span, cN), strict=False)
    return define("P_sd", total(c * S for c, S in shares), "kN", STRENGTH, STATED)


def _member_factor(symbol: str, value: float, design: bool) -> Quantity:
    return given(symbol, value if design else 1, "", Text("部材係数", "Member factor"))


def jsce(pile: ShearSection, *, design: bool) -> Quantity:
    """With `design` false the member factors are 1, as against tests."""
    (b, d), hoops = pile.box, pile.hoops
    strength = Text("コンクリートのせん断強度", "Shear strength of the concrete")
    fvc = define("f_vc", least(0.2 * cbrt(pile.fc), 0.72), "N/mm²", strength, STATED)
    concrete = beta_d(d, STATED) * beta_p(pile.pv, STATED) * fvc * b * d
    Vc = N_to_kN(concrete / _member_factor("γ_bc", 1.3, design))
    shares = [define("V_c", Vc, "kN", CONCRETE_SHARE, STATED)]
    if hoops:
        counted = Text("せん断補強鉄筋の降伏強度", "Yield stress counted for the shear steel")
        fwy = define("f_wy", least(hoops.fy, 25 * pile.fc, 800), "N/mm²", counted, STATED)
        Vs = hoops.Aw * fwy * (d / 1.15) / (hoops.s * _member_factor("γ_bs", 1.1, design))
        shares.append(define("V_s", N_to_kN(Vs), "kN", STEEL_SHARE, STATED))
    return define("V_y", total(shares), "kN", STRENGTH, STATED)


def jsce_deep(pile: ShearSection, span: Quantity, *, design: bool) -> Quantity:
    (b, d), hoops, fc = pile.box, pile.hoops, pile.fc

    def factor(symbol: str, formula: Expr, ja: str, en: str) -> Quantity:
        return define(symbol, formula, "", Text(ja, en), CHECKED)

    size: Expr = beta_d(d, STATED)
    if hoops:
        pw = factor("p_wb", hoops.Aw / (b * hoops.s), "せん断補強鉄筋比", "Shear steel ratio")
        gain = greatest(4.2 * cbrt(100 * pw) * (span - 0.75) / sqrt(fc), 0)
        if pw.value >= 0.002:
            size += factor("β_w", gain, "せん断補強鉄筋に関する係数", "Shear steel factor")
    steel = least((1 + sqrt(100 * pile.pv)) / 2, 1.5)
    bp = factor("β′_p", steel, "引張鋼材比に関する係数", "Steel ratio factor")
    ba = factor("β_a", 5 / (1 + span**2), "せん断スパン比に関する係数", "Shear span factor")
    plate = (1 + Constant(3.33) * 0.1) / (1 + Constant(3.33) * 0.05)
    alpha = factor("α", plate, "支圧板の係数（r/d = 0.1）", "Plate factor, at r/d = 0.1")
    V = size * bp * ba * alpha * 0.19 * sqrt(fc) * b * d / _member_factor("γ_b", 1.2, design)
    return define("V_d", N_to_kN(V), "kN", STRENGTH, CHECKED)


def design_strength(Qu: Quantity, reduction: Quantity) -> Quantity:
    meaning = Text("設計せん断耐力", "Design shear strength")
    return define(
        "Q_ud", reduction * (Qu if Qu.value > 0 else greatest(Qu, 0)), "kN", meaning, OURS
    )


SHEAR_FORMULAS = (
    Text("修正COPITA式", "Modified COPITA"),
    Text("COPITA式（岸田式）", "COPITA (Kishida)"),
    Text("道示式", "JRA"),
    Text("道示式（ディープビーム）", "JRA, deep beam"),
    Text("土木学会式（棒部材）", "JSCE, bar"),
    Text("土木学会式（ディープビーム）", "JSCE, deep beam"),
)


def all_formulas(
    std: Standard, pile: ShearSection, N: Quantity, M: Quantity, span: Quantity
) -> list[Quantity]:
    """In the order of SHEAR_FORMULAS."""
    cN = c_N(std, pile.decompression(N), M)
    return [
        modified_copita(pile, N, span),
        copita(pile, N, span),
        jra(std, pile, span, cN),
        jra_deep(std, pile, span, cN),
        jsce(pile, design=True),
        jsce_deep(pile, span, design=True),
    ]


def untested(diameter_mm: float, span: Quantity, *, tested_type: bool = True) -> tuple[Text, ...]:
    kind = Text(
        "修正COPITA式はPHC杭・PRC杭・CPRC杭の実験に基づく式で，この杭種では検証されていない。",
        "The modified COPITA formula rests on tests of PHC, PRC and CPRC piles, not of this type.",
    )
    return (
        *(() if tested_type else (kind,)),
        *outside("D", diameter_mm, 300, 1200),
        *outside("a/d", span.value, 0.5, 3.6),
    )
