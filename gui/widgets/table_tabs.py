"""All the tables of a member, one to a tab."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QTabWidget, QWidget

from engine.inputs.errors import FieldPath
from engine.inputs.spec import Cases, Rows
from gui.widgets.binding import Binding, walk
from gui.widgets.editors import small_button
from gui.widgets.rows_table import RowsTable
from resources.translations import window as words


class TableTabs(QTabWidget):
    focused = Signal(str)

    def __init__(self, binding: Binding) -> None:
        super().__init__()
        self._binding = binding
        fields = [
            (path, field) for path, field in walk(binding.model) if isinstance(field.spec, Rows)
        ]
        fields.sort(key=lambda item: not isinstance(item[1].spec, Cases))
        self.tables = {path: RowsTable(binding, path, field) for path, field in fields}
        for table in self.tables.values():
            self.addTab(table, table.accessibleName())
            table.focused.connect(self.focused)
        corner = QWidget()
        buttons = QHBoxLayout(corner)
        buttons.setContentsMargins(0, 0, 0, 1)
        buttons.setSpacing(2)
        for text, action in (
            (words.ADD_ROW, RowsTable.add_row),
            (words.REMOVE_ROW, RowsTable.remove_rows),
        ):
            button = small_button(text(binding.language))
            button.clicked.connect(lambda _=False, action=action: action(self.current_table))
            buttons.addWidget(button)
        self.setCornerWidget(corner)

    @property
    def current_table(self) -> RowsTable:
        return list(self.tables.values())[self.currentIndex()]

    def refresh(self) -> None:
        for index, (path, table) in enumerate(self.tables.items()):
            if self.isTabVisible(index) != self._binding.applies(path):
                self.setTabVisible(index, self._binding.applies(path))
            wrong = any(error[: len(path)] == path for error in self._binding.errors)
            title = ("● " if wrong else "") + table.accessibleName()
            if self.tabText(index) != title:
                self.setTabText(index, title)
            table.refresh()

    def reveal(self, path: FieldPath) -> None:
        for start, table in self.tables.items():
            if path[: len(start)] != start:
                continue
            self.setCurrentWidget(table)
            table.setFocus()
            columns, rest = [column.path for column in table.rows.columns], path[len(start) :]
            if rest[1:] in columns:
                table.setCurrentIndex(table.rows.index(int(rest[0]), columns.index(rest[1:])))
