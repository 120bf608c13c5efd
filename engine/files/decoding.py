"""Text from bytes, in the encodings that Japanese offices save files in."""

import codecs
import re
from pathlib import Path

from engine.files.storage import about_file, read_bytes
from engine.inputs.errors import refusal
from resources.translations import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _candidates(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    head = data[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8:
        return ("utf-16-le" if odd > even else "utf-16-be",)
    if re.search(rb"encoding=.euc-jp", head[:100].lower()):
        return "utf-8", "euc_jp", "cp932"
    # Japanese in cp932 is almost never valid UTF-8, so trying in this order is safe.
    return "utf-8", "cp932"


def decode(data: bytes) -> str:
    for encoding in _candidates(data):
        try:
            text = data.decode(encoding).lstrip("\ufeff").rstrip("\x1a")
        except UnicodeError:
            continue
        # cp932 gives a character to nearly any byte. These come only from another code page.
        if "\0" not in text and not (
            encoding == "cp932" and re.search("[\x80\uf8f0-\uf8f3]", text)
        ):
            return text
    raise refusal(
        Text(
            "テキストとして読めません。UTF-8，UTF-16，Shift_JIS のいずれかで保存してください。",
            "It cannot be read as text. Save it as UTF-8, UTF-16 or Shift_JIS.",
        )
    )


def read_text(path: Path) -> str:
    data = read_bytes(path)
    with about_file(path):
        return decode(data)
