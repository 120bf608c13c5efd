"""The contact zone under an eccentrically loaded pier: a triangular stress with no tension."""

import math

import numpy as np

from engine.base.arrays import Array, find_roots

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


def _resultant_offset(half_angle: Array) -> Array:
    """e over the diameter, where the contact covers `half_angle` each side of the front."""
    angles = half_angle[:, None] * (_NODES + 1) / 2
    force = (np.cos(angles) - np.cos(half_angle)[:, None]) * np.sin(angles) ** 2 * _WEIGHTS
    return np.asarray((force * np.cos(angles)).sum(axis=1) / force.sum(axis=1) / 2)


def circle_contact_share(e_over_diameter: float) -> float:
    """The share of the circumference in contact: 1 within the core, and 0 as e reaches R/2."""
    if e_over_diameter <= 1 / 8:
        return 1.0
    angle = find_roots(
        lambda a: _resultant_offset(a) - e_over_diameter,
        np.array([1e-4]),
        np.array([math.pi]),
        1e-12,
    )
    return float(angle[0]) / math.pi
