"""The displacement method: a rigid footing on elastic piles in layered ground."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from engine.base.arrays import Array
from engine.inputs.choices import Direction
from engine.mechanics.soil.model import Situation
from engine.mechanics.solver.lateral import Profile
from engine.members.pile_foundation.elastic.pile import ElasticPile
from engine.members.pile_foundation.elastic.stiffness import Stiffness
from engine.members.pile_foundation.model.foundation import Head
from engine.members.pile_foundation.model.loads import ElasticLoad
from engine.members.pile_foundation.springs.design import Design, HeadForces, Line
from engine.members.pile_foundation.springs.lateral import CHECKED, LIQUEFIED
from engine.members.pile_foundation.springs.off_centre import cross_shares
from engine.sheet.expression import Expr, Quantity, cos, define, given, m_to_mm, sin, sqrt, total
from engine.sheet.source import OURS
from resources.translations import Text

_AXIAL = Text("杭頭の軸力", "Axial force at the head")


@dataclass(frozen=True, eq=False)
class Footing:
    """The footing's movement under a load, and the forces on the head of each pile."""

    design: Design
    pile: ElasticPile
    load: ElasticLoad
    is_across: bool = False

    @cached_property
    def lines(self) -> list[Line]:
        return self.design.lines(self.load.direction)

    @cached_property
    def movement(self) -> tuple[Quantity, Quantity, Quantity]:
        """δx, δy and the rotation α."""
        q, of = self.load.q, (self.pile, self.load.direction)
        stiffness = self.design.kept(of, partial(Stiffness.of, self.design, *of))
        return stiffness.movement(q.horizontal_kN, q.vertical_kN, q.moment_kNm)

    @cached_property
    def cross_shares(self) -> list[Quantity]:
        """What each row across the load adds to a pile's axial force; none if they add nothing."""
        way, V = self.load.direction, self.load.vertical_kN
        H, M = _standing_loads(self.design, way.other)
        return across_the_load(self.design, lambda: self.pile, way, np.array([H, V, M]))

    @cached_property
    def across(self) -> "Footing | None":
        if self.is_across:
            return None
        return other_plane(
            self.design, lambda: self.pile, self.load.direction, self.load.vertical_kN
        )

    def peak_across(
        self, of: Callable[[Profile], Sequence[float]], top: float, bottom: float
    ) -> float:
        """The largest of a section force in the other plane, between two depths."""
        profiles = [family.profile for family in self.across.families] if self.across else []
        return max((p.peak_between(of(p), top, bottom) for p in profiles), default=0.0)

    def head_movement(self, line: Line) -> tuple[Expr, Expr]:
        """Across the pile, and along it."""
        sway, settlement, alpha = self.movement
        row = next(n for n, each in enumerate(self.lines, 1) if each == line)
        position = Text("{n}列目の杭の座標", "Position of row {n}").format(n=row)
        down = settlement + alpha * Quantity(f"x_{row}", line.x, "m", position)
        if not line.rake:
            return sway, down
        rake = given("θ_p", line.rake, "°", Text("杭の傾斜角", "Rake of the pile"))
        across = define(
            "δ′_x",
            sway * cos(rake) - down * sin(rake),
            "m",
            Text("杭頭の軸直角方向変位", "Head's movement across the pile"),
        )
        return across, sway * sin(rake) + down * cos(rake)

    def axial(self, line: Line, symbol: str = "P_N", share: Quantity | None = None) -> Quantity:
        """The mean of a row, or with a `share`, the force of one of its piles."""
        force = self.design.axial.Kv * self.head_movement(line)[1]
        return define(symbol, force + share if share else force, "kN", _AXIAL, CHECKED)

    @cached_property
    def families(self) -> list["Family"]:
        vertical = [line for line in self.lines if not line.rake]
        alike = [vertical] * bool(vertical) + [[line] for line in self.lines if line.rake]
        return [Family(self, lines) for lines in alike]

    @cached_property
    def leading(self) -> "Family":
        """The one with the largest shear at the head."""
        return max(self.families, key=lambda family: abs(family.head_forces[0].value))

    @cached_property
    def axial_extremes(self) -> tuple[Quantity, Quantity]:
        most, least = zip(*(family.axial_extremes for family in self.families), strict=True)
        return max(most, key=lambda N: N.value), min(least, key=lambda N: N.value)

    @property
    def head_forces(self) -> tuple[Quantity, Quantity]:
        return self.leading.head_forces

    @property
    def head_extremes(self) -> tuple[Quantity, Quantity]:
        """The shear and the moment that are largest in size, of any pile."""
        shears, moments = zip(*(family.head_forces for family in self.families), strict=True)
        S, M = (max(own, key=lambda force: abs(force.value)) for own in (shears, moments))
        if self.across is None:
            return S, M
        S_across, M_across = self.across.head_extremes
        return with_across(S, S_across.value), with_across(M, M_across.value)

    @property
    def profile(self) -> Profile:
        return self.leading.profile

    @cached_property
    def heads(self) -> list[HeadForces]:
        """Of one pile in each row."""
        forces = {id(line): family.head_forces for family in self.families for line in family.lines}
        return [
            HeadForces.of(line, self.axial(line).value, *(q.value for q in forces[id(line)]))
            for line in self.lines
        ]

    @cached_property
    def sway_at_ground(self) -> Quantity:
        """In mm. A protruding pile is judged there, and not at its head."""
        return with_across(self._sway, self.across.sway_at_ground.value if self.across else 0)

    @property
    def _sway(self) -> Quantity:
        free = self.design.foundation.free_length_m
        if not free:
            return define(
                "δ",
                m_to_mm(abs(self.movement[0])),
                "mm",
                Text("杭頭の水平変位", "Sway of the head"),
            )
        profiles = [family.profile for family in self.families]
        sway = max(abs(float(np.interp(free, p.depth_m, p.displacement_m))) for p in profiles)
        return Quantity(
            "δ",
            1e3 * sway,
            "mm",
            Text("設計地盤面での水平変位", "Sway at the design ground surface"),
        )


