"""Edits the title block, and chooses the parts and chapters of the sheets."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QGridLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QWidget,
)

from engine.inputs.errors import InputError, Problem
from engine.inputs.parsing import parse
from engine.project.kinds import KINDS
from engine.project.sheet_options import SheetOptions, TitleBlock
from gui.state.document import Document
from gui.widgets.binding import Binding
from gui.widgets.editors import as_text, plain_label
from gui.widgets.form import Form
from resources.translations import Language, verbatim
from resources.translations import window as words


class SheetDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document, language: Language) -> None:
        super().__init__(parent)
        self._document = document
        self.setWindowTitle(words.SHEET_SETUP_TITLE(language))
        self._bindings = (
            Binding(document, TitleBlock, ("title_block",), language),
            Binding(document, SheetOptions, ("sheets",), language),
        )
        self.forms = Form(self._bindings[0], wide=True), Form(self._bindings[1])
        self.chapters, self.message, close = (
            QListWidget(),
            plain_label(wrap=True),
            QPushButton(words.CLOSE(language)),
        )
        self._members = [
            (kind, member.get("name"))
            for kind in KINDS
            for member in document.get((kind.field,)) or ()
        ]
        for kind, name in self._members:
            item = QListWidgetItem(
                verbatim(as_text(name)).about(kind.title)(language), self.chapters
            )
            left_out = {"kind": kind.key, "name": name} in (
                document.get(("sheets", "omitted")) or ()
            )
            item.setCheckState(Qt.CheckState.Unchecked if left_out else Qt.CheckState.Checked)
        self.chapters.itemChanged.connect(self._choose_chapters)
        close.clicked.connect(self.accept)
        grid = QGridLayout(self)
        grid.addWidget(self.forms[0], 0, 0, 3, 1)
        grid.addWidget(self.forms[1], 0, 1)
        grid.addWidget(plain_label(words.CHAPTERS(language)), 1, 1)
        grid.addWidget(self.chapters, 2, 1)
        grid.addWidget(self.message, 3, 0)
        grid.addWidget(close, 3, 1, Qt.AlignmentFlag.AlignRight)
        grid.setColumnStretch(0, 3)
        grid.setColumnStretch(1, 2)
        self.resize(900, 480)
        document.listeners.append(self._refresh)
        self.finished.connect(lambda _: document.listeners.remove(self._refresh))
        self._refresh()

    def _choose_chapters(self) -> None:
        omitted = [
            {"kind": kind.key, "name": name}
            for row, (kind, name) in enumerate(self._members)
            if self.chapters.item(row).checkState() is Qt.CheckState.Unchecked
        ]
        self._document.edit(("sheets", "omitted"), omitted)

    def _refresh(self) -> None:
        messages = []
        for binding, form in zip(self._bindings, self.forms, strict=True):
            problems: tuple[Problem, ...] = ()
            try:
                parse(binding.model, self._document.get(binding.root) or {})
            except InputError as error:
                problems = error.problems
            binding.errors = {problem.path: problem.cause for problem in problems}
            messages += [problem.message(binding.language, with_key=False) for problem in problems]
            form.refresh()
        self.message.setText("\n".join(messages))
