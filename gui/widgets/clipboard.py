"""Cells to and from the clipboard, in the form that Excel uses."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QGuiApplication, QKeySequence
from PySide6.QtWidgets import QTableView

from engine.files.cells import Grid, split_cells, without_guard
from engine.files.table_file import delimited
from resources.translations import Language, Text
from resources.translations import window as words


def selected_block(table: QTableView) -> tuple[range, range]:
    """The rows and columns around the selection; all of them if nothing is selected."""
    chosen, model = table.selectedIndexes(), table.model()
    if not chosen:
        return range(model.rowCount()), range(model.columnCount())
    rows, columns = [index.row() for index in chosen], [index.column() for index in chosen]
    return range(min(rows), max(rows) + 1), range(min(columns), max(columns) + 1)


def copy_cells(table: QTableView, *, with_header: bool = False) -> None:
    model, (rows, columns) = table.model(), selected_block(table)
    titles: list[list[Any]] = [
        [" ".join(model.headerData(c, Qt.Orientation.Horizontal).split()) for c in columns]
    ]
    cells = [
        [model.index(r, c).data(Qt.ItemDataRole.EditRole) or "" for c in columns] for r in rows
    ]
    QGuiApplication.clipboard().setText(delimited(titles * with_header + cells, "\t"))


def pasted_cells() -> Grid:
    """Raises InputError for text that cannot be read as cells."""
    text = QGuiApplication.clipboard().text()
    return [
        [without_guard(cell.strip()) for cell in row] or [""] for row in split_cells(text, "\t")
    ]


def add_action(
    table: QTableView,
    text: Text,
    language: Language,
    run: Callable[[], object],
    keys: QKeySequence.StandardKey | None = None,
) -> None:
    """To the table's context menu, with keys that work while the table has the focus."""
    action = QAction(text(language), table)
    action.triggered.connect(lambda _=False: run())
    if keys is not None:
        action.setShortcuts(keys)
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
    table.addAction(action)
    table.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)


def make_copyable(table: QTableView, language: Language) -> None:
    add_action(
        table, words.COPY, language, lambda: copy_cells(table), QKeySequence.StandardKey.Copy
    )
    add_action(table, words.COPY_WITH_HEADER, language, lambda: copy_cells(table, with_header=True))
