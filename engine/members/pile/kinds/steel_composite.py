"""The SC pile: spun concrete inside a steel tube."""

from collections.abc import Sequence
from functools import cached_property

from engine.mechanics.materials.laws import STEEL_MODULUS
from engine.members.pile import body
from engine.members.pile.kinds.base import Forces, Service, Stress
from engine.members.pile.kinds.concrete import NO_GRADE, PrecastPile
from engine.members.pile.model import SteelTube
from engine.sheet.expression import Expr, Quantity, mm2_to_m2
from engine.sheet.record import Section
from engine.sheet.source import OURS
from engine.standard.materials import STEEL_WEIGHT, TubeGrade, tube_allowable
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
    def _ratio(self) -> float:
        return STEEL_MODULUS / self.section.q.Ec_MPa.value

    def lacks(self, service: Service) -> dict[str, Text]:
        known = TubeGrade.having(self.tube.fy_MPa) or service.steel_MPa is not None
        return super().lacks(service) | ({} if known else {"steel_allowable_MPa": NO_GRADE})

    def stresses(self, forces: Sequence[Forces], service: Service) -> list[Stress]:
        grade = TubeGrade.having(self.tube.fy_MPa)
        tube = tube_allowable(self.std, service.condition, grade, service.steel_MPa)
        limits = (self.compression_limit(service), tube)
        return self.cracked_stresses(self.body.analysis.section, self._ratio, forces, limits)

    def stress_method(self, service: Service) -> Text:
        return self.cracked_method(self._ratio)

    def record_section(self, sheet: Section) -> None:
        super().record_section(sheet)
        tube = Text(
            "SC杭の降伏は，鋼管の引張縁が降伏点に達する時とする。",
            "An SC pile yields when the tension edge of its tube does.",
        )
        sheet.say(tube, OURS)
