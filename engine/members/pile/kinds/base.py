"""What every kind of pile must answer for. Sections are in N and mm, forces in kN and kN·m."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import ClassVar

from engine.base.keeping import Keeping
from engine.mechanics.section.bending import Bending, Interaction
from engine.members.pile.model import PileSection, ShearFormula
from engine.members.pile.shear import SPAN_RATIO, SPAN_RULE, ShearSection
from engine.sheet.check import Check
from engine.sheet.expression import Expr, Quantity, given
from engine.sheet.record import Section
from engine.sheet.source import OURS
from engine.standard.conditions import Condition
from engine.standard.edition import Standard
from engine.standard.materials import Allowable
from engine.standard.pile_bearing import Method
from resources.translations import Text

COMPRESSION = Text("曲げ圧縮応力度", "Bending compression")
AXIAL_STRESS = Text("軸圧縮応力度", "Axial compression")
STEEL_STRESS = Text("鋼材の応力度", "Steel stress")
NO_GRADE = Text(
    "材料の種類から決まらないため，応力度の照査には入力が必要です。",
    "It follows from no grade, so the stress check needs it entered.",
)
PRECAST_METHODS = (Method.DRIVEN, Method.INNER_EXCAVATION, Method.PRE_BORING)


@dataclass(frozen=True)
class Forces:
    N: Quantity
    M: Quantity


@dataclass(frozen=True)
class Service:
    """A case from normal to Level 1. The two allowables are the designer's, for the normal one."""

    condition: Condition
    wet: bool = True
    concrete_MPa: float | None = None
    steel_MPa: float | None = None
    modular_ratio: Quantity | None = None


@dataclass(frozen=True)
class Stress:
    """`forces` are those, among the ones tried, that give the `demand`."""

    key: str
    forces: Forces
    demand: Quantity
    allowable: Allowable


@dataclass(frozen=True)
class ShearCase:
    """With no `service`, it asks for a strength."""

    forces: Forces
    span_ratio: Quantity
    service: Service | None
    formula: ShearFormula
    reduction: Quantity


@dataclass(frozen=True)
class ShearStrength:
    """`mean` is the strength by modified COPITA before its reduction, where that formula judges."""

    design: Quantity
    remarks: tuple[Text, ...] = ()
    mean: Quantity | None = None


def worst_stress(
    key: str, candidates: Iterable[tuple[Forces, Quantity]], allowable: Allowable
) -> Stress:
    return Stress(key, *max(candidates, key=lambda each: each[1].value), allowable)


@dataclass(frozen=True)
class PileKind(ABC, Keeping):
    std: Standard
    section: PileSection

    methods: ClassVar[tuple[Method, ...]]
    # Whether the type is among the shear tests of PWRI 494, and whether a spiral counts in shear.
    shear_tested: ClassVar[bool] = False
    has_spiral: ClassVar[bool] = False
    open_ended: ClassVar[bool] = False

    # Stiffness and weight

    @property
    @abstractmethod
    def EI(self) -> Expr: ...

    @property
    @abstractmethod
    def EA(self) -> Expr: ...

    @property
    @abstractmethod
    def net_area(self) -> Quantity: ...

    @abstractmethod
    def weight_per_metre(self, concrete_weight: Quantity) -> Expr:
        """In air, in kN/m."""

    # Strength along the axis

    @property
    @abstractmethod
    def push_strength(self) -> Expr: ...

    @property
    @abstractmethod
    def pull_strength(self) -> Expr: ...

    @property
    @abstractmethod
    def squash_strength(self) -> Expr:
        """σy Ap, against negative friction. A concrete pile counts its concrete alone."""

    # M-φ

    @property
    @abstractmethod
    def axial_range_kN(self) -> tuple[float, float]:
        """Within it, the section has an M-φ curve."""

    @property
    @abstractmethod
    def yield_tension_kN(self) -> float: ...

    @abstractmethod
    def bending(self, axial_forces: Sequence[Quantity]) -> list[Bending]: ...

    @abstractmethod
    def key_points(self, axial_kN: float) -> Bending:
        """The same for one force, remembered from edit to edit."""

    def ultimate_moment_kNm(self, axial_kN: float) -> float:
        return self.key_points(axial_kN).ultimate.moment.value

    @abstractmethod
    def cracking_moment(self, N: Quantity) -> Quantity | None: ...

    @abstractmethod
    def curve(self, bending: Bending) -> tuple[list[float], list[float]]:
        """Curvatures and moments, from the origin to the last key point."""

    @property
    @abstractmethod
    def interaction(self) -> Interaction: ...

    @property
    def bending_remarks(self) -> tuple[Text, ...]:
        return ()

    # Stresses and shear

    @abstractmethod
    def lacks(self, service: Service) -> dict[str, Text]:
        """The allowables that follow from no grade and are not entered, by their field."""

    @abstractmethod
    def stresses(self, forces: Sequence[Forces], service: Service) -> list[Stress]:
        """Each kind of stress, under the worst of the `forces`."""

    @abstractmethod
    def shear(self, case: ShearCase) -> ShearStrength: ...

    @property
    def shear_section(self) -> ShearSection | None:
        """For the formulas of PWRI 494, which need concrete."""
        return None

    @classmethod
    def longest_span_ratio(cls) -> Quantity:
        """Beyond it the pile fails in bending. The source gives one for its tested types only."""
        limit = 1.5 if cls.shear_tested and cls.has_spiral else 2.5
        meaning = SPAN_RATIO.aside(Text("上限値", "upper limit"))
        return given("a/d", limit, "", meaning, SPAN_RULE if cls.shear_tested else OURS)

    def detailing(self) -> list[Check]:
        """Checks that hold whatever the load."""
        return []

    # The sheet and the form

    @abstractmethod
    def record_section(self, sheet: Section) -> None: ...

    @abstractmethod
    def record_bending(self, sheet: Section, bending: Bending) -> None: ...

    @abstractmethod
    def stress_method(self, service: Service) -> Text: ...

    def defaults(self) -> dict[str, float]:
        """What the section's empty inputs came to, by their paths."""
        return {}
