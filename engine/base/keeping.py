"""Lets a frozen object keep what its load cases share."""

from collections.abc import Callable, Hashable
from typing import TypeVar

T = TypeVar("T")


class Keeping:
    def kept(self, key: Hashable, make: Callable[[], T]) -> T:
        """Made once for each key. Nobody may change it."""
        store: dict[Hashable, T] = vars(self).setdefault("_kept", {})
        if key not in store:
            store[key] = make()
        return store[key]
