"""Ties input widgets to one model within the document."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from engine.inputs.draft import Draft, value_at, with_value
from engine.inputs.errors import FieldPath
from engine.inputs.following import followed, with_following_released
from engine.inputs.model import Field, Model, fields_of
from engine.inputs.spec import Flag, Group, Link, Notation, Stored, StoredRows
from engine.project.kinds import KINDS
from engine.project.links import RULES, ground_owner, laid_over, targets
from engine.sheet.expression import Quantity
from gui.state.document import Document
from resources.translations import Language, Text, verbatim
from resources.translations.navigation import FLAGS

_COVERS = ("clear_cover_mm", "cover_mm", "layer_spacing_mm", "outer_bars")


def walk(model: type[Model], path: FieldPath = ()) -> Iterator[tuple[FieldPath, Field]]:
    """Every field with its path, through groups but not into tables."""
    for name, item in fields_of(model).items():
        if not isinstance(item.spec, Stored | StoredRows):
            yield (*path, name), item
        if isinstance(item.spec, Group) and item.nested:
            yield from walk(item.nested, (*path, name))


@cache
def _fields_by_path(model: type[Model]) -> dict[FieldPath, Field]:
    return dict(walk(model))


@dataclass
class Binding:
    """Paths are relative to `root`. `errors`, `defaults` and `supplied` come from the last calculation."""

    document: Document
    model: type[Model]
    root: FieldPath
    language: Language
    errors: Mapping[FieldPath, Text] = field(default_factory=dict)
    defaults: Mapping[str, float] = field(default_factory=dict)
    supplied: Mapping[FieldPath, Any] = field(default_factory=dict)
    _typing: tuple[FieldPath, Draft, Draft] | None = field(default=None, init=False)

    def _locate(self, path: FieldPath) -> FieldPath:
        """Where `path` lies in the project. A shared ground lies with the member that owns it."""
        if path[:1] != ("ground",):
            return (*self.root, *path)
        own = next(kind for kind in KINDS if kind.field == self.root[0])
        kind, index = ground_owner(self.document.draft, own, int(self.root[1]))
        return (kind.field, index, *path)

    def locked(self, path: FieldPath) -> bool:
        """A link supplies this field, so it is edited at its source."""
        return path[:1] != ("ground",) and any(
            path[: len(start)] == start for start in self.supplied
        )

    def get(self, path: FieldPath, default: object = None) -> Any:
        if self.locked(path):
            parent = value_at(
                laid_over(self.document.get(self.root) or {}, self._whole_fields()), path[:-1]
            )
        else:
            parent = self.document.get(self._locate(path)[:-1])
        return parent.get(path[-1], default) if isinstance(parent, dict) else default

    def _whole_fields(self) -> dict[FieldPath, Any]:
        return {path: value for path, value in self.supplied.items() if len(path) == 1}

    def edit(self, path: FieldPath, value: object, *, typing: bool = False) -> None:
        if self.locked(path):
            return
        if self._leads_others(path):
            self._edit_member(path, value, typing=typing)
        else:
            self.document.edit(self._locate(path), value, typing=typing)

    def _leads_others(self, path: FieldPath) -> bool:
        found = _fields_by_path(self.model).get(path)
        return found is not None and (isinstance(found.spec, Notation) or path[-1] in _COVERS)

    def changed(self, path: FieldPath, value: object) -> Draft:
        """The model's draft after an edit. New bars replace the areas that were typed for the old."""
        draft = self.document.get(self.root) or {}
        if not self._leads_others(path):
            edited: Draft = with_value(draft, path, value)
            return edited
        # Each keystroke starts from the draft before the first, so half-typed bars clear nothing.
        if self._typing and self._typing[0] == path and self._typing[2] == draft:
            draft = self._typing[1]
        edited = with_following_released(self.model, draft, with_value(draft, path, value), path)
        self._typing = path, draft, edited
        return edited

    def _edit_member(self, path: FieldPath, value: object, *, typing: bool) -> None:
        self.document.edit(self.root, self.changed(path, value), typing=typing)

    def end_typing(self) -> None:
        self._typing = None
        self.document.end_typing()

    def following(self) -> dict[FieldPath, Quantity]:
        """What the bars and covers give, whether or not an entry overrides it."""
        return followed(
            self.model, laid_over(self.document.get(self.root) or {}, self._whole_fields())
        )

    def choices(self, field: Field, current: object) -> list[tuple[str, object]]:
        """The label and value of each choice. A link to a missing member stays among them."""
        found: list[tuple[Text, object]] = [(field.spec.empty, None)] if field.spec.empty else []
        found += [(option.label, option.value) for option in field.options]
        if isinstance(field.spec, Flag):
            found += [(label, value) for value, label in FLAGS.items()]
        if isinstance(field.spec, Link):
            others = targets(self.document.draft, field.name)
            found += [
                (verbatim(str(name)), name)
                for kind, index, name in others
                if (kind.field, index) != self.root
            ]
            found += [(field.spec.label_of(name), name) for name in RULES[field.name].built_in()]
            if all(value != current for _, value in found):
                found.append((verbatim(str(current)), current))
        return [(label(self.language), value) for label, value in found]

    def applies(self, path: FieldPath) -> bool:
        model: type[Model] | None = self.model
        for depth, name in enumerate(path):
            assert model is not None
            item = fields_of(model)[str(name)]
            known = fields_of(model)
            siblings = {
                rule.field: self.get((*path[:depth], rule.field), known[rule.field].default)
                for rule in item.spec.only
            }
            if not item.spec.applies(siblings):
                return False
            model = item.nested
        return True
