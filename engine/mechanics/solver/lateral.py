"""The soil in front of a beam: its springs, its plastic zones, and the profiles along it."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.base.arrays import Array
from engine.mechanics.solver.beam import Beam, Measure, Stations
from engine.mechanics.solver.equilibrium import State
from engine.mechanics.solver.kernel import compiled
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
        depths = self.depth_m

        def at(depth: float) -> float:
            i = min(max(bisect_right(depths, depth), 1), len(depths) - 1)
            share = min(max((depth - depths[i - 1]) / (depths[i] - depths[i - 1]), 0.0), 1.0)
            return (1 - share) * values[i - 1] + share * values[i]

        between = values[bisect_right(depths, top) : bisect_left(depths, bottom)]
        return float(max(map(abs, (at(top), at(bottom), *between))))


@compiled
def plastic_shares(displacement: Array, reach: Array, out: Array) -> None:
    """The share of each station's length that has moved past its reach.

    The excess is taken as linear across each cell, so that the share grows smoothly.
    """
    for i in range(0, len(out), 2):
        upper = abs(displacement[i]) - min(reach[i], 1e9)
        lower = abs(displacement[i + 1]) - min(reach[i + 1], 1e9)
        rise = (lower - upper) * 3**0.5 / 2  # over half a cell
        for half in range(2):
            centre = (upper + lower) / 2 + rise * (half - 0.5)
            out[i + half] = min(max(0.5 + centre / (abs(rise) + 1e-30), 0.0), 1.0)


@dataclass(frozen=True)
class LateralSoil:
    """`limit` is the limiting pressure, and `reach` the displacement that brings it about."""

    beam: Beam
    at: Stations
    springs: slice
    width: float
    limit: Array
    reach: Array
    resisting: Array

    @classmethod
    def add(
        cls, builder: Builder, beam: Beam, at: Stations, width: float, modulus: Array, limit: Array
    ) -> "LateralSoil":
        area = width * at.length
        springs = builder.springs(beam.lateral(at.depth), modulus * area, limit * area)
        reach = np.divide(limit, modulus, out=np.full_like(limit, np.inf), where=modulus > 0)
        return cls(beam, at, springs, width, limit, reach, at.length * (modulus > 0))

    def _plastic(self, state: State) -> Array:
        shares = np.empty_like(self.reach)
        plastic_shares(state.deformation[self.springs], self.reach, shares)
        return shares

    def plastic_share(self, state: State) -> float:
        """Of the length that has any stiffness."""
        length = self._resisting_length
        return (
            float(self._plastic(state).dot(self.resisting)) / length
            if length and state.factor
            else 0.0
        )

    @cached_property
    def _resisting_length(self) -> float:
        return float(self.resisting.sum())

    @cached_property
    def _at_nodes(self) -> Measure:
        return self.beam.lateral(self.beam.nodes)

    def plastic_zones(self, state: State) -> list[tuple[float, float]]:
        if not (beyond := self._plastic(state) > 0.5).any():
            return []
        edges = np.concatenate([[0.0], np.cumsum(self.at.length)])
        plastic = np.concatenate([[0], beyond, [0]])
        changes = edges[np.flatnonzero(np.diff(plastic))].tolist()
        return list(zip(changes[::2], changes[1::2], strict=True))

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
