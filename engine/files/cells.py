"""Splits delimited text into cells. Tables, pasted cells and plain motions all come through here."""

import csv
import io
import re

from engine.base.numerals import narrow, read_number
from engine.inputs.errors import refusal
from resources.translations import Text

Grid = list[list[str]]
Value = str | float | None
MOST_ROWS, MOST_COLUMNS = 100_000, 500
TOO_MANY_ROWS = Text("行が上限の {n} を超えています。", "There are more than {n} rows.").format(
    n=MOST_ROWS
)
TOO_MANY_COLUMNS = Text(
    "列が上限の {n} を超えています。", "There are more than {n} columns."
).format(n=MOST_COLUMNS)
_FORMULA_STARTS = tuple("=+-@＝＋－＠")
# A comma comes last, since it also stands inside numbers and text.
_DELIMITERS = "\t;|,"
_DECIMAL_COMMA = re.compile(r"[+-]?\d+,\d+([eE][+-]?\d+)?")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")


def _rows(text: str, delimiter: str, *, strict: bool) -> Grid:
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=strict
    )
    rows: Grid = []
    try:
        rows.extend(reader)
    except csv.Error:
        if strict:
            cause = Text(
                "{n} 行目の引用符が正しく閉じていないか，セルが長すぎます。",
                "In row {n} a quotation mark is not closed properly, or a cell is too long.",
            )
            raise refusal(cause.format(n=len(rows) + 1)) from None
    return rows


def _delimiter(text: str) -> str:
    """The first that splits nearly as many of the opening lines as any other does."""
    splits = {
        d: sum(len(row) > 1 for row in _rows(text[:50_000], d, strict=False)) for d in _DELIMITERS
    }
    return next((d for d, lines in splits.items() if lines > 0.55 * max(splits.values())), ",")


def split_cells(text: str, delimiter: str | None = None) -> Grid:
    """Every row, empty ones too, so that an index still gives the row's number."""
    if stated := re.match(r'"?sep=(.)"?(?=[\r\n])', text):
        delimiter, text = stated[1], text[stated.end() :]
    delimiter = delimiter or _delimiter(text)
    # A space after a closing quotation mark is harmless, but a strict reader refuses it.
    grid = _rows(
        re.sub(rf'" +(?=[{re.escape(delimiter)}\r\n]|$)', '"', text), delimiter, strict=True
    )
    if any(len(row) > MOST_COLUMNS for row in grid):
        raise refusal(TOO_MANY_COLUMNS)
    _refuse_decimal_commas(grid, suspect=delimiter == ";" and not re.search(r"\d\.\d", text))
    return grid


def _refuse_decimal_commas(grid: Grid, *, suspect: bool) -> None:
    """In a table that may use them, 1,200 could as well be 1.2."""
    found = [
        (number, cell)
        for number, row in enumerate(grid, 1)
        for cell in (narrow(text).strip() for text in row if "," in text)
        if _DECIMAL_COMMA.fullmatch(cell)
    ]
    if any(_GROUPED.fullmatch(cell) for _, cell in found) and (
        suspect or not all(_GROUPED.fullmatch(c) for _, c in found)
    ):
        number, cell = next(item for item in found if _GROUPED.fullmatch(item[1]))
        cause = Text(
            "{n} 行目の「{cell}」のコンマが桁区切りか小数点か判断できません。小数点はピリオドにしてください。",
            'In row {n}, the comma of "{cell}" may be a decimal point or may group thousands. '
            "Use a full stop for decimals.",
        )
        raise refusal(cause.format(n=number, cell=cell))


def _would_run(text: str) -> bool:
    return (
        text.lstrip().startswith(_FORMULA_STARTS)
        and len(text.strip()) > 1
        and read_number(text) is None
    )


def as_plain_text(value: Value) -> str:
    """For CSV and the clipboard. An apostrophe keeps a spreadsheet from running text as a formula."""
    if isinstance(value, str):
        return f"'{value}" if _would_run(value) else value
    return "" if value is None else f"{value:.7g}"


def without_guard(text: str) -> str:
    return (
        text[1:]
        if text.startswith("'") and (_would_run(text[1:]) or read_number(text[1:]) is not None)
        else text
    )
