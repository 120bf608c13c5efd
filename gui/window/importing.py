"""Takes a file of any kind that is dropped on the window or chosen from the menu."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from engine.files.decoding import read_text
from engine.project.kinds import PILE_FOUNDATION
from gui.state.document import Document
from gui.tabs.pile_foundation import PileFoundationTab
from gui.tabs.tab_set import TabSet
from gui.window.project_actions import ProjectActions


def import_log(
    window: QWidget, tabs: TabSet, files: ProjectActions, document: Document, path: Path
) -> None:
    from engine.files.boring_log import read_log
    from gui.dialogs.log import LogDialog

    def confirm() -> None:
        dialog = LogDialog(
            window,
            files.language,
            read_log(path),
            document,
            (tabs.current.kind, tabs.current.members.index),
        )
        if dialog.confirmed():
            kind, index = dialog.fill_ground()
            tabs.turn_to(kind)
            tabs.current.members.choose(index)
            tabs.current.reveal(("ground", "layers"))

    files.attempt(confirm)


def take_file(
    window: QWidget, tabs: TabSet, files: ProjectActions, document: Document, path: Path
) -> None:
    from engine.files.table_file import is_workbook

    def take() -> None:
        if path.suffix.lower() in (".pdf", ".kiso", ".json"):
            opening = "{"
        else:
            opening = "" if is_workbook(path) else read_text(path).lstrip()[:1]
        if opening == "{":
            files.open(path)
        elif opening == "<":
            import_log(window, tabs, files, document, path)
        else:
            tabs.turn_to(PILE_FOUNDATION)
            assert isinstance(tabs.current, PileFoundationTab)
            tabs.current.import_motion(path)

    files.attempt(take)
