"""The groups of a columnar foundation's inputs: bars, base, springs and limits."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from engine.inputs.errors import Problem
from engine.inputs.model import Entered, Model
from engine.inputs.spec import Derived, Flag, Number, when
from engine.members.common.bars import (
    CENTRE_COVER,
    FROM_BARS,
    ClearCover,
    Following,
    Needs,
    bar_input,
    centre_cover,
    layers_of,
    refuse_cover_without_bars,
    set_following,
)
from engine.members.common.materials import (
    CONCRETE_MODULUS,
    BarGradeChoice,
    ConcreteStrength,
    FlexuralTensile,
    GradedBarYield,
)
from engine.sheet.expression import Quantity
from engine.standard.choice import default_of, from_standard
from engine.standard.columnar import FRONT_SHARE, ROTATION_LIMIT, UPLIFT_SHARE
from engine.standard.concrete_laws import RECTANGLE_STRAIN, RECTANGLE_STRESS
from engine.standard.conditions import Condition
from engine.standard.materials import BarGrade
from resources.translations import Text

_NOT_ENTERED = Text("未入力", "not entered")
_FROM_GROUND = Derived("底面の地層から", "from the layer")


class Reinforcement(Model):
    fc_MPa: ConcreteStrength
    Ec_MPa: Annotated[float, CONCRETE_MODULUS]
    flexural_tensile_MPa: FlexuralTensile = None
    bar_grade: BarGradeChoice = None
    fy_MPa: GradedBarYield
    bars: Annotated[
        str | None,
        bar_input(
            Text("軸方向鉄筋", "Vertical bars"),
            Needs.PITCH,
            "D25@200",
            Text("1面あたりの鉄筋径と間隔。", "The size and the pitch, on each face."),
        ),
    ] = None
    bar_area_mm2: Annotated[
        float,
        Number(
            Text("軸方向鉄筋1本の断面積", "Area of one bar"),
            "A_b",
            "mm²",
            50,
            20_000,
            empty=FROM_BARS,
        ),
    ]
    bar_pitch_mm: Annotated[
        float, Number(Text("軸方向鉄筋の間隔", "Bar pitch"), "s_b", "mm", 50, 1000, empty=FROM_BARS)
    ]
    clear_cover_mm: ClearCover = None
    cover_mm: Annotated[
        float, replace(CENTRE_COVER, low=30, empty=Text("純かぶりから", "from the clear cover"))
    ]
    inner_bars: Annotated[
        bool, Flag(Text("中空断面の内側にも配筋", "Bars on the inner face too"))
    ] = True
    horizontal_bars: Annotated[
        str | None,
        bar_input(
            Text("水平鉄筋", "Horizontal bars"),
            Needs.BOTH,
            "4-D22@200",
            Text(
                "荷重方向に平行な壁にある1段あたりの本数，鉄筋径と間隔。",
                "The bars of one layer in the walls parallel to the load, their size and the pitch.",
            ),
        ),
    ] = None
    horizontal_area_mm2: Annotated[
        float | None,
        Number(
            Text("水平鉄筋の断面積（1段の合計）", "Horizontal bars, in one layer"),
            "A_w",
            "mm²",
            0,
            200_000,
            empty=_NOT_ENTERED,
            help=Text(
                "荷重方向に平行な壁にある，1段あたりの水平鉄筋の合計（2枚の壁の内外面なら4本分）。"
                "方向で異なるときは小さい方。鉄筋の種類は軸方向鉄筋と同じとする。",
                "All that one layer has in the walls parallel to the load: four bars, for both faces "
                "of two walls. Take the lesser direction. They have the grade of the vertical bars.",
            ),
        ),
    ] = None
    horizontal_pitch_mm: Annotated[
        float | None,
        Number(
            Text("水平鉄筋の間隔", "Pitch of the horizontal bars"),
            "s_w",
            "mm",
            50,
            1000,
            empty=_NOT_ENTERED,
        ),
    ] = None
    confined: Annotated[bool, Flag(Text("横拘束を考慮", "Count confinement"))] = False
    confinement_MPa: Annotated[
        float | None,
        Number(
            Text("横拘束応力度 ρs·σy", "Confining stress ρs·σy"),
            "q",
            "N/mm²",
            0.01,
            20,
            only=when("confined", True),
        ),
    ] = None
    rectangle_a: Annotated[float, from_standard(RECTANGLE_STRESS, 0, 1, when("confined", True))] = (
        default_of(RECTANGLE_STRESS)
    )
    rectangle_b: Annotated[float, from_standard(RECTANGLE_STRAIN, 0, 1, when("confined", True))] = (
        default_of(RECTANGLE_STRAIN)
    )

    @classmethod
    def following(cls, entered: Entered) -> Following:
        yield from set_following(entered, "bars", "bar_area_mm2", "bar_pitch_mm")
        if layers := layers_of(entered, "bars"):
            yield from centre_cover(entered, layers[0])[1]
        else:
            refuse_cover_without_bars(entered, "clear_cover_mm")
        yield from set_following(
            entered, "horizontal_bars", "horizontal_area_mm2", "horizontal_pitch_mm"
        )

    @property
    def grade(self) -> BarGrade | None:
        return self.bar_grade or BarGrade.having(self.fy_MPa)

    def problems(self) -> Iterator[Problem]:
        if self.horizontal_area_mm2 and self.horizontal_pitch_mm is None:
            cause = Text(
                "水平鉄筋の断面積と合わせて入力してください。",
                "The horizontal bars need their pitch too.",
            )
            yield Problem(("horizontal_pitch_mm",), cause)


class Corner(Model):
    curvature_per_m: Annotated[float, Number(Text("曲率", "Curvature"), "φ", "1/m", 1e-12, 10)]
    moment_kNm: Annotated[float, Number(Text("曲げモーメント", "Moment"), "M", "kN·m", 0.1, 1e12)]


class Base(Model):
    bearing_limit_kPa: Annotated[
        float, Number(Text("極限支持力度", "Bearing limit"), "q_d", "kN/m²", 10, 1e6)
    ]
    allowable_cap_kPa: Annotated[
        float | None,
        Number(
            Text("許容支持力度の上限（常時）", "Cap on qa, normal"),
            "q_aN",
            "kN/m²",
            10,
            1e6,
            empty=Text("設けない", "none"),
            help=Text(
                "基準が地盤の種類や深さ，工法に応じて定める上限値。",
                "The cap that the standard sets by the ground, the depth and the method.",
            ),
        ),
    ] = None
    allowable_cap_level1_kPa: Annotated[
        float | None,
        Number(
            Text("許容支持力度の上限（暴風時・レベル1）", "Cap on qa, storm and Level 1"),
            "q_aE",
            "kN/m²",
            10,
            1e6,
            empty=Text("常時と同じ", "as normal"),
        ),
    ] = None
    E0_kPa: Annotated[
        float | None,
        Number(
            Text("変形係数 αE0（常時）", "Modulus αE0, normal"),
            "αE_0n",
            "kN/m²",
            100,
            1e9,
            empty=_FROM_GROUND,
            help=Text("地震時はこの2倍とする。", "A seismic case takes twice this."),
        ),
    ] = None
    adhesion_kPa: Annotated[
        float, Number(Text("底面の付着力", "Base adhesion"), "c_B", "kN/m²", 0, 5000)
    ] = 0.0
    friction_deg: Annotated[
        float | None,
        Number(
            Text("底面の摩擦角", "Base friction angle"),
            "φ_B",
            "°",
            0,
            50,
            empty=Derived("2φ/3", "2φ/3"),
        ),
    ] = None

    def cap(self, condition: Condition) -> Quantity | None:
        if self.allowable_cap_level1_kPa and not condition.lasting:
            return self.q.allowable_cap_level1_kPa
        return self.q.allowable_cap_kPa if self.allowable_cap_kPa else None


class Springs(Model):
    front: Annotated[bool, Flag(Text("前面の水平ばね", "Front, horizontal"))] = True
    front_factor: Annotated[
        float,
        Number(Text("前面ばねの補正係数", "Factor on the front modulus"), "α_k", "", 0.01, 100),
    ] = 1.0
    face_vertical: Annotated[
        bool, Flag(Text("前背面の鉛直せん断ばね", "Front and back, vertical shear"))
    ] = True
    side_horizontal: Annotated[
        bool, Flag(Text("側面の水平せん断ばね", "Sides, horizontal shear"))
    ] = True
    side_vertical: Annotated[bool, Flag(Text("側面の鉛直せん断ばね", "Sides, vertical shear"))] = (
        True
    )
    base_vertical: Annotated[bool, Flag(Text("底面の鉛直ばね", "Base, vertical"))] = True
    base_shear: Annotated[
        bool, Flag(Text("底面の水平せん断ばね", "Base, shear"), only=when("base_vertical", True))
    ] = True
    base_shear_ratio: Annotated[
        float, Number(Text("底面せん断ばねの比", "Base shear modulus over kV"), "λ", "", 0.01, 10)
    ] = 0.3

    def problems(self) -> Iterator[Problem]:
        if not (self.front or self.side_horizontal or (self.base_vertical and self.base_shear)):
            cause = Text(
                "水平力に抵抗するばねが1つもありません。",
                "No spring is left to resist a horizontal load.",
            )
            yield Problem(("front",), cause)


class Limits(Model):
    front_share: Annotated[float, from_standard(FRONT_SHARE, 0.05, 1)] = default_of(FRONT_SHARE)
    uplift_share: Annotated[float, from_standard(UPLIFT_SHARE, 0.05, 1)] = default_of(UPLIFT_SHARE)
    rotation_rad: Annotated[float, from_standard(ROTATION_LIMIT, 0.001, 0.05)] = default_of(
        ROTATION_LIMIT
    )
