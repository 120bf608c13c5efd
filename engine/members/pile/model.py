"""Inputs of a pile section and its load cases."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Self

from engine.base.numerals import typed
from engine.base.option import Option
from engine.inputs.errors import Problem, within
from engine.inputs.model import LOAD_CASES, Entered, Model, repeated_names
from engine.inputs.spec import CALCULATED, EMPTY, Cases, Choice, Flag, Group, Number, when
from engine.members.common.bars import Following
from engine.members.common.materials import (
    CONCRETE_MODULUS,
    CONCRETE_STRENGTH,
    FLEXURAL_TENSILE,
    grade_choice,
    graded,
)
from engine.members.common.member import CHECKED_ELSEWHERE, Case, Elsewhere, Member
from engine.members.pile.rebars import InnerRebars as InnerRebars
from engine.members.pile.rebars import Rebars as Rebars
from engine.members.pile.rebars import Spiral as Spiral
from engine.members.pile.rebars import circle_following
from engine.sheet.page import Page
from engine.standard.conditions import CONDITION, Condition
from engine.standard.materials import TubeGrade, UnderwaterMix
from engine.standard.required import PileChecks
from resources.translations import Text


class PileType(Option):
    PHC = "PHC", Text("PHC杭（JIS杭）", "PHC")
    REINFORCED_PHC = "PHC-reinforced", Text("PHC杭（JIS強化杭）", "Reinforced PHC")
    PRC = "PRC", Text("PRC杭", "PRC")
    CPRC = "CPRC", Text("CPRC杭", "CPRC")
    SC = "SC", Text("SC杭", "SC")
    CAST_IN_PLACE = "cast-in-place", Text("場所打ち杭", "Cast-in-place")
    STEEL_PIPE = "steel-pipe", Text("鋼管杭", "Steel pipe")


# These only say which inputs a type has. What it does with them is in `kinds`.
_PRECAST_WITH_SPIRAL = (PileType.REINFORCED_PHC, PileType.PRC, PileType.CPRC)
_PRESTRESSED = (PileType.PHC, *_PRECAST_WITH_SPIRAL)
_WITH_SPIRAL = (*_PRECAST_WITH_SPIRAL, PileType.CAST_IN_PLACE)
_WITH_REBARS = (PileType.PRC, PileType.CPRC, PileType.CAST_IN_PLACE)

_CONCRETE = when("pile_type", *_PRESTRESSED, PileType.SC, PileType.CAST_IN_PLACE)
TYPE = Choice(Text("杭種", "Pile type"))
DIAMETER = Number(Text("杭の外径", "Outer diameter"), "D", "mm", 200, 6000)
WALL = Number(
    Text("杭の肉厚", "Wall thickness"),
    "t",
    "mm",
    30,
    3000,
    help=Text("SC杭では鋼管の厚さを含む。", "For an SC pile, this includes the tube."),
)
PRESTRESS = Number(Text("有効プレストレス", "Effective prestress"), "σ_ce", "N/mm²", 0, 20)
CONFINEMENT = Number(Text("横拘束応力度 ρs·σy", "Confining stress ρs·σy"), "q", "N/mm²", 0, 20)
DEDUCT_STEEL = Flag(
    Text("鋼材の面積を控除", "Deduct the steel area"),
    help=Text(
        "鋼材が占める面積をコンクリートから除く。降伏曲率が2%ほど変わる。",
        "Removes the concrete that the bars displace. It moves the yield curvature by about 2 %.",
    ),
)
AXIAL = Number(
    Text("軸力", "Axial force"),
    "N",
    "kN",
    -1e6,
    1e6,
    help=Text("圧縮を正とする。", "Compression is positive."),
)
SHEAR_SPAN = Number(Text("せん断スパン比", "Shear span ratio"), "a/d", "", 0.1, 20)


class PcBars(Model):
    circle_mm: Annotated[float, Number(Text("配置直径", "Circle diameter"), "d_p", "mm", 100, 6000)]
    count: Annotated[int, Number(Text("本数", "Number of bars"), "n_p", "", 3, 400, whole=True)]
    area_mm2: Annotated[
        float, Number(Text("PC鋼材の総断面積", "Total area of PC bars"), "A_p", "mm²", 20, 1e5)
    ]
    fy_MPa: Annotated[
        float, Number(Text("PC鋼材の降伏点", "PC bar yield stress"), "σ_py", "N/mm²", 500, 2500)
    ]
    fu_MPa: Annotated[
        float, Number(Text("PC鋼材の引張強さ", "PC bar strength"), "σ_pu", "N/mm²", 500, 2500)
    ]

    def problems(self) -> Iterator[Problem]:
        if self.fu_MPa < self.fy_MPa:
            cause = Text("降伏点以上にしてください。", "It must be at least the yield stress.")
            yield Problem(("fu_MPa",), cause)


class SteelTube(Model):
    thickness_mm: Annotated[float, Number(Text("鋼管の厚さ", "Tube thickness"), "t_s", "mm", 3, 50)]
    corrosion_mm: Annotated[
        float, Number(Text("腐食代（外面）", "Corrosion allowance, outside"), "t_0", "mm", 0, 10)
    ]
    grade: Annotated[TubeGrade | None, grade_choice(Text("鋼管の種類", "Tube grade"), "fy_MPa")] = (
        None
    )
    fy_MPa: Annotated[
        float, graded(Number(Text("鋼管の降伏点", "Tube yield stress"), "σ_sy", "N/mm²", 200, 800))
    ]

    def problems(self) -> Iterator[Problem]:
        if self.corrosion_mm >= self.thickness_mm:
            cause = Text(
                "鋼管の厚さより小さくしてください。", "It must be less than the thickness."
            )
            yield Problem(("corrosion_mm",), cause)


def _clash(outer: Rebars, inner: InnerRebars) -> bool:
    """The rings are within a bar of each other, and their bars do not fit side by side."""
    sizes = [math.sqrt(4 * ring.area_mm2 / (math.pi * ring.count)) for ring in (outer, inner)]
    side_by_side = outer.count * sizes[0] + inner.count * sizes[1] <= math.pi * inner.circle_mm
    return outer.circle_mm - inner.circle_mm < sum(sizes) and not side_by_side


class PileSection(Model):
    pile_type: Annotated[PileType, TYPE]
    diameter_mm: Annotated[float, DIAMETER]
    wall_mm: Annotated[
        float | None, replace(WALL, only=when("pile_type", *_PRESTRESSED, PileType.SC))
    ] = None
    concrete_grade: Annotated[
        UnderwaterMix | None,
        grade_choice(
            Text("コンクリートの種類", "Concrete grade"),
            "fc_MPa",
            when("pile_type", PileType.CAST_IN_PLACE),
        ),
    ] = None
    fc_MPa: Annotated[
        float | None, graded(Number(CONCRETE_STRENGTH, "σ_ck", "N/mm²", 10, 200, only=_CONCRETE))
    ] = None
    Ec_MPa: Annotated[float | None, replace(CONCRETE_MODULUS, only=_CONCRETE)] = None
    flexural_tensile_MPa: Annotated[float | None, replace(FLEXURAL_TENSILE, only=_CONCRETE)] = None
    prestress_MPa: Annotated[
        float | None, replace(PRESTRESS, only=when("pile_type", *_PRESTRESSED))
    ] = None
    infilled: Annotated[
        bool,
        Flag(
            Text("中詰め部として横拘束を考慮", "Infilled: count confinement"),
            help=Text(
                "中詰めコンクリート自体は断面に算入しない。", "The infill itself is not counted."
            ),
            only=when("pile_type", *_PRECAST_WITH_SPIRAL),
        ),
    ] = False
    confinement_MPa: Annotated[
        float | None,
        replace(
            CONFINEMENT,
            empty=CALCULATED,
            only=_CONCRETE,
            help=Text("0 とすると横拘束を考慮しない。", "0 leaves the concrete unconfined."),
        ),
    ] = None
    deduct_steel: Annotated[bool, replace(DEDUCT_STEEL, only=_CONCRETE)] = True
    pc_bars: Annotated[
        PcBars | None, Group(Text("PC鋼材", "PC bars"), only=when("pile_type", *_PRESTRESSED))
    ] = None
    rebars: Annotated[
        Rebars | None,
        Group(Text("軸方向鉄筋", "Deformed bars"), only=when("pile_type", *_WITH_REBARS)),
    ] = None
    inner_rebars: Annotated[
        InnerRebars | None,
        Group(
            Text("軸方向鉄筋（2段目）", "Inner ring of bars"),
            empty=Text("なし", "none"),
            only=when("pile_type", PileType.CAST_IN_PLACE),
        ),
    ] = None
    tube: Annotated[
        SteelTube | None,
        Group(Text("鋼管", "Steel tube"), only=when("pile_type", PileType.SC, PileType.STEEL_PIPE)),
    ] = None
    spiral: Annotated[
        Spiral | None,
        Group(
            Text("スパイラル鉄筋・帯鉄筋", "Spiral or hoops"), only=when("pile_type", *_WITH_SPIRAL)
        ),
    ] = None

    @classmethod
    def following(cls, entered: Entered) -> Following:
        for name in ("rebars", "inner_rebars"):
            if (ring := entered.group(name)) and (diameter := entered.quantity("diameter_mm")):
                with within(name):
                    found = list(circle_following(ring, diameter))
                yield from (((name, *path), quantity) for path, quantity in found)

    @property
    def bore_mm(self) -> float:
        wall = self.wall_mm or (self.tube.thickness_mm if self.tube else None)
        return self.diameter_mm - 2 * wall if wall else 0.0

    @property
    def rings(self) -> list[Rebars | InnerRebars]:
        """Of deformed bars."""
        return [ring for ring in (self.rebars, self.inner_rebars) if ring]

    def problems(self) -> Iterator[Problem]:
        if self.Ec_MPa and self.fc_MPa is None:
            yield Problem(("fc_MPa",), EMPTY)
        if (
            self.rebars
            and self.inner_rebars
            and self.inner_rebars.circle_mm >= self.rebars.circle_mm
        ):
            cause = Text(
                "1段目の配置直径より小さくしてください。", "It must be less than the outer ring's."
            )
            yield Problem(("inner_rebars", "circle_mm"), cause)
        elif self.rebars and self.inner_rebars and _clash(self.rebars, self.inner_rebars):
            cause = Text(
                "1段目の鉄筋と重なります。段の間隔を広げてください。",
                "These bars overlap the outer ring's. Move the rings apart.",
            )
            yield Problem(("inner_rebars", "circle_mm"), cause)
        yield from wall_problems(self.diameter_mm, self.wall_mm or 0)
        if self.bore_mm < 0:
            return
        if self.tube and self.wall_mm and self.tube.thickness_mm >= self.wall_mm:
            cause = Text("杭の肉厚より小さくしてください。", "It must be less than the wall.")
            yield Problem(("tube", "thickness_mm"), cause)
        groups = (("pc_bars", self.pc_bars), ("rebars", self.rebars), ("spiral", self.spiral))
        for name, bars in groups:
            if bars and bars.circle_mm:
                wall = self.wall_mm or self.diameter_mm / 2
                yield from circle_problems(
                    bars.circle_mm, self.diameter_mm, wall, name, "circle_mm"
                )
        gross = math.pi / 4 * (self.diameter_mm**2 - self.bore_mm**2)
        for name, main in (*groups[:2], ("inner_rebars", self.inner_rebars)):
            if main and main.area_mm2 > 0.15 * gross:
                cause = Text("断面積の15%を超えています。", "It is over 15 % of the section.")
                yield Problem((name, "area_mm2"), cause)


def wall_problems(diameter_mm: float, wall_mm: float) -> Iterator[Problem]:
    if 2 * wall_mm > diameter_mm:
        cause = Text("外径の半分以下にしてください。", "It cannot be more than half the diameter.")
        yield Problem(("wall_mm",), cause)


def circle_problems(circle: float, diameter: float, wall: float, *path: str) -> Iterator[Problem]:
    if not diameter - 2 * wall < circle < diameter:
        cause = Text(
            "コンクリートの内側（{low}～{high} mm）に配置してください。",
            "The bars must lie inside the concrete, between {low} and {high} mm.",
        )
        yield Problem(path, cause.format(low=typed(diameter - 2 * wall), high=typed(diameter)))


class BendingLimit(Option):
    CRACKING = "cracking", Text("ひび割れ Mcr", "Cracking, Mcr")
    YIELD = "yield", Text("降伏 My", "Yield, My")
    ULTIMATE = "ultimate", Text("終局 Mu", "Ultimate, Mu")


_BY_STRENGTH = Text("指定しない", "not stated")


class PileLoad(Case):
    axial_kN: Annotated[float, AXIAL]
    moment_kNm: Annotated[float, Number(Text("曲げモーメント", "Moment"), "M", "kN·m", -1e6, 1e6)]
    shear_kN: Annotated[float, Number(Text("せん断力", "Shear"), "S", "kN", -1e6, 1e6)]
    bending_limit: Annotated[BendingLimit, Choice(Text("曲げの制限値", "Bending limit"))] = (
        BendingLimit.YIELD
    )
    shear_span_ratio: Annotated[
        float | None,
        replace(
            SHEAR_SPAN,
            empty=Text("上限値", "upper limit"),
            help=Text(
                "空欄のときは上限値（スパイラル鉄筋で補強した既製杭 1.5，その他 2.5）を使う。",
                "Left empty, it is 1.5 for a precast pile with a counted spiral, otherwise 2.5.",
            ),
        ),
    ] = None
    condition: Annotated[
        Condition | None,
        replace(
            CONDITION,
            empty=_BY_STRENGTH,
            help=Text(
                "常時～レベル1地震時とすると，許容応力度の照査も行う。",
                "From normal to Level 1, the allowable stresses are checked too.",
            ),
        ),
    ] = None


class ShearFormula(Option):
    STANDARD = "standard", Text("道示式", "The standard's rule")
    MODIFIED_COPITA = "modified-copita", Text("修正COPITA式", "Modified COPITA")


# The default is that of the first release, for the programs that were written against it.
ShearFormulaChoice = Annotated[
    ShearFormula,
    Choice(
        Text("PHC・PRC杭のせん断の判定式", "Shear of PHC and PRC piles by"),
        help=Text(
            "その他の杭種は，それぞれの規定による。", "Other piles always take their own rule."
        ),
    ),
]
ShearReduction = Annotated[
    float,
    Number(
        Text("せん断耐力の低減係数", "Shear reduction factor"),
        "φ_s",
        "",
        0.1,
        1,
        help=Text(
            "修正COPITA式は実験の平均値を与えるため，照査では低減する。",
            "The modified COPITA formula gives the mean of the tests, so a check reduces it.",
        ),
    ),
]


class Pile(Member):
    section: Annotated[PileSection, Group(Text("断面", "Section"))]
    shear_formula: ShearFormulaChoice = ShearFormula.MODIFIED_COPITA
    shear_reduction: ShearReduction = 0.8
    load_cases: Annotated[tuple[PileLoad, ...], Cases(LOAD_CASES)]
    checked_elsewhere: Annotated[tuple[Elsewhere[PileChecks], ...], CHECKED_ELSEWHERE] = ()

    def reduced_to(self, page: Page) -> Self | None:
        return self._with_one_case(self.load_cases, page)

    def problems(self) -> Iterator[Problem]:
        return repeated_names("load_cases", [case.name for case in self.load_cases])
