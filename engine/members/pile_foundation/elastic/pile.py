"""One elastic pile, and the springs at its head."""

from collections.abc import Callable

import numpy as np

from engine.mechanics.soil.strata import Stratum
from engine.mechanics.solver.equilibrium import Solver
from engine.mechanics.solver.lateral import LateralSoil, Profile
from engine.mechanics.solver.structure import Builder
from engine.members.pile_foundation.model.foundation import Head
from engine.members.pile_foundation.springs.design import Design
from engine.sheet.expression import Quantity
from resources.translations import Text

_MOST_ELEMENTS = 300


class ElasticPile:
    """One pile, whose head springs come from the layered beam of finite length."""

    def __init__(
        self,
        design: Design,
        kH: Callable[[Stratum], Quantity],
        head: Head,
        ground: Text,
        fineness: int = 1,
    ) -> None:
        self.head, pile, builder = head, design.pile, Builder()
        longest = max(min(pile.D.value / 5, pile.joints[-1] / 40), pile.joints[-1] / _MOST_ELEMENTS)
        beam = builder.beam(design.even_nodes(longest / fineness), hinged=head is Head.HINGED)
        at = beam.stations()
        builder.elastic_bending(beam, at, pile.stiffness_at(at.depth))
        at = beam.stations(design.boundaries)
        modulus = design.by_stratum(at, lambda part: kH(part).value)
        self._soil = LateralSoil.add(
            builder, beam, at, pile.D.value, modulus, np.full_like(modulus, np.inf)
        )
        design.hold_tip(builder, beam)
        self._solver = Solver(builder.build())
        K, fixed = self._solver.body_stiffness, head is Head.FIXED
        self.name = head.label + Text("，", ", ") + ground
        meaning = Text("杭頭の軸直角方向ばね定数", "Head spring").aside(self.name)
        self.K1 = Quantity("K_1", K[0, 0], "kN/m", meaning)
        self.K2 = Quantity("K_2", -K[0, 2] if fixed else 0, "kN/rad", meaning)
        self.K4 = Quantity("K_4", K[2, 2] if fixed else 0, "kN·m/rad", meaning)

    def profile(self, u: float, theta: float) -> Profile:
        # A hinge passes on no rotation, but its rounding error would print as a moment.
        state = self._solver.moved(u, theta if self.head is Head.FIXED else 0.0)
        return self._soil.profile(self._solver.structure, state)
