"""Export, preview and print the calculation sheets. They are made off the UI thread."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from engine.files.storage import require_distinct, write_atomically
from engine.inputs.draft import Draft
from engine.inputs.errors import InputError
from engine.members.pile_foundation.model.dynamics import Progress
from engine.project.project import parse_project
from gui.state.document import Document
from gui.state.worker import Worker
from gui.widgets import messages
from gui.window.project_actions import ProjectActions
from resources.translations import Language
from resources.translations import window as words

if TYPE_CHECKING:
    from engine.report.document import Report


def _make(draft: Draft, language: Language, progress: Callable[[Progress], None]) -> "Report":
    from engine.report.document import write_sheets  # reportlab is not needed to open the window

    return write_sheets(parse_project(draft), language, progress)


class SheetActions(QObject):
    made = Signal()

    def __init__(self, window: QWidget, document: Document, files: ProjectActions) -> None:
        super().__init__(window)
        self._window, self._document, self._files = window, document, files
        self._then: Callable[[bytes], object] = bytes
        self.worker = Worker(self)
        self.worker.finished.connect(self._deliver)
        self.worker.failed.connect(self._fail)

    def export(self) -> None:
        if path := self._choose_file():
            self._start(partial(self._write, path))

    def preview(self, *, and_print: bool = False) -> None:
        self._start(partial(self._show, and_print))

    def _start(self, then: Callable[[bytes], object]) -> None:
        files = self._files

        def announce(progress: Progress) -> None:
            files.announced.emit(
                words.SAMPLING.format(done=progress.done, total=progress.total)(files.language)
            )

        self._then = then
        files.announced.emit(words.EXPORTING(files.language))
        self.worker.submit(partial(_make, self._document.draft, files.language, announce))

    def _choose_file(self) -> Path | None:
        files, own = self._files, self._document.path
        path = messages.file_to_save(
            self._window,
            self._document.folder / f"{files.name}.pdf",
            words.PDF_FILES(files.language),
        )
        return (
            path
            if path and (own is None or files.attempt(lambda: require_distinct(own, path)))
            else None
        )

    def _write(self, path: Path | None, pdf: bytes) -> None:
        if path and self._files.attempt(lambda: write_atomically(path, pdf)):
            self._files.announced.emit(words.EXPORTED.format(path=path)(self._files.language))

    def _show(self, and_print: bool, pdf: bytes) -> None:
        from gui.dialogs.pdf_view import PreviewDialog

        dialog = PreviewDialog(
            self._window, self._files.language, pdf, lambda: self._write(self._choose_file(), pdf)
        )
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()
        if and_print:
            dialog.print()

    def _deliver(self, report: "Report") -> None:
        self._files.announced.emit("")
        for warning in report.warnings:
            messages.tell(self._window, self._files.language, warning(self._files.language))
        self._then(report.pdf)
        self.made.emit()

    def _fail(self, error: Exception) -> None:
        self._files.announced.emit("")
        if isinstance(error, InputError):
            messages.tell(
                self._window,
                self._files.language,
                error.message(self._files.language, with_key=False),
            )
