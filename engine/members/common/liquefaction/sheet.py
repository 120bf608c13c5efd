"""The sheet's section on liquefaction."""

from fractions import Fraction

from engine.base.numerals import figure, fixed, typed
from engine.mechanics.motion.model import GroundClass
from engine.mechanics.soil.model import Soil
from engine.mechanics.soil.strata import effective_weight
from engine.members.common.liquefaction import wording
from engine.members.common.liquefaction.analysis import COMMA, Liquefaction
from engine.members.common.liquefaction.charts import liquefaction_charts
from engine.members.common.liquefaction.profile import (
    THICKEST_SLICE_M,
    JudgedLayer,
    Point,
    mean_grain,
    overburden_water,
)
from engine.members.common.liquefaction.values import left_out
from engine.sheet.page import Topic
from engine.sheet.record import Cell, Charts, Figures, Section, Symbol, Table
from engine.sheet.source import OURS, UNSOURCED
from engine.standard import liquefaction as rules
from engine.standard import seismic
from engine.standard.liquefaction import Quake
from resources.translations import Text, join

_LAYER = Text("層", "Layer")


def record_liquefaction(sheet: Section, liquefaction: Liquefaction) -> None:
    """It adds a section of its own, which is the window's page Topic.LIQUEFACTION."""
    section = sheet.page(Topic.LIQUEFACTION)
    judged = bool(liquefaction.profile.points)
    _record_layers(
        section.section(Text("判定する土層", "Layers to judge")) if judged else section,
        liquefaction,
    )
    if judged:
        _record_motions(
            section.section(
                Text("地盤種別と設計水平震度", "Ground class and seismic coefficients")
            ),
            liquefaction,
        )
        _record_points(section.section(rules.RESISTANCE_FACTOR), liquefaction)
        section = section.section(rules.REDUCTION)
        _record_rule(section, liquefaction)
    if judged or any(map(liquefaction.reduction, Quake)) or liquefaction.notes:
        section.add(_reduction_table(liquefaction))
    section.note(*liquefaction.notes)


def _record_layers(sheet: Section, liquefaction: Liquefaction) -> None:
    std, layers = liquefaction.std, liquefaction.profile.layers
    sheet.say(wording.scope(std), std.source(rules.JUDGED_DEPTH))
    own = Text(
        "深さ z は設計地盤面から測る。値が不明であることを理由に，土層を判定から除くことはしない。",
        "The depth z runs from the design ground surface. An unknown value never excuses a layer.",
    )
    if any(
        x.layer.qu_kPa is None and x.top < std.value(rules.SOFT_DEPTH) and x.layer.soil is Soil.CLAY
        for x in layers
    ):
        own += Text("qu が未入力の粘性土は，2c を目安とする。", " Clay without a qu goes by 2c.")
    sheet.say(own, OURS)
    header: list[Cell] = [
        _LAYER,
        Text("土質", "Soil"),
        Text("深さ (m)", "Depth (m)"),
        Text("扱い", "Treatment"),
    ]
    rows: list[list[Cell]] = [
        [str(x.number), x.layer.soil.label, _range(x.top, x.bottom), _treatment(liquefaction, x)]
        for x in layers
    ]
    title = Text("液状化の判定対象", "Layers judged for liquefaction")
    sheet.add(Table(title, header, rows, on_screen=not liquefaction.profile.points))


def _range(top: float, bottom: float) -> Text:
    return Text("{a}～{b}", "{a} to {b}").format(a=typed(top), b=typed(bottom))


