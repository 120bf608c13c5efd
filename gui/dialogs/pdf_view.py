"""Shows a PDF that is held in memory: the preview of the sheets, and the working of one result."""

from collections.abc import Callable

from PySide6.QtCore import QBuffer, QByteArray, QModelIndex, QPointF, QRectF
from PySide6.QtGui import QPageSize, QPainter
from PySide6.QtPdf import QPdfBookmarkModel, QPdfDocument
from PySide6.QtPdfWidgets import QPdfView
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QPushButton,
    QSplitter,
    QTreeView,
    QVBoxLayout,
    QWidget,
)

from gui.widgets.editors import plain_label
from resources.translations import Language
from resources.translations import window as words

_PRINT_DPI = 400


class PdfView(QPdfView):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.pdf, self._buffer = QPdfDocument(self), QBuffer(self)
        self.setDocument(self.pdf)
        self.setPageMode(QPdfView.PageMode.MultiPage)
        self.setZoomMode(QPdfView.ZoomMode.FitToWidth)

    def load(self, data: bytes) -> None:
        self.pdf.close()
        self._buffer.close()
        self._buffer.setData(QByteArray(data))
        self._buffer.open(QBuffer.OpenModeFlag.ReadOnly)
        self.pdf.load(self._buffer)


def print_pages(pdf: QPdfDocument, printer: QPrinter) -> bool:
    """The pages that the printer's settings ask for, at their true size. False if it would not start."""
    ranges, painter = printer.pageRanges(), QPainter()
    pages = [
        page for page in range(pdf.pageCount()) if ranges.isEmpty() or ranges.contains(page + 1)
    ]
    printer.setFullPage(True)
    if not painter.begin(printer):
        return False
    for count, page in enumerate(pages):
        if count:
            printer.newPage()
        points = pdf.pagePointSize(page)
        image = pdf.render(page, (points * min(printer.resolution(), _PRINT_DPI) / 72).toSize())
        painter.drawImage(QRectF(QPointF(), points * printer.resolution() / 72), image)
    return painter.end()


class PreviewDialog(QDialog):
    def __init__(
        self, parent: QWidget, language: Language, data: bytes, save: Callable[[], object]
    ) -> None:
        super().__init__(parent)
        self._language = language
        self.setWindowTitle(words.PREVIEW_TITLE(language))
        self.view, outline, self._position = PdfView(self), QTreeView(), plain_label()
        self.view.load(data)
        self._bookmarks = QPdfBookmarkModel(self)
        self._bookmarks.setDocument(self.view.pdf)
        outline.setModel(self._bookmarks)
        outline.setHeaderHidden(True)
        outline.selectionModel().currentChanged.connect(self._jump)
        self.view.pageNavigator().currentPageChanged.connect(self._show_position)
        splitter, buttons, layout = QSplitter(), QHBoxLayout(), QVBoxLayout(self)
        splitter.addWidget(outline)
        splitter.addWidget(self.view)
        splitter.setSizes([280, 820])
        buttons.addWidget(self._position, 1)
        for text, action in (
            (words.PRINT, self.print),
            (words.SAVE_PDF, save),
            (words.CLOSE, self.accept),
        ):
            button = QPushButton(text(language), autoDefault=False)
            button.clicked.connect(lambda _=False, action=action: action())
            buttons.addWidget(button)
        layout.addWidget(splitter, 1)
        layout.addLayout(buttons)
        self.resize(min(1100, parent.width()), parent.height() - 30)
        self.view.setFocus()  # the outline would jump to its first entry
        self._show_position(0)

    def _jump(self, index: QModelIndex) -> None:
        self.view.pageNavigator().jump(index.data(QPdfBookmarkModel.Role.Page.value), QPointF())

    def _show_position(self, page: int) -> None:
        self._position.setText(f"{page + 1} / {self.view.pdf.pageCount()}")

    def print(self) -> None:
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        dialog = QPrintDialog(printer, self)
        dialog.setMinMax(1, self.view.pdf.pageCount())
        if dialog.exec() and not print_pages(self.view.pdf, printer):
            self._position.setText(words.NOT_PRINTED(self._language))


class WorkingWindow(QDialog):
    """Stays open beside the tab, and shows whichever result was clicked last."""

    def __init__(self, parent: QWidget, language: Language) -> None:
        super().__init__(parent)
        self.setWindowTitle(words.WORKING_TITLE(language))
        self.view, layout = PdfView(self), QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.view)
        self.resize(720, 520)
        self.move(parent.mapToGlobal(parent.rect().topLeft()))
