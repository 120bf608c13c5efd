"""The body in shear: the walls parallel to the load, as the web of a beam. Units N, mm."""

from dataclasses import dataclass
from functools import cached_property

from engine.inputs.choices import Direction, Outline
from engine.members.columnar.body import bar_count
from engine.members.columnar.model import ColumnarFoundation
from engine.members.columnar.parts import Reinforcement
from engine.sheet.expression import (
    PI,
    Expr,
    N_to_kN,
    Quantity,
    define,
    kN_to_N,
    least,
    m_to_mm,
    sqrt,
)
from engine.sheet.source import OURS
from engine.standard.columnar import SQUARE_SIDE
from engine.standard.conditions import Condition
from engine.standard.edition import Standard
from engine.standard.materials import BarGrade, hoop_allowable, increased
from engine.standard.shear import (
    C_E,
    C_PT,
    CONCRETE_SHARE,
    EFFECTIVE_DEPTH,
    HOOP_YIELD_CAP,
    LEVER_DIVISOR,
    STEEL_RATIO,
    STEEL_SHARE,
    TAU_A1,
    TAU_A2,
    TAU_C,
    TAU_MAX,
)
from resources.translations import Text


@dataclass(frozen=True)
class Web:
    std: Standard
    b: Quantity
    d: Quantity
    pt: Quantity
    bars: Reinforcement
    wet: bool

    @classmethod
    def of(
        cls,
        std: Standard,
        foundation: ColumnarFoundation,
        bars: Reinforcement,
        direction: Direction,
    ) -> "Web":
        """A circle becomes the square of equal area, and half of the bars are in tension."""
        depth = m_to_mm(foundation.width(direction))
        width = m_to_mm(
            2 * foundation.q.wall_m if foundation.hollow else foundation.width(direction.other)
        )
        inset: Expr = m_to_mm(foundation.q.wall_m) / 2 if foundation.hollow else bars.q.cover_mm
        reach = depth - inset
        if foundation.shape is Outline.CIRCLE:
            side = std.constant(SQUARE_SIDE)
            centroid = side * depth / 2 + 2 * sqrt(2) * (depth / 2 - inset) / PI
            width, reach = side * width, least(centroid, side * depth - bars.q.cover_mm)
        b = define("b_s", width, "mm", Text("せん断に抵抗する幅", "Width that resists shear"))
        d = define("d", reach, "mm", EFFECTIVE_DEPTH, OURS)
        steel = bar_count(foundation, bars, direction) * bars.q.bar_area_mm2 / 2
        pt = define("p_t", 100 * steel / (b * d), "%", STEEL_RATIO, OURS)
        return cls(std, b, d, pt, bars, foundation.reaches_water)

    @cached_property
    def _factors(self) -> Expr:
        return self.std.read(C_E, self.d) * self.std.read(C_PT, self.pt)

    def _concrete(self, condition: Condition) -> Quantity:
        tau = self.std.read(TAU_C if condition.seismic else TAU_A1, self.bars.q.fc_MPa)
        if condition is Condition.LEVEL_2:
            return define(
                "S_c",
                N_to_kN(self._factors * tau * self.b * self.d),
                "kN",
                CONCRETE_SHARE,
                tau.source,
            )
        meaning = Text(
            "コンクリートのみで負担できるせん断応力度", "Shear stress for the concrete alone"
        )
        if condition.seismic:
            allowed = define("τ_a", self._factors * tau, "N/mm²", meaning, tau.source)
        else:
            allowed = increased(self.std, condition, "τ_a", self._factors * tau, meaning)
        share = Text("コンクリートが負担できるせん断力", "Shear that the concrete may carry")
        return define("S_ca", N_to_kN(allowed * self.b * self.d), "kN", share, tau.source)

    def knows_steel(self, condition: Condition) -> bool:
        """The allowable stress of shear steel is known from SD345 up."""
        area, graded = self.bars.horizontal_area_mm2, self.bars.fy_MPa >= BarGrade.SD345.strength
        return area == 0 or (area is not None and (graded or condition is Condition.LEVEL_2))

    def _steel(self, condition: Condition) -> Quantity:
        std, q = self.std, self.bars.q
        if condition is Condition.LEVEL_2:
            symbol, meaning, stress = (
                "S_s",
                STEEL_SHARE,
                least(q.fy_MPa, std.constant(HOOP_YIELD_CAP)),
            )
        else:
            symbol, stress = "S_sa", hoop_allowable(std, condition, wet=self.wet)
            meaning = Text(
                "水平鉄筋が負担できるせん断力", "Shear that the horizontal bars may carry"
            )
        share = (
            q.horizontal_area_mm2
            * stress
            * self.d
            / (std.constant(LEVER_DIVISOR) * q.horizontal_pitch_mm)
        )
        return define(symbol, N_to_kN(share), "kN", meaning, std.source(LEVER_DIVISOR))

    def capacity(self, condition: Condition) -> Quantity:
        """The allowable shear, or at Level 2 the strength. Bars that are not known add nothing."""
        total: Expr = self._concrete(condition)
        if self.bars.horizontal_area_mm2 and self.knows_steel(condition):
            total += self._steel(condition)
        if condition is Condition.LEVEL_2:
            return define("P_s", total, "kN", Text("せん断耐力", "Shear strength"))
        return define("S_a", total, "kN", Text("許容せん断力", "Allowable shear"))

    def mean_stress(self, S: Quantity) -> Quantity:
        return define(
            "τ_m",
            kN_to_N(S) / (self.b * self.d),
            "N/mm²",
            Text("平均せん断応力度", "Mean shear stress"),
        )

    def stress_limit(self, condition: Condition) -> Quantity:
        """However many horizontal bars there are."""
        fc = self.bars.q.fc_MPa
        if condition is Condition.LEVEL_2:
            return self.std.read(TAU_MAX, fc)
        meaning = Text("平均せん断応力度の上限", "Upper limit of the mean shear stress")
        return increased(self.std, condition, "τ_ma", self.std.read(TAU_A2, fc), meaning)

    @property
    def weak_concrete(self) -> tuple[Text, ...]:
        return self.std.beyond(TAU_C, self.bars.fc_MPa, above=False)

    @property
    def off_the_tables(self) -> tuple[Text, ...]:
        return (
            *self.weak_concrete,
            *self.std.beyond(C_E, self.d.value, below=False),
            *self.std.beyond(C_PT, self.pt.value, above=False),
        )
