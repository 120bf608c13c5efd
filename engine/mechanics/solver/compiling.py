"""Marks the functions that numba compiles. None allocates or holds the interpreter lock.

Only a `compiled` one has an entry from Python, which is slow to compile. Any other would crash.
"""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np

from engine.mechanics.solver.cache import kept

Function = TypeVar("Function", bound=Callable[..., Any])
# numba checks a signed index for wrapping round, which would double the time of the inner loops.
unsigned: Any = numba.uintp
# As a plain 0 it would be a type of its own, for which numba would compile a function once more.
ZERO: Any = np.int64(0)


def _jit(function: Function, **options: Any) -> Function:
    usual: dict[str, Any] = {"error_model": "numpy", "fastmath": {"contract"}, "_nrt": False}
    usual["no_cfunc_wrapper"] = True
    return cast(Function, numba.njit(**usual | options)(function))


def compiled(function: Function) -> Function:
    """Its machine code is kept between runs, with that of all that it calls."""
    return cast(Function, kept(_jit(function, nogil=True)))


def inner(function: Function, **options: Any) -> Function:
    return _jit(function, no_cpython_wrapper=True, **options)


def summing(function: Function) -> Function:
    """Free to add in any order, so that the processor takes several terms at once."""
    return inner(function, fastmath={"contract", "reassoc", "nsz"})


def inlined(function: Function) -> Function:
    """Part of its caller. Each level of calls would optimise all that is below it once more."""
    return inner(function, inline="always")
