"""Inputs of a pile foundation: a rigid footing on a grid of like piles."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Self

from pydantic import PrivateAttr

from engine.base.numerals import typed
from engine.base.option import Option
from engine.inputs.choices import Direction
from engine.inputs.errors import Problem
from engine.inputs.model import repeated_names
from engine.inputs.spec import (
    RECALLED,
    Cases,
    Choice,
    Flag,
    Group,
    Number,
    Numbers,
    Rows,
    StoredRows,
    when,
)
from engine.mechanics.soil.model import GROUND, Ground, GroundFrom, Overrides, layer_number_problems
from engine.members.common.liquefaction.analysis import liquefied_name
from engine.members.common.member import CHECKED_ELSEWHERE, C, Elsewhere, Member
from engine.members.common.pile_layout import LAYOUT, PileLayout
from engine.members.pile.kinds import kind_class
from engine.members.pile_foundation.model.dynamics import (
    RELIABILITY,
    TIME_HISTORY,
    Dynamics,
    Reliability,
    SavedRun,
)
from engine.members.pile_foundation.model.head_joint import HEAD_JOINT, HeadJoint
from engine.members.pile_foundation.model.loads import ElasticLoad, Level2Load, Pier
from engine.members.pile_foundation.model.options import (
    DesignOptions,
    NegativeFriction,
    SpringOptions,
)
from engine.members.pile_foundation.model.piles import Alternative, Segment
from engine.sheet.page import Page, Topic
from engine.standard.choice import default_of, from_standard
from engine.standard.pile_bearing import SOIL_CEMENT_MODULUS, Method
from engine.standard.required import PileFoundationChecks
from resources.translations import Text

ALTERNATIVES = Topic.ALTERNATIVES.value
_NONE = Text("なし", "none")
_SOIL_CEMENT = when("method", Method.SOIL_CEMENT)
LEVEL_2 = when("level2", True)
_DYNAMIC = LEVEL_2 + when("time_history", True)


class Carries(Option):
    PIER = "pier", Text("橋脚", "Pier")
    ABUTMENT = "abutment", Text("橋台", "Abutment")


class Head(Option):
    FIXED = "fixed", Text("剛結", "Fixed")
    HINGED = "hinged", Text("ヒンジ", "Hinged")


class Tip(Option):
    FREE = "free", Text("自由", "Free")
    HINGED = "hinged", Text("ヒンジ", "Hinged")


class Support(Option):
    BEARING = "bearing", Text("支持杭", "End bearing")
    FRICTION = "friction", Text("摩擦杭", "Friction")


class PileBending(Option):
    CURVE = "moment-curvature", Text("M-φ関係", "M-φ curve")
    ELASTIC = "elastic", Text("弾性", "Elastic")


class CurveAxial(Option):
    PUSHED_SIDE = "pushed-side", Text("押込み側のみ死荷重", "Dead, pushed side")
    ALL = "all", Text("すべて死荷重", "Dead, all rows")
    NONE = "none", Text("すべて 0", "Zero, all rows")


def _rakes(label: Text) -> Numbers:
    sense = Text(
        "負側の列から順に空白で区切る。先端が正の側へ開く向きが正。",
        "From the negative side, with spaces between. Positive when the tip lies toward the positive side.",
    )
    return Numbers(label, "θ_p", "°", -45, 45, empty=Text("直杭", "vertical"), help=sense)


def _with_twin_on(cases: Sequence[C], page: Page) -> tuple[C, ...]:
    return tuple(case for case in cases if page in (case.name, liquefied_name(case.name)))


class PileFoundation(Member):
    method: Annotated[Method, Choice(Text("工法", "Method"))]
    column_diameter_mm: Annotated[
        float | None,
        Number(
            Text("ソイルセメント柱の径", "Soil-cement column"),
            "D_sc",
            "mm",
            300,
            6000,
            only=_SOIL_CEMENT,
        ),
    ] = None
    soil_cement_kPa: Annotated[
        float, from_standard(SOIL_CEMENT_MODULUS, 1e4, 1e7, _SOIL_CEMENT)
    ] = default_of(SOIL_CEMENT_MODULUS)
    carries: Annotated[Carries, Choice(Text("下部構造の種類", "Foundation of"))] = Carries.PIER
    support: Annotated[Support, Choice(Text("支持形式", "Support"))] = Support.BEARING
    head: Annotated[Head, Choice(Text("杭頭の結合", "Pile head"))] = Head.FIXED
    tip: Annotated[Tip, Choice(Text("杭先端の条件", "Pile tip"))] = Tip.FREE
    head_depth_m: Annotated[
        float,
        Number(Text("設計地盤面から杭頭までの深さ", "Head below the surface"), "z_0", "m", 0, 100),
    ] = 0.0
    free_length_m: Annotated[
        float, Number(Text("杭の突出長", "Free length above ground"), "h_0", "m", 0, 50)
    ] = 0.0
    rake_x_deg: Annotated[
        tuple[float, ...], _rakes(Text("各列の傾斜角（橋軸）", "Rake of each x row"))
    ] = ()
    rake_y_deg: Annotated[
        tuple[float, ...], _rakes(Text("各列の傾斜角（直角）", "Rake of each y row"))
    ] = ()
    layout: Annotated[PileLayout, Group(LAYOUT)]
    segments: Annotated[
        tuple[Segment, ...],
        Rows(Text("杭体", "Pile"), 10, help=Text("杭頭から順に入力する。", "From the head down.")),
    ]
    ground: Annotated[Ground, Group(GROUND)]
    ground_from: GroundFrom = None
    load_cases: Annotated[
        tuple[ElasticLoad, ...], Cases(Text("常時～レベル1", "Normal to Level 1"), empty=_NONE)
    ] = ()
    level2: Annotated[
        bool,
        Flag(
            Text("レベル2地震時を照査", "Check Level 2"), heading=Text("レベル2地震時", "Level 2")
        ),
    ] = False
    pile_bending: Annotated[
        PileBending, Choice(Text("杭体の曲げ", "Piles in bending"), only=LEVEL_2)
    ] = PileBending.CURVE
    curve_axial: Annotated[
        CurveAxial,
        Choice(
            Text("M-φ関係の軸力", "Axial force for M-φ"),
            help=RECALLED,
            only=LEVEL_2 + when("pile_bending", PileBending.CURVE),
        ),
    ] = CurveAxial.PUSHED_SIDE
    level2_cases: Annotated[
        tuple[Level2Load, ...], Cases(Text("レベル2", "Level 2"), 20, only=LEVEL_2)
    ] = ()
    pier: Annotated[Pier | None, Group(Text("橋脚・橋台", "Pier or abutment"), only=LEVEL_2)] = None
    alternatives: Annotated[
        tuple[Alternative, ...], Rows(ALTERNATIVES, 5, empty=_NONE, only=LEVEL_2)
    ] = ()
    time_history: Annotated[
        bool, Flag(Text("時刻歴応答解析を行う", "Run a time history"), only=LEVEL_2)
    ] = False
    dynamics: Annotated[Dynamics | None, Group(TIME_HISTORY, only=_DYNAMIC)] = None
    monte_carlo: Annotated[
        bool,
        Flag(
            Text("モンテカルロ法で信頼性を評価", "Assess reliability by Monte Carlo"), only=_DYNAMIC
        ),
    ] = False
    reliability: Annotated[
        Reliability | None, Group(RELIABILITY, only=_DYNAMIC + when("monte_carlo", True))
    ] = None
    head_joint: Annotated[HeadJoint | None, HEAD_JOINT] = None
    springs: Annotated[SpringOptions, Group(Text("ばねと支持力", "Springs and capacities"))] = (
        SpringOptions()
    )
    negative_friction: Annotated[
        NegativeFriction, Group(Text("負の周面摩擦力", "Negative friction"))
    ] = NegativeFriction()
    overrides: Overrides = ()
    options: Annotated[DesignOptions, Group(Text("照査の設定", "Design options"))] = DesignOptions()
    checked_elsewhere: Annotated[
        tuple[Elsewhere[PileFoundationChecks], ...], CHECKED_ELSEWHERE
    ] = ()
    saved_runs: Annotated[
        tuple[SavedRun, ...], StoredRows(Text("保存した試行", "Saved samples"), 6, empty=_NONE)
    ] = ()

    _only_case: Page | None = PrivateAttr(None)

    @property
    def only_case(self) -> Page | None:
        """Of a case and its liquefied twin, the one that `reduced_to` was asked for."""
        return self._only_case

    @property
    def length_m(self) -> float:
        return round(sum(segment.length_m for segment in self.segments), 9)

    @property
    def head_z_m(self) -> float:
        """The head's depth in the ground profile; negative above the surface."""
        return self.head_depth_m - self.free_length_m

    @property
    def diameter_mm(self) -> float:
        return self.segments[0].section.diameter_mm

    @property
    def width_mm(self) -> float:
        """What the ground bears on."""
        return self.column_diameter_mm or self.diameter_mm

    def rakes_deg(self, direction: Direction) -> tuple[float, ...]:
        """Of each row, in the plane of this direction."""
        rakes = self.rake_x_deg if direction is Direction.X else self.rake_y_deg
        return rakes if any(rakes) else (0.0,) * self.layout.rows(direction)

    @property
    def is_raked(self) -> bool:
        return any(self.rake_x_deg + self.rake_y_deg)

    @property
    def level2_directions(self) -> set[Direction]:
        shaken = {self.dynamics.direction} if self.dynamics else set()
        return {case.direction for case in self.level2_cases} | shaken

    def keeps_tip_resistance(self, length_m: float) -> bool:
        """False if qd is entered, and a pile of this length ends in another soil."""
        tips = (self.head_z_m + length for length in (self.length_m, length_m))
        return self.springs.qd_kPa is None or self.ground.same_soil_at(*tips)

    def reduced_to(self, page: Page) -> Self | None:
        elastic, level2 = (
            _with_twin_on(self.load_cases, page),
            _with_twin_on(self.level2_cases, page),
        )
        kept: dict[str, object] = {
            "load_cases": elastic,
            "level2_cases": level2,
            "alternatives": (),
            "dynamics": None,
            "reliability": None,
            "head_joint": None,
        }
        if page is Topic.HEAD_JOINT:
            kept |= {key: vars(self)[key] for key in ("head_joint", "load_cases", "level2_cases")}
        elif page is Topic.ALTERNATIVES:
            kept |= {"alternatives": self.alternatives, "level2_cases": self.level2_cases[:1]}
        elif page is Topic.TIME_HISTORY and self.dynamics:
            # Choosing the step takes several runs, so the first plots come from a fixed one.
            substeps = self.dynamics.substeps or 2
            kept |= {"dynamics": self.dynamics.model_copy(update={"substeps": substeps})}
        elif page is Topic.LIQUEFACTION:
            kept |= {"load_cases": self.load_cases[:1], "level2_cases": ()}
        elif not (elastic or level2):
            return None
        reduced = self.model_copy(update=kept)
        reduced._only_case = page
        return reduced

    def problems(self) -> Iterator[Problem]:
        names = [case.name for case in self.load_cases]
        yield from repeated_names("load_cases", names)
        yield from repeated_names("level2_cases", [case.name for case in self.level2_cases], names)
        yield from repeated_names(
            "alternatives", [each.name for each in self.alternatives], [self.name]
        )
        yield from layer_number_problems(
            [each.layer for each in self.overrides], self.ground, "overrides"
        )
        yield from self.layout.overlaps(self.width_mm, "layout")
        yield from self.ground.too_shallow(
            self.head_z_m + self.length_m, "segments", len(self.segments) - 1, "length_m"
        )
        if not self.load_cases and not self.level2:
            cause = Text(
                "荷重ケースを追加するか，レベル2地震時を照査してください。",
                "Add a load case, or check Level 2.",
            )
            yield Problem(("load_cases",), cause)
        if self.head_depth_m and self.free_length_m:
            cause = Text(
                "杭頭が地中にあるときは 0 にしてください。",
                "It must be 0 while the head is in the ground.",
            )
            yield Problem(("free_length_m",), cause)
        if self.free_length_m > self.length_m - 0.5:
            cause = Text(
                "杭が地盤に根入れされていません。", "The pile does not reach into the ground."
            )
            yield Problem(("free_length_m",), cause)
        yield from self._segment_problems()
        yield from self._rake_problems()
        if self.column_diameter_mm and self.column_diameter_mm <= self.diameter_mm:
            cause = Text("鋼管の径より大きくしてください。", "It must be larger than the pipe.")
            yield Problem(("column_diameter_mm",), cause)
        if settings := self.reliability:
            yield from layer_number_problems(
                [each.layer for each in settings.layers], self.ground, "reliability", "layers"
            )
            if settings.target_from.design_index > len(self.alternatives):
                yield Problem(
                    ("reliability", "target_from"),
                    Text("その比較案はありません。", "There is no such alternative."),
                )
        directions = {case.direction for case in self.load_cases} | self.level2_directions
        directions |= {way for way in Direction if any(self.rakes_deg(way))}
        directions |= {
            way for way in Direction if self.pier and any(self.pier.dead_loads(way)[::2])
        }
        if self.head is Head.HINGED and any(
            self.layout.rows(way) == 1 for way in Direction if way in directions
        ):
            cause = Text(
                "杭が1列の方向では，ヒンジにするとフーチングの回転を止められません。",
                "With one row of hinged piles, nothing stops the footing from turning.",
            )
            yield Problem(("head",), cause)

    def _rake_problems(self) -> Iterator[Problem]:
        for way, rakes in zip(Direction, (self.rake_x_deg, self.rake_y_deg), strict=True):
            at = (f"rake_{way}_deg",)
            if any(rakes) and way is Direction.Y and self.layout.piles_in_rows:
                yield Problem(
                    at,
                    Text(
                        "列ごとに本数が違う配置では，橋軸直角方向に傾けられません。",
                        "Rows of different counts cannot be raked across the bridge.",
                    ),
                )
            elif any(rakes) and len(rakes) != self.layout.rows(way):
                cause = Text(
                    "列数と同じ {n} 個の値が必要です。", "{n} values are needed, one for each row."
                )
                yield Problem(at, cause.format(n=self.layout.rows(way)))

    def _segment_problems(self) -> Iterator[Problem]:
        for index, segment in enumerate(self.segments):
            section, at = segment.section, ("segments", index)
            if section.diameter_mm != self.diameter_mm:
                cause = Text(
                    "杭径が1行目（{D} mm）と異なります。",
                    "Its diameter differs from the first segment's, {D} mm.",
                )
                yield Problem((*at, "section_from"), cause.format(D=typed(self.diameter_mm)))
            if self.method not in kind_class(section.pile_type).methods:
                cause = Text(
                    "{pile}は{method}に使えません。",
                    'A {pile} pile does not suit the method "{method}".',
                )
                yield Problem(
                    (*at, "section_from"),
                    cause.format(pile=section.pile_type.label, method=self.method.label),
                )
