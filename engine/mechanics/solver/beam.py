"""A beam of cubic elements, and the measures of its movement that springs attach to.

A beam's own unknowns are its deflection and slope relative to the rigid body. A very stiff beam
then has small unknowns, and loses no digits to its rigid movement.
"""

import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from engine.base.arrays import Array, Indices
from engine.mechanics.solver.compiling import compiled

_GAUSS = 0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3)


@dataclass(frozen=True, eq=False)
class Measure:
    """Deformations, a row each: `local` on an element's four unknowns and `body` on u, w, θ."""

    start: Indices
    local: Array
    body: Array

    def of(self, displacement: Array) -> Array:
        own = displacement[self.start[:, None] + np.arange(4)]
        return np.asarray((self.local * own).sum(axis=1) + self.body @ displacement[-3:])


def _body(count: int, u: Array | float, w: Array | float, theta: Array | float) -> Array:
    body = np.empty((count, 3))
    body[:, 0], body[:, 1], body[:, 2] = u, w, theta
    return body


def on_body(u: Array | float, w: Array | float, theta: Array | float) -> Measure:
    body = _body(max(np.size(u), np.size(w), np.size(theta)), u, w, theta)
    return Measure(np.zeros(len(body), dtype=np.intp), np.zeros((len(body), 4)), body)


@dataclass(frozen=True)
class Stations:
    """Points along a beam, each standing for a length of it."""

    depth: Array
    length: Array

    @classmethod
    def gauss(cls, edges: Array) -> "Stations":
        """Two points in each cell."""
        depth, length = np.empty(2 * len(edges) - 2), np.empty(2 * len(edges) - 2)
        _gauss_points(edges, depth, length)
        return cls(depth, length)


@compiled
def _gauss_points(edges: Array, depth: Array, length: Array) -> None:
    for i in range(len(depth)):
        top, size = edges[i // 2], edges[i // 2 + 1] - edges[i // 2]
        depth[i], length[i] = top + size * _GAUSS[i % 2], size / 2


def mesh(joints: Iterable[float], longest: float) -> Array:
    """Node depths that take in every joint."""
    depths, nodes = list(joints), [0]
    for top, bottom in pairwise(depths):
        nodes.append(nodes[-1] + max(1, math.ceil((bottom - top) / longest - 1e-9)))
    return np.asarray(np.interp(np.arange(nodes[-1] + 1.0), nodes, depths))


@compiled
def _shapes(nodes: Array, depth: Array, order: int, first: int, start: Indices, out: Array) -> None:
    """The cubic's four shapes at each depth, or their first or second derivatives."""
    element = 0
    for i in range(len(depth)):
        while element > 0 and depth[i] <= nodes[element]:
            element -= 1
        while element < len(nodes) - 2 and depth[i] > nodes[element + 1]:
            element += 1
        h = nodes[element + 1] - nodes[element]
        s = (depth[i] - nodes[element]) / h
        if order == 0:
            c = s * s * (3 - 2 * s)
            a, b, d = 1 - c, h * s * (1 - s) ** 2, h * s * s * (s - 1)
        elif order == 1:
            c = 6 * s * (1 - s) / h
            a, b, d = -c, (1 - s) * (1 - 3 * s), s * (3 * s - 2)
        else:
            c = (6 - 12 * s) / h**2
            a, b, d = -c, (6 * s - 4) / h, (6 * s - 2) / h
        start[i] = 2 * element + first
        out[i, 0], out[i, 1], out[i, 2], out[i, 3] = a, b, c, d


@dataclass(frozen=True)
class Beam:
    """Axially rigid, with its head on the body. Its unknowns count on from `first`.

    It hangs from the body's origin, unless it `rises_from` a height above it. Positions along it
    are called depths either way. A raked one is turned about its head, which stands at `x`; a
    positive `rake`, in radians, moves its tip toward +x.
    """

    nodes: Array
    first: int
    rises_from: float | None = None
    rake: float = 0.0
    x: float = 0.0

    @property
    def node_range(self) -> slice:
        """Among the nodes of all beams."""
        return slice(self.first // 2, self.first // 2 + len(self.nodes))

    def cells(self, boundaries: Sequence[float] = ()) -> Array:
        """The nodes, with the `boundaries` of the soil wherever they fall between them."""
        if not boundaries:
            return self.nodes
        edges: list[float] = self.nodes.tolist()
        for z in boundaries:
            at = bisect_left(edges, z)
            if 0 < at < len(edges) and min(z - edges[at - 1], edges[at] - z) > 1e-9:
                edges.insert(at, z)
        return np.array(edges)

    def stations(self, boundaries: Sequence[float] = ()) -> Stations:
        return Stations.gauss(self.cells(boundaries))

    def _local(self, depth: Array, order: int) -> tuple[Indices, Array]:
        start, local = np.empty(len(depth), dtype=np.intp), np.empty((len(depth), 4))
        _shapes(self.nodes, depth, order, self.first, start, local)
        return start, local

    def lateral(self, depth: Array) -> Measure:
        lean = math.sin(self.rake)
        height = -depth if self.rises_from is None else self.rises_from + depth
        body = _body(len(depth), math.cos(self.rake), -lean, height - self.x * lean)
        return Measure(*self._local(depth, 0), body)

    def rotation(self, depth: Array) -> Measure:
        start, slopes = self._local(depth, 1)
        sign = -1 if self.rises_from is None else 1
        return Measure(start, sign * slopes, _body(len(depth), 0, 0, 1))

    def vertical(self, depth: Array, x: Array) -> Measure:
        """The settlement of points that stand `x` from the beam's axis and turn with it."""
        turn = self.rotation(depth)
        return Measure(turn.start, x[:, None] * turn.local, _body(len(x), 0, 1, x))

    def curvature(self, depth: Array) -> Measure:
        return Measure(*self._local(depth, 2), np.zeros((len(depth), 3)))
