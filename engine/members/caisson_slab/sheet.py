"""The sheet of a top slab, by subject."""

from collections.abc import Sequence
from dataclasses import replace

from engine.inputs.choices import Direction, Outline
from engine.inputs.tables import start_sheet
from engine.members.caisson_slab.analysis import SlabCase
from engine.members.caisson_slab.bending import metre
from engine.members.caisson_slab.capacity import (
    UNIT_STRENGTH,
    corner_length,
    has_corners,
    whole_contact,
)
from engine.members.caisson_slab.checks import SHEAR
from engine.members.caisson_slab.figures import SLAB_METHODS, case_drawing, strength_chart
from engine.members.caisson_slab.model import CaissonSlab, SlabLoad
from engine.members.caisson_slab.resultant import COUPLE_ARM
from engine.members.caisson_slab.shear import LoadedSlab, eccentricity
from engine.members.caisson_slab.strength import DEEP_BEAM, FOOTING, NIWA, SOURCE
from engine.sheet.check import governing
from engine.sheet.expression import define
from engine.sheet.record import Cell, Section, Symbol, Table
from engine.sheet.source import OURS
from engine.sheet.subject import LOAD_CASE, record_subject
from engine.sheet.verdict import Verdict
from engine.standard.conditions import increase
from engine.standard.footing import steel_percentage
from engine.standard.shear import C_DC, C_E, C_PT, TAU_A1, TAU_C
from resources.translations import Text

_BOTTOM = Text("下側，", "Bottom, ")


def write(slab: CaissonSlab, cases: Sequence[SlabCase], verdict: Verdict) -> Section:
    leading = governing(verdict.keyed("shear")).case
    drawing = next(case_drawing(case) for case in cases if case.load.name == leading)
    title = drawing.title + Text("：せん断が最も厳しいケース", ", for the case that governs shear")
    sheet = start_sheet(slab.name, slab, replace(drawing, title=title))
    _record_forces(sheet.section(Text("作用力", "Forces")), cases)
    _record_shear(sheet.section(Text("せん断に対する照査", "Shear")), cases, verdict)
    if any(check.key not in ("shear", "allowable_shear") for check in verdict.checks):
        _record_bending(sheet.section(Text("曲げに対する照査", "Bending")), cases, verdict)
    others = sheet.part(optional=True).section(Text("他の算定法との比較", "Other methods compared"))
    _record_beam_formulas(others, slab)
    for case in cases:
        if not case.why_unsolved:
            _compare(others.case(case.load.name), case)
    return sheet


def _record_forces(sheet: Section, cases: Sequence[SlabCase]) -> None:
    couple = Text(
        "偏心量 e = M/V が橋脚幅の {arm} 倍を超えるときは，橋脚基部の力をその位置の圧縮合力と反対側の"
        "引張合力に置き換える。圧縮合力を入力したケースは，その値を用いる。",
        "Where e = M/V is over {arm} of the pier's width, its base acts as a compression at that "
        "offset and a tension opposite. A case with an entered resultant takes that instead.",
    )
    sheet.say(couple.format(arm=COUPLE_ARM), OURS)
    rows: list[list[Cell]] = []
    for case in cases:
        load, resultant = case.load, case.resultant
        replaced = case.values.resultant_kN is not None
        rows.append(
            [
                load.name,
                load.q.vertical_kN,
                load.q.moment_kNm,
                eccentricity(load),
                *((resultant.compression, resultant.offset) if replaced else (None, None)),
                resultant.tension[0] if resultant.tension else None,
            ]
        )
    columns = (("V", "kN"), ("M", "kN·m"), ("e", "mm"), ("C", "kN"), ("e_c", "mm"), ("T", "kN"))
    header: list[Cell] = [LOAD_CASE, *(Symbol(*column) for column in columns)]
    sheet.add(Table(Text("橋脚基部の作用力", "Forces at the pier's base"), header, rows))


def _record_shear(sheet: Section, cases: Sequence[SlabCase], verdict: Verdict) -> None:
    part, checks = sheet.section(Text("せん断耐力", "Strength")), verdict.keyed("shear")
    part.say(
        Text(
            "橋脚と支持部の中間の線に沿って，単位幅あたりの耐力を積分する。橋脚下面の応力を引張のない"
            "三角形分布とし，接触域に面する部分だけを算入する。せん断補強鉄筋は考慮しない。",
            "The unit strength is integrated along the line midway between the pier and the "
            "support. Only the part beside the contact zone of a triangular stress, with no "
            "tension, counts. No shear steel is counted.",
        ),
        SOURCE,
    )
    slab = cases[0].slab
    if slab.shape is Outline.RECTANGLE and has_corners(slab):
        part.work(
            Text(
                "隅角部では，橋脚の角から x 進んだ点のスパンを (av² + x²)/av とする。その単位幅耐力を x = 0 から "
                "L まで4等分のシンプソン則で積分し，片側の耐力 Cx，Cy とする。",
                "In a corner, the span at x past the pier is (av² + x²)/av. A half corner, Cx or Cy, is "
                "its unit strength integrated from x = 0 to L, by Simpson's rule on four steps.",
            ),
            *(corner_length(slab, way) for way in Direction),
        )
    part.note(*verdict.notes)
    record_subject(part, SHEAR, checks)
    if checks := verdict.keyed("allowable_shear"):
        title = Text("許容せん断力（常時～レベル1地震時）", "Allowable shear, normal to Level 1")
        part = sheet.section(title)
        part.say(
            Text(
                "同じ線に沿って，フーチングの許容せん断応力度 τa = ce·cpt·cdc·τ0 を用いる。τ0 は τa1 に割増し係数を"
                "乗じた値（地震時は τc）で，τa は割り増した τa2 以下とする。せん断スパン a は側壁の中心までとる。",
                "A footing's allowable stress, τa = ce·cpt·cdc·τ0, acts along the same line. τ0 is τa1 "
                "with its increase, or τc in an earthquake, and τa is at most the increased τa2. The "
                "shear span a runs to the wall's centre.",
            ),
            OURS,
        )
        names = {check.case for check in checks}
        part.add(_allowable_stress_table([case for case in cases if case.load.name in names]))
        record_subject(part, title, checks)


