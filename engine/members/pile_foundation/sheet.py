"""The sheet of a pile foundation, and the figures of its pages."""

from functools import cache, partial

from engine.inputs.choices import Direction
from engine.members.common.ground_sheet import record_ground
from engine.members.common.liquefaction.charts import liquefaction_charts
from engine.members.pile_foundation.analysis import Analysis
from engine.members.pile_foundation.conditions_sheet import conditions
from engine.members.pile_foundation.drawing import draw
from engine.members.pile_foundation.dynamics.history_sheet import history_charts, record_history
from engine.members.pile_foundation.dynamics.reliability_sheet import (
    record_reliability,
    reliability_charts,
)
from engine.members.pile_foundation.elastic.period_sheet import record_period
from engine.members.pile_foundation.elastic.sheet import charts, record_body, record_stability
from engine.members.pile_foundation.head_joint.analysis import Joint
from engine.members.pile_foundation.head_joint.sheet import joint_figures, record_joint
from engine.members.pile_foundation.level2.figures import comparison_chart, frames
from engine.members.pile_foundation.level2.sheet import record_alternatives, record_level2
from engine.members.pile_foundation.springs.liquefied import ADRIFT
from engine.members.pile_foundation.springs.sheet import (
    record_assumptions,
    record_axial,
    record_lateral,
    record_reduced,
    record_segments,
)
from engine.members.pile_foundation.values import FoundationValues
from engine.sheet.page import Topic
from engine.sheet.record import Section
from engine.sheet.result import CaseFigures
from engine.sheet.verdict import Verdict
from engine.standard.conditions import Condition
from engine.standard.required import PileFoundationChecks as Required
from resources.translations import Text


def write(
    analysis: Analysis, joint: Joint | None, values: FoundationValues, verdict: Verdict
) -> Section:
    design = analysis.design
    sheet = conditions(design)
    head = design.foundation.head_z_m
    levels = {
        Text("杭頭", "Pile head"): head,
        Text("杭先端", "Pile tip"): head + design.foundation.length_m,
    }
    record_ground(sheet, design.liquefaction, levels)
    record_segments(sheet.section(Text("杭体の断面", "Sections of the pile")), design, verdict)
    record_axial(sheet.section(Text("軸方向のばねと支持力", "Axial spring and capacity")), design)
    record_lateral(sheet.section(Text("水平方向の地盤ばね", "Lateral springs")), design)
    if liquefied := analysis.liquefied_designs:
        record_reduced(
            sheet.section(Text("液状化時のばねと支持力", "Springs in liquefied ground")), liquefied
        )
    record_assumptions(
        sheet.section(Text("計算の前提の照査", "What the calculation assumes")), verdict
    )
    if analysis.elastic:
        record_stability(sheet.section(Text("安定計算", "Stability")), analysis.elastic, verdict)
        body = sheet.section(Text("断面計算", "The pile's body"))
        record_body(body, analysis.elastic, values.load_cases, verdict)
    if adrift := [c for load in analysis.adrift for c in verdict.checks if c.case == load.name]:
        sheet.section(Text("解けないケース", "Cases with no solution")).show(ADRIFT, *adrift)
    if checks := verdict.meeting(Required.NEGATIVE_FRICTION):
        introduction = Text(
            "中立点より上の地盤が杭を引き下げるものとして照査する。",
            "The ground above the neutral point drags the pile down.",
        )
        sheet.section(Required.NEGATIVE_FRICTION.label).show(introduction, *checks)
    if analysis.pushovers:
        record_level2(
            sheet.section(Condition.LEVEL_2.label), analysis.pushovers, values.level2_cases, verdict
        )
    if joint:
        record_joint(sheet.page(Topic.HEAD_JOINT), joint, verdict)
    if springs := analysis.period_springs:
        record_period(
            sheet.section(Text("基礎ばね", "Springs for the natural period")),
            springs,
            values.period_springs,
        )
    if analysis.compared:
        record_alternatives(sheet.page(Topic.ALTERNATIVES), analysis.compared)
    if analysis.shaken:
        record_history(
            sheet.page(Topic.TIME_HISTORY), analysis.shaken, analysis.shaken_liquefied, verdict
        )
    if analysis.sampling:
        record_reliability(sheet.page(Topic.RELIABILITY), analysis.sampling, verdict)
    return sheet


def figures(analysis: Analysis, joint: Joint | None) -> list[CaseFigures]:
    drawing, only = cache(partial(draw, analysis.design)), analysis.design.foundation.only_case
    if joint and only is Topic.HEAD_JOINT:
        return [joint_figures(joint)]
    pages = [
        CaseFigures(c.name, drawing(c.own.load.direction), charts(c)) for c in analysis.elastic
    ]
    for pushover in analysis.pushovers:
        steps, load = frames(pushover), pushover.load
        shown = steps.at(steps.start).charts if steps else []
        pages.append(CaseFigures(load.name, drawing(load.direction), shown, steps))
    judged = analysis.design.liquefaction.profile.points or analysis.liquefied_designs
    if judged and only in (None, Topic.LIQUEFACTION):
        shown = liquefaction_charts(analysis.design.liquefaction)
        pages.append(CaseFigures(Topic.LIQUEFACTION, drawing(Direction.X), shown))
    if joint:
        pages.append(joint_figures(joint))
    if compared := analysis.compared:
        chart = comparison_chart(compared)
        pages.append(CaseFigures(Topic.ALTERNATIVES, drawing(compared[0].load.direction), [chart]))
    if shaken := analysis.shaken:
        shown_with = drawing(shaken.dynamics.direction)
        pages.append(CaseFigures(Topic.TIME_HISTORY, shown_with, history_charts(shaken)))
        if analysis.sampling:
            pages.append(
                CaseFigures(
                    Topic.RELIABILITY, shown_with, reliability_charts(analysis.sampling)[:6]
                )
            )
    return pages
