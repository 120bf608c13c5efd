"""Shows a PDF that is held in memory: the preview of the sheets, and the working of one result."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QBuffer, QByteArray, QModelIndex, QPointF, Qt, Signal
from PySide6.QtGui import QPageSize
from PySide6.QtPdf import QPdfBookmarkModel, QPdfDocument
from PySide6.QtPdfWidgets import QPdfView
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QSplitter,
    QTreeView,
    QVBoxLayout,
    QWidget,
)

from engine.inputs.errors import InputError
from gui.dialogs.printing import print_pages
from gui.state.worker import Worker
from gui.widgets import messages
from gui.widgets.editors import plain_label
from resources.translations import Language, Text, safekeeping
from resources.translations import window as words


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


class PreviewDialog(QDialog):
    _page_begun = Signal(int, int)

    def __init__(
        self, parent: QWidget, language: Language, data: bytes, save: Callable[[], object]
    ) -> None:
        super().__init__(parent)
        self._language, self._data, self.worker = language, data, Worker(self)
        self.worker.finished.connect(lambda pages: self._rest(safekeeping.PRINTED.format(n=pages)))
        self.worker.failed.connect(self._fail)
        self._page_begun.connect(self._show_progress, Qt.ConnectionType.QueuedConnection)
        self.message, self.progress = plain_label(), QProgressBar(textVisible=False)
        self.stop_button = QPushButton(safekeeping.STOP_PRINTING(language), autoDefault=False)
        self.stop_button.clicked.connect(self._cancel)
        self.print_button = QPushButton(words.PRINT(language), autoDefault=False)
        self.print_button.clicked.connect(lambda: self.print())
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
        for widget in (self.message, self.progress, self.stop_button, self.print_button):
            buttons.addWidget(widget)
        for text, action in ((words.SAVE_PDF, save), (words.CLOSE, self.accept)):
            button = QPushButton(text(language), autoDefault=False)
            button.clicked.connect(lambda _=False, action=action: action())
            buttons.addWidget(button)
        layout.addWidget(splitter, 1)
        layout.addLayout(buttons)
        self.resize(min(1100, parent.width()), parent.height() - 30)
        self.view.setFocus()  # the outline would jump to its first entry
        self._show_position(0)
        self._show_printing()

    def _jump(self, index: QModelIndex) -> None:
        self.view.pageNavigator().jump(index.data(QPdfBookmarkModel.Role.Page.value), QPointF())

    def _show_position(self, page: int) -> None:
        self._position.setText(f"{page + 1} / {self.view.pdf.pageCount()}")

    def print(self) -> None:
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        printer.setDocName("KisoCalc")
        dialog = QPrintDialog(printer, self)
        dialog.setMinMax(1, self.view.pdf.pageCount())
        if dialog.exec():
            self.print_on(printer)

    def print_on(self, printer: QPrinter) -> None:
        self.progress.reset()
        self.message.clear()
        self.worker.submit(partial(print_pages, self._data, printer, self._page_begun.emit))
        self._show_printing()

    def _show_printing(self) -> None:
        self.progress.setVisible(self.worker.busy)
        self.stop_button.setVisible(self.worker.busy)
        self.print_button.setEnabled(not self.worker.busy)

    def _show_progress(self, page: int, total: int) -> None:
        if self.worker.busy:
            self.progress.setRange(0, total)
            self.progress.setValue(page)
            self.message.setText(
                safekeeping.PRINTING.format(done=page, total=total)(self._language)
            )

    def _rest(self, message: Text) -> None:
        self.message.setText(message(self._language))
        self._show_printing()

    def _cancel(self) -> None:
        self.worker.abandon()
        self._rest(safekeeping.PRINTING_CANCELLED)

    def _fail(self, error: Exception) -> None:
        self._rest(safekeeping.PRINTING_FAILED)
        if isinstance(error, InputError):
            messages.tell(self, self._language, error.message(self._language))

    def done(self, result: int) -> None:
        if self.worker.busy:
            question = safekeeping.STILL_PRINTING(self._language)
            answers = [safekeeping.STOP_PRINTING, safekeeping.KEEP_PRINTING]
            if messages.ask(self, self._language, question, answers) is safekeeping.KEEP_PRINTING:
                return
        self.worker.stop()
        super().done(result)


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
