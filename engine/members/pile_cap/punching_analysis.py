"""Punching of a cap under its column and over its piles."""

import math
from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from operator import mul

from engine.inputs.choices import Direction
from engine.members.common.pile_layout import PileLayout
from engine.members.pile_cap.model import ColumnShape, PileCap, PunchingMethod
from engine.members.pile_cap.perimeter import Perimeter
from engine.members.pile_cap.punching import (
    CRITICAL_PERIMETER,
    LOADED_PERIMETER,
    OUTER_PERIMETER,
    Punching,
    default_fs,
)
from engine.members.pile_cap.section_forces import LoadedCap
from engine.members.pile_cap.shape import Plan, side_name
from engine.sheet.drawing import Point
from engine.sheet.expression import PI, Expr, Quantity, as_expr, define, total
from engine.sheet.source import OURS
from resources.translations import Text

# A column's perimeter that is open on three sides would be a section in beam shear.
_COLUMN_OPENINGS, _PILE_OPENINGS = 2, 3


def normal_fs(cap: PileCap) -> Quantity:
    return default_fs(cap.q.fc_MPa) if cap.fs_MPa is None else cap.q.fs_MPa


def verdict_index(cap: PileCap) -> int:
    return list(PunchingMethod).index(cap.punching_method)


def _half_cap(cap: PileCap) -> Point:
    return cap.width_x_mm / 2, cap.width_y_mm / 2


def round_column(plan: Plan, distance: float) -> Perimeter:
    cap = plan.cap
    x, y = (cap.column(way).value / 2 for way in Direction)
    radius = min(x, y) if plan.rounded else 0.0
    centre = cap.column_offset_x_mm, cap.column_offset_y_mm
    return Perimeter(centre, (x - radius, y - radius), radius + distance, _half_cap(cap))


@lru_cache(maxsize=1024)
def _round_pile(centre: Point, reach: float, half_cap: Point) -> Perimeter:
    return Perimeter(centre, (0, 0), reach, half_cap).shortest(_PILE_OPENINGS)


def round_pile(cap: PileCap, centre: Point, distance: float) -> Perimeter:
    return _round_pile(centre, cap.pile_diameter_mm / 2 + distance, _half_cap(cap))


def _length(symbol: str, line: Perimeter, radius: Expr, meaning: Text) -> Quantity:
    parts = [as_expr(round(straight, 3)) for straight in line.straights if straight]
    quarters = {0: None, 1: PI / 2, 2: PI, 4: 2 * PI}[len(line.corners)]
    parts += [quarters * radius] if quarters else []
    if line.opened:
        sides = ", ".join(side_name(list(Direction)[axis], sense) for axis, sense in line.opened)
        meaning = meaning.aside(
            Text("{sides} 側は縁端まで延ばす", "run out to the edge at {sides}").format(sides=sides)
        )
    return define(symbol, total(parts), "mm", meaning)


@dataclass(frozen=True)
class Punch:
    """The column or a pile on its critical `line`. A round one has a `diameter`, and a pile its number."""

    case: LoadedCap
    line: Perimeter
    outer_line: Perimeter
    loaded: Expr
    diameter: Quantity | None
    demand: Quantity
    pile: int | None = None

    @property
    def _key(self) -> Hashable:
        return self.line, self.outer_line, self.pile is None

    @cached_property
    def formulas(self) -> Punching:
        return self.case.plan.kept(("punching", self._key), self._formulas)

    def _formulas(self) -> Punching:
        q = self.case.cap.q
        d, h, Bx, By = q.effective_depth_mm, q.thickness_mm, q.width_x_mm, q.width_y_mm

        def mean_ratio(symbol: str, ax: Quantity, ay: Quantity, meaning: Text) -> Quantity:
            return define(symbol, (ax / By + ay / Bx) / (2 * d), "", meaning)

        near, far = (
            ((self.diameter + d) / 2, self.diameter / 2 + h) if self.diameter else (d / 2, h)
        )
        tension = Text("引張鉄筋比（2方向の平均）", "Tension steel ratio, mean of both ways")
        compression = Text(
            "圧縮鉄筋比（2方向の平均）", "Compression steel ratio, mean of both ways"
        )
        return Punching(
            define("u", self.loaded, "mm", LOADED_PERIMETER),
            d,
            h,
            q.fc_MPa,
            mean_ratio("p", q.steel_x_mm2, q.steel_y_mm2, tension),
            mean_ratio("p′", q.top_steel_x_mm2, q.top_steel_y_mm2, compression),
            q.aggregate_mm,
            _length("u_p", self.line, near, CRITICAL_PERIMETER),
            None
            if self.outer_line.wholly_outside
            else _length("u_h", self.outer_line, far, OUTER_PERIMETER),
        )

    @cached_property
    def strengths(self) -> list[Quantity]:
        lasting = self.case.load.judged_as.lasting
        return self.case.plan.kept(("strengths", self._key, lasting), self._strengths)

    def _strengths(self) -> list[Quantity]:
        cap = self.case.cap
        fs: Expr = normal_fs(cap)
        if not self.case.load.judged_as.lasting:
            fs = cap.q.short_term_factor * fs
        return self.formulas.strengths(cap.q.member_factor, fs)

    @property
    def capacity(self) -> Quantity:
        return self.strengths[verdict_index(self.case.cap)]


