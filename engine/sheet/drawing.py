"""A drawing to scale as data, with y upward. `field` is the path of the input an item shows."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from resources.translations import Text

Point = tuple[float, float]
PLAN = Text("平面図（右が +x，上が +y）", "Plan (+x right, +y up)")


class Ink(Enum):
    CONCRETE = auto()
    VOID = auto()
    STEEL = auto()
    LINE = auto()
    HIDDEN = auto()
    FAILURE = auto()
    STRUT = auto()
    SAND = auto()
    GRAVEL = auto()
    CLAY = auto()
    ROCK = auto()
    WATER = auto()
    PLASTIC = auto()
    BLANK = auto()


@dataclass(frozen=True)
class Shape:
    points: Sequence[Point]
    ink: Ink
    closed: bool = False
    field: str = ""
    fill: str | None = None


@dataclass(frozen=True)
class Disc:
    centre: Point
    radius: float
    ink: Ink
    field: str = ""


@dataclass(frozen=True)
class Dimension:
    """Measures from `start` to `end`, across (`vertical` False) or up.

    It stands `tier` rows outside the view: above or right if positive, below or left if negative.
    """

    start: Point
    end: Point
    text: str
    field: str
    tier: int
    vertical: bool = False


@dataclass(frozen=True)
class Label:
    """It is left out where it would be wider than its `room`."""

    at: Point
    text: Text
    field: str = ""
    room: float | None = None


@dataclass(frozen=True)
class Loads:
    """The arrows of positive loads on the point `at`: down, to the right, and clockwise."""

    at: Point
    vertical: str = ""
    horizontal: str = ""
    moment: str = ""


Item = Shape | Disc | Dimension | Label | Loads


@dataclass(frozen=True)
class View:
    """A view that is `enlarged` is drawn at that multiple of the drawing's scale."""

    caption: Text
    items: Sequence[Item]
    enlarged: float = 1.0


@dataclass(frozen=True)
class Drawing:
    """Views that share one scale, and a line that explains their marks."""

    title: Text
    views: Sequence[View]
    legend: Text | None = None


def box(left: float, bottom: float, right: float, top: float, ink: Ink, field: str = "") -> Shape:
    corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
    return Shape(corners, ink, closed=True, field=field)


def centred_box(width: float, height: float, ink: Ink, field: str = "") -> Shape:
    return box(-width / 2, -height / 2, width / 2, height / 2, ink, field)


def across(left: float, right: float, y: float, text: str, field: str, tier: int) -> Dimension:
    return Dimension((left, y), (right, y), text, field, tier)


def upright(bottom: float, top: float, x: float, text: str, field: str, tier: int) -> Dimension:
    return Dimension((x, bottom), (x, top), text, field, tier, vertical=True)
