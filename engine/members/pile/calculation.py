"""Checks a pile section under each of its load cases."""

from dataclasses import dataclass

from engine.inputs.errors import within
from engine.inputs.tables import start_sheet
from engine.mechanics.section.bending import Bending
from engine.members.common.key_points import KeyPointValues
from engine.members.common.section_sheet import (
    MOMENT_CURVATURE,
    design_point,
    interaction_chart,
    key_markers,
    moment_curvature_chart,
    record_key_points,
    record_method,
)
from engine.members.pile import shear
from engine.members.pile.body import confinement, confinement_remarks, pile_body
from engine.members.pile.catalogue import catalogue_name
from engine.members.pile.drawing import draw
from engine.members.pile.model import PRESTRESSED, BendingLimit, Pile, PileLoad, PileSection
from engine.members.pile.spiral import record_spiral_rule, rho_s, spiral_diameter
from engine.sheet.chart import Marker
from engine.sheet.check import Check
from engine.sheet.expression import Quantity, given, magnitude
from engine.sheet.record import Section, Table
from engine.sheet.result import CaseFigures, Result
from engine.sheet.source import OURS
from resources.translations import Text, verbatim


@dataclass(frozen=True)
class ShearValues:
    modified_copita_kN: float
    copita_kN: float
    jra_kN: float
    jra_deep_kN: float
    jsce_kN: float
    jsce_deep_kN: float


@dataclass(frozen=True)
class PileCaseValues:
    name: str
    key_points: KeyPointValues
    curvature_per_m: list[float]
    moment_kNm: list[float]
    shear: ShearValues


@dataclass(frozen=True)
class PileValues:
    axial_range_kN: tuple[float, float]
    rho_s: float | None
    load_cases: list[PileCaseValues]


def calculate(pile: Pile) -> Result[PileValues]:
    section = pile.section
    with within("section"):
        body = pile_body(section)
    for index, load in enumerate(pile.load_cases):
        body.require_in_range(load.axial_kN, "load_cases", index, "axial_kN")

    drawing = draw(section)
    sheet = start_sheet(pile.name, pile, drawing)
    properties = sheet.section(Text("断面諸量と材料特性", "Section and materials"))
    record_section(properties, section)
    points = [
        Marker(verbatim(load.name), abs(load.moment_kNm), load.axial_kN, design=True)
        for load in pile.load_cases
    ]
    interaction = interaction_chart(body, points)
    properties.plot(interaction)
    record_spiral_rule(sheet, section)

    cases, figures = [], []
    bendings = body.bending([load.q.axial_kN for load in pile.load_cases])
    for load, bending in zip(pile.load_cases, bendings, strict=True):
        part = sheet.case(load.name)
        curve = body.curve(bending)
        acting = design_point(verbatim(load.name), bending.corners, abs(load.moment_kNm))
        chart = moment_curvature_chart(key_markers(bending), curve, acting)
        flexure = part.section(MOMENT_CURVATURE + Text("と曲げの照査", " and bending check"))
        record_key_points(flexure, body, bending)
        flexure.note(*(remark.about(load.name) for remark in bending.remarks))
        flexure.plot(chart)
        _check_bending(flexure, section, bending, load)
        strengths = _check_shear(part, pile, load)
        phis, moments = (1e3 * curve.curvature).tolist(), (curve.moment / 1e6).tolist()
        cases.append(
            PileCaseValues(load.name, KeyPointValues.of(bending), phis, moments, strengths)
        )
        figures.append(CaseFigures(load.name, drawing, [chart, interaction]))

    ratio = rho_s(section, section.spiral).value if section.spiral else None
    values = PileValues(body.axial_range_kN, ratio, cases)
    return Result.from_sheet(pile.name, values, sheet, figures, _defaults(pile))


def record_section(sheet: Section, section: PileSection) -> None:
    if name := catalogue_name(section):
        standard = Text(
            "断面は標準断面 φ{name} 種（土研共同研究報告書第494号 表3.4.1）による。",
            "The section is the standard pile {name} of PWRI Report 494, table 3.4.1.",
        )
        sheet.say(standard.format(name=name))
    record_method(sheet, pile_body(section))
    if section.tube:
        tube = Text(
            "SC杭の降伏は，鋼管の引張縁が降伏点に達する時とする。",
            "An SC pile yields when the tension edge of its tube does.",
        )
        sheet.say(tube, OURS)


def section_defaults(section: PileSection, path: str) -> dict[str, float]:
    q = confinement(section)
    defaults = {
        f"{path}.flexural_tensile_MPa": pile_body(section).transformed.tensile_strength.value,
        f"{path}.confinement_MPa": q.value if q else 0.0,
    }
    if section.spiral:
        defaults[f"{path}.spiral.circle_mm"] = spiral_diameter(section, section.spiral).value
    return defaults


def _defaults(pile: Pile) -> dict[str, float]:
    span = shear.longest_span_ratio(pile.section).value
    spans = {f"load_cases.{i}.shear_span_ratio": span for i in range(len(pile.load_cases))}
    return section_defaults(pile.section, "section") | spans


