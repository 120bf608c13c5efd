"""Inputs of what a cap carries: its load cases, and what a linked foundation adds to them."""

from dataclasses import replace
from typing import Annotated, Self

from pydantic import model_validator

from engine.base.option import Option
from engine.inputs.choices import DIRECTION, Direction
from engine.inputs.model import LOAD_CASES, Model
from engine.inputs.spec import Flag, Number, Numbers, Stored, StoredRows, Superseded, Words
from engine.members.common.materials import ConcreteStrength
from engine.members.common.member import Case
from engine.members.common.pile_layout import PileLayout
from engine.sheet.expression import Quantity
from engine.standard.conditions import CONDITION, UNSTATED, Condition
from resources.translations import Text

NONE = Text("なし", "none")
MOST_CASES = 120  # all that a pile foundation can have
WATER_HEIGHT = Text("フーチング下面からの水位", "Water above the underside")
_EACH_PILE = Text(
    "全杭で同じなら1つ，異なるなら杭の番号順に空白で区切る。",
    " One value for all piles, or one for each in their order, with spaces between.",
)


class Duration(Option):
    LONG = "long", Condition.NORMAL.label
    SHORT = "short", UNSTATED


def _moment(way: str, label: Text) -> Number:
    sign = Text(
        "フーチング下面の中心での値。+{way} 側の杭を押し込む向きが正。",
        "At the centre of the underside. Positive when it pushes the +{way} piles down.",
    )
    empty = Text("0，または杭反力から", "0, or the reactions'")
    return Number(label, f"M_{way}", "kN·m", -1e8, 1e8, help=sign.format(way=way), empty=empty)


def _head_shears(way: str, label: Text) -> Numbers:
    sign = Text(
        "杭1本あたり。フーチングが杭を +{way} へ押す向きが正。",
        "For one pile. Positive when the footing pushes it toward +{way}.",
    )
    return Numbers(
        label, f"H_{way}", "kN", -1e7, 1e7, help=sign.format(way=way) + _EACH_PILE, empty=NONE
    )


def _head_moments(way: str, label: Text) -> Numbers:
    sign = Text(
        "杭1本あたり。符号はモーメントと同じで，剛結の杭頭が正の水平力を受けると通常は負になる。",
        "For one pile, signed as the moment. A fixed head under a positive shear is usually negative.",
    )
    return Numbers(label, f"M_t{way}", "kN·m", -1e7, 1e7, help=sign + _EACH_PILE, empty=NONE)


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
                "杭が受ける鉛直力の合計（下向きが正）。フーチングの自重，上載土，浮力を含む。",
                "All that the piles carry, downward: with the footing's weight, its cover and buoyancy.",
            ),
        ),
    ]
    moment_x_kNm: Annotated[float, _moment("x", Text("モーメント（橋軸）", "Moment, x"))] = 0.0
    moment_y_kNm: Annotated[float, _moment("y", Text("モーメント（直角）", "Moment, y"))] = 0.0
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
                "杭の番号順に空白で区切る。杭頭モーメントと合わせて，鉛直力とモーメントにつり合うこと。",
                "In the piles' order, with spaces between. With the head moments, they must balance "
                "the vertical load and the moments.",
            ),
        ),
    ] = ()
    head_shears_x_kN: Annotated[
        tuple[float, ...], _head_shears("x", Text("杭頭水平力（橋軸）", "Head shear, x"))
    ] = ()
    head_moments_x_kNm: Annotated[
        tuple[float, ...], _head_moments("x", Text("杭頭モーメント（橋軸）", "Head moment, x"))
    ] = ()
    head_shears_y_kN: Annotated[
        tuple[float, ...], _head_shears("y", Text("杭頭水平力（直角）", "Head shear, y"))
    ] = ()
    head_moments_y_kNm: Annotated[
        tuple[float, ...], _head_moments("y", Text("杭頭モーメント（直角）", "Head moment, y"))
    ] = ()
    water_m: Annotated[
        float | None, Number(WATER_HEIGHT, "h_w", "m", 0, 200, empty=Text("共通の値", "the cap's"))
    ] = None

    @model_validator(mode="after")
    def _duration_follows_condition(self) -> Self:
        if self.condition is not None:
            vars(self)["duration"] = Duration.LONG if self.condition.lasting else Duration.SHORT
        return self

    @property
    def stated(self) -> Condition | None:
        """None where the level is not stated."""
        return self.condition or (Condition.NORMAL if self.duration is Duration.LONG else None)

    @property
    def judged_as(self) -> Condition:
        return self.stated or Condition.LEVEL_2

    @property
    def in_service(self) -> bool:
        """From normal to Level 1."""
        return self.judged_as is not Condition.LEVEL_2

    @property
    def has_head_shears(self) -> bool:
        return bool(self.head_shears_x_kN or self.head_shears_y_kN)

    def moment(self, direction: Direction) -> Quantity:
        return self.q.moment_x_kNm if direction is Direction.X else self.q.moment_y_kNm

    def head_shears(self, direction: Direction, count: int) -> tuple[float, ...]:
        along_x = direction is Direction.X
        return _for_each(self.head_shears_x_kN if along_x else self.head_shears_y_kN, count)

    def head_moments(self, direction: Direction, count: int) -> tuple[float, ...]:
        along_x = direction is Direction.X
        return _for_each(self.head_moments_x_kNm if along_x else self.head_moments_y_kNm, count)

    def with_moments_of_reactions(self, layout: PileLayout) -> Self:
        """Where reactions are entered, a moment that is not given is theirs."""
        centres, moments = layout.centres_mm(), {}
        for axis, direction in enumerate(Direction):
            name = f"moment_{direction}_kNm"
            if self.reactions_kN and name not in self.model_fields_set:
                piles = zip(self.reactions_kN, centres, strict=True)
                couple = sum(R * at[axis] for R, at in piles) / 1e3
                moments[name] = round(couple + sum(self.head_moments(direction, len(centres))), 3)
        return self.model_copy(update=moments) if moments else self


