"""Edits a table of input rows. Results follow each keystroke in a cell."""

from typing import Any

from PySide6.QtCore import QAbstractItemModel, QModelIndex, Qt, Signal
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from engine.inputs.errors import FieldPath, dotted
from engine.inputs.model import Field, fields_of
from engine.inputs.spec import Link
from gui.document import unused_name
from gui.widgets.binding import Binding
from gui.widgets.editors import Chooser, as_text, from_text
from gui.widgets.rows_model import Index, RowsModel


class _CellEditor(QStyledItemDelegate):
    def __init__(self, rows: RowsModel, parent: QWidget) -> None:
        super().__init__(parent)
        self._rows = rows
        self._opened_on: tuple[FieldPath, object] | None = None
        self.closeEditor.connect(self._closed)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        rows, binding = self._rows, self._rows.binding
        field, path, value = rows.columns[index.column()], rows.cell_path(index), rows.value(index)
        self._opened_on = path, value
        if field.options or isinstance(field.spec, Link):
            chooser = Chooser(parent)
            chooser.offer(binding.choices(field, value), value)
            chooser.activated.connect(
                lambda _: binding.edit(path, chooser.currentData(), typing=True)
            )
            return chooser
        entry = QLineEdit(as_text(value), parent)
        entry.selectAll()
        entry.textEdited.connect(
            lambda text: binding.edit(path, from_text(field, text), typing=True)
        )
        return entry

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """The editor starts with its value, and must keep what is half typed."""

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        """Each keystroke has reached the document already."""

    def _closed(
        self,
        _: QWidget,
        hint: QAbstractItemDelegate.EndEditHint = QAbstractItemDelegate.EndEditHint.NoHint,
    ) -> None:
        if hint is QAbstractItemDelegate.EndEditHint.RevertModelCache and self._opened_on:
            self._rows.binding.edit(*self._opened_on, typing=True)
        self._rows.binding.document.end_typing()


class RowsTable(QTableView):
    focused = Signal(str)

    def __init__(self, binding: Binding, path: FieldPath, field: Field) -> None:
        super().__init__()
        self.rows = RowsModel(binding, path, field)
        self.rows.setParent(self)
        self.setModel(self.rows)
        self.setItemDelegate(_CellEditor(self.rows, self))
        self.setObjectName(dotted(path))
        self.setAccessibleName(field.spec.label(binding.language))
        self.setToolTip(field.spec.help(binding.language) if field.spec.help else "")
        self.setSelectionMode(QAbstractItemView.SelectionMode.ContiguousSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)  # Tab leaves the table, and moves on only while editing
        self.setWordWrap(False)
        self.setTextElideMode(Qt.TextElideMode.ElideRight)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self._fitted: object = None

    def refresh(self) -> None:
        self.rows.refresh()
        if (
            self.state() is not QAbstractItemView.State.EditingState
            and self._fitted != self.rows.rows
        ):
            self._fitted = self.rows.rows
            self.resizeColumnsToContents()
            for column in range(self.rows.columnCount()):
                self.setColumnWidth(column, min(self.columnWidth(column) + 4, 260))

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if current.isValid():
            self.focused.emit(dotted(self.rows.cell_path(current)))

    def add_row(self) -> None:
        """A copy of the current row, below it."""
        rows, field = self.rows.rows, self.rows.field
        at = self.currentIndex().row() + 1 or len(rows)
        row: dict[str, Any] = dict(rows[at - 1]) if rows else {}
        if field.nested and "name" in fields_of(field.nested) and row.get("name"):
            row["name"] = unused_name(str(row["name"]), rows)
        self.rows.binding.edit(self.rows.path, [*rows[:at], row, *rows[at:]])
        self.setCurrentIndex(self.rows.index(at, 0))

    def remove_rows(self) -> None:
        """The selected rows, or else the last."""
        rows = self.rows.rows
        chosen = {index.row() for index in self.selectedIndexes()} or {len(rows) - 1}
        self.rows.binding.edit(self.rows.path, [r for i, r in enumerate(rows) if i not in chosen])
        self.setCurrentIndex(
            self.rows.index(min(*chosen, self.rows.rowCount() - 1), 0) if rows else QModelIndex()
        )
