"""The cast-in-place pile, whose concrete is placed under water."""

from collections.abc import Sequence
from dataclasses import replace

from engine.members.pile.kinds.base import Forces, Service, Stress
from engine.members.pile.kinds.concrete import NO_GRADE, ConcretePile
from engine.sheet.expression import Expr
from engine.standard.materials import (
    MODULAR_RATIO,
    UNDERWATER_BENDING,
    BarGrade,
    bar_allowable,
    bending_allowable,
)
from engine.standard.pile_bearing import Method
from resources.translations import Text


class CastInPlace(ConcretePile):
    methods = (Method.CAST_IN_PLACE,)
    has_spiral = True

    @property
    def confined(self) -> bool:
        return True

    # Its stiffness counts the concrete alone.

    @property
    def EI(self) -> Expr:
        return self.section.q.Ec_MPa * self.gross[1]

    @property
    def EA(self) -> Expr:
        return self.section.q.Ec_MPa * self.gross[0]

    @property
    def _grade(self) -> BarGrade | None:
        return BarGrade.having(self.section.rebars.fy_MPa) if self.section.rebars else None

    @property
    def _in_table(self) -> bool:
        """Stronger concrete takes the table's last value, which is on the safe side."""
        return not self.std.beyond(UNDERWATER_BENDING, self.section.fc_MPa, above=False)

    def _ratio(self, service: Service) -> float:
        if service.modular_ratio is None:
            return self.std.value(MODULAR_RATIO)
        return self.std.unless_entered(MODULAR_RATIO, service.modular_ratio).value

    def lacks(self, service: Service) -> dict[str, Text]:
        known = {
            "steel_allowable_MPa": self._grade or service.steel_MPa,
            "concrete_allowable_MPa": self._in_table or service.concrete_MPa,
        }
        return {name: NO_GRADE for name, found in known.items() if not found}

    def stresses(self, forces: Sequence[Forces], service: Service) -> list[Stress]:
        std, condition = self.std, service.condition
        base = std.read(UNDERWATER_BENDING, self.section.q.fc_MPa) if self._in_table else None
        limits = (
            bending_allowable(std, condition, base, service.concrete_MPa),
            bar_allowable(std, condition, self._grade, wet=service.wet, entered=service.steel_MPa),
        )
        geometry = replace(self.body.analysis.section, deduct_steel=False)
        return self.cracked_stresses(geometry, self._ratio(service), forces, limits)

    def stress_method(self, service: Service) -> Text:
        return self.cracked_method(self._ratio(service))
