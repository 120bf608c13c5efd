"""Raises a load pattern step by step, and lands exactly on the events along the way.

The steps control the movement that the pattern does work on. A balanced state exists for every
such movement, also on the plateau of a foundation that can take no more load.
"""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from engine.base.arrays import Array
from engine.base.interruption import checkpoint
from engine.mechanics.solver.equilibrium import NotBalanced, Solver, State

Key = TypeVar("Key", bound=Hashable)
Gauge = Callable[[State], float]
_LANDING = 1e-6
_MOST_STEPS = 4000


@dataclass
class Path(Generic[Key]):
    """`reached` gives the index of each event's state. A path that `stalled` ended early."""

    states: list[State]
    reached: dict[Key, int] = field(default_factory=dict)
    stalled: bool = False

    def at(self, key: Key) -> State | None:
        return self.states[self.reached[key]] if key in self.reached else None

    def first(self, *keys: Key) -> Key | None:
        return min(
            (k for k in keys if k in self.reached), key=self.reached.__getitem__, default=None
        )


@dataclass(frozen=True)
class Pushover(Generic[Key]):
    """An event happens when its gauge reaches 1, and so does the end of the range of interest
    for `progress`, which sizes the steps. `fineness` divides them.
    """

    solver: Solver
    dead: Array
    pattern: Array
    events: Mapping[Key, Gauge]
    progress: Gauge
    fineness: float = 1.0

    def run(self, start: State, finished: Callable[[Path[Key]], bool]) -> Path[Key]:
        path: Path[Key] = Path([start])
        self._note_events(path, {key: gauge(start) for key, gauge in self.events.items()})
        try:
            step, progress = self._first_step(start), self.progress(start)
            while not finished(path):
                if len(path.states) > _MOST_STEPS:
                    raise NotBalanced
                checkpoint()
                step, progress = self._advance(path, step, progress)
        except NotBalanced:
            path.stalled = True
        return path

    def _first_step(self, start: State) -> Array:
        step = self.solver.response(self.pattern)
        moved = self.solver.elastic_state(start.displacement + step)
        return step * self._stride(0) / max(abs(self.progress(moved) - self.progress(start)), 1e-12)

    def _stride(self, progress: float) -> float:
        """Short steps while the curve bends most, and long ones far beyond the range."""
        return max(min(max(0.25 * progress, 0.004), 0.05), 0.08 * progress) / self.fineness

    def _advance(self, path: Path[Key], step: Array, before: float) -> tuple[Array, float]:
        """Add one state. Returns the step to try next, and the progress so far."""
        last = path.states[-1]
        state = self._balanced(last, step)
        step = state.displacement - last.displacement
        progress = self.progress(state)
        gained = abs(progress - before)
        pending = dict(self.events)
        for key in path.reached:
            del pending[key]
        readings = {key: gauge(state) for key, gauge in pending.items()}
        while max(readings.values(), default=0.0) > 1 + _LANDING:
            passed = max(readings, key=readings.__getitem__)
            state = self._land(last, state, pending.pop(passed))
            progress = self.progress(state)
            readings = {key: gauge(state) for key, gauge in pending.items()} | {passed: 1.0}
        path.states.append(state)
        self._note_events(path, readings)
        return step * min(self._stride(progress) / max(gained, 1e-12), 2.0), progress

    def _balanced(self, last: State, step: Array) -> State:
        for _ in range(8):
            try:
                return self.solver.balance(last, last.displacement + step, self.dead, self.pattern)
            except NotBalanced:
                step = step / 2
        raise NotBalanced

    def _land(self, last: State, beyond: State, gauge: Gauge) -> State:
        """The state between the two at which `gauge` reads 1, by the Illinois method."""
        ends, misses, moved = [last, beyond], [gauge(last) - 1, gauge(beyond) - 1], -1
        for _ in range(40):
            share = misses[0] / (misses[0] - misses[1])
            guess = (1 - share) * ends[0].displacement + share * ends[1].displacement
            state = self.solver.balance(last, guess, self.dead, self.pattern)
            miss = gauge(state) - 1
            if abs(miss) <= _LANDING:
                return state
            side = int(miss > 0)
            if side == moved:
                misses[1 - side] /= 2
            ends[side], misses[side], moved = state, miss, side
        return ends[1]  # the gauge jumps here

    @staticmethod
    def _note_events(path: Path[Key], readings: Mapping[Key, float]) -> None:
        for key, reading in readings.items():
            if reading >= 1 - _LANDING:
                path.reached[key] = len(path.states) - 1
