"""Rigidity, the amounts of steel and edge distance on a cap's sheet."""

import math

from engine.base.numerals import typed
from engine.members.pile_cap.checks.judgement import Judgement
from engine.members.pile_cap.checks.proportions import HORIZONTAL_PUNCHING
from engine.sheet.record import Cell, Section, Symbol, Table
from engine.sheet.subject import record_subject
from engine.standard import footing
from engine.standard.required import PileCapChecks as Required
from resources.translations import Text


def record(sheet: Section, found: Judgement) -> None:
    _record_steel(sheet.section(Text("最小・最大鉄筋量", "Minimum and maximum steel")), found)
    if found.rigidity:
        part, plan = sheet.section(Required.RIGIDITY.label), found.plan
        method = Text(
            "βλ が上限以下であるか，厚さが hr 以上であれば剛体とみなす。余裕の大きい方で判定する。",
            "The footing is rigid if βλ is within its limit, or it is at least hr thick. The better met of "
            "the two gives the verdict.",
        )
        part.work(method, plan.beta_lambda(), plan.rigid_thickness())
        part.add(found.rigidity)
    if found.edges:
        part = sheet.section(HORIZONTAL_PUNCHING)
        part.say(
            Text(
                "縁端距離が標準より小さい方向について照査する。τa3 は割増ししない。",
                "It is checked each way whose edge distance is under the usual one. τa3 is never increased.",
            )
        )
        record_subject(part, HORIZONTAL_PUNCHING, found.edges)


def _record_steel(sheet: Section, found: Judgement) -> None:
    std = found.plan.std
    method = Text(
        "下側鉄筋と，引張を受ける上側鉄筋について，レベル1地震時までの有効幅で照査する。Mc ≦ Mu または "
        "Mf = {k} Mmax ≦ Mc のどちらかを満たせばよい。また as = As/b，pt = As/(b d) である。",
        "The bottom bars, and top bars that are in tension, are checked on the effective width up to Level "
        "1. Either Mc ≦ Mu or Mf = {k} Mmax ≦ Mc must hold. Further, as = As/b and pt = As/(b d).",
    )
    sheet.say(
        method.format(k=typed(std.value(footing.CRACKING_MARGIN))),
        std.source(footing.CRACKING_MARGIN),
    )
    moments = [
        (footing.cracking_moment(std, each.section), footing.ultimate_moment(std, each.section))
        for each in found.steel
    ]
    closest = min(
        range(len(moments)),
        key=lambda i: (
            moments[i][1].value / moments[i][0].value if moments[i][1].value else math.inf
        ),
    )
    sheet.work(
        Text("{bars}の鉄筋について示す。", "Worked for these bars: {bars}.").format(
            bars=found.steel[closest].bars.label
        ),
        *moments[closest],
    )
    header: list[Cell] = [
        Text("鉄筋", "Bars"),
        *(Symbol(name, "kN·m") for name in ("M_max", "M_c", "M_u")),
        Symbol("a_s", "mm²/m"),
        Symbol("p_t", "%"),
    ]
    rows: list[list[Cell]] = [
        [
            each.bars.label,
            each.moment,
            *own,
            footing.steel_per_metre(each.section),
            footing.steel_percentage(each.section),
        ]
        for each, own in zip(found.steel, moments, strict=True)
    ]
    sheet.add(Table(sheet.title, header, rows))
    sheet.say(
        Text(
            "各項目について，最も厳しい鉄筋の結果を示す。",
            "For each rule, the bars that meet it least well:",
        )
    )
    sheet.add(*found.steel_checks)
