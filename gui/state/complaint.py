"""Says why the window cannot open. It needs neither Qt nor a console."""

import ctypes
import sys
from typing import Any

from engine.cli.console import console_language
from resources.translations import Text

_ERROR_IN_FRONT = 0x10 | 0x10000  # MB_ICONERROR | MB_SETFOREGROUND


def has_console() -> bool:
    """Windows gives a windowed program no streams."""
    return sys.stderr is not None


def complain(message: Text) -> None:
    text = message(console_language())
    windows: Any = getattr(ctypes, "windll", None)
    if has_console():
        print(text, file=sys.stderr, flush=True)
    elif windows:
        windows.user32.MessageBoxW(None, text, "KisoCalc", _ERROR_IN_FRONT)