def _allowable_stress_table(cases: Sequence[SlabCase]) -> Table:
    rows: list[list[Cell]] = []
    for condition, case in {case.condition: case for case in cases}.items():
        std, slab = case.std, case.slab
        base = std.read(TAU_C if condition.seismic else TAU_A1, slab.q.fc_MPa).value
        base *= 1 if condition.seismic else increase(std, condition).value
        for way in Direction:
            pt, span = (
                steel_percentage(metre(slab, way, slab.steel(way))),
                case.shear_span_ratio(way),
            )
            factors = std.read(C_E, slab.depth(way)), std.read(C_PT, pt), std.read(C_DC, span)
            rows.append(
                [
                    condition.label,
                    way.label,
                    pt,
                    span.value,
                    *factors,
                    base,
                    case.allowable_stress(way),
                ]
            )
    header: list[Cell] = [
        Text("状態", "Condition"),
        Text("方向", "Direction"),
        Symbol("p_t", "%"),
        *map(Symbol, ("a/d", "c_e", "c_pt", "c_dc")),
        *(Symbol(name, "N/mm²") for name in ("τ_0", "τ_a")),
    ]
    return Table(Text("許容せん断応力度", "Allowable shear stress"), header, rows)


def _record_bending(sheet: Section, cases: Sequence[SlabCase], verdict: Verdict) -> None:
    method = Text(
        "頂版は側壁の中心線で単純支持されるものとし，各方向とも橋脚幅に有効高を加えた幅の帯で"
        "圧縮合力の全量を負担する。圧縮合力は，その位置を中心に橋脚の縁まで等分布させる。"
        "照査は厳しい方の方向について示す。",
        "The slab is simply supported on the walls' centre lines. Each way, a strip as wide as the "
        "pier plus the effective depth takes the whole compression, spread evenly about its offset "
        "as far as the pier's edge. Each check is shown for the direction that governs.",
    )
    if cases[0].slab.shape is Outline.CIRCLE:
        method += Text(
            "中心載荷では円版（ポアソン比 1/6）とし，偏心量が核の縁に達するまでに帯の値へ移行させる。",
            " A central load bends it as a circular plate, with a Poisson's ratio of 1/6, and the "
            "moment passes to that of the strips as the load moves to the edge of the core.",
        )
    sheet.say(method, OURS)
    header: list[Cell] = [
        LOAD_CASE,
        *(_BOTTOM + way.label + "\nm (kN·m)" for way in Direction),
        Text("上側，荷重の方向", "Top, along the load") + "\nm′ (kN·m)",
    ]
    rows: list[list[Cell]] = [
        [case.load.name, *case.sagging.values(), case.hogging]
        for case in cases
        if not case.why_unsolved
    ]
    sheet.add(
        Table(
            Text("幅1 mあたりの曲げモーメント", "Moments in a metre"), header, rows, on_screen=True
        )
    )
    for title, keys in (
        (
            Text("下側の応力度", "Stresses, bottom in tension"),
            ("bottom_concrete_stress", "bottom_bar_stress"),
        ),
        (
            Text("上側の応力度", "Stresses, top in tension"),
            ("top_concrete_stress", "top_bar_stress"),
        ),
        (
            Text("降伏曲げモーメント（レベル2地震時）", "Yield moment, Level 2"),
            ("bottom_moment", "top_moment"),
        ),
        (Text("鉄筋量", "Amount of steel"), ("minimum_steel", "steel_per_metre", "maximum_steel")),
    ):
        if checks := verdict.keyed(*keys):
            record_subject(sheet.section(title), title, checks)


def _record_beam_formulas(sheet: Section, slab: CaissonSlab) -> None:
    central, av = LoadedSlab(slab, SlabLoad(name="-", vertical_kN=1)), slab.clear_span(Direction.X)
    names = (DEEP_BEAM, FOOTING, NIWA)
    strengths = [
        central.deep_beam.side(Direction.X),
        central.footing.side(Direction.X),
        define("v_N", central.units[Direction.X].niwa(av, slab.q.support_mm), "N/mm", NIWA, SOURCE),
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
