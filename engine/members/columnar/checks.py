"""Judges a columnar foundation."""

from engine.base.numerals import figure
from engine.members.columnar.analysis import Analysis, CaseAnalysis
from engine.members.columnar.model import FoundationType
from engine.members.columnar.response import Criteria, Event
from engine.members.common.findings import NOT_OFFERED, Findings
from engine.sheet.check import Check
from engine.sheet.expression import Quantity, magnitude
from engine.sheet.source import Mark
from engine.standard.conditions import Condition
from engine.standard.required import ColumnarChecks as Required
from resources.translations import Text

_YIELD = Text("基礎の降伏", "Foundation yield")
_MOMENT = Text("本体の曲げ", "Body moment")
_ROTATION = Text("天端の回転角", "Top rotation")
_NO_BASE = Text(
    "底面の鉛直ばねを考慮しないため，鉛直力は地盤ばねに載荷せず，支持力も照査していない。",
    "The base spring is off, so no spring carries the vertical load, and bearing is not checked.",
)


def judge(analysis: Analysis) -> Findings[Required]:
    foundation = analysis.foundation
    conditions = {load.name: load.stated for load in foundation.load_cases}
    findings = Findings(analysis.std, Required, conditions, foundation.checked_elsewhere)
    _whatever_the_load(findings, analysis)
    for case in analysis.cases:
        _pushover(findings, case)
        if bending := case.curve.bending:
            findings.note(*(remark.about(case.load.name) for remark in bending.remarks))
    for each in (
        Required.BEARING,
        Required.BASE_SHEAR,
        Required.DISPLACEMENT,
        Required.BODY_STRESS,
        Required.BODY_SHEAR,
        Required.LEVEL2_BODY_SHEAR,
    ):
        findings.unchecked(each, NOT_OFFERED)
    return findings


def _whatever_the_load(findings: Findings[Required], analysis: Analysis) -> None:
    foundation, soil = analysis.foundation, analysis.cases[0].soil
    findings.require_conditions(Required.CONDITIONS)
    findings.unchecked(Required.LIQUEFACTION, NOT_OFFERED)
    findings.unchecked(Required.LATERAL_SPREADING, NOT_OFFERED)
    if foundation.hollow:
        governs = Text(
            "水平鉄筋はこの照査で決まることが多い。", " It often governs the horizontal bars."
        )
        findings.unchecked(Required.HORIZONTAL_FRAME, NOT_OFFERED + governs)
    else:
        findings.not_applicable(
            Required.HORIZONTAL_FRAME, Text("充実断面である。", "The section is solid.")
        )
    if foundation.foundation_type in (FoundationType.CAISSON, FoundationType.GROUTED_CAISSON):
        findings.unchecked(Required.SINKING, NOT_OFFERED)
    else:
        findings.not_applicable(
            Required.SINKING, Text("沈設する基礎ではない。", "It is not built by sinking.")
        )
    sources = [soil.friction(part).source for part in soil.strata]
    if any(source and source.mark is Mark.RECALLED for source in sources):
        findings.note(
            Text(
                "最大周面摩擦力度には，基準で確認していない既定値を設計者の入力として用いた。",
                "The friction limits are unconfirmed defaults, taken as the designer's input.",
            )
        )
    if not foundation.springs.base_vertical:
        findings.note(_NO_BASE)
        findings.unchecked(Required.BEARING, _NO_BASE)


def _exhausted(case: CaseAnalysis) -> Text:
    most = case.soil.foundation.base.bearing_limit_kPa * case.soil.base_area.value
    return Text(
        "鉛直力だけで底面が極限支持力に達するため，水平力を載荷できない。つり合う鉛直力の上限は {V} kN である。",
        "The vertical load alone exhausts the base, so no horizontal load can be applied. The last "
        "balanced vertical load is {V} kN.",
    ).format(V=figure(most))


def _pushover(findings: Findings[Required], case: CaseAnalysis) -> None:
    load, response, foundation = case.load, case.response, case.soil.foundation
    name, H = load.name, magnitude(load.q.horizontal_kN)
    level2 = load.judged_as is Condition.LEVEL_2
    yielding = Required.LEVEL2_YIELD if level2 else None
    if case.mean_pressure:
        title, limit = Text("底面の支持力", "Base bearing"), foundation.base.q.bearing_limit_kPa
        findings.made(None, Check("bearing", title, name, case.mean_pressure, limit))
    if response is None:
        findings.made(yielding, Check("yield", _YIELD, name, H, None, (_exhausted(case),)))
        findings.give_up(name, _exhausted(case))
        return
    reached, event, points = response.path.reached, response.yield_event, response.points
    balanced = Event.DESIGN in reached
    reasons = () if balanced else (response.why_unbalanced,)
    at_yield = abs(points[reached[event] if event else -1].horizontal_load_kN)
    Hy = (
        Quantity("H_y", at_yield, "kN", Text("降伏水平力", "Yield load"))
        if event or balanced
        else None
    )
    moment = rotation = None
    if balanced:
        design = points[reached[Event.DESIGN]]
        moment = Quantity(
            "M_max", design.peak_moment_kNm, "kN·m", Text("最大曲げモーメント", "Peak moment")
        )
        rotation = Quantity("θ", abs(design.top_rotation_rad), "rad", _ROTATION)
    findings.made(
        yielding,
        Check("yield", _YIELD, name, H, Hy, () if Hy else reasons),
        Check("body_moment", _MOMENT, name, moment, case.curve.yield_moment, reasons),
    )
    most = Criteria.of(case.soil.std, foundation.limits).rotation
    findings.made(
        Required.LEVEL2_ROTATION if level2 else None,
        Check("rotation", _ROTATION, name, rotation, most, reasons),
    )