def _treatment(liquefaction: Liquefaction, layer: JudgedLayer) -> Text:
    if layer.excuse:
        text = layer.excuse.about(Text("対象外", "Left out"))
    elif reason := left_out(layer):
        text = reason
    else:
        assert layer.part is not None
        by_tests = Text("{range} m を各試験のN値で判定", "Judged from {range} m at each test")
        by_slices = Text("{range} m を層のN値で判定", "Judged from {range} m with its own N")
        extent = _range(layer.part.top.z.value, layer.part.bottom.z.value)
        text = (by_tests if layer.tested else by_slices).format(range=extent)
        weight = figure(effective_weight(layer.layer, submerged=True).value)
        facts = f"σ′v0 = {figure(layer.part.top.stress.value)} kN/m², γ′ = {weight} kN/m³"
        text = text.aside(facts)
        if layer.layer.D50_mm is None and (D50 := mean_grain(liquefaction.std, layer.layer)):
            assumed = Text(
                "。D50 が不明のため {D} mm とする", ". D50 is unknown, and taken as {D} mm"
            )
            text += assumed.format(D=typed(D50.value))
    if layer.very_soft is None:
        return text + Text("。ごく軟弱かどうかは未判定", ". It may be very soft")
    return text + Text("。ごく軟弱な土層", ". Very soft") if layer.very_soft else text


def _record_motions(sheet: Section, liquefaction: Liquefaction) -> None:
    std, profile, zone = liquefaction.std, liquefaction.profile, liquefaction.site.zone
    assert zone is not None and profile.ground_class is not None
    if profile.period and profile.class_of_layers:
        _record_period(sheet, liquefaction)
    entered = Text("入力による", "as entered")
    used = profile.ground_class.label
    text = Text(
        "地域区分は {zone}，地盤種別は{used}とし，地盤面の設計水平震度を khgL = cz·khgL0 とする。"
        "添字の Lv1，I，II は，レベル1地震動と，レベル2地震動のタイプI，タイプIIを表す。",
        "The site is in zone {zone}, on ground of {used}. The seismic coefficient at the surface is "
        "khgL = cz·khgL0. The subscripts Lv1, I and II stand for Level 1 and for the two types of Level 2.",
    ).format(zone=zone.label, used=used.aside(entered) if liquefaction.site.ground_class else used)
    standard = {quake: rules.STANDARD_COEFFICIENT[quake, profile.ground_class] for quake in Quake}
    sheet.say(text, std.source(standard[Quake.LEVEL_1]))
    rows: list[list[Cell]] = [
        [quake.label, std[rules.ZONE_FACTOR[quake, zone]], std[standard[quake]], khgL]
        for quake, khgL in profile.coefficients.items()
    ]
    header: list[Cell] = [Text("地震動", "Motion"), *map(Symbol, ("c_z", "k_hgL0", "k_hgL"))]
    sheet.add(
        Table(Text("地盤面の設計水平震度", "Seismic coefficients at the surface"), header, rows)
    )


def _record_period(sheet: Section, liquefaction: Liquefaction) -> None:
    std, ground, profile = liquefaction.std, liquefaction.ground, liquefaction.profile
    assert profile.period is not None and profile.class_of_layers is not None
    above = ground.layers[: seismic.layers_above_base(std, ground)]
    terms = " + ".join(
        f"{typed(layer.thickness_m)}/{figure(speed.value)}"
        for number, layer in enumerate(above, 1)
        if (speed := seismic.wave_speed(std, layer, number))
    )
    method = Text(
        "せん断弾性波速度 Vs は，実測値がなければ粘性土で {0} N^(1/3)，砂質土で {1} N^(1/3) m/s とする。"
        "基盤面は N ≧ {2} の粘性土か N ≧ {3} の砂質土の上面とし，地盤の特性値 TG が {4} s 以上をII種，"
        "{5} s 以上をIII種とする。",
        "Unless measured, the shear wave speed Vs is {0} N^(1/3) m/s in clay and {1} N^(1/3) in sand. The "
        "seismic base is the top of clay with N ≧ {2} or sand with N ≧ {3}. Class II starts at a period TG "
        "of {4} s, and class III at {5} s.",
    )
    speeds = (seismic.CLAY_VELOCITY, seismic.SAND_VELOCITY)
    limits = (seismic.CLASS_FROM[GroundClass.TWO], seismic.CLASS_FROM[GroundClass.THREE])
    text = wording.filled(std, method, *speeds, seismic.BASE_CLAY_N, seismic.BASE_SAND_N, *limits)
    sheet.say(text, profile.period.source)
    result = Text(
        "TG = 4 Σ(h/Vs) = 4 × ({terms}) = {T} s であり，{found}に当たる。",
        "TG = 4 Σ(h/Vs) = 4 × ({terms}) = {T} s, which is {found}.",
    )
    T = figure(profile.period.value)
    sheet.say(result.format(terms=terms or 0, T=T, found=profile.class_of_layers.label))


