"""Ties input widgets to one model within the document."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from engine.inputs.errors import FieldPath
from engine.inputs.model import Field, Model, fields_of
from engine.inputs.parsing import with_defaults
from engine.inputs.spec import Group
from gui.document import Document
from resources.translations import Language, Text


def walk(model: type[Model], path: FieldPath = ()) -> Iterator[tuple[FieldPath, Field]]:
    """Every field with its path, through groups but not into tables."""
    for name, item in fields_of(model).items():
        yield (*path, name), item
        if isinstance(item.spec, Group) and item.nested:
            yield from walk(item.nested, (*path, name))


@dataclass
class Binding:
    """Paths are relative to `root`. `errors` and `defaults` come from the last calculation."""

    document: Document
    model: type[Model]
    root: FieldPath
    language: Language
    errors: Mapping[FieldPath, Text] = field(default_factory=dict)
    defaults: Mapping[str, float] = field(default_factory=dict)

    def get(self, path: FieldPath, default: object = None) -> Any:
        parent = self.document.get((*self.root, *path[:-1]))
        return parent.get(path[-1], default) if isinstance(parent, dict) else default

    def edit(self, path: FieldPath, value: object, *, typing: bool = False) -> None:
        self.document.edit((*self.root, *path), value, typing=typing)

    def applies(self, path: FieldPath) -> bool:
        model: type[Model] | None = self.model
        for depth, name in enumerate(path):
            if isinstance(name, int):
                continue
            assert model is not None
            item = fields_of(model)[name]
            if item.spec.only:
                siblings = self.document.get((*self.root, *path[:depth])) or {}
                if not item.spec.applies(with_defaults(model, siblings)):
                    return False
            model = item.nested
        return True
