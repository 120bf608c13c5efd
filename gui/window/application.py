"""Starts Qt and opens the window."""

import gc
import os
import sys
from pathlib import Path

from platformdirs import user_data_dir
from PySide6.QtCore import QMessageLogContext, QTimer, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from engine.cli.console import REFUSED, console_language
from engine.files.examples import BRIDGE
from gui.window.main_window import MainWindow
from gui.window.theme import apply_theme
from resources.translations import startup as words


def _explain_fatal(kind: QtMsgType, _: QMessageLogContext, message: str) -> None:
    """Qt aborts when its screen plugin cannot load, without saying what to install."""
    if kind is not QtMsgType.QtFatalMsg:
        print(message, file=sys.stderr)
        return
    advice = words.QT_NOT_LOADED.format(cause=message.splitlines()[0]) + "\n" + words.ADVICE
    print(advice(console_language()), file=sys.stderr, flush=True)
    os._exit(REFUSED)


def share_interpreter(application: QApplication) -> None:
    """Lets calculations run in threads beside the UI."""
    sys.setswitchinterval(0.001)
    # The collector must not run in a worker, where it would destroy widgets off their thread.
    gc.disable()
    timer = QTimer(application, interval=1000)
    timer.timeout.connect(_collect)
    timer.start()


def _collect() -> None:
    young, _, rounds = gc.get_count()
    if young > 2000:
        gc.collect(2 if rounds > 200 else 1)


def start(project: Path | None, own_folder: Path) -> tuple[QApplication, MainWindow]:
    qInstallMessageHandler(_explain_fatal)
    application = QApplication(["KisoCalc"])
    qInstallMessageHandler(None)
    application.setApplicationName("KisoCalc")
    apply_theme(application)
    share_interpreter(application)
    window = MainWindow(own_folder)
    room = window.screen().availableGeometry()
    if room.width() < window.width() or room.height() < window.height() + 40:
        window.resize(room.size())
        window.showMaximized()
    else:
        window.show()
    sys.excepthook = window.mishaps.hook
    if not window.files.recover(window.autosave):
        if project is None:
            window.files.open_example(BRIDGE)
        else:
            window.files.open(project)
    gc.freeze()  # what is loaded by now need not be searched again
    return application, window


def run(project: Path | None) -> int:
    application, _window = start(project, Path(user_data_dir("KisoCalc", appauthor=False)))
    return application.exec()
