"""The sheet and the graphs of a survey."""

from collections.abc import Sequence
from dataclasses import astuple

from engine.inputs.tables import start_sheet
from engine.members.pile_survey.analysis import Statistics, SurveyValues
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
from engine.sheet.page import Topic
from engine.sheet.record import Cell, Figures, Section, Table
from engine.sheet.result import CaseFigures
from engine.sheet.source import OURS, PWRI_494, Mark, Source
from engine.sheet.verdict import Verdict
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


def _counted(survey: PileSurvey) -> list[Reading]:
    return [reading for reading in readings(survey) if not reading.excluded]


def figures(survey: PileSurvey, values: SurveyValues) -> list[CaseFigures]:
    charts = [potential_chart(_counted(survey))] if values.lowest else []
    charts += [_carbonation_chart(survey)] if survey.carbonation else []
    return [CaseFigures(Topic.SURVEY, unrolled_map(survey, values.lowest), charts)]


def write(survey: PileSurvey, values: SurveyValues, verdict: Verdict) -> Section:
    sheet = start_sheet(survey.name, survey, unrolled_map(survey, values.lowest))
    if values.lowest:
        part = sheet.section(POTENTIAL)
        _record_potentials(part, values, potential_chart(_counted(survey)))
        _none_allowed(part, *verdict.named("corrosion"))
    else:
        sheet.add(*verdict.named("corrosion"))
    if survey.carbonation:
        part = sheet.section(CARBONATION)
        _record_carbonation(part, values, _carbonation_chart(survey))
        part.add(*verdict.named("carbonation"))
    if survey.cracks:
        part = sheet.section(CRACKS)
        _record_cracks(part, values)
        _none_allowed(part, *verdict.named("cracks"))
    sheet.note(*verdict.notes)
    return sheet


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


def _none_allowed(sheet: Section, check: Check) -> None:
    sheet.say(
        Text(
            "{what}が1つでもあれば NG とする。",
            "The verdict is NG if there is even one of these: {what}.",
        ).format(what=check.title),
        OURS,
    )
    sheet.add(check)


def _record_potentials(sheet: Section, values: SurveyValues, chart: Chart) -> None:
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
    sheet.say(
        Text(
            "外面の中性化深さの最大値を，かぶりの最小値と比べる。",
            "The largest outer depth is set against the smallest cover.",
        ),
        OURS,
    )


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
