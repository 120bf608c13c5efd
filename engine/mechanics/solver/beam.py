"""A beam of cubic elements, and the measures of its movement that springs attach to.

A beam's own unknowns are its deflection and slope relative to the rigid body. A very stiff beam
then has small unknowns, and loses no digits to its rigid movement.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from engine.base.arrays import Array, Indices

_GAUSS = np.array([0.5 - 0.5 / np.sqrt(3), 0.5 + 0.5 / np.sqrt(3)])


@dataclass(frozen=True)
class Measure:
    """Deformations, a row each: `local` on an element's four unknowns and `body` on u, w, θ."""

    start: Indices
    local: Array
    body: Array

    def of(self, displacement: Array) -> Array:
        own = displacement[self.start[:, None] + np.arange(4)]
        return np.asarray((self.local * own).sum(axis=1) + self.body @ displacement[-3:])


def on_body(u: Array | float, w: Array | float, theta: Array | float) -> Measure:
    body = np.empty((max(np.size(u), np.size(w), np.size(theta)), 3))
    body[:, 0], body[:, 1], body[:, 2] = u, w, theta
    return Measure(np.zeros(len(body), dtype=np.intp), np.zeros((len(body), 4)), body)


@dataclass(frozen=True)
class Stations:
    """Points along a beam, each standing for a length of it."""

    depth: Array
    length: Array


def mesh(joints: Iterable[float], longest: float) -> Array:
    """Node depths that take in every joint."""
    pieces = [
        np.linspace(top, bottom, max(1, int(np.ceil((bottom - top) / longest - 1e-9))) + 1)
        for top, bottom in pairwise(joints)
    ]
    return np.concatenate([pieces[0][:1], *(piece[1:] for piece in pieces)])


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

    def cells(self, boundaries: Iterable[float] = ()) -> Array:
        """The nodes, with the `boundaries` of the soil wherever they fall between them."""
        inside = [z for z in boundaries if 0 < z < self.nodes[-1]]
        return np.unique(np.round([*self.nodes, *inside], 9))

    def stations(self, boundaries: Iterable[float] = ()) -> Stations:
        """Two Gauss points in each cell."""
        edges = self.cells(boundaries)
        lengths = np.diff(edges)
        depths = edges[:-1, None] + lengths[:, None] * _GAUSS
        return Stations(depths.ravel(), np.repeat(lengths / 2, 2))

    def _place(self, depth: Array) -> tuple[Indices, Array, Array]:
        index = np.searchsorted(self.nodes[1:-1], depth)
        h = self.nodes[index + 1] - self.nodes[index]
        return 2 * index + self.first, (depth - self.nodes[index]) / h, h

    def lateral(self, depth: Array) -> Measure:
        start, s, h = self._place(depth)
        shapes = [
            1 - s * s * (3 - 2 * s),
            h * s * (1 - s) ** 2,
            s * s * (3 - 2 * s),
            h * s * s * (s - 1),
        ]
        lean = math.sin(self.rake)
        height = -depth if self.rises_from is None else self.rises_from + depth
        return Measure(
            start,
            np.stack(shapes, axis=1),
            on_body(math.cos(self.rake), -lean, height - self.x * lean).body,
        )

    def rotation(self, depth: Array) -> Measure:
        start, s, h = self._place(depth)
        slopes = [6 * s * (s - 1) / h, (1 - s) * (1 - 3 * s), 6 * s * (1 - s) / h, s * (3 * s - 2)]
        sign = -1 if self.rises_from is None else 1
        return Measure(start, sign * np.stack(slopes, axis=1), on_body(0 * depth, 0, 1).body)

    def vertical(self, depth: Array, x: Array) -> Measure:
        """The settlement of points that stand `x` from the beam's axis and turn with it."""
        turn = self.rotation(depth)
        return Measure(turn.start, x[:, None] * turn.local, on_body(0, 1, x).body)

    def curvature(self, depth: Array) -> Measure:
        start, s, h = self._place(depth)
        bends = [(12 * s - 6) / h**2, (6 * s - 4) / h, (6 - 12 * s) / h**2, (6 * s - 2) / h]
        return Measure(start, np.stack(bends, axis=1), np.zeros((len(depth), 3)))
