"""The project as it would be with a candidate in place. What is judged is what gets applied."""

from engine.inputs.choices import Direction
from engine.inputs.draft import Draft
from engine.members.pile_foundation.model.dynamics import TargetFrom
from engine.members.pile_foundation.model.options import OF_ONE_PILE
from engine.project.comparison.candidates import Candidate, Family
from engine.project.comparison.footing import Weight, changed_load, changed_pier
from engine.standard.head_joint import widest_virtual_diameter

Rings = tuple[Draft, Draft | None]


def without(draft: Draft | None, *keys: str) -> Draft:
    return {key: value for key, value in (draft or {}).items() if key not in keys}


def weight_change(family: Family, candidate: Candidate) -> Weight:
    return family.brief.surroundings.weight(candidate.size) - family.brief.weight


def _rakes(family: Family, direction: Direction, rows: int) -> list[float]:
    foundation = family.brief.foundation
    first, *_, last = foundation.rakes_deg(direction) * 2
    kept = family.method is foundation.method and (first or last)
    return (
        [first, *[0.0] * (rows - 2), last] if kept and foundation.layout.rows(direction) > 1 else []
    )


def _loads(family: Family, candidate: Candidate, draft: Draft) -> Draft:
    brief, change = family.brief, weight_change(family, candidate)
    cases = zip(draft.get("load_cases") or (), brief.foundation.load_cases, strict=True)
    loads: Draft = {
        "load_cases": [raw | changed_load(load, change, brief.level1_kh) for raw, load in cases]
    }
    if pier := brief.foundation.pier:
        backfill_at = (brief.size.thickness / 1e3 + brief.surroundings.surface_behind) / 2
        loads["pier"] = draft["pier"] | changed_pier(
            pier, change, brief.size, candidate.size, backfill_at
        )
    return loads


def _joint(family: Family, candidate: Candidate, rings: Rings | None) -> Draft | None:
    brief, section = family.brief, family.builds[candidate.build].section
    if (joint := brief.foundation.head_joint) is None:
        return None
    own = ("bars", "inner_bars", "weld", "virtual_diameter_mm", "anchorage_mm")
    draft = joint.model_dump(mode="json", exclude_none=True, exclude=set(own))
    edge = min(candidate.x.edge, candidate.y.edge)
    draft |= {"thickness_mm": candidate.thickness_mm, "edge_distance_mm": edge}
    if brief.cap:
        draft["fc_MPa"] = brief.cap.fc_MPa
    if rings:
        draft |= {key: ring for key, ring in zip(own, rings, strict=False) if ring}
    if section.bore_mm:
        widest = widest_virtual_diameter(brief.std, section.q.diameter_mm).value
        draft["virtual_diameter_mm"] = min(widest, 2 * edge)
    return draft


def foundation_draft(family: Family, candidate: Candidate, rings: Rings | None) -> Draft:
    """The head bars have no anchorage yet."""
    brief, foundation = family.brief, family.brief.foundation
    old: Draft = brief.project["pile_foundations"][brief.index]
    x, y = candidate.x, candidate.y
    same_tip = family.method is foundation.method and foundation.keeps_tip_resistance(
        candidate.length_m
    )
    entered = (*OF_ONE_PILE, "block_qd_kPa", *(() if same_tip else ("qd_kPa",)))
    changes = {
        "method": family.method.value,
        "column_diameter_mm": family.column_mm,
        "layout": {
            "rows_x": x.rows,
            "rows_y": y.rows,
            "spacing_x_mm": [x.spacing],
            "spacing_y_mm": [y.spacing],
        },
        "rake_x_deg": _rakes(family, Direction.X, x.rows),
        "rake_y_deg": _rakes(family, Direction.Y, y.rows),
        "segments": [family.builds[candidate.build].segment | {"length_m": candidate.length_m}],
        "springs": without(old.get("springs"), *entered),
        "negative_friction": without(old.get("negative_friction"), "head_load_kN"),
        "head_joint": _joint(family, candidate, rings),
        "alternatives": None,
        "saved_runs": None,
        **_loads(family, candidate, old),
    }
    if (settings := foundation.reliability) and settings.target_from.design_index > 0:
        changes["reliability"] = old["reliability"] | {"target_from": TargetFrom.DESIGN.value}
    return without(old, *changes) | {key: value for key, value in changes.items() if value}
