"""What a project says of the standard: its edition, and what the office has confirmed or changed."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import pairwise
from typing import Annotated

from engine.base.numerals import figure
from engine.inputs.errors import Problem
from engine.inputs.model import Model
from engine.inputs.spec import Choice, Number, Numbers, Rows, When, Words, quoted
from engine.sheet.source import Mark, Source
from engine.standard.edition import Book, Standard
from engine.standard.editions import Edition
from engine.standard.entry import Entry, Stated, Value
from resources.translations import Text

STANDARD = Text("適用基準", "Standard")
_AS_HELD = Text("基準のまま", "as held")


class Confirmation(Model):
    """An entry that the office has looked up in the book. With `values`, it is overwritten."""

    key: Annotated[str, Words(Text("基準値の名前", "Entry"))]
    values: Annotated[
        tuple[float, ...],
        Numbers(Text("変更後の値", "Value"), "", "", -1e9, 1e9, empty=_AS_HELD),
    ] = ()
    at: Annotated[
        tuple[float, ...],
        Numbers(Text("表の区切り", "Points of the table"), "", "", -1e9, 1e9, empty=_AS_HELD),
    ] = ()
    clause: Annotated[str, Words(Text("条項", "Clause"), 60, empty=Text("", ""))] = ""

    def laid_over(self, printed: Stated) -> Stated:
        held = printed.source
        stated = Stated(self.values or printed.values, held, self.at or printed.at)
        if stated != printed:
            return replace(stated, source=Source(Mark.OVERWRITTEN, held.work, self.clause, True))
        return replace(
            printed, source=Source(held.mark, held.work, self.clause or held.place, True)
        )

    def problems_against(self, entry: Entry, printed: Stated) -> Iterator[tuple[str, Text]]:
        values, at = self.values or printed.values, self.at or printed.at
        if self.at and not (printed.at and len(at) > 1 and all(a < b for a, b in pairwise(at))):
            cause = Text(
                "表になっている基準値に限り，2つ以上を小さい順に入力してください。",
                "Only a table has points: two or more, in rising order.",
            )
            yield "at", cause
        elif len(values) != max(len(at), 1):
            cause = Text("値は {n} 個必要です。", "It takes {n} value(s).")
            yield "values", cause.format(n=max(len(at), 1))
        ends = [factor * value for value in printed.values for factor in (0.1, 10)]
        low, high = entry.limits or (min(ends), max(ends))
        if not low <= min(values) <= max(values) <= high:
            cause = Text(
                "入力範囲（{low}～{high} {unit}）の外です。値と単位を確認してください。",
                "It is outside the limits, {low} to {high} {unit}. Check the value and its unit.",
            )
            yield "values", cause.format(low=figure(low), high=figure(high), unit=entry.unit)


class StandardChoice(Model):
    edition: Annotated[Edition, Choice(Text("版", "Edition"))] = Edition.H24
    entries: Annotated[
        tuple[Confirmation, ...],
        Rows(
            Text("確認・変更した基準値", "Entries confirmed or overwritten"),
            2000,
            empty=Text("なし", "none"),
        ),
    ] = ()

    def problems(self) -> Iterator[Problem]:
        if not self.entries:
            return
        known, seen = {entry.key: entry for entry in self.edition.entries}, set[str]()
        for index, each in enumerate(self.entries):
            if (entry := known.get(each.key)) is None or each.key in seen:
                twice = Text("「{key}」は重複しています。", '"{key}" stands more than once.')
                unknown = Text(
                    "「{key}」という基準値はありません。", 'This edition has no entry "{key}".'
                )
                cause = (twice if entry else unknown).format(key=quoted(each.key))
                yield Problem(("entries", index, "key"), cause)
                continue
            seen.add(each.key)
            for name, cause in each.problems_against(entry, self.edition.entries[entry]):
                yield Problem(("entries", index, name), cause.about(entry.meaning))


AS_PRINTED = StandardChoice()


def _unconfirmed(stated: Stated) -> Stated:
    """Our own values are in no book, so there is nothing to confirm."""
    if stated.source.mark is Mark.OURS:
        return stated
    return replace(stated, source=replace(stated.source, confirmed=False))


@lru_cache(maxsize=16)
def book_of(choice: StandardChoice) -> Book:
    printed, office = choice.edition.entries, {each.key: each for each in choice.entries}
    in_force = {
        entry: office[entry.key].laid_over(stated) if entry.key in office else _unconfirmed(stated)
        for entry, stated in printed.items()
    }
    return Book(choice.edition.label, printed, in_force)


def standard_of(choice: StandardChoice | None = None) -> Standard:
    """For one calculation. Tables of tests and batch rows take the default edition as it stands."""
    return Standard(book_of(choice or AS_PRINTED))


@dataclass(frozen=True)
class FromStandard(Number):
    """A released input whose default is an entry. Left empty, it follows the project's standard."""

    entry: Value = field(kw_only=True)


def from_standard(
    entry: Value, low: float, high: float, only: tuple[When, ...] = ()
) -> FromStandard:
    empty = Text("基準の値", "the standard's")
    return FromStandard(
        entry.meaning, entry.symbol, entry.unit, low, high, entry=entry, empty=empty, only=only
    )


def default_of(entry: Value) -> float:
    return float(Edition.H24.entries[entry].values[0])
