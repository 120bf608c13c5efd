"""The verdicts of a member with their ratios, its values and its notes; or what to mend."""

from collections.abc import Sequence
from html import escape
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QListWidget,
    QStackedWidget,
    QTableWidget,
    QTableWidgetItem,
    QTabWidget,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from engine.inputs.errors import Problem
from engine.sheet.cells import (
    UNCHECKED,
    VERDICTS,
    cell_text,
    is_numeric,
    unchecked_count,
    verdict_table,
)
from engine.sheet.check import Check, Status, worst
from engine.sheet.expression import Quantity
from engine.sheet.page import Page
from engine.sheet.record import Cell, Table
from engine.sheet.result import Result
from gui.widgets.clipboard import make_copyable
from gui.widgets.editors import ERROR_BACKGROUND, ERROR_TEXT, plain_label
from gui.widgets.unchecked import UncheckedList
from resources.translations import Language, Text
from resources.translations import window as words

_WRONG, _NEUTRAL = (ERROR_BACKGROUND, ERROR_TEXT), ("#e9ecef", "#333333")
_COLOURS = {
    Status.OK: ("#d8f3dc", "#14532d"),
    Status.OUT_OF_RANGE: ("#fff3bf", "#664d03"),
    Status.NOT_RUN: _NEUTRAL,
    Status.NG: _WRONG,
    Status.UNSOLVED: _WRONG,
}


def table_markup(table: Table, language: Language, links: list[Quantity] | None = None) -> str:
    """With `links`, each value that has a formula is added to them, and links to its index there."""

    def cell(value: Cell, tag: str) -> str:
        text = escape(cell_text(value, language)).replace("\n", "<br>")
        if links is not None and isinstance(value, Quantity) and value.definition:
            text = f'<a href="#{len(links)}">{text}</a>'
            links.append(value)
        return (
            f'<{tag} align="right">{text}</{tag}>'
            if is_numeric(value)
            else f"<{tag}>{text}</{tag}>"
        )

    rows = [(table.header, "th"), *((row, "td") for row in table.rows)]
    body = "".join(
        "<tr>" + "".join(cell(value, tag) for value in row) + "</tr>" for row, tag in rows
    )
    style = 'border="1" cellpadding="3" style="border-collapse: collapse; border-color: gray"'
    return f"<p><b>{escape(table.title(language))}</b></p><table {style}>{body}</table>"


