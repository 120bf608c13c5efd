"""A comparison's tables and plot, for the sheets, the window and the command."""

from collections.abc import Sequence

from engine.base.numerals import typed
from engine.members.pile.model import PileType
from engine.project.comparison.model import PRICES, Found, Outcome, Results, Search, UnitPrices
from engine.sheet.chart import Chart, Marker
from engine.sheet.check import Status
from engine.sheet.record import Cell, Figures, Section, Table
from engine.standard.pile_bearing import Method
from resources.translations import Text

STALE = Text(
    "比較を行った後に入力が変更されたため，結果は記載しない。比較をやり直す必要がある。",
    "The inputs have changed since the comparison was made, so its results are left out. It must be run again.",
)
_NONE_PASSES = Text("成立案なし", "none passes")
_APPLIED = Text(" 採用", " adopted")
_PILE, _DIAMETER = Text("杭種・工法", "Pile and method"), Text("杭径\n(mm)", "Diameter\n(mm)")
_COST = Text("工費\n(千円)", "Cost\n(¥1,000)")
_METHOD = Text(
    "杭種・工法・杭径ごとに，配置，杭長，断面を変えた計 {n} 通りの候補から，"
    "行ったすべての照査を満足する最良の案を求めた。"
    "単価のある杭は工費，ない杭は杭とフーチングの体積の和が最小のものを最良とする。"
    "フーチングの寸法による自重・上載土・浮力・慣性力の増減は，荷重と質点に加えた。",
    "For each type, method and diameter, this is the best design that passes every check made, out "
    "of {n} candidates in all "
    "that differ in layout, length and section. The best costs least or, without prices, has the "
    "least volume of piles and footing. "
    "The change in the footing's weight, cover, buoyancy and inertia is added to the loads and the masses.",
)
_READING = Text(
    "決定照査は，杭の安定と杭体の照査のうち照査比が最大のもので，成立案のない杭では最後の候補が満足しなかった照査である。"
    "ΔV は鉛直力の増減，杭体積は外径による体積，掘削はフーチングの平面積と下面の深さの積である。",
    "The governing check has the highest ratio among those of the piles' stability and body. Where "
    "none passes, it is the one "
    "that the last candidate failed. ΔV is the change in vertical load. The piles' volume is by "
    "their outer diameter, and the "
    "excavation is the footing's plan down to its underside.",
)


def _pile(outcome: Outcome) -> Text:
    if outcome.pile_type.value == outcome.method.value:
        return outcome.pile_type.label
    if outcome.method is Method.SOIL_CEMENT:
        return Text("鋼管ソイルセメント杭", "Steel pipe soil cement")
    return outcome.pile_type.label + Text("・", ", ") + outcome.method.label


def _number(results: Results, number: int) -> Text:
    return Text("{n}{mark}", "{n}{mark}").format(
        n=number, mark=_APPLIED if number == results.applied else ""
    )


def _amount(value: float | None, places: int = 1) -> Cell:
    return None if value is None else Figures(f"{value:,.{places}f}".replace("-", "−"))


def _metres(*sizes_mm: float, places: int = 1) -> Figures:
    """With as many more places as an odd size needs."""
    sizes = (mm / 1e3 for mm in sizes_mm)
    return Figures(
        "×".join(f"{m:.{places}f}" if round(m, places) == m else typed(m) for m in sizes)
    )


def _cost(design: Found) -> Cell:
    return _amount(None if design.cost is None else design.cost / 1e3, 0)


def _verdict(design: Found) -> Text:
    status = Status.OUT_OF_RANGE if design.out_of_range else Status.OK
    return status.label + (
        Text(" 未照査{n}", ", {n} unchecked").format(n=design.unchecked) if design.unchecked else ""
    )


def design_table(results: Results) -> Table:
    header: list[Cell] = [
        "No.",
        _PILE,
        _DIAMETER,
        Text("断面", "Section"),
        Text("配置\n橋軸×直角", "Rows\nx × y"),
        Text("杭長\n(m)", "Length\n(m)"),
        Text("フーチング\n(m)", "Footing\n(m)"),
        Text("決定照査", "Governing check"),
        Text("照査比", "Ratio"),
        Text("判定", "Verdict"),
    ]
    rows: list[Sequence[Cell]] = []
    for number, outcome in enumerate(results.outcomes, 1):
        start: list[Cell] = [
            _number(results, number),
            _pile(outcome),
            Figures(typed(outcome.diameter_mm)),
        ]
        if (d := outcome.design) is None:
            rows.append([*start, None, None, None, None, outcome.check.text, None, _NONE_PASSES])
            continue
        footing = _metres(d.footing_x_mm, d.footing_y_mm, d.thickness_mm)
        sizes: list[Cell] = [
            d.section.text,
            f"{d.rows_x} × {d.rows_y}",
            _amount(d.length_m),
            footing,
        ]
        rows.append([*start, *sizes, outcome.check.text, _amount(d.ratio, 3), _verdict(d)])
    return Table(Text("比較案", "Designs"), header, rows)


