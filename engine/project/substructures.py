"""Groups a project's members by the pier or abutment that they belong to."""

import math
import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass

from engine.inputs.draft import Draft
from engine.inputs.errors import InputError
from engine.project.kinds import (
    CAISSON_SLAB,
    COLUMNAR,
    PILE,
    PILE_CAP,
    PILE_FOUNDATION,
    PILE_SURVEY,
    Kind,
)
from engine.project.links import find

_FROM_THE_GROUND_UP = (PILE_FOUNDATION, COLUMNAR, PILE_CAP, CAISSON_SLAB, PILE, PILE_SURVEY)
_STANDS_ON = ("foundation_from", "caisson_from")
_STATION = re.compile(r"\s*([AP])-?(\d{1,3})(?![\d.])")


@dataclass(frozen=True)
class Substructure:
    """Each member is its kind and its index in the project. The foundation comes first."""

    name: str
    members: list[tuple[Kind, int]]


def _station(name: str) -> str | None:
    found = _STATION.match(unicodedata.normalize("NFKC", name))
    return f"{found[1]}{int(found[2])}" if found else None


def _along_the_bridge(name: str) -> tuple[int, float]:
    """A1, the piers, the other abutments, and then whatever has no such name."""
    if _station(name) != name:
        return 3, math.inf
    return (1 if name[0] == "P" else 0 if name == "A1" else 2), int(name[1:])


def substructures(project: Draft) -> list[Substructure]:
    """A cap or slab goes with what it is linked to. Otherwise a name's leading A1 or P2 decides.

    A second foundation at the same station is a substructure of its own.
    """
    groups: list[Substructure] = []
    homes: dict[tuple[Kind, int], Substructure] = {}
    for kind in _FROM_THE_GROUND_UP:
        for index, member in enumerate(project.get(kind.field) or ()):
            name = str(member.get("name") or "")
            station = _station(name)
            home = next((group for group in groups if group.name == station), None)
            if home and kind in (PILE_FOUNDATION, COLUMNAR):
                home, station = None, None
            for link in (each for each in _STANDS_ON if member.get(each) is not None):
                with suppress(InputError):
                    home = homes[find(project, link, member[link])]
            if home is None:
                groups.append(home := Substructure(station or name, []))
            home.members.append((kind, index))
            homes[kind, index] = home
    return sorted(groups, key=lambda group: _along_the_bridge(group.name))