class Verdicts(QWidget):
    problem_chosen = Signal(object)
    result_chosen = Signal(object)

    def __init__(self, language: Language) -> None:
        super().__init__()
        self._language = language
        self.checks: list[Check] = []
        self._problems: Sequence[Problem] = ()
        self._details: list[Table] = []
        self.banner = plain_label()
        self.banner.setMinimumWidth(1)
        self.table, self.details, self.notes = self._make_table(), QTextBrowser(), QListWidget()
        self.problems = QListWidget()
        for lines in (self.notes, self.problems):
            lines.setWordWrap(True)
            lines.setSpacing(2)
            lines.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for signal in (self.problems.itemClicked, self.problems.itemActivated):
            signal.connect(
                lambda item: self.problem_chosen.emit(self._problems[self.problems.row(item)].path)
            )
        self._links: list[Quantity] = []
        self.details.setOpenLinks(False)
        self.details.anchorClicked.connect(
            lambda url: self.result_chosen.emit(self._links[int(url.fragment())])
        )
        for chosen in (self.table.clicked, self.table.activated):
            chosen.connect(lambda index: self.result_chosen.emit(self.checks[index.row()]))
        self.tabs = QTabWidget()
        self.tabs.addTab(self.table, VERDICTS(language))
        self.tabs.addTab(self.details, words.DETAILS(language))
        self.tabs.addTab(self.notes, words.NOTES.format(n=0)(language))
        self.unchecked = UncheckedList(language)
        self.tabs.insertTab(1, self.unchecked, UNCHECKED(language))
        self.tabs.currentChanged.connect(self._show_details)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.tabs)
        self._pages.addWidget(self.problems)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.banner)
        layout.addWidget(self._pages, 1)

    def _make_table(self) -> QTableWidget:
        header = verdict_table([]).header
        table = QTableWidget(0, len(header))
        table.setHorizontalHeaderLabels([cell_text(cell, self._language) for cell in header])
        table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        table.setSelectionMode(QAbstractItemView.SelectionMode.ContiguousSelection)
        make_copyable(table, self._language)
        table.setTabKeyNavigation(False)
        table.setWordWrap(False)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        return table

    @property
    def main_list(self) -> QWidget:
        return (
            self.problems
            if self._pages.currentWidget() is self.problems
            else self.tabs.currentWidget()
        )

    def _announce(self, text: Text, colours: tuple[str, str]) -> None:
        self.banner.setText(text(self._language))
        style = f"background: {colours[0]}; color: {colours[1]}; font-weight: bold; padding: 5px;"
        if self.banner.styleSheet() != style:
            self.banner.setStyleSheet(style)

    def show_calculating(self) -> None:
        self._announce(words.CALCULATING, _NEUTRAL)
        self.tabs.setEnabled(self.tabs.isAncestorOf(self.window().focusWidget()))

    def show_problems(self, problems: Sequence[Problem]) -> None:
        self.checks, self._problems = [], problems
        self._announce(words.FIX_INPUT, _WRONG)
        self.table.setRowCount(0)
        self.problems.clear()
        self.problems.addItems([p.message(self._language, with_key=False) for p in problems])
        self._pages.setCurrentWidget(self.problems)

    def show_result(self, result: Result[Any], page: Page | None) -> None:
        self.checks, language = result.checks, self._language
        made = worst(check.status for check in self.checks if check.status is not Status.NOT_RUN)
        headline = words.OVERALL.format(status=made.label.aside(unchecked_count(result.unchecked)))
        if any(check.status is Status.NOT_RUN for check in self.checks):
            headline += words.RUN_AWAITED
        if highest := result.highest:
            headline += words.HIGHEST_RATIO.format(ratio=highest.printed_ratio, check=highest.title)
        self._announce(headline, _COLOURS[result.status])
        self._fill_table()
        self.notes.clear()
        self.notes.addItems([note(language) for note in result.notes])
        self.unchecked.show_items(result.unchecked)
        for page_widget, title in (
            (self.unchecked, UNCHECKED + f" ({len(result.open_items)})"),
            (self.notes, words.NOTES.format(n=self.notes.count())),
        ):
            self.tabs.setTabText(self.tabs.indexOf(page_widget), title(language))
        self._details = [
            b for b in result.sheet.blocks(page) if isinstance(b, Table) and b.on_screen
        ]
        self._show_details()
        self._pages.setCurrentWidget(self.tabs)

    def _fill_table(self) -> None:
        table = self.table
        self.tabs.setEnabled(True)
        table.setRowCount(len(self.checks))
        for row, (check, cells) in enumerate(
            zip(self.checks, verdict_table(self.checks).rows, strict=True)
        ):
            remarks = "".join(
                f"<p>{escape(remark(self._language))}</p>" for remark in check.remarks
            )
            for column, cell in enumerate(cells):
                item = QTableWidgetItem(cell_text(cell, self._language))
                item.setToolTip(remarks or words.CLICK_FOR_WORKING(self._language))
                if is_numeric(cell):
                    item.setTextAlignment(
                        Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                    )
                if column == len(cells) - 1:
                    item.setBackground(QColor(_COLOURS[check.status][0]))
                    item.setForeground(QColor(_COLOURS[check.status][1]))
                table.setItem(row, column, item)
        self._fit_columns()

    def _fit_columns(self) -> None:
        """The names give way first, so that the ratio and the verdict stay in sight."""
        table = self.table
        table.resizeColumnsToContents()
        room = (
            self.width()
            - 24
            - sum(table.columnWidth(column) for column in range(2, table.columnCount()))
        )
        table.setColumnWidth(0, max(min(table.columnWidth(0), 150, 2 * room // 5), 50))
        table.setColumnWidth(1, max(room - table.columnWidth(0), 80))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_columns()

    def _show_details(self) -> None:
        if self.tabs.currentWidget() is self.details:
            bar = self.details.verticalScrollBar()
            position = bar.value()
            self._links = []
            self.details.setHtml(
                "".join(table_markup(table, self._language, self._links) for table in self._details)
            )
            bar.setValue(position)
