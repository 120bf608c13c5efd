"""Pushes a pier and its pile group over by a rising seismic coefficient (PWRI 494 §5.2 to §5.5)."""

import math
from functools import cached_property, partial
from itertools import chain
from typing import NamedTuple

import numpy as np

from engine.base.arrays import Array
from engine.base.keeping import Keeping
from engine.base.numerals import figure
from engine.base.option import Option
from engine.inputs.choices import Direction
from engine.mechanics.soil.model import Situation
from engine.mechanics.solver import gauges
from engine.mechanics.solver.equilibrium import NotBalanced, Solver, State
from engine.mechanics.solver.gauges import Gauge, any_of
from engine.mechanics.solver.lateral import Profile
from engine.mechanics.solver.pushover import Path, Pushover
from engine.mechanics.solver.structure import Structure
from engine.members.pile_foundation.elastic.displacement_method import (
    Footing,
    elastic_pile,
    other_plane,
)
from engine.members.pile_foundation.level2.body_use import body_readings
from engine.members.pile_foundation.level2.group import PileGroup, Rows, reserved
from engine.members.pile_foundation.model.foundation import PileBending
from engine.members.pile_foundation.model.loads import Level2Load
from engine.members.pile_foundation.springs.design import Design, HeadForces
from engine.members.pile_foundation.springs.liquefied import ADRIFT, is_adrift
from engine.sheet.expression import Quantity, define
from engine.sheet.page import Topic
from engine.standard.pile_group import ROTATION_LIMIT, YIELD_COEFFICIENT, response_ductility
from resources.translations import Text

# The analysis takes displacements as small. It ends at this rotation, or at a sway of one diameter.
LARGEST_ROTATION = 0.1
ROTATION = Text("フーチングの回転角", "Footing rotation")


class Event(Option):
    DESIGN = "design", Text("設計震度", "Design kh")
    CRACKS = "first_crack", Text("杭体のひび割れ", "A pile cracks")
    FIRST_YIELD = "first_yield", Text("杭体の初降伏", "A pile yields")
    ALL_YIELD = "all_yield", Text("全杭の降伏", "All piles yield")
    PILE_FAILS = "pile_ultimate", Text("杭体の終局曲率", "A pile reaches φu")
    PUSH = "push_limit", Text("押込み上限", "Push limit")
    PULL = "pull_limit", Text("引抜き上限", "Pull limit")
    ULTIMATE = "ultimate", Text("回転角の制限値", "Rotation limit")
    END = "end", Text("解析の終了", "End of the analysis")


# An event, and the index of the row that it concerns if it concerns one.
Key = tuple[Event, int | None]
_END: Key = Event.END, None


def dead_load_trouble(design: Design, direction: Direction) -> Text | None:
    """Why the piles cannot even stand under the dead load, if so."""
    foundation = design.foundation
    assert foundation.pier is not None
    if is_adrift(design, strength=True):
        return ADRIFT
    dead, (push, pull) = foundation.pier.dead_load_kN, reserved(design, direction)
    if pull > design.axial.pull_limit.value:
        return Text(
            "載荷直角方向の偏心による軸力が引抜きの上限値を超えるため，平面解析では解けない。",
            "The offset across the load takes more than a pile's pull limit, which a plane analysis cannot follow.",
        )
    each = dead / foundation.layout.count + push
    limit = min(
        design.axial.push_limit.value, *(part.kind.axial_range_kN[1] for part in design.pile.parts)
    )
    if each < limit:
        return None
    return Text(
        "死荷重だけで杭が押込みの上限に達する。つり合う鉛直力の上限は {V} kN である。",
        "The dead load alone takes the piles to their push limit. The last balanced vertical load is {V} kN.",
    ).format(V=figure(limit * dead / each))


def footing_coefficient(design: Design, load: Level2Load) -> Quantity | None:
    """None where the footing takes the same coefficient as the other masses."""
    return ground_coefficient(design, load) if load.footing_kh is None else load.q.footing_kh


def ground_coefficient(design: Design, load: Level2Load) -> Quantity | None:
    """That of the ground's surface, where the site and the motion are stated."""
    surface = load.quake and design.liquefaction.surface_coefficient(load.quake)
    meaning = Text("フーチングの設計水平震度", "Seismic coefficient of the footing")
    return define("k_hG", surface, "", meaning) if surface else None


class Trace(NamedTuple):
    """The forces on one pile's head, a row for each state: axial by row, and the others by beam."""

    states: list[State]
    axial: Array
    shears: Array
    moments: Array


