"""Capacity against effective depth, with the design marked."""

from collections.abc import Sequence
from itertools import cycle

from engine.sheet.chart import Chart, Curve, Marker, Stroke
from resources.translations import Text

DEPTH_SCALES = tuple(scale / 10 for scale in range(5, 19))
_AS_DESIGNED = DEPTH_SCALES.index(1.0)
DEMAND = Text("作用力", "Demand")
AGAINST_DEPTH = Text("有効高と耐力の関係", "Capacity against depth")


def depth_chart(
    key: str,
    title: Text,
    axis: Text,
    depth_mm: float,
    capacities: Sequence[tuple[Text, Sequence[float]]],
    demand: Sequence[float] = (),
) -> Chart:
    """A series follows DEPTH_SCALES for as long as its formula applies. The first gives the verdict."""
    depths = [scale * depth_mm for scale in DEPTH_SCALES]
    strokes = [Stroke.SOLID, *(s for s, _ in zip(cycle(_OTHERS), capacities[1:], strict=False))]
    curves = [
        Curve(name, depths[: len(values)], values, stroke)
        for (name, values), stroke in zip(capacities, strokes, strict=True)
        if values
    ]
    if demand:
        curves.append(Curve(DEMAND, depths, demand, Stroke.THIN))
    mark = Marker(Text("本設計", "This design"), depth_mm, capacities[0][1][_AS_DESIGNED], True)
    return Chart(key, title, Text("有効高 d (mm)", "Effective depth d (mm)"), axis, curves, [mark])


_OTHERS = (Stroke.DASHED, Stroke.DOTTED, Stroke.DASH_DOT, Stroke.LONG_DASHED, Stroke.DASH_DOT_DOT)
