"""Inputs of a columnar foundation. Its top stands at the design ground surface."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Self

from pydantic import model_validator

from engine.base.option import Option
from engine.inputs.choices import DIRECTION, Direction, Outline
from engine.inputs.errors import Problem
from engine.inputs.model import LOAD_CASES, repeated_names
from engine.inputs.spec import (
    Cases,
    Choice,
    Flag,
    Group,
    Number,
    Numbers,
    Rows,
    Superseded,
    when,
)
from engine.mechanics.motion.model import MotionType
from engine.mechanics.soil.model import (
    GROUND,
    Ground,
    GroundFrom,
    Overrides,
    Situation,
    layer_number_problems,
)
from engine.members.columnar.parts import Base, Corner, Limits, Reinforcement, Springs
from engine.members.common.liquefaction.analysis import liquefied_name
from engine.members.common.materials import (
    SHAPE,
)
from engine.members.common.member import CHECKED_ELSEWHERE, Case, Elsewhere, Member
from engine.sheet.expression import Quantity
from engine.sheet.page import Page, Topic
from engine.standard.conditions import CONDITION, UNSTATED, Condition
from engine.standard.liquefaction import Quake
from engine.standard.required import ColumnarChecks
from resources.translations import Text

_CIRCLE, _RECTANGLE = when("shape", Outline.CIRCLE), when("shape", Outline.RECTANGLE)
_NEGLIGIBLE = 0.001  # kN or kN·m


class FoundationType(Option):
    CAISSON = "caisson", Text("ケーソン基礎", "Caisson")
    GROUTED_CAISSON = "grouted-caisson", Text("ケーソン基礎（グラウト）", "Grouted caisson")
    DIAPHRAGM_WALL = "diaphragm-wall", Text("地中連続壁基礎", "Diaphragm wall")
    DEEP_SHAFT = "deep-shaft", Text("大口径深礎基礎", "Deep shaft")


class CurveSource(Option):
    REINFORCEMENT = "reinforcement", Text("配筋から計算", "From the bars")
    TYPED = "typed", Text("直接入力", "Typed in")


_TYPED = when("curve_source", CurveSource.TYPED)
_CORNERS = Text(
    "原点を除く折れ点を順に入力する。最後の点を終局，その1つ前を降伏とする。1点だけなら完全弾塑性。",
    "The corners after the origin, in order. The last is the ultimate point and the one before it "
    "the yield point. A single corner makes the curve elastic-perfectly plastic.",
)


class ColumnarLoad(Case):
    direction: Annotated[Direction, DIRECTION] = Direction.X
    condition: Annotated[Condition | None, replace(CONDITION, empty=UNSTATED)] = None
    situation: Annotated[Situation, Superseded(Text("状態", "Situation"), by="condition")] = (
        Situation.SEISMIC
    )
    vertical_kN: Annotated[
        float,
        Number(
            Text("鉛直力", "Vertical"),
            "V",
            "kN",
            0,
            1e7,
            help=Text(
                "基礎天端に作用する力。下向きが正。", "On the top of the foundation, downward."
            ),
        ),
    ]
    horizontal_kN: Annotated[float, Number(Text("水平力", "Horizontal"), "H", "kN", -1e7, 1e7)]
    moment_kNm: Annotated[
        float,
        Number(
            Text("モーメント", "Moment"),
            "M",
            "kN·m",
            -1e9,
            1e9,
            help=Text(
                "基礎天端での値。天端より上に作用する正の H と同じ向きが正。",
                "At the top. Positive as from a positive H that acts above the top.",
            ),
        ),
    ]
    yielding_allowed: Annotated[
        bool,
        Flag(
            Text("降伏を許容", "May yield"),
            help=Text(
                "レベル2地震時に，降伏に代えて応答塑性率で照査する。",
                "At Level 2, judge the ductility in place of yield.",
            ),
        ),
    ] = False
    motion_type: Annotated[
        MotionType | None,
        Choice(
            Text("地震動のタイプ", "Motion type"),
            empty=Text("－", "-"),
            help=Text(
                "レベル2地震時の液状化に用いる。空欄では，層ごとに低減の大きい方のタイプとする。",
                "For liquefaction at Level 2. Left empty, each layer takes the type that reduces it more.",
            ),
        ),
    ] = None

    @model_validator(mode="after")
    def _situation_from_condition(self) -> Self:
        if self.condition:
            vars(self)["situation"] = self.condition.situation
        return self

    @property
    def stated(self) -> Condition | None:
        """None for a seismic case that does not say its level, and is judged as Level 2."""
        return self.condition or (Condition.NORMAL if self.situation is Situation.NORMAL else None)

    @property
    def judged_as(self) -> Condition:
        return self.stated or Condition.LEVEL_2

    @property
    def quake(self) -> Quake | None:
        """Of a seismic case. None at Level 2 where the type is not stated."""
        if self.condition is Condition.LEVEL_1:
            return Quake.LEVEL_1
        return Quake(self.motion_type) if self.motion_type else None

    @property
    def has_horizontal(self) -> bool:
        return abs(self.horizontal_kN) >= _NEGLIGIBLE

    @property
    def is_vertical(self) -> bool:
        return not self.has_horizontal and abs(self.moment_kNm) < _NEGLIGIBLE

    @property
    def is_moment_alone(self) -> bool:
        return not (self.has_horizontal or self.is_vertical)

    @property
    def may_yield(self) -> bool:
        """Ductility is a matter of inertia, so it takes a horizontal load."""
        return self.yielding_allowed and self.has_horizontal

    def problems(self) -> Iterator[Problem]:
        if self.yielding_allowed and self.judged_as is not Condition.LEVEL_2:
            cause = Text(
                "降伏を許容できるのはレベル2地震時だけです。", "Only a Level 2 case may yield."
            )
            yield Problem(("yielding_allowed",), cause)
        if self.motion_type and self.judged_as is not Condition.LEVEL_2:
            cause = Text(
                "地震動のタイプを選べるのはレベル2地震時だけです。",
                "Only a Level 2 case has a motion type.",
            )
            yield Problem(("motion_type",), cause)


class ColumnarFoundation(Member):
    foundation_type: Annotated[FoundationType, Choice(Text("基礎形式", "Type"))]
    abutment: Annotated[
        bool,
        Flag(
            Text("橋台の基礎とする", "Carries an abutment"),
            help=Text("常時の許容水平変位が小さくなる。", "It may move less in the normal case."),
        ),
    ] = False
    shape: Annotated[Outline, Choice(Text("断面形状", "Shape"), heading=SHAPE)]
    diameter_m: Annotated[
        float | None, Number(Text("直径", "Diameter"), "D", "m", 0.5, 100, only=_CIRCLE)
    ] = None
    width_x_m: Annotated[
        float | None, Number(Text("幅（橋軸）", "Width, x"), "B_x", "m", 0.3, 100, only=_RECTANGLE)
    ] = None
    width_y_m: Annotated[
        float | None, Number(Text("幅（直角）", "Width, y"), "B_y", "m", 0.3, 100, only=_RECTANGLE)
    ] = None
    length_m: Annotated[float, Number(Text("根入れ長", "Embedded length"), "L", "m", 1, 150)]
    hollow: Annotated[bool, Flag(Text("中空断面とする", "Hollow"))] = False
    wall_m: Annotated[
        float | None,
        Number(Text("壁厚", "Wall thickness"), "t", "m", 0.1, 20, only=when("hollow", True)),
    ] = None
    closed_base: Annotated[
        bool,
        Flag(
            Text("底版で全底面を支持", "A slab closes the base"),
            help=Text("外すと壁の下端だけで支持する。", "Otherwise only the wall's foot bears."),
            only=when("hollow", True),
        ),
    ] = True
    weight_kN: Annotated[
        float,
        Number(
            Text("基礎の有効重量", "Effective own weight"),
            "W",
            "kN",
            0,
            1e7,
            help=Text("中詰めを含み，浮力を差し引いた重量。", "With any fill, and less buoyancy."),
        ),
    ]
    curve_source: Annotated[
        CurveSource,
        Choice(Text("M-φ関係", "M-φ curve"), heading=Text("本体の曲げ特性", "Bending of the body")),
    ]
    reinforcement: Annotated[
        Reinforcement | None,
        Group(
            Text("配筋と材料", "Bars and materials"),
            only=when("curve_source", CurveSource.REINFORCEMENT),
        ),
    ] = None
    ground: Annotated[Ground, Group(GROUND)]
    ground_from: GroundFrom = None
    base: Annotated[Base, Group(Text("底面", "Base"))]
    springs: Annotated[Springs, Group(Text("考慮する地盤ばね", "Springs that act"))] = Springs()
    limits: Annotated[Limits, Group(Text("照査の制限値", "Limits"))] = Limits()
    report_at_mm: Annotated[
        tuple[float, ...],
        Numbers(
            Text("着目する天端変位", "Report at top displacements"),
            "δ_0",
            "mm",
            0.01,
            10_000,
            empty=Text("なし", "none"),
            help=Text(
                "結果を表に加える変位。空白で区切る。", "Rows to add to the table; spaces between."
            ),
        ),
    ] = ()
    load_cases: Annotated[tuple[ColumnarLoad, ...], Cases(LOAD_CASES)]
    curve_x: Annotated[
        tuple[Corner, ...], Rows(Text("M-φ（橋軸）", "M-φ, x"), 10, help=_CORNERS, only=_TYPED)
    ] = ()
    curve_y: Annotated[
        tuple[Corner, ...],
        Rows(
            Text("M-φ（直角）", "M-φ, y"),
            10,
            help=_CORNERS,
            only=_TYPED + _RECTANGLE,
            empty=Text("なし", "none"),
        ),
    ] = ()
    overrides: Overrides = ()
    checked_elsewhere: Annotated[tuple[Elsewhere[ColumnarChecks], ...], CHECKED_ELSEWHERE] = ()

    def width(self, direction: Direction) -> Quantity:
        if self.shape is Outline.CIRCLE:
            return self.q.diameter_m
        return self.q.width_x_m if direction is Direction.X else self.q.width_y_m

    @property
    def reaches_water(self) -> bool:
        water = self.ground.water_depth_m
        return water is not None and water < self.length_m

    def corners(self, direction: Direction) -> tuple[Corner, ...]:
        along = direction is Direction.X or self.shape is Outline.CIRCLE
        return self.curve_x if along else self.curve_y

    def reduced_to(self, page: Page) -> Self | None:
        owners: dict[Page, str] = {liquefied_name(c.name): c.name for c in self.load_cases}
        owners |= {case.name: case.name for case in self.load_cases}
        owners[Topic.LIQUEFACTION] = self.load_cases[0].name
        return self._with_one_case(self.load_cases, owners.get(page, page))

    def problems(self) -> Iterator[Problem]:
        yield from repeated_names("load_cases", [case.name for case in self.load_cases])
        yield from self.ground.too_shallow(self.length_m, "length_m")
        yield from layer_number_problems(
            [each.layer for each in self.overrides], self.ground, "overrides"
        )
        narrowest = min(self.width(direction).value for direction in Direction)
        if self.wall_m and 2 * self.wall_m >= narrowest:
            cause = Text("幅の半分より小さくしてください。", "It must be less than half the width.")
            yield Problem(("wall_m",), cause)
        if self.reinforcement and 2 * self.reinforcement.cover_mm >= 1e3 * (
            self.wall_m or narrowest
        ):
            cause = Text(
                "部材厚の半分より小さくしてください。", "It must be less than half the thickness."
            )
            yield Problem(("reinforcement", "cover_mm"), cause)
        if self.curve_source is CurveSource.TYPED:
            yield from self._curve_problems()

    def _curve_problems(self) -> Iterator[Problem]:
        if any(not self.corners(case.direction) for case in self.load_cases):
            cause = Text(
                "橋軸直角方向の荷重ケースには，この方向のM-φ関係が必要です。",
                "A transverse load case needs the curve for that direction.",
            )
            yield Problem(("curve_y",), cause)
        for name, corners in (("curve_x", self.curve_x), ("curve_y", self.curve_y)):
            for index in range(1, len(corners)):
                before, corner = corners[index - 1 : index + 1]
                if corner.curvature_per_m <= before.curvature_per_m:
                    cause = Text(
                        "前の点より大きくしてください。", "It must be above the one before."
                    )
                    yield Problem((name, index, "curvature_per_m"), cause)
                if corner.moment_kNm < before.moment_kNm:
                    cause = Text("前の点以上にしてください。", "It cannot be below the one before.")
                    yield Problem((name, index, "moment_kNm"), cause)
