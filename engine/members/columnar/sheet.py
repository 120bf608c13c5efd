"""The sheet of a columnar foundation, by subject."""

from collections.abc import Sequence

from engine.base.numerals import typed
from engine.inputs.tables import start_sheet
from engine.mechanics.solver.charts import PROFILES
from engine.members.columnar.analysis import Analysis, CaseAnalysis
from engine.members.columnar.figures import (
    case_depth_charts,
    curve_charts,
    draw,
    service_charts,
    state_name,
)
from engine.members.columnar.response import Criteria, Event, Response
from engine.members.columnar.service import Service
from engine.members.columnar.spring_sheet import (
    case_springs_table,
    record_model,
    record_reductions,
    record_springs,
)
from engine.members.columnar.springs import SOURCE
from engine.members.common.ground_sheet import record_ground
from engine.members.common.section_sheet import MOMENT_CURVATURE, record_key_points, record_method
from engine.sheet.check import Check, governing
from engine.sheet.record import Cell, Charts, Figures, Section, Symbol, Table
from engine.sheet.subject import LOAD_CASE, heading, record_subject
from engine.sheet.verdict import Verdict
from engine.standard.columnar import FRONT_SAFETY, HORIZONTAL_SAFETY, VERTICAL_SAFETY
from engine.standard.materials import MODULAR_RATIO
from resources.translations import Text

_PUSHOVER = ("yield", "body_moment", "rotation")
_NO_LATERAL_LOAD = Text(
    "H も M もないため，天端に水平力だけを載荷したときの曲線を示す。",
    "It has neither H nor M, so the curve is that of a horizontal load on the top.",
)


def write(analysis: Analysis, verdict: Verdict) -> Section:
    foundation = analysis.foundation
    sheet = start_sheet(foundation.name, foundation, draw(foundation), {"ground", "report_at_mm"})
    record_ground(sheet, analysis.liquefaction, {Text("基礎底面", "Base"): foundation.length_m})
    model = sheet.section(Text("解析モデル", "Model"))
    record_model(model)
    model.note(*(note for note in verdict.notes if note not in analysis.liquefaction.notes))
    springs = sheet.section(Text("地盤ばね", "Soil springs"))
    record_springs(springs, list(analysis.soils.values()))
    record_reductions(springs, analysis)
    for case in analysis.cases:
        _about(springs, case).add(case_springs_table(case.soil))
    if analysis.sections:
        _record_body(sheet.section(Text("本体の", "The body's ") + MOMENT_CURVATURE), analysis)
    if service := [case for case in analysis.cases if case.service]:
        title = Text("常時～レベル1地震時の安定照査", "Stability, normal to Level 1")
        _record_stability(sheet.section(title), service, verdict)
    _record_pushover(sheet.section(Text("プッシュオーバー解析", "Pushover")), analysis, verdict)
    if _among(verdict, analysis.cases, "shear_stress"):
        _record_strength(
            sheet.section(Text("本体の断面照査", "Checks of the body")), analysis, verdict
        )
    return sheet


def _about(sheet: Section, case: CaseAnalysis, *, optional: bool = True) -> Section:
    part = sheet.part(case.load.name, optional=optional)
    part.say(
        Text("荷重ケース「{name}」について示す。", 'For the case "{name}":').format(
            name=case.load.name
        )
    )
    return part


def _among(verdict: Verdict, cases: Sequence[CaseAnalysis], *keys: str) -> list[Check]:
    names = {case.load.name for case in cases}
    return [c for key in keys for c in verdict.checks if c.key == key and c.case in names]


def _record_stability(sheet: Section, cases: Sequence[CaseAnalysis], verdict: Verdict) -> None:
    solved = {case.load.name: case.service for case in cases if case.service}
    checks = _among(verdict, cases, "bearing", "base_shear", "displacement")
    leading = solved[governing(checks).case or ""]
    soil = leading.response.shaft.soil
    last = soil.strata[-1]
    sheet.work(
        Text(
            "本体は弾性体，底面は浮上りを考慮した弾性ばねとする。前面と側面の上限値は補正係数で除し，"
            "受働土圧は割り増さない。ケース「{case}」の{layer}の下端では次のとおり。",
            "The body is elastic, and so is the base, which may lift. The limits at the front and sides "
            "are divided by their factors, and the passive pressure is not increased. "
            'For the case "{case}", at the bottom of {layer}:',
        ).format(case=leading.response.load.name, layer=last.name),
        leading.EI,
        soil.front_resistance(last),
        soil.horizontal_resistance(last),
        soil.vertical_resistance(last),
    )
    if soil.reductions:
        sheet.say(
            Text(
                "液状化時は，これらの上限値にさらにその層の DE を乗じる。",
                "In a liquefied case these limits are then multiplied by the layer's DE.",
            )
        )
    sheet.add(_service_table(list(solved.values())))
    for case in cases:
        service = solved[case.load.name]
        _about(sheet, case).add(Charts(PROFILES, service_charts(service)))
    record_subject(sheet, Text("安定照査の一覧", "Stability"), checks)


def _service_table(solved: Sequence[Service]) -> Table:
    columns = []
    for each in solved:
        load, soil = each.response.load, each.response.shaft.soil
        safeties = (FRONT_SAFETY, HORIZONTAL_SAFETY, VERTICAL_SAFETY)
        found = [each.sway, each.moment]
        if soil.foundation.springs.base_vertical:
            found += [each.settlement, each.base_reaction, each.contact_area, each.base_shear]
        factors = [soil.std[safety.under(load.judged_as)] for safety in safeties]
        columns.append([*factors, each.EI, *(q if each.balanced else None for q in found)])
    header: list[Cell] = [LOAD_CASE, *map(heading, zip(*columns, strict=True))]
    rows: list[list[Cell]] = [
        [each.response.load.name, *row] for each, row in zip(solved, columns, strict=True)
    ]
    return Table(
        Text("補正係数と設計荷重時の計算結果", "Factors, and results at the design load"),
        header,
        rows,
    )


