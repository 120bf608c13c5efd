"""Paints a ratio over a bar of its length."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem

from engine.sheet.check import Status
from gui.widgets.colours import themed
from gui.widgets.rows_model import Index

# The cell's Check, if it has one.
CHECK_ROLE = Qt.ItemDataRole.UserRole
_BARS = {Status.OK: "#a9dfb3", Status.OUT_OF_RANGE: "#f7df8a"}
_FAILED = "#f5a8a0"


class Roomy(QStyledItemDelegate):
    """The bundled font has no leading, so the rows of a list would touch."""

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        size = super().sizeHint(option, index)
        return QSize(size.width(), option.fontMetrics.height() + 5)


class RatioBar(Roomy):
    """The cell's full width stands for a ratio of 1."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        check = index.data(CHECK_ROLE)
        if check is not None and check.ratio is not None:
            bar = QRectF(option.rect).adjusted(1, 2, -1, -2)
            bar.setWidth(bar.width() * min(max(check.ratio, 0), 1))
            painter.fillRect(bar, themed(_BARS.get(check.status, _FAILED)))
        super().paint(painter, option, index)
