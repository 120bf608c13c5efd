"""Solves a foundation's load cases once, for its own verdict and for its cap, in either order."""

import threading
from typing import NamedTuple

from engine.members.pile_foundation.elastic.analysis import ElasticCase
from engine.members.pile_foundation.elastic.displacement_method import ElasticPiles, footings
from engine.members.pile_foundation.level2.pushover import GroupPushover
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.model.loads import ElasticLoad
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.liquefied import is_adrift, with_twins

_MOST_KEPT = 12  # each holds a few MB of states


class Solution(NamedTuple):
    """`adrift` are the liquefied cases up to Level 1 in which the ground holds nothing."""

    design: Design
    elastic: list[ElasticCase]
    pushovers: list[GroupPushover]
    adrift: list[ElasticLoad]


class _Kept(NamedTuple):
    solution: Solution
    judged: bool


# By name, so that an edit lets go of the solution before it.
_kept: dict[str, _Kept] = {}
_lock = threading.Lock()


def _solve(foundation: PileFoundation) -> Solution:
    design, piles, elastic, adrift = Design(foundation).checked(), ElasticPiles(), [], []
    for ground, load in with_twins(design, foundation.load_cases):
        if is_adrift(ground, strength=False):
            adrift.append(load)
        else:
            elastic.append(ElasticCase(footings(ground, load, piles)))
    pushovers = [GroupPushover(*case) for case in with_twins(design, foundation.level2_cases)]
    return Solution(design, elastic, pushovers, adrift)


def _take(foundation: PileFoundation, *, judged: bool) -> Solution:
    with _lock:
        kept = _kept.pop(foundation.name, None)
        if kept and kept.solution.design.foundation == foundation and not (judged and kept.judged):
            _kept[foundation.name] = _Kept(kept.solution, judged or kept.judged)
            return kept.solution
    solution = _solve(foundation)
    if foundation.only_case is None:
        with _lock:
            _kept[foundation.name] = _Kept(solution, judged)
            if len(_kept) > _MOST_KEPT:
                del _kept[next(iter(_kept))]
    return solution


def solved_for_cap(foundation: PileFoundation) -> Solution:
    return _take(foundation, judged=False)


def solved_for_verdict(foundation: PileFoundation) -> Solution:
    """No two verdicts share one: its standard remembers what the first and its sheet asked for."""
    return _take(foundation, judged=True)
