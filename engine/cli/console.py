"""Text for a terminal."""

import io
import json
import locale
import os
import sys
import unicodedata
from collections.abc import Sequence

from resources.translations import Language

REFUSED, BROKEN = 2, 3  # exit statuses


def console_language() -> Language:
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    setting = next((name for name in names if name), None) or locale.getlocale()[0] or ""
    return "ja" if setting.lower().startswith("ja") else "en"


def prepare_streams() -> None:
    """A console that lacks a character shows a stand-in; a file or a pipe gets UTF-8."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")


def print_json(data: object) -> None:
    """In ASCII, since PowerShell decodes a pipe by the console's code page, such as cp932."""
    print(json.dumps(data, indent=2, allow_nan=False))


def _width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in text)


def columns(rows: Sequence[Sequence[str]], right: Sequence[int] = ()) -> str:
    """Rows lined up, with the columns at the indices `right` set to the right."""
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]

    def padded(index: int, text: str) -> str:
        room = " " * (widths[index] - _width(text))
        return room + text if index in right else text + room

    return "\n".join(
        "  " + "  ".join(padded(*cell) for cell in enumerate(row)).rstrip() for row in rows
    )
