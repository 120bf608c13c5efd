"""New, open, save and export: everything that moves a project to or from a file."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from engine.examples import example_draft
from engine.files.project_file import SUFFIX
from engine.files.storage import require_distinct, write_atomically
from engine.inputs.draft import Draft
from engine.inputs.errors import InputError
from engine.project import calculate_project, parse_project, with_monte_carlo
from engine.reliability.model import Progress
from gui import dialogs
from gui.document import Document
from gui.worker import Worker
from resources.translations import Language, Text
from resources.translations import window as words


def write_sheets(
    draft: Draft, path: Path, language: Language, progress: Callable[[Progress], None]
) -> tuple[Path, list[Text]]:
    from engine.report.document import make_report  # reportlab is not needed to open the window

    project = with_monte_carlo(parse_project(draft), progress)
    report = make_report(project, calculate_project(project), language)
    write_atomically(path, report.pdf)
    return path, report.warnings


class ProjectActions(QObject):
    announced = Signal(str)
    opened = Signal()

    def __init__(self, window: QWidget, document: Document, language: Language) -> None:
        super().__init__(window)
        self._window, self._document, self.language = window, document, language
        self.exporter = Worker(self)
        self.exporter.finished.connect(self._exported)
        self.exporter.failed.connect(self._export_failed)

    @property
    def name(self) -> str:
        return self._document.path.stem if self._document.path else words.UNTITLED(self.language)

    def attempt(self, action: Callable[[], object]) -> bool:
        """Runs `action`, and tells the user if it is refused."""
        try:
            action()
        except InputError as error:
            dialogs.tell(self._window, self.language, error.message(self.language))
            return False
        return True

    def may_discard(self) -> bool:
        if not self._document.modified:
            return True
        question = words.UNSAVED.format(name=self.name)(self.language)
        answer = dialogs.ask(
            self._window, self.language, question, [words.KEEP, words.DISCARD, words.CANCEL]
        )
        return self.save() if answer is words.KEEP else answer is words.DISCARD

    def new(self) -> None:
        if self.may_discard():
            self._document.start({})

    def open_example(self, name: str) -> None:
        if self.may_discard():
            self._document.start(example_draft(name, self.language))
            self.opened.emit()

    def choose_and_open(self) -> None:
        if path := dialogs.file_to_open(
            self._window, self._document.folder, words.PROJECT_FILES(self.language)
        ):
            self.open(path)

    def open(self, path: Path) -> None:
        if self.may_discard() and self.attempt(lambda: self._document.open(path.absolute())):
            self.opened.emit()

    def save(self) -> bool:
        return self._save_to(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        suggestion = self._document.folder / f"{self.name}{SUFFIX}"
        path = dialogs.file_to_save(self._window, suggestion, words.PROJECT_FILES(self.language))
        return path is not None and self._save_to(path)

    def _save_to(self, path: Path) -> bool:
        saved = self.attempt(lambda: self._document.save(path))
        if saved:
            self.announced.emit(words.SAVED.format(path=path)(self.language))
        return saved

    def export_pdf(self) -> None:
        draft, language, own = self._document.draft, self.language, self._document.path
        if self.exporter.busy or not self.attempt(lambda: parse_project(draft)):
            return
        path = dialogs.file_to_save(
            self._window, self._document.folder / f"{self.name}.pdf", words.PDF_FILES(language)
        )
        if path is not None and (own is None or self.attempt(lambda: require_distinct(own, path))):
            self.announced.emit(words.EXPORTING(language))
            self.exporter.submit(
                lambda: write_sheets(draft, path, language, self._announce_progress)
            )

    def _announce_progress(self, progress: Progress) -> None:
        self.announced.emit(
            words.SAMPLING.format(done=progress.done, total=progress.total)(self.language)
        )

    def _exported(self, outcome: tuple[Path, list[Text]]) -> None:
        path, warnings = outcome
        self.announced.emit(words.EXPORTED.format(path=path)(self.language))
        for warning in warnings:
            dialogs.tell(self._window, self.language, warning(self.language))

    def _export_failed(self, error: Exception) -> None:
        self.announced.emit("")
        if isinstance(error, InputError):
            dialogs.tell(self._window, self.language, error.message(self.language))
