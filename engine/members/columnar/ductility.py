"""A columnar foundation's yield load, and its Level 2 response if it is allowed to yield."""

import math
from dataclasses import dataclass

import numpy as np

from engine.base.numerals import figure
from engine.mechanics.solver.equilibrium import State
from engine.members.columnar.body import BodyCurve
from engine.members.columnar.response import Event, Response
from engine.sheet.expression import Quantity, magnitude
from engine.standard.columnar import allowable_ductility, response_ductility
from resources.translations import Text

_AT_HEIGHT = Text("水平力の作用高さ M/H での値", "at the load's height, M/H")
# The plastic share is this near its limit, at a load this far below the yield load.
_NEARLY, _WELL_BEFORE = 0.98, 0.9
_NEARLY_YIELDED = Text(
    "前面地盤の塑性化率は，設計荷重以下ですでに {share} % に達し，降伏の目安 {limit} % の直前で"
    "とどまる。層境界がわずかに異なると，降伏荷重は大きく下がる。",
    "By the design load {share} % of the front soil is plastic, and the share rests just short of "
    "{limit} %. A slightly different layer boundary would give a much lower yield load.",
)


def _yield_index(response: Response) -> int:
    """Of the state at yield, or of the last one if nothing yields."""
    event = response.yield_event
    return response.path.reached[event] if event else -1


def yield_load(response: Response) -> Quantity | None:
    """The last load stands in as a lower bound, if nothing yields and the design load is reached."""
    if response.yield_event is None and Event.DESIGN not in response.path.reached:
        return None
    point = response.points[_yield_index(response)]
    if not response.load.is_moment_alone:
        return Quantity(
            "H_y", abs(point.horizontal_load_kN), "kN", Text("降伏水平力", "Yield load")
        )
    meaning = Text("基礎が降伏する天端のモーメント", "Moment on the top at yield")
    return Quantity("M_Fy", abs(point.top_moment_kNm), "kN·m", meaning)


def nearly_yielded(response: Response, limit: Quantity) -> tuple[Text, ...]:
    """A remark if the yield load hangs on a layer boundary that is just short of the plastic share."""
    path = response.path
    early = _WELL_BEFORE * path.states[_yield_index(response)].factor
    loaded = path.states[: path.reached.get(Event.DESIGN, len(path.states)) + 1]
    pairs = zip(loaded, response.points, strict=False)
    share = max((p.front_plastic_share for state, p in pairs if state.factor < early), default=0.0)
    if not _NEARLY * limit.value <= share < limit.value:
        return ()
    shown = figure(math.floor(1e4 * share + 1e-6) / 100)
    return (_NEARLY_YIELDED.format(share=shown, limit=figure(100 * limit.value)),)


@dataclass(frozen=True)
class Ductility:
    """There is no `state` if the response lies beyond the end of the curve."""

    response: Quantity
    allowed: Quantity
    state: State | None


def ductility_of(response: Response, curve: BodyCurve) -> Ductility | None:
    """None if the curve shows neither a yield load nor the design load."""
    if (Hy := yield_load(response)) is None:
        return None
    load, path, std = response.load, response.path, response.shaft.soil.std
    height = load.moment_kNm / load.horizontal_kN
    moved = [1e3 * abs(state.u + height * state.theta) for state in path.states]
    # A typed curve with no ultimate point promises nothing beyond its yield.
    end = Event.BODY_FAILS if curve.ultimate_curvature else Event.BODY_YIELDS
    first = _yield_index(response)
    at_yield = Quantity(
        "δ_y", moved[first], "mm", Text("降伏変位", "Yield displacement").aside(_AT_HEIGHT)
    )
    ultimate = Quantity(
        "δ_u",
        moved[path.reached.get(end, -1)],
        "mm",
        Text("終局変位", "Ultimate displacement").aside(_AT_HEIGHT),
    )
    mu = response_ductility(std, magnitude(load.q.horizontal_kN) / Hy)
    state = (
        path.at(Event.DESIGN)
        if mu.value <= 1
        else _state_at(path.states, moved, mu.value * at_yield.value)
    )
    return Ductility(mu, allowable_ductility(std, at_yield, ultimate), state)


def _state_at(states: list[State], moved: list[float], wanted: float) -> State | None:
    after = int(np.searchsorted(moved, wanted))
    if after == len(states):
        return None
    share = (wanted - moved[after - 1]) / (moved[after] - moved[after - 1])
    return states[after - 1].toward(states[after], share)
