"""Solves a foundation's load cases once, for its own verdict and for its cap, in either order."""

import threading
from dataclasses import dataclass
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


@dataclass
class _Kept:
    solution: Solution
    judged: bool


_kept: dict[PileFoundation, _Kept] = {}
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


def _keep(foundation: PileFoundation, *, judged: bool) -> Solution:
    solution = _solve(foundation)
    if foundation.only_case is None:
        with _lock:
            _kept.pop(foundation, None)
            _kept[foundation] = _Kept(solution, judged)
            if len(_kept) > _MOST_KEPT:
                del _kept[next(iter(_kept))]
    return solution


def solved_for_cap(foundation: PileFoundation) -> Solution:
    with _lock:
        kept = _kept.get(foundation)
    return kept.solution if kept else _keep(foundation, judged=False)


def solved_for_verdict(foundation: PileFoundation) -> Solution:
    """No two verdicts share one: its standard remembers what the first and its sheet asked for."""
    with _lock:
        if (kept := _kept.get(foundation)) and not kept.judged:
            kept.judged = True
            return kept.solution
    return _keep(foundation, judged=True)
