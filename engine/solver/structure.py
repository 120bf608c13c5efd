"""Collects beams and springs, and assembles them into the arrays that the solver works on."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from engine.arrays import Array, Indices, Mask
from engine.solver.beam import Beam, Measure, Stations

BAND = 4
Corners = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class ContactShear:
    """A shear spring that acts only where the strips of a base press on the ground."""

    spring: int
    strips: slice
    areas: Array
    modulus: float
    adhesion: float
    friction: float


def contact_shares(compression: Array) -> Array:
    """How much of each of a row of equal strips is in contact, from their compressions."""
    across = np.abs(np.gradient(compression)) + 1e-30
    return np.asarray(np.minimum(np.maximum(0.5 + compression / across, 0.0), 1.0))


@dataclass(frozen=True)
class _Springs:
    measure: Measure
    stiffness: Array
    low: Array
    high: Array
    opens: Mask
    slack: Array
    along_beam: Mask


@dataclass(frozen=True)
class Structure:
    """A spring's force is stiffness × clip(deformation − plastic, low, high).

    One that `opens` lifts off at its low limit instead of slipping. `slack` is the plastic
    deformation at the start. The unknowns are those of the beams, then the body's u, w and θ.
    """

    element_unknowns: Indices
    deform: sparse.csr_array
    resist: sparse.csr_array
    assemble: sparse.csr_array
    end_forces: sparse.csr_array
    stiffness: Array
    low: Array
    high: Array
    opens: Mask
    slack: Array
    contact_shear: ContactShear | None

    @property
    def size(self) -> int:
        return int(self.deform.shape[1])

    def measure(self, measure: Measure, displacement: Array) -> Array:
        own = np.append(displacement, 0.0)[self.element_unknowns[measure.element]]
        return np.asarray((measure.local * own).sum(axis=1) + measure.body @ displacement[-3:])

    def internal_forces(self, beam: Beam, forces: Array) -> tuple[Array, Array]:
        """Moment and shear at the beam's nodes, by the equilibrium of each element."""
        ends = (self.end_forces @ forces).reshape(-1, 4)[beam.elements]
        return np.append(-ends[:, 1], ends[-1, 3]), np.append(ends[:, 0], -ends[-1, 2])


@dataclass
class Builder:
    contact_shear: ContactShear | None = None
    _unknowns: list[list[int]] = field(default_factory=list)
    _groups: list[_Springs] = field(default_factory=list)
    _size: int = 0
    _count: int = 0

    def beam(self, nodes: Array, *, hinged: bool = False) -> Beam:
        beam = Beam(nodes, len(self._unknowns), hinged)
        above = [-1, self._size if hinged else -1]  # -1 is held to the body
        self._size += hinged
        for _ in nodes[1:]:
            below = [self._size, self._size + 1]
            self._unknowns.append(above + below)
            above, self._size = below, self._size + 2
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
        count = len(measure.element)
        k = np.broadcast_to(np.asarray(stiffness, dtype=float), count)

        def reach(force: Array | float) -> Array:
            return np.asarray(np.divide(force, np.abs(k), out=np.zeros(count), where=k != 0))

        low = -reach(limit if reverse_limit is None else reverse_limit)
        flags = np.full(count, opens), -reach(preload), np.full(count, along_beam)
        self._groups.append(_Springs(measure, k, low, reach(limit), *flags))
        self._count += count
        return slice(self._count - count, self._count)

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
        groups, n, count = self._groups, self._size, self._count
        unknowns = np.array(self._unknowns, dtype=np.intp)
        element = np.concatenate([g.measure.element for g in groups])
        local = np.concatenate([g.measure.local for g in groups])
        columns = np.hstack([unknowns[element], np.tile(n + np.arange(3), (count, 1))])
        values = np.hstack([local, np.concatenate([g.measure.body for g in groups])])
        values[columns < 0] = 0
        spring = np.arange(count)[:, None]

        def joined(name: str) -> Array:
            return np.concatenate([getattr(group, name) for group in groups])

        deform = _sparse(values, spring, columns, (count, n + 3))
        # The stiffness is stored as the beams' lower band, then the body's three full rows.
        a, b = np.tril_indices(7)
        row, column = columns[:, a], columns[:, b]
        place = np.where(
            row < n, (row - column) * n + column, BAND * n + (row - n) * (n + 3) + column
        )
        size = BAND * n + 3 * (n + 3)
        ends = 4 * element[:, None] + np.arange(4)
        return Structure(
            unknowns,
            deform,
            deform.T.tocsr(),
            _sparse(values[:, a] * values[:, b], place, spring, (size, count)),
            _sparse(
                local * joined("along_beam")[:, None], ends, spring, (4 * len(unknowns), count)
            ),
            joined("stiffness"),
            joined("low"),
            joined("high"),
            joined("opens").astype(bool),
            joined("slack"),
            self.contact_shear,
        )


def _sparse(
    values: Array, rows: Indices, columns: Indices, shape: tuple[int, int]
) -> sparse.csr_array:
    used = values != 0
    at = (np.broadcast_to(rows, values.shape)[used], np.broadcast_to(columns, values.shape)[used])
    return sparse.csr_array((values[used], at), shape=shape)
