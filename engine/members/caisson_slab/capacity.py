"""Strength of the slab: v integrated along the line midway between the pier and the support."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

from engine.inputs.choices import Direction, Outline
from engine.members.caisson_slab.contact import circle_contact_share
from engine.members.caisson_slab.model import CaissonSlab
from engine.members.caisson_slab.strength import SOURCE, STEEL_PERCENTAGE, UnitStrength
from engine.sheet.expression import (
    PI,
    Expr,
    N_to_kN,
    Quantity,
    define,
    greatest,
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


def core(slab: CaissonSlab, direction: Direction) -> Expr:
    """The eccentricity up to which the pier's whole base is in contact."""
    return slab.pier(direction) / (8 if slab.shape is Outline.CIRCLE else 6)


def whole_contact(slab: CaissonSlab, direction: Direction, e: Quantity) -> bool:
    return e.value <= core(slab, direction).value


def effective_depth(slab: CaissonSlab, direction: Direction, e: Quantity) -> Quantity:
    """The mean under a central load, and that of the load's direction under an eccentric one.

    It passes from the one to the other across the core, and rises only where the line is cut
    short as well, so that a moment neither makes the strength jump nor raises it.
    """
    own, mean = slab.depth(direction), (slab.depth(Direction.X) + slab.depth(Direction.Y)) / 2
    meaning, whole = (
        EFFECTIVE_DEPTH.aside(Text("2方向の平均", "mean")),
        whole_contact(slab, direction, e),
    )
    if own.value < mean.value and e.value and whole:
        dm = define("d_m", mean, "mm", meaning, SOURCE)
        return define("d", dm - (dm - own) * e / core(slab, direction), "mm", EFFECTIVE_DEPTH, OURS)
    if whole or (own.value > mean.value and slab.shape is Outline.CIRCLE):
        return define("d", mean, "mm", meaning, SOURCE)
    return own


def unit_strengths(slab: CaissonSlab, d: Quantity) -> dict[Direction, UnitStrength]:
    """Each side takes the steel that spans across it, but no more than the mean of the two ways."""
    x, y = (slab.steel(way) for way in Direction)

    def unit(steel: Expr, way: str = "") -> UnitStrength:
        pw = define(
            f"p_w{way}", 100 * steel / (1000 * d), "%", STEEL_PERCENTAGE, OURS if way else None
        )
        return UnitStrength(slab.q.fc_MPa, pw, d, way)

    if x.value == y.value:
        return dict.fromkeys(Direction, unit(x))
    return {way: unit(least(slab.steel(way), (x + y) / 2), way) for way in Direction}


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


def _contact_share(slab: CaissonSlab, e: Quantity) -> Quantity:
    meaning = Text("橋脚の円周のうち接触域にある割合", "Share of the circumference in contact")
    return Quantity("η", contact_share(slab, e), "", meaning)


def _contact_length(slab: CaissonSlab, direction: Direction, e: Quantity) -> Quantity:
    meaning = Text("接触域の長さ", "Length of the contact zone")
    return define("l_c", 3 * (slab.pier(direction) / 2 - e), "mm", meaning, SOURCE)


def _circle_line(slab: CaissonSlab) -> Expr:
    return PI * (slab.pier(Direction.X) + slab.clear_span(Direction.X))


def counted_lengths(
    slab: CaissonSlab, direction: Direction, e: Quantity
) -> dict[Direction, Quantity]:
    """The line beside the contact zone, by the direction that its parts span in."""
    whole, other = whole_contact(slab, direction, e), direction.other
    lengths: dict[Direction, Expr]
    if slab.shape is Outline.CIRCLE and whole:
        lengths = dict.fromkeys(Direction, _circle_line(slab) / 2)
    elif slab.shape is Outline.CIRCLE:
        # From the front, the arc covers a quarter that spans along the load, two that span across it, and the last.
        share = _contact_share(slab, e)
        across = least(greatest(share - 0.25, 0), 0.5)
        lengths = {
            direction: (share - across) * _circle_line(slab),
            other: across * _circle_line(slab),
        }
    else:
        lengths = {way: 2 * slab.pier(way.other) for way in Direction}
        if not whole:
            lengths = {direction: slab.pier(other), other: 2 * _contact_length(slab, direction, e)}
        if has_corners(slab):
            lengths = {
                way: lengths[way] + (4 if whole else 2) * corner_length(slab, way)
                for way in Direction
            }
    meaning = Text("算入する線の長さ", "Length of the line counted")
    return {
        way: define(f"u_{way}", lengths[way], "mm", meaning.aside(way.label)) for way in Direction
    }


@dataclass(frozen=True)
class SlabCapacity:
    """`v` gives each side's unit strength at a span. `prime` marks a second formula."""

    slab: CaissonSlab
    v: Mapping[Direction, Callable[[Expr], Expr]]
    prime: str = ""

    @property
    def _alike(self) -> bool:
        """Whether the two directions have the same span and steel."""
        x, y = ((self.slab.clear_span(way).value, self.slab.steel(way).value) for way in Direction)
        return x == y

    def side(self, direction: Direction) -> Quantity:
        subscript = "" if self.slab.shape is Outline.CIRCLE and self._alike else f"_{direction}"
        strength = self.v[direction](self.slab.clear_span(direction))
        return define(f"v{self.prime}{subscript}", strength, "N/mm", UNIT_STRENGTH, SOURCE)

    def _half_corner(self, direction: Direction) -> Quantity:
        """By Simpson's rule on four steps, which a checker can repeat. It errs by under 0.02 %."""
        av, L = self.slab.clear_span(direction), corner_length(self.slab, direction)
        v0, v1, v2, v3, v4 = (self.v[direction]((av**2 + (i / 4 * L) ** 2) / av) for i in range(5))
        integral = N_to_kN(L / 12 * (v0 + 4 * v1 + 2 * v2 + 4 * v3 + v4))
        meaning = Text("隅角部の片側の耐力", "Strength of a half corner")
        return Quantity(f"C{self.prime}_{direction}", integral.value, "kN", meaning)

    @cached_property
    def _corner(self) -> Expr | None:
        """One whole corner. With equal spans and steel its two halves are alike."""
        if not has_corners(self.slab):
            return None
        if self._alike:
            return 2 * self._half_corner(Direction.X)
        return total(self._half_corner(direction) for direction in Direction)

    def _faces(self, direction: Direction) -> Expr:
        """One side, which spans in `direction` and is as long as the pier is wide across it."""
        return self.side(direction) * self.slab.pier(direction.other)

    @cached_property
    def central(self) -> Quantity:
        slab, x = self.slab, Direction.X
        if slab.shape is Outline.CIRCLE:
            v = self.side(x) if self._alike else (self.side(x) + self.side(x.other)) / 2
            strength = N_to_kN(v * _circle_line(slab))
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
        if whole_contact(self.slab, direction, e):
            return self.central
        if self.slab.shape is Outline.CIRCLE:
            if self._alike:
                strength = _contact_share(self.slab, e) * self.central
            else:
                lengths = counted_lengths(self.slab, direction, e)
                strength = N_to_kN(total(self.side(way) * lengths[way] for way in Direction))
        else:
            contact = _contact_length(self.slab, direction, e)
            strength = N_to_kN(self._faces(direction) + 2 * self.side(direction.other) * contact)
            if self._corner:
                strength += 2 * self._corner
        return define("P_e", strength, "kN", ECCENTRIC, SOURCE)
