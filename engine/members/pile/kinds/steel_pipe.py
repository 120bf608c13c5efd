"""The steel pipe pile. In a soil-cement column, too, the pipe alone carries the forces."""

from collections.abc import Sequence
from functools import cached_property, partial

import numpy as np

from engine.mechanics.materials.concrete import Es
from engine.mechanics.section.bending import YIELD, Bending, Interaction, KeyPoint, key_point
from engine.members.pile import body
from engine.members.pile.kinds.base import (
    STEEL_STRESS,
    Forces,
    PileKind,
    Service,
    ShearCase,
    ShearStrength,
    Stress,
    worst_stress,
)
from engine.members.pile.kinds.tube import ShearTube
from engine.members.pile.model import SteelTube
from engine.sheet.expression import (
    Expr,
    Nmm_to_kNm,
    Quantity,
    cos,
    define,
    kN_to_N,
    kNm_to_Nmm,
    mm2_to_m2,
    per_mm_to_per_m,
)
from engine.sheet.record import Section
from engine.sheet.source import JRA, Mark, Source
from engine.standard.materials import STEEL_WEIGHT
from engine.standard.pile_bearing import Method
from resources.translations import Text

_SOURCE = Source(Mark.CHECKED, JRA)
_PLASTIC = Text("全塑性", "Fully plastic")


class SteelPipe(PileKind):
    methods = (Method.DRIVEN, Method.INNER_EXCAVATION, Method.SOIL_CEMENT)
    open_ended = True

    @property
    def tube(self) -> SteelTube:
        assert self.section.tube is not None
        return self.section.tube

    @cached_property
    def _properties(self) -> tuple[Quantity, Quantity, Quantity]:
        return body.tube_properties(self.section, self.tube)

    @cached_property
    def _moduli(self) -> tuple[Quantity, Quantity]:
        D, (Di, _, I) = body.diameter(self.section), self._properties
        return (
            define("Z", 2 * I / D, "mm³", Text("断面係数", "Section modulus")),
            define("Z_p", (D**3 - Di**3) / 6, "mm³", Text("塑性断面係数", "Plastic modulus")),
        )

    @property
    def _steel(self) -> ShearTube:
        return ShearTube(self.std, self.tube, self.net_area)

    @property
    def EI(self) -> Expr:
        return Es * self._properties[2]

    @property
    def EA(self) -> Expr:
        return Es * self.net_area

    @property
    def net_area(self) -> Quantity:
        return self._properties[1]

    def weight_per_metre(self, concrete_weight: Quantity) -> Expr:
        return mm2_to_m2(self.std[STEEL_WEIGHT] * self.net_area)

    @property
    def pull_strength(self) -> Expr:
        return self.tube.q.fy_MPa * self.net_area

    @property
    def push_strength(self) -> Expr:
        return self.pull_strength

    @property
    def squash_strength(self) -> Expr:
        return self.pull_strength

    @property
    def yield_tension_kN(self) -> float:
        return self.pull_strength.value / 1e3

    @property
    def axial_range_kN(self) -> tuple[float, float]:
        return -self.yield_tension_kN, self.yield_tension_kN

    def bending(self, axial_forces: Sequence[Quantity]) -> list[Bending]:
        (Z, Zp), fy, A = self._moduli, self.tube.q.fy_MPa, self.net_area

        def point(name: Text, subscript: str, moment: Expr) -> KeyPoint:
            phi, M = key_point(name, subscript, 0, 0)
            M = define(M.symbol, Nmm_to_kNm(moment), M.unit, M.meaning, _SOURCE)
            return KeyPoint(
                name,
                define(
                    phi.symbol,
                    per_mm_to_per_m(kNm_to_Nmm(M) / self.EI),
                    phi.unit,
                    phi.meaning,
                    _SOURCE,
                ),
                M,
            )

        return [
            Bending(
                N,
                None,
                point(YIELD, "y", (fy - kN_to_N(abs(N)) / A) * Z),
                point(_PLASTIC, "p", fy * Zp * cos(90 * kN_to_N(N) / (fy * A))),
                ductile=True,
            )
            for N in axial_forces
        ]

    def key_points(self, axial_kN: float) -> Bending:
        N = Quantity("N", axial_kN, "kN", Text("軸力", "Axial force"))
        return self.kept(axial_kN, partial(self.bending, [N]))[0]

    def cracking_moment(self, N: Quantity) -> None:
        return None

    def curve(self, bending: Bending) -> tuple[list[float], list[float]]:
        phis, moments = zip((0.0, 0.0), *bending.corners, strict=True)
        return [*phis, 2 * phis[-1]], [*moments, moments[-1]]

    @property
    def interaction(self) -> Interaction:
        shares, (Z, Zp) = np.linspace(-1, 1, 61), self._moduli
        axial, fy = shares * self.yield_tension_kN, self.tube.fy_MPa / 1e6
        first = np.array([fy * Z.value * (1 - np.abs(shares)), axial])
        return Interaction(
            np.zeros((2, 0)), first, np.array([fy * Zp.value * np.cos(np.pi / 2 * shares), axial])
        )

    def lacks(self, service: Service) -> dict[str, Text]:
        return self._steel.lacks(service)

    def stresses(self, forces: Sequence[Forces], service: Service) -> list[Stress]:
        A, Z = self.net_area, self._moduli[0]
        found = (
            (f, define("σ_s", kN_to_N(abs(f.N)) / A + kNm_to_Nmm(f.M) / Z, "N/mm²", STEEL_STRESS))
            for f in forces
        )
        return [worst_stress("steel_stress", found, self._steel.allowable(service))]

    def shear(self, case: ShearCase) -> ShearStrength:
        return self._steel.shear(case.service)

    def record_section(self, sheet: Section) -> None:
        introduction = Text(
            "断面諸量は，外面の腐食代を除いて求める。M-φ関係は全塑性モーメントまで弾性で，以後は一定とする。"
            "軸力 P のもとで My = (σy − |P|/A)·Z，Mp = σy·Zp·cos(πP/(2σy·A)) とし，Mp "
            "を終局の曲げモーメントとする。",
            "Corrosion comes off the outside. The M-φ curve is elastic up to the fully plastic "
            "moment, and then flat. Under an axial force P, My = (σy − |P|/A)·Z, and the ultimate "
            "moment is Mp = σy·Zp·cos(πP/(2σy·A)).",
        )
        sheet.work(introduction, *self._properties[1:], *self._moduli)

    def record_bending(self, sheet: Section, bending: Bending) -> None:
        quantities = [q for point in bending.points for q in (point.moment, point.curvature)]
        sheet.work(
            Text("降伏点と全塑性点は次式による。", "The yield and fully plastic points are:"),
            *quantities,
        )

    def stress_method(self, service: Service) -> Text:
        return Text(
            "応力度は，腐食代を除いた鋼管の断面で求める。",
            "The stress is that of the pipe, less its corrosion.",
        )
