"""What a plot is made of. pyqtgraph's own items do more than these, and slow every keystroke."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFont, QPainter, QPen, QPolygonF

from engine.base.numerals import typed
from engine.sheet.chart import MARKER_SHAPES, Marker, round_step
from gui.widgets.colours import INK, shade

_MARKER_RADIUS = 4.6


def _multiples(step: float, low: float, high: float) -> list[float]:
    return [step * i for i in range(math.ceil(low / step), math.floor(high / step) + 1)]


class PlainAxis(pg.AxisItem):  # type: ignore[misc]
    """Ticks read as the values themselves: no SI prefix, and no exponent."""

    def __init__(self, orientation: str, font: QFont, scale: float) -> None:
        super().__init__(
            orientation, pen=pg.mkPen(shade(INK), width=scale), textPen=shade(INK), maxTickLength=4
        )
        self.enableAutoSIPrefix(False)
        self.setStyle(
            tickFont=font,
            maxTickLevel=0,
            maxTextLevel=0,
            hideOverlappingLabels=False,
            textFillLimits=[(0, 1.0)],
            autoExpandTextSpace=False,
        )
        self.label.setFont(font)

    def boundingRect(self) -> QRectF:
        """With room for the text of a tick at either end, which would be left out."""
        bounds: QRectF = super().boundingRect()
        return bounds.adjusted(-12, -6, 12, 6)

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        low, high = sorted((low, high))
        step = round_step(high - low, max(2.0, size / 24))
        if self.orientation != "left":  # there the texts stand side by side
            widest = max(
                map(len, self.tickStrings(_multiples(step, low, high), 1, step)), default=1
            )
            step = round_step(high - low, max(2.0, size / (14 + 6 * widest)))
        if low <= 0 <= high and step > (reach := max(-low, high)):  # zero alone gives no scale
            power = 10.0 ** math.floor(math.log10(reach))
            step = power * math.floor(reach / power)
        return [(step, _multiples(step, low, high))]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [typed(float(f"{value * scale:.10g}")) for value in values]


class Spot(NamedTuple):
    marker: Marker
    shape: str
    fill: QColor
    pen: QPen


class Spots(pg.GraphicsObject):  # type: ignore[misc]
    """Markers of one size on the screen."""

    def __init__(self) -> None:
        super().__init__()
        self.spots: Sequence[Spot] = ()
        self._outlines = {
            shape: QPolygonF([QPointF(x, -y) * _MARKER_RADIUS for x, y in corners])
            for shape, corners in MARKER_SHAPES.items()
        }

    def show_spots(self, spots: Sequence[Spot]) -> None:
        self.spots = spots
        self.update()

    def boundingRect(self) -> QRectF:
        return _whole_view(self)

    def paint(self, painter: QPainter, *_: object) -> None:
        to_screen = painter.transform()
        painter.resetTransform()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for marker, shape, fill, pen in self.spots:
            painter.setPen(pen)
            painter.setBrush(fill)
            painter.drawPolygon(
                self._outlines[shape].translated(to_screen.map(QPointF(marker.x, marker.y)))
            )


def _whole_view(item: Any) -> QRectF:
    """A chart's ranges are set, so pyqtgraph need not search an item's points."""
    view = item.getViewBox()
    return view.viewRect() if isinstance(view, pg.ViewBox) else QRectF()


class Line(pg.PlotCurveItem):  # type: ignore[misc]
    def __init__(self, **style: object) -> None:
        super().__init__(skipFiniteCheck=True, **style)

    def boundingRect(self) -> QRectF:
        return _whole_view(self)
