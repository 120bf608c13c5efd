"""The application's font, style and icon, and Qt's own wordings."""

from PySide6.QtCore import QLibraryInfo, Qt, QTranslator
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QPalette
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


def apply_colours(theme: str) -> None:
    """The palette is set too, since not every desktop lets Qt ask for a dark scheme."""
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    QApplication.styleHints().setColorScheme(schemes.get(theme, Qt.ColorScheme.Unknown))
    palette = QPalette()
    if theme in schemes:
        dark, role = theme == "dark", QPalette.ColorRole
        palette = QPalette(
            QColor("#3a3d41" if dark else "#efefef"), QColor("#2b2d30" if dark else "#efefef")
        )
        palette.setColor(role.Base, QColor("#1e1f22" if dark else "white"))
        palette.setColor(role.PlaceholderText, QColor("#8a8a8a"))
        palette.setColor(role.Link, QColor("#8ab4f8" if dark else "#1f5fa8"))
        palette.setColor(role.Highlight, QColor("#2f6fb8"))
        palette.setColor(role.HighlightedText, QColor("white"))
        for text in (role.Text, role.WindowText, role.ButtonText):
            palette.setColor(QPalette.ColorGroup.Disabled, text, QColor("#8a8a8a"))
    else:
        palette.setResolveMask(0)  # so that the system's colours show through again
    QApplication.setPalette(palette)


def translate_qt(language: Language) -> None:
    """For the file dialogs and the menus of text fields."""
    application = QApplication.instance()
    assert application is not None
    translator = application.findChild(QTranslator) or QTranslator(application)
    application.removeTranslator(translator)
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if language != "en" and translator.load(f"qtbase_{language}", folder):
        application.installTranslator(translator)
