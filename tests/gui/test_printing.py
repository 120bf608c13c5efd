"""What is printed is compared with PDFium's picture of the sheets."""

import io
import threading

import numpy as np
import pytest
from pypdf import PdfReader, PdfWriter
from PySide6.QtCore import QSize
from PySide6.QtGui import QImage, QPageSize
from PySide6.QtPdf import QPdfDocument
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QWidget
from reportlab.lib.pagesizes import A4
from reportlab.pdfgen.canvas import Canvas

from engine.base.interruption import checkpoint
from engine.files.examples import example_draft
from engine.inputs.errors import InputError
from engine.project.project import parse_project
from engine.report.document import write_sheets
from gui.dialogs import printing
from gui.dialogs.page_outlines import Outlines
from gui.dialogs.pdf_view import PreviewDialog
from gui.dialogs.printing import print_pages


@pytest.fixture(scope="module")
def sheets():
    return write_sheets(parse_project(example_draft("caisson-slab")), "ja").pdf


def printer_to(path, paper=QPageSize.PageSizeId.A4):
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setOutputFileName(str(path))
    printer.setPageSize(QPageSize(paper))
    return printer


def ink(path, page):
    """The darkness of each square of 3 mm, as on A4."""
    pdf = QPdfDocument()
    pdf.load(str(path))
    image = pdf.render(page, QSize(840, 1188)).convertToFormat(QImage.Format.Format_RGBA8888)
    pixels = np.frombuffer(image.constBits(), np.uint8).reshape(1188, 840, 4) / 255
    return ((1 - pixels[..., 1]) * pixels[..., 3]).reshape(99, 12, 70, 12).mean(axis=(1, 3))


@pytest.mark.parametrize("paper", [QPageSize.PageSizeId.A4, QPageSize.PageSizeId.JisB5])
def test_a_page_is_printed_whole_and_as_outlines(qapp, sheets, tmp_path, paper):
    pages, chosen = PdfReader(io.BytesIO(sheets)).pages, PdfWriter()
    for sign in (b"] 0 d", b"BDC"):  # figures with broken lines, and formulas
        chosen.add_page(max(pages, key=lambda page: page.get_contents().get_data().count(sign)))
    original, printed = tmp_path / "sheets.pdf", tmp_path / "printed.pdf"
    chosen.write(original)
    assert print_pages(original.read_bytes(), printer_to(printed, paper)) == 2
    for number, page in enumerate(PdfReader(printed).pages):
        expected = ink(original, number)
        assert (len(page.images), expected.max() > 0.3) == (0, True)
        assert np.abs(ink(printed, number) - expected).max() < 0.15


def test_no_page_of_the_sheets_needs_a_bitmap(qapp, sheets):
    outlines = Outlines()
    assert all(outlines.marks(page) for page in PdfReader(io.BytesIO(sheets)).pages)


def test_a_page_that_cannot_be_outlined_is_printed_as_a_picture(qapp, tmp_path, monkeypatch):
    monkeypatch.setattr(printing, "_BITMAP_DPI", 150)
    original, printed = tmp_path / "foreign.pdf", tmp_path / "printed.pdf"
    canvas = Canvas(str(original), A4)
    canvas.setFont("Helvetica", 90)
    canvas.drawString(380, 20, "OK")
    canvas.save()
    print_pages(original.read_bytes(), printer_to(printed, QPageSize.PageSizeId.JisB5))
    assert ink(original, 0).max() > 0.9
    assert np.abs(ink(printed, 0) - ink(original, 0)).max() < 0.2


def test_a_printer_that_does_not_start_is_reported(qapp, sheets, tmp_path):
    with pytest.raises(InputError, match="did not start"):
        print_pages(sheets, printer_to(tmp_path / "gone" / "printed.pdf"))


def test_printing_shows_its_progress_and_can_be_cancelled(qtbot, sheets, tmp_path, monkeypatch):
    drawn, never = [], threading.Event()

    def stuck_on_the_second(_, page):
        drawn.append(threading.current_thread())
        while len(drawn) > 1 and not never.wait(0.005):
            checkpoint()
        return []

    monkeypatch.setattr(Outlines, "marks", stuck_on_the_second)
    parent = QWidget()
    qtbot.addWidget(parent)
    preview = PreviewDialog(parent, "en", sheets, pytest.fail)
    preview.print_on(printer_to(tmp_path / "printed.pdf"))
    qtbot.waitUntil(lambda: preview.progress.value() == 2)
    assert preview.message.text() == f"Printing… page 2 of {preview.view.pdf.pageCount()}"
    assert not preview.print_button.isEnabled()
    preview.stop_button.click()
    preview.worker.stop(patience_s=None)
    assert (len(drawn), threading.main_thread() in drawn) == (2, False)
    assert (preview.print_button.isEnabled(), list(tmp_path.iterdir())) == (True, [])
