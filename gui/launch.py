"""The `kisocalc` command. Qt is imported only if the window is to open."""

import os
import sys
from pathlib import Path

from engine.cli import arguments
from engine.cli.console import REFUSED, console_language
from resources.translations import Text
from resources.translations import startup as words


def _complain(message: Text) -> int:
    print(message(console_language()), file=sys.stderr)
    return REFUSED


def open_window(project: Path | None) -> int:
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(os.environ.get(name) for name in screens):
        return _complain(words.NO_SCREEN)
    try:
        from gui.window.application import run
    except ImportError as error:
        return _complain(words.QT_NOT_LOADED.format(cause=error) + "\n" + words.ADVICE)
    return run(project)


def main() -> int:
    if getattr(sys, "frozen", False):
        from multiprocessing import freeze_support

        freeze_support()  # a comparison's processes start as this same program
    return arguments.main(sys.argv[1:], open_window)
