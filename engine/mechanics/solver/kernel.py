"""The compiled core: Newton's method on a banded matrix with a border of three unknowns."""

import math
from typing import NamedTuple

from engine.base.arrays import Array, Indices, Mask
from engine.mechanics.solver.compiling import ZERO, compiled, inner, summing, unsigned

TOLERANCE = 1e-7
_MOST_ITERATIONS = 150
# A yielded spring keeps a trace of stiffness in the search direction, never in its force.
_TRACE = 1e-10


class Springs(NamedTuple):
    """Measure m moves by local[m] on the four unknowns from start[m], plus body[m] on u, w, θ.

    Springs in parallel share their measures. A row of `runs` is a first spring, a first measure and
    a count: each of these springs deforms by its measure and by w, times the run's two `arms`.

    A force is stiffness × clip(deformation − plastic, low, high). A spring that `opens` lifts off at
    its low limit instead of slipping. A base's shear spring comes straight after its strips, the
    first of which is `base`; `contact` holds its modulus, adhesion and friction.
    """

    start: Indices
    local: Array
    body: Array
    runs: Indices
    arms: Array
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
    last three rows use the border only, and hold the body's block. `measured` has a value for each
    measure, and after a balance, the force of all its springs.
    """

    tangent: Array
    matrix: Array
    factors: Array
    small: Array
    residual: Array
    step: Array
    rate: Array
    forces: Array
    measured: Array


@inner
def deform(s: Springs, displacement: Array, measured: Array, out: Array) -> None:
    n = len(displacement) - 3
    u, w, theta = displacement[n], displacement[n + 1], displacement[n + 2]
    for m in range(len(measured)):
        total = s.body[m, 0] * u + s.body[m, 1] * w + s.body[m, 2] * theta
        at = unsigned(s.start[m])
        for a in range(4):
            total += s.local[m, a] * displacement[at + unsigned(a)]
        measured[m] = total
    for run in range(len(s.runs)):
        spring, measure = unsigned(s.runs[run, 0]), unsigned(s.runs[run, 1])
        arm, sinking = s.arms[run, 0], s.arms[run, 1] * w
        for j in range(unsigned(s.runs[run, 2])):
            out[spring + j] = arm * measured[measure + j] + sinking


@summing
def gather(runs: Indices, arms: Array, forces: Array, measured: Array) -> float:
    """Sums the forces on each measure. Returns what they put on w besides."""
    for m in range(len(measured)):
        measured[m] = 0.0
    vertical = 0.0
    for run in range(len(runs)):
        spring, measure = unsigned(runs[run, 0]), unsigned(runs[run, 1])
        arm, total = arms[run, 0], 0.0
        for j in range(unsigned(runs[run, 2])):
            measured[measure + j] += arm * forces[spring + j]
            total += forces[spring + j]
        vertical += arms[run, 1] * total
    return vertical


@inner
def _unbalance(s: Springs, work: Work, first: int, w: float) -> None:
    """Takes the forces on the measures from `first` on out of the residual."""
    residual, n = work.residual, len(work.residual) - 3
    u = theta = 0.0
    for index in range(first, len(work.measured)):
        m = unsigned(index)
        force, at = work.measured[m], unsigned(s.start[m])
        a, b, c, d = s.local[m, 0], s.local[m, 1], s.local[m, 2], s.local[m, 3]
        u, w, theta = (
            u + force * s.body[m, 0],
            w + force * s.body[m, 1],
            theta + force * s.body[m, 2],
        )
        residual[at] -= force * a
        residual[at + unsigned(1)] -= force * b
        residual[at + unsigned(2)] -= force * c
        residual[at + unsigned(3)] -= force * d
    residual[n] -= u
    residual[n + 1] -= w
    residual[n + 2] -= theta


@inner
def _resist(s: Springs, work: Work, deformation: Array, plastic: Array, dead: Array) -> None:
    """The forces of the springs, and the residual that they leave of the body load `dead`."""
    forces, residual, n = work.forces, work.residual, len(work.residual) - 3
    for i in range(len(deformation)):
        forces[i] = s.stiffness[i] * min(max(deformation[i] - plastic[i], s.low[i]), s.high[i])
    for row in range(n):
        residual[row] = 0.0
    for a in range(3):
        residual[n + a] = dead[a]
    _unbalance(s, work, ZERO, gather(s.runs, s.arms, forces, work.measured))


@inner
def _resist_anew(s: Springs, work: Work, deformation: Array, plastic: Array, last: int) -> None:
    """The same where only the `last` springs have changed. They are elastic, and share no measure."""
    for back in range(1, last + 1):
        force = s.stiffness[-back] * (deformation[-back] - plastic[-back])
        work.measured[-back], work.forces[-back] = force - work.forces[-back], force
    _unbalance(s, work, len(work.measured) - last, 0.0)
    for back in range(1, last + 1):
        work.measured[-back] = work.forces[-back]


@inner
def _take_tangents(s: Springs, work: Work, wanted: Array) -> bool:
    """Assembles the tangents that differ from those in the matrix, and says if any did."""
    matrix, n, changed = work.matrix, len(work.matrix) - 3, False
    for run in range(len(s.runs)):
        spring, measure, arm = unsigned(s.runs[run, 0]), unsigned(s.runs[run, 1]), s.arms[run, 0]
        count, differ = unsigned(s.runs[run, 2]), 0
        for j in range(count):
            differ += wanted[spring + j] != work.tangent[spring + j]
        for j in range(count if differ else unsigned(0)):
            i, m = spring + j, measure + j
            if wanted[i] == work.tangent[i]:
                continue
            change, work.tangent[i], changed = wanted[i] - work.tangent[i], wanted[i], True
            body = arm * s.body[m, 0], arm * s.body[m, 1] + s.arms[run, 1], arm * s.body[m, 2]
            for a in range(4):
                row, weight = unsigned(s.start[m] + a), change * arm * s.local[m, a]
                for b in range(a, 4):
                    matrix[row, b - a] += weight * arm * s.local[m, b]
                for b in range(3):
                    matrix[row, 4 + b] += weight * body[b]
            for a in range(3):
                for b in range(3):
                    matrix[unsigned(n + a), 4 + b] += change * body[a] * body[b]
    return changed


@inner
def _factorise(work: Work) -> None:
    """L D Lᵀ of the band. What is left in the body's block is its condensed stiffness."""
    f, n = work.factors, len(work.matrix) - 3
    for row in range(n + 3):
        for a in range(7):
            f[row, a] = work.matrix[row, a]
    uu = uw = ut = ww = wt = tt = 0.0
    for index in range(n):
        # The last rows reach past the band's end by entries that are zero, so nothing changes there.
        row = unsigned(index)
        r1, r2, r3 = row + unsigned(1), row + unsigned(2), row + unsigned(3)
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
    _take_tangents(s, work, s.stiffness)
    _factorise(work)


