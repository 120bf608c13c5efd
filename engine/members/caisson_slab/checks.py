"""Judges a caisson's top slab."""

from collections.abc import Sequence

from engine.members.caisson_slab.analysis import SlabCase
from engine.members.caisson_slab.capacity import has_corners
from engine.members.caisson_slab.model import CaissonSlab
from engine.members.common.findings import NOT_OFFERED, Findings
from engine.sheet.check import Check
from engine.standard.conditions import Condition
from engine.standard.edition import Standard
from engine.standard.required import TopSlabChecks as Required
from resources.translations import Text

SHEAR = Text("頂版のせん断", "Slab shear")
_NO_CORNERS = Text(
    "一方の純スパンが他方の2倍を超えるため，隅角部の耐力は算入しない（本プログラム独自の扱い）。",
    "One span is more than twice the other, so the corners are left out (this program's own rule).",
)


def judge(std: Standard, slab: CaissonSlab, cases: Sequence[SlabCase]) -> Findings[Required]:
    conditions = {case.load.name: case.load.condition for case in cases}
    findings = Findings(std, Required, conditions, slab.checked_elsewhere)
    findings.require_conditions(Required.CONDITIONS)
    for each in (Required.WALL_JOINT, Required.BENDING, Required.LEVEL2_BENDING, Required.SHEAR):
        findings.unchecked(each, NOT_OFFERED)
    if not has_corners(slab):
        findings.note(_NO_CORNERS)
    for case in cases:
        level2 = case.load.condition in (None, Condition.LEVEL_2)
        findings.made(Required.LEVEL2_SHEAR if level2 else None, _strength(case))
    return findings


def _strength(case: SlabCase) -> Check:
    loaded, name = case.loaded, case.load.name
    if loaded.strength is None:
        return Check("shear", SHEAR, name, case.demand, None, (loaded.no_contact,))
    return Check("shear", SHEAR, name, case.demand, case.design(loaded.strength), loaded.untested())
