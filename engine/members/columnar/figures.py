"""The drawing of a columnar foundation, and the graphs of its response."""

from collections.abc import Sequence

import numpy as np

from engine.base.arrays import Array, Indices
from engine.base.interruption import checkpoint
from engine.base.numerals import typed
from engine.inputs.choices import Direction, Outline
from engine.mechanics.soil.drawing import ground_items
from engine.mechanics.solver.charts import profile_charts
from engine.mechanics.solver.equilibrium import State
from engine.mechanics.solver.lateral import Profile
from engine.members.columnar.analysis import Analysis, CaseAnalysis
from engine.members.columnar.body import bar_positions
from engine.members.columnar.model import ColumnarFoundation
from engine.members.columnar.response import Event, Response
from engine.members.columnar.service import Service
from engine.members.columnar.shaft import Shaft
from engine.members.common.liquefaction.charts import liquefaction_charts
from engine.members.common.section_sheet import design_point, moment_curvature_chart
from engine.sheet.chart import Chart, Curve, Marker, Stroke
from engine.sheet.drawing import (
    PLAN,
    Disc,
    Drawing,
    Ink,
    Item,
    Loads,
    View,
    across,
    box,
    centred_box,
    upright,
)
from engine.sheet.page import Page, Topic
from engine.sheet.result import CaseFigures
from engine.standard.liquefaction import Quake
from resources.translations import Text

LOAD_DISPLACEMENT = Text("荷重-変位曲線", "Load-displacement curve")
RESPONSE = Text("応答変位時", "At the response")
_AT_DESIGN = Text("設計荷重時", "At the design load")
_AT_LAST = Text("最後のつり合い時", "At the last balanced load")


def _width_field(foundation: ColumnarFoundation, direction: Direction) -> str:
    return "diameter_m" if foundation.shape is Outline.CIRCLE else f"width_{direction}_m"


