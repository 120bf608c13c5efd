"""The working of the springs, for the sheet."""

from collections.abc import Sequence

from engine.base.numerals import typed
from engine.mechanics.soil.model import Situation, Soil
from engine.mechanics.soil.strata import Stratum
from engine.members.columnar.analysis import Analysis
from engine.members.columnar.springs import SOURCE, SoilSprings
from engine.members.common.liquefaction.sheet import spelt_reduction
from engine.sheet.expression import Quantity
from engine.sheet.record import Cell, Section, Symbol, Table
from engine.sheet.source import OURS
from engine.sheet.subject import LOAD_CASE
from engine.standard.soil import K_EP, SEISMIC_MULTIPLE, alpha_E0, passive_pressure
from resources.translations import Text

_LAYER, _KIND = Text("層", "Layer"), Text("方向，状態", "Direction, situation")
_MODULI = ("k_H", "k_SVB", "k_SHD", "k_SVD")


def record_model(sheet: Section) -> None:
    sheet.say(
        Text(
            "基礎本体をM-φ関係に従う1本のはりとし，前面の水平，前背面の鉛直せん断，側面の水平せん断と"
            "鉛直せん断，底面の鉛直と水平せん断の6種類の完全弾塑性ばねで支持する。底面の鉛直ばねは"
            "引張に抵抗せず，せん断ばねは接地している部分にだけ働く。",
            "The body is one beam that follows its M-φ curve, on six kinds of elastic-perfectly "
            "plastic spring: horizontal at the front, vertical shear at the front and back, "
            "horizontal and vertical shear at the sides, and vertical and shear at the base. The "
            "base takes no tension, and resists shear only where it is in contact.",
        ),
        SOURCE,
    )
    sheet.say(
        Text(
            "鉛直力と基礎の重量は底面だけで支持し，その後 H と M を同じ比率で漸増させる。",
            "The base alone carries the vertical load and the weight. H and M then rise together.",
        ),
        OURS,
    )


def _kind(soil: SoilSprings) -> Text:
    return soil.direction.label + Text("，", ", ") + soil.situation.label


def _moduli(soil: SoilSprings, part: Stratum) -> list[Quantity]:
    kinds = (soil.front, soil.face_vertical, soil.side_horizontal, soil.side_vertical)
    return [modulus(part) for modulus in kinds]


def _work_layer(sheet: Section, soil: SoilSprings, part: Stratum) -> None:
    introduction = Text(
        "地盤反力係数と，下端での上限値は次のとおり。", "moduli, and limits at its bottom."
    )
    sheet.work(
        introduction.about(part.name + Text("，", ", ") + _kind(soil)),
        *_moduli(soil, part),
        soil.front_limit(part),
        soil.friction(part),
    )


def _moduli_table(soils: Sequence[SoilSprings]) -> Table:
    rows: list[list[Cell]] = []
    for soil in soils:
        for index, part in enumerate({part.number: part for part in soil.strata}.values()):
            lead: list[Cell] = ["", "", ""] if index else [_kind(soil), soil.B, soil.D]
            modulus = alpha_E0(soil.std, part.layer, soil.situation)
            rows.append([*lead, str(part.number), modulus, *_moduli(soil, part)])
    header: list[Cell] = [
        _KIND,
        Symbol("B_e", "m"),
        Symbol("D_e", "m"),
        _LAYER,
        Symbol("αE_0", "kN/m²"),
        *(Symbol(name, "kN/m³") for name in _MODULI),
    ]
    return Table(Text("前面・側面の地盤反力係数", "Moduli of the front and sides"), header, rows)


def _limits_table(soils: Sequence[SoilSprings]) -> Table:
    """The limits do not depend on the situation, and only the front's on the direction."""
    soil, ways = soils[0], {each.direction: each for each in soils}
    rows: list[list[Cell]] = [
        [
            str(part.number) if level is part.top else "",
            level.z,
            level.stress,
            K_EP(soil.std, part.layer),
            passive_pressure(soil.std, part.layer, level.stress),
            *(each.front_limit(part, level) for each in ways.values()),
            soil.friction(part, level),
        ]
        for part in soil.strata
        for level in (part.top, part.bottom)
    ]
    header: list[Cell] = [
        _LAYER,
        Symbol("z", "m"),
        Symbol("σ′_v", "kN/m²"),
        Symbol("K_EP"),
        Symbol("p_U", "kN/m²"),
        *(way.label + "\npHU (kN/m²)" for way in ways),
        Symbol("f", "kN/m²"),
    ]
    return Table(Text("地盤反力度の上限値", "Limits of the soil reactions"), header, rows)


