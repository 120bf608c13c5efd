"""A cap's plan as the formulas see it: the column's faces, the overhangs and the effective widths."""

from dataclasses import dataclass
from functools import cached_property, partial

from engine.base.keeping import Keeping
from engine.base.numerals import figure
from engine.inputs.choices import Direction
from engine.members.pile_cap.model import ColumnShape, PileCap
from engine.members.pile_cap.reactions import coordinates_mm
from engine.sheet.expression import (
    Expr,
    Quantity,
    define,
    given,
    greatest,
    kN_to_N,
    least,
    mm_to_m,
    ratio,
)
from engine.sheet.source import UNSOURCED
from engine.standard import footing
from engine.standard.edition import Standard
from engine.standard.footing import Rectangle
from resources.translations import Text

SIDES = (1, -1)
_MPa_to_kPa = kN_to_N  # the same power of ten


def side_name(direction: Direction, side: int) -> str:
    return f"{'+' if side > 0 else '−'}{direction.value}"


@dataclass(frozen=True)
class Bars:
    """The top or bottom bars that run one way."""

    direction: Direction
    top: bool

    @property
    def face(self) -> Text:
        return Text("上側", "top") if self.top else Text("下側", "bottom")

    @property
    def label(self) -> Text:
        return self.direction.label + Text("，", ", ") + self.face

    @property
    def suffix(self) -> str:
        return f"{'_top' if self.top else ''}_{self.direction}"

    def width_field(self, *, level2: bool) -> str:
        return f"{'level2_' * level2}{'top' if self.top else 'bottom'}_{self.direction}_mm"


ALL_BARS = tuple(Bars(direction, top) for direction in Direction for top in (False, True))


