"""Starts Qt and opens the window."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QMessageLogContext, QTimer, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from engine.base import folders
from engine.cli.console import REFUSED
from engine.files.examples import BRIDGE
from engine.files.storage import same_file
from gui.state import collector
from gui.state.complaint import complain
from gui.state.warm_up import warm_up
from gui.state.worker import Worker, jobs_running
from gui.window.main_window import MainWindow
from gui.window.theme import apply_theme
from resources.translations import startup as words

_FIRST_RESULT_MS = 500  # the page on show goes before the warm-up


def _explain_fatal(kind: QtMsgType, _: QMessageLogContext, message: str) -> None:
    """Qt aborts when its screen plugin cannot load, without saying what to install."""
    if kind is not QtMsgType.QtFatalMsg:
        print(message, file=sys.stderr)
        return
    complain(words.QT_NOT_LOADED.format(cause=message.splitlines()[0]) + "\n" + words.ADVICE)
    os._exit(REFUSED)


def share_interpreter(application: QApplication) -> None:
    """Lets calculations run in threads beside the UI."""
    sys.setswitchinterval(0.001)
    collector.take_over(application)


class Windows:
    """The windows of this process, one for each project."""

    def __init__(self, own_folder: Path) -> None:
        self._own_folder = own_folder
        self.all: list[MainWindow] = []

    def add(self) -> MainWindow:
        window = MainWindow(self._own_folder)
        room = window.screen().availableGeometry()
        if room.width() < window.width() or room.height() < window.height() + 40:
            window.resize(room.size())
            window.showMaximized()
        else:
            window.show()
        self.all.append(window)
        sys.excepthook = lambda *error: self.in_use.mishaps.hook(*error)
        return window

    @property
    def in_use(self) -> MainWindow:
        return max(self.all, key=lambda window: (window.isVisible(), window.isActiveWindow()))

    def open(self, projects: Sequence[Path]) -> None:
        """Recovered work keeps the first window, and stands for the file that it came from."""
        first = self.add()
        if first.files.recover(first.autosave):
            origin = first.document.path
            projects = [path for path in projects if not (origin and same_file(origin, path))]
        elif projects:
            first.files.open(projects[0])
            projects = projects[1:]
        else:
            first.files.open_example(BRIDGE)
        for path in projects:
            self.add().files.open(path)


def start(project: Path | None, own_folder: Path, *others: Path) -> tuple[QApplication, MainWindow]:
    qInstallMessageHandler(_explain_fatal)
    application = QApplication(["KisoCalc"])
    qInstallMessageHandler(None)
    application.setApplicationName("KisoCalc")
    apply_theme(application)
    share_interpreter(application)
    windows, solver = Windows(own_folder), Worker(application)
    windows.open([project, *others] if project else [])
    solver.finished.connect(lambda _: collector.settle_in())
    QTimer.singleShot(_FIRST_RESULT_MS, lambda: solver.submit(warm_up))
    collector.settle_in()
    return application, windows.all[-1]


def _leave_at_once(status: int) -> None:
    """Python would wait for every thread, and a compile cannot be interrupted."""
    import multiprocessing

    for child in multiprocessing.active_children():
        child.terminate()
    for stream in filter(None, (sys.stdout, sys.stderr)):
        stream.flush()
    os._exit(status)


def run(project: Path | None, *others: Path) -> int:
    application, _window = start(project, folders.own_folder(), *others)
    status = application.exec()
    if jobs_running():
        _leave_at_once(status)
    return status
