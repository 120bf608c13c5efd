"""Balanced states of a structure."""

import math

import numpy as np

from engine.base.arrays import Array
from engine.mechanics.solver import kernel
from engine.mechanics.solver.compiling import compiled
from engine.mechanics.solver.structure import Structure

NO_LOAD = np.zeros(3)


@compiled
def _follow(s: kernel.Springs, work: kernel.Work, slack: Array, row: Array) -> None:
    """Fills `row`, which starts with the step, with the state in which the beams follow the body."""
    size, count = len(work.step), len(slack)
    kernel.follow_body(work)
    kernel.deform(s, work.step, work.measured, row[size:])
    for i in range(count):
        row[size + count + i] = slack[i]
        row[size + 2 * count + i] = s.stiffness[i] * (row[size + i] - slack[i])


class NotBalanced(ArithmeticError):
    pass


class State:
    """Balanced under the dead load plus `factor` times the load pattern.

    Its `row` is the `size` unknowns, the deformations, plastic parts and forces, and the factor.
    """

    __slots__ = ("row", "size")

    def __init__(self, row: Array, size: int) -> None:
        self.row, self.size = row, size

    @property
    def displacement(self) -> Array:
        return self.row[: self.size]

    def _of_springs(self, block: int) -> Array:
        count = (len(self.row) - self.size) // 3
        return self.row[self.size + block * count : self.size + (block + 1) * count]

    @property
    def deformation(self) -> Array:
        return self._of_springs(0)

    @property
    def plastic(self) -> Array:
        return self._of_springs(1)

    @property
    def forces(self) -> Array:
        return self._of_springs(2)

    @property
    def factor(self) -> float:
        return self.row.item(-1)

    @property
    def u(self) -> float:
        return self.row.item(self.size - 3)

    @property
    def w(self) -> float:
        return self.row.item(self.size - 2)

    @property
    def theta(self) -> float:
        return self.row.item(self.size - 1)

    def toward(self, other: "State", share: float) -> "State":
        """A state between the two. It is in equilibrium, as they are."""
        return State(self.row + share * (other.row - self.row), self.size)


class Solver:
    """Starts with the elastic tangent, and keeps its latest one from each solution to the next."""

    def __init__(self, structure: Structure) -> None:
        self.structure, self.springs = structure, structure.springs
        size, count, measures = structure.size, len(structure.slack), len(self.springs.start)
        shapes = (count, (size, 7), (size, 7), (4, 5), size, size, count, count, measures)
        self.work = kernel.Work(*(np.zeros(shape) for shape in shapes))
        kernel.factorise_elastic(self.springs, self.work)

    @property
    def body_stiffness(self) -> Array:
        """The 3 × 3 tangent on u, w and θ, with the beams condensed out."""
        return self.work.factors[-3:, 4:].copy()

    def unloaded(self) -> State:
        return self.moved(0, 0)

    def response(self, load: Array) -> Array:
        """The displacement under `load`, on the tangent. A short load ends at the body."""
        self.work.residual[:] = 0
        self.work.residual[-len(load) :] = load
        kernel.solve(self.work, NO_LOAD)
        return self.work.step.copy()

    def moved(self, u: float, theta: float) -> State:
        """The elastic state in which the beams follow this movement of the body.

        It writes to nothing of the solver's, so threads can share an elastic pile.
        """
        size, slack = self.structure.size, self.structure.slack
        row = np.zeros(size + 3 * len(slack) + 1)
        row[size - 3], row[size - 1] = u, theta
        own = self.work._replace(step=row[:size], measured=np.empty(len(self.work.measured)))
        _follow(self.springs, own, slack, row)
        return State(row, size)

    def at_rest(self, dead: Array) -> State:
        """Under the body load `dead` alone."""
        state = self.unloaded()
        parts = state.displacement, state.deformation, state.plastic
        if math.isnan(kernel.settle(self.springs, self.work, *parts, dead, NO_LOAD, 0)):
            raise NotBalanced
        state.forces[:] = self.work.forces
        return state
