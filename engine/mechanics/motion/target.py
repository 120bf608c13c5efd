"""A spectrum for a motion to be compared with, or fitted to."""

from dataclasses import dataclass

import numpy as np

from engine.base.arrays import Array


@dataclass(frozen=True)
class Target:
    """A plateau from the period `start` to `end`, between two powers of the period."""

    short: float
    plateau: float
    start: float
    end: float
    long: float
    rise: float
    fall: float

    def at(self, periods: Array) -> Array:
        beyond = np.where(periods <= self.end, self.plateau, self.long / periods**self.fall)
        return np.where(periods < self.start, self.short * periods**self.rise, beyond)
