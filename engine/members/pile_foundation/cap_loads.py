"""What a foundation hands to its cap: the forces on each pile's head, case by case."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from engine.base.interruption import checkpoint
from engine.inputs.choices import Direction
from engine.members.common.pile_layout import PileLayout
from engine.members.pile_foundation.coverage import open_points
from engine.members.pile_foundation.elastic.displacement_method import Footing
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.solution import Solution, solved_for_cap
from engine.members.pile_foundation.springs.design import HeadForces
from engine.members.pile_foundation.springs.liquefied import ADRIFT
from engine.members.pile_foundation.springs.off_centre import cross_shares
from engine.sheet.expression import Quantity
from engine.standard.conditions import Condition
from resources.translations import Text


@dataclass(frozen=True)
class _Solved:
    """`rows` holds one pile of each row, from the negative side. `across` is the other plane."""

    name: str
    direction: Direction
    condition: Condition
    rows: list[HeadForces]
    settlement_m: float
    rotation_rad: float
    across: Footing | None
    kh: float | None = None


def _elastic(solution: Solution) -> Iterator[_Solved]:
    for case in solution.elastic:
        load, (_, settlement, rotation) = case.own.load, case.own.movement
        yield _Solved(
            load.name,
            load.direction,
            load.condition,
            case.own.heads,
            settlement.value,
            rotation.value,
            case.own.across,
        )


def _level2(solution: Solution) -> Iterator[_Solved]:
    for pushover in solution.pushovers:
        checkpoint()
        load = pushover.load
        if (state := pushover.response) is None:
            continue
        yield _Solved(
            load.name,
            load.direction,
            Condition.LEVEL_2,
            pushover.heads(state),
            state.w,
            state.theta,
            pushover.across,
            pushover.sense * state.factor,
        )


def _unsolved(solution: Solution) -> Iterator[tuple[dict[str, Any], Text]]:
    """Each case that has no head forces, with its vertical load alone, and the reason."""
    for load in solution.adrift:
        yield (
            {"name": load.name, "condition": load.condition.value, "vertical_kN": load.vertical_kN},
            ADRIFT,
        )
    for each in (pushover for pushover in solution.pushovers if pushover.response is None):
        case = {"name": each.load.name, "condition": Condition.LEVEL_2.value}
        yield case | {"vertical_kN": each.pier.dead_load_kN}, each.why_it_ends


def _caveats(solution: Solution) -> Iterator[dict[str, Any]]:
    grounds = [(case.name, case.design) for case in solution.elastic]
    grounds += [(pushover.load.name, pushover.design) for pushover in solution.pushovers]
    for name, design in grounds:
        yield from ({"case": name, **asdict(remark)} for remark in design.remarks)
    for case, reason in _unsolved(solution):
        yield {"case": case["name"], "unsolved": True, **asdict(reason)}
    yield from map(asdict, open_points(solution.design))


def _tidy(forces: list[float], places: int = 1) -> list[float]:
    return [round(force, places) + 0.0 for force in forces]


def _one_if_alike(forces: list[float]) -> list[float]:
    return forces[:1] if len(set(forces)) == 1 else forces


def _of_each_pile(layout: PileLayout, way: Direction, rows: list[HeadForces]) -> list[HeadForces]:
    axis, positions = list(Direction).index(way), layout.positions_mm(way)
    return [rows[positions.index(at[axis])] for at in layout.centres_mm()]


def _in_plane(layout: PileLayout, way: Direction, heads: list[HeadForces]) -> dict[str, Any]:
    axis, piles = list(Direction).index(way), zip(heads, layout.centres_mm(), strict=True)
    M = sum(head.vertical_kN * at[axis] / 1e3 + head.moment_kNm for head, at in piles)
    return {
        f"moment_{way}_kNm": round(M, 1) + 0.0,
        f"head_shears_{way}_kN": _one_if_alike(_tidy([head.horizontal_kN for head in heads], 3)),
        f"head_moments_{way}_kNm": _one_if_alike(_tidy([head.moment_kNm for head in heads], 3)),
    }


def _load_case(layout: PileLayout, case: _Solved) -> dict[str, Any]:
    way, heads = case.direction, _of_each_pile(layout, case.direction, case.rows)
    V = sum(head.vertical_kN for head in heads)
    fields = {f"moment_{way.other}_kNm": 0.0} | _in_plane(layout, way, heads)
    if case.across:
        across = _of_each_pile(layout, way.other, case.across.heads)
        fields |= _in_plane(layout, way.other, across)
        added = [head.vertical_kN - V / layout.count for head in across]
    else:
        shares = cross_shares(layout, way, Quantity("V", V, "kN", Text("鉛直力", "Vertical")), 0)
        axis = list(Direction).index(way.other)
        added = [shares[at[axis]].value if shares else 0 for at in layout.centres_mm()]
    reactions = [head.vertical_kN + more for head, more in zip(heads, added, strict=True)]
    return {
        "name": case.name,
        "condition": case.condition.value,
        "vertical_kN": max(round(V, 1), 0.0),
        "reactions_kN": _tidy(reactions),
        **fields,
    }


def _origin(case: _Solved) -> dict[str, Any]:
    return {
        "name": case.name,
        "direction": case.direction.value,
        "kh": None if case.kh is None else round(case.kh, 4),
        "settlement_m": round(case.settlement_m, 9),
        "rotation_rad": round(case.rotation_rad, 10),
    }


def cap_inputs(foundation: PileFoundation) -> dict[str, Any]:
    """The fields of a cap that follow from solving its foundation."""
    return inputs_from(solved_for_cap(foundation))


def inputs_from(solution: Solution) -> dict[str, Any]:
    foundation = solution.design.foundation
    water = foundation.ground.water_depth_m
    cases = [*_elastic(solution), *_level2(solution)]
    return {
        "Kv_kN_m": round(solution.design.axial.Kv.value),
        "load_cases": [_load_case(foundation.layout, case) for case in cases]
        + [case for case, _ in _unsolved(solution)],
        "foundation": {
            "head_depth_m": max(foundation.head_z_m, 0.0),
            "water_m": 0.0 if water is None else round(max(foundation.head_z_m - water, 0.0), 6),
            "cases": [_origin(case) for case in cases],
            "caveats": list(_caveats(solution)),
        },
    }
