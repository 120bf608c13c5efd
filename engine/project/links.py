"""Lets one member take inputs from another, so that nothing is typed twice.

A link is a member's name. Following it lays the fields that it supplies over the member's own.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any

from engine.inputs.draft import Draft, value_at, with_value
from engine.inputs.errors import FieldPath, InputError, refusal, within
from engine.inputs.model import Model, fields_of
from engine.inputs.parsing import applicable, labelled
from engine.inputs.spec import Rows, quoted
from engine.members.pile.catalogue import catalogue_sections
from engine.project.cap_link import from_foundation
from engine.project.kinds import COLUMNAR, KINDS, PILE, PILE_FOUNDATION, Kind
from engine.project.slab_link import from_caisson
from resources.translations import Text


@dataclass(frozen=True)
class Rule:
    """`supply` gives the fields, from the source with its own links followed and the taker."""

    sources: tuple[Kind, ...]
    supply: Callable[[Draft, Draft], Draft]
    built_in: Callable[[], dict[str, Draft]] = dict


RULES = {
    "ground_from": Rule(
        (PILE_FOUNDATION, COLUMNAR), lambda source, _: {"ground": source.get("ground") or {}}
    ),
    "section_from": Rule(
        (PILE,), lambda source, _: {"section": source.get("section") or {}}, catalogue_sections
    ),
    "foundation_from": Rule((PILE_FOUNDATION,), from_foundation),
    "caisson_from": Rule((COLUMNAR,), from_caisson),
}


def links_in(
    model: type[Model], draft: Draft, path: FieldPath = ()
) -> Iterator[tuple[FieldPath, Any]]:
    """Each link that is set, with its path."""
    for name, rows in _holding_links(model):
        if rows:
            for index, row in enumerate(draft.get(name) or ()):
                yield from links_in(rows, row, (*path, name, index))
        elif draft.get(name) is not None:
            yield (*path, name), draft[name]


@cache
def _holding_links(model: type[Model]) -> list[tuple[str, type[Model] | None]]:
    """The links, and the tables whose rows have any, with the model of those rows."""
    return [
        (name, None if name in RULES else field.nested)
        for name, field in fields_of(model).items()
        if name in RULES
        or (isinstance(field.spec, Rows) and field.nested and _holding_links(field.nested))
    ]


def targets(project: Draft, link: str) -> list[tuple[Kind, int, Any]]:
    """The members that a link of this name may point at, with their names."""
    return [
        (kind, index, member.get("name"))
        for kind in RULES[link].sources
        for index, member in enumerate(project.get(kind.field) or ())
    ]


def find(project: Draft, link: str, name: object) -> tuple[Kind, int]:
    found = [
        (kind, index)
        for kind, index, other in targets(project, link)
        if name is not None and other == name
    ]
    if len(found) == 1:
        return found[0]
    twice = Text("「{name}」という部材が複数あります。", 'More than one member is named "{name}".')
    absent = Text("「{name}」という部材がありません。", 'There is no member named "{name}".')
    raise refusal((twice if found else absent).format(name=quoted(name)))


def supplied(
    project: Draft, kind: Kind, index: int, trail: tuple[tuple[Kind, int], ...] = ()
) -> dict[FieldPath, Any]:
    """What a member's links and its project supply, by path."""
    member = project[kind.field][index]
    fields: dict[FieldPath, Any] = {("standard",): project.get("standard") or {}}
    for path, name in links_in(kind.model, applicable(kind.model, member)):
        with within(*path):
            values = _follow(project, str(path[-1]), name, member, (*trail, (kind, index)))
        fields |= {(*path[:-1], key): value for key, value in values.items()}
    return fields


def _follow(
    project: Draft, link: str, name: object, taker: Draft, trail: tuple[tuple[Kind, int], ...]
) -> Draft:
    rule = RULES[link]
    if name in rule.built_in() and all(name != other for *_, other in targets(project, link)):
        return rule.supply(rule.built_in()[str(name)], taker)
    kind, index = find(project, link, name)
    if (kind, index) in trail:
        raise refusal(Text("引用が循環しています。", "The links go round in a circle."))
    try:
        return rule.supply(
            laid_over(project[kind.field][index], supplied(project, kind, index, trail)), taker
        )
    except InputError as error:
        first = labelled(kind.model, error.problems).problems[0]
        cause = first.cause.about(first.place) if first.path and first.place else first.cause
        raise refusal(cause.about(quoted(name))) from None


def laid_over(draft: Draft, fields: dict[FieldPath, Any]) -> Draft:
    for path, value in fields.items():
        draft = with_value(draft, path, value)
    return draft


def with_links_followed(project: Draft) -> Draft:
    fields: dict[FieldPath, Any] = {}
    for kind in KINDS:
        for index in range(len(project.get(kind.field) or ())):
            with within(kind.field, index):
                fields |= {
                    (kind.field, index, *p): v for p, v in supplied(project, kind, index).items()
                }
    return laid_over(project, fields)


def _links_to(project: Draft, kind: Kind, index: int) -> Iterator[FieldPath]:
    for other in KINDS:
        for number, member in enumerate(project.get(other.field) or ()):
            for path, name in links_in(other.model, member):
                with suppress(InputError):
                    if find(project, str(path[-1]), name) == (kind, index):
                        yield other.field, number, *path


def _comparisons_of(project: Draft, kind: Kind, index: int) -> list[int]:
    entries = project.get("comparisons") or () if kind is PILE_FOUNDATION else ()
    name = project[kind.field][index].get("name")
    return [n for n, entry in enumerate(entries) if entry.get("foundation") == name]


def with_member_renamed(project: Draft, kind: Kind, index: int, name: object) -> Draft:
    """Whatever names the member follows: its links, its comparison and the choice of chapters."""
    compared = [("comparisons", n, "foundation") for n in _comparisons_of(project, kind, index)]
    changes: dict[FieldPath, Any] = dict.fromkeys(
        [(kind.field, index, "name"), *_links_to(project, kind, index), *compared], name
    )
    entry = {"kind": kind.key, "name": project[kind.field][index].get("name")}
    omitted = value_at(project, ("sheets", "omitted")) or ()
    return laid_over(
        project,
        changes
        | {
            ("sheets", "omitted", n, "name"): name
            for n, each in enumerate(omitted)
            if each == entry
        },
    )


def with_link_cut(project: Draft, link: FieldPath) -> Draft:
    """What the link supplied becomes the taker's own, as far as it can be told."""
    kind = next(kind for kind in KINDS if kind.field == link[0])
    values: Draft = {}
    with suppress(InputError):
        values = _follow(
            project,
            str(link[-1]),
            value_at(project, link),
            value_at(project, link[:2]),
            ((kind, int(link[1])),),
        )
    return laid_over(
        project, {(*link[:-1], key): value for key, value in (values | {link[-1]: None}).items()}
    )


def without_member(project: Draft, kind: Kind, index: int) -> Draft:
    for link in list(_links_to(project, kind, index)):
        project = with_link_cut(project, link)
    if gone := _comparisons_of(project, kind, index):
        kept = [entry for n, entry in enumerate(project["comparisons"]) if n not in gone]
        project = project | {"comparisons": kept}
    return project | {kind.field: [m for i, m in enumerate(project[kind.field]) if i != index]}


def ground_owner(project: Draft, kind: Kind, index: int) -> tuple[Kind, int]:
    """The member that holds the ground profile which this one uses."""
    seen = set()
    while (kind, index) not in seen:
        seen.add((kind, index))
        with suppress(InputError):
            kind, index = find(
                project, "ground_from", value_at(project, (kind.field, index, "ground_from"))
            )
    return kind, index
