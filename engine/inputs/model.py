"""The base of every input model."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, reduce
from typing import TYPE_CHECKING, Annotated, Any, Self, get_args

from pydantic import BaseModel, ConfigDict, ModelWrapValidatorHandler, model_validator

from engine.base.numerals import typed
from engine.base.option import Option
from engine.inputs.draft import value_at, with_value
from engine.inputs.errors import FieldPath, InputError, Problem, within
from engine.inputs.spec import (
    EMPTY,
    Choice,
    Derived,
    Grade,
    GradeChoice,
    Number,
    Spec,
    Superseded,
    Words,
)
from engine.sheet.expression import Quantity, Term, define, given
from engine.sheet.source import ENTERED
from resources.translations import Text

_NO_ROWS = Text("1 行以上必要です。", "At least one row is required.")


class Followed:
    """Marks a number that nobody entered, so that it follows again when a dump is edited."""


class _FollowedFloat(float, Followed):
    pass


class _FollowedInt(int, Followed):
    pass


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    @property
    def q(self) -> Quantities:
        """The numeric fields as quantities for formulas: `pile.q.diameter_mm`."""
        return _quantities_of(type(self))(self)

    def problems(self) -> Iterator[Problem]:
        """What is wrong between fields that are each valid."""
        return iter(())

    @classmethod
    def following(cls, entered: Entered) -> Iterator[tuple[FieldPath, Quantity]]:
        """The fields that follow from others, such as an area from its bars. An entry overrides them."""
        return iter(())

    @model_validator(mode="wrap")
    @classmethod
    def _fill_in_following(cls, data: object, validate: ModelWrapValidatorHandler[Self]) -> Self:
        if not isinstance(data, dict) or not (found := list(cls.following(Entered(cls, data)))):
            return validate(data)
        if stale := [path for path, _ in found if isinstance(value_at(data, path), Followed)]:
            for path in stale:
                data = with_value(data, path, None)
            found = list(cls.following(Entered(cls, data)))
        filled = []
        for path, quantity in found:
            if value_at(data, path) in (None, "") and isinstance(value_at(data, path[:-1]), dict):
                data = with_value(data, path, as_input(quantity))
                filled.append(path)
        made = validate(data)
        for *groups, name in filled:
            holder = vars(reduce(getattr, map(str, groups), made))
            if (value := holder[str(name)]) is not None:
                holder[str(name)] = (_FollowedInt if type(value) is int else _FollowedFloat)(value)
        return made

    @model_validator(mode="before")
    @classmethod
    def _strengths_from_grades(cls, data: object) -> object:
        for field, strength in _grades_of(cls):
            if isinstance(data, dict) and data.get(strength) in (None, ""):
                grade = next((o for o in field.options if o == data.get(field.name)), None)
                data = data | {strength: grade.strength} if isinstance(grade, Grade) else data
        return data

    @model_validator(mode="after")
    def _check(self) -> Self:
        found = [*self._misplaced(), *self._against_grades()] or list(self.problems())
        if found:
            raise InputError(found)
        return self

    def _against_grades(self) -> Iterator[Problem]:
        cause = Text(
            "{grade} の値は {value} N/mm² です。この欄か材料の種類のどちらかを空欄にしてください。",
            "{grade} has {value} N/mm². Clear either this field or the grade.",
        )
        for field, strength in _grades_of(type(self)):
            grade: Grade | None = vars(self)[field.name]
            if grade and grade.strength != vars(self)[strength]:
                yield Problem(
                    (strength,), cause.format(grade=grade.label, value=typed(grade.strength))
                )

    def _misplaced(self) -> Iterator[Problem]:
        values = vars(self)
        for field in fields_of(type(self)).values():
            value = values[field.name]
            if field.spec.applies(values):
                if value in (None, ()) and field.spec.empty is None:
                    yield Problem((field.name,), _NO_ROWS if value == () else EMPTY)
            elif value is not None and value != field.default:
                cause = Text(
                    "現在の選択では使われない項目です。削除してください。",
                    "This does not apply with the options chosen. Remove it.",
                )
                yield Problem((field.name,), cause)


def as_input(quantity: Quantity) -> float:
    return round(quantity.value, 2)


@dataclass(frozen=True)
class Entered:
    """A model's data, which may not have been validated yet. A value is checked as it is read."""

    model: type[Model]
    data: Mapping[str, Any]

    def get(self, name: str) -> Any:
        field = fields_of(self.model)[name]
        with within(name):
            return field.spec.clean(self.data.get(name, field.default))

    def quantity(self, name: str) -> Quantity | None:
        spec, value = number_of(self.model, name), self.get(name)
        return None if value is None else given(spec.symbol, value, spec.unit, spec.label)

    def group(self, name: str) -> Entered | None:
        nested, value = fields_of(self.model)[name].nested, self.data.get(name)
        data = vars(value) if isinstance(value, Model) else value
        return Entered(nested, data) if nested and isinstance(data, dict) else None

    def derived(self, name: str, formula: Term) -> tuple[FieldPath, Quantity]:
        spec = number_of(self.model, name)
        return (name,), define(spec.symbol, formula, spec.unit, spec.label)


