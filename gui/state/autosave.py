"""Keeps a copy of unsaved work, and finds the copies that a crashed window left behind."""

import contextlib
import secrets
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from engine.files.project_file import SUFFIX, draft_bytes
from engine.files.storage import write_atomically
from engine.inputs.draft import Draft
from gui.state.document import Document
from gui.state.worker import Worker

_DELAY_MS = 3000


@dataclass(frozen=True)
class Copy:
    """The files of one window: its work, the path that the work came from, and a lock while it runs."""

    file: Path

    def lock(self) -> QLockFile | None:
        lock = QLockFile(str(self.file.with_suffix(".lock")))
        lock.setStaleLockTime(0)  # stale only when its process is gone, however old it is
        return lock if lock.tryLock(0) else None

    @property
    def origin(self) -> Path | None:
        with contextlib.suppress(OSError, UnicodeError):
            if text := self.file.with_suffix(".origin").read_text(encoding="utf-8"):
                return Path(text)
        return None

    def write(self, draft: Draft, origin: Path | None) -> None:
        write_atomically(
            self.file.with_suffix(".origin"), str(origin or "").encode(errors="replace")
        )
        write_atomically(self.file, draft_bytes(draft))

    def remove(self) -> None:
        for file in (self.file, self.file.with_suffix(".origin")):
            with contextlib.suppress(OSError):
                file.unlink()


class Autosave(QObject):
    failed = Signal(object)

    def __init__(self, parent: QObject, document: Document, folder: Path) -> None:
        super().__init__(parent)
        self._document, self._folder = document, folder
        with contextlib.suppress(OSError):  # the first write reports it
            folder.mkdir(parents=True, exist_ok=True)
        self.copy = Copy(folder / f"{secrets.token_hex(8)}{SUFFIX}")
        self._lock, self.worker = self.copy.lock(), Worker(self)
        self.worker.failed.connect(self.failed)
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.save_now)
        document.listeners.append(self._schedule)

    def _schedule(self) -> None:
        if not self._document.modified:
            self.save_now()
        elif not self._timer.isActive():
            self._timer.start()

    def save_now(self) -> None:
        document = self._document
        self.worker.submit(
            partial(self.copy.write, document.draft, document.path)
            if document.modified
            else self.copy.remove
        )

    def left_behind(self) -> Iterator[Copy]:
        """The newest first. Each stays locked while it is being offered."""
        for file in sorted(self._folder.glob(f"*{SUFFIX}"), key=lambda file: -file.stat().st_mtime):
            if file != self.copy.file and (lock := Copy(file).lock()):
                try:
                    yield Copy(file)
                finally:
                    lock.unlock()

    def close(self, *, keep: bool = False) -> None:
        self._timer.stop()
        self.worker.stop()
        if not keep:
            self.copy.remove()
        if self._lock:
            self._lock.unlock()
