"""What a pushover watches. A gauge is data, so that the compiled steps can read it themselves.

A gauge reads 1 at its event. It is the least of its terms, and a term the greatest of its readings.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.base.arrays import Array, Indices, Mask
from engine.mechanics.solver.compiling import ZERO, compiled, inner, summing
from engine.mechanics.solver.kernel import Springs, gather
from engine.mechanics.solver.lateral import LateralSoil, plastic_share_of
from engine.mechanics.solver.structure import Structure, sum_at_nodes

_FACTOR, _MOVEMENT, _DEFORMATION, _PEAK_DEFORMATION, _PEAK_MOMENT, _PLASTIC, _LIFTED = range(7)
# A gauge that reads 1 to within this is at its event.
LANDING = 1e-6


class Reading(NamedTuple):
    """It gives `base` + (value − `zero`) / `limit`. `data` are what its kind needs for each spring."""

    kind: int
    first: int
    stop: int
    limit: float
    zero: float = 0.0
    base: float = 0.0
    data: tuple[Array, ...] = ()


Gauge = Sequence[Sequence[Reading]]


def any_of(*readings: Reading) -> Gauge:
    return [readings]


def on_arrival(reading: Reading) -> Gauge:
    """For a reading that can rest at exactly its limit, where any state would pass for the event."""
    return any_of(reading._replace(base=reading.base + 2 * LANDING))


def factor(limit: float) -> Reading:
    return Reading(_FACTOR, 0, 0, limit)


def constant(value: float) -> Reading:
    return Reading(_FACTOR, 0, 0, math.inf, base=value)


def sway(limit: float) -> Reading:
    """The size of the body's u."""
    return Reading(_MOVEMENT, -3, 0, limit)


def rotation(limit: float) -> Reading:
    """The size of the body's θ."""
    return Reading(_MOVEMENT, -1, 0, limit)


def deformed_to(spring: int, deformation: float, scale: float) -> Reading:
    """From the side that the sign of `scale` comes from."""
    return Reading(_DEFORMATION, spring, 0, scale, deformation, 1.0)


def peak_deformation(springs: slice, limit: float) -> Reading:
    return Reading(_PEAK_DEFORMATION, springs.start, springs.stop, limit)


def peak_moment(nodes: slice, limit: float) -> Reading:
    return Reading(_PEAK_MOMENT, nodes.start, nodes.stop, limit)


def plastic_share(soil: LateralSoil, limit: float) -> Reading:
    """Of the length that has any stiffness."""
    springs = soil.springs
    return Reading(_PLASTIC, springs.start, springs.stop, limit, data=(soil.reach, soil.resisting))


def lifted_share(strips: slice, areas: Array, limit: float) -> Reading:
    return Reading(_LIFTED, strips.start, strips.stop, limit, data=(areas,))


class Panel(NamedTuple):
    """Gauges for the kernel. `shapes` and `tips` are the structure's, and `moments` is scratch.

    A row of `places` is a reading's kind, first, stop, place in `data`, and gauge, and whether it
    ends its term. One of `scales` is its base, zero and inverse limit.
    """

    places: Indices
    scales: Array
    data: Array
    shapes: Array
    tips: Mask
    moments: Array


def panel_of(structure: Structure, gauges: Sequence[Gauge]) -> Panel:
    places: list[int] = []
    scales: list[float] = []
    data, held = [np.empty(0)], 0
    for number, gauge in enumerate(gauges):
        for term in gauge:
            for left, (kind, first, stop, limit, zero, base, own) in enumerate(term, 1 - len(term)):
                places += kind, first, stop, held, number, not left
                scales += base, zero, 1 / limit
                data += own
                held += len(own) * (stop - first)
    return Panel(
        np.array(places, dtype=np.intp).reshape(-1, 6),
        np.array(scales).reshape(-1, 3),
        np.concatenate(data),
        structure.shapes,
        structure.tips,
        np.empty(len(structure.tips)),
    )


@inner
def _largest(values: Array) -> float:
    """In size."""
    found = 0.0
    for i in range(len(values)):
        found = max(found, abs(values[i]))
    return found


@summing
def _lifted_share(moved: Array, plastic: Array, areas: Array) -> float:
    rate = 1 / (abs(moved[1] - moved[0]) + 1e-30)  # a strip lifts gradually, from its outer edge
    lifted = whole = 0.0
    for i in range(len(moved)):
        lifted += areas[i] * min(max(0.5 - (moved[i] - plastic[i]) * rate, 0.0), 1.0)
        whole += areas[i]
    return lifted / whole


@inner
def read(s: Springs, panel: Panel, row: Array, measured: Array, wanted: Mask, out: Array) -> None:
    """The `wanted` gauges in the state `row`, whose forces on the measures are `measured`."""
    count = len(s.stiffness)
    size = len(row) - 3 * count - 1
    deformation, plastic = row[size:], row[size + count :]
    for gauge in range(len(out)):
        out[gauge] = math.inf if wanted[gauge] else 0.0
    term, has_moments = -math.inf, False
    for r in range(len(panel.places)):
        kind, first, stop = panel.places[r, 0], panel.places[r, 1], panel.places[r, 2]
        gauge, data = panel.places[r, 4], panel.data[panel.places[r, 3] :]
        if not wanted[gauge]:
            continue
        if kind == _FACTOR:
            value = row[-1]
        elif kind == _MOVEMENT:
            value = abs(row[size + first])
        elif kind == _DEFORMATION:
            value = deformation[first]
        elif kind == _PEAK_DEFORMATION:
            value = _largest(deformation[first:stop])
        elif kind == _PEAK_MOMENT:
            if not has_moments:
                sum_at_nodes(s.start, panel.shapes, panel.tips, ZERO + 1, measured, panel.moments)
            value, has_moments = _largest(panel.moments[first:stop]), True
        elif row[-1] == 0:  # before any load, a spring with no limit has not yielded yet
            value = 0.0
        elif kind == _PLASTIC:
            value = plastic_share_of(deformation[first:stop], data, data[stop - first :])
        else:
            value = _lifted_share(deformation[first:stop], plastic[first:stop], data)
        term = max(term, panel.scales[r, 0] + (value - panel.scales[r, 1]) * panel.scales[r, 2])
        if panel.places[r, 5]:
            out[gauge], term = min(out[gauge], term), -math.inf


@compiled
def read_rows(
    s: Springs, panel: Panel, rows: Array, measured: Array, wanted: Mask, out: Array
) -> None:
    for state in range(len(rows)):
        row = rows[state]
        gather(s.runs, s.arms, row[len(row) - 1 - len(s.stiffness) :], measured)
        read(s, panel, row, measured, wanted, out[state])


def values_of(structure: Structure, rows: Array, *readings: Reading) -> Array:
    """A row for each state, and a column for each reading."""
    panel, s = panel_of(structure, [any_of(each) for each in readings]), structure.springs
    out, every = np.empty((len(rows), len(readings))), np.ones(len(readings), dtype=bool)
    read_rows(s, panel, rows, np.empty(len(s.start)), every, out)
    return out