def _record_strength(sheet: Section, analysis: Analysis, verdict: Verdict) -> None:
    service = [case for case in analysis.cases if case.service]
    if stresses := _among(verdict, service, "concrete_stress", "bar_stress"):
        part = sheet.section(Text("曲げ応力度", "Bending stresses"))
        method = Text(
            "最大曲げモーメントに対し，平面保持を仮定してコンクリートの引張を無視し，ヤング係数比を {n} "
            "として応力度を求める。軸力は V と V + W のうち，応力度が大きくなる方とする。",
            "The stresses are those under the peak moment, with plane sections, no tension in the "
            "concrete and a modular ratio of {n}. The axial force is V or V + W, whichever gives more.",
        )
        part.say(method.format(n=typed(analysis.std.value(MODULAR_RATIO))))
        forces = {
            c.load.name: [c.load.q.vertical_kN, analysis.foundation.q.weight_kN, c.service.moment]
            for c in service
            if c.service
        }
        record_subject(part, Text("本体の応力度", "Stresses in the body"), stresses, forces)
    level2 = [case for case in analysis.cases if not case.service]
    for title, cases in (
        (Text("せん断（常時～レベル1地震時）", "Shear, normal to Level 1"), service),
        (Text("せん断（レベル2地震時）", "Shear, Level 2"), level2),
    ):
        if checks := _among(verdict, cases, "body_shear", "shear_stress"):
            part = sheet.section(title)
            part.say(
                Text(
                    "荷重方向に平行な壁（充実断面では全幅）で抵抗する。軸力による割増しは考慮しない。",
                    "The walls parallel to the load resist it, or the whole width of a solid body. "
                    "The axial force adds nothing.",
                )
            )
            record_subject(part, title, checks)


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
    for case in (each for each in analysis.cases if not each.reduction):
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
        "本体の降伏，前面地盤の塑性化率（反力が上限に達した長さの割合）{front}，底面の浮上り率 "
        "{uplift} のうち最初に生じる状態を基礎の"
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
    if any(case.ductility for case in analysis.cases):
        sheet.say(
            Text(
                "降伏を許容するケースは，これに代えて応答塑性率を照査し，回転角とせん断力は応答変位 μr·δy での"
                "値とする。終局変位は本体の終局時，これが生じなければ解析の終了時の変位とする。",
                "A case that may yield is judged on its ductility instead, and on its rotation and shear "
                "at the response, μr·δy. The ultimate displacement is where the body fails, or else "
                "where the analysis ends.",
            )
        )
    level2 = [case for case in analysis.cases if not case.service]
    leading = governing(_among(verdict, level2 or analysis.cases, "yield", "ductility")).case
    for case in analysis.cases:
        if case.response:
            part = _about(sheet, case, optional=case.load.name != leading)
            if case.load.is_vertical:
                part.say(_NO_LATERAL_LOAD)
            part.add(
                _event_table(case.response),
                Charts(
                    Text("荷重-変位曲線とM-φ関係", "Load-displacement and M-φ curves"),
                    curve_charts(case),
                ),
                Charts(PROFILES.aside(state_name(case)), case_depth_charts(case)),
            )
    by_moment = [c for c in analysis.cases if c.load.is_moment_alone]
    by_force = [c for c in analysis.cases if not c.load.is_moment_alone]
    for title, cases, keys in (
        (Text("降伏と回転角の照査", "Yield and rotation"), by_force, _PUSHOVER),
        (
            Text("降伏と回転角の照査（H = 0）", "Yield and rotation, with H = 0"),
            by_moment,
            _PUSHOVER,
        ),
        (
            Text("レベル2地震時の照査", "Checks at Level 2"),
            level2,
            ("bearing", "ductility"),
        ),
    ):
        record_subject(sheet, title, _among(verdict, cases, *keys))


def _event_table(response: Response) -> Table:
    points, asked = response.points, response.shaft.soil.foundation.report_at_mm
    named: list[tuple[Cell, int]] = [
        (key.label if isinstance(key, Event) else f"δ0 = {typed(key)} mm", index)
        for key, index in response.path.reached.items()
        if isinstance(key, Event) or key in asked
    ]
    if all(index != len(points) - 1 for _, index in named):
        named.append((Text("解析の終了", "End of the analysis"), len(points) - 1))
    rows: list[list[Cell]] = []
    by_moment = response.load.is_moment_alone
    for name, index in named:
        at = points[index]
        H, u, theta, M = (
            at.horizontal_load_kN,
            at.top_displacement_m,
            at.top_rotation_rad,
            at.peak_moment_kNm,
        )
        H = at.top_moment_kNm if by_moment else H
        shares = at.front_plastic_share, at.base_uplift_share
        rows.append(
            [name, H, 1e3 * u, theta, M, *(Figures(f"{100 * share:.1f}") for share in shares)]
        )
    header: list[Cell] = [
        Text("状態", "State"),
        *(
            Symbol(*pair)
            for pair in (
                ("M", "kN·m") if by_moment else ("H", "kN"),
                ("δ_0", "mm"),
                ("θ", "rad"),
                ("M_max", "kN·m"),
            )
        ),
        Text("塑性化率\n(%)", "Plastic\n(%)"),
        Text("浮上り率\n(%)", "Lifted\n(%)"),
    ]
    return Table(Text("主な状態", "States along the curve"), header, rows, on_screen=True)
