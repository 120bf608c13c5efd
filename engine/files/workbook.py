"""Reads and writes xlsx workbooks. openpyxl is slow to import, so that waits until it is needed."""

import io
import re
import warnings
import zipfile
from collections.abc import Sequence
from typing import Any

from engine.base.numerals import read_number
from engine.files.cells import MOST_COLUMNS, MOST_ROWS, TOO_MANY_COLUMNS, TOO_MANY_ROWS, Grid, Value
from engine.files.workbook_parts import (
    last_filled_row,
    merged_ranges,
    never_calculated,
    visible_sheets,
)
from engine.inputs.errors import InputError, refusal
from resources.translations import Text

LARGEST_UNPACKED_MB = 200
# What reads back as typed. An id such as 007 or 1E5 does not, and stays text.
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d{0,11})(\.\d{1,12})?", flags=re.ASCII)


def read_sheets(data: bytes) -> dict[str, Grid]:
    from openpyxl import load_workbook

    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED_MB * 2**20:
            raise refusal(
                Text(
                    "展開後の大きさが上限の {n} MB を超えています。",
                    "Unpacked, it is over the limit of {n} MB.",
                ).format(n=LARGEST_UNPACKED_MB)
            )
        parts, placeholders = visible_sheets(archive), never_calculated(archive)
        if any(last_filled_row(xml) > MOST_ROWS for xml in parts.values()):
            raise refusal(TOO_MANY_ROWS)
        # They are about styles and extensions, which do not matter.
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                load_workbook(io.BytesIO(data), read_only=True, data_only=only)
                for only in (True, False)
            )
            return {
                sheet.title: _unmerged(
                    _grid(sheet, formulas[sheet.title], placeholders=placeholders),
                    merged_ranges(parts.get(sheet.title, b"")),
                )
                for sheet in values.worksheets
                if sheet.sheet_state == "visible"
            }
    except InputError:
        raise
    except Exception:  # openpyxl raises all kinds for a damaged file
        raise refusal(
            Text(
                "xlsx のブックとして読めません。壊れています。",
                "It cannot be read as an xlsx workbook: it is damaged.",
            )
        ) from None


def _grid(values: Any, formulas: Any, *, placeholders: bool) -> Grid:
    grid: Grid = []
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs state them wrongly
    for cells, written in zip(values.iter_rows(), formulas.iter_rows(), strict=True):
        row = [
            _text(cell, formula, placeholders=placeholders)
            for cell, formula in zip(cells, written, strict=True)
        ]
        while row and not row[-1]:
            row.pop()
        grid.append(row)
        if len(row) > MOST_COLUMNS or (row and len(grid) > MOST_ROWS) or len(grid) > 2**20:
            raise refusal(TOO_MANY_COLUMNS if len(row) > MOST_COLUMNS else TOO_MANY_ROWS)
    while grid and not grid[-1]:
        grid.pop()
    width = max(map(len, grid), default=0)
    return [row + [""] * (width - len(row)) if row else row for row in grid]


def _unmerged(grid: Grid, ranges: Sequence[tuple[int, int, int, int]]) -> Grid:
    """A merged cell holds for each of its rows that has anything else, and a number for each column."""
    for left, top, right, bottom in ranges:
        if top > len(grid) or left > len(grid[top - 1]) or not (text := grid[top - 1][left - 1]):
            continue
        end = left if read_number(text) is None else min(right, len(grid[top - 1]))
        for row in (row for row in grid[top - 1 : bottom] if any(row)):
            row[left - 1 : end] = [text] * (end - left + 1)
    return grid


def _text(cell: Any, formula: Any, *, placeholders: bool) -> str:
    """A formula that was never calculated comes as its own text, which no field takes for a number."""
    if cell.value is None or (placeholders and cell.value == 0 and formula.data_type == "f"):
        written = getattr(formula.value, "text", formula.value)  # an array formula is an object
        return str(written) if formula.data_type == "f" and cell.data_type == "n" else ""
    return f"{cell.value:.15g}" if isinstance(cell.value, float) else str(cell.value)


def workbook_bytes(table: Sequence[Sequence[Value]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell
    from openpyxl.utils import get_column_letter

    book, out = Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet("KisoCalc")
    sheet.freeze_panes = "A2"
    for column, name in enumerate(table[0], 1):
        sheet.column_dimensions[get_column_letter(column)].width = max(
            10, len(str(name).encode("cp932", "replace")) + 2
        )

    def cell(value: Value) -> Any:
        if not isinstance(value, str) or not value:
            return None if value == "" else value
        if _PLAIN_NUMBER.fullmatch(value):
            return float(value)
        text = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("", value))
        text.data_type = "s"
        return text

    for row in table:
        sheet.append([cell(value) for value in row])
    book.save(out)
    return out.getvalue()
