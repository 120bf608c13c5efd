"""Says once where each value and formula is from, and whether the office has confirmed it."""

import re
from collections.abc import Iterator, Sequence

from engine.sheet.expression import Quantity, quantities_in
from engine.sheet.record import Cell, Section, Sentence, Symbol, Table, Working
from engine.sheet.source import Mark, Source
from engine.standard.edition import Book
from engine.standard.entry import Entry, spelt
from resources.translations import Text, join
from resources.translations import report as words

_KEYS = {
    Mark.CHECKED: "A",
    Mark.SOURCE: "B",
    Mark.SECOND_HAND: "C",
    Mark.RECALLED: "D",
    Mark.OURS: "E",
}
_ASIDE = re.compile(r"（.*）$| \(.*\)$")


def sources_in(sheet: Section) -> list[tuple[Source, Text]]:
    """Every source that a sheet cites, with the formula or the section that it is cited for."""
    found: list[tuple[Source, Text]] = []
    seen: set[int] = set()

    def visit(quantity: Quantity) -> None:
        if id(quantity) not in seen:
            seen.add(id(quantity))
            if quantity.source:
                found.append((quantity.source, quantity.meaning))
            for part in quantities_in(quantity.definition) if quantity.definition else ():
                visit(part)

    for item in sheet.content:
        if isinstance(item, Section):
            found += sources_in(item)
        elif isinstance(item, Sentence) and item.source:
            found.append((item.source, words.METHOD_OF.format(title=sheet.title)))
        elif isinstance(item, Working):
            for quantity in item.quantities:
                visit(quantity)
    return found


def appendix(book: Book, entries: Sequence[Entry], sheets: Sequence[Section]) -> Section:
    chapter = Section(words.APPENDIX)
    marks = chapter.section(words.MARKS)
    marks.say(words.MARKS_INTRODUCTION)
    meanings: list[list[Cell]] = [
        [key, mark.value, words.MARK_MEANINGS[mark.name]] for mark, key in _KEYS.items()
    ]
    marks.add(Table(words.MARKS, words.MARK_COLUMNS, meanings, small=True))
    if entries:
        rows = [_entry_row(book, entry) for entry in entries]
        listed = chapter.section(words.ENTRIES)
        listed.add(Table(words.ENTRIES, words.ENTRY_COLUMNS, rows, small=True))
    if formulas := list(_formula_rows(sheets)):
        listed = chapter.section(words.FORMULAS)
        listed.add(Table(words.FORMULAS, words.FORMULA_COLUMNS, formulas, small=True))
    return chapter


def _entry_row(book: Book, entry: Entry) -> list[Cell]:
    held, stated = book.printed[entry], book.in_force[entry]
    standing: Cell = {True: words.CONFIRMED, False: words.NOT_CONFIRMED, None: None}[
        stated.source.confirmed
    ]
    if stated.source.mark is Mark.OVERWRITTEN:
        standing = words.CHANGED_FROM.format(old=spelt(entry, held))
    sign = Symbol(entry.symbol) if entry.symbol else ""
    reference, key = stated.source.reference, _KEYS[held.source.mark]
    return [entry.meaning, sign, spelt(entry, stated), reference, key, standing]


def _formula_rows(sheets: Sequence[Section]) -> Iterator[list[Cell]]:
    cited: dict[tuple[Mark, Text | None], dict[str, Text]] = {}
    for source, what in (each for sheet in sheets for each in sources_in(sheet)):
        if source.confirmed is None and source.mark in _KEYS:
            bare = Text(_ASIDE.sub("", what.ja), _ASIDE.sub("", what.en))
            cited.setdefault((source.mark, source.work), {})[bare.ja] = bare
    for (mark, work), names in sorted(cited.items(), key=lambda item: _KEYS[item[0][0]]):
        listed = list(names.values())
        # A row cannot run over a page.
        for start in range(0, len(listed), 40):
            yield [_KEYS[mark], work, join(Text("，", "; "), listed[start : start + 40])]