@dataclass(frozen=True, eq=False)
class Family:
    """Rows that bend alike: all the vertical ones, or one that is raked."""

    footing: Footing
    lines: Sequence[Line]

    @cached_property
    def axial_extremes(self) -> tuple[Quantity, Quantity]:
        footing = self.footing
        ordered = sorted(self.lines, key=lambda line: footing.head_movement(line)[1].value)
        most, least = (
            pick(footing.cross_shares, key=lambda s: s.value, default=None) for pick in (max, min)
        )
        return footing.axial(ordered[-1], "P_Nmax", most), footing.axial(
            ordered[0], "P_Nmin", least
        )

    @cached_property
    def _sway(self) -> Expr:
        return self.footing.head_movement(self.lines[0])[0]

    @cached_property
    def head_forces(self) -> tuple[Quantity, Quantity]:
        sway, alpha, pile = self._sway, self.footing.movement[2], self.footing.pile
        return (
            define(
                "P_H",
                pile.K1 * sway - pile.K2 * alpha,
                "kN",
                Text("杭頭のせん断力", "Shear at the head"),
                CHECKED,
            ),
            define(
                "M_t",
                pile.K4 * alpha - pile.K2 * sway,
                "kN·m",
                Text("杭頭の曲げモーメント", "Moment at the head"),
                CHECKED,
            ),
        )

    @cached_property
    def profile(self) -> Profile:
        return self.footing.pile.profile(self._sway.value, self.footing.movement[2].value)


def standing(
    design: Design, pile: ElasticPile, way: Direction, H: float, V: float, M: float
) -> Footing:
    """Under the loads that stand in the plane `way` while a case acts across it."""

    def make() -> Footing:
        load = ElasticLoad.model_construct(
            direction=way, horizontal_kN=H, vertical_kN=V, moment_kNm=M
        )
        return Footing(design, pile, load, is_across=True)

    return design.kept((pile, way, H, V, M), make)


def _standing_loads(design: Design, way: Direction) -> tuple[float, float]:
    """H and M."""
    pier = design.foundation.pier
    H, _, M = pier.dead_loads(way).tolist() if pier else (0.0, 0.0, 0.0)
    return H, M


def other_plane(
    design: Design, pile: Callable[[], ElasticPile], direction: Direction, V: float
) -> Footing | None:
    """The plane across a case, where standing loads or rakes bend the piles in it."""
    foundation, way = design.foundation, direction.other
    H, M = _standing_loads(design, way)
    if not (H or M or any(foundation.rakes_deg(way))):
        return None
    if pile().head is Head.HINGED and foundation.layout.rows(way) == 1:
        return None  # a mechanism, which no design with hinged heads may rest on
    return standing(design, pile(), way, H, V, M)


def with_across(own: Quantity, across: float) -> Quantity:
    """The resultant of a force or a sway and its like in the other plane."""
    if not across:
        return own
    base = own.symbol.partition("_")[0]
    parts = (
        Quantity(f"{base}_{mark}", value, own.unit, own.meaning.aside(plane))
        for mark, value, plane in (
            ("in", own.value, Text("載荷方向", "along the load")),
            ("out", across, Text("載荷直角方向", "across it")),
        )
    )
    return define(own.symbol, sqrt(total(part**2 for part in parts)), own.unit, own.meaning)


def across_the_load(
    design: Design, pile: Callable[[], ElasticPile], direction: Direction, loads: Array
) -> list[Quantity]:
    """The axial forces that a plane analysis in `direction` does not see, for each row across it.

    `loads` are the H, V and M that stand in the other plane. With rakes or an H there, that plane
    is solved too. Otherwise statics gives the forces, on the safe side.
    """
    foundation, (H, V, M) = design.foundation, loads.tolist()
    if foundation.layout.rows(direction.other) == 1:
        return []
    if not (H or any(foundation.rakes_deg(direction.other))):
        vertical = given("V", V, "kN", Text("鉛直力", "Vertical"))
        return list(cross_shares(foundation.layout, direction, vertical, M).values())
    other = standing(design, pile(), direction.other, H, V, M)
    meaning = Text(
        "載荷直角方向の面内の解析による，平均を超える軸力",
        "Axial force above the mean, from the analysis across the load",
    )
    return [
        Quantity("ΔP", other.axial(line).value - V / foundation.layout.count, "kN", meaning, OURS)
        for line in other.lines
    ]


# Load cases of one situation, in one state of the ground, share their piles.
ElasticPiles = dict[tuple[Design, Situation, Head], ElasticPile]


def elastic_pile(design: Design, situation: Situation, head: Head) -> ElasticPile:
    ground = LIQUEFIED if design.reduction else situation.label
    kH = partial(design.lateral.kH, situation=situation)
    return design.kept(("pile", situation, head), partial(ElasticPile, design, kH, head, ground))


def footings(design: Design, load: ElasticLoad, piles: ElasticPiles) -> list[Footing]:
    """As designed first. Fixed piles are also taken as hinged, unless they stand in one row."""
    foundation, situation = design.foundation, load.condition.situation
    both = foundation.head is Head.FIXED and foundation.layout.rows(load.direction) > 1
    heads = list(Head) if both else [foundation.head]
    for head in heads:
        if (design, situation, head) not in piles:
            piles[design, situation, head] = elastic_pile(design, situation, head)
    return [Footing(design, piles[design, situation, head], load) for head in heads]
