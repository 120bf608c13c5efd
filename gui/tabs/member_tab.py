"""A tab for one kind of member: inputs and drawing on the left, plots and verdicts on the right."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, ClassVar

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QScrollArea,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from engine.inputs.draft import Draft
from engine.inputs.errors import FieldPath, InputError, refusal
from engine.inputs.model import fields_of
from engine.inputs.spec import Cases
from engine.members.common.member import Member
from engine.project.kinds import Kind
from engine.project.links import laid_over
from engine.project.sizing import SEARCHES
from engine.sheet.check import Check
from engine.sheet.expression import Quantity
from engine.sheet.page import Page, Topic, page_title
from engine.sheet.result import CaseFigures, Frame, Result
from gui.dialogs.sizing import SizingDialog
from gui.state.document import Document
from gui.state.evaluation import Evaluation, evaluate, inputs_of
from gui.state.worker import Worker
from gui.widgets.binding import Binding
from gui.widgets.drawing_view import DrawingView
from gui.widgets.editors import Chooser, plain_label, small_button
from gui.widgets.form import Form
from gui.widgets.member_bar import MemberBar
from gui.widgets.plot_grid import PlotGrid
from gui.widgets.scrubber import Scrubber
from gui.widgets.table_tabs import TableTabs
from gui.widgets.verdicts import Verdicts
from resources.translations import Language, Text
from resources.translations import window as words

if TYPE_CHECKING:
    from gui.dialogs.pdf_view import WorkingWindow

# The verdict is withdrawn at once. The plots are veiled after this long, or typing would flicker.
_VEIL_DELAY_MS = 150
# Time for the first plots to be painted before the rest of the calculation competes with them.
_PAINT_MS = 30


def _split(orientation: Qt.Orientation, *parts: tuple[QWidget, int]) -> QSplitter:
    splitter = QSplitter(orientation)
    splitter.setChildrenCollapsible(False)
    for index, (widget, size) in enumerate(parts):
        splitter.addWidget(widget)
        splitter.setStretchFactor(index, size)
    splitter.setSizes([4 * size for _, size in parts])
    return splitter


class MemberTab(QWidget):
    """`result` and `member` are those of the input as it stands now, or None.

    After an edit the page on show is calculated and plotted first, and then the whole member.
    """

    result_changed = Signal()
    plotted = Signal()

    kind: ClassVar[Kind]
    # Heights of the upper and lower halves, on the input side and on the result side.
    input_heights: ClassVar[tuple[int, int]] = (520, 170)
    result_heights: ClassVar[tuple[int, int]] = (430, 260)

    def __init__(self, document: Document, language: Language) -> None:
        super().__init__()
        self.document, self.language = document, language
        self.binding = Binding(document, self.kind.model, (self.kind.field, 0), language)
        self.result: Result[Any] | None = None
        self.member: Member | None = None
        self._page: Page | None = None
        self._listed: list[Page] = []
        self._project: Draft = {}
        self._rest_timer = QTimer(self, singleShot=True, interval=_PAINT_MS)
        self._rest_timer.timeout.connect(lambda: self._submit(None))
        self._submitted: list[Any] | None = None
        self.worker = Worker(self)
        self.worker.finished.connect(self._show_evaluation)
        self.worker.failed.connect(self._show_failure)
        self.drawing, self.plots = (
            DrawingView(language),
            PlotGrid(language, lambda: document.folder),
        )
        self.verdicts = Verdicts(language)
        self._veil_timer = QTimer(self, singleShot=True, interval=_VEIL_DELAY_MS)
        self._veil_timer.timeout.connect(lambda: self.plots.cover(words.CALCULATING))
        self.members = MemberBar(document, self.kind, language)
        self.members.chosen.connect(self.refresh)
        self.form, self.tables = Form(self.binding, self.form_extras()), TableTabs(self.binding)
        self.scrubber = Scrubber(language)
        self.scrubber.moved.connect(self._show_frame)
        self.cases = Chooser()
        self.cases.activated.connect(self.show_page)
        self.form.focused.connect(self._mark)
        self.tables.focused.connect(self._cell_focused)
        self.verdicts.problem_chosen.connect(self.reveal)
        self.verdicts.result_chosen.connect(self.show_working)
        self.verdicts.unchecked.referred.connect(self._refer_elsewhere)
        self.working: WorkingWindow | None = None
        self._plotted: Page | None = None
        self._subject: tuple[int, int] | None = None
        self.smallest_button = small_button(words.FIND_SMALLEST_BUTTON(language))
        self.smallest_button.clicked.connect(self.find_smallest)
        if self.kind in SEARCHES:
            self.members.add_tools(self.smallest_button)
        self._lay_out()

    def form_extras(self) -> Mapping[str, tuple[Text, QWidget]]:
        return {}

    def _lay_out(self) -> None:
        across, down = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setWidget(self.form)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._scroll.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 57))
        results = QWidget()
        self.case_bar, column = QHBoxLayout(), QVBoxLayout(results)
        self.case_bar.addWidget(plain_label(words.LOAD_CASE(self.language)))
        self.case_bar.addWidget(self.cases, 1)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addLayout(self.case_bar)
        column.addWidget(self.scrubber)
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
        project, index = self.document.draft, self.members.index
        if self._subject != (self.document.openings, index):
            # Nothing of another member or project stays, not even as a ghost or behind the veil.
            self._subject, self._submitted, self._page = (self.document.openings, index), None, None
            self.binding.root, self.binding.supplied = (self.kind.field, index), {}
            self.plots.clear()
            self.drawing.show_drawing(None)
        inputs = inputs_of(project, self.kind, index) if project.get(self.kind.field) else None
        self._pages.setCurrentIndex(int(inputs is not None))
        if inputs is None or inputs != self._submitted:
            self._submitted, self.result, self.member = inputs, None, None
            self.result_changed.emit()
            self._project = project
            self._rest_timer.stop()
            self.worker.abandon()
            self.scrubber.withdraw()
            if self.working:
                self.working.hide()
            if inputs is not None:
                self.verdicts.show_calculating()
                if not self._veil_timer.isActive():
                    self._veil_timer.start()
                self._submit(self._page)
        self.refresh_inputs()

    def _submit(self, page: Page | None) -> None:
        self.worker.submit(partial(evaluate, self._project, self.kind, self.members.index, page))

    @property
    def busy(self) -> bool:
        return self.worker.busy or self._rest_timer.isActive()

    @property
    def has_long_job(self) -> bool:
        """Whether stopping the tab would throw away more than a moment's work."""
        return False

    def stop(self) -> None:
        self._rest_timer.stop()
        self.worker.stop()

    def refresh_inputs(self) -> None:
        self.form.refresh()
        self.tables.refresh()

    def _show_evaluation(self, evaluation: Evaluation) -> None:
        outcome = evaluation.outcome
        if isinstance(outcome, InputError):
            self._settle(
                {problem.path: problem.cause for problem in outcome.problems},
                {},
                evaluation.supplied,
            )
            self.plots.cover(words.FIX_INPUT)
            self.drawing.fade()
            self.verdicts.show_problems(outcome.problems)
            return
        if not evaluation.whole:
            self._veil_timer.stop()
            self._plot(
                next((figures for figures in outcome.figures if figures.page == self._page), None)
            )
            self._rest_timer.start()
            return
        self.result, self.member = outcome, evaluation.member
        self.result_changed.emit()
        self._settle({}, outcome.defaults, evaluation.supplied)
        pages, index = [figures.page for figures in outcome.figures], self.cases.currentIndex()
        shown = self._listed[index] if 0 <= index < len(self._listed) else None
        index = pages.index(shown) if shown in pages else min(max(index, 0), len(pages) - 1)
        self._listed = pages
        self.cases.list_names([page_title(page)(self.language) for page in pages], index)
        self.show_page()

    @property
    def figures(self) -> CaseFigures | None:
        return (
            self.result.figures[self.cases.currentIndex()]
            if self.result and self.result.figures
            else None
        )

    def show_page(self) -> None:
        if self.result is not None:
            self._page = self.figures.page if self.figures else None
            self._plot(self.figures)
            self.verdicts.show_result(self.result, self._page)

    def turn_to_page(self, page: Page) -> None:
        if page in self._listed and self._listed.index(page) != self.cases.currentIndex():
            self.cases.setCurrentIndex(self._listed.index(page))
            self.show_page()

    def _plot(self, figures: CaseFigures | None) -> None:
        self.drawing.show_drawing(figures.drawing if figures else None)
        self.scrubber.offer(figures.frames if figures else None)
        if figures and figures.charts:
            self.plots.show_charts(figures.charts, edited=figures.page == self._plotted)
            self._plotted = figures.page
        else:
            self.plots.clear()
            self.plots.cover(
                words.PRESS_RUN
                if figures and figures.page is Topic.RELIABILITY
                else words.NO_RESULT
            )
        self.plotted.emit()

    def _show_frame(self, frame: Frame) -> None:
        self.drawing.show_drawing(frame.drawing)
        self.plots.show_charts(frame.charts)

    def _show_failure(self, error: Exception) -> None:
        self._show_evaluation(Evaluation({}, refusal(words.UNEXPECTED.format(error=repr(error)))))

    def _settle(
        self,
        errors: Mapping[FieldPath, Text],
        defaults: Mapping[str, float],
        supplied: Mapping[FieldPath, Any],
    ) -> None:
        self._veil_timer.stop()
        binding = self.binding
        if (errors, defaults, supplied) != (binding.errors, binding.defaults, binding.supplied):
            binding.errors, binding.defaults, binding.supplied = errors, defaults, supplied
            self.refresh_inputs()

    def _mark(self, path: str) -> None:
        """Back from a deformed shape to the drawing with the dimensions."""
        if self.figures:
            self.drawing.show_drawing(self.figures.drawing)
        self.drawing.mark(path)

    def _cell_focused(self, path: str) -> None:
        table, row = path.split(".")[:2]
        if isinstance(fields_of(self.kind.model)[table].spec, Cases):
            self.turn_to_page(str(self.binding.get((table, int(row), "name"))))
        self._mark(path)

    def _refer_elsewhere(self, key: str, reference: str) -> None:
        path = ("checked_elsewhere",)
        others = [row for row in self.binding.get(path) or () if row.get("key") != key]
        self.binding.edit(path, others + [{"key": key, "reference": reference}] * bool(reference))

    def reveal(self, path: FieldPath) -> None:
        if editor := self.form.editor(path):
            self._scroll.ensureWidgetVisible(editor)
            editor.setFocus()
        else:
            self.tables.reveal(path)

    def focus_next_pane(self) -> None:
        panes = [self.form, self.tables, self.cases, self.verdicts]
        focused = self.window().focusWidget()
        now = next(
            (i for i, pane in enumerate(panes) if pane is focused or pane.isAncestorOf(focused)), -1
        )
        first = (
            self.form.editor(("name",)),
            self.tables.current_table,
            self.cases,
            self.verdicts.main_list,
        )
        if target := first[(now + 1) % len(panes)]:
            target.setFocus()

    def show_working(self, subject: Check | Quantity) -> None:
        from engine.report.excerpt import (
            excerpt_pdf,
            working_of,
        )  # these load reportlab and Qt's PDF
        from gui.dialogs.pdf_view import WorkingWindow

        if self.result is not None:
            self.working = self.working or WorkingWindow(self, self.language)
            self.working.view.load(
                excerpt_pdf(working_of(self.result.sheet, subject), self.language)
            )
            self.working.show()

    def find_smallest(self) -> None:
        draft = self.document.get(self.binding.root)
        if draft is None or self.kind not in SEARCHES:
            return
        dialog = SizingDialog(
            self, self.language, self.kind, laid_over(draft, dict(self.binding.supplied))
        )
        if dialog.confirmed() and dialog.proposal:
            self.document.edit(self.binding.root, laid_over(draft, dialog.proposal.changes))
