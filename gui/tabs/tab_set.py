"""The window's four tabs. The pile tab has several kinds of member, behind a switch."""

from PySide6.QtCore import QEvent, QSignalBlocker, QSize, Signal
from PySide6.QtWidgets import QStackedWidget, QTabBar, QTabWidget

from engine.project.kinds import Kind
from gui.state.document import Document
from gui.tabs.caisson_slab import CaissonSlabTab
from gui.tabs.columnar import ColumnarTab
from gui.tabs.member_tab import MemberTab
from gui.tabs.pile import PileTab
from gui.tabs.pile_cap import PileCapTab
from gui.tabs.pile_foundation import PileFoundationTab
from gui.tabs.pile_survey import PileSurveyTab
from resources.translations import Language
from resources.translations import window as words

PAGES: tuple[tuple[type[MemberTab], ...], ...] = (
    (PileTab, PileFoundationTab, PileSurveyTab),
    (PileCapTab,),
    (CaissonSlabTab,),
    (ColumnarTab,),
)


class TabSet(QTabWidget):
    """Each kind's tab is built when first shown, so that the window opens sooner."""

    turned = Signal()
    # A member's kind and index, and its result or refusal.
    judged = Signal(object, int, object)

    def __init__(self, document: Document, language: Language) -> None:
        super().__init__()
        self._least = QSize()
        self._document, self._language = document, language
        self._built: dict[type[MemberTab], MemberTab] = {}
        self._chosen = [page[0] for page in PAGES]
        # The list of pages of the tab on show, which the window places.
        self.page_lists = QStackedWidget()
        self._stacks = [QStackedWidget() for _ in PAGES]
        for stack, page in zip(self._stacks, PAGES, strict=True):
            self.addTab(stack, (words.PILES if len(page) > 1 else page[0].kind.title)(language))
        self.currentChanged.connect(lambda _: self.turned.emit())

    def event(self, event: QEvent) -> bool:
        """Any label's new text comes here as a request, which would repaint the whole tab."""
        if event.type() == QEvent.Type.LayoutRequest:
            if (least := self.minimumSizeHint()) == self._least:
                return True
            self._least = least
        return super().event(event)

    @property
    def current(self) -> MemberTab:
        index = self.currentIndex()
        chosen, stack = self._chosen[index], self._stacks[index]
        if chosen not in self._built:
            tab = self._built[chosen] = chosen(self._document, self._language)
            if len(PAGES[index]) > 1:
                tab.members.row.insertWidget(0, self._switch(PAGES[index], chosen))
                tab.members.row.insertSpacing(1, 16)
            tab.turned.connect(self.turned)
            tab.judged.connect(lambda found: self.judged.emit(tab.kind, tab.members.index, found))
            self.page_lists.addWidget(tab.pages)
            stack.addWidget(tab)
        self.page_lists.setCurrentWidget(self._built[chosen].pages)
        stack.setCurrentWidget(self._built[chosen])
        return self._built[chosen]

    def _switch(self, page: tuple[type[MemberTab], ...], own: type[MemberTab]) -> QTabBar:
        switch = QTabBar()
        switch.setDrawBase(False)
        switch.setUsesScrollButtons(False)
        for tab in page:
            switch.addTab(tab.kind.title(self._language))
        switch.setCurrentIndex(page.index(own))

        def turn(index: int) -> None:
            if page[index] is not own:
                switch.setCurrentIndex(page.index(own))
                self.turn_to(page[index].kind)

        switch.currentChanged.connect(turn)
        return switch

    def turn_to(self, kind: Kind, member: int | None = None) -> None:
        for index, page in enumerate(PAGES):
            for tab in page:
                if tab.kind is kind:
                    self._chosen[index] = tab
                    with QSignalBlocker(self):
                        self.setCurrentIndex(index)
        if member is not None:
            self.current.members.index = member
        self.turned.emit()

    @property
    def has_long_job(self) -> bool:
        return any(tab.has_long_job for tab in self._built.values())

    def stop(self) -> None:
        for tab in self._built.values():
            tab.stop()
