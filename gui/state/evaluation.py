"""Calculates one member of a draft project. This runs off the UI thread."""

from collections import deque
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from engine.inputs.draft import Draft
from engine.inputs.errors import FieldPath, InputError
from engine.inputs.parsing import labelled, parse_draft
from engine.members.common.member import Member
from engine.project.kinds import PILE_CAP, Kind, calculate, plotted
from engine.project.links import laid_over, links_in, supplied, targets
from engine.sheet.page import Page
from engine.sheet.result import Result

_CAP_LINKS: deque[tuple[object, dict[FieldPath, Any]]] = deque(maxlen=8)


@dataclass(frozen=True)
class Evaluation:
    """`supplied` is what the member's links give, which the form shows even if it is refused.

    An outcome that is not `whole` is that of one page alone: good for its plots, but no verdict.
    One that is not `drawn` has its verdict, but no figures yet.
    """

    supplied: dict[FieldPath, Any]
    outcome: Result[Any] | InputError
    member: Member | None = None
    whole: bool = True
    drawn: bool = True


def inputs_of(project: Draft, kind: Kind, index: int) -> list[Any]:
    """All of the project that the member's result can depend on."""
    reached = [(kind, index)]
    for each, number in reached:
        for path, name in links_in(each.model, project[each.field][number]):
            reached += [
                (source, at)
                for source, at, other in targets(project, str(path[-1]))
                if other == name and (source, at) not in reached
            ]
    return [project.get("standard"), *(project[each.field][number] for each, number in reached)]


def _supplied(project: Draft, kind: Kind, index: int) -> dict[FieldPath, Any]:
    """A cap's link solves its whole foundation, which an edit of the cap leaves as it was."""
    if kind is not PILE_CAP:
        return supplied(project, kind, index)
    standard, cap, *sources = inputs_of(project, kind, index)
    key = (standard, cap.get("foundation_from"), sources)
    for known, fields in list(_CAP_LINKS):
        if known == key:
            return fields
    fields = supplied(project, kind, index)
    _CAP_LINKS.appendleft((key, fields))
    return fields


def judge(project: Draft, kind: Kind, index: int) -> Result[Any] | InputError:
    """The verdict alone, with no figures."""
    try:
        return calculate(_member(project, kind, index, _supplied(project, kind, index)))
    except InputError as error:
        return labelled(kind.model, error.problems)


def _member(project: Draft, kind: Kind, index: int, fields: dict[FieldPath, Any]) -> Member:
    return parse_draft(kind.model, laid_over(project[kind.field][index], fields))


def evaluate(project: Draft, kind: Kind, index: int, page: Page | None = None) -> Evaluation:
    """With a `page`, only as much as its plots need."""
    fields: dict[FieldPath, Any] = {}
    try:
        fields = _supplied(project, kind, index)
        member = _member(project, kind, index, fields)
    except InputError as error:
        return Evaluation(fields, labelled(kind.model, error.problems))
    if page is not None and (part := member.reduced_to(page)):
        with suppress(InputError):  # the whole member names the right row
            result = plotted(part, page)
            _ = result.figures
            return Evaluation(fields, result, member, whole=False)
    return as_a_whole(fields, member, drawn=True)


def as_a_whole(fields: dict[FieldPath, Any], member: Member, *, drawn: bool) -> Evaluation:
    try:
        judged = Evaluation(fields, calculate(member), member, drawn=False)
    except InputError as error:
        return Evaluation(fields, labelled(type(member), error.problems))
    return with_figures(judged) if drawn else judged


def with_figures(judged: Evaluation) -> Evaluation:
    assert isinstance(judged.outcome, Result)
    try:
        _ = judged.outcome.figures  # made here, and not later on the UI thread
    except InputError as error:
        return Evaluation(judged.supplied, error)
    return replace(judged, drawn=True)