def _record_points(sheet: Section, liquefaction: Liquefaction) -> None:
    std, points = liquefaction.std, liquefaction.profile.points
    method = Text(
        "試験のある層は各試験の深さで，ない層は厚さ {h} m 以下に等分した各区間の中央で判定する。"
        "各点は，隣の点との中央までの厚さ Δz を代表する。",
        "A layer with tests is judged at each of them, and one without at the middle of equal slices of "
        "at most {h} m. Each point stands for the thickness Δz, which reaches halfway to its neighbours.",
    ).format(h=typed(THICKEST_SLICE_M))
    if (wet := overburden_water(liquefaction.ground)) and wet.definition:
        method += Text(
            "上載荷重は第1層と同じ飽和土によるものとみなし，その間隙水圧を全上載圧に加える。",
            " The overburden is taken as saturated soil like layer 1, and its pore water adds to the "
            "total stress.",
        )
    sheet.say(method, OURS)
    point, quake = min(
        ((point, quake) for point in points for quake in Quake),
        key=lambda pair: pair[0].under[pair[1]].FL.value,
    )
    introduction = Text(
        "FL が最小となる第{n}層の深さ {z} m（{quake}）について，{formulas}による計算を示す。",
        "Worked by the {formulas} formulas for the lowest FL: layer {n}, at {z} m, {quake}.",
    ).format(
        n=point.layer,
        z=figure(point.depth),
        quake=quake.label,
        formulas=liquefaction.site.formulas.label,
    )
    sheet.work(introduction, point.soil.effective, point.soil.total, point.under[quake].FL)
    sheet.add(wording.branches(std, liquefaction.site.formulas), _points_table(liquefaction))
    title = Text("液状化の判定結果", "Liquefaction against depth")
    sheet.add(Charts(title, liquefaction_charts(liquefaction)))
    formula = Text(
        "液状化指数は，FL < 1 の点について PL = Σ (1 − FL)({0} − {1} z) Δz とする。",
        "The liquefaction index is PL = Σ (1 − FL)({0} − {1} z) Δz over the points with FL < 1. ",
    )
    found = [
        Text("{quake}で {PL}", "{quake}: {PL}").format(quake=each.label, PL=fixed(PL, 2))
        for each in Quake
        if (PL := liquefaction.potential(each)) is not None
    ]
    outcome = (
        join(COMMA, found) + Text(" となる。", ".")
        if found
        else Text(
            "未判定の層があるため求めていない。", "It is not given, since a layer is not judged."
        )
    )
    text = wording.filled(std, formula, rules.PL_WEIGHT, rules.PL_SLOPE) + outcome
    sheet.say(text, std.source(rules.PL_WEIGHT))


def _ratio(value: float) -> Figures:
    return Figures(fixed(value, 3) if value < 10 else figure(value, 3))