def quantity_table(results: Results) -> Table:
    """Only of the rows that have a design, which come first."""
    header: list[Cell] = [
        "No.",
        Text("杭間隔\n(m)", "Spacing\n(m)"),
        "ΔV\n(kN)",
        Text("杭延長\n(m)", "Piles\n(m)"),
        Text("杭体積\n(m³)", "Piles\n(m³)"),
        Text("杭の鋼材\n(t)", "Pile steel\n(t)"),
        Text("フーチング\n(m³)", "Footing\n(m³)"),
        Text("掘削\n(m³)", "Excavation\n(m³)"),
        _COST,
    ]
    rows: list[Sequence[Cell]] = [
        [
            _number(results, number),
            _metres(d.spacing_x_mm, d.spacing_y_mm, places=2),
            _amount(d.added_load_kN, 0),
            *map(
                _amount,
                (
                    d.pile_length_m,
                    d.pile_volume_m3,
                    d.pile_steel_t,
                    d.footing_volume_m3,
                    d.excavation_m3,
                ),
            ),
            _cost(d),
        ]
        for number, outcome in enumerate(results.outcomes, 1)
        if (d := outcome.design)
    ]
    return Table(Text("数量と工費", "Quantities and cost"), header, rows)


def comparison_chart(results: Results) -> Chart | None:
    """Of the cost if every design has one, and otherwise of the volume."""
    found = [(outcome, outcome.design) for outcome in results.outcomes if outcome.design]
    if not found:
        return None
    priced = all(design.cost is not None for _, design in found)
    markers = [
        Marker(
            _pile(outcome),
            outcome.diameter_mm,
            (design.cost or 0) / 1e6 if priced else design.volume_m3,
        )
        for outcome, design in found
    ]
    title, label = (
        (Text("杭径と工費", "Cost by diameter"), Text("工費 (百万円)", "Cost (¥ million)"))
        if priced
        else (
            Text("杭径と体積", "Volume by diameter"),
            Text("杭とフーチングの体積 (m³)", "Piles and footing (m³)"),
        )
    )
    return Chart("pile_comparison", title, Text("杭径 (mm)", "Diameter (mm)"), label, [], markers)


def _price_table(results: Results, prices: UnitPrices) -> Table | None:
    rows: list[Sequence[Cell]] = []
    for number, outcome in enumerate(results.outcomes, 1):
        if outcome.design and (
            price := prices.of((outcome.pile_type, outcome.method, outcome.diameter_mm))
        ):
            each = (
                price.per_m,
                price.per_t,
                price.per_pile,
                prices.footing_per_m3,
                prices.excavation_per_m3,
            )
            rows.append([_number(results, number), *(_amount(value, 0) for value in each)])
    header: list[Cell] = [
        "No.",
        Text("杭\n(円/m)", "Piles\n(¥/m)"),
        Text("杭の鋼材\n(円/t)", "Pile steel\n(¥/t)"),
        Text("杭\n(円/本)", "Piles\n(¥ each)"),
        Text("フーチング\n(円/m³)", "Footing\n(¥/m³)"),
        Text("掘削\n(円/m³)", "Excavation\n(¥/m³)"),
    ]
    return Table(PRICES.aside(Text("設計者の入力", "as entered")), header, rows) if rows else None


def _searched(search: Search) -> Text:
    def listed(values: Sequence[float]) -> str:
        return ", ".join(map(typed, sorted(set(values))))

    types = {choice.pile_type for choice in search.piles}
    text = Text(
        "探索した列数は，橋軸方向 {x}，直角方向 {y} である。断面は全長で一様とした。",
        "The rows that were searched are {x} along x and {y} along y. A pile has one section over "
        "its whole length.",
    ).format(x=listed(search.rows_x), y=listed(search.rows_y))
    if PileType.CAST_IN_PLACE in types:
        text += Text(
            "場所打ち杭は{concrete}，{grade}，帯鉄筋 {hoop}@{pitch} とした。",
            " Cast-in-place piles are of {grade} with hoops {hoop}@{pitch}. Their concrete: {concrete}.",
        ).format(
            concrete=search.concrete_grade.label,
            grade=search.bar_grade.label,
            hoop=search.hoop_size.label,
            pitch=typed(search.hoop_pitch_mm),
        )
    if PileType.STEEL_PIPE in types:
        text += Text(
            "鋼管は {grade}，腐食代 {t} mm とした。",
            " Pipes are of {grade}, with {t} mm for corrosion.",
        ).format(grade=search.tube_grade.label, t=typed(search.corrosion_mm))
    if any(choice.method is Method.SOIL_CEMENT for choice in search.piles):
        text += Text(
            "ソイルセメント柱の径は鋼管径 + {D} mm である。",
            " A soil-cement column is {D} mm wider than its pipe.",
        ).format(D=typed(search.column_margin_mm))
    return text


def record_comparison(
    sheet: Section, search: Search, prices: UnitPrices, results: Results | None
) -> None:
    """With no `results`, those that were saved are stale."""
    if results is None:
        sheet.note(STALE)
        return
    sheet.say(_METHOD.format(n=f"{sum(outcome.candidates for outcome in results.outcomes):,}"))
    for note in results.notes:
        sheet.say(note.text)
    sheet.add(design_table(results))
    if chart := comparison_chart(results):
        sheet.add(quantity_table(results))
    sheet.say(_READING)
    if table := _price_table(results, prices):
        sheet.add(table)
    if chart:
        sheet.plot(chart)
    sheet.say(_searched(search))
