"""Bending strength of a cap (Ohtsuki and Suzuki). The four-pile formulas give the column load."""

from dataclasses import dataclass
from functools import cached_property

from engine.inputs.choices import Direction
from engine.members.pile_cap.model import PileCap
from engine.sheet.check import outside
from engine.sheet.expression import (
    Expr,
    N_to_kN,
    Nmm_to_kNm,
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
    Text("柱面断面式（建築学会）", "Column face (AIJ)"),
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

    def yield_moment(self) -> Quantity:
        meaning = Text("降伏曲げモーメント", "Yield moment")
        return define("M_yd", Nmm_to_kNm(self.T * self.j), "kN·m", meaning, OURS)

    def allowable_moment(self, ft: Quantity) -> Quantity:
        meaning = Text("長期許容曲げモーメント", "Long-term allowable moment")
        return define("M_a", Nmm_to_kNm(self.at * ft * (7 * self.d / 8)), "kN·m", meaning, OURS)


@dataclass(frozen=True)
class FourPiles:
    """A square cap on four piles at the spacing lp, under a square column of width r."""

    section: Flexure
    r: Quantity
    lp: Quantity

    @classmethod
    def of(cls, cap: PileCap) -> "FourPiles | None":
        """None unless the cap has the shape that was tested, with its piles outside the column."""
        gaps = cap.layout.gaps_mm(Direction.X)
        square = cap.width_x_mm == cap.width_y_mm and cap.column_x_mm == cap.column_y_mm
        if not square or len(gaps) != 1 or gaps != cap.layout.gaps_mm(Direction.Y):
            return None
        if gaps[0] <= cap.column_x_mm:
            return None
        q, steel = cap.q, Text("1方向の鉄筋量（少ない方）", "Steel of the weaker direction")
        B = given("B", cap.width_x_mm, "mm", Text("フーチングの幅", "Cap width"))
        at = given("a_t", min(cap.steel_x_mm2, cap.steel_y_mm2), "mm²", steel)
        return cls(
            Flexure(B, q.effective_depth_mm, at, q.fy_MPa, q.fc_MPa),
            given("r", cap.column_x_mm, "mm", Text("柱幅", "Column width")),
            given("l_p", gaps[0], "mm", Text("杭間隔", "Pile spacing")),
        )

    @cached_property
    def l(self) -> Quantity:  # noqa: E743
        meaning = Text("柱面から杭心までの距離", "Column face to pile centre")
        return define("l", (self.lp - self.r) / 2, "mm", meaning, SOURCE)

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

    def yield_loads(self) -> list[Quantity]:
        """In the order of FORMULAS."""
        s, r, lp = self.section, self.r, self.lp
        B, d, T, j = s.B, s.d, s.T, s.j
        m = define("m", T * j / B, "N·mm/mm", Text("単位幅の降伏モーメント", "Unit moment"), SOURCE)
        alpha = define(
            "α",
            least(greatest(0.75 + 0.25 * (lp / d - 1.5), 0.75), 1),
            "",
            Text("柱幅の有効係数", "Share of the column width"),
            OURS if self.alpha_remarks else SOURCE,
        )
        loads: list[Expr] = [
            2 * T * j / self.l,
            m * (4 * B**2 - 4 * B * r - r**2) / ((lp - r) * (B - r)),
            4 * d * T / (lp * (1 - r**2 / (3 * lp**2))),
            4 * d * T / (lp - r / 2),
            4 * d * T / (lp - alpha * r),
        ]
        return [
            define(f"P_{number}", N_to_kN(load), "kN", name, SOURCE)
            for number, (name, load) in enumerate(zip(FORMULAS, loads, strict=True), 1)
        ]

    def allowable_load(self, ft: Quantity) -> Quantity:
        load = 2 * self.section.at * ft * (7 * self.section.d / 8) / self.l
        return define("P_a", N_to_kN(load), "kN", Text("長期許容荷重", "Allowable load"), SOURCE)


def governing(loads: list[Quantity]) -> Quantity:
    """The column-face formula is unsafe in deep caps, where the authors' truss gives less."""
    return define("P_y", least(loads[0], loads[-1]), "kN", Text("降伏荷重", "Yield load"), OURS)
