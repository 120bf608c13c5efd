"""Ruled tables. Text wraps in its cell, numbers never do, and the header repeats on each page."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from engine.report.flow import LEFT, WIDTH, Strip
from engine.report.lettering import SMALL, Face, Page
from engine.report.typesetting import Box, set_row, text_box
from engine.sheet.cells import cell_text, is_numeric
from engine.sheet.notation import symbol
from engine.sheet.record import Cell, Symbol, Table
from resources.translations import Language

_PAD, _LONG_TABLE = 3.5, 20
_NARROWEST_TABLE = 0.62 * WIDTH


def _lines(cell: Cell, face: Face, language: Language, width: float = 1e9) -> list[Box]:
    if isinstance(cell, Symbol):
        unit = [text_box(f"({cell.unit})", face)] if cell.unit else []
        return [set_row(symbol(cell.name), face), *unit]
    return [text_box(line, face) for line in face.wrap(cell_text(cell, language), width)]


def _column_widths(table: Table, face: Face, language: Language) -> list[float] | None:
    """None if the table cannot fit at this size."""
    wanted, usual, needed = [], [], []
    for column in zip(table.header, *table.rows, strict=True):
        widths = [max(box.width for box in _lines(cell, face, language)) for cell in column]
        rigid = [
            width
            if is_numeric(cell) or isinstance(cell, Symbol)
            else _least(cell, width, face, language)
            for cell, width in zip(column, widths, strict=True)
        ]
        wanted.append(max(widths) + 2 * _PAD)
        usual.append(sorted(widths)[4 * len(widths) // 5] + 2 * _PAD)
        needed.append(max(rigid) + 2 * _PAD)
    if sum(wanted) <= WIDTH:
        extra = max(_NARROWEST_TABLE - sum(wanted), min(WIDTH - sum(wanted), 6 * len(wanted)))
        return [width + extra / len(wanted) for width in wanted]
    if sum(needed) > WIDTH:
        return None
    # In a long table, a few long cells wrap so that the many need not.
    usual = [max(pair) for pair in zip(usual, needed, strict=True)]
    if len(table.rows) > _LONG_TABLE and sum(usual) <= WIDTH:
        share = (WIDTH - sum(usual)) / (sum(wanted) - sum(usual))
        return [low + share * (high - low) for low, high in zip(usual, wanted, strict=True)]
    # The widest columns give way first.
    low, high = 0.0, WIDTH
    for _ in range(30):
        cap = (low + high) / 2
        widths = [max(least, min(width, cap)) for width, least in zip(wanted, needed, strict=True)]
        low, high = (cap, high) if sum(widths) <= WIDTH else (low, cap)
    return widths


def _least(cell: Cell, width: float, face: Face, language: Language) -> float:
    """Room for the longest word, within reason."""
    words = cell_text(cell, language).split() or [""]
    return min(width, max(map(face.width, words)), 5.5 * face.size)


def _row(
    cells: Sequence[Cell], widths: list[float], face: Face, language: Language, *, heading: bool
) -> Strip:
    columns = [_lines(c, face, language, w - 2 * _PAD) for c, w in zip(cells, widths, strict=True)]
    leading = 1.2 * face.size
    height = leading * max(map(len, columns)) + 3

    def draw(page: Page, top: float) -> None:
        x = LEFT + (WIDTH - sum(widths)) / 2
        for cell, width, lines in zip(cells, widths, columns, strict=True):
            page.cell(x, top - height, width, height, shaded=heading)
            centred = heading or cell is None or isinstance(cell, Symbol)
            align = 0.5 if centred else 1.0 if is_numeric(cell) else 0.0
            y = top - (height - leading * len(lines)) / 2 - face.size
            for index, line in enumerate(lines):
                line.draw(
                    page, x + _PAD + align * (width - 2 * _PAD - line.width), y - index * leading
                )
            x += width

    return Strip(height, draw)


def _header(table: Table, widths: list[float], face: Face, language: Language) -> Strip:
    lower = _row(table.header, widths, face, language, heading=True)
    if not table.groups:
        return lower
    names, counts = zip(*table.groups, strict=True)
    spans = [sum(widths[a:b]) for a, b in pairwise(accumulate(counts, initial=0))]
    upper = _row(names, spans, face, language, heading=True)

    def draw(page: Page, top: float) -> None:
        upper.draw(page, top)
        lower.draw(page, top - upper.height)

    return Strip(upper.height + lower.height, draw)


def table_strips(table: Table, language: Language) -> list[Strip]:
    face = SMALL.scaled(0.85 if table.small else 0.94)
    while (widths := _column_widths(table, face, language)) is None:
        face = face.scaled(0.94)
        if face.size < 3:
            raise ValueError(f"the table {table.title.en!r} does not fit a page")
    header = replace(_header(table, widths, face, language), keep_with_next=True)
    rows = [_row(cells, widths, face, language, heading=False) for cells in table.rows]
    last = len(rows) - 1
    # A short table stays whole; a long one leaves no single row behind.
    return [
        header,
        *(
            replace(
                row, header=header, keep_with_next=i < last and (last < 7 or i in (0, last - 1))
            )
            for i, row in enumerate(rows)
        ),
    ]
