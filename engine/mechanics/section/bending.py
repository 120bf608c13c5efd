"""The M-φ curve of a section under an axial force, with its key points as sheet quantities."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.base.arrays import Array
from engine.base.numerals import figure, typed
from engine.inputs.errors import refusal
from engine.mechanics.materials.concrete import SECTION_METHOD, ConcreteModel, Es
from engine.mechanics.section.analysis import SectionAnalysis, States
from engine.sheet.expression import (
    Expr,
    Nmm_to_kNm,
    Quantity,
    define,
    kN_to_N,
    kNm_to_Nmm,
    per_mm_to_per_m,
)
from resources.translations import Text

CRACKING = Text("ひび割れ", "Cracking")
YIELD = Text("降伏", "Yield")
ULTIMATE = Text("終局", "Ultimate")
CURVE_STEPS = 40


@dataclass(frozen=True)
class KeyPoint:
    name: Text
    curvature: Quantity
    moment: Quantity
    centre_strain: float | None = None

    @property
    def xy(self) -> tuple[float, float]:
        return self.curvature.value, self.moment.value


def key_point(
    name: Text, subscript: str, phi: float, moment: float, *, exact: bool = False
) -> tuple[Quantity, Quantity]:
    curvature = name + Text("時の曲率", " curvature")
    bending = name + Text("曲げモーメント", " moment")
    return (
        Quantity(f"φ_{subscript}", phi, "1/m", curvature, exact=exact),
        Quantity(f"M_{subscript}", moment, "kN·m", bending, exact=exact),
    )


@dataclass(frozen=True)
class Bending:
    """Curvatures in 1/m and moments in kN·m. `remarks` say why a key point is missing.

    A `ductile` section is fully plastic at its last point, and goes on turning.
    """

    axial: Quantity
    cracking: KeyPoint | None
    first_yield: KeyPoint | None
    ultimate: KeyPoint
    bar_ruptures: bool = False
    remarks: tuple[Text, ...] = ()
    ductile: bool = False

    @property
    def points(self) -> list[KeyPoint]:
        return [p for p in (self.cracking, self.first_yield, self.ultimate) if p is not None]

    @property
    def yield_limit(self) -> KeyPoint:
        """The yield point, or the ultimate point where that comes first or lies lower."""
        first = self.first_yield
        return (
            first if first and first.moment.value <= self.ultimate.moment.value else self.ultimate
        )

    @property
    def failing_curvature(self) -> float:
        return math.inf if self.ductile else self.ultimate.curvature.value

    @property
    def corners(self) -> list[tuple[float, float]]:
        """The design curve, cut off at the ultimate moment so that it never falls."""
        corners, top = [], self.ultimate.moment.value
        for phi, moment in (point.xy for point in self.points):
            corners.append((phi, min(moment, top)))
        return corners


@dataclass(frozen=True)
class Transformed:
    """The uncracked section, with steel counted n − 1 times. `edge` is the half depth."""

    area: Quantity
    inertia: Quantity
    edge: Expr
    modulus: Quantity
    tensile_strength: Quantity
    prestress: Quantity | None = None

    @classmethod
    def of(
        cls,
        gross: tuple[Expr, Expr],
        steel: tuple[Expr, Expr],
        edge: Expr,
        Ec: Quantity,
        tensile_strength: Quantity,
        prestress: Quantity | None = None,
    ) -> "Transformed":
        """From the area and second moment of the gross section and of the steel."""
        n = define("n_e", Es / Ec, "", Text("ヤング係数比", "Modular ratio"))
        area = Text("換算断面積", "Transformed area")
        inertia = Text("換算断面二次モーメント", "Transformed second moment")
        Ae = define("A_e", gross[0] + (n - 1) * steel[0], "mm²", area, SECTION_METHOD)
        Ie = define("I_e", gross[1] + (n - 1) * steel[1], "mm⁴", inertia, SECTION_METHOD)
        return cls(Ae, Ie, edge, Ec, tensile_strength, prestress)

    @property
    def stress_to_crack(self) -> Expr:
        return self.prestress + self.tensile_strength if self.prestress else self.tensile_strength

    def cracking(self, N: Quantity) -> KeyPoint:
        Ie, stress = self.inertia, self.stress_to_crack + kN_to_N(N) / self.area
        Mcr = define(
            "M_cr",
            Nmm_to_kNm(Ie / self.edge * stress),
            "kN·m",
            Text("ひび割れ曲げモーメント", "Cracking moment"),
            SECTION_METHOD,
        )
        phi = define(
            "φ_cr",
            per_mm_to_per_m(kNm_to_Nmm(Mcr) / (self.modulus * Ie)),
            "1/m",
            Text("ひび割れ時の曲率", "Cracking curvature"),
            SECTION_METHOD,
        )
        return KeyPoint(CRACKING, phi, Mcr)


@dataclass(frozen=True)
class Interaction:
    """N-M curves, each as the rows M (kN·m) and N (kN)."""

    cracking: Array
    first_yield: Array
    ultimate: Array


@dataclass(frozen=True)
class BendingSection:
    analysis: SectionAnalysis
    transformed: Transformed
    concrete: ConcreteModel
    working: Sequence[Quantity] = ()

    @property
    def axial_range_kN(self) -> tuple[float, float]:
        low, high = self.analysis.axial_range
        return low / 1e3, high / 1e3

    def require_in_range(self, axial_kN: float, *path: str | int) -> None:
        require_in_range(self.axial_range_kN, axial_kN, *path)

    def bending(self, axial_forces: Sequence[Quantity]) -> list[Bending]:
        """The key points under each axial force (kN), which must lie within the range."""
        axial = 1e3 * np.array([N.value for N in axial_forces])
        yields, ultimates, ruptures = self.analysis.key_states(axial, axial)
        if not ultimates.exists.all():
            raise ArithmeticError("the ultimate state is not in equilibrium")
        return [
            self._bending(
                N,
                _solved(YIELD, "y", yields, i) if yields.exists[i] else None,
                _solved(ULTIMATE, "u", ultimates, i),
                bool(ruptures[i]),
            )
            for i, N in enumerate(axial_forces)
        ]

    def _bending(
        self, N: Quantity, first_yield: KeyPoint | None, ultimate: KeyPoint, ruptures: bool
    ) -> Bending:
        remarks = []
        if first_yield is None:
            pulled = 1e3 * N.value <= self.analysis.axial_at_yield
            remarks.append(_YIELDED_BY_TENSION if pulled else _CRUSHES_FIRST)
        cracking = self.transformed.cracking(N)
        (phi, moment), after = cracking.xy, first_yield or ultimate
        if moment <= 0:
            remarks.append(_CRACKED_BY_TENSION)
        elif phi >= after.curvature.value or moment >= min(after.moment.value, ultimate.xy[1]):
            remarks.append(_NO_CRACKING.format(M=figure(moment)))
        else:
            return Bending(N, cracking, first_yield, ultimate, ruptures, tuple(remarks))
        return Bending(N, None, first_yield, ultimate, ruptures, tuple(remarks))

    def curve(self, bending: Bending, steps: int = CURVE_STEPS) -> States:
        """The cracked section's curve in N and mm, through its yield point to the ultimate."""
        last = bending.ultimate.curvature.value
        curvatures = last * np.linspace(0, 1, steps + 1) ** 2
        if bending.first_yield:
            curvatures = np.union1d(curvatures, [bending.first_yield.curvature.value])
        states = self.analysis.at_curvatures(1e3 * bending.axial.value, curvatures / 1e3)
        if not states.exists.all():
            raise ArithmeticError("a point of the M-φ curve is not in equilibrium")
        return states

    @cached_property
    def interaction(self) -> Interaction:
        low, high = self.analysis.axial_range
        axial = low + (high - low) * (1 - np.cos(np.linspace(0, np.pi, 61))) / 2
        pulled = self.analysis.axial_at_yield
        yielding = np.linspace(pulled, pulled + 0.6 * (high - pulled), 61)
        yields, ultimates, _ = self.analysis.key_states(yielding, axial)
        body = self.transformed
        uncracked = -body.stress_to_crack.value * body.area.value
        forces = np.linspace(uncracked, high, 200)
        cracking = (forces - uncracked) / body.area.value * body.inertia.value / body.edge.value
        inside = cracking <= np.interp(forces, axial, ultimates.moment, left=-1.0)
        return Interaction(
            np.array([cracking[inside] / 1e6, forces[inside] / 1e3]),
            np.array(
                [
                    [0.0, *yields.moment[yields.exists] / 1e6],
                    [pulled / 1e3, *yields.axial[yields.exists] / 1e3],
                ]
            ),
            np.array([np.maximum(ultimates.moment, 0) / 1e6, axial / 1e3]),
        )


