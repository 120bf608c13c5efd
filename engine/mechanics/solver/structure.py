"""Collects beams and springs into the arrays that the solver works on."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from engine.base.arrays import Array, Indices, Mask
from engine.mechanics.solver.beam import Beam, Measure, Stations
from engine.mechanics.solver.kernel import Springs, compiled

Corners = Sequence[tuple[float, float]]


@compiled
def sum_at_nodes(
    start: Indices, top: Array, foot: Array, forces: Array, tips: Mask, out: Array
) -> None:
    for i in range(len(start)):
        node = start[i] >> 1
        out[node] += top[i] * forces[i]
        if tips[node + 1]:
            out[node + 1] -= foot[i] * forces[i]


@compiled
def largest(values: Array) -> float:
    """In size. On short arrays numpy's own takes several times as long."""
    found = 0.0
    for i in range(len(values)):
        found = max(found, abs(values[i]))
    return found


@dataclass(frozen=True)
class Structure:
    """The unknowns are two for each node of each beam, then the body's u, w and θ.

    `slack` is each spring's plastic deformation at the start. `shapes` are the springs' local
    measures before any unknown is held, and are zero for the supports at a beam's ends.
    """

    springs: Springs
    size: int
    slack: Array
    shapes: Array
    tips: Mask

    def _at_nodes(self, top: Array, foot: Array, forces: Array) -> Array:
        """What each element takes at its top; at a beam's last node, the reverse of its foot's."""
        values = np.zeros(self.size // 2 - 1)
        sum_at_nodes(self.springs.start, top, foot, forces, self.tips, values)
        return values

    def node_moments(self, forces: Array) -> Array:
        """At the nodes of all beams, by the equilibrium of each element."""
        return -self._at_nodes(self.shapes[1], self.shapes[3], forces)

    def head_forces(self, beam: Beam, forces: Array) -> tuple[Array, Array]:
        """Moment and shear at the beam's head, for each row of `forces`."""
        on_head = self.springs.start == beam.first
        shear, moment = self.shapes[:2, on_head] @ forces[:, on_head].T
        return -moment, shear

    def internal_forces(self, beam: Beam, forces: Array) -> tuple[Array, Array]:
        """Moment and shear at the beam's nodes."""
        nodes = slice(beam.first // 2, beam.first // 2 + len(beam.nodes))
        return self.node_moments(forces)[nodes], self._at_nodes(
            self.shapes[0], self.shapes[2], forces
        )[nodes]


@dataclass(frozen=True)
class _Group:
    """`values` are the stiffness, the reverse limit, the limit, the preload, opens and along_beam."""

    measure: Measure
    values: tuple[Array | float, ...]


@dataclass
class Builder:
    _groups: list[_Group] = field(default_factory=list)
    _held: list[int] = field(default_factory=list)
    _tips: list[int] = field(default_factory=list)
    _base: tuple[int, Array, Array] = field(default_factory=lambda: (0, np.zeros(0), np.zeros(3)))
    _size: int = 0
    _count: int = 0

    def beam(
        self,
        nodes: Array,
        *,
        hinged: bool = False,
        rises_from: float | None = None,
        rake: float = 0.0,
        x: float = 0.0,
    ) -> Beam:
        beam = Beam(nodes, self._size, rises_from, rake, x)
        self._held += [self._size] if hinged else [self._size, self._size + 1]
        self._size += 2 * len(nodes)
        self._tips.append(self._size // 2 - 1)
        return beam

    def springs(
        self,
        measure: Measure,
        stiffness: Array | float,
        limit: Array | float = np.inf,
        *,
        reverse_limit: Array | float | None = None,
        opens: bool = False,
        preload: Array | float = 0.0,
        along_beam: bool = True,
    ) -> slice:
        """Limits are forces, as magnitudes. A support at a beam's end is not `along_beam`."""
        count = len(measure.start)
        reverse = limit if reverse_limit is None else reverse_limit
        self._groups.append(
            _Group(measure, (stiffness, reverse, limit, preload, opens, along_beam))
        )
        self._count += count
        return slice(self._count - count, self._count)

    def contact_shear(
        self, measure: Measure, areas: Array, modulus: float, adhesion: float, friction: float
    ) -> None:
        """A shear spring that acts only where the strips added last press on the ground."""
        self._base = self._count - len(areas), areas, np.array([modulus, adhesion, friction])
        self.springs(measure, modulus * areas.sum(), along_beam=False)

    def elastic_bending(self, beam: Beam, at: Stations, EI: Array | float) -> slice:
        return self.springs(beam.curvature(at.depth), EI * at.length)

    def bending(self, beam: Beam, at: Stations, corners: Corners, count: float = 1) -> slice:
        """An M-φ curve through `corners`, flat after the last, for `count` beams side by side.

        The deformations of the springs returned are the curvatures at the stations.
        """
        points = np.array([(0.0, 0.0), *corners])
        phis, (run, rise) = points[:, 0], (points[1:] - points[:-1]).T
        slopes = [*(rise / run).tolist(), 0.0]
        measure, weights = beam.curvature(at.depth), count * at.length
        parts = [
            self.springs(measure, (before - after) * weights, abs(before - after) * phi * weights)
            for (before, after), phi in zip(pairwise(slopes), phis[1:], strict=True)
        ]
        return parts[0]

    def build(self) -> Structure:
        measures, table, at = (
            [group.measure for group in self._groups],
            np.empty((6, self._count)),
            0,
        )
        for group in self._groups:
            end = at + len(group.measure.start)
            for row, value in enumerate(group.values):
                table[row, at:end] = value
            at = end
        k = table[0]
        reverse, limit, preload = np.divide(
            table[1:4], np.abs(k), out=np.zeros((3, self._count)), where=k != 0
        )
        start = np.concatenate([measure.start for measure in measures])
        local = np.concatenate([measure.local for measure in measures])
        free_local = local.copy()
        for held in self._held:  # always at a beam's first node
            free_local[start == held - held % 2, held % 2] = 0
        tips = np.zeros(self._size // 2, dtype=bool)
        tips[self._tips] = True
        springs = Springs(
            start,
            free_local,
            np.concatenate([measure.body for measure in measures]),
            k,
            -reverse,
            limit,
            table[4].astype(bool),
            *self._base,
        )
        return Structure(
            springs,
            self._size + 3,
            -preload,
            np.ascontiguousarray(local.T * table[5]),
            tips,
        )
