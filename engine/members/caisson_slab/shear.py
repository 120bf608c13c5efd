"""The shear strength of the slab under one load."""

from dataclasses import dataclass
from functools import cached_property

from engine.base.numerals import figure
from engine.inputs.choices import Direction, Outline
from engine.members.caisson_slab.capacity import (
    SlabCapacity,
    effective_depth,
    unit_strengths,
)
from engine.members.caisson_slab.model import CaissonSlab, SlabLoad
from engine.members.caisson_slab.strength import UnitStrength
from engine.sheet.check import outside
from engine.sheet.expression import Quantity, define, m_to_mm
from resources.translations import Text

# What counts as near the tests.
_NEAR_PW, _NEAR_DEPTH, _NEAR_EQUAL = (0.5, 3), (100, 1000), 2


@dataclass(frozen=True)
class SlabCaseValues:
    """Strengths before the member factor, against the resultant if there is one, or else V.

    `reduced_perimeter_kN` is None where no contact zone exists.
    """

    name: str
    eccentricity_mm: float
    deep_beam_kN: float
    footing_kN: float
    alpha_reduced_kN: float
    reduced_perimeter_kN: float | None
    resultant_kN: float | None = None
    resultant_offset_mm: float | None = None


def eccentricity(load: SlabLoad) -> Quantity:
    e = m_to_mm(abs(load.q.moment_kNm) / load.q.vertical_kN)
    return define("e", e, "mm", Text("偏心量", "Eccentricity"))


@dataclass(frozen=True)
class LoadedSlab:
    """The load stands at M/V, or at the `offset` of a resultant that replaces it."""

    slab: CaissonSlab
    load: SlabLoad
    offset: Quantity | None = None

    @cached_property
    def e(self) -> Quantity:
        return self.offset or eccentricity(self.load)

    @cached_property
    def d(self) -> Quantity:
        return effective_depth(self.slab, self.load.direction, self.e)

    @cached_property
    def units(self) -> dict[Direction, UnitStrength]:
        return unit_strengths(self.slab, self.d)

    @cached_property
    def footing(self) -> SlabCapacity:
        return SlabCapacity(self.slab, {way: unit.footing for way, unit in self.units.items()}, "′")

    @cached_property
    def deep_beam(self) -> SlabCapacity:
        return SlabCapacity(self.slab, {way: unit.deep_beam for way, unit in self.units.items()})

    @cached_property
    def strength(self) -> Quantity | None:
        """None where the load lies beyond the pier's edge, and there is no contact zone."""
        direction = self.load.direction
        if self.e.value >= self.slab.pier(direction).value / 2:
            return None
        return self.deep_beam.reduced_perimeter(direction, self.e)

    @cached_property
    def comparisons(self) -> list[Quantity]:
        return [
            self.deep_beam.central,
            self.footing.central,
            self.deep_beam.alpha_reduced(self.load.direction, self.e),
        ]

    @property
    def values(self) -> SlabCaseValues:
        deep_beam, footing, alpha = (quantity.value for quantity in self.comparisons)
        strength = self.strength.value if self.strength else None
        return SlabCaseValues(self.load.name, self.e.value, deep_beam, footing, alpha, strength)

    @property
    def no_contact(self) -> Text:
        return Text(
            "偏心量 {e} mm が橋脚幅の半分以上のため接触域が存在しない。",
            "The eccentricity, {e} mm, reaches half the pier's width, so no contact zone exists.",
        ).format(e=figure(self.e.value))

    def _far_from_the_tests(self) -> tuple[Text, ...]:
        """The tests had one depth and one ratio of steel, so they give no range to quote."""
        ratios = dict.fromkeys(unit.pw.value for unit in self.units.values())
        far = [f"pw = {figure(pw)} %" for pw in ratios if not _NEAR_PW[0] <= pw <= _NEAR_PW[1]]
        if not _NEAR_DEPTH[0] <= self.d.value <= _NEAR_DEPTH[1]:
            far.append(f"d = {figure(self.d.value)} mm")
        x, y = (self.slab.steel(way).value for way in Direction)
        if max(x, y) > _NEAR_EQUAL * min(x, y):
            far.append(f"Asx/Asy = {figure(x / y)}")
        remark = Text(
            "{far} は，実験の条件（pw = 1.5 %，d = 200 mm，2方向とも同じ鉄筋量）から大きく離れている。",
            "Far from the tests, which had pw = 1.5 %, d = 200 mm and equal steel both ways: {far}.",
        )
        return (remark.format(far=", ".join(far)),) if far else ()

    def untested(self) -> tuple[Text, ...]:
        slab, e, direction = self.slab, self.e.value, self.load.direction
        spans = dict.fromkeys(slab.clear_span(way).value / self.d.value for way in Direction)
        remarks = [remark for span in spans for remark in outside("av/d", span, 0.1, 2)]
        if e:
            name, most = ("e/R", 0.234) if slab.shape is Outline.CIRCLE else ("e/B", 0.25)
            span = slab.clear_span(direction).value / self.d.value
            remarks += outside(name, e / slab.pier(direction).value, 0, most)
            remarks += outside(
                Text("偏心載荷時の av/d", "Under an eccentric load, av/d"), span, 0.5, 1
            )
        return (*remarks, *self._far_from_the_tests())
