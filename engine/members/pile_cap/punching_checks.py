"""Punching of a cap under its column and over its piles."""

from dataclasses import dataclass

from engine.inputs.choices import Direction
from engine.members.pile_cap.model import CapLoad, Duration, PileCap, PunchingMethod
from engine.members.pile_cap.perimeter import Perimeter
from engine.members.pile_cap.punching import FORMULAS, LOADED_PERIMETER, Punching, default_fs
from engine.members.pile_cap.reactions import Reactions
from engine.sheet.check import Check
from engine.sheet.drawing import Point
from engine.sheet.expression import PI, Expr, Quantity, define
from engine.sheet.record import Section, Table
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


def check_column(sheet: Section, reactions: Reactions) -> PunchingValues | None:
    part = sheet.section(AT_COLUMN)
    demand = column_demand(reactions.cap, reactions)
    part.work(
        Text(
            "照査断面は柱面から d/2 の位置とし，自由縁で打ち切る。その内側の杭反力は，杭径のうち"
            "内側にある割合だけ差し引く。柱のモーメントによるせん断力の偏りは考慮しない。",
            "The perimeter lies d/2 from the column and is cut at free edges. A reaction is left "
            "out by the share of the pile's diameter inside it. The column's moment is not taken "
            "to concentrate the shear.",
        ),
        demand,
    )
    return _check(part, "punching_column", reactions, None, demand, ())


def check_piles(sheet: Section, reactions: Reactions) -> PunchingValues | None:
    cap, part = reactions.cap, sheet.section(AT_PILE)
    centre, demand = worst_pile(cap, reactions)
    part.work(
        Text(
            "すべての杭のうち，照査断面の周長あたりの反力が最大の杭を示す。照査断面は杭面から "
            "d/2 の位置とし，自由縁で打ち切る。",
            "Of all the piles, the one with the most reaction for its perimeter is shown. The "
            "perimeter lies d/2 from the pile and is cut at free edges.",
        ),
        demand,
    )
    closest = min(gap for direction in Direction for gap in cap.layout.gaps_mm(direction))
    overlap = Text(
        "隣接する杭の照査断面が重なるが，その影響は式に含まれない。",
        "The perimeters of neighbouring piles overlap, which the formula does not allow for.",
    )
    remarks = (overlap,) if closest < cap.pile_diameter_mm + cap.effective_depth_mm else ()
    return _check(part, "punching_pile", reactions, centre, demand, remarks)


def _check(
    sheet: Section,
    key: str,
    reactions: Reactions,
    pile: Point | None,
    demand: Quantity,
    remarks: tuple[Text, ...],
) -> PunchingValues | None:
    cap, load, punching = reactions.cap, reactions.load, slab(reactions.cap, pile)
    if punching.up.value == 0:
        absent = Text(
            "照査断面がすべてフーチングの外に出るため，押抜き破壊は生じない。",
            "The whole perimeter falls outside the cap, so it cannot punch.",
        )
        sheet.note(absent.about(sheet.title))
        return None
    results, verdict = strengths(cap, load, punching), verdict_index(cap)
    introduction = Text(
        "押抜きせん断耐力は{name}による。", "The verdict uses this formula: {name}."
    )
    sheet.work(introduction.format(name=FORMULAS[verdict]), results[verdict])
    sheet.add(Check(key, sheet.title, load.name, demand, results[verdict], remarks))
    sheet.work(
        Text(
            "参考として他の式の値を示す。簡易式と拡張式は薄いスラブの平均耐力を与える式である。",
            "The other formulas follow for comparison. The simplified and extended ones give the "
            "mean strength of thin slabs.",
        ),
        *(result for result in results if result is not results[verdict]),
    )
    sheet.add(
        Table.comparing(
            sheet.title + Text("耐力の比較", ": strengths"), FORMULAS[: len(results)], results
        )
    )
    if not punching.uh.value:
        beyond = Text(
            "簡易式と拡張式は，周長をとる位置がフーチングの外に出るため適用できない。",
            "The simplified and extended formulas do not apply: their perimeter is outside the cap.",
        )
        sheet.say(beyond)
    for remark in punching.aggregate_remarks if punching.uh.value else ():
        fallback = Text("β = 1 とした。", " β = 1 is used.")
        sheet.note((remark + fallback).about(FORMULAS[3].aside(Text("参考値", "for comparison"))))
    return PunchingValues(demand.value, *(result.value for result in results))
