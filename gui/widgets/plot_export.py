"""Saves plots as a picture, or their data as a table."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QBuffer
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QWidget

from engine.files.cells import Value
from engine.files.storage import write_atomically
from engine.files.table_file import write_table
from engine.inputs.errors import InputError
from engine.sheet.chart import Chart
from gui.widgets import messages
from resources.translations import Language
from resources.translations import window as words

_SCALE = 2


def chart_table(charts: Sequence[Chart], language: Language) -> list[list[Value]]:
    """A block for each chart, with a row for each point of its curves and markers."""
    rows: list[list[Value]] = []
    for chart in charts:
        rows += [[]] * bool(rows) + [
            [text(language) for text in (chart.title, chart.x_label, chart.y_label)]
        ]
        rows += [
            [c.name(language), float(x), float(y)]
            for c in chart.curves
            for x, y in zip(c.x, c.y, strict=True)
        ]
        rows += [
            [marker.name(language), float(marker.x), float(marker.y)] for marker in chart.markers
        ]
    return rows


def png_of(widget: QWidget) -> bytes:
    picture, buffer = QPixmap(widget.size() * _SCALE), QBuffer()
    picture.setDevicePixelRatio(_SCALE)
    picture.fill("white")
    widget.render(picture)
    picture.save(buffer, "PNG")
    return bytes(buffer.data().data())


def export_plots(
    widget: QWidget, charts: Sequence[Chart], language: Language, folder: Path, suffix: str
) -> None:
    kinds = words.PNG_FILES if suffix == ".png" else words.CSV_FILES
    if not charts or not (
        path := messages.file_to_save(widget, folder / f"{charts[0].key}{suffix}", kinds(language))
    ):
        return
    try:
        if suffix == ".png":
            write_atomically(path, png_of(widget))
        else:
            write_table(path, chart_table(charts, language))
    except InputError as error:
        messages.tell(widget, language, error.message(language))
