"""The motion that the inputs describe, with its spectrum and graphs."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from engine.base.arrays import Array
from engine.mechanics.motion.model import Motion
from engine.mechanics.motion.spectrum import response_spectrum
from engine.mechanics.motion.synthesis import DT, FITTED_PERIODS, synthetic_motion
from engine.mechanics.motion.target import Target
from engine.sheet.chart import Chart, Curve, Stroke
from resources.translations import Text

_PERIODS = np.union1d(np.geomspace(0.05, 5, 150), FITTED_PERIODS)
_MOST_POINTS = 600


def history_chart(key: str, title: Text, axis: Text, values: Array, dt: float) -> Chart:
    """Thinned to the highest and lowest value of each short stretch, so every peak is kept."""
    stretch = -(-len(values) // _MOST_POINTS)
    blocks = np.pad(values, (0, -len(values) % stretch), "edge").reshape(-1, stretch)
    starts = stretch * np.arange(len(blocks))
    kept = np.unique(
        np.minimum(
            [starts + blocks.argmin(axis=1), starts + blocks.argmax(axis=1)], len(values) - 1
        )
    )
    curve = Curve(title, (dt * kept).tolist(), values[kept].tolist(), Stroke.FINE)
    return Chart(key, title, Text("時刻 (s)", "Time (s)"), axis, [curve])


@dataclass(frozen=True)
class GroundMotion:
    motion: Motion
    target: Target
    dt: float
    accelerations: Array

    def resampled(self, substeps: int) -> Array:
        count = len(self.accelerations)
        return np.asarray(
            np.interp(
                np.arange((count - 1) * substeps + 1) / substeps,
                np.arange(count),
                self.accelerations,
            )
        )

    @cached_property
    def _spectra(self) -> tuple[Array, Array]:
        """The motion's, and the target times the motion's scale."""
        target = self.motion.scale * self.target.at(_PERIODS)
        return response_spectrum(self.accelerations, self.dt, _PERIODS), target

    @property
    def spectrum_ratios(self) -> tuple[float, float]:
        """The least and greatest ratio to the target, over the periods that are fitted."""
        ratios = np.divide(*self._spectra)[
            (FITTED_PERIODS[0] <= _PERIODS) & (FITTED_PERIODS[1] >= _PERIODS)
        ]
        return float(ratios.min()), float(ratios.max())

    @cached_property
    def charts(self) -> list[Chart]:
        motion, periods, (own, target) = self.motion, _PERIODS.tolist(), self._spectra
        name = (
            Text("入力地震動", "Input motion")
            if motion.record
            else Text("模擬地震動", "Synthetic motion")
        )
        aim = Text("目標", "Target").aside(
            motion.motion_type.label
            + " "
            + motion.ground_class.label
            + ("" if motion.scale == 1 else f" ×{motion.scale:g}")
        )
        axis = Text("加速度 (m/s²)", "Acceleration (m/s²)")
        curves = [
            Curve(name, periods, own.tolist()),
            Curve(aim, periods, target.tolist(), Stroke.DASHED),
        ]
        spectrum = Chart(
            "spectrum",
            Text("加速度応答スペクトル（減衰 5%）", "Response spectrum, 5 % damping"),
            Text("周期 (s)", "Period (s)"),
            axis,
            curves,
        )
        return [history_chart("motion", name, axis, self.accelerations, self.dt), spectrum]


@lru_cache(maxsize=4)
def ground_motion(motion: Motion, target: Target) -> GroundMotion:
    if motion.record:
        return GroundMotion(
            motion,
            target,
            motion.record.dt_s,
            motion.scale * np.array(motion.record.accelerations_m_s2),
        )
    made = synthetic_motion(motion.motion_type, target, motion.seed, motion.duration_s)
    return GroundMotion(motion, target, DT, motion.scale * made)
