"""Edits a table of input rows. Results follow each keystroke in a cell."""

import re
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QEvent, QModelIndex, QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from engine.inputs.draft import Draft
from engine.inputs.errors import FieldPath, InputError, dotted
from engine.inputs.model import Field, fields_of
from engine.inputs.spec import Flag, Link, Rows
from gui.state.document import unused_name
from gui.widgets import messages
from gui.widgets.binding import Binding
from gui.widgets.clipboard import add_action, make_copyable, pasted_cells, selected_block
from gui.widgets.columns import pasted
from gui.widgets.editors import Chooser, Entry, as_text
from gui.widgets.rows_model import Index, RowsModel
from resources.translations import window as words


class _CellEditor(QStyledItemDelegate):
    block_pasted = Signal()

    def __init__(self, rows: RowsModel, parent: QWidget) -> None:
        super().__init__(parent)
        self._rows = rows
        self.closeEditor.connect(self._closed)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        rows, binding = self._rows, self._rows.binding
        row, column, value = index.row(), rows.columns[index.column()], rows.value(index)
        binding.document.end_typing()
        if column.field.options or isinstance(column.field.spec, Link | Flag):
            chooser = Chooser(parent)
            chooser.offer(binding.choices(column.field, value), value)
            chooser.activated.connect(lambda _: rows.set_value(row, column, chooser.currentData()))
            return chooser
        entry = Entry(as_text(value), parent)
        entry.selectAll()
        entry.textEdited.connect(lambda text: rows.set_value(row, column, column.read(text)))
        return entry

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        """Several cells that are pasted into an open one go to the table."""
        pasting = (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.KeyPress
            and event.matches(QKeySequence.StandardKey.Paste)
        )
        if (
            pasting
            and isinstance(editor, QWidget)
            and re.search("[\t\n]", QGuiApplication.clipboard().text().strip())
        ):
            self.closeEditor.emit(editor, QAbstractItemDelegate.EndEditHint.RevertModelCache)
            self.block_pasted.emit()
            return True
        return super().eventFilter(editor, event)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """The editor starts with its value, and must keep what is half typed."""

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        """Each keystroke has reached the document already."""

    def _closed(
        self,
        _: QWidget,
        hint: QAbstractItemDelegate.EndEditHint = QAbstractItemDelegate.EndEditHint.NoHint,
    ) -> None:
        if hint is QAbstractItemDelegate.EndEditHint.RevertModelCache:
            self._rows.binding.document.cancel_typing()
        self._rows.binding.document.end_typing()


class RowsTable(QTableView):
    focused = Signal(str)

    def __init__(self, binding: Binding, path: FieldPath, field: Field) -> None:
        super().__init__()
        self.rows = RowsModel(binding, path, field)
        self.rows.setParent(self)
        self.setModel(self.rows)
        editor = _CellEditor(self.rows, self)
        editor.block_pasted.connect(self.paste)
        self.setItemDelegate(editor)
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
        self.horizontalHeader().setResizeContentsPrecision(30)
        make_copyable(self, binding.language)
        add_action(self, words.PASTE, binding.language, self.paste, QKeySequence.StandardKey.Paste)
        add_action(
            self, words.CLEAR, binding.language, self.clear_cells, QKeySequence.StandardKey.Delete
        )
        add_action(self, words.ADD_ROW, binding.language, self.add_row)
        add_action(self, words.REMOVE_ROW, binding.language, self.remove_rows)

    def refresh(self) -> None:
        self.rows.refresh()
        editing = self.state() is QAbstractItemView.State.EditingState
        if not editing and self._fitted != (self.rows.rows, self.rows.binding.defaults.keys()):
            self._fitted = self.rows.rows, self.rows.binding.defaults.keys()
            self.resizeColumnsToContents()
            for column in range(self.rows.columnCount()):
                self.setColumnWidth(column, min(self.columnWidth(column) + 4, 260))

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if current.isValid():
            self.focused.emit(dotted(self.rows.cell_path(current)))

    def paste(self) -> None:
        """From the selection's first cell, or the table's, as one edit."""
        rows, (selected, columns) = self.rows, selected_block(self)
        try:
            grid = pasted_cells()
            if len(grid) == len(grid[0] if grid else ()) == 1 and self.selectedIndexes():
                grid = [grid[0] * len(columns)] * len(selected)  # one value fills the selection
            if grid:
                self._replace(
                    pasted(rows.row_model, rows.rows, grid, selected.start, columns.start)
                )
        except InputError as error:
            messages.tell(self, rows.binding.language, error.message(rows.binding.language))

    def clear_cells(self) -> None:
        rows = list(self.rows.rows)
        for index in self.selectedIndexes():
            column = self.rows.columns[index.column()]
            rows[index.row()] = column.with_value(rows[index.row()], column.read(""))
        self._replace(rows)

    def _replace(self, rows: list[Draft]) -> None:
        spec, binding = self.rows.field.spec, self.rows.binding
        if isinstance(spec, Rows) and len(rows) > spec.most:
            messages.tell(self, binding.language, spec.too_many(binding.language))
        else:
            binding.edit(self.rows.path, rows)

    def add_row(self) -> None:
        """A copy of the current row, below it."""
        rows, field = self.rows.rows, self.rows.field
        at = self.currentIndex().row() + 1 or len(rows)
        row: dict[str, Any] = dict(rows[at - 1]) if rows else {}
        if field.nested and "name" in fields_of(field.nested) and row.get("name"):
            row["name"] = unused_name(str(row["name"]), rows)
        self._replace([*rows[:at], row, *rows[at:]])
        self.setCurrentIndex(self.rows.index(at, 0))

    def remove_rows(self) -> None:
        """The selected rows, or else the last."""
        rows = self.rows.rows
        chosen = {index.row() for index in self.selectedIndexes()} or {len(rows) - 1}
        self._replace([r for i, r in enumerate(rows) if i not in chosen])
        self.setCurrentIndex(
            self.rows.index(min(*chosen, self.rows.rowCount() - 1), 0) if rows else QModelIndex()
        )
