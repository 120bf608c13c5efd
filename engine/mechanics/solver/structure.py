"""Collects beams and springs into the arrays that the solver works on."""

from collections.abc import Sequence
from dataclasses import dataclass, field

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

    def internal_forces(self, beam: Beam, forces: Array) -> tuple[Array, Array]:
        """Moment and shear at the beam's nodes."""
        nodes = slice(beam.first // 2, beam.first // 2 + len(beam.nodes))
        return self.node_moments(forces)[nodes], self._at_nodes(
            self.shapes[0], self.shapes[2], forces
        )[nodes]


@dataclass(frozen=True)
class _Group:
    measure: Measure
    stiffness: Array
    low: Array
    high: Array
    slack: Array
    opens: Mask
    along_beam: Mask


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
        k = np.zeros(count) + stiffness

        def reach(force: Array | float) -> Array:
            return np.asarray(np.divide(force, np.abs(k), out=np.zeros(count), where=k != 0))

        low = -reach(limit if reverse_limit is None else reverse_limit)
        flags = np.full(count, opens), np.full(count, along_beam)
        self._groups.append(_Group(measure, k, low, reach(limit), -reach(preload), *flags))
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
        phis, moments = np.array([(0.0, 0.0), *corners]).T
        slopes = np.append(np.diff(moments) / np.diff(phis), 0.0)
        measure, weights = beam.curvature(at.depth), count * at.length
        parts = [
            self.springs(measure, k * weights, abs(k) * weights * phi)
            for k, phi in zip(-np.diff(slopes), phis[1:], strict=True)
        ]
        return parts[0]

    def build(self) -> Structure:
        def joined(name: str) -> Array:
            return np.concatenate([getattr(group, name) for group in self._groups])

        measures = [group.measure for group in self._groups]
        start = np.concatenate([measure.start for measure in measures])
        local = np.concatenate([measure.local for measure in measures])
        free = np.ones(self._size)
        free[self._held] = 0
        tips = np.zeros(self._size // 2, dtype=bool)
        tips[self._tips] = True
        springs = Springs(
            start,
            local * free[start[:, None] + np.arange(4)],
            np.concatenate([measure.body for measure in measures]),
            joined("stiffness"),
            joined("low"),
            joined("high"),
            joined("opens").astype(bool),
            *self._base,
        )
        return Structure(
            springs,
            self._size + 3,
            joined("slack"),
            np.ascontiguousarray(local.T * joined("along_beam")),
            tips,
        )
