"""Calculates a columnar foundation: its verdict, its numbers, and on demand its sheet."""

from dataclasses import dataclass

from engine.mechanics.soil.model import Situation
from engine.mechanics.solver.lateral import Profile
from engine.members.columnar.analysis import Analysis, CaseAnalysis, analyse
from engine.members.columnar.checks import judge
from engine.members.columnar.figures import page_figures
from engine.members.columnar.model import ColumnarFoundation
from engine.members.columnar.response import CurvePoint, Event
from engine.members.columnar.sheet import write
from engine.members.common.liquefaction.values import LiquefactionValues
from engine.sheet.page import Page
from engine.sheet.result import CaseFigures, Result
from engine.standard.choice import standard_of
from engine.standard.soil import alpha_E0


@dataclass(frozen=True)
class ServiceValues:
    """At the design load, with an elastic body and the limits divided by their factors."""

    point: CurvePoint
    profile: Profile


@dataclass(frozen=True)
class ColumnarCaseValues:
    """All but `service` is of the pushover. `profile` is in its design state, or else its last.

    Only a liquefied twin has `DE`, one for each layer.
    """

    name: str
    moment_curvature: list[tuple[float, float]]
    events: dict[str, CurvePoint]
    yield_event: str | None
    last_balanced_kN: float
    reported: list[CurvePoint | None]
    curve: list[CurvePoint]
    profile: Profile | None
    service: ServiceValues | None
    DE: list[float] | None


@dataclass(frozen=True)
class ColumnarValues:
    load_cases: list[ColumnarCaseValues]
    liquefaction: LiquefactionValues


def calculate(foundation: ColumnarFoundation) -> Result[ColumnarValues]:
    analysis = analyse(standard_of(foundation.standard), foundation)
    findings = judge(analysis)
    cases, defaults = [_values(case) for case in analysis.cases], _defaults(analysis)
    values = ColumnarValues(cases, LiquefactionValues.of(analysis.liquefaction))
    verdict = findings.close()
    return Result(
        foundation.name,
        values,
        verdict,
        lambda: write(analysis, verdict),
        lambda: page_figures(analysis),
        defaults,
    )


def _values(case: CaseAnalysis) -> ColumnarCaseValues:
    name, corners, response = case.load.name, list(case.curve.corners), case.response
    service, DE = None, list(case.reduction) if case.reduction else None
    if (solved := case.service) and solved.balanced:
        service = ServiceValues(solved.response.point(solved.state), solved.profile)
    if response is None:
        return ColumnarCaseValues(name, corners, {}, None, 0.0, [], [], None, service, DE)
    points, reached = response.points, response.path.reached
    return ColumnarCaseValues(
        name,
        corners,
        {key.value: points[i] for key, i in reached.items() if isinstance(key, Event)},
        response.yield_event,
        points[-1].horizontal_load_kN,
        [
            points[reached[mm]] if mm in reached else None
            for mm in case.soil.foundation.report_at_mm
        ],
        points,
        case.profile,
        service,
        DE,
    )


def _defaults(analysis: Analysis) -> dict[str, float]:
    soil = analysis.cases[0].soil
    defaults = {
        "base.E0_kPa": alpha_E0(analysis.std, soil.base_layer, Situation.NORMAL).value,
        "base.friction_deg": soil.base_friction.value,
    }
    for section in analysis.sections.values():
        defaults["reinforcement.flexural_tensile_MPa"] = section.transformed.tensile_strength.value
    return defaults


def figures_alone(foundation: ColumnarFoundation, page: Page) -> list[CaseFigures]:
    analysis = analyse(standard_of(foundation.standard), foundation, page)
    return page_figures(analysis, page)
