"""Edits the section that a foundation holds for one segment of its piles, or for all that are alike."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from engine.inputs.draft import Draft
from engine.inputs.errors import FieldPath, InputError
from engine.inputs.parsing import parse_draft
from engine.members.pile.drawing import draw
from engine.members.pile_foundation.model.piles import Segment
from engine.sheet.drawing import Drawing
from gui.widgets.binding import Binding
from gui.widgets.editors import Chooser, plain_label
from gui.widgets.form import Form
from resources.translations import navigation as words

SECTION_FIELDS = ("section_from", "section")


@dataclass
class _SegmentBinding(Binding):
    """While `together`, an edit of this segment's section is made to every segment."""

    together: bool = False

    def edit(self, path: FieldPath, value: object, *, typing: bool = False) -> None:
        if not self.together or self.locked(path):
            super().edit(path, value, typing=typing)
            return
        edited = self.changed(path, value)
        if path == ("section_from",) and value is None:  # what the link supplied becomes their own
            edited |= {"section": self.get(("section",))}
        shared = {name: edited[name] for name in SECTION_FIELDS if name in edited}
        rows = [row | shared for row in self.document.get(self.root[:-1])]
        self.document.edit(self.root[:-1], rows, typing=typing)


def _section_of(row: Draft) -> object:
    return row.get("section_from") or row.get("section")


class SectionPane(QWidget):
    turned = Signal()

    def __init__(self, foundation: Binding) -> None:
        super().__init__()
        self._foundation, language = foundation, foundation.language
        # None stands for all the segments.
        self.segment: int | None = None
        self._binding = _SegmentBinding(
            foundation.document, Segment, (*foundation.root, "segments", 0), language
        )
        self.chooser, self.form = Chooser(), Form(self._binding, only=SECTION_FIELDS)
        self.chooser.setAccessibleName(words.SEGMENT(language))
        self.chooser.activated.connect(lambda _: self.choose(self.chooser.currentData()))
        top, layout = QHBoxLayout(), QVBoxLayout(self)
        top.setContentsMargins(6, 4, 6, 0)
        top.setSpacing(8)
        top.addWidget(plain_label(words.SEGMENT(language)))
        top.addWidget(self.chooser, 1)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(top)
        layout.addWidget(self.form, 1)

    def choose(self, segment: int | None) -> None:
        self.segment = segment
        self.refresh()
        self.turned.emit()

    def _own(self, marks: Mapping[FieldPath, Any]) -> dict[FieldPath, Any]:
        start = ("segments", self.segment or 0)
        return {path[2:]: value for path, value in marks.items() if path[:2] == start}

    def refresh(self) -> None:
        foundation, binding = self._foundation, self._binding
        rows = foundation.get(("segments",)) or []
        alike = len(rows) > 1 and all(_section_of(row) == _section_of(rows[0]) for row in rows)
        if self.segment is not None or (len(rows) > 1 and not alike):
            self.segment = max(min(self.segment or 0, len(rows) - 1), 0)
        choices: list[tuple[str, object]] = [(words.ALL_SEGMENTS(binding.language), None)] * alike
        choices += [
            (words.ONE_SEGMENT.format(n=n + 1)(binding.language), n) for n in range(len(rows))
        ]
        self.chooser.offer(choices, self.segment if alike else self.segment or 0)
        self.form.setVisible(bool(rows))
        binding.root = (*foundation.root, "segments", self.segment or 0)
        binding.together = alike and self.segment is None
        binding.errors, binding.supplied = (
            self._own(foundation.errors),
            self._own(foundation.supplied),
        )
        if rows:
            self.form.refresh()

    def drawing(self) -> Drawing | None:
        """None while the section is refused. One segment is drawn with its own wall and bars."""
        binding = self._binding
        row = {"length_m": 1} if self.segment is None else binding.document.get(binding.root) or {}
        with suppress(InputError):
            return draw(parse_draft(Segment, row | {"section": binding.get(("section",))}).built)
        return None
