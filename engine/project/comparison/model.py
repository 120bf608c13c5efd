"""Inputs of a pile comparison, and what a project keeps of its results."""

from collections.abc import Iterator
from typing import Annotated

from engine.base.numerals import typed
from engine.inputs.errors import Problem
from engine.inputs.model import Model, Name
from engine.inputs.spec import (
    AUTOMATIC,
    Choice,
    Derived,
    Flag,
    Group,
    Number,
    Numbers,
    Rows,
    Stored,
    StoredRows,
    Words,
)
from engine.members.pile.kinds import kind_class
from engine.members.pile.model import TYPE, PileType
from engine.standard.bars import BarSize
from engine.standard.materials import BarGrade, TubeGrade, UnderwaterMix
from engine.standard.pile_bearing import Method
from resources.translations import Text

COMPARISON = Text("杭種・杭径の比較", "Pile comparison")
PRICES = Text("単価", "Unit prices")
NONE = Text("なし", "none")
METHOD = Choice(Text("工法", "Method"))
_DIAMETER = Number(Text("杭径", "Diameter"), "D", "mm", 300, 3000)
_NO_LIMIT = Text("制限なし", "no limit")
_SPACED = Text("空白で区切る。", "With spaces between.")
_MOST_OFFERS = 600


def _unsuited(pile_type: PileType, method: Method) -> Iterator[Problem]:
    if method not in kind_class(pile_type).methods:
        cause = Text(
            "{pile}は{method}に使えません。", 'A {pile} pile does not suit the method "{method}".'
        )
        yield Problem(("method",), cause.format(pile=pile_type.label, method=method.label))


class PileChoice(Model):
    pile_type: Annotated[PileType, TYPE]
    method: Annotated[Method, METHOD]
    diameters_mm: Annotated[
        tuple[float, ...], Numbers(Text("杭径", "Diameters"), "D", "mm", 300, 3000, help=_SPACED)
    ]

    def problems(self) -> Iterator[Problem]:
        yield from _unsuited(self.pile_type, self.method)
        if len(self.diameters_mm) > 20:
            yield Problem(
                ("diameters_mm",), Text("20 個以内にしてください。", "At most 20 are allowed.")
            )


def _rows(label: Text, heading: Text | None = None) -> Numbers:
    return Numbers(label, "n", "", 2, 20, whole=True, help=_SPACED, heading=heading)


def _length(label: Text) -> Number:
    rule = Text(
        "空欄では，支持層に必要な根入れをとった長さから探す。",
        "Left empty, the lengths start where the tip is far enough into a bearing layer.",
    )
    return Number(label, "L", "m", 1, 150, empty=AUTOMATIC, help=rule)


