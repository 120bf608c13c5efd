"""A foundation's pile reactions, as load cases for its cap."""

from typing import Any

from engine.inputs.choices import Direction
from engine.inputs.errors import refusal
from engine.members.common.pile_layout import PileLayout
from engine.members.pile_foundation.elastic.displacement_method import ElasticPiles, footings
from engine.members.pile_foundation.level2.pushover import GroupPushover
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.off_centre import cross_shares
from engine.sheet.expression import Quantity
from engine.standard.conditions import Condition
from resources.translations import Text


def _case(
    layout: PileLayout, name: str, direction: Direction, by_row: list[float], condition: Condition
) -> dict[str, Any]:
    axis, positions = list(Direction).index(direction), layout.positions_mm(direction)
    V = layout.rows(direction.other) * sum(by_row)
    shares = cross_shares(layout, direction, Quantity("V", V, "kN", Text("鉛直力", "Vertical")))
    centres = layout.centres_mm()
    reactions = [
        round(by_row[positions.index(at[axis])] + (shares[at[1 - axis]].value if shares else 0), 1)
        for at in centres
    ]
    return {
        "name": name,
        "condition": condition.value,
        "vertical_kN": max(round(V, 1), 0.0),
        f"moment_{direction}_kNm": round(
            sum(R * at[axis] for R, at in zip(reactions, centres, strict=True)) / 1e3, 1
        ),
        "reactions_kN": reactions,
    }


def cap_load_cases(foundation: PileFoundation) -> list[dict[str, Any]]:
    design, layout, cases = Design(foundation).checked(), foundation.layout, []
    piles: ElasticPiles = {}
    for load in foundation.load_cases:
        footing = footings(design, load, piles)[0]
        forces = [footing.axial(x).value for x in footing.positions]
        cases.append(
            _case(
                layout,
                load.name,
                load.direction,
                forces,
                load.condition,
            )
        )
    for index, seismic in enumerate(foundation.level2_cases):
        pushover = GroupPushover(design, seismic)
        if (state := pushover.response) is None:
            raise refusal(pushover.why_it_ends, "level2_cases", index)
        cases.append(
            _case(
                layout,
                seismic.name,
                seismic.direction,
                pushover.axial_forces(state),
                Condition.LEVEL_2,
            )
        )
    return cases
