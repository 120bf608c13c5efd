"""A project: a title block, its standard, and any number of members of each kind."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Annotated, Any, Self

from pydantic import model_validator

from engine.inputs.draft import Draft
from engine.inputs.errors import InputError, Problem, refusal, within
from engine.inputs.model import Model, repeated_names
from engine.inputs.parsing import labelled, parse_draft
from engine.inputs.spec import Group, Rows
from engine.members.caisson_slab.model import CaissonSlab
from engine.members.columnar.model import ColumnarFoundation
from engine.members.common.member import Member
from engine.members.pile.model import Pile
from engine.members.pile_cap.model import PileCap
from engine.members.pile_foundation.model.dynamics import Progress
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_survey.model import PileSurvey
from engine.project.comparison.model import COMPARISON, NONE, PRICES, Comparison, UnitPrices
from engine.project.comparison.saved import fingerprint
from engine.project.comparison.sheet import record_comparison
from engine.project.kinds import (
    CAISSON_SLAB,
    COLUMNAR,
    KINDS,
    PILE,
    PILE_CAP,
    PILE_FOUNDATION,
    PILE_SURVEY,
    Kind,
    calculate,
)
from engine.project.links import with_links_followed
from engine.project.sheet_options import BLANK, SHEET_OPTIONS, TITLE_BLOCK, SheetOptions, TitleBlock
from engine.sheet.record import Section
from engine.sheet.result import Result
from engine.standard.choice import STANDARD, StandardChoice
from resources.translations import Text

MOST_MEMBERS = 1000


def _members(kind: Kind) -> Rows:
    return Rows(kind.title, MOST_MEMBERS, empty=BLANK)


class Project(Model):
    title_block: Annotated[TitleBlock, Group(TITLE_BLOCK)] = TitleBlock()
    sheets: Annotated[SheetOptions, Group(SHEET_OPTIONS)] = SheetOptions()
    standard: Annotated[StandardChoice, Group(STANDARD)] = StandardChoice()
    piles: Annotated[tuple[Pile, ...], _members(PILE)] = ()
    pile_foundations: Annotated[tuple[PileFoundation, ...], _members(PILE_FOUNDATION)] = ()
    pile_surveys: Annotated[tuple[PileSurvey, ...], _members(PILE_SURVEY)] = ()
    pile_caps: Annotated[tuple[PileCap, ...], _members(PILE_CAP)] = ()
    caisson_slabs: Annotated[tuple[CaissonSlab, ...], _members(CAISSON_SLAB)] = ()
    columnar_foundations: Annotated[tuple[ColumnarFoundation, ...], _members(COLUMNAR)] = ()
    unit_prices: Annotated[UnitPrices | None, Group(PRICES, empty=NONE)] = None
    comparisons: Annotated[tuple[Comparison, ...], Rows(COMPARISON, MOST_MEMBERS, empty=NONE)] = ()

    @model_validator(mode="after")
    def _hand_down_standard(self) -> Self:
        """A project that states none takes that of members which come from another."""
        own = {member.standard for kind in KINDS for member in self.members(kind)} - {self.standard}
        if "standard" not in self.model_fields_set and own:
            if len(own) > 1:
                cause = Text("部材ごとに適用基準が異なります。", "The members' standards differ.")
                raise refusal(cause, "standard")
            vars(self)["standard"] = own.pop()
        for kind in KINDS:
            vars(self)[kind.field] = tuple(m.under(self.standard) for m in self.members(kind))
        return self

    def members(self, kind: Kind) -> tuple[Member, ...]:
        members: tuple[Member, ...] = getattr(self, kind.field)
        return members

    def printed(self) -> "Project":
        """With only the members that get a chapter."""
        omitted = {(each.kind, each.name) for each in self.sheets.omitted}
        kept = {
            k.field: tuple(m for m in self.members(k) if (k.key, m.name) not in omitted)
            for k in KINDS
        }
        return self.model_copy(update=kept)

    def problems(self) -> Iterator[Problem]:
        for kind in KINDS:
            yield from repeated_names(kind.field, [member.name for member in self.members(kind)])


def parse_project(draft: Draft) -> Project:
    # On its own first, or each member would report its problems again.
    parse_draft(Project, {"standard": draft.get("standard")})
    try:
        linked = with_links_followed(draft)
    except InputError as error:
        raise labelled(Project, error.problems) from None
    return parse_draft(Project, linked)


Calculated = list[tuple[Kind, Result[Any]]]


def with_monte_carlo(
    project: Project, progress: Callable[[Progress], None] = lambda _: None
) -> Project:
    """`project` with every Monte Carlo run made that it asks for and has no current result of."""
    foundations = list(project.pile_foundations)
    for index, foundation in enumerate(foundations):
        if foundation.reliability:
            from engine.members.pile_foundation.dynamics.monte_carlo import (
                run_monte_carlo,  # loads the solver
            )

            try:
                with within(PILE_FOUNDATION.field, index):
                    foundations[index] = run_monte_carlo(foundation, progress)
            except InputError as error:
                raise labelled(Project, error.problems) from None
    return project.model_copy(update={PILE_FOUNDATION.field: tuple(foundations)})


def _with_comparison(project: Project, member: Member, result: Result[Any]) -> Result[Any]:
    """A foundation's sheet ends with its pile comparison, which rests on its cap too."""
    entry = next((each for each in project.comparisons if each.foundation == member.name), None)
    if not (isinstance(member, PileFoundation) and entry and entry.results):
        return result
    caps = [cap for cap in project.pile_caps if cap.foundation_from == member.name]
    prices, results = project.unit_prices or UnitPrices(), entry.results

    def write() -> Section:
        sheet = result.write()
        current = results.inputs == fingerprint(member, caps, project.piles, entry.search, prices)
        record_comparison(
            sheet.section(COMPARISON), entry.search, prices, results if current else None
        )
        return sheet

    return replace(result, write=write)


def calculate_project(project: Project) -> Calculated:
    """Every member's result. Raises InputError with the problems of all that are refused."""
    results: Calculated = []
    problems: list[Problem] = []
    for kind in KINDS:
        for index, member in enumerate(project.members(kind)):
            try:
                results.append((kind, _with_comparison(project, member, calculate(member))))
            except InputError as error:
                problems += [Problem((kind.field, index, *p.path), p.cause) for p in error.problems]
    if problems:
        raise labelled(Project, problems)
    if not results:
        raise refusal(Text("プロジェクトに部材がありません。", "The project has no members."))
    return results
