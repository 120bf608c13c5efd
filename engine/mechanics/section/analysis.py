"""Yield and ultimate states, and the curve between them, each solved for axial equilibrium.

A key state holds one fibre at its limiting strain and turns the plane about it until the axial
force balances. It is a root of its own, so it does not depend on the steps of any curve.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.base.arrays import Array, Mask, find_roots
from engine.mechanics.section.geometry import CrossSection


@dataclass(frozen=True)
class States:
    """Planes of strain with the forces that they give. `exists` is false where there is none."""

    centre_strain: Array
    curvature: Array
    axial: Array
    moment: Array
    exists: Mask


@dataclass(frozen=True)
class SectionAnalysis:
    section: CrossSection

    @cached_property
    def axial_range(self) -> tuple[float, float]:
        """From the steel's tensile strength to the force under a uniform ultimate strain."""
        rupture = max(part.steel.rupture_strain for part in self.section.steels)
        strains = np.array([rupture, self.section.concrete.ultimate_strain])
        tension, compression = self.section.forces(strains, np.zeros(2))[0]
        return float(tension), float(compression)

    def ultimate(self, axial: Array) -> tuple[States, Mask]:
        """The ultimate states, and which of them are set by a bar's rupture."""
        section, crushing = self.section, self.section.concrete.ultimate_strain
        bar = max(section.steels, key=lambda part: part.steel.rupture_strain)
        rupture = bar.steel.rupture_strain
        both = np.array([self._curvature_to_crush(bar.lowest, rupture)])
        ruptures = axial < section.forces(crushing - both * section.top, both)[0]
        y = np.where(ruptures, bar.lowest, section.top)
        strain = np.where(ruptures, rupture, crushing)
        return self._turn_about(y, strain, np.full_like(axial, both[0]), axial), ruptures

    def first_yield(self, axial: Array) -> States:
        """Where the outermost bar of any kind first yields in tension, before the ultimate."""
        steels, count = self.section.steels, len(axial)
        pivots = [(part.lowest, part.steel.tensile_yield_strain) for part in steels]
        y, strain = np.repeat(pivots, count, axis=0).T
        limit = np.repeat([self._curvature_to_crush(*pivot) for pivot in pivots], count)
        each = self._turn_about(y, strain, limit, np.tile(axial, len(steels)))
        curvatures = np.where(each.exists, each.curvature, np.inf).reshape(-1, count)
        first = curvatures.argmin(axis=0) * count + np.arange(count)
        return States(
            each.centre_strain[first],
            each.curvature[first],
            each.axial[first],
            each.moment[first],
            each.exists[first] & (axial > self.axial_at_yield),
        )

    @cached_property
    def axial_at_yield(self) -> float:
        """The tension that yields a bar with no moment at all."""
        strain = max(part.steel.tensile_yield_strain for part in self.section.steels)
        return float(self.section.forces(np.array([strain]), np.zeros(1))[0, 0])

    def at_curvatures(self, axial: float, curvature: Array) -> States:
        """The states at curvatures that do not pass the ultimate one."""
        section = self.section
        crushed = section.concrete.ultimate_strain - curvature * section.top
        ruptured = np.max(
            [part.steel.rupture_strain - curvature * part.lowest for part in section.steels], axis=0
        )
        # Most roots lie near the crushed end, so the search is stretched there.
        share = find_roots(
            lambda s: section.forces(crushed + s**3 * (ruptured - crushed), curvature)[0] - axial,
            np.zeros_like(curvature),
            np.ones_like(curvature),
            self._tolerance,
        )
        return self._states(crushed + share**3 * (ruptured - crushed), curvature, axial)

    @property
    def _tolerance(self) -> float:
        return 1e-10 * self.axial_range[1]

    def _curvature_to_crush(self, y: float, strain: float) -> float:
        return (self.section.concrete.ultimate_strain - strain) / (self.section.top - y)

    def _turn_about(self, y: Array, strain: Array, limit: Array, axial: Array) -> States:
        def excess(share: Array) -> Array:
            curvature = limit * share**3
            return np.asarray(self.section.forces(strain - curvature * y, curvature)[0] - axial)

        share = find_roots(excess, np.zeros_like(axial), np.ones_like(axial), self._tolerance)
        curvature = limit * share**3
        return self._states(strain - curvature * y, curvature, axial)

    def _states(self, centre: Array, curvature: Array, wanted: Array | float) -> States:
        axial, moment = self.section.forces(centre, curvature)
        balanced = np.abs(axial - wanted) <= 100 * self._tolerance
        return States(centre, curvature, axial, moment, balanced)
