"""Response spectra: of a record, and the six Level 2 targets (JRA V, 2012; second-hand)."""

import numpy as np

from engine.base.arrays import Array
from engine.mechanics.motion.model import GroundClass, MotionType
from engine.mechanics.solver.kernel import compiled

DAMPING = 0.05
# The short branch's factor, the plateau with its first and last period, and the long branch's factor.
_TARGETS = {
    (MotionType.ONE, GroundClass.ONE): (25.79, 14.0, 0.16, 0.6, 8.40),
    (MotionType.ONE, GroundClass.TWO): (21.53, 13.0, 0.22, 0.9, 11.70),
    (MotionType.ONE, GroundClass.THREE): (17.19, 12.0, 0.34, 1.4, 16.80),
    (MotionType.TWO, GroundClass.ONE): (44.63, 20.0, 0.3, 0.7, 11.04),
    (MotionType.TWO, GroundClass.TWO): (32.24, 17.5, 0.4, 1.2, 23.71),
    (MotionType.TWO, GroundClass.THREE): (23.81, 15.0, 0.5, 1.5, 29.48),
}


def target_spectrum(motion_type: MotionType, ground_class: GroundClass, periods: Array) -> Array:
    short, plateau, start, end, long = _TARGETS[motion_type, ground_class]
    rise, fall = (1 / 3, 1) if motion_type is MotionType.ONE else (2 / 3, 5 / 3)
    return np.where(
        periods < start,
        short * periods**rise,
        np.where(periods <= end, plateau, long / periods**fall),
    )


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
