"""The input that mends a failed check, or lets an unchecked one be made. No Qt in here."""

import re

from engine.inputs.draft import Draft, value_at
from engine.inputs.errors import FieldPath
from engine.project.kinds import (
    CAISSON_SLAB,
    COLUMNAR,
    PILE,
    PILE_CAP,
    PILE_FOUNDATION,
    PILE_SURVEY,
    Kind,
)
from engine.sheet.check import Check, Status
from engine.sheet.verdict import Omission

# A pattern for the start of a key, and the inputs that bear on it: the first that is in use holds.
# {n} is the segment that the key names, and {face} and {way} are the bars that it concerns.
Rules = dict[str, str]
_SEGMENT = "segments.{n}.section"
_RING = "S.rebars.bars S.rebars.area_mm2 segments.{n}.tube_mm S.tube.thickness_mm S.prestress_MPa"
_HOOPS = "S.spiral.bars S.spiral.pitch_mm segments.{n}.tube_mm S.tube.thickness_mm S.diameter_mm"
_FAILED: dict[Kind, Rules] = {
    PILE: {
        "spiral|shear": _HOOPS.replace("S.", "section."),
        "concrete|axial": "section.diameter_mm",
        "": _RING.replace("S.", "section."),
    },
    PILE_FOUNDATION: {
        "joint_anchorage$": "head_joint.anchorage_mm",
        "joint_(bar|yield|pull|concrete)": "head_joint.bars.count",
        "joint_horizontal_punching": "head_joint.edge_distance_mm",
        "joint_.*bearing": "head_joint.fc_MPa",
        "joint_weld": "head_joint.weld.length_mm",
        "joint_": "head_joint.thickness_mm",
        "spiral|shear|(peak_)?group_shear": _HOOPS.replace("S.", f"{_SEGMENT}."),
        "concrete|axial|buckling": f"{_SEGMENT}.diameter_mm",
        "steel|tensile|pile_|peak_pile": _RING.replace("S.", f"{_SEGMENT}."),
        "bearing|uplift|embedment|layer|slenderness|negative|block": "segments.{last}.length_m",
        "reliability": "reliability.samples",
        "": "layout.rows_{way}",
    },
    PILE_SURVEY: {"corrosion": "potentials", "carbonation": "carbonation", "": "cracks"},
    PILE_CAP: {
        "(one_way_)?shear": "stirrups.bars stirrups.area_mm2 has_stirrups",
        "bar_stress|(long_term_)?bending|minimum|maximum|steel": "{face}bars_{way} {face}steel_{way}_mm2",
        "edge": "width_{way}_mm",
        "": "thickness_mm",
    },
    CAISSON_SLAB: {
        ".*(bar|moment|steel)": "{face}bars_{way} {face}steel_{way}_mm2_per_m",
        "": "thickness_mm",
    },
    COLUMNAR: {
        "bar_stress|body_moment": "reinforcement.bars reinforcement.bar_area_mm2 curve_x",
        "body_shear|shear_stress": "reinforcement.horizontal_bars reinforcement.horizontal_area_mm2",
        "bearing|concrete": "width_{way}_m diameter_m",
        "": "length_m",
    },
}
# A pattern for an item's key and its reason in English, with a space between.
_UNCHECKED: Rules = {
    ".*(does not make|not offered)": "",
    ".*(no case|no Level 2 case|level is not stated).*": "CASES",
    "conditions|both_directions": "CASES",
    ".*top steel": "top_bars_x",
    ".*horizontal bars": "reinforcement.horizontal_bars",
    ".*head_joint.*anchorage": "head_joint.anchorage_mm",
    ".*head_joint.*bars": "head_joint.bars.count",
    ".*head_joint": "head_joint.fc_MPa",
    "liquefaction.*(zone|class)": "ground.site.zone",
    "liquefaction|layer_thickness|bearing_layer": "ground.layers",
    "lateral_spreading": "ground.site.waterfront",
    "negative_friction.*load": "negative_friction.head_load_kN",
    "negative_friction": "ground.layers",
    "block_bearing": "springs.block_qd_kPa",
    "reliability": "monte_carlo",
    "rigidity": "Kv_kN_m",
    "minimum_steel|edge_distance": "",
}
_OTHERWISE = {
    PILE: "section.pile_type",
    PILE_FOUNDATION: "segments",
    CAISSON_SLAB: "bar_grade",
    COLUMNAR: "reinforcement.bar_grade",
}


def _path(dotted: str) -> FieldPath:
    return tuple(int(step) if step.isdigit() else step for step in dotted.split("."))


def _first(rules: Rules, text: str) -> str | None:
    return next((found for start, found in rules.items() if re.match(start, text, re.I)), None)


def _case_row(member: Draft, case: str | None) -> tuple[FieldPath, Draft] | None:
    """The row with the longest name that the case starts with, since a liquefied twin adds to it."""
    rows = [
        ((table, index, "name"), row)
        for table in ("load_cases", "level2_cases", "caisson_cases")
        for index, row in enumerate(member.get(table) or ())
        if case and case.startswith(str(row.get("name")))
    ]
    return max(rows, key=lambda found: len(str(found[1].get("name"))), default=None)


def for_check(kind: Kind, member: Draft, check: Check) -> FieldPath:
    """`member` has its links followed."""
    row, words = _case_row(member, check.case), f"{check.key} {check.title.en}".lower()
    if check.status is Status.UNSOLVED and row and kind is not PILE_FOUNDATION:
        return row[0]
    named = re.search(r"(?<![a-z])([xy])(?![a-z])", words)
    way = (
        named[1]
        if named
        else "y"
        if "transverse" in words
        else (row and row[1].get("direction")) or "x"
    )
    segment = re.search(r"_(\d+)$", check.key)
    choices = (_first(_FAILED[kind], check.key) or "name").format(
        n=int(segment[1]) - 1 if segment else 0,
        last=len(member.get("segments") or ()) - 1,
        face="top_" if re.search("(?<![a-z])top(?![a-z])", words) else "",
        way=way,
    )
    paths = [_path(each) for each in choices.split()]
    return next((path for path in paths if value_at(member, path)), paths[-1])


def for_omission(kind: Kind, member: Draft, item: Omission) -> FieldPath | None:
    """None where no input would help, so that it can only be checked elsewhere."""
    found = _first(_UNCHECKED, f"{item.key} {item.reason.en}")
    if found == "CASES":
        level2 = (
            kind is PILE_FOUNDATION and "level 2" in f"{item.title.en} {item.reason.en}".lower()
        )
        return (
            ("level2_cases" if member.get("level2") else "level2",) if level2 else ("load_cases",)
        )
    if found is None and kind is COLUMNAR:
        if item.key == "bearing":
            return ("springs", "base_vertical")
        if member.get("curve_source") == "typed":
            return ("curve_source",)
    found = _OTHERWISE.get(kind) if found is None else found
    return _path(found) if found else None
