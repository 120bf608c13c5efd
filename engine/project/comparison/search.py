"""Finds the best design of one family.

Candidates are tried from the lowest cost or volume up, so the first that passes is the best. One
whose footing is too thin goes back into the queue with a thicker one, at that one's cost.
"""

import heapq
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from engine.base.interruption import checkpoint
from engine.inputs.draft import Draft
from engine.inputs.errors import InputError
from engine.project.comparison.candidates import Candidate, Family
from engine.project.comparison.drafts import weight_change
from engine.project.comparison.model import Found, Outcome, Wording
from engine.project.comparison.trial import Bench, Fails, Passed, Trial, named
from engine.project.kinds import BROKE_DOWN
from engine.sheet.check import Status, governing
from resources.translations import Text

_NO_CANDIDATE = Text(
    "探索範囲に，フーチングの幅と地層の深さに収まる候補がない",
    "No candidate fits within the footing's widths and the ground's depth",
)


@dataclass(frozen=True)
class Offer:
    """`members` holds the raw data of the foundation and of its cap. It is empty with no design."""

    outcome: Outcome
    members: list[Draft]


def tried(bench: Bench, candidate: Candidate, *, screened: bool = True) -> Passed | Fails:
    trial = Trial(bench, candidate)
    try:
        trial.require_rigid_cap()
        if screened:
            trial.screen()
        return trial.judge()
    except Fails as failure:
        return failure
    except InputError as error:
        return Fails(error.problems[0].cause)
    except ArithmeticError as error:
        return Fails(BROKE_DOWN.format(why=error))


def thickened(family: Family, candidate: Candidate) -> Candidate | None:
    thicker = next((h for h in family.thicknesses if h > candidate.thickness_mm), None)
    return replace(candidate, thickness_mm=thicker) if thicker else None


def best_of(family: Family, progress: Callable[[int], None] = lambda _: None) -> Offer:
    """`progress` is told how many of the candidates are settled."""
    queue = [(family.quantities(each).rank, each) for each in family.candidates()]
    heapq.heapify(queue)
    bench, why = Bench(family), _NO_CANDIDATE
    while queue:
        checkpoint()
        progress(family.count - len(queue))
        _, candidate = heapq.heappop(queue)
        found = tried(bench, candidate)
        if isinstance(found, Passed):
            return _offer(family, found)
        why = found.why
        if found.thin and (thicker := thickened(family, candidate)):
            heapq.heappush(queue, (family.quantities(thicker).rank, thicker))
    return Offer(_outcome(family, why, None), [])


def _outcome(family: Family, check: Text, design: Found | None) -> Outcome:
    return Outcome(
        pile_type=family.pile_type,
        method=family.method,
        diameter_mm=family.diameter_mm,
        candidates=family.count,
        check=Wording.of(check),
        design=design,
    )


def _offer(family: Family, passed: Passed) -> Offer:
    candidate, results = passed.candidate, passed.results
    # The joint's bars and the cap's steel are sized to their checks, so the piles' own ones govern.
    own = [c for c in results[0].checks if c.ratio is not None]
    worst = governing([c for c in own if c.case and not c.key.startswith("joint_")] or own)
    amounts: dict[str, Any] = {
        key: value and round(value, 3) for key, value in vars(family.quantities(candidate)).items()
    }
    design = Found(
        rows_x=candidate.x.rows,
        rows_y=candidate.y.rows,
        spacing_x_mm=candidate.x.spacing,
        spacing_y_mm=candidate.y.spacing,
        length_m=candidate.length_m,
        section=Wording.of(family.builds[candidate.build].name),
        footing_x_mm=candidate.x.width,
        footing_y_mm=candidate.y.width,
        thickness_mm=candidate.thickness_mm,
        added_load_kN=round(weight_change(family, candidate).vertical, 1),
        ratio=float(worst.printed_ratio),
        out_of_range=any(result.status is Status.OUT_OF_RANGE for result in results),
        unchecked=sum(len(result.unchecked) for result in results),
        **amounts,
    )
    return Offer(_outcome(family, named(worst), design), passed.members)
