"""The pages of a result, each with its worst ratio."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from engine.members.common.liquefaction.analysis import liquefied_name
from engine.sheet.check import Check, governing
from engine.sheet.page import Page, page_title
from gui.state.pages import by_page
from gui.widgets.editors import plain_tip
from gui.widgets.ratio_bar import CHECK_ROLE, RatioBar, Roomy
from resources.translations import Language
from resources.translations import navigation as words


class PageList(QTreeWidget):
    chosen = Signal(object)

    def __init__(self, language: Language) -> None:
        super().__init__()
        self._language = language
        self.pages: list[Page] = []
        self._items: list[QTreeWidgetItem] = []
        self.setHeaderLabels([words.PAGES(language), words.NAVIGATOR_COLUMNS[2](language)])
        self.setAccessibleName(words.PAGES(language))
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setItemDelegate(Roomy(self))
        self.setItemDelegateForColumn(1, RatioBar(self))
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.setColumnWidth(1, self.fontMetrics().horizontalAdvance("0" * 8))
        self.currentItemChanged.connect(self._choose)

    def _choose(self, item: QTreeWidgetItem | None) -> None:
        if item is not None:
            self.chosen.emit(self.pages[self.indexOfTopLevelItem(item)])

    def _title(self, index: int) -> str:
        page, before = self.pages[index], self.pages[index - 1]
        twin = index and isinstance(before, str) and page == liquefied_name(before)
        return (words.LIQUEFIED if twin else page_title(page))(self._language)

    def _item(self, index: int) -> QTreeWidgetItem:
        item = QTreeWidgetItem(self, [self._title(index)])
        item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        item.setToolTip(0, plain_tip(page_title(self.pages[index])(self._language)))
        return item

    def offer(self, pages: Sequence[Page], checks: Sequence[Check]) -> None:
        if list(pages) != self.pages:
            with QSignalBlocker(self):
                self.clear()
                self.pages = list(pages)
                self._items = [self._item(index) for index in range(len(pages))]
        owned = by_page(checks)
        for page, item in zip(self.pages, self._items, strict=True):
            worst = governing(owned[page]) if page in owned else None
            unsolved = worst and worst.ratio is None and not worst.status.passes
            item.setText(
                1,
                ""
                if worst is None
                else worst.status.label(self._language)
                if unsolved
                else worst.printed_ratio,
            )
            item.setData(1, CHECK_ROLE, worst)

    def withdraw(self) -> None:
        """The ratios are stale. The pages can still be chosen."""
        for item in self._items:
            item.setText(1, "")
            item.setData(1, CHECK_ROLE, None)

    def mark(self, page: Page | None) -> None:
        if page in self.pages:
            with QSignalBlocker(self):
                self.setCurrentItem(self._items[self.pages.index(page)])
            self.viewport().update()
