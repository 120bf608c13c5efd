"""Edits what the cover says."""

from PySide6.QtWidgets import QDialog, QPushButton, QVBoxLayout, QWidget

from engine.inputs.errors import InputError
from engine.inputs.parsing import parse
from engine.project import TITLE_BLOCK, TitleBlock
from gui.document import Document
from gui.widgets.binding import Binding
from gui.widgets.editors import plain_label
from gui.widgets.form import Form
from resources.translations import Language
from resources.translations import window as words


class TitleDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document, language: Language) -> None:
        super().__init__(parent)
        self.setWindowTitle(TITLE_BLOCK(language))
        self._binding = Binding(document, TitleBlock, ("title_block",), language)
        self.form, self.message = Form(self._binding, wide=True), plain_label(wrap=True)
        close = QPushButton(words.CLOSE(language))
        close.clicked.connect(self.accept)
        layout = QVBoxLayout(self)
        for widget in (self.form, self.message, close):
            layout.addWidget(widget)
        self.resize(560, 0)
        document.listeners.append(self._refresh)
        self.finished.connect(lambda _: document.listeners.remove(self._refresh))
        self._refresh()

    def _refresh(self) -> None:
        binding, problems = self._binding, []
        try:
            parse(TitleBlock, binding.document.get(binding.root) or {})
        except InputError as error:
            problems = list(error.problems)
        binding.errors = {problem.path: problem.cause for problem in problems}
        self.message.setText(
            "\n".join(p.message(binding.language, with_key=False) for p in problems)
        )
        self.form.refresh()
