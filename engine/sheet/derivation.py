"""Unfolds quantities into the formulas behind them, in the order that a reader needs."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from engine.sheet.expression import Quantity, quantities_in

Identity = tuple[str, float, str]


def _identity(quantity: Quantity) -> Identity:
    return quantity.symbol, quantity.value, quantity.meaning.en


@dataclass
class Derivation:
    """Remembers what it has unfolded, so that one chapter shows each formula once."""

    _shown: set[Identity] = field(default_factory=set)

    def unfold(self, wanted: Iterable[Quantity]) -> tuple[list[Quantity], list[Quantity]]:
        """The steps to print, and the other symbols that they use.

        A wanted quantity that was shown before comes back without its formula.
        """
        steps: dict[Identity, Quantity] = {}
        symbols: dict[Identity, Quantity] = {}

        def visit(quantity: Quantity) -> None:
            key = _identity(quantity)
            if key in steps:
                return
            if quantity.definition is None or key in self._shown:
                symbols.setdefault(key, quantity)
                return
            for part in quantities_in(quantity.definition):
                visit(part)
            steps[key] = quantity
            self._shown.add(key)

        for q in wanted:
            visit(q)
            if symbols.pop(_identity(q), None):
                steps[_identity(q)] = Quantity(
                    q.symbol, q.value, q.unit, q.meaning, q.source, exact=q.exact
                )
        return list(steps.values()), list(symbols.values())
