"""The displacement method: a rigid footing on elastic piles in layered ground."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.mechanics.soil.model import Situation
from engine.mechanics.solver.equilibrium import Solver
from engine.mechanics.solver.lateral import LateralSoil, Profile
from engine.mechanics.solver.structure import Builder
from engine.members.pile_foundation.model.foundation import Head
from engine.members.pile_foundation.model.loads import ElasticLoad
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.lateral import CHECKED
from engine.members.pile_foundation.springs.off_centre import cross_shares
from engine.sheet.expression import Expr, Quantity, define, m_to_mm
from resources.translations import Text

_MOST_ELEMENTS = 300


class ElasticPile:
    """One pile, whose head springs come from the layered beam of finite length."""

    def __init__(self, design: Design, situation: Situation, head: Head, fineness: int = 1) -> None:
        self.head, pile, builder = head, design.pile, Builder()
        longest = max(min(pile.D.value / 5, pile.joints[-1] / 40), pile.joints[-1] / _MOST_ELEMENTS)
        beam = builder.beam(design.even_nodes(longest / fineness), hinged=head is Head.HINGED)
        at = beam.stations()
        builder.elastic_bending(beam, at, pile.stiffness_at(at.depth))
        at = beam.stations(design.boundaries)
        modulus = design.along(at, lambda part: design.lateral.kH(part, situation))
        self._soil = LateralSoil.add(
            builder, beam, at, pile.D.value, modulus, np.full_like(modulus, np.inf)
        )
        design.hold_tip(builder, beam)
        self._solver = Solver(builder.build())
        K, fixed = self._solver.body_stiffness, head is Head.FIXED
        self.name = head.label + Text("，", ", ") + situation.label
        meaning = Text("杭頭の軸直角方向ばね定数", "Head spring").aside(self.name)
        self.K1 = Quantity("K_1", K[0, 0], "kN/m", meaning)
        self.K2 = Quantity("K_2", -K[0, 2] if fixed else 0, "kN/rad", meaning)
        self.K4 = Quantity("K_4", K[2, 2] if fixed else 0, "kN·m/rad", meaning)

    def profile(self, u: float, theta: float) -> Profile:
        return self._soil.profile(self._solver.structure, self._solver.moved(u, theta))


@dataclass(frozen=True)
class Footing:
    """The footing's movement under a load, and the forces on the head of each pile."""

    design: Design
    pile: ElasticPile
    load: ElasticLoad

    @cached_property
    def positions(self) -> list[float]:
        return [mm / 1e3 for mm in self.design.foundation.layout.positions_mm(self.load.direction)]

    @cached_property
    def movement(self) -> tuple[Quantity, Quantity, Quantity]:
        """δx, δy and the rotation α."""
        layout, Kv, pile, q = (
            self.design.foundation.layout,
            self.design.axial.Kv,
            self.pile,
            self.load.q,
        )
        V, H, M, across = (
            q.vertical_kN,
            q.horizontal_kN,
            q.moment_kNm,
            layout.rows(self.load.direction.other),
        )
        n = self.design.count
        first = Quantity(
            "Σx",
            round(across * sum(self.positions), 9),
            "m",
            Text("全杭の座標の和", "Sum of the piles' positions"),
        )
        second = Quantity(
            "Σx²",
            across * sum(x * x for x in self.positions),
            "m²",
            Text("全杭の座標の2乗和", "Sum of their squares"),
        )

        def term(symbol: str, formula: Expr, unit: str, ja: str, en: str) -> Quantity:
            return define(symbol, formula, unit, Text(ja, en), CHECKED)

        Axx = term("A_xx", n * pile.K1, "kN/m", "水平方向の剛性", "Stiffness in sway")
        Axa = term(
            "A_xα", -(n * pile.K2), "kN/rad", "水平と回転の連成項", "Coupling of sway and rotation"
        )
        Ayy = term("A_yy", n * Kv, "kN/m", "鉛直方向の剛性", "Vertical stiffness")
        Aaa = term(
            "A_αα", Kv * second + n * pile.K4, "kN·m/rad", "回転の剛性", "Stiffness in rotation"
        )
        moment, stiffness = M - Axa * H / Axx, Aaa - Axa**2 / Axx
        if first.value:
            Aya = term(
                "A_yα",
                Kv * first,
                "kN/rad",
                "鉛直と回転の連成項",
                "Coupling of settlement and rotation",
            )
            moment, stiffness = moment - Aya * V / Ayy, stiffness - Aya**2 / Ayy
        alpha = term(
            "α", moment / stiffness, "rad", "フーチングの回転角", "Rotation of the footing"
        )
        settlement = (V - Aya * alpha if first.value else V) / Ayy
        return (
            term(
                "δ_x", (H - Axa * alpha) / Axx, "m", "フーチングの水平変位", "Sway of the footing"
            ),
            term("δ_y", settlement, "m", "フーチングの鉛直変位", "Settlement of the footing"),
            alpha,
        )

    @cached_property
    def cross_shares(self) -> dict[float, Quantity]:
        layout, load = self.design.foundation.layout, self.load
        return cross_shares(layout, load.direction, load.q.vertical_kN)

    def axial(
        self, position: float, symbol: str = "P_N", share: Quantity | None = None
    ) -> Quantity:
        """The mean of a row, or with a `share`, the force of one of its piles."""
        _, settlement, alpha = self.movement
        x = Quantity("x", position, "m", Text("杭の座標", "Position of the pile"))
        force = self.design.axial.Kv * (settlement + alpha * x)
        meaning = Text("杭頭の軸力", "Axial force at the head")
        return define(symbol, force + share if share else force, "kN", meaning, CHECKED)

    @cached_property
    def axial_extremes(self) -> tuple[Quantity, Quantity]:
        low, *_, high = sorted(self.positions * 2, key=lambda x: self.axial(x).value)
        shares = self.cross_shares.values()
        most, least = (pick(shares, key=lambda s: s.value, default=None) for pick in (max, min))
        return self.axial(high, "P_Nmax", most), self.axial(low, "P_Nmin", least)

    @cached_property
    def head_forces(self) -> tuple[Quantity, Quantity]:
        (sway, _, alpha), pile = self.movement, self.pile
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
    def sway_at_ground(self) -> Quantity:
        """In mm. A protruding pile is judged there, and not at its head."""
        free = self.design.foundation.free_length_m
        if not free:
            return define(
                "δ",
                m_to_mm(abs(self.movement[0])),
                "mm",
                Text("杭頭の水平変位", "Sway of the head"),
            )
        sway = abs(float(np.interp(free, self.profile.depth_m, self.profile.displacement_m)))
        return Quantity(
            "δ",
            1e3 * sway,
            "mm",
            Text("設計地盤面での水平変位", "Sway at the design ground surface"),
        )

    @cached_property
    def profile(self) -> Profile:
        sway, _, alpha = self.movement
        return self.pile.profile(sway.value, alpha.value)


# Load cases of one situation share their piles.
ElasticPiles = dict[tuple[Situation, Head], ElasticPile]


def footings(design: Design, load: ElasticLoad, piles: ElasticPiles) -> list[Footing]:
    """As designed first. Fixed piles are also taken as hinged, unless they stand in one row."""
    foundation, situation = design.foundation, load.condition.situation
    both = foundation.head is Head.FIXED and foundation.layout.rows(load.direction) > 1
    heads = list(Head) if both else [foundation.head]
    for head in heads:
        if (situation, head) not in piles:
            piles[situation, head] = ElasticPile(design, situation, head)
    return [Footing(design, piles[situation, head], load) for head in heads]
