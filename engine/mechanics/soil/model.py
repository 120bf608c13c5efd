"""Inputs of a ground profile. Depths run down from the design ground surface."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate
from typing import Annotated

from engine.base.numerals import typed
from engine.base.option import Option
from engine.inputs.errors import Problem
from engine.inputs.model import Model
from engine.inputs.spec import AUTOMATIC, Choice, Group, Link, Number, Rows, Words
from engine.mechanics.motion.model import GroundClass
from engine.mechanics.soil.from_log import Guesses, PenetrationTest
from resources.translations import Text

WATER_WEIGHT = 9.8
GROUND = Text("地盤", "Ground")


class Soil(Option):
    SAND = "sand", Text("砂質土", "Sand")
    GRAVEL = "gravel", Text("砂れき", "Gravel")
    CLAY = "clay", Text("粘性土", "Clay")
    ROCK = "rock", Text("岩盤", "Rock")


class ModulusTest(Option):
    BOREHOLE = "borehole", Text("孔内・圧縮試験", "Borehole, lab")
    PLATE = "plate", Text("平板載荷試験", "Plate")


class Situation(Option):
    NORMAL = "normal", Text("常時", "Normal")
    SEISMIC = "seismic", Text("地震時", "Seismic")


class Consolidation(Option):
    SETTLES = "settles", Text("圧密沈下する", "Settles")
    STABLE = "stable", Text("圧密沈下しない", "Does not settle")


class Deposit(Option):
    ALLUVIAL = "alluvial", Text("沖積層", "Alluvial")
    OLDER = "older", Text("洪積層以前", "Older")


class Zone(Option):
    A1 = "A1"
    A2 = "A2"
    B1 = "B1"
    B2 = "B2"
    C = "C"


class LiquefactionFormulas(Option):
    H24 = "H24", Text("平成24年の式", "2012 (H24)")
    H29 = "H29", Text("平成29年の式", "2017 (H29)")


class Waterfront(Option):
    NEAR = "near", Text("水際線に近い", "Near one")
    AWAY = "away", Text("水際線に近くない", "Not near one")


_UNKNOWN = Text("－", "-")
_UNSTATED = Text("未指定", "not stated")


class Layer(Model):
    name: Annotated[str, Words(Text("地層名", "Name"), empty=Text("", ""))] = ""
    soil: Annotated[Soil, Choice(Text("土質", "Soil"))]
    top_m: Annotated[
        float | None,
        Number(
            Text("上端深度", "Top"),
            "z",
            "m",
            0,
            1000,
            empty=Text("自動", "auto"),
            help=Text(
                "入力すると，上の層とのすき間や重なりを検査する。",
                "If entered, it is checked for a gap or an overlap.",
            ),
        ),
    ] = None
    thickness_m: Annotated[float, Number(Text("層厚", "Thickness"), "h", "m", 0.01, 200)]
    N: Annotated[float, Number(Text("N値", "SPT"), "N", "", 0, 300)]
    c_kPa: Annotated[float, Number(Text("粘着力", "Cohesion"), "c", "kN/m²", 0, 5000)]
    phi_deg: Annotated[float, Number(Text("内部摩擦角", "Friction"), "φ", "°", 0, 50)]
    unit_weight_kN_m3: Annotated[float, Number(Text("単位重量", "Weight"), "γ", "kN/m³", 0.1, 30)]
    submerged_weight_kN_m3: Annotated[
        float | None,
        Number(Text("水中重量", "Submerged"), "γ′", "kN/m³", 0.1, 20, empty=Text("γ−9.8", "γ−9.8")),
    ] = None
    E0_kPa: Annotated[
        float | None,
        Number(
            Text("変形係数", "Modulus"), "E_0", "kN/m²", 100, 1e8, empty=Text("N値から", "from N")
        ),
    ] = None
    E0_test: Annotated[
        ModulusTest | None,
        Choice(
            Text("E0の試験法", "Test for E0"),
            empty=Text("－", "-"),
            help=Text(
                "変形係数を入力したときに選ぶ。係数 α が決まる。", "Goes with E0, and sets α."
            ),
        ),
    ] = None

    Vs_m_s: Annotated[
        float | None,
        Number(
            Text("せん断弾性波速度", "Shear wave speed"),
            "V_s",
            "m/s",
            20,
            4000,
            empty=Text("N値から", "from N"),
        ),
    ] = None
    consolidation: Annotated[
        Consolidation | None,
        Choice(
            Text("圧密", "Consolidation"),
            empty=Text("－", "-"),
            help=Text(
                "粘性土で選ぶ。負の周面摩擦力の照査に用いる。",
                "For clay. It decides the check of negative friction.",
            ),
        ),
    ] = None
    deposit: Annotated[
        Deposit | None,
        Choice(
            Text("堆積年代", "Deposit"),
            empty=_UNKNOWN,
            help=Text(
                "空欄の層は沖積層として液状化を判定する。",
                "Left empty, the layer is judged for liquefaction as an alluvial one.",
            ),
        ),
    ] = None
    fines_percent: Annotated[
        float | None,
        Number(
            Text("細粒分含有率", "Fines"),
            "FC",
            "%",
            0,
            100,
            empty=_UNKNOWN,
            help=Text(
                "液状化の判定が必要な層で空欄のときは，液状化が未照査となる。",
                "If a layer that needs judging lacks it, liquefaction is unchecked.",
            ),
        ),
    ] = None
    plasticity_index: Annotated[
        float | None, Number(Text("塑性指数", "Plasticity"), "I_p", "", 0, 500, empty=_UNKNOWN)
    ] = None
    D50_mm: Annotated[
        float | None,
        Number(Text("平均粒径", "Mean grain"), "D_50", "mm", 0.0001, 300, empty=_UNKNOWN),
    ] = None
    D10_mm: Annotated[
        float | None,
        Number(Text("10%粒径", "10 % grain"), "D_10", "mm", 0.0001, 300, empty=_UNKNOWN),
    ] = None
    qu_kPa: Annotated[
        float | None,
        Number(
            Text("一軸圧縮強度", "Unconfined strength"),
            "q_u",
            "kN/m²",
            0,
            100_000,
            empty=_UNKNOWN,
            help=Text(
                "地表面近くの粘性土が，ごく軟弱な土層かどうかの判定に用いる。",
                "It tells whether clay near the surface is very soft.",
            ),
        ),
    ] = None

    def problems(self) -> Iterator[Problem]:
        if self.D50_mm is not None and (self.D10_mm or 0) > self.D50_mm:
            cause = Text("平均粒径 D50 以下にしてください。", "It cannot be more than D50.")
            yield Problem(("D10_mm",), cause)
        if self.E0_kPa is not None and self.E0_test is None:
            cause = Text(
                "変形係数を求めた試験法を選んでください。係数 α が4倍変わります。",
                "Choose the test that gave E0. It changes the factor α fourfold.",
            )
            yield Problem(("E0_test",), cause)
        if (self.submerged_weight_kN_m3 or 0) > self.unit_weight_kN_m3:
            cause = Text("単位重量以下にしてください。", "It cannot be more than the unit weight.")
            yield Problem(("submerged_weight_kN_m3",), cause)


def soil_values(layer: Layer) -> dict[str, object]:
    """What two parts of one soil have in common: all but the name and the extent."""
    return {k: v for k, v in vars(layer).items() if k not in ("name", "top_m", "thickness_m")}


class Site(Model):
    """What the judgement of liquefaction needs besides the layers."""

    zone: Annotated[Zone | None, Choice(Text("地域区分", "Zone"), empty=_UNSTATED)] = None
    ground_class: Annotated[
        GroundClass | None,
        Choice(Text("地盤種別", "Ground class"), empty=Text("地層から判定", "from the layers")),
    ] = None
    formulas: Annotated[
        LiquefactionFormulas, Choice(Text("液状化の判定式", "Liquefaction formulas"))
    ] = LiquefactionFormulas.H24
    waterfront: Annotated[
        Waterfront | None,
        Choice(
            Text("水際線", "Waterfront"),
            empty=_UNSTATED,
            help=Text(
                "高低差のある護岸などに近く，流動化のおそれがある地点かどうか。",
                "Whether a quay or a bank is near enough for the ground to spread toward it.",
            ),
        ),
    ] = None
    overburden_water_m: Annotated[
        float | None,
        Number(
            Text("上載土中の水位", "Water in the overburden"),
            "h_w",
            "m",
            0,
            100,
            empty=_UNKNOWN,
            help=Text(
                "地下水位の深さが 0 で上載荷重があるとき，上載土のうち地下水位より下の厚さ。"
                "空欄では全体を飽和土とする。",
                "With a water table depth of 0 and an overburden: the thickness of that soil which "
                "is under water. Left empty, all of it is.",
            ),
        ),
    ] = None


class Ground(Model):
    water_depth_m: Annotated[
        float | None,
        Number(
            Text("地下水位の深さ", "Water table depth"),
            "z_w",
            "m",
            0,
            1000,
            empty=Text("地下水なし", "no water"),
            help=Text(
                "設計地盤面からの深さ。水中では 0。", "Below the design surface; 0 under water."
            ),
        ),
    ] = None
    elevation_m: Annotated[
        float | None,
        Number(
            Text("設計地盤面の標高", "Elevation of the design ground surface"),
            "EL_0",
            "m",
            -500,
            4000,
            empty=Text("なし", "none"),
            help=Text(
                "計算書に標高を示すためだけに用いる。", "Only for the elevations in the sheets."
            ),
        ),
    ] = None
    overburden_kPa: Annotated[
        float, Number(Text("設計地盤面の上載荷重", "Surface overburden"), "q_0", "kN/m²", 0, 2000)
    ] = 0.0
    layers: Annotated[tuple[Layer, ...], Rows(Text("地層", "Layers"))]
    site: Annotated[
        Site | None,
        Group(Text("液状化の判定条件", "Site, for liquefaction"), empty=_UNSTATED),
    ] = None
    tests: Annotated[
        tuple[PenetrationTest, ...],
        Rows(
            Text("標準貫入試験", "SPT results"),
            300,
            empty=Text("なし", "none"),
            help=Text(
                "図と液状化の判定に用いる。試験のない層は，層のN値で判定する。",
                "For the drawing and liquefaction. A layer without tests is judged with its own N.",
            ),
        ),
    ] = ()
    guesses: Guesses = ()

    @property
    def overburden_may_be_wet(self) -> bool:
        """A water table above the design surface is entered as one at it."""
        return self.water_depth_m == 0 and self.overburden_kPa > 0

    @property
    def boundaries_m(self) -> list[float]:
        """The surface, and the bottom of each layer."""
        return [round(z, 9) for z in accumulate((x.thickness_m for x in self.layers), initial=0.0)]

    def same_soil_at(self, first_m: float, second_m: float) -> bool:
        """A depth on a boundary belongs to the layer above."""
        one, other = (
            soil_values(self.layers[bisect_left(self.boundaries_m[1:-1], round(z, 9))])
            for z in (first_m, second_m)
        )
        return one == other

    def problems(self) -> Iterator[Problem]:
        yield from self._layer_problems()
        depths = [test.depth_m for test in self.tests]
        for index, depth in enumerate(depths):
            if depth in depths[:index]:
                cause = Text("同じ深さの試験が重複しています。", "Another test has this depth.")
                yield Problem(("tests", index, "depth_m"), cause)
        if self.site and self.site.overburden_water_m and not self.overburden_may_be_wet:
            cause = Text(
                "地下水位の深さが 0 で，上載荷重があるときだけ入力できます。空欄にしてください。",
                "It applies only with a water table depth of 0 and an overburden. Clear it.",
            )
            yield Problem(("site", "overburden_water_m"), cause)

    def _layer_problems(self) -> Iterator[Problem]:
        for index, (layer, above) in enumerate(zip(self.layers, self.boundaries_m, strict=False)):
            if layer.top_m is not None and abs(layer.top_m - above) > 5e-4:
                gap = Text(
                    "上の層との間に {d} m のすき間があります。",
                    "There is a gap of {d} m above this layer.",
                )
                overlap = Text(
                    "上の層と {d} m 重なっています。", "This layer overlaps the one above by {d} m."
                )
                cause = gap if layer.top_m > above else overlap
                yield Problem(
                    ("layers", index, "top_m"),
                    cause.format(d=typed(round(abs(layer.top_m - above), 6))),
                )
                return
        cause = Text(
            "地下水位より下では 9.8 より大きい湿潤重量を入力するか，水中重量を入力してください。",
            "Below the water table, enter a total weight above 9.8, or the submerged weight.",
        )
        for index, (layer, bottom) in enumerate(
            zip(self.layers, self.boundaries_m[1:], strict=True)
        ):
            wet = self.water_depth_m is not None and bottom > self.water_depth_m
            if wet and not layer.submerged_weight_kN_m3 and layer.unit_weight_kN_m3 <= WATER_WEIGHT:
                yield Problem(("layers", index, "unit_weight_kN_m3"), cause)

    def too_shallow(self, depth_m: float, *path: str | int) -> Iterator[Problem]:
        """A problem at `path` if a foundation that reaches `depth_m` runs out of ground."""
        if depth_m > self.boundaries_m[-1] + 1e-9:
            cause = Text(
                "先端の深さ {tip} m が地盤の最下端 {bottom} m より深くなっています。地層を追加してください。",
                "The tip, at {tip} m, lies below the ground profile, which ends at {bottom} m. "
                "Add layers.",
            )
            yield Problem(
                path, cause.format(tip=typed(depth_m), bottom=typed(self.boundaries_m[-1]))
            )


def _reduction(ja: str, en: str) -> Number:
    return Number(
        Text("低減係数", "Reduction").aside(Text(ja, en)), "D_E", "", 0, 1, empty=AUTOMATIC
    )


class LayerOverride(Model):
    """Values that replace the derived ones in one layer, for one foundation."""

    layer: Annotated[int, Number(Text("層番号", "Layer no."), "", "", 1, 100, whole=True)]
    kH_kN_m3: Annotated[
        float | None,
        Number(
            Text("水平地盤反力係数（常時）", "Lateral modulus, normal"),
            "k_H",
            "kN/m³",
            0,
            1e9,
            empty=AUTOMATIC,
            help=Text(
                "地震時はこの2倍とする（杭基礎の新推定式では同じ値）。",
                "A seismic case takes twice this, except with the new pile formulas.",
            ),
        ),
    ] = None
    lateral_limit_kPa: Annotated[
        float | None,
        Number(Text("水平反力度の上限", "Lateral limit"), "p_HU", "kN/m²", 0, 1e6, empty=AUTOMATIC),
    ] = None
    friction_kPa: Annotated[
        float | None,
        Number(Text("最大周面摩擦力度", "Friction limit"), "f", "kN/m²", 0, 5000, empty=AUTOMATIC),
    ] = None
    DE_level1: Annotated[float | None, _reduction("レベル1", "Level 1")] = None
    DE_type_I: Annotated[float | None, _reduction("タイプI", "Type I")] = None
    DE_type_II: Annotated[float | None, _reduction("タイプII", "Type II")] = None


Overrides = Annotated[
    tuple[LayerOverride, ...],
    Rows(Text("地盤定数の直接入力", "Overwritten soil values"), empty=Text("なし", "none")),
]


def layer_number_problems(numbers: Sequence[int], ground: Ground, *path: str) -> Iterator[Problem]:
    for index, number in enumerate(numbers):
        if number > len(ground.layers) or number in numbers[:index]:
            cause = Text(
                "1～{n} の層番号を，重複しないように入力してください。",
                "Enter a layer number from 1 to {n}, each at most once.",
            )
            yield Problem((*path, index, "layer"), cause.format(n=len(ground.layers)))


@cache
def _no_override(number: int) -> LayerOverride:
    return LayerOverride(layer=number)


def override_of(overrides: Sequence[LayerOverride], number: int) -> LayerOverride:
    return next((o for o in overrides if o.layer == number), None) or _no_override(number)


GroundFrom = Annotated[
    str | None,
    Link(
        Text("地盤を共有する基礎", "Ground shared with"),
        heading=Text("地盤の共有", "Shared ground"),
        empty=Text("共有しない", "not shared"),
        help=Text(
            "どちらのタブで編集しても両方に反映される。", "An edit in either tab changes both."
        ),
    ),
]
