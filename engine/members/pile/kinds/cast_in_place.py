"""The cast-in-place pile, whose concrete is placed under water."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from engine.members.pile.kinds.base import (
    NO_GRADE,
    Forces,
    Service,
    ShearCase,
    ShearStrength,
    Stress,
)
from engine.members.pile.kinds.concrete import ConcretePile
from engine.sheet.expression import Expr, Quantity
from engine.standard.materials import (
    MODULAR_RATIO,
    UNDERWATER_AXIAL,
    UNDERWATER_BENDING,
    BarGrade,
    axial_allowable,
    bar_allowable,
    bending_allowable,
)
from engine.standard.pile_bearing import Method
from engine.standard.pile_shear import SolidCircle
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
        return not self.std.beyond(UNDERWATER_BENDING, self.section.q.fc_MPa.value, above=False)

    def _ratio(self, service: Service) -> Quantity:
        if service.modular_ratio is None:
            return self.std[MODULAR_RATIO]
        return self.std.unless_entered(MODULAR_RATIO, service.modular_ratio)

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
        n, axial = self._ratio(service), std.read(UNDERWATER_AXIAL, self.section.q.fc_MPa)
        limit = replace(
            axial_allowable(std, condition, axial),
            remarks=std.beyond(UNDERWATER_AXIAL, self.section.q.fc_MPa.value, above=False),
        )
        return [
            *self.cracked_stresses(n.value, forces, limits, never_deduct=True),
            self.axial_stress(forces, self.net_area + n * self.circle.steel_area, limit),
        ]

    @cached_property
    def circle(self) -> SolidCircle:
        section = self.shear_section
        assert section.hoops is not None
        return SolidCircle(
            self.std,
            section.D,
            section.bar_circle / 2,
            section.steel_area,
            section.fc,
            section.hoops,
        )

    def shear(self, case: ShearCase) -> ShearStrength:
        circle, N, M = self.circle, case.forces.N, case.forces.M
        if (service := case.service) is None:
            return ShearStrength(circle.strength(N, M), circle.remarks)
        return ShearStrength(
            circle.allowable(N, M, service.condition, wet=service.wet), circle.remarks
        )

    def stress_method(self, service: Service) -> Text:
        return self.cracked_method(self._ratio(service).value)
