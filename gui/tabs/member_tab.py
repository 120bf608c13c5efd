"""A tab for one kind of member: inputs and drawing on the left, plots and verdicts on the right."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, ClassVar

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QLineEdit,
    QScrollArea,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from engine.inputs.errors import FieldPath, InputError, Problem, refusal
from engine.inputs.model import fields_of
from engine.inputs.spec import Cases
from engine.members.common.member import Member
from engine.project.kinds import Kind
from engine.project.links import laid_over
from engine.project.sizing import SEARCHES
from engine.sheet.check import Check
from engine.sheet.drawing import Drawing
from engine.sheet.page import Page, Topic, page_title
from engine.sheet.result import CaseFigures, Frame, Result
from engine.sheet.verdict import Omission
from gui.dialogs.sizing import SizingDialog
from gui.state import collector, remedies
from gui.state.document import Document
from gui.state.evaluation import Evaluation, as_a_whole, evaluate, inputs_of, with_figures
from gui.state.pages import governing_page, page_of
from gui.state.worker import Worker
from gui.tabs.workings import Workings
from gui.widgets.binding import Binding
from gui.widgets.drawing_view import DrawingView
from gui.widgets.editors import plain_label, small_button, split
from gui.widgets.form import Form
from gui.widgets.member_bar import MemberBar
from gui.widgets.page_list import PageList
from gui.widgets.plot_grid import PlotGrid
from gui.widgets.scrubber import Scrubber
from gui.widgets.table_tabs import TableTabs
from gui.widgets.verdicts import Verdicts
from resources.translations import Language, Text
from resources.translations import window as words

# The verdict is withdrawn at once. Stale plots and tables wait this long, or typing would flicker.
_VEIL_DELAY_MS = 150
# Time for the first plots to be painted before the rest of the calculation competes with them.
_PAINT_MS = 10
# The other pages are drawn in a pause, or as soon as one of them is asked for.
PAUSE_MS = 400


class MemberTab(QWidget):
    """`result` and `member` are those of the input as it stands now, or None.

    After an edit the page on show is plotted first. Then comes the whole member's verdict, and
    last the figures of its other pages.
    """

    result_changed = Signal()
    plotted = Signal()
    judged = Signal(object)
    turned = Signal()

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
        self._concern: Check | Omission | None = None
        self._figures: Sequence[CaseFigures] | None = None
        self._rest: Callable[[], Evaluation] | None = None
        self._rest_timer = QTimer(self, singleShot=True)
        self._rest_timer.timeout.connect(self._run_rest)
        self._submitted: list[Any] | None = None
        self._form_waits = False
        self.worker = Worker(self)
        self.worker.finished.connect(self._show_evaluation)
        self.worker.failed.connect(self._show_failure)
        self.drawing, self.plots = (
            DrawingView(language),
            PlotGrid(language, lambda: document.folder),
        )
        self.verdicts = Verdicts(language)
        self._veil_timer = QTimer(self, singleShot=True, interval=_VEIL_DELAY_MS)
        self._veil_timer.timeout.connect(self._veil)
        self._grey_timer = QTimer(self, singleShot=True, interval=_VEIL_DELAY_MS)
        self._grey_timer.timeout.connect(self._grey_out)
        self.members = MemberBar(document, self.kind, language)
        self.members.chosen.connect(self.turned)
        self.form, self.tables = Form(self.binding, self.form_extras()), TableTabs(self.binding)
        self.scrubber = Scrubber(language)
        self.scrubber.moved.connect(self._show_frame)
        self.pages, self.page_name = PageList(language), plain_label()
        self.pages.chosen.connect(self.turn_to_page)
        self.form.focused.connect(self.input_focused)
        self.tables.focused.connect(self._cell_focused)
        self.verdicts.problem_chosen.connect(self.reveal)
        self.verdicts.unchecked.referred.connect(self._refer_elsewhere)
        self.verdicts.unchecked.chosen.connect(self.mend)
        self.workings = Workings(self, language)
        self.workings.input_wanted.connect(self.mend)
        self.verdicts.result_chosen.connect(self.workings.explain)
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
        forms = QWidget()
        self.form_column = QVBoxLayout(forms)
        self.form_column.setContentsMargins(0, 0, 0, 0)
        self.form_column.addWidget(self.form)
        self._scroll.setWidget(forms)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._scroll.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 55))
        results = QWidget()
        self.case_bar, column = QHBoxLayout(), QVBoxLayout(results)
        self.page_name.setMargin(3)
        self.page_name.setMinimumWidth(1)
        self.page_name.setFont(self.verdicts.banner.font())
        self.case_bar.addWidget(self.page_name, 1)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addLayout(self.case_bar)
        column.addWidget(self.scrubber)
        column.addWidget(self.plots, 1)
        upper = QWidget()
        self.input_column = QVBoxLayout(upper)
        self.input_column.setContentsMargins(0, 0, 0, 0)
        self.input_column.setSpacing(0)
        self.input_column.addWidget(split(across, (self._scroll, 330), (self.drawing, 270)), 1)
        left = split(down, *zip((upper, self.tables), self.input_heights, strict=True))
        right = split(down, *zip((results, self.verdicts), self.result_heights, strict=True))
        empty = plain_label(words.NO_MEMBERS(self.language))
        empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedWidget()
        self._pages.addWidget(empty)
        self._pages.addWidget(split(across, (left, 600), (right, 520)))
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
            self._concern = None
            self.document.end_typing()
            self.plots.clear()
            self.pages.offer([], [])
            self.verdicts.table.show_checks([], with_cases=False)
            self.page_name.clear()
            self.drawing.show_drawing(None)
            self.turn_to_member()
        inputs = inputs_of(project, self.kind, index) if project.get(self.kind.field) else None
        self._pages.setCurrentIndex(int(inputs is not None))
        if inputs is None or inputs != self._submitted:
            self._submitted, self.result, self.member = inputs, None, None
            self.result_changed.emit()
            self._rest_timer.stop()
            self.worker.abandon()
            self.scrubber.withdraw()
            self._figures = self._rest = None
            self.workings.withdraw()
            if inputs is not None:
                self.verdicts.show_calculating()
                for timer in (self._veil_timer, self._grey_timer):
                    if not timer.isActive():
                        timer.start()
                self.worker.submit(partial(evaluate, project, self.kind, index, self._page))
        self.refresh_inputs()

    def turn_to_member(self) -> None:
        """For a tab that keeps something of its own about the member on show."""

    @property
    def busy(self) -> bool:
        return self.worker.busy or self._rest_timer.isActive() or self.verdicts.writer.busy

    @property
    def has_long_job(self) -> bool:
        """Whether stopping the tab would throw away more than a moment's work."""
        return False

    def stop(self) -> None:
        self._rest_timer.stop()
        self.worker.stop()
        self.verdicts.writer.stop()

    def refresh_inputs(self) -> None:
        # What follows from a keystroke elsewhere in the form can wait for the plots.
        self._form_waits = self.document.typing and self._grey_timer.isActive()
        if not self._form_waits:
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
            self.fade_drawing()
            self.verdicts.show_problems(outcome.problems)
            self._concern = self.result = self.member = None
            self.pages.withdraw()
            self.judged.emit(outcome)
            return
        if not evaluation.whole:
            figures = next((f for f in outcome.figures if f.page == self._page), None)
            if figures:
                self._veil_timer.stop()
                self._plot(figures)
            assert evaluation.member is not None
            rest = partial(as_a_whole, evaluation.supplied, evaluation.member, drawn=not figures)
            self._go_on(rest, _PAINT_MS)
            return
        if self.result is None:
            self._take_verdict(evaluation, outcome)
        if not evaluation.drawn:
            self._go_on(partial(with_figures, evaluation), PAUSE_MS * (self._plotted == self._page))
            return
        self._figures = outcome.figures
        pages, before = [figures.page for figures in outcome.figures], self.pages.pages
        if self._page not in pages:  # a case that was renamed keeps its place
            kept = pages[before.index(self._page) :][:1] if self._page in before else []
            self._page = kept[0] if kept else governing_page(outcome.checks, pages)
        self.pages.offer(pages, outcome.checks)
        self.show_page()
        if self._concern:
            self.mend(self._concern)

    def _take_verdict(self, evaluation: Evaluation, result: Result[Any]) -> None:
        self.result = self.workings.result = result
        self.member = evaluation.member
        self.result_changed.emit()
        self._settle({}, result.defaults, evaluation.supplied)
        if not evaluation.drawn:
            self.pages.offer(self.pages.pages, result.checks)
            self.verdicts.show_result(result, self._page, self.pages.pages)
        self.judged.emit(result)

    def _go_on(self, job: Callable[[], Evaluation], after_ms: int) -> None:
        self._rest = job
        self._rest_timer.start(after_ms)

    def _hurry(self) -> None:
        if self._rest_timer.isActive():
            self._rest_timer.start(0)

    def _run_rest(self) -> None:
        if self.result is None:
            collector.collect()
        if job := self._rest:
            self._rest = None
            self.worker.submit(job)

    def _grey_out(self) -> None:
        if self._form_waits:
            self.refresh_inputs()
        if self.result is None:
            self.pages.withdraw()
            self.verdicts.grey_out()

    def _veil(self) -> None:
        self._grey_out()
        self.plots.cover(words.CALCULATING)

    @property
    def figures(self) -> CaseFigures | None:
        return next(
            (figures for figures in self._figures or () if figures.page == self._page), None
        )

    def show_page(self) -> None:
        self.pages.mark(self._page)
        self.page_name.setText("" if self._page is None else page_title(self._page)(self.language))
        if self._figures is not None:
            self._veil_timer.stop()
            self._plot(self.figures)
        if self.result is not None:
            self.verdicts.show_result(self.result, self._page, self.pages.pages)

    def show_drawing(self, drawing: Drawing | None) -> None:
        self.drawing.show_drawing(drawing)

    def fade_drawing(self) -> None:
        self.drawing.fade()

    def turn_to_page(self, page: Page) -> None:
        if page in self.pages.pages and page != self._page:
            self._page = page
            self.show_page()
            if self._figures is None and self.busy:  # the plots are those of the page before
                self._veil()
                self._hurry()

    def _plot(self, figures: CaseFigures | None) -> None:
        self.show_drawing(figures.drawing if figures else None)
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
        self.show_drawing(frame.drawing)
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
        self._grey_timer.stop()
        binding = self.binding
        marks = binding.errors, binding.defaults, binding.supplied
        if self._form_waits or (errors, defaults, supplied) != marks:
            binding.errors, binding.defaults, binding.supplied = errors, defaults, supplied
            self.refresh_inputs()

    def input_focused(self, path: str) -> None:
        """Back from a deformed shape to the drawing with the dimensions."""
        if self.figures:
            self.show_drawing(self.figures.drawing)
        self.drawing.mark(path)

    def _cell_focused(self, path: str) -> None:
        table, row = path.split(".")[:2]
        if isinstance(fields_of(self.kind.model)[table].spec, Cases):
            self.turn_to_page(str(self.binding.get((table, int(row), "name"))))
        self.input_focused(path)

    def _refer_elsewhere(self, key: str, reference: str) -> None:
        path = ("checked_elsewhere",)
        others = [row for row in self.binding.get(path) or () if row.get("key") != key]
        self.binding.edit(path, others + [{"key": key, "reference": reference}] * bool(reference))

    def reveal(self, path: FieldPath) -> None:
        if editor := self.form.editor(path):
            self.focus_editor(editor)
        else:
            self.tables.reveal(path)

    def focus_editor(self, editor: QWidget) -> None:
        editor.setFocus()
        self.form_column.activate()
        QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        self._scroll.ensureWidgetVisible(editor)
        if isinstance(editor, QLineEdit):
            editor.selectAll()

    def mend(self, concern: Check | Omission | Problem) -> None:
        """Goes to the input that mends it, once the member has been calculated."""
        self._concern = None
        if isinstance(concern, Problem):
            self.reveal(concern.path)
            return
        if self._figures is None:
            self._concern = concern
            self._hurry()
            return
        member = laid_over(self.document.get(self.binding.root), dict(self.binding.supplied))
        self.window().activateWindow()
        if isinstance(concern, Check):
            self.reveal(remedies.for_check(self.kind, member, concern))
            self.turn_to_page(page_of(concern) or "")
            self.verdicts.select(concern)
            return
        self.verdicts.tabs.setCurrentWidget(self.verdicts.unchecked)
        self.verdicts.unchecked.go_to_reference(concern.key)
        if path := remedies.for_omission(self.kind, member, concern):
            self.reveal(path)

    def _first_editor(self) -> QWidget | None:
        editors = self._scroll.findChildren(QWidget)
        takes_keys = (e for e in editors if e.focusPolicy() & Qt.FocusPolicy.TabFocus)
        return next((e for e in takes_keys if e.isVisible() and e.isEnabled()), None)

    def focus_next_pane(self) -> None:
        panes = [self._scroll, self.tables, self.pages, self.verdicts]
        focused = self.window().focusWidget()
        now = next(
            (i for i, pane in enumerate(panes) if pane is focused or pane.isAncestorOf(focused)), -1
        )
        first = (
            self._first_editor(),
            self.tables.current_table,
            self.pages,
            self.verdicts.main_list,
        )
        if target := first[(now + 1) % len(panes)]:
            target.setFocus()

    def find_smallest(self) -> None:
        draft = self.document.get(self.binding.root)
        if draft is None or self.kind not in SEARCHES:
            return
        dialog = SizingDialog(
            self, self.language, self.kind, laid_over(draft, dict(self.binding.supplied))
        )
        if dialog.confirmed() and dialog.proposal:
            self.document.edit(self.binding.root, laid_over(draft, dialog.proposal.changes))
