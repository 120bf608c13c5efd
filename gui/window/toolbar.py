"""The toolbar, which repeats the commands that are used most."""

from PySide6.QtCore import QPointF, QSize, Qt
from PySide6.QtGui import QAction, QColor, QIcon, QPainter, QPainterPath, QPen, QPixmap
from PySide6.QtWidgets import QStyle, QToolBar

from resources.translations import Language, Text
from resources.translations import navigation as words

Icon = QStyle.StandardPixmap


def _arrow(icon: Icon) -> QIcon:
    """The style's own arrows are black, and lost in a dark theme."""
    picture = QPixmap(64, 64)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if icon == Icon.SP_ArrowForward:
            painter.translate(64, 0)
            painter.scale(-1, 1)
        painter.setPen(QPen(QColor("#4a8ad4"), 8, c=Qt.PenCapStyle.RoundCap))
        path = QPainterPath(QPointF(24, 8))
        path.lineTo(8, 24)
        path.lineTo(24, 40)
        path.moveTo(8, 24)
        path.cubicTo(68, 18, 68, 58, 30, 56)
        painter.drawPath(path)
    return QIcon(picture)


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
        action.setIcon(
            _arrow(icon)
            if icon in (Icon.SP_ArrowBack, Icon.SP_ArrowForward)
            else self.style().standardIcon(icon)
        )
        action.setIconVisibleInMenu(False)
        action.setToolTip(f"{text(self._language)}  {action.shortcut().toString()}".strip())
        self.addAction(action)
