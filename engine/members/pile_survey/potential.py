"""Classes of half-cell potential, and their map on the unrolled surface of the pile."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

from engine.base.numerals import typed
from engine.base.option import Option
from engine.members.pile_survey.model import POTENTIAL, PileSurvey
from engine.sheet.chart import Chart, Curve, Stroke
from engine.sheet.drawing import Drawing, Ink, Item, Label, Shape, View, box
from resources.translations import Text, verbatim

SOUND_ABOVE, CORRODING_FROM = -200.0, -350.0


class PotentialClass(Option):
    SOUND = "sound", Text("90%以上の確率で腐食なし", "No corrosion, with 90 % probability")
    UNCERTAIN = "uncertain", Text("不確定", "Uncertain")
    CORRODING = "corroding", Text("90%以上の確率で腐食あり", "Corrosion, with 90 % probability")


@dataclass(frozen=True)
class Reading:
    bar: int
    distance_m: float
    potential_mV: float
    excluded: bool

    @property
    def grade(self) -> PotentialClass:
        if self.potential_mV > SOUND_ABOVE:
            return PotentialClass.SOUND
        return (
            PotentialClass.CORRODING
            if self.potential_mV <= CORRODING_FROM
            else PotentialClass.UNCERTAIN
        )


def readings(survey: PileSurvey) -> list[Reading]:
    return [
        Reading(
            bar, row.distance_m, E, any(zone.holds(bar, row.distance_m) for zone in survey.excluded)
        )
        for row in survey.potentials
        for bar, E in enumerate(row.potentials_mV, 1)
        if E is not None
    ]


# Each class has its own hue, in two shades that darken as the potential falls, and its own mark.
_SHADES = (
    (-100, "#e3f1fb"),
    (-200, "#b5d7f0"),
    (-275, "#ffec99"),
    (-350, "#ffc94d"),
    (-450, "#f08070"),
    (-math.inf, "#d9483b"),
)
_MARKS = {PotentialClass.SOUND: "", PotentialClass.UNCERTAIN: "△", PotentialClass.CORRODING: "×"}


def unrolled_map(survey: PileSurvey, lowest: Reading | None) -> Drawing:
    found, title = readings(survey), Text("自然電位の展開図", "Half-cell potentials, unrolled")
    if not found:
        return Drawing(
            title, [View(Text("測定値なし", "No readings"), [box(0, 0, 1, 1, Ink.HIDDEN)])]
        )
    bars, distances = (
        max(reading.bar for reading in found),
        [row.distance_m for row in survey.potentials],
    )
    pitch, girth = math.pi * survey.diameter_mm / 1e3 / bars, math.pi * survey.diameter_mm / 1e3
    middles = [(a + b) / 2 for a, b in pairwise(distances)] or [distances[0] + pitch / 2]
    edges = [
        2 * distances[0] - middles[0],
        *middles[: len(distances) - 1],
        2 * distances[-1] - middles[-1],
    ]
    edges[-1] = max(edges[-1], middles[0])
    # A long pile is shortened, so that its cells can still be told apart.
    squeeze = min(1.0, 1.5 * girth / (edges[-1] - edges[0]))
    rows = {z: (-squeeze * edges[i + 1], -squeeze * edges[i]) for i, z in enumerate(distances)}

    def cell(reading: Reading, ink: Ink) -> Shape:
        bottom, top = rows[reading.distance_m]
        return box((reading.bar - 1) * pitch, bottom, reading.bar * pitch, top, ink)

    items: list[Item] = [
        box(-0.16 * girth, -squeeze * edges[0], girth, 0.08 * girth - squeeze * edges[0], Ink.BLANK)
    ]
    for reading in found:
        fill = (
            "#cccccc"
            if reading.excluded
            else next(colour for above, colour in _SHADES if reading.potential_mV > above)
        )
        items.append(replace(cell(reading, Ink.SAND), fill=fill))
        mark = "/" if reading.excluded else _MARKS[reading.grade]
        if mark and max(bars, len(distances) / 1.5) <= 24:
            items.append(
                Label(
                    ((reading.bar - 0.5) * pitch, sum(rows[reading.distance_m]) / 2), verbatim(mark)
                )
            )
    items += [cell(lowest, Ink.STRUT)] if lowest else []
    top = 0.04 * girth - squeeze * edges[0]
    items += [
        Label(((bar - 0.5) * pitch, top), verbatim(str(bar)))
        for bar in range(1, bars + 1, 1 + bars // 15)
    ]
    items += [
        Label((-0.08 * girth, sum(rows[z]) / 2), verbatim(typed(z)))
        for z in distances[:: 1 + len(distances) // 14]
    ]
    legend = Text(
        "青：E＞−200 mV　黄△：不確定　赤×：E≦−350 mV　灰/：除外　太枠：最も低い測点",
        "Blue: E > −200 mV. Yellow △: uncertain. Red ×: E ≦ −350 mV. Grey /: left out. Bold: the lowest.",
    )
    return Drawing(
        title,
        [View(Text("横：鋼材番号　縦：距離 (m)", "Across: bar. Down: distance (m)"), items)],
        legend,
    )


def potential_chart(counted: list[Reading]) -> Chart:
    along: dict[float, list[float]] = {}
    for reading in counted:
        along.setdefault(reading.distance_m, []).append(reading.potential_mV)
    distances, ends = list(along), [min(along), max(along)]
    curves = [
        Curve(Text("最低", "Lowest"), distances, [min(values) for values in along.values()]),
        Curve(
            Text("平均", "Mean"),
            distances,
            [sum(values) / len(values) for values in along.values()],
            Stroke.DASHED,
        ),
        Curve(verbatim("−200 mV"), ends, [SOUND_ABOVE] * 2, Stroke.DOTTED),
        Curve(verbatim("−350 mV"), ends, [CORRODING_FROM] * 2, Stroke.THIN),
    ]
    return Chart(
        "potential",
        POTENTIAL,
        Text("杭頭からの距離 (m)", "Distance (m)"),
        verbatim("E (mV)"),
        curves,
    )
