"""Tells saved samples that still hold from stale ones.

A run is filed under the springs, masses and motion that it was solved with, not under the inputs
that gave them. So a name, a limit or a new field leaves it current, and a changed formula or entry
of the standard does not. A change in the solver itself shows when samples are solved again.
"""

import hashlib
import json
import math
from collections.abc import Sequence
from dataclasses import astuple

import numpy as np

from engine.base.arrays import Array
from engine.inputs.choices import Direction
from engine.mechanics.motion.model import Motion
from engine.members.pile_foundation.dynamics.scatter import draw_factors, scatters, soil_factors
from engine.members.pile_foundation.dynamics.shaking import ShakenGroup, target_of
from engine.members.pile_foundation.level2.pushover import LARGEST_ROTATION
from engine.members.pile_foundation.model.dynamics import SavedRun
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.springs.design import Design

_SAME_RESULT = 1e-3


def _rounded(data: object) -> object:
    """To fewer digits than machines differ in."""
    if isinstance(data, list | tuple):
        return [_rounded(item) for item in data]
    return f"{data:.7g}" if isinstance(data, float | int) else data


def _motion(design: Design, motion: Motion) -> list[object]:
    if record := motion.record:
        samples = np.array(record.accelerations_m_s2, dtype="<f8").tobytes()
        return [motion.scale, record.dt_s, hashlib.sha256(samples).hexdigest()]
    return [
        motion.scale,
        motion.motion_type,
        motion.seed,
        motion.duration_s,
        astuple(target_of(design, motion)),
    ]


def fingerprint(design: Design) -> str:
    """Whatever is added here must be empty or zero for a design that does not use it."""
    foundation, pile, axial, lateral = design.foundation, design.pile, design.axial, design.lateral
    pier, dynamics, settings = foundation.pier, foundation.dynamics, foundation.reliability
    assert pier is not None and dynamics is not None and settings is not None
    way = dynamics.direction
    solved_with = {
        "piles": foundation.layout.centres_mm(),
        "pile": [
            pile.D.value,
            pile.joints,
            [part.EI.value for part in pile.parts],
            foundation.head_z_m,
        ],
        "rakes": foundation.is_raked and [foundation.rakes_deg(each) for each in Direction],
        "standing": any(across := pier.dead_loads(way.other)[::2].tolist()) and across,
        "ends": [foundation.head, foundation.tip],
        "axial": [axial.Kv.value, axial.push_limit.value, axial.pull_limit.value],
        "soil": [
            [
                *(
                    part.number,
                    part.bottom.z.value,
                    lateral.kHE(part).value,
                    lateral.rear_share(part),
                ),
                *(lateral.pHU(part, way, level).value for level in (part.top, part.bottom)),
            ]
            for part in pile.strata
        ],
        "pier": [way, pier.dead_loads(way).tolist(), pier.EI(way)],
        "masses": [[m.height_m, m.weight(way).value, m.rotary_inertia(way)] for m in pier.masses],
        "motion": _motion(design, dynamics.motion),
        "damping": dynamics.damping_ratio,
        "substeps": dynamics.substeps,
        "element": foundation.options.element_length_m,
        "scatter": [[each.mean, each.cov] for each in scatters(foundation, settings)],
        "draws": [settings.samples, settings.seed],
    }
    text = json.dumps(
        {key: _rounded(value) for key, value in solved_with.items() if value}, sort_keys=True
    )
    return hashlib.sha256(text.encode()).hexdigest()[:32]


def sampled_factors(foundation: PileFoundation) -> Array:
    assert foundation.reliability is not None
    return draw_factors(scatters(foundation, foundation.reliability), foundation.reliability)


def solve_sample(group: ShakenGroup, factors: Array) -> tuple[float, bool, bool]:
    """The peak rotation, and whether the sample collapsed or sank."""
    history = group.shake(soil_factors(factors))
    if history is None or history.collapsed:
        return LARGEST_ROTATION, history is not None, history is None
    return max(float(f"{np.abs(history.theta).max():.6g}"), 1e-12), False, False


def current_run(saved: Sequence[SavedRun], group: ShakenGroup) -> SavedRun | None:
    key = fingerprint(group.design) if saved else None
    run = next((each for each in saved if each.inputs == key), None)
    return run if run and _still_results(run, group) else None


def _still_results(run: SavedRun, group: ShakenGroup) -> bool:
    """The middle sample is solved again, and the one that went furthest without failing."""
    factors, rotations = sampled_factors(group.design.foundation), np.array(run.rotations_rad)
    if len(factors) != len(rotations):
        return False
    order = np.argsort(rotations % LARGEST_ROTATION, kind="stable")
    return all(
        math.isclose(solve_sample(group, factors[at])[0], rotations[at], rel_tol=_SAME_RESULT)
        for at in order[[len(order) // 2, -1]]
    )
