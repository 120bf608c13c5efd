"""Export, preview and print the calculation sheets. They are made off the UI thread."""

from collections.abc import Callable
from dataclasses import dataclass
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
from resources.translations import Language, Text, safekeeping, standard
from resources.translations import window as words

if TYPE_CHECKING:
    from engine.report.document import Report


def _make(draft: Draft, language: Language, progress: Callable[[Progress], None]) -> "Report":
    from engine.report.document import write_sheets  # reportlab is not needed to open the window

    return write_sheets(parse_project(draft), language, progress)


def _summarise(draft: Draft, language: Language) -> bytes:
    from engine.report.design_summary.workbook import summary_workbook

    return summary_workbook(parse_project(draft), language)[0]


@dataclass(frozen=True)
class _Request:
    """Sheets of the project as it was when they were asked for. With no `path`, a preview."""

    make: Callable[[], "Report | bytes"]
    path: Path | None
    and_print: bool


class SheetActions(QObject):
    """Requests are served in turn. Only a preview is ever dropped, for a newer one."""

    made = Signal()

    def __init__(self, window: QWidget, document: Document, files: ProjectActions) -> None:
        super().__init__(window)
        self._window, self._document, self._files = window, document, files
        self._requests: list[_Request] = []
        self._close_when_written = False
        self.worker = Worker(self)
        self.worker.finished.connect(self._deliver)
        self.worker.failed.connect(self._fail)

    def export(self) -> None:
        if path := self._choose_file():
            self._request(path)

    def export_summary(self) -> None:
        if path := self._choose_file(".xlsx", standard.WORKBOOKS):
            self._request(path, workbook=True)

    def preview(self, *, and_print: bool = False) -> None:
        self._request(None, and_print=and_print)

    @property
    def unwritten(self) -> list[Path]:
        return [request.path for request in self._requests if request.path]

    def may_close(self) -> bool:
        """If the user would wait for an export, the window is closed again once it is written."""
        if not self.unwritten:
            return True
        language, paths = self._files.language, "\n".join(map(str, self.unwritten))
        answer = messages.ask(
            self._window,
            language,
            safekeeping.STILL_EXPORTING.format(paths=paths)(language),
            [safekeeping.CLOSE_AFTERWARDS, safekeeping.CLOSE_WITHOUT, words.CANCEL],
        )
        wait = answer is safekeeping.CLOSE_AFTERWARDS
        self._close_when_written = wait and bool(self.unwritten)  # it may have ended meanwhile
        return answer is safekeeping.CLOSE_WITHOUT or (wait and not self.unwritten)

    def _request(
        self, path: Path | None, *, and_print: bool = False, workbook: bool = False
    ) -> None:
        files = self._files

        def announce(progress: Progress) -> None:
            files.announced.emit(
                words.SAMPLING.format(done=progress.done, total=progress.total)(files.language)
            )

        asked = self._document.draft, files.language
        make = partial(_summarise, *asked) if workbook else partial(_make, *asked, announce)
        running = self._requests[0] if self._requests else None
        self._requests = [request for request in self._requests if request.path or path]
        self._requests.append(_Request(make, path, and_print))
        if self._requests[0] is not running:
            self._serve_next()

    def _serve_next(self) -> None:
        self._files.announced.emit(words.EXPORTING(self._files.language) if self._requests else "")
        if self._requests:
            self.worker.submit(self._requests[0].make)

    def _served(self) -> _Request:
        request = self._requests.pop(0)
        self._serve_next()
        return request

    def _choose_file(self, suffix: str = ".pdf", kinds: Text = words.PDF_FILES) -> Path | None:
        files, own = self._files, self._document.path
        path = messages.file_to_save(
            self._window,
            self._document.folder / f"{files.name}{suffix}",
            kinds(files.language),
        )
        return (
            path
            if path and (own is None or files.attempt(lambda: require_distinct(own, path)))
            else None
        )

    def _write(self, path: Path | None, pdf: bytes) -> None:
        if path and self._files.attempt(lambda: write_atomically(path, pdf)):
            self._files.announced.emit(words.EXPORTED.format(path=path)(self._files.language))
        else:
            self._close_when_written = False

    def _show(self, and_print: bool, pdf: bytes) -> None:
        from gui.dialogs.pdf_view import PreviewDialog

        dialog = PreviewDialog(
            self._window, self._files.language, pdf, lambda: self._write(self._choose_file(), pdf)
        )
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()
        if and_print:
            dialog.print()

    def _deliver(self, report: "Report | bytes") -> None:
        request = self._served()
        data, warnings = (
            (report, []) if isinstance(report, bytes) else (report.pdf, report.warnings)
        )
        if request.path:
            self._write(request.path, data)
        for warning in warnings:
            messages.tell(self._window, self._files.language, warning(self._files.language))
        if not request.path and not self._close_when_written:
            self._show(request.and_print, data)
        self.made.emit()
        if self._close_when_written and not self.unwritten:
            self._close_when_written = False
            self._window.close()

    def _fail(self, error: Exception) -> None:
        path, language = self._served().path, self._files.language
        self._close_when_written = False
        lines = [safekeeping.NOT_EXPORTED.format(path=path)(language)] if path else []
        if isinstance(error, InputError):
            lines.append(error.message(language, with_key=False))
        if lines:
            messages.tell(self._window, language, "\n".join(lines))
