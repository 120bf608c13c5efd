"""Bars as a drawing names them: D29@150, 24-D25, 17-D22@250, and layers joined by +."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import lru_cache
from typing import Annotated

from engine.base.numerals import narrow, typed
from engine.inputs.choices import Direction
from engine.inputs.errors import FieldPath, refusal
from engine.inputs.model import Entered
from engine.inputs.spec import Choice, Notation, Number, quoted
from engine.sheet.expression import Constant, Expr, Quantity, given, total
from engine.standard.bars import BarSize
from resources.translations import Text

Following = Iterator[tuple[FieldPath, Quantity]]
FROM_BARS = Text("配筋から", "from the bars")
NOT_GIVEN = Text("－", "-")

_LAYER = re.compile(
    r"(?:(?P<before>\d{1,4})本?[-X×*])?(?P<size>D\d{1,2})(?:[-X×*](?P<after>\d{1,4})本)?"
    r"(?:-?(?:@|CTC)(?P<pitch>\d{1,4}(?:\.\d+)?)(?:MM)?)?",
    flags=re.ASCII,
)
_TWICE = re.compile(r"(.+?)(?:[X×*]2段|\(2段\))")
_UNREADABLE = Text(
    "「{value}」は配筋として読めません。{example} のように入力してください。",
    '"{value}" cannot be read as bars. Write them as {example}.',
)


@dataclass(frozen=True)
class Layer:
    size: BarSize
    count: int | None
    pitch_mm: float | None

    def __str__(self) -> str:
        count = f"{self.count}-" if self.count else ""
        return count + self.size.value + (f"@{typed(self.pitch_mm)}" if self.pitch_mm else "")

    @property
    def bar_area(self) -> Quantity:
        meaning = Text("{size} の公称断面積", "Nominal area of {size}").format(size=self.size.value)
        return given(f"A_{self.size.value}", self.size.area_mm2, "mm²", meaning)


class Needs(Enum):
    """What each layer must state besides its size."""

    COUNT = auto()
    PITCH = auto()
    EITHER = auto()
    BOTH = auto()
    PITCH_AND_ANY_COUNT = auto()

    def met_by(self, layer: Layer) -> bool:
        stated = (layer.count is not None, layer.pitch_mm is not None)
        return (
            stated
            in {
                Needs.COUNT: [(True, False)],
                Needs.PITCH: [(False, True)],
                Needs.EITHER: [(True, False), (False, True), (True, True)],
                Needs.BOTH: [(True, True)],
                Needs.PITCH_AND_ANY_COUNT: [(False, True), (True, True)],
            }[self]
        )


@lru_cache(maxsize=256)
def _read(text: str) -> tuple[Layer, ...] | None:
    # A space between digits parts two numbers, which must not run together.
    plain = re.sub(r"(?<!\d)\s+|\s+(?!\d)", "", narrow(text).upper().strip())
    parts = [twice[1]] * 2 if (twice := _TWICE.fullmatch(plain)) else plain.split("+")
    layers = []
    for part in parts:
        found = _LAYER.fullmatch(part)
        if found is None or (found["before"] and found["after"]):
            return None
        if found["size"] not in list(BarSize):
            cause = Text(
                "{size} という鉄筋径はありません（{all}）。", "{size} is not a bar size: {all}."
            )
            raise refusal(cause.format(size=found["size"], all=", ".join(BarSize)))
        size, count, pitch = (
            BarSize(found["size"]),
            found["before"] or found["after"],
            found["pitch"],
        )
        if count and not int(count):
            return None
        if pitch and float(pitch) <= size.nominal_mm:
            raise refusal(
                Text(
                    "鉄筋が重なります。間隔は mm で入力してください。",
                    "The bars overlap. The pitch is in mm.",
                )
            )
        layers.append(Layer(size, int(count) if count else None, float(pitch) if pitch else None))
    return tuple(layers)


@dataclass(frozen=True)
class Bars(Notation):
    needs: Needs = Needs.PITCH
    most_layers: int = 1

    def clean(self, value: object) -> object:
        """In one spelling, whichever way it was typed."""
        if value is None or not str(value).strip():
            return None
        layers = _read(str(value)[: self.longest])
        if not layers or not all(map(self.needs.met_by, layers)):
            raise refusal(_UNREADABLE.format(value=quoted(value), example=self.example))
        if len(layers) > self.most_layers:
            cause = Text(
                "この欄に入力できるのは {n} 段までです。", "This field takes at most {n} layer(s)."
            )
            raise refusal(cause.format(n=self.most_layers))
        return " + ".join(map(str, layers))


def bar_input(label: Text, needs: Needs, example: str, help: Text, most_layers: int = 1) -> Bars:
    return Bars(
        label, help=help, empty=NOT_GIVEN, example=example, needs=needs, most_layers=most_layers
    )


def layers_of(entered: Entered, name: str) -> Sequence[Layer]:
    text = entered.get(name)
    return (_read(text) or ()) if text else ()


def from_bars(number: Number) -> Number:
    return replace(number, empty=FROM_BARS)


CLEAR_COVER = Number(
    Text("純かぶり（主鉄筋の表面まで）", "Clear cover, to the main bars"),
    "c_0",
    "mm",
    10,
    1000,
    empty=NOT_GIVEN,
    help=Text(
        "コンクリートの表面から，最も外側の主鉄筋の表面まで。帯鉄筋やスターラップの表面までではない。",
        "From the concrete's face to that of the outermost main bars, not of a hoop or stirrup.",
    ),
)
CENTRE_COVER = Number(
    Text("かぶり（鉄筋中心まで）", "Cover to the bar centre"),
    "d_c",
    "mm",
    15,
    1000,
    empty=NOT_GIVEN,
    help=Text(
        "最も外側の主鉄筋の中心まで。純かぶりを入力すると，それから求める。",
        "To the centre of the outermost main bars. It follows from a clear cover.",
    ),
)
ClearCover = Annotated[float | None, CLEAR_COVER]
CentreCover = Annotated[float | None, CENTRE_COVER]
LayerSpacing = Annotated[
    float | None,
    Number(
        Text("1段目と2段目の中心間隔", "Between the layers' centres"),
        "s_l",
        "mm",
        20,
        2000,
        empty=NOT_GIVEN,
    ),
]
OuterBars = Annotated[
    Direction | None,
    Choice(
        Text("外側に置く鉄筋", "Outermost bars"),
        empty=Text("橋軸方向（既定）", "x, by default"),
        help=Text(
            "もう一方の鉄筋は，これに接して内側に置く。",
            "The bars that cross them lie directly inside.",
        ),
    ),
]


def centre_cover(
    entered: Entered, outermost: Layer
) -> tuple[Quantity | None, list[tuple[FieldPath, Quantity]]]:
    """The cover in force, and its working if there is a clear cover."""
    typed_in, clear = entered.quantity("cover_mm"), entered.quantity("clear_cover_mm")
    if clear is None:
        return typed_in, []
    worked = entered.derived("cover_mm", clear + Constant(outermost.size.nominal_mm) / 2)
    return typed_in or worked[1], [worked]


def refuse_cover_without_bars(entered: Entered, *names: str) -> None:
    """It would be printed among the inputs, and change nothing."""
    for name in names:
        if entered.get(name) is not None:
            cause = Text("配筋と合わせて入力してください。", "It needs the bars too.")
            raise refusal(cause, name)


def counted(layer: Layer, count: int) -> Expr:
    return Constant(count) * layer.bar_area


def per_metre(layer: Layer) -> Expr:
    assert layer.pitch_mm is not None
    return layer.bar_area * 1000 / Constant(layer.pitch_mm)


def count_across(layer: Layer, name: str, width_mm: float, cover: Quantity | None) -> int:
    """As many as fit at the pitch, with the cover at either side."""
    if layer.count is None and cover is None:
        cause = Text(
            "間隔から本数を求めるために必要です。", "The count of bars at a pitch needs it."
        )
        raise refusal(cause, "cover_mm")
    room = width_mm - (2 * cover.value if cover else layer.size.nominal_mm)
    most = max(math.floor(room / (layer.pitch_mm or layer.size.nominal_mm) + 1e-9) + 1, 0)
    if (layer.count or 1) > most:
        cause = Text("この幅に並ぶのは {n} 本までです。", "This width holds at most {n} bars.")
        raise refusal(cause.format(n=most), name)
    return layer.count or most


@dataclass(frozen=True)
class Mat:
    """The bars of one face, each way."""

    entered: Entered
    layers: dict[Direction, Sequence[Layer]]

    @property
    def outer_way(self) -> Direction:
        return Direction.Y if self.entered.get("outer_bars") == Direction.Y else Direction.X

    def depth(
        self, way: Direction, thickness: Quantity, cover: Quantity, areas: Sequence[Expr]
    ) -> Expr:
        """From the far face to the centroid of the bars that run this way."""
        own, depth = self.layers[way], thickness - cover
        if way is not self.outer_way:
            # Bars that were entered as an area are taken to be as thick as these.
            crossing = (self.layers[way.other] or own)[0]
            depth -= (Constant(crossing.size.nominal_mm) + Constant(own[0].size.nominal_mm)) / 2
        if len(own) > 1:
            spacing = self.entered.quantity("layer_spacing_mm")
            least = (own[0].size.nominal_mm + own[1].size.nominal_mm) / 2
            if spacing is None or spacing.value < least:
                cause = Text(
                    "2段配筋の有効高を求めるには，{s} mm 以上の値が必要です。",
                    "The depth of two layers needs it, at {s} mm or more.",
                )
                raise refusal(cause.format(s=typed(least)), "layer_spacing_mm")
            depth -= spacing * areas[1] / total(areas)
        return depth

    def cover(self) -> tuple[Quantity | None, list[tuple[FieldPath, Quantity]]]:
        outer = self.layers[self.outer_way] or self.layers[self.outer_way.other]
        if not outer:
            refuse_cover_without_bars(self.entered, "clear_cover_mm", "cover_mm")
            return None, []
        return centre_cover(self.entered, outer[0])


def mat_of(entered: Entered, face: str = "") -> Mat:
    return Mat(entered, {way: layers_of(entered, f"{face}bars_{way}") for way in Direction})


def set_following(entered: Entered, name: str, area: str, pitch: str) -> Following:
    """The area of one set of bars, and the pitch at which it is repeated."""
    for layer in layers_of(entered, name):
        assert layer.pitch_mm is not None
        yield entered.derived(area, counted(layer, layer.count) if layer.count else layer.bar_area)
        yield entered.derived(pitch, layer.pitch_mm)
