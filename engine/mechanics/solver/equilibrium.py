"""Balanced states of a structure."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from engine.base.arrays import Array
from engine.mechanics.solver import kernel
from engine.mechanics.solver.structure import Structure

NO_LOAD = np.zeros(3)
# As a plain 0 it would be a type of its own, for which numba would compile `settle` once more.
_ALL: Any = np.int64(0)


@kernel.compiled
def _settle_from(
    s: kernel.Springs,
    work: kernel.Work,
    guess: Array,
    plastic: Array,
    dead: Array,
    pattern: Array,
    out: Array,
) -> float:
    """`settle` on copies. `out` takes the displacement, deformation, plastic part and forces."""
    size, count = len(guess), len(plastic)
    displacement, deformation = out[:size], out[size : size + count]
    slipped, forces = out[size + count : size + 2 * count], out[size + 2 * count :]
    for row in range(size):
        displacement[row] = guess[row]
    for i in range(count):
        slipped[i] = plastic[i]
    kernel.deform(s, displacement, deformation)
    factor = kernel.settle(s, work, displacement, deformation, slipped, dead, pattern, _ALL)
    for i in range(count):
        forces[i] = work.forces[i]
    return factor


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
        return self.displacement.item(-3)

    @property
    def w(self) -> float:
        return self.displacement.item(-2)

    @property
    def theta(self) -> float:
        return self.displacement.item(-1)

    def toward(self, other: "State", share: float) -> "State":
        """A state between the two. It is in equilibrium, as they are."""
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        return State(*(own + share * (theirs - own) for own, theirs in pairs))


class Solver:
    """Starts with the elastic tangent, and keeps its latest one from each solution to the next."""

    def __init__(self, structure: Structure) -> None:
        self.structure, self.springs = structure, structure.springs
        size, count = structure.size, len(structure.slack)
        shapes = (count, (size, 7), (size, 7), (4, 5), size, size, count, count)
        self.work = kernel.Work(*(np.zeros(shape) for shape in shapes))
        kernel.factorise_elastic(self.springs, self.work)

    @property
    def body_stiffness(self) -> Array:
        """The 3 × 3 tangent on u, w and θ, with the beams condensed out."""
        return self.work.factors[-3:, 4:].copy()

    def elastic_state(self, displacement: Array) -> State:
        deformation, slack = self._deformation(displacement), self.structure.slack
        return State(
            displacement, 0.0, deformation, slack, self.springs.stiffness * (deformation - slack)
        )

    def unloaded(self) -> State:
        return self.elastic_state(np.zeros(self.structure.size))

    def response(self, load: Array) -> Array:
        """The displacement under `load`, on the tangent. A short load ends at the body."""
        self.work.residual[:] = 0
        self.work.residual[-len(load) :] = load
        kernel.solve(self.work, NO_LOAD)
        return self.work.step.copy()

    def moved(self, u: float, theta: float) -> State:
        """The elastic state in which the beams follow this movement of the body."""
        self.work.step[:] = 0
        self.work.step[-3:] = u, 0, theta
        kernel.follow_body(self.work)
        return self.elastic_state(self.work.step.copy())

    def balance(self, start: State, guess: Array, dead: Array, pattern: Array = NO_LOAD) -> State:
        """The state after `start` under the body load `dead`.

        With a `pattern`, the movement along it stays as in `guess`, and its factor is found.
        """
        a, count = len(guess), len(start.plastic)
        b, c, out = a + count, a + 2 * count, np.empty(a + 3 * count)
        factor = _settle_from(self.springs, self.work, guess, start.plastic, dead, pattern, out)
        if math.isnan(factor):
            raise NotBalanced
        return State(out[:a], factor, out[a:b], out[b:c], out[c:])

    def _deformation(self, displacement: Array) -> Array:
        deformation = np.empty_like(self.structure.slack)
        kernel.deform(self.springs, displacement, deformation)
        return deformation
