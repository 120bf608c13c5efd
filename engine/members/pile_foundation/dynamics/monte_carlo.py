"""Runs the samples on all cores, and tells saved results from stale ones."""

import hashlib
import json
import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

from engine.base.arrays import Array
from engine.base.interruption import checkpoint
from engine.base.version import VERSION
from engine.members.pile_foundation.dynamics.scatter import draw_factors, scatters, soil_factors
from engine.members.pile_foundation.dynamics.shaking import ShakenGroup
from engine.members.pile_foundation.level2.alternatives import designs
from engine.members.pile_foundation.level2.pushover import LARGEST_ROTATION
from engine.members.pile_foundation.model.dynamics import Progress, SavedRun
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.springs.design import Design

_QUEUED = 1000
# The samples do not depend on these, nor on any name.
_IRRELEVANT = {
    *(
        "name",
        "ground_from",
        "section_from",
        "load_cases",
        "level2_cases",
        "alternatives",
        "saved_runs",
    ),
    *("pile_bending", "curve_axial", "target_from", "target_beta", "limit_rad"),
    *("displacement_limit_mm", "shear_spans", "shear_reduction", "modular_ratio"),
    *("concrete_allowable_MPa", "steel_allowable_MPa"),
}


def _relevant(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _relevant(value) for key, value in data.items() if key not in _IRRELEVANT}
    if isinstance(data, tuple) and data and isinstance(data[0], dict):
        return [_relevant(row) for row in data]
    return data


def fingerprint(foundation: PileFoundation) -> str:
    data = foundation.model_dump(exclude={"saved_runs": True, "reliability": {"limit_cov"}})
    return hashlib.sha256(
        json.dumps([VERSION, _relevant(data)], sort_keys=True).encode()
    ).hexdigest()[:32]


def current_runs(foundation: PileFoundation, compared: Sequence[Design]) -> list[SavedRun | None]:
    saved = {run.inputs: run for run in foundation.saved_runs}
    return [saved.get(fingerprint(design.foundation)) if saved else None for design in compared]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def sample(design: Design, report: Callable[[Array], None], workers: int) -> SavedRun:
    foundation, group = design.foundation, ShakenGroup(design)
    assert foundation.reliability is not None
    factors = draw_factors(scatters(foundation, foundation.reliability), foundation.reliability)

    def run(row: Array) -> tuple[float, bool, bool]:
        history = group.shake(soil_factors(row))
        if history is None or history.collapsed:
            return LARGEST_ROTATION, history is not None, history is None
        return max(float(f"{np.abs(history.theta).max():.6g}"), 1e-12), False, False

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
        inputs=fingerprint(foundation),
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
    compared, each = designs(foundation), foundation.reliability.samples
    runs = current_runs(foundation, compared)
    missing = [index for index, run in enumerate(runs) if run is None]
    for turn, index in enumerate(missing):

        def report(
            rotations: Array, turn: int = turn, name: str = compared[index].foundation.name
        ) -> None:
            progress(Progress(name, rotations, turn * each + len(rotations), len(missing) * each))

        runs[index] = sample(compared[index], report, workers or cores())
    return foundation.model_copy(update={"saved_runs": tuple(runs)})
