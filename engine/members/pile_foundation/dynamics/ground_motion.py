"""The motion that the inputs describe, with its graphs and its part of the sheet."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from engine.base.arrays import Array
from engine.base.numerals import figure
from engine.mechanics.motion.model import GroundClass, Motion
from engine.mechanics.motion.spectrum import response_spectrum, target_spectrum
from engine.mechanics.motion.synthesis import DT, FITTED_PERIODS, synthetic_motion
from engine.mechanics.soil.model import Ground, Soil
from engine.sheet.chart import Chart, Curve, Stroke
from engine.sheet.expression import Quantity, cbrt, define, given, total
from engine.sheet.record import Charts, Section
from engine.sheet.source import JRA_SEISMIC, OURS, Mark, Source
from resources.translations import Text

_SOURCE = Source(Mark.SECOND_HAND, JRA_SEISMIC)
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
        motion = self.motion
        target = motion.scale * target_spectrum(motion.motion_type, motion.ground_class, _PERIODS)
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

    def record(self, sheet: Section, ground: Ground) -> None:
        low, high = self.spectrum_ratios
        fit = Text(
            "周期 0.1～3 s の応答スペクトルは，レベル2の標準スペクトル"
            "（倍率を乗じた値）の {low}～{high} 倍である。",
            "From 0.1 to 3 s its spectrum is {low} to {high} times the Level 2 standard one, as scaled.",
        ).format(low=f"{low:.3f}", high=f"{high:.3f}")
        sheet.say(fit, _SOURCE)
        if self.motion.record is None:
            synthetic = Text(
                "地震動は目標スペクトルに合わせて乱数から作成した模擬地震動で，示方書の標準波ではない。",
                "The motion is synthetic, made from a seed to fit the target. It is not a wave of the standard.",
            )
            sheet.say(synthetic, OURS)
            if low < 0.9 or high > 1.1:
                sheet.note(
                    Text(
                        "模擬地震動が目標の ±10% に収まっていない。乱数の種を変えること。",
                        "The synthetic motion misses its target by over 10 %. Try another seed.",
                    )
                )
        sheet.add(Charts(Text("入力地震動", "Input motion"), self.charts))
        if period := ground_period(ground):
            found = list(GroundClass)[(period.value >= 0.2) + (period.value >= 0.6)]
            reference = Text(
                "参考として，入力した全地層の特性値 {T} s は{found}に相当する。",
                "For reference, all the layers entered have a period of {T} s, which is {found}.",
            )
            sheet.work(reference.format(T=figure(period.value), found=found.label), period)


def ground_period(ground: Ground) -> Quantity | None:
    """TG. None if a layer has N = 0, for which the formula gives no velocity."""
    if any(layer.N == 0 for layer in ground.layers):
        return None
    delays = []
    for number, layer in enumerate(ground.layers, 1):
        name = Text("第{n}層", "layer {n}").format(n=number)
        h = given(f"h_{number}", layer.thickness_m, "m", Text("層厚", "Thickness").aside(name))
        N = given(f"N_{number}", layer.N, "", Text("N値", "SPT N").aside(name))
        delays.append(h / ((100 if layer.soil is Soil.CLAY else 80) * cbrt(N)))
    return define(
        "T_G", 4 * total(delays), "s", Text("地盤の特性値", "Period of the ground"), _SOURCE
    )


@lru_cache(maxsize=4)
def ground_motion(motion: Motion) -> GroundMotion:
    if motion.record:
        return GroundMotion(
            motion, motion.record.dt_s, motion.scale * np.array(motion.record.accelerations_m_s2)
        )
    made = synthetic_motion(motion.motion_type, motion.ground_class, motion.seed, motion.duration_s)
    return GroundMotion(motion, DT, motion.scale * made)
