"""The key to one or more charts, with the real strokes and shapes, wrapped to the width."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen, QPolygonF, QResizeEvent
from PySide6.QtWidgets import QWidget

from engine.sheet.chart import (
    BAND_COLOUR,
    MARKER_SHAPES,
    PENS,
    Chart,
    Key,
    Stroke,
    legend,
    wrap_keys,
)
from gui.widgets.colours import INK, PAPER, themed
from resources.translations import Language

_LINE, _SAMPLE = 14, 26


def stroke_pen(stroke: Stroke, scale: float) -> QPen:
    """Its width is in the screen's own pixels, of which there are `scale` to one of the window's."""
    colour, dashes = PENS[stroke]
    pen = QPen(
        themed(colour),
        scale * {Stroke.SOLID: 2.2, Stroke.THIN: 1.0, Stroke.FINE: 1.0}.get(stroke, 1.4),
    )
    pen.setCosmetic(True)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    if dashes:
        pen.setDashPattern(list(dashes))
    return pen


class Legend(QWidget):
    def __init__(self, language: Language) -> None:
        super().__init__()
        self._language = language
        self.keys: list[Key] = []
        self._placed: list[tuple[float, int, Key]] = []
        font = self.font()
        font.setPixelSize(11)
        self.setFont(font)
        self.setFixedHeight(0)

    def explain(self, charts: Sequence[Chart], elsewhere: Sequence[Key] = ()) -> None:
        if (keys := [key for key in legend(charts) if key not in elsewhere]) != self.keys:
            self.keys = keys
            self._place()

    def _place(self) -> None:
        def width(key: Key) -> float:
            return _SAMPLE + self.fontMetrics().horizontalAdvance(key.name(self._language))

        self._placed = wrap_keys(self.keys, width, self.width() - 12)
        self.setFixedHeight(_LINE * (self._placed[-1][1] + 1) + 3 if self._placed else 0)
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self._place()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), themed(PAPER))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for start, line, key in self._placed:
                x, y = start + 6, (line + 0.5) * _LINE
                painter.setPen(
                    stroke_pen(key.sample, self.devicePixelRatioF())
                    if isinstance(key.sample, Stroke)
                    else QPen(themed(INK))
                )
                if isinstance(key.sample, Stroke):
                    painter.drawLine(QPointF(x, y), QPointF(x + _SAMPLE - 3, y))
                elif key.sample:
                    corners = MARKER_SHAPES[key.sample]
                    painter.drawPolygon(
                        QPolygonF([QPointF(x + 17 + 4 * a, y - 4 * b) for a, b in corners])
                    )
                else:
                    painter.fillRect(QRectF(x, y - 4, _SAMPLE - 3, 8), themed(BAND_COLOUR))
                painter.setPen(themed(INK))
                painter.drawText(QPointF(x + _SAMPLE, y + 4), key.name(self._language))
