"""Inputs of the joint between the piles' heads and the footing."""

import math
from collections.abc import Iterator
from typing import Annotated

from engine.base.numerals import typed
from engine.inputs.errors import Problem
from engine.inputs.model import Model
from engine.inputs.spec import AUTOMATIC, EMPTY, Choice, Group, Number
from engine.sheet.page import Topic
from engine.standard.bars import BarSize
from engine.standard.head_joint import VIRTUAL_DIAMETER
from engine.standard.materials import BarGrade
from resources.translations import Text

_UNCHECKED, _NONE = Text("未照査", "unchecked"), Text("なし", "none")
# Every choice can be set back to this, or a form could never be cleared.
_NOT_CHOSEN = Text("未選択", "not chosen")
HEAD_JOINT = Group(Topic.HEAD_JOINT.value, empty=Text("未入力", "not entered"))
OUTER, INNER = Text("1段目（外側）", "outer ring"), Text("2段目（内側）", "inner ring")
_BARS = Text("杭頭補強鉄筋", "Head bars")


class BarRing(Model):
    size: Annotated[BarSize | None, Choice(Text("鉄筋径", "Bar size"), empty=_NOT_CHOSEN)] = None
    count: Annotated[int, Number(Text("本数", "Number of bars"), "n_b", "", 4, 400, whole=True)]
    circle_mm: Annotated[float, Number(Text("配置直径", "Circle diameter"), "D_b", "mm", 100, 6200)]

    @property
    def bar(self) -> BarSize:
        assert self.size is not None
        return self.size

    def problems(self) -> Iterator[Problem]:
        if self.size is None:
            yield Problem(("size",), EMPTY)
        elif self.count > (most := int(math.pi * self.circle_mm / self.size.nominal_mm)):
            cause = Text(
                "鉄筋が重なります。この配置直径に並ぶのは {n} 本までです。",
                "The bars overlap. This circle holds at most {n}.",
            )
            yield Problem(("count",), cause.format(n=most))


class Weld(Model):
    """Of each bar in the outer ring, with a fillet on either side."""

    leg_mm: Annotated[float, Number(Text("すみ肉の脚長", "Leg of the fillet"), "λ_s", "mm", 3, 25)]
    allowable_MPa: Annotated[
        float,
        Number(
            Text("溶接部の許容せん断応力度", "Allowable shear of the weld"),
            "τ_sw",
            "N/mm²",
            20,
            200,
            help=Text("割増しをしない値。", "With no increase."),
        ),
    ]
    length_mm: Annotated[float, Number(Text("溶接長", "Weld length"), "L_s", "mm", 20, 2000)]


class HeadJoint(Model):
    fc_MPa: Annotated[
        float,
        Number(
            Text("フーチングの設計基準強度", "Footing's concrete strength"),
            "σ_ckf",
            "N/mm²",
            15,
            60,
        ),
    ]
    thickness_mm: Annotated[
        float, Number(Text("フーチングの厚さ", "Footing's thickness"), "h_f", "mm", 200, 15_000)
    ]
    edge_distance_mm: Annotated[
        float,
        Number(
            Text("縁端距離", "Edge distance"),
            "s_e",
            "mm",
            100,
            20_000,
            help=Text(
                "最外周の杭の中心からフーチングの縁端まで。最も小さい値を入力する。",
                "From an outer pile's centre to the footing's edge, where it is least.",
            ),
        ),
    ]
    virtual_diameter_mm: Annotated[
        float | None, Number(VIRTUAL_DIAMETER, "D_o", "mm", 200, 8000, empty=AUTOMATIC)
    ] = None
    grade: Annotated[
        BarGrade | None,
        Choice(Text("杭頭補強鉄筋の種類", "Grade of the head bars"), empty=_NOT_CHOSEN),
    ] = None
    anchorage_mm: Annotated[
        float | None,
        Number(
            Text("定着長", "Anchorage provided"),
            "L_a",
            "mm",
            100,
            15_000,
            empty=_UNCHECKED,
            help=Text(
                "フーチングの下側主鉄筋の中心から，まっすぐに伸ばす長さ。",
                "The straight length above the centre of the footing's bottom bars.",
            ),
        ),
    ] = None
    bottom_bars_mm: Annotated[
        float | None,
        Number(
            Text("下側主鉄筋の高さ", "Height of the bottom bars"),
            "c_b",
            "mm",
            30,
            3000,
            empty=_UNCHECKED,
            help=Text(
                "フーチング下面から下側主鉄筋の中心まで。",
                "From the footing's underside to their centre.",
            ),
        ),
    ] = None
    top_cover_mm: Annotated[
        float | None,
        Number(
            Text("鉄筋上端のかぶり", "Cover above the bars"),
            "c_t",
            "mm",
            0,
            3000,
            empty=_UNCHECKED,
            help=Text(
                "杭頭補強鉄筋の上端とフーチング上面の間に必要な距離。",
                "What must be left between the head bars' ends and the footing's top.",
            ),
        ),
    ] = None
    bars: Annotated[BarRing | None, Group(_BARS + Text(" ", ", ") + OUTER, empty=_UNCHECKED)] = None
    inner_bars: Annotated[BarRing | None, Group(_BARS + Text(" ", ", ") + INNER, empty=_NONE)] = (
        None
    )
    weld: Annotated[
        Weld | None,
        Group(
            Text("鋼管への溶接（既設構造物のみ）", "Weld to the tube (existing structures only)"),
            empty=_NONE,
        ),
    ] = None

    @property
    def rings(self) -> list[BarRing]:
        return [ring for ring in (self.bars, self.inner_bars) if ring]

    def problems(self) -> Iterator[Problem]:
        if self.rings and self.grade is None:
            yield Problem(("grade",), EMPTY)
        if self.bars is None and (self.inner_bars or self.weld):
            cause = Text(
                "2段目の鉄筋や溶接を入力するときは，1段目の鉄筋が必要です。",
                "An inner ring or a weld needs the outer ring of bars.",
            )
            yield Problem(("bars", "count"), cause)
        if (outer := self.bars) and (inner := self.inner_bars):
            most = outer.circle_mm - outer.bar.nominal_mm - inner.bar.nominal_mm
            if inner.circle_mm > most:
                cause = Text(
                    "1段目の内側に収まるよう，{D} mm 以下にしてください。",
                    "It must be at most {D} mm, to lie inside the outer ring.",
                )
                yield Problem(("inner_bars", "circle_mm"), cause.format(D=typed(most)))
        if (self.bottom_bars_mm or 0) + (self.top_cover_mm or 0) >= self.thickness_mm:
            cause = Text(
                "下側主鉄筋の高さと鉄筋上端のかぶりの和より大きくしてください。",
                "It must be more than the height of the bottom bars and the cover together.",
            )
            yield Problem(("thickness_mm",), cause)
