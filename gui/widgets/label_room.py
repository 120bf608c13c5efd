"""Finds room for labels on a graph, clear of its curves and of each other. In pixels, with no Qt."""

from collections.abc import Iterable, Sequence

import numpy as np

from engine.base.arrays import Array

Point = tuple[float, float]
_STEP, _GAP, _MARKER = 3.0, 2.0, 7.0
_REACHES = (6, 14, 26, 42, 64)
_DIRECTIONS = ((1, -1), (1, 1), (-1, -1), (-1, 1), (1, 0), (-1, 0), (0, -1), (0, 1))


def _traced(line: Array) -> Array:
    """The rows x and y of points all along a line, however far apart its corners are."""
    along = np.zeros(len(line))
    np.hypot(*(line[1:] - line[:-1]).T).cumsum(out=along[1:])
    count = int(min(along.item(-1) / _STEP, 5000)) + 1
    at = np.arange(count + 1) * (along.item(-1) / count)
    return np.array([np.interp(at, along, line[:, 0]), np.interp(at, along, line[:, 1])])


def _heights(top: float, bottom: float, height: float) -> list[float]:
    middle, slack = (top + bottom - height) / 2, max(abs(bottom - top) - height, 0) / 2
    return [middle + slack * part for part in (0, 0.8, -0.8)]


class LabelRoom:
    def __init__(self, size: Point, lines: Iterable[Array], markers: Sequence[Point]) -> None:
        self._size = size
        self._ink = np.hstack([np.empty((2, 0)), *(_traced(line) for line in lines if len(line))])
        self._taken = [(x - _MARKER, y - _MARKER, x + _MARKER, y + _MARKER) for x, y in markers]

    def beside(self, point: Point, size: Point) -> Point:
        """The top left corner of a label that stands as near to `point` as there is room."""
        (x, y), (width, height) = point, size
        corners = [
            (x + a * (reach + 3) - width * (1 - a) / 2, y + b * (reach + 3) - height * (1 - b) / 2)
            for reach in _REACHES
            for a, b in _DIRECTIONS
        ]
        return self._best(corners, size)

    def within(self, top: float, bottom: float, size: Point) -> Point:
        """The same for a label of a range of heights, as far to the right as there is room."""
        lefts = np.linspace(self._size[0] - size[0] - _GAP, _GAP, 8).tolist()
        return self._best([(x, y) for x in lefts for y in _heights(top, bottom, size[1])], size)

    def width_within(self, top: float, bottom: float, height: float) -> float:
        """The most that such a label can have at the right end, with no line through it."""
        x, y = self._ink
        taken = (
            x[(y > at) & (y < at + height)].max(initial=0) for at in _heights(top, bottom, height)
        )
        return self._size[0] - float(min(taken)) - 2 * _GAP

    def _best(self, corners: Sequence[Point], size: Point) -> Point:
        """The first that is clear, or else the one that hides least."""
        low = np.clip(np.array(corners), 0, np.maximum(np.subtract(self._size, size), 0))
        near, far = (low - _GAP)[:, None], (low + size + _GAP)[:, None]
        across, down = ((at > near[..., a]) & (at < far[..., a]) for a, at in enumerate(self._ink))
        cost = np.count_nonzero(across & down, axis=1).astype(float)
        if self._taken:
            taken = np.array(self._taken)
            shared = np.minimum(far - _GAP, taken[:, 2:]) - np.maximum(near + _GAP, taken[:, :2])
            cost += np.maximum(shared, 0).prod(axis=2).sum(axis=1)
        x, y = low[cost.argmin()].tolist()
        self._taken.append((x, y, x + size[0], y + size[1]))
        return x, y
