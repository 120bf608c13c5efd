"""Choices that several members share."""

from engine.base.option import Option
from engine.inputs.spec import Choice
from resources.translations import Text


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
