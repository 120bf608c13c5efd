"""Checks a pile foundation under each of its load cases."""

from dataclasses import dataclass, field, replace

from engine.inputs.choices import Direction
from engine.inputs.tables import start_sheet
from engine.mechanics.soil.model import Situation
from engine.members.pile_foundation.dynamics.history_sheet import HistoryValues, record_history
from engine.members.pile_foundation.dynamics.reliability_sheet import (
    ReliabilityValues,
    record_reliability,
)
from engine.members.pile_foundation.dynamics.scatter import scatters
from engine.members.pile_foundation.dynamics.shaking import ShakenGroup
from engine.members.pile_foundation.elastic.displacement_method import ElasticPiles, footings
from engine.members.pile_foundation.elastic.sheet import (
    ElasticCaseValues,
    displacement_limit,
    record_elastic_case,
)
from engine.members.pile_foundation.level2.alternatives import (
    AlternativeValues,
    designs,
    record_alternatives,
)
from engine.members.pile_foundation.level2.figures import draw
from engine.members.pile_foundation.level2.pushover import GroupPushover
from engine.members.pile_foundation.level2.sheet import Level2Values, record_level2
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.sheet import (
    record_axial,
    record_lateral,
    record_segments,
)
from engine.sheet.page import Topic
from engine.sheet.result import CaseFigures, Result
from resources.translations import Text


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
    load_cases: list[ElasticCaseValues] = field(default_factory=list)
    level2_cases: list[Level2Values] = field(default_factory=list)
    alternatives: list[AlternativeValues] = field(default_factory=list)
    time_history: HistoryValues | None = None
    reliability: list[ReliabilityValues] = field(default_factory=list)


def _spring_values(design: Design) -> FoundationValues:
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
    beta, BH = (found[1].value, found[0].value) if found else (None, None)
    return FoundationValues(
        beta,
        BH,
        axial.Kv.value,
        axial.Ru.value,
        axial.push_limit.value,
        axial.pull_limit.value,
        strata,
    )


def _defaults(design: Design, values: FoundationValues) -> dict[str, float]:
    names = ("Kv_kN_m", "Ru_kN", "push_limit_kN", "pull_limit_kN")
    defaults = {f"springs.{name}": getattr(values, name) for name in names}
    if design.foundation.springs.Ru_kN is None:
        defaults["springs.qd_kPa"] = design.axial.qd.value
    defaults |= {f"segments.{p.number - 1}.EI_kNm2": p.EI.value for p in design.pile.parts}
    if design.foundation.reliability:
        Kv, limits, *_ = scatters(design.foundation, design.foundation.reliability)
        for name, scatter in (("Kv", Kv), ("axial_limit", limits)):
            defaults |= {
                f"reliability.{name}_mean": scatter.mean,
                f"reliability.{name}_cov": scatter.cov,
            }
    return defaults | {"options.displacement_limit_mm": displacement_limit(design.foundation).value}


def calculate(foundation: PileFoundation) -> Result[FoundationValues]:
    design = Design(foundation).checked()
    compared = designs(foundation, design)
    values, drawings = _spring_values(design), {way: draw(design, way) for way in Direction}
    sheet = start_sheet(foundation.name, foundation, drawings[Direction.X])
    record_segments(sheet.section(Text("杭体の断面", "Sections of the pile")), design)
    record_axial(sheet.section(Text("軸方向のばねと支持力", "Axial spring and capacity")), design)
    record_lateral(sheet.section(Text("水平方向の地盤ばね", "Lateral springs")), design)
    figures, piles = [], ElasticPiles()
    pushovers = [GroupPushover(design, load) for load in foundation.level2_cases]
    for load in foundation.load_cases:
        case, charts = record_elastic_case(sheet.case(load.name), footings(design, load, piles))
        values.load_cases.append(case)
        figures.append(CaseFigures(load.name, drawings[load.direction], charts))
    for pushover in pushovers:
        level2, frames = record_level2(sheet.case(pushover.load.name), pushover)
        values.level2_cases.append(level2)
        shown = frames.at(frames.start).charts if frames else []
        figures.append(CaseFigures(level2.name, drawings[pushover.load.direction], shown, frames))
    if foundation.alternatives:
        others = [GroupPushover(other, pushovers[0].load) for other in compared[1:]]
        alternatives, chart = record_alternatives(
            sheet.page(Topic.ALTERNATIVES), [pushovers[0], *others]
        )
        values.alternatives.extend(alternatives)
        figures.append(
            CaseFigures(Topic.ALTERNATIVES, drawings[pushovers[0].load.direction], [chart])
        )
    if foundation.dynamics:
        group, drawing = ShakenGroup(design), drawings[foundation.dynamics.direction]
        response, charts = record_history(sheet.page(Topic.TIME_HISTORY), group)
        values = replace(values, time_history=response)
        figures.append(CaseFigures(Topic.TIME_HISTORY, drawing, charts))
        if foundation.reliability:
            sampled, charts = record_reliability(
                sheet.page(Topic.RELIABILITY),
                compared,
                lambda each: (group if each is design else ShakenGroup(each)).history,
            )
            values.reliability.extend(sampled)
            figures.append(CaseFigures(Topic.RELIABILITY, drawing, charts))
    return Result.from_sheet(foundation.name, values, sheet, figures, _defaults(design, values))
