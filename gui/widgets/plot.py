"""Shows one chart with pyqtgraph."""

from collections.abc import Callable, Sequence
from html import escape
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QFont, QFontMetrics
from PySide6.QtWidgets import QSizePolicy, QVBoxLayout, QWidget

from engine.base.numerals import figure, typed
from engine.sheet.chart import (
    BAND_COLOUR,
    DESIGN_COLOUR,
    Chart,
    Curve,
    Marker,
    Span,
    Stroke,
)
from gui.widgets.colours import INK, PAPER, shade, themed
from gui.widgets.editors import plain_label
from gui.widgets.label_room import LabelRoom
from gui.widgets.legend import Legend, stroke_pen
from gui.widgets.plot_items import Line, PlainAxis, Spot, Spots
from gui.widgets.plot_setting import Range, Setting, still_suits
from resources.translations import Language

_SNAP_PIXELS, _LEAST_LABEL = 10, 30


def _padded(ends: Range, share: float) -> Range:
    margin = share * (ends[1] - ends[0])
    return ends[0] - margin, ends[1] + margin


_ALONE = Setting()


class Plot(QWidget):
    """Items are kept and refilled, since making them anew would slow every keystroke."""

    def __init__(self, language: Language, scale: float | None = None) -> None:
        super().__init__()
        scale = scale or self.devicePixelRatioF()
        self._setting, self._scale = _ALONE, scale
        self._language = language
        self.chart: Chart | None = None
        self._ranges: tuple[Range, Range] | None = None
        self._font = QFont(self.font())
        self._font.setPixelSize(11)
        axes = {side: PlainAxis(side, self._font, scale) for side in ("left", "bottom")}
        self.canvas = pg.PlotWidget(background=shade(PAPER), axisItems=axes, enableMenu=False)
        self.canvas.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.canvas.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.item = self.canvas.getPlotItem()
        self.item.setMouseEnabled(False, False)
        self.item.hideButtons()
        self.item.disableAutoRange()
        self.item.showGrid(True, True, 0.15)
        self.item.layout.setContentsMargins(1, 4, 12, 1)
        self.curves: list[Any] = []
        self.ghosts: list[Any] = []
        self._bands: list[Any] = []
        self.labels: list[Any] = []
        self._rules: list[Any] = []
        self._pens = {stroke: stroke_pen(stroke, scale) for stroke in Stroke}
        self.points = Spots()
        self.points.setZValue(5)
        self.item.addItem(self.points, ignoreBounds=True)
        self.readout = pg.TextItem(color=shade(INK), fill=shade(PAPER), border="#999999")
        self.readout.setFont(self._font)
        self.readout.setZValue(10)
        self.readout.hide()
        self.item.addItem(self.readout, ignoreBounds=True)
        self.canvas.scene().sigMouseMoved.connect(self._read_out)
        self.item.getViewBox().sigResized.connect(self._place_labels)
        self.canvas.setAcceptDrops(False)
        self._title, self._legend = plain_label(wrap=True), Legend(language)
        self._title.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._title.setMinimumWidth(1)
        self._title.setStyleSheet(f"background: {shade(PAPER)}; color: {shade(INK)}; padding: 2px;")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._title)
        layout.addWidget(self.canvas, 1)
        layout.addWidget(self._legend)

    def _supply(self, items: list[Any], count: int, make: Callable[[], Any]) -> list[Any]:
        while len(items) < count:
            items.append(make())
            self.item.addItem(items[-1], ignoreBounds=True)
        for index, item in enumerate(items):
            item.setVisible(index < count)
        return items[:count]

    def _read_out(self, position: QPointF) -> None:
        """The values of the nearest point of the data if one is near, and otherwise of the cursor."""
        view, chart = self.item.getViewBox(), self.chart
        self.readout.setVisible(chart is not None and view.sceneBoundingRect().contains(position))
        if chart is None or not self.readout.isVisible():
            return
        cursor, pixel = view.mapSceneToView(position), view.viewPixelSize()
        at = np.array([cursor.x(), cursor.y()])
        points = np.array(
            [
                *((m.x, m.y) for m in chart.markers),
                *(p for c in chart.curves for p in zip(c.x, c.y, strict=True)),
            ]
        )
        distances = np.hypot(*((points - at) / pixel).T)
        x, y = points[distances.argmin()] if distances.min() < _SNAP_PIXELS else at
        self.readout.setText(f"{figure(x)}, {figure(y)}")
        centre = view.sceneBoundingRect().center()
        self.readout.setAnchor(
            (1.1 if position.x() > centre.x() else -0.1, 1.2 if position.y() > centre.y() else -0.6)
        )
        self.readout.setPos(x, y)

    def leaveEvent(self, event: QEvent) -> None:
        self.readout.hide()

    def _show_ghosts(self, curves: Sequence[Curve]) -> None:
        for item, curve in zip(self._supply(self.ghosts, len(curves), _ghost), curves, strict=True):
            item.setData(np.array(curve.x), np.array(curve.y))

    def show_chart(self, chart: Chart, setting: Setting = _ALONE, *, edited: bool = False) -> None:
        """If the chart comes of an edit, the main curve that it replaces stays as a ghost."""
        previous, self.chart, language = self.chart, chart, self._language
        before, self._setting = self._setting, setting
        if (chart, setting) == (previous, before):
            return
        self._show_ghosts(
            previous.curves[:1]
            if edited and previous and previous.curves[:1] != chart.curves[:1]
            else []
        )
        self.readout.hide()
        self._title.setText(chart.title(language))
        self._legend.explain([] if chart.y_down else [chart], setting.explained)
        axes = (chart.x_label, chart.y_label, setting.has_y_axis)
        if previous is None or (previous.x_label, previous.y_label, before.has_y_axis) != axes:
            self.item.setLabel("bottom", escape(chart.x_label(language)), color=shade(INK))
            self.item.setLabel("left", escape(chart.y_label(language)), color=shade(INK))
            self.item.getAxis("left").showLabel(setting.has_y_axis)
            self.item.getAxis("left").setStyle(showValues=setting.has_y_axis)
            self.item.getAxis("bottom").setHeight(34)
            self.item.invertY(chart.y_down)
        curves = self._supply(self.curves, len(chart.curves), lambda: Line(antialias=True))
        for item, curve in zip(curves, chart.curves, strict=True):
            item.setData(
                np.array(curve.x), np.array(curve.y), pen=self._pens[curve.stroke], antialias=True
            )
        for item, band in zip(
            self._supply(self._bands, len(chart.bands), _band), chart.bands, strict=True
        ):
            item.setRegion((band.start, band.end))
        x_range, y_range = chart.extent()
        self._show_markers(chart)
        self._show_spans(chart)
        ranges = x_range, setting.depths or y_range
        if edited and self._ranges:
            x, y = (
                old if still_suits(old, new) else new
                for old, new in zip(self._ranges, ranges, strict=True)
            )
            ranges = x, setting.depths or y
        if ranges != self._ranges:
            self._ranges = ranges
            self.item.setRange(
                xRange=_padded(ranges[0], 0.05),
                yRange=_padded(ranges[1], 0.05 if chart.y_down else 0.08),
                padding=0,
            )
        widest = max(len(typed(float(f"{y:.2g}"))) for y in ranges[1])
        axis, width = self.item.getAxis("left"), 26 + 6 * widest if setting.has_y_axis else 8
        if axis.fixedWidth != width:  # setting it has the axis drawn anew
            axis.setWidth(width)
        # Left to the painting itself, this would ask for a second one.
        self.item.layout.activate()
        self._place_labels()
        self.canvas.scene().prepareForPaint()

    def _show_spans(self, chart: Chart) -> None:
        pen = pg.mkPen(shade(INK), dash=[2, 2], width=self._scale)
        rules = self._supply(
            self._rules, len(chart.spans), lambda: pg.InfiniteLine(angle=0, pen=pen)
        )
        for span, rule in zip(chart.spans, rules, strict=True):
            rule.setPos(span.end)

    def _show_markers(self, chart: Chart) -> None:
        paper, red = themed(PAPER), themed(DESIGN_COLOUR)
        in_ink, in_red = (pg.mkPen(colour, width=self._scale) for colour in (themed(INK), red))
        spots = [Spot(marker, shape, paper, in_ink) for marker, shape in chart.key_markers]
        spots += [Spot(marker, "○", red, in_red) for marker in chart.markers if marker.design]
        self.points.show_spots(spots)

    def _new_label(self) -> Any:
        label = pg.TextItem(anchor=(0, 0), fill=shade(PAPER) + "b0")
        label.setFont(self._font)
        label.textItem.document().setDocumentMargin(0)
        label.setZValue(6)
        return label

    def _place_labels(self) -> None:
        """The names of the design's own points and of the spans, wherever they hide nothing."""
        chart, view = self.chart, self.item.getViewBox()
        if chart is None:
            return
        own = [marker for marker in chart.markers if marker.design]
        labels = self._supply(self.labels, len(own) + len(chart.spans), self._new_label)
        size = (view.width(), view.height())
        if not labels or min(size) < 1:
            return
        (left, right), (low, high) = view.viewRange()
        top, bottom = (low, high) if chart.y_down else (high, low)
        origin, scale = np.array([left, top]), np.divide(size, [right - left, bottom - top])

        def pixels(x: Any, y: Any) -> Any:
            return (np.array([x, y]).T - origin) * scale

        lines = [pixels(curve.x, curve.y) for curve in chart.curves]
        lines += [pixels([left, right], [span.end] * 2) for span in chart.spans]
        marks = chart.markers
        room = LabelRoom(size, lines, pixels([m.x for m in marks], [m.y for m in marks]).tolist())
        metrics = QFontMetrics(self._font)

        def fitted(text: str, width: float) -> tuple[str, tuple[float, float]]:
            shown = metrics.elidedText(text, Qt.TextElideMode.ElideRight, int(width))
            return shown, (metrics.horizontalAdvance(shown), metrics.height())

        things: list[Marker | Span] = [*own, *chart.spans]
        for label, named in zip(labels, things, strict=True):
            if isinstance(named, Marker):
                text, box = fitted(named.name(self._language), size[0])
                corner = room.beside(pixels(named.x, named.y).tolist(), box)
            else:
                start, end = pixels(0, named.start)[1], pixels(0, named.end)[1]
                free = room.width_within(start, end, metrics.height())
                text, box = fitted(named.label, free if free > _LEAST_LABEL else size[0])
                corner = room.within(start, end, box)
            label.setText(text, shade(DESIGN_COLOUR if isinstance(named, Marker) else INK))
            label.setPos(*(origin + np.array(corner) / scale))


def _ghost() -> Any:
    ghost = Line(pen=pg.mkPen(shade("#b9c4d0"), width=1))
    ghost.setZValue(-1)
    return ghost


def _band() -> Any:
    band = pg.LinearRegionItem(
        orientation="horizontal", movable=False, brush=shade(BAND_COLOUR), pen=shade(BAND_COLOUR)
    )
    band.setZValue(-1000)
    return band
