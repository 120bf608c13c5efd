"""Runs jobs off the UI thread, and hands back only the newest one's outcome."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from threading import Event
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from engine.base.interruption import interruptible
from engine.inputs.errors import InputError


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
        self._stop = Event()
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return self._newest is not None

    def submit(self, job: Callable[[], object]) -> None:
        self.abandon()
        self._stop = Event()
        self._newest = self._pool.submit(_run, job, self._stop)
        self._newest.add_done_callback(self._ended.emit)

    def abandon(self) -> None:
        self._stop.set()
        newest, self._newest = self._newest, None
        if newest is not None:
            newest.cancel()

    def stop(self) -> None:
        self.abandon()
        self._pool.shutdown()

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
