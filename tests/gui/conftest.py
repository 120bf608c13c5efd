import gc

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from engine.project.kinds import KINDS
from gui.tabs import member_tab
from gui.widgets import messages
from gui.window import project_actions
from gui.window.main_window import MainWindow
from gui.window.theme import apply_theme
from resources.translations import window as words
from tests.support import every_member


class User:
    """Works the window by keyboard, and answers its dialogs."""

    def __init__(self, qtbot, window):
        self.qtbot, self.window = qtbot, window
        self.messages, self.answers, self.files, self.in_dialog = [], [], [], []

    def settle(self):
        self.qtbot.waitUntil(lambda: not self.window.tab.busy, timeout=60_000)
        return self.window.tab

    def turn_to(self, key):
        self.window.tabs.turn_to(next(kind for kind in KINDS if kind.key == key))
        return self.settle()

    def type(self, path, text, *, wait=True):
        editor = self.window.tab.form.editor(tuple(path.split(".")))
        self.window.tab.reveal(tuple(path.split(".")))
        editor.selectAll()
        self.qtbot.keyClicks(editor, text)
        return self.settle() if wait else self.window.tab

    def choose(self, path, value):
        chooser = self.window.tab.form.editor(tuple(path.split(".")))
        chooser.choose(value)
        chooser.activated.emit(chooser.currentIndex())
        return self.settle()

    def table(self, path):
        tables = self.window.tab.tables
        tables.setCurrentWidget(tables.tables[tuple(path.split("."))])
        return tables.currentWidget()

    def type_in_cell(self, path, row, column, text, last=Qt.Key.Key_Return):
        table = self.table(path)
        table.setFocus()
        table.setCurrentIndex(
            table.rows.index(row, [c.name for c in table.rows.columns].index(column))
        )
        self.qtbot.keyClicks(table, text[0])
        editor = QApplication.focusWidget()
        self.qtbot.keyClicks(editor, text[1:])
        self.qtbot.keyClick(editor, last)
        QApplication.processEvents()
        return self.settle()

    def plotted(self, key, curve=0):
        return self.window.tab.plots.plots[key].curves[curve].getData()

    def marked(self, key):
        spots = self.window.tab.plots.plots[key].points.spots
        return np.array([(spot.marker.x, spot.marker.y) for spot in spots]).T

    def axis(self, key, side):
        """The axis's label, and its tick texts as they are painted."""
        plot = self.window.tab.plots.plots[key]
        plot.grab()
        axis = plot.item.getAxis(side)
        [(step, values)] = axis.tickValues(
            *axis.range, axis.height() if side == "left" else axis.width()
        )
        return axis.label.toPlainText().strip(), axis.tickStrings(
            values, axis.autoSIPrefixScale * axis.scale, step
        )

    def verdicts(self, *, all_pages=True):
        verdicts = self.window.tab.verdicts
        verdicts.all_pages.setChecked(all_pages)
        return [verdicts.table.rows.texts(row) for row in range(len(verdicts.table.checks))]

    def click(self, view, index):
        view.scrollTo(index)
        self.qtbot.mouseClick(
            view.viewport(), Qt.MouseButton.LeftButton, pos=view.visualRect(index).center()
        )
        return self.settle()


@pytest.fixture(scope="session")
def themed(qapp):
    apply_theme(qapp)


@pytest.fixture
def user(qtbot, themed, tmp_path, monkeypatch):
    gc.disable()  # as in the application: no collection on a worker's thread
    monkeypatch.setattr(member_tab, "PAUSE_MS", 0)
    window = MainWindow(tmp_path / "own")
    person = User(qtbot, window)

    def ask(parent, language, message, answers, warning=True):
        person.messages.append(message)
        return person.answers.pop(0) if person.answers else answers[-1]

    monkeypatch.setattr(messages, "ask", ask)
    for chooser in ("file_to_open", "file_to_save"):
        monkeypatch.setattr(messages, chooser, lambda *_: person.files.pop(0))

    def run(dialog):
        dialog.show()
        person.in_dialog.pop(0)(dialog)
        accepted = dialog.result() == dialog.DialogCode.Accepted
        dialog.close()
        return accepted

    monkeypatch.setattr(messages, "run", run)
    window.resize(1366, 700)
    with qtbot.waitActive(window):
        window.show()
    with monkeypatch.context() as patched:
        patched.setattr(
            project_actions, "example_draft", lambda _, language: every_member(language)
        )
        window.files.open_example("bridge")
    person.settle()
    yield person
    person.answers = [words.DISCARD]
    window.close()
    window.deleteLater()
    QApplication.processEvents()
    gc.collect()
    gc.enable()
