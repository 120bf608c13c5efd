"""The main window, which ties the document, the tabs and the menus together."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSettings, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow

from engine.project.kinds import KINDS, Kind
from gui.state.autosave import Autosave
from gui.state.document import Document
from gui.state.overview import Overview
from gui.tabs.member_tab import MemberTab
from gui.tabs.tab_set import TabSet
from gui.widgets import messages
from gui.widgets.editors import split
from gui.widgets.navigator import Concern, Navigator
from gui.window import importing
from gui.window.menus import Menus
from gui.window.mishap import Mishaps
from gui.window.project_actions import ProjectActions
from gui.window.sheet_actions import SheetActions
from gui.window.theme import apply_colours, translate_qt
from gui.window.toolbar import Toolbar
from resources.translations import Language
from resources.translations import window as words


class MainWindow(QMainWindow):
    """`own_folder` holds the settings, the log and the autosaved work."""

    def __init__(self, own_folder: Path) -> None:
        super().__init__()
        self.settings = QSettings(str(own_folder / "settings.ini"), QSettings.Format.IniFormat)
        self.language: Language = "en" if self.settings.value("language") == "en" else "ja"
        self.document = Document()
        self.autosave = Autosave(self, self.document, own_folder / "autosave")
        self.autosave.failed.connect(
            lambda _: self.statusBar().showMessage(words.AUTOSAVE_FAILED(self.language))
        )
        self.files = ProjectActions(self, self.document, self.language, self.settings)
        self.files.announced.connect(self.statusBar().showMessage)
        self.files.opened.connect(self._show_first_member)
        self.sheets = SheetActions(self, self.document, self.files)
        self.mishaps = Mishaps(self, self.files, own_folder / "errors.log", self.autosave.save_now)
        self.set_theme(str(self.settings.value("theme", "system")))
        self.overview = Overview(self, self.document, lambda: self.tab.busy)
        self.toolbar = Toolbar()
        self.addToolBar(self.toolbar)
        self._build(KINDS[0])
        self.document.listeners.append(self._refresh)
        self.setAcceptDrops(True)
        self.resize(1440, 860)

    @property
    def tab(self) -> MemberTab:
        return self.tabs.current

    def _build(self, kind: Kind) -> None:
        translate_qt(self.language)
        self.tabs = TabSet(self.document, self.language)
        self.tabs.turned.connect(self._refresh)
        self.tabs.judged.connect(
            lambda kind, index, found: self.overview.take((kind, index), found)
        )
        self.navigator = Navigator(self.document, self.overview, self.language)
        self.navigator.chosen.connect(self.go_to)
        side = split(Qt.Orientation.Vertical, (self.navigator, 300), (self.tabs.page_lists, 350))
        side.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 24))
        whole = split(Qt.Orientation.Horizontal, (side, 0), (self.tabs, 1))
        whole.setSizes([self.fontMetrics().horizontalAdvance("0" * 40), 1])
        self.setCentralWidget(whole)
        self.menus = Menus(self, self.menuBar())
        self.tabs.turn_to(kind)

    def set_language(self, language: Language) -> None:
        question = words.WOULD_CANCEL_RUN(self.language)
        if (
            self.tabs.has_long_job
            and messages.ask(self, self.language, question, [words.CONTINUE, words.CANCEL])
            is words.CANCEL
        ):
            self.menus = Menus(self, self.menuBar())  # to put the tick back
            self._refresh()
            return
        self.language = self.files.language = language
        self.settings.setValue("language", language)
        kind, member = self.tab.kind, self.tab.members.index
        self.tabs.stop()
        self.statusBar().clearMessage()
        self._build(kind)
        self.tab.members.choose(member)

    def set_theme(self, theme: str) -> None:
        self.theme = theme
        self.settings.setValue("theme", theme)
        apply_colours(theme)

    def _refresh(self) -> None:
        self.setWindowTitle(f"{self.files.name}[*] - KisoCalc")
        self.setWindowModified(self.document.modified)
        self.menus.undo.setEnabled(self.document.can_undo)
        self.menus.redo.setEnabled(self.document.can_redo)
        self.tab.refresh()
        self.overview.refresh()
        self.navigator.mark((self.tab.kind, self.tab.members.index))

    def go_to(self, kind: Kind, index: int, concern: Concern | None = None) -> None:
        self.tabs.turn_to(kind, index)
        if concern is not None:
            self.tab.mend(concern)

    def focus_navigator(self) -> None:
        self.navigator.setFocus()

    def step_history(self, step: Callable[[], None]) -> None:
        """Undo or redo, and turn to the member that changes if it is out of sight."""
        before = self.document.draft
        step()
        changed = [
            kind for kind in KINDS if before.get(kind.field) != self.document.get((kind.field,))
        ]
        if not changed or self.tab.busy:
            return
        self.tabs.turn_to(changed[0])
        members = zip(
            before.get(changed[0].field) or (),
            self.document.get((changed[0].field,)) or (),
            strict=False,
        )
        self.tab.members.choose(
            next((i for i, (old, new) in enumerate(members) if old != new), self.tab.members.index)
        )

    def _show_first_member(self) -> None:
        """Turns to a tab that has something in it."""
        filled = [kind for kind in KINDS if self.document.get((kind.field,))]
        if filled and self.tab.kind not in filled:
            self.tabs.turn_to(filled[0], 0)

    def set_up_sheets(self) -> None:
        from gui.dialogs.sheet import SheetDialog

        messages.run(SheetDialog(self, self.document, self.language))

    def confirm_standard(self) -> None:
        from gui.dialogs.standard import StandardDialog

        messages.run(StandardDialog(self, self.document, self.language, self.settings))

    def show_validation(self) -> None:
        from gui.dialogs.validation import ValidationDialog  # these two load every formula

        messages.run(ValidationDialog(self, self.document, self.language, self.tab.member))

    def compare_piles(self) -> None:
        from gui.dialogs.comparison import compare_piles

        compare_piles(self, self.document, self.language, self.tab.kind, self.tab.members.index)

    def show_batch(self) -> None:
        from gui.dialogs.batch import BatchDialog

        messages.run(BatchDialog(self, self.language, self.document.folder))

    def choose_log(self) -> None:
        if path := messages.file_to_open(
            self, self.document.folder, words.LOG_FILES(self.language)
        ):
            importing.import_log(self, self.tabs, self.files, self.document, path)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        urls = event.mimeData().urls()
        if len(urls) == 1 and urls[0].isLocalFile():
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        path = Path(event.mimeData().urls()[0].toLocalFile())
        # Later, so that the program it was dragged from is not held up by our dialog.
        QTimer.singleShot(
            0, partial(importing.take_file, self, self.tabs, self.files, self.document, path)
        )

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.sheets.may_close() and self.files.may_discard())
        if event.isAccepted():
            self.tabs.stop()
            self.overview.stop()
            self.sheets.worker.stop()
            self.autosave.close()
            self.settings.sync()
