"""The shear strength of the slab under one load."""

from dataclasses import dataclass
from functools import cached_property

from engine.base.numerals import figure
from engine.inputs.choices import Direction, Outline
from engine.members.caisson_slab.capacity import (
    SlabCapacity,
    unit_strength,
)
from engine.members.caisson_slab.model import CaissonSlab, SlabLoad
from engine.members.caisson_slab.strength import SOURCE, UnitStrength
from engine.sheet.check import outside
from engine.sheet.expression import Quantity, define, m_to_mm
from resources.translations import Text


@dataclass(frozen=True)
class SlabCaseValues:
    """Strengths before the member factor. The last is None where no contact zone exists."""

    name: str
    eccentricity_mm: float
    deep_beam_kN: float
    footing_kN: float
    alpha_reduced_kN: float
    reduced_perimeter_kN: float | None


@dataclass(frozen=True)
class LoadedSlab:
    slab: CaissonSlab
    load: SlabLoad

    @cached_property
    def e(self) -> Quantity:
        q = self.load.q
        if self.load.resultant_kN is not None:
            return q.resultant_offset_mm
        e = m_to_mm(abs(q.moment_kNm) / q.vertical_kN)
        return define("e", e, "mm", Text("偏心量", "Eccentricity"), SOURCE)

    @cached_property
    def unit(self) -> UnitStrength:
        return unit_strength(self.slab, self.load.direction if self.e.value else None)

    @cached_property
    def deep_beam(self) -> SlabCapacity:
        return SlabCapacity(self.slab, self.unit.deep_beam)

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
            SlabCapacity(self.slab, self.unit.footing, "′").central,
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
            "偏心量 {e} mm が橋脚幅の半分以上のため接触域が存在しない。橋脚基部断面の圧縮合力と，"
            "橋脚の内側にあるその位置を荷重ケースに入力すること。",
            "The eccentricity, {e} mm, reaches half the pier's width, so no contact zone exists. "
            "Enter the compression resultant of the pier's base section, and its offset within "
            "the pier, in the load case.",
        ).format(e=figure(self.e.value))

    def untested(self) -> tuple[Text, ...]:
        slab, e, direction = self.slab, self.e.value, self.load.direction
        spans = dict.fromkeys(slab.clear_span(way).value / self.unit.d.value for way in Direction)
        remarks = [remark for span in spans for remark in outside("av/d", span, 0.1, 2)]
        if e:
            name, most = ("e/R", 0.234) if slab.shape is Outline.CIRCLE else ("e/B", 0.25)
            span = slab.clear_span(direction).value / self.unit.d.value
            remarks += outside(name, e / slab.pier(direction).value, 0, most)
            remarks += outside(
                Text("偏心載荷時の av/d", "Under an eccentric load, av/d"), span, 0.5, 1
            )
        return tuple(remarks)
