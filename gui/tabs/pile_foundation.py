"""The pile foundation tab, which adds importing a motion and the Monte Carlo run."""

from pathlib import Path

from engine.files.motion_file import read_motion
from engine.inputs.draft import with_value
from engine.inputs.errors import InputError, refusal
from engine.members.pile_foundation.model.dynamics import Progress
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.project.kinds import PILE_FOUNDATION
from engine.sheet.check import Status
from engine.sheet.page import Topic
from gui.dialogs.motion import MotionDialog
from gui.state.document import Document
from gui.tabs.member_tab import MemberTab
from gui.tabs.monte_carlo_bar import MonteCarloBar
from gui.widgets import messages
from gui.widgets.editors import small_button
from resources.translations import Language
from resources.translations import window as words


class PileFoundationTab(MemberTab):
    kind = PILE_FOUNDATION
    input_heights = (470, 220)
    result_heights = (510, 180)

    def __init__(self, document: Document, language: Language) -> None:
        super().__init__(document, language)
        self.monte_carlo = MonteCarloBar(document, language)
        self.monte_carlo.button.clicked.connect(lambda: self.turn_to_page(Topic.RELIABILITY))
        self.monte_carlo.advanced.connect(self._show_progress)
        self.monte_carlo.ended.connect(self.show_page)
        self.result_changed.connect(self._offer_run)
        self.motion_button = small_button(words.IMPORT_MOTION(language))
        self.motion_button.clicked.connect(self._choose_motion)
        self.members.add_tools(self.motion_button, self.monte_carlo)

    def _offer_run(self) -> None:
        waiting = self.result is not None and any(
            c.status is Status.NOT_RUN for c in self.result.checks
        )
        self.monte_carlo.offer(
            self.member if waiting and isinstance(self.member, PileFoundation) else None
        )

    def _show_progress(self, progress: Progress) -> None:
        from engine.members.pile_foundation.dynamics.charts import histogram

        running = self.monte_carlo.running
        shown = self.figures is not None and self.figures.page is Topic.RELIABILITY
        if shown and running and running.reliability and running == self.member:
            title = words.RUNNING.format(name=progress.name, n=len(progress.rotations))
            self.plots.show_charts(
                [histogram(progress.rotations, running.reliability.limit_rad, title)]
            )

    def _choose_motion(self) -> None:
        if path := messages.file_to_open(
            self, self.document.folder, words.MOTION_FILES(self.language)
        ):
            self.import_motion(path)

    def import_motion(self, path: Path) -> None:
        try:
            motion_file = read_motion(path)
            if self.document.get(self.binding.root) is None:
                raise refusal(words.NEEDS_FOUNDATION)
            dialog = MotionDialog(self, self.language, motion_file, path.name)
        except InputError as error:
            messages.tell(self, self.language, error.message(self.language))
            return
        if dialog.confirmed() and (member := self.document.get(self.binding.root)) is not None:
            motion = (self.binding.get(("dynamics", "motion")) or {}) | {
                "source": "imported",
                "record": dialog.record,
                "scale": 1,
            }
            member = with_value(
                member | {"level2": True, "time_history": True}, ("dynamics", "motion"), motion
            )
            self.document.edit(self.binding.root, member)

    @property
    def has_long_job(self) -> bool:
        return self.monte_carlo.running is not None

    def stop(self) -> None:
        super().stop()
        self.monte_carlo.stop()
