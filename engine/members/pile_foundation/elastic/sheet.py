"""The sheet and the graphs of the cases from normal to Level 1."""

from collections.abc import Sequence
from dataclasses import astuple, replace

import numpy as np

from engine.base.numerals import figure, fixed
from engine.mechanics.solver.charts import PROFILES, profile_charts
from engine.members.pile import shear
from engine.members.pile.checks import SHEAR, stress_check
from engine.members.pile.kinds.base import Forces, Stress
from engine.members.pile_foundation.elastic.analysis import ElasticCase
from engine.members.pile_foundation.elastic.displacement_method import Footing
from engine.members.pile_foundation.elastic.shear_spans import Piece, pieces
from engine.members.pile_foundation.elastic.values import ElasticCaseValues
from engine.members.pile_foundation.model.foundation import Head
from engine.members.pile_foundation.springs.row_table import row_table
from engine.sheet.chart import Chart, Span, round_step
from engine.sheet.check import Check, governing
from engine.sheet.expression import Quantity
from engine.sheet.record import Cell, Charts, Figures, Section, Symbol, Table
from engine.sheet.source import OURS
from engine.sheet.subject import LOAD_CASE, by_key, record_subject
from engine.sheet.verdict import Verdict
from engine.standard.required import PileFoundationChecks as Required
from resources.translations import Text, verbatim

_HEAD = Text("杭頭", "Head")
_MODES = {"shear": SHEAR, "bending": Text("曲げ", "Bending"), None: None}
_OF_WORST = Text("　断面力は比が最大の応力度のもの", ", with the forces of the highest ratio")
_TABLE_ROWS = 16
_METHOD = Text(
    "フーチングを剛体，杭を多層地盤中の有限長の弾性はりとして，変位法で解く。杭頭は{head}とする。"
    "この節の x は各ケースの載荷方向，y は鉛直下向きである。",
    "The displacement method takes the footing as rigid, and each pile as an elastic beam of finite "
    "length in the layers. Head: {head}. Here x runs along each case's load, and y downward.",
)
_HEAD_SPRINGS = Text(
    "杭頭のばね定数は，各層の kH·D を分布ばねとするはり（先端は{tip}）を3次要素で解いて求める。K1 と K2 は回転を"
    "止めて単位の水平変位を与えたときの力とモーメント，K4 は変位を止めて単位の回転を与えたときのモーメントで，"
    "K3 = K2 である。",
    "The head springs come from a beam of cubic elements on the springs kH·D of each layer (tip: "
    "{tip}). K1 and K2 are the force and moment for a unit sway with no rotation, K4 is the moment "
    "for a unit rotation with no sway, and K3 = K2.",
)
_RAKED = Text(
    "傾斜角 θp の杭では，軸直角方向の変位 δx·cosθp − (δy + αf·x)·sinθp を δx に代えて PH と Mt を求める。"
    "杭頭反力の鉛直成分は Vi = PN·cosθp − PH·sinθp，水平成分は Hi = PN·sinθp + PH·cosθp である。",
    "For a pile raked by θp, PH and Mt take its movement across, δx·cos θp − (δy + αf·x)·sin θp, in place "
    "of δx. Its vertical force is Vi = PN·cos θp − PH·sin θp, and its horizontal one Hi = PN·sin θp + PH·cos θp.",
)
_ACROSS = Text(
    "載荷直角方向の面は，鉛直力とその方向の常時の水平力・モーメントに対して同じ方法で解く。"
    "その軸力の増減 ΔP は加算し，"
    "変位，せん断力，曲げモーメントは載荷方向の値とベクトル合成して照査する。変位と反力の表，断面力の図表は載荷方向の成分を示す。",
    "The plane across a case is solved alike, under V and its own standing H and M. Its axial force ΔP is "
    "added, and its sway, shear and moment are added at right angles for the checks. The tables of "
    "movements and of forces along the pile give the part along the load.",
)
_SPANS = Text(
    "曲げモーメント分布を杭頭，ゼロ点，極値の位置と継手で区切り，各区間の最大せん断力を，軸力が最小の杭について"
    "照査する。継手で分けた区間もせん断スパン a は変えない。",
    "The moment diagram is cut at the head, at each zero, at each peak and at each joint. The "
    "largest shear of each piece is checked for the pile with the least axial force. A joint does "
    "not shorten the shear span a.",
)
_PIECES = Text(
    "曲げモーメントのゼロ点と極値で杭を区切り，各区間の最大せん断力を，その区間の最大曲げモーメントと"
    "最小の軸力による耐力で照査する。",
    "The pile is cut at each zero and peak of the moment. The largest shear of each piece is "
    "checked under that piece's largest moment and the least axial force.",
)


