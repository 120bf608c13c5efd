"""The forces in a top slab under one load case, and what resists them."""

from dataclasses import dataclass
from functools import cached_property

from engine.members.caisson_slab.model import CaissonSlab, SlabLoad
from engine.members.caisson_slab.shear import LoadedSlab
from engine.sheet.expression import Quantity, define
from engine.standard.columnar import SLAB_MEMBER_FACTOR, SLAB_STRUCTURE_FACTOR
from engine.standard.edition import Standard
from resources.translations import Text


@dataclass(frozen=True)
class SlabCase:
    std: Standard
    slab: CaissonSlab
    load: SlabLoad

    @cached_property
    def loaded(self) -> LoadedSlab:
        return LoadedSlab(self.slab, self.load)

    @cached_property
    def demand(self) -> Quantity:
        q = self.load.q
        force = q.vertical_kN if self.load.resultant_kN is None else q.resultant_kN
        factor = self.std.unless_entered(SLAB_STRUCTURE_FACTOR, self.slab.q.structure_factor)
        return define("V_d", factor * force, "kN", Text("設計作用力", "Design load"), factor.source)

    def design(self, strength: Quantity) -> Quantity:
        factor = self.std.unless_entered(SLAB_MEMBER_FACTOR, self.slab.q.member_factor)
        meaning = Text("設計せん断耐力", "Design strength")
        return define("P_d", strength / factor, "kN", meaning, factor.source)
