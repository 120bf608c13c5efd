"""The `kisocalc` command. Qt is imported only if the window is to open."""

import os
import sys
from pathlib import Path
from types import ModuleType

from engine.base.collecting import seldom_collecting
from engine.cli import arguments
from engine.cli.console import BROKEN, REFUSED
from gui.state.complaint import complain, has_console
from resources.translations import startup as words


def window_module() -> ModuleType:
    with seldom_collecting():  # all that is loaded stays, so searching it would only take time
        import gui.window.application

    return gui.window.application


def open_window(project: Path | None, *others: Path) -> int:
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(os.environ.get(name) for name in screens):
        complain(words.NO_SCREEN)
        return REFUSED
    try:
        run = window_module().run
    except (ImportError, OSError) as error:
        complain(words.QT_NOT_LOADED.format(cause=error) + "\n" + words.ADVICE)
        return REFUSED
    try:
        return int(run(project, *others))
    except Exception as error:  # before the window can show errors itself
        complain(words.QT_NOT_LOADED.format(cause=repr(error)))
        return BROKEN


def main() -> int:
    given = sys.argv[1:]
    if has_console() or not given:
        return arguments.main(given, open_window)
    if all(map(arguments.names_a_file, given)):
        return open_window(*map(Path, given))
    complain(words.USE_THE_CONSOLE.format(arguments=" ".join(given)))
    return REFUSED
