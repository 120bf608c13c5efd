"""Shows a drawing, and marks the dimension being edited."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from PySide6.QtCore import QLineF, QPointF, QRect, QRectF, QSizeF, Qt
from PySide6.QtGui import QBrush, QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from engine.sheet.draughting import MARKED, Style, draught
from engine.sheet.drawing import Drawing, Point
from gui.widgets.colours import PAPER, is_dark, themed
from resources.translations import Language


@lru_cache(maxsize=256)
def _tools(style: Style, filled: bool, dark: bool) -> tuple[QPen, QBrush]:
    line = Qt.PenStyle.DashLine if style.dashed else Qt.PenStyle.SolidLine
    brush = QBrush(themed(style.fill, dark)) if filled and style.fill else QBrush()
    return QPen(themed(style.line, dark), style.width, line), brush


@dataclass
class _QtSurface:
    painter: QPainter
    height: float
    text_height: float
    dark: bool
    _style: tuple[Style, bool, bool] | None = None
    _lettered: list[QRectF] = field(default_factory=list)

    def _point(self, point: Point) -> QPointF:
        return QPointF(point[0], self.height - point[1])

    def _use(self, style: Style, filled: bool, outlined: bool = True) -> None:
        if self._style != (style, filled, outlined):
            self._style = style, filled, outlined
            pen, brush = _tools(style, filled, self.dark)
            self.painter.setPen(pen if outlined else Qt.PenStyle.NoPen)
            self.painter.setBrush(brush)

    def path(self, points: Sequence[Point], style: Style, closed: bool = False) -> None:
        self._use(style, closed)
        if len(points) == 2:
            (x0, y0), (x, y) = points
            self.painter.drawLine(QLineF(x0, self.height - y0, x, self.height - y))
            return
        polygon = QPolygonF([QPointF(x, self.height - y) for x, y in points])
        (self.painter.drawPolygon if closed else self.painter.drawPolyline)(polygon)

    def circle(self, centre: Point, radius: float, style: Style) -> None:
        solid = style.fill == style.line  # such as a bar, of which there may be hundreds
        self._use(style, filled=True, outlined=not solid)
        radius += solid * style.width / 2
        self.painter.drawEllipse(self._point(centre), radius, radius)

    def text(self, at: Point, text: str, colour: str, upright: bool = False) -> None:
        size = QSizeF(self.text_width(text) - 2, self.text_height - 3)
        box = QRectF(QPointF(), size.transposed() if upright else size)
        box.moveCenter(self._point(at))
        # Where a small view has no room for two texts, neither could be read. The first stays.
        if colour != MARKED and any(map(box.intersects, self._lettered)):
            return
        self._lettered.append(box)
        self.painter.save()
        self.painter.setPen(themed(colour, self.dark))
        self.painter.translate(self._point(at))
        self.painter.rotate(-90 * upright)
        self.painter.drawText(QRectF(-400, -20, 800, 40), Qt.AlignmentFlag.AlignCenter, text)
        self.painter.restore()

    def text_width(self, text: str) -> float:
        return self.painter.fontMetrics().horizontalAdvance(text)


class DrawingView(QWidget):
    def __init__(self, language: Language) -> None:
        super().__init__()
        self._language = language
        self.drawing: Drawing | None = None
        self.marked, self.faded = "", False
        self.setMinimumSize(110, 140)

    def show_drawing(self, drawing: Drawing | None) -> None:
        if drawing != self.drawing or self.faded:
            self.drawing, self.faded = drawing, False
            self.update()

    def fade(self) -> None:
        """The input is invalid, so the drawing is that of an earlier one."""
        self.faded = True
        self.update()

    def mark(self, path: str) -> None:
        if path != self.marked:
            self.marked = path
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), themed(PAPER))
            if self.drawing is None:
                return
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setOpacity(0.3 if self.faded else 1.0)
            font = painter.font()
            font.setPixelSize(11)
            painter.setFont(font)
            painter.setPen(themed("#555555"))
            lines = (self.drawing.title, self.drawing.legend)
            caption = "\n".join(line(self._language) for line in lines if line)
            flags = (
                Qt.AlignmentFlag.AlignHCenter
                | Qt.AlignmentFlag.AlignBottom
                | Qt.TextFlag.TextWordWrap
            )
            area = self.rect().adjusted(4, 0, -4, -3)
            taken: QRect = painter.boundingRect(area, flags, caption)
            painter.drawText(area, flags, caption)
            size = (self.width(), taken.top() - 2)
            draught(
                self.drawing,
                _QtSurface(painter, size[1], 11, is_dark()),
                size,
                self._language,
                self.marked,
            )