def _check_bending(sheet: Section, section: PileSection, bending: Bending, load: PileLoad) -> None:
    """A limit that lies beyond the next state gives way to that state."""
    body, remarks = pile_body(section), confinement_remarks(section)
    title, limit = Text("曲げ", "Bending"), bending.ultimate.moment
    if load.bending_limit is not BendingLimit.ULTIMATE:
        limit, pull = bending.yield_limit.moment, -body.analysis.axial_at_yield / 1e3
        if -load.axial_kN > pull:
            Ny = Quantity("N_y", pull, "kN", Text("降伏軸引張力", "Tension at yield"))
            sheet.add(Check("bending", title, load.name, magnitude(load.q.axial_kN), Ny))
            return
    if load.bending_limit is BendingLimit.CRACKING:
        cracking = body.transformed.cracking(bending.axial).moment
        limit = min(cracking, limit, key=lambda moment: moment.value)
    sheet.say(
        Text(
            "作用曲げモーメントが{limit}以下であることを照査する。",
            "The moment is checked against this limit: {limit}.",
        ).format(limit=limit.meaning)
    )
    sheet.add(Check("bending", title, load.name, magnitude(load.q.moment_kNm), limit, remarks))


def _check_shear(sheet: Section, pile: Pile, load: PileLoad) -> ShearValues:
    section, N = shear.ShearSection.of(pile.section), load.q.axial_kN
    span = shear.longest_span_ratio(pile.section)
    if load.shear_span_ratio is not None:
        span = load.q.shear_span_ratio
    part = sheet.section(Text("せん断の照査", "Shear check"))
    if span.value < shear.SHORTEST_SPAN_RATIO:
        span = given("a/d", shear.SHORTEST_SPAN_RATIO, "", shear.SPAN_RATIO, shear.SPAN_RULE)
        raised = Text(
            "せん断スパン比は下限値 0.5 とした。", "a/d is raised to its lower limit, 0.5."
        )
        part.note(raised.about(load.name))
    elif span.value > (longest := shear.longest_span_ratio(pile.section).value):
        kept = Text(
            "入力したせん断スパン比は上限値 {most} を超えるが，安全側となるためそのまま用いた。",
            "The entered a/d exceeds its upper limit, {most}. It is kept, which is on the safe side.",
        )
        part.note(kept.format(most=longest).about(load.name))
    Qu = shear.modified_copita(section, N, span)
    capacity = shear.design_strength(Qu, pile.q.shear_reduction)
    part.work(
        Text(
            "せん断耐力は修正COPITA式により求め，低減係数を乗じる。",
            "The shear strength is that of the modified COPITA formula, reduced for design.",
        ),
        capacity,
    )
    demand, remarks = (
        magnitude(load.q.shear_kN),
        shear.untested(pile.section.pile_type, pile.section.diameter_mm, span),
    )
    part.add(Check("shear", Text("せん断", "Shear"), load.name, demand, capacity, remarks))

    cN = shear.c_N(section, N, load.q.moment_kNm)
    strengths = [
        Qu,
        shear.copita(section, N, span),
        shear.jra(section, span, cN),
        shear.jra_deep(section, span, cN),
        shear.jsce(section, design=True),
        shear.jsce_deep(section, span, design=True),
    ]
    _compare(sheet.section(Text("せん断耐力式の比較", "Shear formulas compared")), pile, strengths)
    return ShearValues(*(strength.value for strength in strengths))


SHEAR_FORMULAS = (
    Text("修正COPITA式", "Modified COPITA"),
    Text("COPITA式（岸田式）", "COPITA (Kishida)"),
    Text("道示式", "JRA"),
    Text("道示式（ディープビーム）", "JRA, deep beam"),
    Text("土木学会式（棒部材）", "JSCE, bar"),
    Text("土木学会式（ディープビーム）", "JSCE, deep beam"),
)


def _compare(sheet: Section, pile: Pile, strengths: list[Quantity]) -> None:
    sheet.say(
        Text(
            "参考として，他の式によるせん断耐力を示す。判定には用いない。",
            "The other formulas are given for comparison. They give no verdict.",
        ),
    )
    for name, strength in zip(SHEAR_FORMULAS[1:], strengths[1:], strict=True):
        sheet.work(Text("{name}は次のとおり。", "{name}:").format(name=name), strength)
    sheet.add(
        Table.comparing(Text("せん断耐力の比較", "Shear strengths"), SHEAR_FORMULAS, strengths)
    )
    if pile.section.pile_type not in PRESTRESSED:
        sheet.note(
            Text(
                "比較した各式の定数（道示式の τa など）はプレストレスを導入した既製杭に対する値で，"
                "この杭種の耐力を過大に評価するおそれがある。",
                "The constants of the formulas compared, such as τa, are those of prestressed "
                "precast piles. They may overstate the strength of this type.",
            )
        )
