"""The sheet of the Level 2 cases, and of the alternatives."""

from collections.abc import Sequence
from dataclasses import astuple

from engine.inputs.choices import Direction
from engine.mechanics.solver.charts import PROFILES
from engine.mechanics.solver.equilibrium import State
from engine.members.pile_foundation.level2.checks import GROUP_SHEAR
from engine.members.pile_foundation.level2.figures import (
    STATE_CHECKED,
    comparison_chart,
    frame,
    frames,
)
from engine.members.pile_foundation.level2.pushover import Event, GroupPushover
from engine.members.pile_foundation.level2.values import AlternativeValues, Level2Values
from engine.members.pile_foundation.model.foundation import ALTERNATIVES
from engine.members.pile_foundation.springs.lateral import NEW
from engine.members.pile_foundation.springs.row_table import row_table
from engine.sheet.check import Check, governing
from engine.sheet.expression import Quantity, define
from engine.sheet.record import Cell, Charts, Figures, Section, Symbol, Table
from engine.sheet.subject import LOAD_CASE, record_subject
from engine.sheet.verdict import Verdict
from engine.standard.pile_group import YIELD_COEFFICIENT
from engine.standard.required import PileFoundationChecks as Required
from resources.translations import Text, verbatim

_MODEL = Text(
    "剛体のフーチングに立つ弾性の躯体の全質点に，常時の荷重を載荷した後，"
    "水平震度を漸増させる（フーチングは khG の比率で）。杭は完全弾塑性の水平ばねと"
    "杭頭の軸方向ばねで支持し，フーチング前面の地盤は考慮しない。列は負の側から数える。",
    "The standing loads act first. The seismic coefficient then rises on every mass, on the "
    "footing in proportion to khG. The pier is elastic, and stands on a rigid "
    "footing. The piles have elastic-perfectly plastic lateral springs and an axial spring "
    "at the head. Soil in front of the footing is ignored. Rows count from the negative side.",
)
_YIELD_RULE = Text(
    "1列の杭が押込みの上限に達するか，すべての杭が降伏した時を基礎の降伏とする。降伏を許容するケースで"
    "設計震度が降伏震度を超えるときは，応答塑性率を照査し，その変位での状態を照査する。",
    "The foundation yields when one row reaches its push limit, or all piles have yielded. Where "
    "it may yield and does, the ductility is checked, and so is the state at that displacement.",
)
_SYMBOLS = Text(
    "H と M は，各質点の重量に震度を乗じた力と常時の荷重の和である。khy は降伏震度，R は回転角が制限値に達する"
    "震度と khy の比，δ は最上部の質点の水平変位，θ はフーチングの回転角，PN0 は M-φ 関係に用いる軸力を表す。"
    "khG はフーチングの震度で，地域区分と地震動の指定があれば地盤面の値を標準とする。"
    "杭群のせん断力は，各杭の軸直角方向の力の和である。",
    "H and M are the masses' weights times their coefficients, plus the standing loads. khy is the "
    "yield coefficient, R the coefficient at the rotation limit over khy, δ the sway of the top mass, "
    "θ the footing's rotation, and PN0 the axial force for the M-φ curve. khG is the footing's coefficient: by "
    "default the ground surface's, where the site and the motion are stated. The group's shear is "
    "the sum of the forces across each pile.",
)
_ROWS, _SEGMENT = Text("列", "Rows"), Text("杭体", "Seg.")


