"""Strength of the slab: v integrated along the line midway between the pier and the support."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from engine.inputs.choices import Direction, Outline
from engine.members.caisson_slab.contact import circle_contact_share
from engine.members.caisson_slab.model import CaissonSlab
from engine.members.caisson_slab.strength import SOURCE, STEEL_PERCENTAGE, UnitStrength
from engine.sheet.expression import (
    PI,
    Constant,
    Expr,
    N_to_kN,
    Quantity,
    define,
    least,
    sqrt,
    total,
)
from engine.sheet.source import OURS
from engine.standard.shear import EFFECTIVE_DEPTH
from resources.translations import Text

UNIT_STRENGTH = Text("単位幅あたりのせん断耐力", "Strength per unit width")
CENTRAL = Text("中心載荷時のせん断耐力", "Strength under a central load")
ECCENTRIC = Text("偏心載荷時のせん断耐力", "Strength under the eccentric load")


def unit_strength(slab: CaissonSlab, eccentric: Direction | None) -> UnitStrength:
    """d is that of the eccentric direction, or the mean of the two under a central load.

    The steel never exceeds the mean, or a tiny moment would credit all sides with the heavier way.
    """
    q = slab.q
    steel: Expr = (q.steel_x_mm2_per_m + q.steel_y_mm2_per_m) / 2
    if eccentric is None:
        mean = (q.effective_depth_x_mm + q.effective_depth_y_mm) / 2
        d = define("d", mean, "mm", EFFECTIVE_DEPTH.aside(Text("2方向の平均", "mean")), SOURCE)
    elif eccentric is Direction.X:
        d, steel = q.effective_depth_x_mm, least(q.steel_x_mm2_per_m, steel)
    else:
        d, steel = q.effective_depth_y_mm, least(q.steel_y_mm2_per_m, steel)
    pw = define("p_w", 100 * steel / (1000 * d), "%", STEEL_PERCENTAGE, OURS)
    return UnitStrength(q.fc_MPa, pw, d)


def has_corners(slab: CaissonSlab) -> bool:
    shorter, longer = sorted(slab.clear_span(direction).value for direction in Direction)
    return longer <= 2 * shorter


def corner_length(slab: CaissonSlab, direction: Direction) -> Quantity:
    """How far the half corner runs past the pier, on the side that spans in `direction`."""
    a1, a2 = slab.clear_span(direction), slab.clear_span(direction.other)
    meaning = Text("隅角部の積分長", "Length of the half corner")
    source = SOURCE if a1.value == a2.value else OURS
    return define(f"L_{direction}", sqrt(2 * a1 * a2) - a1, "mm", meaning, source)


def contact_share(slab: CaissonSlab, e: Quantity) -> float:
    return circle_contact_share(e.value / slab.pier(Direction.X).value)


@dataclass(frozen=True)
class SlabCapacity:
    """`v` gives the unit strength at a span. `prime` tells one formula's symbols from another's."""

    slab: CaissonSlab
    v: Callable[[Expr], Expr]
    prime: str = ""

    def side(self, direction: Direction) -> Quantity:
        subscript = "" if self.slab.shape is Outline.CIRCLE else f"_{direction}"
        strength = self.v(self.slab.clear_span(direction))
        return define(f"v{self.prime}{subscript}", strength, "N/mm", UNIT_STRENGTH, SOURCE)

    def _half_corner(self, direction: Direction) -> Quantity:
        """By Simpson's rule on four steps, which a checker can repeat. It errs by under 0.02 %."""
        av, L = self.slab.clear_span(direction), corner_length(self.slab, direction)
        meaning = Text("隅角部の{i}/4点の単位幅耐力", "Unit strength at {i}/4 of the half corner")
        v0, v1, v2, v3, v4 = (
            self.side(direction),
            *(
                define(
                    f"v{self.prime}_{direction}{i}",
                    self.v((av**2 + (Constant(i / 4) * L if i < 4 else L) ** 2) / av),
                    "N/mm",
                    meaning.format(i=i),
                )
                for i in range(1, 5)
            ),
        )
        integral = N_to_kN(L / 12 * (v0 + 4 * v1 + 2 * v2 + 4 * v3 + v4))
        meaning = Text("隅角部の片側の耐力（シンプソン則）", "Half corner, by Simpson's rule")
        return define(f"C{self.prime}_{direction}", integral, "kN", meaning, SOURCE)

    @cached_property
    def _corner(self) -> Expr | None:
        """One whole corner. With equal spans its two halves are alike."""
        if not has_corners(self.slab):
            return None
        if self.slab.clear_span_x_mm == self.slab.clear_span_y_mm:
            return 2 * self._half_corner(Direction.X)
        return total(self._half_corner(direction) for direction in Direction)

    def _faces(self, direction: Direction) -> Expr:
        """One side, which spans in `direction` and is as long as the pier is wide across it."""
        return self.side(direction) * self.slab.pier(direction.other)

    @cached_property
    def central(self) -> Quantity:
        slab, x = self.slab, Direction.X
        if slab.shape is Outline.CIRCLE:
            strength = N_to_kN(self.side(x) * PI * (slab.pier(x) + slab.clear_span(x)))
        else:
            strength = N_to_kN(2 * (self._faces(x) + self._faces(x.other)))
            if self._corner:
                strength += 4 * self._corner
        return define(f"P{self.prime}_0", strength, "kN", CENTRAL, SOURCE)

    def alpha_reduced(self, direction: Direction, e: Quantity) -> Quantity:
        reach = self.slab.pier(direction) + self.slab.clear_span(direction)
        factor = 2 if self.slab.shape is Outline.CIRCLE else 1.5
        meaning = Text("偏心の影響を表す係数", "Eccentricity factor")
        alpha = define("α", 1 + factor * e / reach, "", meaning, SOURCE)
        return define("P_α", self.central / alpha, "kN", ECCENTRIC, SOURCE)

    def reduced_perimeter(self, direction: Direction, e: Quantity) -> Quantity:
        """Counts the line beside the contact zone only. e must be less than half the pier."""
        B = self.slab.pier(direction)
        if whole_contact(self.slab, direction, e):
            return self.central
        if self.slab.shape is Outline.CIRCLE:
            meaning = Text(
                "橋脚の円周のうち接触域にある割合", "Share of the circumference in contact"
            )
            strength = Quantity("η", contact_share(self.slab, e), "", meaning) * self.central
        else:
            meaning = Text("接触域の長さ", "Length of the contact zone")
            contact = define("l_c", 3 * (B / 2 - e), "mm", meaning, SOURCE)
            strength = N_to_kN(self._faces(direction) + 2 * self.side(direction.other) * contact)
            if self._corner:
                strength += 2 * self._corner
        return define("P_e", strength, "kN", ECCENTRIC, SOURCE)


def whole_contact(slab: CaissonSlab, direction: Direction, e: Quantity) -> bool:
    core = slab.pier(direction).value / (8 if slab.shape is Outline.CIRCLE else 6)
    return e.value <= core
