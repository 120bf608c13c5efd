"""Beam shear and punching on a cap's sheet."""

from engine.inputs.choices import Direction
from engine.members.pile_cap.checks.judgement import Judgement
from engine.members.pile_cap.checks.shear import BEAM_SHEAR, Punched, Sheared
from engine.members.pile_cap.punching import FORMULAS
from engine.members.pile_cap.punching_analysis import shares_inside, verdict_index
from engine.members.pile_cap.sheet.worked import (
    PLACE,
    RATIO,
    VERDICT,
    sides,
    verdict,
    work_worst,
    worst_rows,
)
from engine.sheet.check import governing
from engine.sheet.record import Cell, Figures, Section, Symbol, Table
from engine.sheet.subject import LOAD_CASE
from engine.standard import footing
from resources.translations import Text


def record_beam_shear(sheet: Section, found: Judgement) -> None:
    sections = [
        each
        for way in Direction
        for case in found.solved
        for each in case.sheared
        if each.section.bars.direction is way
    ]
    if not sections:
        return
    part, std = sheet.section(BEAM_SHEAR), found.plan.std
    method = Text(
        "柱前面から {k}h の断面と，その外側の各杭列の位置を全幅で照査し，方向ごとに最も厳しい断面を示す。"
        "せん断スパン a は，照査断面とその外側の杭反力が柱前面に生じる曲げモーメントとせん断力の比とする。"
        "S または柱前面の M が負のときは上側引張とし，a に min({n} × 柱幅, d) を加える。",
        "The section {k} h from the column's face and each row beyond it are checked on the full width, and "
        "the worst of each way is shown. The shear span a is the moment over the shear at the column's face, "
        "from the reactions at and beyond the section. Where S, or M at the face, is negative, the top is in "
        "tension and a gains min({n} × the column's length, d).",
    )
    shares = {
        "k": f"{std.value(footing.SHEAR_SECTION):g}",
        "n": f"{std.value(footing.HOGGING_SPAN):g}",
    }
    part.say(method.format(**shares), std.source(footing.SHEAR_SECTION))
    if service := [each for each in sections if each.stress]:
        limits: list[Cell] = [
            Symbol("S_a", "kN"),
            RATIO,
            Symbol("τ_m", "N/mm²"),
            Symbol("τ_ma", "N/mm²"),
        ]
        _record_sections(part.section(Text("レベル1地震時まで", "Up to Level 1")), service, limits)
    if level2 := [each for each in sections if not each.stress]:
        _record_sections(
            part.section(Text("レベル2地震時", "Level 2")), level2, [Symbol("P_s", "kN"), RATIO]
        )


def _record_sections(sheet: Section, sections: list[Sheared], limits: list[Cell]) -> None:
    work_worst(sheet, [(each.section.cut.place, [each.force, *each.stress]) for each in sections])
    header = [
        LOAD_CASE,
        PLACE,
        Text("引張側", "Tension"),
        Symbol("a", "mm"),
        Symbol("S", "kN"),
        *limits,
        VERDICT,
    ]
    rows = [
        [
            each.force.case,
            each.section.cut.place,
            each.section.bars.face,
            each.section.span,
            each.section.cut.S,
            sides(each.force)[1],
            Figures(each.force.printed_ratio),
            *(cell for check in each.stress for cell in sides(check)),
            verdict(each.force, *each.stress),
        ]
        for each in sections
    ]
    brief = worst_rows(rows, [[each.force, *each.stress] for each in sections])
    sheet.add(Table(BEAM_SHEAR.aside(sheet.title), header, rows, brief=brief))
    if any(each.stress for each in sections):
        sheet.say(
            Text(
                "τm は，その方向でせん断力が最大の断面の値である。",
                "τm is that of the section with the largest shear force that way.",
            )
        )


