"""The application's font, style and icon, and Qt's own wordings."""

from PySide6.QtCore import QLibraryInfo, QTranslator
from PySide6.QtGui import QFont, QFontDatabase, QIcon
from PySide6.QtWidgets import QApplication

import resources
from resources.translations import Language


def apply_theme(application: QApplication) -> None:
    """A fresh machine has no Japanese font, so the bundled one is used everywhere."""
    application.setStyle("Fusion")
    loaded = QFontDatabase.addApplicationFont(str(resources.GOTHIC_FONT))
    font = QFont(QFontDatabase.applicationFontFamilies(loaded)[0])
    font.setPixelSize(12)
    application.setFont(font)
    application.setWindowIcon(QIcon(str(resources.FOLDER / "icon.svg")))


def translate_qt(language: Language) -> None:
    """For the file dialogs and the menus of text fields."""
    application = QApplication.instance()
    assert application is not None
    translator = application.findChild(QTranslator) or QTranslator(application)
    application.removeTranslator(translator)
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if language != "en" and translator.load(f"qtbase_{language}", folder):
        application.installTranslator(translator)
