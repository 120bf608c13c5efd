"""Validates raw data, and words each refusal with the field's label and the cause."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from engine.inputs.errors import FieldPath, InputError, Problem
from engine.inputs.model import Field, Model, fields_of
from engine.inputs.spec import EMPTY, Group, Rows, quoted
from resources.translations import Text, join, verbatim

M = TypeVar("M", bound=Model)
UNKNOWN_FIELD = Text("不明な項目です。", "This is not a known field.")
WRONG_KIND = Text("「{value}」は形式が正しくありません。", '"{value}" is the wrong kind of value.')


def parse(model: type[M], data: object) -> M:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        problems = [p for details in error.errors() for p in _problems(model, details)]
        raise labelled(model, problems) from None


def labelled(model: type[Model], problems: Iterable[Problem]) -> InputError:
    return InputError(replace(p, place=_locate(model, p.path)[0]) for p in problems)


def _problems(model: type[Model], details: ErrorDetails) -> Iterator[Problem]:
    path, value = details["loc"], details["input"]
    raised = details.get("ctx", {}).get("error")
    if isinstance(raised, InputError):
        yield from (Problem((*path, *p.path), p.cause) for p in raised.problems)
    elif details["type"] == "extra_forbidden":
        yield Problem(path, UNKNOWN_FIELD)
    elif details["type"] == "missing" or value is None:
        yield Problem(path, EMPTY)
    elif (field := _locate(model, path)[1]) and field.options:
        cause = Text(
            "「{value}」は選べません（{options}）。", '"{value}" is not one of: {options}.'
        )
        yield Problem(path, cause.format(value=quoted(value), options=", ".join(field.options)))
    else:
        yield Problem(path, WRONG_KIND.format(value=quoted(value)))


def _locate(model: type[Model] | None, path: FieldPath) -> tuple[Text, Field | None]:
    labels: list[Text] = []
    field = None
    for step in path:
        if isinstance(step, int):
            labels[-1] += Text(" No.{n}", " no. {n}").format(n=step + 1)
        else:
            field = fields_of(model).get(step) if model else None
            labels.append(field.spec.label if field else verbatim(quoted(step)))
            model = field.nested if field else None
    return join(Text(" / ", " / "), labels), field


def with_defaults(model: type[Model], draft: Mapping[str, Any]) -> dict[str, Any]:
    return {name: draft.get(name, field.default) for name, field in fields_of(model).items()}


def _is_blank(value: object) -> bool:
    if isinstance(value, dict):
        return all(map(_is_blank, value.values()))
    return value is None or value == ""


def applicable(model: type[Model], draft: Mapping[str, Any]) -> dict[str, Any]:
    """`draft` less the fields that its options hide, which a form and a file remember.

    A missing group becomes an empty one, so that each field it lacks is named. A group that may
    be left out is, once its fields are all cleared.
    """
    siblings = with_defaults(model, draft)
    kept = dict(draft)
    for name, field in fields_of(model).items():
        value, spec = draft.get(name), field.spec
        if not spec.applies(siblings) or (value is None and field.preset != field.default):
            kept.pop(name, None)
        elif field.nested is None:
            continue
        elif isinstance(spec, Rows):
            if value is not None:
                kept[name] = [applicable(field.nested, row) for row in value]
        elif isinstance(spec, Group) and spec.empty is not None and _is_blank(value):
            kept.pop(name, None)
        elif value is not None or isinstance(spec, Group):
            kept[name] = applicable(field.nested, value or {})
    return kept


def parse_draft(model: type[M], draft: Mapping[str, Any]) -> M:
    return parse(model, applicable(model, draft))
