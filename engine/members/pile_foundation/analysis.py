"""Every analysis that a pile foundation asks for."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from engine.members.pile_foundation.dynamics.reliability import Sampling
from engine.members.pile_foundation.dynamics.shaking import ShakenGroup
from engine.members.pile_foundation.elastic.analysis import ElasticCase
from engine.members.pile_foundation.elastic.period import PeriodSprings
from engine.members.pile_foundation.level2.alternatives import alternative_designs
from engine.members.pile_foundation.level2.pushover import GroupPushover
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.model.loads import ElasticLoad
from engine.members.pile_foundation.solution import solved_for_verdict
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.liquefied import is_adrift
from engine.standard.liquefaction import Quake


@dataclass(frozen=True)
class Analysis:
    """`compared` holds the first Level 2 case and its alternatives, if there are any.

    `adrift` are the liquefied cases up to Level 1 in which the ground holds nothing.
    """

    design: Design
    elastic: Sequence[ElasticCase]
    pushovers: Sequence[GroupPushover]
    compared: Sequence[GroupPushover]
    shaken: ShakenGroup | None
    sampling: Sampling | None
    adrift: Sequence[ElasticLoad] = ()

    @cached_property
    def liquefied_history(self) -> Design | None:
        """The ground of the time history's twin, if it has one."""
        dynamics = self.design.foundation.dynamics
        return self.design.liquefied(Quake(dynamics.motion.motion_type.value)) if dynamics else None

    @cached_property
    def shaken_liquefied(self) -> ShakenGroup | None:
        design = self.liquefied_history
        return ShakenGroup(design) if design and not is_adrift(design, strength=True) else None

    @property
    def liquefied_designs(self) -> list[Design]:
        used = [case.design for case in self.elastic] + [each.design for each in self.pushovers]
        return [d for d in dict.fromkeys([*used, self.liquefied_history]) if d and d.reduction]

    @cached_property
    def period_springs(self) -> PeriodSprings | None:
        return PeriodSprings.of(self.design)


def analyse(foundation: PileFoundation) -> Analysis:
    design, elastic, pushovers, adrift = solved_for_verdict(foundation)
    others = alternative_designs(design)
    compared = [GroupPushover(other, pushovers[0].load) for other in others]
    shaken, sampling = ShakenGroup(design) if foundation.dynamics else None, None
    if shaken and foundation.reliability:
        groups = [shaken, *(map(ShakenGroup, others) if foundation.saved_runs else ())]
        sampling = Sampling.of(groups, foundation.reliability)
    return Analysis(
        design, elastic, pushovers, compared and [pushovers[0], *compared], shaken, sampling, adrift
    )
