"""Bending of a cap: each way at the column's face, and on four piles as a truss too."""

from dataclasses import dataclass
from functools import cached_property

from engine.members.common.findings import Findings
from engine.members.pile_cap.bending import (
    as_tested,
    equivalent_load,
    four_pile_ways,
    weaker_yield_load,
)
from engine.members.pile_cap.section_forces import Cut, LoadedCap
from engine.members.pile_cap.shape import ALL_BARS, Bars, Plan
from engine.sheet.check import Check, outside
from engine.sheet.expression import Quantity, define, greatest
from engine.standard import footing
from engine.standard.conditions import Condition
from engine.standard.footing import Rectangle
from engine.standard.materials import Allowable, bar_allowable, concrete_allowable
from engine.standard.required import PileCapChecks as Required
from resources.translations import Text

FOUR_PILES = Text("4本杭の曲げ耐力", "Bending on four piles")
YIELD_MOMENT = Text("降伏曲げモーメント", "Yield moment")
_NO_MOMENT = 1e-6  # kN·m
_CRACKS_POSSIBLE = Text(
    "4本杭の常時の許容荷重以下でもひび割れは生じうる（実験では許容荷重の0.55倍で生じた例がある）。",
    "The allowable load on four piles does not rule out cracks: specimens cracked at down to 0.55 of it.",
)
_OTHER_SHAPE = Text(
    "実験は，中央の正方形柱の外側に杭を持つ正方形フーチングに限られる。各方向に式を適用した。",
    "The tests had square caps with their piles outside a central, square column. The formulas are "
    "applied each way.",
)
_WIDE_COLUMN = Text(
    "柱が実験より広いため，トラス式の lp − αr を lp/4 とした。",
    "The column is wider than any tested, so the truss's lp − αr is kept at lp/4.",
)
_NO_BENDING = Text("張出し部に曲げによる引張が生じない。", "No overhang is bent.")


def bar_limit(case: LoadedCap, condition: Condition) -> Allowable:
    cap = case.cap
    return bar_allowable(case.plan.std, condition, cap.grade, wet=case.wet, entered=cap.ft_MPa)


@dataclass(frozen=True)
class Bent:
    """The section where one set of bars is pulled hardest in one case."""

    case: LoadedCap
    bars: Bars
    cut: Cut

    @cached_property
    def section(self) -> Rectangle:
        return self.case.plan.bent_section(self.bars, level2=not self.case.load.in_service)

    @cached_property
    def moment(self) -> Quantity:
        M, meaning = self.cut.M, Text("設計曲げモーメント", "Design moment")
        if not self.bars.top and M.value >= 0:
            return M
        return define("M_d", -M if self.bars.top else greatest(M, 0), "kN·m", meaning)

    def _check(self, key: str, title: Text, demand: Quantity, limit: Allowable) -> Check:
        load = self.case.load
        remarks = limit.remarks + self.case.plan.width_remarks(
            self.bars, level2=not load.in_service
        )
        return Check(
            key + self.bars.suffix,
            title.aside(self.bars.label),
            load.name,
            demand,
            limit.limit,
            remarks,
        )

    @cached_property
    def stresses(self) -> list[Check]:
        """Of the concrete and of the bars, up to Level 1. A section without bars has none."""
        std, condition = self.case.plan.std, self.case.load.judged_as
        if not (self.case.load.in_service and self.section.As.value):
            return []
        concrete, bars = footing.working_stresses(std, self.section, self.moment)
        return [
            self._check(
                "concrete_stress",
                Text("コンクリートの曲げ圧縮応力度", "Concrete stress"),
                concrete,
                concrete_allowable(std, condition, self.section.fc),
            ),
            self._check(
                "bar_stress",
                Text("鉄筋の引張応力度", "Bar stress"),
                bars,
                bar_limit(self.case, condition),
            ),
        ]

    @cached_property
    def at_yield(self) -> Check:
        plan, rows = self.case.plan, self.cut.cantilever.rows
        remarks: tuple[Text, ...] = ()
        if rows and rows[0][0] and not (self.bars.top or four_pile_ways(plan)):
            # The tests found a section unsafe in deep caps, and only four piles have a truss.
            remarks = outside("d/l", self.section.d.value / rows[0][0], 0, 2)
        limit = Allowable(
            plan.yield_moment(self.bars, level2=not self.case.load.in_service), remarks
        )
        return self._check("bending", YIELD_MOMENT, self.moment, limit)

    @cached_property
    def as_moment(self) -> list[Check]:
        """The normal case's bar stress once more, under its released key and unit."""
        if self.case.load.judged_as is not Condition.NORMAL:
            return []
        stress = bar_limit(self.case, Condition.NORMAL)
        Ma = footing.allowable_moment(self.case.plan.std, self.section, stress.limit)
        title = Text("常時の抵抗曲げモーメント", "Allowable moment")
        return [self._check("long_term_bending", title, self.moment, Allowable(Ma, stress.remarks))]


def bent_sections(case: LoadedCap) -> list[Bent]:
    found = []
    for bars in ALL_BARS:
        sides, sign = case.cantilevers[bars.direction], -1 if bars.top else 1
        cuts = [cut for side in sides for cut in side.bending_cuts]
        cut = max(cuts, key=lambda cut: sign * cut.M.value, default=None)
        on_piles = not bars.top and any(side.rows for side in sides)
        if cut and (on_piles or sign * cut.M.value > _NO_MOMENT):
            found.append(Bent(case, bars, cut))
    return found


def check_sections(findings: Findings[Required], case: LoadedCap) -> list[Bent]:
    sections = bent_sections(case)
    required = Required.BENDING_STRESS if case.load.in_service else Required.LEVEL2_YIELD_MOMENT
    for bent in sections:
        findings.made(required, *bent.stresses)
        findings.made(None if bent.stresses else required, bent.at_yield)
        findings.made(None, *bent.as_moment)
    if not sections:
        findings.not_applicable(required, _NO_BENDING, case.load.name)
    return sections


def allowable_load(case: LoadedCap) -> Quantity | None:
    """Of the weaker way whose piles stand outside the column."""
    ft = bar_limit(case, Condition.NORMAL).limit
    ways = [way for way in four_pile_ways(case.plan).values() if way.l.value > 0]
    return min((way.allowable_load(ft) for way in ways), key=lambda P: P.value, default=None)


def _untested(plan: Plan) -> tuple[Text, ...]:
    ways = four_pile_ways(plan).values()
    remarks = [remark for way in ways for remark in way.untested]
    remarks += [] if as_tested(plan) else [_OTHER_SHAPE]
    remarks += [_WIDE_COLUMN for way in ways if way.column_too_wide]
    return tuple(dict.fromkeys(remarks))


def check_four_piles(findings: Findings[Required], case: LoadedCap) -> list[Check]:
    if not (ways := four_pile_ways(case.plan)):
        return []
    P, name = equivalent_load(case.reactions), case.load.name
    checks = [
        Check("bending", FOUR_PILES, name, P, weaker_yield_load(case.plan), _untested(case.plan))
    ]
    findings.note(*(remark for way in ways.values() for remark in way.alpha_remarks))
    if case.load.judged_as is Condition.NORMAL and (Pa := allowable_load(case)):
        title = Text("4本杭の常時の許容荷重", "Allowable load on four piles")
        checks.append(
            Check(
                "long_term_bending", title, name, P, Pa, bar_limit(case, Condition.NORMAL).remarks
            )
        )
        findings.note(_CRACKS_POSSIBLE)
    findings.made(None, *checks)
    return checks
