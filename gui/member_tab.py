"""A tab for one kind of member: inputs and drawing on the left, plots and verdicts on the right."""

from collections.abc import Mapping
from typing import Any, ClassVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QScrollArea,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from engine.files.project_file import Draft
from engine.inputs.errors import FieldPath, InputError, refusal
from engine.inputs.parsing import applicable, parse
from engine.kinds import Kind, calculate
from engine.sheet.result import Result
from gui.document import Document
from gui.widgets.binding import Binding
from gui.widgets.drawing_view import DrawingView
from gui.widgets.editors import Chooser, plain_label
from gui.widgets.form import Form
from gui.widgets.member_bar import MemberBar
from gui.widgets.plot_grid import PlotGrid
from gui.widgets.table_tabs import TableTabs
from gui.widgets.verdicts import Verdicts
from gui.worker import Worker
from resources.translations import Language, Text
from resources.translations import window as words

# The verdict is withdrawn at once. The plots are veiled after this long, or typing would flicker.
_VEIL_DELAY_MS = 150


def _split(orientation: Qt.Orientation, *parts: tuple[QWidget, int]) -> QSplitter:
    splitter = QSplitter(orientation)
    splitter.setChildrenCollapsible(False)
    for index, (widget, size) in enumerate(parts):
        splitter.addWidget(widget)
        splitter.setStretchFactor(index, size)
    splitter.setSizes([4 * size for _, size in parts])
    return splitter


class MemberTab(QWidget):
    """`result` is that of the input as it stands now, or None."""

    kind: ClassVar[Kind]
    # Heights of the upper and lower halves, on the input side and on the result side.
    input_heights: ClassVar[tuple[int, int]] = (520, 170)
    result_heights: ClassVar[tuple[int, int]] = (430, 260)

    def __init__(self, document: Document, language: Language) -> None:
        super().__init__()
        self.document, self.language = document, language
        self.binding = Binding(document, self.kind.model, (self.kind.field, 0), language)
        self.result: Result[Any] | None = None
        self._submitted: Draft | None = None
        self.worker = Worker(self)
        self.worker.finished.connect(self._show_result)
        self.worker.failed.connect(self._show_failure)
        self.drawing, self.plots = DrawingView(language), PlotGrid(language)
        self.verdicts = Verdicts(language)
        self._veil_timer = QTimer(self, singleShot=True, interval=_VEIL_DELAY_MS)
        self._veil_timer.timeout.connect(lambda: self.plots.cover(words.CALCULATING))
        self.members = MemberBar(document, self.kind, language)
        self.members.chosen.connect(self.refresh)
        self.form, self.tables = Form(self.binding, self.form_extras()), TableTabs(self.binding)
        self.cases = Chooser()
        self.cases.activated.connect(self._show_case)
        self.form.focused.connect(self.drawing.mark)
        self.tables.focused.connect(self._cell_focused)
        self.verdicts.problem_chosen.connect(self.reveal)
        self._lay_out()

    def form_extras(self) -> Mapping[str, tuple[Text, QWidget]]:
        return {}

    def _lay_out(self) -> None:
        across, down = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setWidget(self.form)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._scroll.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 58))
        results = QWidget()
        self.case_bar, column = QHBoxLayout(), QVBoxLayout(results)
        self.case_bar.addWidget(plain_label(words.LOAD_CASE(self.language)))
        self.case_bar.addWidget(self.cases, 1)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addLayout(self.case_bar)
        column.addWidget(self.plots, 1)
        upper = _split(across, (self._scroll, 360), (self.drawing, 350))
        left = _split(down, *zip((upper, self.tables), self.input_heights, strict=True))
        right = _split(down, *zip((results, self.verdicts), self.result_heights, strict=True))
        empty = plain_label(words.NO_MEMBERS(self.language))
        empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedWidget()
        self._pages.addWidget(empty)
        self._pages.addWidget(_split(across, (left, 700), (right, 650)))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 2)
        layout.setSpacing(4)
        layout.addWidget(self.members)
        layout.addWidget(self._pages, 1)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        self.members.refresh()
        self.binding.root = (self.kind.field, self.members.index)
        draft = self.document.get(self.binding.root)
        self._pages.setCurrentIndex(int(draft is not None))
        if draft != self._submitted:
            self._submitted, self.result = draft, None
            self.worker.abandon()
            if draft is not None:
                self._calculate(draft)
        self.refresh_inputs()

    def refresh_inputs(self) -> None:
        self.form.refresh()
        self.tables.refresh()

    def _calculate(self, draft: Draft) -> None:
        self.verdicts.show_calculating()
        if not self._veil_timer.isActive():
            self._veil_timer.start()
        model = self.kind.model
        self.worker.submit(lambda: calculate(parse(model, applicable(model, draft))))

    def _show_result(self, result: Result[Any]) -> None:
        self.result = result
        self._settle({}, result.defaults)
        names = [figures.name for figures in result.figures]
        self.cases.list_names(names, min(max(self.cases.currentIndex(), 0), len(names) - 1))
        self._show_case()

    def _show_case(self) -> None:
        if self.result is None:
            return
        figures = self.result.figures[self.cases.currentIndex()] if self.result.figures else None
        self.drawing.show_drawing(figures.drawing if figures else None)
        if figures:
            self.plots.show_charts(figures.charts)
        else:
            self.plots.cover(words.NO_RESULT)
        self.verdicts.show_result(self.result, figures.name if figures else None)

    def _show_failure(self, error: Exception) -> None:
        refused = (
            error
            if isinstance(error, InputError)
            else refusal(words.UNEXPECTED.format(error=repr(error)))
        )
        self._settle({problem.path: problem.cause for problem in refused.problems}, {})
        self.plots.cover(words.FIX_INPUT)
        self.drawing.fade()
        self.verdicts.show_problems(refused.problems)

    def _settle(self, errors: Mapping[FieldPath, Text], defaults: Mapping[str, float]) -> None:
        self._veil_timer.stop()
        if (errors, defaults) != (self.binding.errors, self.binding.defaults):
            self.binding.errors, self.binding.defaults = errors, defaults
            self.refresh_inputs()

    def _cell_focused(self, path: str) -> None:
        self.drawing.mark(path)
        table, row = path.split(".")[:2]
        if table == "load_cases" and self.cases.currentIndex() != int(row) < self.cases.count():
            self.cases.setCurrentIndex(int(row))
            self._show_case()

    def reveal(self, path: FieldPath) -> None:
        if editor := self.form.editor(path):
            self._scroll.ensureWidgetVisible(editor)
            editor.setFocus()
        else:
            self.tables.reveal(path)
