"""Tables in CSV and xlsx files. Text that a spreadsheet would run as a formula stays text."""

import csv
import io
import re
from collections.abc import Sequence
from pathlib import Path

from engine.files import workbook
from engine.files.cells import MOST_ROWS, TOO_MANY_ROWS, Grid, Value, as_plain_text, split_cells
from engine.files.decoding import decode
from engine.files.storage import about_file, read_bytes, write_atomically
from engine.inputs.errors import refusal
from resources.translations import Text

_OLD_EXCEL, _ZIP = b"\xd0\xcf\x11\xe0", b"PK\x03\x04"
_OLD_FORMAT = Text(
    "xls 形式やパスワード付きのブックは扱えません。xlsx または CSV にしてください。",
    "An xls or password-protected workbook cannot be used. Use xlsx or CSV.",
)


def is_workbook(path: Path) -> bool:
    return read_bytes(path).startswith((_OLD_EXCEL, _ZIP))


def read_tables(path: Path) -> dict[str, Grid]:
    """By the name of the sheet. A CSV file is one sheet."""
    data = read_bytes(path)
    with about_file(path):
        if data.startswith(_OLD_EXCEL):
            raise refusal(_OLD_FORMAT)
        if data.startswith(_ZIP):
            return workbook.read_sheets(data)
        text = decode(data)
        if (
            len(re.findall(r"\r\n?|\n", text)) > 2 * MOST_ROWS
            or len(grid := split_cells(text)) > MOST_ROWS
        ):
            raise refusal(TOO_MANY_ROWS)
        return {"": grid}


def delimited(table: Sequence[Sequence[Value]], delimiter: str) -> str:
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter).writerows(
        [as_plain_text(value) for value in row] for row in table
    )
    return out.getvalue()


def write_table(path: Path, table: Sequence[Sequence[Value]]) -> None:
    suffix = path.suffix.lower()
    if suffix == ".xls":
        with about_file(path):
            raise refusal(_OLD_FORMAT)
    if suffix == ".xlsx":
        write_atomically(path, workbook.workbook_bytes(table))
        return
    text = delimited(table, "\t" if suffix == ".tsv" else ",")
    # Excel needs the byte-order mark to read Japanese; plain ASCII is better off without it.
    write_atomically(path, text.encode("ascii" if text.isascii() else "utf-8-sig"))
