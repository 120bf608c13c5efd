"""Judges a columnar foundation."""

from engine.base.numerals import figure, typed
from engine.inputs.choices import Direction
from engine.mechanics.section.bending import BendingSection
from engine.mechanics.soil.from_log import guess_notes
from engine.mechanics.soil.model import Soil
from engine.members.columnar.analysis import Analysis, CaseAnalysis
from engine.members.columnar.ductility import nearly_yielded, yield_load
from engine.members.columnar.model import ColumnarLoad, FoundationType
from engine.members.columnar.response import Criteria
from engine.members.columnar.service import (
    BAR_STRESS,
    BASE_SHEAR,
    CONCRETE_STRESS,
    PEAK_MOMENT,
    PEAK_PRESSURE,
    SWAY,
    Service,
)
from engine.members.columnar.springs import SoilSprings
from engine.members.columnar.web import Web
from engine.members.common.coverage import missing_directions, missing_motions
from engine.members.common.findings import NOT_OFFERED, Findings
from engine.members.common.liquefaction.checks import judge_liquefaction, require_types
from engine.sheet.check import Check, overstated
from engine.sheet.expression import Quantity, least, magnitude
from engine.sheet.source import is_unconfirmed_default
from engine.standard.columnar import (
    FRONT_SHARE,
    ROTATION_LIMIT,
    UPLIFT_SHARE,
    allowable_base_shear,
    allowable_pressure,
    allowable_sway,
    base_friction_angle,
)
from engine.standard.conditions import Condition
from engine.standard.materials import (
    CONCRETE_BENDING_DIVISOR,
    UNDERWATER_BENDING,
    bar_allowable,
    bending_allowable,
    concrete_allowable,
)
from engine.standard.pile_assumptions import bears
from engine.standard.required import ColumnarChecks as Required
from engine.standard.soil import IN_ROCK
from resources.translations import Text

_YIELD = Text("基礎の降伏", "Foundation yield")
_MOMENT = Text("本体の曲げ", "Body moment")
_ROTATION = Text("天端の回転角", "Top rotation")
_NO_BASE = Text(
    "底面の鉛直ばねを考慮しないため，鉛直力は地盤ばねに載荷せず，支持力も照査していない。",
    "The base spring is off, so no spring carries the vertical load, and bearing is not checked.",
)
_NO_CAP = Text(
    "常時の許容鉛直支持力度の上限値は入力されていないため，考慮していない。",
    "No cap on the normal allowable base pressure is entered, so none is applied.",
)
_NO_CAP_ON_ROCK = Text(
    "底面が岩盤にあり，岩の状態に応じた許容鉛直支持力度の上限値が入力されていない。",
    "The base is on rock, and no cap on the allowable pressure is entered for the state of that rock.",
)
_NO_BARS = Text(
    "M-φ関係が直接入力で，配筋が与えられていない。",
    "The M-φ curve is typed in, so the bars are not known.",
)
_NO_GRADE = Text(
    "鉄筋の降伏点がどの種類にも当たらず，許容応力度が定まらない。",
    "The bars' yield stress is that of no grade, so they have no allowable stress.",
)
_NO_HORIZONTAL_BARS = Text(
    "せん断力がコンクリートの負担分を超えるが，水平鉄筋が入力されていない。",
    "The shear is more than the concrete carries, and no horizontal bars are entered.",
)
_BEYOND_THE_CURVE = Text(
    "応答変位が荷重-変位曲線の終点を超える。",
    "The response lies beyond the end of the load-displacement curve.",
)


