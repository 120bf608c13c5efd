"""A table of input rows, such as load cases or layers, as a Qt model over the document."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor

from engine.inputs.draft import Draft
from engine.inputs.errors import FieldPath, dotted
from engine.inputs.model import Field, stand_in
from engine.inputs.spec import Link, Number
from engine.inputs.tables import column_heading
from gui.widgets.binding import Binding
from gui.widgets.colours import WRONG, themed
from gui.widgets.columns import Column, columns_of
from gui.widgets.editors import as_text, hint, tip
from resources.translations.navigation import FLAGS

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_FAINT = "#8a8a8a"


class RowsModel(QAbstractTableModel):
    """`rows` is the document's list as of the last refresh."""

    def __init__(self, binding: Binding, path: FieldPath, field: Field) -> None:
        super().__init__()
        assert field.nested is not None
        self.binding, self.path, self.field, self.row_model = binding, path, field, field.nested
        self.rows: list[Draft] = []
        self.columns = columns_of(self.row_model, [])
        self._locked = False
        self._marks: object = None

    def cell_path(self, index: Index) -> FieldPath:
        return (*self.path, index.row(), *self.columns[index.column()].path)

    def value(self, index: Index) -> Any:
        return self.columns[index.column()].value(self.rows[index.row()])

    def set_value(self, row: int, column: Column, value: object) -> None:
        """As a keystroke."""
        if row < len(self.rows):
            changed = column.with_value(self.rows[row], value)
            self.binding.edit((*self.path, row, column.name), changed[column.name], typing=True)

    def refresh(self) -> None:
        binding = self.binding
        own = {key: v for key, v in binding.defaults.items() if key.startswith(dotted(self.path))}
        rows, marks = list(binding.get(self.path) or []), (binding.errors, own, binding.supplied)
        if (rows, marks) == (self.rows, self._marks):
            return
        columns, self._marks, self._locked = (
            columns_of(self.row_model, rows),
            marks,
            binding.locked(self.path),
        )
        if len(rows) != len(self.rows):
            self.beginResetModel()
            self.rows, self.columns = rows, columns
            self.endResetModel()
            return
        self.rows = rows
        if len(columns) > len(self.columns):  # without a reset, which would close the open editor
            self.beginInsertColumns(_ROOT, len(self.columns), len(columns) - 1)
            self.columns = columns
            self.endInsertColumns()
        if rows:
            self.dataChanged.emit(
                self.index(0, 0), self.index(len(rows) - 1, len(self.columns) - 1)
            )

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        editable = Qt.ItemFlag.NoItemFlags if self._locked else Qt.ItemFlag.ItemIsEditable
        return Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | editable

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if orientation is Qt.Orientation.Vertical:
            return section + 1 if role == Role.DisplayRole else None
        column, language = self.columns[section], self.binding.language
        if role == Role.DisplayRole:
            spec = column.field.spec
            if column.index is not None and isinstance(spec, Number):
                return f"{spec.label(language)}{column.index + 1}\n({spec.unit})"
            return column_heading(column.field)(language)
        return tip(column.field, language) if role == Role.ToolTipRole else None

    def text(self, index: Index) -> str:
        value, field = self.value(index), self.columns[index.column()].field
        if value is not None and isinstance(field.spec, Link):
            return field.spec.label_of(str(value))(self.binding.language)
        if isinstance(value, bool):
            return FLAGS[value](self.binding.language)
        labels = [option.label for option in field.options if option == value]
        return labels[0](self.binding.language) if labels else as_text(value)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        field, binding = self.columns[index.column()].field, self.binding
        if role == Role.DisplayRole:
            if not self.text(index) and (
                older := stand_in(self.row_model, field.name, self.rows[index.row()])
            ):
                return older(binding.language)
            return self.text(index) or hint(
                field, binding.defaults.get(dotted(self.cell_path(index))), binding.language
            )
        if role == Role.EditRole:
            return self.text(index)
        if role == Role.TextAlignmentRole:
            side = (
                Qt.AlignmentFlag.AlignRight
                if isinstance(field.spec, Number)
                else Qt.AlignmentFlag.AlignLeft
            )
            return side | Qt.AlignmentFlag.AlignVCenter
        if role not in (Role.ToolTipRole, Role.BackgroundRole, Role.ForegroundRole):
            return None
        error = binding.errors.get(self.cell_path(index)) if binding.errors else None
        if role == Role.ToolTipRole:
            return tip(field, binding.language, error)
        if error:
            return themed(WRONG[role == Role.ForegroundRole])
        return (
            QColor(_FAINT)
            if role == Role.ForegroundRole and (self._locked or not self.text(index))
            else None
        )
