"""Messages and file choosers, in the window's language. Users' text in them stays text."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QApplication,
    QDialog,
    QFileDialog,
    QHBoxLayout,
    QMessageBox,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from gui.widgets.editors import plain_label
from resources.translations import Language, Text
from resources.translations import window as words

_MOST_LINES = 15


def ask(
    parent: QWidget,
    language: Language,
    message: str,
    answers: Sequence[Text],
    *,
    warning: bool = True,
) -> Text:
    """The answer chosen. The first is the default, and Escape gives the last."""
    lines = message.splitlines()
    box = QMessageBox(parent)
    box.setWindowTitle("KisoCalc")
    box.setIcon(QMessageBox.Icon.Warning if warning else QMessageBox.Icon.Information)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText("\n".join(lines[:_MOST_LINES] + ["…"] * (len(lines) > _MOST_LINES)))
    buttons = [
        box.addButton(answer(language), QMessageBox.ButtonRole.ActionRole) for answer in answers
    ]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    box.exec()
    chosen = next(
        (a for a, b in zip(answers, buttons, strict=True) if b is box.clickedButton()), answers[-1]
    )
    box.deleteLater()
    return chosen


def run(dialog: QDialog) -> bool:
    """Whether it was accepted. It can still be read until the event loop is reached again."""
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted


def tell(parent: QWidget, language: Language, message: str, *, warning: bool = True) -> None:
    ask(parent, language, message, [words.CLOSE], warning=warning)


def _choose_file(dialog: QFileDialog) -> Path | None:
    # Where the desktop has no dialog of its own, Qt's lacks the Japanese for these two.
    language: Language = "ja" if QApplication.translate("QFileDialog", "Open") != "Open" else "en"
    dialog.setLabelText(QFileDialog.DialogLabel.LookIn, words.LOOK_IN(language))
    dialog.setLabelText(QFileDialog.DialogLabel.FileType, words.FILES_OF_TYPE(language))
    return Path(dialog.selectedFiles()[0]) if run(dialog) else None


def file_to_open(parent: QWidget, folder: Path, kinds: str) -> Path | None:
    dialog = QFileDialog(parent, "", str(folder), kinds)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    return _choose_file(dialog)


def file_to_save(parent: QWidget, suggestion: Path, kinds: str) -> Path | None:
    """The dialog adds the suffix itself, so that it asks before replacing that very file."""
    dialog = QFileDialog(parent, "", str(suggestion), kinds)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suggestion.suffix[1:])
    return _choose_file(dialog)


class ConfirmDialog(QDialog):
    """Widgets go into `body`. Under them stand a message, and a button that waits until all is ready."""

    def __init__(
        self, parent: QWidget, language: Language, title: Text, action: Text = words.APPLY
    ) -> None:
        super().__init__(parent)
        self.language = language
        self.setWindowTitle(title(language))
        self.body, self.message = QVBoxLayout(), plain_label(wrap=True)
        self.apply, cancel = QPushButton(action(language)), QPushButton(words.CANCEL(language))
        self.apply.setDefault(True)
        self.apply.clicked.connect(self.accept)
        cancel.clicked.connect(self.reject)
        self.buttons, layout = QHBoxLayout(), QVBoxLayout(self)
        self.buttons.addStretch(1)
        self.buttons.addWidget(self.apply)
        self.buttons.addWidget(cancel)
        layout.addLayout(self.body, 1)
        layout.addWidget(self.message)
        layout.addLayout(self.buttons)
        self.setMinimumWidth(380)

    def report(self, message: str, *, ready: bool) -> None:
        self.message.setText(message)
        self.apply.setEnabled(ready)

    def confirmed(self) -> bool:
        return run(self)
