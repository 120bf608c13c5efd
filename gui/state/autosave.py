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
    """The files of one window: its work, the file that the work came from, and a lock while it runs."""

    file: Path

    def lock(self) -> QLockFile | None:
        """None while a running window holds it."""
        lock = QLockFile(str(self.file.with_suffix(".lock")))
        # What a lock file says proves nothing: a power cut empties it, and a PC may be renamed. So
        # every one counts as stale. Qt still cannot remove one that a live process holds open.
        lock.setStaleLockTime(1)
        held = not lock.tryLock(10) and lock.error() is QLockFile.LockError.LockFailedError
        return None if held else lock

    def _note(self, suffix: str) -> str:
        try:
            return self.file.with_suffix(suffix).read_text(encoding="utf-8")
        except (OSError, UnicodeError):
            return ""

    @property
    def origin(self) -> Path | None:
        return Path(text) if (text := self._note(".origin")) else None

    @property
    def origin_digest(self) -> str:
        return self._note(".digest")

    @property
    def saved_at(self) -> float:
        try:
            return self.file.stat().st_mtime
        except OSError:  # another window has just dealt with it
            return 0

    def write(self, draft: Draft, origin: Path | None, digest: str) -> None:
        for suffix, note in ((".origin", str(origin or "")), (".digest", digest)):
            write_atomically(self.file.with_suffix(suffix), note.encode(errors="replace"))
        write_atomically(self.file, draft_bytes(draft))

    def remove(self) -> None:
        for suffix in (SUFFIX, ".origin", ".digest"):
            with contextlib.suppress(OSError):
                self.file.with_suffix(suffix).unlink()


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
            partial(self.copy.write, document.draft, document.path, document.file_digest)
            if document.modified
            else self.copy.remove
        )

    def left_behind(self) -> Iterator[Copy]:
        """The newest first. Each stays locked while it is being offered."""
        copies = map(Copy, self._folder.glob(f"*{SUFFIX}"))
        for copy in sorted(copies, key=lambda copy: -copy.saved_at):
            if copy != self.copy and copy.saved_at and (lock := copy.lock()):
                try:
                    yield copy
                finally:
                    lock.unlock()

    def close(self, *, keep: bool = False) -> None:
        self._timer.stop()
        self.worker.stop(patience_s=None)
        if not keep:
            self.copy.remove()
        if self._lock:
            self._lock.unlock()