def record_punching(sheet: Section, found: Judgement) -> None:
    method = Text(
        "耐力は{name}による。照査断面は柱面または杭面から d/2 の位置とし，閉じたものと，縁端までまっすぐ延ばした"
        "ものを比べる。周長の式の数値は直線部の長さである。",
        "The strength is by this formula: {name}. The perimeter lies d/2 from the column or the pile, and is "
        "either closed or runs straight out to free edges. The numbers in its formula are its straight pieces.",
    )
    sheet.say(method.format(name=FORMULAS[verdict_index(found.plan.cap)]))
    if columns := [each.column for each in found.solved if each.column]:
        part = sheet.section(columns[0].check.title)
        part.say(
            Text(
                "周長あたりのせん断力が最大の照査断面をとる。内側の杭反力は，杭径のうち内側にある割合だけ差し引く。"
                "自重は差し引かず，柱のモーメントによるせん断力の偏りは考慮しない。",
                "The perimeter with the most shear for its length is taken. A reaction is left out by the share "
                "of the pile's diameter inside it. The footing's weight is not taken off, and the column's "
                "moment is not taken to concentrate the shear.",
            )
        )
        worst = governing(each.check for each in columns)
        _record_inside(part, next(each for each in columns if each.check is worst))
        _record_punched(part, columns)
    piles = [each.pile for each in found.solved]
    part = sheet.section(piles[0].check.title)
    part.say(
        Text(
            "杭ごとに最短の照査断面をとり，周長あたりの反力が最大の杭を示す。",
            "Each pile takes its shortest perimeter, and the one with the most reaction for it is shown.",
        )
    )
    _record_punched(part, piles)


def _record_inside(sheet: Section, column: Punched) -> None:
    case, groups = column.punch.case, dict[float, list[tuple[int, float]]]()
    shares = shares_inside(case.cap, column.punch.line)
    for number, (share, R) in enumerate(zip(shares, case.reactions.piles, strict=True), 1):
        if share:
            groups.setdefault(round(share, 6), []).append((number, R.value))
    rows: list[list[Cell]] = [
        [
            ", ".join(str(number) for number, _ in piles),
            sum(R for _, R in piles),
            share,
            share * sum(R for _, R in piles),
        ]
        for share, piles in groups.items()
    ]
    header: list[Cell] = [
        Text("杭 No.", "Piles"),
        Symbol("ΣR", "kN"),
        Text("内側の割合", "Share inside"),
        Symbol("R_in", "kN"),
    ]
    if rows:
        title = Text("照査断面の内側の杭反力", "Reactions inside the perimeter")
        sheet.add(Table(title.aside(case.load.name), header, rows))


def _loaded(punched: Punched) -> Text:
    pile = punched.punch.pile
    return (
        Text("柱", "the column") if pile is None else Text("杭 No.{n}", "pile {n}").format(n=pile)
    )


def _record_punched(sheet: Section, cases: list[Punched]) -> None:
    work_worst(sheet, [(_loaded(each), [each.check]) for each in cases])
    at_pile = cases[0].punch.pile is not None
    header: list[Cell] = [
        LOAD_CASE,
        *([PLACE] * at_pile),
        Symbol("u_p", "mm"),
        Symbol("R" if at_pile else "V_d", "kN"),
        Symbol(cases[0].punch.capacity.symbol, "kN"),
        RATIO,
        VERDICT,
    ]
    rows = [
        [
            each.check.case,
            *([_loaded(each)] * at_pile),
            each.punch.formulas.up,
            *sides(each.check),
            Figures(each.check.printed_ratio),
            verdict(each.check),
        ]
        for each in cases
    ]
    sheet.add(Table(sheet.title, header, rows))
    for each in cases:
        part, results = sheet.part(each.check.case, optional=True), each.punch.strengths
        part.work(
            Text(
                "参考として他の式の値を示す。簡易式と拡張式は薄いスラブの平均耐力を与える式である。",
                "The other formulas follow for comparison. The simplified and extended ones give the "
                "mean strength of thin slabs.",
            ),
            *(result for result in results if result is not each.punch.capacity),
        )
        title = sheet.title + Text("耐力の比較", ": strengths")
        part.add(
            Table.comparing(title.aside(str(each.check.case)), FORMULAS[: len(results)], results)
        )