def record_level2(
    sheet: Section,
    pushovers: Sequence[GroupPushover],
    values: Sequence[Level2Values],
    verdict: Verdict,
) -> None:
    def meeting(*required: Required) -> list[Check]:
        return [
            c for p in pushovers for each in required for c in verdict.meeting(each, p.load.name)
        ]

    analysis, stability = (
        sheet.section(Text("プッシュオーバー解析", "Pushover")),
        meeting(Required.LEVEL2_YIELD),
    )
    analysis.say(_MODEL, NEW)
    analysis.say(_YIELD_RULE, NEW)
    analysis.say(_SYMBOLS)
    analysis.add(_case_table(pushovers, values))
    for way in Direction:
        own = [(p, v) for p, v in zip(pushovers, values, strict=True) if p.load.direction is way]
        checks = [check for check in stability if any(check.case == v.name for _, v in own)]
        for pushover, found in own:
            if pushover.path.states:
                optional = found.name != governing(checks).case
                _record_case(analysis.part(found.name, optional=optional), pushover, found)
    for title, required in (
        (
            Text("基礎の降伏と回転角", "Yield and rotation"),
            (Required.LEVEL2_YIELD, Required.LEVEL2_ROTATION),
        ),
        (Text("杭体の曲げ", "Piles in bending"), (Required.LEVEL2_PILE_BENDING,)),
        (GROUP_SHEAR, (Required.LEVEL2_GROUP_SHEAR,)),
    ):
        if checks := meeting(*required):
            record_subject(sheet.section(title), title, checks)


def _case_table(pushovers: Sequence[GroupPushover], values: Sequence[Level2Values]) -> Table:
    units = (
        ("k_hc", ""),
        ("k_hG", ""),
        ("V", "kN"),
        ("H", "kN"),
        ("M", "kN·m"),
        ("k_hy", ""),
        ("R", ""),
    )
    header: list[Cell] = [
        LOAD_CASE,
        *(Symbol(*unit) for unit in units),
        Text("降伏の要因", "Yields by"),
    ]
    rows: list[list[Cell]] = []
    for pushover, found in zip(pushovers, values, strict=True):
        H, V, M = pushover.design_loads.tolist()
        khy, key = found.yield_point.kh if found.yield_point else None, pushover.yield_key
        rows.append(
            [
                found.name,
                pushover.load.q.kh,
                pushover.footing_coefficient or abs(pushover.load.kh),
                V,
                H,
                M,
                khy,
                found.redundancy,
                key[0].label if key else None,
            ]
        )
    title = Text(
        "設計震度でのフーチング下面の荷重と，降伏震度",
        "Loads under the footing at the design coefficient, and yield",
    )
    return Table(title, header, rows)


def _record_case(sheet: Section, pushover: GroupPushover, values: Level2Values) -> None:
    steps, name = frames(pushover), values.name
    assert steps is not None
    checked = steps.at(steps.start)
    sheet.add(_event_table(values), Charts(checked.charts[0].title.aside(name), checked.charts[:1]))
    if state := pushover.response:
        sheet.add(
            row_table(pushover.group.lines, values.response_rows, name),
            _moment_table(pushover, state),
        )
    sheet.add(Charts(PROFILES.aside(name), checked.charts[1:]))
    detail = sheet.part(optional=True)
    detail.add(
        frame(
            pushover, pushover.at(Event.ULTIMATE) or pushover.path.states[-1], verbatim("")
        ).drawing
    )
    _record_redundancy(detail, values)


def _moment_table(pushover: GroupPushover, state: State) -> Table:
    rows: list[list[Cell]] = []
    for beam, profile in pushover.profiles(state):
        for part in pushover.design.pile.parts:
            bending = part.kind.key_points(beam.axial_kN)
            points = (bending.cracking, bending.first_yield, bending.ultimate)
            curve = [v for p in points for v in ((p.moment, p.curvature) if p else (None, None))]
            moment = profile.peak_between(profile.moment_kNm, part.top, part.bottom)
            share = Figures(f"{moment / bending.yield_limit.moment.value:.2f}")
            rows.append([beam.name, str(part.number), bending.axial, *curve, moment, share])
    header: list[Cell] = [_ROWS, _SEGMENT, Symbol("P_N0", "kN")]
    header += [
        Symbol(f"{s}_{at}", unit)
        for at in ("cr", "y", "u")
        for s, unit in (("M", "kN·m"), ("φ", "1/m"))
    ]
    title = Text(
        "杭体のM-φ関係と，照査する状態の最大曲げモーメント",
        "M-φ curves, and each row's largest moment in the state checked",
    )
    return Table(
        title.aside(pushover.load.name),
        [*header, Symbol("M_max", "kN·m"), "M/My"],
        rows,
        on_screen=True,
    )


