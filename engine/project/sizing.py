"""Finds the smallest design that passes."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from engine.base.interruption import checkpoint
from engine.base.numerals import typed
from engine.inputs.draft import Draft, value_at
from engine.inputs.errors import FieldPath, InputError, refusal
from engine.inputs.parsing import labelled, parse_draft
from engine.members.pile.catalogue import catalogue, with_catalogue_entry
from engine.members.pile_foundation.model.options import OF_ONE_PILE
from engine.project.kinds import (
    CAISSON_SLAB,
    COLUMNAR,
    PILE,
    PILE_CAP,
    PILE_FOUNDATION,
    Kind,
    calculate,
)
from engine.project.links import laid_over
from engine.sheet.check import Status
from engine.sheet.result import Result
from resources.translations import Text

Changes = dict[FieldPath, Any]
# What has no part in the verdict that is searched on.
_LEFT_OUT = {"alternatives": [], "monte_carlo": False}
_SAME_LAYER = Text(
    "入力した極限支持力度が使える範囲として，先端が今と同じ地層にある長さだけを探索しました。",
    "Only lengths that end in the present layer were tried, since the entered qd holds for it.",
)
_CHOOSE_BARS = Text(
    "\nこの鉄筋量は配筋より優先されます。これ以上となる配筋を入力し直してください。",
    "\nThese areas override the bars as written. Enter bars that give at least as much.",
)
_SAME_LOADS = Text(
    "荷重は変えていません。厚さを変えたら，鉛直力に含まれる自重を見直してください。",
    "The loads were kept. With a new thickness, revise the footing's weight in the vertical loads.",
)


@dataclass(frozen=True)
class Proposal:
    summary: Text
    changes: Changes
    result: Result[Any]


Candidates = Iterable[tuple[Text, Changes]]


class Trials:
    """Tries changes on a valid member. `draft` has its links followed."""

    def __init__(self, kind: Kind, draft: Draft) -> None:
        self.kind, self.draft = kind, draft | (_LEFT_OUT if kind is PILE_FOUNDATION else {})
        self.member: Any = parse_draft(kind.model, self.draft)
        self._untested = self._out_of_range(calculate(self.member))

    @staticmethod
    def _out_of_range(result: Result[Any]) -> set[str]:
        return {check.key for check in result.checks if check.status is Status.OUT_OF_RANGE}

    def passing(self, changes: Changes) -> Result[Any] | None:
        checkpoint()
        try:
            result = calculate(parse_draft(self.kind.model, laid_over(self.draft, changes)))
        except InputError:
            return None
        return result if result.status.passes else None

    def stays_tested(self, result: Result[Any] | None) -> bool:
        return result is not None and self._out_of_range(result) <= self._untested

    def first(self, candidates: Candidates, scope: Text | None = None) -> Proposal:
        """Every size is tried in turn, since a larger one does not always pass.

        One that takes a further check out of its tested range is offered only if no other passes.
        `scope` says what limited the candidates, and is added to the answer or the refusal.
        """
        fallback = None
        for summary, changes in candidates:
            if result := self.passing(changes):
                proposal = Proposal(summary + "\n" + scope if scope else summary, changes, result)
                if self.stays_tested(result):
                    return proposal
                fallback = fallback or proposal
        if fallback is None:
            raise refusal(
                Text(
                    "探索した範囲に，すべての照査を満足するものはありません。",
                    "Nothing in the range searched passes every check.",
                )
                + (Text("", " ") + scope if scope else "")
            )
        return fallback


def _steps(step: float, above: float, upto: float) -> list[float]:
    return [
        round(step * i, 6) for i in range(int(above / step + 1e-9) + 1, int(upto / step + 1e-9) + 1)
    ]


def _catalogue_pile(trials: Trials) -> Proposal:
    summary = Text("標準断面 φ{name}", "Catalogue pile {name}")
    section = value_at(trials.draft, ("section",))
    return trials.first(
        (summary.format(name=name), {("section",): with_catalogue_entry(section, name)})
        for name in catalogue()
    )


def _thicknesses(trials: Trials, *depths: str) -> Iterator[tuple[Text, Changes]]:
    """In steps of 50 mm, with the cover kept."""
    now = trials.member.thickness_mm
    covers = {name: now - getattr(trials.member, name) for name in depths}
    typed_in = {name: c for name, c in covers.items() if trials.draft.get(name) is not None}
    for h in _steps(50, max(covers.values()) + 49, min(max(3 * now, 6000), 15_000)):
        changes: Changes = {("thickness_mm",): h} | {
            (name,): round(h - cover, 6) for name, cover in typed_in.items()
        }
        yield Text("厚さ {h} mm", "Thickness {h} mm").format(h=typed(h)), changes


def _least_steel(trials: Trials, start: Proposal) -> Proposal:
    """Each direction in turn, to 100 mm², by bisection down from steel that passes."""
    changes, result = dict(start.changes), start.result
    for name in ("steel_x_mm2", "steel_y_mm2"):
        low, high = 0, int(np.ceil(changes.get((name,), getattr(trials.member, name)) / 100))
        while high - low > 1:
            middle = (low + high) // 2
            trial = trials.passing(changes | {(name,): 100 * middle})
            if trial and (trials.stays_tested(trial) or not trials.stays_tested(start.result)):
                high, changes[name,], result = middle, 100 * middle, trial
            else:
                low = middle
    x, y = (
        typed(changes.get((name,), getattr(trials.member, name)))
        for name in ("steel_x_mm2", "steel_y_mm2")
    )
    steel = Text(
        "下側鉄筋量 橋軸 {x} mm²，直角 {y} mm²", "Bottom steel {x} mm² along x, {y} mm² along y"
    ).format(x=x, y=y)
    if trials.member.bars_x or trials.member.bars_y:
        steel += _CHOOSE_BARS
    return Proposal(start.summary + "\n" + steel if start.summary.en else steel, changes, result)


def _cap_steel(trials: Trials) -> Proposal:
    cap = trials.member
    more: list[Changes] = [
        {(name,): round(factor * getattr(cap, name), -2) for name in ("steel_x_mm2", "steel_y_mm2")}
        for factor in (1, 1.25, 1.5, 2, 3, 5, 10, 30)
    ]
    return _least_steel(trials, trials.first((Text("", ""), changes) for changes in more))


def _embedded_length(trials: Trials) -> Proposal:
    foundation = trials.member
    summary = Text(
        "根入れ長 {L} m（有効重量は長さに比例させて {W} kN）",
        "Length {L} m, with the weight in proportion: {W} kN",
    )
    sizes = (
        (L, round(foundation.weight_kN * L / foundation.length_m))
        for L in _steps(0.5, 0.5, foundation.ground.boundaries_m[-1])
        if foundation.ground.same_soil_at(L + 1e-6, foundation.length_m + 1e-6)
    )
    candidates: Candidates = (
        (summary.format(L=typed(L), W=W), {("length_m",): L, ("weight_kN",): W}) for L, W in sizes
    )
    return trials.first(candidates, _SAME_LAYER)


def _pile_length(trials: Trials) -> Proposal:
    foundation = trials.member
    for name in OF_ONE_PILE:
        if getattr(foundation.springs, name) is not None:
            cause = Text(
                "直接入力した値は今の杭長に対するものです。杭長を探すときは空欄にしてください。",
                "The entered value holds for the present length. Clear it to search for a length.",
            )
            raise labelled(trials.kind.model, refusal(cause, "springs", name).problems)
    scope = None if foundation.springs.qd_kPa is None else _SAME_LAYER
    upper, last = (
        foundation.length_m - foundation.segments[-1].length_m,
        len(foundation.segments) - 1,
    )
    summary = Text(
        "杭長 {L} m（最下段の杭体 {last} m）",
        "Pile length {L} m, of which the last segment is {last} m",
    )
    lengths = _steps(0.5, 0, foundation.ground.boundaries_m[-1] - foundation.head_z_m - upper)
    candidates: Candidates = (
        (summary.format(L=typed(upper + L), last=typed(L)), {("segments", last, "length_m"): L})
        for L in lengths
        if foundation.keeps_tip_resistance(upper + L)
    )
    return trials.first(candidates, scope)


SEARCHES: dict[Kind, dict[Text, Callable[[Trials], Proposal]]] = {
    PILE: {Text("標準断面", "Catalogue pile"): _catalogue_pile},
    PILE_FOUNDATION: {Text("杭長", "Pile length"): _pile_length},
    PILE_CAP: {
        Text("厚さ，次に鉄筋量", "Depth, then steel"): lambda t: _least_steel(
            t, t.first(_thicknesses(t, "effective_depth_mm"), _SAME_LOADS)
        ),
        Text("鉄筋量だけ", "Steel alone"): _cap_steel,
    },
    CAISSON_SLAB: {
        Text("厚さ", "Thickness"): lambda t: t.first(
            _thicknesses(t, "effective_depth_x_mm", "effective_depth_y_mm")
        )
    },
    COLUMNAR: {Text("根入れ長", "Embedded length"): _embedded_length},
}
