"""A cap's bars as they are written, and the areas and the effective depth that follow."""

from typing import Annotated

from engine.inputs.choices import Direction
from engine.inputs.model import Entered, Model
from engine.inputs.spec import Number
from engine.members.common.bars import (
    Bars,
    Following,
    Needs,
    bar_input,
    count_across,
    counted,
    from_bars,
    mat_of,
    set_following,
)
from engine.members.common.materials import BarGradeChoice, graded
from engine.sheet.expression import Expr, total
from resources.translations import Text


def cap_bars(label: Text) -> Bars:
    how = Text(
        "D29@150 または 56-D29。2段は D29@150 + D25@300。"
        "間隔だけのときは，側面にも同じかぶりをとって本数を求める。",
        "D29@150 or 56-D29; two layers are D29@150 + D25@300. A pitch alone gives as many bars as "
        "fit with the same cover at the sides.",
    )
    return bar_input(label, Needs.EITHER, "D29@150", how, most_layers=2)


def cap_following(entered: Entered) -> Following:
    """The cap has one effective depth, so it is the least that any of its bars have."""
    cover, worked = mat_of(entered).cover()
    yield from worked
    depths: dict[tuple[str, Direction], Expr] = {}
    for face in ("", "top_"):
        mat = mat_of(entered, face)
        for way, layers in mat.layers.items():
            if not layers or (width := entered.get(f"width_{way.other}_mm")) is None:
                continue
            name = f"{face}bars_{way}"
            areas = [counted(each, count_across(each, name, width, cover)) for each in layers]
            yield entered.derived(f"{face}steel_{way}_mm2", total(areas))
            if cover and (thickness := entered.quantity("thickness_mm")):
                depths[face, way] = mat.depth(way, thickness, cover, areas)
    if all(("", way) in depths for way in Direction):
        yield entered.derived("effective_depth_mm", min(depths.values(), key=lambda d: d.value))


class Stirrups(Model):
    bars: Annotated[
        str | None,
        bar_input(
            Text("配筋", "Bars"),
            Needs.BOTH,
            "17-D22@250",
            Text(
                "全幅あたりの本数（脚数），鉄筋径と間隔。",
                "The legs in the full width, their size and the pitch.",
            ),
        ),
    ] = None
    area_mm2: Annotated[
        float,
        from_bars(
            Number(
                Text("全幅あたり1組の断面積", "Area of one set, full width"), "A_w", "mm²", 10, 1e6
            )
        ),
    ]
    pitch_mm: Annotated[
        float, from_bars(Number(Text("間隔", "Stirrup pitch"), "s", "mm", 30, 5000))
    ]
    grade: BarGradeChoice = None
    fy_MPa: Annotated[
        float,
        graded(
            Number(Text("スターラップの降伏点", "Stirrup yield stress"), "σ_wy", "N/mm²", 200, 800)
        ),
    ]

    @classmethod
    def following(cls, entered: Entered) -> Following:
        return set_following(entered, "bars", "area_mm2", "pitch_mm")
