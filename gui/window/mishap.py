"""An unexpected error goes to a log file and a dialog that offers to save. The window stays up."""

import contextlib
import datetime
import platform
import traceback
from collections.abc import Callable
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from engine.base.version import VERSION
from gui.widgets import messages
from gui.window.project_actions import ProjectActions
from resources.translations import window as words

_LARGEST_LOG = 2**20


class Mishaps(QObject):
    _happened = Signal(str)

    def __init__(
        self, window: QWidget, files: ProjectActions, log: Path, rescue: Callable[[], None]
    ) -> None:
        super().__init__(window)
        self._window, self._files, self.log, self._rescue = window, files, log, rescue
        self._asking, self._told = False, set[str]()
        # Queued, so that no dialog opens inside a paint event or on another thread.
        self._happened.connect(self._ask, Qt.ConnectionType.QueuedConnection)

    def hook(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        """For sys.excepthook."""
        stamp = (
            f"{datetime.datetime.now():%Y-%m-%d %H:%M:%S} KisoCalc {VERSION} {platform.platform()}"
        )
        with contextlib.suppress(OSError):
            self.log.parent.mkdir(parents=True, exist_ok=True)
            if self.log.exists() and self.log.stat().st_size > _LARGEST_LOG:
                self.log.replace(self.log.with_suffix(".old"))
            with self.log.open("a", encoding="utf-8", errors="replace") as file:
                print(
                    stamp,
                    "".join(traceback.format_exception(kind, error, trace)),
                    sep="\n",
                    file=file,
                )
        self._happened.emit(f"{kind.__name__}: {error}"[:300])

    def _ask(self, error: str) -> None:
        """Once for each error: one that comes with every repaint must not lock the user out."""
        if self._asking or error in self._told:
            return
        self._asking, language = True, self._files.language
        self._told.add(error)
        try:
            self._rescue()
            message = (
                words.UNEXPECTED.format(error=error)
                + "\n"
                + words.MISHAP_ADVICE.format(log=self.log)
            )
            if (
                messages.ask(
                    self._window, language, message(language), [words.SAVE_A_COPY, words.CONTINUE]
                )
                is words.SAVE_A_COPY
            ):
                self._files.save_as()
        finally:
            self._asking = False
