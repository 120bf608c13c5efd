"""The toolbar, which repeats the commands that are used most."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QStyle, QToolBar

from resources.translations import Language, Text
from resources.translations import navigation as words

Icon = QStyle.StandardPixmap


class Toolbar(QToolBar):
    def __init__(self) -> None:
        super().__init__()
        self.setMovable(False)
        self.setIconSize(QSize(16, 16))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toggleViewAction().setVisible(False)
        self._language: Language = "ja"

    def start(self, language: Language) -> None:
        self._language = language
        self.clear()
        self.setWindowTitle(words.TOOLBAR(language))

    def offer(self, action: QAction, text: Text, icon: Icon) -> None:
        """A menu's action, under a shorter name."""
        action.setIconText(text(self._language))
        action.setIcon(self.style().standardIcon(icon))
        action.setIconVisibleInMenu(False)
        action.setToolTip(f"{text(self._language)}  {action.shortcut().toString()}".strip())
        self.addAction(action)
