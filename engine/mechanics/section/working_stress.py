"""Stresses in a cracked, elastic section, for allowable-stress design. Units N, mm."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from engine.base.arrays import Array
from engine.mechanics.materials.laws import STEEL_MODULUS, Concrete, LinearConcrete, MildSteel
from engine.mechanics.section.geometry import CrossSection, Patch, bar_circle

_ELASTIC = MildSteel(1e9)
# Elastic bars act exactly as a thin ring. Where some yield, this many do to within 0.01 %.
_BARS_IN_A_RING = 120


def _strains(linear: CrossSection, N: float, M: float) -> tuple[float, float]:
    """The strain at the centre, and what bending adds to it at the top."""
    top = linear.top
    strain, wanted, nudge = np.array([1e-4, 1e-4]), np.array([N, abs(M) / top]), 1e-9
    for _ in range(60):
        trials = strain + nudge * np.array([(0, 0), (1, 0), (0, 1)])
        forces = linear.forces(trials[:, 0], trials[:, 1] / top) / [[1], [top]]
        step = np.linalg.solve((forces[:, 1:] - forces[:, :1]) / nudge, wanted - forces[:, 0])
        strain = np.maximum(strain + step, (-np.inf, 0))
        if np.abs(step).max() < 1e-9 * (1 + 1e3 * np.abs(strain).max()):
            return float(strain[0]), float(strain[1])
    raise ArithmeticError("the working stresses did not settle")


def working_stresses(
    section: CrossSection, modular_ratio: float, N: float, M: float
) -> tuple[float, float]:
    """The largest stress in the concrete, and in the bars or tube either way. PC bars only help."""
    concrete = LinearConcrete(STEEL_MODULUS / modular_ratio)
    steels = [
        replace(p, steel=_ELASTIC) if isinstance(p.steel, MildSteel) else p for p in section.steels
    ]
    centre, bend = _strains(replace(section, concrete=concrete, steels=steels), N, M)
    reach = max(-part.lowest for part in steels if part.steel is _ELASTIC) / section.top
    return concrete.modulus * max(centre + bend, 0), STEEL_MODULUS * (abs(centre) + bend * reach)


@dataclass(frozen=True)
class CircleStresses:
    """None is negative. `neutral_axis` is its depth from the compressed edge, if it is in the section."""

    concrete: float
    bar_tension: float
    bar_compression: float
    neutral_axis: float | None


@dataclass(frozen=True)
class RingedCircle:
    """A solid circle whose bars are smeared on thin `rings`, each a radius and an area.

    The concrete that they displace is not deducted.
    """

    diameter: float
    rings: Sequence[tuple[float, float]]

    def section(self, concrete: Concrete, steel: MildSteel) -> CrossSection:
        bars = [bar_circle(steel, 2 * r, _BARS_IN_A_RING, area) for r, area in self.rings]
        return CrossSection(concrete, [Patch(self.diameter / 2)], bars, deduct_steel=False)

    def _linear(self, modular_ratio: float) -> CrossSection:
        return self.section(LinearConcrete(STEEL_MODULUS / modular_ratio), _ELASTIC)

    def _stresses(self, modular_ratio: float, centre: Array, bend: Array) -> Array:
        at_bars = bend * max(radius for radius, _ in self.rings) / (self.diameter / 2)
        strains = [(centre + bend) / modular_ratio, at_bars - centre, at_bars + centre]
        return np.asarray(STEEL_MODULUS * np.maximum(strains, 0))

    def stresses(self, modular_ratio: float, N: float, M: float) -> CircleStresses:
        """Those of the bars are read on the outermost ring."""
        centre, bend = _strains(self._linear(modular_ratio), N, M) if N or M else (0.0, 0.0)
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
