"""The yield moment of the virtual section. Most edits leave the section alone, so answers are kept."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from engine.mechanics.materials.laws import MildSteel, UnconfinedConcrete
from engine.mechanics.section.analysis import SectionAnalysis
from engine.mechanics.section.working_stress import RingedCircle


@dataclass(frozen=True)
class YieldingCircle:
    circle: RingedCircle
    concrete: UnconfinedConcrete
    steel: MildSteel

    @property
    def axial_range_kN(self) -> tuple[float, float]:
        low, high = _analysis(self).axial_range
        return low / 1e3, high / 1e3

    def moments_kNm(self, axial_kN: Sequence[float]) -> list[float]:
        """Where the outermost bar yields, unless the concrete crushes first. 0 beyond the section's range."""
        found = _moments_kNm(self, frozenset(axial_kN))
        return [found[N] for N in axial_kN]


@lru_cache(maxsize=32)
def _analysis(of: YieldingCircle) -> SectionAnalysis:
    return SectionAnalysis(of.circle.section(of.concrete, of.steel))


@lru_cache(maxsize=128)
def _moments_kNm(of: YieldingCircle, axial_kN: frozenset[float]) -> dict[float, float]:
    analysis, forces = _analysis(of), sorted(axial_kN)
    axial, (low, high) = 1e3 * np.array(forces, dtype=float), analysis.axial_range
    inside, moments = (low < axial) & (axial < high), np.zeros_like(axial)
    if inside.any():
        first, last, _ = analysis.key_states(axial[inside], axial[inside])
        if not last.exists.all():
            raise ArithmeticError("the virtual section is not in equilibrium")
        moments[inside] = np.minimum(np.where(first.exists, first.moment, np.inf), last.moment)
    return dict(zip(forces, (np.maximum(moments, 0) / 1e6).tolist(), strict=True))
