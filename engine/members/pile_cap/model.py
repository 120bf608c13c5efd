"""Inputs of a pile cap. The piles' outer rows are centred on it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Self

from pydantic import model_validator

from engine.base.numerals import typed
from engine.base.option import Option
from engine.inputs.choices import Direction
from engine.inputs.errors import Problem
from engine.inputs.model import LOAD_CASES, Entered, Model, repeated_names
from engine.inputs.spec import (
    AUTOMATIC,
    CALCULATED,
    OWN,
    Cases,
    Choice,
    Derived,
    Flag,
    Group,
    Link,
    Number,
    Stored,
    when,
)
from engine.members.common.bars import (
    FROM_BARS,
    CentreCover,
    ClearCover,
    Following,
    LayerSpacing,
    OuterBars,
)
from engine.members.common.materials import (
    CONCRETE_MODULUS,
    SHAPE,
    BarGradeChoice,
    ConcreteStrength,
    GradedBarYield,
)
from engine.members.common.member import CHECKED_ELSEWHERE, Elsewhere, Member
from engine.members.common.pile_layout import LAYOUT, PileLayout
from engine.members.common.slab_limits import depth_problems, steel_problems
from engine.members.pile_cap.loads import MOST_CASES, NONE, WATER_HEIGHT, CapLoad, FoundationState
from engine.members.pile_cap.steel import Stirrups as Stirrups
from engine.members.pile_cap.steel import cap_bars, cap_following
from engine.sheet.expression import Quantity
from engine.sheet.page import Page
from engine.standard.choice import default_of, from_standard
from engine.standard.footing import MOIST_SOIL, SATURATED_SOIL, WATER_WEIGHT
from engine.standard.materials import CONCRETE_WEIGHT, BarGrade
from engine.standard.required import PileCapChecks
from engine.standard.shear import EFFECTIVE_DEPTH
from resources.translations import Text

EffectiveDepth = Annotated[float, Number(EFFECTIVE_DEPTH, "d", "mm", 50, 15_000)]
Thickness = Annotated[float, Number(Text("厚さ", "Thickness"), "h", "mm", 60, 15_000)]
Aggregate = Annotated[
    float, Number(Text("粗骨材の最大寸法", "Largest aggregate"), "d_a", "mm", 5, 150)
]
EFFECTIVE_WIDTH = Text("曲げの有効幅", "Effective widths in bending")
_ALL_BARS = Text("その方向に配置した鉄筋の総断面積。", "The area of all bars that run this way.")


class PunchingMethod(Option):
    JSCE = "jsce", Text("土木学会式", "JSCE")
    AIJ = "aij", Text("日本建築学会式", "AIJ")


class ColumnShape(Option):
    RECTANGLE = "rectangle", Text("矩形", "Rectangle")
    CIRCLE = "circle", Text("円形", "Circle")
    OVAL = "oval", Text("小判形", "Oval")
    WALL = "wall", Text("壁（橋台，全幅）", "Wall (abutment)")


_TWO_SIZES = when("column_shape", ColumnShape.RECTANGLE, ColumnShape.OVAL)
_NO_WALL = when("column_shape", ColumnShape.RECTANGLE, ColumnShape.OVAL, ColumnShape.CIRCLE)
_FROM_CENTRE = Text("フーチングの中心から柱の中心まで。", "From the cap's centre to the column's.")
_BARS_OR_NONE = Text("配筋から，なければ0", "from the bars, or 0")
_FROM_LINK = Text("杭基礎から，なければ0", "as linked, or 0")


def _width(label: Text) -> Number:
    return Number(label, "b", "mm", 50, 100_000, empty=CALCULATED)


class EffectiveWidths(Model):
    """x and y are the way that the bars run."""

    bottom_x_mm: Annotated[float | None, _width(Text("下側（橋軸）", "Bottom, x"))] = None
    top_x_mm: Annotated[float | None, _width(Text("上側（橋軸）", "Top, x"))] = None
    bottom_y_mm: Annotated[float | None, _width(Text("下側（直角）", "Bottom, y"))] = None
    top_y_mm: Annotated[float | None, _width(Text("上側（直角）", "Top, y"))] = None
    level2_bottom_x_mm: Annotated[
        float | None, _width(Text("レベル2 下側（橋軸）", "Level 2, bottom, x"))
    ] = None
    level2_top_x_mm: Annotated[
        float | None, _width(Text("レベル2 上側（橋軸）", "Level 2, top, x"))
    ] = None
    level2_bottom_y_mm: Annotated[
        float | None, _width(Text("レベル2 下側（直角）", "Level 2, bottom, y"))
    ] = None
    level2_top_y_mm: Annotated[
        float | None, _width(Text("レベル2 上側（直角）", "Level 2, top, y"))
    ] = None


class PileCap(Member):
    foundation_from: Annotated[
        str | None,
        Link(
            Text("引用する杭基礎", "From pile foundation"),
            empty=OWN,
            help=Text(
                "杭径，杭の配置，荷重ケースと杭反力を引用する。",
                "Takes its piles, load cases and reactions.",
            ),
        ),
    ] = None
    width_x_mm: Annotated[
        float, Number(Text("幅（橋軸）", "Width, x"), "B_x", "mm", 300, 100_000, heading=SHAPE)
    ]
    width_y_mm: Annotated[float, Number(Text("幅（直角）", "Width, y"), "B_y", "mm", 300, 100_000)]
    thickness_mm: Thickness
    column_shape: Annotated[ColumnShape, Choice(Text("柱の形状", "Column shape"))] = (
        ColumnShape.RECTANGLE
    )
    column_x_mm: Annotated[
        float,
        Number(
            Text("柱幅（橋軸）", "Column, x"),
            "r_x",
            "mm",
            50,
            100_000,
            help=Text("円形では直径，壁では厚さ。", "A circle's diameter, or a wall's thickness."),
        ),
    ]
    column_y_mm: Annotated[
        float | None,
        Number(Text("柱幅（直角）", "Column, y"), "r_y", "mm", 50, 100_000, only=_TWO_SIZES),
    ] = None
    column_offset_x_mm: Annotated[
        float,
        Number(
            Text("柱の偏心（橋軸）", "Column offset, x"),
            "c_x",
            "mm",
            -50_000,
            50_000,
            help=_FROM_CENTRE,
        ),
    ] = 0.0
    column_offset_y_mm: Annotated[
        float,
        Number(
            Text("柱の偏心（直角）", "Column offset, y"),
            "c_y",
            "mm",
            -50_000,
            50_000,
            help=_FROM_CENTRE,
            only=_NO_WALL,
        ),
    ] = 0.0
    pile_diameter_mm: Annotated[float, Number(Text("杭径", "Pile diameter"), "D_p", "mm", 50, 6000)]
    Kv_kN_m: Annotated[
        float | None,
        Number(
            Text("杭の軸方向ばね定数", "Pile's axial spring"),
            "K_v",
            "kN/m",
            1,
            1e10,
            empty=Text("剛性は未照査", "rigidity unchecked"),
        ),
    ] = None
    layout: Annotated[PileLayout, Group(LAYOUT)]
    bars_x: Annotated[
        str | None,
        replace(cap_bars(Text("下側鉄筋（橋軸）", "Bottom bars, x")), heading=Text("配筋", "Bars")),
    ] = None
    bars_y: Annotated[str | None, cap_bars(Text("下側鉄筋（直角）", "Bottom bars, y"))] = None
    top_bars_x: Annotated[str | None, cap_bars(Text("上側鉄筋（橋軸）", "Top bars, x"))] = None
    top_bars_y: Annotated[str | None, cap_bars(Text("上側鉄筋（直角）", "Top bars, y"))] = None
    clear_cover_mm: ClearCover = None
    cover_mm: CentreCover = None
    layer_spacing_mm: LayerSpacing = None
    outer_bars: OuterBars = None
    effective_depth_mm: Annotated[
        float,
        Number(
            EFFECTIVE_DEPTH,
            "d",
            "mm",
            50,
            15_000,
            empty=FROM_BARS,
            help=Text(
                "配筋から求めるときは，上下・両方向の鉄筋のうち最小の値。上側も同じかぶりとする。",
                "From the bars, it is the least of both faces and both ways, with one cover for both faces.",
            ),
        ),
    ]
    steel_x_mm2: Annotated[
        float,
        Number(
            Text("下側鉄筋量（橋軸）", "Bottom steel, x"),
            "a_tx",
            "mm²",
            50,
            1e7,
            help=_ALL_BARS,
            empty=FROM_BARS,
        ),
    ]
    steel_y_mm2: Annotated[
        float,
        Number(
            Text("下側鉄筋量（直角）", "Bottom steel, y"),
            "a_ty",
            "mm²",
            50,
            1e7,
            help=_ALL_BARS,
            empty=FROM_BARS,
        ),
    ]
    top_steel_x_mm2: Annotated[
        float,
        Number(
            Text("上側鉄筋量（橋軸）", "Top steel, x"),
            "a_cx",
            "mm²",
            0,
            1e7,
            help=_ALL_BARS,
            empty=_BARS_OR_NONE,
        ),
    ] = 0.0
    top_steel_y_mm2: Annotated[
        float,
        Number(
            Text("上側鉄筋量（直角）", "Top steel, y"),
            "a_cy",
            "mm²",
            0,
            1e7,
            help=_ALL_BARS,
            empty=_BARS_OR_NONE,
        ),
    ] = 0.0
    bar_grade: BarGradeChoice = None
    fy_MPa: GradedBarYield
    ft_MPa: Annotated[
        float | None,
        Number(
            Text("鉄筋の許容応力度（常時）", "Allowable bar stress, normal"),
            "σ_sa0",
            "N/mm²",
            50,
            500,
            empty=Text("材料の種類から", "from the grade"),
        ),
    ] = None
    fc_MPa: ConcreteStrength
    Ec_MPa: Annotated[float | None, replace(CONCRETE_MODULUS, empty=AUTOMATIC)] = None
    aggregate_mm: Aggregate = 25.0
    has_stirrups: Annotated[bool, Flag(Text("スターラップを考慮", "Count stirrups"))] = False
    stirrups: Annotated[
        Stirrups | None, Group(Text("スターラップ", "Stirrups"), only=when("has_stirrups", True))
    ] = None
    cover_m: Annotated[
        float | None,
        Number(
            Text("上載土の厚さ", "Soil cover"),
            "h_s",
            "m",
            0,
            50,
            empty=_FROM_LINK,
            heading=Text("自重・上載土・浮力", "Weight, cover and buoyancy"),
            help=Text(
                "フーチング上面から。壁では前面（+x 側）の値。",
                "Above the footing's top. For a wall, in front of it, on the +x side.",
            ),
        ),
    ] = None
    backfill_m: Annotated[
        float | None,
        Number(
            Text("背面の上載土の厚さ", "Backfill"),
            "h_b",
            "m",
            0,
            50,
            only=when("column_shape", ColumnShape.WALL),
            help=Text(
                "壁の背面（−x 側）。載荷重は土の厚さに換算して加える。",
                "Behind the wall, on the −x side. Add a surcharge as a height of soil.",
            ),
        ),
    ] = None
    water_m: Annotated[float | None, Number(WATER_HEIGHT, "h_w", "m", 0, 200, empty=_FROM_LINK)] = (
        None
    )
    concrete_weight_kN_m3: Annotated[float, from_standard(CONCRETE_WEIGHT, 10, 30)] = default_of(
        CONCRETE_WEIGHT
    )
    moist_soil_kN_m3: Annotated[float, from_standard(MOIST_SOIL, 1, 30)] = default_of(MOIST_SOIL)
    saturated_soil_kN_m3: Annotated[float, from_standard(SATURATED_SOIL, 1, 30)] = default_of(
        SATURATED_SOIL
    )
    water_weight_kN_m3: Annotated[float, from_standard(WATER_WEIGHT, 9, 11)] = default_of(
        WATER_WEIGHT
    )
    punching_method: Annotated[
        PunchingMethod,
        Choice(
            Text("押抜きせん断の判定式", "Punching verdict by"),
            heading=Text("押抜きせん断", "Punching"),
        ),
    ] = PunchingMethod.JSCE
    member_factor: Annotated[
        float, Number(Text("部材係数（土木学会式）", "Member factor (JSCE)"), "γ_b", "", 1, 3)
    ] = 1.3
    fs_MPa: Annotated[
        float | None,
        Number(
            Text("常時の許容せん断応力度（建築学会式）", "Normal shear stress (AIJ)"),
            "f_s",
            "N/mm²",
            0.1,
            5,
            empty=Derived("既定値", "default"),
        ),
    ] = None
    short_term_factor: Annotated[
        float,
        Number(
            Text("暴風時・地震時の割増し（建築学会式）", "Storm and seismic factor (AIJ)"),
            "k_s",
            "",
            1,
            3,
        ),
    ] = 1.5
    effective_widths: Annotated[EffectiveWidths, Group(EFFECTIVE_WIDTH)] = EffectiveWidths()
    load_cases: Annotated[tuple[CapLoad, ...], Cases(LOAD_CASES, MOST_CASES)]
    foundation: Annotated[
        FoundationState | None,
        Stored(Text("杭基礎の計算結果", "The foundation's results"), empty=NONE),
    ] = None
    checked_elsewhere: Annotated[tuple[Elsewhere[PileCapChecks], ...], CHECKED_ELSEWHERE] = ()

    @classmethod
    def following(cls, entered: Entered) -> Following:
        return cap_following(entered)

    @model_validator(mode="after")
    def _moments_follow_reactions(self) -> Self:
        cases = (case.with_moments_of_reactions(self.layout) for case in self.load_cases)
        vars(self)["load_cases"] = tuple(cases)
        return self

    @property
    def grade(self) -> BarGrade | None:
        return self.bar_grade or BarGrade.having(self.fy_MPa)

    def side(self, direction: Direction) -> Quantity:
        return self.q.width_x_mm if direction is Direction.X else self.q.width_y_mm

    def column(self, direction: Direction) -> Quantity:
        """Its overall size that way."""
        if direction is Direction.X or self.column_shape is ColumnShape.CIRCLE:
            return self.q.column_x_mm
        return self.q.width_y_mm if self.column_shape is ColumnShape.WALL else self.q.column_y_mm

    def offset(self, direction: Direction) -> Quantity:
        return self.q.column_offset_x_mm if direction is Direction.X else self.q.column_offset_y_mm

    def steel(self, direction: Direction, *, top: bool) -> Quantity:
        if direction is Direction.X:
            return self.q.top_steel_x_mm2 if top else self.q.steel_x_mm2
        return self.q.top_steel_y_mm2 if top else self.q.steel_y_mm2

    def reduced_to(self, page: Page) -> Self | None:
        return self._with_one_case(self.load_cases, page)

    def problems(self) -> Iterator[Problem]:
        yield from repeated_names("load_cases", [case.name for case in self.load_cases])
        yield from depth_problems(self.effective_depth_mm, self.thickness_mm)
        yield from self.layout.overlaps(self.pile_diameter_mm, "layout")
        if self.ft_MPa is None and self.grade is None:
            cause = Text(
                "鉄筋の種類が決まらないため，値が必要です。",
                "A value is required, since the bars are of no known grade.",
            )
            yield Problem(("ft_MPa",), cause)
        if (self.ft_MPa or 0) > self.fy_MPa:
            cause = Text("降伏点以下にしてください。", "It cannot be above the yield stress.")
            yield Problem(("ft_MPa",), cause)
        if self.layout.count < 2:
            cause = Text("杭は2本以上必要です。", "A cap needs at least two piles.")
            yield Problem(("layout", "rows_x"), cause)
        for direction in Direction:
            yield from self._span_problems(direction)
        for index, case in enumerate(self.load_cases):
            for name, cause in self._case_problems(case):
                yield Problem(("load_cases", index, name), cause)

    def _span_problems(self, direction: Direction) -> Iterator[Problem]:
        length, width = self.side(direction).value, self.side(direction.other).value
        spare = length - self.column(direction).value
        if spare < 0:
            cause = Text("柱がフーチングからはみ出します。", "The column is wider than the cap.")
            yield Problem((f"column_{direction if self.column_y_mm else 'x'}_mm",), cause)
        elif abs(self.offset(direction).value) > spare / 2:
            cause = Text(
                "柱がフーチングからはみ出します。±{c} mm 以内にしてください。",
                "The column stands out of the cap. It must be within ±{c} mm.",
            )
            yield Problem((f"column_offset_{direction}_mm",), cause.format(c=typed(spare / 2)))
        needed = self.layout.extent_mm(direction) + self.pile_diameter_mm
        if needed > length:
            cause = Text(
                "杭がフーチングからはみ出します。{B} mm 以上必要です。",
                "The piles stand out of the cap, which needs at least {B} mm.",
            )
            yield Problem((f"width_{direction}_mm",), cause.format(B=typed(needed)))
        concrete = self.fc_MPa * width * self.effective_depth_mm
        for face in ("", "top_"):
            tension = self.steel(direction, top=bool(face)).value * self.fy_MPa
            yield from steel_problems(f"{face}steel_{direction}_mm2", tension, concrete)
        for name, entered in vars(self.effective_widths).items():
            if name.endswith(f"_{direction}_mm") and (entered or 0) > width:
                cause = Text(
                    "フーチングの全幅 {B} mm 以下にしてください。",
                    "It cannot be above the full width, {B} mm.",
                )
                yield Problem(("effective_widths", name), cause.format(B=typed(width)))

    def _case_problems(self, case: CapLoad) -> Iterator[tuple[str, Text]]:
        count = self.layout.count
        if len(case.reactions_kN) not in (0, count):
            cause = Text(
                "杭の本数と同じ {n} 個の値が必要です。", "{n} values are needed, one for each pile."
            )
            yield "reactions_kN", cause.format(n=count)
        for way in Direction:
            shears, moments = f"head_shears_{way}_kN", f"head_moments_{way}_kNm"
            for name in (shears, moments):
                if len(getattr(case, name)) not in (0, 1, count):
                    cause = Text(
                        "値は1つ（全杭で同じ），または杭の本数と同じ {n} 個にしてください。",
                        "It takes one value for all piles, or {n}, one for each.",
                    )
                    yield name, cause.format(n=count)
            carried = case.reactions_kN or getattr(case, moments)
            if self.layout.rows(way) == 1 and case.moment(way).value and not carried:
                cause = Text(
                    "この方向は杭が1列のため，モーメントを杭の軸力で負担できません。杭頭モーメントを入力してください。",
                    "One row of piles cannot carry a moment by axial forces. Enter its head moments.",
                )
                yield f"moment_{way}_kNm", cause
