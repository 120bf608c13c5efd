"""Shear along a pile, with its spans cut from the moment diagram (PWRI 494 §3.5.3)."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from engine.base.arrays import Array, find_roots
from engine.mechanics.solver.lateral import Profile
from engine.members.pile import shear
from engine.members.pile.kinds.base import Forces, ShearStrength
from engine.members.pile_foundation.elastic.displacement_method import Family, Footing, with_across
from engine.members.pile_foundation.model.options import ShearSpans
from engine.members.pile_foundation.springs.pile import Part
from engine.sheet.expression import Quantity, define, evaluate_along, greatest, least, m_to_mm
from resources.translations import Text

# Deep down the diagram wavers about zero. Pieces with less than this share of the shear are left out.
_NEGLIGIBLE = 0.03
_LONGEST_SPAN_RATIO = 100.0


def cuts(profile: Profile) -> list[float]:
    """The head, each zero of the moment, each of its peaks, and the tip."""
    depth, found = np.array(profile.depth_m), []
    for values in map(np.array, (profile.moment_kNm, profile.shear_kN)):
        values[np.abs(values) < 1e-7 * np.abs(values).max()] = 0
        for i in np.flatnonzero(values[:-1] * values[1:] < 0):
            found.append(
                float(
                    depth[i] + (depth[i + 1] - depth[i]) * values[i] / (values[i] - values[i + 1])
                )
            )
    return [0.0, *sorted(found), float(depth[-1])]


@dataclass(frozen=True)
class Piece:
    """What lies of one span within one segment. The span keeps its whole length `a`, in m."""

    family: Family
    part: Part
    top: float
    bottom: float
    a: float

    @property
    def footing(self) -> Footing:
        return self.family.footing

    @cached_property
    def demand(self) -> Quantity:
        profile = self.family.profile
        force = profile.peak_between(profile.shear_kN, self.top, self.bottom)
        S = Quantity("S", force, "kN", Text("区間の最大せん断力", "Largest shear in the piece"))
        return with_across(S, self.footing.peak_across(lambda p: p.shear_kN, self.top, self.bottom))

    @cached_property
    def ratio(self) -> Quantity:
        upper = self.part.kind.longest_span_ratio()
        section, spans = (
            self.part.kind.shear_section,
            self.footing.design.foundation.options.shear_spans,
        )
        if section is None or spans is ShearSpans.FIXED:
            return upper
        a = Quantity("a", self.a, "m", Text("せん断スパン", "Shear span"))
        kept = least(greatest(m_to_mm(a) / section.d, shear.SHORTEST_SPAN_RATIO), upper.value)
        return define("a/d", kept, "", shear.SPAN_RATIO, shear.SPAN_RULE)

    @cached_property
    def axial(self) -> Quantity:
        N = self.family.axial_extremes[1]
        return Quantity(N.symbol, N.value, N.unit, N.meaning)

    @cached_property
    def strength(self) -> ShearStrength:
        profile = self.family.profile
        peak = profile.peak_between(profile.moment_kNm, self.top, self.bottom)
        M = Quantity(
            "M_max", peak, "kN·m", Text("区間の最大曲げモーメント", "Largest moment in the piece")
        )
        footing = self.footing
        return footing.design.pile.shear(
            self.part, Forces(self.axial, M), self.ratio, footing.load.condition
        )

    @property
    def use(self) -> float:
        strength = self.strength.design.value
        return self.demand.value / strength if strength > 0 else math.inf

    def critical_ratio(self) -> float | None:
        """The a/d at which Qu = Mu/a. Below it shear fails first.

        Infinite if shear always does. None if N is out of range, or modified COPITA does not judge.
        """
        kind, mean = self.part.kind, self.strength.mean
        (low, high), section = kind.axial_range_kN, kind.shear_section
        if mean is None or section is None or not low < self.axial.value < high:
            return None
        Mu = kind.ultimate_moment_kNm(self.axial.value)

        def excess(ratio: Array) -> Array:
            Qu = evaluate_along(mean, {self.ratio: ratio})
            return np.asarray(Qu * ratio * section.d.value / 1e3 - Mu)

        longest = np.full(1, _LONGEST_SPAN_RATIO)
        if excess(longest)[0] < 0:
            return math.inf
        return float(find_roots(excess, np.zeros(1), longest, 1e-6 * abs(Mu))[0])

    def fails_first(self, critical_ratio: float | None) -> str | None:
        section = self.part.kind.shear_section
        if critical_ratio is None or section is None:
            return None
        actual = (
            self.ratio.value if self.ratio.definition is None else 1e3 * self.a / section.d.value
        )
        return "shear" if actual < critical_ratio else "bending"


def pieces(family: Family) -> list[Piece]:
    spans, found = list(pairwise(cuts(family.profile))), []
    floor = _NEGLIGIBLE * max(map(abs, family.profile.shear_kN))
    for part in family.footing.design.pile.parts:
        within = [
            Piece(family, part, max(top, part.top), min(bottom, part.bottom), bottom - top)
            for top, bottom in spans
            if min(bottom, part.bottom) > max(top, part.top)
        ]
        largest = max(within, key=lambda piece: piece.demand.value)
        found += [piece for piece in within if piece is largest or piece.demand.value > floor]
    return found
