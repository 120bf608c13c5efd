"""The verdicts of a member with their ratios, its values and its notes; or what to mend."""

from collections.abc import Sequence
from functools import partial
from html import escape
from typing import Any

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QListWidget,
    QStackedWidget,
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
)
from engine.sheet.check import Check, Status, worst
from engine.sheet.expression import Quantity
from engine.sheet.page import Page
from engine.sheet.record import Cell, Table
from engine.sheet.result import Result
from gui.state.pages import checks_on
from gui.state.worker import Worker
from gui.widgets.check_table import CheckTable, worst_first
from gui.widgets.colours import NEUTRAL, STATUS, WRONG, themed
from gui.widgets.editors import plain_label
from gui.widgets.unchecked import UncheckedList
from resources.translations import Language, Text
from resources.translations import window as words
from resources.translations.navigation import ALL_PAGES, WORST_FIRST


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


def _on_screen(result: Result[Any], page: Page | None) -> list[Table]:
    return [b for b in result.sheet.blocks(page) if isinstance(b, Table) and b.on_screen]


class Verdicts(QWidget):
    problem_chosen = Signal(object)
    result_chosen = Signal(object)

    def __init__(self, language: Language) -> None:
        super().__init__()
        self._language = language
        self._result: Result[Any] | None = None
        self._page: Page | None = None
        self._listed: Sequence[Page] = ()
        self._colours = NEUTRAL
        self._problems: Sequence[Problem] = ()
        self.writer = Worker(self)
        self.writer.finished.connect(self._show_details)
        self.banner = plain_label()
        self.banner.setMinimumWidth(1)
        self.banner.setMargin(5)
        self.banner.setAutoFillBackground(True)
        self.banner.setFixedHeight(self.fontMetrics().height() + 12)
        bold = self.banner.font()
        bold.setBold(True)
        self.banner.setFont(bold)
        self.table, self.details, self.notes = CheckTable(language), QTextBrowser(), QListWidget()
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
        self.writer.failed.connect(lambda error: self.details.setPlainText(str(error)))
        self.details.anchorClicked.connect(
            lambda url: self.result_chosen.emit(self._links[int(url.fragment())])
        )
        for chosen in (self.table.clicked, self.table.activated):
            chosen.connect(lambda index: self.result_chosen.emit(self.table.checks[index.row()]))
        self.tabs = QTabWidget()
        self.tabs.addTab(self.table, VERDICTS(language))
        self.tabs.addTab(self.details, words.DETAILS(language))
        self.tabs.addTab(self.notes, words.NOTES.format(n=0)(language))
        self.unchecked = UncheckedList(language)
        self.tabs.insertTab(1, self.unchecked, UNCHECKED(language))
        self.tabs.currentChanged.connect(self._fill_tab)
        self.all_pages, self.worst_first = (
            QCheckBox(text(language)) for text in (ALL_PAGES, WORST_FIRST)
        )
        self._options = QWidget()
        options = QHBoxLayout(self._options)
        options.setContentsMargins(0, 0, 2, 2)
        for box in (self.all_pages, self.worst_first):
            box.toggled.connect(self._fill_table)
            options.addWidget(box)
        self.tabs.setCornerWidget(self._options)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.tabs)
        self._pages.addWidget(self.problems)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.banner)
        layout.addWidget(self._pages, 1)

    @property
    def main_list(self) -> QWidget:
        return (
            self.problems
            if self._pages.currentWidget() is self.problems
            else self.tabs.currentWidget()
        )

    def _announce(self, text: Text, colours: tuple[str, str]) -> None:
        self.banner.setText(text(self._language))
        self.banner.setToolTip(f"<p>{escape(self.banner.text())}</p>")
        self._colours = colours
        self._colour_banner()

    def _colour_banner(self) -> None:
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.Window, themed(self._colours[0]))
        palette.setColor(QPalette.ColorRole.WindowText, themed(self._colours[1]))
        self.banner.setPalette(palette)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._colour_banner()

    def show_calculating(self) -> None:
        self._announce(words.CALCULATING, NEUTRAL)
        self._result = None
        self.writer.abandon()

    def grey_out(self) -> None:
        self.tabs.setEnabled(self.tabs.isAncestorOf(self.window().focusWidget()))

    def show_problems(self, problems: Sequence[Problem]) -> None:
        self._result, self._problems = None, problems
        self._announce(words.FIX_INPUT, WRONG)
        self.table.show_checks([], with_cases=False)
        self.problems.clear()
        self.problems.addItems([p.message(self._language, with_key=False) for p in problems])
        self._pages.setCurrentWidget(self.problems)

    def show_result(self, result: Result[Any], page: Page | None, pages: Sequence[Page]) -> None:
        self._listed = pages
        self._result, self._page, language = result, page, self._language
        made = worst(check.status for check in result.checks if check.status is not Status.NOT_RUN)
        headline = words.OVERALL.format(status=made.label.aside(unchecked_count(result.unchecked)))
        if any(check.status is Status.NOT_RUN for check in result.checks):
            headline += words.RUN_AWAITED
        if highest := result.highest:
            headline += words.HIGHEST_RATIO.format(ratio=highest.printed_ratio, check=highest.title)
        self._announce(headline, STATUS[result.status])
        self.tabs.setEnabled(True)
        self._fill_table()
        self.notes.clear()
        self.notes.addItems([note(language) for note in result.gathered_notes])
        self.unchecked.show_items(result.unchecked)
        for page_widget, title in (
            (self.unchecked, UNCHECKED + f" ({len(result.open_items)})"),
            (self.notes, words.NOTES.format(n=self.notes.count())),
        ):
            self.tabs.setTabText(self.tabs.indexOf(page_widget), title(language))
        self._fill_tab()
        self._pages.setCurrentWidget(self.tabs)

    def _fill_table(self) -> None:
        if self._result is not None:
            every = self.all_pages.isChecked()
            checks = (
                self._result.checks
                if every
                else checks_on(self._result.checks, self._page, self._listed)
            )
            self.table.show_checks(
                worst_first(checks) if self.worst_first.isChecked() else checks,
                with_cases=any(check.case not in (None, self._page) for check in checks),
            )

    def select(self, check: Check) -> None:
        self.tabs.setCurrentWidget(self.table)
        for row, each in enumerate(self.table.checks):
            if (each.key, each.case) == (check.key, check.case):
                self.table.selectRow(row)
                self.table.scrollTo(self.table.rows.index(row, 1))
                return

    def _fill_tab(self) -> None:
        """The values are tables of the sheet, which is written only when they are looked at."""
        self._options.setEnabled(self.tabs.currentWidget() is self.table)
        if self.tabs.currentWidget() is self.details and self._result is not None:
            self.details.setEnabled(False)
            self.writer.submit(partial(_on_screen, self._result, self._page))

    def _show_details(self, tables: list[Table]) -> None:
        bar = self.details.verticalScrollBar()
        position = bar.value()
        self._links = []
        self.details.setHtml("".join(table_markup(t, self._language, self._links) for t in tables))
        self.details.setEnabled(True)
        bar.setValue(position)
