"""Judges a caisson's top slab."""

from collections.abc import Iterator, Sequence

from engine.inputs.choices import Direction
from engine.members.caisson_slab.analysis import SlabCase
from engine.members.caisson_slab.bending import metre
from engine.members.caisson_slab.capacity import has_corners
from engine.members.caisson_slab.model import CaissonSlab
from engine.members.common.findings import NOT_OFFERED, Findings
from engine.sheet.check import Check, governing
from engine.sheet.expression import Quantity, define
from engine.sheet.subject import by_key
from engine.standard.conditions import Condition
from engine.standard.edition import Standard
from engine.standard.footing import (
    LEAST_STEEL,
    MOST_STEEL,
    Rectangle,
    minimum_steel,
    shear_remarks,
    steel_percentage,
    working_stresses,
    yield_moment,
)
from engine.standard.materials import bar_allowable, concrete_allowable
from engine.standard.required import TopSlabChecks as Required
from resources.translations import Text

SHEAR = Text("頂版のせん断", "Slab shear")
_NO_CORNERS = Text(
    "一方の純スパンが他方の2倍を超えるため，隅角部の耐力は算入しない（本プログラム独自の扱い）。",
    "One span is more than twice the other, so the corners are left out (this program's own rule).",
)
_NO_GRADE = Text("鉄筋の種類が入力されていない。", "The grade of the bars is not entered.")
_NO_TOP_STEEL = Text(
    "橋脚の引張力で上側が引張になるが，上側鉄筋量が入力されていない。",
    "The pier's pull puts the top in tension, and no top steel is entered.",
)
_BOTTOM, _TOP = Text("下側，", "bottom, "), Text("上側，", "top, ")


def judge(std: Standard, slab: CaissonSlab, cases: Sequence[SlabCase]) -> Findings[Required]:
    conditions = {case.load.name: case.load.condition for case in cases}
    findings = Findings(std, Required, conditions, slab.checked_elsewhere)
    findings.require_conditions(Required.CONDITIONS)
    findings.unchecked(Required.WALL_JOINT, NOT_OFFERED)
    if not has_corners(slab):
        findings.note(_NO_CORNERS)
    for case in cases:
        level2, name = case.condition is Condition.LEVEL_2, case.load.name
        # Up to Level 1 the strength meets no requirement: the allowable shear does.
        findings.made(Required.LEVEL2_SHEAR if level2 else None, _strength(case))
        if case.why_unsolved:
            findings.give_up(name, case.why_unsolved)
            continue
        if not level2:
            findings.made(Required.SHEAR, _allowable_shear(case))
        _bending(findings, case)
    if slab.bar_grade:
        findings.made(None, *_amount_of_steel(std, slab, cases))
    return findings


def _strength(case: SlabCase) -> Check:
    loaded, name = case.loaded, case.load.name
    if case.why_unsolved:
        return Check("shear", SHEAR, name, case.demand, None, (case.why_unsolved,))
    assert loaded.strength is not None
    return Check(
        "shear",
        SHEAR,
        name,
        case.demand,
        case.design(loaded.strength),
        loaded.untested() + case.remarks,
    )


def _allowable_shear(case: SlabCase) -> Check:
    slab, title = case.slab, Text("頂版のせん断（許容応力度）", "Slab shear, allowable")
    off_the_tables = dict.fromkeys(
        remark
        for way in Direction
        for remark in shear_remarks(case.std, metre(slab, way, slab.steel(way)), case.condition)
    )
    remarks = (*off_the_tables, *case.remarks)
    S = define("S", case.resultant.compression, "kN", Text("せん断力", "Shear"))
    return Check(
        "allowable_shear",
        title,
        case.load.name,
        S,
        case.allowable_shear,
        remarks,
    )


def _bending(findings: Findings[Required], case: SlabCase) -> None:
    """Each check stands once a face, for the direction that governs it."""
    slab, name, direction = case.slab, case.load.name, case.load.direction
    required = Required.LEVEL2_BENDING if case.condition is Condition.LEVEL_2 else Required.BENDING
    if slab.bar_grade is None:
        findings.unchecked(required, _NO_GRADE, name)
    bottom = [
        check
        for way, moment in case.sagging.items()
        for check in _section(
            case, "bottom", _BOTTOM + way.label, metre(slab, way, slab.steel(way)), moment
        )
    ]
    findings.made(required, *map(governing, by_key(bottom)))
    if case.hogging and (steel := slab.top_steel(direction)):
        findings.made(
            required,
            *_section(
                case, "top", _TOP + direction.label, metre(slab, direction, steel), case.hogging
            ),
        )
    elif case.hogging:
        findings.unchecked(required, _NO_TOP_STEEL, name)


def _section(
    case: SlabCase, face: str, place: Text, section: Rectangle, moment: Quantity
) -> Iterator[Check]:
    std, name, grade = case.std, case.load.name, case.slab.bar_grade
    if case.condition is Condition.LEVEL_2:
        if grade:
            title = Text("頂版の曲げ", "Slab bending").aside(place)
            yield Check(
                f"{face}_moment", title, name, moment, yield_moment(std, section), case.remarks
            )
        return
    concrete, bars = working_stresses(std, section, moment)
    limits = [("concrete", concrete, concrete_allowable(std, case.condition, section.fc))]
    if grade:
        limits.append(
            ("bar", bars, bar_allowable(std, case.condition, grade, wet=case.slab.under_water))
        )
    for kind, stress, most in limits:
        remarks = most.remarks + case.remarks
        yield Check(
            f"{face}_{kind}_stress", stress.meaning.aside(place), name, stress, most.limit, remarks
        )


def _amount_of_steel(std: Standard, slab: CaissonSlab, cases: Sequence[SlabCase]) -> list[Check]:
    """Of the bottom bars."""
    service = [c for c in cases if c.condition is not Condition.LEVEL_2 and not c.why_unsolved]
    checks = []
    for way in Direction:
        section = metre(slab, way, slab.steel(way))
        peak = max((case.sagging[way] for case in service), key=lambda m: m.value, default=None)
        checks += [
            Check(key, title.aside(way.label), None, *sides)
            for key, title, sides in (
                (
                    "minimum_steel",
                    Text("最小鉄筋量", "Minimum steel"),
                    minimum_steel(std, section, peak),
                ),
                (
                    "steel_per_metre",
                    Text("幅1 mあたりの鉄筋量", "Steel in a metre"),
                    (std[LEAST_STEEL], section.As),
                ),
                (
                    "maximum_steel",
                    Text("最大鉄筋量", "Maximum steel"),
                    (steel_percentage(section), std[MOST_STEEL]),
                ),
            )
        ]
    return [governing(kind) for kind in by_key(checks)]
