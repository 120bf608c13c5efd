"""The pile foundation tab, with its inputs by subject, importing a motion, and the Monte Carlo run."""

from pathlib import Path

from PySide6.QtWidgets import QTabBar

from engine.inputs.draft import with_value
from engine.inputs.errors import FieldPath, InputError, refusal
from engine.members.common.liquefaction.analysis import liquefied_name
from engine.members.pile_foundation.model.dynamics import Progress
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.project.kinds import PILE_FOUNDATION
from engine.sheet.check import Status
from engine.sheet.drawing import Drawing
from engine.sheet.page import Topic
from gui.state.document import Document
from gui.tabs.foundation_subjects import LEVEL_2, SECTION, SUBJECTS, Subject, subject_of, topic_of
from gui.tabs.member_tab import MemberTab
from gui.tabs.monte_carlo_bar import MonteCarloBar
from gui.tabs.section_pane import SectionPane
from gui.widgets import messages
from gui.widgets.editors import small_button
from resources.translations import Language
from resources.translations import window as words


def _in_section(path: FieldPath) -> bool:
    return path[:1] == ("segments",) and path[2:3] == ("section",)


class PileFoundationTab(MemberTab):
    kind = PILE_FOUNDATION
    input_heights = (470, 200)
    result_heights = (480, 200)

    def __init__(self, document: Document, language: Language) -> None:
        super().__init__(document, language)
        self.section, self.subjects = SectionPane(self.binding), QTabBar(expanding=False)
        self.section.hide()
        self.section.turned.connect(lambda: self.show_drawing(None))
        self.section.form.focused.connect(self.drawing.mark)
        self.form_column.addWidget(self.section)
        for subject in SUBJECTS:
            self.subjects.addTab(subject.title(language))
        self.subjects.currentChanged.connect(self._show_subject)
        self.input_column.insertWidget(0, self.subjects)
        self.form.show_only(SUBJECTS[0].fields)
        self.monte_carlo = MonteCarloBar(document, language)
        self.monte_carlo.button.clicked.connect(lambda: self.turn_to_page(Topic.RELIABILITY))
        self.monte_carlo.advanced.connect(self._show_progress)
        self.monte_carlo.ended.connect(self.show_page)
        self.result_changed.connect(self._offer_run)
        self.motion_button = small_button(words.IMPORT_MOTION(language))
        self.motion_button.clicked.connect(self._choose_motion)
        self.members.add_tools(self.motion_button)
        self.case_bar.addWidget(self.monte_carlo)

    @property
    def subject(self) -> Subject:
        return SUBJECTS[self.subjects.currentIndex()]

    def _show_subject(self) -> None:
        subject = self.subject
        self.form.setVisible(subject is not SECTION)
        self.form.show_only(subject.fields + subject.switches)
        self.section.setVisible(subject is SECTION)
        self.refresh_inputs()
        self.show_drawing(self.figures.drawing if self.figures else None)
        if subject.table and self.binding.applies(subject.table):
            self.tables.setCurrentWidget(self.tables.tables[subject.table])
        if subject.fields:
            self._follow(subject.fields[:1])

    def _follow(self, path: FieldPath) -> None:
        """Turns to the page that shows what this input does."""
        if topic := topic_of(path):
            self.turn_to_page(topic)
        elif subject_of(path) is LEVEL_2 and self.subject.page is None:
            names = [str(row.get("name")) for row in self.binding.get(("level2_cases",)) or ()]
            if names and self._page not in (
                *names,
                *map(liquefied_name, names),
                Topic.ALTERNATIVES,
            ):
                self.turn_to_page(names[0])

    def input_focused(self, path: str) -> None:
        self._follow(tuple(path.split(".")))
        super().input_focused(path)

    def turn_to_member(self) -> None:
        self.section.segment = None

    def refresh_inputs(self) -> None:
        super().refresh_inputs()
        wrong = {
            self._subject_holding(path)
            for path in self.binding.errors
            if _in_section(path) or self.form.editor(path)
        }
        for index, subject in enumerate(SUBJECTS):
            title = ("● " if subject in wrong else "") + subject.title(self.language)
            if self.subjects.tabText(index) != title:
                self.subjects.setTabText(index, title)
        if self.subject is SECTION:
            self.section.refresh()
            self.show_drawing(None)

    def show_drawing(self, drawing: Drawing | None) -> None:
        """While a section is being edited, it is what is drawn."""
        if self.subject is not SECTION:
            self.drawing.show_drawing(drawing)
        elif section := self.section.drawing():
            self.drawing.show_drawing(section)
        else:
            self.drawing.fade()

    def fade_drawing(self) -> None:
        if self.subject is not SECTION:
            self.drawing.fade()

    @staticmethod
    def _subject_holding(path: FieldPath) -> Subject:
        return SECTION if _in_section(path) else subject_of(path)

    def reveal(self, path: FieldPath) -> None:
        if _in_section(path) or self.form.editor(path):
            self.subjects.setCurrentIndex(SUBJECTS.index(self._subject_holding(path)))
        if not _in_section(path):
            super().reveal(path)
            return
        if self.section.segment is not None:
            self.section.choose(int(path[1]))
        editor = self.section.form.editor(path[2:])
        if editor is None or not editor.isEnabled():
            editor = self.section.form.editor(("section_from",))
        self.focus_editor(editor or self.section.chooser)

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
        from engine.files.motion_file import read_motion
        from gui.dialogs.motion import MotionDialog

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
