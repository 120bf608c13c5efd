"""A punching perimeter round a column or a pile: closed, or running straight out to free edges."""

import math
from functools import cache
from itertools import combinations
from typing import NamedTuple

from engine.sheet.drawing import Point

# An axis, 0 for x, and a sense.
Side = tuple[int, int]
_SIDES: tuple[Side, ...] = ((0, 1), (0, -1), (1, 1), (1, -1))


@cache
def _openings(most: int) -> list[tuple[Side, ...]]:
    return [sides for count in range(most + 1) for sides in combinations(_SIDES, count)]


@cache
def _closed_sides(opened: tuple[Side, ...]) -> list[Side]:
    return [side for side in _SIDES if side not in opened]


class Perimeter(NamedTuple):
    """Runs at the distance `reach` from a rectangle, which for a circle is a point.

    It has no line on an `opened` side: its neighbours run on to the cap's edge there.
    """

    centre: Point
    half_size: Point
    reach: float
    half_cap: Point
    opened: tuple[Side, ...] = ()

    def _opened(self, sides: tuple[Side, ...]) -> "Perimeter":
        return Perimeter(self.centre, self.half_size, self.reach, self.half_cap, sides)

    def variants(self, most_opened: int) -> list["Perimeter"]:
        return list(map(self._opened, _openings(most_opened)))

    def shortest(self, most_opened: int) -> "Perimeter":
        lengths = {sides: round(self._length(sides), 6) for sides in _openings(most_opened)}
        least = min(lengths.values())
        tied = [self._opened(sides) for sides, length in lengths.items() if length == least]
        return max(tied, key=lambda line: line.fits)

    def _gap(self, axis: int, sense: int) -> float:
        return self.half_cap[axis] - sense * self.centre[axis] - self.half_size[axis]

    @property
    def _closed(self) -> list[Side]:
        return _closed_sides(self.opened)

    @property
    def fits(self) -> bool:
        return all(self._gap(*side) >= self.reach for side in self._closed)

    @property
    def wholly_outside(self) -> bool:
        return all(self._gap(*side) < self.reach for side in _SIDES)

    def _extent(self, axis: int, sense: int) -> float:
        """How far from the centre a straight piece runs that way."""
        return self.half_size[axis] + (
            self._gap(axis, sense) if (axis, sense) in self.opened else 0
        )

    @property
    def straights(self) -> list[float]:
        return [self._extent(1 - axis, 1) + self._extent(1 - axis, -1) for axis, _ in self._closed]

    @property
    def corners(self) -> list[tuple[int, int]]:
        """The senses in x and y of each quarter circle."""
        x, y = ([sense for own, sense in self._closed if own == axis] for axis in (0, 1))
        return [(sx, sy) for sx in x for sy in y]

    @property
    def length(self) -> float:
        return self._length(self.opened)

    def _length(self, opened: tuple[Side, ...]) -> float:
        """Its straights and its quarter circles, with these sides opened."""
        spans, closed = [2 * self.half_size[0], 2 * self.half_size[1]], [2, 2]
        for axis, sense in opened:
            spans[axis] += self._gap(axis, sense)
            closed[axis] -= 1
        arcs = closed[0] * closed[1] * math.pi / 2 * self.reach
        return closed[0] * spans[1] + closed[1] * spans[0] + arcs

    def distance_to(self, point: Point) -> float:
        """From the rectangle, and negative within it. It does not depend on the reach."""
        beyond = [-math.inf, -math.inf]
        for axis, sense in self._closed:
            past = sense * (point[axis] - self.centre[axis]) - self.half_size[axis]
            beyond[axis] = max(beyond[axis], past)
        return math.hypot(max(beyond[0], 0), max(beyond[1], 0)) + min(max(beyond), 0)

    def lines(self) -> list[list[Point]]:
        (cx, cy), (a, b), r, lines = self.centre, self.half_size, self.reach, []
        for axis, sense in self._closed:
            out = sense * (self.half_size[axis] + r)
            ends = [end * self._extent(1 - axis, end) for end in (1, -1)]
            lines.append([(cx + end, cy + out) if axis else (cx + out, cy + end) for end in ends])
        angles = [math.pi / 24 * step for step in range(13)]
        lines += [
            [(cx + sx * (a + r * math.cos(t)), cy + sy * (b + r * math.sin(t))) for t in angles]
            for sx, sy in self.corners
        ]
        return [line for line in lines if line[0] != line[-1]]
