"""The compiled core: Newton's method on a banded matrix with a border of three unknowns.

Nothing here allocates or holds the interpreter lock, so threads run it side by side. It stays one
file because numba's cache does not notice changes in the files that a function calls into.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar, cast

import numba

from engine.arrays import Array, Indices, Mask

Function = TypeVar("Function", bound=Callable[..., Any])
TOLERANCE = 1e-7
_MOST_ITERATIONS = 150
# A yielded spring keeps a trace of stiffness in the search direction, never in its force.
_TRACE = 1e-10


def compiled(function: Function) -> Function:
    options: dict[str, Any] = {"error_model": "numpy", "fastmath": {"contract"}, "_nrt": False}
    return cast(Function, numba.njit(cache=True, nogil=True, **options)(function))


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
        total, at = s.body[i, 0] * u + s.body[i, 1] * w + s.body[i, 2] * theta, s.start[i]
        for a in range(4):
            total += s.local[i, a] * displacement[at + a]
        out[i] = total


@compiled
def _subtract(s: Springs, i: int, force: float, residual: Array) -> None:
    n, at = len(residual) - 3, s.start[i]
    for a in range(4):
        residual[at + a] -= force * s.local[i, a]
    for a in range(3):
        residual[n + a] -= force * s.body[i, a]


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
    for row in range(n):
        inverse = 1 / f[row, 0] if f[row, 0] > 0 else 0.0  # no spring reaches a held unknown
        for a in range(1, min(4, n - row)):
            multiplier = f[row, a] * inverse
            for b in range(a, 4):
                f[row + a, b - a] -= multiplier * f[row, b]
            for b in range(4, 7):
                f[row + a, b] -= multiplier * f[row, b]
        for a in range(3):
            for b in range(4, 7):
                f[n + a, b] -= f[row, 4 + a] * inverse * f[row, b]
        f[row, 0] = inverse
        for a in range(1, 7):
            f[row, a] *= inverse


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
) -> float:
    """Balances `displacement` and its `deformation` under the body load `dead`, and updates `plastic`.

    The movement along a nonzero `pattern` stays as it is, and the pattern's factor is returned.
    NaN means that no balance was found.
    """
    residual, n = work.residual, len(displacement) - 3
    norm = pattern[0] ** 2 + pattern[1] ** 2 + pattern[2] ** 2
    for iteration in range(_MOST_ITERATIONS):
        if len(s.base_areas):
            _follow_contact(s, deformation, plastic)
        for row in range(n + 3):
            residual[row] = 0.0
        for i in range(len(deformation)):
            work.forces[i] = s.stiffness[i] * min(
                max(deformation[i] - plastic[i], s.low[i]), s.high[i]
            )
            _subtract(s, i, work.forces[i], residual)
        scale, factor, worst = 1.0, 0.0, 0.0
        for a in range(3):
            scale = max(scale, abs(residual[n + a]), abs(dead[a]))
            residual[n + a] += dead[a]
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
