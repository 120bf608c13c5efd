"""The columns of an input table, and pasting cells into them. No Qt in here."""

from collections.abc import Sequence
from dataclasses import dataclass

from engine.base.numerals import read_number
from engine.files.cells import Grid
from engine.inputs.draft import Draft
from engine.inputs.errors import FieldPath, refusal
from engine.inputs.model import Field, Model, fields_of
from engine.inputs.spec import Flag, Link, Number, Readings, Superseded, quoted
from engine.inputs.spelling import choice_of, folded, spellings
from engine.members.pile.catalogue import catalogue_sections, section_label
from gui.widgets.editors import from_text
from resources.translations import LANGUAGES
from resources.translations import window as words
from resources.translations.navigation import FLAGS


@dataclass(frozen=True)
class Column:
    """A field of the rows; or, with an `index`, one of a field's numbered readings."""

    field: Field
    index: int | None = None

    @property
    def name(self) -> str:
        return self.field.name

    @property
    def path(self) -> FieldPath:
        return (self.name,) if self.index is None else (self.name, self.index)

    def value(self, row: Draft) -> object:
        value = row.get(self.name, self.field.default)
        if self.index is None:
            return value
        return value[self.index] if isinstance(value, list) and self.index < len(value) else None

    def read(self, text: str) -> object:
        field = self.field
        if isinstance(field.spec, Flag):
            spelt = {folded(word): v for v, t in FLAGS.items() for word in (t.ja, t.en, str(v))}
            return spelt.get(folded(text), text) if text else field.default
        if field.options or isinstance(field.spec, Link):
            named = (
                n
                for n in catalogue_sections()
                if any(folded(section_label(n)(way)) == folded(text) for way in LANGUAGES)
            )
            return (choice_of(field, text) if field.options else next(named, text)) or None
        return from_text(field, "" if self.index is not None and text in ("-", "－") else text)

    def with_value(self, row: Draft, value: object) -> Draft:
        if self.index is not None:
            readings = list(old) if isinstance(old := row.get(self.name), list) else []
            readings += [None] * (self.index + 1 - len(readings))
            readings[self.index] = value
            while readings and readings[-1] is None:
                readings.pop()
            value = readings
        return row | {self.name: value}


def columns_of(model: type[Model], rows: Sequence[Draft], *, every: bool = False) -> list[Column]:
    """Readings get as many columns as are in use and a spare one, or `every` one allowed."""
    columns = []
    for field in fields_of(model).values():
        if isinstance(field.spec, Readings):
            used = max(
                (len(v) for row in rows if isinstance(v := row.get(field.name), list)), default=0
            )
            columns += [
                Column(field, index)
                for index in range(field.spec.most if every else min(used + 1, field.spec.most))
            ]
        elif not (field.nested or isinstance(field.spec, Superseded)):
            columns.append(Column(field))
    return columns


def _by_header(titles: list[str], columns: list[Column]) -> list[Column | None] | None:
    """The column that each title names, if the row is a header at all."""
    if any(read_number(title) is not None for title in titles):
        return None
    found = [
        next((c for c in columns if c.index is None and folded(title) in spellings(c.field)), None)
        for title in titles
    ]
    if 2 * sum(column is not None for column in found) <= sum(map(bool, titles)):
        return None
    for title, column in zip(titles, found, strict=True):
        if title and column is None:
            raise refusal(words.UNKNOWN_COLUMN.format(title=quoted(title)))
    return found


def _heads_a_grid(titles: list[str], columns: list[Column]) -> bool:
    """A row that numbers the readings from 1, after a corner that is no number."""
    numbers = [
        read_number("".join(filter(str.isdigit, title.partition("(")[0]))) for title in titles[1:]
    ]
    counted = bool(numbers) and numbers == list(range(1, len(titles)))
    return (
        columns[-1].index is not None
        and isinstance(columns[0].field.spec, Number)
        and read_number(titles[0]) is None
        and counted
    )


def pasted(model: type[Model], rows: list[Draft], grid: Grid, top: int, left: int) -> list[Draft]:
    """`rows` with `grid` laid in from a cell, and grown to hold it. A header row places the columns."""
    columns = columns_of(model, rows, every=True)
    targets: Sequence[Column | None] = columns[left:]
    if left == 0 and _heads_a_grid(grid[0], columns):
        grid = grid[1:]
    elif len(grid) > 1 and (named := _by_header(grid[0], columns)):
        targets, grid = named, grid[1:]
    if any(any(cells[len(targets) :]) for cells in grid):
        raise refusal(words.TOO_WIDE.format(n=len(targets)))
    # An empty cell keeps its place in a column. Only whole empty rows, or those past the end, go.
    whole = left == 0 and max(map(len, grid), default=0) > 2
    grid = [
        cells
        for row, cells in enumerate(grid, top)
        if any(cells) or not (whole or row >= len(rows))
    ]
    result = rows + [{} for _ in range(top + len(grid) - len(rows))]
    for index, cells in enumerate(grid, top):
        for column, text in zip(targets, cells, strict=False):
            if column is not None:
                result[index] = column.with_value(result[index], column.read(text))
    return result
