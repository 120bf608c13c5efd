"""Bending checks of a cap: by the four-pile formulas where they apply, else at the column face."""

from dataclasses import dataclass

from engine.inputs.choices import Direction
from engine.members.pile_cap.bending import FORMULAS, Flexure, FourPiles, governing
from engine.members.pile_cap.model import Duration, PileCap
from engine.members.pile_cap.reactions import Reactions, largest_moment
from engine.sheet.check import Check, outside
from engine.sheet.expression import Quantity, define
from engine.sheet.record import Section, Table
from engine.sheet.source import OURS
from resources.translations import Text

BENDING = Text("曲げ", "Bending")
ALLOWABLE = Text("長期許容曲げ", "Long-term bending")
CRACKS_POSSIBLE = Text(
    "長期許容荷重以下でもひび割れは生じうる（実験では許容荷重の0.55倍で生じた例がある）。",
    "The long-term allowable load does not rule out cracks: specimens cracked at down to 0.55 of it.",
)
NO_TRUSS = Text(
    "正方形の柱の外側に4本の杭を持つ正方形フーチングではないため，トラス式と降伏線理論は適用できない。"
    "各方向の柱面断面で照査する。柱面断面式は d/l が2以上の実験で危険側となった。",
    "This is not a square cap with four piles outside a square column, so the truss and yield-line "
    "formulas do not apply. The column-face section is checked each way. In tests that section "
    "was unsafe from d/l = 2 upward.",
)


@dataclass(frozen=True)
class FourPileValues:
    aij_kN: float
    yield_line_kN: float
    yan_kN: float
    blevot_kN: float
    ohtsuki_kN: float
    governing_kN: float
    long_term_allowable_kN: float


def flexure(cap: PileCap, direction: Direction, *, hogging: bool = False) -> Flexure:
    span, q = cap.span(direction), cap.q
    steel = span.top_steel if hogging else span.bottom_steel
    return Flexure(span.width, q.effective_depth_mm, steel, q.fy_MPa, q.fc_MPa)


def record_strength(sheet: Section, cap: PileCap) -> FourPileValues | None:
    four = FourPiles.of(cap)
    if four is None:
        sheet.note(NO_TRUSS)
        return None
    loads, allowable = four.yield_loads(), four.allowable_load(cap.q.ft_MPa)
    sheet.work(
        Text(
            "鉄筋が降伏する時の柱荷重を5つの式で求める。",
            "Five formulas give the column load at yield.",
        ),
        *loads,
    )
    sheet.add(Table.comparing(Text("降伏荷重の比較", "Yield loads"), FORMULAS, loads))
    Py = governing(loads)
    sheet.work(
        Text(
            "柱面断面式は厚いフーチング（d/l が2以上）で危険側となるため，大築・鈴木のトラス式との"
            "小さい方を降伏荷重とする。本設計では{name}で決まる。",
            "The column-face formula is unsafe in deep caps (d/l from 2), so the smaller of it and "
            "Ohtsuki's truss is taken. This design is governed by: {name}.",
        ).format(name=FORMULAS[0 if Py.value == loads[0].value else -1]),
        Py,
    )
    sheet.note(*four.alpha_remarks)
    sheet.work(Text("長期許容荷重は次式による。", "The long-term allowable load is:"), allowable)
    return FourPileValues(*(load.value for load in (*loads, Py, allowable)))


def equivalent_load(reactions: Reactions) -> Quantity:
    meaning = Text("換算柱荷重", "Equivalent column load")
    return define("P", 4 * reactions.largest, "kN", meaning, OURS)


def sagging_moment(reactions: Reactions, direction: Direction) -> Quantity | None:
    moments = [largest_moment(rows) for rows in reactions.faces(direction)]
    return max((M for M in moments if M.value >= 0), key=lambda M: M.value, default=None)


def check_bending(sheet: Section, reactions: Reactions) -> None:
    cap, load, four = reactions.cap, reactions.load, FourPiles.of(reactions.cap)
    if four:
        part, P = sheet.section(BENDING), equivalent_load(reactions)
        part.work(
            Text(
                "最大の杭反力の4倍を柱荷重とする。", "Four times the largest reaction is the load."
            ),
            P,
        )
        part.add(
            Check("bending", BENDING, load.name, P, governing(four.yield_loads()), four.untested)
        )
        if load.duration is Duration.LONG:
            allowable = four.allowable_load(cap.q.ft_MPa)
            part.add(Check("long_term_bending", ALLOWABLE, load.name, P, allowable))
    for direction in Direction:
        if not four and (moment := sagging_moment(reactions, direction)):
            _check_face(sheet, reactions, direction, moment, hogging=False)
        moments = [largest_moment(rows, hogging=True) for rows in reactions.faces(direction)]
        if moments and (pull := max(moments, key=lambda M: M.value)).value > 1e-9:
            _check_face(sheet, reactions, direction, pull, hogging=True)
    if load.duration is Duration.LONG:
        sheet.note(CRACKS_POSSIBLE)


def _check_face(
    sheet: Section, reactions: Reactions, direction: Direction, moment: Quantity, *, hogging: bool
) -> None:
    cap, load = reactions.cap, reactions.load
    section = flexure(cap, direction, hogging=hogging)
    where = direction.label + (Text("，上側鉄筋", ", top steel") if hogging else "")
    suffix = f"{'_top' if hogging else ''}_{direction}"
    part, capacity = sheet.section(BENDING.aside(where)), section.yield_moment()
    part.work(
        Text(
            "曲げモーメントは，柱面と各杭列の位置で外側の杭反力から求め，その最大値をとる。",
            "The piles further out give the moment at the column face and at each row. The largest is:",
        ),
        moment,
        capacity,
    )
    arm = sum(cap.layout.gaps_mm(direction)) / 2 - cap.span(direction).column.value / 2
    remarks = outside("d/l", cap.effective_depth_mm / arm, 0, 2)
    part.add(Check(f"bending{suffix}", part.title, load.name, moment, capacity, remarks))
    if load.duration is Duration.LONG:
        allowable, title = section.allowable_moment(cap.q.ft_MPa), ALLOWABLE.aside(where)
        part.work(Text("長期の許容値は次式による。", "The long-term limit is:"), allowable)
        part.add(Check(f"long_term_bending{suffix}", title, load.name, moment, allowable))
