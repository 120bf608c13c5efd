"""Checks a pile cap under each of its load cases."""

from dataclasses import dataclass

from engine.inputs.choices import Direction
from engine.members.pile_cap import checks
from engine.members.pile_cap.bending import FourPiles, governing
from engine.members.pile_cap.figures import charts, depth_variants, draw
from engine.members.pile_cap.model import PileCap
from engine.members.pile_cap.punching_analysis import PunchingValues, long_term_fs
from engine.members.pile_cap.reactions import Reactions
from engine.members.pile_cap.sheet import write
from engine.sheet.result import CaseFigures, Result
from engine.standard.choice import standard_of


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
class CapCaseValues:
    name: str
    reactions_kN: list[float]
    column_punching: PunchingValues | None
    pile_punching: PunchingValues | None


@dataclass(frozen=True)
class CapValues:
    four_pile_bending: FourPileValues | None
    load_cases: list[CapCaseValues]


def calculate(cap: PileCap) -> Result[CapValues]:
    std, cases = standard_of(cap.standard), [Reactions(cap, load) for load in cap.load_cases]
    findings, by_case, four_piles = checks.start(std, cap), [], None
    for case in cases:
        checks.check_bending(findings, case)
        column, pile = (checks.check_punching(findings, case, column=c) for c in (True, False))
        for direction in Direction:
            checks.check_shear(findings, std, case, direction)
        by_case.append(CapCaseValues(case.load.name, [R.value for R in case.piles], column, pile))
    if four := FourPiles.of(cap):
        loads = four.yield_loads()
        four_piles = FourPileValues(
            *(P.value for P in (*loads, governing(loads), four.allowable_load(cap.q.ft_MPa)))
        )
    verdict = findings.close()
    return Result(
        cap.name,
        CapValues(four_piles, by_case),
        verdict,
        lambda: write(cap, cases, verdict),
        lambda: [
            CaseFigures(c.load.name, draw(cap), charts(depth_variants(cap), c)) for c in cases
        ],
        {"fs_MPa": long_term_fs(cap).value},
    )
