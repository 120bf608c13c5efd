"""Choices that are stored by a fixed word and shown by a label."""

from enum import StrEnum
from typing import Self

from engine.inputs.spec import Choice
from resources.translations import Text, verbatim


class Option(StrEnum):
    label: Text

    def __new__(cls, value: str, label: Text | None = None) -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.label = label or verbatim(value)
        return member


class Direction(Option):
    """x runs along the bridge and y across it."""

    X = "x", Text("橋軸方向", "Longitudinal")
    Y = "y", Text("橋軸直角方向", "Transverse")

    @property
    def other(self) -> "Direction":
        return Direction.Y if self is Direction.X else Direction.X


class Outline(Option):
    RECTANGLE = "rectangle", Text("矩形", "Rectangle")
    CIRCLE = "circle", Text("円形", "Circle")


DIRECTION = Choice(Text("方向", "Direction"))