@inner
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


@inner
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


@summing
def _follow_contact(s: Springs, deformation: Array, plastic: Array) -> None:
    """Gives a base's shear spring the stiffness and limit of the part that is in contact."""
    first, shear = s.base, s.base + len(s.base_areas)
    rate = 1 / (abs(deformation[first + 1] - deformation[first]) + 1e-30)
    area, normal = 1e-9, 0.0
    for strip in range(len(s.base_areas)):
        i = unsigned(first + strip)
        pressed = deformation[i] - plastic[i]
        area += s.base_areas[strip] * min(max(0.5 + pressed * rate, 0.0), 1.0)
        normal += s.stiffness[i] * min(max(pressed, 0.0), s.high[i])
    s.stiffness[shear] = s.contact[0] * area
    s.high[shear] = (s.contact[1] * area + s.contact[2] * normal) / s.stiffness[shear]
    s.low[shear] = -s.high[shear]


@summing
def _dot(a: Array, b: Array) -> float:
    total = 0.0
    for i in range(len(a)):
        total += a[i] * b[i]
    return total


@summing
def _slope(s: Springs, work: Work, deformation: Array, plastic: Array, length: float) -> float:
    """How much the slope of the energy along the step has grown at `length`."""
    total = 0.0
    for i in range(len(deformation)):
        elastic = min(max(deformation[i] - plastic[i] + length * work.rate[i], s.low[i]), s.high[i])
        total += (s.stiffness[i] * elastic - work.forces[i]) * work.rate[i]
    return total


@inner
def _line_search(s: Springs, work: Work, deformation: Array, plastic: Array) -> float:
    """The share of the step at which the energy is about least."""
    pull = _dot(work.residual, work.step)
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
    last: int,
) -> float:
    """Balances `displacement` and its `deformation` under the body load `dead`, and updates `plastic`.

    The movement along a nonzero `pattern` stays as it is, and the pattern's factor is returned.
    NaN means that no balance was found. If only the `last` few springs have changed since the
    balance before, the others are not summed again at the start.
    """
    residual, n = work.residual, len(displacement) - 3
    norm = pattern[0] ** 2 + pattern[1] ** 2 + pattern[2] ** 2
    for iteration in range(_MOST_ITERATIONS):
        if len(s.base_areas):
            _follow_contact(s, deformation, plastic)
        if last and not iteration:
            _resist_anew(s, work, deformation, plastic, last)
        else:
            _resist(s, work, deformation, plastic, dead)
        scale, factor = 1.0, 0.0
        for a in range(3):
            scale = max(scale, abs(residual[n + a] - dead[a]), abs(dead[a]))
            factor -= residual[n + a] * pattern[a] / norm if norm else 0.0
        for a in range(3):
            residual[n + a] += factor * pattern[a]
        if _dot(residual, residual) <= (TOLERANCE * scale) ** 2:
            _commit(s, deformation, plastic)
            return factor
        # With no guess, the first direction takes the last tangent: what was yielding mostly goes on.
        if iteration or not last:
            _update_tangent(s, work, deformation, plastic)
        solve(work, pattern)
        deform(s, work.step, work.measured, work.rate)
        length = _line_search(s, work, deformation, plastic)
        for row in range(n + 3):
            displacement[row] += length * work.step[row]
        for i in range(len(deformation)):
            deformation[i] += length * work.rate[i]
    return math.nan


@inner
def _update_tangent(s: Springs, work: Work, deformation: Array, plastic: Array) -> None:
    wanted = work.rate  # free until the step is known
    for i in range(len(deformation)):
        trial, k = deformation[i] - plastic[i], s.stiffness[i]
        wanted[i] = k if (s.low[i] <= trial) & (trial <= s.high[i]) else _TRACE * abs(k)
    if _take_tangents(s, work, wanted):
        _factorise(work)


@inner
def _commit(s: Springs, deformation: Array, plastic: Array) -> None:
    for i in range(len(deformation)):
        now, before, low, high = deformation[i], plastic[i], s.low[i], s.high[i]
        slipped = now - low if (now - before < low) & (not s.opens[i]) else before
        plastic[i] = now - high if now - before > high else slipped


@inner
def copy(values: Array, to: Array) -> None:
    for i in range(len(values)):
        to[i] = values[i]
