"""A columnar foundation from the normal condition to Level 1: an elastic body on factored limits."""

from dataclasses import dataclass
from functools import cached_property

from engine.mechanics.section.bending import BendingSection
from engine.mechanics.section.working_stress import CrackedSection
from engine.mechanics.solver.equilibrium import State
from engine.mechanics.solver.lateral import Profile
from engine.members.columnar.body import BodyCurve
from engine.members.columnar.response import Event, Response
from engine.sheet.expression import Nmm2_to_kNm2, Quantity, define, mm_to_m
from engine.standard.materials import MODULAR_RATIO
from resources.translations import Text

PEAK_MOMENT = Text("最大曲げモーメント", "Peak moment")
PEAK_PRESSURE = Text("底面の最大地盤反力度", "Peak base pressure")
BASE_SHEAR = Text("底面のせん断力", "Base shear")
SWAY = Text("設計地盤面の水平変位", "Displacement at the surface")
CONCRETE_STRESS = Text("本体コンクリートの応力度", "Stress in the body's concrete")
BAR_STRESS = Text("軸方向鉄筋の応力度", "Stress in the vertical bars")


def bending_stiffness(section: BendingSection | None, curve: BodyCurve) -> Quantity:
    meaning = Text("本体の曲げ剛性", "Bending stiffness of the body")
    if section is None:
        phi, moment = curve.corners[0]
        slope = Text("M-φ関係の初期勾配", "first slope of the M-φ curve")
        return Quantity("EI", moment / phi, "kN·m²", meaning.aside(slope))
    body = section.transformed
    return define("EI", Nmm2_to_kNm2(body.modulus * body.inertia), "kN·m²", meaning)


@dataclass(frozen=True)
class Service:
    """Its quantities are at the design load if that is `balanced`, or else at the last one that is."""

    response: Response
    EI: Quantity

    @property
    def balanced(self) -> bool:
        return Event.DESIGN in self.response.path.reached

    @property
    def state(self) -> State:
        return self.response.path.states[-1]

    @cached_property
    def profile(self) -> Profile:
        shaft = self.response.shaft
        return shaft.front.profile(shaft.structure, self.state)

    @cached_property
    def sway(self) -> Quantity:
        return Quantity("δ_0", 1e3 * abs(self.state.u), "mm", SWAY)

    @cached_property
    def settlement(self) -> Quantity:
        meaning = Text("底面の縁端の沈下量", "Settlement at the edge of the base")
        return Quantity("w_B", 1e3 * self.response.shaft.edge_settlement(self.state), "mm", meaning)

    @cached_property
    def peak_pressure(self) -> Quantity:
        pressure = self.response.shaft.soil.base_vertical * mm_to_m(self.settlement)
        return define("q_max", pressure, "kN/m²", PEAK_PRESSURE)

    @cached_property
    def base_shear(self) -> Quantity:
        return Quantity("H_B", self.response.shaft.base_shear(self.state), "kN", BASE_SHEAR)

    @cached_property
    def base_reaction(self) -> Quantity:
        meaning = Text("底面の鉛直反力", "Vertical reaction of the base")
        return Quantity("V_B", self.response.shaft.base_reaction(self.state), "kN", meaning)

    @cached_property
    def contact_area(self) -> Quantity:
        shaft = self.response.shaft
        area = shaft.soil.base_area.value * (1 - shaft.uplift_share(self.state))
        return Quantity("A′", area, "m²", Text("底面の接地面積", "Area of the base in contact"))

    @cached_property
    def moment(self) -> Quantity:
        return Quantity("M_max", self.response.shaft.peak_moment(self.state), "kN·m", PEAK_MOMENT)

    def stresses(self, section: BendingSection) -> tuple[Quantity, Quantity]:
        """In the concrete and the bars, each the greater without and with the body's weight."""
        soil, V = self.response.shaft.soil, self.response.load.vertical_kN
        n, M = soil.std.value(MODULAR_RATIO), 1e6 * self.moment.value
        cracked = CrackedSection(section.analysis.section, n)
        pairs = [
            cracked.stresses(1e3 * N, M) if N or M else (0.0, 0.0)
            for N in (V, V + soil.foundation.weight_kN)
        ]
        concrete, bars = map(max, zip(*pairs, strict=True))
        return Quantity("σ_c", concrete, "N/mm²", CONCRETE_STRESS), Quantity(
            "σ_s", bars, "N/mm²", BAR_STRESS
        )
