"""Lays a drawing out on a surface. The window and the PDF differ only in the surface."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from engine.sheet.drawing import Dimension, Disc, Drawing, Ink, Label, Loads, Point, Shape, View
from resources.translations import Language


class Style(NamedTuple):
    line: str
    fill: str | None = None
    width: float = 1.0
    dashed: bool = False


_BLACK = "#222222"
STYLES = {
    Ink.CONCRETE: Style(_BLACK, "#dedede"),
    Ink.VOID: Style(_BLACK, "#ffffff"),
    Ink.STEEL: Style(_BLACK, _BLACK, 0.6),
    Ink.LINE: Style(_BLACK, width=0.7),
    Ink.HIDDEN: Style("#555555", width=0.7, dashed=True),
    Ink.FAILURE: Style("#b3261e", width=1.8, dashed=True),
    Ink.STRUT: Style("#1f5fa8", width=2.2),
    Ink.SAND: Style("#888888", "#fbf1c7", 0.5),
    Ink.GRAVEL: Style("#888888", "#ead2a8", 0.5),
    Ink.CLAY: Style("#888888", "#d9e8ee", 0.5),
    Ink.ROCK: Style("#888888", "#cbbfd1", 0.5),
    Ink.BLANK: Style("#ffffff", width=0.01),
    Ink.PLASTIC: Style("#b3261e", "#e98b7f", 0.4),
    Ink.WATER: Style("#1f5fa8", width=1.0),
}
_FINE = Style("#555555", width=0.5)
MARKED = "#e8590c"
_LOAD_ROOM = 4.6  # in text heights


class Surface(Protocol):
    """Coordinates run right and up. Text is centred on its point."""

    text_height: float

    def path(self, points: Sequence[Point], style: Style, closed: bool = False) -> None: ...
    def circle(self, centre: Point, radius: float, style: Style) -> None: ...
    def text(self, at: Point, text: str, colour: str, upright: bool = False) -> None: ...
    def text_width(self, text: str) -> float: ...


@dataclass(frozen=True)
class _Frame:
    """A view's bounds in its own units, and the room around it in text heights."""

    low: Point
    high: Point
    before: Point
    after: Point
    enlarged: float

    def size(self, axis: int) -> float:
        return self.enlarged * max(self.high[axis] - self.low[axis], 1e-9)

    def room(self, axis: int) -> float:
        return self.before[axis] + self.after[axis]


def _frame(view: View) -> _Frame:
    points: list[Point] = []
    tiers: tuple[list[int], list[int]] = ([0], [0])
    for item in view.items:
        if isinstance(item, Shape):
            points += item.points
        elif isinstance(item, Disc):
            (x, y), radius = item.centre, item.radius
            points += [(x - radius, y - radius), (x + radius, y + radius)]
        elif isinstance(item, Dimension):
            tiers[0 if item.vertical else 1].append(item.tier)
    xs, ys = zip(*points, strict=True)
    loaded = any(isinstance(item, Loads) for item in view.items)
    return _Frame(
        (min(xs), min(ys)),
        (max(xs), max(ys)),
        (0.8 - 1.7 * min(tiers[0]), 2.2 - 1.7 * min(tiers[1])),
        (0.8 + 1.7 * max(tiers[0]), 0.8 + max(1.7 * max(tiers[1]), _LOAD_ROOM * loaded)),
        view.enlarged,
    )


def _scale(frames: list[_Frame], size: Point, axis: int, em: float) -> float:
    """The largest scale at which the views fit one after another along `axis`."""
    other = 1 - axis
    along = (size[axis] - em * sum(f.room(axis) for f in frames)) / sum(
        f.size(axis) for f in frames
    )
    return min(along, *((size[other] - em * f.room(other)) / f.size(other) for f in frames))


def draught(
    drawing: Drawing, surface: Surface, size: Point, language: Language, marked: str = ""
) -> None:
    """Draw into the rectangle from the origin to `size`, stressing the input at path `marked`."""
    em = surface.text_height
    frames = [_frame(view) for view in drawing.views]
    axis = max((0, 1), key=lambda axis: _scale(frames, size, axis, em))
    scale = _scale(frames, size, axis, em)
    if scale <= 0:
        return
    extents = [[scale * f.size(a) + em * f.room(a) for a in (0, 1)] for f in frames]
    gap = (size[axis] - sum(extent[axis] for extent in extents)) / (len(frames) + 1)
    run = gap
    for view, frame, extent in zip(drawing.views, frames, extents, strict=True):
        left = (size[0] - extent[0]) / 2 if axis else run
        bottom = size[1] - run - extent[1] if axis else (size[1] - extent[1]) / 2
        origin = (left + em * frame.before[0], bottom + em * frame.before[1])
        _ViewPen(surface, frame, origin, scale * view.enlarged, marked).draw(view, language)
        middle = origin[0] + scale * frame.size(0) / 2
        surface.text((middle, bottom + 0.8 * em), view.caption(language), _BLACK)
        run += extent[axis] + gap


