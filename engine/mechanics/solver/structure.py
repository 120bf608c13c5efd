"""Collects beams and springs into the arrays that the solver works on."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.base.arrays import Array, Indices, Mask
from engine.mechanics.solver.beam import Beam, Measure, Stations
from engine.mechanics.solver.compiling import compiled, inner
from engine.mechanics.solver.kernel import Springs, gather

Corners = Sequence[tuple[float, float]]


@inner
def sum_at_nodes(
    start: Indices, shapes: Array, tips: Mask, kind: int, measured: Array, out: Array
) -> None:
    """What each element takes at its top; at a beam's last node, the reverse of its foot's.

    `kind` is 0 for the force, and 1 for the moment.
    """
    for node in range(len(out)):
        out[node] = 0.0
    for m in range(len(start)):
        node = start[m] >> 1
        out[node] += shapes[m, kind] * measured[m]
        if tips[node + 1]:
            out[node + 1] -= shapes[m, kind + 2] * measured[m]


@compiled
def _node_forces(
    runs: Indices,
    arms: Array,
    start: Indices,
    shapes: Array,
    tips: Mask,
    forces: Array,
    measured: Array,
    out: Array,
) -> None:
    for state in range(len(forces)):
        gather(runs, arms, forces[state], measured)
        for kind in range(2):
            sum_at_nodes(start, shapes, tips, kind, measured, out[state, kind])


@dataclass(frozen=True)
class Structure:
    """The unknowns are two for each node of each beam, then the body's u, w and θ.

    `slack` is each spring's plastic deformation at the start. `shapes` are the local measures
    before any unknown is held, and are zero for the supports at a beam's ends.
    """

    springs: Springs
    size: int
    slack: Array
    shapes: Array
    tips: Mask

    def node_forces(self, forces: Array) -> tuple[Array, Array]:
        """Moment and shear at the nodes of all beams, for each row of the springs' `forces`."""
        s, out = self.springs, np.empty((len(forces), 2, len(self.tips)))
        forces, scratch = np.ascontiguousarray(forces), np.empty(len(s.start))
        _node_forces(s.runs, s.arms, s.start, self.shapes, self.tips, forces, scratch, out)
        return -out[:, 1], out[:, 0]

    def internal_forces(self, beam: Beam, forces: Array) -> tuple[Array, Array]:
        """Moment and shear at the beam's nodes."""
        moment, shear = self.node_forces(forces[None])
        return moment[0, beam.node_range], shear[0, beam.node_range]


class _Group(NamedTuple):
    """Springs that were added together. `runs` is how many times they go over their measures."""

    runs: int
    measures: int
    stiffness: Array | float
    limit: Array | float
    reverse_limit: Array | float | None
    preload: Array | None
    opens: bool


@compiled
def _as_deformations(laws: Array) -> None:
    """Divides the limits and the preload by the stiffness, and gives them their signs."""
    for i in range(laws.shape[1]):
        k = abs(laws[0, i])
        laws[1, i] = laws[1, i] / k if k else 0.0
        laws[2, i] = -(laws[2, i] / k if k else 0.0)
        laws[3, i] = -(laws[3, i] / k if k else 0.0)


@compiled
def _hold(start: Indices, held: Indices, local: Array) -> None:
    """Leaves the `held` unknowns out of the measures. Each is at a beam's first node."""
    for unknown in held:
        for m in range(len(start)):
            if start[m] == unknown - unknown % 2:
                local[m, unknown % 2] = 0.0


@dataclass
class Builder:
    _groups: list[_Group] = field(default_factory=list)
    _measures: dict[Measure, tuple[int, bool]] = field(default_factory=dict)
    _runs: list[tuple[int, int, int]] = field(default_factory=list)
    _arms: list[tuple[float, float]] = field(default_factory=list)
    _held: list[int] = field(default_factory=list)
    _tips: list[int] = field(default_factory=list)
    _base: tuple[int, Array, Array] = field(default_factory=lambda: (0, np.zeros(0), np.zeros(3)))
    _size: int = 0
    _count: int = 0
    _measured: int = 0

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
        preload: Array | None = None,
        along_beam: bool = True,
        offsets: Sequence[float] | None = None,
    ) -> slice:
        """Limits are forces, as magnitudes. A support at a beam's end is not `along_beam`.

        With `offsets` the measure is a rotation, and vertical springs stand at each of these
        distances from the beam's axis. Springs on the very same measure cost the solver little.
        """
        count, first = len(measure.start), self._count
        if measure not in self._measures:
            self._measures[measure] = self._measured, along_beam
            self._measured += count
        arms = [(1.0, 0.0)] if offsets is None else [(x, 1.0) for x in offsets]
        self._arms += arms
        self._count += len(arms) * count
        at = self._measures[measure][0]
        self._runs += [(first + run * count, at, count) for run in range(len(arms))]
        self._groups.append(
            _Group(len(arms), count, stiffness, limit, reverse_limit, preload, opens)
        )
        return slice(first, self._count)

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
        slopes = [(M - M0) / (phi - phi0) for (phi0, M0), (phi, M) in pairwise([(0, 0), *corners])]
        measure, weights = beam.curvature(at.depth), count * at.length
        parts = [
            self.springs(measure, (before - after) * weights, abs(before - after) * phi * weights)
            for (before, after), (phi, _) in zip(pairwise([*slopes, 0.0]), corners, strict=True)
        ]
        return parts[0]

    def _laws(self) -> tuple[Array, Mask]:
        """The rows stiffness, high, low and slack, and which springs open."""
        laws, opens, at = np.zeros((4, self._count)), np.zeros(self._count, dtype=bool), 0
        for runs, measures, stiffness, limit, reverse_limit, preload, opening in self._groups:
            end = at + runs * measures
            own = laws[:, at:end] if runs == 1 else laws[:, at:end].reshape(4, runs, measures)
            own[0], own[1] = stiffness, limit
            own[2] = limit if reverse_limit is None else reverse_limit
            if preload is not None:
                own[3] = preload
            if opening:
                opens[at:end] = True
            at = end
        _as_deformations(laws)
        return laws, opens

    def build(self) -> Structure:
        start = np.concatenate([measure.start for measure in self._measures])
        local = np.concatenate([measure.local for measure in self._measures])
        shapes = local.copy()
        for measure, (first, along_beam) in self._measures.items():
            if not along_beam:
                shapes[first : first + len(measure.start)] = 0
        _hold(start, np.array(self._held, dtype=np.intp), local)
        tips = np.zeros(self._size // 2, dtype=bool)
        tips[self._tips] = True
        laws, opens = self._laws()
        springs = Springs(
            start,
            local,
            np.concatenate([measure.body for measure in self._measures]),
            np.array(self._runs, dtype=np.intp),
            np.array(self._arms),
            laws[0],
            laws[2],
            laws[1],
            opens,
            *self._base,
        )
        return Structure(springs, self._size + 3, laws[3], shapes, tips)