def _event_table(values: Level2Values) -> Table:
    named = [
        (
            Event(e.event).label.aside(Text("{n}列目", "row {n}").format(n=e.row))
            if e.row
            else Event(e.event).label,
            e.point,
        )
        for e in values.events
    ]
    if values.response and all(point != values.response for _, point in named):
        named.append((STATE_CHECKED, values.response))
    rows: list[list[Cell]] = []
    for name, point in sorted(
        named,
        key=lambda item: abs(item[1].deck_displacement_m - values.curve[0].deck_displacement_m),
    ):
        kh, deck, footing, rotation, moment, axial = astuple(point)
        rows.append([name, kh, 1e3 * deck, 1e3 * footing, rotation, moment, max(axial), min(axial)])
    units = (
        ("k_h", ""),
        ("δ", "mm"),
        ("δ_x", "mm"),
        ("θ", "rad"),
        ("M_t", "kN·m"),
        ("P_Nmax", "kN"),
        ("P_Nmin", "kN"),
    )
    return Table(
        Text("主な状態", "States along the curve").aside(values.name),
        [Text("状態", "State"), *(Symbol(*u) for u in units)],
        rows,
        on_screen=True,
    )


def _record_redundancy(sheet: Section, values: Level2Values) -> None:
    if values.redundancy is None or values.yield_point is None or values.ultimate is None:
        sheet.say(
            Text(
                "降伏または終局に達しないため，リダンダンシーは定義できない。",
                "Yield or the ultimate state is not reached, so there is no redundancy.",
            )
        )
        return
    khy = Quantity("k_hy", abs(values.yield_point.kh), "", YIELD_COEFFICIENT)
    khu = Quantity(
        "k_hu",
        abs(values.ultimate.kh),
        "",
        Text("終局震度（回転角の制限値）", "Ultimate coefficient, at the rotation limit"),
    )
    R = define("R", khu / khy, "", Text("リダンダンシー", "Redundancy"), NEW)
    sheet.work(
        Text(
            "終局荷重と降伏荷重の比をリダンダンシーとする。",
            "Redundancy is the ultimate load over the yield load.",
        ),
        R,
    )
    sheet.add(
        Table(R.meaning, [Symbol(q.symbol) for q in (khy, khu, R)], [[khy, khu, R]], on_screen=True)
    )


def record_alternatives(sheet: Section, pushovers: Sequence[GroupPushover]) -> None:
    introduction = Text(
        "荷重ケース「{name}」のプッシュオーバー解析で比較する。比較案の照査は行わない。",
        'They are compared by the pushover of the case "{name}". The alternatives get no verdict.',
    )
    sheet.say(introduction.format(name=pushovers[0].load.name))
    rows: list[list[Cell]] = []
    for pushover in pushovers:
        foundation, numbers = (
            pushover.design.foundation,
            astuple(AlternativeValues.of(pushover))[2:],
        )
        grid = " × ".join(str(foundation.layout.rows(way)) for way in Direction)
        rows.append([foundation.name, grid, foundation.diameter_mm, foundation.length_m, *numbers])
    units = (
        ("D", "mm"),
        ("L", "m"),
        ("K_V", "kN/m"),
        ("P_NU", "kN"),
        ("k_hy", ""),
        ("k_hu", ""),
        ("R", ""),
    )
    header: list[Cell] = [
        Text("案", "Design"),
        Text("配置", "Rows"),
        *(Symbol(*unit) for unit in units),
    ]
    sheet.add(Table(ALTERNATIVES, header, rows, on_screen=True))
    sheet.plot(comparison_chart(pushovers))