def require_in_range(
    axial_range_kN: tuple[float, float], axial_kN: float, *path: str | int
) -> None:
    low, high = axial_range_kN
    if not low < axial_kN < high:
        cause = Text(
            "軸力 {N} kN は断面が負担できる範囲（{low}～{high} kN）の外です。",
            "The axial force {N} kN is beyond the section's range, {low} to {high} kN.",
        )
        raise refusal(cause.format(N=typed(axial_kN), low=figure(low), high=figure(high)), *path)


def _solved(name: Text, subscript: str, states: States, i: int) -> KeyPoint:
    phi, moment = key_point(name, subscript, 1e3 * states.curvature[i], states.moment[i] / 1e6)
    return KeyPoint(name, phi, moment, float(states.centre_strain[i]))


_CRUSHES_FIRST = Text(
    "軸力が大きく，鋼材の降伏より先にコンクリートが終局ひずみに達するため，降伏点は存在しない。",
    "Under this axial force the concrete reaches its ultimate strain before any bar yields, so "
    "there is no yield point.",
)
_YIELDED_BY_TENSION = Text(
    "軸引張力だけで鋼材が降伏するため，降伏点は存在しない。",
    "The axial tension alone yields the steel, so there is no yield point.",
)
_CRACKED_BY_TENSION = Text(
    "軸引張力だけでひび割れが生じるため，ひび割れ点は存在しない。",
    "The axial tension alone cracks the section, so there is no cracking point.",
)
_NO_CRACKING = Text(
    "ひび割れ点（Mcr = {M} kN·m）が降伏点・終局点より手前にないため，M-φ関係から除く。",
    "The cracking point (Mcr = {M} kN·m) does not come before the yield and ultimate points, so "
    "the M-φ curve leaves it out.",
)
