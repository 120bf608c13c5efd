"""The reliability part of a pile foundation's sheet."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from engine.members.pile_foundation.dynamics.charts import HISTOGRAM, factor_chart, histogram
from engine.members.pile_foundation.dynamics.factors import (
    FACTOR,
)
from engine.members.pile_foundation.dynamics.reliability import Sampling
from engine.members.pile_foundation.dynamics.scatter import scatters
from engine.members.pile_foundation.dynamics.values import ReliabilityValues
from engine.members.pile_foundation.model.dynamics import RELIABILITY, Reliability
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.springs.lateral import NEW
from engine.sheet.chart import Chart
from engine.sheet.record import Cell, Charts, Figures, Section, Symbol, Table
from engine.sheet.source import OURS
from engine.sheet.verdict import Verdict
from engine.standard.required import PileFoundationChecks
from resources.translations import Text, verbatim


def reliability_charts(sampling: Sampling) -> list[Chart]:
    limit, sampled = sampling.settings.limit_rad, sampling.sampled
    if not sampled:
        title, old = (
            HISTOGRAM.aside(Text("変更前の結果：無効", "stale")),
            sampling.foundation.saved_runs[:1],
        )
        return [histogram(np.array(run.rotations_rad), limit, title) for run in old]
    charts = [
        replace(
            histogram(np.array(each.run.rotations_rad), limit, HISTOGRAM.aside(each.name)),
            key=f"histogram{index or ''}",
        )
        for index, each in enumerate(sampled)
    ]
    if sampling.target and (
        margins := [(each.name, each.margin) for each in sampled if each.has_spread]
    ):
        charts.insert(1, factor_chart(margins, sampling.target))
    return charts


def record_reliability(sheet: Section, sampling: Sampling, verdict: Verdict) -> None:
    _record_method(
        sheet.section(Text("不確定性の設定", "Uncertainties")),
        sampling.foundation,
        sampling.settings,
    )
    if sampling.sampled:
        results = sheet.section(
            Text("破壊確率と信頼性指標", "Probability of failure and reliability index")
        )
        results.add(
            _results_table(sampling.values), Charts(RELIABILITY, reliability_charts(sampling))
        )
    introduction = Text(
        "応答と限界値の公称値をともに θu として部分係数を求め，φ·θu ≧ θr と β ≧ βT を照査する。",
        "The factors take θu as the nominal value of both response and limit. The checks are φ·θu ≧ θr "
        "and β ≧ βT.",
    )
    checks = verdict.meeting(PileFoundationChecks.RELIABILITY)
    sheet.section(FACTOR + Text("と照査", " and check")).show(introduction, *checks)


def _record_method(sheet: Section, foundation: PileFoundation, settings: Reliability) -> None:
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
        for s in scatters(foundation, settings)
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
