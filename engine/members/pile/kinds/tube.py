"""The steel tube of a pile, which carries all of its shear."""

from dataclasses import dataclass, replace

from engine.members.pile.kinds.base import NO_GRADE, Service, ShearStrength
from engine.members.pile.model import SteelTube
from engine.sheet.check import outside
from engine.sheet.expression import Quantity, sqrt
from engine.sheet.source import OURS
from engine.standard.conditions import increase
from engine.standard.edition import Standard
from engine.standard.materials import (
    TUBE_SHEAR,
    TUBE_THICKEST,
    Allowable,
    TubeGrade,
    tube_allowable,
)
from engine.standard.pile_shear import tube_shear
from resources.translations import Text


@dataclass(frozen=True)
class ShearTube:
    std: Standard
    tube: SteelTube
    area: Quantity

    @property
    def grade(self) -> TubeGrade | None:
        return TubeGrade.having(self.tube.fy_MPa)

    def lacks(self, service: Service) -> dict[str, Text]:
        return {} if self.grade or service.steel_MPa else {"steel_allowable_MPa": NO_GRADE}

    def allowable(self, service: Service) -> Allowable:
        allowed = tube_allowable(self.std, service.condition, self.grade, service.steel_MPa)
        thick = outside("t", self.tube.thickness_mm, 0, self.std.value(TUBE_THICKEST))
        return replace(allowed, remarks=allowed.remarks + thick)

    def shear(self, service: Service | None) -> ShearStrength:
        if service is None:
            return ShearStrength(
                tube_shear(self.area, self.tube.q.fy_MPa / sqrt(3), allowable=False, source=OURS)
            )
        if self.grade is None:
            tau = self.allowable(service).limit / sqrt(3)
            return ShearStrength(tube_shear(self.area, tau, allowable=True, source=OURS))
        base = self.std[TUBE_SHEAR[self.grade]]
        tau = increase(self.std, service.condition) * base
        return ShearStrength(
            tube_shear(
                self.area, tau, allowable=True, source=self.std.source(TUBE_SHEAR[self.grade])
            )
        )