def judge(analysis: Analysis) -> Findings[Required]:
    std, foundation = analysis.std, analysis.foundation
    conditions = {case.load.name: case.load.stated for case in analysis.cases}
    findings = Findings(std, Required, conditions, foundation.checked_elsewhere)
    _whatever_the_load(findings, analysis)
    bars = foundation.reinforcement
    webs = {way: Web.of(std, foundation, bars, way) for way in analysis.sections} if bars else {}
    for case in analysis.cases:
        load, service = case.load, case.service
        web, section = webs.get(load.direction), analysis.sections.get(load.direction)
        if case.reduction:
            findings.flag(
                load.name, *analysis.liquefaction.remarks(load.quake), *_reduced_base(case)
            )
        if service:
            _stability(findings, service)
            if service.balanced and web and section:
                _stresses(findings, service, section, web)
                _shear(findings, load, web, service.response.shaft.peak_shear(service.state))
            elif not service.balanced:
                findings.give_up(load.name, service.response.why_unbalanced)
        elif web and case.response and case.design_state:
            _shear(findings, load, web, case.response.shaft.peak_shear(case.design_state))
        _pushover(findings, case)
        if (bending := case.curve.bending) and not case.reduction:
            findings.note(*(remark.about(load.name) for remark in bending.remarks))
    return findings


def _whatever_the_load(findings: Findings[Required], analysis: Analysis) -> None:
    foundation, soil = analysis.foundation, analysis.cases[0].soil
    findings.require_conditions(Required.CONDITIONS)
    cases = [(load.judged_as, load.direction, load.quake) for load in foundation.load_cases]
    for reason in (*missing_directions(cases), *missing_motions(cases)):
        findings.unchecked(Required.CONDITIONS, reason)
    judge_liquefaction(
        findings, analysis.liquefaction, Required.LIQUEFACTION, Required.LATERAL_SPREADING
    )
    types = {load.quake for load in foundation.load_cases if load.judged_as is Condition.LEVEL_2}
    require_types(findings, analysis.liquefaction, Required.LIQUEFACTION, types)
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
    if any(map(is_unconfirmed_default, sources)):
        findings.note(
            Text(
                "最大周面摩擦力度には，基準で確認していない既定値を用いた。",
                "The friction limits are unconfirmed defaults.",
            )
        )
    findings.note(*guess_notes(foundation.ground.guesses))
    if any(part.layer.soil is Soil.ROCK for part in soil.strata):
        findings.note(IN_ROCK)
    if not foundation.springs.base_vertical:
        findings.note(_NO_BASE)
        findings.unchecked(Required.BEARING, _NO_BASE)
    elif foundation.base.allowable_cap_kPa is None and any(case.service for case in analysis.cases):
        findings.note(_NO_CAP)
        if soil.base_layer.soil is Soil.ROCK:
            findings.unchecked(Required.BEARING, _NO_CAP_ON_ROCK)
    if not (foundation.springs.base_vertical and foundation.springs.base_shear):
        reason = Text(
            "底面のせん断抵抗を見込んでいない。", "No shear resistance of the base is counted."
        )
        findings.not_applicable(Required.BASE_SHEAR, reason)
    if foundation.reinforcement is None:
        for each in (Required.BODY_STRESS, Required.BODY_SHEAR, Required.LEVEL2_BODY_SHEAR):
            findings.unchecked(each, _NO_BARS)


def _reduced_base(case: CaseAnalysis) -> list[Text]:
    remark = Text(
        "底面より下の第{n}層は土質定数を低減する土層であるが，底面のばねと支持力は低減していない。",
        "Layer {n}, below the base, is reduced, but the base's springs and bearing limit are not.",
    )
    return [remark.format(n=n) for n in case.soil.reductions if n >= case.soil.base_layer_number][
        :1
    ]


def _weak_base(soil: SoilSprings) -> tuple[Text, ...]:
    """qd is entered, so the ground can only be held against it: to one width below the base."""
    foundation, std = soil.foundation, soil.std
    reach = foundation.length_m + min(foundation.width(way).value for way in Direction)
    layers = zip(foundation.ground.layers, foundation.ground.boundaries_m, strict=False)
    remark = Text(
        "底面の下，基礎幅の深さまでに支持層とみなせない第{n}層（N = {N}）があるが，極限支持力度は入力値を用いた。",
        "Layer {n}, with N = {N}, is no bearing layer and lies within one width below the base. "
        "The entered bearing limit is used all the same.",
    )
    return tuple(
        remark.format(n=number, N=typed(layer.N))
        for number, (layer, top) in enumerate(layers, 1)
        if number >= soil.base_layer_number and top < reach and not bears(std, layer)
    )[:1]


