"""Shear of a cap: as a beam each way, and in punching."""

from dataclasses import dataclass

from engine.base.numerals import figure
from engine.inputs.choices import Direction
from engine.members.common.findings import Findings
from engine.members.pile_cap.beam_shear import BeamShear
from engine.members.pile_cap.checks.proportions import short_edges
from engine.members.pile_cap.model import ColumnShape, PileCap
from engine.members.pile_cap.punching import FORMULAS
from engine.members.pile_cap.punching_analysis import Punch, at_column, at_worst_pile
from engine.members.pile_cap.section_forces import LoadedCap
from engine.sheet.check import Check
from engine.sheet.expression import Quantity, define
from engine.standard import footing
from engine.standard.required import PileCapChecks as Required
from resources.translations import Text

BEAM_SHEAR = Text("はりとしてのせん断", "Beam shear")
AT_COLUMN = Text("柱の押抜きせん断", "Punching at the column")
AT_PILE = Text("杭の押抜きせん断", "Punching at a pile")
_NO_OVERHANG = Text("張出し部がない。", "The cap has no overhang.")
_CANNOT_PUNCH = Text(
    "照査断面がすべてフーチングの外に出るため，押抜きせん断破壊は生じない。",
    "The whole perimeter falls outside the cap, so it cannot punch.",
)
_ONE_WAY = Text(
    "全幅の壁は押抜きを生じないため，はりとしてのせん断で照査する。",
    "A wall of the full width cannot punch. Beam shear covers it.",
)
_OVERLAP = Text(
    "隣接する杭の照査断面が重なるが，その影響は式に含まれない。",
    "The perimeters of neighbouring piles overlap, which the formula does not allow for.",
)
_NEAR_EDGE = Text(
    "杭の縁端距離 {e} mm が標準より小さいため，水平方向の押抜きせん断の照査が必要である。",
    "The piles' edge distance, {e} mm, is under the usual one, so horizontal punching must be checked.",
)


@dataclass(frozen=True)
class Sheared:
    """The worst section of one way in one case. `stress` is at the section of the largest force."""

    section: BeamShear
    force: Check
    stress: list[Check]


def check_beam_shear(findings: Findings[Required], case: LoadedCap) -> list[Sheared]:
    found = [_worst(case, way) for way in Direction if case.cantilevers[way]]
    required = Required.BEAM_SHEAR if case.load.in_service else Required.LEVEL2_BEAM_SHEAR
    for each in found:
        findings.made(required, each.force, *each.stress)
    if not found:
        findings.not_applicable(required, _NO_OVERHANG, case.load.name)
    return found


def _worst(case: LoadedCap, way: Direction) -> Sheared:
    std, load = case.plan.std, case.load
    sections = [BeamShear(cut) for side in case.cantilevers[way] for cut in side.shear_cuts]
    worst = max(sections, key=lambda each: abs(each.cut.S.value) / each.capacity.value)
    remarks = footing.shear_remarks(std, worst.section, load.judged_as)
    S = _size(worst)
    force = Check(
        f"one_way_shear_{way}", BEAM_SHEAR.aside(way.label), load.name, S, worst.capacity, remarks
    )
    if not load.in_service:
        return Sheared(worst, force, [])
    largest = max(sections, key=lambda each: abs(each.cut.S.value))
    tau = footing.mean_shear(largest.section, _size(largest))
    limit = footing.mean_shear_limit(std, largest.section, load.judged_as)
    title = Text("平均せん断応力度", "Mean shear stress").aside(way.label)
    return Sheared(worst, force, [Check(f"shear_stress_{way}", title, load.name, tau, limit)])


def _size(section: BeamShear) -> Quantity:
    S = section.cut.S
    return (
        S if S.value >= 0 else define("S_d", -S, "kN", Text("設計せん断力", "Design shear force"))
    )


@dataclass(frozen=True)
class Punched:
    punch: Punch
    check: Check


def check_punching(findings: Findings[Required], case: LoadedCap) -> tuple[Punched | None, Punched]:
    """At the column, and at the worst pile."""
    required = Required.PUNCHING if case.load.in_service else Required.LEVEL2_PUNCHING

    def made(key: str, title: Text, punch: Punch, *remarks: Text) -> Punched:
        check = Check(key, title, case.load.name, punch.demand, punch.capacity, remarks)
        findings.made(required, check)
        for remark in punch.formulas.aggregate_remarks if punch.formulas.uh else ():
            fallback = Text("βa = 1 とした。", " βa = 1 is used.")
            findings.note(
                (remark + fallback).about(FORMULAS[3].aside(Text("参考値", "for comparison")))
            )
        return Punched(punch, check)

    if (column := at_column(case)) is None:
        wall = case.cap.column_shape is ColumnShape.WALL
        findings.note((_ONE_WAY if wall else _CANNOT_PUNCH).about(AT_COLUMN))
    remarks = [_OVERLAP] if _overlapping(case.cap) else []
    if (edges := short_edges(case.plan)) and not case.load.has_head_shears:
        remarks.append(_NEAR_EDGE.format(e=figure(min(map(case.plan.edge_distance_mm, edges)))))
    return (
        made("punching_column", AT_COLUMN, column) if column else None,
        made("punching_pile", AT_PILE, at_worst_pile(case), *remarks),
    )


def _overlapping(cap: PileCap) -> bool:
    closest = min(gap for direction in Direction for gap in cap.layout.gaps_mm(direction))
    return closest < cap.pile_diameter_mm + cap.effective_depth_mm
