"""Bending strength of a four-pile cap (Ohtsuki and Suzuki), as the column load at yield."""

from dataclasses import dataclass
from functools import cached_property

from engine.inputs.choices import Direction
from engine.members.pile_cap.model import ColumnShape
from engine.members.pile_cap.reactions import Reactions, coordinates_mm
from engine.members.pile_cap.shape import Plan
from engine.sheet.check import outside
from engine.sheet.expression import (
    Expr,
    N_to_kN,
    Quantity,
    define,
    given,
    greatest,
    least,
)
from engine.sheet.source import OHTSUKI, OURS, Mark, Source
from resources.translations import Text

SOURCE = Source(Mark.CHECKED, OHTSUKI)
FORMULAS = (
    Text("柱前面の断面式（建築学会）", "Column face (AIJ)"),
    Text("降伏線理論", "Yield line"),
    Text("Yan のトラス式", "Yan's truss"),
    Text("Blévot のトラス式", "Blévot's truss"),
    Text("大築・鈴木のトラス式", "Ohtsuki's truss"),
)


@dataclass(frozen=True)
class Flexure:
    """A section of width B with the steel `at` in tension."""

    B: Quantity
    d: Quantity
    at: Quantity
    fy: Quantity
    Fc: Quantity

    @cached_property
    def T(self) -> Quantity:
        return define("T", self.at * self.fy, "N", Text("鉄筋の降伏引張力", "Tie force"), SOURCE)

    @cached_property
    def j(self) -> Quantity:
        arm = self.d - self.T / (1.7 * self.Fc * self.B)
        return define("j", arm, "mm", Text("応力中心間距離", "Lever arm"), SOURCE)


@dataclass(frozen=True)
class FourPiles:
    """One way of a cap on four piles at the spacing lp, under a column of width r."""

    section: Flexure
    r: Quantity
    lp: Quantity
    offset: Quantity | None = None

    @property
    def _span(self) -> Expr:
        """Twice the way from the column's centre to the further piles."""
        return self.lp + 2 * abs(self.offset) if self.offset else self.lp

    @cached_property
    def l(self) -> Quantity:  # noqa: E743
        meaning = Text("柱前面から杭心までの距離", "Column face to pile centre")
        return define(
            "l", (self._span - self.r) / 2, "mm", meaning, OURS if self.offset else SOURCE
        )

    @property
    def untested(self) -> tuple[Text, ...]:
        return outside("lp/d", self.lp.value / self.section.d.value, 1.125, 5)

    @property
    def alpha_remarks(self) -> tuple[Text, ...]:
        remark = Text(
            "lp/d が2.5を超えて大築・鈴木のトラス式の範囲外となるため，α = 1 とした。",
            "lp/d is past 2.5, where Ohtsuki's truss ends, so α is kept at 1.",
        )
        return (remark,) if self.lp.value > 2.5 * self.section.d.value else ()

    @cached_property
    def alpha(self) -> Quantity:
        share = least(greatest(0.75 + 0.25 * (self.lp / self.section.d - 1.5), 0.75), 1)
        meaning = Text("柱幅の有効係数", "Share of the column width")
        return define("α", share, "", meaning, OURS if self.alpha_remarks else SOURCE)

    def _face_load(self) -> Quantity:
        load = 2 * self.section.T * self.section.j / self.l
        return define("P_1", N_to_kN(load), "kN", FORMULAS[0], SOURCE)

    def _truss_load(self) -> Quantity:
        load = 4 * self.section.d * self.section.T / (self._span - self.alpha * self.r)
        return define("P_5", N_to_kN(load), "kN", FORMULAS[4], OURS if self.offset else SOURCE)

    def yield_loads(self) -> list[Quantity]:
        """In the order of FORMULAS, for the tested shape."""
        s, r, lp = self.section, self.r, self.lp
        B, d, T, j = s.B, s.d, s.T, s.j
        m = define("m", T * j / B, "N·mm/mm", Text("単位幅の降伏モーメント", "Unit moment"), SOURCE)
        loads: list[Expr] = [
            m * (4 * B**2 - 4 * B * r - r**2) / ((lp - r) * (B - r)),
            4 * d * T / (lp * (1 - r**2 / (3 * lp**2))),
            4 * d * T / (lp - r / 2),
        ]
        others = [
            define(f"P_{n}", N_to_kN(load), "kN", FORMULAS[n - 1], SOURCE)
            for n, load in enumerate(loads, 2)
        ]
        return [self._face_load(), *others, self._truss_load()]

    @property
    def column_too_wide(self) -> bool:
        """The truss's strength would grow without limit as α r nears lp."""
        return (self._span - self.alpha * self.r).value < self.lp.value / 4

    def governing(self) -> Quantity:
        """The column-face formula is unsafe in deep caps, where the authors' truss gives less."""
        if self.column_too_wide:
            # The most that the truss gives for any deep cap whose column stays between its piles.
            load = 4 * self.section.d * self.section.T / (self.lp / 4)
            meaning = FORMULAS[4].aside(Text("lp − αr を lp/4 とする", "with lp − αr kept at lp/4"))
            truss = define("P_t", N_to_kN(load), "kN", meaning, OURS)
        else:
            truss = self._truss_load()
        loads = [self._face_load(), truss] if self.l.value > 0 else [truss]
        return define("P_y", least(*loads), "kN", Text("降伏荷重", "Yield load"), OURS)

    def allowable_load(self, ft: Quantity) -> Quantity:
        load = 2 * self.section.at * ft * (7 * self.section.d / 8) / self.l
        return define(
            "P_a", N_to_kN(load), "kN", Text("常時の許容荷重", "Allowable load, normal"), SOURCE
        )


def four_pile_ways(plan: Plan) -> dict[Direction, FourPiles]:
    """Empty unless the cap has two rows of two piles."""
    cap, q, ways = plan.cap, plan.cap.q, {}
    rows = {way: sorted(set(coordinates_mm(cap, way))) for way in Direction}
    if cap.layout.count != 4 or any(len(each) != 2 for each in rows.values()):
        return {}
    for way, (first, last) in rows.items():
        section = Flexure(
            cap.side(way.other), q.effective_depth_mm, cap.steel(way, top=False), q.fy_MPa, q.fc_MPa
        )
        lp = given(f"l_p{way}", last - first, "mm", Text("杭間隔", "Pile spacing").aside(way.label))
        offset = cap.offset(way)
        ways[way] = FourPiles(section, plan.column[way], lp, offset if offset.value else None)
    return ways


def as_tested(plan: Plan) -> FourPiles | None:
    """The weaker way of a square cap whose four piles stand outside a central, square column."""
    ways = list(four_pile_ways(plan).values())
    sizes = {(way.section.B.value, way.r.value, way.lp.value) for way in ways}
    if len(sizes) != 1 or plan.cap.column_shape is not ColumnShape.RECTANGLE:
        return None
    if any(way.offset or way.l.value <= 0 for way in ways):
        return None
    return min(ways, key=lambda way: way.section.at.value)


def weaker_yield_load(plan: Plan) -> Quantity:
    return min((way.governing() for way in four_pile_ways(plan).values()), key=lambda P: P.value)


def equivalent_load(reactions: Reactions) -> Quantity:
    meaning = Text("換算柱荷重", "Equivalent column load")
    return define("P", 4 * reactions.largest, "kN", meaning, OURS)