def span_marks(found: Sequence[Piece]) -> list[Span]:
    """Labels go on the pieces that are long enough to hold them."""
    length = found[0].family.profile.depth_m[-1]
    return [
        Span(
            f"a/d={p.ratio.value:.2f}" if p.bottom - p.top > 0.04 * length else "", p.top, p.bottom
        )
        for p in found
    ]


def charts(case: ElasticCase) -> list[Chart]:
    named = [(Text("杭頭", "Head: ") + f.pile.head.label, f.profile) for f in case.footings]
    found = profile_charts(named)[:3]
    if any(part.kind.shear_tested for part in case.design.pile.parts):
        found[1] = replace(found[1], spans=span_marks(pieces(case.own.leading)))
    return found


def _meeting(verdict: Verdict, cases: Sequence[ElasticCase], *required: Required) -> list[Check]:
    return [
        check for case in cases for each in required for check in verdict.meeting(each, case.name)
    ]


def record_stability(sheet: Section, cases: Sequence[ElasticCase], verdict: Verdict) -> None:
    foundation = cases[0].design.foundation
    checks = _meeting(
        verdict,
        cases,
        Required.BEARING,
        Required.UPLIFT,
        Required.DISPLACEMENT,
        Required.BLOCK_BEARING,
    )
    sheet.say(_METHOD.format(head=foundation.head.label))
    sheet.say(_HEAD_SPRINGS.format(tip=foundation.tip.label))
    if foundation.is_raked:
        sheet.say(_RAKED)
    if any(case.own.across for case in cases):
        sheet.say(_ACROSS, OURS)
    sheet.add(_spring_table(cases))
    stressed = governing(_meeting(verdict, cases, Required.BODY_STRESS)).case
    # The case with the largest reaction is worked.
    leading = max(cases, key=lambda case: case.own.axial_extremes[0].value).name
    for case in sorted(cases, key=lambda case: case.name != leading):
        part, own = sheet.part(case.name, optional=case.name != leading), case.own
        introduction = Text(
            "ケース「{case}」の変位と杭頭反力は次のとおり。",
            'The movements and head forces of the case "{case}" are:',
        )
        part.work(
            introduction.format(case=case.name),
            *own.movement,
            *own.axial_extremes,
            *own.head_forces,
        )
        part.add(row_table(own.lines, own.heads, case.name))
        sheet.part(case.name, optional=case.name != stressed).add(_head_table(case))
    sheet.add(_case_table(cases))
    record_subject(sheet, sheet.title, checks)


def _spring_table(cases: Sequence[ElasticCase]) -> Table:
    piles = dict.fromkeys(footing.pile for case in cases for footing in case.footings)
    rows: list[list[Cell]] = [[pile.name, pile.K1, pile.K2, pile.K4] for pile in piles]
    header: list[Cell] = [
        _HEAD,
        Symbol("K_1", "kN/m"),
        Symbol("K_2", "kN/rad"),
        Symbol("K_4", "kN·m/rad"),
    ]
    return Table(Text("杭頭のばね定数", "Head springs"), header, rows)


def _results(footing: Footing) -> list[Quantity]:
    return [*footing.movement, *footing.axial_extremes, *footing.head_forces]


def _case_table(cases: Sequence[ElasticCase]) -> Table:
    header: list[Cell] = [LOAD_CASE, *(Symbol(q.symbol, q.unit) for q in _results(cases[0].own))]
    rows: list[list[Cell]] = [[case.name, *_results(case.own)] for case in cases]
    return Table(
        Text("フーチングの変位と杭頭反力", "Movements of the footing, and head forces"),
        header,
        rows,
    )


def _head_table(case: ElasticCase) -> Table:
    columns = [[f.pile.K1, f.pile.K2, f.pile.K4, *_results(f)] for f in case.footings]
    rows: list[list[Cell]] = [
        [Symbol(same[0].symbol), same[0].unit, *same] for same in zip(*columns, strict=True)
    ]
    header: list[Cell] = [
        Text("記号", "Symbol"),
        Text("単位", "Unit"),
        *(f.pile.head.label for f in case.footings),
    ]
    title = Text("杭頭のばね定数，変位と反力", "Head springs, movements and reactions")
    return Table(title.aside(case.name), header, rows, on_screen=True)


