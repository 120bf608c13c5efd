"""A grid of piles, centred on its outer rows. Caps and pile foundations share it."""

import math
from collections.abc import Iterator
from itertools import accumulate, pairwise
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

    @property
    def count(self) -> int:
        return self.rows_x * self.rows_y

    def rows(self, direction: Direction) -> int:
        return self.rows_x if direction is Direction.X else self.rows_y

    def gaps_mm(self, direction: Direction) -> tuple[float, ...]:
        spacing = self.spacing_x_mm if direction is Direction.X else self.spacing_y_mm
        gaps = self.rows(direction) - 1
        return spacing * gaps if len(spacing) == 1 else spacing[:gaps]

    def positions_mm(self, direction: Direction) -> list[float]:
        gaps = self.gaps_mm(direction)
        return [at - sum(gaps) / 2 for at in accumulate(gaps, initial=0.0)]

    @property
    def closest_mm(self) -> float:
        """Between any two piles. It is infinite for a single one."""
        return min((gap for way in Direction for gap in self.gaps_mm(way)), default=math.inf)

    def centroid_mm(self, direction: Direction) -> float:
        """From the middle of the outer rows, where the loads act."""
        return round(sum(self.positions_mm(direction)) / self.rows(direction), 6)

    def squares_m2(self, direction: Direction) -> float:
        """The sum over all piles of the squared distance from the centroid."""
        centroid, positions = self.centroid_mm(direction), self.positions_mm(direction)
        return self.rows(direction.other) * sum((p - centroid) ** 2 for p in positions) / 1e6

    def centres_mm(self) -> list[tuple[float, float]]:
        return [
            (x, y) for x in self.positions_mm(Direction.X) for y in self.positions_mm(Direction.Y)
        ]

    def problems(self) -> Iterator[Problem]:
        for direction, spacing in zip(
            Direction, (self.spacing_x_mm, self.spacing_y_mm), strict=True
        ):
            gaps = self.rows(direction) - 1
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


def spacing_dimensions(layout: PileLayout, unit: float = 1.0) -> list[Dimension]:
    """For a plan in which one mm is `unit` long."""
    xs, ys = ([unit * mm for mm in layout.positions_mm(direction)] for direction in Direction)
    return [
        *(
            across(a, b, ys[0], typed(round((b - a) / unit, 6)), "layout.spacing_x_mm", -1)
            for a, b in pairwise(xs)
        ),
        *(
            upright(a, b, xs[0], typed(round((b - a) / unit, 6)), "layout.spacing_y_mm", -1)
            for a, b in pairwise(ys)
        ),
    ]
