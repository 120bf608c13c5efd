"""What the saved samples of a design and its alternatives come to."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.mechanics.solver.dynamics import History
from engine.members.pile_foundation.dynamics.factors import TARGET, Margin, confidence_interval
from engine.members.pile_foundation.dynamics.saved_runs import current_run
from engine.members.pile_foundation.dynamics.shaking import ShakenGroup, peak_rotation
from engine.members.pile_foundation.dynamics.values import ReliabilityValues
from engine.members.pile_foundation.model.dynamics import Reliability, SavedRun
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.sheet.expression import Quantity
from resources.translations import Text


@dataclass(frozen=True)
class Sampled:
    name: str
    run: SavedRun
    history: History | None
    margin: Margin

    @property
    def has_spread(self) -> bool:
        return self.margin.zeta_S.value > 1e-9

    def values(self, target: Quantity | None) -> ReliabilityValues:
        run, margin, peak = self.run, self.margin, peak_rotation(self.history)
        samples, failures = (
            len(run.rotations_rad),
            sum(theta > margin.limit.value for theta in run.rotations_rad),
        )
        gamma, phi = (
            (margin.gamma(target).value, margin.phi(target).value)
            if target and self.has_spread
            else (None, None)
        )
        return ReliabilityValues(
            self.name,
            samples,
            failures,
            run.collapsed,
            run.sunk,
            failures / samples,
            confidence_interval(failures, samples),
            margin.lambda_S.value,
            margin.zeta_S.value,
            margin.beta.value if self.has_spread else None,
            target.value if target else None,
            gamma,
            phi,
            peak.value if peak else None,
            list(run.rotations_rad),
        )


@dataclass(frozen=True)
class Sampling:
    """`sampled` is empty unless every design has a current run."""

    foundation: PileFoundation
    settings: Reliability
    sampled: Sequence[Sampled]

    @classmethod
    def of(cls, groups: Sequence[ShakenGroup], settings: Reliability) -> "Sampling":
        foundation = groups[0].design.foundation
        runs = [run for group in groups if (run := current_run(foundation.saved_runs, group))]
        if len(runs) < len(groups):
            return cls(foundation, settings, [])
        limit = (settings.q.limit_rad, settings.q.limit_cov)
        sampled = [
            Sampled(
                group.design.foundation.name,
                run,
                group.history,
                Margin.fitted(np.array(run.rotations_rad), *limit),
            )
            for group, run in zip(groups, runs, strict=True)
        ]
        return cls(foundation, settings, sampled)

    @cached_property
    def target(self) -> Quantity | None:
        settings, sampled = self.settings, self.sampled
        if settings.target_beta is not None:
            return settings.q.target_beta
        source = sampled[settings.target_from.design_index]
        meaning = TARGET.aside(Text("「{name}」の β", 'β of "{name}"').format(name=source.name))
        return Quantity("β_T", source.margin.beta.value, "", meaning) if source.has_spread else None

    @cached_property
    def values(self) -> list[ReliabilityValues]:
        return [each.values(self.target) for each in self.sampled]
