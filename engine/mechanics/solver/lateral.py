"""The soil in front of a beam: its springs, its plastic zones, and the profiles along it."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.base.arrays import Array
from engine.mechanics.solver.beam import Beam, Measure, Stations
from engine.mechanics.solver.compiling import compiled, inner
from engine.mechanics.solver.equilibrium import State
from engine.mechanics.solver.structure import Builder, Structure


@dataclass(frozen=True)
class Profile:
    """One beam's state against the depth below its head. The field names are JSON keys."""

    depth_m: list[float]
    displacement_m: list[float]
    moment_kNm: list[float]
    shear_kN: list[float]
    reaction_depth_m: list[float]
    reaction_kPa: list[float]
    plastic_zones_m: list[tuple[float, float]]

    def peak_between(self, values: Sequence[float], top: float, bottom: float) -> float:
        """The largest size of `values`, which stand at the nodes, between two depths."""
        first, last = bisect_right(self.depth_m, top), bisect_left(self.depth_m, bottom)
        own = [self._at(values, top, first), *values[first:last], self._at(values, bottom, last)]
        return max(abs(max(own)), abs(min(own)))

    def _at(self, values: Sequence[float], depth: float, below: int) -> float:
        if not 0 < below < len(values):
            return values[-1 if below else 0]
        upper, lower = self.depth_m[below - 1], self.depth_m[below]
        share = (depth - upper) / (lower - upper)
        return (1 - share) * values[below - 1] + share * values[below]


@inner
def _cell_shares(displacement: Array, reach: Array, i: int) -> tuple[float, float]:
    """The share of the length of station i, and of the next, that has moved past its reach.

    The excess is taken as linear across the cell, so that the share grows smoothly.
    """
    upper = abs(displacement[i]) - min(reach[i], 1e9)
    lower = abs(displacement[i + 1]) - min(reach[i + 1], 1e9)
    rise = (lower - upper) * 3**0.5 / 2  # over half a cell
    mean, inverse = (upper + lower) / 2, 1 / (abs(rise) + 1e-30)
    return (
        min(max(0.5 + (mean - rise / 2) * inverse, 0.0), 1.0),
        min(max(0.5 + (mean + rise / 2) * inverse, 0.0), 1.0),
    )


@inner
def plastic_share_of(displacement: Array, reach: Array, lengths: Array) -> float:
    plastic = whole = 0.0
    for i in range(0, len(displacement), 2):
        upper, lower = _cell_shares(displacement, reach, i)
        plastic += upper * lengths[i] + lower * lengths[i + 1]
        whole += lengths[i] + lengths[i + 1]
    return plastic / whole if whole else 0.0


@compiled
def _zone_ends(displacement: Array, reach: Array, lengths: Array, out: Array) -> int:
    """The depths at which the soil turns plastic and elastic again. Returns how many there are."""
    count, depth = 0, 0.0
    for i in range(len(displacement)):
        if (_cell_shares(displacement, reach, i - i % 2)[i % 2] > 0.5) != count % 2:
            out[count] = depth
            count += 1
        depth += lengths[i]
    out[count] = depth
    return count + count % 2


@dataclass(frozen=True)
class LateralSoil:
    """`limit` is the limiting pressure, and `reach` the displacement that brings it about."""

    beam: Beam
    at: Stations
    measure: Measure
    springs: slice
    width: float
    limit: Array
    reach: Array
    resisting: Array

    @classmethod
    def add(
        cls, builder: Builder, beam: Beam, at: Stations, width: float, modulus: Array, limit: Array
    ) -> "LateralSoil":
        area, measure = width * at.length, beam.lateral(at.depth)
        springs = builder.springs(measure, modulus * area, limit * area)
        reach = np.divide(limit, modulus, out=np.full_like(limit, np.inf), where=modulus > 0)
        return cls(beam, at, measure, springs, width, limit, reach, at.length * (modulus > 0))

    @cached_property
    def _at_nodes(self) -> Measure:
        return self.beam.lateral(self.beam.nodes)

    def plastic_zones(self, state: State) -> list[tuple[float, float]]:
        found = np.empty(len(self.reach) + 1)
        count = _zone_ends(state.deformation[self.springs], self.reach, self.at.length, found)
        ends = found[:count].tolist()
        return list(zip(ends[::2], ends[1::2], strict=True))

    def profile(self, structure: Structure, state: State, count: int = 1) -> Profile:
        """Of one among `count` beams that move together."""
        moment, shear = structure.internal_forces(self.beam, state.forces)
        displacement = self._at_nodes.of(state.displacement)
        reaction = state.forces[self.springs] / (self.width * self.at.length)
        return Profile(
            self.beam.nodes.tolist(),
            displacement.tolist(),
            (moment / count).tolist(),
            (shear / count).tolist(),
            self.at.depth.tolist(),
            reaction.tolist(),
            self.plastic_zones(state),
        )
