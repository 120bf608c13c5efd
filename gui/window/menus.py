"""The main window's menus."""

from collections.abc import Callable
from functools import partial
from typing import Protocol

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar

from engine.files.examples import EXAMPLES
from engine.project.kinds import KINDS
from gui.dialogs.about import show_about
from gui.state.document import Document
from gui.tabs.member_tab import MemberTab
from gui.tabs.tab_set import TabSet
from gui.window.project_actions import ProjectActions
from gui.window.sheet_actions import SheetActions
from gui.window.toolbar import Icon, Toolbar
from resources.translations import LANGUAGES, Language, Text, comparison, standard, verbatim
from resources.translations import navigation as short
from resources.translations import window as words

Key = QKeySequence.StandardKey
# Each is a menu's command, with its short name and its icon.
_TOOLBAR = (
    [
        (words.OPEN, short.OPEN, Icon.SP_DialogOpenButton),
        (words.SAVE, short.SAVE, Icon.SP_DialogSaveButton),
    ],
    [(words.UNDO, short.UNDO, Icon.SP_ArrowBack), (words.REDO, short.REDO, Icon.SP_ArrowForward)],
    [
        (words.IMPORT_LOG, short.LOG, Icon.SP_FileDialogDetailedView),
        (comparison.MENU, short.COMPARE, Icon.SP_FileDialogListView),
    ],
    [
        (words.PREVIEW, short.PREVIEW, Icon.SP_FileDialogContentsView),
        (words.EXPORT_PDF, short.PDF, Icon.SP_FileIcon),
    ],
)


class Commands(Protocol):
    """What the menus ask of their window."""

    language: Language
    theme: str
    document: Document
    files: ProjectActions
    sheets: SheetActions
    tabs: TabSet
    toolbar: Toolbar

    @property
    def tab(self) -> MemberTab: ...
    def close(self) -> bool: ...
    def focus_navigator(self) -> None: ...
    def choose_log(self) -> None: ...
    def compare_piles(self) -> None: ...
    def confirm_standard(self) -> None: ...
    def set_language(self, language: Language) -> None: ...
    def set_theme(self, theme: str) -> None: ...
    def set_up_sheets(self) -> None: ...
    def show_batch(self) -> None: ...
    def show_validation(self) -> None: ...
    def step_history(self, step: Callable[[], None]) -> None: ...


class Menus:
    def __init__(self, window: Commands, bar: QMenuBar) -> None:
        self._window, self._language = window, window.language
        for old in bar.findChildren(QMenu):
            old.deleteLater()
        bar.clear()
        self._actions: dict[Text, QAction] = {}
        titles = (words.FILE, words.EDIT, words.VIEW, words.SHEETS, words.TOOLS, words.HELP)
        file, edit, view, sheets, tools, about = (
            bar.addMenu(title(self._language)) for title in titles
        )
        self._fill_file(file)
        self.undo = self._add(
            edit, words.UNDO, partial(window.step_history, window.document.undo), Key.Undo
        )
        self.redo = self._add(edit, words.REDO, partial(window.step_history, window.document.redo))
        self.redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        self._fill_view(view)
        self._add(sheets, words.SHEET_SETUP, window.set_up_sheets)
        self._add(sheets, standard.MENU, window.confirm_standard)
        self._add(sheets, words.PREVIEW, window.sheets.preview, "Ctrl+Shift+P")
        self._add(sheets, words.EXPORT_PDF, window.sheets.export, "Ctrl+E")
        self._add(sheets, standard.SUMMARY_MENU, window.sheets.export_summary)
        self._add(
            sheets, words.PRINT_MENU, partial(window.sheets.preview, and_print=True), Key.Print
        )
        self._add(tools, words.FIND_SMALLEST, lambda: window.tab.find_smallest(), "Ctrl+M")
        self._add(tools, comparison.MENU, window.compare_piles, "Ctrl+K")
        self._add(tools, words.VALIDATION, window.show_validation)
        self._add(tools, words.BATCH, window.show_batch)
        tools.addSeparator()
        self._add(tools, words.PLOTS_AS_PNG, lambda: window.tab.plots.export(".png"))
        self._add(tools, words.PLOTS_AS_CSV, lambda: window.tab.plots.export(".csv"))
        self._add(about, words.ABOUT, lambda: show_about(bar.window(), self._language))
        self._fill_toolbar(window.toolbar)

    def _fill_toolbar(self, toolbar: Toolbar) -> None:
        toolbar.start(self._language)
        for group in _TOOLBAR:
            for command, text, icon in group:
                toolbar.offer(self._actions[command], text, icon)
            toolbar.addSeparator()

    def _add(
        self, menu: QMenu, text: Text, run: Callable[[], object], keys: Key | str | None = None
    ) -> QAction:
        action = self._actions[text] = menu.addAction(text(self._language))
        action.triggered.connect(lambda _=False: run())
        if keys is not None:
            action.setShortcut(QKeySequence(keys))
        return action

    def _fill_file(self, menu: QMenu) -> None:
        window, files = self._window, self._window.files
        self._add(menu, words.NEW, files.new, Key.New)
        self._add(menu, words.OPEN, files.choose_and_open, Key.Open)
        self.recent = menu.addMenu(words.RECENT(self._language))
        menu.aboutToShow.connect(self.list_recent)
        examples = menu.addMenu(words.EXAMPLES(self._language))
        for name, title in EXAMPLES.items():
            self._add(examples, title, partial(files.open_example, name))
        menu.addSeparator()
        self._add(menu, words.SAVE, files.save, Key.Save)
        self._add(menu, words.SAVE_AS, files.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        self._add(menu, words.IMPORT_LOG, window.choose_log, "Ctrl+I")
        menu.addSeparator()
        self._add(menu, words.QUIT, window.close, "Ctrl+Q")

    def list_recent(self) -> None:
        self.recent.clear()
        for path in self._window.files.recent:
            self._add(
                self.recent,
                verbatim(str(path).replace("&", "&&")),
                partial(self._window.files.open, path),
            )
        self.recent.setEnabled(not self.recent.isEmpty())

    def _fill_view(self, menu: QMenu) -> None:
        window = self._window
        for number, kind in enumerate(KINDS, 1):
            self._add(menu, kind.title, partial(window.tabs.turn_to, kind), f"Ctrl+{number}")
        self._add(menu, short.NAVIGATOR, window.focus_navigator, "Ctrl+0")
        self._add(menu, words.NEXT_PANE, lambda: window.tab.focus_next_pane(), "F6")
        languages = [
            (
                verbatim(words.LANGUAGE_NAMES[each]),
                each == window.language,
                partial(window.set_language, each),
            )
            for each in LANGUAGES
        ]
        themes = [
            (title, name == window.theme, partial(window.set_theme, name))
            for name, title in words.THEMES.items()
        ]
        for choices in (languages, themes):
            menu.addSeparator()
            group = QActionGroup(menu)
            for title, chosen, run in choices:
                action = group.addAction(self._add(menu, title, run))
                action.setCheckable(True)
                action.setChecked(chosen)
