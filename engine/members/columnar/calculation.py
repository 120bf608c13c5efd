"""Checks a columnar foundation under each of its load cases."""

from dataclasses import astuple, dataclass

from engine.base.numerals import figure, typed
from engine.inputs.choices import Direction
from engine.inputs.errors import refusal, within
from engine.inputs.tables import start_sheet
from engine.mechanics.section.bending import BendingSection
from engine.mechanics.soil.model import Situation
from engine.mechanics.solver.charts import PROFILES
from engine.mechanics.solver.lateral import Profile
from engine.members.columnar.body import BodyCurve, body_section
from engine.members.columnar.figures import depth_charts, draw, load_displacement_chart
from engine.members.columnar.model import ColumnarFoundation, ColumnarLoad
from engine.members.columnar.response import CurvePoint, Event, Response, push
from engine.members.columnar.spring_sheet import record_model, record_springs
from engine.members.columnar.springs import SOURCE, SoilSprings
from engine.members.common.section_sheet import (
    MOMENT_CURVATURE,
    design_point,
    moment_curvature_chart,
    record_key_points,
    record_method,
)
from engine.sheet.chart import Chart
from engine.sheet.check import Check
from engine.sheet.expression import Quantity, define, magnitude
from engine.sheet.record import Cell, Charts, Figures, Section, Symbol, Table
from engine.sheet.result import CaseFigures, Result
from engine.sheet.source import DESIGNER
from engine.standard.choice import standard_of
from engine.standard.soil import alpha_E0
from resources.translations import Text

_YIELD = Text("基礎の降伏", "Foundation yield")
_MOMENT = Text("本体の曲げ", "Body moment")
_ROTATION = Text("天端の回転角", "Top rotation")


@dataclass(frozen=True)
class ColumnarCaseValues:
    """`profile` is at the design load, or else at the last balanced one."""

    name: str
    moment_curvature: list[tuple[float, float]]
    events: dict[str, CurvePoint]
    yield_event: str | None
    last_balanced_kN: float
    reported: list[CurvePoint | None]
    curve: list[CurvePoint]
    profile: Profile | None


@dataclass(frozen=True)
class ColumnarValues:
    load_cases: list[ColumnarCaseValues]


def calculate(foundation: ColumnarFoundation) -> Result[ColumnarValues]:
    sheet = start_sheet(foundation.name, foundation, draw(foundation))
    record_model(sheet.section(Text("解析モデル", "Model")))
    sections: dict[Direction, BendingSection] = {}
    cases, figures = [], []
    for index, load in enumerate(foundation.load_cases):
        part, soil = sheet.case(load.name), SoilSprings(foundation, load.direction, load.situation)
        if foundation.springs.base_vertical and soil.base_vertical.value == 0:
            cause = Text(
                "底面の地層は N = 0 で剛性がなく，鉛直力を支持できません。根入れ長を見直すか，"
                "変形係数を入力してください。",
                "The layer under the base has N = 0, so no stiffness to carry the vertical load. "
                "Change the length, or enter its modulus.",
            )
            raise refusal(cause, "base", "E0_kPa")
        conditions = load.direction.label + Text("，", ", ") + load.situation.label
        record_springs(part.section(Text("地盤ばね", "Soil springs").aside(conditions)), soil)
        curve = _body_curve(part, foundation, index, sections)
        values, charts = _analyse(part, soil, curve, load)
        cases.append(values)
        figures.append(CaseFigures(load.name, draw(foundation, load.direction), charts))
    defaults = {
        "base.E0_kPa": alpha_E0(standard_of(), soil.base_layer, Situation.NORMAL).value,
        "base.friction_deg": soil.base_friction.value,
    }
    for section in sections.values():
        defaults["reinforcement.flexural_tensile_MPa"] = section.transformed.tensile_strength.value
    return Result.from_sheet(foundation.name, ColumnarValues(cases), sheet, figures, defaults)


