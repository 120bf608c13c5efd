"""Inputs of a pile cap. The column stands at its centre."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Self

from pydantic import model_validator

from engine.base.numerals import typed
from engine.base.option import Option
from engine.inputs.choices import Direction
from engine.inputs.errors import Problem
from engine.inputs.model import LOAD_CASES, Model, repeated_names
from engine.inputs.spec import (
    OWN,
    Cases,
    Choice,
    Derived,
    Flag,
    Group,
    Link,
    Number,
    Numbers,
    Superseded,
    when,
)
from engine.members.common.materials import SHAPE, BarGradeChoice, ConcreteStrength, GradedBarYield
from engine.members.common.member import CHECKED_ELSEWHERE, Case, Elsewhere, Member
from engine.members.common.pile_layout import LAYOUT, PileLayout
from engine.sheet.expression import Quantity
from engine.sheet.page import Page
from engine.standard.conditions import CONDITION, UNSTATED, Condition
from engine.standard.materials import BarGrade
from engine.standard.required import PileCapChecks
from engine.standard.shear import EFFECTIVE_DEPTH
from resources.translations import Text

EffectiveDepth = Annotated[float, Number(EFFECTIVE_DEPTH, "d", "mm", 50, 15_000)]
Thickness = Annotated[float, Number(Text("厚さ", "Thickness"), "h", "mm", 60, 15_000)]
Aggregate = Annotated[
    float, Number(Text("粗骨材の最大寸法", "Largest aggregate"), "d_a", "mm", 5, 150)
]
_ALL_BARS = Text("その方向に配置した鉄筋の総断面積。", "The area of all bars that run this way.")


class Duration(Option):
    LONG = "long", Condition.NORMAL.label
    SHORT = "short", UNSTATED


class PunchingMethod(Option):
    JSCE = "jsce", Text("土木学会式", "JSCE")
    AIJ = "aij", Text("日本建築学会式", "AIJ")


class CapLoad(Case):
    condition: Annotated[Condition | None, replace(CONDITION, empty=UNSTATED)] = None
    duration: Annotated[Duration, Superseded(Text("荷重の種類", "Duration"), by="condition")] = (
        Duration.SHORT
    )
    vertical_kN: Annotated[
        float,
        Number(
            Text("鉛直力", "Vertical load"),
            "V",
            "kN",
            0,
            1e7,
            help=Text(
                "杭が受ける鉛直力の合計（下向きが正）。全量が柱から作用するものとして扱う。",
                "All that the piles carry, downward. It is taken to act through the column.",
            ),
        ),
    ]
    moment_x_kNm: Annotated[
        float,
        Number(
            Text("モーメント（橋軸）", "Moment, x"),
            "M_x",
            "kN·m",
            -1e8,
            1e8,
            help=Text(
                "+x 側の杭を押し込む向きが正。", "Positive when it pushes the +x piles down."
            ),
        ),
    ] = 0.0
    moment_y_kNm: Annotated[
        float,
        Number(
            Text("モーメント（直角）", "Moment, y"),
            "M_y",
            "kN·m",
            -1e8,
            1e8,
            help=Text(
                "+y 側の杭を押し込む向きが正。", "Positive when it pushes the +y piles down."
            ),
        ),
    ] = 0.0

    reactions_kN: Annotated[
        tuple[float, ...],
        Numbers(
            Text("杭反力", "Pile reactions"),
            "R",
            "kN",
            -1e7,
            1e7,
            empty=Text("剛体として計算", "as a rigid cap"),
            help=Text(
                "杭の番号順に空白で区切る。入力するとモーメントは使わない。",
                "In the piles' order, with spaces between. They replace the moments.",
            ),
        ),
    ] = ()

    @model_validator(mode="after")
    def _duration_follows_condition(self) -> Self:
        if self.condition is not None:
            normal = self.condition is Condition.NORMAL
            vars(self)["duration"] = Duration.LONG if normal else Duration.SHORT
        return self

    @property
    def stated(self) -> Condition | None:
        """None where the level is not stated, which is judged as Level 2."""
        return self.condition or (Condition.NORMAL if self.duration is Duration.LONG else None)

    def problems(self) -> Iterator[Problem]:
        slack = 1 + 1e-3 * sum(map(abs, self.reactions_kN))
        if self.reactions_kN and abs(sum(self.reactions_kN) - self.vertical_kN) > slack:
            cause = Text(
                "合計 {R} kN が鉛直力と一致しません。",
                "They add up to {R} kN, not to the vertical load.",
            )
            yield Problem(("reactions_kN",), cause.format(R=typed(sum(self.reactions_kN))))

    def moment(self, direction: Direction) -> Quantity:
        return self.q.moment_x_kNm if direction is Direction.X else self.q.moment_y_kNm


class Stirrups(Model):
    area_mm2: Annotated[
        float,
        Number(Text("全幅あたり1組の断面積", "Area of one set, full width"), "A_w", "mm²", 10, 1e6),
    ]
    pitch_mm: Annotated[float, Number(Text("間隔", "Stirrup pitch"), "s", "mm", 30, 5000)]
    fy_MPa: Annotated[
        float,
        Number(Text("スターラップの降伏点", "Stirrup yield stress"), "σ_wy", "N/mm²", 200, 800),
    ]


@dataclass(frozen=True)
class Span:
    """The cap as a beam that spans one way. `width` is across that way."""

    length: Quantity
    width: Quantity
    column: Quantity
    bottom_steel: Quantity
    top_steel: Quantity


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
    effective_depth_mm: EffectiveDepth
    column_x_mm: Annotated[
        float, Number(Text("柱幅（橋軸）", "Column, x"), "r_x", "mm", 50, 100_000)
    ]
    column_y_mm: Annotated[
        float, Number(Text("柱幅（直角）", "Column, y"), "r_y", "mm", 50, 100_000)
    ]
    pile_diameter_mm: Annotated[float, Number(Text("杭径", "Pile diameter"), "D_p", "mm", 50, 6000)]
    layout: Annotated[PileLayout, Group(LAYOUT)]
    steel_x_mm2: Annotated[
        float,
        Number(
            Text("下側鉄筋量（橋軸）", "Bottom steel, x"),
            "a_tx",
            "mm²",
            50,
            1e7,
            help=_ALL_BARS,
            heading=Text("鉄筋と材料", "Steel and materials"),
        ),
    ]
    steel_y_mm2: Annotated[
        float,
        Number(
            Text("下側鉄筋量（直角）", "Bottom steel, y"), "a_ty", "mm²", 50, 1e7, help=_ALL_BARS
        ),
    ]
    top_steel_x_mm2: Annotated[
        float,
        Number(Text("上側鉄筋量（橋軸）", "Top steel, x"), "a_cx", "mm²", 0, 1e7, help=_ALL_BARS),
    ] = 0.0
    top_steel_y_mm2: Annotated[
        float,
        Number(Text("上側鉄筋量（直角）", "Top steel, y"), "a_cy", "mm²", 0, 1e7, help=_ALL_BARS),
    ] = 0.0
    bar_grade: BarGradeChoice = None
    fy_MPa: GradedBarYield
    ft_MPa: Annotated[
        float, Number(Text("鉄筋の長期許容応力度", "Long-term bar stress"), "f_t", "N/mm²", 50, 500)
    ]
    fc_MPa: ConcreteStrength
    aggregate_mm: Aggregate = 25.0
    has_stirrups: Annotated[bool, Flag(Text("スターラップを考慮", "Count stirrups"))] = False
    stirrups: Annotated[
        Stirrups | None, Group(Text("スターラップ", "Stirrups"), only=when("has_stirrups", True))
    ] = None
    punching_method: Annotated[
        PunchingMethod,
        Choice(
            Text("押抜きの判定式", "Punching verdict by"), heading=Text("押抜きせん断", "Punching")
        ),
    ] = PunchingMethod.JSCE
    member_factor: Annotated[
        float, Number(Text("部材係数（土木学会式）", "Member factor (JSCE)"), "γ_b", "", 1, 3)
    ] = 1.3
    fs_MPa: Annotated[
        float | None,
        Number(
            Text("長期許容せん断応力度（建築学会式）", "Long-term shear stress (AIJ)"),
            "f_s",
            "N/mm²",
            0.1,
            5,
            empty=Derived("既定値", "default"),
        ),
    ] = None
    short_term_factor: Annotated[
        float,
        Number(Text("短期の割増し（建築学会式）", "Short-term factor (AIJ)"), "k_s", "", 1, 3),
    ] = 1.5
    load_cases: Annotated[tuple[CapLoad, ...], Cases(LOAD_CASES)]
    checked_elsewhere: Annotated[tuple[Elsewhere[PileCapChecks], ...], CHECKED_ELSEWHERE] = ()

    @property
    def grade(self) -> BarGrade | None:
        return self.bar_grade or BarGrade.having(self.fy_MPa)

    def span(self, direction: Direction) -> Span:
        q = self.q
        if direction is Direction.X:
            return Span(q.width_x_mm, q.width_y_mm, q.column_x_mm, q.steel_x_mm2, q.top_steel_x_mm2)
        return Span(q.width_y_mm, q.width_x_mm, q.column_y_mm, q.steel_y_mm2, q.top_steel_y_mm2)

    def reduced_to(self, page: Page) -> Self | None:
        return self._with_one_case(self.load_cases, page)

    def problems(self) -> Iterator[Problem]:
        yield from repeated_names("load_cases", [case.name for case in self.load_cases])
        yield from depth_problems(self.effective_depth_mm, self.thickness_mm)
        yield from self.layout.overlaps(self.pile_diameter_mm, "layout")
        if self.ft_MPa > self.fy_MPa:
            cause = Text("降伏点以下にしてください。", "It cannot be above the yield stress.")
            yield Problem(("ft_MPa",), cause)
        if self.layout.count < 2:
            cause = Text("杭は2本以上必要です。", "A cap needs at least two piles.")
            yield Problem(("layout", "rows_x"), cause)
        for index, case in enumerate(self.load_cases):
            if len(case.reactions_kN) not in (0, self.layout.count):
                cause = Text(
                    "杭の本数と同じ {n} 個の値が必要です。",
                    "{n} values are needed, one for each pile.",
                )
                yield Problem(
                    ("load_cases", index, "reactions_kN"), cause.format(n=self.layout.count)
                )
        for direction in Direction:
            yield from self._span_problems(direction)

    def _span_problems(self, direction: Direction) -> Iterator[Problem]:
        span = self.span(direction)
        if span.column.value > span.length.value:
            cause = Text("柱がフーチングからはみ出します。", "The column is wider than the cap.")
            yield Problem((f"column_{direction}_mm",), cause)
        needed = sum(self.layout.gaps_mm(direction)) + self.pile_diameter_mm
        if needed > span.length.value:
            cause = Text(
                "杭がフーチングからはみ出します。{B} mm 以上必要です。",
                "The piles stand out of the cap, which needs at least {B} mm.",
            )
            yield Problem((f"width_{direction}_mm",), cause.format(B=typed(needed)))
        concrete = self.fc_MPa * span.width.value * self.effective_depth_mm
        for face, steel in (("", span.bottom_steel), ("top_", span.top_steel)):
            yield from steel_problems(
                f"{face}steel_{direction}_mm2", steel.value * self.fy_MPa, concrete
            )
        for index, case in enumerate(self.load_cases):
            if (
                self.layout.rows(direction) == 1
                and case.moment(direction).value
                and not case.reactions_kN
            ):
                cause = Text(
                    "この方向は杭が1列のため，モーメントを杭の軸力で負担できません。",
                    "One row of piles cannot carry a moment by axial forces.",
                )
                yield Problem(("load_cases", index, f"moment_{direction}_kNm"), cause)


def depth_problems(d: float, h: float, field: str = "effective_depth_mm") -> Iterator[Problem]:
    if d >= h:
        cause = Text(
            "厚さ {h} mm より小さくしてください。", "It must be less than the thickness, {h} mm."
        )
        yield Problem((field,), cause.format(h=typed(h)))


def steel_problems(field: str, tension_N: float, concrete_N: float) -> Iterator[Problem]:
    """`concrete_N` is Fc B d. The formulas need the steel to yield, so the block stays in d/2."""
    if tension_N > 0.85 * concrete_N / 2:
        cause = Text(
            "鉄筋が多すぎて圧縮域が有効高の半分を超え，降伏を前提とする式を使えません。",
            "With this much steel the compression block passes half the depth, and the formulas "
            "for yielding do not hold.",
        )
        yield Problem((field,), cause)
