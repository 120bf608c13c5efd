"""Searches for the smallest design that passes, and applies it with one click."""

from PySide6.QtWidgets import QWidget

from engine.inputs.draft import Draft
from engine.inputs.errors import InputError
from engine.project.kinds import Kind
from engine.project.sizing import SEARCHES, Proposal, Trials
from gui.state.worker import Worker
from gui.widgets.editors import Chooser
from gui.widgets.messages import ConfirmDialog
from resources.translations import Language
from resources.translations import window as words


class SizingDialog(ConfirmDialog):
    def __init__(self, parent: QWidget, language: Language, kind: Kind, draft: Draft) -> None:
        super().__init__(parent, language, words.FIND_SMALLEST_TITLE, words.APPLY_SIZE)
        self._kind, self._draft = kind, draft
        self.proposal: Proposal | None = None
        self.searches, self.worker = Chooser(), Worker(self)
        self.searches.list_names([title(language) for title in SEARCHES[kind]], 0)
        self.searches.activated.connect(self._search)
        self.worker.finished.connect(self._show)
        self.worker.failed.connect(self._fail)
        self.finished.connect(lambda _: self.worker.stop())
        self.body.addWidget(self.searches)
        self.message.setMinimumSize(460, 70)
        self._search()

    def _search(self) -> None:
        search = list(SEARCHES[self._kind].values())[self.searches.currentIndex()]
        self.report(words.SEARCHING(self.language), ready=False)
        self.worker.submit(lambda: search(Trials(self._kind, self._draft)))

    def _show(self, proposal: Proposal) -> None:
        self.proposal, result = proposal, proposal.result
        verdict = words.OVERALL.format(status=result.status.label)
        if result.highest:
            verdict += words.HIGHEST_RATIO.format(
                ratio=result.highest.printed_ratio, check=result.highest.title
            )
        self.report(
            (proposal.summary + "\n" + verdict + "\n" + words.SIZING_SCOPE)(self.language),
            ready=True,
        )

    def _fail(self, error: Exception) -> None:
        self.report(
            error.message(self.language, with_key=False) if isinstance(error, InputError) else "",
            ready=False,
        )
