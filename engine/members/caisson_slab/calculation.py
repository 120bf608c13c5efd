"""Checks a caisson's top slab under each of its load cases."""

from dataclasses import dataclass
from functools import cached_property

from engine.base.numerals import figure
from engine.inputs.choices import Direction, Outline
from engine.inputs.tables import start_sheet
from engine.members.caisson_slab.capacity import (
    UNIT_STRENGTH,
    SlabCapacity,
    has_corners,
    unit_strength,
    whole_contact,
)
from engine.members.caisson_slab.drawing import draw
from engine.members.caisson_slab.model import CaissonSlab, SlabLoad
from engine.members.caisson_slab.strength import DEEP_BEAM, FOOTING, NIWA, SOURCE, UnitStrength
from engine.sheet.chart import Chart
from engine.sheet.check import Check, outside
from engine.sheet.depth_chart import AGAINST_DEPTH, DEPTH_SCALES, depth_chart
from engine.sheet.expression import Quantity, define, m_to_mm
from engine.sheet.record import Section, Table
from engine.sheet.result import CaseFigures, Result
from engine.sheet.source import DESIGNER, OURS
from resources.translations import Text

SHEAR = Text("頂版のせん断", "Slab shear")
_CENTRAL = Text("中心載荷", "central load")
SLAB_METHODS = (
    DEEP_BEAM.aside(_CENTRAL),
    FOOTING.aside(_CENTRAL),
    Text("αによる低減（土木学会）", "Reduced by α (JSCE)"),
    Text("有効周長の低減", "Reduced perimeter"),
)


@dataclass(frozen=True)
class SlabCaseValues:
    """Strengths before the member factor. The last is None where no contact zone exists."""

    name: str
    eccentricity_mm: float
    deep_beam_kN: float
    footing_kN: float
    alpha_reduced_kN: float
    reduced_perimeter_kN: float | None


@dataclass(frozen=True)
class SlabValues:
    load_cases: list[SlabCaseValues]


@dataclass(frozen=True)
class LoadedSlab:
    slab: CaissonSlab
    load: SlabLoad

    @cached_property
    def e(self) -> Quantity:
        q = self.load.q
        if self.load.resultant_kN is not None:
            return q.resultant_offset_mm
        e = m_to_mm(abs(q.moment_kNm) / q.vertical_kN)
        return define("e", e, "mm", Text("偏心量", "Eccentricity"), SOURCE)

    @cached_property
    def unit(self) -> UnitStrength:
        return unit_strength(self.slab, self.load.direction if self.e.value else None)

    @cached_property
    def deep_beam(self) -> SlabCapacity:
        return SlabCapacity(self.slab, self.unit.deep_beam)

    @cached_property
    def strength(self) -> Quantity | None:
        """None where the load lies beyond the pier's edge, and there is no contact zone."""
        direction = self.load.direction
        if self.e.value >= self.slab.pier(direction).value / 2:
            return None
        return self.deep_beam.reduced_perimeter(direction, self.e)

    @cached_property
    def comparisons(self) -> list[Quantity]:
        return [
            self.deep_beam.central,
            SlabCapacity(self.slab, self.unit.footing, "′").central,
            self.deep_beam.alpha_reduced(self.load.direction, self.e),
        ]

    @cached_property
    def demand(self) -> Quantity:
        q = self.load.q
        force = q.vertical_kN if self.load.resultant_kN is None else q.resultant_kN
        meaning = Text("設計作用力", "Design load")
        return define("V_d", self.slab.q.structure_factor * force, "kN", meaning, DESIGNER)

    def design(self, strength: Quantity) -> Quantity:
        meaning = Text("設計せん断耐力", "Design strength")
        return define("P_d", strength / self.slab.q.member_factor, "kN", meaning, DESIGNER)

    @property
    def values(self) -> SlabCaseValues:
        deep_beam, footing, alpha = (quantity.value for quantity in self.comparisons)
        strength = self.strength.value if self.strength else None
        return SlabCaseValues(self.load.name, self.e.value, deep_beam, footing, alpha, strength)

    @property
    def no_contact(self) -> Text:
        return Text(
            "偏心量 {e} mm が橋脚幅の半分以上のため接触域が存在しない。橋脚基部断面の圧縮合力と，"
            "橋脚の内側にあるその位置を荷重ケースに入力すること。",
            "The eccentricity, {e} mm, reaches half the pier's width, so no contact zone exists. "
            "Enter the compression resultant of the pier's base section, and its offset within "
            "the pier, in the load case.",
        ).format(e=figure(self.e.value))

    def untested(self) -> tuple[Text, ...]:
        slab, e, direction = self.slab, self.e.value, self.load.direction
        spans = dict.fromkeys(slab.clear_span(way).value / self.unit.d.value for way in Direction)
        remarks = [remark for span in spans for remark in outside("av/d", span, 0.1, 2)]
        if e:
            name, most = ("e/R", 0.234) if slab.shape is Outline.CIRCLE else ("e/B", 0.25)
            span = slab.clear_span(direction).value / self.unit.d.value
            remarks += outside(name, e / slab.pier(direction).value, 0, most)
            remarks += outside(
                Text("偏心載荷時の av/d", "Under an eccentric load, av/d"), span, 0.5, 1
            )
        return tuple(remarks)


