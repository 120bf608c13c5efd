"""A graph as data. The window and the PDF draw the same object."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import cycle

from resources.translations import Text


class Stroke(Enum):
    """Strokes differ in pattern, so that a graph reads in black and white."""

    SOLID = auto()
    DASHED = auto()
    DOTTED = auto()
    DASH_DOT = auto()
    LONG_DASHED = auto()
    DASH_DOT_DOT = auto()
    THIN = auto()
    FINE = auto()


@dataclass(frozen=True)
class Curve:
    name: Text
    x: Sequence[float]
    y: Sequence[float]
    stroke: Stroke = Stroke.SOLID


@dataclass(frozen=True)
class Marker:
    """A named point. `design` tells this design's own point from a key point of a curve."""

    name: Text
    x: float
    y: float
    design: bool = False


@dataclass(frozen=True)
class Band:
    """A shaded range of y, across the whole graph."""

    name: Text
    start: float
    end: float


@dataclass(frozen=True)
class Span:
    """A range of y, ruled off and labelled at the graph's right edge."""

    label: str
    start: float
    end: float


@dataclass(frozen=True)
class Chart:
    key: str
    title: Text
    x_label: Text
    y_label: Text
    curves: Sequence[Curve]
    markers: Sequence[Marker] = ()
    bands: Sequence[Band] = ()
    y_down: bool = False
    spans: Sequence[Span] = ()

    def with_curves(self, *curves: Curve) -> "Chart":
        return replace(self, curves=[*self.curves, *curves])

    @property
    def key_markers(self) -> list[tuple[Marker, str]]:
        """The key points, each with the shape that stands for it in the legend."""
        points = [marker for marker in self.markers if not marker.design]
        shapes = dict(zip(dict.fromkeys(point.name for point in points), cycle(MARKER_SHAPES)))
        return [(point, shapes[point.name]) for point in points]

    def extent(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """The ranges of x and y that hold everything. y always takes in zero."""
        xs = [x for c in self.curves for x in c.x] + [m.x for m in self.markers]
        ys = [y for c in self.curves for y in c.y] + [m.y for m in self.markers]
        return _span([*xs, 0.0] if self.y_down or not xs else xs), _span([*ys, 0.0])


def _span(values: list[float]) -> tuple[float, float]:
    low, high = min(values), max(values)
    return (low, high) if high - low > 1e-12 else (low, low + 1)


# Colour, and dash pattern in line widths.
PENS: dict[Stroke, tuple[str, tuple[float, ...]]] = {
    Stroke.SOLID: ("#1f5fa8", ()),
    Stroke.DASHED: ("#2b8a3e", (4, 2)),
    Stroke.DOTTED: ("#862e9c", (1, 2)),
    Stroke.DASH_DOT: ("#a66300", (6, 2, 1, 2)),
    Stroke.LONG_DASHED: ("#0b7285", (10, 3)),
    Stroke.DASH_DOT_DOT: ("#555555", (6, 2, 1, 2, 1, 2)),
    Stroke.THIN: ("#b3261e", ()),
    Stroke.FINE: ("#1f5fa8", ()),
}
DESIGN_COLOUR = "#b3261e"
BAND_COLOUR = "#f6dfc8"

# Outlines within a unit circle, with y upward.
MARKER_SHAPES: dict[str, tuple[tuple[float, float], ...]] = {
    "○": tuple((math.cos(i * math.pi / 8), math.sin(i * math.pi / 8)) for i in range(16)),
    "△": ((0, 1.2), (-1.1, -0.7), (1.1, -0.7)),
    "□": ((-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)),
    "◇": ((0, 1.25), (-1.1, 0), (0, -1.25), (1.1, 0)),
    "▽": ((0, -1.2), (-1.1, 0.7), (1.1, 0.7)),
    "▷": ((1.2, 0), (-0.7, 1.1), (-0.7, -1.1)),
    "◁": ((-1.2, 0), (0.7, 1.1), (0.7, -1.1)),
    "☆": tuple(
        (reach * math.sin(i * math.pi / 5), reach * math.cos(i * math.pi / 5))
        for i, reach in enumerate((1.4, 0.6) * 5)
    ),
}


def round_step(span: float, most: float) -> float:
    """The smallest of 1, 2, 5, 10, ... that divides `span` into at most `most` steps."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(
        power * factor for factor in (1, 2, 5, 10) if span / (power * factor) <= most + 1e-9
    )


@dataclass(frozen=True)
class Key:
    """An entry of a legend: a curve's stroke, a marker's shape, or None for a band."""

    name: Text
    sample: Stroke | str | None


def legend(charts: Sequence[Chart]) -> list[Key]:
    """Each name once. A lone curve that is named like its graph needs no entry."""
    keys = [
        Key(c.name, c.stroke) for chart in charts for c in chart.curves if c.name != chart.title
    ]
    keys += [Key(marker.name, shape) for chart in charts for marker, shape in chart.key_markers]
    keys += [Key(band.name, None) for chart in charts for band in chart.bands]
    return [key for key in dict.fromkeys(keys) if key.name.en]


def wrap_keys(
    keys: Sequence[Key], width: Callable[[Key], float], room: float
) -> list[tuple[float, int, Key]]:
    """Each key with its x and its line."""
    placed, x, line = [], 0.0, 0
    for key in keys:
        if x and x + width(key) > room:
            x, line = 0.0, line + 1
        placed.append((x, line, key))
        x += width(key) + 8
    return placed
