"""Compares pile types and diameters, and applies one design with one click."""

from contextlib import suppress
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from engine.inputs.draft import Draft
from engine.inputs.errors import InputError, Problem
from engine.inputs.parsing import parse, parse_draft
from engine.project.comparison.model import COMPARISON, PRICES, Results, Search, UnitPrices
from engine.project.comparison.saved import entry_of, search_of, with_entry
from engine.project.kinds import PILE_CAP, PILE_FOUNDATION, Kind
from gui.dialogs.comparison_results import ResultsView
from gui.state.document import Document
from gui.state.worker import Worker
from gui.widgets import messages
from gui.widgets.binding import Binding
from gui.widgets.editors import as_text, plain_label
from gui.widgets.form import Form
from gui.widgets.table_tabs import TableTabs
from resources.translations import Language, Text
from resources.translations import comparison as words
from resources.translations.window import CLOSE

if TYPE_CHECKING:
    from engine.project.comparison.run import Compared


def _saved_results(project: Draft, index: int) -> Results | Text:
    """Or what to say instead."""
    from engine.project.comparison.brief import Brief  # loads the solver, off the window's thread

    with suppress(InputError):
        results = parse(Results, entry_of(project, index)["results"])
        if results.inputs == Brief(project, index).fingerprint:
            return results
    return words.CHANGED


class _Inputs(QWidget):
    """A form, with its table beside it."""

    def __init__(self, binding: Binding, *below: QWidget) -> None:
        super().__init__()
        self.binding, self.form, self.tables = binding, Form(binding, wide=True), TableTabs(binding)
        scroll, beside, layout = QScrollArea(), QVBoxLayout(), QHBoxLayout(self)
        scroll.setWidget(self.form)
        scroll.setWidgetResizable(True)
        for widget in (self.tables, *below):
            beside.addWidget(widget)
        layout.addWidget(scroll, 2)
        layout.addLayout(beside, 3)

    def parsed(self) -> Search | UnitPrices | InputError:
        try:
            model = parse_draft(self.binding.model, self.binding.document.get(self.binding.root))
        except InputError as error:
            return error
        assert isinstance(model, Search | UnitPrices)
        return model

    def refresh(self) -> tuple[Problem, ...]:
        problems = found.problems if isinstance(found := self.parsed(), InputError) else ()
        self.binding.errors = {problem.path: problem.cause for problem in problems}
        self.form.refresh()
        self.tables.refresh()
        return problems


