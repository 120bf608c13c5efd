"""Rows of piles, centred on its outer rows. Caps and pile foundations share it."""

import math
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, pairwise
from operator import mul
from typing import Annotated

from engine.base.numerals import typed
from engine.inputs.choices import Direction
from engine.inputs.errors import Problem
from engine.inputs.model import Model
from engine.inputs.spec import Number, Numbers
from engine.sheet.drawing import Dimension, across, upright
from resources.translations import Text

_UNEVEN = Text(
    "等間隔なら1つ，不等間隔なら負側から順に空白で区切って入力する。",
    "One value for even spacing; otherwise each gap from the negative side, with spaces between.",
)
_SINGLE_ROW = Text("1列のため不要", "single row")
LAYOUT = Text("杭の配置", "Pile layout")


@lru_cache(maxsize=256)
def _grid_mm(rows: int, spacing: tuple[float, ...]) -> tuple[float, ...]:
    gaps = spacing * (rows - 1) if len(spacing) == 1 else spacing[: rows - 1]
    return tuple(at - sum(gaps) / 2 for at in accumulate(gaps, initial=0.0))


class PileLayout(Model):
    rows_x: Annotated[int, Number(Text("列数（橋軸）", "Rows, x"), "n_x", "", 1, 20, whole=True)]
    rows_y: Annotated[int, Number(Text("列数（直角）", "Rows, y"), "n_y", "", 1, 20, whole=True)]
    spacing_x_mm: Annotated[
        tuple[float, ...],
        Numbers(
            Text("杭間隔（橋軸）", "Spacing, x"),
            "l_px",
            "mm",
            100,
            30_000,
            help=_UNEVEN,
            empty=_SINGLE_ROW,
        ),
    ] = ()
    spacing_y_mm: Annotated[
        tuple[float, ...],
        Numbers(
            Text("杭間隔（直角）", "Spacing, y"),
            "l_py",
            "mm",
            100,
            30_000,
            help=_UNEVEN,
            empty=_SINGLE_ROW,
        ),
    ] = ()

    piles_in_rows: Annotated[
        tuple[int, ...],
        Numbers(
            Text("各列の本数（橋軸）", "Piles in each x row"),
            "n",
            "",
            1,
            20,
            whole=True,
            empty=Text("全列同じ", "all alike"),
            help=Text(
                "列ごとに本数が違うとき，負側から順に入力する。本数の少ない列は全幅に等間隔で並べる。",
                "Where rows differ, from the negative side. A shorter row is spread evenly over the whole width.",
            ),
        ),
    ] = ()

    @property
    def count(self) -> int:
        return sum(self.piles_in_rows) or self.rows_x * self.rows_y

    def grid_mm(self, direction: Direction) -> list[float]:
        rows, spacing = (
            (self.rows_x, self.spacing_x_mm)
            if direction is Direction.X
            else (self.rows_y, self.spacing_y_mm)
        )
        return list(_grid_mm(rows, spacing))

    def _rows_mm(self) -> list[list[float]]:
        """The y of each pile, for each row along x."""
        full = self.grid_mm(Direction.Y)
        return [
            full
            if n == self.rows_y
            else [round(full[-1] * (2 * i - n + 1) / max(n - 1, 1), 6) for i in range(n)]
            for n in self.piles_in_rows or [self.rows_y] * self.rows_x
        ]

    def centres_mm(self) -> list[tuple[float, float]]:
        return [
            (x, y)
            for x, row in zip(self.grid_mm(Direction.X), self._rows_mm(), strict=True)
            for y in row
        ]

    def positions_mm(self, direction: Direction) -> list[float]:
        """Of the rows that a load in this direction meets."""
        if direction is Direction.X or not self.piles_in_rows:
            return self.grid_mm(direction)
        return sorted({y for row in self._rows_mm() for y in row})

    def counts(self, direction: Direction) -> list[int]:
        """The piles at each of those positions."""
        if not self.piles_in_rows:
            return [self.count // self.rows(direction)] * self.rows(direction)
        found = Counter(at[direction is Direction.Y] for at in self.centres_mm())
        return [found[position] for position in self.positions_mm(direction)]

    def rows(self, direction: Direction) -> int:
        return len(self.positions_mm(direction))

    def extent_mm(self, direction: Direction) -> float:
        return 2 * self.grid_mm(direction)[-1]

    def gaps_mm(self, direction: Direction) -> tuple[float, ...]:
        """Between neighbours that stand in line along this direction."""
        lines = (
            [self.grid_mm(direction)]
            if direction is Direction.X or not self.piles_in_rows
            else self._rows_mm()
        )
        return tuple(round(b - a, 6) for line in lines for a, b in pairwise(line))

    @property
    def closest_mm(self) -> float:
        """Between any two piles. It is infinite for a single one."""
        return min((gap for way in Direction for gap in self.gaps_mm(way)), default=math.inf)

    def centroid_mm(self, direction: Direction) -> float:
        """From the middle of the outer rows, where the loads act."""
        moment = sum(map(mul, self.positions_mm(direction), self.counts(direction)))
        return round(float(moment) / self.count, 6)

    def squares_m2(self, direction: Direction) -> float:
        """The sum over all piles of the squared distance from the centroid."""
        centroid = self.centroid_mm(direction)
        return sum((at[direction is Direction.Y] - centroid) ** 2 for at in self.centres_mm()) / 1e6

    def problems(self) -> Iterator[Problem]:
        if (counts := self.piles_in_rows) and (len(counts), max(counts)) != (
            self.rows_x,
            self.rows_y,
        ):
            cause = Text(
                "{x} 列分の本数を入力し，最も多い列を {y} 本にしてください。",
                "Enter {x} numbers, one for each row, the largest of which is {y}.",
            )
            yield Problem(("piles_in_rows",), cause.format(x=self.rows_x, y=self.rows_y))
        for direction, gaps, spacing in (
            (Direction.X, self.rows_x - 1, self.spacing_x_mm),
            (Direction.Y, self.rows_y - 1, self.spacing_y_mm),
        ):
            if len(spacing) not in (1, gaps):
                cause = Text(
                    "{rows} 列には，間隔を1つ（等間隔）または {gaps} つ入力してください。",
                    "{rows} rows need one spacing for all gaps, or {gaps} in all.",
                )
                yield Problem((f"spacing_{direction}_mm",), cause.format(rows=gaps + 1, gaps=gaps))

    def overlaps(self, diameter_mm: float, field: str) -> Iterator[Problem]:
        """Problems of this layout, which stands at `field`, for piles of the given size."""
        cause = Text(
            "杭が重なります。杭径 {D} mm 以上にしてください。",
            "The piles overlap. The spacing must be at least their diameter, {D} mm.",
        ).format(D=typed(diameter_mm))
        for direction in Direction:
            if any(gap < diameter_mm for gap in self.gaps_mm(direction)):
                yield Problem((field, f"spacing_{direction}_mm"), cause)


def _spacings(layout: PileLayout, way: Direction, unit: float) -> list[tuple[float, float, str]]:
    """The ends and the text of each. Equal gaps make one, such as 2×3050."""
    grid = layout.grid_mm(way)
    gaps = [(unit * a, unit * b, typed(round(b - a, 6))) for a, b in pairwise(grid)]
    if len(gaps) > 1 and len({text for *_, text in gaps}) == 1:
        return [(gaps[0][0], gaps[-1][1], f"{len(gaps)}×{gaps[0][2]}")]
    return gaps


def spacing_dimensions(layout: PileLayout, unit: float = 1.0) -> list[Dimension]:
    """For a plan in which one mm is `unit` long."""
    left, bottom = (unit * layout.grid_mm(way)[0] for way in Direction)
    xs, ys = (_spacings(layout, way, unit) for way in Direction)
    return [
        *(across(a, b, bottom, text, "layout.spacing_x_mm", -1) for a, b, text in xs),
        *(upright(a, b, left, text, "layout.spacing_y_mm", -1) for a, b, text in ys),
    ]
