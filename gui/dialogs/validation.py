"""Tests against calculation for each formula, and where the current design lies among the specimens."""

from html import escape

from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QHBoxLayout,
    QPushButton,
    QTabWidget,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from engine.members.common.member import Member
from engine.validation.comparison import comparisons
from engine.validation.figures import VALIDATION, concerns, validation_charts
from engine.validation.tables import explanations, statistics_table
from gui.state.document import Document
from gui.widgets.editors import Chooser
from gui.widgets.plot_grid import PlotGrid
from gui.widgets.verdicts import table_markup
from resources.translations import Language
from resources.translations import window as words


class ValidationDialog(QDialog):
    def __init__(
        self, parent: QWidget, document: Document, language: Language, member: Member | None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(VALIDATION(language))
        self._members, self._tested = (
            [member] if member else [],
            [c for c in comparisons() if c.pairs],
        )
        self.formula, self.plots, table = Chooser(), PlotGrid(language), QTextBrowser()
        first = next((i for i, c in enumerate(self._tested) if concerns(c, self._members)), 0)
        self.formula.list_names(
            [c.column.label.about(c.table.title)(language) for c in self._tested], first
        )
        self.formula.currentIndexChanged.connect(self._show)
        reasons = "".join(
            f"<p>{escape(line(language))}</p>" for line in explanations(comparisons())
        )
        table.setHtml(table_markup(statistics_table(comparisons()), language) + reasons)
        self.append, close = (
            QCheckBox(words.APPEND_VALIDATION(language)),
            QPushButton(words.CLOSE(language)),
        )
        self.append.setChecked(document.get(("sheets", "validation")) is True)
        self.append.toggled.connect(
            lambda checked: document.edit(("sheets", "validation"), checked)
        )
        close.clicked.connect(self.accept)
        graphs, tabs, buttons, layout = QWidget(), QTabWidget(), QHBoxLayout(), QVBoxLayout(self)
        column = QVBoxLayout(graphs)
        column.addWidget(self.formula)
        column.addWidget(self.plots, 1)
        tabs.addTab(graphs, words.GRAPHS(language))
        tabs.addTab(table, words.ALL_FORMULAS(language))
        buttons.addWidget(self.append, 1)
        buttons.addWidget(close)
        layout.addWidget(tabs)
        layout.addLayout(buttons)
        self.resize(1000, 600)
        self._show()

    def _show(self) -> None:
        self.plots.show_charts(
            validation_charts(self._tested[self.formula.currentIndex()], self._members)
        )
