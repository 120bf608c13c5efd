"""Checks a pile cap under each of its load cases."""

from dataclasses import dataclass

from engine.members.common.findings import Findings
from engine.members.pile_cap.bending import as_tested
from engine.members.pile_cap.checks.bending import bar_limit
from engine.members.pile_cap.checks.judgement import Judgement, judge
from engine.members.pile_cap.checks.shear import Punched
from engine.members.pile_cap.figures import case_figures
from engine.members.pile_cap.model import PileCap
from engine.members.pile_cap.punching_analysis import normal_fs
from engine.members.pile_cap.section_forces import cover, standing_water_m
from engine.members.pile_cap.shape import ALL_BARS, Plan
from engine.members.pile_cap.sheet.chapter import write
from engine.sheet.result import Result
from engine.standard.choice import standard_of
from engine.standard.conditions import Condition
from engine.standard.required import PileCapChecks


@dataclass(frozen=True)
class FourPileValues:
    aij_kN: float
    yield_line_kN: float
    yan_kN: float
    blevot_kN: float
    ohtsuki_kN: float
    governing_kN: float
    long_term_allowable_kN: float


@dataclass(frozen=True)
class PunchingValues:
    demand_kN: float
    jsce_kN: float
    aij_kN: float
    simplified_kN: float | None = None
    extended_kN: float | None = None


@dataclass(frozen=True)
class CapCaseValues:
    name: str
    reactions_kN: list[float]
    column_punching: PunchingValues | None
    pile_punching: PunchingValues | None


@dataclass(frozen=True)
class CapValues:
    four_pile_bending: FourPileValues | None
    load_cases: list[CapCaseValues]


def _punching(punched: Punched | None) -> PunchingValues | None:
    if punched is None:
        return None
    return PunchingValues(*(V.value for V in (punched.punch.demand, *punched.punch.strengths)))


def _values(found: Judgement) -> CapValues:
    four_piles, cases = None, []
    if four := as_tested(found.plan):
        allowable = four.allowable_load(bar_limit(found.cases[0], Condition.NORMAL).limit)
        four_piles = FourPileValues(
            *(P.value for P in (*four.yield_loads(), four.governing(), allowable))
        )
    punched = {each.case.load.name: (each.column, each.pile) for each in found.solved}
    for case in found.cases:
        column, pile = map(_punching, punched.get(case.load.name, (None, None)))
        cases.append(
            CapCaseValues(case.load.name, [R.value for R in case.reactions.piles], column, pile)
        )
    return CapValues(four_piles, cases)


def _defaults(found: Judgement) -> dict[str, float]:
    """For the form only, so it asks a standard of its own: these need play no part in the checks."""
    cap = found.plan.cap
    plan = Plan(standard_of(cap.standard), cap)
    widths = {
        f"effective_widths.{bars.width_field(level2=level2)}": plan.calculated_width(
            bars, level2=level2
        ).value
        for bars in ALL_BARS
        for level2 in (False, True)
    }
    return widths | {
        "fs_MPa": normal_fs(cap).value,
        "Ec_MPa": plan.Ec.value,
        "cover_m": cover(cap).value,
        "water_m": standing_water_m(cap),
    }


def calculate(cap: PileCap) -> Result[CapValues]:
    std, conditions = standard_of(cap.standard), {load.name: load.stated for load in cap.load_cases}
    findings = Findings(std, PileCapChecks, conditions, cap.checked_elsewhere)
    found = judge(findings, Plan(std, cap))
    values, verdict = _values(found), findings.close()
    return Result(
        cap.name,
        values,
        verdict,
        lambda: write(found, verdict.notes),
        lambda: case_figures(found),
        _defaults(found),
    )