class Search(Model):
    """The defaults are where a search starts, and no rule of the standard."""

    piles: Annotated[tuple[PileChoice, ...], Rows(Text("比較する杭", "Piles to compare"), 30)]
    rows_x: Annotated[
        tuple[int, ...],
        _rows(Text("列数（橋軸）", "Rows, x"), Text("配置と杭長", "Layout and length")),
    ] = (2, 3, 4, 5)
    rows_y: Annotated[tuple[int, ...], _rows(Text("列数（直角）", "Rows, y"))] = (2, 3, 4, 5)
    spacings: Annotated[
        tuple[float, ...],
        Numbers(
            Text("杭間隔／杭径", "Spacing over diameter"),
            "l/D",
            "",
            1,
            10,
            empty=Text("最小", "least"),
            help=Text(
                "空白で区切る。空欄では，単杭とみなせる最小の間隔。",
                "With spaces between. Left empty, it is the least at which piles act singly.",
            ),
        ),
    ] = ()
    shortest_m: Annotated[float | None, _length(Text("最短の杭長", "Shortest pile"))] = None
    longest_m: Annotated[float | None, _length(Text("最長の杭長", "Longest pile"))] = None
    length_step_m: Annotated[
        float, Number(Text("杭長の刻み", "Step of length"), "ΔL", "m", 0.1, 20)
    ] = 1.0
    widest_x_mm: Annotated[
        float | None,
        Number(
            Text("最大幅（橋軸）", "Widest, x"),
            "B_x",
            "mm",
            1000,
            100_000,
            empty=_NO_LIMIT,
            heading=Text("フーチング", "Footing"),
        ),
    ] = None
    widest_y_mm: Annotated[
        float | None,
        Number(Text("最大幅（直角）", "Widest, y"), "B_y", "mm", 1000, 100_000, empty=_NO_LIMIT),
    ] = None
    thinnest_mm: Annotated[
        float | None,
        Number(
            Text("最小の厚さ", "Thinnest"),
            "h",
            "mm",
            500,
            15_000,
            empty=Derived("現在の厚さ", "as now"),
        ),
    ] = None
    thickest_mm: Annotated[
        float | None,
        Number(
            Text("最大の厚さ", "Thickest"),
            "h",
            "mm",
            500,
            15_000,
            empty=AUTOMATIC,
            help=Text(
                "空欄では最小の厚さの1.5倍。地中のフーチングは地表面まで。",
                "Left empty, 1.5 times the thinnest. A buried footing stays below the surface.",
            ),
        ),
    ] = None
    level1_kh: Annotated[
        float | None,
        Number(
            Text("レベル1の設計水平震度", "Level 1 coefficient"),
            "k_h",
            "",
            0,
            1,
            empty=AUTOMATIC,
            help=Text(
                "重量の増減による慣性力に用いる。空欄では，レベル1の水平力を質点の重量の合計で割った値。",
                "For the inertia of the change in weight. Left empty, it is a Level 1 horizontal "
                "load over the weight of the masses.",
            ),
        ),
    ] = None
    bar_sizes: Annotated[
        tuple[int, ...],
        Numbers(
            Text("主鉄筋の呼び径", "Main bar sizes"),
            "d_b",
            "mm",
            10,
            51,
            whole=True,
            help=_SPACED,
            heading=Text("場所打ち杭", "Cast-in-place piles"),
        ),
    ] = (22, 25, 29, 32, 35)
    bar_pitch_mm: Annotated[
        float, Number(Text("主鉄筋の最小間隔", "Closest bar pitch"), "s_b", "mm", 60, 500)
    ] = 110.0
    bar_cover_mm: Annotated[
        float,
        Number(Text("かぶり（主鉄筋の中心まで）", "Cover to bar centres"), "c", "mm", 50, 400),
    ] = 160.0
    hoop_size: Annotated[BarSize, Choice(Text("帯鉄筋の径", "Hoop size"))] = BarSize.D19
    hoop_pitch_mm: Annotated[
        float, Number(Text("帯鉄筋の間隔", "Hoop pitch"), "s", "mm", 50, 500)
    ] = 150.0
    bar_grade: Annotated[BarGrade, Choice(Text("鉄筋の種類", "Bar grade"))] = BarGrade.SD345
    concrete_grade: Annotated[UnderwaterMix, Choice(Text("コンクリート", "Concrete"))] = (
        UnderwaterMix.MIX_30
    )
    walls_mm: Annotated[
        tuple[float, ...],
        Numbers(
            Text("板厚", "Walls"),
            "t_s",
            "mm",
            6,
            50,
            help=_SPACED,
            heading=Text("鋼管杭", "Steel pipe piles"),
        ),
    ] = (12.0, 14.0, 16.0, 19.0)
    corrosion_mm: Annotated[
        float, Number(Text("腐食代", "Corrosion allowance"), "t_0", "mm", 0, 5)
    ] = 1.0
    tube_grade: Annotated[TubeGrade, Choice(Text("鋼管の種類", "Tube grade"))] = TubeGrade.SKK490
    column_margin_mm: Annotated[
        float,
        Number(
            Text("ソイルセメント柱径と鋼管径の差", "Soil-cement column less pipe"),
            "ΔD",
            "mm",
            50,
            1000,
        ),
    ] = 200.0

    def problems(self) -> Iterator[Problem]:
        below = Text("{least} 以上にしてください。", "It must be at least {least}.")
        for name, low, high in (
            ("longest_m", self.shortest_m, self.longest_m),
            ("thickest_mm", self.thinnest_mm, self.thickest_mm),
        ):
            if low and high and high < low:
                yield Problem((name,), below.format(least=typed(low)))
        sizes = [size.nominal_mm for size in BarSize]
        if not set(self.bar_sizes) <= set(sizes):
            cause = Text("呼び径は {sizes} から選んでください。", "The sizes are {sizes}.")
            yield Problem(("bar_sizes",), cause.format(sizes=", ".join(map(str, sizes))))


def _price(label: Text, unit: str, help: Text | None = None) -> Number:
    return Number(label, "", unit, 0, 1e10, empty=NONE, help=help)


