"""The kinds of member, and calculating any of them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

from engine.inputs.errors import InputError, refusal
from engine.inputs.parsing import labelled
from engine.members.caisson_slab.model import CaissonSlab
from engine.members.columnar.model import ColumnarFoundation
from engine.members.common.bar_record import with_bars_recorded
from engine.members.common.member import Member
from engine.members.pile.model import Pile
from engine.members.pile_cap.model import PileCap
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_survey.model import PileSurvey
from engine.sheet.check import Check
from engine.sheet.page import Page
from engine.sheet.record import Section
from engine.sheet.result import Result
from engine.sheet.verdict import Omission, Verdict
from engine.standard.required import (
    ColumnarChecks,
    PileCapChecks,
    PileFoundationChecks,
    Requirement,
    TopSlabChecks,
)
from resources.translations import Text, verbatim

T = TypeVar("T")


@dataclass(frozen=True)
class Kind:
    """`key` names the kind in commands and results, and `field` is its list in a project."""

    key: str
    field: str
    title: Text
    model: type[Member]
    required: tuple[Requirement, ...] = ()


PILE = Kind("pile", "piles", Text("杭の断面", "Pile section"), Pile)
PILE_FOUNDATION = Kind(
    "pile-foundation",
    "pile_foundations",
    Text("杭基礎", "Pile foundation"),
    PileFoundation,
    tuple(PileFoundationChecks),
)
PILE_CAP = Kind(
    "pile-cap", "pile_caps", Text("フーチング", "Pile cap"), PileCap, tuple(PileCapChecks)
)
CAISSON_SLAB = Kind(
    "caisson-slab",
    "caisson_slabs",
    Text("ケーソン頂版", "Caisson top slab"),
    CaissonSlab,
    tuple(TopSlabChecks),
)
COLUMNAR = Kind(
    "columnar",
    "columnar_foundations",
    Text("柱状体基礎", "Columnar foundation"),
    ColumnarFoundation,
    tuple(ColumnarChecks),
)
PILE_SURVEY = Kind("pile-survey", "pile_surveys", Text("既設杭の調査", "Pile survey"), PileSurvey)
BROKE_DOWN = Text("数値計算を続けられませんでした（{why}）。", "The calculation broke down: {why}.")
KINDS = (PILE, PILE_FOUNDATION, PILE_SURVEY, PILE_CAP, CAISSON_SLAB, COLUMNAR)


def kind_of(member: Member) -> Kind:
    return next(kind for kind in KINDS if isinstance(member, kind.model))


def _calculated(member: Member) -> Result[Any]:
    """Each is imported on first use, so that the window opens without waiting for the solver."""
    match member:
        case Pile():
            from engine.members.pile.calculation import calculate as pile

            return pile(member)
        case PileFoundation():
            from engine.members.pile_foundation.calculation import calculate as pile_foundation

            return pile_foundation(member)
        case PileSurvey():
            from engine.members.pile_survey.calculation import calculate as pile_survey

            return pile_survey(member)
        case PileCap():
            from engine.members.pile_cap.calculation import calculate as pile_cap

            return pile_cap(member)
        case CaissonSlab():
            from engine.members.caisson_slab.calculation import calculate as caisson_slab

            return caisson_slab(member)
        case ColumnarFoundation():
            from engine.members.columnar.calculation import calculate as columnar

            return columnar(member)
    raise TypeError(f"{type(member).__name__} is not a kind of member")


def _refusing_breakdown(name: str, make: Callable[[], T]) -> Callable[[], T]:
    def guarded() -> T:
        try:
            return make()
        except ArithmeticError as error:
            raise refusal(BROKE_DOWN.format(why=error).about(name)) from None

    return guarded


def calculate(member: Member) -> Result[Any]:
    """Raises InputError for input that only the calculation shows to be impossible."""
    try:
        result = with_bars_recorded(member, _calculated(member))
    except InputError as error:
        raise labelled(type(member), error.problems) from None
    except ArithmeticError as error:
        reason = BROKE_DOWN.format(why=error)
        check = Check("calculation", Text("計算", "Calculation"), None, None, None, (reason,))
        owed = [Omission(each.value, each.label, reason) for each in kind_of(member).required]
        verdict, sheet = Verdict([check], unchecked=owed), Section(verbatim(member.name), [check])
        return Result(member.name, None, verdict, lambda: sheet, list)
    return replace(
        result,
        write=_refusing_breakdown(member.name, result.write),
        draw=_refusing_breakdown(member.name, result.draw),
    )


def plotted(member: Member, page: Page) -> Result[Any]:
    """For the plots of a member that is reduced to this page. A foundation is not judged."""
    match member:
        case PileFoundation():
            from engine.members.pile_foundation.calculation import figures_alone as of_piles

            figures = partial(of_piles, member)
        case ColumnarFoundation():
            from engine.members.columnar.calculation import figures_alone as of_column

            figures = partial(of_column, member, page)
        case _:
            return calculate(member)
    waiting = Check("calculation", Text("計算", "Calculation"), None, None, None, pending=True)
    sheet, draw = (
        Section(verbatim(member.name), [waiting]),
        _refusing_breakdown(member.name, figures),
    )
    return Result(member.name, None, Verdict([waiting]), lambda: sheet, draw)
