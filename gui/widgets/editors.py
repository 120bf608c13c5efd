"""What forms and tables have in common: values as text, tips, and the mark of an error."""

from html import escape

from PySide6.QtCore import QEvent, QSignalBlocker, Qt
from PySide6.QtGui import QInputMethodEvent, QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QComboBox, QLabel, QLineEdit, QSplitter, QToolButton, QWidget

from engine.base.numerals import figure, read_number, typed
from engine.inputs.model import Field
from engine.inputs.spec import Number, Numbers, Readings
from resources.translations import Language, Text
from resources.translations import window as words


def as_text(value: object) -> str:
    if isinstance(value, list | tuple):
        return " ".join(map(as_text, value))
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e300:
        return typed(value)
    return "" if value is None else str(value)


def from_text(field: Field, text: str) -> object:
    """A number where the text is one. Otherwise the text itself, so that nothing typed is lost."""
    if not isinstance(field.spec, Number):
        return text
    if isinstance(field.spec, Numbers) and not isinstance(field.spec, Readings):
        numbers = [read_number(word) for word in text.split()]
        return text if None in numbers else numbers
    number = read_number(text)
    if number is None:
        return text if text.strip() else None
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def hint(field: Field, default: float | None, language: Language) -> str:
    """What an empty field stands for."""
    if field.spec.empty is None:
        return ""
    return field.spec.empty(language) if default is None else f"({figure(default)})"


def tip(field: Field, language: Language, error: Text | None = None) -> str:
    spec = field.spec
    lines = [
        error,
        spec.help,
        words.LIMITS.format(limits=spec.limits) if isinstance(spec, Number) else None,
    ]
    if spec.empty is not None and spec.empty(language):
        lines.append(words.WHEN_EMPTY.format(meaning=spec.empty))
    return "".join(f"<p>{escape(line(language))}</p>" for line in lines if line)


def symbol_markup(symbol: str) -> str:
    base, _, subscript = escape(symbol).partition("_")
    return f"{base}<sub>{subscript}</sub>" if subscript else base


def plain_label(text: str = "", *, wrap: bool = False) -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    return label


class Entry(QLineEdit):
    """What an input method is still composing is no edit, and cancelling it changes nothing."""

    # The text, and the start and length of its selection, from before the composition.
    _before: tuple[str, int, int] | None = None

    def text(self) -> str:
        return self._before[0] if self._before else super().text()

    def setText(self, text: str | None) -> None:
        self._before = None
        super().setText(text)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        if event.commitString() or event.replacementLength():
            self._before = None
            super().inputMethodEvent(event)
            return
        if event.preeditString() and self.hasSelectedText():  # Qt deletes the selection at once
            self._before = self.text(), self.selectionStart(), self.selectionLength()
        with QSignalBlocker(self):
            super().inputMethodEvent(event)
        if self._before and not event.preeditString():
            text, start, length = self._before
            self.setText(text)
            self.setSelection(start, length)


class Chooser(QComboBox):
    """The wheel scrolls the page behind it, and never changes the choice."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def offer(self, choices: list[tuple[str, object]], current: object) -> None:
        if choices != [
            (self.itemText(index), self.itemData(index)) for index in range(self.count())
        ]:
            self.clear()
            for label, value in choices:
                self.addItem(label, value)
            self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
        self.choose(current)

    def choose(self, value: object) -> None:
        values = [self.itemData(index) for index in range(self.count())]
        self.setCurrentIndex(values.index(value) if value in values else -1)

    def list_names(self, names: list[str], current: int) -> None:
        if names != [self.itemText(index) for index in range(self.count())]:
            self.clear()
            self.addItems(names)
        self.setCurrentIndex(current)


def is_history_key(event: QEvent) -> bool:
    """Filtering these out of a text field lets Undo and Redo reach the whole document."""
    if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.ShortcutOverride:
        return False
    return event.matches(QKeySequence.StandardKey.Undo) or event.matches(
        QKeySequence.StandardKey.Redo
    )


def small_button(text: str = "") -> QToolButton:
    """As wide as its text, so that a row of them fits a small screen."""
    button = QToolButton()
    button.setText(text)
    return button


def plain_tip(*lines: str) -> str:
    return "".join(f"<p>{escape(line)}</p>" for line in lines)


def split(orientation: Qt.Orientation, *parts: tuple[QWidget, int]) -> QSplitter:
    splitter = QSplitter(orientation)
    splitter.setChildrenCollapsible(False)
    for index, (widget, size) in enumerate(parts):
        splitter.addWidget(widget)
        splitter.setStretchFactor(index, size)
    splitter.setSizes([4 * size for _, size in parts])
    return splitter
