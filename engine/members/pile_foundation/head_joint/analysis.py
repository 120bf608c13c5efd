"""The forces on the joint in each case, and the stresses that they give."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.base.arrays import Array
from engine.mechanics.section.working_stress import CircleStresses
from engine.members.pile_foundation.analysis import Analysis
from engine.members.pile_foundation.elastic.analysis import ElasticCase
from engine.members.pile_foundation.head_joint.detail import Detail
from engine.members.pile_foundation.level2.pushover import GroupPushover
from engine.sheet.expression import Quantity
from engine.standard import head_joint as rules
from engine.standard.conditions import Condition
from resources.translations import Text

_SHEAR = Text("杭頭のせん断力", "Shear at the head")
_MOMENT = Text("杭頭の曲げモーメント", "Moment at the head")


@dataclass(frozen=True)
class ServiceCase:
    """The forces come without their working, which belongs to the stability of the footing."""

    detail: Detail
    name: str
    condition: Condition
    most: Quantity
    least: Quantity
    shear: Quantity
    moment: Quantity

    @classmethod
    def of(cls, detail: Detail, case: ElasticCase) -> "ServiceCase":
        footing = case.own
        most, least = (
            Quantity(N.symbol, N.value, N.unit, N.meaning) for N in footing.axial_extremes
        )
        H, M = (abs(force.value) for force in footing.head_extremes)
        shear, moment = Quantity("P_H", H, "kN", _SHEAR), Quantity("M_t", M, "kN·m", _MOMENT)
        return cls(detail, case.name, footing.load.condition, most, least, shear, moment)

    @cached_property
    def footing_stresses(self) -> tuple[Quantity, Quantity, Quantity, Quantity]:
        """σcv, τv, σch and τh."""
        std, D, q = self.detail.std, self.detail.D, self.detail.inputs.q
        return (
            rules.vertical_bearing(std, self.most, D),
            rules.vertical_punching(std, self.most, D, q.thickness_mm),
            rules.horizontal_bearing(std, self.shear, D),
            rules.horizontal_punching(std, self.shear, D, q.edge_distance_mm),
        )

    @cached_property
    def virtual(self) -> list[tuple[Quantity, CircleStresses]]:
        """Under the largest axial force and the smallest; nothing without bars."""
        if (bars := self.detail.bars) is None:
            return []
        return [
            (N, bars.circle.stresses(bars.modular_ratio, 1e3 * N.value, 1e6 * self.moment.value))
            for N in (self.most, self.least)
        ]


@dataclass(frozen=True)
class RowMoments:
    """Of rows that move alike. The two yield moments are taken under `axial_kN`."""

    name: Text
    rows: list[int]
    axial_kN: float
    head_kNm: float
    pile_yield_kNm: float
    demand_kNm: float
    virtual_yield_kNm: float


@dataclass(frozen=True)
class Level2Case:
    """Of a pushover that has a response."""

    detail: Detail
    pushover: GroupPushover

    @property
    def name(self) -> str:
        return self.pushover.load.name

    @property
    def foundation_yields(self) -> bool:
        first = self.pushover.yield_state
        return first is not None and first.factor < abs(self.pushover.load.kh)

    @cached_property
    def _on_the_way(self) -> list[int]:
        """Rows of the trace. A head's moment can fall again once the footing starts to rock."""
        *drifts, reached = map(self.pushover.drift, self.pushover.trace.states)
        return [-1, *(row for row, drift in enumerate(drifts) if drift < reached)]

    def _peaks(self, forces: Array) -> list[float]:
        """For each of the pushover's beams."""
        peaks: list[float] = np.abs(forces[self._on_the_way]).max(axis=0).tolist()
        return peaks

    @cached_property
    def shear(self) -> Quantity:
        return Quantity("P_H", max(self._peaks(self.pushover.trace.shears)), "kN", _SHEAR)

    @cached_property
    def pull(self) -> Quantity:
        _, off_centre = self.pushover.group.reserved
        least = float(self.pushover.trace.axial[self._on_the_way].min()) - off_centre
        return Quantity("P_T", max(0.0, -least), "kN", Text("引抜き力", "Pull"))

    @cached_property
    def punching(self) -> Quantity | None:
        detail = self.detail
        if not detail.near_edge:
            return None
        return rules.horizontal_punching(
            detail.std, self.shear, detail.D, detail.inputs.q.edge_distance_mm
        )

    @cached_property
    def moments(self) -> list[RowMoments]:
        """Nothing for a hinged head, or without bars."""
        if (bars := self.detail.bars) is None or self.detail.hinged:
            return []
        beams = self.pushover.group.rows
        strengths = bars.yielding.moments_kNm([rows.axial_kN for rows in beams])
        kind, found = self.pushover.design.pile.parts[0].kind, []
        heads = self._peaks(self.pushover.trace.moments)
        for rows, head, strength in zip(beams, heads, strengths, strict=True):
            own = kind.key_points(rows.axial_kN).yield_limit.moment.value
            # A joint as strong as the pile serves a foundation that yields, so also one that does not.
            demand = own if self.foundation_yields else min(head, own)
            numbers = [index + 1 for index in rows.indices]
            found.append(RowMoments(rows.name, numbers, rows.axial_kN, head, own, demand, strength))
        return sorted(found, key=lambda each: each.rows)


@dataclass(frozen=True)
class Joint:
    """A Level 2 case that has no solution is not among them."""

    detail: Detail
    service: Sequence[ServiceCase]
    level2: Sequence[Level2Case]


def analyse_joint(analysis: Analysis) -> Joint | None:
    if (inputs := analysis.design.foundation.head_joint) is None:
        return None
    detail = Detail(analysis.design, inputs).checked()
    return Joint(
        detail,
        [ServiceCase.of(detail, case) for case in analysis.elastic],
        [Level2Case(detail, p) for p in analysis.pushovers if p.response],
    )
