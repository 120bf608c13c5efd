"""Starts and cancels a Monte Carlo run, and shows how far it has come."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QWidget

from engine.inputs.errors import InputError
from engine.members.pile_foundation.model.dynamics import Progress
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.project.kinds import PILE_FOUNDATION
from gui.state.document import Document
from gui.state.worker import Worker
from gui.widgets import messages
from gui.widgets.editors import small_button
from resources.translations import Language
from resources.translations import window as words


class MonteCarloBar(QWidget):
    """`advanced` carries the Progress of the run on the member that is `running`."""

    advanced = Signal(object)
    ended = Signal()
    _reported = Signal(object, object)

    def __init__(self, document: Document, language: Language) -> None:
        super().__init__()
        self._document, self._language = document, language
        self._offered: PileFoundation | None = None
        self.running: PileFoundation | None = None
        self.worker = Worker(self)
        self.worker.finished.connect(self._keep)
        self.worker.failed.connect(self._fail)
        self._reported.connect(self._show)
        self._began: tuple[int, list[object]] = (0, [])
        document.listeners.append(self._cancel_if_closed)
        self.button, self.progress = small_button(), QProgressBar()
        self.progress.setFixedWidth(110)
        self.progress.setFormat("%v / %m")
        self.button.clicked.connect(self._toggle)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.progress)
        layout.addWidget(self.button)
        self._refresh()

    def offer(self, foundation: PileFoundation | None) -> None:
        """The member that the button would run, if it has a run to make."""
        self._offered = foundation
        self._refresh()

    def _refresh(self) -> None:
        self.button.setText(
            (words.CANCEL_RUN if self.running else words.RUN_MONTE_CARLO)(self._language)
        )
        self.button.setEnabled(bool(self.running or self._offered))
        self.progress.setVisible(self.running is not None)

    def _toggle(self) -> None:
        if self.running:
            self.worker.abandon()
            self._end()
        elif foundation := self._offered:
            from engine.members.pile_foundation.dynamics.monte_carlo import (
                run_monte_carlo,  # loaded by now, with the solver
            )

            self.running, self._began = foundation, (self._document.openings, self._names())
            self.progress.setRange(0, 0)
            self.worker.submit(
                partial(run_monte_carlo, foundation, partial(self._reported.emit, foundation))
            )
            self._refresh()

    def _show(self, foundation: PileFoundation, progress: Progress) -> None:
        if foundation is self.running:
            self.progress.setRange(0, progress.total)
            self.progress.setValue(progress.done)
            self.advanced.emit(progress)

    def _names(self) -> list[object]:
        return [member.get("name") for member in self._document.get((PILE_FOUNDATION.field,)) or ()]

    def _cancel_if_closed(self) -> None:
        if self.running and self._document.openings != self._began[0]:
            self.worker.abandon()
            self._end()

    def stop(self) -> None:
        self.worker.stop()
        self.running = None

    def _keep(self, foundation: PileFoundation) -> None:
        """If the member was edited meanwhile, the results are kept all the same, and show as stale."""
        names, before = self._names(), self._began[1]
        # A member that was renamed meanwhile is the one whose name is new.
        new = [name for name in names if name not in before]
        name = (
            foundation.name
            if foundation.name in names
            else new[0]
            if len(new) == 1 and len(names) == len(before)
            else None
        )
        if name is not None:
            runs = [run.model_dump(mode="json") for run in foundation.saved_runs]
            self._document.edit((PILE_FOUNDATION.field, names.index(name), "saved_runs"), runs)
        self._end()

    def _fail(self, error: Exception) -> None:
        self._end()
        if isinstance(error, InputError):
            messages.tell(self, self._language, error.message(self._language))

    def _end(self) -> None:
        self.running = None
        self._refresh()
        self.ended.emit()
