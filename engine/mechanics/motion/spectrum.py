"""The response spectrum of a record."""

import numpy as np

from engine.base.arrays import Array
from engine.mechanics.solver.compiling import compiled

DAMPING = 0.05


@compiled
def _respond(
    ground: Array, pole: complex, now: complex, before: complex, weight: complex, out: Array
) -> None:
    mode = 0j
    out[0] = 0.0
    for i in range(1, len(ground)):
        mode = pole * mode + before * ground[i - 1] + now * ground[i]
        out[i] = (weight * mode).imag


def oscillator(ground: Array, dt: float, period: float) -> Array:
    """The absolute acceleration of a 5 % oscillator. Exact for a record that is linear between samples."""
    root = 2 * np.pi / period * complex(-DAMPING, np.sqrt(1 - DAMPING**2))
    pole = np.exp(root * dt)
    now = (pole - 1 - root * dt) / (root**2 * dt)
    out = np.empty_like(ground)
    _respond(ground, pole, now, (pole - 1) / root - now, -(root**2) / root.imag, out)
    return out


def response_spectrum(ground: Array, dt: float, periods: Array) -> Array:
    return np.array([np.abs(oscillator(ground, dt, period)).max() for period in periods])
