"""The values of a Level 2 case. The field names are JSON keys."""

from dataclasses import dataclass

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
    def traced(cls, pushover: GroupPushover) -> list["GroupPoint"]:
        states, axial, _, moments = pushover.trace
        return [
            cls(pushover.sense * s.factor, pushover.deck_displacement(s), s.u, s.theta, M, N)
            for s, M, N in zip(states, moments[:, 0].tolist(), axial.tolist(), strict=True)
        ]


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
        path, checked = pushover.path, pushover.response
        curve = GroupPoint.traced(pushover) if path.states else []
        response = curve.pop() if checked else None
        first, last = (
            curve[path.reached[key]] if key and key in path.reached else None
            for key in (pushover.yield_key, (Event.ULTIMATE, None))
        )
        events = [
            EventValues(e, None if row is None else row + 1, curve[i])
            for (e, row), i in path.reached.items()
        ]
        return cls(
            pushover.load.name,
            first,
            last,
            response,
            pushover.redundancy,
            events,
            curve,
            pushover.heads(checked) if checked else [],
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
