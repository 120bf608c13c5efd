"""Sends the sheets to a printer. This runs off the UI thread."""

import contextlib
import io
from collections.abc import Callable
from pathlib import Path

from pypdf import PdfReader
from PySide6.QtCore import QBuffer, QByteArray, QRectF, QSizeF
from PySide6.QtGui import QPainter, QTransform
from PySide6.QtPdf import QPdfDocument
from PySide6.QtPrintSupport import QPrinter

from engine.base.interruption import checkpoint
from engine.inputs.errors import refusal
from gui.dialogs.page_outlines import Outlines, Unknown
from resources.translations import window as words
from resources.translations.safekeeping import PRINTING_FAILED

_BITMAP_DPI = 400


def _chosen_pages(printer: QPrinter, count: int) -> list[int]:
    ranges = printer.pageRanges()
    pages = [page for page in range(count) if ranges.isEmpty() or ranges.contains(page + 1)]
    if printer.pageOrder() is QPrinter.PageOrder.LastPageFirst:
        pages.reverse()
    copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
    return pages * copies if printer.collateCopies() else [p for p in pages for _ in range(copies)]


def _placed(points: QSizeF, printer: QPrinter) -> QRectF:
    """In the middle of the paper, at its true size unless the paper is smaller."""
    paper = printer.paperRect(QPrinter.Unit.DevicePixel)
    scale = min(
        printer.resolution() / 72, paper.width() / points.width(), paper.height() / points.height()
    )
    place = QRectF(paper.topLeft(), points * scale)
    place.moveCenter(paper.center())
    return place


def _draw_bitmap(painter: QPainter, data: bytes, page: int, place: QRectF) -> None:
    buffer, pdf = QBuffer(), QPdfDocument()
    buffer.setData(QByteArray(data))
    buffer.open(QBuffer.OpenModeFlag.ReadOnly)
    pdf.load(buffer)
    painter.resetTransform()
    painter.drawImage(
        place, pdf.render(page, (pdf.pagePointSize(page) * _BITMAP_DPI / 72).toSize())
    )
    pdf.close()


def print_pages(
    data: bytes, printer: QPrinter, progress: Callable[[int, int], None] = lambda *_: None
) -> int:
    """The pages that the printer's settings ask for. Returns how many were sent."""
    reader, outlines, painter = PdfReader(io.BytesIO(data)), Outlines(), QPainter()
    pages = _chosen_pages(printer, len(reader.pages))
    printer.setFullPage(True)
    if not painter.begin(printer):
        raise refusal(words.NOT_PRINTED)
    try:
        for done, number in enumerate(pages):
            checkpoint()
            progress(done + 1, len(pages))
            if done and not printer.newPage():
                raise refusal(PRINTING_FAILED)
            page = reader.pages[number]
            points = QSizeF(page.mediabox.width, page.mediabox.height)
            place = _placed(points, printer)
            scale = place.width() / points.width()
            upright = QTransform(scale, 0, 0, -scale, place.left(), place.bottom())
            try:
                for mark in outlines.marks(page):
                    mark.draw(painter, upright)
            except Unknown:
                _draw_bitmap(painter, data, number, place)
    except BaseException:
        printer.abort()
        painter.end()
        if printer.outputFormat() is QPrinter.OutputFormat.PdfFormat:
            with contextlib.suppress(OSError):  # a part of the sheets could pass for the whole
                Path(printer.outputFileName()).unlink()
        raise
    if not painter.end() or printer.printerState() is QPrinter.PrinterState.Error:
        raise refusal(PRINTING_FAILED)
    return len(pages)
