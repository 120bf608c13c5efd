"""The reliability part of a pile foundation's sheet."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from engine.mechanics.solver.dynamics import History
from engine.members.pile_foundation.dynamics.charts import HISTOGRAM, factor_chart, histogram
from engine.members.pile_foundation.dynamics.factors import (
    FACTOR,
    SOURCE,
    TARGET,
    Margin,
    confidence_interval,
)
from engine.members.pile_foundation.dynamics.history_sheet import peak_rotation, why_no_peak
from engine.members.pile_foundation.dynamics.monte_carlo import current_runs
from engine.members.pile_foundation.dynamics.scatter import scatters
from engine.members.pile_foundation.model.dynamics import RELIABILITY, Reliability, SavedRun
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.lateral import NEW
from engine.sheet.chart import Chart
from engine.sheet.check import Check
from engine.sheet.expression import Quantity, define
from engine.sheet.record import Cell, Charts, Figures, Section, Symbol, Table
from engine.sheet.source import OURS
from resources.translations import Text, verbatim

_TITLE = Text("回転角（部分係数）", "Rotation, with the partial factor")
STALE = Text(
    "保存されたモンテカルロ法の結果は，入力が変わったため無効である。再実行すること。",
    "The saved Monte Carlo results are stale: their inputs have changed. Run it again.",
)
_NOT_RUN = Text(
    "モンテカルロ法がまだ実行されていない。", "The Monte Carlo run has not been made yet."
)
_NO_SPREAD = Text(
    "すべての試行が同じ結果（ばらつきがないか，すべて倒壊）のため，信頼性指標を定義できない。",
    "Every sample ends alike, for want of scatter or because all fail, so there is no reliability index.",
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


@dataclass(frozen=True)
class _Sampled:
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


def record_reliability(
    sheet: Section, designs: Sequence[Design], history_of: Callable[[Design], History | None]
) -> tuple[list[ReliabilityValues], list[Chart]]:
    foundation = designs[0].foundation
    settings = foundation.reliability
    assert settings is not None
    _record_method(sheet.section(Text("不確定性の設定", "Uncertainties")), designs[0], settings)
    runs = [run for run in current_runs(foundation, designs) if run]
    if len(runs) < len(designs):
        sheet.add(
            Check(
                "reliability",
                _TITLE,
                None,
                None,
                None,
                (STALE if foundation.saved_runs else _NOT_RUN,),
                pending=True,
            )
        )
        old = foundation.saved_runs[:1]
        title = HISTOGRAM.aside(Text("変更前の結果：無効", "stale"))
        return [], [
            histogram(np.array(run.rotations_rad), settings.limit_rad, title) for run in old
        ]
    sampled = [
        _Sampled(
            d.foundation.name,
            run,
            history_of(d),
            Margin.fitted(np.array(run.rotations_rad), settings.q.limit_rad, settings.q.limit_cov),
        )
        for d, run in zip(designs, runs, strict=True)
    ]
    target = _target(settings, sampled)
    values = [each.values(target) for each in sampled]
    charts = [
        replace(
            histogram(
                np.array(each.run.rotations_rad), settings.limit_rad, HISTOGRAM.aside(each.name)
            ),
            key=f"histogram{index or ''}",
        )
        for index, each in enumerate(sampled)
    ]
    if target and (margins := [(each.name, each.margin) for each in sampled if each.has_spread]):
        charts.insert(1, factor_chart(margins, target))
    results = sheet.section(
        Text("破壊確率と信頼性指標", "Probability of failure and reliability index")
    )
    results.add(_results_table(values), Charts(RELIABILITY, charts))
    _note_outright_failures(results, values)
    _check(sheet.section(FACTOR + Text("と照査", " and check")), sampled[0], target)
    return values, charts[:6]


def _target(settings: Reliability, sampled: Sequence[_Sampled]) -> Quantity | None:
    if settings.target_beta is not None:
        return settings.q.target_beta
    source = sampled[settings.target_from.design_index]
    meaning = TARGET.aside(Text("「{name}」の β", 'β of "{name}"').format(name=source.name))
    return Quantity("β_T", source.margin.beta.value, "", meaning) if source.has_spread else None


def _record_method(sheet: Section, design: Design, settings: Reliability) -> None:
    method = Text(
        "次の倍率を互いに独立な対数正規分布から抽出して時刻歴応答解析を {n} 回行い，フーチングの最大回転角が"
        "限界値を超えた試行を破壊とする。各層の中では倍率を一様とする。",
        "The time history runs {n} times, with these factors drawn independently from lognormal "
        "distributions. A layer is uniform. A sample fails if the footing's peak rotation passes the limit.",
    )
    sheet.say(method.format(n=settings.samples), NEW)
    sheet.say(
        Text(
            "上限値の統計量の既定値は，対応するばねと同じとする。",
            "By default a limit has the statistics of its spring.",
        ),
        OURS,
    )
    rows: list[list[Cell]] = [
        [s.name, Figures(f"{s.mean:g}"), Figures(f"{s.cov:g}")]
        for s in scatters(design.foundation, settings)
    ]
    header = [Text("対象", "Factor on"), Text("平均", "Mean"), Text("変動係数", "COV")]
    sheet.add(Table(Text("倍率の統計量", "Statistics of the factors"), header, rows))


def _results_table(values: Sequence[ReliabilityValues]) -> Table:
    def interval(each: ReliabilityValues) -> Cell:
        low, high = each.Pf_interval
        return Figures(f"{low:.4f}–{high:.4f}" if each.failures else f"≦ {high:.4f}")

    lines: list[tuple[Cell, list[Cell]]] = [
        (Text("試行回数", "Samples"), [v.samples for v in values]),
        (Text("破壊した試行", "Failures"), [v.failures for v in values]),
        (Text("うち倒壊", "of which collapsed"), [v.collapsed for v in values]),
        (
            Text("うち死荷重を支持できない", "of which sank under the dead load"),
            [v.sunk for v in values],
        ),
        (Text("破壊確率 Pf", "Probability of failure Pf"), [v.Pf for v in values]),
        (Text("Pf の95%信頼区間", "95 % interval of Pf"), [interval(v) for v in values]),
        *(
            (Symbol(symbol), [getattr(v, name) for v in values])
            for symbol, name in (
                ("λ_S", "lambda_s"),
                ("ζ_S", "zeta_s"),
                ("β", "beta"),
                ("β_T", "beta_target"),
                ("γ", "gamma"),
                ("φ", "phi"),
            )
        ),
        (
            Text("ばらつきのない応答 θr (rad)", "Response without scatter θr (rad)"),
            [v.response_rad for v in values],
        ),
    ]
    header: list[Cell] = [Text("項目", "Item"), *(verbatim(v.name) for v in values)]
    return Table(
        Text("モンテカルロ法の結果", "Monte Carlo results"),
        header,
        [[name, *cells] for name, cells in lines],
        on_screen=True,
    )


def _note_outright_failures(sheet: Section, values: Sequence[ReliabilityValues]) -> None:
    note = Text(
        "{a} 回が倒壊し，{b} 回が死荷重を支持できなかった。破壊として数え，対数正規分布のあてはめでは回転角を "
        "0.1 rad とした（本プログラム独自の扱い）。",
        "{a} samples collapsed and {b} could not carry the dead load. They count as failures, and "
        "enter the lognormal fit at 0.1 rad (this program's own rule).",
    )
    sheet.note(
        *(
            note.format(a=v.collapsed, b=v.sunk).about(v.name)
            for v in values
            if v.collapsed or v.sunk
        )
    )


def _check(sheet: Section, own: _Sampled, target: Quantity | None) -> None:
    if target is None or not own.has_spread:
        sheet.add(Check("reliability", _TITLE, None, None, None, (_NO_SPREAD,)))
        return
    margin, peak = own.margin, peak_rotation(own.history)
    capacity = define(
        "θ_d",
        margin.phi(target) * margin.limit,
        "rad",
        Text("設計用の限界値", "Factored limit"),
        SOURCE,
    )
    introduction = Text(
        "応答と限界値の公称値をともに θu として部分係数を求め，φ·θu ≧ θr を照査する。",
        "The factors take θu as the nominal value of both response and limit. The check is φ·θu ≧ θr.",
    )
    sheet.work(introduction, margin.beta, capacity)
    sheet.add(
        Check(
            "reliability", _TITLE, None, peak, capacity, () if peak else (why_no_peak(own.history),)
        )
    )
    if margin.beta.value < target.value - 1e-9:
        short = Text(
            "信頼性指標 β = {beta} は目標 βT = {target} に達していない。"
            "φ·θu ≧ θr を満たしても目標の信頼性は保証されない。",
            "β = {beta} falls short of the target βT = {target}. Meeting φ·θu ≧ θr does not assure the target.",
        )
        sheet.note(short.format(beta=f"{margin.beta.value:.3f}", target=f"{target.value:.3f}"))