def _exhausted(case: CaseAnalysis) -> Text:
    most = case.soil.foundation.base.bearing_limit_kPa * case.soil.base_area.value
    return Text(
        "鉛直力だけで底面が極限支持力に達するため，水平力を載荷できない。つり合う鉛直力の上限は {V} kN である。",
        "The vertical load alone exhausts the base, so no horizontal load can be applied. The last "
        "balanced vertical load is {V} kN.",
    ).format(V=figure(most))


def _above(entered: Quantity, usual: float) -> tuple[Text, ...]:
    return overstated(entered.meaning, entered.value, usual, entered.unit)


def _stiffened(soil: SoilSprings) -> tuple[Text, ...]:
    springs = soil.foundation.springs
    return (*soil.raised, *(_above(springs.q.front_factor, 1) if springs.front else ()))


def _stability(findings: Findings[Required], service: Service) -> None:
    load, soil = service.response.load, service.response.shaft.soil
    std, foundation, condition = soil.std, soil.foundation, load.judged_as

    def make(
        required: Required, title: Text, demand: Quantity, limit: Quantity, *remarks: Text
    ) -> None:
        """An unbalanced case shows no limit, since some depend on the solution."""
        check = Check(required.value, title, load.name, demand, limit, remarks)
        if not service.balanced:
            check = Check(
                required.value, title, load.name, None, None, (service.response.why_unbalanced,)
            )
        findings.made(required, check)

    base, acts = foundation.base, foundation.springs
    if acts.base_vertical:
        meaning = Text("底面位置の有効上載圧", "Effective overburden at the base")
        overburden = Quantity("σ′_vB", soil.strata[-1].bottom.stress.value, "kN/m²", meaning)
        qa = allowable_pressure(
            std, condition, base.q.bearing_limit_kPa, overburden, base.cap(condition)
        )
        make(Required.BEARING, PEAK_PRESSURE, service.peak_pressure, qa, *_weak_base(soil))
    if acts.base_vertical and acts.base_shear:
        angle = soil.base_friction
        Ha = allowable_base_shear(
            std, condition, base.q.adhesion_kPa, service.contact_area, service.base_reaction, angle
        )
        usual = base_friction_angle(std, soil.base_layer).value
        make(
            Required.BASE_SHEAR,
            BASE_SHEAR,
            service.base_shear,
            Ha,
            *_above(angle, usual),
            *_above(base.q.adhesion_kPa, 0),
        )
    narrowest = min((foundation.width(way) for way in Direction), key=lambda width: width.value)
    most = allowable_sway(std, condition, narrowest, abutment=foundation.abutment)
    make(Required.DISPLACEMENT, SWAY, service.sway, most, *_stiffened(soil))


def _stresses(
    findings: Findings[Required], service: Service, section: BendingSection, web: Web
) -> None:
    load, std, fc = service.response.load, web.std, web.bars.q.fc_MPa
    concrete, bars = service.stresses(section)
    most = concrete_allowable(std, load.judged_as, fc)
    if service.response.shaft.soil.foundation.foundation_type is FoundationType.DIAPHRAGM_WALL:
        under_water = least(
            fc / std.constant(CONCRETE_BENDING_DIVISOR), std.read(UNDERWATER_BENDING, fc)
        )
        most = bending_allowable(std, load.judged_as, under_water)
    findings.made(
        Required.BODY_STRESS,
        Check("concrete_stress", CONCRETE_STRESS, load.name, concrete, most.limit, most.remarks),
    )
    if web.bars.grade is None:
        findings.unchecked(Required.BODY_STRESS, _NO_GRADE, load.name)
        return
    most = bar_allowable(std, load.judged_as, web.bars.grade, wet=web.wet)
    findings.made(
        Required.BODY_STRESS,
        Check("bar_stress", BAR_STRESS, load.name, bars, most.limit, most.remarks),
    )


