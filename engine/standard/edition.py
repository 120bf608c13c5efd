"""The standard as one calculation reads it: an edition, with what the office has overwritten."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache, wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from engine.base.numerals import MINUS
from engine.sheet.check import outside
from engine.sheet.expression import Constant, Expr, Quantity, define, given, interpolate
from engine.sheet.source import ENTERED, Mark, Source
from engine.standard.entry import Entry, Lookup, Stated, Value
from resources.translations import Text

P = ParamSpec("P")
T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Book:
    """`printed` is the edition as we hold it, and `in_force` the same after the office's changes."""

    title: Text
    printed: Mapping[Entry, Stated]
    in_force: Mapping[Entry, Stated]

    @cached_property
    def overwritten(self) -> list[Entry]:
        return [e for e, stated in self.in_force.items() if stated.source.mark is Mark.OVERWRITTEN]


@dataclass(frozen=True, eq=False)
class Standard:
    """It remembers the entries that were `used`, and those that an input has `replaced`."""

    book: Book
    used: dict[Entry, None] = field(default_factory=dict)
    replaced: dict[Value, float] = field(default_factory=dict)

    def stated(self, entry: Entry) -> Stated:
        self.used[entry] = None
        return self.book.in_force[entry]

    def value(self, entry: Value) -> float:
        """For a threshold, or for wording."""
        return self.stated(entry).values[0]

    def source(self, entry: Entry) -> Source:
        return self.stated(entry).source

    def __getitem__(self, entry: Value) -> Quantity:
        """For a limit or a factor that a formula names by its symbol."""
        value = self.value(entry)
        return Quantity(
            entry.symbol,
            value,
            entry.unit,
            entry.meaning,
            self.source(entry),
            exact=not _as_fraction(value),
        )

    def constant(self, entry: Value) -> Constant:
        """For a coefficient that a formula shows as a number."""
        value = self.value(entry)
        return Constant(value, _as_fraction(value), self.source(entry))

    def read(self, table: Lookup, at: Expr) -> Quantity:
        stated = self.stated(table)
        line = interpolate(at, list(zip(stated.at, stated.values, strict=True)), stated.source)
        return define(table.symbol, line, table.unit, table.meaning, stated.source)

    def beyond(
        self, table: Lookup, at: float, *, below: bool = True, above: bool = True
    ) -> tuple[Text, ...]:
        """A remark if `at` lies off the table, on a side where the end value is not safe."""
        low, *_, high = self.stated(table).at
        if (at < low and not below) or (at > high and not above):
            return ()
        return outside(table.of, at, low, high)

    def unless_entered(self, entry: Value, entered: Quantity) -> Quantity:
        """For an input that is FromStandard: the entry, unless the input holds another value."""
        if entered.value == self.book.in_force[entry].values[0]:
            return self[entry]
        self.replaced[entry] = entered.value
        return given(entered.symbol, entered.value, entered.unit, entered.meaning, ENTERED)

    @property
    def overwritten(self) -> list[Entry]:
        """Of the entries used so far."""
        return [e for e in self.used if e in self.book.overwritten]


@lru_cache(maxsize=1024)
def _as_fraction(value: float) -> str:
    """Such as 2/3, for a number that no decimal spells."""
    if round(value, 10) == value:
        return ""
    fraction = Fraction(value).limit_denominator(100)
    return str(fraction).replace("-", MINUS) if float(fraction) == value else ""


def remembered(
    function: Callable[Concatenate[Standard, P], T],
) -> Callable[Concatenate[Standard, P], T]:
    """A cache that still tells each caller's standard which entries the answer rests on.

    The answer must not keep the standard to read it later.
    """

    def answer(book: Book, *args: Any, **kwargs: Any) -> tuple[T, Standard]:
        own = Standard(book)
        return function(own, *args, **kwargs), own

    cached: Callable[..., tuple[T, Standard]] = lru_cache(maxsize=256)(answer)

    @wraps(function)
    def ask(std: Standard, /, *args: P.args, **kwargs: P.kwargs) -> T:
        found, own = cached(std.book, *args, **kwargs)
        std.used.update(own.used)
        return found

    return ask
