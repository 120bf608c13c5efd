"""The checks of a pile section."""

from collections.abc import Sequence

from engine.members.common.findings import Findings
from engine.members.pile.analysis import LoadedSection
from engine.members.pile.kinds.base import PileKind, Stress
from engine.members.pile.model import BendingLimit, Pile
from engine.sheet.check import Check
from engine.sheet.expression import Quantity, define, given, greatest, magnitude
from engine.standard.required import PileChecks
from resources.translations import Text

BENDING, SHEAR = Text("曲げ", "Bending"), Text("せん断", "Shear")
_OTHER_TYPE = Text(
    "比較した各式の定数（道示式の τa など）はプレストレスを導入した既製杭に対する値で，"
    "この杭種の耐力を過大に評価するおそれがある。",
    "The constants of the formulas compared, such as τa, are those of prestressed "
    "precast piles. They may overstate the strength of this type.",
)
_NO_ALLOWABLE = Text(
    "材料の強度がどの種類にも当たらないため，許容応力度が決まらない。",
    "The material's strength is that of no grade, so it has no allowable stress.",
)


def stress_check(stress: Stress, case: str) -> Check:
    limit = stress.allowable
    return Check(stress.key, stress.demand.meaning, case, stress.demand, limit.limit, limit.remarks)


def judge(pile: Pile, kind: PileKind, cases: Sequence[LoadedSection]) -> Findings[PileChecks]:
    stated = {case.load.name: case.load.condition for case in cases if case.service}
    findings = Findings(kind.std, PileChecks if stated else (), stated, pile.checked_elsewhere)
    findings.made(None, *kind.detailing())
    for case in cases:
        name, strength = case.load.name, case.shear
        demand = magnitude(case.load.q.shear_kN)
        findings.made(
            None,
            _bending(case),
            Check("shear", SHEAR, name, demand, strength.design, strength.remarks),
        )
        findings.note(*case.notes)
        if (service := case.service) and kind.lacks(service):
            findings.unchecked(PileChecks.BODY_STRESS, _NO_ALLOWABLE, name)
        elif service:
            stresses = kind.stresses([case.forces], service)
            findings.made(PileChecks.BODY_STRESS, *(stress_check(each, name) for each in stresses))
    if kind.shear_section and not kind.shear_tested:
        findings.note(_OTHER_TYPE)
    return findings


def _bending(case: LoadedSection) -> Check:
    """A limit that lies beyond the next state gives way to that state."""
    kind, load, limit = case.kind, case.load, case.bending.ultimate.moment
    if load.bending_limit is not BendingLimit.ULTIMATE:
        limit = case.bending.yield_limit.moment
        if -load.axial_kN > kind.yield_tension_kN:
            Ny = Quantity(
                "N_y", kind.yield_tension_kN, "kN", Text("降伏軸引張力", "Tension at yield")
            )
            return Check("bending", BENDING, load.name, magnitude(load.q.axial_kN), Ny)
    if load.bending_limit is BendingLimit.CRACKING and (
        cracking := kind.cracking_moment(case.forces.N)
    ):
        if cracking.value < 0:
            return _cracked_by_tension(case, cracking)
        limit = min(cracking, limit, key=lambda moment: moment.value)
    return Check("bending", BENDING, load.name, case.forces.M, limit, kind.bending_remarks)


def _cracked_by_tension(case: LoadedSection, cracking: Quantity) -> Check:
    """No moment is left to carry. With none acting either, the tension itself is the demand."""
    forces = case.forces
    if forces.M.value:
        nothing = define(
            "M_a",
            greatest(cracking, 0),
            "kN·m",
            Text("曲げモーメントの制限値", "Limit of the moment"),
        )
        return Check("bending", BENDING, case.load.name, forces.M, nothing)
    unloaded = case.kind.cracking_moment(given("N", 0, "kN", forces.N.meaning))
    assert unloaded is not None
    tension = -forces.N.value * unloaded.value / (unloaded.value - cracking.value)
    limit = Quantity("N_cr", tension, "kN", Text("ひび割れ軸引張力", "Tension at cracking"))
    return Check("bending", BENDING, case.load.name, magnitude(forces.N), limit)
