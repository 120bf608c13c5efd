"""The natural period and the time history of a structure with lumped masses."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.base.arrays import Array
from engine.mechanics.solver import newmark
from engine.mechanics.solver.beam import Beam, Measure
from engine.mechanics.solver.equilibrium import NO_LOAD, NotBalanced, Solver
from engine.mechanics.solver.structure import Builder, Structure


@dataclass(frozen=True)
class Lumps:
    """Masses (t) and rotary inertias (t·m²). `loads` has, for each, a unit load on its measure."""

    mass: Array
    sways: Array
    loads: Array


def with_masses(
    builder: Builder, masses: Sequence[tuple[Measure, float]]
) -> tuple[Structure, Lumps]:
    """Finishes a structure. The last mass is the one whose displacement is recorded."""
    for measure, _ in masses:
        builder.springs(measure, 1.0, along_beam=False)
    structure, count = builder.build(), len(masses)
    springs, loads = structure.springs, np.zeros((count, structure.size))
    springs.stiffness[-count:] = 0  # a mass resists nothing at rest
    loads[np.arange(count)[:, None], springs.start[-count:, None] + np.arange(4)] = springs.local[
        -count:
    ]
    loads[:, -3:] = springs.body[-count:]
    return structure, Lumps(
        np.array([mass for _, mass in masses]), springs.body[-count:, 0].copy(), loads
    )


def natural_period(solver: Solver, lumps: Lumps) -> float:
    """The longest, on the solver's tangent."""
    flexibility = np.array([solver.response(load) for load in lumps.loads]) @ lumps.loads.T
    roots = np.sqrt(lumps.mass)
    return 2 * math.pi * math.sqrt(np.linalg.eigvalsh(roots[:, None] * flexibility * roots)[-1])


@dataclass(frozen=True)
class History:
    """Movements are relative to the ground. One that `collapsed` ends at that moment.

    The peaks are at the nodes of the beams that were watched: each one's moment, and their joint shear.
    """

    period: float
    dt: float
    u: Array
    theta: Array
    top: Array
    shear: Array
    moment: Array
    collapsed: bool
    peak_moments: Array
    peak_shear: Array


def time_history(
    structure: Structure,
    lumps: Lumps,
    dead: Array,
    ground: Array,
    dt: float,
    damping_ratio: float,
    collapse: tuple[float, float],
    watched: Sequence[Beam] = (),
) -> History | None:
    """Damping is proportional to mass, at the first period. `collapse` holds the limits of u and θ.

    The `watched` beams are the first ones. None if the structure cannot carry the `dead` load.
    """
    springs = structure.springs._replace(stiffness=structure.springs.stiffness.copy())
    solver = Solver(structure)
    period = natural_period(solver, lumps)
    try:
        rest = solver.at_rest(dead)
    except NotBalanced:
        return None
    masses = newmark.Masses(
        lumps.mass, lumps.sways, np.zeros_like(lumps.mass), np.zeros_like(lumps.mass)
    )
    rows, damping = np.zeros((len(ground), 5)), 4 * math.pi * damping_ratio / period
    nodes = len(watched[0].nodes) if watched else 0
    scratch = np.zeros((2, len(structure.tips)))
    envelope = newmark.Envelope(
        structure.shapes, structure.tips, scratch, np.zeros((len(watched), nodes)), np.zeros(nodes)
    )
    state = (rest.displacement, rest.deformation, rest.plastic)
    filled = newmark.shake(
        springs,
        solver.work,
        masses,
        *state,
        dead,
        NO_LOAD,
        ground,
        dt,
        damping,
        np.array(collapse),
        rows,
        envelope,
    )
    if filled < 0:
        raise NotBalanced(f"no balance was found at {-filled * dt:.2f} s")
    u, theta, top, shear, moment = rows[:filled].T
    return History(
        period,
        dt,
        u,
        theta,
        top,
        shear,
        moment,
        filled < len(ground),
        envelope.moment,
        envelope.shear,
    )
