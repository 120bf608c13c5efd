"""The checks of a normal, storm or Level 1 case."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from engine.mechanics.solver.charts import PROFILES, profile_charts
from engine.mechanics.solver.lateral import Profile
from engine.members.pile_foundation.elastic.displacement_method import Footing
from engine.members.pile_foundation.elastic.shear_spans import (
    PieceValues,
    check_shear,
    pieces,
    span_marks,
)
from engine.members.pile_foundation.elastic.stresses import check_stresses
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.springs.lateral import SECOND_HAND
from engine.sheet.chart import Chart
from engine.sheet.check import Check
from engine.sheet.expression import Quantity, define, given, greatest, m_to_mm, magnitude
from engine.sheet.record import Cell, Charts, Section, Symbol, Table
from resources.translations import Text


@dataclass(frozen=True)
class FootingValues:
    """`axial_kN` is the mean of the piles in each row, from the negative side."""

    head: str
    K1_K2_K4: tuple[float, float, float]
    displacement_m: float
    settlement_m: float
    rotation_rad: float
    axial_kN: list[float]
    head_shear_kN: float
    head_moment_kNm: float
    profile: Profile

    @classmethod
    def of(cls, footing: Footing) -> "FootingValues":
        pile, (u, w, theta), (H, M) = footing.pile, footing.movement, footing.head_forces
        springs = (pile.K1.value, pile.K2.value, pile.K4.value)
        axial = [footing.axial(x).value for x in footing.positions]
        return cls(
            pile.head,
            springs,
            u.value,
            w.value,
            theta.value,
            axial,
            H.value,
            M.value,
            footing.profile,
        )


@dataclass(frozen=True)
class ElasticCaseValues:
    name: str
    heads: list[FootingValues]
    shear_spans: list[PieceValues]


def displacement_limit(foundation: PileFoundation) -> Quantity:
    if foundation.options.displacement_limit_mm is not None:
        return foundation.options.q.displacement_limit_mm
    D = given("D", foundation.diameter_mm, "mm", Text("杭径", "Pile diameter"))
    return define(
        "δ_a", greatest(15, D / 100), "mm", Text("許容水平変位", "Displacement limit"), SECOND_HAND
    )


def record_elastic_case(
    sheet: Section, footings: Sequence[Footing]
) -> tuple[ElasticCaseValues, list[Chart]]:
    own, values = footings[0], [FootingValues.of(footing) for footing in footings]
    analysis = sheet.section(Text("変位法", "Displacement method").aside(own.load.direction.label))
    analysis.work(
        Text(
            "フーチングを剛体，杭を多層地盤中の有限長の弾性はりとして解く。杭頭は{head}とする。",
            "The footing is rigid, and each pile an elastic beam of finite length in the layers. Head: {head}.",
        ).format(head=own.pile.head.label),
        *own.movement,
        *own.axial_extremes,
        *own.head_forces,
    )
    analysis.add(_head_table(footings))
    found = [pieces(footing) for footing in footings]
    charts = profile_charts(
        [(Text("杭頭", "Head: ") + f.pile.head.label, f.profile) for f in footings]
    )[:3]
    charts[1] = replace(charts[1], spans=span_marks(found[0]))
    analysis.add(Charts(PROFILES.aside(Text("深さは杭頭から", "below the head")), charts))
    _check_stability(sheet.section(Text("安定の照査", "Stability")), own)
    stresses = sheet.section(Text("杭体の応力度", "Stresses in the pile"))
    for part in own.design.pile.parts:
        check_stresses(stresses, footings, part)
    spans = check_shear(
        sheet.section(Text("杭体のせん断", "Shear in the pile")),
        [p for each in found for p in each],
    )
    return ElasticCaseValues(own.load.name, values, spans), charts


def _head_table(footings: Sequence[Footing]) -> Table:
    columns = [
        [f.pile.K1, f.pile.K2, f.pile.K4, *f.movement, *f.axial_extremes, *f.head_forces]
        for f in footings
    ]
    rows: list[list[Cell]] = [
        [Symbol(same[0].symbol), same[0].unit, *same] for same in zip(*columns, strict=True)
    ]
    header: list[Cell] = [
        Text("記号", "Symbol"),
        Text("単位", "Unit"),
        *(f.pile.head.label for f in footings),
    ]
    return Table(
        Text("杭頭のばね定数，変位と反力", "Head springs, movements and reactions"),
        header,
        rows,
        on_screen=True,
    )


def _check_stability(sheet: Section, footing: Footing) -> None:
    name, (most, least) = footing.load.name, footing.axial_extremes
    push, pull = footing.design.axial.allowable(footing.load.condition)
    limit = displacement_limit(footing.design.foundation)
    sway = define(
        "δ", m_to_mm(abs(footing.movement[0])), "mm", Text("杭頭の水平変位", "Sway of the head")
    )
    sheet.work(
        Text("杭1本の許容値と水平変位は次のとおり。", "The limits of one pile, and the sway, are:"),
        push,
        pull,
        limit,
        sway,
    )
    tension = (
        magnitude(least) if least.value < 0 else given("P_T", 0, "kN", Text("引抜き力", "Pull"))
    )
    sheet.add(
        Check("bearing", Text("押込み", "Bearing"), name, most, push),
        Check("uplift", Text("引抜き", "Uplift"), name, tension, pull),
        Check("displacement", Text("水平変位", "Displacement"), name, sway, limit),
    )
