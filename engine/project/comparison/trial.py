"""Judges one candidate: first case by case, to drop it soon, and then whole, as it would be applied."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, partial

from engine.base.keeping import Keeping
from engine.inputs.draft import Draft, with_value
from engine.inputs.parsing import parse, parse_draft
from engine.members.common.findings import Findings
from engine.members.common.pile_layout import PileLayout
from engine.members.pile_foundation.calculation import calculate
from engine.members.pile_foundation.elastic.analysis import ElasticCase
from engine.members.pile_foundation.elastic.checks import judge_elastic, judge_stability
from engine.members.pile_foundation.elastic.displacement_method import ElasticPiles, footings
from engine.members.pile_foundation.head_joint.analysis import Joint, Level2Case, ServiceCase
from engine.members.pile_foundation.head_joint.checks import Item, judge_joint
from engine.members.pile_foundation.head_joint.detail import Detail
from engine.members.pile_foundation.level2.checks import judge_level2
from engine.members.pile_foundation.level2.pushover import GroupPushover
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.model.head_joint import HeadJoint
from engine.members.pile_foundation.model.loads import ElasticLoad, Level2Load, Pier
from engine.members.pile_foundation.solution import Solution
from engine.members.pile_foundation.springs.checks import judge_piles
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.liquefied import ADRIFT, is_adrift, with_twins
from engine.project.comparison.brief import parsed
from engine.project.comparison.candidates import Candidate, Family, round_up
from engine.project.comparison.cap import fitted_cap, punching, rigidity
from engine.project.comparison.drafts import Rings, foundation_draft, weight_change
from engine.project.comparison.sections import head_bars
from engine.project.kinds import PILE_CAP, PILE_FOUNDATION
from engine.project.links import supplied
from engine.sheet.check import Check, governing
from engine.sheet.result import Result
from engine.standard.required import PileFoundationChecks as Required
from resources.translations import Text

_MENDED_BY_THICKNESS = (Item.VERTICAL_PUNCHING, Item.ANCHORAGE_ROOM)
# A thicker footing's weight can tip a check that only just fails, unless it loads that check.
_NEAR_MISS = 1.05
_WORSE_WITH_WEIGHT = ("bearing", "displacement", "embedment", "layer_thickness", "slenderness")
_NO_CAGE = Text("杭頭補強鉄筋を配置できない", "No room for head bars")


class Fails(Exception):
    """`thin` says that a thicker footing may pass."""

    def __init__(self, why: Text, *, thin: bool = False) -> None:
        super().__init__(why.en)
        self.why, self.thin = why, thin


def named(check: Check) -> Text:
    return check.title + Text("／", ": ") + check.case if check.case else check.title


def _require(checks: Iterable[Check], *, thin: bool = False) -> None:
    if failing := [check for check in checks if not check.status.passes]:
        worst = governing(failing)
        near = (worst.ratio or math.inf) < _NEAR_MISS and worst.key not in _WORSE_WITH_WEIGHT
        solved = [check for check in failing if check.ratio is not None]
        raise Fails(named(governing(solved or failing)), thin=thin or near)


@dataclass(frozen=True)
class Passed:
    """`members` holds the raw data of the foundation, and then of its cap if it has one."""

    candidate: Candidate
    members: list[Draft]
    results: list[Result[object]]


class Bench(Keeping):
    """What the trials of one family share.

    `order` holds the cases, the latest to fail first. `unstable` ends with the latest that failed
    in bearing, uplift or sway.
    """

    def __init__(self, family: Family) -> None:
        self.family, self.order, self.unstable = family, list[str](), list[str]()
        self.ground = Design(family.brief.foundation)


class Trial(Keeping):
    """Its methods raise Fails, or InputError for a candidate that cannot be built."""

    def __init__(self, bench: Bench, candidate: Candidate) -> None:
        self.bench, self.family, self.candidate = bench, bench.family, candidate
        self.brief, self._pile = bench.family.brief, (candidate.build, candidate.length_m)

    @cached_property
    def _cages(self) -> list[Rings | None]:
        joint = self.brief.foundation.head_joint
        if joint is None or joint.bars is None:
            return [None]
        if not (cages := head_bars(self.family.builds[self.candidate.build])):
            raise Fails(_NO_CAGE)
        return [*cages]

    def _project(self, draft: Draft) -> Draft:
        """The Monte Carlo run takes minutes, and has no part in the search."""
        path = (PILE_FOUNDATION.field, self.brief.index)
        project: Draft = with_value(self.brief.project, path, draft | {"monte_carlo": False})
        return project

    def _parsed(self, draft: Draft) -> PileFoundation:
        foundation = parsed(self._project(draft), PILE_FOUNDATION, self.brief.index)
        assert isinstance(foundation, PileFoundation)
        return foundation

    @cached_property
    def _draft(self) -> Draft:
        """With the strongest head bars."""
        return foundation_draft(self.family, self.candidate, self._cages[-1])

    @cached_property
    def _design(self) -> Design:
        """Only what differs from the like piles is read anew."""
        like, draft = self._same_pile, self._draft
        changes: dict[str, object] = {
            key: tuple(draft.get(key, ())) for key in ("rake_x_deg", "rake_y_deg")
        }
        changes["load_cases"] = tuple(
            parse_draft(ElasticLoad, load) for load in draft.get("load_cases", ())
        )
        for key, model in (("layout", PileLayout), ("pier", Pier), ("head_joint", HeadJoint)):
            if vars(like.foundation)[key]:
                changes[key] = parse_draft(model, draft[key])
        return Design(like.foundation.model_copy(update=changes), self.bench.ground, like=like)

    @property
    def _same_pile(self) -> Design:
        """Of the first candidate with this pile at this spacing."""
        key = ("design", self._pile, self.candidate.x.spacing, self.candidate.y.spacing)
        return self.bench.kept(
            key, lambda: Design(self._parsed(self._draft), self.bench.ground).checked()
        )

    @cached_property
    def _loads(self) -> dict[str, tuple[Design, ElasticLoad | Level2Load]]:
        design = self._design
        elastic = with_twins(design, design.foundation.load_cases)
        level2 = with_twins(design, design.foundation.level2_cases)
        both: list[tuple[Design, ElasticLoad | Level2Load]] = [*elastic, *level2]
        return {load.name: (ground, load) for ground, load in both}

    def _case(self, name: str) -> ElasticCase | GroupPushover:
        return self.kept(name, partial(self._solve, *self._loads[name]))

    def _solve(self, ground: Design, load: ElasticLoad | Level2Load) -> ElasticCase | GroupPushover:
        if isinstance(load, Level2Load):
            return GroupPushover(ground, load)
        if is_adrift(ground, strength=False):
            raise Fails(ADRIFT)
        shared = self.bench.kept(("piles", self._pile, ground.quake), ElasticPiles)
        piles = {(ground, *key[1:]): pile for key, pile in shared.items()}
        case = ElasticCase(footings(ground, load, piles))
        shared.clear()
        shared.update(piles)
        return case

    def _findings(self) -> Findings[Required]:
        return Findings(self.brief.std)

    def _joint_checks(self, detail: Detail, names: Iterable[str]) -> list[Check]:
        cases, findings = [self._case(name) for name in names], self._findings()
        service = [ServiceCase.of(detail, c) for c in cases if isinstance(c, ElasticCase)]
        pushed = [c for c in cases if isinstance(c, GroupPushover)]
        judge_joint(
            findings,
            Joint(detail, service, [Level2Case(detail, p) for p in pushed if p.response]),
        )
        return list(findings.close().checks)

    def require_rigid_cap(self) -> None:
        # The check reads only the number of piles, so it can do without a whole foundation.
        x, y, layout = self.candidate.x, self.candidate.y, self._same_pile.foundation.layout
        layout = layout.model_copy(update={"rows_x": x.rows, "rows_y": y.rows})
        _require(
            rigidity(self.brief, self.candidate, layout, self._same_pile.axial.Kv.value), thin=True
        )

    def screen(self) -> None:
        """Some of the checks that `judge` makes, from the cheapest and the likeliest to fail."""
        _require(self.bench.kept(("checks", self._pile), self._pile_checks))
        self._require_mean_bearing()
        order = self.bench.order
        order += [name for name in self._loads if name not in order]
        for name in self.bench.unstable[-2:]:
            self._screen_stability(name)
        for name in list(order):
            try:
                self._screen_case(name)
            except Fails:
                order.insert(0, order.pop(order.index(name)))
                raise

    def _pile_checks(self) -> list[Check]:
        judge_piles(findings := self._findings(), self._same_pile)
        return [check for check in findings.close().checks if check.key != "tip_spacing"]

    def _require_mean_bearing(self) -> None:
        """Some vertical pile carries at least the mean load."""
        design = self._same_pile
        added = weight_change(self.family, self.candidate).vertical - 0.1  # the loads are rounded
        for load in () if self.brief.foundation.is_raked else self.brief.foundation.load_cases:
            push, _ = design.axial.allowable(load.condition)
            if (load.vertical_kN + added) / self.candidate.count > push.value:
                raise Fails(Required.BEARING.label + Text("／", ": ") + load.name)

    def _screen_stability(self, name: str) -> None:
        case = self._case(name)
        assert isinstance(case, ElasticCase)
        judge_stability(findings := self._findings(), case)
        checks = findings.close().checks
        if not all(check.status.passes for check in checks):
            self.bench.unstable = [*(n for n in self.bench.unstable if n != name), name]
        _require(checks)

    @cached_property
    def _strongest(self) -> Detail | None:
        joint = self._design.foundation.head_joint
        return Detail(self._design, joint).checked() if joint else None

    def _screen_case(self, name: str) -> None:
        case, findings = self._case(name), self._findings()
        if isinstance(case, ElasticCase):
            self._screen_stability(name)
            judge_elastic(findings, case)
        else:
            judge_level2(findings, case)
        _require(findings.close().checks)
        alone: tuple[list[ElasticCase], list[GroupPushover]] = (
            ([case], []) if isinstance(case, ElasticCase) else ([], [case])
        )
        solution = Solution(self._design, *alone, [])
        _require(punching(self.brief, self.candidate, solution), thin=True)
        if self._strongest:
            _require(
                c
                for c in self._joint_checks(self._strongest, [name])
                if c.key not in _MENDED_BY_THICKNESS
            )

    def _with_head_bars(self, rings: Rings | None) -> tuple[Draft, list[Check]]:
        draft = foundation_draft(self.family, self.candidate, rings)
        if "head_joint" not in draft:
            return draft, []
        if bars := Detail(self._design, parse(HeadJoint, draft["head_joint"])).bars:
            draft["head_joint"]["anchorage_mm"] = round_up(bars.anchorage_needed.value, 50)
        detail, checks = Detail(self._design, parse(HeadJoint, draft["head_joint"])).checked(), []
        for name in sorted(self._loads, key=lambda name: name not in self.bench.order[:3]):
            checks += self._joint_checks(detail, [name])
            if any(not c.status.passes and c.key not in _MENDED_BY_THICKNESS for c in checks):
                break
        return draft, [check for check in checks if not check.status.passes]

    def _with_joint(self) -> Draft:
        """With the lightest head bars that pass, provided that the heaviest do."""
        draft, failing = self._with_head_bars(self._cages[-1]) if len(self._cages) > 1 else ({}, [])
        _require(check for check in failing if check.key not in _MENDED_BY_THICKNESS)
        thin: list[Check] = []
        for rings in self._cages:
            draft, failing = self._with_head_bars(rings)
            if not failing:
                return draft
            if all(check.key in _MENDED_BY_THICKNESS for check in failing):
                thin = failing
        raise Fails(named(governing(thin or failing)), thin=bool(thin))

    def judge(self) -> Passed:
        """By the calculation that the applied project gets."""
        members = [self._with_joint()]
        result = calculate(self._parsed(members[0]))
        _require(result.checks)
        results: list[Result[object]] = [result]
        if (index := self.brief.cap_index) is not None:
            fields = supplied(self._project(members[0]), PILE_CAP, index)
            cap, cap_result = fitted_cap(
                self.brief, self.candidate, {str(p[0]): v for p, v in fields.items()}
            )
            _require(cap_result.checks, thin=True)
            members.append(cap)
            results.append(cap_result)
        return Passed(self.candidate, members, results)