def calculate(slab: CaissonSlab) -> Result[SlabValues]:
    sheet = start_sheet(slab.name, slab, draw(slab))
    _record_beam_formulas(sheet.section(UNIT_STRENGTH), slab)
    cases, figures = [], []
    for load in slab.load_cases:
        loaded, part = LoadedSlab(slab, load), sheet.case(load.name)
        drawing = draw(slab, load.direction, loaded.e, -1 if load.moment_kNm < 0 else 1)
        check = part.section(SHEAR)
        if not whole_contact(slab, load.direction, loaded.e):
            check.add(drawing)
        _check(check, loaded)
        chart = _chart(loaded)
        _compare(part.section(Text("他の算定法との比較", "Other methods compared")), loaded, chart)
        cases.append(loaded.values)
        figures.append(CaseFigures(load.name, drawing, [chart]))
    return Result.from_sheet(slab.name, SlabValues(cases), sheet, figures)


def _record_beam_formulas(sheet: Section, slab: CaissonSlab) -> None:
    unit, av = unit_strength(slab, None), slab.clear_span(Direction.X)
    names = (DEEP_BEAM, FOOTING, NIWA)
    strengths = [
        SlabCapacity(slab, unit.deep_beam).side(Direction.X),
        SlabCapacity(slab, unit.footing, "′").side(Direction.X),
        define("v_N", unit.niwa(av, slab.q.support_mm), "N/mm", NIWA, SOURCE),
    ]
    sheet.work(
        Text(
            "橋軸方向のスパンについて3つのはりの式を比べる。設計にはディープビーム式を用いる。"
            "フーチング式は av/d が0.2以下で耐力を最大20%過大に評価する。せん断補強鉄筋は考慮しない。",
            "The three beam formulas are compared on the longitudinal span. Design uses the deep "
            "beam formula; the footing formula overestimates by up to 20 % where av/d is 0.2 or "
            "less. No shear steel is counted.",
        ),
        *strengths,
    )
    sheet.add(Table.comparing(UNIT_STRENGTH, names, strengths))
    if not has_corners(slab):
        sheet.note(
            Text(
                "一方の純スパンが他方の2倍を超えるため，隅角部の耐力は算入しない（本プログラム独自の扱い）。",
                "One span is more than twice the other, so the corners are left out (this "
                "program's own rule).",
            )
        )


def _check(sheet: Section, loaded: LoadedSlab) -> None:
    load, strength = loaded.load, loaded.strength
    sheet.work(
        Text("作用力と偏心量は次のとおり。", "The load and its eccentricity are:"),
        loaded.demand,
        loaded.e,
    )
    if load.resultant_kN is not None:
        resultant = Text(
            "V と M に代えて，入力された圧縮合力とその位置を用いる。",
            "The compression resultant that was entered, and its offset, replace V and M.",
        )
        sheet.say(resultant, OURS)
    if strength is None:
        sheet.add(Check("shear", SHEAR, load.name, loaded.demand, None, (loaded.no_contact,)))
        return
    introduction = Text(
        "橋脚と支持部の中間の線に沿って，単位幅あたりの耐力を積分する。",
        "The unit strength is integrated along the line midway between the pier and the support.",
    )
    if not whole_contact(loaded.slab, load.direction, loaded.e):
        introduction += Text(
            "橋脚下面の応力を引張のない三角形分布とし，接触域に面する部分だけを算入する。",
            " Only the part beside the contact zone of a triangular stress, with no tension, counts.",
        )
    capacity = loaded.design(strength)
    sheet.work(introduction, capacity)
    sheet.add(Check("shear", SHEAR, load.name, loaded.demand, capacity, loaded.untested()))


def _compare(sheet: Section, loaded: LoadedSlab, chart: Chart) -> None:
    results = loaded.comparisons[: 3 if loaded.e.value else 2]
    introduction = Text("参考値を示す。判定には用いない。", "These are for comparison only.")
    if loaded.e.value:
        introduction += Text(
            "αによる低減は，すべての偏心載荷実験で耐力を過大に評価した。",
            " The reduction by α overestimated every eccentric test.",
        )
    sheet.work(introduction, *results[1:])
    results += [loaded.strength] if loaded.e.value and loaded.strength else []
    title = Text("せん断耐力の比較（部材係数で除す前）", "Strengths before the member factor")
    sheet.add(Table.comparing(title, SLAB_METHODS[: len(results)], results))
    sheet.plot(chart)


def _chart(loaded: LoadedSlab) -> Chart:
    slab = loaded.slab
    depths = ("effective_depth_x_mm", "effective_depth_y_mm")
    variants = [
        LoadedSlab(
            slab.model_copy(update={d: scale * getattr(slab, d) for d in depths}), loaded.load
        )
        for scale in DEPTH_SCALES
    ]
    series = [
        (name, [v.design(v.comparisons[i]).value for v in variants])
        for i, name in enumerate(SLAB_METHODS[: 3 if loaded.e.value else 2])
    ]
    if loaded.e.value:
        verdict = [v.design(v.strength).value if v.strength else 0.0 for v in variants]
        series.insert(0, (SLAB_METHODS[3], verdict))
    axis = Text("設計せん断耐力 (kN)", "Design strength (kN)")
    demand = [loaded.demand.value] * len(variants)
    return depth_chart("shear", AGAINST_DEPTH, axis, loaded.unit.d.value, series, demand)
