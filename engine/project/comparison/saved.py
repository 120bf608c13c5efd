"""A comparison's place in a project, and whether its results still hold."""

import hashlib
import json
from collections.abc import Sequence

from engine.base.version import VERSION
from engine.inputs.draft import Draft
from engine.members.pile.model import Pile, PileType
from engine.members.pile_cap.model import PileCap
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.project.cap_link import SOLVED
from engine.project.comparison.model import Search, UnitPrices
from engine.project.kinds import PILE_FOUNDATION
from engine.standard.pile_bearing import Method

OWN_SECTIONS = (PileType.PRC, PileType.CPRC, PileType.SC)
FIRST_SEARCH: Draft = {
    "piles": [
        {"pile_type": pile_type.value, "method": method.value, "diameters_mm": diameters}
        for pile_type, method, diameters in (
            (PileType.CAST_IN_PLACE, Method.CAST_IN_PLACE, [1000, 1200, 1500]),
            (PileType.STEEL_PIPE, Method.INNER_EXCAVATION, [800, 1000]),
            (PileType.STEEL_PIPE, Method.SOIL_CEMENT, [800, 1000]),
        )
    ]
}
_NO_PART = {"name", "ground_from", "foundation_from", "checked_elsewhere"}


def _name(project: Draft, index: int) -> object:
    return project[PILE_FOUNDATION.field][index].get("name")


def entry_of(project: Draft, index: int) -> Draft:
    """The raw comparison of the foundation at `index`. It is empty if there is none."""
    entries = project.get("comparisons") or ()
    return next((each for each in entries if each.get("foundation") == _name(project, index)), {})


def search_of(project: Draft, index: int) -> Draft:
    return entry_of(project, index).get("search") or FIRST_SEARCH


def with_entry(project: Draft, index: int, **fields: object) -> Draft:
    old = entry_of(project, index)
    new = {"foundation": _name(project, index), "search": FIRST_SEARCH} | old | fields
    entries = [new if each is old else each for each in project.get("comparisons") or ()]
    return project | {"comparisons": entries if old else [*entries, new]}


def fingerprint(
    foundation: PileFoundation,
    caps: Sequence[PileCap],
    sections: Sequence[Pile],
    search: Search,
    prices: UnitPrices,
) -> str:
    """Of all that the table rests on. What a cap takes from its foundation adds nothing."""
    wanted = {(c.pile_type, c.method, D) for c in search.piles for D in c.diameters_mm}
    own = {(pile_type, D) for pile_type, _, D in wanted if pile_type in OWN_SECTIONS}
    data = [
        VERSION,
        foundation.model_dump(
            mode="json", exclude=_NO_PART | {"saved_runs", "reliability", "monte_carlo"}
        ),
        [cap.model_dump(mode="json", exclude=_NO_PART | SOLVED) for cap in caps],
        [
            [pile.name, pile.section.model_dump(mode="json")]
            for pile in sections
            if (pile.section.pile_type, pile.section.diameter_mm) in own
        ],
        search.model_dump(mode="json"),
        [prices.footing_per_m3, prices.excavation_per_m3],
        [price.model_dump(mode="json") for key in sorted(wanted) if (price := prices.of(key))],
    ]
    # Whole numbers are read back as floats, so that 3 and 3.0 give one digest.
    text = json.dumps(json.loads(json.dumps(data), parse_int=float), sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()[:32]
