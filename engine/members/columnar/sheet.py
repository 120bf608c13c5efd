"""The sheet of a columnar foundation, by subject."""

from engine.base.numerals import typed
from engine.inputs.tables import start_sheet
from engine.mechanics.solver.charts import PROFILES
from engine.members.columnar.analysis import Analysis, CaseAnalysis
from engine.members.columnar.figures import case_depth_charts, curve_charts, draw, state_name
from engine.members.columnar.response import Criteria, Event, Response
from engine.members.columnar.spring_sheet import case_springs_table, record_model, record_springs
from engine.members.columnar.springs import SOURCE
from engine.members.common.section_sheet import MOMENT_CURVATURE, record_key_points, record_method
from engine.sheet.check import governing
from engine.sheet.record import Cell, Charts, Figures, Section, Symbol, Table
from engine.sheet.subject import LOAD_CASE, record_subject
from engine.sheet.verdict import Verdict
from resources.translations import Text


def write(analysis: Analysis, verdict: Verdict) -> Section:
    foundation = analysis.foundation
    sheet = start_sheet(foundation.name, foundation, draw(foundation))
    model = sheet.section(Text("解析モデル", "Model"))
    record_model(model)
    model.note(*verdict.notes)
    springs = sheet.section(Text("地盤ばね", "Soil springs"))
    record_springs(springs, list(analysis.soils.values()))
    for case in analysis.cases:
        _about(springs, case).add(case_springs_table(case.soil))
    if analysis.sections:
        _record_body(sheet.section(Text("本体の", "The body's ") + MOMENT_CURVATURE), analysis)
    _record_pushover(sheet.section(Text("プッシュオーバー解析", "Pushover")), analysis, verdict)
    return sheet


def _about(sheet: Section, case: CaseAnalysis, *, optional: bool = True) -> Section:
    part = sheet.part(case.load.name, optional=optional)
    part.say(
        Text("荷重ケース「{name}」について示す。", 'For the case "{name}":').format(
            name=case.load.name
        )
    )
    return part


def _record_body(sheet: Section, analysis: Analysis) -> None:
    sheet.say(
        Text(
            "軸力は全長にわたり天端の鉛直力とする。", "The axial force is V, over the whole length."
        )
    )
    for index, (direction, section) in enumerate(analysis.sections.items()):
        part = sheet.part(optional=index > 0)
        part.say(Text("{way}の断面について示す。", "{way} section:").format(way=direction.label))
        record_method(part, section)
    rows: list[list[Cell]] = []
    for case in analysis.cases:
        bending, section = case.curve.bending, analysis.sections[case.load.direction]
        assert bending is not None
        record_key_points(_about(sheet, case, optional=bool(rows)), section, bending)
        row: list[Cell] = [case.load.name, bending.axial]
        for point in (bending.cracking, bending.first_yield, bending.ultimate):
            row += [point.moment, point.curvature] if point else [None, None]
        rows.append(row)
    header: list[Cell] = [LOAD_CASE, Symbol("V", "kN")]
    for subscript in ("cr", "y", "u"):
        header += [Symbol(f"M_{subscript}", "kN·m"), Symbol(f"φ_{subscript}", "1/m")]
    if len(rows) > 1:
        sheet.add(Table(Text("各ケースのM-φ関係", "The M-φ curve of each case"), header, rows))


def _record_pushover(sheet: Section, analysis: Analysis, verdict: Verdict) -> None:
    limits = Criteria.of(analysis.std, analysis.foundation.limits)
    rule = Text(
        "本体の降伏，前面地盤の塑性化率 {front}，底面の浮上り率 {uplift} のうち最初に生じる状態を基礎の"
        "降伏とする。解析の範囲でどれも生じなければ，最後の荷重を降伏荷重の下限値とする。",
        "The foundation yields at the first of: the body yields, a share {front} of the front soil "
        "is at its limit, a share {uplift} of the base has lifted. If none happens within the "
        "analysis, its last load is a lower bound for the yield load.",
    ).format(front=typed(limits.front_share.value), uplift=typed(limits.uplift_share.value))
    sheet.say(rule, limits.front_share.source)
    sheet.say(
        Text("本体は降伏曲げモーメント以内にとどめる。", "The body stays within its yield moment."),
        SOURCE,
    )
    leading = governing(check for check in verdict.checks if check.key == "yield").case
    for case in analysis.cases:
        if case.response:
            _about(sheet, case, optional=case.load.name != leading).add(
                _event_table(case.response),
                Charts(
                    Text("荷重-変位曲線とM-φ関係", "Load-displacement and M-φ curves"),
                    curve_charts(case),
                ),
                Charts(PROFILES.aside(state_name(case)), case_depth_charts(case)),
            )
    for title, keys in (
        (Text("底面の平均地盤反力度", "Mean base pressure"), ("bearing",)),
        (Text("降伏と回転角の照査", "Yield and rotation"), ("yield", "body_moment", "rotation")),
    ):
        record_subject(sheet, title, [check for check in verdict.checks if check.key in keys])


def _event_table(response: Response) -> Table:
    points, asked = response.points, response.shaft.soil.foundation.report_at_mm
    named: list[tuple[Cell, int]] = [
        (key.label if isinstance(key, Event) else f"δ = {typed(key)} mm", index)
        for key, index in response.path.reached.items()
        if isinstance(key, Event) or key in asked
    ]
    if all(index != len(points) - 1 for _, index in named):
        named.append((Text("解析の終了", "End of the analysis"), len(points) - 1))
    rows: list[list[Cell]] = []
    for name, index in named:
        at = points[index]
        H, u, theta, M = (
            at.horizontal_load_kN,
            at.top_displacement_m,
            at.top_rotation_rad,
            at.peak_moment_kNm,
        )
        shares = at.front_plastic_share, at.base_uplift_share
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
