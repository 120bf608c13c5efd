"""The deformed foundation, and the graphs of its pushover."""

from collections.abc import Sequence

import numpy as np

from engine.base.arrays import Array
from engine.base.interruption import checkpoint
from engine.base.numerals import figure, typed
from engine.mechanics.soil.drawing import ground_items
from engine.mechanics.solver.charts import profile_charts
from engine.mechanics.solver.equilibrium import State
from engine.mechanics.solver.lateral import Profile
from engine.members.pile_foundation.drawing import half_width, reach
from engine.members.pile_foundation.level2.group import Rows
from engine.members.pile_foundation.level2.pushover import Event, GroupPushover
from engine.sheet.chart import Chart, Curve, Marker, Stroke, round_step
from engine.sheet.drawing import (
    Disc,
    Drawing,
    Ink,
    Label,
    Point,
    Shape,
    View,
)
from engine.sheet.result import Frame, Frames
from resources.translations import Text, verbatim

_TITLE = Text("荷重-変位曲線", "Load-displacement curve")
STATE_CHECKED = Text("照査する状態", "State checked")
_AXES = (
    Text("最上部の質点の水平変位 δ (mm)", "Top mass displacement δ (mm)"),
    Text("水平震度 kh", "Seismic coefficient kh"),
)


def _deformed(
    pushover: GroupPushover, state: State, profiles: list[tuple[Rows, Profile]]
) -> Drawing:
    foundation, R, last = (
        pushover.design.foundation,
        pushover.design.pile.D.value / 2,
        pushover.path.states[-1],
    )
    head, half, length = (
        -foundation.head_z_m,
        half_width(foundation, pushover.load.direction),
        foundation.length_m,
    )
    height, room = (
        pushover.pier.masses[-1].height_m,
        0.12 * (length + pushover.pier.masses[-1].height_m),
    )
    gain = round_step(room / max(abs(pushover.deck_displacement(last)), abs(last.u), 1e-6), 2.5)

    def moved(x: float, y: float, bend: float = 0.0) -> Point:
        return x + gain * (state.u + state.theta * y + bend), head + y - gain * (
            state.w + state.theta * x
        )

    items = ground_items(
        foundation.ground, reach(pushover.design, pushover.load.direction) + room, length - head
    )
    springs, forces = pushover.structure.springs, state.forces[pushover.group.axial]
    for rows, profile in profiles:
        depths, bent = np.array(profile.depth_m), gain * np.array(profile.displacement_m)
        sway = bent + depths * np.sin(rows.soil.beam.rake)
        for index in rows.indices:
            x = pushover.group.positions[index]
            ys = head - depths + (moved(x, 0)[1] - head)
            for zone in profile.plastic_zones_m:
                at = np.linspace(*zone, 8)
                shift = np.interp(at, depths, sway)
                side = np.sign(np.interp(at, depths, bent).sum())
                items.append(
                    _ribbon(x + shift + 2 * R * side, np.interp(at, depths, ys), R, Ink.PLASTIC)
                )
            items.append(_ribbon(x + sway, ys, R, Ink.VOID))
            spring = pushover.group.axial.start + index
            use = forces[index] / springs.stiffness[spring]
            if use >= springs.high[spring] * (1 - 1e-5) or use <= springs.low[spring] * (1 - 1e-5):
                items.append(
                    Label((x + sway[-1], ys[-1] - 0.03 * length), verbatim("▼" if use > 0 else "▲"))
                )
    corners = [(-half, 0.0), (half, 0.0), (half, 3 * R), (-half, 3 * R)]
    items.append(Shape([moved(*corner) for corner in corners], Ink.CONCRETE, closed=True))
    bend = pushover.deck_displacement(state) - state.u - state.theta * height
    stem = [moved(0, height * share, bend * share**2) for share in np.linspace(0, 1, 9)]
    items += [Shape(stem, Ink.STRUT), Disc(stem[-1], 0.015 * (length + height), Ink.STEEL)]
    legend = Text(
        "赤：塑性化した地盤　▼押込み上限　▲引抜き上限",
        "Red: plastic soil. ▼ push limit, ▲ pull limit.",
    )
    caption = Text("変位を{gain}倍に拡大", "Movements × {gain}").format(gain=typed(gain))
    title = Text("変形図", "Deformed foundation").aside(
        f"kh = {figure(pushover.sense * state.factor)}"
    )
    return Drawing(title, [View(caption, items)], legend)


def _ribbon(x: Array, y: Array, radius: float, ink: Ink) -> Shape:
    xs, ys = np.concatenate([x - radius, (x + radius)[::-1]]), np.concatenate([y, y[::-1]])
    return Shape(list(zip(xs.tolist(), ys.tolist(), strict=True)), ink, closed=True)


def _point(pushover: GroupPushover, state: State) -> Point:
    return 1e3 * pushover.deck_displacement(state), pushover.sense * state.factor


def _curve(name: Text, pushover: GroupPushover, stroke: Stroke) -> Curve:
    xs, ys = zip(*(_point(pushover, state) for state in pushover.path.states), strict=True)
    return Curve(name, xs, ys, stroke)


def frame(pushover: GroupPushover, state: State, name: Text) -> Frame:
    checkpoint()
    path = pushover.path
    markers = [
        Marker(event.label, *_point(pushover, path.states[index]))
        for (event, _), index in path.reached.items()
        if event is not Event.END
    ]
    markers.append(Marker(name, *_point(pushover, state), design=True))
    profiles = pushover.profiles(state)
    curve = Chart(
        "load_displacement", _TITLE, *_AXES, [_curve(_TITLE, pushover, Stroke.SOLID)], markers
    )
    delta, kh = _point(pushover, state)
    return Frame(
        verbatim(f"kh = {kh:.3f}  δ = {delta:.1f} mm  θ = {state.theta:.4f} rad"),
        _deformed(pushover, state, profiles),
        [curve, *profile_charts([(rows.name, profile) for rows, profile in profiles])],
    )


def comparison_chart(pushovers: Sequence[GroupPushover]) -> Chart:
    solved = [(p, stroke) for p, stroke in zip(pushovers, Stroke, strict=False) if p.path.states]
    markers = [
        Marker(name, *_point(p, state))
        for p, _ in solved
        for name, state in (
            (Text("基礎の降伏", "Yield"), p.yield_state),
            (Event.ULTIMATE.label, p.at(Event.ULTIMATE)),
        )
        if state
    ]
    curves = [_curve(verbatim(p.design.foundation.name), p, stroke) for p, stroke in solved]
    return Chart(
        "alternatives", Text("比較案の", "Alternatives: ") + _TITLE, *_AXES, curves, markers
    )


def frames(pushover: GroupPushover) -> Frames | None:
    """They start at the state that is checked, or else at the last."""
    states, response = pushover.path.states, pushover.response
    if not states:
        return None
    shown, name = (response, STATE_CHECKED) if response else (states[-1], Event.END.label)
    drifts = [pushover.drift(state) for state in states[:-1]]
    start, checked = (
        int(np.searchsorted(drifts, pushover.drift(shown) - 1e-12)),
        frame(pushover, shown, name),
    )
    return Frames(
        len(states),
        start,
        lambda at: checked if at == start else frame(pushover, states[at], verbatim("")),
    )
