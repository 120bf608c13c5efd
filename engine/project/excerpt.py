"""The part of a project that its sheets rest on."""

from contextlib import suppress
from typing import Any

from engine.inputs.errors import InputError
from engine.members.common.member import Member
from engine.project.kinds import KINDS, Kind
from engine.project.links import find, links_in
from engine.project.project import Calculated, Project
from engine.project.substructures import substructures
from engine.sheet.result import Result


def printed_with_sources(project: Project) -> Project:
    """The members that are printed, and those that they link to however indirectly."""
    draft = {k.field: [m.model_dump(mode="json") for m in project.members(k)] for k in KINDS}
    printed = project.printed()
    waiting = [
        (kind, index)
        for kind in KINDS
        for index, member in enumerate(project.members(kind))
        if any(member is each for each in printed.members(kind))
    ]
    kept: set[tuple[Kind, int]] = set()
    while waiting:
        kept.add(place := waiting.pop())
        for path, name in links_in(place[0].model, draft[place[0].field][place[1]]):
            with suppress(InputError):  # a pile from the catalogue
                waiting += {find(draft, str(path[-1]), name)} - kept
    members = {
        k.field: tuple(m for i, m in enumerate(project.members(k)) if (k, i) in kept) for k in KINDS
    }
    names = {(k.key, m.name) for k in KINDS for m in members[k.field]}
    omitted = tuple(each for each in project.sheets.omitted if (each.kind, each.name) in names)
    sheets = project.sheets.model_copy(update={"omitted": omitted})
    shown = {foundation.name for foundation in printed.pile_foundations}
    comparisons = tuple(each for each in project.comparisons if each.foundation in shown)
    prices = project.unit_prices if any(each.results for each in comparisons) else None
    others = {"sheets": sheets, "comparisons": comparisons, "unit_prices": prices}
    return project.model_copy(update=members | others)


Printed = tuple[Kind, Member, Result[Any]]


def by_substructure(project: Project, results: Calculated) -> list[tuple[str, list[Printed]]]:
    """The members that are printed, with their results, under each substructure's name."""
    found = {(kind, result.name): result for kind, result in results}
    omitted = {(each.kind, each.name) for each in project.sheets.omitted}
    draft = {kind.field: [vars(member) for member in project.members(kind)] for kind in KINDS}
    groups = []
    for group in substructures(draft):
        members = ((kind, project.members(kind)[index]) for kind, index in group.members)
        if own := [(k, m, found[k, m.name]) for k, m in members if (k.key, m.name) not in omitted]:
            groups.append((group.name, own))
    return groups
