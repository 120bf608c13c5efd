"""The required checks that were not made. The designer can say where one is made instead."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from engine.sheet.verdict import Omission
from resources.translations import Language
from resources.translations import window as words
from resources.translations.navigation import DOUBLE_CLICK

_REFERENCE = 2


class UncheckedList(QTableWidget):
    """`referred` carries an item's key and the reference typed for it, which may be empty."""

    referred = Signal(str, str)
    chosen = Signal(object)

    def __init__(self, language: Language) -> None:
        super().__init__(0, len(words.UNCHECKED_COLUMNS))
        self._language = language
        self.omissions: Sequence[Omission] = ()
        self.setHorizontalHeaderLabels([title(language) for title in words.UNCHECKED_COLUMNS])
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.verticalHeader().hide()
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.itemChanged.connect(self._refer)
        self.itemDoubleClicked.connect(self._choose)

    def show_items(self, omissions: Sequence[Omission]) -> None:
        if omissions == self.omissions:
            return
        self.omissions, language = omissions, self._language
        self.blockSignals(True)
        self.setRowCount(len(omissions))
        for row, each in enumerate(omissions):
            for column, text in enumerate(
                (each.title(language), each.reason(language), each.reference)
            ):
                item = QTableWidgetItem(text or "")
                if column == _REFERENCE:
                    item.setToolTip(words.TYPE_REFERENCE(language))
                else:
                    item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
                    item.setToolTip(DOUBLE_CLICK(language))
                self.setItem(row, column, item)
        self.blockSignals(False)

    def _choose(self, item: QTableWidgetItem) -> None:
        if item.column() != _REFERENCE:
            self.chosen.emit(self.omissions[item.row()])

    def go_to_reference(self, key: str) -> None:
        for row, each in enumerate(self.omissions):
            if each.key == key:
                self.setCurrentCell(row, _REFERENCE)
                self.setFocus()

    def _refer(self, item: QTableWidgetItem) -> None:
        self.referred.emit(self.omissions[item.row()].key, item.text().strip())
