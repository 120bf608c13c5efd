"""Raises a load pattern step by step, and lands exactly on the events along the way.

The steps control the movement that the pattern does work on. A balanced state exists for every
such movement, also on the plateau of a foundation that can take no more load.
"""

from collections.abc import Callable, Collection, Hashable, Mapping
from dataclasses import dataclass, field
from typing import Generic, TypeVar

import numpy as np

from engine.base.arrays import Array
from engine.base.interruption import checkpoint
from engine.mechanics.solver.equilibrium import Solver, State
from engine.mechanics.solver.gauges import Gauge, panel_of
from engine.mechanics.solver.stepping import Drive, advance

Key = TypeVar("Key", bound=Hashable)
_USUAL_STEPS, _MOST_STEPS = 56, 4000


@dataclass
class Path(Generic[Key]):
    """`rows` holds the `states`, and `reached` gives the index of each event's.

    A path that `stalled` ended early.
    """

    states: list[State] = field(default_factory=list)
    rows: Array = field(default_factory=lambda: np.empty((0, 0)))
    reached: dict[Key, int] = field(default_factory=dict)
    stalled: bool = False

    def at(self, key: Key) -> State | None:
        return self.states[self.reached[key]] if key in self.reached else None

    def first(self, *keys: Key) -> Key | None:
        return min(
            (k for k in keys if k in self.reached), key=self.reached.__getitem__, default=None
        )


# None if the path is finished. Otherwise events of which one must come before it can be; where
# there are no such events, it is asked again after each step.
Awaiting = Callable[[Path[Key]], Collection[Key] | None]


@dataclass(frozen=True)
class Pushover(Generic[Key]):
    """`ranges` are the sway and the rotation of interest, which size the steps.

    `fineness` divides them.
    """

    solver: Solver
    dead: Array
    pattern: Array
    events: Mapping[Key, Gauge]
    ranges: tuple[float, float]
    fineness: float = 1.0

    def run(self, start: State, awaiting: Awaiting[Key]) -> Path[Key]:
        solver, keys, drive = self.solver, list(self.events), self._drive()
        model = solver.springs, solver.work, panel_of(solver.structure, [*self.events.values()])
        path: Path[Key] = Path()
        rows = np.empty((_USUAL_STEPS, len(start.row)))
        rows[0] = start.row
        awaited: Collection[Key] | None = ()
        while awaited is not None and not path.stalled:
            checkpoint()
            if (filled := len(path.states)) == len(rows):
                rows, path.states = np.concatenate([rows, np.empty_like(rows)]), []
            stops = np.array([key in awaited for key in keys])
            filled = advance(*model, drive, rows if awaited else rows[: filled + 1], filled, stops)
            path.stalled, path.rows = not 0 < filled <= _MOST_STEPS, rows[: abs(filled)]
            path.states += [State(row, start.size) for row in path.rows[len(path.states) :]]
            order = sorted((at, gauge) for gauge, at in enumerate(drive.reached.tolist()))
            path.reached = {keys[gauge]: at for at, gauge in order if at >= 0}
            awaited = awaiting(path)
        return path

    def _drive(self) -> Drive:
        size, count = self.solver.structure.size, len(self.events)
        never = np.full((2, count), -1, dtype=np.intp)
        return Drive(
            self.dead,
            self.pattern,
            self.ranges,
            float(self.fineness),
            np.empty(size),
            never[0] < 0,
            never[0],
            never[1],
            np.empty((2, count)),
            np.empty((2, size)),
        )
