"""The compiled core: Newton's method on a banded matrix with a border of three unknowns.

Nothing here allocates or holds the interpreter lock, so threads run it side by side. It stays one
file because the cache does not notice changes in the files that a function calls into.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar, cast

import numba

from engine.base.arrays import Array, Indices, Mask
from engine.mechanics.solver.cache import kept

Function = TypeVar("Function", bound=Callable[..., Any])
TOLERANCE = 1e-7
_MOST_ITERATIONS = 150
# A yielded spring keeps a trace of stiffness in the search direction, never in its force.
_TRACE = 1e-10
# numba checks a signed index for wrapping round, which would double the time of the inner loops.
_unsigned: Any = numba.uintp


def compiled(function: Function) -> Function:
    options: dict[str, Any] = {"error_model": "numpy", "fastmath": {"contract"}, "_nrt": False}
    return cast(Function, kept(numba.njit(nogil=True, **options)(function)))


class Springs(NamedTuple):
    """Spring i deforms by local[i] on the four unknowns from start[i], plus body[i] on u, w, θ.

    Its force is stiffness × clip(deformation − plastic, low, high). One that `opens` lifts off at
    its low limit instead of slipping. A base's shear spring comes straight after its strips, the
    first of which is `base`; `contact` holds its modulus, adhesion and friction.
    """

    start: Indices
    local: Array
    body: Array
    stiffness: Array
    low: Array
    high: Array
    opens: Mask
    base: int
    base_areas: Array
    contact: Array


class Work(NamedTuple):
    """The tangent matrix as assembled and as factorised, and scratch vectors.

    A row of `matrix` is the diagonal, the three entries below it, and the three of the border. The
    last three rows use the border only, and hold the body's block.
    """

    tangent: Array
    matrix: Array
    factors: Array
    small: Array
    residual: Array
    step: Array
    rate: Array
    forces: Array


@compiled
def deform(s: Springs, displacement: Array, out: Array) -> None:
    n = len(displacement) - 3
    u, w, theta = displacement[n], displacement[n + 1], displacement[n + 2]
    for i in range(len(out)):
        total, at = (
            s.body[i, 0] * u + s.body[i, 1] * w + s.body[i, 2] * theta,
            _unsigned(s.start[i]),
        )
        for a in range(4):
            total += s.local[i, a] * displacement[at + _unsigned(a)]
        out[i] = total


@compiled
def _resist(s: Springs, work: Work, deformation: Array, plastic: Array, first: int) -> None:
    """Brings the forces of the springs from `first` on up to date, and the residual with them."""
    residual, n = work.residual, len(work.residual) - 3
    u = w = theta = 0.0
    for i in range(first, len(deformation)):
        force = s.stiffness[i] * min(max(deformation[i] - plastic[i], s.low[i]), s.high[i])
        change, at = force - work.forces[i] if first else force, _unsigned(s.start[i])
        work.forces[i] = force
        for a in range(4):
            residual[at + _unsigned(a)] -= change * s.local[i, a]
        u, w, theta = (
            u + change * s.body[i, 0],
            w + change * s.body[i, 1],
            theta + change * s.body[i, 2],
        )
    residual[n], residual[n + 1], residual[n + 2] = (
        residual[n] - u,
        residual[n + 1] - w,
        residual[n + 2] - theta,
    )


@compiled
def _set_tangent(s: Springs, work: Work, i: int, tangent: float) -> None:
    change, matrix, n = tangent - work.tangent[i], work.matrix, len(work.matrix) - 3
    work.tangent[i] = tangent
    for a in range(4):
        row, weight = s.start[i] + a, change * s.local[i, a]
        for b in range(a, 4):
            matrix[row, b - a] += weight * s.local[i, b]
        for b in range(3):
            matrix[row, 4 + b] += weight * s.body[i, b]
    for a in range(3):
        for b in range(3):
            matrix[n + a, 4 + b] += change * s.body[i, a] * s.body[i, b]


@compiled
def _factorise(work: Work) -> None:
    """L D Lᵀ of the band. What is left in the body's block is its condensed stiffness."""
    f, n = work.factors, len(work.matrix) - 3
    for row in range(n + 3):
        for a in range(7):
            f[row, a] = work.matrix[row, a]
    uu = uw = ut = ww = wt = tt = 0.0
    for index in range(n):
        # The last rows reach past the band's end by entries that are zero, so nothing changes there.
        row = _unsigned(index)
        r1, r2, r3 = row + _unsigned(1), row + _unsigned(2), row + _unsigned(3)
        inverse = 1 / f[row, 0] if f[row, 0] > 0 else 0.0  # no spring reaches a held unknown
        a1, a2, a3, u, w, t = f[row, 1], f[row, 2], f[row, 3], f[row, 4], f[row, 5], f[row, 6]
        m1, m2, m3, mu, mw, mt = (
            a1 * inverse,
            a2 * inverse,
            a3 * inverse,
            u * inverse,
            w * inverse,
            t * inverse,
        )
        f[r1, 0] -= m1 * a1
        f[r1, 1] -= m1 * a2
        f[r1, 2] -= m1 * a3
        f[r2, 0] -= m2 * a2
        f[r2, 1] -= m2 * a3
        f[r3, 0] -= m3 * a3
        for below, multiplier in ((r1, m1), (r2, m2), (r3, m3)):
            f[below, 4] -= multiplier * u
            f[below, 5] -= multiplier * w
            f[below, 6] -= multiplier * t
        uu, uw, ut, ww, wt, tt = (
            uu + mu * u,
            uw + mu * w,
            ut + mu * t,
            ww + mw * w,
            wt + mw * t,
            tt + mt * t,
        )
        f[row, 0], f[row, 1], f[row, 2], f[row, 3] = inverse, m1, m2, m3
        f[row, 4], f[row, 5], f[row, 6] = mu, mw, mt
    for a, (to_u, to_w, to_theta) in enumerate(((uu, uw, ut), (uw, ww, wt), (ut, wt, tt))):
        f[n + a, 4] -= to_u
        f[n + a, 5] -= to_w
        f[n + a, 6] -= to_theta


