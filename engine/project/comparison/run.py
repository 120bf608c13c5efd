"""Runs a comparison, keeps its table in the project, and applies one of its designs."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from engine.inputs.draft import Draft
from engine.inputs.errors import refusal
from engine.project.comparison.brief import Brief
from engine.project.comparison.candidates import families
from engine.project.comparison.model import Outcome, Results, Wording
from engine.project.comparison.saved import with_entry
from engine.project.comparison.search import Offer, best_of
from engine.project.comparison.workers import MOST_WORKERS, search_in_processes
from engine.project.kinds import PILE_CAP, PILE_FOUNDATION
from engine.project.links import laid_over
from resources.translations import Text


@dataclass(frozen=True)
class Compared:
    """The `offers` are in the table's order: the best first, and those without a design last."""

    brief: Brief
    offers: list[Offer]

    def results(self, of: Brief | None = None, applied: int | None = None) -> Results:
        return Results(
            inputs=(of or self.brief).fingerprint,
            outcomes=tuple(offer.outcome for offer in self.offers),
            notes=tuple(map(Wording.of, self.brief.notes())),
            applied=applied,
        )

    def _with_results(self, project: Draft, results: Results) -> Draft:
        return with_entry(
            project, self.brief.index, results=results.model_dump(mode="json", exclude_none=True)
        )

    def kept(self) -> Draft:
        """The project with the table in it."""
        return self._with_results(self.brief.project, self.results())

    def applied(self, number: int) -> Draft:
        """The project with the design of this row, counted from 1. The table stays current."""
        brief = self.brief
        if not (0 < number <= len(self.offers) and (members := self.offers[number - 1].members)):
            raise refusal(
                Text("No.{n} の案はありません。", "There is no design no. {n}.").format(n=number)
            )
        project = laid_over(brief.project, {(PILE_FOUNDATION.field, brief.index): members[0]})
        if brief.cap_index is not None:
            project = laid_over(project, {(PILE_CAP.field, brief.cap_index): members[1]})
        return self._with_results(project, self.results(Brief(project, brief.index), number))


def _place(outcome: Outcome) -> tuple[int, float]:
    if (design := outcome.design) is None:
        return 2, 0
    return (1, design.volume_m3) if design.cost is None else (0, design.cost)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def compare(
    project: Draft,
    index: int,
    progress: Callable[[int, int], None] = lambda done, total: None,
    workers: int | None = None,
) -> Compared:
    """For the foundation at `index`. The answer is the same on any number of `workers`."""
    brief = Brief(project, index)
    found = families(brief)
    settled, total = [0] * len(found), sum(family.count for family in found)

    def report(number: int, done: int | None) -> None:
        settled[number] = found[number].count if done is None else done
        progress(sum(settled), total)

    progress(0, total)
    if (workers := min(workers or cores(), len(found), MOST_WORKERS)) > 1:
        # Slender piles take longest, since most of their candidates fail.
        numbers = sorted(range(len(found)), key=lambda n: found[n].width_mm)
        offers = search_in_processes(brief, numbers, workers, report)
    else:
        offers = {}
        for number, family in enumerate(found):
            offers[number] = best_of(family, partial(report, number))
            report(number, None)
    in_order = (offers[number] for number in range(len(found)))
    return Compared(brief, sorted(in_order, key=lambda offer: _place(offer.outcome)))
