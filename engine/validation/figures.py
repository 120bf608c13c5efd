"""Tests against calculation as graphs, with the designs marked among the specimens."""

from collections.abc import Iterable, Sequence

from engine.inputs.choices import Direction
from engine.members.caisson_slab.model import CaissonSlab
from engine.members.common.member import Member
from engine.members.pile.kinds import kind_class
from engine.members.pile.model import Pile
from engine.members.pile_cap.bending import four_pile_ways
from engine.members.pile_cap.model import PileCap
from engine.members.pile_cap.shape import Plan
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.sheet.chart import Chart, Curve, Marker, Stroke
from engine.sheet.record import Charts, Section
from engine.standard.choice import standard_of
from engine.validation.comparison import Comparison, comparisons
from engine.validation.tables import explanations, statistics_table
from resources.translations import Text

VALIDATION = Text("算定式の検証", "Validation of the formulas")
_SPECIMEN = Text("供試体", "Specimen")


def _positions(member: Member) -> dict[str, list[float]]:
    """The member's values of each table's governing parameter."""
    if isinstance(member, Pile):
        upper = kind_class(member.section.pile_type).longest_span_ratio().value
        return {"pile-shear": [case.shear_span_ratio or upper for case in member.load_cases]}
    if isinstance(member, PileFoundation):
        return {
            "pile-shear": [
                kind_class(segment.section.pile_type).longest_span_ratio().value
                for segment in member.segments
            ]
        }
    if isinstance(member, PileCap):
        ways = four_pile_ways(Plan(standard_of(member.standard), member)).values()
        d = member.effective_depth_mm
        return {"pile-cap": [d / way.l.value for way in ways if way.l.value > 0], "punching": [d]}
    if isinstance(member, CaissonSlab):
        d = (member.effective_depth_x_mm + member.effective_depth_y_mm) / 2
        return {
            kind: [member.clear_span(way).value / d for way in Direction]
            for kind in ("deep-beam", "caisson-slab")
        }
    return {}


def concerns(comparison: Comparison, members: Iterable[Member]) -> bool:
    return bool(comparison.pairs) and any(
        _positions(member).get(comparison.table.kind) for member in members
    )


def validation_charts(comparison: Comparison, members: Sequence[Member]) -> list[Chart]:
    assert comparison.mean_and_cov is not None and comparison.table.parameter is not None
    (mean, cov), pairs, axis = (
        comparison.mean_and_cov,
        comparison.pairs,
        comparison.table.parameter.name,
    )
    top, same = max(max(pair) for pair in pairs), Text("実験値＝計算値", "Test = calculated")
    title = Text("n = {n}，平均 {mean}，変動係数 {cov}", "n = {n}, mean {mean}, COV {cov}").format(
        n=len(pairs), mean=f"{mean:.3f}", cov=f"{cov:.3f}"
    )
    scatter = Chart(
        "test_against_calculated",
        title,
        Text("計算値 (kN)", "Calculated (kN)"),
        Text("実験値 (kN)", "Test (kN)"),
        [Curve(same, [0, top], [0, top], Stroke.DASHED)],
        [Marker(_SPECIMEN, *pair) for pair in pairs],
    )
    specimens = [
        Marker(_SPECIMEN, x, test / calculated)
        for x, (calculated, test) in zip(comparison.parameters, pairs, strict=True)
    ]
    designs = {
        (member.name, x)
        for member in members
        for x in _positions(member).get(comparison.table.kind, [])
    }
    height, xs = (
        1.15 * max(marker.y for marker in specimens),
        [*comparison.parameters, *(x for _, x in designs)],
    )
    lines = [Curve(same, [min(xs), max(xs)], [1, 1], Stroke.DASHED)]
    lines += [
        Curve(Text("本設計", "This design"), [x, x], [0, height], Stroke.THIN)
        for x in sorted({x for _, x in designs})
    ]
    among = Chart(
        "among_specimens",
        Text("供試体の中での本設計の位置", "The design among the specimens"),
        axis,
        Text("実験値 / 計算値", "Test / calculated"),
        lines,
        specimens,
    )
    return [scatter, among]


def validation_chapter(members: Sequence[Member]) -> Section:
    """The table of every formula, and graphs of those that the members use."""
    chapter, found = Section(VALIDATION), comparisons()
    overview = chapter.section(Text("公表値との比較", "Against published values"))
    overview.add(statistics_table(found))
    for explanation in explanations(found):
        overview.say(explanation)
    parts: dict[str, Section] = {}
    for comparison in (each for each in found if concerns(each, members)):
        table = comparison.table
        if table.kind not in parts:
            parts[table.kind] = chapter.section(table.title)
        parts[table.kind].add(
            Charts(comparison.column.label, validation_charts(comparison, members))
        )
    return chapter
