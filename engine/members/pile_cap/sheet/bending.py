"""Bending on a cap's sheet."""

from engine.base.numerals import typed
from engine.inputs.choices import Direction
from engine.members.pile_cap.bending import FORMULAS, as_tested, four_pile_ways
from engine.members.pile_cap.checks.bending import FOUR_PILES, Bent
from engine.members.pile_cap.checks.judgement import Judgement
from engine.members.pile_cap.model import EFFECTIVE_WIDTH
from engine.members.pile_cap.shape import ALL_BARS, Plan
from engine.members.pile_cap.sheet.worked import (
    PLACE,
    RATIO,
    VERDICT,
    as_detail,
    sides,
    verdict,
    work_worst,
    worst_rows,
)
from engine.sheet.expression import Quantity
from engine.sheet.notation import formula, linear
from engine.sheet.record import Cell, Figures, Section, Symbol, Table
from engine.sheet.source import OURS, UNSOURCED
from engine.sheet.subject import LOAD_CASE, record_subject
from engine.standard import footing
from engine.standard.concrete_laws import PEAK_SHARE, PEAK_STRAIN
from resources.translations import Text

_TENSION = Text("引張側", "Tension")
_LEADING: list[Cell] = [LOAD_CASE, PLACE, _TENSION, Symbol("L", "m"), Symbol("M", "kN·m")]
_SERVICE, _LEVEL_2 = Text("レベル1地震時まで", "Up to Level 1"), Text("レベル2地震時", "Level 2")


def record(sheet: Section, found: Judgement) -> None:
    order = list(Direction)
    sections = sorted(
        (bent for each in found.solved for bent in each.bent),
        key=lambda bent: order.index(bent.bars.direction),
    )
    if sections:
        part = sheet.section(Text("曲げ", "Bending"))
        _record_widths(part.section(EFFECTIVE_WIDTH), found.plan)
        if stressed := [bent for bent in sections if bent.stresses]:
            _record_stresses(part.section(Text("曲げ応力度", "Stresses").aside(_SERVICE)), stressed)
        if yielding := [bent for bent in sections if not bent.stresses]:
            _record_yield(
                part.section(Text("降伏曲げモーメント", "Yield moment")), found.plan, yielding
            )
        for bent in sections:
            if further := [*bent.as_moment, *([bent.at_yield] if bent.stresses else [])]:
                as_detail(part, _place(bent), further)
    if four_pile_ways(found.plan):
        _record_four_piles(sheet.section(FOUR_PILES), found)


def _place(bent: Bent) -> Text:
    return bent.cut.place + Text("，", ", ") + bent.bars.face + Text("引張", " in tension")


def _leading(bent: Bent) -> list[Cell]:
    return [bent.case.load.name, bent.cut.place, bent.bars.face, bent.cut.L, bent.cut.M]


def _record_widths(sheet: Section, plan: Plan) -> None:
    sheet.say(
        Text(
            "柱前面と，その外側で最外列を除く杭列の位置のうち，曲げモーメントが最大の断面を照査する。"
            "曲げモーメントの全量を有効幅 b とその中の鉄筋 As で負担する。鉄筋は全幅に等間隔とし，"
            "上側鉄筋の有効高は下側と同じとする。",
            "Of the column's face and the inner rows beyond it, the section with the largest moment is "
            "checked. The whole moment acts on the effective width b and the steel As inside it. The bars are "
            "evenly spread, and the top bars have the same effective depth as the bottom ones.",
        )
    )
    header: list[Cell] = [Text("鉄筋", "Bars")]
    for level in (_SERVICE, _LEVEL_2):
        header += [level, Symbol("b", "mm"), Symbol("A_s", "mm²")]
    rows: list[list[Cell]] = []
    for bars in (bars for bars in ALL_BARS if plan.longest_overhang(bars.direction).value):
        rows.append([bars.label])
        for level2 in (False, True):
            section = plan.bent_section(bars, level2=level2)
            rule = (
                linear(formula(section.b.definition))
                if section.b.definition
                else Text("入力値", "as entered")
            )
            rows[-1] += [rule, section.b, section.As]
    sheet.add(Table(EFFECTIVE_WIDTH, header, rows, on_screen=True))


def _record_stresses(sheet: Section, sections: list[Bent]) -> None:
    work_worst(sheet, [(_place(bent), bent.stresses) for bent in sections])
    header = [
        *_LEADING,
        *(Symbol(name, "N/mm²") for name in ("σ_c", "σ_ca", "σ_s", "σ_sa")),
        VERDICT,
    ]
    rows = [
        [
            *_leading(bent),
            *(cell for check in bent.stresses for cell in sides(check)),
            verdict(*bent.stresses),
        ]
        for bent in sections
    ]
    brief = worst_rows(rows, [bent.stresses for bent in sections])
    sheet.add(Table(sheet.title, header, rows, brief=brief))


def _record_yield(sheet: Section, plan: Plan, sections: list[Bent]) -> None:
    constants = (
        typed(plan.std.value(entry)) for entry in (PEAK_SHARE, PEAK_STRAIN, footing.CRUSHING_STRAIN)
    )
    method = Text(
        "レベル2地震時は，引張鉄筋が初めて降伏する曲げモーメントで照査する。コンクリートの応力度は，"
        "ひずみ {e0} で {k} σck に達する放物線とし，{eu} まで一定とする。鉄筋のない断面は，"
        "荷重の状態によらずこの照査による。",
        "At Level 2 the limit is the moment at which the bars first yield. The concrete follows a parabola "
        "to {k} σck at a strain of {e0}, and is then flat to {eu}. A section without bars stands here in any "
        "condition.",
    )
    sheet.say(method.format(**dict(zip(("k", "e0", "eu"), constants, strict=True))), UNSOURCED)
    work_worst(sheet, [(_place(bent), [bent.at_yield]) for bent in sections])
    rows = [
        [*_leading(bent), sides(check)[1], Figures(check.printed_ratio), verdict(check)]
        for bent in sections
        for check in (bent.at_yield,)
    ]
    brief = worst_rows(rows, [[bent.at_yield] for bent in sections])
    sheet.add(
        Table(sheet.title, [*_LEADING, Symbol("M_yd", "kN·m"), RATIO, VERDICT], rows, brief=brief)
    )


def _record_four_piles(sheet: Section, found: Judgement) -> None:
    sheet.say(
        Text(
            "4本杭の実験では，柱前面の断面式は厚いフーチング（d/l が2以上）で危険側となった。そこで大築・鈴木の"
            "トラス式との小さい方を方向ごとに求め，弱い方向の値を最大の杭反力の4倍と比べる。",
            "In tests on four piles the column-face formula was unsafe in deep caps (d/l from 2). So the "
            "smaller of it and Ohtsuki's truss is found each way, and the weaker way is set against four "
            "times the largest reaction.",
        ),
        OURS,
    )
    largest = {
        each.case.load.name: [_as_largest(each.case.reactions.largest)] for each in found.solved
    }
    record_subject(
        sheet, FOUR_PILES, [check for each in found.solved for check in each.four_piles], largest
    )
    if four := as_tested(found.plan):
        loads = four.yield_loads()
        sheet.add(Table.comparing(Text("降伏荷重の比較", "Yield loads"), FORMULAS, loads))
        sheet.part(optional=True).work(
            Text("参考とした式は次のとおり。", "The formulas for comparison are:"), *loads[1:4]
        )


def _as_largest(R: Quantity) -> Quantity:
    return Quantity("R_max", R.value, R.unit, R.meaning)
