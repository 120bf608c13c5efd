"""Runs jobs off the UI thread, and hands back only the newest one's outcome."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from queue import SimpleQueue
from threading import Event, Thread

from PySide6.QtCore import QObject, Qt, Signal

from engine.base.interruption import interruptible
from engine.inputs.errors import InputError

# A job stops at its next checkpoint, but the solver's first compile has none for seconds.
_PATIENCE_S = 0.3


@dataclass
class _Job:
    run: Callable[[], object]
    stop: Event = field(default_factory=Event)
    value: object = None
    error: BaseException | None = None


def _serve(jobs: "SimpleQueue[_Job | None]", report: Callable[[_Job], None]) -> None:
    while job := jobs.get():
        if job.stop.is_set():
            continue
        try:
            with interruptible(job.stop):
                job.value = job.run()
        except BaseException as error:  # raised again on the UI thread
            job.error = error
        if not job.stop.is_set():
            with suppress(RuntimeError):  # the window has gone
                report(job)


class Worker(QObject):
    """`finished` carries the job's return value, and `failed` what it raised."""

    finished = Signal(object)
    failed = Signal(object)
    _ended = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._jobs: SimpleQueue[_Job | None] = SimpleQueue()
        self._thread: Thread | None = None
        self._newest: _Job | None = None
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return self._newest is not None

    def submit(self, job: Callable[[], object]) -> None:
        self.abandon()
        if self._thread is None:
            self._jobs = SimpleQueue()
            self._thread = Thread(target=_serve, args=(self._jobs, self._ended.emit), daemon=True)
            self._thread.start()
        self._newest = _Job(job)
        self._jobs.put(self._newest)

    def abandon(self) -> None:
        newest, self._newest = self._newest, None
        if newest is not None:
            newest.stop.set()

    def stop(self) -> None:
        self.abandon()
        thread, self._thread = self._thread, None
        if thread is not None:
            self._jobs.put(None)
            thread.join(_PATIENCE_S)

    def _deliver(self, job: _Job) -> None:
        if job is not self._newest:
            return
        self._newest = None
        if job.error is None:
            self.finished.emit(job.value)
            return
        self.failed.emit(job.error)
        if not isinstance(job.error, InputError):
            raise job.error
