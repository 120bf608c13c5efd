"""Every analysis that a pile foundation asks for."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from engine.members.pile_foundation.dynamics.reliability import Sampling
from engine.members.pile_foundation.dynamics.shaking import ShakenGroup
from engine.members.pile_foundation.elastic.analysis import ElasticCase
from engine.members.pile_foundation.elastic.displacement_method import ElasticPiles, footings
from engine.members.pile_foundation.elastic.period import PeriodSprings
from engine.members.pile_foundation.level2.alternatives import designs
from engine.members.pile_foundation.level2.pushover import GroupPushover
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.springs.design import Design


@dataclass(frozen=True)
class Analysis:
    """`compared` holds the first Level 2 case and its alternatives, if there are any."""

    design: Design
    elastic: Sequence[ElasticCase]
    pushovers: Sequence[GroupPushover]
    compared: Sequence[GroupPushover]
    shaken: ShakenGroup | None
    sampling: Sampling | None

    @cached_property
    def period_springs(self) -> PeriodSprings | None:
        return PeriodSprings.of(self.design)


def analyse(foundation: PileFoundation) -> Analysis:
    design, *others = designs(foundation)
    piles = ElasticPiles()
    elastic = [ElasticCase(footings(design, load, piles)) for load in foundation.load_cases]
    pushovers = [GroupPushover(design, load) for load in foundation.level2_cases]
    compared = [GroupPushover(other, pushovers[0].load) for other in others]
    shaken, sampling = ShakenGroup(design) if foundation.dynamics else None, None
    if shaken and foundation.reliability:
        groups = [shaken, *(map(ShakenGroup, others) if foundation.saved_runs else ())]
        sampling = Sampling.of(groups, foundation.reliability)
    return Analysis(
        design, elastic, pushovers, compared and [pushovers[0], *compared], shaken, sampling
    )
