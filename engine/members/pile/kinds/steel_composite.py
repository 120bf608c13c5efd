"""The SC pile: spun concrete inside a steel tube."""

from collections.abc import Sequence
from functools import cached_property

from engine.members.pile import body
from engine.members.pile.kinds.base import Forces, Service, ShearCase, ShearStrength, Stress
from engine.members.pile.kinds.concrete import PrecastPile
from engine.members.pile.kinds.tube import ShearTube
from engine.members.pile.model import SteelTube
from engine.sheet.expression import Expr, Quantity, define, mm2_to_m2
from engine.sheet.record import Section
from engine.sheet.source import OURS
from engine.standard.materials import SC_MODULAR_RATIO, STEEL_WEIGHT
from resources.translations import Text


class SteelComposite(PrecastPile):
    @property
    def tube(self) -> SteelTube:
        assert self.section.tube is not None
        return self.section.tube

    @cached_property
    def tube_area(self) -> Quantity:
        return body.tube_properties(self.section, self.tube)[1]

    def weight_per_metre(self, concrete_weight: Quantity) -> Expr:
        heavier = (self.std[STEEL_WEIGHT] - concrete_weight) * self.tube_area
        return mm2_to_m2(concrete_weight * self.net_area + heavier)

    @property
    def pull_strength(self) -> Expr:
        return self.tube.q.fy_MPa * self.tube_area

    @property
    def concrete_area(self) -> Quantity:
        return define(
            "A_cc",
            self.net_area - self.tube_area,
            "mm²",
            Text("コンクリート部の断面積", "Area of the concrete"),
        )

    @property
    def _steel(self) -> ShearTube:
        return ShearTube(self.std, self.tube, self.tube_area)

    def lacks(self, service: Service) -> dict[str, Text]:
        return super().lacks(service) | self._steel.lacks(service)

    def stresses(self, forces: Sequence[Forces], service: Service) -> list[Stress]:
        n, limits = (
            self.std[SC_MODULAR_RATIO],
            (self.compression_limit(service), self._steel.allowable(service)),
        )
        return [
            *self.cracked_stresses(n.value, forces, limits),
            self.axial_stress(
                forces, self.concrete_area + n * self.tube_area, self.axial_limit(service)
            ),
        ]

    def shear(self, case: ShearCase) -> ShearStrength:
        return self._steel.shear(case.service)

    def stress_method(self, service: Service) -> Text:
        return self.cracked_method(self.std.value(SC_MODULAR_RATIO))

    def record_section(self, sheet: Section) -> None:
        super().record_section(sheet)
        tube = Text(
            "SC杭の降伏は，鋼管の引張縁が降伏点に達する時とする。",
            "An SC pile yields when the tension edge of its tube does.",
        )
        sheet.say(tube, OURS)
