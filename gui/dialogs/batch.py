"""Calculates a table of members from the window."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QPlainTextEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from engine.batch.run import ROW_KINDS, Batch, run_batch_file, template
from engine.files.table_file import write_table
from engine.inputs.errors import InputError
from engine.validation.published import TABLES
from gui.state.worker import Worker
from gui.widgets import messages
from gui.widgets.editors import Chooser, plain_label
from resources.translations import Language
from resources.translations import window as words


class BatchDialog(QDialog):
    def __init__(self, parent: QWidget, language: Language, folder: Path) -> None:
        super().__init__(parent)
        self._language, self._folder = language, folder
        self.setWindowTitle(words.BATCH_TITLE(language))
        self.kind, self.log, self.worker = Chooser(), QPlainTextEdit(readOnly=True), Worker(self)
        self.kind.offer([(table.title(language), table.kind) for table in TABLES], TABLES[0].kind)
        self.worker.finished.connect(self._show)
        self.worker.failed.connect(self._fail)
        self.finished.connect(lambda _: self.worker.stop())
        row, layout = QHBoxLayout(), QVBoxLayout(self)
        row.addWidget(self.kind, 1)
        for text, action in (
            (words.TEMPLATE, self.write_template),
            (words.CALCULATE_TABLE, self.calculate),
            (words.CLOSE, self.accept),
        ):
            button = QPushButton(text(language))
            button.clicked.connect(action)
            row.addWidget(button)
        layout.addWidget(plain_label(words.BATCH_HELP(language), wrap=True))
        layout.addLayout(row)
        layout.addWidget(self.log)
        self.resize(720, 380)

    def write_template(self) -> None:
        kind = self.kind.currentData()
        if path := messages.file_to_save(
            self, self._folder / f"{kind}.xlsx", words.TABLE_FILES(self._language)
        ):
            try:
                write_table(path, template(ROW_KINDS[kind], self._language))
                self.log.setPlainText(words.SAVED.format(path=path)(self._language))
            except InputError as error:
                self._fail(error)

    def calculate(self) -> None:
        kinds = words.TABLE_FILES(self._language)
        if (source := messages.file_to_open(self, self._folder, kinds)) is None:
            return
        name = words.RESULTS_NAME.format(stem=source.stem)(self._language) + (
            ".csv" if source.suffix.lower() == ".csv" else ".xlsx"
        )
        if output := messages.file_to_save(self, source.with_name(name), kinds):
            self._output = output
            self.log.setPlainText(words.CALCULATING(self._language))
            self.worker.submit(
                partial(run_batch_file, self.kind.currentData(), source, output, self._language)
            )

    def _show(self, batch: Batch) -> None:
        summary = words.BATCH_DONE.format(
            n=len(batch.table) - 1 - len(batch.refused), bad=len(batch.refused), path=self._output
        )
        self.log.setPlainText("\n".join([summary(self._language), *batch.notices, *batch.refused]))

    def _fail(self, error: Exception) -> None:
        self.log.setPlainText(
            error.message(self._language) if isinstance(error, InputError) else ""
        )
