"""Finds the balanced state at the end of one step."""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import lapack

from engine.arrays import Array
from engine.solver.structure import BAND, Structure, contact_shares

_TOLERANCE = 1e-7
_MOST_ITERATIONS = 120
# A yielded spring keeps a trace of stiffness in the search direction, never in its force.
_TRACE = 1e-10


class NotBalanced(ArithmeticError):
    pass


@dataclass(frozen=True)
class State:
    """Balanced under the dead load plus `factor` times the load pattern."""

    displacement: Array
    factor: float
    deformation: Array
    plastic: Array
    forces: Array

    @property
    def u(self) -> float:
        return float(self.displacement[-3])

    @property
    def w(self) -> float:
        return float(self.displacement[-2])

    @property
    def theta(self) -> float:
        return float(self.displacement[-1])


def unloaded(structure: Structure) -> State:
    zeros = np.zeros_like(structure.slack)
    return State(
        np.zeros(structure.size),
        0.0,
        zeros,
        structure.slack,
        -structure.stiffness * structure.slack,
    )


def _laws(structure: Structure, elastic: Array) -> tuple[Array, Array, Array]:
    """Stiffnesses and limits, with a base's shear spring following its contact."""
    k, low, high, shear = (
        structure.stiffness,
        structure.low,
        structure.high,
        structure.contact_shear,
    )
    if shear is None:
        return k, low, high
    pressed = elastic[shear.strips]
    area = max(float(contact_shares(pressed) @ shear.areas), 1e-9)
    normal = k[shear.strips] @ np.minimum(np.maximum(pressed, 0), high[shear.strips])
    k, low, high = k.copy(), low.copy(), high.copy()
    k[shear.spring] = shear.modulus * area
    high[shear.spring] = (shear.adhesion * area + shear.friction * normal) / k[shear.spring]
    low[shear.spring] = -high[shear.spring]
    return k, low, high


def condense(structure: Structure, tangent: Array, load: Array) -> tuple[Array, Array, Array]:
    """The body's 3 × 3 stiffness and load with the beams eliminated, and the beams' responses.

    The responses are the columns: to each unit movement of the body (negated), and to `load`.
    """
    n = structure.size - 3
    entries = structure.assemble @ tangent
    rows = entries[BAND * n :].reshape(3, n + 3)
    sides = np.empty((4, n))
    sides[:3], sides[3] = rows[:, :n], load[:n]
    _, responses, failed = lapack.dpbsv(entries[: BAND * n].reshape(BAND, n), sides.T, lower=1)
    if failed:
        raise NotBalanced
    reduced, lower = rows[:, :n] @ responses, rows[:, n:]
    body = lower + lower.T - np.diag(lower.diagonal())
    return body - reduced[:, :3], load[n:] - reduced[:, 3], responses


def solve(structure: Structure, tangent: Array, load: Array, held: Array | None = None) -> Array:
    """The linear response to `load`, with no movement along the body load `held`, if given."""
    stiffness, body_load, responses = condense(structure, tangent, load)
    matrix, side = np.zeros((4, 4)), np.append(body_load, 0.0)
    matrix[:3, :3] = stiffness
    if held is not None:
        matrix[3, :3] = matrix[:3, 3] = held * np.abs(stiffness).max() / np.abs(held).max()
    for unknown in range(4):
        if not matrix[unknown].any():  # nothing acts on it
            matrix[unknown, unknown] = 1.0
    *_, body, failed = lapack.dgesv(matrix, side)
    if failed:
        raise NotBalanced
    return np.concatenate([responses[:, 3] - responses[:, :3] @ body[:3], body[:3]])


def balance(
    structure: Structure, start: State, guess: Array, dead: Array, pattern: Array | None = None
) -> State:
    """The state after `start` under the body load `dead`.

    With a `pattern`, the movement along it stays as in `guess`, and its factor is found instead.
    """
    displacement, factor = guess, 0.0
    for _ in range(_MOST_ITERATIONS):
        deformation = structure.deform @ displacement
        trial = deformation - start.plastic
        k, low, high = _laws(structure, trial)
        elastic = np.minimum(np.maximum(trial, low), high)
        forces = k * elastic
        residual = -(structure.resist @ forces)
        scale = max(np.abs(residual[-3:]).max(), np.abs(dead).max(), 1e-9)
        residual[-3:] += dead
        if pattern is not None:
            factor = -float(residual[-3:] @ pattern / (pattern @ pattern))
            residual[-3:] += factor * pattern
        if np.abs(residual).max() <= _TOLERANCE * scale:
            lifted = structure.opens & (trial < low)
            plastic = np.where(lifted, start.plastic, deformation - elastic)
            return State(displacement, factor, deformation, plastic, forces)
        tangent = np.where(elastic == trial, k, _TRACE * np.abs(k))
        step = solve(structure, tangent, residual, pattern)
        length = _line_search(trial, structure.deform @ step, k, low, high, float(residual @ step))
        displacement = displacement + length * step
    raise NotBalanced


def _line_search(
    trial: Array, rate: Array, k: Array, low: Array, high: Array, pull: float
) -> float:
    """The share of a step at which the energy is least. Its slope is −`pull` at the start."""
    before = np.minimum(np.maximum(trial, low), high)
    after = np.minimum(np.maximum(trial + rate, low), high)
    if (k * (after - before)) @ rate <= 1.25 * pull:
        return 1.0
    # The slope is piecewise linear: each spring steepens it while that spring is elastic.
    moving = after != before
    trial, rate = trial[moving], rate[moving]
    enters, leaves = (before[moving] - trial) / rate, (after[moving] - trial) / rate
    steepness = k[moving] * rate * rate
    knots = np.concatenate([enters, leaves])
    order = np.argsort(knots)
    knots, slopes = knots[order], np.cumsum(np.concatenate([steepness, -steepness])[order])
    work = np.concatenate([[0.0], np.cumsum(slopes[:-1] * np.diff(knots))])
    return float(np.interp(pull, np.maximum.accumulate(work), knots))