class PilePrice(Model):
    pile_type: Annotated[PileType, TYPE]
    method: Annotated[Method, METHOD]
    diameter_mm: Annotated[float, _DIAMETER]
    per_m: Annotated[float | None, _price(Text("杭長あたり", "By length"), "¥/m")] = None
    per_t: Annotated[
        float | None,
        _price(
            Text("鋼材質量あたり", "By steel"),
            "¥/t",
            Text("鉄筋，PC鋼材，鋼管。", "Bars, PC bars and tubes."),
        ),
    ] = None
    per_pile: Annotated[float | None, _price(Text("1本あたり", "By pile"), "¥")] = None

    @property
    def key(self) -> tuple[PileType, Method, float]:
        return self.pile_type, self.method, self.diameter_mm

    def problems(self) -> Iterator[Problem]:
        return _unsuited(self.pile_type, self.method)


class UnitPrices(Model):
    footing_per_m3: Annotated[
        float | None,
        _price(
            Text("フーチング", "Footing"),
            "¥/m³",
            Text("鉄筋と型枠を含む。", "With its bars and formwork."),
        ),
    ] = None
    excavation_per_m3: Annotated[
        float | None,
        _price(
            Text("掘削", "Excavation"),
            "¥/m³",
            Text(
                "数量は，フーチングの平面積×下面の深さ。",
                "Of the footing's plan, down to its underside.",
            ),
        ),
    ] = None
    piles: Annotated[
        tuple[PilePrice, ...], Rows(Text("杭の単価", "Prices of piles"), 600, empty=NONE)
    ] = ()

    def of(self, key: tuple[PileType, Method, float]) -> PilePrice | None:
        """None unless both these piles and the footing have a price."""
        priced = (p for p in self.piles if p.key == key and (p.per_m or p.per_t or p.per_pile))
        return None if self.footing_per_m3 is None else next(priced, None)

    def problems(self) -> Iterator[Problem]:
        keys = [price.key for price in self.piles]
        twice = Text("この杭の単価は重複しています。", "This pile has a price already.")
        yield from (
            Problem(("piles", i, "diameter_mm"), twice)
            for i, key in enumerate(keys)
            if key in keys[:i]
        )


_RESULT = Text("計算結果", "Result")
_Figure = Annotated[float, Number(_RESULT, "", "", -1e15, 1e15)]
_Count = Annotated[int, Number(_RESULT, "", "", 0, 1e9, whole=True)]


class Wording(Model):
    ja: Annotated[str, Words(_RESULT, 2000)]
    en: Annotated[str, Words(_RESULT, 2000)]

    @classmethod
    def of(cls, text: Text) -> "Wording":
        return cls(ja=" ".join(text.ja.split())[:2000], en=" ".join(text.en.split())[:2000])

    @property
    def text(self) -> Text:
        return Text(self.ja, self.en)


class Found(Model):
    """A design that passes. The field names are JSON keys."""

    rows_x: _Count
    rows_y: _Count
    spacing_x_mm: _Figure
    spacing_y_mm: _Figure
    length_m: _Figure
    section: Annotated[Wording, Stored(_RESULT)]
    footing_x_mm: _Figure
    footing_y_mm: _Figure
    thickness_mm: _Figure
    added_load_kN: _Figure
    ratio: _Figure
    out_of_range: Annotated[bool, Flag(_RESULT)]
    unchecked: _Count
    pile_length_m: _Figure
    pile_volume_m3: _Figure
    pile_steel_t: _Figure
    footing_volume_m3: _Figure
    excavation_m3: _Figure
    cost: Annotated[float | None, Number(_RESULT, "", "¥", 0, 1e18, empty=NONE)] = None

    @property
    def volume_m3(self) -> float:
        return self.pile_volume_m3 + self.footing_volume_m3


class Outcome(Model):
    """Of one type, method and diameter. With no `design`, `check` stopped the dearest candidate."""

    pile_type: Annotated[PileType, TYPE]
    method: Annotated[Method, METHOD]
    diameter_mm: Annotated[float, _DIAMETER]
    candidates: _Count
    check: Annotated[Wording, Stored(_RESULT)]
    design: Annotated[Found | None, Stored(_RESULT, empty=NONE)] = None


class Results(Model):
    """`inputs` is a digest of all that they rest on. `applied` counts the outcomes from 1."""

    inputs: Annotated[str, Words(_RESULT)]
    outcomes: Annotated[tuple[Outcome, ...], StoredRows(_RESULT, _MOST_OFFERS)]
    notes: Annotated[tuple[Wording, ...], StoredRows(_RESULT, empty=NONE)] = ()
    applied: Annotated[
        int | None, Number(_RESULT, "", "", 1, _MOST_OFFERS, whole=True, empty=NONE)
    ] = None


class Comparison(Model):
    foundation: Name
    search: Annotated[Search, Group(Text("探索範囲", "Search"))]
    results: Annotated[Results | None, Stored(_RESULT, empty=NONE)] = None
