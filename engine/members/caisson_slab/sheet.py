"""The sheet of a top slab, by subject."""

from collections.abc import Sequence

from engine.inputs.choices import Direction
from engine.inputs.tables import start_sheet
from engine.members.caisson_slab.analysis import SlabCase
from engine.members.caisson_slab.capacity import (
    UNIT_STRENGTH,
    SlabCapacity,
    unit_strength,
    whole_contact,
)
from engine.members.caisson_slab.checks import SHEAR
from engine.members.caisson_slab.drawing import draw
from engine.members.caisson_slab.figures import SLAB_METHODS, case_drawing, strength_chart
from engine.members.caisson_slab.model import CaissonSlab
from engine.members.caisson_slab.strength import DEEP_BEAM, FOOTING, NIWA, SOURCE
from engine.sheet.expression import define
from engine.sheet.record import Section, Table
from engine.sheet.subject import record_subject
from engine.sheet.verdict import Verdict
from resources.translations import Text


def write(slab: CaissonSlab, cases: Sequence[SlabCase], verdict: Verdict) -> Section:
    sheet = start_sheet(slab.name, slab, draw(slab))
    shear = sheet.section(Text("せん断に対する照査", "Shear"))
    shear.say(
        Text(
            "橋脚と支持部の中間の線に沿って，単位幅あたりの耐力を積分する。橋脚下面の応力を引張のない"
            "三角形分布とし，接触域に面する部分だけを算入する。せん断補強鉄筋は考慮しない。",
            "The unit strength is integrated along the line midway between the pier and the "
            "support. Only the part beside the contact zone of a triangular stress, with no "
            "tension, counts. No shear steel is counted.",
        ),
        SOURCE,
    )
    shear.note(*verdict.notes)
    record_subject(
        shear, SHEAR, verdict.checks, {case.load.name: [case.loaded.e] for case in cases}
    )
    others = sheet.part(optional=True).section(Text("他の算定法との比較", "Other methods compared"))
    _record_beam_formulas(others, slab)
    for case in cases:
        _compare(others.case(case.load.name), case)
    return sheet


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


def _compare(sheet: Section, case: SlabCase) -> None:
    loaded = case.loaded
    if not whole_contact(case.slab, case.load.direction, loaded.e):
        sheet.add(case_drawing(case))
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
    sheet.plot(strength_chart(case))
