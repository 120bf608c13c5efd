"""A motion from a seed that fits a target spectrum. The method is this program's own.

Enveloped noise is first shaped in frequency. Then each oscillator's peak, which is linear in the
record, is moved onto the target by the smallest change of the record that does so.
"""

from functools import lru_cache

import numpy as np

from engine.base.arrays import Array
from engine.base.interruption import checkpoint
from engine.mechanics.motion.model import MotionType
from engine.mechanics.motion.spectrum import oscillator, response_spectrum
from engine.mechanics.motion.target import Target

DT = 0.01
FITTED_PERIODS = (0.1, 3.0)
_PERIODS = np.geomspace(0.098, 3.2, 170)
_CLOSE_ENOUGH = 0.05


def _envelope(motion_type: MotionType, count: int) -> Array:
    """Type I stands for a long, distant earthquake, and Type II for a short, near one."""
    time, strong_until = np.linspace(0, 1, count), 0.6 if motion_type is MotionType.ONE else 0.45
    decay = np.exp(-3 * np.maximum(time - strong_until, 0) / (1 - strong_until))
    return np.asarray(np.minimum(time / 0.1, 1) ** 2 * decay * np.minimum((1 - time) / 0.05, 1))


def _passband(count: int) -> Array:
    """Nothing much above 20 Hz, or beyond 5 s where it would only make the ground drift."""
    frequencies = np.maximum(np.fft.rfftfreq(count, DT), 1e-9)
    return np.asarray(1 / (1 + (frequencies / 18) ** 6) / (1 + (0.2 / frequencies) ** 6))


def _shaped_noise(envelope: Array, target: Array, random: np.random.Generator) -> Array:
    count = len(envelope)
    periods, amplitudes = 1 / np.maximum(np.fft.rfftfreq(count, DT), 1e-9), _passband(count)
    phases = np.exp(2j * np.pi * random.random(len(periods)))
    ground = envelope * np.fft.irfft(amplitudes * phases, count)
    for _ in range(12):
        gains = np.interp(periods, _PERIODS, target / response_spectrum(ground, DT, _PERIODS))
        ground = np.fft.irfft(np.fft.rfft(ground) * gains, count) * np.minimum(8 * envelope, 1)
        # A stiff oscillator follows the ground, so no peak of it may pass the target's short end.
        ground = np.clip(ground, -0.85 * target[0], 0.85 * target[0])
    return np.asarray(ground)


def _peaks_to_move(response: Array) -> list[int]:
    """The highest peak, and the next few if they are above the target too."""
    size = np.abs(response)
    over = np.flatnonzero(size[1:-1] > 1.03) + 1
    over = over[(size[over] >= size[over - 1]) & (size[over] > size[over + 1])]
    return over[np.argsort(-size[over])[:3]].tolist() or [int(size.argmax())]


def _fitted(ground: Array, envelope: Array, target: Array) -> Array:
    count, window = len(ground), np.sqrt(envelope)
    padded = 1 << count.bit_length()
    passband = _passband(padded)
    pulse = np.eye(1, count + 1, 1)[0]
    pulses = [
        oscillator(pulse, DT, period)[:0:-1] / aim
        for period, aim in zip(_PERIODS, target, strict=True)
    ]
    # Two more equations keep the final velocity and displacement at zero.
    ends = np.array([np.full(count, DT), DT * DT * np.arange(count)[::-1]])
    best = (np.inf, ground)
    for attempt in range(15):
        checkpoint()
        responses = [
            oscillator(ground, DT, period) / aim
            for period, aim in zip(_PERIODS, target, strict=True)
        ]
        worst = max(abs(np.abs(response).max() - 1) for response in responses)
        if attempt and worst < best[0]:
            best = worst, ground
        if best[0] < _CLOSE_ENOUGH:
            break
        peaks = [(i, at) for i, response in enumerate(responses) for at in _peaks_to_move(response)]
        rows = np.vstack([np.zeros((len(peaks), count)), ends])
        for row, (i, at) in zip(rows, peaks, strict=False):
            row[: at + 1] = pulses[i][-at - 1 :]
        misses = np.array(
            [*(np.sign(responses[i][at]) - responses[i][at] for i, at in peaks), *-ends @ ground]
        )
        shapes = window * np.fft.irfft(np.fft.rfft(window * rows, padded) * passband)[:, :count]
        shapes[-2:] = envelope * ends
        normal, easing = (
            rows @ shapes.T,
            np.append(np.full(len(peaks), 0.03 / (1 + attempt / 3)), (0, 0)),
        )
        ground = (
            ground + np.linalg.solve(normal + np.diag(easing * normal.diagonal()), misses) @ shapes
        )
    return best[1]


@lru_cache(maxsize=8)
def synthetic_motion(
    motion_type: MotionType, spectrum: Target, seed: int, duration: float
) -> Array:
    envelope = _envelope(motion_type, round(duration / DT) + 1)
    target, random = (
        spectrum.at(_PERIODS),
        np.random.default_rng(seed),
    )
    between, fits = np.geomspace(*FITTED_PERIODS, 600), []
    for _ in range(8):  # now and then a noise will not fit, and the next is taken
        ground = _fitted(_shaped_noise(envelope, target, random), envelope, target)
        ratios = response_spectrum(ground, DT, between) / spectrum.at(between)
        fits.append((np.abs(ratios - 1).max(), ground))
        if fits[-1][0] < 0.09:
            break
    return np.round(min(fits, key=lambda fit: fit[0])[1], 5)
