"""A form made from the declarations of a model's fields."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QColor, QFocusEvent, QPalette
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLabel, QLineEdit, QWidget

from engine.base.numerals import typed
from engine.inputs.errors import FieldPath, dotted
from engine.inputs.model import Field, as_input
from engine.inputs.spec import Choice, Flag, Grade, GradeChoice, Group, Link, Notation, Number, Rows
from engine.members.common.bar_record import difference
from engine.sheet.expression import Quantity
from gui.widgets.binding import Binding, walk
from gui.widgets.colours import DOUBTFUL, WRONG, style_of
from gui.widgets.editors import (
    Chooser,
    Entry,
    as_text,
    from_text,
    hint,
    is_history_key,
    plain_label,
    symbol_markup,
    tip,
)
from resources.translations import Text
from resources.translations.navigation import FOR_EXAMPLE


@dataclass
class _Line:
    field: Field
    editor: QWidget | None
    widgets: list[QWidget]
    shown: object = None
    visible: bool = True


class Form(QWidget):
    """`extras` are a tab's own rows, each shown first in the group that it is keyed by.

    With `only`, it holds those of the model's fields and no others.
    """

    focused = Signal(str)

    def __init__(
        self,
        binding: Binding,
        extras: Mapping[str, tuple[Text, QWidget]] | None = None,
        *,
        wide: bool = False,
        only: Collection[str] | None = None,
    ) -> None:
        super().__init__()
        self._binding, self._lines = binding, dict[FieldPath, _Line]()
        self._subject: Collection[str] | None = None
        self._following: Mapping[FieldPath, Quantity] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(6, 4, 6, 6)
        self._grid.setSpacing(4)
        self._grid.setColumnStretch(2 if wide else 0, 1)
        for path, field in walk(binding.model):
            if isinstance(field.spec, Rows) or (only is not None and path[0] not in only):
                continue
            heading = field.spec.label if isinstance(field.spec, Group) else field.spec.heading
            line = self._lines[path] = _Line(
                field, None, [self._heading(heading)] if heading else []
            )
            if not isinstance(field.spec, Group):
                self._add_editor(path, line)
            elif extras and dotted(path) in extras:
                label, widget = extras[dotted(path)]
                self._add_wide(label, widget)
        self._grades: dict[FieldPath, FieldPath] = {
            (*path[:-1], line.field.spec.sets): path
            for path, line in self._lines.items()
            if isinstance(line.field.spec, GradeChoice)
        }
        self._grid.setRowStretch(self._grid.rowCount(), 1)

    def editor(self, path: FieldPath) -> QWidget | None:
        return self._lines[path].editor if path in self._lines else None

    def _heading(self, text: Text) -> QLabel:
        label = plain_label(text(self._binding.language))
        # Not by a style sheet, which would keep the text's colour through a change of theme.
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.Window, QColor(60, 120, 200, 60))
        label.setPalette(palette)
        label.setAutoFillBackground(True)
        label.setMargin(3)
        self._grid.addWidget(label, self._grid.rowCount(), 0, 1, 4)
        return label

    def _add_wide(self, text: Text, editor: QWidget) -> QLabel:
        label, row = plain_label(text(self._binding.language), wrap=True), self._grid.rowCount()
        editor.setAccessibleName(label.text())
        self._grid.addWidget(label, row, 0)
        self._grid.addWidget(editor, row, 1, 1, 3)
        return label

    def _add_editor(self, path: FieldPath, line: _Line) -> None:
        binding, field, spec = self._binding, line.field, line.field.spec
        language, row = binding.language, self._grid.rowCount()
        editor: QWidget
        if isinstance(spec, Flag):
            editor = box = QCheckBox(spec.label(language))
            box.clicked.connect(lambda checked: binding.edit(path, checked))
            self._grid.addWidget(box, row, 0, 1, 4)
        elif isinstance(spec, Choice | Link):
            editor = chooser = Chooser()
            chooser.activated.connect(lambda _: binding.edit(path, chooser.currentData()))
            line.widgets.append(self._add_wide(spec.label, chooser))
        else:
            editor = entry = Entry()
            entry.textEdited.connect(
                lambda text: binding.edit(path, from_text(field, text), typing=True)
            )
            entry.setAcceptDrops(False)  # a dropped file is for the window
            entry.editingFinished.connect(binding.end_typing)
            if isinstance(spec, Number):
                line.widgets += self._add_number(spec, entry, row)
            else:
                line.widgets.append(self._add_wide(spec.label, entry))
        editor.setObjectName(dotted(path))
        editor.installEventFilter(self)
        line.editor = editor
        line.widgets.append(editor)

    def _add_number(self, spec: Number, entry: QLineEdit, row: int) -> list[QWidget]:
        name = spec.label(self._binding.language)
        entry.setAlignment(Qt.AlignmentFlag.AlignRight)
        entry.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 14))
        entry.setAccessibleName(name)
        symbol = QLabel(f"<span>{symbol_markup(spec.symbol)}</span>")
        cells: list[QWidget] = [plain_label(name, wrap=True), symbol, entry, plain_label(spec.unit)]
        for column, widget in enumerate(cells):
            self._grid.addWidget(widget, row, column)
        return cells

    def show_only(self, names: Collection[str] | None) -> None:
        """The fields of one subject."""
        self._subject = names
        self.refresh()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self.refresh()

    def refresh(self) -> None:
        binding = self._binding
        self._following = binding.following()
        for path, line in self._lines.items():
            shown = (self._subject is None or path[0] in self._subject) and binding.applies(path)
            if shown != line.visible:
                line.visible = shown
                for widget in line.widgets:
                    widget.setVisible(shown)
            if shown and line.editor is not None:
                self._show_value(path, line, line.editor)

    def _show_value(self, path: FieldPath, line: _Line, editor: QWidget) -> None:
        binding, field = self._binding, line.field
        value, error = binding.get(path, field.preset), binding.errors.get(path)
        if isinstance(editor, QCheckBox):
            editor.setChecked(value is True)
        elif isinstance(editor, Chooser):
            editor.offer(binding.choices(field, value), value)
        elif isinstance(editor, QLineEdit):
            # Half-typed text such as "1." stays while it means the same.
            half_typed = editor.hasFocus() and from_text(field, editor.text()) == value
            if editor.text() != as_text(value) and not half_typed:
                editor.setText(as_text(value))
                editor.setCursorPosition(0)
        follows = self._following.get(path)
        doubt = difference(value, follows) if follows and isinstance(value, int | float) else None
        style = style_of(WRONG) if error else style_of(DOUBTFUL) if doubt else ""
        marks = (self._hint(path, field), style, binding.locked(path), error or doubt)
        if marks != line.shown:
            line.shown = marks
            if isinstance(editor, QLineEdit):
                editor.setPlaceholderText(marks[0])
            if editor.styleSheet() != style:
                editor.setStyleSheet(style)
            editor.setEnabled(not binding.locked(path))
            editor.setToolTip(tip(field, binding.language, error or doubt))

    def _hint(self, path: FieldPath, field: Field) -> str:
        binding = self._binding
        if isinstance(field.spec, Notation):
            return FOR_EXAMPLE.format(example=field.spec.example)(binding.language)
        if path in self._following:
            return f"({typed(as_input(self._following[path]))})"
        if (choice := self._grades.get(path)) and binding.applies(choice):
            for grade in self._lines[choice].field.options:
                if isinstance(grade, Grade) and grade == binding.get(choice):
                    return f"({typed(grade.strength)})"
        return hint(field, binding.defaults.get(dotted(path)), binding.language)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFocusEvent) and event.gotFocus():
            self.focused.emit(watched.objectName())
        return is_history_key(event)
