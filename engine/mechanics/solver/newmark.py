"""The compiled steps of a time history."""

import math
from typing import NamedTuple

from engine.base.arrays import Array, Mask
from engine.mechanics.solver.compiling import compiled, inner
from engine.mechanics.solver.kernel import Springs, Work, factorise_elastic, settle
from engine.mechanics.solver.structure import sum_at_nodes


class Masses(NamedTuple):
    """The last springs of the structure stand for inertia. `sways` is 1 where the ground drives one."""

    mass: Array
    sways: Array
    velocity: Array
    acceleration: Array


class Envelope(NamedTuple):
    """Peak forces in the first beams, which have the same nodes. With no `moment`, none are kept.

    `shapes` and `tips` are the structure's. `moment` has a row for each beam, and `shear` is of all
    of them together. `nodes` is scratch.
    """

    shapes: Array
    tips: Mask
    nodes: Array
    moment: Array
    shear: Array


@inner
def _keep_peaks(s: Springs, measured: Array, e: Envelope) -> None:
    for kind in range(2):
        sum_at_nodes(s.start, e.shapes, e.tips, kind, measured, e.nodes[kind])
    beams, count = e.moment.shape
    for at in range(count):
        shear = 0.0
        for beam in range(beams):
            shear += e.nodes[0, beam * count + at]
            e.moment[beam, at] = max(e.moment[beam, at], abs(e.nodes[1, beam * count + at]))
        e.shear[at] = max(e.shear[at], abs(shear))


@compiled
def shake(
    s: Springs,
    work: Work,
    masses: Masses,
    displacement: Array,
    deformation: Array,
    plastic: Array,
    dead: Array,
    no_pattern: Array,
    ground: Array,
    dt: float,
    damping: float,
    collapse: Array,
    history: Array,
    envelope: Envelope,
) -> int:
    """Newmark's average acceleration, with `damping` times the mass as the damper.

    Within a step a mass acts as a spring of stiffness m (4/dt² + 2 damping/dt) with an offset, so
    each step is a static one. A row of `history` is u, θ, the last mass's displacement, and the
    shear and moment that the masses put on the body. Returns how many rows are filled: fewer
    than all if u or θ passed `collapse`, and negated if a step found no balance.
    """
    count, n = len(masses.mass), len(displacement) - 3
    first, per_mass = len(deformation) - count, 4 / dt**2 + 2 * damping / dt
    for j in range(count):
        s.stiffness[first + j] = masses.mass[j] * per_mass
        masses.acceleration[j] = -masses.sways[j] * ground[0]
    factorise_elastic(s, work)
    history[0, 0], history[0, 1], history[0, 2] = (
        displacement[n],
        displacement[n + 2],
        deformation[-1],
    )
    for step in range(1, len(ground)):
        for j in range(count):
            velocity, acceleration = masses.velocity[j], masses.acceleration[j]
            carried = (4 / dt + damping) * velocity + acceleration - masses.sways[j] * ground[step]
            plastic[first + j] = deformation[first + j] + carried / per_mass
            # What is known of the new rates; the rest follows from the new displacement.
            masses.velocity[j] = -velocity - 2 / dt * deformation[first + j]
            masses.acceleration[j] = (
                -acceleration - 4 / dt * velocity - 4 / dt**2 * deformation[first + j]
            )
        if math.isnan(settle(s, work, displacement, deformation, plastic, dead, no_pattern, count)):
            return -step
        if len(envelope.moment):
            _keep_peaks(s, work.measured, envelope)
        shear = moment = 0.0
        for j in range(count):
            masses.velocity[j] += 2 / dt * deformation[first + j]
            masses.acceleration[j] += 4 / dt**2 * deformation[first + j]
            shear -= work.forces[first + j] * s.body[j - count, 0]
            moment -= work.forces[first + j] * s.body[j - count, 2]
        history[step, 0], history[step, 1] = displacement[n], displacement[n + 2]
        history[step, 2], history[step, 3], history[step, 4] = deformation[-1], shear, moment
        if abs(displacement[n]) >= collapse[0] or abs(displacement[n + 2]) >= collapse[1]:
            return step + 1
    return len(ground)
