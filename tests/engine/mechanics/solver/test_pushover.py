"""Pushovers of springs on a rigid body, whose curves are known in closed form."""

import threading

import numpy as np
import pytest
from pytest import approx

from engine.base.interruption import Interrupted, interruptible
from engine.mechanics.solver import gauges
from engine.mechanics.solver.beam import mesh, on_body
from engine.mechanics.solver.equilibrium import NO_LOAD, Solver
from engine.mechanics.solver.gauges import any_of
from engine.mechanics.solver.pushover import Pushover
from engine.mechanics.solver.structure import Builder

SWAY = np.array([1.0, 0, 0])


def three_springs():
    """Each of 1,000 kN/m. They slip at 10, 20 and 40 mm, so the load levels off at 70 kN."""
    builder = Builder()
    beam = builder.beam(mesh((0, 1), 1))
    builder.elastic_bending(beam, beam.stations(), 1.0)
    builder.springs(on_body(np.array([0.0, 0]), np.array([1.0, 0]), np.array([0.0, 1])), 1.0)
    springs = builder.springs(on_body(np.ones(3), 0, 0), 1000.0, np.array([10.0, 20, 40]))
    return Solver(builder.build()), range(springs.start, springs.stop)


def load_at(sway):
    return sum(min(1000 * sway, limit) for limit in (10, 20, 40))


def pushed(solver, events, until, fineness=1):
    pushover = Pushover(solver, NO_LOAD, SWAY, events, (0.5, 1.0), fineness)
    return pushover.run(solver.unloaded(), lambda path: None if path.at(until) else [until])


def test_the_steps_land_on_each_event_in_its_turn():
    solver, springs = three_springs()
    slips = [
        gauges.deformed_to(i, at, at) for i, at in zip(springs, (0.01, 0.02, 0.04), strict=True)
    ]
    events = {
        "end": any_of(gauges.sway(0.1)),
        "all": [[each] for each in slips],
        "55 kN": any_of(gauges.factor(55)),
        "just before": any_of(gauges.factor(54.99)),
        "any": any_of(*slips),
        "never": any_of(gauges.factor(70.01)),
        "at once": any_of(gauges.constant(1)),
    }
    path = pushed(solver, events, "end")
    assert list(path.reached) == ["at once", "any", "just before", "55 kN", "all", "end"]
    sways = [path.at(key).u for key in path.reached]
    assert sways == approx([0, 0.01, 0.02499, 0.025, 0.04, 0.1], rel=1e-5)
    assert path.at("55 kN").factor == approx(55, rel=1e-13)
    assert path.at("end") is path.states[-1] and not path.stalled


def test_a_long_path_keeps_every_state():
    path = pushed(three_springs()[0], {"end": any_of(gauges.sway(0.1))}, "end", fineness=40)
    sways = [state.u for state in path.states]
    assert len(sways) > 300 and sways == sorted(set(sways))
    assert [state.factor for state in path.states] == approx(list(map(load_at, sways)), rel=1e-6)
    assert path.rows[:, -1].tolist() == [state.factor for state in path.states]


def test_with_no_event_awaited_it_asks_after_every_step():
    solver, asked = three_springs()[0], []

    def awaiting(path):
        asked.append(len(path.states))
        return None if path.states[-1].u > 0.03 else []

    events = {"never": any_of(gauges.factor(100))}
    path = Pushover(solver, NO_LOAD, SWAY, events, (0.5, 1.0)).run(solver.unloaded(), awaiting)
    assert asked == list(range(1, len(path.states) + 1))
    assert path.states[-2].u <= 0.03 < path.states[-1].u


def test_an_event_that_never_comes_stalls_the_path():
    path = pushed(three_springs()[0], {"never": any_of(gauges.factor(100))}, "never", fineness=1e4)
    assert (path.stalled, path.reached) == (True, {})


def test_a_pushover_can_be_given_up():
    (stop := threading.Event()).set()
    with interruptible(stop), pytest.raises(Interrupted):
        pushed(three_springs()[0], {"end": any_of(gauges.sway(0.1))}, "end")


def test_springs_at_offsets_hold_a_rigid_shaft_as_statics_says():
    """Two levels of springs at x = −1 and 3: ΣK = 400, ΣKx = 400 and ΣKx² = 2,000."""
    builder = Builder()
    beam = builder.beam(mesh((0, 2), 1))
    builder.elastic_bending(beam, beam.stations(), 1e12)
    builder.springs(on_body(1, 0, 0), 1.0)
    springs = builder.springs(beam.rotation(np.array([0.5, 1.5])), 100.0, offsets=[-1, 3])
    state = Solver(builder.build()).at_rest(np.array([0, 40.0, 200]))
    assert (state.w, state.theta) == approx((0, 0.1), abs=1e-7)
    assert state.forces[springs] == approx([-10, -10, 30, 30], rel=1e-6)
