"""Pushes a columnar foundation over under one load case."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.base.arrays import Array
from engine.base.numerals import figure
from engine.base.option import Option
from engine.mechanics.solver import gauges
from engine.mechanics.solver.equilibrium import Solver, State
from engine.mechanics.solver.gauges import Gauge, any_of, on_arrival
from engine.mechanics.solver.pushover import Awaiting, Path, Pushover
from engine.members.columnar.body import BodyCurve
from engine.members.columnar.model import ColumnarLoad
from engine.members.columnar.parts import Limits
from engine.members.columnar.shaft import Shaft, Usage
from engine.members.columnar.springs import SoilSprings
from engine.sheet.expression import Quantity
from engine.standard.columnar import FRONT_SHARE, ROTATION_LIMIT, UPLIFT_SHARE
from engine.standard.edition import Standard
from resources.translations import Text

# The analysis takes displacements as small, which it cannot do beyond this rotation.
LARGEST_ROTATION = 0.1
# The rotation that sizes the steps up to Level 1.
_SERVICE_RANGE = 0.02


class Event(Option):
    DESIGN = "design", Text("設計荷重", "Design load")
    BODY_YIELDS = "body_yields", Text("本体の降伏", "Body yields")
    FRONT_YIELDS = "front_yields", Text("前面地盤の塑性化", "Front soil yields")
    BASE_LIFTS = "base_lifts", Text("底面の浮上り", "Base lifts")
    ROTATION_LIMIT = "rotation_limit", Text("回転角の制限値", "Rotation limit")
    BODY_FAILS = "body_fails", Text("本体の終局", "Body fails")


YIELDS = (Event.BODY_YIELDS, Event.FRONT_YIELDS, Event.BASE_LIFTS)


@dataclass(frozen=True)
class Criteria:
    """The limits in force: the standard's, or those entered in their place."""

    front_share: Quantity
    uplift_share: Quantity
    rotation: Quantity

    @classmethod
    def of(cls, std: Standard, limits: Limits) -> "Criteria":
        return cls(
            std.unless_entered(FRONT_SHARE, limits.q.front_share),
            std.unless_entered(UPLIFT_SHARE, limits.q.uplift_share),
            std.unless_entered(ROTATION_LIMIT, limits.q.rotation_rad),
        )


@dataclass(frozen=True)
class CurvePoint:
    horizontal_load_kN: float
    top_displacement_m: float
    top_rotation_rad: float
    peak_moment_kNm: float
    front_plastic_share: float
    base_uplift_share: float
    top_moment_kNm: float


@dataclass(frozen=True)
class Response:
    """The path's events are the Events, and the displacements (mm) that were asked for."""

    shaft: Shaft
    load: ColumnarLoad
    path: Path[Event | float]

    def _point(self, state: State, usage: Usage) -> CurvePoint:
        H, _, M = self._pattern
        return CurvePoint(state.factor * H, state.u, state.theta, *usage, state.factor * M)

    @cached_property
    def _pattern(self) -> list[float]:
        pattern: list[float] = pattern_of(self.load).tolist()
        return pattern

    def point(self, state: State) -> CurvePoint:
        return self._point(state, *self.shaft.usage(state.row[None]))

    @cached_property
    def points(self) -> list[CurvePoint]:
        return list(map(self._point, self.path.states, self.shaft.usage(self.path.rows)))

    @property
    def yield_event(self) -> Event | None:
        first = self.path.first(*YIELDS)
        return first if isinstance(first, Event) else None

    @property
    def why_unbalanced(self) -> Text:
        if Event.BODY_FAILS in self.path.reached:
            cause = Text("本体が終局曲率に達した", "the body reached its ultimate curvature")
        elif _drifts(self.shaft.soil, self.load):
            cause = Text(
                "周囲の地盤に水平方向の剛性がなく，底面もせん断に抵抗しない",
                "the soil beside it has no lateral stiffness, and the base takes no shear",
            )
        elif self.path.stalled and self.shaft.base_slides(self.path.states[-1]):
            # Adhesion is lost as the base lifts, so the load has passed its peak.
            cause = Text(
                "底面がせん断抵抗の上限に達して滑動した",
                "the base reached its shear limit and slid",
            )
        elif self.path.stalled:
            cause = Text("それ以上はつり合いが得られなかった", "no balance was found beyond it")
        else:
            cause = Text(
                "地盤の抵抗が尽きて，回転角または変位/根入れ長が0.1に達した",
                "the ground gave way, and the rotation or displacement over length reached 0.1",
            )
        last = self.point(self.path.states[-1])
        force = f"{figure(last.horizontal_load_kN)} kN"
        balanced = force if self.load.has_horizontal else f"{figure(last.top_moment_kNm)} kN·m"
        return Text(
            "設計荷重に達する前に解析が終了した（{cause}）。最後につり合った荷重は {load} である。",
            "The design load was not reached: {cause}. The last balanced load is {load}.",
        ).format(cause=cause, load=balanced)


