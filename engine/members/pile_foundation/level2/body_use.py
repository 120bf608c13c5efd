"""How near the piles have come to cracking, to yield and to their ultimate curvature."""

from collections.abc import Sequence

import numpy as np

from engine.mechanics.solver.equilibrium import State
from engine.mechanics.solver.structure import Structure
from engine.members.pile_foundation.level2.group import Rows


class BodyUse:
    """Gives the three ratios, each with one value a beam. A pushover reads it at every trial."""

    def __init__(self, beams: Sequence[Rows], structure: Structure) -> None:
        self._structure = structure
        stretches = [(rows, stretch) for rows in beams for stretch in rows.curved]
        self._shape = (3, len(beams), -1)
        nodes = [np.r_[s.nodes] + rows.soil.beam.first // 2 for rows, s in stretches]
        springs = [np.r_[s.springs] for _, s in stretches]
        self._nodes, self._springs = (
            (np.concatenate(runs), np.cumsum([0, *map(len, runs[:-1])]))
            for runs in (nodes, springs)
        )
        self._moments = np.array(
            [
                (
                    rows.count * (s.bending.cracking.xy[1] if s.bending.cracking else np.inf),
                    rows.count * s.bending.yield_limit.xy[1],
                    np.inf,
                )
                for rows, s in stretches
            ]
        ).T
        self._curvatures = np.array(
            [
                (np.inf, s.bending.yield_limit.xy[0], s.bending.failing_curvature)
                for _, s in stretches
            ]
        ).T
        self._last: tuple[State | None, list[list[float]]] = None, []

    def worst_curvature(self, state: State) -> tuple[float, float]:
        """The curvature that is nearest to its ultimate one, and that one."""
        springs, starts = self._springs
        phi = np.maximum.reduceat(np.abs(state.deformation[springs]), starts)
        at = int((phi / self._curvatures[2]).argmax())
        return float(phi[at]), float(self._curvatures[2, at])

    def __call__(self, state: State) -> list[list[float]]:
        if self._last[0] is not state:
            (nodes, node_starts), (springs, spring_starts) = self._nodes, self._springs
            moments = self._structure.node_moments(state.forces)
            M = np.maximum.reduceat(np.abs(moments[nodes]), node_starts)
            phi = np.maximum.reduceat(np.abs(state.deformation[springs]), spring_starts)
            use = np.maximum(M / self._moments, phi / self._curvatures)
            self._last = state, use.reshape(self._shape).max(axis=2).tolist()
        return self._last[1]
