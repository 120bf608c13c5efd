"""Classes and statistics of a pile's survey."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from statistics import fmean

from engine.base.numerals import typed
from engine.inputs.tables import start_sheet
from engine.members.pile_survey.model import CARBONATION, CRACKS, POTENTIAL, PileSurvey
from engine.members.pile_survey.potential import (
    PotentialClass,
    Reading,
    potential_chart,
    readings,
    unrolled_map,
)
from engine.sheet.chart import Chart, Curve, Stroke
from engine.sheet.check import Check
from engine.sheet.expression import given
from engine.sheet.page import Topic
from engine.sheet.record import Cell, Figures, Section, Table
from engine.sheet.result import CaseFigures, Result
from engine.sheet.source import OURS, PWRI_494, Mark, Source
from resources.translations import Text

_SOURCE = Source(Mark.SOURCE, PWRI_494, Text("4章", "ch. 4"))
_CLASS_COLUMNS = [
    Text("区分", "Class"),
    Text("範囲", "Range"),
    Text("数", "Count"),
    Text("割合 (%)", "Share (%)"),
]
_CRACK_CLASSES = {
    "slight": (Text("さびは軽微", "Slight rust"), "w ≦ 0.10 mm"),
    "between": (Text("中間", "Between"), "0.10 < w < 0.15 mm"),
    "distinct": (Text("さびが明瞭", "Distinct rust"), "w ≧ 0.15 mm"),
}


@dataclass(frozen=True)
class Statistics:
    count: int
    mean: float
    largest: float
    smallest: float

    @classmethod
    def of(cls, values: Sequence[float | None]) -> "Statistics | None":
        measured = [value for value in values if value is not None]
        return (
            cls(len(measured), fmean(measured), max(measured), min(measured)) if measured else None
        )


@dataclass(frozen=True)
class SurveyValues:
    potential_mV: Statistics | None
    potential_classes: dict[str, int]
    lowest: Reading | None
    outer_depth_mm: Statistics | None
    inner_depth_mm: Statistics | None
    cover_mm: Statistics | None
    cover_left_mm: Statistics | None
    crack_width_mm: Statistics | None
    crack_classes: dict[str, int]


def _values(survey: PileSurvey, counted: list[Reading]) -> SurveyValues:
    grades, rows = Counter(reading.grade for reading in counted), survey.carbonation
    widths = [crack.width_mm for crack in survey.cracks]
    rust = Counter("slight" if w <= 0.10 else "between" if w < 0.15 else "distinct" for w in widths)
    return SurveyValues(
        Statistics.of([reading.potential_mV for reading in counted]),
        {grade.value: grades[grade] for grade in PotentialClass},
        min(counted, key=lambda reading: reading.potential_mV, default=None),
        Statistics.of([row.outer_depth_mm for row in rows]),
        Statistics.of([row.inner_depth_mm for row in rows]),
        Statistics.of([row.cover_mm for row in rows]),
        Statistics.of([row.cover_mm - row.outer_depth_mm for row in rows if row.cover_mm]),
        Statistics.of(widths),
        {name: rust[name] for name in _CRACK_CLASSES},
    )


def calculate(survey: PileSurvey) -> Result[SurveyValues]:
    counted = [reading for reading in readings(survey) if not reading.excluded]
    values = _values(survey, counted)
    drawing, charts = unrolled_map(survey, values.lowest), []
    sheet = start_sheet(survey.name, survey, drawing)
    if counted:
        charts.append(potential_chart(counted))
        _record_potentials(sheet.section(POTENTIAL), values, charts[-1])
    elif readings(survey):
        reason = Text("すべての測点が除外されている。", "Every reading is left out.")
        sheet.add(Check("corrosion", POTENTIAL, None, None, None, (reason,)))
    if survey.carbonation:
        charts.append(_carbonation_chart(survey))
        _record_carbonation(sheet.section(CARBONATION), values, charts[-1])
    if survey.cracks:
        _record_cracks(sheet.section(CRACKS), values)
    return Result.from_sheet(
        survey.name, values, sheet, [CaseFigures(Topic.SURVEY, drawing, charts)]
    )


def _statistics(title: Text, lines: Sequence[tuple[Text, Statistics | None]]) -> Table:
    header = [
        Text("項目", "Item"),
        Text("数", "Count"),
        Text("平均", "Mean"),
        Text("最大", "Largest"),
        Text("最小", "Smallest"),
    ]
    return Table(
        title, header, [[name, *astuple(found)] for name, found in lines if found], on_screen=True
    )


def _classes(title: Text, lines: Sequence[tuple[Text, str]], counts: dict[str, int]) -> Table:
    rows: list[list[Cell]] = [
        [name, limits, count, Figures(f"{100 * count / sum(counts.values()):.1f}")]
        for (name, limits), count in zip(lines, counts.values(), strict=True)
    ]
    return Table(title, _CLASS_COLUMNS, rows, on_screen=True)


def _none_allowed(sheet: Section, key: str, title: Text, count: int) -> None:
    sheet.say(
        Text(
            "{what}が1つでもあれば NG とする。",
            "The verdict is NG if there is even one of these: {what}.",
        ).format(what=title),
        OURS,
    )
    sheet.add(Check(key, title, None, given("n", count, "", title), given("n_a", 0, "", title)))


def _record_potentials(sheet: Section, values: SurveyValues, chart: Chart) -> None:
    assert values.lowest is not None
    sheet.say(
        Text(
            "飽和硫酸銅電極に対する自然電位 E を3つに区分する。",
            "The potential E, against copper sulphate, falls into three classes.",
        ),
        _SOURCE,
    )
    ranges = ("E > −200 mV", "−350 < E ≦ −200 mV", "E ≦ −350 mV")
    lines = [(grade.label, limits) for grade, limits in zip(PotentialClass, ranges, strict=True)]
    sheet.add(
        _classes(Text("自然電位の区分", "Classes of potential"), lines, values.potential_classes)
    )
    sheet.add(
        _statistics(
            Text("自然電位の統計量", "Statistics of potential"),
            [(Text("E (mV)", "E (mV)"), values.potential_mV)],
        )
    )
    sheet.plot(chart)
    lowest = Text(
        "最も低い電位は鋼材 {bar}，距離 {z} m の {E} mV で，ここがかぶりをはつって確認する位置である。",
        "The lowest reading, {E} mV, is on bar {bar} at {z} m. That is where to open the cover.",
    )
    at = values.lowest
    sheet.note(lowest.format(bar=at.bar, z=typed(at.distance_m), E=typed(at.potential_mV)))
    if uncertain := values.potential_classes[PotentialClass.UNCERTAIN]:
        sheet.note(
            Text("{n} 測点は腐食の有無が不確定である。", "{n} readings are uncertain.").format(
                n=uncertain
            )
        )
    _none_allowed(
        sheet,
        "corrosion",
        Text("腐食ありの測点", "Corroding readings"),
        values.potential_classes[PotentialClass.CORRODING],
    )


def _carbonation_chart(survey: PileSurvey) -> Chart:
    curves = []
    for name, field, stroke in (
        (Text("中性化深さ（外面）", "Depth, outside"), "outer_depth_mm", Stroke.SOLID),
        (Text("中性化深さ（内面）", "Depth, inside"), "inner_depth_mm", Stroke.DOTTED),
        (Text("かぶり", "Cover"), "cover_mm", Stroke.DASHED),
    ):
        points = [
            (n, value)
            for n, row in enumerate(survey.carbonation, 1)
            if (value := getattr(row, field)) is not None
        ]
        curves += (
            [Curve(name, [n for n, _ in points], [v for _, v in points], stroke)] if points else []
        )
    return Chart(
        "carbonation",
        Text("中性化深さとかぶり", "Carbonation and cover"),
        Text("測点 No.", "Point no."),
        Text("深さ (mm)", "Depth (mm)"),
        curves,
    )


def _record_carbonation(sheet: Section, values: SurveyValues, chart: Chart) -> None:
    sheet.say(
        Text(
            "中性化残りは，同じ位置のかぶりから外面の中性化深さを引いた値とする。",
            "The cover left is the cover less the outer depth at the same point.",
        ),
        _SOURCE,
    )
    lines = (
        (Text("中性化深さ（外面）", "Depth, outside"), values.outer_depth_mm),
        (Text("中性化深さ（内面）", "Depth, inside"), values.inner_depth_mm),
        (Text("かぶり", "Cover"), values.cover_mm),
        (Text("中性化残り", "Cover left"), values.cover_left_mm),
    )
    sheet.add(_statistics(Text("中性化の統計量 (mm)", "Statistics of carbonation (mm)"), lines))
    sheet.plot(chart)
    assert values.outer_depth_mm is not None
    depth = given("x_max", values.outer_depth_mm.largest, "mm", CARBONATION)
    cover = given("c_min", values.cover_mm.smallest, "mm", CARBONATION) if values.cover_mm else None
    sheet.say(
        Text(
            "外面の中性化深さの最大値を，かぶりの最小値と比べる。",
            "The largest outer depth is set against the smallest cover.",
        ),
        OURS,
    )
    sheet.add(
        Check(
            "carbonation",
            CARBONATION,
            None,
            depth,
            cover,
            () if cover else (Text("かぶりが測定されていない。", "No cover was measured."),),
        )
    )
    if values.inner_depth_mm and values.inner_depth_mm.largest:
        inside = Text(
            "内面の中性化深さ（最大 {x} mm）は判定していない。内面側のかぶりと別途比べること。",
            "The depth inside, up to {x} mm, is not judged. Set it against the inner cover.",
        )
        sheet.note(inside.format(x=f"{values.inner_depth_mm.largest:g}"))


def _record_cracks(sheet: Section, values: SurveyValues) -> None:
    exposure = Text(
        "42年間の暴露試験では，ひび割れ幅 0.10 mm までさびは軽微で，0.15 mm から明瞭であった。",
        "In a 42-year exposure test, rust was slight up to a width of 0.10 mm and distinct from 0.15 mm.",
    )
    sheet.say(exposure, _SOURCE)
    sheet.add(
        _classes(
            Text("ひび割れ幅の区分", "Classes of crack width"),
            list(_CRACK_CLASSES.values()),
            values.crack_classes,
        )
    )
    sheet.add(
        _statistics(
            Text("ひび割れ幅の統計量", "Statistics of crack width"),
            [(Text("w (mm)", "w (mm)"), values.crack_width_mm)],
        )
    )
    _none_allowed(
        sheet,
        "cracks",
        Text("幅 0.15 mm 以上のひび割れ", "Cracks from 0.15 mm"),
        values.crack_classes["distinct"],
    )