def _body_curve(
    sheet: Section,
    foundation: ColumnarFoundation,
    index: int,
    sections: dict[Direction, BendingSection],
) -> BodyCurve:
    load = foundation.load_cases[index]
    if foundation.reinforcement is None:
        return BodyCurve.typed(foundation.corners(load.direction))
    part = sheet.section(Text("本体の", "The body's ") + MOMENT_CURVATURE)
    if load.direction not in sections:
        with within("reinforcement"):
            sections[load.direction] = body_section(
                foundation, foundation.reinforcement, load.direction
            )
        record_method(part, sections[load.direction])
    section = sections[load.direction]
    section.require_in_range(load.vertical_kN, "load_cases", index, "vertical_kN")
    part.say(
        Text(
            "軸力は全長にわたり天端の鉛直力とする。", "The axial force is V, over the whole length."
        )
    )
    [bending] = section.bending([load.q.vertical_kN])
    record_key_points(part, section, bending)
    part.note(*(remark.about(load.name) for remark in bending.remarks))
    return BodyCurve.of(bending)


def _check_bearing(sheet: Section, soil: SoilSprings, load: ColumnarLoad) -> Text | None:
    """Why the foundation cannot be pushed at all, if so."""
    foundation = soil.foundation
    if not foundation.springs.base_vertical:
        return None
    meaning, limit = (
        Text("底面の平均地盤反力度", "Mean base pressure"),
        foundation.base.q.bearing_limit_kPa,
    )
    pressure = define(
        "q_V", (load.q.vertical_kN + foundation.q.weight_kN) / soil.base_area, "kN/m²", meaning
    )
    sheet.work(
        Text(
            "鉛直力による底面の地盤反力度は次のとおり。", "The vertical load presses the base by:"
        ),
        pressure,
    )
    sheet.add(Check("bearing", Text("底面の支持力", "Base bearing"), load.name, pressure, limit))
    if pressure.value < limit.value:
        return None
    return Text(
        "鉛直力だけで底面が極限支持力に達するため，水平力を載荷できない。つり合う鉛直力の上限は {V} kN である。",
        "The vertical load alone exhausts the base, so no horizontal load can be applied. The last "
        "balanced vertical load is {V} kN.",
    ).format(V=figure(limit.value * soil.base_area.value))


def _analyse(
    sheet: Section, soil: SoilSprings, curve: BodyCurve, load: ColumnarLoad
) -> tuple[ColumnarCaseValues, list[Chart]]:
    analysis = sheet.section(Text("プッシュオーバー解析", "Pushover"))
    checks, corners = sheet.section(Text("照査", "Checks")), list(curve.corners)
    if reason := _check_bearing(checks, soil, load):
        analysis.say(reason)
        checks.add(
            Check("yield", _YIELD, load.name, magnitude(load.q.horizontal_kN), None, (reason,))
        )
        values = ColumnarCaseValues(load.name, corners, {}, None, 0.0, [], [], None)
        return values, [moment_curvature_chart(curve.markers)]

    response = push(soil, curve, load)
    path = response.path
    points = [response.point(state) for state in path.states]
    shown = path.reached.get(Event.DESIGN, -1)
    state = (
        Text("設計荷重時", "At the design load")
        if shown >= 0
        else Text("最後のつり合い時", "At the last balanced load")
    )
    profile = response.shaft.front.profile(response.shaft.structure, path.states[shown])
    peak = design_point(state, corners, points[shown].peak_moment_kNm)
    curves = [
        load_displacement_chart(response, points),
        moment_curvature_chart(curve.markers, design=peak),
    ]
    depths = depth_charts(response, profile, state)
    analysis.add(
        _event_table(response, points),
        Charts(Text("荷重-変位曲線とM-φ関係", "Load-displacement and M-φ curves"), curves),
    )
    analysis.add(Charts(PROFILES.aside(state), depths))
    _check(checks, response, curve, points)
    values = ColumnarCaseValues(
        load.name,
        corners,
        {key.value: points[i] for key, i in path.reached.items() if isinstance(key, Event)},
        response.yield_event,
        points[-1].horizontal_load_kN,
        [
            points[path.reached[mm]] if mm in path.reached else None
            for mm in soil.foundation.report_at_mm
        ],
        points,
        profile,
    )
    return values, curves + depths


