"""New, open, save and recover: everything that moves a project to or from a file."""

import datetime
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QSettings, Signal
from PySide6.QtWidgets import QWidget

from engine.files.examples import example_draft
from engine.files.office_file import read_office_file
from engine.files.project_file import SUFFIX, read_draft
from engine.inputs.draft import Draft
from engine.inputs.errors import InputError
from gui.state.autosave import Autosave, Copy
from gui.state.document import Document
from gui.state.settings import OFFICE_FILE
from gui.widgets import messages
from resources.translations import Language
from resources.translations import window as words
from resources.translations.safekeeping import CHANGED_ON_DISK, OVERWRITE

_MOST_RECENT = 8


class ProjectActions(QObject):
    announced = Signal(str)
    opened = Signal()

    def __init__(
        self, window: QWidget, document: Document, language: Language, settings: QSettings
    ) -> None:
        super().__init__(window)
        self._window, self._document, self.language = window, document, language
        self._settings = settings

    @property
    def name(self) -> str:
        return self._document.path.stem if self._document.path else words.UNTITLED(self.language)

    def attempt(self, action: Callable[[], object]) -> bool:
        """Runs `action`, and tells the user if it is refused."""
        try:
            action()
        except InputError as error:
            messages.tell(self._window, self.language, error.message(self.language))
            return False
        return True

    def may_discard(self) -> bool:
        if not self._document.modified:
            return True
        question = words.UNSAVED.format(name=self.name)(self.language)
        answer = messages.ask(
            self._window, self.language, question, [words.KEEP, words.DISCARD, words.CANCEL]
        )
        return self.save() if answer is words.KEEP else answer is words.DISCARD

    def new(self) -> None:
        if self.may_discard():
            self._document.start(self._as_the_office_has_it())

    def _as_the_office_has_it(self) -> Draft:
        """An empty project, with what the office has confirmed of the standard."""
        draft: Draft = {}
        if path := self._settings.value(OFFICE_FILE):
            self.attempt(
                lambda: draft.update(
                    standard=read_office_file(Path(str(path))).model_dump(mode="json")
                )
            )
        return draft

    def open_example(self, name: str) -> None:
        if self.may_discard():
            self._document.start(example_draft(name, self.language))
            self.opened.emit()

    def choose_and_open(self) -> None:
        if path := messages.file_to_open(
            self._window, self._document.folder, words.OPENABLE_FILES(self.language)
        ):
            self.open(path)

    def open(self, path: Path) -> None:
        if self.may_discard() and self.attempt(lambda: self._document.open(path.absolute())):
            self._remember(path)
            self.opened.emit()

    def save(self) -> bool:
        return self._save_to(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        suggestion = self._document.folder / f"{self.name}{SUFFIX}"
        path = messages.file_to_save(self._window, suggestion, words.PROJECT_FILES(self.language))
        return path is not None and self._save_to(path)

    def _save_to(self, path: Path) -> bool:
        if self._document.would_overwrite_changes(path):
            question = CHANGED_ON_DISK.format(name=path.stem, path=path)(self.language)
            answer = messages.ask(
                self._window, self.language, question, [words.SAVE_A_COPY, OVERWRITE, words.CANCEL]
            )
            if answer is not OVERWRITE:
                return answer is words.SAVE_A_COPY and self.save_as()
        saved = self.attempt(lambda: self._document.save(path))
        if saved:
            self._remember(path)
            self.announced.emit(words.SAVED.format(path=path)(self.language))
        return saved

    @property
    def recent(self) -> list[Path]:
        stored = self._settings.value("recent") or []
        return [Path(str(name)) for name in (stored if isinstance(stored, list) else [stored])]

    def _remember(self, path: Path) -> None:
        paths = dict.fromkeys([path.absolute(), *self.recent])
        self._settings.setValue("recent", [str(each) for each in paths][:_MOST_RECENT])

    def recover(self, autosave: Autosave) -> bool:
        """Offers what a crash left behind. True if it is now the open project."""
        for copy in autosave.left_behind():
            origin, saved = copy.origin, datetime.datetime.fromtimestamp(copy.saved_at)
            question = words.RECOVER.format(
                name=origin.stem if origin else words.UNTITLED, time=f"{saved:%Y-%m-%d %H:%M}"
            )
            answer = messages.ask(
                self._window,
                self.language,
                question(self.language),
                [words.RESTORE, words.THROW_AWAY, words.LATER],
            )
            if answer is words.THROW_AWAY:
                copy.remove()
            elif answer is words.RESTORE and self.attempt(partial(self._restore, copy, autosave)):
                return True
        return False

    def _restore(self, copy: Copy, autosave: Autosave) -> None:
        self._document.start(read_draft(copy.file), copy.origin, copy.origin_digest, unsaved=True)
        self.opened.emit()
        autosave.copy.write(self._document.draft, copy.origin, copy.origin_digest)
        copy.remove()
