"""Calculates one member of a draft project. This runs off the UI thread."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from engine.inputs.draft import Draft
from engine.inputs.errors import FieldPath, InputError
from engine.inputs.parsing import labelled, parse_draft
from engine.members.common.member import Member
from engine.project.kinds import Kind, calculate
from engine.project.links import RULES, laid_over, links_in, supplied
from engine.sheet.page import Page
from engine.sheet.result import Result


@dataclass(frozen=True)
class Evaluation:
    """`supplied` is what the member's links give, which the form shows even if it is refused.

    An outcome that is not `whole` is that of one page alone: good for its plots, but no verdict.
    """

    supplied: dict[FieldPath, Any]
    outcome: Result[Any] | InputError
    member: Member | None = None
    whole: bool = True


def inputs_of(project: Draft, kind: Kind, index: int) -> list[Any]:
    """All of the project that the member's result can depend on."""
    member = project[kind.field][index]
    linked = any(links_in(kind.model, member))
    sources = (
        {source.field for rule in RULES.values() for source in rule.sources} if linked else set()
    )
    return [member, project.get("standard"), *(project.get(field) for field in sorted(sources))]


def evaluate(project: Draft, kind: Kind, index: int, page: Page | None = None) -> Evaluation:
    """With a `page`, only as much as its plots need."""
    fields: dict[FieldPath, Any] = {}
    try:
        fields = supplied(project, kind, index)
        member = parse_draft(kind.model, laid_over(project[kind.field][index], fields))
        if page is not None and (part := member.reduced_to(page)):
            with suppress(InputError):  # the whole member names the right row
                result = calculate(part)
                _ = result.figures
                return Evaluation(fields, result, member, whole=False)
        result = calculate(member)
        _ = result.figures, result.sheet  # made here, and not later on the UI thread
        return Evaluation(fields, result, member)
    except InputError as error:
        return Evaluation(fields, labelled(kind.model, error.problems))
