"""Inputs of the deformed bars of a pile: its rings, and its spiral or hoops."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from engine.inputs.errors import Problem
from engine.inputs.model import Entered, Model
from engine.inputs.spec import Flag, Number
from engine.members.common.bars import (
    CENTRE_COVER,
    CLEAR_COVER,
    CentreCover,
    ClearCover,
    Following,
    Needs,
    bar_input,
    centre_cover,
    counted,
    from_bars,
    layers_of,
    refuse_cover_without_bars,
    set_following,
)
from engine.members.common.materials import BarGradeChoice, GradedBarYield, graded
from engine.sheet.expression import Quantity
from resources.translations import Text

_FROM_COVER = Text("かぶりから", "from the cover")
_RING = bar_input(
    Text("配筋", "Bars"),
    Needs.COUNT,
    "24-D25",
    Text(
        "本数と鉄筋径。2段目は，2段目の欄に入力する。",
        "The count and the size. A second ring has fields of its own.",
    ),
)
_CIRCLE, _COUNT = Text("配置直径", "Circle diameter"), Text("本数", "Number of bars")


def _ring_following(entered: Entered) -> Following:
    for layer in layers_of(entered, "bars"):
        assert layer.count is not None
        yield entered.derived("count", layer.count)
        yield entered.derived("area_mm2", counted(layer, layer.count))


def circle_following(ring: Entered, diameter: Quantity) -> Following:
    if layers := layers_of(ring, "bars"):
        cover, worked = centre_cover(ring, layers[0])
        yield from worked
    else:
        refuse_cover_without_bars(ring, "clear_cover_mm")
        cover = ring.quantity("cover_mm")
    if cover:
        yield ring.derived("circle_mm", diameter - 2 * cover)


def _overlaps(ring: "Rebars | InnerRebars") -> Iterator[Problem]:
    for layer in layers_of(Entered(type(ring), vars(ring)), "bars"):
        if (layer.count or 0) > (most := int(math.pi * ring.circle_mm / layer.size.nominal_mm)):
            cause = Text(
                "鉄筋が重なります。この配置直径に並ぶのは {n} 本までです。",
                "The bars overlap. This circle holds at most {n}.",
            )
            yield Problem(("bars",), cause.format(n=most))


class Rebars(Model):
    bars: Annotated[str | None, _RING] = None
    clear_cover_mm: ClearCover = None
    cover_mm: CentreCover = None
    circle_mm: Annotated[float, Number(_CIRCLE, "d_r", "mm", 100, 6000, empty=_FROM_COVER)]
    count: Annotated[int, from_bars(Number(_COUNT, "n_r", "", 3, 400, whole=True))]
    area_mm2: Annotated[
        float,
        from_bars(Number(Text("鉄筋の総断面積", "Total area of bars"), "A_r", "mm²", 50, 1e6)),
    ]
    grade: BarGradeChoice = None
    fy_MPa: GradedBarYield

    @classmethod
    def following(cls, entered: Entered) -> Following:
        return _ring_following(entered)

    def problems(self) -> Iterator[Problem]:
        return _overlaps(self)


class InnerRebars(Model):
    """A second ring, of the same grade as the first."""

    bars: Annotated[str | None, replace(_RING, help=None)] = None
    clear_cover_mm: Annotated[float | None, replace(CLEAR_COVER, symbol="c_02", help=None)] = None
    cover_mm: Annotated[float | None, replace(CENTRE_COVER, symbol="d_c2", help=None)] = None
    circle_mm: Annotated[float, Number(_CIRCLE, "d_r2", "mm", 100, 6000, empty=_FROM_COVER)]
    count: Annotated[int, from_bars(Number(_COUNT, "n_r2", "", 3, 400, whole=True))]
    area_mm2: Annotated[
        float,
        from_bars(
            Number(
                Text("2段目の鉄筋の総断面積", "Total area of the inner bars"),
                "A_r2",
                "mm²",
                50,
                1e6,
            )
        ),
    ]

    @classmethod
    def following(cls, entered: Entered) -> Following:
        return _ring_following(entered)

    def problems(self) -> Iterator[Problem]:
        return _overlaps(self)


class Spiral(Model):
    bars: Annotated[
        str | None,
        bar_input(
            Text("配筋", "Bars"),
            Needs.PITCH_AND_ANY_COUNT,
            "D19@150",
            Text(
                "鉄筋径と間隔。2本を束ねるときは 2-D19@150。",
                "The size and the pitch. A bundle of two is 2-D19@150.",
            ),
        ),
    ] = None
    area_mm2: Annotated[
        float,
        from_bars(Number(Text("1本の断面積", "Area of one spiral bar"), "A_h", "mm²", 5, 3000)),
    ]
    pitch_mm: Annotated[float, from_bars(Number(Text("間隔", "Spiral pitch"), "s", "mm", 10, 1000))]
    grade: BarGradeChoice = None
    fy_MPa: Annotated[
        float,
        graded(Number(Text("帯鉄筋の降伏点", "Spiral yield stress"), "σ_y", "N/mm²", 200, 1500)),
    ]
    circle_mm: Annotated[
        float | None,
        Number(
            Text("巻き径", "Spiral diameter"),
            "d′",
            "mm",
            100,
            6000,
            empty=Text("主鋼材の配置直径", "as the main bars"),
        ),
    ] = None
    deformed: Annotated[bool, Flag(Text("異形棒鋼を使用", "Deformed bar"))] = True

    @classmethod
    def following(cls, entered: Entered) -> Following:
        return set_following(entered, "bars", "area_mm2", "pitch_mm")
