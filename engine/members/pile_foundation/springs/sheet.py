"""The working of a pile's springs and limits, for the sheet."""

from engine.inputs.choices import Direction
from engine.mechanics.soil.model import Situation, Soil
from engine.members.pile.body import confinement_remarks
from engine.members.pile.calculation import record_section
from engine.members.pile.spiral import record_spiral_rule
from engine.members.pile_foundation.model.foundation import Method, Support
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.lateral import PWRI_SOIL
from engine.sheet.record import Cell, Section, Symbol, Table
from engine.sheet.source import DESIGNER
from resources.translations import Text

_LAYER = Text("層", "Layer")


def record_segments(sheet: Section, design: Design) -> None:
    foundation = design.foundation
    for part, strengths in zip(design.pile.parts, design.axial.body_strengths, strict=True):
        own = sheet.section(part.name.aside(part.segment.section.pile_type.label))
        record_section(own, part.segment.section)
        own.note(*(remark.about(part.name) for remark in confinement_remarks(part.segment.section)))
        own.work(Text("剛性は次のとおり。", "Its stiffness is:"), part.EI, part.EA)
        if foundation.level2:
            own.work(Text("軸方向の耐力は次のとおり。", "Its axial strength is:"), *strengths)
        record_spiral_rule(own, part.segment.section, (part.number, part.name))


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
    if any(skin.friction.source is DESIGNER for skin in axial.skins):
        sheet.note(
            Text(
                "最大周面摩擦力度の一部に，基準で確認していない既定値を設計者の入力として用いた。",
                "Some friction limits are unconfirmed defaults, taken as the designer's input.",
            )
        )
    if any(s.layer.soil is Soil.CLAY and s.layer.N <= 2 and s.friction.value for s in axial.skins):
        sheet.note(
            Text(
                "N値が2以下の軟弱な粘性土の周面摩擦力を見込んでいる。",
                "Friction is counted in soft clay of N up to 2.",
            )
        )
    derived = (
        foundation.support is Support.BEARING
        and foundation.springs.qd_kPa is None
        and foundation.springs.Ru_kN is None
    )
    if derived and axial.tip_layer.N < 30:
        weak = Text(
            "先端の地層（N = {N}）を支持層として qd を求めた。支持層といえるか確認すること。",
            "qd takes the layer at the tip (N = {N}) as a bearing layer. Check that it is one.",
        )
        sheet.note(weak.format(N=f"{axial.tip_layer.N:g}"))


def record_lateral(sheet: Section, design: Design) -> None:
    foundation, lateral = design.foundation, design.lateral
    if lateral.is_new:
        _note_new_formulas(sheet, design)
    elif lateral.width_and_beta:
        introduction = Text(
            "換算載荷幅は常時の値から求め，すべての層と状態に用いる。",
            "The loaded width comes from the normal moduli, and serves every layer and case.",
        )
        sheet.work(introduction, *lateral.width_and_beta)
    directions = [
        way for way in Direction if any(case.direction is way for case in foundation.level2_cases)
    ]
    rows: list[list[Cell]] = []
    for part in design.pile.strata:
        moduli = [lateral.kH(part, situation) for situation in Situation] + [
            lateral.kHE(part)
        ] * bool(directions)
        limits = [lateral.pHU(part, way) for way in directions]
        introduction = (
            Text(
                "地盤反力係数と，下端での上限値は次のとおり。", "moduli, and limits at its bottom."
            )
            if limits
            else Text("地盤反力係数は次のとおり。", "moduli.")
        )
        sheet.work(introduction.about(part.name), *moduli, *limits)
        rows.append(
            [
                str(part.number),
                part.top.z,
                *moduli,
                *(lateral.pHU(part, way, part.top) for way in directions),
            ]
        )
        rows.append(["", part.bottom.z, *[""] * len(moduli), *limits])
    header: list[Cell] = [
        _LAYER,
        Symbol("z", "m"),
        *(Text("kH {s}\n(kN/m³)", "kH, {s}\n(kN/m³)").format(s=s.label) for s in Situation),
    ]
    if directions:
        header += [Symbol("k_HE", "kN/m³"), *(Symbol(f"p_HU{way}", "kN/m²") for way in directions)]
        rear = Text(
            "pHU は最前列の値で，2列目以降の砂質土・砂れきではその1/2とする。",
            "pHU is that of the front row. Behind it, sand and gravel give half.",
        )
        sheet.say(rear, PWRI_SOIL)
    sheet.add(Table(Text("水平方向の地盤ばね", "Lateral springs"), header, rows, on_screen=True))


def _note_new_formulas(sheet: Section, design: Design) -> None:
    foundation = design.foundation
    if foundation.method is not Method.CAST_IN_PLACE:
        sheet.note(
            Text(
                "新推定式は場所打ち杭に対する式で，この工法は範囲外である。",
                "The new formulas are for cast-in-place piles. This method is outside their range.",
            )
        )
    if any(
        part.layer.soil is Soil.CLAY and part.layer.E0_kPa is None for part in design.pile.strata
    ):
        exponent = Text(
            "粘性土の E0 のN値の指数は {n} とした。出典の写しでは 1/2 だが，2/3 の可能性がある。",
            "E0 of clay uses N to the power {n}. Our copy of the source reads 1/2, but 2/3 is plausible.",
        )
        sheet.note(exponent.format(n=f"{foundation.springs.clay_exponent:g}"))