def record_body(
    sheet: Section,
    cases: Sequence[ElasticCase],
    values: Sequence[ElasticCaseValues],
    verdict: Verdict,
) -> None:
    stresses, shears = (
        _meeting(verdict, cases, each) for each in (Required.BODY_STRESS, Required.BODY_SHEAR)
    )
    forces, leading = (
        sheet.section(Text("杭体の断面力", "Forces along the pile")),
        governing(stresses).case,
    )
    if any(len(case.footings) > 1 for case in cases):
        both = Text(
            "杭体は，杭頭を剛結とした場合とヒンジとした場合の両方で照査する。"
            "ヒンジの場合も安定計算と同じ式により，K2 = K4 = 0 とする。軸力は全長にわたり杭頭の値とする。",
            "The pile is checked with its head both fixed and hinged. Hinged, it takes the same "
            "formulas with K2 = K4 = 0. The axial "
            "force is the head's, over the whole length.",
        )
        forces.say(both)
    for case in sorted(cases, key=lambda case: case.name != leading):
        title = PROFILES.aside(verbatim(case.name) + Text("，深さは杭頭から", ", below the head"))
        forces.part(case.name, optional=case.name != leading).add(
            Charts(title, charts(case)), _force_table(case)
        )
    for part in cases[0].design.pile.parts:
        own = sheet.section(Text("応力度", "Stresses").aside(part.name))
        own.say(part.kind.stress_method(cases[0].service(part)))
        beside = {case.name: _forces_of_worst(case.stresses[part.number]) for case in cases}
        checks = [check for check in stresses if check.key.endswith(f"_{part.number}")]
        for check in map(governing, by_key(checks)):
            case = next(each for each in cases if each.name == check.case)
            stress = next(
                each for each in case.stresses[part.number] if each.demand is check.demand
            )
            if stress.demand.definition is None:
                own.say(_acting(check, stress.forces))
        record_subject(own, own.title + _OF_WORST, checks, beside)
    own = sheet.section(SHEAR)
    by_span = any(part.kind.shear_tested for part in cases[0].design.pile.parts)
    own.say(*((_SPANS, shear.SPAN_RULE) if by_span else (_PIECES, None)))
    for each in values:
        optional = each.name != governing(shears).case or not by_span
        own.part(each.name, optional=optional).add(_span_table(each))
    record_subject(own, SHEAR, shears)


def _acting(check: Check, forces: Forces) -> Text:
    words = Text(
        "「{case}」の PN = {N} kN，Mmax = {M} kN·m で最大となる。",
        'it is largest under PN = {N} kN and Mmax = {M} kN·m, in "{case}".',
    )
    return words.format(case=check.case, N=figure(forces.N.value), M=figure(forces.M.value)).about(
        check.title
    )


def _forces_of_worst(stresses: Sequence[Stress]) -> list[Quantity]:
    """Those that give the stress with the highest ratio."""
    worst = governing(checks := [stress_check(stress, "") for stress in stresses])
    forces = next(s.forces for s, check in zip(stresses, checks, strict=True) if check is worst)
    return [Quantity("P_N", forces.N.value, "kN", forces.N.meaning), forces.M]


def _force_table(case: ElasticCase) -> Table:
    """Down to where the moment has died away, and at every joint."""
    joints, profiles = case.design.pile.joints, [footing.profile for footing in case.footings]
    moments = np.abs([profile.moment_kNm for profile in profiles]).max(axis=0)
    reach = profiles[0].depth_m[np.flatnonzero(moments >= 0.03 * moments.max())[-1]]
    step = round_step(max(reach, 1), _TABLE_ROWS)
    rows: list[list[Cell]] = []
    for z in np.union1d(np.arange(0, reach, step).round(6), joints[:-1]).tolist():
        row: list[Cell] = [Figures(f"{z:.2f}")]
        for p in profiles:
            u, M, S = (
                np.interp(z, p.depth_m, v) for v in (p.displacement_m, p.moment_kNm, p.shear_kN)
            )
            row += [Figures(fixed(1e3 * u, 2)), Figures(fixed(M, 1)), Figures(fixed(S, 1))]
        rows.append([*row, Text("断面変化", "New section") if z in joints[1:] else ""])
    header: list[Cell] = [Text("深さ\n(m)", "Depth\n(m)")]
    for footing in case.footings:
        header += [
            footing.pile.head.label + f"\n{name}" for name in ("δ (mm)", "M (kN·m)", "S (kN)")
        ]
    return Table(
        Text("杭体の断面力", "Forces along the pile").aside(case.name), [*header, ""], rows
    )


def _span_table(values: ElasticCaseValues) -> Table:
    header: list[Cell] = [
        _HEAD,
        Text("杭体", "Seg."),
        Text("上端\n(m)", "From\n(m)"),
        Text("下端\n(m)", "To\n(m)"),
        *(Symbol(*pair) for pair in (("a", "m"), ("a/d", ""), ("S", "kN"))),
        Text("耐力\n(kN)", "Strength\n(kN)"),
        Text("限界\na/d", "Critical\na/d"),
        Text("先行する\n破壊", "Fails\nfirst"),
    ]
    rows: list[list[Cell]] = [
        [Head(p.head).label, str(p.segment), *astuple(p)[2:-1], _MODES[p.fails_first]]
        for p in values.shear_spans
    ]
    shown = None if any(p.fails_first for p in values.shear_spans) else -2
    title = Text("せん断の照査区間", "Pieces checked in shear").aside(values.name)
    return Table(title, header[:shown], [row[:shown] for row in rows], on_screen=True)