@dataclass(frozen=True)
class _ViewPen:
    surface: Surface
    frame: _Frame
    origin: Point
    scale: float
    marked: str

    def place(self, point: Point) -> Point:
        return (
            self.origin[0] + self.scale * (point[0] - self.frame.low[0]),
            self.origin[1] + self.scale * (point[1] - self.frame.low[1]),
        )

    def is_marked(self, field: str) -> bool:
        return bool(field) and f"{self.marked}.".startswith(f"{field}.")

    def style(self, item: Shape | Disc) -> Style:
        style = STYLES[item.ink]
        if isinstance(item, Shape) and item.fill:
            style = style._replace(fill=item.fill)
        if not self.is_marked(item.field):
            return style
        return Style(MARKED, MARKED if item.ink is Ink.STEEL else style.fill, 2.0, style.dashed)

    def draw(self, view: View, language: Language) -> None:
        for item in view.items:
            if isinstance(item, Shape):
                points = [self.place(point) for point in item.points]
                self.surface.path(points, self.style(item), item.closed)
            elif isinstance(item, Disc):
                radius = max(self.scale * item.radius, 0.06 * self.surface.text_height)
                self.surface.circle(self.place(item.centre), radius, self.style(item))
            elif (
                isinstance(item, Label)
                and item.room is not None
                and self.surface.text_width(item.text(language)) > self.scale * item.room
            ):
                continue
            elif isinstance(item, Label):
                colour = MARKED if self.is_marked(item.field) else _BLACK
                self.surface.text(self.place(item.at), item.text(language), colour)
            elif isinstance(item, Loads):
                self._loads(item)
            else:
                self._dimension(item)

    def _dimension(self, item: Dimension) -> None:
        em, marked = self.surface.text_height, self.is_marked(item.field)
        style = Style(MARKED, width=2.0) if marked else _FINE
        out = 0 if item.vertical else 1

        def point(along: float, outward: float) -> Point:
            return (outward, along) if item.vertical else (along, outward)

        # Text reads above or left of its line, so a line on that side stands closer to the view.
        text_side = -1 if item.vertical else 1
        edge = self.place(self.frame.high if item.tier > 0 else self.frame.low)[out]
        line = edge + em * (1.7 * item.tier - 0.5 * text_side)
        ends = [self.place(item.start), self.place(item.end)]
        a, b = sorted(end[1 - out] for end in ends)
        for end in ends:
            at, tick = end[1 - out], 0.2 * em
            self.surface.path([end, point(at, line + math.copysign(tick, item.tier))], _FINE)
            self.surface.path([point(at - tick, line - tick), point(at + tick, line + tick)], style)
        self.surface.path([point(a, line), point(b, line)], style)
        # A named dimension that is too short for its text has it alongside, toward the view's middle.
        middle, length = (a + b) / 2, self.surface.text_width(item.text)
        if "=" in item.text and length > b - a:
            centre = (
                sum(self.place(corner)[1 - out] for corner in (self.frame.low, self.frame.high)) / 2
            )
            middle += math.copysign((b - a + length + em) / 2, centre - middle)
        self.surface.text(
            point(middle, line + 0.7 * em * text_side),
            item.text,
            MARKED if marked else _BLACK,
            item.vertical,
        )

    def _loads(self, item: Loads) -> None:
        em = self.surface.text_height
        x, y = self.place(item.at)
        if item.vertical:
            self._arrow([(x, y + 3.2 * em), (x, y)])
            self.surface.text((x, y + 3.9 * em), item.vertical, _BLACK)
        if item.horizontal:
            self._arrow([(x - 3.4 * em, y + 0.4 * em), (x - 0.4 * em, y + 0.4 * em)])
            self.surface.text((x - 3.1 * em, y + 1.1 * em), item.horizontal, _BLACK)
        if item.moment:
            angles = [math.radians(angle) for angle in range(140, 29, -10)]
            self._arrow([(x + 2 * em * math.cos(a), y + 2 * em * math.sin(a)) for a in angles])
            beside = x + 2.1 * em + self.surface.text_width(item.moment) / 2
            self.surface.text((beside, y + 1.8 * em), item.moment, _BLACK)

    def _arrow(self, points: list[Point]) -> None:
        (x0, y0), (x, y) = points[-2:]
        heading, length = math.atan2(y - y0, x - x0), 0.6 * self.surface.text_height
        barbs = [
            (x - length * math.cos(heading + turn), y - length * math.sin(heading + turn))
            for turn in (-0.35, 0.35)
        ]
        self.surface.path(points, STYLES[Ink.LINE])
        self.surface.path([(x, y), *barbs], STYLES[Ink.STEEL], closed=True)
