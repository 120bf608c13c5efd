"""Lets a long calculation be given up from another thread."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_stop: ContextVar[threading.Event | None] = ContextVar("stop", default=None)


class Interrupted(Exception):
    pass


@contextmanager
def interruptible(stop: threading.Event) -> Iterator[None]:
    """Inside, every checkpoint raises Interrupted once `stop` is set."""
    token = _stop.set(stop)
    try:
        yield
    finally:
        _stop.reset(token)


def checkpoint() -> None:
    if (stop := _stop.get()) is not None and stop.is_set():
        raise Interrupted
