"""Solves a columnar foundation under each of its load cases."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

from engine.base.keeping import Keeping
from engine.inputs.choices import Direction
from engine.inputs.errors import refusal, within
from engine.mechanics.section.bending import BendingSection
from engine.mechanics.soil.model import Situation
from engine.mechanics.solver.equilibrium import State
from engine.mechanics.solver.lateral import Profile
from engine.members.columnar.body import BodyCurve, body_section
from engine.members.columnar.ductility import Ductility, ductility_of
from engine.members.columnar.model import ColumnarFoundation, ColumnarLoad
from engine.members.columnar.response import Event, Response, load_elastically, push
from engine.members.columnar.service import Service, bending_stiffness
from engine.members.columnar.springs import SoilSprings
from engine.members.common.liquefaction.analysis import Liquefaction, liquefied_name
from engine.sheet.expression import Quantity, define
from engine.sheet.page import Page
from engine.standard.conditions import Condition
from engine.standard.edition import Standard
from resources.translations import Text

_NO_BASE_STIFFNESS = Text(
    "底面の地層は N = 0 で剛性がなく，鉛直力を支持できません。根入れ長を見直すか，"
    "変形係数を入力してください。",
    "The layer under the base has N = 0, so no stiffness to carry the vertical load. "
    "Change the length, or enter its modulus.",
)
_NAME_TAKEN = Text(
    "「{name}」の液状化時のケースはこの名前で自動的に照査されます。このケースを削除するか，名前を変えてください。",
    'The liquefied twin of "{name}" is checked under this name, with no entry. Remove or rename this case.',
)


@dataclass(frozen=True)
class CaseAnalysis:
    """`response` is the pushover; there is none if the vertical load alone exhausts the base.

    A liquefied twin has the `reduction` of each layer, and its own name in `load`.
    """

    load: ColumnarLoad
    soil: SoilSprings
    curve: BodyCurve
    mean_pressure: Quantity | None
    response: Response | None
    service: Service | None
    ductility: Ductility | None
    reduction: tuple[float, ...] | None = None

    @property
    def design_state(self) -> State | None:
        """On the pushover: at the design load, or at the response where it may yield."""
        if self.ductility:
            return self.ductility.state
        return self.response.path.at(Event.DESIGN) if self.response else None

    @cached_property
    def profile(self) -> Profile | None:
        """Along the pushover: in the design state, or else at the last balanced load."""
        if self.response is None:
            return None
        shaft, state = self.response.shaft, self.design_state or self.response.path.states[-1]
        return shaft.front.profile(shaft.structure, state)


@dataclass(frozen=True)
class Analysis(Keeping):
    """`sections` is empty if the M-φ curve is typed in. A twin follows its case in `cases`."""

    std: Standard
    foundation: ColumnarFoundation
    sections: dict[Direction, BendingSection]
    soils: dict[tuple[Direction, Situation], SoilSprings]
    cases: list[CaseAnalysis]
    liquefaction: Liquefaction


def analyse(std: Standard, foundation: ColumnarFoundation, only: Page | None = None) -> Analysis:
    """Of all cases, or `only` of the one on a page."""
    liquefaction = Liquefaction(std, foundation.ground, foundation.overrides)
    analysis = Analysis(std, foundation, {}, {}, [], liquefaction)
    for index, load in enumerate(foundation.load_cases):
        kind = load.direction, load.judged_as.situation
        soil = analysis.soils.setdefault(kind, SoilSprings(std, foundation, *kind))
        if foundation.springs.base_vertical and soil.base_vertical.value == 0:
            raise refusal(_NO_BASE_STIFFNESS, "base", "E0_kPa")
        curve, section = _body_curve(analysis, index), analysis.sections.get(load.direction)
        if only in (None, load.name):
            analysis.cases.append(_solve(soil, curve, load, section))
        if load.judged_as.seismic and (reduction := liquefaction.reduction(load.quake)):
            weakened = replace(
                soil, reductions={n: DE for n, DE in enumerate(reduction, 1) if DE < 1}
            )
            if only in (None, (twin := _twin_of(foundation, load)).name):
                solved = _solve(weakened, curve, twin, section)
                analysis.cases.append(replace(solved, reduction=reduction))
    return analysis


def _twin_of(foundation: ColumnarFoundation, load: ColumnarLoad) -> ColumnarLoad:
    name, names = liquefied_name(load.name), [case.name for case in foundation.load_cases]
    if name in names:
        raise refusal(_NAME_TAKEN.format(name=load.name), "load_cases", names.index(name), "name")
    return load.model_copy(update={"name": name})


def _body_curve(analysis: Analysis, index: int) -> BodyCurve:
    foundation, sections = analysis.foundation, analysis.sections
    load, bars = foundation.load_cases[index], foundation.reinforcement
    if bars is None:
        return BodyCurve.typed(foundation.corners(load.direction))
    if load.direction not in sections:
        with within("reinforcement"):
            sections[load.direction] = body_section(analysis.std, foundation, bars, load.direction)
    section = sections[load.direction]
    section.require_in_range(load.vertical_kN, "load_cases", index, "vertical_kN")
    [bending] = analysis.kept(
        (load.direction, load.vertical_kN), partial(section.bending, [load.q.vertical_kN])
    )
    return BodyCurve.of(bending)


def _solve(
    soil: SoilSprings, curve: BodyCurve, load: ColumnarLoad, section: BendingSection | None
) -> CaseAnalysis:
    foundation, pressure = soil.foundation, None
    if foundation.springs.base_vertical:
        mean = (load.q.vertical_kN + foundation.q.weight_kN) / soil.base_area
        pressure = define("q_V", mean, "kN/m²", Text("底面の平均地盤反力度", "Mean base pressure"))
    stands = pressure is None or pressure.value < foundation.base.bearing_limit_kPa
    response, service = push(soil, curve, load) if stands else None, None
    if load.judged_as is not Condition.LEVEL_2:
        EI = bending_stiffness(section, curve)
        service = Service(
            load_elastically(replace(soil, service=load.judged_as), EI.value, load), EI
        )
    ductility = ductility_of(response, curve) if response and load.may_yield else None
    return CaseAnalysis(load, soil, curve, pressure, response, service, ductility)
