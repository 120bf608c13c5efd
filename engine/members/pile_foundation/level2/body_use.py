"""How near the piles have come to cracking, to yield and to their ultimate curvature."""

from collections.abc import Sequence

import numpy as np

from engine.base.arrays import Array, Indices
from engine.mechanics.solver.equilibrium import State
from engine.mechanics.solver.kernel import compiled
from engine.mechanics.solver.structure import Structure, largest
from engine.members.pile_foundation.level2.group import Rows


@compiled
def _use(
    moments: Array, nodes: Indices, curvatures: Array, springs: Indices, limits: Array, out: Array
) -> None:
    """A row of `limits` is a stretch's Mcr, My, φy and φu. Each beam has as many stretches."""
    for run in range(len(limits)):
        M = phi = 0.0
        for i in range(nodes[run, 0], nodes[run, 1]):
            M = max(M, abs(moments[i]))
        for i in range(springs[run, 0], springs[run, 1]):
            phi = max(phi, abs(curvatures[i]))
        beam = run * out.shape[1] // len(limits)
        out[0, beam] = max(out[0, beam], M / limits[run, 0])
        out[1, beam] = max(out[1, beam], M / limits[run, 1], phi / limits[run, 2])
        out[2, beam] = max(out[2, beam], phi / limits[run, 3])


class BodyUse:
    """Gives the three ratios, each with one value a beam. A pushover reads it at every trial."""

    def __init__(self, beams: Sequence[Rows], structure: Structure) -> None:
        self._structure, self._beams = structure, len(beams)
        stretches = [(rows, stretch) for rows in beams for stretch in rows.curved]
        self._nodes = np.array(
            [
                [rows.soil.beam.first // 2 + node for node in (s.nodes.start, s.nodes.stop)]
                for rows, s in stretches
            ],
            dtype=np.intp,
        )
        self._springs = np.array(
            [(s.springs.start, s.springs.stop) for _, s in stretches], dtype=np.intp
        )
        self._limits = np.array(
            [
                (
                    rows.count * (s.bending.cracking.xy[1] if s.bending.cracking else np.inf),
                    rows.count * s.bending.yield_limit.xy[1],
                    s.bending.yield_limit.xy[0],
                    s.bending.failing_curvature,
                )
                for rows, s in stretches
            ]
        )
        self._last: tuple[State | None, list[list[float]]] = None, []

    def worst_curvature(self, state: State) -> tuple[float, float]:
        """The curvature that is nearest to its ultimate one, and that one."""
        phi = np.array([largest(state.deformation[a:b]) for a, b in self._springs])
        at = int((phi / self._limits[:, 3]).argmax())
        return float(phi[at]), float(self._limits[at, 3])

    def __call__(self, state: State) -> list[list[float]]:
        if self._last[0] is not state:
            moments, use = self._structure.node_moments(state.forces), np.zeros((3, self._beams))
            _use(moments, self._nodes, state.deformation, self._springs, self._limits, use)
            self._last = state, use.tolist()
        return self._last[1]
