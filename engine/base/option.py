"""Choices that are stored by a fixed word and shown by a label."""

from enum import StrEnum
from typing import Self

from resources.translations import Text, verbatim


class Option(StrEnum):
    label: Text

    def __new__(cls, value: str, label: Text | None = None) -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.label = label or verbatim(value)
        return member
