"""What the window shows for each case of a cap: its drawing, and its capacities against depth."""

from engine.base.interruption import checkpoint
from engine.members.pile_cap import bending, punching
from engine.members.pile_cap.bending import (
    as_tested,
    equivalent_load,
    four_pile_ways,
    weaker_yield_load,
)
from engine.members.pile_cap.checks.bending import YIELD_MOMENT, Bent, bar_limit
from engine.members.pile_cap.checks.judgement import JudgedCase, Judgement
from engine.members.pile_cap.checks.shear import AT_COLUMN
from engine.members.pile_cap.drawing import draw
from engine.members.pile_cap.punching_analysis import at_column, verdict_index
from engine.members.pile_cap.section_forces import LoadedCap
from engine.members.pile_cap.shape import Plan
from engine.sheet.chart import Chart
from engine.sheet.depth_chart import DEPTH_SCALES, depth_chart
from engine.sheet.result import CaseFigures
from engine.standard import footing
from resources.translations import Text

_BENDING = Text("曲げ耐力と有効高", "Bending strength against depth")


def case_figures(found: Judgement) -> list[CaseFigures]:
    solved, figures = {each.case.load.name: each for each in found.solved}, []
    for name in (case.load.name for case in found.cases):
        checkpoint()
        each = solved.get(name)
        lines = (
            [punched.punch.line for punched in (each.column, each.pile) if punched] if each else []
        )
        figures.append(CaseFigures(name, draw(found.plan, lines), charts(each) if each else []))
    return figures


def _at_other_depths(case: LoadedCap) -> list[LoadedCap]:
    """With the same cover to the bars, the same steel and the same forces on the piles."""
    cap, variants = case.cap, []
    for d in (scale * cap.effective_depth_mm for scale in DEPTH_SCALES):
        sizes = {
            "effective_depth_mm": d,
            "thickness_mm": d + cap.thickness_mm - cap.effective_depth_mm,
        }
        plan = Plan(case.plan.std, cap.model_copy(update=sizes))
        variants.append(LoadedCap(plan, case.load, case))
    return variants


def charts(judged: JudgedCase) -> list[Chart]:
    case, variants = judged.case, _at_other_depths(judged.case)
    if four_pile_ways(case.plan):
        found = [_four_pile_chart(case, variants)]
    else:
        found = [_section_chart(bent, variants) for bent in judged.bent if not bent.bars.top]
    checkpoint()
    found += [_punching_chart(case, variants)] if judged.column else []
    _untie(variants)
    return found


def _untie(variants: list[LoadedCap]) -> None:
    """A case and its cuts refer to each other, and collecting such rings would hold the window."""
    for variant in variants:
        for sides in vars(variant).pop("cantilevers", {}).values():
            for side in sides:
                vars(side).clear()


def _four_pile_chart(case: LoadedCap, variants: list[LoadedCap]) -> Chart:
    series = [
        (
            Text("判定に用いる値", "Governing"),
            [weaker_yield_load(each.plan).value for each in variants],
        )
    ]
    if loads := [four.yield_loads() for each in variants if (four := as_tested(each.plan))]:
        series += [
            (name, [row[i].value for row in loads]) for i, name in enumerate(bending.FORMULAS)
        ]
    axis, demand = (
        Text("柱荷重 P (kN)", "Column load P (kN)"),
        equivalent_load(case.reactions).value,
    )
    return depth_chart(
        "bending", _BENDING, axis, case.cap.effective_depth_mm, series, [demand] * len(variants)
    )


def _section_chart(bent: Bent, variants: list[LoadedCap]) -> Chart:
    """Up to Level 1 the bars' allowable stress limits the moment, and at Level 2 their yield."""
    case, way = bent.case, bent.bars.direction
    std, in_service = case.plan.std, case.load.in_service
    sections = [each.plan.bent_section(bent.bars, level2=not in_service) for each in variants]
    if in_service:
        limit = bar_limit(case, case.load.judged_as).limit
        moments = [footing.allowable_moment(std, section, limit) for section in sections]
    else:
        moments = [footing.yield_moment(std, section) for section in sections]
    name = Text("抵抗曲げモーメント", "Allowable moment") if in_service else YIELD_MOMENT
    demand = [
        max(0, *(cut.M.value for side in each.cantilevers[way] for cut in side.bending_cuts))
        for each in variants
    ]
    axis, series = (
        Text("曲げモーメント (kN·m)", "Moment (kN·m)"),
        [(name, [M.value for M in moments])],
    )
    return depth_chart(
        f"bending_{way}",
        _BENDING.aside(way.label),
        axis,
        case.cap.effective_depth_mm,
        series,
        demand,
    )


def _punching_chart(case: LoadedCap, variants: list[LoadedCap]) -> Chart:
    punches = list(map(at_column, variants))
    rows = [punch.strengths for punch in punches if punch]
    series = [
        (name, [row[i].value for row in rows if i < len(row)])
        for i, name in enumerate(punching.FORMULAS)
    ]
    series.insert(0, series.pop(verdict_index(case.cap)))
    return depth_chart(
        "punching",
        AT_COLUMN + Text("耐力と有効高", " against depth"),
        Text("押抜きせん断力 (kN)", "Punching force (kN)"),
        case.cap.effective_depth_mm,
        series,
        [punch.demand.value if punch else 0 for punch in punches],
    )
