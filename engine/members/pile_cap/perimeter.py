"""The critical perimeter round a column or a pile, cut at the cap's free edges."""

import math
from dataclasses import dataclass

from engine.sheet.drawing import Point


@dataclass(frozen=True)
class Perimeter:
    """Runs at the distance `reach` from a rectangle, which for a pile is a point."""

    centre: Point
    half_size: Point
    reach: float
    half_cap: Point

    def _gap(self, axis: int, side: int) -> float:
        return self.half_cap[axis] - side * self.centre[axis] - self.half_size[axis]

    def _arc(self, sx: int, sy: int) -> tuple[float, float] | None:
        """The angles of what is left of a corner. A piece cut off at both ends does not count."""
        gap_x, gap_y = self._gap(0, sx) / self.reach, self._gap(1, sy) / self.reach
        if gap_x < 1 and gap_y < 1:
            return None
        return math.acos(min(gap_x, 1)), math.asin(min(gap_y, 1))

    def _sides(self) -> list[tuple[int, int]]:
        return [(a, s) for a in (0, 1) for s in (1, -1) if self._gap(a, s) >= self.reach]

    @property
    def length(self) -> float:
        arcs = [self._arc(sx, sy) for sx in (1, -1) for sy in (1, -1)]
        straight = sum(2 * self.half_size[1 - axis] for axis, _ in self._sides())
        return straight + self.reach * sum(end - start for start, end in filter(None, arcs))

    @property
    def length_cut_off(self) -> float:
        whole = 4 * sum(self.half_size) + 2 * math.pi * self.reach
        return round(whole - self.length, 9)

    def share_inside(self, pile: Point, diameter: float) -> float:
        """The part of a pile's diameter that lies within the perimeter."""
        dx, dy = (abs(pile[a] - self.centre[a]) - self.half_size[a] for a in (0, 1))
        distance = math.hypot(max(dx, 0), max(dy, 0)) + min(max(dx, dy), 0)
        return min(max(0.5 + (self.reach - distance) / diameter, 0.0), 1.0)

    def lines(self) -> list[list[Point]]:
        (cx, cy), (a, b), r = self.centre, self.half_size, self.reach
        lines = [
            [
                (cx + s * (a + r), cy + end * b) if axis == 0 else (cx + end * a, cy + s * (b + r))
                for end in (1, -1)
            ]
            for axis, s in self._sides()
        ]
        for sx, sy in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            if arc := self._arc(sx, sy):
                angles = [arc[0] + (arc[1] - arc[0]) * step / 12 for step in range(13)]
                lines.append(
                    [
                        (cx + sx * (a + r * math.cos(t)), cy + sy * (b + r * math.sin(t)))
                        for t in angles
                    ]
                )
        return lines
