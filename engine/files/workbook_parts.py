"""What an xlsx file's XML tells at a glance, and openpyxl's fast reader tells late or not at all."""

import re
from zipfile import ZipFile

from defusedxml.ElementTree import fromstring

_BOOK = "xl/workbook.xml"


def never_calculated(archive: ZipFile) -> bool:
    """A library that cannot calculate asks for it on loading, and a spreadsheet drops the request."""
    request = rb"""fullCalcOnLoad=["'](1|true)|calcOnSave=["'](0|false)"""
    return _BOOK in archive.namelist() and bool(re.search(request, archive.read(_BOOK)))


def visible_sheets(archive: ZipFile) -> dict[str, bytes]:
    """The XML of each, by its name."""
    if _BOOK not in archive.namelist():
        return {}
    links = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    found = {}
    for sheet in fromstring(archive.read(_BOOK)).iterfind(".//{*}sheet"):
        target = targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
        if sheet.get("state", "visible") == "visible":
            found[sheet.get("name", "")] = archive.read(
                target[1:] if target[:1] == "/" else f"xl/{target}"
            )
    return found


def last_filled_row(xml: bytes) -> int:
    """0 where it cannot be seen at a glance."""
    start = xml.rfind(b"<row", 0, max(xml.rfind(b"</v>"), xml.rfind(b"</is>"), 0))
    number = re.match(rb'<row[^>]* r="(\d+)"', xml[start : start + 500]) if start >= 0 else None
    return int(number[1]) if number else 0


def merged_ranges(xml: bytes) -> list[tuple[int, int, int, int]]:
    """The left, top, right and bottom of each, counted from 1."""
    from openpyxl.utils import column_index_from_string as column

    found = re.findall(rb'mergeCell ref="([A-Z]+)(\d+):([A-Z]+)(\d+)"', xml)
    return [(column(a.decode()), int(b), column(c.decode()), int(d)) for a, b, c, d in found]