@dataclass(frozen=True)
class Plan(Keeping):
    std: Standard
    cap: PileCap

    @property
    def rounded(self) -> bool:
        return self.cap.column_shape in (ColumnShape.CIRCLE, ColumnShape.OVAL)

    @cached_property
    def column(self) -> dict[Direction, Quantity]:
        """Between the faces that are checked, which lie a little inside a round end."""
        sizes = {direction: self.cap.column(direction) for direction in Direction}
        if not self.rounded:
            return sizes
        short, long = sorted(sizes.values(), key=lambda size: size.value)
        ends = long - 2 * self.std.constant(footing.ROUND_INSET) * short
        meaning, source = (
            Text("矩形に換算した柱幅", "Column as a rectangle"),
            self.std.source(footing.ROUND_INSET),
        )
        return {
            way: define(
                f"t_{way}",
                ends if size is long or short is long else least(size, ends),
                "mm",
                meaning,
                source,
            )
            for way, size in sizes.items()
        }

    @cached_property
    def _faces_mm(self) -> dict[Direction, dict[int, tuple[float, float]]]:
        """Where each face lies, and how far the cap overhangs it."""
        found = {}
        for way, column in self.column.items():
            offset, half = self.cap.offset(way).value, self.cap.side(way).value / 2
            faces = {side: offset + side * column.value / 2 for side in SIDES}
            found[way] = {side: (at, round(half - side * at, 6)) for side, at in faces.items()}
        return found

    def face_mm(self, direction: Direction, side: int) -> float:
        return self._faces_mm[direction][side][0]

    def overhang_mm(self, direction: Direction, side: int) -> float:
        return self._faces_mm[direction][side][1]

    def longest_overhang(self, direction: Direction) -> Expr:
        length, offset = (
            (self.cap.side(direction) - self.column[direction]) / 2,
            self.cap.offset(direction),
        )
        return length + abs(offset) if offset.value else length

    def edge_distance_mm(self, direction: Direction) -> float:
        return self.cap.side(direction).value / 2 - max(
            map(abs, coordinates_mm(self.cap, direction))
        )

    def calculated_width(self, bars: Bars, *, level2: bool) -> Quantity:
        across, meaning = bars.direction.other, Text("有効幅", "Effective width").aside(bars.label)
        B, offset = self.cap.side(across), self.cap.offset(across)
        if level2 and not bars.top:
            return define("b", B, "mm", meaning, self.std.source(footing.LEVEL2_TOP_SPREAD))
        service = footing.TOP_SPREAD if bars.top else footing.BOTTOM_SPREAD
        entry = footing.LEVEL2_TOP_SPREAD if level2 else service
        spread = self.column[across] + self.std.constant(entry) * self.cap.q.effective_depth_mm
        # Beside an off-centre column, the spread may run past the nearer edge.
        near_edge = [(spread + B) / 2 - abs(offset)] if offset.value else []
        return define("b", least(spread, *near_edge, B), "mm", meaning, self.std.source(entry))

    def entered_width(self, bars: Bars, *, level2: bool) -> float | None:
        entered: float | None = getattr(self.cap.effective_widths, bars.width_field(level2=level2))
        return entered

    def width_remarks(self, bars: Bars, *, level2: bool) -> tuple[Text, ...]:
        entered = self.entered_width(bars, level2=level2)
        if entered is None or entered <= (own := self.calculated_width(bars, level2=level2).value):
            return ()
        remark = Text(
            "入力した有効幅は計算値 {b} mm より大きい。",
            "The entered effective width is above the calculated {b} mm.",
        )
        return (remark.format(b=figure(own)),)

    def bent_section(self, bars: Bars, *, level2: bool) -> Rectangle:
        """The effective width, and its share of bars that are spread evenly."""
        return self.kept(("bent", bars, level2), partial(self._bent_section, bars, level2=level2))

    def _bent_section(self, bars: Bars, *, level2: bool) -> Rectangle:
        whole, entered = self.whole_section(bars), self.entered_width(bars, level2=level2)
        if entered is None:
            b = self.calculated_width(bars, level2=level2)
        else:
            b = given("b", entered, "mm", Text("有効幅（入力値）", "Effective width, as entered"))
        inside = Text("有効幅内の鉄筋量", "Steel within the effective width")
        As = define("A_s", whole.As * b / whole.b, "mm²", inside)
        return Rectangle(b, whole.h, whole.d, As, whole.fc, whole.fy)

    def yield_moment(self, bars: Bars, *, level2: bool) -> Quantity:
        section = self.bent_section(bars, level2=level2)
        return self.kept(("yield", bars, level2), partial(footing.yield_moment, self.std, section))

    def whole_section(self, bars: Bars) -> Rectangle:
        return self.kept(("whole", bars), partial(self._whole_section, bars))

    def _whole_section(self, bars: Bars) -> Rectangle:
        cap, q = self.cap, self.cap.q
        width, steel = cap.side(bars.direction.other), cap.steel(bars.direction, top=bars.top)
        return Rectangle(width, q.thickness_mm, q.effective_depth_mm, steel, q.fc_MPa, q.fy_MPa)

    @cached_property
    def Ec(self) -> Quantity:
        if self.cap.Ec_MPa is not None:
            return self.cap.q.Ec_MPa
        return self.std.read(footing.CONCRETE_MODULUS, self.cap.q.fc_MPa)

    def beta_lambda(self) -> Quantity:
        """The cap must have a Kv."""
        cap, q, source = self.cap, self.cap.q, self.std.source(footing.RIGID_LIMIT)
        count = given("n_p", cap.layout.count, "", Text("杭の本数", "Number of piles"))
        bed = count * q.Kv_kN_m / (mm_to_m(q.width_x_mm) * mm_to_m(q.width_y_mm))
        k = define(
            "k_p",
            bed,
            "kN/m³",
            Text("換算地盤反力係数", "The piles as a subgrade modulus"),
            UNSOURCED,
        )
        root = (3 * k / (_MPa_to_kPa(self.Ec) * mm_to_m(q.thickness_mm) ** 3)) ** ratio(1, 4)
        beta = define(
            "β",
            root,
            "1/m",
            Text("フーチングの特性値", "Characteristic value of the footing"),
            source,
        )
        overhangs = [
            least(self.longest_overhang(way), cap.side(way) / 2)
            if cap.offset(way).value
            else self.longest_overhang(way)
            for way in Direction
        ]
        length = define(
            "λ",
            mm_to_m(greatest(*overhangs)),
            "m",
            Text("換算突出長", "Equivalent overhang"),
            UNSOURCED,
        )
        return define("βλ", beta * length, "", Text("剛性の指標", "Measure of flexibility"), source)

    def rigid_thickness(self) -> Quantity:
        """From which the footing counts as rigid, whatever its βλ."""
        q, wall = self.cap.q, self.cap.column_shape is ColumnShape.WALL
        entry = footing.RIGID_WALL if wall else footing.RIGID_PIER
        length = q.width_x_mm - q.column_x_mm if wall else greatest(q.width_x_mm, q.width_y_mm)
        meaning = Text("剛体とみなせる厚さ", "Thickness that counts as rigid")
        return define(
            "h_r", length / self.std.constant(entry), "mm", meaning, self.std.source(entry)
        )
