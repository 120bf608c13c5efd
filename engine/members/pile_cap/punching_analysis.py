"""Punching of a cap under its column and over its piles."""

from dataclasses import dataclass

from engine.members.pile_cap.model import CapLoad, Duration, PileCap, PunchingMethod
from engine.members.pile_cap.perimeter import Perimeter
from engine.members.pile_cap.punching import LOADED_PERIMETER, Punching, default_fs
from engine.members.pile_cap.reactions import Reactions
from engine.sheet.drawing import Point
from engine.sheet.expression import PI, Expr, Quantity, define
from engine.sheet.source import OURS
from resources.translations import Text

AT_COLUMN = Text("柱の押抜き", "Punching at the column")
AT_PILE = Text("杭の押抜き", "Punching at a pile")


@dataclass(frozen=True)
class PunchingValues:
    demand_kN: float
    jsce_kN: float
    aij_kN: float
    simplified_kN: float | None = None
    extended_kN: float | None = None


def perimeter(cap: PileCap, pile: Point | None, distance: float) -> Perimeter:
    """At `distance` from the face of the pile that stands at `pile`, or else of the column."""
    half_cap = (cap.width_x_mm / 2, cap.width_y_mm / 2)
    if pile is None:
        return Perimeter((0, 0), (cap.column_x_mm / 2, cap.column_y_mm / 2), distance, half_cap)
    return Perimeter(pile, (0, 0), cap.pile_diameter_mm / 2 + distance, half_cap)


def critical_perimeter(cap: PileCap, pile: Point | None) -> Perimeter:
    return perimeter(cap, pile, cap.effective_depth_mm / 2)


def slab(cap: PileCap, pile: Point | None) -> Punching:
    q = cap.q
    d, Bx, By = q.effective_depth_mm, q.width_x_mm, q.width_y_mm

    def mean_ratio(symbol: str, ax: Quantity, ay: Quantity, meaning: Text) -> Quantity:
        return define(symbol, (ax / By + ay / Bx) / (2 * d), "", meaning)

    u = 2 * (q.column_x_mm + q.column_y_mm) if pile is None else PI * q.pile_diameter_mm
    tension = Text("引張鉄筋比（2方向の平均）", "Tension steel ratio, mean of both ways")
    compression = Text("圧縮鉄筋比（2方向の平均）", "Compression steel ratio, mean of both ways")
    return Punching(
        define("u", u, "mm", LOADED_PERIMETER),
        d,
        q.thickness_mm,
        q.fc_MPa,
        mean_ratio("p", q.steel_x_mm2, q.steel_y_mm2, tension),
        mean_ratio("p′", q.top_steel_x_mm2, q.top_steel_y_mm2, compression),
        q.aggregate_mm,
        critical_perimeter(cap, pile).length_cut_off,
        perimeter(cap, pile, cap.thickness_mm).length_cut_off,
    )


def long_term_fs(cap: PileCap) -> Quantity:
    return default_fs(cap.q.fc_MPa) if cap.fs_MPa is None else cap.q.fs_MPa


def strengths(cap: PileCap, load: CapLoad, punching: Punching) -> list[Quantity]:
    fs: Expr = long_term_fs(cap)
    if load.duration is Duration.SHORT:
        fs = cap.q.short_term_factor * fs
    return punching.strengths(cap.q.member_factor, fs)


def verdict_index(cap: PileCap) -> int:
    return list(PunchingMethod).index(cap.punching_method)


def column_demand(cap: PileCap, reactions: Reactions) -> Quantity:
    line = critical_perimeter(cap, None)
    piles = zip(cap.layout.centres_mm(), reactions.piles, strict=True)
    # A pile in tension inside the perimeter adds to the shear across it.
    inside = sum(R.value * line.share_inside(centre, cap.pile_diameter_mm) for centre, R in piles)
    relief = Quantity(
        "R_in", inside, "kN", Text("照査断面の内側の杭反力", "Reactions inside the line")
    )
    meaning = Text("押抜きせん断力", "Punching force")
    return define("V_d", reactions.load.q.vertical_kN - relief, "kN", meaning, OURS)


def worst_pile(cap: PileCap, reactions: Reactions) -> tuple[Point, Quantity]:
    """The pile with the most reaction for the length of its perimeter."""

    def intensity(pile: tuple[Point, Quantity]) -> float:
        length = critical_perimeter(cap, pile[0]).length
        return pile[1].value / length if length else -1e300

    return max(zip(cap.layout.centres_mm(), reactions.piles, strict=True), key=intensity)