class ComparisonDialog(QDialog):
    """It edits a copy of the search and the prices. All that it changes is one step to undo."""

    _progressed = Signal(int, int)

    def __init__(self, parent: QWidget, document: Document, language: Language, index: int) -> None:
        super().__init__(parent)
        self._document, self._language, self._index = document, language, index
        name = as_text(document.get((PILE_FOUNDATION.field, index, "name")))
        self.setWindowTitle(f"{COMPARISON(language)} - {name}")
        self.inputs, self.worker = Document(), Worker(self)
        prices = document.get(("unit_prices",)) or {}
        self.inputs.start({"search": search_of(document.draft, index), "prices": prices})
        self._compared: Compared | None = None
        self._shown_for: Draft | None = None
        self._problems: list[Problem] = []
        self._build()
        self.worker.finished.connect(self._finish)
        self.worker.failed.connect(self._fail)
        self._progressed.connect(self._show_progress)
        self.finished.connect(lambda _: self.worker.stop())
        self.inputs.listeners.append(self._edited)
        self._edited()
        if entry_of(project := document.draft, index).get("results"):
            self.worker.submit(lambda: _saved_results(project, index))

    def _build(self) -> None:
        language = self._language
        self.list_piles, self.run, self.stop, self.apply, close = (
            QPushButton(text(language))
            for text in (words.LIST_PILES, words.RUN, words.STOP, words.APPLY, CLOSE)
        )
        self.search = _Inputs(Binding(self.inputs, Search, ("search",), language))
        self.prices = _Inputs(
            Binding(self.inputs, UnitPrices, ("prices",), language), self.list_piles
        )
        self.results, self.pages = ResultsView(language), QTabWidget()
        for page, title in (
            (self.search, words.SEARCH),
            (self.prices, PRICES),
            (self.results, words.RESULTS),
        ):
            self.pages.addTab(page, title(language))
        self.message, self.progress = plain_label(wrap=True), QProgressBar()
        self.progress.setFormat(words.PROGRESS(language))
        buttons, layout = QHBoxLayout(), QVBoxLayout(self)
        buttons.addWidget(self.progress, 100)
        buttons.addStretch(1)
        for button, action in (
            (self.list_piles, self._list_piles),
            (self.run, self._run),
            (self.stop, self._stop),
            (self.apply, self._apply),
            (close, self.reject),
        ):
            button.setAutoDefault(False)
            button.clicked.connect(action)
        for button in (self.run, self.stop, self.apply, close):
            buttons.addWidget(button)
        self.results.chosen.connect(self._enable)
        layout.addWidget(self.pages, 1)
        layout.addWidget(self.message)
        layout.addLayout(buttons)
        self._running = False
        self.resize(1180, 660)

    @property
    def _current(self) -> bool:
        return self._shown_for == self.inputs.draft

    def _project(self) -> Draft:
        project = with_entry(self._document.draft, self._index, search=self.inputs.get(("search",)))
        prices = self.inputs.get(("prices",))
        return project | {"unit_prices": prices} if prices else project

    def _enable(self) -> None:
        self.run.setEnabled(not (self._running or self._problems))
        for widget in (self.stop, self.progress):
            widget.setVisible(self._running)
        for page in (self.search, self.prices):
            page.setEnabled(not self._running)
        self.pages.setTabEnabled(self.pages.indexOf(self.results), self._current)
        ready = self._current and self._compared is not None and not self._running
        self.apply.setEnabled(ready and self.results.number is not None)

    def _say(self, text: Text) -> None:
        self.message.setText(text(self._language))
        self._enable()

    def _edited(self) -> None:
        self._problems = [*self.search.refresh(), *self.prices.refresh()]
        self._say(words.READY if self._shown_for is None or self._current else words.CHANGED)
        if self._problems:
            self.message.setText(self._problems[0].message(self._language, with_key=False))

    def _list_piles(self) -> None:
        if not isinstance(search := self.search.parsed(), Search):
            return
        rows, keys = (
            list(self.inputs.get(("prices", "piles")) or ()),
            ("pile_type", "method", "diameter_mm"),
        )
        for choice in search.piles:
            for diameter in choice.diameters_mm:
                row = dict(
                    zip(keys, (choice.pile_type.value, choice.method.value, diameter), strict=True)
                )
                if not any(all(old.get(key) == row[key] for key in keys) for old in rows):
                    rows.append(row)
        self.inputs.edit(("prices", "piles"), rows)

    def _run(self) -> None:
        project, index = self._project(), self._index

        def job() -> "Compared":
            from engine.project.comparison.run import compare  # loads the solver

            return compare(project, index, self._progressed.emit)

        self._running = True
        self.progress.setRange(0, 0)
        self.worker.submit(job)
        self._say(words.STARTING)

    def _show_progress(self, done: int, total: int) -> None:
        self.progress.setRange(0, total)
        self.progress.setValue(done)

    def _stop(self) -> None:
        self.worker.abandon()
        self._running = False
        self._say(words.STOPPED)

    def _finish(self, found: "Compared | Results | Text") -> None:
        self._running = False
        if isinstance(found, Text) or (isinstance(found, Results) and self.inputs.modified):
            self._say(words.CHANGED)
            return
        self._compared, self._shown_for = (
            None if isinstance(found, Results) else found,
            self.inputs.draft,
        )
        results = found if isinstance(found, Results) else found.results()
        self.results.show_results(results)
        passes = any(outcome.design for outcome in results.outcomes)
        self._say(
            words.SAVED if self._compared is None else words.DONE if passes else words.NONE_PASSES
        )
        self.pages.setCurrentWidget(self.results)

    def _fail(self, error: Exception) -> None:
        self._running = False
        self._say(words.STOPPED)
        if isinstance(error, InputError):
            self.message.setText(error.problems[0].message(self._language, with_key=False))

    def _apply(self) -> None:
        if self._compared and (number := self.results.number):
            self._document.edit((), self._compared.applied(number))
            self.accept()

    def reject(self) -> None:
        """Closing keeps the search, the prices and the table."""
        if self._problems and self.inputs.modified:
            answers = [words.DISCARD, words.GO_BACK]
            if (
                messages.ask(self, self._language, words.FAULTY(self._language), answers)
                is words.GO_BACK
            ):
                return
        elif self._compared and self._current:
            self._document.edit((), self._compared.kept())
        elif self.inputs.modified:
            self._document.edit((), self._project())
        super().reject()


def compare_piles(
    parent: QWidget, document: Document, language: Language, kind: Kind, index: int
) -> None:
    """For the member on show if it is a pile foundation or its cap, and else for the first foundation."""
    names = [member.get("name") for member in document.get((PILE_FOUNDATION.field,)) or ()]
    if not names:
        messages.tell(parent, language, words.NO_FOUNDATION(language))
        return
    if kind is not PILE_FOUNDATION:
        linked = document.get((kind.field, index, "foundation_from")) if kind is PILE_CAP else None
        index = names.index(linked) if linked in names else 0
    messages.run(ComparisonDialog(parent, document, language, index))
