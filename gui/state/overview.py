"""Keeps the standing of every member current, while the window has nothing better to do."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from engine.inputs.errors import InputError, Problem
from engine.project.kinds import KINDS, Kind
from engine.sheet.check import Check, Status, governing
from engine.sheet.result import Result
from engine.sheet.subject import by_key
from engine.sheet.verdict import Omission
from gui.state.document import Document
from gui.state.evaluation import inputs_of, judge
from gui.state.worker import Worker
from resources.translations import window as words

Place = tuple[Kind, int]
# A pause in the typing, so that the member being edited has the processor to itself.
_IDLE_MS = 400
# What an edit has made stale shows with its verdict, or after this long.
_STALE_MS = 150


@dataclass(frozen=True)
class Standing:
    """`status` is None for refused input. `failed` has the governing case of each check that fails."""

    status: Status | None
    highest: Check | None = None
    failed: tuple[Check, ...] = ()
    unchecked: tuple[Omission, ...] = ()
    problems: tuple[Problem, ...] = ()

    @classmethod
    def of(cls, outcome: Result[Any] | InputError) -> "Standing":
        if isinstance(outcome, InputError):
            return cls(None, problems=outcome.problems)
        failed = by_key(check for check in outcome.checks if not check.status.passes)
        return cls(
            outcome.status,
            outcome.highest,
            tuple(map(governing, failed)),
            tuple(outcome.open_items),
        )


class Overview(QObject):
    """A member whose inputs have changed has no standing until it has been judged again.

    `occupied` says whether the member on show is being calculated, which goes first.
    """

    changed = Signal()

    def __init__(self, parent: QObject, document: Document, occupied: Callable[[], bool]) -> None:
        super().__init__(parent)
        self._document, self._occupied = document, occupied
        self._inputs: dict[Place, list[Any]] = {}
        self._judged: dict[Place, tuple[list[Any], Standing]] = {}
        self._running: Place | None = None
        self._worker = Worker(self)
        self._worker.finished.connect(self._keep)
        self._worker.failed.connect(self._fail)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._take_next)
        self._stale_timer = QTimer(self, singleShot=True, interval=_STALE_MS)
        self._stale_timer.timeout.connect(self.changed)

    def standing(self, place: Place) -> Standing | None:
        inputs, standing = self._judged.get(place, (None, None))
        return standing if inputs == self._inputs.get(place) else None

    @property
    def waiting(self) -> list[Place]:
        return [place for place in self._inputs if self.standing(place) is None]

    def refresh(self) -> None:
        project = self._document.draft
        inputs = {
            (kind, index): inputs_of(project, kind, index)
            for kind in KINDS
            for index in range(len(project.get(kind.field) or ()))
        }
        if inputs != self._inputs:
            relisted = inputs.keys() != self._inputs.keys()
            self._inputs, self._running = inputs, None
            self._judged = {place: kept for place, kept in self._judged.items() if place in inputs}
            self._worker.abandon()
            if relisted:
                self.changed.emit()
            elif not self._stale_timer.isActive():
                self._stale_timer.start()
        if not self._worker.busy:
            self._timer.start(_IDLE_MS)

    def take(self, place: Place, outcome: Result[Any] | InputError) -> None:
        """What was found for the member as it stands now."""
        if place in self._inputs:
            self._judged[place] = self._inputs[place], Standing.of(outcome)
            self._stale_timer.stop()
            self.changed.emit()

    def _take_next(self) -> None:
        if self._occupied():
            self._timer.start(_IDLE_MS // 4)
        elif waiting := self.waiting:
            self._running = waiting[0]
            self._worker.submit(partial(judge, self._document.draft, *waiting[0]))

    def _keep(self, outcome: Result[Any] | InputError) -> None:
        place, self._running = self._running, None
        if place is not None:
            self.take(place, outcome)
            self._timer.start(0)

    def _fail(self, error: Exception) -> None:
        self._keep(InputError([Problem((), words.UNEXPECTED.format(error=repr(error)))]))

    def stop(self) -> None:
        self._timer.stop()
        self._stale_timer.stop()
        self._worker.stop()
