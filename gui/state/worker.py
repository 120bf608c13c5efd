"""Runs jobs off the UI thread, and hands back only the newest one's outcome."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from threading import Event
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from engine.base.interruption import interruptible
from engine.inputs.errors import InputError

# Enough for a job to reach a checkpoint. One that waits for the solver's compile has none.
_PATIENCE_S = 0.1
_unfinished: set[Future[Any]] = set()


def jobs_running() -> bool:
    """Of any worker, stopped or not."""
    return bool(_unfinished)


def _run(job: Callable[[], object], stop: Event) -> object:
    with interruptible(stop):
        return job()


class Worker(QObject):
    """`finished` carries the job's return value, and `failed` what it raised."""

    finished = Signal(object)
    failed = Signal(object)
    _ended = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(1)
        self._newest: Future[Any] | None = None
        self._jobs: set[Future[Any]] = set()
        self._stop = Event()
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return self._newest is not None

    def submit(self, job: Callable[[], object]) -> None:
        self.abandon()
        self._stop = Event()
        self._newest = self._pool.submit(_run, job, self._stop)
        for jobs in (self._jobs, _unfinished):
            jobs.add(self._newest)
            self._newest.add_done_callback(jobs.discard)
        self._newest.add_done_callback(self._end)

    def _end(self, future: Future[Any]) -> None:
        if future is self._newest:
            with suppress(RuntimeError):  # its window has gone
                self._ended.emit(future)

    def abandon(self) -> None:
        self._stop.set()
        newest, self._newest = self._newest, None
        if newest is not None:
            newest.cancel()

    def stop(self, patience_s: float | None = _PATIENCE_S) -> None:
        """With no limit to the patience, a job that has begun is over when this returns."""
        self.abandon()
        self._pool.shutdown(wait=False)
        wait(self._jobs.copy(), patience_s)

    def _deliver(self, future: Future[Any]) -> None:
        if future is not self._newest:
            return
        self._newest = None
        error = future.exception()
        if error is None:
            self.finished.emit(future.result())
            return
        self.failed.emit(error)
        if not isinstance(error, InputError):
            raise error