class GroupPushover(Keeping):
    """A state's factor is the seismic coefficient's size. `reason` says why there is no path.

    For the head joint's page alone, the path ends once it has the response. With `whole_pull` it
    ends at yield, which is all that is asked of it.
    """

    def __init__(
        self, design: Design, load: Level2Load, fineness: int = 1, *, whole_pull: bool = False
    ) -> None:
        self.footing_coefficient = footing_coefficient(design, load)
        pier = design.foundation.pier
        assert pier is not None
        self.design, self.load, self.pier, self.sense = design, load, pier, 1 if load.kh > 0 else -1
        self.rotation_limit, self._whole_pull = design.std[ROTATION_LIMIT], whole_pull
        self.path: Path[Key] = Path()
        self.reason = dead_load_trouble(design, load.direction)
        if self.reason:
            return
        elastic = design.foundation.pile_bending is PileBending.ELASTIC

        def build() -> tuple[PileGroup, Structure]:
            group = PileGroup(
                design,
                load.direction,
                self.sense,
                elastic=elastic,
                fineness=fineness,
                whole_pull=whole_pull,
            )
            return group, group.builder.build()

        key = "pushed", load.direction, self.sense, fineness, whole_pull
        self.group, self.structure = design.kept(key, build)
        self._height = pier.masses[-1].height_m
        self._flexibility = self.sense * pier.flexibility(load.direction)
        self._run(fineness)

    @property
    def across(self) -> Footing | None:
        """What stands in the other plane, on the normal springs."""
        design = self.design
        pile = partial(elastic_pile, design, Situation.NORMAL, design.foundation.head)
        return other_plane(design, pile, self.load.direction, self.pier.dead_load_kN)

    @property
    def pattern(self) -> Array:
        """H, V and M under a seismic coefficient of 1."""
        weights = np.array([mass.weight(self.load.direction).value for mass in self.pier.masses])
        if khG := self.footing_coefficient:
            weights[0] *= khG.value / abs(self.load.kh)
        heights = [mass.height_m for mass in self.pier.masses]
        return np.asarray(self.sense * np.array([weights.sum(), 0, weights @ heights]))

    @property
    def design_loads(self) -> Array:
        return self.pier.dead_loads(self.load.direction) + abs(self.load.kh) * self.pattern

    def _run(self, fineness: int) -> None:
        solver, dead = Solver(self.structure), self.pier.dead_loads(self.load.direction)
        try:
            self.start = solver.at_rest(dead)
        except NotBalanced:
            self.reason = Text(
                "常時の荷重だけで，フーチングが転倒するか杭が水平抵抗を失う。",
                "The standing loads alone overturn the footing, or push the piles through the ground.",
            )
            return
        self._at_rest = self.deck_displacement(self.start)
        ranges = 0.4 * self.design.pile.D.value, self.rotation_limit.value
        pushover = Pushover(solver, dead, self.pattern, self._events(), ranges, fineness)
        self.path = pushover.run(self.start, self._awaited)

    def _events(self) -> dict[Key, Gauge]:
        springs, axial, D = self.structure.springs, self.group.axial, self.design.pile.D.value

        def toward(limits: Array, spring: int) -> Gauge:
            # A row that can take no pull is at its limit as soon as it lifts.
            limit = limits.item(spring)
            return any_of(
                gauges.deformed_to(spring, limit, math.copysign(springs.high.item(spring), limit))
            )

        events: dict[Key, Gauge] = {
            (Event.DESIGN, None): any_of(gauges.factor(abs(self.load.kh))),
            (Event.ULTIMATE, None): any_of(gauges.rotation(self.rotation_limit.value)),
            _END: any_of(gauges.rotation(LARGEST_ROTATION), gauges.sway(D)),
        }
        for row, spring in enumerate(range(axial.start, axial.stop)):
            events[Event.PUSH, row] = toward(springs.high, spring)
            events[Event.PULL, row] = toward(springs.low, spring)
        if self.group.rows[0].curved:
            cracks, yields, fails = zip(*map(body_readings, self.group.rows), strict=True)
            events[Event.CRACKS, None] = any_of(*chain(*cracks))
            events[Event.FIRST_YIELD, None] = any_of(*chain(*yields))
            events[Event.ALL_YIELD, None] = yields
            events[Event.PILE_FAILS, None] = any_of(*chain(*fails))
        return events

    def _awaited(self, path: Path[Key]) -> list[Key] | None:
        self.path, whole = path, self.design.foundation.only_case is not Topic.HEAD_JOINT
        pushes = [(Event.PUSH, row) for row in range(len(self.group.lines))]
        yields = [(Event.ALL_YIELD, None), *pushes]
        if _END in path.reached or (self._whole_pull and self.yield_key):
            return None
        if self._whole_pull:
            return [_END, *yields]
        if whole and (Event.ULTIMATE, None) not in path.reached:
            return [_END, (Event.ULTIMATE, None)]
        if whole and self.yield_key is None:
            return [_END, *yields]
        if (wanted := self.response_displacement) is not None:
            return None if self.drift(path.states[-1]) >= wanted else []
        return None if self.at(Event.DESIGN) else [_END, (Event.DESIGN, None), *yields]

    def at(self, event: Event) -> State | None:
        return self.path.at((event, None))

    def deck_displacement(self, state: State) -> float:
        return state.u + state.theta * self._height + state.factor * self._flexibility

    def drift(self, state: State) -> float:
        """The size of the deck's displacement since the dead load."""
        return self.sense * (self.deck_displacement(state) - self._at_rest)

    @property
    def yield_key(self) -> Key | None:
        return self.path.first(
            *(key for key in self.path.reached if key[0] in (Event.PUSH, Event.ALL_YIELD))
        )

    @property
    def yield_state(self) -> State | None:
        return self.path.at(self.yield_key) if self.yield_key else None

    @property
    def redundancy(self) -> float | None:
        first, last = self.yield_state, self.at(Event.ULTIMATE)
        return last.factor / first.factor if first and last and first.factor > 0 else None

    @property
    def response_displacement(self) -> float | None:
        """The drift that the ductility asks for, where the foundation yields and may."""
        first, load = self.yield_state, self.load
        if load.allowed_ductility is None or first is None or not 0 < first.factor < abs(load.kh):
            return None
        return ductility(load, first.factor).value * self.drift(first)

    @cached_property
    def response(self) -> State | None:
        """The state that is checked: at the design coefficient, or at the ductility's drift."""
        wanted = self.response_displacement
        if wanted is None:
            return self.at(Event.DESIGN)
        states, drifts = self.path.states, [self.drift(state) for state in self.path.states]
        after = next((i for i, drift in enumerate(drifts) if drift >= wanted), None)
        if after is None:
            return None
        return states[after - 1].toward(
            states[after], (wanted - drifts[after - 1]) / (drifts[after] - drifts[after - 1])
        )

    def profiles(self, state: State) -> list[tuple[Rows, Profile]]:
        beams = self.group.rows
        return self.kept(
            state, lambda: [(r, r.soil.profile(self.structure, state, r.count)) for r in beams]
        )

    @cached_property
    def trace(self) -> Trace:
        """Of each state of the path, and last of the response if there is one."""
        states = [*self.path.states, *filter(None, [self.response])]
        forces, beams = np.array([state.forces for state in states]), self.group.rows
        heads = [rows.soil.beam.node_range.start for rows in beams]
        counts = [rows.count for rows in beams]
        moments, shears = (at[:, heads] / counts for at in self.structure.node_forces(forces))
        return Trace(states, forces[:, self.group.axial] / self.group.counts, shears, moments)

    def heads(self, state: State) -> list[HeadForces]:
        """Of one pile in each row."""
        bent = {
            row: (p.shear_kN[0], p.moment_kNm[0])
            for rows, p in self.profiles(state)
            for row in rows.indices
        }
        axial = self.axial_forces(state)
        return [
            HeadForces.of(line, axial[row], *bent[row]) for row, line in enumerate(self.group.lines)
        ]

    def axial_forces(self, state: State) -> list[float]:
        """Of one pile in each row."""
        forces: list[float] = (state.forces[self.group.axial] / self.group.counts).tolist()
        return forces

    @property
    def why_it_ends(self) -> Text:
        if self.reason:
            return self.reason
        last = self.path.states[-1]
        if self.path.stalled:
            cause = Text("それ以上はつり合いが得られなかった", "no balance was found beyond it")
        elif abs(last.theta) > 0.999 * LARGEST_ROTATION:
            cause = Text(
                "フーチングが転倒し，回転角が 0.1 rad に達した", "the footing overturns, to 0.1 rad"
            )
        else:
            cause = Text(
                "水平抵抗が尽きて，変位が杭径に達した",
                "the piles give way sideways, by a whole diameter",
            )
        return Text(
            "解析は途中で終了した（{cause}）。最後につり合った水平震度は {kh} である。",
            "The analysis ended early: {cause}. The last balanced seismic coefficient is {kh}.",
        ).format(cause=cause, kh=figure(last.factor))


def ductility(load: Level2Load, yield_coefficient: float) -> Quantity:
    if load.ductility is not None:
        return load.q.ductility
    return response_ductility(load.q.kh, Quantity("k_hy", yield_coefficient, "", YIELD_COEFFICIENT))
