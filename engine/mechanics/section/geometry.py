"""A cross-section, and the forces that a plane of strain puts into it.

y runs from the centre toward the compressed face. The strain at y is centre + curvature × y.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.base.arrays import Array
from engine.mechanics.materials.laws import Concrete, MildSteel, Steel

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(10)
_SHARES, _SHARE_WEIGHTS = (_NODES + 1) / 2, _WEIGHTS / 2


@dataclass(frozen=True)
class Patch:
    """A solid circle, or a rectangle if it has a `width`. A `sign` of -1 makes it a hole."""

    half_depth: float
    width: float | None = None
    sign: int = 1

    def forces(self, law: Concrete | MildSteel, centre: Array, curvature: Array) -> Array:
        """N and M, by Gauss's rule between the law's kinks, so no mesh is involved."""
        reach = np.maximum(curvature, 1e-30)[:, None] * self.half_depth
        kinks = (-np.inf, *law.kinks) if isinstance(law, MildSteel) else law.kinks
        edges = np.minimum(
            np.maximum((np.array([*kinks, np.inf]) - centre[:, None]) / reach, -1), 1
        )
        if self.width is None:
            edges = np.arcsin(edges)
        spans = (edges[:, 1:] - edges[:, :-1])[:, :, None]
        points, weights = edges[:, :-1, None] + spans * _SHARES, spans * _SHARE_WEIGHTS
        if self.width is None:
            points = np.sin(points)
            weights = weights * (1 - points * points)
        force = law.stress(centre[:, None, None] + reach[:, :, None] * points) * weights
        area = self.sign * self.half_depth * (self.width or 2 * self.half_depth)
        moment = self.half_depth * (force * points).sum(axis=(1, 2))
        return np.array([area * force.sum(axis=(1, 2)), area * moment])

    def moments_above(self, y: float) -> tuple[float, float, float]:
        """The area that lies above `y`, and its first and second moments about the centre."""
        R = self.half_depth
        sine = min(max(y / R, -1.0), 1.0)
        if self.width is not None:
            b = self.sign * self.width * R
            return b * (1 - sine), b * R * (1 - sine**2) / 2, b * R * R * (1 - sine**3) / 3
        angle, cosine, b = math.acos(sine), math.sqrt(1 - sine * sine), self.sign * R * R
        second = (angle - sine * cosine * (2 * sine * sine - 1)) / 4
        return b * (angle - sine * cosine), b * R * 2 * cosine**3 / 3, b * R * R * second


def ring(outer_diameter: float, inner_diameter: float) -> tuple[Patch, ...]:
    hole = (Patch(inner_diameter / 2, sign=-1),) if inner_diameter > 0 else ()
    return (Patch(outer_diameter / 2), *hole)


@dataclass(frozen=True)
class Bars:
    steel: Steel
    y: Array
    areas: Array

    @property
    def lowest(self) -> float:
        return float(self.y.min())


def bar_angles(count: int) -> Array:
    """Evenly spaced, from the bar at the extreme tension position."""
    return np.linspace(0, 2 * np.pi, count, endpoint=False)


def bar_circle(steel: Steel, diameter: float, count: int, total_area: float) -> Bars:
    y = -diameter / 2 * np.cos(bar_angles(count))
    return Bars(steel, y, np.full(count, total_area / count))


@dataclass(frozen=True)
class Tube:
    steel: MildSteel
    patches: Sequence[Patch]

    @property
    def lowest(self) -> float:
        return -self.patches[0].half_depth


@dataclass(frozen=True)
class CrossSection:
    """`patches` are the concrete, outline first. `deduct_steel` removes what the bars displace."""

    concrete: Concrete
    patches: Sequence[Patch]
    steels: Sequence[Bars | Tube]
    deduct_steel: bool = True

    @property
    def top(self) -> float:
        return self.patches[0].half_depth

    def forces(self, centre: Array, curvature: Array) -> Array:
        """The rows N and M, for each pair of centre strain and curvature ≥ 0."""
        forces = np.zeros((2, len(centre)))
        for patch in self.patches:
            forces += patch.forces(self.concrete, centre, curvature)
        for part in self.steels:
            if isinstance(part, Tube):
                for patch in part.patches:
                    forces += patch.forces(part.steel, centre, curvature)
                continue
            strain = centre[:, None] + curvature[:, None] * part.y
            stress = part.steel.stress(strain)
            if self.deduct_steel:
                stress = stress - self.concrete.stress(strain)
            forces[0] += stress @ part.areas
            forces[1] += stress @ (part.areas * part.y)
        return forces