def _shear(findings: Findings[Required], load: ColumnarLoad, web: Web, peak: float) -> None:
    condition = load.judged_as
    required = Required.LEVEL2_BODY_SHEAR if condition is Condition.LEVEL_2 else Required.BODY_SHEAR
    S, capacity = (
        Quantity("S", peak, "kN", Text("最大せん断力", "Peak shear")),
        web.capacity(condition),
    )
    if web.knows_steel(condition) or S.value <= capacity.value:
        title = Text("本体のせん断", "Body shear")
        findings.made(
            required, Check("body_shear", title, load.name, S, capacity, web.off_the_tables)
        )
    else:
        findings.unchecked(
            required, _NO_GRADE if web.bars.horizontal_area_mm2 else _NO_HORIZONTAL_BARS, load.name
        )
    title, limit = (
        Text("本体の平均せん断応力度", "Mean shear stress in the body"),
        web.stress_limit(condition),
    )
    findings.made(
        required,
        Check("shear_stress", title, load.name, web.mean_stress(S), limit, web.weak_concrete),
    )


def _pushover(findings: Findings[Required], case: CaseAnalysis) -> None:
    """Up to Level 1 these checks meet no requirement, and only add to those on allowable values."""
    load, response, std, foundation = case.load, case.response, case.soil.std, case.soil.foundation
    name, level2 = load.name, case.service is None
    yielding = Required.LEVEL2_YIELD if level2 else None
    demand = magnitude(load.q.moment_kNm if load.is_moment_alone else load.q.horizontal_kN)
    if level2 and case.mean_pressure:
        title, limit = Text("底面の支持力", "Base bearing"), foundation.base.q.bearing_limit_kPa
        findings.made(
            None, Check("bearing", title, name, case.mean_pressure, limit, _weak_base(case.soil))
        )
    if response is None:
        findings.made(yielding, Check("yield", _YIELD, name, demand, None, (_exhausted(case),)))
        findings.give_up(name, _exhausted(case))
        return
    limits, state = Criteria.of(std, foundation.limits), case.design_state
    lenient = (
        *_above(limits.front_share, std.value(FRONT_SHARE)),
        *_above(limits.uplift_share, std.value(UPLIFT_SHARE)),
        *_stiffened(case.soil),
        *nearly_yielded(response, limits.front_share),
    )
    reasons = () if state else (response.why_unbalanced,)
    if case.ductility:
        mu, allowed = case.ductility.response, case.ductility.allowed
        findings.made(yielding, Check("ductility", mu.meaning, name, mu, allowed, lenient))
        if state is None:
            findings.give_up(name, _BEYOND_THE_CURVE)
            return
    else:
        at_yield = yield_load(response)
        moment = (
            Quantity("M_max", response.shaft.peak_moment(state), "kN·m", PEAK_MOMENT)
            if state
            else None
        )
        findings.made(
            yielding,
            Check("yield", _YIELD, name, demand, at_yield, lenient if at_yield else reasons),
            Check("body_moment", _MOMENT, name, moment, case.curve.yield_moment, reasons),
        )
    rotation = Quantity("θ", abs(state.theta), "rad", _ROTATION) if state else None
    remarks = reasons or _above(limits.rotation, std.value(ROTATION_LIMIT))
    findings.made(
        Required.LEVEL2_ROTATION if level2 else None,
        Check("rotation", _ROTATION, name, rotation, limits.rotation, remarks),
    )
    if state is None:
        findings.give_up(name, response.why_unbalanced)
