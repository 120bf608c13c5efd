"""The compiled steps of a pushover, each of which stops at the first event that it would pass."""

import math
from typing import NamedTuple

from engine.base.arrays import Array, Indices, Mask
from engine.mechanics.solver.compiling import ZERO, compiled, inlined, inner
from engine.mechanics.solver.gauges import LANDING, Panel, read
from engine.mechanics.solver.kernel import Springs, Work, copy, deform, gather, settle, solve


class Drive(NamedTuple):
    """The loads, and what one step hands to the next.

    `ranges` are the sway and the rotation of interest, which size the steps, and `fineness` divides
    them. `reached` has the state of each event that is no longer `pending`, and `landed` the last one
    that was brought back to it. The rows of `readings` are of the last state and of a trial, and
    those of `ends` bracket an event.
    """

    dead: Array
    pattern: Array
    ranges: tuple[float, float]
    fineness: float
    step: Array
    pending: Mask
    reached: Indices
    landed: Indices
    readings: Array
    ends: Array


@inner
def _progress(drive: Drive, sway: float, rotation: float) -> float:
    return max(abs(sway) / drive.ranges[0], abs(rotation) / drive.ranges[1])


@inner
def _progress_at(drive: Drive, row: Array, start: Array) -> float:
    u, theta = len(drive.step) - 3, len(drive.step) - 1
    return _progress(drive, row[u] - start[u], row[theta] - start[theta])


@inner
def _stride(drive: Drive, progress: float) -> float:
    """Short steps while the curve bends most, and long ones far beyond the range."""
    return max(min(max(0.25 * progress, 0.004), 0.05), 0.08 * progress) / drive.fineness


@inner
def _note_events(drive: Drive, state: int) -> None:
    for gauge in range(len(drive.pending)):
        drive.readings[0, gauge] = drive.readings[1, gauge]
        if drive.pending[gauge] and drive.readings[0, gauge] >= 1 - LANDING:
            drive.pending[gauge], drive.reached[gauge] = False, state


@inlined
def _begin(s: Springs, work: Work, panel: Panel, drive: Drive, start: Array) -> None:
    """Notes the events of the start, and sizes the first step on the tangent."""
    gather(s.runs, s.arms, start[len(start) - 1 - len(work.forces) :], work.measured)
    read(s, panel, start, work.measured, drive.pending, drive.readings[1])
    _note_events(drive, ZERO)
    size, no_load = len(drive.step), drive.ends[0, :3]
    for i in range(size):
        work.residual[i] = drive.pattern[i - size + 3] if i >= size - 3 else 0.0
    no_load[0] = no_load[1] = no_load[2] = 0.0
    solve(work, no_load)
    gained = _progress(drive, work.step[size - 3], work.step[size - 1])
    for i in range(size):
        drive.step[i] = work.step[i] * _stride(drive, 0.0) / max(gained, 1e-12)


@inlined
def _try(s: Springs, work: Work, panel: Panel, drive: Drive, last: Array, row: Array) -> bool:
    """Balances the state in `row`, which starts as a guess at its displacement, and reads it."""
    size, count = len(work.step), len(work.forces)
    moved, deformation = row[:size], row[size : size + count]
    plastic = row[size + count : size + 2 * count]
    copy(last[size + count : size + 2 * count], plastic)
    deform(s, moved, work.measured, deformation)
    row[-1] = settle(s, work, moved, deformation, plastic, drive.dead, drive.pattern, ZERO)
    copy(work.forces, row[size + 2 * count :])
    read(s, panel, row, work.measured, drive.pending, drive.readings[1])
    return not math.isnan(row[-1])


@inner
def _first_passed(drive: Drive, at: int) -> int:
    """Of the events that state `at` has passed, the one that seems to come first; or else -1."""
    first, nearest = -1, 2.0
    for gauge in range(len(drive.pending)):
        before, after = drive.readings[0, gauge], drive.readings[1, gauge]
        if drive.pending[gauge] and after > 1 + LANDING and drive.landed[gauge] != at:
            share = (1 - before) / (after - before)
            if first < 0 or share < nearest:
                first, nearest = gauge, share
    return first


@inner
def _close_in(last: Array, row: Array, beyond: float) -> None:
    """Takes the last of the miss out along the step, so that a design load is met to the digit."""
    if abs(beyond) < 1e-3:
        for i in range(len(row)):
            row[i] -= beyond * (row[i] - last[i])


@inlined
def _land(
    s: Springs, work: Work, panel: Panel, drive: Drive, last: Array, row: Array, gauge: int
) -> bool:
    """Brings `row` back to where `gauge` reads 1, by the method of Anderson and Björck."""
    size, ends = len(drive.step), drive.ends
    short, beyond = drive.readings[0, gauge] - 1, drive.readings[1, gauge] - 1
    copy(last[:size], ends[0])
    copy(row[:size], ends[1])
    for trials_left in range(40, -1, -1):
        # A gauge that jumps is taken just after its jump.
        share = short / (short - beyond) if trials_left else 1.0
        for i in range(size):
            row[i] = (1 - share) * ends[0, i] + share * ends[1, i]
        if not _try(s, work, panel, drive, last, row):
            return False
        miss = drive.readings[1, gauge] - 1
        if abs(miss) <= LANDING:
            _close_in(last, row, miss / (drive.readings[1, gauge] - drive.readings[0, gauge]))
            break
        side = int(miss > 0)
        # The end that stays is weighed down, so that a straight stretch is crossed in one trial.
        gained = 1 - miss / (beyond if side else short)
        kept = gained if gained > 0.05 else 0.25
        short, beyond = (kept * short, miss) if side else (miss, kept * beyond)
        copy(row[:size], ends[side])
    drive.readings[1, gauge] = 1.0
    return True


@inlined
def _add_state(s: Springs, work: Work, panel: Panel, drive: Drive, rows: Array, at: int) -> bool:
    last, row, step = rows[at - 1], rows[at], drive.step
    for halvings_left in range(7, -1, -1):
        for i in range(len(step)):
            row[i] = last[i] + step[i]
            step[i] /= 2
        if _try(s, work, panel, drive, last, row):
            break
        if not halvings_left:
            return False
    for i in range(len(step)):
        step[i] = row[i] - last[i]
    gained = abs(_progress_at(drive, row, rows[0]) - _progress_at(drive, last, rows[0]))
    for _ in range(len(drive.pending)):
        gauge = _first_passed(drive, at)
        if gauge < 0:
            break
        if not _land(s, work, panel, drive, last, row, gauge):
            return False
        drive.landed[gauge] = at
    _note_events(drive, at)
    growth = min(_stride(drive, _progress_at(drive, row, rows[0])) / max(gained, 1e-12), 2.0)
    for i in range(len(step)):
        step[i] *= growth
    return True


@compiled
def advance(
    s: Springs, work: Work, panel: Panel, drive: Drive, rows: Array, filled: int, awaited: Mask
) -> int:
    """Adds states until an `awaited` event comes or the rows run out.

    With none `filled`, it only takes the first row as the start. Returns how many rows are filled,
    negated if a step found no balance.
    """
    if not filled:
        _begin(s, work, panel, drive, rows[0])
        return 1
    for at in range(filled, len(rows)):
        if not _add_state(s, work, panel, drive, rows, at):
            return -at
        for gauge in range(len(awaited)):
            if awaited[gauge] and drive.reached[gauge] == at:
                return at + 1
    return len(rows)
