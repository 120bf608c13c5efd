"""Fits the linked cap to a candidate: its plan, its thickness and then its steel."""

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
from engine.members.pile_foundation.cap_loads import inputs_from
from engine.members.pile_foundation.solution import Solution
from engine.project.comparison.brief import Brief
from engine.project.comparison.candidates import Candidate, round_up
from engine.project.comparison.drafts import without
from engine.sheet.check import Check
from engine.sheet.result import Result
from engine.standard.required import PileCapChecks

_ROUNDS = 4
_NEARLY = 1.1  # a check that the steel added for another may yet bring to pass
_MOST_STIRRUPS = 2  # times the present ones, on the same width
_MENDED_BY_BARS = ("bar_stress", "bending", "long_term_bending", "minimum_steel", "steel_per_metre")
# What describes the former cap only.
_FORMER = (
    "effective_widths", "bars_x", "bars_y", "top_bars_x", "top_bars_y",
    "clear_cover_mm", "cover_mm", "layer_spacing_mm", "outer_bars",
)  # fmt: skip


def _field(bars: Bars) -> str:
    return f"{'top_' * bars.top}steel_{bars.direction}_mm2"


def _shape(cap: PileCap, candidate: Candidate) -> Draft:
    thicker = candidate.thickness_mm - cap.thickness_mm
    soil = {name: vars(cap)[name] for name in ("cover_m", "backfill_m")}
    return {
        "width_x_mm": candidate.x.width,
        "width_y_mm": candidate.y.width,
        "thickness_mm": candidate.thickness_mm,
        "effective_depth_mm": round(cap.effective_depth_mm + thicker, 6),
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
    draft = without(brief.project["pile_caps"][brief.cap_index], *_FORMER) | _shape(cap, candidate)
    for bars in ALL_BARS:
        draft[_field(bars)] = round_up(vars(cap)[_field(bars)] * wider[bars.direction.other], 100)
    if stirrups := cap.stirrups:
        area = round_up(stirrups.area_mm2 * max(wider.values()), 10)
        draft["stirrups"] = {
            "area_mm2": area,
            "pitch_mm": stirrups.pitch_mm,
            "fy_MPa": stirrups.fy_MPa,
        }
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
    draft: Draft, first: Draft, cap: PileCap, failing: Sequence[Check]
) -> Draft | None:
    """None if more steel is not the answer to every one of them."""
    more: dict[str, float] = {}
    for check in failing:
        ratio, names = (
            check.ratio or 2.0,
            [_field(b) for b in ALL_BARS if b.label.en in check.title.en],
        )
        if check.key.startswith(_MENDED_BY_BARS):
            for name in names or [_field(bars) for bars in ALL_BARS if not bars.top]:
                area = draft[name] or draft[name.removeprefix("top_")] / 6
                more[name] = max(more.get(name, 0), round_up(1.03 * ratio * area, 100))
        elif check.key.startswith("one_way_shear") and cap.stirrups:
            # They carry only a part of the shear, so they must grow by more than the ratio.
            area = round_up(1.05 * ratio**3 * cap.stirrups.area_mm2, 10)
            most = _MOST_STIRRUPS * first["stirrups"]["area_mm2"]
            if cap.stirrups.area_mm2 >= most:
                return None
            more["stirrups"] = max(more.get("stirrups", 0), min(area, most))
        elif ratio > _NEARLY or check.key.startswith("punching"):
            return None
    if not more:
        return None
    stirrups = (
        {"stirrups": draft["stirrups"] | {"area_mm2": more["stirrups"]}}
        if "stirrups" in more
        else {}
    )
    return draft | more | stirrups


def fitted_cap(
    brief: Brief, candidate: Candidate, linked: Draft
) -> tuple[Draft, Result[CapValues]]:
    """The cap's raw data and its result, which fails if no steel is enough. `linked` is what it takes."""
    assert brief.cap is not None
    draft = first = _first_draft(brief, brief.cap, candidate)
    for rounds_left in reversed(range(_ROUNDS)):
        result = calculate(cap := parse_draft(PileCap, draft | linked))
        failing = [check for check in result.checks if not check.status.passes]
        if not rounds_left or (stronger := _strengthened(draft, first, cap, failing)) is None:
            break
        draft = stronger
    return draft, result
