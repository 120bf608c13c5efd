"""The values of the time history and of the Monte Carlo run. The field names are JSON keys."""

from dataclasses import dataclass

import numpy as np

from engine.members.pile_foundation.dynamics.shaking import ShakenGroup


@dataclass(frozen=True)
class HistoryValues:
    period_s: float
    time_step_s: float
    collapsed: bool
    peak_ground_acceleration_m_s2: float
    spectrum_ratios: tuple[float, float]
    peak_footing_rotation_rad: float
    peak_footing_displacement_m: float
    peak_deck_displacement_m: float

    @classmethod
    def of(cls, group: ShakenGroup) -> "HistoryValues | None":
        if (history := group.history) is None:
            return None
        series = (group.ground, history.theta, history.u, history.top)
        ground, *peaks = (float(np.abs(each).max()) for each in series)
        return cls(
            history.period,
            history.dt,
            history.collapsed,
            ground,
            group.motion.spectrum_ratios,
            *peaks,
        )


@dataclass(frozen=True)
class ReliabilityValues:
    name: str
    samples: int
    failures: int
    collapsed: int
    sunk: int
    Pf: float
    Pf_interval: tuple[float, float]
    lambda_s: float
    zeta_s: float
    beta: float | None
    beta_target: float | None
    gamma: float | None
    phi: float | None
    response_rad: float | None
    rotations_rad: list[float]
