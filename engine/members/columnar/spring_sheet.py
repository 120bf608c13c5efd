"""The working of the springs, for the sheet."""

from engine.members.columnar.springs import SOURCE, SoilSprings
from engine.sheet.record import Cell, Section, Symbol, Table
from engine.sheet.source import DESIGNER, OURS
from resources.translations import Text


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


def record_springs(sheet: Section, soil: SoilSprings) -> None:
    foundation, moduli = (
        soil.foundation,
        (soil.front, soil.face_vertical, soil.side_horizontal, soil.side_vertical),
    )
    rows: list[list[Cell]] = []
    for part in soil.strata:
        ks, limits = (
            [modulus(part) for modulus in moduli],
            (soil.front_limit(part), soil.friction(part)),
        )
        introduction = Text(
            "地盤反力係数と，下端での上限値は次のとおり。", "moduli, and limits at its bottom."
        )
        sheet.work(introduction.about(part.name), *ks, *limits)
        tops = (soil.front_limit(part, part.top), soil.friction(part, part.top))
        rows.append([str(part.number), part.top.z, *ks, *tops])
        rows.append(["", part.bottom.z, "", "", "", "", *limits])
    header: list[Cell] = [
        Text("層", "Layer"),
        Symbol("z", "m"),
        *(Symbol(name, "kN/m³") for name in ("k_H", "k_SVB", "k_SHD", "k_SVD")),
        *(Symbol(name, "kN/m²") for name in ("p_HU", "f")),
    ]
    sheet.add(Table(Text("地盤ばねの一覧", "Soil springs"), header, rows, on_screen=True))
    if any(soil.friction(part).source is DESIGNER for part in soil.strata):
        sheet.note(
            Text(
                "最大周面摩擦力度には，基準で確認していない既定値を設計者の入力として用いた。",
                "The friction limits are unconfirmed defaults, taken as the designer's input.",
            )
        )
    if not foundation.springs.base_vertical:
        sheet.note(
            Text(
                "底面の鉛直ばねを考慮しないため，鉛直力は地盤ばねに載荷せず，支持力も照査していない。",
                "The base spring is off, so no spring carries the vertical load, and bearing is "
                "not checked.",
            )
        )
        return
    sheet.work(
        Text("底面の地盤反力係数は次のとおり。", "The base has these moduli."), soil.base_vertical
    )
    if foundation.springs.base_shear:
        sheet.work(
            Text(
                "底面のせん断抵抗の上限は，接地面積 A′ と底面反力 V から cB·A′ + V·tanφB とする。",
                "The base slides at cB·A′ + V·tan φB, with A′ in contact under the reaction V.",
            ),
            soil.base_shear,
            soil.base_friction,
        )
