"""The kinds of member, and calculating any of them."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from engine.inputs.errors import InputError
from engine.inputs.model import Member
from engine.inputs.parsing import labelled
from engine.members.caisson_slab.model import CaissonSlab
from engine.members.columnar.model import ColumnarFoundation
from engine.members.pile.model import Pile
from engine.members.pile_cap.model import PileCap
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_survey.model import PileSurvey
from engine.sheet.check import Check
from engine.sheet.record import Section
from engine.sheet.result import Result
from resources.translations import Text, verbatim


@dataclass(frozen=True)
class Kind:
    """`key` names the kind in commands and results, and `field` is its list in a project."""

    key: str
    field: str
    title: Text
    model: type[Member]

    def calculation(self) -> Callable[[Any], Result[Any]]:
        """Imported on first use, so that the window opens without waiting for the solver."""
        package = self.model.__module__.rpartition(".")[0]
        function: Callable[[Any], Result[Any]] = import_module(f"{package}.calculation").calculate
        return function


PILE = Kind("pile", "piles", Text("杭の断面", "Pile section"), Pile)
PILE_FOUNDATION = Kind(
    "pile-foundation", "pile_foundations", Text("杭基礎", "Pile foundation"), PileFoundation
)
PILE_CAP = Kind("pile-cap", "pile_caps", Text("フーチング", "Pile cap"), PileCap)
CAISSON_SLAB = Kind(
    "caisson-slab", "caisson_slabs", Text("ケーソン頂版", "Caisson top slab"), CaissonSlab
)
COLUMNAR = Kind(
    "columnar",
    "columnar_foundations",
    Text("柱状体基礎", "Columnar foundation"),
    ColumnarFoundation,
)
PILE_SURVEY = Kind("pile-survey", "pile_surveys", Text("既設杭の調査", "Pile survey"), PileSurvey)
BROKE_DOWN = Text("数値計算を続けられませんでした（{why}）。", "The calculation broke down: {why}.")
KINDS = (PILE, PILE_FOUNDATION, PILE_SURVEY, PILE_CAP, CAISSON_SLAB, COLUMNAR)


def kind_of(member: Member) -> Kind:
    return next(kind for kind in KINDS if isinstance(member, kind.model))


def calculate(member: Member) -> Result[Any]:
    """Raises InputError for input that only the calculation shows to be impossible."""
    try:
        return kind_of(member).calculation()(member)
    except InputError as error:
        raise labelled(type(member), error.problems) from None
    except ArithmeticError as error:
        check = Check(
            "calculation",
            Text("計算", "Calculation"),
            None,
            None,
            None,
            (BROKE_DOWN.format(why=error),),
        )
        return Result(member.name, None, Section(verbatim(member.name), [check]), [])
