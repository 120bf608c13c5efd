"""Inputs of what a pile foundation carries: its load cases, and the pier for Level 2."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

import numpy as np

from engine.base.arrays import Array
from engine.inputs.choices import DIRECTION, Direction
from engine.inputs.errors import Problem
from engine.inputs.model import Model, Name
from engine.inputs.spec import AUTOMATIC, Choice, Number, Rows, Said
from engine.mechanics.motion.model import MotionType
from engine.members.common.member import Case
from engine.sheet.expression import Quantity
from engine.standard.conditions import CONDITION, Condition
from engine.standard.liquefaction import Quake
from resources.translations import Text

_AT_UNDERSIDE = Text("フーチング下面の中心での値。", "At the centre of the footing's underside.")
_STANDING = Text(
    "橋台の土圧や偏心した死荷重など，地震力より先に作用する荷重。フーチング下面の中心での値。",
    "What acts before the earthquake, such as earth pressure or an eccentric weight. At the centre "
    "of the footing's underside.",
)
_AS_X = Text("橋軸と同じ", "as x")


class ElasticLoad(Case):
    direction: Annotated[Direction, DIRECTION] = Direction.X
    condition: Annotated[Condition, replace(CONDITION, excludes=(Condition.LEVEL_2,))]
    vertical_kN: Annotated[
        float, Number(Text("鉛直力", "Vertical"), "V", "kN", 0, 1e7, help=_AT_UNDERSIDE)
    ]
    horizontal_kN: Annotated[float, Number(Text("水平力", "Horizontal"), "H", "kN", -1e7, 1e7)]
    moment_kNm: Annotated[
        float, Number(Text("モーメント", "Moment"), "M", "kN·m", -1e8, 1e8, help=_AT_UNDERSIDE)
    ]

    @property
    def seismic(self) -> bool:
        return self.condition.seismic

    @property
    def quake(self) -> Quake:
        return Quake.LEVEL_1


class Level2Load(Case):
    direction: Annotated[Direction, DIRECTION] = Direction.X
    kh: Annotated[
        float,
        Number(
            Text("設計水平震度", "Seismic coefficient"),
            "k_hc",
            "",
            -5,
            5,
            help=Text("負の値は逆向きに載荷する。", "A negative value pushes the other way."),
        ),
    ]
    allowed_ductility: Annotated[
        float | None,
        Number(
            Text("許容塑性率", "Allowed ductility"),
            "μ_L",
            "",
            1,
            20,
            empty=Said("降伏を許容しない", "must not yield"),
            help=Text(
                "降伏を許容するとき，橋脚基礎は 4，橋台基礎は 3（斜杭では 3 と 2）。",
                "Where yielding is allowed: 4 for a pier, 3 for an abutment; 3 and 2 with batter piles.",
            ),
        ),
    ] = None
    ductility: Annotated[
        float | None,
        Number(Text("応答塑性率", "Response ductility"), "μ", "", 1, 100, empty=AUTOMATIC),
    ] = None
    motion_type: Annotated[
        MotionType | None,
        Choice(
            Text("地震動", "Motion"),
            empty=Text("指定しない", "not stated"),
            help=Text(
                "液状化による低減と，フーチングの震度が決まる。",
                "It sets the reduction by liquefaction, and the footing's coefficient.",
            ),
        ),
    ] = None
    footing_kh: Annotated[
        float | None,
        Number(
            Text("フーチングの震度", "Footing's coefficient"),
            "k_hG",
            "",
            0,
            5,
            empty=AUTOMATIC,
            help=Text(
                "1行目の質点に用いる。空欄では，地域区分と地震動があれば地盤面の震度，なければ設計水平震度。",
                "For the first mass. Left empty, it is the ground surface's if the site and the "
                "motion are stated, and otherwise khc.",
            ),
        ),
    ] = None

    @property
    def seismic(self) -> bool:
        return True

    @property
    def quake(self) -> Quake | None:
        return Quake(self.motion_type.value) if self.motion_type else None

    def problems(self) -> Iterator[Problem]:
        if abs(self.kh) < 0.01:
            cause = Text("絶対値を 0.01 以上にしてください。", "Its size must be at least 0.01.")
            yield Problem(("kh",), cause)


class Mass(Model):
    name: Name
    height_m: Annotated[
        float,
        Number(
            Text("高さ", "Height"),
            "h",
            "m",
            0,
            200,
            help=Text(
                "フーチング下面から。1行目はフーチングと一体とする。",
                "Above the footing's underside. The first mass is rigid with the footing.",
            ),
        ),
    ]
    weight_kN: Annotated[float, Number(Text("重量", "Weight"), "W", "kN", 0.1, 1e7)]
    weight_y_kN: Annotated[
        float | None, Number(Text("重量（直角）", "Weight, y"), "W", "kN", 0.1, 1e7, empty=_AS_X)
    ] = None
    rotary_inertia_t_m2: Annotated[
        float, Number(Text("回転慣性", "Rotary inertia"), "J", "t·m²", 0, 1e9)
    ] = 0.0
    rotary_inertia_y_t_m2: Annotated[
        float | None,
        Number(Text("回転慣性（直角）", "Rotary inertia, y"), "J", "t·m²", 0, 1e9, empty=_AS_X),
    ] = None

    def weight(self, direction: Direction) -> Quantity:
        own = direction is Direction.Y and self.weight_y_kN is not None
        return self.q.weight_y_kN if own else self.q.weight_kN

    def rotary_inertia(self, direction: Direction) -> float:
        own = self.rotary_inertia_y_t_m2 if direction is Direction.Y else None
        return self.rotary_inertia_t_m2 if own is None else own


class Pier(Model):
    dead_load_kN: Annotated[
        float,
        Number(Text("死荷重による鉛直力", "Dead load"), "V_0", "kN", 0, 1e7, help=_AT_UNDERSIDE),
    ]
    dead_horizontal_kN: Annotated[
        float,
        Number(
            Text("常時の水平力（橋軸）", "Standing H, x"), "H_0", "kN", -1e7, 1e7, help=_STANDING
        ),
    ] = 0.0
    dead_moment_kNm: Annotated[
        float,
        Number(
            Text("常時のモーメント（橋軸）", "Standing M, x"),
            "M_0",
            "kN·m",
            -1e8,
            1e8,
            help=_STANDING,
        ),
    ] = 0.0
    dead_horizontal_y_kN: Annotated[
        float,
        Number(
            Text("常時の水平力（直角）", "Standing H, y"), "H_0y", "kN", -1e7, 1e7, help=_STANDING
        ),
    ] = 0.0
    dead_moment_y_kNm: Annotated[
        float,
        Number(
            Text("常時のモーメント（直角）", "Standing M, y"),
            "M_0y",
            "kN·m",
            -1e8,
            1e8,
            help=_STANDING,
        ),
    ] = 0.0
    EI_kNm2: Annotated[
        float, Number(Text("躯体の曲げ剛性", "Pier stiffness"), "EI_p", "kN·m²", 1e3, 1e12)
    ]
    EI_y_kNm2: Annotated[
        float | None,
        Number(
            Text("躯体の曲げ剛性（直角）", "Pier stiffness, y"),
            "EI_p",
            "kN·m²",
            1e3,
            1e12,
            empty=_AS_X,
        ),
    ] = None
    masses: Annotated[tuple[Mass, ...], Rows(Text("質点", "Masses"), 30)]

    def dead_loads(self, direction: Direction) -> Array:
        """H, V and M."""
        if direction is Direction.X:
            return np.array([self.dead_horizontal_kN, self.dead_load_kN, self.dead_moment_kNm])
        return np.array([self.dead_horizontal_y_kN, self.dead_load_kN, self.dead_moment_y_kNm])

    def flexibility(self, direction: Direction) -> float:
        """How far the top mass moves by the pier's own bending, under a seismic coefficient of 1."""
        base, top = self.masses[0].height_m, self.masses[-1].height_m - self.masses[0].height_m
        loads = [(mass.weight(direction).value, mass.height_m - base) for mass in self.masses]
        return sum(W * a * a * (3 * top - a) for W, a in loads) / (6 * self.EI(direction))

    def EI(self, direction: Direction) -> float:
        return (direction is Direction.Y and self.EI_y_kNm2) or self.EI_kNm2

    def problems(self) -> Iterator[Problem]:
        for index in range(1, len(self.masses)):
            if self.masses[index].height_m < self.masses[index - 1].height_m + 0.1 - 1e-9:
                cause = Text(
                    "前の質点より 0.1 m 以上高くしてください。",
                    "It must be at least 0.1 m above the mass before.",
                )
                yield Problem(("masses", index, "height_m"), cause)
