"""Punching strength of a slab by four formulas. Results in kN."""

from dataclasses import dataclass

from engine.members.common.shear_factors import beta_d, beta_p
from engine.sheet.check import outside
from engine.sheet.expression import (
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
from engine.sheet.source import AIJ, JSCE, OURS, SLAB_STUDY, UNSOURCED, Mark, Source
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
CRITICAL_PERIMETER = Text("照査断面の周長", "Critical perimeter")
OUTER_PERIMETER = Text("載荷面から h 離れた周長", "Perimeter at the distance h")
ALLOWABLE_STRESS = Text("許容せん断応力度", "Allowable shear stress")


@dataclass(frozen=True)
class Punching:
    """`up` lies d/2 from the load, and `uh` lies h from it, unless that is outside the slab."""

    u: Quantity
    d: Quantity
    h: Quantity
    fc: Quantity
    p: Quantity
    p_compression: Quantity
    aggregate: Quantity
    up: Quantity
    uh: Quantity | None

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
        assert self.uh is not None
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
        beta = define("β_a", factor, "", meaning, OURS)
        V = beta * self._fit(self.p / 2 + self.p_compression)
        return define("V_4", N_to_kN(V), "kN", FORMULAS[3], _STUDY)

    def strengths(self, gamma_b: Quantity, fs: Expr) -> list[Quantity]:
        """In the order of FORMULAS, less the last two if their perimeter is outside the slab."""
        fits = [self.simplified(), self.extended()] if self.uh else []
        return [self.jsce(gamma_b), self.aij(fs), *fits]


def default_fs(fc: Quantity) -> Quantity:
    return define("f_s", least(fc / 30, 0.49 + fc / 100), "N/mm²", ALLOWABLE_STRESS, UNSOURCED)