def _points_table(liquefaction: Liquefaction) -> Table:
    def row(point: Point) -> list[Cell]:
        soil = point.soil
        cells: list[Cell] = [
            str(point.layer),
            *(Figures(fixed(length, 2)) for length in (point.depth, point.thickness)),
            Figures(typed(point.N)),
            *(Figures(fixed(q.value, 1)) for q in (soil.total, soil.effective)),
            Figures(fixed(soil.Na.value, 2)),
            _ratio(soil.RL.value),
            _ratio(point.under[Quake.TYPE_II].R.value),
        ]
        return cells + [_ratio(q.value) for own in point.under.values() for q in (own.L, own.FL)]

    header: list[Cell] = [
        _LAYER,
        Symbol("z", "m"),
        Symbol("Δz", "m"),
        Symbol("N"),
        Symbol("σ_v", "kN/m²"),
        Symbol("σ′_v", "kN/m²"),
        *map(Symbol, ("N_a", "R_L", Quake.TYPE_II.marking("R"))),
        *(Symbol(quake.marking(symbol)) for quake in Quake for symbol in ("L", "F_L")),
    ]
    title = Text(
        "各点の抵抗率（FL ≦ {0} で液状化する。レベル1とタイプIでは R = RL）",
        "Resistance at each point (it liquefies at FL ≦ {0}; R = RL for Level 1 and Type I)",
    )
    rows = [row(point) for point in liquefaction.profile.points]
    return Table(wording.filled(liquefaction.std, title, rules.DE_ROWS[-1]), header, rows)


def _record_rule(sheet: Section, liquefaction: Liquefaction) -> None:
    std = liquefaction.std
    rule = Text(
        "低減係数 DE は次の表により，FL > {0} では 1 とする。",
        "The reduction DE follows the table below, and is 1 where FL > {0}.",
    )
    sheet.say(wording.filled(std, rule, rules.DE_ROWS[-1]), std.source(rules.DE_DEPTH))
    by_layer = Text(
        "DE は地震動ごとに，各層の FL と R の平均から定めて層の全体に用いる。",
        "For each motion a whole layer takes one DE, from its means of FL and R.",
    )
    sheet.say(by_layer, UNSOURCED)
    own = Text(
        "平均は Δz で重み付けし，深さ {0} m をまたぐ層は小さい方の DE とする。"
        "タイプが未指定のレベル2地震時には，層ごとにタイプIとタイプIIの小さい方を用いる。",
        "The means are weighted by Δz, and a layer that lies across {0} m takes the lower DE. "
        "A Level 2 case of unstated type takes each layer's lower DE of the two types.",
    )
    sheet.say(wording.filled(std, own, rules.DE_DEPTH), OURS)
    sheet.add(wording.reduction_rule(std))


def _reduction_cell(liquefaction: Liquefaction, layer: JudgedLayer, quake: Quake) -> Cell:
    if (entered := liquefaction.entered(quake, layer.number)) is not None:
        return Figures(f"* {typed(entered)}")
    if (DE := layer.DE(quake)) is None:
        return Text("未判定", "not judged")
    return spelt_reduction(DE)


def spelt_reduction(DE: float) -> Figures:
    fraction = Fraction(DE).limit_denominator(6)
    return Figures(str(fraction) if float(fraction) == DE else typed(DE))


def _reduction_table(liquefaction: Liquefaction) -> Table:
    layers = liquefaction.profile.layers
    rows: list[list[Cell]] = []
    for layer in layers:
        rows.append([str(layer.number)])
        for quake in Quake:
            mean = layer.means.get(quake)
            rows[-1] += [_ratio(mean.FL), _ratio(mean.R)] if mean else [None, None]
            rows[-1].append(_reduction_cell(liquefaction, layer, quake))
    symbols = [Symbol(quake.marking(name)) for quake in Quake for name in ("F_L", "R", "D_E")]
    title = Text("各層の FL と R の平均，低減係数 DE", "Mean FL and R of each layer, and its DE")
    if any(liquefaction.entered(q, layer.number) is not None for q in Quake for layer in layers):
        title = title.aside(Text("* は直接入力", "* as entered"))
    return Table(title, [_LAYER, *symbols], rows, on_screen=True)
