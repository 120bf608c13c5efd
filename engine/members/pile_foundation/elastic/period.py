"""The foundation's springs for the natural period, from the ground's dynamic modulus."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from engine.inputs.choices import Direction
from engine.mechanics.soil.strata import Stratum
from engine.members.pile_foundation.elastic.pile import ElasticPile
from engine.members.pile_foundation.elastic.stiffness import Stiffness
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.lateral import SECOND_HAND
from engine.sheet.expression import Quantity, define, given
from engine.standard.seismic import dynamic_modulus, pier_period, wave_speed
from engine.standard.soil import LATERAL_MODULUS, subgrade_modulus
from resources.translations import Text


@dataclass(frozen=True)
class PeriodSprings:
    """`moduli` has the ED of each stratum. Liquefaction does not reduce them."""

    design: Design
    moduli: Sequence[Quantity]

    @classmethod
    def of(cls, design: Design) -> "PeriodSprings | None":
        """None if a layer has no wave speed."""
        water, moduli = design.foundation.ground.water_depth_m, []
        for part in design.pile.strata:
            if (speed := wave_speed(design.std, part.layer, part.number)) is None:
                return None
            wet = water is not None and part.top.z.value >= water
            moduli.append(dynamic_modulus(design.std, part.layer, speed, wet=wet))
        return cls(design, moduli)

    @cached_property
    def width_and_beta(self) -> tuple[Quantity, Quantity]:
        found = self.design.lateral.loaded_width(self.moduli, "D")
        assert found is not None
        return found

    def kH(self, part: Stratum) -> Quantity:
        lateral, ED = self.design.lateral, self.moduli[self.design.pile.strata.index(part)]
        k = subgrade_modulus(self.design.std, ED, self.width_and_beta[0])
        meaning = LATERAL_MODULUS.aside(_FOR_THE_PERIOD)
        return define(
            "k_HD",
            lateral.spacing_factor * k if lateral.spacing_factor else k,
            "kN/m³",
            meaning,
            SECOND_HAND,
        )

    @cached_property
    def pile(self) -> ElasticPile:
        design = self.design
        return ElasticPile(design, self.kH, design.foundation.head, _FOR_THE_PERIOD)

    def stiffness(self, direction: Direction) -> Stiffness:
        return Stiffness.of(self.design, self.pile, direction)

    def period(self, direction: Direction) -> Quantity | None:
        """Of the pier on these springs, if the pier is entered and the piles hold it."""
        pier, stiffness = self.design.foundation.pier, self.stiffness(direction)
        if pier is None or stiffness.aa.value == 0:
            return None
        weights = [(mass.weight(direction).value, mass.height_m) for mass in pier.masses]
        loads = (sum(W for W, _ in weights), 0, sum(W * h for W, h in weights))
        sway, _, alpha = stiffness.movement(
            *(given("P", load, "", _FOR_THE_PERIOD) for load in loads)
        )
        top = sway.value + alpha.value * pier.masses[-1].height_m + pier.flexibility(direction)
        meaning = Text(
            "重量を水平に作用させたときの最上部の質点の変位",
            "Sway of the top mass under the weights applied sideways",
        )
        return pier_period(self.design.std, Quantity("δ_T", abs(top), "m", meaning))


_FOR_THE_PERIOD = Text("固有周期算定用", "for the natural period")


@dataclass(frozen=True)
class PeriodValues:
    """In one direction: s is sway, v settlement and r rotation. The names are JSON keys."""

    direction: str
    Ass_kN_m: float
    Asv_kN_m: float
    Asr_kN_rad: float
    Avv_kN_m: float
    Avr_kN_rad: float
    Arr_kNm_rad: float
    period_s: float | None

    @classmethod
    def of(cls, springs: PeriodSprings, direction: Direction) -> "PeriodValues":
        A, period = springs.stiffness(direction), springs.period(direction)
        terms = (A.xx.value, A.xy.value, A.xa.value, A.yy.value, A.ya.value, A.aa.value)
        return cls(direction.value, *terms, period.value if period else None)
