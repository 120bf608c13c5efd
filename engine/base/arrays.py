"""Array types, and root finding on many equations at once."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]


def find_roots(function: Callable[[Array], Array], low: Array, high: Array, close: float) -> Array:
    """Where `function` comes within `close` of zero, element by element.

    An element whose bracket holds no root gets the end that comes nearer. This is Chandrupatla's
    method. scipy's version would spend more on each step than a whole section evaluation takes.
    """
    a, b = high, low
    fa, fb = function(a), function(b)
    step = np.full_like(a, 0.5)
    searching = fa * fb < 0
    for _ in range(200):
        searching &= np.minimum(np.abs(fa), np.abs(fb)) > close
        if not searching.any():
            return np.where(np.abs(fa) < np.abs(fb), a, b)
        x = np.where(searching, a + step * (b - a), a)
        fx = function(x)
        same_side = fx * fa > 0
        same_side |= ~searching
        c, fc = np.where(same_side, a, b), np.where(same_side, fa, fb)
        b, fb = np.where(same_side, b, a), np.where(same_side, fb, fa)
        a, fa = x, fx
        with np.errstate(all="ignore"):
            xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
            parabola = fa / (fb - fa) * fc / (fb - fc)
            parabola += (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            smooth = (phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi)
        step = np.where(smooth, np.minimum(np.maximum(parabola, 1e-12), 1 - 1e-12), 0.5)
    raise ArithmeticError("no root within the bracket")
