"""Inputs of a survey: half-cell potentials, carbonation depths and crack widths."""

from collections.abc import Iterator
from typing import Annotated

from engine.inputs.errors import Problem
from engine.inputs.model import Model
from engine.inputs.spec import Number, Readings, Rows, Words
from engine.members.common.member import Member
from engine.members.pile.model import DIAMETER
from resources.translations import Text

MOST_BARS = 100
POTENTIAL = Text("自然電位", "Half-cell potential")
CARBONATION = Text("中性化", "Carbonation")
CRACKS = Text("ひび割れ", "Cracks")
_NONE, _UNMEASURED = Text("なし", "none"), Text("－", "-")
Position = Annotated[str, Words(Text("位置", "Position"), empty=Text("", ""))]


class PotentialRow(Model):
    distance_m: Annotated[float, Number(Text("杭頭からの距離", "Distance"), "z", "m", 0, 150)]
    potentials_mV: Annotated[
        tuple[float | None, ...],
        Readings(Text("鋼材", "Bar"), "E", "mV", -2000, 1000, most=MOST_BARS, empty=_UNMEASURED),
    ] = ()


class Exclusion(Model):
    first_bar: Annotated[
        int, Number(Text("鋼材番号（始）", "From bar"), "", "", 1, MOST_BARS, whole=True)
    ]
    last_bar: Annotated[
        int, Number(Text("鋼材番号（終）", "To bar"), "", "", 1, MOST_BARS, whole=True)
    ]
    from_m: Annotated[float, Number(Text("距離（始）", "From"), "z", "m", 0, 150)]
    to_m: Annotated[float, Number(Text("距離（終）", "To"), "z", "m", 0, 150)]

    def holds(self, bar: int, distance: float) -> bool:
        """From a higher bar to a lower one, the zone runs round the back of the pile."""
        after, before = bar >= self.first_bar, bar <= self.last_bar
        around = (after and before) if self.first_bar <= self.last_bar else (after or before)
        return around and self.from_m <= distance <= self.to_m

    def problems(self) -> Iterator[Problem]:
        if self.to_m < self.from_m:
            yield Problem(
                ("to_m",), Text("始点以上にしてください。", "It cannot be less than the start.")
            )


class Carbonation(Model):
    position: Position = ""
    outer_depth_mm: Annotated[
        float, Number(Text("中性化深さ（外面）", "Depth, outside"), "", "mm", 0, 500)
    ]
    inner_depth_mm: Annotated[
        float | None,
        Number(Text("中性化深さ（内面）", "Depth, inside"), "", "mm", 0, 500, empty=_UNMEASURED),
    ] = None
    cover_mm: Annotated[
        float | None, Number(Text("かぶり", "Cover"), "", "mm", 1, 500, empty=_UNMEASURED)
    ] = None


class Crack(Model):
    position: Position = ""
    width_mm: Annotated[float, Number(Text("ひび割れ幅", "Width"), "w", "mm", 0, 50)]


class PileSurvey(Member):
    diameter_mm: Annotated[float, DIAMETER]
    potentials: Annotated[
        tuple[PotentialRow, ...],
        Rows(
            POTENTIAL,
            500,
            empty=_NONE,
            help=Text(
                "飽和硫酸銅電極基準，25℃の値。行に距離，列に鋼材番号をとった表を貼り付けられる。",
                "Against a copper sulphate electrode, at 25 °C. "
                "Paste a table with a row for each distance and a column for each bar.",
            ),
        ),
    ] = ()
    excluded: Annotated[
        tuple[Exclusion, ...],
        Rows(
            Text("除外する範囲", "Zones left out"),
            empty=_NONE,
            help=Text("撤去時に損傷した範囲など。", "Such as those damaged in removal."),
        ),
    ] = ()
    carbonation: Annotated[tuple[Carbonation, ...], Rows(CARBONATION, 1000, empty=_NONE)] = ()
    cracks: Annotated[tuple[Crack, ...], Rows(CRACKS, 1000, empty=_NONE)] = ()

    def problems(self) -> Iterator[Problem]:
        measured = any(E is not None for row in self.potentials for E in row.potentials_mV)
        if not (measured or self.carbonation or self.cracks):
            yield Problem(
                ("potentials",), Text("測定値が1つもありません。", "Nothing has been measured.")
            )
        for index in range(1, len(self.potentials)):
            if self.potentials[index].distance_m <= self.potentials[index - 1].distance_m:
                yield Problem(
                    ("potentials", index, "distance_m"),
                    Text("前の行より大きくしてください。", "It must be beyond the row before."),
                )
        readings = [E for row in self.potentials for E in row.potentials_mV if E]
        if readings and max(map(abs, readings)) < 2:
            cause = Text(
                "値がすべて ±2 未満です。V ではなく mV で入力してください。",
                "Every value is within ±2. Enter them in mV, not V.",
            )
            yield Problem(("potentials",), cause)
