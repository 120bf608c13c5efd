"""The main window: its menus, and one tab for each kind of member."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtGui import QAction, QCloseEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from engine.examples import EXAMPLES
from engine.kinds import KINDS, Kind
from engine.version import VERSION
from gui import dialogs
from gui.document import Document
from gui.member_tab import MemberTab
from gui.project_actions import ProjectActions
from gui.tab_set import TabSet
from gui.theme import translate_qt
from gui.title_dialog import TitleDialog
from resources.translations import LANGUAGES, Language, Text, verbatim
from resources.translations import window as words

Key = QKeySequence.StandardKey


class MainWindow(QMainWindow):
    def __init__(self, own_folder: Path) -> None:
        super().__init__()
        settings = QSettings(str(own_folder / "settings.ini"), QSettings.Format.IniFormat)
        self.settings, self.document = settings, Document()
        self.language: Language = "en" if settings.value("language") == "en" else "ja"
        self.files = ProjectActions(self, self.document, self.language)
        self.files.announced.connect(self.statusBar().showMessage)
        self.files.opened.connect(self._show_first_member)
        self._build(KINDS[0])
        self.document.listeners.append(self._refresh)
        self.resize(1440, 860)

    @property
    def tab(self) -> MemberTab:
        return self.tabs.current

    def _build(self, kind: Kind) -> None:
        translate_qt(self.language)
        self.tabs = TabSet(self.document, self.language)
        self.tabs.turned.connect(self._refresh)
        self.setCentralWidget(self.tabs)
        self._build_menus()
        self.tabs.turn_to(kind)

    def _add(
        self, menu: QMenu, text: Text, run: Callable[[], object], keys: Key | str | None = None
    ) -> QAction:
        action = menu.addAction(text(self.language))
        action.triggered.connect(lambda _=False: run())
        if keys is not None:
            action.setShortcut(QKeySequence(keys))
        return action

    def _build_menus(self) -> None:
        for old in self.menuBar().findChildren(QMenu):
            old.deleteLater()
        self.menuBar().clear()
        file, edit, languages, about = (
            self.menuBar().addMenu(title(self.language))
            for title in (words.FILE, words.EDIT, words.LANGUAGE, words.HELP)
        )
        self._fill_file_menu(file)
        self._undo = self._add(edit, words.UNDO, self.document.undo, Key.Undo)
        self._redo = self._add(edit, words.REDO, self.document.redo, Key.Redo)
        for language in LANGUAGES:
            name = verbatim(words.LANGUAGE_NAMES[language])
            action = self._add(languages, name, partial(self.set_language, language))
            action.setCheckable(True)
            action.setChecked(language == self.language)
        text = words.ABOUT_TEXT.format(version=VERSION)(self.language)
        self._add(
            about, words.ABOUT, lambda: dialogs.tell(self, self.language, text, warning=False)
        )

    def _fill_file_menu(self, menu: QMenu) -> None:
        files = self.files
        self._add(menu, words.NEW, files.new, Key.New)
        self._add(menu, words.OPEN, files.choose_and_open, Key.Open)
        examples = menu.addMenu(words.EXAMPLES(self.language))
        for name, title in EXAMPLES.items():
            self._add(examples, title, partial(files.open_example, name))
        menu.addSeparator()
        self._add(menu, words.SAVE, files.save, Key.Save)
        self._add(menu, words.SAVE_AS, files.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        self._add(
            menu, words.TITLE_BLOCK, lambda: TitleDialog(self, self.document, self.language).exec()
        )
        self._add(menu, words.EXPORT_PDF, files.export_pdf, "Ctrl+E")
        menu.addSeparator()
        self._add(menu, words.QUIT, self.close, "Ctrl+Q")

    def set_language(self, language: Language) -> None:
        self.language = self.files.language = language
        self.settings.setValue("language", language)
        kind, member = self.tab.kind, self.tab.members.index
        self.tabs.stop()
        self.statusBar().clearMessage()
        self._build(kind)
        self.tab.members.choose(member)

    def _refresh(self) -> None:
        self.setWindowTitle(f"{self.files.name}[*] - KisoCalc")
        self.setWindowModified(self.document.modified)
        self._undo.setEnabled(self.document.can_undo)
        self._redo.setEnabled(self.document.can_redo)
        self.tab.refresh()

    def _show_first_member(self) -> None:
        """Turns to a tab that has something in it."""
        filled = [kind for kind in KINDS if self.document.get((kind.field,))]
        if filled and self.tab.kind not in filled:
            self.tabs.turn_to(filled[0])

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.files.may_discard())
        if event.isAccepted():
            self.tabs.stop()
            self.files.exporter.stop()