@lru_cache(maxsize=64)
def _distances(layout: PileLayout, line: Perimeter) -> list[float]:
    return [line.distance_to(centre) for centre in layout.centres_mm()]


@lru_cache(maxsize=512)
def _shares(layout: PileLayout, diameter: float, line: Perimeter) -> tuple[float, ...]:
    """The part of each pile's diameter that lies within the perimeter."""
    core = Perimeter(line.centre, line.half_size, 0, line.half_cap, line.opened)
    shares = (0.5 + (line.reach - distance) / diameter for distance in _distances(layout, core))
    return tuple(0.0 if share < 0 else 1.0 if share > 1 else share for share in shares)


def shares_inside(cap: PileCap, line: Perimeter) -> tuple[float, ...]:
    return _shares(cap.layout, cap.pile_diameter_mm, line)


def at_column(case: LoadedCap) -> Punch | None:
    """None for a wall, or if the perimeter lies wholly outside the cap.

    The shortest perimeter need not govern, since it may enclose piles that a longer one does not.
    """
    cap, plan, V = case.cap, case.plan, case.load.q.vertical_kN
    closed = round_column(plan, cap.effective_depth_mm / 2)
    if cap.column_shape is ColumnShape.WALL or closed.wholly_outside:
        return None

    forces = [R.value for R in case.reactions.piles]

    def inside(line: Perimeter) -> float:
        # A pile in tension inside the perimeter adds to the shear across it.
        force: float = sum(map(mul, forces, shares_inside(cap, line)))
        return V.value if math.isclose(force, V.value, abs_tol=1e-6) else force

    line = max(
        plan.kept("column lines", lambda: closed.variants(_COLUMN_OPENINGS)),
        key=lambda line: (
            round((V.value - inside(line)) / line.length, 9),
            line.fits,
            -line.length,
        ),
    )
    relief = Quantity(
        "R_in", inside(line), "kN", Text("照査断面の内側の杭反力", "Reactions inside the perimeter")
    )
    demand = define("V_d", V - relief, "kN", Text("押抜きせん断力", "Punching force"), OURS)
    short, long = sorted(map(cap.column, Direction), key=lambda size: size.value)
    loaded = 2 * (short + long)
    if plan.rounded:
        loaded = PI * short + 2 * (long - short) if long.value > short.value else PI * short
    outer = plan.kept(
        "outer line", lambda: round_column(plan, cap.thickness_mm).shortest(_COLUMN_OPENINGS)
    )
    return Punch(case, line, outer, loaded, short if plan.rounded else None, demand)


def at_worst_pile(case: LoadedCap) -> Punch:
    """The pile with the most reaction for the length of its perimeter."""
    cap, D = case.cap, case.cap.q.pile_diameter_mm
    lines = case.plan.kept(
        "pile lines",
        lambda: [round_pile(cap, at, cap.effective_depth_mm / 2) for at in cap.layout.centres_mm()],
    )
    lengths = case.plan.kept("pile line lengths", lambda: [line.length for line in lines])
    index, R = max(
        enumerate(case.reactions.piles), key=lambda pile: pile[1].value / lengths[pile[0]]
    )
    line = lines[index]
    return Punch(
        case,
        line,
        round_pile(cap, line.centre, cap.thickness_mm),
        PI * D,
        D,
        R,
        index + 1,
    )
