"""The sheet, graphs and values of the time history."""

from dataclasses import dataclass

import numpy as np

from engine.mechanics.solver.dynamics import History
from engine.members.pile_foundation.dynamics.ground_motion import history_chart
from engine.members.pile_foundation.dynamics.shaking import STEP_TOLERANCE, ShakenGroup
from engine.members.pile_foundation.level2.pushover import ROTATION, ROTATION_LIMIT
from engine.members.pile_foundation.springs.lateral import NEW
from engine.members.pile_foundation.springs.off_centre import left_out
from engine.sheet.chart import Chart, Curve, Stroke
from engine.sheet.check import Check
from engine.sheet.expression import Quantity
from engine.sheet.record import Cell, Charts, Figures, Section, Table
from engine.sheet.source import OURS
from resources.translations import Text

PEAK_ROTATION = Text("最大回転角（時刻歴）", "Peak rotation (time history)")
_DECK = Text("最上部の質点の変位", "Top mass displacement")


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


def peak_rotation(history: History | None) -> Quantity | None:
    """θr. A foundation that sinks or collapses has none."""
    if history is None or history.collapsed:
        return None
    return Quantity("θ_r", float(np.abs(history.theta).max()), "rad", PEAK_ROTATION)


def why_no_peak(history: History | None) -> Text:
    if history is None:
        return Text("杭が死荷重を支持できない。", "The piles cannot carry the dead load.")
    return Text(
        "時刻 {t} s で基礎が倒壊した（回転角が 0.1 rad に，または変位が杭径に達した）。",
        "The foundation collapses at {t} s: it turns by 0.1 rad, or sways by a pile's diameter.",
    ).format(t=f"{history.dt * (len(history.u) - 1):.2f}")


def record_history(sheet: Section, group: ShakenGroup) -> tuple[HistoryValues | None, list[Chart]]:
    group.motion.record(
        sheet.section(Text("入力地震動", "Input motion")), group.design.foundation.ground
    )
    part = sheet.section(Text("応答", "Response").aside(group.dynamics.direction.label))
    model = Text(
        "プッシュオーバー解析と同じモデルで，杭体を弾性，ばねの履歴を完全弾塑性とする。",
        "The model is that of the pushover, with elastic piles and elastic-perfectly plastic hysteresis.",
    )
    method = Text(
        "両端の杭列を最前列として扱う。減衰は1次固有周期に合わせた質量比例型とし，"
        "平均加速度法により {dt} s 刻みで積分する。",
        "Both outer rows are leading. Damping is proportional to mass, at the first period. Newmark's "
        "average acceleration runs in steps of {dt} s.",
    )
    part.say(model, NEW)
    part.say(method.format(dt=f"{group.dt:.4g}"), OURS)
    if group.halving_moves is not None:
        moves = Text(
            "刻みを半分にしたときの最大応答の変化は {p}% である。",
            "Halving the step moves the peaks by {p} %.",
        )
        (part.say if group.halving_moves < STEP_TOLERANCE else part.note)(
            moves.format(p=f"{100 * group.halving_moves:.2f}")
        )
    history, values, charts = group.history, None, []
    if history is not None:
        charts = _charts(history)
        part.add(
            _peaks(history),
            Charts(Text("時刻歴応答と履歴曲線", "Histories and hysteresis"), charts),
        )
        peaks = [
            float(np.abs(series).max())
            for series in (group.ground, history.theta, history.u, history.top)
        ]
        values = HistoryValues(
            history.period,
            history.dt,
            history.collapsed,
            peaks[0],
            group.motion.spectrum_ratios,
            *peaks[1:],
        )
    peak = peak_rotation(history)
    part.add(
        Check(
            "peak_rotation",
            PEAK_ROTATION,
            None,
            peak,
            ROTATION_LIMIT,
            left_out(group.design.foundation.layout, group.dynamics.direction)
            if peak
            else (why_no_peak(history),),
        )
    )
    return values, [*group.motion.charts, *charts]


def _charts(history: History) -> list[Chart]:
    loop, every = Text("履歴曲線", "Hysteresis loop"), 1 + len(history.theta) // 4000
    curve = Curve(
        loop, history.theta[::every].tolist(), history.moment[::every].tolist(), Stroke.FINE
    )
    axis = Text("θ (rad)", "θ (rad)")
    return [
        history_chart("deck", _DECK, Text("δ (mm)", "δ (mm)"), 1e3 * history.top, history.dt),
        history_chart("rotation", ROTATION, axis, history.theta, history.dt),
        Chart("hysteresis", loop, axis, Text("モーメント (kN·m)", "Moment (kN·m)"), [curve]),
    ]


def _peaks(history: History) -> Table:
    rows: list[list[Cell]] = [[Text("1次固有周期", "Natural period"), history.period, "s", None]]
    for name, series, unit in (
        (ROTATION, history.theta, "rad"),
        (Text("フーチングの水平変位", "Footing displacement"), 1e3 * history.u, "mm"),
        (_DECK, 1e3 * history.top, "mm"),
        (Text("フーチング下面の水平力", "Shear under the footing"), history.shear, "kN"),
        (Text("フーチング下面のモーメント", "Moment under the footing"), history.moment, "kN·m"),
    ):
        at = int(np.abs(series).argmax())
        rows.append([name, float(series[at]), unit, Figures(f"{at * history.dt:.2f}")])
    header = [
        Text("項目", "Item"),
        Text("値", "Value"),
        Text("単位", "Unit"),
        Text("時刻 (s)", "Time (s)"),
    ]
    return Table(
        Text("固有周期と最大応答", "Natural period and peaks"), header, rows, on_screen=True
    )