def case_springs_table(soil: SoilSprings) -> Table:
    rows: list[list[Cell]] = []
    for part in soil.strata:
        moduli = [soil.reduced(part, modulus) for modulus in _moduli(soil, part)]
        top, bottom = (
            [soil.reduced(part, limit(part, level)) for limit in (soil.front_limit, soil.friction)]
            for level in (part.top, part.bottom)
        )
        rows.append([str(part.number), part.top.z, *moduli, *top])
        rows.append(["", part.bottom.z, "", "", "", "", *bottom])
    header: list[Cell] = [
        _LAYER,
        Symbol("z", "m"),
        *(Symbol(name, "kN/m³") for name in _MODULI),
        *(Symbol(name, "kN/m²") for name in ("p_HU", "f")),
    ]
    title = Text("地盤ばねの一覧", "Soil springs")
    if soil.reductions:
        title = title.aside(Text("DE を乗じた値", "multiplied by DE"))
    return Table(title, header, rows, on_screen=True)


def record_reductions(sheet: Section, analysis: Analysis) -> None:
    if not (twins := [case for case in analysis.cases if case.reduction]):
        return
    sheet.say(
        Text(
            "地震時のケースは，土質定数を低減しない場合と，低減する場合（液状化時）の両方を照査する。"
            "液状化時は，前面と側面の地盤反力係数と上限値に次の DE を乗じる。土の重量と底面のばねは低減しない。",
            "A seismic case is checked both without and with the reduction. In its liquefied twin, the DE "
            "below multiplies the moduli and limits of the front and sides. The weight of the soil and the "
            "base's springs are not reduced.",
        )
    )
    numbers = sorted({number for case in twins for number in case.soil.reductions})
    rows: list[list[Cell]] = [
        [
            case.load.name,
            case.load.quake.label if case.load.quake else Text("タイプ未指定", "Type not stated"),
            *(spelt_reduction(case.soil.reductions.get(number, 1)) for number in numbers),
        ]
        for case in twins
    ]
    layers = (analysis.liquefaction.profile.layers[number - 1].name for number in numbers)
    title = Text(
        "液状化時の低減係数 DE（他の層は 1）", "DE of the liquefied cases (1 in the other layers)"
    )
    sheet.add(Table(title, [LOAD_CASE, Text("地震動", "Motion"), *layers], rows))


def record_springs(sheet: Section, soils: Sequence[SoilSprings]) -> None:
    """The deepest stratum is worked, and the friction of the other kind of soil if there is any."""
    soil = soils[0]
    last = soil.strata[-1]
    _work_layer(sheet, soil, last)
    clay = last.layer.soil is Soil.CLAY
    for part in [p for p in soil.strata if (p.layer.soil is Soil.CLAY) != clay][-1:]:
        introduction = Text(
            "下端の最大周面摩擦力度は次のとおり。", "the friction limit at its bottom."
        )
        sheet.work(introduction.about(part.name), soil.friction(part))
    for each in soils:
        for part in each.strata:
            if part is not last:
                _work_layer(sheet.part(optional=True), each, part)
    if any(each.situation is Situation.SEISMIC for each in soils):
        multiple = Text(
            "地震時の αE0 は常時の {n} 倍とする。",
            "In an earthquake αE0 is {n} times its normal value.",
        )
        sheet.say(
            multiple.format(n=typed(soil.std.value(SEISMIC_MULTIPLE))),
            soil.std.source(SEISMIC_MULTIPLE),
        )
    sheet.add(_moduli_table(soils), _limits_table(soils))
    if soil.foundation.springs.base_vertical:
        _record_base(sheet, soils)


def _record_base(sheet: Section, soils: Sequence[SoilSprings]) -> None:
    shear = soils[0].foundation.springs.base_shear
    for situation, soil in {each.situation: each for each in soils}.items():
        introduction = Text("底面の地盤反力係数は次のとおり。", "the base has these moduli.")
        sheet.work(
            introduction.about(situation.label),
            soil.base_vertical,
            *([soil.base_shear] if shear else []),
        )
    if shear:
        sheet.work(
            Text(
                "底面のせん断抵抗の上限は，接地面積と付着力の積に，鉛直反力の tanφB 倍を加えた値とする。",
                "The base slides at the adhesion on its area in contact, plus tan φB times its reaction.",
            ),
            soils[0].base_friction,
        )
