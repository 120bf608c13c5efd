"""Lists the standard's entries, for the designer to tick or overwrite against the book."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSettings, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from engine.base.numerals import typed
from engine.files.office_file import choice_in, joined, read_office_file, write_office_file
from engine.inputs.draft import Draft
from engine.inputs.errors import InputError
from engine.project.entries import entries_in_use, least_sure_first
from engine.project.project import calculate_project, parse_project
from engine.sheet.notation import linear, symbol
from engine.standard.choice import Confirmation, StandardChoice, book_of
from engine.standard.entry import Entry, Lookup, spelt
from gui.state.document import Document
from gui.state.settings import OFFICE_FILE
from gui.state.worker import Worker
from gui.widgets import messages
from gui.widgets.editors import plain_label
from resources.translations import Language, Text, join
from resources.translations import standard as words
from resources.translations import window as common

NAME, SYMBOL, HELD, VALUE, AT, CLAUSE, KNOWN = range(7)
_PATH = ("standard", "entries")


def _in_use(draft: Draft) -> list[Entry]:
    project = parse_project(draft)
    results = calculate_project(project)
    for _, result in results:
        _ = result.sheet  # so that the list is that of the sheets' appendix
    return entries_in_use(book_of(project.standard), results)


def _typed(numbers: Sequence[float]) -> str:
    return " ".join(typed(round(number, 6)) for number in numbers)


class StandardDialog(QDialog):
    def __init__(
        self, parent: QWidget, document: Document, language: Language, settings: QSettings
    ) -> None:
        super().__init__(parent)
        self._document, self._language, self._settings = document, language, settings
        self.setWindowTitle(words.TITLE(language))
        self._book = book_of(StandardChoice())
        self.entries = least_sure_first(self._book, self._book.printed)
        self._used: set[Entry] | None = None
        self.table = QTableWidget(len(self.entries), len(words.COLUMNS))
        self.search, self.everything = QLineEdit(), QCheckBox(words.ALL(language))
        self.count, self.message = (
            plain_label(),
            plain_label(words.CALCULATING(language), wrap=True),
        )
        self.load, self.save = QPushButton(words.LOAD(language)), QPushButton(words.SAVE(language))
        self._lay_out()
        self._fill()
        self.table.itemChanged.connect(self._edited)
        self.search.textChanged.connect(self._filter)
        self.everything.toggled.connect(self._filter)
        self.load.clicked.connect(self._load)
        self.save.clicked.connect(self._save)
        self.worker = Worker(self)
        self.worker.finished.connect(self._found)
        self.worker.failed.connect(self._not_found)
        self.finished.connect(lambda _: self.worker.abandon())
        self.worker.submit(partial(_in_use, document.draft))

    def _lay_out(self) -> None:
        language, table = self._language, self.table
        table.setHorizontalHeaderLabels([title(language) for title in words.COLUMNS])
        table.verticalHeader().hide()
        table.setWordWrap(False)
        for column, width in zip(
            range(SYMBOL, KNOWN + 1), (60, 150, 110, 100, 110, 130), strict=True
        ):
            table.setColumnWidth(column, width)
        table.horizontalHeader().setSectionResizeMode(NAME, QHeaderView.ResizeMode.Stretch)
        self.search.setPlaceholderText(words.SEARCH(language))
        close = QPushButton(common.CLOSE(language))
        close.clicked.connect(self.accept)
        above, below, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        above.addWidget(self.search, 1)
        above.addWidget(self.everything)
        above.addWidget(self.count)
        for button in (self.load, self.save, close):
            button.setAutoDefault(False)
            below.addWidget(button)
        below.insertStretch(2)
        layout.addWidget(plain_label(words.INTRODUCTION(language), wrap=True))
        layout.addLayout(above)
        layout.addWidget(table, 1)
        layout.addWidget(self.message)
        layout.addLayout(below)
        self.resize(1200, 640)

    @property
    def _rows(self) -> list[Draft]:
        return list(self._document.get(_PATH) or ())

    def _fill(self) -> None:
        saved = {row.get("key"): row for row in self._rows}
        self.table.blockSignals(True)
        for row, entry in enumerate(self.entries):
            held, own = self._book.printed[entry], saved.get(entry.key, {})
            texts = (
                entry.meaning(self._language),
                linear(symbol(entry.symbol)),
                spelt(entry, held),
                *(
                    self._shown(own.get(name), numbers)
                    for name, numbers in (("values", held.values), ("at", held.at))
                ),
                str(own.get("clause") or ""),
                held.source.mark.value(self._language),
            )
            editable = (VALUE, CLAUSE, AT) if isinstance(entry, Lookup) else (VALUE, CLAUSE)
            for column, text in enumerate(texts):
                item = self.table.item(row, column) or QTableWidgetItem()
                item.setText(text)
                if column in (NAME, HELD):
                    item.setToolTip(f"{text}\n{entry.key}")
                if column not in editable:
                    item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
                if column == NAME:
                    item.setCheckState(Qt.CheckState.Checked if own else Qt.CheckState.Unchecked)
                if item.tableWidget() is None:
                    self.table.setItem(row, column, item)
        self.table.blockSignals(False)
        self._filter()

    @staticmethod
    def _shown(saved: object, held: Sequence[float]) -> str:
        numbers: Sequence[Any] = saved if isinstance(saved, list | tuple) else [saved] * bool(saved)
        if all(isinstance(number, int | float) for number in numbers):
            return _typed(numbers or held)
        return " ".join(map(str, numbers))

    def _text(self, row: int, column: int) -> str:
        item = self.table.item(row, column)
        return item.text().strip() if item else ""

    def _edited(self, item: QTableWidgetItem) -> None:
        row, entry = item.row(), self.entries[item.row()]
        held, rows = self._book.printed[entry], [r for r in self._rows if r.get("key") != entry.key]
        try:
            if item.column() != NAME or item.checkState() is Qt.CheckState.Checked:
                # The values are saved even where they are ours, so that the tick stays with them.
                numbers = {
                    name: list(own)
                    if self._text(row, column) in ("", _typed(own))
                    else self._text(row, column)
                    for name, column, own in (("values", VALUE, held.values), ("at", AT, held.at))
                }
                new = {"key": entry.key, **numbers, "clause": self._text(row, CLAUSE)}
                [checked] = choice_in({"standard": {"entries": [new]}}).entries
                rows.append(checked.model_dump(mode="json"))
        except InputError as error:
            self.message.setText(error.problems[0].cause(self._language))
            return
        self.message.clear()
        self._document.edit(_PATH, rows)
        self._fill()

    def _filter(self) -> None:
        sought, confirmed = (
            self.search.text().strip().casefold(),
            {row.get("key") for row in self._rows},
        )
        listed = [
            self.everything.isChecked()
            or self._used is None
            or entry in self._used
            or entry.key in confirmed
            for entry in self.entries
        ]
        for row, shown in enumerate(listed):
            named = f"{self._text(row, NAME)} {self._text(row, SYMBOL)}".casefold()
            self.table.setRowHidden(row, not (shown and sought in named))
        counted = [
            e
            for e in self._used or self.entries
            if self._book.in_force[e].source.confirmed is False
        ]
        still = sum(entry.key not in confirmed for entry in counted)
        self.count.setText(words.COUNT.format(n=len(counted), open=still)(self._language))

    def _found(self, entries: list[Entry]) -> None:
        self._used = set(entries)
        self.message.clear()
        self._filter()

    def _not_found(self, _: Exception) -> None:
        self.message.setText(words.NOT_CALCULATED(self._language))

    def _named(self, template: Text, some: Sequence[Confirmation]) -> Text | str:
        keys = {each.key for each in some}
        names = join(
            Text("，", ", "), (entry.meaning for entry in self.entries if entry.key in keys)
        )
        return template.format(names=names) if some else ""

    @property
    def _office_file(self) -> Path:
        usual = self._document.folder / words.FILE_NAME(self._language)
        return Path(str(self._settings.value(OFFICE_FILE, usual)))

    def _load(self) -> None:
        if not (
            path := messages.file_to_open(
                self, self._office_file.parent, words.FILES(self._language)
            )
        ):
            return
        try:
            own = choice_in(self._document.draft)
            both, differing = joined(own, read_office_file(path))
        except InputError as error:
            self.message.setText(error.message(self._language, with_key=False))
            return
        self._document.edit(("standard",), both.model_dump(mode="json"))
        self._fill()
        loaded = words.LOADED.format(n=len(both.entries) - len(own.entries))
        self._remember(path, loaded + self._named(words.KEPT, differing))

    def _save(self) -> None:
        if not (
            path := messages.file_to_save(self, self._office_file, words.FILES(self._language))
        ):
            return
        try:
            replaced = write_office_file(path, choice_in(self._document.draft))
        except InputError as error:
            self.message.setText(error.message(self._language, with_key=False))
            return
        self._remember(path, words.SAVED + self._named(words.REPLACED, replaced))

    def _remember(self, path: Path, done: Text) -> None:
        self._settings.setValue(OFFICE_FILE, str(path))
        self.message.setText(done(self._language))
