"""Runs the samples on all cores."""

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from engine.base.arrays import Array
from engine.base.interruption import checkpoint
from engine.members.pile_foundation.dynamics.saved_runs import (
    current_run,
    fingerprint,
    sampled_factors,
    solve_sample,
)
from engine.members.pile_foundation.dynamics.shaking import ShakenGroup
from engine.members.pile_foundation.level2.alternatives import designs
from engine.members.pile_foundation.model.dynamics import Progress, SavedRun
from engine.members.pile_foundation.model.foundation import PileFoundation

_QUEUED = 1000


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def sample(group: ShakenGroup, report: Callable[[Array], None], workers: int) -> SavedRun:
    factors, run = sampled_factors(group.design.foundation), partial(solve_sample, group)
    outcomes, pool = np.zeros((len(factors), 3)), ThreadPoolExecutor(workers)
    try:
        # Queued a part at a time, so that memory does not grow with the samples.
        for start in range(0, len(factors), _QUEUED):
            for index, outcome in enumerate(pool.map(run, factors[start : start + _QUEUED]), start):
                checkpoint()
                outcomes[index] = outcome
                if (index + 1) % 10 == 0 or index + 1 == len(factors):
                    report(outcomes[: index + 1, 0].copy())
    finally:
        pool.shutdown(cancel_futures=True)
    collapsed, sunk = (int(count) for count in outcomes[:, 1:].sum(axis=0))
    return SavedRun(
        inputs=fingerprint(group.design),
        collapsed=collapsed,
        sunk=sunk,
        rotations_rad=tuple(outcomes[:, 0].tolist()),
    )


def run_monte_carlo(
    foundation: PileFoundation,
    progress: Callable[[Progress], None] = lambda _: None,
    workers: int | None = None,
) -> PileFoundation:
    """`foundation` with current results for itself and each alternative. Those it has are kept."""
    if foundation.reliability is None:
        return foundation
    compared, each = list(map(ShakenGroup, designs(foundation))), foundation.reliability.samples
    runs = [current_run(foundation.saved_runs, group) for group in compared]
    missing = [index for index, run in enumerate(runs) if run is None]
    for turn, index in enumerate(missing):

        def report(
            rotations: Array, turn: int = turn, name: str = compared[index].design.foundation.name
        ) -> None:
            progress(Progress(name, rotations, turn * each + len(rotations), len(missing) * each))

        runs[index] = sample(compared[index], report, workers or cores())
    return foundation.model_copy(update={"saved_runs": tuple(runs)})
