"""A table of checks, each with its ratio as a bar."""

import math
from collections.abc import Sequence
from html import escape
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QTableView

from engine.sheet.cells import cell_text, verdict_table
from engine.sheet.check import Check
from gui.widgets.clipboard import make_copyable
from gui.widgets.colours import STATUS, themed
from gui.widgets.ratio_bar import CHECK_ROLE, RatioBar
from gui.widgets.rows_model import Index, Role
from resources.translations import Language
from resources.translations import window as words

_ROOT = QModelIndex()
_CASE, _TITLE, _DEMAND, _CAPACITY, _RATIO, _VERDICT = range(6)
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def worst_first(checks: Sequence[Check]) -> list[Check]:
    def rank(check: Check) -> tuple[bool, float]:
        return check.status.passes, -(math.inf if check.ratio is None else check.ratio)

    return sorted(checks, key=rank)


class _Checks(QAbstractTableModel):
    """A row is worded when it is first looked at."""

    def __init__(self, parent: QTableView, language: Language) -> None:
        super().__init__(parent)
        self._language = language
        self.checks: list[Check] = []
        self._texts: dict[int, list[str]] = {}
        self.header = [cell_text(cell, language) for cell in verdict_table([]).header]

    def fill(self, checks: list[Check]) -> None:
        """With the same checks as before, the selection and the scrolling stay."""
        if checks == self.checks:
            return
        if [(c.key, c.case) for c in checks] == [(c.key, c.case) for c in self.checks]:
            self.checks, self._texts = checks, {}
            self.dataChanged.emit(self.index(0, 0), self.index(len(checks) - 1, _VERDICT))
            return
        self.beginResetModel()
        self.checks, self._texts = checks, {}
        self.endResetModel()

    def texts(self, row: int) -> list[str]:
        if row not in self._texts:
            [cells] = verdict_table([self.checks[row]]).rows
            self._texts[row] = [cell_text(cell, self._language) for cell in cells]
        return self._texts[row]

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.checks)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.header)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        return (
            self.header[section]
            if role == Role.DisplayRole and orientation is Qt.Orientation.Horizontal
            else None
        )

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in _ANSWERED:
            return None
        row, column = index.row(), index.column()
        check = self.checks[row]
        if role in (Role.DisplayRole, Role.EditRole):
            return self.texts(row)[column]
        if role == Role.TextAlignmentRole:
            return _RIGHT if column in (_DEMAND, _CAPACITY, _RATIO) else None
        if role == Role.ToolTipRole:
            lines = [check.title, *check.remarks, words.CLICK_FOR_WORKING]
            return "".join(f"<p>{escape(line(self._language))}</p>" for line in lines)
        if role == CHECK_ROLE:
            return check
        return (
            themed(STATUS[check.status][role == Role.ForegroundRole])
            if column == _VERDICT
            else None
        )


_ANSWERED = {
    int(role)
    for role in (
        Role.DisplayRole,
        Role.EditRole,
        Role.TextAlignmentRole,
        Role.ToolTipRole,
        Role.BackgroundRole,
        Role.ForegroundRole,
        CHECK_ROLE,
    )
}


class CheckTable(QTableView):
    def __init__(self, language: Language) -> None:
        super().__init__()
        self.rows = _Checks(self, language)
        self.setModel(self.rows)
        self.setItemDelegateForColumn(_RATIO, RatioBar(self))
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.ContiguousSelection)
        make_copyable(self, language)
        self.setTabKeyNavigation(False)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)

    @property
    def checks(self) -> list[Check]:
        return self.rows.checks

    def show_checks(self, checks: list[Check], *, with_cases: bool) -> None:
        self.rows.fill(checks)
        self.setColumnHidden(_CASE, not with_cases)
        self._fit_columns()

    def _fit_columns(self) -> None:
        """The names give way first and take two lines, so that the ratio and the verdict stay in sight."""
        rows, width = self.rows, self.fontMetrics().horizontalAdvance
        some = [rows.header, *map(rows.texts, range(min(len(rows.checks), 40)))]
        room = self.viewport().width()
        for column in (_DEMAND, _CAPACITY, _RATIO, _VERDICT):
            wanted = max(width(texts[column]) for texts in some) + 12
            self.setColumnWidth(column, max(wanted, width("0" * 10) if column == _RATIO else 0))
            room -= self.columnWidth(column)
        case = 0 if self.isColumnHidden(_CASE) else max(2 * room // 5, 50)
        if case:
            self.setColumnWidth(_CASE, case)
        self.setColumnWidth(_TITLE, max(room - case, 80))
        names = (_TITLE, _CASE) if case else (_TITLE,)
        wraps = any(width(texts[at]) + 8 > self.columnWidth(at) for texts in some for at in names)
        if wraps != self.wordWrap():
            self.setWordWrap(wraps)
        self.verticalHeader().setDefaultSectionSize((1 + wraps) * self.fontMetrics().height() + 7)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()
