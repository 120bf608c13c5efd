"""Punching strength of a slab by four formulas. Results in kN."""

from dataclasses import dataclass
from functools import cached_property

from engine.members.common.shear_factors import beta_d, beta_p
from engine.sheet.check import outside
from engine.sheet.expression import (
    PI,
    Expr,
    N_to_kN,
    Quantity,
    cbrt,
    define,
    interpolate,
    least,
    ratio,
    sqrt,
)
from engine.sheet.source import AIJ, DESIGNER, JSCE, OURS, SLAB_STUDY, Mark, Source
from resources.translations import Text

_JSCE, _AIJ, _STUDY = (Source(Mark.CHECKED, work) for work in (JSCE, AIJ, SLAB_STUDY))
_BETA = ((0.16, 1.0024), (0.32, 1.0901))
FORMULAS = (
    Text("土木学会式", "JSCE"),
    Text("日本建築学会式（許容）", "AIJ, allowable"),
    Text("簡易式", "Simplified"),
    Text("拡張式", "Extended"),
)
LOADED_PERIMETER = Text("載荷面の周長", "Loaded perimeter")
ALLOWABLE_STRESS = Text("許容せん断応力度", "Allowable shear stress")


@dataclass(frozen=True)
class Punching:
    """`cut_at_half_d` and `cut_at_h` are what free edges take from the two perimeters, in mm."""

    u: Quantity
    d: Quantity
    h: Quantity
    fc: Quantity
    p: Quantity
    p_compression: Quantity
    aggregate: Quantity
    cut_at_half_d: float = 0.0
    cut_at_h: float = 0.0

    @staticmethod
    def _perimeter(symbol: str, whole: Expr, cut: float, meaning: Text, source: Source) -> Quantity:
        if not cut:
            return define(symbol, whole, "mm", meaning, source)
        lost = Quantity(
            f"Δ{symbol}", cut, "mm", Text("自由縁で失われる長さ", "Length cut off by edges")
        )
        return define(symbol, whole - lost if cut < whole.value - 1e-6 else 0, "mm", meaning, OURS)

    @cached_property
    def up(self) -> Quantity:
        meaning = Text("照査断面の周長", "Critical perimeter")
        return self._perimeter("u_p", self.u + PI * self.d, self.cut_at_half_d, meaning, _JSCE)

    @cached_property
    def uh(self) -> Quantity:
        meaning = Text("載荷面から h 離れた周長", "Perimeter at the distance h")
        return self._perimeter("u_h", self.u + 2 * PI * self.h, self.cut_at_h, meaning, _STUDY)

    def jsce(self, gamma_b: Quantity) -> Quantity:
        strength = Text("押抜きせん断強度", "Punching stress")
        fp = define("f_p", least(0.2 * sqrt(self.fc), 1.2), "N/mm²", strength, _JSCE)
        area = Text("載荷面に関する係数", "Loaded area factor")
        br = define("β_r", 1 + 1 / (1 + 0.25 * self.u / self.d), "", area, _JSCE)
        V = beta_d(self.d, _JSCE) * beta_p(self.p, _JSCE) * br * fp * self.up * self.d / gamma_b
        return define("V_1", N_to_kN(V), "kN", FORMULAS[0], _JSCE)

    def aij(self, fs: Expr) -> Quantity:
        return define(
            "V_2", N_to_kN(1.5 * self.up * (7 * self.d / 8) * fs), "kN", FORMULAS[1], _AIJ
        )

    def _fit(self, p: Expr) -> Expr:
        return 1.35 * cbrt(self.fc) * p ** ratio(1, 4) * self.uh * self.h

    def simplified(self) -> Quantity:
        return define("V_3", N_to_kN(self._fit(self.p)), "kN", FORMULAS[2], _STUDY)

    @property
    def aggregate_remarks(self) -> tuple[Text, ...]:
        return outside("da/h", self.aggregate.value / self.h.value, _BETA[0][0], _BETA[-1][0])

    def extended(self) -> Quantity:
        factor = 1 if self.aggregate_remarks else interpolate(self.aggregate / self.h, _BETA)
        meaning = Text(
            "骨材寸法の係数（公表値から逆算して補間）", "Aggregate factor, from the results"
        )
        beta = define("β", factor, "", meaning, OURS)
        V = beta * self._fit(self.p / 2 + self.p_compression)
        return define("V_4", N_to_kN(V), "kN", FORMULAS[3], _STUDY)

    def strengths(self, gamma_b: Quantity, fs: Expr) -> list[Quantity]:
        """In the order of FORMULAS, less the last two if their perimeter is outside the slab."""
        fits = [self.simplified(), self.extended()] if self.uh.value else []
        return [self.jsce(gamma_b), self.aij(fs), *fits]


def default_fs(fc: Quantity) -> Quantity:
    return define("f_s", least(fc / 30, 0.49 + fc / 100), "N/mm²", ALLOWABLE_STRESS, DESIGNER)
