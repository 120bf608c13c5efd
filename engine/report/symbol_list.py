"""The list that follows a working: each symbol with its meaning, its value and where it came from."""

from collections.abc import Sequence
from dataclasses import dataclass

from engine.report.flow import INDENT, LEFT, RIGHT, Pointer, Strip
from engine.report.lettering import MINCHO, Face, Page
from engine.report.typesetting import set_row
from engine.sheet.expression import Quantity
from engine.sheet.notation import printed, symbol, with_unit
from engine.sheet.source import UNCONFIRMED, Mark
from resources.translations import Language, Text

_FACE, _LEADING, _GAP = Face(MINCHO, 7.8), 10.5, 12.0
_OPENING = Text("ここに，", "where")
_LEFT = LEFT + 2 * INDENT
_HALF = (RIGHT - _LEFT - _GAP) / 2
_SAID = (Mark.OURS, Mark.OVERWRITTEN, Mark.ENTERED)


@dataclass(frozen=True)
class _Entry:
    """`found_at` is the page that works or tabulates the quantity."""

    quantity: Quantity
    found_at: Pointer | None
    language: Language

    def value(self, page: int) -> str:
        source, number = self.quantity.source, printed(self.quantity)[0]
        value = with_unit(number, self.quantity.unit)
        if self.found_at:
            return f"{value} (p.{page})"
        return value + UNCONFIRMED * bool(source and source.confirmed is False)

    @property
    def indent(self) -> float:
        return max(27, set_row(symbol(self.quantity.symbol), _FACE).width + 4)

    @property
    def lines(self) -> list[str]:
        meaning, source = self.quantity.meaning, self.quantity.source
        if source and not self.found_at and source.mark in _SAID:
            meaning = meaning.aside(source.mark.value)
        elif source and not self.found_at and source.confirmed and source.place:
            meaning = meaning.aside(source.citation)
        room = _HALF - self.indent - _FACE.width(self.value(99)) - 8
        return _FACE.wrap(meaning(self.language), max(room, 40))

    def draw(self, page: Page, left: float, top: float) -> None:
        y = top - 8.5
        set_row(symbol(self.quantity.symbol), _FACE).draw(page, left, y)
        for row, line in enumerate(self.lines):
            _FACE.draw(page, left + self.indent, y - _LEADING * row, line)
        _FACE.draw(page, left + _HALF, y, self.value(self.found_at() if self.found_at else 0), 1)


def _row(entries: Sequence[_Entry]) -> Strip:
    def draw(page: Page, top: float) -> None:
        for column, entry in enumerate(entries):
            entry.draw(page, _LEFT + column * (_HALF + _GAP), top)

    return Strip(_LEADING * max(len(entry.lines) for entry in entries), draw)


def symbol_list(
    symbols: Sequence[tuple[Quantity, Pointer | None]], language: Language
) -> list[Strip]:
    """In two columns."""
    if not symbols:
        return []
    entries = [_Entry(*each, language) for each in symbols]

    def opening(page: Page, top: float) -> None:
        _FACE.draw(page, _LEFT, top - 8.5, _OPENING(language))

    rows = [_row(entries[start : start + 2]) for start in range(0, len(entries), 2)]
    return [Strip(_LEADING, opening, 2, keep_with_next=True), *rows]