def _plan(foundation: ColumnarFoundation) -> View:
    (a, b), wall = (foundation.width(way).value / 2 for way in Direction), foundation.wall_m
    outlines = [(0.0, Ink.CONCRETE), *([(wall, Ink.VOID)] if wall else [])]
    items: list[Item] = [
        Disc((0, 0), a - inset, ink)
        if foundation.shape is Outline.CIRCLE
        else centred_box(2 * (a - inset), 2 * (b - inset), ink)
        for inset, ink in outlines
    ]
    if bars := foundation.reinforcement:
        radius = (bars.bar_area_mm2 / np.pi) ** 0.5 / 1e3
        positions = bar_positions(foundation, bars, Direction.X) / 1e3
        shown = positions[:: 1 + len(positions) // 600].tolist()
        items += [Disc((x, y), radius, Ink.STEEL, "reinforcement") for x, y in shown]
    items.append(across(-a, a, 0, typed(2 * a), _width_field(foundation, Direction.X), 1))
    if foundation.shape is Outline.RECTANGLE:
        items.append(upright(-b, b, a, typed(2 * b), "width_y_m", 1))
    if wall:
        items.append(across(-a, wall - a, 0, f"t = {typed(wall)}", "wall_m", -1))
    return View(PLAN, items)


def draw(
    foundation: ColumnarFoundation,
    direction: Direction = Direction.X,
    reduction: Sequence[float] | None = None,
) -> Drawing:
    a, length, wall = foundation.width(direction).value / 2, foundation.length_m, foundation.wall_m
    items = [
        *ground_items(foundation.ground, a, length, reduction),
        box(-a, -length, a, 0, Ink.CONCRETE),
    ]
    if wall:
        slab = min(wall, length / 4)
        items.append(
            box(wall - a, slab * foundation.closed_base - length, a - wall, -slab, Ink.VOID)
        )
    items += [
        Loads((0, 0), "V", "H", "M"),
        upright(-length, 0, -a, f"L = {typed(length)}", "length_m", -1),
        across(-a, a, -length, typed(2 * a), _width_field(foundation, direction), -1),
    ]
    views = [View(Text("側面図", "Elevation").aside(direction.label), items), _plan(foundation)]
    return Drawing(Text("基礎と地盤（単位 m）", "Foundation and ground (m)"), views)


def load_displacement_chart(response: Response, yielded: State | None = None) -> Chart:
    curve = response.points
    xs, ys = [1e3 * p.top_displacement_m for p in curve], [p.horizontal_load_kN for p in curve]
    axis = Text("水平力 H (kN)", "Horizontal load H (kN)")
    if response.load.is_moment_alone:
        axis, ys = (
            Text("天端のモーメント M (kN·m)", "Moment on the top M (kN·m)"),
            [p.top_moment_kNm for p in curve],
        )
    markers = [
        Marker(event.label, xs[index], ys[index], design=event is Event.DESIGN and not yielded)
        for event, index in response.path.reached.items()
        if isinstance(event, Event)
    ]
    if yielded:
        point = response.point(yielded)
        markers.append(
            Marker(RESPONSE, 1e3 * point.top_displacement_m, point.horizontal_load_kN, design=True)
        )
    return Chart(
        "load_displacement",
        LOAD_DISPLACEMENT,
        Text("天端の水平変位 δ0 (mm)", "Top displacement δ0 (mm)"),
        axis,
        [Curve(LOAD_DISPLACEMENT, xs, ys)],
        markers,
    )


def depth_charts(shaft: Shaft, profile: Profile, state: Text) -> list[Chart]:
    """The reaction's graph also shows its limit, on the side that is pressed."""
    *others, reaction = profile_charts([(state, profile)])
    limit = np.copysign(shaft.front.limit, profile.reaction_kPa)
    shown = np.abs(limit) <= 2.5 * np.abs(profile.reaction_kPa).max()
    depths = np.array(profile.reaction_depth_m)
    name = Text("上限値", "Limit")
    limits = [
        Curve(name, limit[side].tolist(), depths[side].tolist(), Stroke.DASHED)
        for side in np.split(np.flatnonzero(shown), _breaks(np.flatnonzero(shown), limit))
        if len(side) > 1
    ]
    return [*others, reaction.with_curves(*limits)]


def _breaks(indices: Indices, limit: Array) -> Indices:
    """Where the line of limits changes side or has a part left out."""
    return np.flatnonzero((np.diff(indices) > 1) | (np.diff(np.sign(limit[indices])) != 0)) + 1


def state_name(case: CaseAnalysis) -> Text:
    if case.design_state is None:
        return _AT_LAST
    return RESPONSE if case.ductility else _AT_DESIGN


def curve_charts(case: CaseAnalysis) -> list[Chart]:
    markers = [Marker(*point) for point in case.curve.points]
    if case.response is None or case.profile is None:
        return [moment_curvature_chart(markers)]
    moment = case.response.shaft.peak_moment(case.design_state or case.response.path.states[-1])
    peak = design_point(state_name(case), case.curve.corners, moment)
    return [
        load_displacement_chart(case.response, case.ductility.state if case.ductility else None),
        moment_curvature_chart(markers, design=peak),
    ]


def case_depth_charts(case: CaseAnalysis) -> list[Chart]:
    if case.response is None or case.profile is None:
        return []
    return depth_charts(case.response.shaft, case.profile, state_name(case))


def service_charts(service: Service) -> list[Chart]:
    return depth_charts(
        service.response.shaft, service.profile, _AT_DESIGN if service.balanced else _AT_LAST
    )


def case_figures(case: CaseAnalysis) -> CaseFigures:
    checkpoint()
    drawing = draw(case.soil.foundation, case.load.direction, case.reduction)
    depths = service_charts(case.service) if case.service else case_depth_charts(case)
    return CaseFigures(case.load.name, drawing, curve_charts(case) + depths)


def page_figures(analysis: Analysis, only: Page | None = None) -> list[CaseFigures]:
    pages, liquefaction = [case_figures(case) for case in analysis.cases], analysis.liquefaction
    if only in (None, Topic.LIQUEFACTION) and (
        liquefaction.profile.points or any(map(liquefaction.reduction, Quake))
    ):
        charts = liquefaction_charts(liquefaction)
        pages.append(CaseFigures(Topic.LIQUEFACTION, draw(analysis.foundation), charts))
    return pages
