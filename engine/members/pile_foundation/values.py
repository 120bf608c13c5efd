"""The values of a pile foundation. The field names are JSON keys."""

from dataclasses import dataclass

from engine.inputs.choices import Direction
from engine.mechanics.soil.model import Situation
from engine.members.common.liquefaction.values import LiquefactionValues
from engine.members.pile_foundation.analysis import Analysis
from engine.members.pile_foundation.dynamics.values import HistoryValues, ReliabilityValues
from engine.members.pile_foundation.elastic.period import PeriodValues
from engine.members.pile_foundation.elastic.values import ElasticCaseValues
from engine.members.pile_foundation.head_joint.analysis import Joint
from engine.members.pile_foundation.head_joint.values import JointValues
from engine.members.pile_foundation.level2.values import AlternativeValues, Level2Values
from engine.standard.seismic import ground_class, ground_period


@dataclass(frozen=True)
class StratumValues:
    """`pHU_kPa` is the front row's at the top and the bottom, under a load along x."""

    layer: int
    top_m: float
    bottom_m: float
    kH_normal_kN_m3: float
    kH_seismic_kN_m3: float
    pHU_kPa: tuple[float, float]


@dataclass(frozen=True)
class FoundationValues:
    beta_per_m: float | None
    BH_m: float | None
    Kv_kN_m: float
    Ru_kN: float
    push_limit_kN: float
    pull_limit_kN: float
    strata: list[StratumValues]
    load_cases: list[ElasticCaseValues]
    level2_cases: list[Level2Values]
    alternatives: list[AlternativeValues]
    time_history: HistoryValues | None
    reliability: list[ReliabilityValues]
    ground_period_s: float | None
    ground_class: str | None
    period_springs: list[PeriodValues]
    liquefaction: LiquefactionValues
    time_history_liquefied: HistoryValues | None
    head_joint: JointValues | None


def foundation_values(analysis: Analysis, joint: Joint | None) -> FoundationValues:
    design = analysis.design
    lateral, axial = design.lateral, design.axial
    found = None if lateral.is_new else lateral.width_and_beta
    strata = [
        StratumValues(
            part.number,
            part.top.z.value,
            part.bottom.z.value,
            lateral.kH(part, Situation.NORMAL).value,
            lateral.kH(part, Situation.SEISMIC).value,
            (lateral.pHU(part, Direction.X, part.top).value, lateral.pHU(part, Direction.X).value),
        )
        for part in design.pile.strata
    ]
    period = ground_period(design.std, design.foundation.ground)
    beta, BH = (found[1].value, found[0].value) if found else (None, None)
    return FoundationValues(
        beta,
        BH,
        axial.Kv.value,
        axial.Ru.value,
        axial.push_limit.value,
        axial.pull_limit.value,
        strata,
        [ElasticCaseValues.of(case) for case in analysis.elastic],
        [Level2Values.of(pushover) for pushover in analysis.pushovers],
        [AlternativeValues.of(pushover) for pushover in analysis.compared],
        HistoryValues.of(analysis.shaken) if analysis.shaken else None,
        analysis.sampling.values if analysis.sampling else [],
        period.value if period else None,
        ground_class(design.std, period).value if period else None,
        [PeriodValues.of(springs, way) for way in Direction]
        if (springs := analysis.period_springs)
        else [],
        LiquefactionValues.of(design.liquefaction),
        HistoryValues.of(analysis.shaken_liquefied) if analysis.shaken_liquefied else None,
        JointValues.of(joint) if joint else None,
    )
