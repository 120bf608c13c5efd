"""Each side of a cap as a cantilever, under its piles, its own weight, its cover and buoyancy."""

from dataclasses import dataclass
from functools import cached_property, partial

from engine.inputs.choices import Direction
from engine.members.pile_cap.loads import WATER_HEIGHT, CapLoad
from engine.members.pile_cap.model import ColumnShape, PileCap
from engine.members.pile_cap.reactions import Reactions, Row
from engine.members.pile_cap.shape import SIDES, Plan, side_name
from engine.sheet.expression import Expr, Quantity, define, given, greatest, least, mm_to_m, total
from engine.standard import footing
from engine.standard.materials import CONCRETE_WEIGHT
from resources.translations import Text

FACE = Text("柱前面", "column face")


def cover(cap: PileCap) -> Quantity:
    if cap.cover_m is not None:
        return cap.q.cover_m
    meaning = Text("上載土の厚さ", "Soil cover")
    if cap.foundation is None:
        return given("h_s", 0, "m", meaning)
    above = cap.foundation.q.head_depth_m - mm_to_m(cap.q.thickness_mm)
    return define("h_s", greatest(above, 0), "m", meaning)


def standing_water_m(cap: PileCap) -> float:
    linked = cap.foundation.water_m if cap.foundation else 0.0
    return linked if cap.water_m is None else cap.water_m


@dataclass(frozen=True)
class LoadedCap:
    """One that is `like` another but for its depth takes that one's reactions."""

    plan: Plan
    load: CapLoad
    like: "LoadedCap | None" = None

    @property
    def cap(self) -> PileCap:
        return self.plan.cap

    @cached_property
    def reactions(self) -> Reactions:
        return self.like.reactions if self.like else Reactions(self.cap, self.load)

    @property
    def water(self) -> Quantity:
        own = self.load.water_m
        return given("h_w", standing_water_m(self.cap) if own is None else own, "m", WATER_HEIGHT)

    @property
    def wet(self) -> bool:
        """A case without buoyancy does not dry the bars of a cap that stands in water."""
        return bool(self.water.value or standing_water_m(self.cap))

    def pressure(self, *, behind: bool) -> Quantity:
        """The footing's weight and its cover, less buoyancy. `behind` is a wall's −x side."""
        std, q, water = self.plan.std, self.cap.q, self.water
        h, soil = mm_to_m(q.thickness_mm), q.backfill_m if behind else cover(self.cap)
        weight = h * std.unless_entered(CONCRETE_WEIGHT, q.concrete_weight_kN_m3)
        moist: Expr = soil
        submerged: Expr = h
        if soil.value and water.value > h.value:
            below = define(
                "h_2",
                least(water - h, soil),
                "m",
                Text("水位より下の上載土の厚さ", "Cover below the water"),
            )
            weight += below * std.unless_entered(footing.SATURATED_SOIL, q.saturated_soil_kN_m3)
            moist, submerged = soil - below, h + below
        if moist.value:
            weight += moist * std.unless_entered(footing.MOIST_SOIL, q.moist_soil_kN_m3)
        if water.value:
            weight -= least(submerged, water) * std.unless_entered(
                footing.WATER_WEIGHT, q.water_weight_kN_m3
            )
        meaning = Text(
            "単位面積あたりの自重・上載土・浮力", "Weight and cover less buoyancy, on unit area"
        )
        if behind:
            return define("w_b", weight, "kN/m²", meaning.aside(Text("背面", "behind the wall")))
        return define("w", weight, "kN/m²", meaning)

    @cached_property
    def cantilevers(self) -> dict[Direction, list["Cantilever"]]:
        return {
            way: [
                Cantilever(self, way, side)
                for side in SIDES
                if self.plan.overhang_mm(way, side) > 0
            ]
            for way in Direction
        }


