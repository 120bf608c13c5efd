"""A cap's loads on its sheet: where they come from, and how they give the section forces."""

from collections.abc import Sequence

from engine.base.numerals import MINUS, figure, typed
from engine.inputs.choices import Direction
from engine.members.pile_cap.checks.judgement import Judgement
from engine.members.pile_cap.loads import FoundationState
from engine.members.pile_cap.model import ColumnShape
from engine.members.pile_cap.reactions import REACTION, Reactions
from engine.members.pile_cap.section_forces import LoadedCap, cover
from engine.members.pile_cap.shape import SIDES, side_name
from engine.sheet.check import Check, governing
from engine.sheet.record import Cell, Section, Symbol, Table
from engine.sheet.subject import LOAD_CASE, by_key
from engine.standard import footing
from engine.standard.conditions import CONDITION, UNSTATED, Condition
from resources.translations import Text, join, verbatim

_DIRECTION = Text("方向", "Direction")


def load_table(found: Judgement) -> Table:
    header: list[Cell] = [
        LOAD_CASE,
        CONDITION.label,
        Symbol("V", "kN"),
        Symbol("M_x", "kN·m"),
        Symbol("M_y", "kN·m"),
        Symbol("h_w", "m"),
    ]
    rows: list[list[Cell]] = [
        [
            load.name,
            load.stated.label if load.stated else UNSTATED,
            load.q.vertical_kN,
            *map(load.moment, Direction),
            case.water,
        ]
        for case in found.cases
        for load in (case.load,)
    ]
    title = Text(
        "フーチング下面の中心での荷重（自重，上載土，浮力を含む）と，下面からの水位",
        "Loads at the centre of the underside, with weight, cover and buoyancy; and the water above it",
    )
    return Table(title, header, rows)


def record_head_forces(sheet: Section, found: Judgement) -> None:
    cap = found.plan.cap
    rigid = [case for case in found.cases if not case.load.reactions_kN]
    if cap.foundation_from and cap.foundation:
        _record_link(sheet, cap.foundation_from, cap.foundation, found)
    elif len(rigid) < len(found.cases):
        sheet.say(
            Text(
                "杭反力を入力したケースでは，その値を用いる。",
                "Where a case gives its reactions, those are used.",
            )
        )
    if rigid:
        case = max(rigid, key=lambda case: case.reactions.largest.value)
        introduction = Text(
            "フーチングを剛体として杭反力を求める。最大の杭（{case}）について示す。",
            "The reactions are those of a rigid cap. The working is shown for the largest ({case}).",
        )
        sheet.work(introduction.format(case=case.load.name), case.reactions.largest)
    sheet.say(
        Text(
            "杭の列は負側から数える。F は杭反力（押込みが正），H は杭頭水平力（杭を正側へ押す向きが正），"
            "Mt は杭頭モーメント（Mx，My と同じ向きが正）の，列ごとの合計である。",
            "Rows count from the negative side. For each, F sums the reactions (pushing is positive), H the "
            "head shears (positive toward the positive side) and Mt the head moments (signed as Mx and My).",
        )
    )
    checks = [
        c for each in found.solved for bent in each.bent for c in (*bent.stresses, bent.at_yield)
    ]
    checks += [each.force for case in found.solved for each in case.sheared]
    punched = [p.check for each in found.solved for p in (each.column, each.pile) if p]
    sheet.add(*(_row_table(found.cases, way, checks, punched) for way in Direction))
    sheet.add(*found.unsolved)
    for case in found.cases:
        sheet.part(case.load.name, optional=True).add(_pile_table(case.reactions))


def _record_link(sheet: Section, name: str, state: FoundationState, found: Judgement) -> None:
    sheet.say(
        Text(
            "杭頭の作用力は「{name}」の計算結果による。レベル1地震時までは変位法（杭頭は設計どおりの結合）により，"
            "載荷方向の座標 x の直杭の反力は Kv (δy + αf x) となる。レベル2地震時はプッシュオーバー解析の応答時"
            "（水平震度 kh）の値である。全杭の合計は下表のとおり，杭基礎の荷重 V，H，M に等しい。",
            'The head forces are the results of "{name}". Up to Level 1 they come from the displacement '
            "method, with the heads as designed: a vertical pile at x along the load carries Kv "
            "(δy + αf x). At Level "
            "2 they are those of the pushover's response, at the coefficient kh. Their sums, below, are the "
            "foundation's loads V, H and M.",
        ).format(name=name)
    )
    header: list[Cell] = [
        LOAD_CASE,
        _DIRECTION,
        Symbol("k_h"),
        Symbol("δ_y", "mm"),
        Symbol("α_f", "mrad"),
    ]
    header += ["ΣF = V\n(kN)", "ΣH\n(kN)", "ΣF·x\n(kN·m)", "ΣMt\n(kN·m)", "M\n(kN·m)"]
    origins = {origin.name: origin for origin in state.cases}
    rows: list[list[Cell]] = []
    for case in (case for case in found.cases if case.load.name in origins):
        origin = origins[case.load.name]
        way, piles = origin.direction, case.reactions.rows[origin.direction]
        at_heads = sum(row.moment for row in piles)
        rows.append(
            [
                origin.name,
                way.label,
                origin.kh,
                1e3 * origin.settlement_m,
                1e3 * origin.rotation_rad,
                case.load.vertical_kN,
                sum(row.horizontal for row in piles),
                case.load.moment(way).value - at_heads,
                at_heads,
                case.load.moment(way).value,
            ]
        )
    sheet.add(
        Table(Text("杭基礎の計算結果との対応", "From the foundation's results"), header, rows)
    )


