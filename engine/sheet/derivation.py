"""Unfolds quantities into the formulas behind them, in the order that a reader needs."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from engine.sheet.expression import Quantity, quantities_in
from engine.sheet.notation import Row, formula

Identity = tuple[str, float, str]
Form = tuple[str, Row]


def identity(quantity: Quantity) -> Identity:
    return quantity.symbol, quantity.value, quantity.meaning.en


def form(quantity: Quantity) -> Form:
    """What two cases of one formula have in common."""
    return quantity.symbol, formula(quantity.definition) if quantity.definition else ()


@dataclass
class Derivation:
    """Remembers what it has unfolded, so that one chapter shows each step once."""

    _shown: set[Identity] = field(default_factory=set)

    def take_as_shown(self, quantity: Quantity) -> None:
        self._shown.add(identity(quantity))

    def unfold(self, wanted: Iterable[Quantity]) -> tuple[list[Quantity], list[Quantity]]:
        """The steps to print, and the other symbols that they use or that were shown before."""
        steps: dict[Identity, Quantity] = {}
        symbols: dict[Identity, Quantity] = {}

        def visit(quantity: Quantity, *, asked: bool = False) -> None:
            key = identity(quantity)
            if key in steps:
                return
            if key in self._shown or (quantity.definition is None and not asked):
                symbols.setdefault(key, quantity)
                return
            for part in quantities_in(quantity.definition) if quantity.definition else ():
                visit(part)
            symbols.pop(key, None)
            steps[key] = quantity
            self._shown.add(key)

        for each in wanted:
            visit(each, asked=True)
        return list(steps.values()), list(symbols.values())
