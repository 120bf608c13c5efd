"""The open project: its draft, its file, and the history of its edits. No Qt in here."""

import hashlib
import os
import re
from collections.abc import Callable
from itertools import chain, count
from pathlib import Path
from typing import Any

from platformdirs import user_documents_dir

from engine.files.project_file import draft_bytes, read_draft
from engine.files.storage import read_bytes, same_file, write_atomically
from engine.inputs.draft import Draft, value_at, with_value
from engine.inputs.errors import FieldPath, InputError
from engine.project.kinds import KINDS
from engine.project.links import RULES, with_link_cut, with_member_renamed
from gui.state.guesses import renumbered


def _edited(draft: Draft, path: FieldPath, value: object) -> Draft:
    for kind in KINDS:
        if len(path) == 3 and path[::2] == (kind.field, "name"):
            return with_member_renamed(draft, kind, int(path[1]), value)
    if value is None and path and path[-1] in RULES and value_at(draft, path) is not None:
        if "alternatives" not in path:
            return with_link_cut(draft, path)
        draft = with_value(draft, (*path[:-1], "section"), None)  # there, no link means no change
    if path[-2:] == ("ground", "layers") and isinstance(value, list):
        marks = (*path[:-1], "guesses")
        if guesses := value_at(draft, marks):
            before = value_at(draft, path) or ()
            if len(before) != len(value):
                draft = with_value(draft, marks, renumbered(guesses, before, value))
    edited: Draft = with_value(draft, path, value)
    return edited


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


class Document:
    """Drafts are never changed in place, so the history and other threads can hold on to them."""

    def __init__(self) -> None:
        self.draft: Draft = {}
        self.path: Path | None = None
        self.file_digest = ""  # of the file as this window last read or wrote it
        self.openings = 0
        self.listeners: list[Callable[[], None]] = []
        self._saved: Draft | None = self.draft
        self._undo: list[Draft] = []
        self._redo: list[Draft] = []
        self._typing_in: FieldPath | None = None

    @property
    def modified(self) -> bool:
        return self.draft != self._saved

    @property
    def folder(self) -> Path:
        """Where file dialogs start."""
        if self.path:
            return self.path.parent
        documents = user_documents_dir()
        # Unlike Path.is_dir, this does not raise on a share that has dropped.
        return Path(documents) if os.path.isdir(documents) else Path.home()  # noqa: PTH112

    @property
    def can_undo(self) -> bool:
        return bool(self._undo)

    @property
    def can_redo(self) -> bool:
        return bool(self._redo)

    @property
    def typing(self) -> bool:
        return self._typing_in is not None

    def get(self, path: FieldPath) -> Any:
        return value_at(self.draft, path)

    def edit(self, path: FieldPath, value: object, *, typing: bool = False) -> None:
        """Keystrokes in one field, marked `typing`, are undone as one."""
        continued = typing and path == self._typing_in
        # Each keystroke applies to the draft from before the first, so that links to a member
        # follow its name even through a spelling that another member has.
        draft = _edited(self._undo[-1] if continued else self.draft, path, value)
        if draft == self.draft:
            return
        if not continued:
            self._undo.append(self.draft)
        self._redo.clear()
        self._show(draft, path if typing else None)

    def end_typing(self) -> None:
        self._typing_in = None

    def cancel_typing(self) -> None:
        if self._typing_in is not None:
            self._show(self._undo.pop())

    def undo(self) -> None:
        if self._undo:
            self._redo.append(self.draft)
            self._show(self._undo.pop())

    def redo(self) -> None:
        if self._redo:
            self._undo.append(self.draft)
            self._show(self._redo.pop())

    def start(
        self,
        draft: Draft,
        path: Path | None = None,
        file_digest: str = "",
        *,
        unsaved: bool = False,
    ) -> None:
        self.path, self.file_digest, self._saved = path, file_digest, None if unsaved else draft
        self._undo, self._redo = [], []
        self.openings += 1
        self._show(draft)

    def open(self, path: Path) -> None:
        """Sheets are only read from, so that Save can never replace them with a project."""
        data = read_bytes(path)  # first, so that a save in between counts as a change
        self.start(read_draft(path), None if data.startswith(b"%PDF-") else path, _digest(data))

    def would_overwrite_changes(self, path: Path) -> bool:
        """Whether `path` is this project's file, and another hand has changed it.

        It goes by content, since a share's clock is coarse and sync clients touch files.
        """
        if self.path is None or not same_file(self.path, path):
            return False
        try:
            return _digest(read_bytes(path)) != self.file_digest
        except InputError:  # it is there, and may hold anything
            return True

    def save(self, path: Path) -> None:
        data = draft_bytes(self.draft)
        write_atomically(path, data)
        self.path, self.file_digest, self._saved = path, _digest(data), self.draft
        self._show(self.draft)

    def _show(self, draft: Draft, typing_in: FieldPath | None = None) -> None:
        self.draft, self._typing_in = draft, typing_in
        for listener in list(self.listeners):
            listener()


def unused_name(name: str, others: list[Draft]) -> str:
    """`name`, or it with the first number that none of `others` has."""
    taken, stem = [other.get("name") for other in others], re.sub(r" \(\d+\)$", "", name)
    names = chain([name], (f"{stem} ({number})" for number in count(2)))
    return next(candidate for candidate in names if candidate not in taken)