class Quantities:
    __slots__ = ("_model",)

    def __init__(self, model: Model) -> None:
        self._model = model

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Quantity: ...


@cache
def _quantities_of(model: type[Model]) -> type[Quantities]:
    """With a property for each number, which is read in half the time of a `__getattr__`."""

    def reader(name: str, spec: Number) -> property:
        source = ENTERED if isinstance(spec.empty, Derived) else None
        return property(
            lambda q: Quantity(
                spec.symbol, getattr(q._model, name), spec.unit, spec.label, source, exact=True
            )
        )

    fields = fields_of(model).values()
    readers = {f.name: reader(f.name, f.spec) for f in fields if isinstance(f.spec, Number)}
    return type("Quantities", (Quantities,), {"__slots__": (), **readers})


@dataclass(frozen=True)
class Field:
    """`nested` is the model of a Group or of Rows, and `options` are those of a Choice."""

    name: str
    spec: Spec
    default: Any
    nested: type[Model] | None
    options: Sequence[Option]

    @property
    def preset(self) -> Any:
        """What a form shows while the draft has no value."""
        return (
            None
            if self.spec.empty is not None and isinstance(self.default, float)
            else self.default
        )


@cache
def fields_of(model: type[Model]) -> dict[str, Field]:
    fields = {}
    for name, info in model.model_fields.items():
        spec = [item for item in info.metadata if isinstance(item, Spec)][-1]
        types = [t for t in (info.annotation, *get_args(info.annotation)) if isinstance(t, type)]
        excluded = spec.excludes if isinstance(spec, Choice) else ()
        fields[name] = Field(
            name,
            spec,
            None if info.is_required() else info.get_default(call_default_factory=True),
            next((t for t in types if issubclass(t, Model)), None),
            [o for t in types if issubclass(t, Option) for o in t if o not in excluded],
        )
    return fields


@cache
def _grades_of(model: type[Model]) -> list[tuple[Field, str]]:
    fields = fields_of(model).values()
    return [(f, f.spec.sets) for f in fields if isinstance(f.spec, GradeChoice)]


def stand_in(model: type[Model], name: str, siblings: Mapping[str, object]) -> Text | None:
    """What a superseded choice says, for the empty field `name` that replaces it."""
    for field in fields_of(model).values():
        if isinstance(field.spec, Superseded) and field.spec.by == name:
            return next((o.label for o in field.options if o == siblings.get(field.name)), None)
    return None


def number_of(model: type[Model], name: str) -> Number:
    spec = fields_of(model)[name].spec
    assert isinstance(spec, Number)
    return spec


Name = Annotated[str, Words(Text("名称", "Name"))]
CaseName = Annotated[str, Words(Text("荷重ケース名", "Case name"))]
LOAD_CASES = Text("荷重ケース", "Load cases")


def repeated_names(
    field: str, names: Sequence[str], taken: Sequence[str] = ()
) -> Iterator[Problem]:
    cause = Text("「{name}」は重複しています。", '"{name}" is used more than once.')
    for index, name in enumerate(names):
        if name in names[:index] or name in taken:
            yield Problem((field, index, "name"), cause.format(name=name))
