"""Calculates one member of a draft project. This runs off the UI thread."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from engine.inputs.draft import Draft
from engine.inputs.errors import FieldPath, InputError
from engine.inputs.model import Member
from engine.inputs.parsing import labelled, parse_draft
from engine.project.kinds import Kind, calculate
from engine.project.links import RULES, laid_over, links_in, supplied
from engine.sheet.result import Result
from resources.translations import Text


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
    return [member, *(project.get(field) for field in sorted(sources))]


def evaluate(project: Draft, kind: Kind, index: int, page: Text | None = None) -> Evaluation:
    """With a `page`, only as much as its plots need."""
    fields: dict[FieldPath, Any] = {}
    try:
        fields = supplied(project, kind, index)
        member = parse_draft(kind.model, laid_over(project[kind.field][index], fields))
        if page and (part := member.reduced_to(page)):
            with suppress(InputError):  # the whole member names the right row
                return Evaluation(fields, calculate(part), member, whole=False)
        return Evaluation(fields, calculate(member), member)
    except InputError as error:
        return Evaluation(fields, labelled(kind.model, error.problems))
