"""The plots of a tab, behind a veil whenever they are not those of the current input."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QPalette, QResizeEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from engine.sheet.chart import Chart
from gui.widgets.colours import is_dark, themed
from gui.widgets.editors import plain_label
from gui.widgets.legend import Legend
from gui.widgets.plot_export import export_plots
from gui.widgets.plot_setting import Range, settings_of, shared_depths
from resources.translations import Language, Text
from resources.translations import window as words

if TYPE_CHECKING:
    from gui.widgets.plot import Plot

_COLUMNS = 12


class PlotGrid(QWidget):
    """Graphs against depth share the lower row; the others stand above them."""

    def __init__(self, language: Language, folder: Callable[[], Path] = Path.home) -> None:
        super().__init__()
        self._folder = folder
        self._language = language
        self.plots: dict[str, Plot] = {}
        self._shown: list[str] = []
        self._depths: Range | None = None
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(0)
        for column in range(_COLUMNS):
            self._grid.setColumnStretch(column, 1)
        self._depth_legend = Legend(language)
        self._grid.addWidget(self._depth_legend, 2, 0, 1, _COLUMNS)
        self.veil = plain_label(wrap=True)
        self.veil.setParent(self)
        self.veil.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.veil.setAutoFillBackground(True)
        font = self.font()
        font.setPixelSize(15)
        self.veil.setFont(font)
        self._look = is_dark(), self.devicePixelRatioF()
        self._colour_veil()
        self.setMinimumSize(300, 200)

    def _colour_veil(self) -> None:
        palette, haze = QPalette(), themed("#f0f0f0")
        haze.setAlpha(215)
        palette.setColor(QPalette.ColorRole.Window, haze)
        self.veil.setPalette(palette)

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.DevicePixelRatioChange):
            self._restyle()
        return super().event(event)

    def _restyle(self) -> None:
        """A plot is made for one theme and one screen's scale, so a change takes new ones."""
        if (look := (is_dark(), self.devicePixelRatioF())) == self._look:
            return
        self._look, veiled = look, not self.veil.isHidden()
        charts = [chart for key in self._shown if (chart := self.plots[key].chart)]
        self.clear()
        for plot in self.plots.values():
            plot.deleteLater()
        self.plots = {}
        self._colour_veil()
        self.show_charts(charts)
        self.veil.setVisible(veiled)
        self.veil.raise_()

    def show_charts(self, charts: Sequence[Chart], *, edited: bool = False) -> None:
        if [chart.key for chart in charts] != self._shown:
            edited = False
            self._arrange(charts)
        self._depths = shared_depths(charts, self._depths if edited else None)
        for chart, setting in zip(charts, settings_of(charts, self._depths), strict=True):
            self.plots[chart.key].show_chart(chart, setting, edited=edited)
        self._depth_legend.explain([chart for chart in charts if chart.y_down])
        self.veil.hide()

    def export(self, suffix: str, plot: "Plot | None" = None) -> None:
        """One plot, or all of them. Stale ones are not saved."""
        if self.veil.isHidden():
            charts = [
                each.chart
                for each in ([plot] if plot else map(self.plots.__getitem__, self._shown))
                if each.chart
            ]
            export_plots(plot or self, charts, self._language, self._folder(), suffix)

    def _new_plot(self) -> "Plot":
        from gui.widgets.plot import Plot  # the window opens without waiting for pyqtgraph

        plot = Plot(self._language, self._look[1])
        plot.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        plot.canvas.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        for text, suffix in ((words.PLOTS_AS_PNG, ".png"), (words.PLOTS_AS_CSV, ".csv")):
            plot.addAction(text(self._language)).triggered.connect(
                lambda _=False, suffix=suffix: self.export(suffix, plot)
            )
        return plot

    def clear(self) -> None:
        self._arrange([])
        self._depth_legend.explain([])

    def cover(self, reason: Text) -> None:
        self.veil.setText(reason(self._language))
        self.veil.raise_()
        self.veil.show()

    def _arrange(self, charts: Sequence[Chart]) -> None:
        self._shown = [chart.key for chart in charts]
        for plot in self.plots.values():
            self._grid.removeWidget(plot)
            plot.hide()
        upper, lower = [c for c in charts if not c.y_down], [c for c in charts if c.y_down]
        if not lower and len(upper) > 2:
            upper, lower = upper[:2], upper[2:]
        for row, line in enumerate((upper, lower)):
            self._grid.setRowStretch(row, 1 if line else 0)
            for index, chart in enumerate(line):
                if chart.key not in self.plots:
                    self.plots[chart.key] = self._new_plot()
                span = _COLUMNS // len(line)
                self._grid.addWidget(self.plots[chart.key], row, index * span, 1, span)
                self.plots[chart.key].show()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.veil.setGeometry(self.rect())