@compiled
def factorise_elastic(s: Springs, work: Work) -> None:
    for i in range(len(s.start)):
        _set_tangent(s, work, i, s.stiffness[i])
    _factorise(work)


@compiled
def _solve_body(work: Work, held: Array) -> None:
    """Gaussian elimination on the body's three equations, and a fourth that holds `held` still."""
    m, x, n = work.small, work.step, len(work.step) - 3
    size = max(work.factors[n, 4], work.factors[n + 1, 5], work.factors[n + 2, 6])
    size /= max(abs(held[0]), abs(held[1]), abs(held[2]), 1e-30)
    for a in range(3):
        for b in range(3):
            m[a, b] = work.factors[n + a, 4 + b]
        m[a, 3] = m[3, a] = size * held[a]
        m[a, 4] = x[n + a]
    m[3, 3] = m[3, 4] = 0.0
    for column in range(4):
        best = column
        for a in range(column + 1, 4):
            if abs(m[a, column]) > abs(m[best, column]):
                best = a
        if m[best, column] == 0:  # nothing acts on this unknown
            m[column, column], m[column, 4] = 1.0, 0.0
        for b in range(5):
            m[column, b], m[best, b] = m[best, b], m[column, b]
        for a in range(4):
            if a != column and m[a, column] != 0:
                multiplier = m[a, column] / m[column, column]
                for b in range(column, 5):
                    m[a, b] -= multiplier * m[column, b]
    for a in range(3):
        x[n + a] = m[a, 4] / m[a, a]


@compiled
def follow_body(work: Work) -> None:
    """Back substitution: the beams' part of `step`, once the body's part is known."""
    f, x, n = work.factors, work.step, len(work.step) - 3
    u, w, theta, x1, x2, x3 = x[n], x[n + 1], x[n + 2], 0.0, 0.0, 0.0
    for row in range(n - 1, -1, -1):
        value = x[row] * f[row, 0] - f[row, 4] * u - f[row, 5] * w - f[row, 6] * theta
        x1, x2, x3 = value - f[row, 3] * x3 - f[row, 2] * x2 - f[row, 1] * x1, x1, x2
        x[row] = x1


@compiled
def solve(work: Work, held: Array) -> None:
    """`step` becomes the response to `residual`, with no movement along the body load `held`."""
    f, x, r, n = work.factors, work.step, work.residual, len(work.step) - 3
    u, w, theta, owed1, owed2, owed3 = r[n], r[n + 1], r[n + 2], 0.0, 0.0, 0.0
    for row in range(n):
        x[row] = y = r[row] - owed1
        owed1, owed2, owed3 = owed2 + f[row, 1] * y, owed3 + f[row, 2] * y, f[row, 3] * y
        u, w, theta = u - f[row, 4] * y, w - f[row, 5] * y, theta - f[row, 6] * y
    x[n], x[n + 1], x[n + 2] = u, w, theta
    _solve_body(work, held)
    follow_body(work)


@compiled
def _follow_contact(s: Springs, deformation: Array, plastic: Array) -> None:
    """Gives a base's shear spring the stiffness and limit of the part that is in contact."""
    first, shear = s.base, s.base + len(s.base_areas)
    across = abs(deformation[first + 1] - deformation[first]) + 1e-30
    area, normal = 1e-9, 0.0
    for i in range(first, shear):
        pressed = deformation[i] - plastic[i]
        area += s.base_areas[i - first] * min(max(0.5 + pressed / across, 0.0), 1.0)
        normal += s.stiffness[i] * min(max(pressed, 0.0), s.high[i])
    s.stiffness[shear] = s.contact[0] * area
    s.high[shear] = (s.contact[1] * area + s.contact[2] * normal) / s.stiffness[shear]
    s.low[shear] = -s.high[shear]


@compiled
def _slope(s: Springs, work: Work, deformation: Array, plastic: Array, length: float) -> float:
    """How much the slope of the energy along the step has grown at `length`."""
    total = 0.0
    for i in range(len(deformation)):
        elastic = min(max(deformation[i] - plastic[i] + length * work.rate[i], s.low[i]), s.high[i])
        total += (s.stiffness[i] * elastic - work.forces[i]) * work.rate[i]
    return total