def _for_each(values: tuple[float, ...], count: int) -> tuple[float, ...]:
    return values if len(values) > 1 else (values or (0.0,)) * count


class FoundationCase(Case):
    """The foundation's state that a linked case comes from. Only a pushover has a `kh`."""

    direction: Annotated[Direction, DIRECTION]
    kh: Annotated[
        float | None,
        Number(Text("水平震度", "Seismic coefficient"), "k_h", "", -10, 10, empty=NONE),
    ] = None
    settlement_m: Annotated[float, Number(Text("鉛直変位", "Settlement"), "δ_y", "m", -1e9, 1e9)]
    rotation_rad: Annotated[float, Number(Text("回転角", "Rotation"), "α_f", "rad", -1e9, 1e9)]


class JointAssumptions(Model):
    """What the foundation's head joint takes this cap to have."""

    thickness_mm: Annotated[float, Number(Text("厚さ", "Thickness"), "h", "mm", 0, 1e6)]
    fc_MPa: ConcreteStrength
    edge_distance_mm: Annotated[
        float, Number(Text("縁端距離", "Edge distance"), "s_e", "mm", 0, 1e6)
    ]


class Caveat(Model):
    """What the foundation says of a case, or with no `case`, of what its cases leave out."""

    case: Annotated[str | None, Words(LOAD_CASES, 300, empty=NONE)] = None
    unsolved: Annotated[bool, Flag(Text("解なし", "Not solved"))] = False
    ja: Annotated[str, Words(Text("日本語", "In Japanese"), 100_000)]
    en: Annotated[str, Words(Text("英語", "In English"), 100_000)]

    @property
    def text(self) -> Text:
        return Text(self.ja, self.en).about(Text("杭基礎", "Pile foundation"))


class FoundationState(Model):
    head_depth_m: Annotated[
        float,
        Number(
            Text("設計地盤面から杭頭までの深さ", "Pile heads below the surface"), "z_0", "m", 0, 100
        ),
    ]
    water_m: Annotated[float, Number(WATER_HEIGHT, "h_w", "m", 0, 1000)]
    cases: Annotated[
        tuple[FoundationCase, ...], StoredRows(LOAD_CASES, MOST_CASES, empty=NONE)
    ] = ()
    caveats: Annotated[
        tuple[Caveat, ...],
        StoredRows(Text("杭基礎の注記", "The foundation's caveats"), 100_000, empty=NONE),
    ] = ()
    head_joint: Annotated[
        JointAssumptions | None,
        Stored(Text("杭頭結合部の照査の前提", "What the head joint assumes"), empty=NONE),
    ] = None
