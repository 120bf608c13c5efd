"""The working of a pile's springs and limits, for the sheet."""

from collections.abc import Sequence

from engine.inputs.choices import Direction
from engine.mechanics.soil.model import Situation, Soil
from engine.members.pile.spiral import SPIRAL_RULE
from engine.members.pile_foundation.springs.design import Design
from engine.sheet.expression import Quantity
from engine.sheet.record import Cell, Section, Symbol, Table
from engine.sheet.subject import record_subject
from engine.sheet.verdict import Verdict
from engine.standard.pile_group import REAR_SHARE
from engine.standard.required import PileFoundationChecks
from resources.translations import Text

_LAYER = Text("層", "Layer")


def record_segments(sheet: Section, design: Design, verdict: Verdict) -> None:
    for part, strengths in zip(design.pile.parts, design.axial.body_strengths, strict=True):
        own = sheet.section(part.name.aside(part.segment.section.pile_type.label))
        part.kind.record_section(own)
        own.work(Text("剛性は次のとおり。", "Its stiffness is:"), part.EI, part.EA)
        if design.foundation.level2:
            own.work(Text("軸方向の耐力は次のとおり。", "Its axial strength is:"), *strengths)
        own.show(SPIRAL_RULE, *verdict.keyed(*(part.owning(c).key for c in part.kind.detailing())))


def record_axial(sheet: Section, design: Design) -> None:
    foundation, axial = design.foundation, design.axial
    sheet.work(
        Text(
            "極限支持力は先端抵抗と周面摩擦力の和とする。",
            "The bearing capacity is the tip's plus the skin's.",
        ),
        axial.Ru,
        axial.friction,
    )
    rows: list[list[Cell]] = [
        [str(s.number), s.layer.soil.label, s.layer.q.N, s.length, s.friction] for s in axial.skins
    ]
    header: list[Cell] = [
        _LAYER,
        Text("土質", "Soil"),
        Symbol("N"),
        Symbol("l", "m"),
        Symbol("f", "kN/m²"),
    ]
    sheet.add(Table(Text("周面摩擦力度", "Skin friction"), header, rows, on_screen=True))
    sheet.work(
        Text("杭頭の軸方向ばね定数は次のとおり。", "The axial spring at the head is:"), axial.Kv
    )
    if foundation.level2:
        introduction = Text(
            "軸方向ばねの上限値は，地盤と杭体の耐力の小さい方とする。",
            "Its limits are the lesser of the ground's and the body's.",
        )
        sheet.work(introduction, axial.push_limit, axial.pull_limit)


def record_lateral(sheet: Section, design: Design) -> None:
    foundation, lateral = design.foundation, design.lateral
    if not lateral.is_new and lateral.width_and_beta:
        introduction = Text(
            "換算載荷幅は常時の値から求め，すべての層と状態に用いる。αE0 の平均は，杭頭（突出杭では設計地盤面）"
            "から深さ 1/β までの各層の値を層厚で重み付けして求め，β が仮定値と一致するまで繰り返す。",
            "The loaded width comes from the normal moduli, and serves every layer and case. αE0 is "
            "averaged by thickness to 1/β below the head, or below the ground for a protruding "
            "pile, and repeated until β is the one assumed.",
        )
        sheet.work(introduction, *lateral.width_and_beta)
    ways = [way for way in Direction if way in foundation.level2_directions]
    rows: list[list[Cell]] = []
    worked: set[bool] = set()
    for part in design.pile.strata:
        moduli = [lateral.kH(part, each) for each in Situation] + [lateral.kHE(part)] * bool(ways)
        limits, clay = [lateral.pHU(part, way) for way in ways], part.layer.soil is Soil.CLAY
        introduction = (
            Text(
                "地盤反力係数と，下端での上限値は次のとおり。", "moduli, and limits at its bottom."
            )
            if limits
            else Text("地盤反力係数は次のとおり。", "moduli.")
        )
        sheet.part(optional=clay in worked).work(introduction.about(part.name), *moduli, *limits)
        worked.add(clay)
        for level, first in ((part.top, True), (part.bottom, False)):
            limited: list[Cell] = [level.stress, *(lateral.pHU(part, way, level) for way in ways)]
            own: list[Cell] = [lateral.modulus(part.layer), *moduli]
            number = str(part.number) if first else ""
            rows.append(
                [number, level.z, *(own if first else [""] * len(own)), *limited * bool(ways)]
            )
    header: list[Cell] = [
        _LAYER,
        Symbol("z", "m"),
        Symbol("E_0" if lateral.is_new else "αE_0", "kN/m²"),
        *(Text("kH {s}\n(kN/m³)", "kH, {s}\n(kN/m³)").format(s=s.label) for s in Situation),
    ]
    if ways:
        header += [Symbol("k_HE", "kN/m³"), Symbol("σ′_v", "kN/m²")]
        header += [Symbol(f"p_HU{way}", "kN/m²") for way in ways]
        rear = Text(
            "pHU は最前列の値で，2列目以降の砂質土・砂れきではその {share} 倍とする。",
            "pHU is that of the front row. Behind it, sand and gravel give {share} of that.",
        )
        sheet.say(rear.format(share=design.std.value(REAR_SHARE)), design.std.source(REAR_SHARE))
    sheet.add(Table(Text("水平方向の地盤ばね", "Lateral springs"), header, rows, on_screen=True))


