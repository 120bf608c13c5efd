"""Fits the linked cap to a candidate: its plan, its thickness and then its steel."""

import math
import re
import unicodedata
from collections.abc import Sequence

from engine.inputs.choices import Direction
from engine.inputs.draft import Draft
from engine.inputs.parsing import parse_draft
from engine.members.common.findings import Findings
from engine.members.common.pile_layout import PileLayout
from engine.members.pile_cap.calculation import CapValues, calculate
from engine.members.pile_cap.checks.proportions import check_rigidity
from engine.members.pile_cap.checks.shear import check_punching
from engine.members.pile_cap.model import PileCap
from engine.members.pile_cap.section_forces import LoadedCap
from engine.members.pile_cap.shape import ALL_BARS, Bars, Plan
from engine.members.pile_cap.steel import Stirrups
from engine.members.pile_foundation.cap_loads import inputs_from
from engine.members.pile_foundation.solution import Solution
from engine.project.comparison.brief import Brief
from engine.project.comparison.candidates import Candidate, round_up
from engine.project.comparison.drafts import without
from engine.sheet.check import Check
from engine.sheet.result import Result
from engine.standard.bars import BarSize
from engine.standard.required import PileCapChecks

_ROUNDS = 5
_STARTING_RATIO = 0.0019  # of the bottom bars: where sizing starts, and no rule of the standard
_NEARLY = 1.1  # a check that the steel added for another may yet bring to pass
_MOST_STIRRUPS = 2  # times the present ones, on the same width
_MENDED_BY_BARS = ("bar_stress", "bending", "long_term_bending", "minimum_steel", "steel_per_metre")
_THICKEST_BAR = 38
_BY_PITCH = re.compile(r"D\d+@[\d.]+( ?\+ ?D\d+@[\d.]+)?")
_LEGS = re.compile(r"(\d+)(-D\d+@[\d.]+)")


def _field(bars: Bars) -> str:
    return f"{'top_' * bars.top}steel_{bars.direction}_mm2"


def _notation(bars: Bars) -> str:
    return f"{'top_' * bars.top}bars_{bars.direction}"


def _plain(text: object) -> str:
    return unicodedata.normalize("NFKC", str(text)).strip().upper()


def _with_area(draft: Draft, bars: Bars, area: float, depth: float) -> Draft:
    """In place of written bars, without which the depth no longer follows."""
    entered = {_field(bars): round_up(area, 100)}
    if not draft.get(_notation(bars)):
        return draft | entered
    return without(draft, _notation(bars)) | entered | {"effective_depth_mm": depth}


def _with_more(draft: Draft, bars: Bars, area: float, factor: float, depth: float) -> Draft:
    """Bars that are written by their pitch keep it, and grow in size."""
    sizes = [size for size in BarSize if size.nominal_mm <= _THICKEST_BAR]

    def thicker(found: re.Match[str]) -> str:
        needed = factor * BarSize(found[0]).area_mm2
        return next((size.value for size in sizes if size.area_mm2 >= needed), "?")

    if (text := draft.get(_notation(bars))) and "?" not in (
        text := re.sub(r"D\d+", thicker, _plain(text))
    ):
        return draft | {_notation(bars): text}
    return _with_area(draft, bars, factor * area, depth)


def _stirrups(draft: Draft, now: Stirrups, factor: float) -> Draft:
    """More or fewer legs of the same bar."""
    if not draft.get("area_mm2") and (legs := _LEGS.fullmatch(_plain(draft.get("bars")))):
        return draft | {"bars": f"{math.ceil(factor * int(legs[1]) - 1e-9)}{legs[2]}"}
    return without(draft, "bars") | {
        "area_mm2": round_up(factor * now.area_mm2, 10),
        "pitch_mm": now.pitch_mm,
    }


def _shape(cap: PileCap, candidate: Candidate) -> Draft:
    thicker = candidate.thickness_mm - cap.thickness_mm
    soil = {name: vars(cap)[name] for name in ("cover_m", "backfill_m")}
    return {
        "width_x_mm": candidate.x.width,
        "width_y_mm": candidate.y.width,
        "thickness_mm": candidate.thickness_mm,
    } | {name: round(max(h - thicker / 1e3, 0), 6) for name, h in soil.items() if h}


def rigidity(brief: Brief, candidate: Candidate, layout: PileLayout, Kv: float) -> list[Check]:
    """It needs no loads, so it comes before any case is solved."""
    if brief.cap is None:
        return []
    cap = brief.cap.model_copy(
        update=_shape(brief.cap, candidate) | {"layout": layout, "Kv_kN_m": round(Kv)}
    )
    check = check_rigidity(Findings(brief.std), Plan(brief.std, cap))
    return [check] if check else []


