"""A table of input rows, such as load cases or layers, as a Qt model over the document."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor

from engine.inputs.conditions import column_heading
from engine.inputs.errors import FieldPath, dotted
from engine.inputs.model import Field, fields_of
from engine.inputs.spec import Link, Number
from gui.widgets.binding import Binding, link_label
from gui.widgets.editors import ERROR_BACKGROUND, ERROR_TEXT, as_text, hint, tip

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_ROOT = QModelIndex()


class RowsModel(QAbstractTableModel):
    def __init__(self, binding: Binding, path: FieldPath, field: Field) -> None:
        super().__init__()
        assert field.nested is not None
        self.binding, self.path, self.field = binding, path, field
        self.columns = [column for column in fields_of(field.nested).values() if not column.nested]
        self._count = 0

    @property
    def rows(self) -> list[dict[str, Any]]:
        return list(self.binding.get(self.path) or [])

    def cell_path(self, index: Index) -> FieldPath:
        return (*self.path, index.row(), self.columns[index.column()].name)

    def value(self, index: Index) -> Any:
        return self.binding.get(self.cell_path(index), self.columns[index.column()].default)

    def refresh(self) -> None:
        if len(self.rows) != self._count:
            self.beginResetModel()
            self._count = len(self.rows)
            self.endResetModel()
        elif self._count:
            self.dataChanged.emit(
                self.index(0, 0), self.index(self._count - 1, len(self.columns) - 1)
            )

    def rowCount(self, parent: Index = _ROOT) -> int:
        return self._count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.columns)

    def is_editable(self, index: Index) -> bool:
        return self.binding.applies(self.cell_path(index)) and not self.binding.locked(self.path)

    def flags(self, index: Index) -> Qt.ItemFlag:
        editable = (
            Qt.ItemFlag.ItemIsEditable if self.is_editable(index) else Qt.ItemFlag.NoItemFlags
        )
        return Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | editable

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if orientation is Qt.Orientation.Vertical:
            return section + 1 if role == Role.DisplayRole else None
        if role == Role.DisplayRole:
            return column_heading(self.columns[section])(self.binding.language)
        return (
            tip(self.columns[section], self.binding.language) if role == Role.ToolTipRole else None
        )

    def text(self, index: Index) -> str:
        value = self.value(index)
        if value is not None and isinstance(self.columns[index.column()].spec, Link):
            return link_label(value)(self.binding.language)
        labels = [o.label for o in self.columns[index.column()].options if o == value]
        return labels[0](self.binding.language) if labels else as_text(value)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        column, binding = self.columns[index.column()], self.binding
        if role == Role.TextAlignmentRole:
            side = (
                Qt.AlignmentFlag.AlignRight
                if isinstance(column.spec, Number)
                else Qt.AlignmentFlag.AlignLeft
            )
            return side | Qt.AlignmentFlag.AlignVCenter
        if role not in (
            Role.DisplayRole,
            Role.ToolTipRole,
            Role.BackgroundRole,
            Role.ForegroundRole,
        ):
            return None
        path = self.cell_path(index)
        error = binding.errors.get(path)
        if role == Role.BackgroundRole:
            return QColor(ERROR_BACKGROUND) if error else None
        if role == Role.ToolTipRole:
            return tip(column, binding.language, error)
        if not binding.applies(path):
            return None
        if role == Role.ForegroundRole:
            return (
                QColor(ERROR_TEXT)
                if error
                else None
                if self.text(index) and self.is_editable(index)
                else QColor("#8a8a8a")
            )
        return self.text(index) or hint(
            column, binding.defaults.get(dotted(path)), binding.language
        )
