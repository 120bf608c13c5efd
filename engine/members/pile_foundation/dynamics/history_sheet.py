"""The sheet and the graphs of the time history."""

import numpy as np

from engine.base.numerals import figure
from engine.mechanics.motion.ground_motion import history_chart
from engine.mechanics.solver.dynamics import History
from engine.members.pile_foundation.dynamics.checks import halving_remark
from engine.members.pile_foundation.dynamics.shaking import ShakenGroup
from engine.members.pile_foundation.level2.pushover import ROTATION
from engine.members.pile_foundation.springs.lateral import LIQUEFIED, NEW
from engine.sheet.chart import Chart, Curve, Stroke
from engine.sheet.record import Cell, Charts, Figures, Section, Table
from engine.sheet.source import OURS
from engine.sheet.subject import record_subject
from engine.sheet.verdict import Verdict
from engine.standard.required import PileFoundationChecks
from engine.standard.seismic import SPECTRA, ground_class, ground_period
from resources.translations import Text

_DECK = Text("最上部の質点の変位", "Top mass displacement")
_PEAKS = Text("固有周期と最大応答", "Natural period and peaks")


def _record_motion(sheet: Section, group: ShakenGroup) -> None:
    motion, std, ground = group.motion, group.design.std, group.design.foundation.ground
    low, high = motion.spectrum_ratios
    fit = Text(
        "周期 0.1～3 s の応答スペクトルは，レベル2の標準スペクトル"
        "（倍率を乗じた値）の {low}～{high} 倍である。",
        "From 0.1 to 3 s its spectrum is {low} to {high} times the Level 2 standard one, as scaled.",
    ).format(low=f"{low:.3f}", high=f"{high:.3f}")
    sheet.say(
        fit, std.source(SPECTRA[motion.motion.motion_type, motion.motion.ground_class].plateau)
    )
    if motion.motion.record is None:
        synthetic = Text(
            "地震動は目標スペクトルに合わせて乱数から作成した模擬地震動で，示方書の標準波ではない。",
            "The motion is synthetic, made from a seed to fit the target. It is not a wave of the standard.",
        )
        sheet.say(synthetic, OURS)
    sheet.add(Charts(Text("入力地震動", "Input motion"), motion.charts))
    if period := ground_period(std, ground):
        found = ground_class(std, period)
        reference = Text(
            "耐震設計上の基盤面までの地盤の特性値 {T} s は{found}に相当する。",
            "Down to the seismic base the ground has a period of {T} s, which is {found}.",
        )
        sheet.work(reference.format(T=figure(period.value), found=found.label), period)


def history_charts(group: ShakenGroup) -> list[Chart]:
    return [*group.motion.charts, *(_charts(group.history) if group.history else ())]


def record_history(
    sheet: Section, group: ShakenGroup, liquefied: ShakenGroup | None, verdict: Verdict
) -> None:
    _record_motion(sheet.section(Text("入力地震動", "Input motion")), group)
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
        part.say(halving_remark(group.halving_moves))
    if history := group.history:
        part.add(
            _peaks(history, _PEAKS),
            Charts(Text("時刻歴応答と履歴曲線", "Histories and hysteresis"), _charts(history)),
        )
    if liquefied and liquefied.history:
        part.add(_peaks(liquefied.history, _PEAKS.aside(LIQUEFIED)))
    record_subject(part, part.title, verdict.meeting(PileFoundationChecks.TIME_HISTORY))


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


def _peaks(history: History, title: Text) -> Table:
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
    return Table(title, header, rows, on_screen=True)
