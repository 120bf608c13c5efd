"""A comparison's tables and plot."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from engine.project.comparison.model import Results
from engine.project.comparison.sheet import comparison_chart, design_table, quantity_table
from engine.sheet.cells import cell_text
from engine.sheet.record import Figures, Table
from gui.widgets.editors import plain_label
from gui.widgets.plot import Plot
from resources.translations import Language


def _table() -> QTableWidget:
    table = QTableWidget()
    table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
    table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
    table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
    table.setTabKeyNavigation(False)
    table.setWordWrap(False)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 8)
    return table


class ResultsView(QWidget):
    chosen = Signal()

    def __init__(self, language: Language) -> None:
        super().__init__()
        self._language = language
        self.designs, self.quantities, self.plot = _table(), _table(), Plot(language)
        self.notes = plain_label(wrap=True)
        self.designs.itemSelectionChanged.connect(self._follow)
        self.quantities.cellClicked.connect(lambda row, _: self.designs.selectRow(row))
        grid = QGridLayout(self)
        grid.addWidget(self.designs, 0, 0, 1, 2)
        grid.addWidget(self.quantities, 1, 0)
        grid.addWidget(self.plot, 1, 1)
        grid.addWidget(self.notes, 2, 0, 1, 2)
        for row in (0, 1):
            grid.setRowStretch(row, 1)
        grid.setColumnStretch(0, 3)
        grid.setColumnStretch(1, 2)

    @property
    def number(self) -> int | None:
        """Of the chosen row from 1, if it has a design. Those rows come first in both tables."""
        row = self.designs.currentRow()
        return row + 1 if 0 <= row < self.quantities.rowCount() else None

    def _follow(self) -> None:
        self.quantities.clearSelection()
        if self.number:
            self.quantities.selectRow(self.number - 1)
        self.chosen.emit()

    def _fill(self, widget: QTableWidget, table: Table) -> None:
        widget.clear()
        widget.setColumnCount(len(table.header))
        widget.setRowCount(len(table.rows))
        widget.setAccessibleName(table.title(self._language))
        widget.setHorizontalHeaderLabels([cell_text(cell, self._language) for cell in table.header])
        for row, cells in enumerate(table.rows):
            for column, cell in enumerate(cells):
                item = QTableWidgetItem(cell_text(cell, self._language))
                if cell is None or isinstance(cell, Figures):
                    item.setTextAlignment(
                        Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                    )
                widget.setItem(row, column, item)
        widget.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)

    def show_results(self, results: Results) -> None:
        self._fill(self.quantities, quantity_table(results))
        self._fill(self.designs, design_table(results))
        self.designs.horizontalHeader().setStretchLastSection(True)
        self.quantities.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        chart = comparison_chart(results)
        self.plot.setVisible(chart is not None)
        if chart:
            self.plot.show_chart(chart)
        self.notes.setText("\n".join(note.text(self._language) for note in results.notes))
        self.designs.selectRow((results.applied or 1) - 1)