def _event_table(response: Response, points: list[CurvePoint]) -> Table:
    asked = response.shaft.soil.foundation.report_at_mm
    named: list[tuple[Cell, int]] = [
        (key.label if isinstance(key, Event) else f"δ = {typed(key)} mm", index)
        for key, index in response.path.reached.items()
        if isinstance(key, Event) or key in asked
    ]
    if all(index != len(points) - 1 for _, index in named):
        named.append((Text("解析の終了", "End of the analysis"), len(points) - 1))
    rows: list[list[Cell]] = []
    for name, index in named:
        H, u, theta, M, *shares = astuple(points[index])
        rows.append(
            [name, H, 1e3 * u, theta, M, *(Figures(f"{100 * share:.1f}") for share in shares)]
        )
    header: list[Cell] = [
        Text("状態", "State"),
        *(Symbol(*pair) for pair in (("H", "kN"), ("δ", "mm"), ("θ", "rad"), ("M_max", "kN·m"))),
        Text("塑性化率\n(%)", "Plastic\n(%)"),
        Text("浮上り率\n(%)", "Lifted\n(%)"),
    ]
    return Table(Text("主な状態", "States along the curve"), header, rows, on_screen=True)


def _check(sheet: Section, response: Response, curve: BodyCurve, points: list[CurvePoint]) -> None:
    load, reached, event = response.load, response.path.reached, response.yield_event
    limits = response.shaft.soil.foundation.limits
    rule = Text(
        "本体の降伏，前面地盤の塑性化率 {front}，底面の浮上り率 {uplift} のうち最初に生じる状態を基礎の"
        "降伏とする。",
        "The foundation yields at the first of: the body yields, a share {front} of the front soil "
        "is at its limit, a share {uplift} of the base has lifted. ",
    ).format(front=typed(limits.front_share), uplift=typed(limits.uplift_share))
    outcome = (
        Text("本ケースでは「{event}」で決まる。", "Here it is: {event}.").format(event=event.label)
        if event
        else Text(
            "解析の範囲では降伏しないため，最後の水平力を降伏荷重の下限値とする。",
            "None happens within the analysis, so its last load is a lower bound for the yield load.",
        )
    )
    sheet.say(rule + outcome, DESIGNER)
    balanced = Event.DESIGN in reached
    reasons = () if balanced else (response.why_unbalanced,)
    at_yield = abs(points[reached[event] if event else -1].horizontal_load_kN)
    Hy = (
        Quantity("H_y", at_yield, "kN", Text("降伏水平力", "Yield load"))
        if event or balanced
        else None
    )
    sheet.add(
        Check(
            "yield", _YIELD, load.name, magnitude(load.q.horizontal_kN), Hy, () if Hy else reasons
        )
    )
    moment = rotation = None
    if balanced:
        design = points[reached[Event.DESIGN]]
        moment = Quantity(
            "M_max", design.peak_moment_kNm, "kN·m", Text("最大曲げモーメント", "Peak moment")
        )
        rotation = Quantity("θ", abs(design.top_rotation_rad), "rad", _ROTATION)
    sheet.say(
        Text("本体は降伏曲げモーメント以内にとどめる。", "The body stays within its yield moment."),
        SOURCE,
    )
    sheet.add(Check("body_moment", _MOMENT, load.name, moment, curve.yield_moment, reasons))
    sheet.say(
        Text("天端の回転角は制限値以下とする。", "The top stays within the rotation limit."),
        DESIGNER,
    )
    sheet.add(Check("rotation", _ROTATION, load.name, rotation, limits.q.rotation_rad, reasons))
