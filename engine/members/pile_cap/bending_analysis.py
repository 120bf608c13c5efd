"""Bending checks of a cap: by the four-pile formulas where they apply, else at the column face."""

from engine.inputs.choices import Direction
from engine.members.pile_cap.bending import Flexure
from engine.members.pile_cap.model import PileCap
from engine.members.pile_cap.reactions import Reactions, largest_moment
from engine.sheet.expression import Quantity, define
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


def flexure(cap: PileCap, direction: Direction, *, hogging: bool = False) -> Flexure:
    span, q = cap.span(direction), cap.q
    steel = span.top_steel if hogging else span.bottom_steel
    return Flexure(span.width, q.effective_depth_mm, steel, q.fy_MPa, q.fc_MPa)


def equivalent_load(reactions: Reactions) -> Quantity:
    meaning = Text("換算柱荷重", "Equivalent column load")
    return define("P", 4 * reactions.largest, "kN", meaning, OURS)


def sagging_moment(reactions: Reactions, direction: Direction) -> Quantity | None:
    moments = [largest_moment(rows) for rows in reactions.faces(direction)]
    return max((M for M in moments if M.value >= 0), key=lambda M: M.value, default=None)