def record_reduced(sheet: Section, designs: Sequence[Design]) -> None:
    """Each of `designs` is the ground as one motion leaves it."""
    sheet.say(
        Text(
            "地震時の各ケースは，液状化が生じない場合と生じる場合の両方を照査する。液状化時は kH，"
            "pHU と最大周面摩擦力度に "
            "DE を乗じる。換算載荷幅，軸方向ばね定数，先端支持力と有効上載圧は変えない。",
            "Each seismic case is checked both without and with liquefaction. With it, DE multiplies kH, pHU "
            "and the skin friction. The loaded width, the axial spring, the tip's bearing and the overburden stay.",
        )
    )
    level2 = designs[0].foundation.level2
    ways = [way for way in Direction if way in designs[0].foundation.level2_directions]
    springs: list[list[Cell]] = []
    capacities: list[list[Cell]] = []
    for design in designs:
        lateral, axial = design.lateral, design.axial
        motion = design.motion
        for part in design.pile.strata:
            if (DE := design.reduction[part.number - 1]).value < 1:
                moduli = [
                    lateral.kH(part, Situation.SEISMIC),
                    *(lateral.pHU(part, way) for way in ways),
                ]
                springs.append([motion, str(part.number), part.bottom.z, DE, *moduli])
        limits = [axial.push_limit, axial.pull_limit] if level2 else []
        capacities.append([motion, axial.Ru, axial.friction, *limits])
    first: list[Cell] = [Text("地震動", "Motion")]
    header: list[Cell] = [_LAYER, Symbol("z", "m"), Symbol("D_E"), Symbol("k′_H", "kN/m³")]
    header += [Symbol(f"p′_HU{way}", "kN/m²") for way in ways]
    title = Text(
        "低減した層の地震時のばね（上限値は下端 z での値）",
        "Seismic springs of the reduced layers, with limits at their bottom z",
    )
    if springs:
        sheet.add(Table(title, first + header, springs, on_screen=True))
    header = [Symbol(q.symbol, q.unit) for q in capacities[0] if isinstance(q, Quantity)]
    title = Text("液状化時の支持力", "Capacities in liquefied ground")
    sheet.add(Table(title, first + header, capacities, on_screen=True))


def record_assumptions(sheet: Section, verdict: Verdict) -> None:
    introduction = Text(
        "支持力とばねの式が前提とする条件を確かめる。続いている支持層は1つの層とみなす。",
        "These are what the formulas for bearing and springs take for granted. Adjoining "
        "bearing layers count as one.",
    )
    sheet.show(
        introduction,
        *verdict.keyed(
            "bearing_layer", "embedment", "layer_thickness", "slenderness", "tip_spacing"
        ),
    )
    record_subject(sheet, PileFoundationChecks.BUCKLING.label, verdict.keyed("buckling"))