@dataclass(frozen=True)
class Cantilever:
    case: LoadedCap
    direction: Direction
    side: int

    @cached_property
    def length_mm(self) -> float:
        return self.case.plan.overhang_mm(self.direction, self.side)

    @cached_property
    def pressure(self) -> Quantity:
        wall = self.case.cap.column_shape is ColumnShape.WALL
        behind = wall and self.side < 0
        key = ("pressure", behind, self.case.load.water_m)
        return self.case.plan.kept(key, partial(self.case.pressure, behind=behind))

    @cached_property
    def rows(self) -> list[tuple[float, Row]]:
        """Those at or beyond the column's face, outermost first, each after its distance from it."""
        face = self.case.plan.face_mm(self.direction, self.side)
        rows = self.case.reactions.rows[self.direction][:: -self.side]
        placed = [(round(self.side * (row.position - face), 6), row) for row in rows]
        return [(arm, row) for arm, row in placed if arm >= 0]

    @cached_property
    def face(self) -> "Cut":
        return Cut(self, 0, FACE)

    def _at_rows(self, rows: list[tuple[float, Row]], beyond: float) -> list["Cut"]:
        name = Text("{n}列目", "row {n}")
        return [Cut(self, arm, name.format(n=row.number)) for arm, row in rows if arm > beyond]

    @cached_property
    def bending_cuts(self) -> list["Cut"]:
        """The moment peaks at an inner row if the rows outside it pull."""
        return [self.face, *self._at_rows(self.rows[1:], 0)]

    @property
    def shear_cuts(self) -> list["Cut"]:
        share = self.case.plan.std.value(footing.SHEAR_SECTION)
        first = min(round(share * self.case.cap.thickness_mm, 6), self.length_mm)
        name = Text("柱前面から{k}h", "{k} h from the face").format(k=f"{share:g}")
        return [Cut(self, first, name), *self._at_rows(self.rows, first)]


@dataclass(frozen=True)
class Cut:
    """A section at `distance` mm from the column's face. A row that stands on it counts."""

    cantilever: Cantilever
    distance: float
    name: Text

    @property
    def place(self) -> Text:
        side = side_name(self.cantilever.direction, self.cantilever.side)
        return Text("{side}側 {name}", "{side}, {name}").format(side=side, name=self.name)

    @cached_property
    def rows(self) -> list[tuple[float, Row]]:
        return [(arm, row) for arm, row in self.cantilever.rows if arm >= self.distance]

    @cached_property
    def forces(self) -> list[Quantity]:
        meaning = Text("{n}列目の杭反力の合計", "Sum of the reactions of row {n}")
        return [
            Quantity(f"F_{row.number}", row.vertical, "kN", meaning.format(n=row.number))
            for _, row in self.rows
        ]

    @cached_property
    def L(self) -> Quantity:
        length = (self.cantilever.length_mm - self.distance) / 1e3
        return Quantity(
            "L", length, "m", Text("縁端から照査断面までの距離", "Free edge to the section")
        )

    @cached_property
    def W(self) -> Quantity:
        width = mm_to_m(self.cantilever.case.cap.side(self.cantilever.direction.other))
        meaning = Text("照査断面より外側の自重・上載土・浮力", "Weight outside the section")
        return define("W", self.cantilever.pressure * self.L * width, "kN", meaning)

    @cached_property
    def S(self) -> Quantity:
        shear = total(self.forces) - self.W if self.rows else -self.W
        return define("S", shear, "kN", Text("せん断力", "Shear force").aside(self.place))

    @cached_property
    def M(self) -> Quantity:
        """Positive with the bottom in tension."""
        weight = self.W * self.L / 2
        moment = self._moment_of_piles() - weight if self.rows else -weight
        return define(
            "M", moment, "kN·m", Text("曲げモーメント", "Bending moment").aside(self.place)
        )

    def _moment_of_piles(self) -> Expr:
        lever = Text("照査断面から{n}列目までの距離", "Section to row {n}")
        moment = total(
            F
            * Quantity(
                f"l_{row.number}", (arm - self.distance) / 1e3, "m", lever.format(n=row.number)
            )
            for F, (arm, row) in zip(self.forces, self.rows, strict=True)
        )
        ahead = self.cantilever.side > 0
        if H := sum(row.horizontal for _, row in self.rows):
            meaning = Text("照査断面より外側の杭頭水平力の合計", "Head shears outside the section")
            couple = (
                Quantity("ΣH", H, "kN", meaning)
                * mm_to_m(self.cantilever.case.cap.q.thickness_mm)
                / 2
            )
            moment = moment - couple if ahead else moment + couple
        if Mt := sum(row.moment for _, row in self.rows):
            meaning = Text(
                "照査断面より外側の杭頭モーメントの合計", "Head moments outside the section"
            )
            at_heads = Quantity("ΣM_t", Mt, "kN·m", meaning)
            moment = moment + at_heads if ahead else moment - at_heads
        return moment
