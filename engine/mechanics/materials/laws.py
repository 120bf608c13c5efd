"""Stress-strain laws on arrays, in N/mm², compression positive.

`kinks` are the strains between which a law is smooth. Below the first its stress is constant.
"""

from dataclasses import dataclass

import numpy as np

from engine.base.arrays import Array

STEEL_MODULUS = 200_000.0
PC_HARDENED_STRAIN = 0.015
PC_RUPTURE_STRAIN = 0.05


@dataclass(frozen=True)
class UnconfinedConcrete:
    """A parabola up to `share` of the strength, and then flat."""

    strength: float
    share: float
    peak_strain: float
    ultimate_strain: float

    @property
    def kinks(self) -> tuple[float, ...]:
        return 0.0, self.peak_strain

    def stress(self, strain: Array) -> Array:
        rise = np.minimum(np.maximum(strain / self.peak_strain, 0.0), 1.0)
        return np.asarray(self.share * self.strength * rise * (2 - rise))


@dataclass(frozen=True)
class ConfinedConcrete:
    modulus: float
    peak_strain: float
    exponent: float
    descent: float
    ultimate_strain: float

    @property
    def kinks(self) -> tuple[float, ...]:
        return 0.0, self.peak_strain

    def stress(self, strain: Array) -> Array:
        rising, n = np.minimum(np.maximum(strain, 0.0), self.peak_strain), self.exponent
        stress: Array = self.modulus * rising * (1 - (rising / self.peak_strain) ** (n - 1) / n)
        return stress - self.descent * np.maximum(strain - self.peak_strain, 0.0)


@dataclass(frozen=True)
class LinearConcrete:
    """For working stresses."""

    modulus: float
    ultimate_strain: float = np.inf
    kinks: tuple[float, ...] = (0.0,)

    def stress(self, strain: Array) -> Array:
        return np.asarray(self.modulus * np.maximum(strain, 0.0))


Concrete = UnconfinedConcrete | ConfinedConcrete | LinearConcrete


@dataclass(frozen=True)
class MildSteel:
    """Elastic-perfectly plastic."""

    yield_stress: float

    @property
    def kinks(self) -> tuple[float, ...]:
        return self.tensile_yield_strain, -self.tensile_yield_strain

    @property
    def tensile_yield_strain(self) -> float:
        return -self.yield_stress / STEEL_MODULUS

    @property
    def rupture_strain(self) -> float:
        """The law has no rupture. This only bounds the search for the ultimate point."""
        return -1.0

    def stress(self, strain: Array) -> Array:
        return np.minimum(np.maximum(STEEL_MODULUS * strain, -self.yield_stress), self.yield_stress)


@dataclass(frozen=True)
class PrestressedSteel:
    """Strains are those of the concrete around the bar, which the bar leads by `prestrain`."""

    yield_stress: float
    strength: float
    prestrain: float

    @property
    def tensile_yield_strain(self) -> float:
        return self.prestrain - self.yield_stress / STEEL_MODULUS

    @property
    def rupture_strain(self) -> float:
        return self.prestrain - PC_RUPTURE_STRAIN

    def stress(self, strain: Array) -> Array:
        elastic, fy, fu = self.yield_stress / STEEL_MODULUS, self.yield_stress, self.strength
        strains = (-PC_HARDENED_STRAIN, -elastic, elastic, PC_HARDENED_STRAIN)
        return np.asarray(np.interp(strain - self.prestrain, strains, (-fu, -fy, fy, fu)))


Steel = MildSteel | PrestressedSteel
