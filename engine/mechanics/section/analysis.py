"""Yield and ultimate states, and the curve between them, each solved for axial equilibrium.

A key state holds one fibre at its limiting strain and turns the plane about it until the axial
force balances. It is a root of its own, so it does not depend on the steps of any curve.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.base.arrays import Array, Indices, Mask, find_roots
from engine.mechanics.section.geometry import CrossSection


@dataclass(frozen=True)
class States:
    """Planes of strain with the forces that they give. `exists` is false where there is none."""

    centre_strain: Array
    curvature: Array
    axial: Array
    moment: Array
    exists: Mask

    def picked(self, indices: Indices) -> "States":
        return States(*(values[indices] for values in vars(self).values()))


class KeyStates(NamedTuple):
    """The first yield is where the outermost bar of any kind yields in tension, before the ultimate.

    `ruptures` says which of the ultimate states are set by a bar's rupture.
    """

    first_yield: States
    ultimate: States
    ruptures: Mask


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

    def key_states(self, yielding: Array, failing: Array) -> KeyStates:
        """Each under its own axial forces. A step of the search costs the same for both as for one."""
        section, crushing = self.section, self.section.concrete.ultimate_strain
        bar = max(section.steels, key=lambda part: part.steel.rupture_strain)
        rupture, count = bar.steel.rupture_strain, len(yielding)
        both = np.array([self._curvature_to_crush(bar.lowest, rupture)])
        ruptures = failing < section.forces(crushing - both * section.top, both)[0]
        last = np.where(
            ruptures[:, None], (bar.lowest, rupture, *both), (section.top, crushing, *both)
        )
        pivots = [(part.lowest, part.steel.tensile_yield_strain) for part in section.steels]
        firsts = np.repeat([(*at, self._curvature_to_crush(*at)) for at in pivots], count, axis=0)
        y, strain, limit = np.concatenate([firsts, last]).T
        each = self._turn_about(
            y, strain, limit, np.concatenate([*[yielding] * len(pivots), failing])
        )
        curvatures = np.where(each.exists, each.curvature, np.inf)[: len(firsts)]
        earliest = curvatures.reshape(len(pivots), count).argmin(axis=0)
        first = each.picked(earliest * count + np.arange(count))
        first = replace(first, exists=first.exists & (yielding > self.axial_at_yield))
        return KeyStates(first, each.picked(np.arange(len(firsts), len(y))), ruptures)

    def ultimate(self, axial: Array) -> States:
        return self.key_states(axial[:0], axial).ultimate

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
