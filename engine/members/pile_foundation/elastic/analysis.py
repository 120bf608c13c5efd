"""One case from normal to Level 1: the footing's movement, and the stresses and shear in its piles."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from engine.members.pile.kinds.base import Forces, Service, Stress
from engine.members.pile_foundation.elastic.displacement_method import Family, Footing, with_across
from engine.members.pile_foundation.elastic.shear_spans import Piece, pieces
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.pile import Part
from engine.sheet.expression import Quantity
from resources.translations import Text


@dataclass(frozen=True)
class ElasticCase:
    """`footings` has the heads as designed first."""

    footings: Sequence[Footing]

    @property
    def own(self) -> Footing:
        return self.footings[0]

    @property
    def name(self) -> str:
        return self.own.load.name

    @property
    def design(self) -> Design:
        return self.own.design

    @property
    def families(self) -> list[Family]:
        return [family for footing in self.footings for family in footing.families]

    @cached_property
    def pieces(self) -> list[list[Piece]]:
        return [pieces(family) for family in self.families]

    def worst_piece(self, part: Part) -> Piece:
        own = (piece for each in self.pieces for piece in each if piece.part is part)
        return max(own, key=lambda piece: piece.use)

    def service(self, part: Part) -> Service:
        return self.design.pile.service(part, self.own.load.condition)

    def forces(self, part: Part) -> list[Forces]:
        """The part's largest moment, with the largest and the smallest axial force of the heads."""
        found = []
        for family in self.families:
            head, profile = family.footing.pile.head.label, family.profile
            peak = profile.peak_between(profile.moment_kNm, part.top, part.bottom)
            meaning = Text("区間の最大曲げモーメント", "Largest moment in the segment")
            across = family.footing.peak_across(lambda p: p.moment_kNm, part.top, part.bottom)
            M = with_across(Quantity("M_max", peak, "kN·m", meaning.aside(head)), across)
            found += [
                Forces(Quantity(N.symbol, N.value, N.unit, N.meaning.aside(head)), M)
                for N in family.axial_extremes
            ]
        return found

    @cached_property
    def stresses(self) -> dict[int, list[Stress]]:
        """By the segment's number."""
        parts = self.design.pile.parts
        return {p.number: p.kind.stresses(self.forces(p), self.service(p)) for p in parts}
