"""The values of a Level 2 case. The field names are JSON keys."""

from dataclasses import dataclass

from engine.mechanics.solver.equilibrium import State
from engine.members.pile_foundation.level2.pushover import Event, GroupPushover
from engine.members.pile_foundation.springs.design import HeadForces


@dataclass(frozen=True)
class GroupPoint:
    """`axial_kN` is that of one pile in each row, from the negative side."""

    kh: float
    deck_displacement_m: float
    footing_displacement_m: float
    footing_rotation_rad: float
    front_pile_head_moment_kNm: float
    axial_kN: list[float]

    @classmethod
    def of(cls, pushover: GroupPushover, state: State) -> "GroupPoint":
        front = pushover.group.rows[0]
        moment = (
            pushover.structure.node_moments(state.forces)[front.soil.beam.first // 2] / front.count
        )
        sways = (pushover.deck_displacement(state), state.u, state.theta)
        return cls(
            pushover.sense * state.factor, *sways, float(moment), pushover.axial_forces(state)
        )


@dataclass(frozen=True)
class EventValues:
    """`row` counts from 1 on the negative side."""

    event: str
    row: int | None
    point: GroupPoint


@dataclass(frozen=True)
class Level2Values:
    name: str
    yield_point: GroupPoint | None
    ultimate: GroupPoint | None
    response: GroupPoint | None
    redundancy: float | None
    events: list[EventValues]
    curve: list[GroupPoint]
    response_rows: list[HeadForces]

    @classmethod
    def of(cls, pushover: GroupPushover) -> "Level2Values":
        curve = [GroupPoint.of(pushover, state) for state in pushover.path.states]
        states = (pushover.yield_state, pushover.at(Event.ULTIMATE), pushover.response)
        first, last, response = (
            GroupPoint.of(pushover, state) if state else None for state in states
        )
        events = [
            EventValues(e, None if row is None else row + 1, curve[i])
            for (e, row), i in pushover.path.reached.items()
        ]
        return cls(
            pushover.load.name,
            first,
            last,
            response,
            pushover.redundancy,
            events,
            curve,
            pushover.heads(checked) if (checked := pushover.response) else [],
        )


@dataclass(frozen=True)
class AlternativeValues:
    name: str
    piles: int
    Kv_kN_m: float
    push_limit_kN: float
    yield_kh: float | None
    ultimate_kh: float | None
    redundancy: float | None

    @classmethod
    def of(cls, pushover: GroupPushover) -> "AlternativeValues":
        foundation, axial = pushover.design.foundation, pushover.design.axial
        first, last = (
            s.factor if s else None for s in (pushover.yield_state, pushover.at(Event.ULTIMATE))
        )
        springs = (axial.Kv.value, axial.push_limit.value)
        return cls(
            foundation.name, foundation.layout.count, *springs, first, last, pushover.redundancy
        )