def _row_table(
    cases: list[LoadedCap], way: Direction, checks: Sequence[Check], punched: Sequence[Check]
) -> Table:
    """In brief, it has the cases that govern a check of the bars which run this way, or punching."""
    level2 = {case.load.name for case in cases if case.load.judged_as is Condition.LEVEL_2}
    own = [check for check in checks if check.key.endswith(f"_{way}")]
    leading = {
        governing(kind).case
        for level in (True, False)
        for kind in by_key(check for check in own if (check.case in level2) is level)
    } | {governing(kind).case for kind in by_key(punched)}
    heading = Text("{n}列目\n{way} = {at} m", "Row {n}\n{way} = {at} m")
    header: list[Cell] = [LOAD_CASE, ""]
    header += [
        heading.format(
            n=row.number, way=way.value, at=typed(round(row.position / 1e3, 4)).replace("-", MINUS)
        )
        for row in cases[0].reactions.rows[way]
    ]
    rows: list[list[Cell]] = []
    brief: list[list[Cell]] = []
    for case in cases:
        piles, start = case.reactions.rows[way], len(rows)
        rows.append([case.load.name, "F (kN)", *(round(row.vertical, 6) for row in piles)])
        for name, sums in (
            ("H (kN)", [row.horizontal for row in piles]),
            ("Mt (kN·m)", [row.moment for row in piles]),
        ):
            rows += [["", name, *sums]] if any(sums) else []
        brief += rows[start:] if case.load.name in leading or not leading else []
    title = Text("列ごとの杭頭の作用力", "Head forces by row").aside(way.label)
    return Table(title, header, rows, brief=brief)


def _pile_table(reactions: Reactions) -> Table:
    centres = reactions.cap.layout.centres_mm()
    columns: list[tuple[Cell, Sequence[Cell]]] = [
        ("No.", [str(number) for number, _ in enumerate(centres, 1)]),
        (Symbol("x", "mm"), [x for x, _ in centres]),
        (Symbol("y", "mm"), [y for _, y in centres]),
        (Symbol("R", "kN"), reactions.piles),
    ]
    for way in Direction:
        own = (
            (Symbol(f"H_{way}", "kN"), reactions.head_shears(way)),
            (Symbol(f"M_t{way}", "kN·m"), reactions.head_moments(way)),
        )
        columns += [column for column in own if any(column[1])]
    rows = list(zip(*(cells for _, cells in columns), strict=True))
    return Table(REACTION.aside(reactions.load.name), [heading for heading, _ in columns], rows)


def record_section_forces(sheet: Section, found: Judgement) -> None:
    plan, cap = found.plan, found.plan.cap
    sheet.say(
        Text(
            "柱前面で固定された片持ちばりとして，縁端から照査断面までの長さ L にある荷重から断面力を求める。"
            "断面上の杭列は含める。せん断力は S = ΣF − W，曲げモーメント（下側引張が正）は正側で "
            "M = ΣF·l − ΣH·h/2 + ΣMt − W·L/2 とし，負側では ΣH と ΣMt の符号を逆にする。",
            "Each side is a cantilever from the column's face, under what lies in the length L between the "
            "free edge and the section. A row on the section counts. S = ΣF − W, and on the positive side "
            "M = ΣF·l − ΣH·h/2 + ΣMt − W·L/2, with the bottom in tension when positive. On the negative side "
            "ΣH and ΣMt change sign.",
        ),
        plan.std.source(footing.RIGID_LIMIT),
    )
    if plan.rounded:
        sheet.work(
            Text(
                "円形の柱は矩形に換算して柱前面を定める。",
                "A round column's faces are those of a rectangle:",
            ),
            *plan.column.values(),
        )
    lengths = [
        verbatim(f"{side_name(way, side)} {figure(plan.overhang_mm(way, side) / 1e3)} m")
        for way in Direction
        for side in SIDES
        if plan.overhang_mm(way, side)
    ]
    if lengths:
        sheet.say(
            Text("縁端から柱前面までの長さは {all} である。", "The overhangs are: {all}.").format(
                all=join(Text("，", ", "), lengths)
            )
        )
    backs = (False, True) if cap.column_shape is ColumnShape.WALL else (False,)
    by_water = {each.case.water.value: each.case for each in found.solved}
    for level, case in by_water.items():
        introduction = Text(
            "W は次の分布荷重による（水位 {hw} m，上載土 {hs} m）。",
            "W comes from this pressure, with {hw} m of water and {hs} m of cover:",
        )
        sheet.work(
            introduction.format(hw=typed(level), hs=typed(round(cover(cap).value, 3))),
            *(case.pressure(behind=back) for back in backs),
        )
