"""The windows that show the working of a tab's result. They close when it goes stale."""

from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from engine.sheet.check import Check
from engine.sheet.expression import Quantity
from engine.sheet.result import Result
from gui.widgets.working import WorkingView
from resources.translations import Language

if TYPE_CHECKING:
    from gui.dialogs.pdf_view import WorkingWindow


class Workings(QObject):
    input_wanted = Signal(object)

    def __init__(self, tab: QWidget, language: Language) -> None:
        super().__init__(tab)
        self._tab, self._language = tab, language
        self.result: Result[Any] | None = None
        self.view: WorkingView | None = None
        self.excerpt: WorkingWindow | None = None

    def withdraw(self) -> None:
        self.result = None
        for window in (self.view, self.excerpt):
            if window:
                window.hide()

    def explain(self, subject: Check | Quantity) -> None:
        if self.result is None:
            return
        if self.view is None:
            self.view = WorkingView(self._tab, self._language)
            self.view.input_wanted.connect(self.input_wanted)
            self.view.sheet_wanted.connect(self._show_excerpt)
        self.view.explain(subject)

    def _show_excerpt(self, subject: Check | Quantity) -> None:
        # These load reportlab and Qt's PDF.
        from engine.report.excerpt import excerpt_pdf, working_of
        from gui.dialogs.pdf_view import WorkingWindow

        if self.result is not None:
            self.excerpt = self.excerpt or WorkingWindow(self._tab, self._language)
            self.excerpt.view.load(
                excerpt_pdf(working_of(self.result.sheet, subject), self._language)
            )
            self.excerpt.show()
