"""Inputs of a caisson's top slab. The pier stands at its centre."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from typing import Annotated, Self

from engine.inputs.choices import DIRECTION, Direction, Outline
from engine.inputs.errors import Problem
from engine.inputs.model import LOAD_CASES, Entered, repeated_names
from engine.inputs.spec import OWN, Cases, Choice, Flag, Link, Number, when
from engine.members.common.bars import (
    FROM_BARS,
    Bars,
    CentreCover,
    ClearCover,
    Following,
    LayerSpacing,
    Needs,
    OuterBars,
    bar_input,
    mat_of,
    per_metre,
)
from engine.members.common.materials import SHAPE, ConcreteStrength
from engine.members.common.member import CHECKED_ELSEWHERE, Case, Elsewhere, Member
from engine.members.common.slab_limits import depth_problems
from engine.members.pile_cap.model import Thickness
from engine.sheet.expression import Expr, Quantity, total
from engine.sheet.page import Page
from engine.standard.choice import default_of, from_standard
from engine.standard.columnar import SLAB_MEMBER_FACTOR, SLAB_STRUCTURE_FACTOR
from engine.standard.conditions import CONDITION, UNSTATED, Condition
from engine.standard.materials import BarGrade
from engine.standard.required import TopSlabChecks
from resources.translations import Text

_CIRCLE, _RECTANGLE = when("shape", Outline.CIRCLE), when("shape", Outline.RECTANGLE)
_CLEAR = Text(
    "橋脚の縁から側壁の内面までの距離。", "From the pier's edge to the face of the support."
)
_RESULTANT = Text(
    "橋脚基部断面の圧縮合力とその位置（橋脚中心から）。空欄なら V と M から求める。",
    "The compression resultant of the pier's base section, and its distance from the pier's "
    "centre. Left empty, they follow from V and M.",
)
_UNUSED = Text("V，M から", "from V, M")
_NONE, _NOT_ENTERED = Text("なし", "none"), Text("未入力", "not entered")
_TOP_STEEL = Text(
    "橋脚の引張力で上側が引張になるときに必要。有効高は下側と同じとする。",
    "Needed where the pier's pull puts the top in tension. It takes the bottom steel's effective depth.",
)


def _bars(label: Text) -> Bars:
    how = Text(
        "鉄筋径と間隔。2段は D29@150 + D25@300。",
        "The size and the pitch. Two layers are D29@150 + D25@300.",
    )
    return bar_input(label, Needs.PITCH, "D29@150", how, most_layers=2)


class SlabLoad(Case):
    direction: Annotated[Direction, DIRECTION] = Direction.X
    condition: Annotated[Condition | None, replace(CONDITION, empty=UNSTATED)] = None
    vertical_kN: Annotated[float, Number(Text("鉛直力", "Vertical load"), "V", "kN", 1, 1e7)]
    moment_kNm: Annotated[float, Number(Text("モーメント", "Moment"), "M", "kN·m", -1e9, 1e9)] = 0.0
    resultant_kN: Annotated[
        float | None,
        Number(Text("圧縮合力", "Resultant"), "C", "kN", 1, 1e8, help=_RESULTANT, empty=_UNUSED),
    ] = None
    resultant_offset_mm: Annotated[
        float | None,
        Number(
            Text("合力の位置", "Its offset"), "e_c", "mm", 0, 1e5, help=_RESULTANT, empty=_UNUSED
        ),
    ] = None

    def problems(self) -> Iterator[Problem]:
        if (self.resultant_kN is None) != (self.resultant_offset_mm is None):
            cause = Text(
                "圧縮合力とその位置は両方とも入力してください。",
                "Enter both the resultant and its offset, or neither.",
            )
            missing = "resultant_kN" if self.resultant_kN is None else "resultant_offset_mm"
            yield Problem((missing,), cause)
        elif self.resultant_kN is not None and self.resultant_kN < self.vertical_kN:
            cause = Text(
                "圧縮合力は鉛直力以上のはずです。",
                "The resultant cannot be less than the vertical load.",
            )
            yield Problem(("resultant_kN",), cause)


class CaissonSlab(Member):
    caisson_from: Annotated[
        str | None,
        Link(
            Text("引用するケーソン", "From caisson"),
            empty=OWN,
            help=Text(
                "平面形状，純スパン，支持部の幅と，すべての荷重ケースを引用する。",
                "Takes its shape, clear spans, support width and every load case.",
            ),
        ),
    ] = None
    shape: Annotated[Outline, Choice(Text("平面形状", "Shape"), heading=SHAPE)]
    pier_diameter_mm: Annotated[
        float | None,
        Number(Text("橋脚の直径", "Pier diameter"), "R", "mm", 100, 50_000, only=_CIRCLE),
    ] = None
    clear_span_mm: Annotated[
        float | None,
        Number(Text("純スパン", "Clear span"), "a_v", "mm", 10, 30_000, help=_CLEAR, only=_CIRCLE),
    ] = None
    pier_x_mm: Annotated[
        float | None,
        Number(Text("橋脚幅（橋軸）", "Pier, x"), "B_x", "mm", 100, 50_000, only=_RECTANGLE),
    ] = None
    pier_y_mm: Annotated[
        float | None,
        Number(Text("橋脚幅（直角）", "Pier, y"), "B_y", "mm", 100, 50_000, only=_RECTANGLE),
    ] = None
    clear_span_x_mm: Annotated[
        float | None,
        Number(
            Text("純スパン（橋軸）", "Clear span, x"),
            "a_vx",
            "mm",
            10,
            30_000,
            help=_CLEAR,
            only=_RECTANGLE,
        ),
    ] = None
    clear_span_y_mm: Annotated[
        float | None,
        Number(
            Text("純スパン（直角）", "Clear span, y"),
            "a_vy",
            "mm",
            10,
            30_000,
            help=_CLEAR,
            only=_RECTANGLE,
        ),
    ] = None
    support_mm: Annotated[float, Number(Text("支持部の幅", "Support width"), "r", "mm", 10, 10_000)]
    thickness_mm: Thickness
    bars_x: Annotated[
        str | None,
        replace(_bars(Text("下側鉄筋（橋軸）", "Bottom bars, x")), heading=Text("配筋", "Bars")),
    ] = None
    bars_y: Annotated[str | None, _bars(Text("下側鉄筋（直角）", "Bottom bars, y"))] = None
    top_bars_x: Annotated[str | None, _bars(Text("上側鉄筋（橋軸）", "Top bars, x"))] = None
    top_bars_y: Annotated[str | None, _bars(Text("上側鉄筋（直角）", "Top bars, y"))] = None
    clear_cover_mm: ClearCover = None
    cover_mm: CentreCover = None
    layer_spacing_mm: LayerSpacing = None
    outer_bars: OuterBars = None
    effective_depth_x_mm: Annotated[
        float,
        Number(
            Text("有効高（橋軸）", "Effective depth, x"), "d_x", "mm", 50, 15_000, empty=FROM_BARS
        ),
    ]
    effective_depth_y_mm: Annotated[
        float,
        Number(
            Text("有効高（直角）", "Effective depth, y"), "d_y", "mm", 50, 15_000, empty=FROM_BARS
        ),
    ]
    steel_x_mm2_per_m: Annotated[
        float,
        Number(
            Text("引張鉄筋量（橋軸）", "Tension steel, x"),
            "A_sx",
            "mm²/m",
            50,
            200_000,
            empty=FROM_BARS,
        ),
    ]
    steel_y_mm2_per_m: Annotated[
        float,
        Number(
            Text("引張鉄筋量（直角）", "Tension steel, y"),
            "A_sy",
            "mm²/m",
            50,
            200_000,
            empty=FROM_BARS,
        ),
    ]
    top_steel_x_mm2_per_m: Annotated[
        float | None,
        Number(
            Text("上側鉄筋量（橋軸）", "Top steel, x"),
            "A′_sx",
            "mm²/m",
            50,
            200_000,
            help=_TOP_STEEL,
            empty=_NOT_ENTERED,
        ),
    ] = None
    top_steel_y_mm2_per_m: Annotated[
        float | None,
        Number(
            Text("上側鉄筋量（直角）", "Top steel, y"),
            "A′_sy",
            "mm²/m",
            50,
            200_000,
            help=_TOP_STEEL,
            empty=_NOT_ENTERED,
        ),
    ] = None
    bar_grade: Annotated[
        BarGrade | None,
        Choice(
            Text("鉄筋の種類", "Bar grade"),
            empty=_NOT_ENTERED,
            help=Text("曲げの照査に必要。", "The bending checks need it."),
        ),
    ] = None
    under_water: Annotated[
        bool, Flag(Text("水中・地下水位以下の部材とする", "Under water, or below the water table"))
    ] = True
    fc_MPa: ConcreteStrength
    member_factor: Annotated[
        float,
        replace(
            from_standard(SLAB_MEMBER_FACTOR, 1, 3), heading=Text("安全係数", "Safety factors")
        ),
    ] = default_of(SLAB_MEMBER_FACTOR)
    structure_factor: Annotated[float, from_standard(SLAB_STRUCTURE_FACTOR, 1, 3)] = default_of(
        SLAB_STRUCTURE_FACTOR
    )
    load_cases: Annotated[tuple[SlabLoad, ...], Cases(LOAD_CASES, empty=_NONE)] = ()
    caisson_cases: Annotated[
        tuple[SlabLoad, ...],
        Cases(
            Text("ケーソンの荷重ケース", "The caisson's cases"),
            empty=_NONE,
            help=Text("引用するケーソンから入る。", "The link to a caisson fills them in."),
        ),
    ] = ()
    checked_elsewhere: Annotated[tuple[Elsewhere[TopSlabChecks], ...], CHECKED_ELSEWHERE] = ()

    @classmethod
    def following(cls, entered: Entered) -> Following:
        """Both faces share a depth, so it is the lesser of the two."""
        bottom, top = mat_of(entered), mat_of(entered, "top_")
        cover, worked = bottom.cover()
        yield from worked
        for way in Direction:
            depths: list[Expr] = []
            for face, mat in (("", bottom), ("top_", top)):
                if areas := [per_metre(layer) for layer in mat.layers[way]]:
                    yield entered.derived(f"{face}steel_{way}_mm2_per_m", total(areas))
                    if cover and (thickness := entered.quantity("thickness_mm")):
                        depths.append(mat.depth(way, thickness, cover, areas))
            if depths and bottom.layers[way]:
                yield entered.derived(
                    f"effective_depth_{way}_mm", min(depths, key=lambda d: d.value)
                )

    def pier(self, direction: Direction) -> Quantity:
        if self.shape is Outline.CIRCLE:
            return self.q.pier_diameter_mm
        return self.q.pier_x_mm if direction is Direction.X else self.q.pier_y_mm

    def clear_span(self, direction: Direction) -> Quantity:
        if self.shape is Outline.CIRCLE:
            return self.q.clear_span_mm
        return self.q.clear_span_x_mm if direction is Direction.X else self.q.clear_span_y_mm

    def depth(self, direction: Direction) -> Quantity:
        return (
            self.q.effective_depth_x_mm if direction is Direction.X else self.q.effective_depth_y_mm
        )

    def steel(self, direction: Direction) -> Quantity:
        return self.q.steel_x_mm2_per_m if direction is Direction.X else self.q.steel_y_mm2_per_m

    def top_steel(self, direction: Direction) -> Quantity | None:
        if direction is Direction.X:
            return self.q.top_steel_x_mm2_per_m if self.top_steel_x_mm2_per_m else None
        return self.q.top_steel_y_mm2_per_m if self.top_steel_y_mm2_per_m else None

    @property
    def all_cases(self) -> tuple[SlabLoad, ...]:
        """Its own, then the caisson's. One of those takes a number if its name is in use."""
        cases = {case.name: case for case in self.load_cases}
        taken = {*cases, *(case.name for case in self.caisson_cases)}
        for case in self.caisson_cases:
            name = case.name
            if name in cases:
                name = next(n for i in count(2) if (n := f"{case.name} ({i})") not in taken)
                taken.add(name)
            cases[name] = case.model_copy(update={"name": name})
        return tuple(cases.values())

    def reduced_to(self, page: Page) -> Self | None:
        one = self._with_one_case(self.all_cases, page)
        return one.model_copy(update={"caisson_cases": ()}) if one else None

    def problems(self) -> Iterator[Problem]:
        if not self.all_cases:
            yield Problem(
                ("load_cases",), Text("1 行以上必要です。", "At least one row is required.")
            )
        yield from repeated_names("load_cases", [case.name for case in self.load_cases])
        yield from repeated_names("caisson_cases", [case.name for case in self.caisson_cases])
        yield from depth_problems(
            self.effective_depth_x_mm, self.thickness_mm, "effective_depth_x_mm"
        )
        yield from depth_problems(
            self.effective_depth_y_mm, self.thickness_mm, "effective_depth_y_mm"
        )
