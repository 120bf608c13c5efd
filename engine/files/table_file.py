"""Tables in CSV files."""

import csv
import io
from collections.abc import Sequence
from pathlib import Path

from engine.files.decoding import read_text
from engine.files.storage import file_refusal, write_atomically
from resources.translations import Text

Grid = list[list[str]]
Value = str | float | None


def read_table(path: Path) -> Grid:
    reader = csv.reader(io.StringIO(read_text(path), newline=""), strict=True)
    try:
        return list(reader)
    except csv.Error:
        cause = Text("{n} 行目を CSV として読めません。", "Line {n} cannot be read as CSV.")
        raise file_refusal(path, cause.format(n=reader.line_num)) from None


def write_table(path: Path, table: Sequence[Sequence[Value]]) -> None:
    out = io.StringIO()
    csv.writer(out).writerows(
        [f"{v:.7g}" if isinstance(v, float) else v for v in row] for row in table
    )
    text = out.getvalue()
    # Excel needs the byte-order mark to read Japanese; plain ASCII is better off without it.
    write_atomically(path, text.encode("ascii" if text.isascii() else "utf-8-sig"))
