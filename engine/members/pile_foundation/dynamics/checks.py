"""The checks of the time history, and of the reliability."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from engine.base.numerals import figure
from engine.mechanics.solver.dynamics import History
from engine.members.common.findings import Findings
from engine.members.pile_foundation.dynamics.factors import INDEX, SOURCE
from engine.members.pile_foundation.dynamics.reliability import Sampling
from engine.members.pile_foundation.dynamics.shaking import (
    PEAK_ROTATION,
    STEP_TOLERANCE,
    ShakenGroup,
    peak_rotation,
)
from engine.members.pile_foundation.dynamics.values import ReliabilityValues
from engine.members.pile_foundation.level2.checks import elastic_moment, group_shear, model_remarks
from engine.members.pile_foundation.model.dynamics import TargetFrom
from engine.members.pile_foundation.springs.lateral import LIQUEFIED
from engine.members.pile_foundation.springs.liquefied import ADRIFT
from engine.sheet.check import Check
from engine.sheet.expression import define
from engine.standard.pile_group import ROTATION_LIMIT
from engine.standard.required import PileFoundationChecks as Required
from engine.standard.seismic import ground_class, ground_period
from resources.translations import Text

_TITLE = Text("回転角（部分係数）", "Rotation, with the partial factor")
STALE = Text(
    "保存されたモンテカルロ法の結果は，入力または計算方法が変わったため無効である。再実行すること。",
    "The saved Monte Carlo results are stale: their inputs or the solver have changed. Run it again.",
)
_NOT_RUN = Text(
    "モンテカルロ法がまだ実行されていない。", "The Monte Carlo run has not been made yet."
)
_NO_SPREAD = Text(
    "すべての試行が同じ結果（ばらつきがないか，すべて倒壊）のため，信頼性指標を定義できない。",
    "Every sample ends alike, for want of scatter or because all fail, so there is no reliability index.",
)


def why_no_peak(history: History | None) -> Text:
    if history is None:
        return Text("杭が死荷重を支持できない。", "The piles cannot carry the dead load.")
    return Text(
        "時刻 {t} s で基礎が倒壊した（回転角が 0.1 rad に，または変位が杭径に達した）。",
        "The foundation collapses at {t} s: it turns by 0.1 rad, or sways by a pile's diameter.",
    ).format(t=f"{history.dt * (len(history.u) - 1):.2f}")


def halving_remark(moves: float) -> Text:
    return Text(
        "刻みを半分にしたときの最大応答の変化は {p}% である。",
        "Halving the step moves the peaks by {p} %.",
    ).format(p=f"{100 * moves:.2f}")


def _step_notes(group: ShakenGroup) -> list[Text]:
    moves = group.halving_moves
    return [halving_remark(moves)] if moves is not None and moves >= STEP_TOLERANCE else []


def _history_checks(group: ShakenGroup) -> Iterator[Check]:
    design, peak = group.design, peak_rotation(group.history)
    remarks = (
        model_remarks(design, group.dynamics.direction) if peak else (why_no_peak(group.history),)
    )
    yield Check("peak_rotation", PEAK_ROTATION, None, peak, design.std[ROTATION_LIMIT], remarks)
    for part in design.pile.parts if peak and group.history else ():
        assert group.history is not None
        shear, moments = group.peaks(group.history, part)
        for check in (
            group_shear(design, part, None, shear, max(M for _, M in moments)),
            elastic_moment(part, None, moments),
        ):
            title = check.title.about(Text("時刻歴", "Time history"))
            yield replace(check, key=f"peak_{check.key}", title=title)


def judge_liquefied_history(findings: Findings[Required], group: ShakenGroup | None) -> None:
    """With no `group`, the liquefied ground holds nothing."""
    checks = [Check("peak_rotation", PEAK_ROTATION, None, None, None, (ADRIFT,))]
    flags = group.design.remarks if group else ()
    if group:
        findings.note(*(note.about(LIQUEFIED) for note in _step_notes(group)))
        checks = list(_history_checks(group))
    for check in checks:
        key, title = f"liquefied_{check.key}", check.title.aside(LIQUEFIED)
        findings.made(
            Required.TIME_HISTORY,
            replace(check, key=key, title=title, remarks=check.remarks + flags),
        )


def judge_history(findings: Findings[Required], group: ShakenGroup) -> None:
    design, (low, high) = group.design, group.motion.spectrum_ratios
    if group.dynamics.motion.record is None and (low < 0.9 or high > 1.1):
        findings.note(
            Text(
                "模擬地震動が目標の ±10% に収まっていない。乱数の種を変えること。",
                "The synthetic motion misses its target by over 10 %. Try another seed.",
            )
        )
    findings.note(*_step_notes(group))
    findings.made(Required.TIME_HISTORY, *_history_checks(group))
    period, chosen = (
        ground_period(design.std, design.foundation.ground),
        group.dynamics.motion.ground_class,
    )
    if period and (found := ground_class(design.std, period)) is not chosen:
        differs = Text(
            "地震動は{chosen}としているが，入力した地層の特性値 {T} s は{found}に当たる。",
            "The motion is for {chosen} ground, but the layers have a period of {T} s, which is {found}.",
        )
        findings.note(
            differs.format(chosen=chosen.label, found=found.label, T=figure(period.value))
        )


def judge_reliability(findings: Findings[Required], sampling: Sampling) -> None:
    def unsolved(reason: Text, *, pending: bool = False) -> None:
        findings.made(
            Required.RELIABILITY, Check("reliability", _TITLE, None, None, None, (reason,), pending)
        )

    if not sampling.sampled:
        return unsolved(STALE if sampling.foundation.saved_runs else _NOT_RUN, pending=True)
    _note_outright_failures(findings, sampling.values)
    own, target = sampling.sampled[0], sampling.target
    if target is None or not own.has_spread:
        return unsolved(_NO_SPREAD)
    margin, peak = own.margin, peak_rotation(own.history)
    capacity = define(
        "θ_d",
        margin.phi(target) * margin.limit,
        "rad",
        Text("設計用の限界値", "Factored limit"),
        SOURCE,
    )
    remarks = () if peak else (why_no_peak(own.history),)
    findings.made(Required.RELIABILITY, Check("reliability", _TITLE, None, peak, capacity, remarks))
    if sampling.settings.target_from is not TargetFrom.DESIGN:
        findings.made(
            Required.RELIABILITY, Check("reliability_index", INDEX, None, target, margin.beta)
        )
    return None


def _note_outright_failures(
    findings: Findings[Required], values: Sequence[ReliabilityValues]
) -> None:
    note = Text(
        "{a} 回が倒壊し，{b} 回が死荷重を支持できなかった。破壊として数え，対数正規分布のあてはめでは回転角を "
        "0.1 rad とした（本プログラム独自の扱い）。",
        "{a} samples collapsed and {b} could not carry the dead load. They count as failures, and "
        "enter the lognormal fit at 0.1 rad (this program's own rule).",
    )
    findings.note(
        *(
            note.format(a=v.collapsed, b=v.sunk).about(v.name)
            for v in values
            if v.collapsed or v.sunk
        )
    )