def _first_draft(brief: Brief, cap: PileCap, candidate: Candidate) -> Draft:
    """With as much steel in a metre as the present cap."""
    assert brief.cap_index is not None
    wider = {
        Direction.X: candidate.x.width / cap.width_x_mm,
        Direction.Y: candidate.y.width / cap.width_y_mm,
    }
    draft = without(brief.project["pile_caps"][brief.cap_index], "effective_widths") | _shape(
        cap, candidate
    )
    depth = round(cap.effective_depth_mm + candidate.thickness_mm - cap.thickness_mm, 6)
    if draft.get("effective_depth_mm"):
        draft["effective_depth_mm"] = depth
    for bars in ALL_BARS:
        if draft.get(_field(bars)) or not _BY_PITCH.fullmatch(_plain(draft.get(_notation(bars)))):
            draft = _with_area(
                draft, bars, vars(cap)[_field(bars)] * wider[bars.direction.other], depth
            )
        # A cap that is only sketched so far must not make every candidate fail in punching.
        ratio = (
            vars(cap)[_field(bars)] / cap.side(bars.direction.other).value / cap.effective_depth_mm
        )
        if not bars.top and ratio < _STARTING_RATIO:
            area = vars(cap)[_field(bars)] * wider[bars.direction.other]
            draft = _with_more(draft, bars, area, _STARTING_RATIO / ratio, depth)
    if cap.stirrups:
        draft["stirrups"] = _stirrups(draft["stirrups"], cap.stirrups, max(wider.values()))
    return draft


def punching(brief: Brief, candidate: Candidate, solution: Solution) -> list[Check]:
    """Under the cases of `solution`. Only thickness mends it, so it is judged on the first steel."""
    if brief.cap is None:
        return []
    foundation = solution.design.foundation
    piles = {"pile_diameter_mm": foundation.diameter_mm, "layout": foundation.layout.model_dump()}
    linked = inputs_from(solution) | piles | {"standard": foundation.standard.model_dump()}
    cap = parse_draft(PileCap, _first_draft(brief, brief.cap, candidate) | linked)
    plan, findings = Plan(brief.std, cap), Findings[PileCapChecks](brief.std)
    found = (check_punching(findings, LoadedCap(plan, load)) for load in cap.load_cases)
    return [punched.check for pair in found for punched in pair if punched]


def _strengthened(
    draft: Draft, first: PileCap, cap: PileCap, failing: Sequence[Check]
) -> Draft | None:
    """None if more steel is not the answer to every one of them."""
    more, shear = dict[Bars, float](), 1.0
    for check in failing:
        ratio = check.ratio or 2.0
        if check.key.startswith(_MENDED_BY_BARS):
            named = [bars for bars in ALL_BARS if bars.label.en in check.title.en]
            for bars in named or [bars for bars in ALL_BARS if not bars.top]:
                more[bars] = max(more.get(bars, 1), 1.03 * ratio)
        elif check.key.startswith("one_way_shear"):
            shear = max(shear, ratio)
        elif ratio > _NEARLY or check.key.startswith("punching"):
            return None
    if shear > 1:
        now, least = cap.stirrups, first.stirrups
        if not (now and least) or (room := _MOST_STIRRUPS * least.area_mm2 / now.area_mm2) < 1.01:
            return None
        # They carry only a part of the shear, so they must grow by more than the ratio.
        draft = draft | {"stirrups": _stirrups(draft["stirrups"], now, min(1.05 * shear**3, room))}
    for bars, factor in more.items():
        area = vars(cap)[_field(bars)] or vars(cap)[_field(bars).removeprefix("top_")] / 6
        draft = _with_more(draft, bars, area, factor, cap.effective_depth_mm)
    return draft if more or shear > 1 else None


def fitted_cap(
    brief: Brief, candidate: Candidate, linked: Draft
) -> tuple[Draft, Result[CapValues]]:
    """The cap's raw data and its result, which fails if no steel is enough. `linked` is what it takes."""
    assert brief.cap is not None
    draft, first = _first_draft(brief, brief.cap, candidate), None
    for rounds_left in reversed(range(_ROUNDS)):
        result = calculate(cap := parse_draft(PileCap, draft | linked))
        first = first or cap
        failing = [check for check in result.checks if not check.status.passes]
        if not rounds_left or (stronger := _strengthened(draft, first, cap, failing)) is None:
            break
        draft = stronger
    return draft, result
