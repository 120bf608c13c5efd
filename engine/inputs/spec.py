"""What a field carries besides its type: label, symbol, unit, limits and help."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any, Self

from pydantic_core import CoreSchema, core_schema

from engine.base.numerals import read_number, typed
from engine.base.option import Option
from engine.inputs.errors import refusal, within
from resources.translations import Text, verbatim

RECALLED = Text(
    "既定値は基準で未確認。設計者が確認すること。", "The default is unconfirmed: check it."
)
OWN = Text("直接入力", "typed in")
EMPTY = Text("値が入力されていません。", "A value is required.")


def quoted(value: object) -> str:
    text = str(value)
    return text if len(text) <= 40 else text[:40] + "…"


class Derived(Text):
    """As a field's `empty`: the program derives the value, and an entry overwrites it."""


class Said(Text):
    """As a field's `empty`: leaving it so is a decision of the design, which the sheets print."""


AUTOMATIC = Derived("自動", "auto")
CALCULATED = Derived("計算値", "calculated")


@dataclass(frozen=True)
class When:
    """A field applies only while its sibling `field` has one of `values`."""

    field: str
    values: tuple[object, ...]


def when(field: str, *values: object) -> tuple[When, ...]:
    return (When(field, values),)


@dataclass(frozen=True)
class Spec:
    """`heading` starts a group of the form. `empty` says what leaving the field empty means;
    without it, a field that applies must have a value.
    """

    label: Text
    _: KW_ONLY
    help: Text | None = None
    heading: Text | None = None
    empty: Text | None = None
    only: tuple[When, ...] = ()

    def applies(self, siblings: Mapping[str, object]) -> bool:
        return not self.only or all(siblings.get(rule.field) in rule.values for rule in self.only)

    def clean(self, value: object) -> object:
        return value

    def __get_pydantic_core_schema__(
        self, source: Any, handler: Callable[[Any], CoreSchema]
    ) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.clean, handler(source))


@dataclass(frozen=True)
class Number(Spec):
    symbol: str
    unit: str
    low: float
    high: float
    whole: bool = False

    @property
    def limits(self) -> Text:
        span = Text("{low}～{high} {unit}", "{low} to {high} {unit}").format(
            low=typed(self.low), high=typed(self.high), unit=self.unit
        )
        return Text(span.ja.strip(), span.en.strip())

    def clean(self, value: object) -> object:
        if value is None or (isinstance(value, str) and not value.strip()):
            return None
        if type(value) is float and self.low <= value <= self.high and not self.whole:
            return value
        number = read_number(str(value))
        if number is None:
            cause = Text("「{value}」は数値として読めません。", '"{value}" is not a number.')
        elif not self.low <= number <= self.high:
            cause = Text(
                "{value} は入力範囲（{limits}）の外です。値と単位を確認してください。",
                "{value} is outside the limits, {limits}. Check the value and its unit.",
            )
        elif self.whole and number % 1:
            cause = Text("{value} は整数ではありません。", "{value} is not a whole number.")
        else:
            return int(number) if self.whole else number
        shown = quoted(value) if number is None else typed(number)
        raise refusal(cause.format(value=shown, limits=self.limits))


@dataclass(frozen=True)
class Numbers(Number):
    """One number or several, typed with spaces between them."""

    def clean(self, value: object) -> object:
        if isinstance(value, str):
            value = re.split(r"[,，]?\s+|[/／;；、]", value.strip())
        items = value if isinstance(value, list | tuple) else [value]
        numbers = [Number.clean(self, item) for item in items]
        return tuple(number for number in numbers if number is not None)


@dataclass(frozen=True)
class Readings(Numbers):
    """Numbers in numbered columns of their own, any of which may be missing."""

    most: int = 100

    def clean(self, value: object) -> object:
        items = value if isinstance(value, list | tuple) else [value]
        if len(items) > self.most:
            raise refusal(
                Text("{n} 列以内にしてください。", "At most {n} columns are allowed.").format(
                    n=self.most
                )
            )
        readings = []
        for index, item in enumerate(items):
            with within(index):
                readings.append(Number.clean(self, item))
        return tuple(readings)


