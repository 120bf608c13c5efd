"""Stresses in a cracked, elastic section, for allowable-stress design. Units N, mm."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.base.arrays import Array
from engine.base.keeping import Keeping
from engine.mechanics.materials.laws import STEEL_MODULUS, Concrete, LinearConcrete, MildSteel
from engine.mechanics.section.geometry import Bars, CrossSection, Patch, Tube, bar_circle

_ELASTIC = MildSteel(1e9)
# Four elastic bars act exactly as a thin ring. Where some yield, this many do to within 0.01 %.
_BARS_IN_A_RING = 120
_NUDGES = np.array([[0], [1e-9]])


@dataclass(frozen=True)
class CrackedSection:
    """Its concrete is linear and takes no tension, and its mild steel never yields."""

    section: CrossSection
    modular_ratio: float

    @cached_property
    def _concrete(self) -> LinearConcrete:
        return LinearConcrete(STEEL_MODULUS / self.modular_ratio)

    @cached_property
    def _mild(self) -> list[Bars | Tube]:
        return [part for part in self.section.steels if isinstance(part.steel, MildSteel)]

    @cached_property
    def _steel_stiffness(self) -> list[float]:
        """EA, ES and EI of the mild steel."""
        moments = np.zeros(3)
        for part in self._mild:
            if isinstance(part, Tube):
                moments += np.sum([p.moments_above(-math.inf) for p in part.patches], axis=0)
            else:
                moments += [part.areas @ part.y**power for power in range(3)]
        stiffness: list[float] = (STEEL_MODULUS * moments).tolist()
        return stiffness

    @cached_property
    def _nonlinear(self) -> list[tuple[Bars, Array]]:
        """The bars that act otherwise than their stiffness says, with their areas times 1, y and y²."""
        return [
            (part, np.array([part.areas * part.y**power for power in range(3)]))
            for part in self.section.steels
            if isinstance(part, Bars)
            and (self.section.deduct_steel or not isinstance(part.steel, MildSteel))
        ]

    def _nonlinear_stress(self, bars: Bars, strain: Array) -> Array:
        own = 0 * strain if isinstance(bars.steel, MildSteel) else bars.steel.stress(strain)
        return own - self._concrete.stress(strain) if self.section.deduct_steel else own

    def _respond(self, centre: float, curvature: float) -> tuple[float, ...]:
        """N and M, and the tangent's EA, ES and EI."""
        (EA, ES, EI), Ec = self._steel_stiffness, self._concrete.modulus
        neutral = -centre / max(curvature, 1e-30)
        for patch in self.section.patches:
            A, S, I = patch.moments_above(neutral)
            EA, ES, EI = EA + Ec * A, ES + Ec * S, EI + Ec * I
        found: tuple[float, ...] = (
            EA * centre + ES * curvature,
            ES * centre + EI * curvature,
            EA,
            ES,
            EI,
        )
        for bars, moments in self._nonlinear:
            stress, nudged = self._nonlinear_stress(bars, centre + curvature * bars.y + _NUDGES)
            more = [*(moments[:2] @ stress), *(moments @ (nudged - stress) / _NUDGES.item(1))]
            found = tuple(np.add(found, more).tolist())
        return found

    def strains(self, N: float, M: float) -> tuple[float, float]:
        """The strain at the centre, and what bending adds to it at the top. By Newton's method."""
        top, centre, bend = self.section.top, 1e-4, 1e-4
        for _ in range(60):
            own_N, own_M, EA, ES, EI = self._respond(centre, bend / top)
            short_N, short_M, determinant = N - own_N, abs(M) - own_M, EA * EI - ES * ES
            shift = (EI * short_N - ES * short_M) / determinant
            turn = (EA * short_M - ES * short_N) / determinant * top
            centre, bend = centre + shift, max(bend + turn, 0.0)
            if max(abs(shift), abs(turn)) < 1e-9 * (1 + 1e3 * max(abs(centre), bend)):
                return centre, bend
        raise ArithmeticError("the working stresses did not settle")

    @cached_property
    def _reach(self) -> float:
        return max(-part.lowest for part in self._mild) / self.section.top

    def stresses(self, N: float, M: float) -> tuple[float, float]:
        """The largest in the concrete, and in the bars or tube either way. PC bars only help."""
        centre, bend = self.strains(N, M)
        concrete = self._concrete.modulus * max(centre + bend, 0)
        return concrete, STEEL_MODULUS * (abs(centre) + bend * self._reach)


@dataclass(frozen=True)
class CircleStresses:
    """None is negative. `neutral_axis` is its depth from the compressed edge, if it is in the section."""

    concrete: float
    bar_tension: float
    bar_compression: float
    neutral_axis: float | None


@dataclass(frozen=True)
class RingedCircle(Keeping):
    """A solid circle whose bars are smeared on thin `rings`, each a radius and an area.

    The concrete that they displace is not deducted.
    """

    diameter: float
    rings: tuple[tuple[float, float], ...]

    def section(self, concrete: Concrete, steel: MildSteel) -> CrossSection:
        count = 4 if steel is _ELASTIC else _BARS_IN_A_RING
        bars = [bar_circle(steel, 2 * r, count, area) for r, area in self.rings]
        return CrossSection(concrete, [Patch(self.diameter / 2)], bars, deduct_steel=False)

    def _linear(self, modular_ratio: float) -> CrossSection:
        return self.section(LinearConcrete(STEEL_MODULUS / modular_ratio), _ELASTIC)

    def _stresses(self, modular_ratio: float, centre: Array, bend: Array) -> Array:
        at_bars = bend * max(radius for radius, _ in self.rings) / (self.diameter / 2)
        strains = [(centre + bend) / modular_ratio, at_bars - centre, at_bars + centre]
        return np.asarray(STEEL_MODULUS * np.maximum(strains, 0))

    def stresses(self, modular_ratio: float, N: float, M: float) -> CircleStresses:
        """Those of the bars are read on the outermost ring."""
        cracked = self.kept(
            modular_ratio, lambda: CrackedSection(self._linear(modular_ratio), modular_ratio)
        )
        centre, bend = cracked.strains(N, M) if N or M else (0.0, 0.0)
        found = self._stresses(modular_ratio, np.array(centre), np.array(bend))
        concrete, tension, compression = found.tolist()
        depth = self.diameter / 2 * (1 + centre / bend) if abs(centre) < bend else None
        return CircleStresses(concrete, tension, compression, depth)

    def envelope(self, modular_ratio: float, limits: tuple[float, float, float]) -> Array:
        """The rows N and M at which the concrete, or the bars in tension or compression, reach `limits`."""
        turn = np.linspace(0, np.pi, 361)
        centre, bend = np.cos(turn), np.sin(turn)
        use = (self._stresses(modular_ratio, centre, bend).T / limits).max(axis=1)
        return self._linear(modular_ratio).forces(centre / use, bend / use / (self.diameter / 2))
