"""What an entry of the standard is, and what an edition states for it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from engine.base.numerals import typed
from engine.sheet.notation import with_unit
from engine.sheet.source import Source
from resources.translations import Text


@dataclass(frozen=True, eq=False)
class Entry:
    """`key` names it in project files, so it never changes.

    An office may overwrite it within `limits`; without them, within a factor of ten.
    """

    key: str
    symbol: str
    unit: str
    meaning: Text
    limits: tuple[float, float] | None = None


@dataclass(frozen=True, eq=False)
class Value(Entry):
    """One number."""


@dataclass(frozen=True, eq=False)
class Lookup(Entry):
    """A table against the quantity `of`, read by straight lines between its points."""

    of: str = field(kw_only=True)


@dataclass(frozen=True)
class Stated:
    """A Value has one of `values`. A Lookup has one for each of `at`."""

    values: tuple[float, ...]
    source: Source
    at: tuple[float, ...] = ()


def values(source: Source, numbers: Mapping[Value, float]) -> dict[Entry, Stated]:
    return {entry: Stated((number,), source) for entry, number in numbers.items()}


def tables(source: Source, points: Mapping[Lookup, Mapping[float, float]]) -> dict[Entry, Stated]:
    return {
        entry: Stated(tuple(table.values()), source, tuple(table))
        for entry, table in points.items()
    }


def safety_factor(key: str, symbol: str, meaning: Text) -> Value:
    return Value(key, symbol, "", meaning, (1, 20))


def spelt(entry: Entry, stated: Stated) -> str:
    numbers = with_unit(", ".join(f"{value:.6g}" for value in stated.values), entry.unit)
    points = ", ".join(map(typed, stated.at))
    return f"{numbers} ({entry.of} = {points})" if isinstance(entry, Lookup) else numbers