@dataclass(frozen=True)
class Words(Spec):
    """One line of the user's own text."""

    longest: int = 200

    def clean(self, value: object) -> object:
        if not isinstance(value, str):
            return value
        if not value.strip() and self.empty is None:
            raise refusal(EMPTY)
        if len(value) > self.longest:
            cause = Text("{n} 文字以内にしてください。", "At most {n} characters are allowed.")
            raise refusal(cause.format(n=self.longest))
        if any(unicodedata.category(letter) in ("Cc", "Cs") for letter in value):
            raise refusal(
                Text(
                    "改行や制御文字は使えません。", "Line breaks and control codes are not allowed."
                )
            )
        return value


@dataclass(frozen=True)
class Notation(Words):
    """Shorthand from which other fields follow. `example` shows how it is written."""

    example: str = ""


@dataclass(frozen=True)
class Link(Words):
    """The name of another member, which supplies some of this model's fields."""

    label_of: Callable[[str], Text] = verbatim


@dataclass(frozen=True)
class Choice(Spec):
    """One member of the field's Option, other than those that it `excludes`."""

    excludes: tuple[Option, ...] = ()

    def clean(self, value: object) -> object:
        if value in self.excludes:
            cause = Text("「{value}」はここでは選べません。", '"{value}" cannot be chosen here.')
            raise refusal(cause.format(value=value))
        return value


class Grade(Option):
    """A material whose name fixes its strength, in N/mm²."""

    strength: float

    def __new__(cls, value: str, strength: float = 0, label: Text | None = None) -> Self:
        member = str.__new__(cls, value)
        member._value_, member.label, member.strength = value, label or verbatim(value), strength
        return member

    @classmethod
    def having(cls, strength: float) -> Self | None:
        return next((grade for grade in cls if grade.strength == strength), None)


@dataclass(frozen=True)
class GradeChoice(Choice):
    """A Grade, which fills the sibling field that it `sets` if that is empty."""

    sets: str = ""


@dataclass(frozen=True)
class Superseded(Choice):
    """A released choice that says less than its sibling `by`, and counts only while that is empty.

    No form offers it. Its label shows in the sibling's place.
    """

    by: str = ""


@dataclass(frozen=True)
class Flag(Spec):
    """Yes or no."""


@dataclass(frozen=True)
class Group(Spec):
    """A nested model."""


@dataclass(frozen=True)
class Rows(Spec):
    """A table of nested models."""

    most: int = 100

    @property
    def too_many(self) -> Text:
        return Text("{n} 行以内にしてください。", "At most {n} rows are allowed.").format(
            n=self.most
        )

    def clean(self, value: object) -> object:
        if isinstance(value, list | tuple) and len(value) > self.most:
            raise refusal(self.too_many)
        return value


@dataclass(frozen=True)
class Stored(Spec):
    """A nested model that the program fills in. No form shows it."""


@dataclass(frozen=True)
class Inherited(Stored):
    """What a member is given by its project. The file holds it once, with the project."""


@dataclass(frozen=True)
class Cases(Rows):
    """Load cases. Each row's `name` is a page of the result."""


@dataclass(frozen=True)
class StoredRows(Rows):
    """Results that the program keeps with the inputs. Neither a form nor the conditions show them."""


@dataclass(frozen=True)
class Series(Spec):
    """A long list of numbers, which is never typed."""

    low: float
    high: float
    least: int
    most: int

    def clean(self, value: object) -> object:
        if not isinstance(value, list | tuple):
            return value
        if not self.least <= len(value) <= self.most:
            cause = Text("値の数は {a}～{b} 個にしてください。", "It must hold {a} to {b} values.")
            raise refusal(cause.format(a=self.least, b=self.most))
        if (
            not set(map(type, value)) <= {int, float}
            or not self.low <= min(value) <= max(value) <= self.high
        ):
            cause = Text(
                "{a}～{b} の数値でない値があります。単位を確認してください。",
                "Some values are not numbers from {a} to {b}. Check the unit.",
            )
            raise refusal(cause.format(a=typed(self.low), b=typed(self.high)))
        return value