@compiled
def _line_search(s: Springs, work: Work, deformation: Array, plastic: Array) -> float:
    """The share of the step at which the energy is about least."""
    pull = 0.0
    for row in range(len(work.step)):
        pull += work.residual[row] * work.step[row]
    if _slope(s, work, deformation, plastic, 1.0) <= 1.25 * pull:
        return 1.0
    # Along a mechanism the step can be many orders too long, so the bisection is geometric.
    short, long = 1e-14, 1.0
    for _ in range(60):
        length = math.sqrt(short * long)
        slope = _slope(s, work, deformation, plastic, length)
        if abs(slope - pull) <= 0.1 * pull:
            break
        short, long = (length, long) if slope < pull else (short, length)
    return length


@compiled
def settle(
    s: Springs,
    work: Work,
    displacement: Array,
    deformation: Array,
    plastic: Array,
    dead: Array,
    pattern: Array,
    changed_from: int,
) -> float:
    """Balances `displacement` and its `deformation` under the body load `dead`, and updates `plastic`.

    The movement along a nonzero `pattern` stays as it is, and the pattern's factor is returned.
    NaN means that no balance was found. If only the springs from `changed_from` on have changed
    since the last balance, the others are not summed again at the start.
    """
    residual, n = work.residual, len(displacement) - 3
    norm = pattern[0] ** 2 + pattern[1] ** 2 + pattern[2] ** 2
    for iteration in range(_MOST_ITERATIONS):
        if len(s.base_areas):
            _follow_contact(s, deformation, plastic)
        first = 0 if iteration else changed_from
        if not first:
            for row in range(n):
                residual[row] = 0.0
            for a in range(3):
                residual[n + a] = dead[a]
        _resist(s, work, deformation, plastic, first)
        scale, factor, worst = 1.0, 0.0, 0.0
        for a in range(3):
            scale = max(scale, abs(residual[n + a] - dead[a]), abs(dead[a]))
            factor -= residual[n + a] * pattern[a] / norm if norm else 0.0
        for a in range(3):
            residual[n + a] += factor * pattern[a]
        for row in range(n + 3):
            worst += residual[row] ** 2
        if worst <= (TOLERANCE * scale) ** 2:
            _commit(s, deformation, plastic)
            return factor
        # The first direction uses the last step's tangent: what was yielding mostly goes on.
        if iteration:
            _update_tangent(s, work, deformation, plastic)
        solve(work, pattern)
        deform(s, work.step, work.rate)
        length = _line_search(s, work, deformation, plastic)
        for row in range(n + 3):
            displacement[row] += length * work.step[row]
        for i in range(len(deformation)):
            deformation[i] += length * work.rate[i]
    return math.nan


@compiled
def _update_tangent(s: Springs, work: Work, deformation: Array, plastic: Array) -> None:
    changed = False
    for i in range(len(deformation)):
        elastic = s.low[i] <= deformation[i] - plastic[i] <= s.high[i]
        tangent = s.stiffness[i] if elastic else _TRACE * abs(s.stiffness[i])
        if tangent != work.tangent[i]:
            _set_tangent(s, work, i, tangent)
            changed = True
    if changed:
        _factorise(work)


@compiled
def _commit(s: Springs, deformation: Array, plastic: Array) -> None:
    for i in range(len(deformation)):
        trial = deformation[i] - plastic[i]
        if trial > s.high[i]:
            plastic[i] = deformation[i] - s.high[i]
        elif trial < s.low[i] and not s.opens[i]:
            plastic[i] = deformation[i] - s.low[i]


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


@compiled
def _keep_peaks(s: Springs, forces: Array, e: Envelope) -> None:
    for node in range(e.nodes.shape[1]):
        e.nodes[0, node] = e.nodes[1, node] = 0.0
    for i in range(len(forces)):
        node = s.start[i] >> 1
        for kind in range(2):
            e.nodes[kind, node] += e.shapes[kind, i] * forces[i]
            if e.tips[node + 1]:
                e.nodes[kind, node + 1] -= e.shapes[kind + 2, i] * forces[i]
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
        if math.isnan(settle(s, work, displacement, deformation, plastic, dead, no_pattern, first)):
            return -step
        if len(envelope.moment):
            _keep_peaks(s, work.forces, envelope)
        shear = moment = 0.0
        for j in range(count):
            masses.velocity[j] += 2 / dt * deformation[first + j]
            masses.acceleration[j] += 4 / dt**2 * deformation[first + j]
            shear -= work.forces[first + j] * s.body[first + j, 0]
            moment -= work.forces[first + j] * s.body[first + j, 2]
        history[step, 0], history[step, 1] = displacement[n], displacement[n + 2]
        history[step, 2], history[step, 3], history[step, 4] = deformation[-1], shear, moment
        if abs(displacement[n]) >= collapse[0] or abs(displacement[n + 2]) >= collapse[1]:
            return step + 1
    return len(ground)
