"""The forces in a top slab under one load case, and what resists them."""

from dataclasses import dataclass, replace
from functools import cached_property

from engine.base.numerals import figure
from engine.inputs.choices import Direction
from engine.members.caisson_slab.bending import hogging, metre, sagging
from engine.members.caisson_slab.capacity import counted_lengths
from engine.members.caisson_slab.model import CaissonSlab, SlabLoad
from engine.members.caisson_slab.resultant import Resultant, derived, entered, imbalance
from engine.members.caisson_slab.shear import LoadedSlab, SlabCaseValues, eccentricity
from engine.sheet.expression import Expr, N_to_kN, Quantity, define, least, total
from engine.sheet.source import OURS
from engine.standard.columnar import SLAB_MEMBER_FACTOR, SLAB_STRUCTURE_FACTOR
from engine.standard.conditions import Condition
from engine.standard.edition import Standard
from engine.standard.footing import concrete_shear, mean_shear, mean_shear_limit
from resources.translations import Text

_ALIKE = 0.995


@dataclass(frozen=True)
class SlabCase:
    std: Standard
    slab: CaissonSlab
    load: SlabLoad

    @property
    def condition(self) -> Condition:
        return self.load.condition or Condition.LEVEL_2

    @cached_property
    def resultant(self) -> Resultant:
        return entered(self.slab, self.load) or derived(self.slab, self.load)

    @cached_property
    def loaded(self) -> LoadedSlab:
        return LoadedSlab(self.slab, self.load, self.resultant.offset)

    @cached_property
    def why_unsolved(self) -> Text | None:
        """Only an entered resultant can be impossible."""
        if self.load.resultant_kN is None:
            return None
        if self.loaded.strength is None:
            inside = Text(
                "圧縮合力の位置は橋脚の内側とすること。",
                " The resultant must stand within the pier.",
            )
            return self.loaded.no_contact + inside
        return imbalance(self.slab, self.load, self.resultant)

    @cached_property
    def remarks(self) -> tuple[Text, ...]:
        """On every check, if an entered resultant is milder than the one that V and M give."""
        if self.load.resultant_kN is None:
            return ()
        usual = derived(self.slab, self.load)
        own, other = self.loaded.strength, LoadedSlab(self.slab, self.load, usual.offset).strength
        assert own is not None
        assert other is not None
        share = self.resultant.compression.value / usual.compression.value
        if min(share, share * other.value / own.value) >= _ALIKE:
            return ()
        remark = Text(
            "入力した圧縮合力は，V と M から求めた値（{C} kN，位置 {e} mm）より危険側である。",
            "The entered resultant is on the unsafe side of the one from V and M, {C} kN at {e} mm.",
        )
        return (remark.format(C=figure(usual.compression.value), e=figure(usual.offset.value)),)

    @cached_property
    def sagging(self) -> dict[Direction, Quantity]:
        direction = self.load.direction
        return {
            way: sagging(self.std, self.slab, direction, self.resultant, way) for way in Direction
        }

    @cached_property
    def hogging(self) -> Quantity | None:
        return hogging(self.slab, self.load.direction, self.resultant)

    def shear_span_ratio(self, way: Direction) -> Expr:
        """To the wall's centre."""
        return (self.slab.clear_span(way) + self.slab.q.support_mm / 2) / self.slab.depth(way)

    def allowable_stress(self, way: Direction) -> Quantity:
        """That of a footing with no stirrups."""
        section = metre(self.slab, way, self.slab.steel(way))
        shear = concrete_shear(self.std, section, self.condition, self.shear_span_ratio(way))
        stress = least(
            mean_shear(section, shear), mean_shear_limit(self.std, section, self.condition)
        )
        meaning = Text("許容せん断応力度", "Allowable shear stress").aside(way.label)
        return Quantity(f"τ_a{way}", stress.value, "N/mm²", meaning)

    @cached_property
    def allowable_shear(self) -> Quantity:
        """Along the line that the strength is counted on."""
        lengths = counted_lengths(self.slab, self.load.direction, self.loaded.e)
        shares = (
            self.allowable_stress(way) * lengths[way] * self.slab.depth(way) for way in Direction
        )
        return define(
            "S_a", N_to_kN(total(shares)), "kN", Text("許容せん断力", "Allowable shear"), OURS
        )

    @property
    def values(self) -> SlabCaseValues:
        values, resultant = self.loaded.values, self.resultant
        if self.load.resultant_kN is None:
            values = replace(values, eccentricity_mm=eccentricity(self.load).value)
            if resultant.tension is None:
                return values
        return replace(
            values,
            resultant_kN=resultant.compression.value,
            resultant_offset_mm=resultant.offset.value,
        )

    @cached_property
    def demand(self) -> Quantity:
        force = self.resultant.compression
        factor = self.std.unless_entered(SLAB_STRUCTURE_FACTOR, self.slab.q.structure_factor)
        return define("V_d", factor * force, "kN", Text("設計作用力", "Design load"), factor.source)

    def design(self, strength: Quantity) -> Quantity:
        factor = self.std.unless_entered(SLAB_MEMBER_FACTOR, self.slab.q.member_factor)
        meaning = Text("設計せん断耐力", "Design strength")
        return define("P_d", strength / factor, "kN", meaning, factor.source)
