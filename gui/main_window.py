"""The main window: its menus, and one tab for each kind of member."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSettings
from PySide6.QtGui import QAction, QCloseEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QTabWidget, QVBoxLayout, QWidget

from engine.examples import BRIDGE
from engine.kinds import KINDS
from engine.version import VERSION
from gui import dialogs
from gui.caisson_slab.tab import CaissonSlabTab
from gui.columnar.tab import ColumnarTab
from gui.document import Document
from gui.member_tab import MemberTab
from gui.pile.tab import PileTab
from gui.pile_cap.tab import PileCapTab
from gui.project_actions import ProjectActions
from gui.theme import translate_qt
from gui.title_dialog import TitleDialog
from resources.translations import LANGUAGES, Language, Text, verbatim
from resources.translations import window as words

TABS = (PileTab, PileCapTab, CaissonSlabTab, ColumnarTab)
Key = QKeySequence.StandardKey


class MainWindow(QMainWindow):
    def __init__(self, settings: QSettings) -> None:
        super().__init__()
        self.settings, self.document = settings, Document()
        self.language: Language = "en" if settings.value("language") == "en" else "ja"
        self.files = ProjectActions(self, self.document, self.language)
        self.files.announced.connect(self.statusBar().showMessage)
        self.files.opened.connect(self._show_first_member)
        self._built: dict[int, MemberTab] = {}
        self._build(0)
        self.document.listeners.append(self._refresh)
        self.resize(1440, 860)

    @property
    def tab(self) -> MemberTab:
        """The current tab. Each is built when first shown, so that the window opens sooner."""
        index = self.tabs.currentIndex()
        if index not in self._built:
            self._built[index] = TABS[index](self.document, self.language)
            layout = QVBoxLayout(self.tabs.currentWidget())
            layout.setContentsMargins(0, 0, 0, 0)
            layout.addWidget(self._built[index])
        return self._built[index]

    def _build(self, current: int) -> None:
        translate_qt(self.language)
        self.tabs = QTabWidget()
        for tab in TABS:
            self.tabs.addTab(QWidget(), tab.kind.title(self.language))
        self.tabs.setCurrentIndex(current)
        self.tabs.currentChanged.connect(self._refresh)
        self.setCentralWidget(self.tabs)
        self._build_menus()
        self._refresh()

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
        self._add(examples, words.BRIDGE, partial(files.open_example, BRIDGE))
        for kind in KINDS:
            self._add(examples, kind.title, partial(files.open_example, kind.key))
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
        chosen = {index: tab.members.index for index, tab in self._built.items()}
        self._stop_tabs()
        self.statusBar().clearMessage()
        self._build(self.tabs.currentIndex())
        self.tab.members.choose(chosen[self.tabs.currentIndex()])

    def _stop_tabs(self) -> None:
        while self._built:
            self._built.popitem()[1].worker.stop()

    def _refresh(self) -> None:
        self.setWindowTitle(f"{self.files.name}[*] - KisoCalc")
        self.setWindowModified(self.document.modified)
        self._undo.setEnabled(self.document.can_undo)
        self._redo.setEnabled(self.document.can_redo)
        self.tab.refresh()

    def _show_first_member(self) -> None:
        """Turns to a tab that has something in it."""
        filled = [index for index, tab in enumerate(TABS) if self.document.get((tab.kind.field,))]
        if filled and self.tabs.currentIndex() not in filled:
            self.tabs.setCurrentIndex(filled[0])

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.files.may_discard())
        if event.isAccepted():
            self._stop_tabs()
            self.files.exporter.stop()
