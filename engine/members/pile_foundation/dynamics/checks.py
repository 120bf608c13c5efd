"""The checks of the time history, and of the reliability."""

from collections.abc import Sequence

from engine.mechanics.solver.dynamics import History
from engine.members.common.findings import Findings
from engine.members.pile_foundation.dynamics.factors import SOURCE
from engine.members.pile_foundation.dynamics.reliability import Sampling
from engine.members.pile_foundation.dynamics.shaking import (
    PEAK_ROTATION,
    STEP_TOLERANCE,
    ShakenGroup,
    peak_rotation,
)
from engine.members.pile_foundation.dynamics.values import ReliabilityValues
from engine.members.pile_foundation.springs.off_centre import left_out
from engine.sheet.check import Check
from engine.sheet.expression import define
from engine.standard.pile_group import ROTATION_LIMIT
from engine.standard.required import PileFoundationChecks as Required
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


def judge_history(findings: Findings[Required], group: ShakenGroup) -> None:
    design, (low, high) = group.design, group.motion.spectrum_ratios
    if group.dynamics.motion.record is None and (low < 0.9 or high > 1.1):
        findings.note(
            Text(
                "模擬地震動が目標の ±10% に収まっていない。乱数の種を変えること。",
                "The synthetic motion misses its target by over 10 %. Try another seed.",
            )
        )
    if group.halving_moves is not None and group.halving_moves >= STEP_TOLERANCE:
        findings.note(halving_remark(group.halving_moves))
    peak = peak_rotation(group.history)
    remarks = (
        left_out(design.foundation.layout, group.dynamics.direction)
        if peak
        else (why_no_peak(group.history),)
    )
    check = Check("peak_rotation", PEAK_ROTATION, None, peak, design.std[ROTATION_LIMIT], remarks)
    findings.made(Required.TIME_HISTORY, check)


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
