"""The entries of the standard that a project rests on."""

from collections.abc import Iterable

from engine.project.project import Calculated
from engine.sheet.source import Mark
from engine.standard.edition import Book
from engine.standard.entry import Entry

_LEAST_SURE_FIRST = (Mark.RECALLED, Mark.SECOND_HAND, Mark.SOURCE, Mark.CHECKED, Mark.OURS)


def least_sure_first(book: Book, entries: Iterable[Entry]) -> list[Entry]:
    """Within a mark they keep the edition's order, which runs by subject."""
    chosen = set(entries)
    ordered = (entry for entry in book.printed if entry in chosen)
    return sorted(ordered, key=lambda e: _LEAST_SURE_FIRST.index(book.printed[e].source.mark))


def entries_in_use(book: Book, results: Calculated) -> list[Entry]:
    """Those read so far: a sheet's working reads some that no check does."""
    read = (entry for _, result in results for entry in result.verdict.entries)
    return least_sure_first(book, (entry for entry in read if isinstance(entry, Entry)))


def unconfirmed(book: Book, entries: Iterable[Entry]) -> list[Entry]:
    return [entry for entry in entries if book.in_force[entry].source.confirmed is False]
