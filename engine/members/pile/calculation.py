"""Calculates a pile section: analysis, checks, and the values for programs."""

from dataclasses import dataclass
from functools import partial

from engine.members.common.key_points import KeyPointValues
from engine.members.pile import sheet
from engine.members.pile.analysis import analyse
from engine.members.pile.checks import judge
from engine.members.pile.kinds import pile_kind
from engine.members.pile.model import Pile
from engine.members.pile.spiral import rho_s
from engine.sheet.result import Result
from engine.standard.choice import standard_of


@dataclass(frozen=True)
class ShearValues:
    modified_copita_kN: float
    copita_kN: float
    jra_kN: float
    jra_deep_kN: float
    jsce_kN: float
    jsce_deep_kN: float


@dataclass(frozen=True)
class PileCaseValues:
    name: str
    key_points: KeyPointValues
    curvature_per_m: list[float]
    moment_kNm: list[float]
    shear: ShearValues | None


@dataclass(frozen=True)
class PileValues:
    axial_range_kN: tuple[float, float]
    rho_s: float | None
    load_cases: list[PileCaseValues]


def calculate(pile: Pile) -> Result[PileValues]:
    section, kind = pile.section, pile_kind(standard_of(pile.standard), pile.section)
    cases = analyse(pile, kind)
    values = PileValues(
        kind.axial_range_kN,
        rho_s(section, section.spiral).value if section.spiral else None,
        [
            PileCaseValues(
                case.load.name,
                KeyPointValues.of(case.bending),
                *case.curve,
                ShearValues(*(strength.value for strength in case.compared))
                if case.compared
                else None,
            )
            for case in cases
        ],
    )
    defaults = {f"section.{path}": value for path, value in kind.defaults().items()}
    span = kind.longest_span_ratio().value
    defaults |= {f"load_cases.{index}.shear_span_ratio": span for index in range(len(cases))}
    verdict = judge(pile, kind, cases).close()
    return Result(
        pile.name,
        values,
        verdict,
        partial(sheet.write, pile, cases, verdict),
        partial(sheet.figures, pile, cases),
        defaults,
    )
