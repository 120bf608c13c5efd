"""The About box."""

import sys
from pathlib import Path

from PySide6.QtWidgets import QWidget

import resources
from engine.base.version import VERSION
from gui.widgets import messages
from resources.translations import Language
from resources.translations import window as words
from resources.translations.safekeeping import NO_WARRANTY, THIRD_PARTIES


def show_about(parent: QWidget, language: Language) -> None:
    built = getattr(sys, "frozen", False)
    home = Path(sys.executable).parent if built else resources.FOLDER.parent / "installer"
    parts = (
        words.ABOUT_TEXT.format(version=VERSION),
        NO_WARRANTY,
        THIRD_PARTIES.format(folder=home / "licences"),
    )
    messages.tell(parent, language, "\n\n".join(part(language) for part in parts), warning=False)
