"""Chooses, adds, duplicates and removes the members of one kind."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QWidget

from engine.files.examples import example_member
from engine.inputs.draft import Draft
from engine.project.kinds import Kind
from engine.project.links import without_member
from gui.state.document import Document, unused_name
from gui.widgets.editors import Chooser, as_text, plain_label, small_button
from resources.translations import Language
from resources.translations import window as words


class MemberBar(QWidget):
    chosen = Signal()

    def __init__(self, document: Document, kind: Kind, language: Language) -> None:
        super().__init__()
        self._document, self._kind, self._language = document, kind, language
        self.index = 0
        self._tools: list[QWidget] = []
        self.chooser = Chooser()
        self.chooser.setMinimumContentsLength(8)
        self.chooser.setMaximumWidth(320)
        self.chooser.activated.connect(self.choose)
        self.row = QHBoxLayout(self)
        self.row.setContentsMargins(2, 0, 0, 0)
        self.row.addWidget(plain_label(words.MEMBER(language)))
        self.row.addWidget(self.chooser, 3)
        self.add_button, self.duplicate_button, self.remove_button = buttons = [
            small_button(text(language)) for text in (words.ADD, words.DUPLICATE, words.REMOVE)
        ]
        for button, action in zip(buttons, (self._add, self._duplicate, self._remove), strict=True):
            button.clicked.connect(action)
            self.row.addWidget(button)
        self.row.addStretch(1)

    @property
    def _members(self) -> list[Draft]:
        return self._document.get((self._kind.field,)) or []

    def refresh(self) -> None:
        members = self._members
        self.index = max(min(self.index, len(members) - 1), 0)
        self.chooser.list_names([as_text(member.get("name")) for member in members], self.index)
        for widget in (self.duplicate_button, self.remove_button, *self._tools):
            widget.setEnabled(bool(members))

    def add_tools(self, *tools: QWidget) -> None:
        """Widgets at the right end, which act on the current member."""
        self._tools += tools
        for tool in tools:
            self.row.addWidget(tool)

    def choose(self, index: int) -> None:
        self.index = index
        self.chosen.emit()

    def append(self, member: Draft, name: str) -> None:
        members = self._members
        self.index = len(members)
        self._document.edit(
            (self._kind.field,), [*members, member | {"name": unused_name(name, members)}]
        )

    def _add(self) -> None:
        """A new member starts as the example, so that there are curves to edit from."""
        example = example_member(self._kind, self._language)
        self.append(example, self._kind.title(self._language))

    def _duplicate(self) -> None:
        member = self._members[self.index]
        self.append(member, as_text(member.get("name")))

    def _remove(self) -> None:
        self._document.edit((), without_member(self._document.draft, self._kind, self.index))
