"""Makes every check of a cap, and keeps what each one rests on for the sheet."""

from dataclasses import dataclass

from engine.base.numerals import figure
from engine.inputs.choices import Direction
from engine.members.common.findings import NOT_OFFERED, Findings
from engine.members.pile_cap.checks.bending import Bent, check_four_piles, check_sections
from engine.members.pile_cap.checks.proportions import (
    Steel,
    check_edges,
    check_rigidity,
    check_steel,
    steel_in_tension,
)
from engine.members.pile_cap.checks.shear import Punched, Sheared, check_beam_shear, check_punching
from engine.members.pile_cap.section_forces import LoadedCap
from engine.members.pile_cap.shape import Plan
from engine.sheet.check import Check
from engine.standard.required import PileCapChecks as Required
from resources.translations import Text, join

_UNBALANCED = Text(
    "杭頭の作用力が荷重とつり合わない。", "The forces on the pile heads do not balance the loads."
)
_NO_HEAD_FORCES = Text(
    "杭頭の水平力とモーメントが入力されていないケースでは，それらを断面力に含めていない。",
    "Where a case gives no head shears or head moments, the section forces leave them out.",
)
_FROM_CHANGED = Text(
    "杭頭の作用力は，設計者が基準値を変更したプロジェクトの杭基礎の計算による（{names}）。",
    "The head forces come from a foundation in a project whose standard is changed: {names}.",
)
_LIGHT = Text(
    "鉛直力が張出し部の自重と上載土（{W} kN）より小さい。鉛直力にはこの重量を含める。",
    "The vertical load is less than the overhangs and their cover weigh, {W} kN. It must include them.",
)


@dataclass(frozen=True)
class JudgedCase:
    case: LoadedCap
    bent: list[Bent]
    four_piles: list[Check]
    sheared: list[Sheared]
    column: Punched | None
    pile: Punched


@dataclass(frozen=True)
class Judgement:
    """`solved` are those of the `cases` whose head forces balance. The rest have one of `unsolved`."""

    plan: Plan
    cases: list[LoadedCap]
    solved: list[JudgedCase]
    unsolved: list[Check]
    rigidity: Check | None
    steel: list[Steel]
    steel_checks: list[Check]
    edges: list[Check]


def judge(findings: Findings[Required], plan: Plan) -> Judgement:
    cases, solved, unsolved = [LoadedCap(plan, load) for load in plan.cap.load_cases], [], []
    if plan.cap.foundation_from and (changed := plan.std.book.overwritten):
        findings.note(
            _FROM_CHANGED.format(names=join(Text("，", "; "), (e.meaning for e in changed)))
        )
    caveats = plan.cap.foundation.caveats if plan.cap.foundation else ()
    for each in (caveat for caveat in caveats if not caveat.unsolved):
        findings.unchecked(Required.CONDITIONS, each.text, each.case)
    for case in cases:
        if failed := tuple(c.text for c in caveats if c.unsolved and c.case == case.load.name):
            title = Text("杭頭の作用力", "Forces on the pile heads")
            unsolved.append(Check("reactions", title, case.load.name, None, None, failed))
            findings.made(None, unsolved[-1])
            findings.give_up(case.load.name, failed[0])
        elif reasons := case.reactions.imbalance:
            title = Text("杭反力のつり合い", "Balance of the reactions")
            unsolved.append(Check("reactions", title, case.load.name, None, None, reasons))
            findings.made(None, unsolved[-1])
            findings.give_up(case.load.name, _UNBALANCED)
        else:
            solved.append(_judge_case(findings, case))
    findings.unchecked(Required.LEVEL2_SLAB_SHEAR, NOT_OFFERED)
    findings.require_conditions(Required.CONDITIONS)
    rigidity = check_rigidity(findings, plan)
    sections = [bent for each in solved for bent in each.bent]
    steel = steel_in_tension(
        plan, sections, in_service=any(each.case.load.in_service for each in solved)
    )
    steel_checks = check_steel(findings, plan, steel)
    return Judgement(
        plan,
        cases,
        solved,
        unsolved,
        rigidity,
        steel,
        steel_checks,
        check_edges(findings, plan, cases),
    )


def _judge_case(findings: Findings[Required], case: LoadedCap) -> JudgedCase:
    load = case.load
    overturned = any(load.moment(way).value for way in Direction)
    if overturned and not (
        load.has_head_shears or load.head_moments_x_kNm or load.head_moments_y_kNm
    ):
        findings.note(_NO_HEAD_FORCES)
    overhangs = sum(side.face.W.value for side in case.cantilevers[Direction.X])
    if load.vertical_kN < overhangs:
        findings.note(_LIGHT.format(W=figure(overhangs)).about(load.name))
    four_piles = check_four_piles(findings, case)
    bent = check_sections(findings, case)
    column, pile = check_punching(findings, case)
    return JudgedCase(case, bent, four_piles, check_beam_shear(findings, case), column, pile)
