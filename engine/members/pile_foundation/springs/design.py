"""A foundation with its derived springs, laid along a meshed pile for the solver."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import pairwise

import numpy as np

from engine.base.arrays import Array
from engine.base.keeping import Keeping
from engine.inputs.choices import Direction
from engine.inputs.errors import refusal
from engine.mechanics.soil.model import override_of, soil_values
from engine.mechanics.soil.strata import Stratum, sample, spread
from engine.mechanics.solver.beam import Beam, Stations, mesh
from engine.mechanics.solver.structure import Builder
from engine.members.common.liquefaction.analysis import Liquefaction
from engine.members.pile_foundation.model.foundation import PileFoundation, Tip
from engine.members.pile_foundation.springs.axial import AxialSprings
from engine.members.pile_foundation.springs.lateral import NO_SUPPORT, LateralSprings
from engine.members.pile_foundation.springs.pile import GroupPile
from engine.sheet.expression import Quantity, define, given
from engine.standard.choice import standard_of
from engine.standard.conditions import Condition
from engine.standard.edition import Standard
from engine.standard.liquefaction import Quake
from resources.translations import Text


@dataclass(frozen=True)
class Line:
    """A row of piles across the load, at `x` m along it. `rake` is in degrees."""

    x: float
    count: int
    rake: float


@dataclass(frozen=True, eq=False)
class Design(Keeping):
    """It reads the standard through that of the design which it is a variant `of`, if any.

    In liquefied ground, `reduction` is each layer's DE under the `quake`. It borrows its pile and
    springs from one that it is `like`: the same piles at the same spacing, in other numbers.
    """

    foundation: PileFoundation
    of: "Design | None" = None
    reduction: Sequence[Quantity] = ()
    quake: Quake | None = None
    like: "Design | None" = None

    @cached_property
    def std(self) -> Standard:
        return self.of.std if self.of else standard_of(self.foundation.standard)

    @cached_property
    def liquefaction(self) -> Liquefaction:
        if self.of:
            return self.of.liquefaction
        return Liquefaction(self.std, self.foundation.ground, self.foundation.overrides)

    @cached_property
    def _liquefied(self) -> dict[Quake | None, "Design"]:
        return {}

    def liquefied(self, quake: Quake | None) -> "Design | None":
        """The same piles in the ground as this motion leaves it. None if it reduces nothing."""
        if self.like:
            if (like := self.like.liquefied(quake)) is None:
                return None
            twin = Design(self.foundation, self, like.reduction, quake, like)
            return self._liquefied.setdefault(quake, twin)
        if quake in self._liquefied:
            return self._liquefied[quake]
        found = self.liquefaction
        if (factors := found.reduction(quake)) is None:
            return None
        reduction = [found.factor(quake, n) for n, _ in enumerate(factors, 1)]
        self._liquefied[quake] = Design(self.foundation, self, reduction, quake)
        return self._liquefied[quake]

    @property
    def motion(self) -> Text:
        return self.quake.label if self.quake else Condition.LEVEL_2.label

    @property
    def remarks(self) -> tuple[Text, ...]:
        """On every check in this ground."""
        return self.liquefaction.remarks(self.quake) if self.reduction else ()

    @cached_property
    def pile(self) -> GroupPile:
        if self.like:
            return self.like.pile
        intact = self.of.pile if self.of and self.reduction else None
        return GroupPile(self.foundation, self.std, self.reduction, intact)

    @cached_property
    def lateral(self) -> LateralSprings:
        if self.like:
            return self.like.lateral
        return LateralSprings(self.pile, self.of.lateral if self.of and self.reduction else None)

    @cached_property
    def axial(self) -> AxialSprings:
        return self.like.axial if self.like else AxialSprings(self.pile)

    @cached_property
    def boundaries(self) -> list[float]:
        """Depths below the head at which the soil changes. A layer split in two has none."""
        if self.like:
            return self.like.boundaries

        def soil(part: Stratum) -> object:
            override = override_of(self.foundation.overrides, part.number)
            values = (override.kH_kN_m3, override.lateral_limit_kPa)
            water = self.foundation.ground.water_depth_m
            wet = water is not None and part.top.z.value >= water
            drawn_apart = self.foundation.monte_carlo and part.number
            DE = self.reduction[part.number - 1].value if self.reduction else 1
            return soil_values(part.layer), values, wet, drawn_apart, DE

        parts = self.pile.strata
        soils = pairwise(map(soil, parts))
        changes = [
            part for part, (above, own) in zip(parts[1:], soils, strict=True) if above != own
        ]
        return [part.top.z.value - self.foundation.head_z_m for part in (parts[0], *changes)]

    @cached_property
    def stands_close(self) -> bool:
        return self.lateral.spacing_factor is not None

    @property
    def count(self) -> Quantity:
        return given("n_p", self.foundation.layout.count, "", Text("杭の本数", "Number of piles"))

    def mean_axial_force(self, V: Quantity) -> Quantity:
        return define("N_m", V / self.count, "kN", Text("杭の平均軸力", "Mean axial force"))

    def lines(self, direction: Direction) -> list[Line]:
        return self.kept(("lines", direction), partial(self._lines, direction))

    def _lines(self, direction: Direction) -> list[Line]:
        layout, rakes = self.foundation.layout, self.foundation.rakes_deg(direction)
        rows = zip(layout.positions_mm(direction), layout.counts(direction), rakes, strict=True)
        return [Line(mm / 1e3, count, rake) for mm, count, rake in rows]

    def checked(self) -> "Design":
        """Raises InputError if the ground gives the piles no spring or no strength."""
        if not self.lateral.supports(strength=self.foundation.level2):
            raise refusal(NO_SUPPORT, "ground", "layers")
        _ = self.axial.Kv, self.axial.push_limit
        return self

    def along(self, at: Stations, formula: Callable[[Stratum], Quantity]) -> Array:
        return sample(self.pile.strata, at.depth + self.foundation.head_z_m, formula)

    def by_stratum(self, at: Stations, value: Callable[[Stratum], float]) -> Array:
        parts = self.pile.strata
        return spread(parts, at.depth + self.foundation.head_z_m, map(value, parts))

    def even_nodes(self, longest: float) -> Array:
        return mesh(self.pile.joints, longest)

    def graded_nodes(self, fineness: int = 1) -> Array:
        """Short elements at the head, where a hinge forms, and long ones deep in the ground."""
        D, free, joints = self.pile.D.value, self.foundation.free_length_m, self.pile.joints
        if entered := self.foundation.options.element_length_m:
            return self.even_nodes(entered / fineness)
        depths = np.union1d(
            np.linspace(0, joints[-1], 200), np.minimum(D * np.linspace(0, 1, 20) ** 2, joints[-1])
        )
        sizes = np.minimum(
            0.04 * D + 0.5 * depths, 0.5 * D + 0.15 * np.maximum(depths - free - 8 * D, 0)
        )
        sizes = np.minimum(sizes, joints[-1] / 16) / fineness
        counts = np.concatenate([[0], np.cumsum(2 * np.diff(depths) / (sizes[1:] + sizes[:-1]))])
        nodes = np.interp(mesh(np.interp(joints, depths, counts), 1), counts, depths)
        return np.round(nodes, 9)

    def hold_tip(self, builder: Builder, beam: Beam, count: int = 1) -> None:
        if self.foundation.tip is Tip.HINGED:
            stiff = 1e4 * count * self.pile.parts[-1].EI.value / self.pile.D.value**3
            builder.springs(beam.lateral(beam.nodes[-1:]), stiff, along_beam=False)


@dataclass(frozen=True)
class HeadForces:
    """On one pile: along and across its own axis, and then as V and H are. The names are JSON keys."""

    axial_kN: float
    shear_kN: float
    moment_kNm: float
    vertical_kN: float
    horizontal_kN: float

    @classmethod
    def of(cls, line: Line, axial: float, shear: float, moment: float) -> "HeadForces":
        s, c = math.sin(math.radians(line.rake)), math.cos(math.radians(line.rake))
        return cls(axial, shear, moment, axial * c - shear * s, axial * s + shear * c)