def base_load(soil: SoilSprings, load: ColumnarLoad) -> float:
    foundation = soil.foundation
    return load.vertical_kN + foundation.weight_kN if foundation.springs.base_vertical else 0.0


def pattern_of(load: ColumnarLoad) -> Array:
    """A case with no lateral load still gets a curve: that of a horizontal load on the top."""
    return np.array(
        [1.0, 0.0, 0.0] if load.is_vertical else [load.horizontal_kN, 0.0, load.moment_kNm]
    )


def _drifts(soil: SoilSprings, load: ColumnarLoad) -> bool:
    """Nothing resists the load, so there is no path to follow. A base alone can take a moment."""
    on_the_base = load.is_moment_alone and soil.foundation.springs.base_vertical
    return not (soil.holds_sideways or on_the_base)


def _design_gauge(load: ColumnarLoad) -> Gauge:
    return any_of(gauges.constant(1) if load.is_vertical else gauges.factor(1))


def _raised(
    shaft: Shaft,
    load: ColumnarLoad,
    events: dict[Event | float, Gauge],
    drift_range: float,
    awaiting: Awaiting[Event | float],
    fineness: int = 1,
) -> Response:
    """Raises the load until the path is no longer `awaiting` anything. `drift_range` sizes the steps."""
    solver, drifts = Solver(shaft.structure), _drifts(shaft.soil, load)
    pushover = Pushover(
        solver,
        np.array([0.0, base_load(shaft.soil, load), 0.0]),
        pattern_of(load),
        events,
        (drift_range * shaft.soil.foundation.length_m, drift_range),
        fineness,
    )
    return Response(
        shaft, load, pushover.run(solver.unloaded(), lambda p: None if drifts else awaiting(p))
    )


def load_elastically(soil: SoilSprings, EI: float, load: ColumnarLoad) -> Response:
    """An elastic body, as far as the design load."""
    dead = base_load(soil, load)
    shaft = Shaft(soil, [(1.0, EI)], dead)  # no body comes near a curvature of 1/m
    events: dict[Event | float, Gauge] = {
        Event.DESIGN: _design_gauge(load),
        math.inf: shaft.drift(LARGEST_ROTATION),
    }
    return _raised(
        shaft, load, events, _SERVICE_RANGE, lambda path: None if path.reached else events
    )


def push(soil: SoilSprings, curve: BodyCurve, load: ColumnarLoad, fineness: int = 1) -> Response:
    foundation, dead = soil.foundation, base_load(soil, load)
    shaft, limits = (
        Shaft(soil, curve.corners, dead, fineness),
        Criteria.of(soil.std, foundation.limits),
    )
    events: dict[Event | float, Gauge] = {
        Event.DESIGN: _design_gauge(load),
        Event.BODY_YIELDS: shaft.body_yielding(curve.yield_moment.value, curve.yield_curvature),
        Event.FRONT_YIELDS: on_arrival(gauges.plastic_share(shaft.front, limits.front_share.value)),
        Event.BASE_LIFTS: on_arrival(shaft.uplift(limits.uplift_share.value)),
        Event.ROTATION_LIMIT: any_of(gauges.rotation(limits.rotation.value)),
        Event.BODY_FAILS: any_of(shaft.curvature(curve.ultimate_curvature or math.inf)),
        math.inf: shaft.drift(LARGEST_ROTATION),
    }
    events |= {mm: any_of(gauges.sway(mm / 1e3)) for mm in foundation.report_at_mm}
    wanted: list[Event | float] = [
        Event.ROTATION_LIMIT,
        Event.DESIGN,
        *foundation.report_at_mm[::-1],
    ]
    ends: list[Event | float] = [Event.BODY_FAILS, math.inf]

    def awaiting(path: Path[Event | float]) -> list[Event | float] | None:
        if path.first(*ends) is not None:
            return None
        if load.may_yield:
            return ends
        if missing := [key for key in wanted if key not in path.reached]:
            return [*ends, missing[0]]
        return None if path.first(*YIELDS) else [*ends, *YIELDS]

    return _raised(shaft, load, events, limits.rotation.value, awaiting, fineness)
