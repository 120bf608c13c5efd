"""The inputs that follow from others: their values, their working, and entries that disagree."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from typing import Any

from engine.inputs.draft import Draft, value_at, with_value
from engine.inputs.errors import FieldPath, InputError
from engine.inputs.model import Entered, Model, as_input, fields_of
from engine.inputs.spec import Group, Rows
from engine.sheet.expression import Quantity

# Tables of bar areas are rounded to four digits.
_AGREEMENT = 1e-3


def followed(model: type[Model], data: Mapping[str, Any]) -> dict[FieldPath, Quantity]:
    """Through all groups and tables of a draft, or of a model's `vars`. Bad input gives nothing."""
    found: dict[FieldPath, Quantity] = {}
    for path, nested, inner in _parts(model, data):
        found |= {(*path, *at): each for at, each in followed(nested, inner).items()}
    with suppress(InputError):
        for path, quantity in model.following(Entered(model, data)):
            found[path] = quantity
    return found


def _parts(
    model: type[Model], data: Mapping[str, Any]
) -> Iterator[tuple[FieldPath, type[Model], Mapping[str, Any]]]:
    for name, field in fields_of(model).items():
        value = data.get(name)
        if not (value and field.nested and _has_following(field.nested)):
            continue
        rows = enumerate(value) if isinstance(field.spec, Rows) else [(None, value)]
        for index, row in rows:
            path = (name,) if index is None else (name, index)
            yield path, field.nested, vars(row) if isinstance(row, Model) else row


@cache
def _has_following(model: type[Model]) -> bool:
    return "following" in vars(model) or any(
        _has_following(field.nested)
        for field in fields_of(model).values()
        if field.nested and isinstance(field.spec, Group | Rows)
    )


def agrees(entered: float, quantity: Quantity) -> bool:
    return math.isclose(entered, quantity.value, rel_tol=_AGREEMENT)


def without_following(model: type[Model], draft: Draft) -> Draft:
    """Less the values that only repeat what follows, so that they go on following."""
    for path, quantity in followed(model, draft).items():
        if value_at(draft, path) == as_input(quantity):
            parent = value_at(draft, path[:-1])
            draft = with_value(draft, path[:-1], {k: v for k, v in parent.items() if k != path[-1]})
    return draft


def with_following_released(
    model: type[Model], before: Draft, after: Draft, edited: FieldPath
) -> Draft:
    """`after`, less each entry whose bars or cover have just changed: the newer input holds."""
    old = followed(model, before)
    for path, quantity in followed(model, after).items():
        moved = path not in old or old[path].value != quantity.value
        if moved and path != edited and value_at(after, path) is not None:
            # A cover that is released moves the depth in turn.
            return with_following_released(model, before, with_value(after, path, None), edited)
    return after
