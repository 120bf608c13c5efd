"""Calculates one member of a draft project. This runs off the UI thread."""

from dataclasses import dataclass
from typing import Any

from engine.inputs.draft import Draft
from engine.inputs.errors import FieldPath, InputError
from engine.inputs.parsing import applicable, labelled, parse
from engine.kinds import Kind, calculate
from engine.links import RULES, laid_over, links_in, supplied
from engine.sheet.result import Result


@dataclass(frozen=True)
class Evaluation:
    """`supplied` is what the member's links give, which the form shows even if it is refused."""

    supplied: dict[FieldPath, Any]
    outcome: Result[Any] | InputError


def inputs_of(project: Draft, kind: Kind, index: int) -> list[Any]:
    """All of the project that the member's result can depend on."""
    member = project[kind.field][index]
    linked = any(links_in(kind.model, member))
    sources = (
        {source.field for rule in RULES.values() for source in rule.sources} if linked else set()
    )
    return [member, *(project.get(field) for field in sorted(sources))]


def evaluate(project: Draft, kind: Kind, index: int) -> Evaluation:
    fields: dict[FieldPath, Any] = {}
    try:
        fields = supplied(project, kind, index)
        draft = applicable(kind.model, laid_over(project[kind.field][index], fields))
        return Evaluation(fields, calculate(parse(kind.model, draft)))
    except InputError as error:
        return Evaluation(fields, labelled(kind.model, error.problems))
