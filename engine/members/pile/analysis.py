"""A pile section under one load case."""

from dataclasses import dataclass
from functools import cached_property

from engine.inputs.errors import within
from engine.mechanics.section.bending import Bending, require_in_range
from engine.members.pile import shear
from engine.members.pile.kinds.base import Forces, PileKind, Service, ShearCase, ShearStrength
from engine.members.pile.model import Pile, PileLoad
from engine.members.pile.shear import all_formulas
from engine.sheet.expression import Quantity, given, magnitude
from engine.standard.conditions import Condition
from resources.translations import Text


@dataclass(frozen=True)
class LoadedSection:
    pile: Pile
    kind: PileKind
    load: PileLoad
    bending: Bending

    @property
    def forces(self) -> Forces:
        return Forces(self.load.q.axial_kN, magnitude(self.load.q.moment_kNm))

    @property
    def service(self) -> Service | None:
        """None for a case that is judged on strengths alone."""
        condition = self.load.condition
        return Service(condition) if condition and condition is not Condition.LEVEL_2 else None

    @cached_property
    def curve(self) -> tuple[list[float], list[float]]:
        return self.kind.curve(self.bending)

    @cached_property
    def span_ratio(self) -> Quantity:
        if self.load.shear_span_ratio is None:
            return self.kind.longest_span_ratio()
        if self.load.shear_span_ratio < shear.SHORTEST_SPAN_RATIO:
            return given("a/d", shear.SHORTEST_SPAN_RATIO, "", shear.SPAN_RATIO, shear.SPAN_RULE)
        return self.load.q.shear_span_ratio

    @cached_property
    def shear(self) -> ShearStrength:
        """By allowable stresses where the case and the materials give them, or else by strength."""
        pile, service = self.pile, self.service
        known = service if service and not self.kind.lacks(service) else None
        return self.kind.shear(
            ShearCase(
                self.forces, self.span_ratio, known, pile.shear_formula, pile.q.shear_reduction
            )
        )

    @cached_property
    def compared(self) -> list[Quantity]:
        """The strength by each of SHEAR_FORMULAS, where they apply."""
        section, forces = self.kind.shear_section, self.forces
        if section is None:
            return []
        return all_formulas(self.kind.std, section, forces.N, forces.M, self.span_ratio)

    @property
    def notes(self) -> list[Text]:
        notes, longest = list(self.bending.remarks), self.kind.longest_span_ratio().value
        entered = self.load.shear_span_ratio or longest
        if entered < self.span_ratio.value:
            notes.append(
                Text(
                    "せん断スパン比は下限値 0.5 とした。", "a/d is raised to its lower limit, 0.5."
                )
            )
        elif entered > longest:
            kept = Text(
                "入力したせん断スパン比は上限値 {most} を超えるが，安全側となるためそのまま用いた。",
                "The entered a/d exceeds its upper limit, {most}. It is kept, which is on the safe side.",
            )
            notes.append(kept.format(most=longest))
        return [note.about(self.load.name) for note in notes]


def analyse(pile: Pile, kind: PileKind) -> list[LoadedSection]:
    with within("section"):
        axial_range = kind.axial_range_kN
    for index, load in enumerate(pile.load_cases):
        require_in_range(axial_range, load.axial_kN, "load_cases", index, "axial_kN")
    bendings = kind.bending([load.q.axial_kN for load in pile.load_cases])
    return [
        LoadedSection(pile, kind, *each) for each in zip(pile.load_cases, bendings, strict=True)
    ]
