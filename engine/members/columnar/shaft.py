"""The foundation as a structure for the solver, and what can be read off its states."""

import math
from collections.abc import Callable

import numpy as np

from engine.base.arrays import Array
from engine.inputs.choices import Direction, Outline
from engine.mechanics.soil.strata import Stratum
from engine.mechanics.solver.beam import Stations, mesh
from engine.mechanics.solver.equilibrium import State
from engine.mechanics.solver.kernel import compiled
from engine.mechanics.solver.lateral import LateralSoil
from engine.mechanics.solver.structure import Builder, Corners, largest
from engine.members.columnar.model import ColumnarFoundation
from engine.members.columnar.springs import SoilSprings
from engine.sheet.expression import Quantity

ELEMENTS = 40
SIDE_STRIPS = 12
BASE_STRIPS = 80
_NEVER_SLIDES = 1e12  # kN/m²


def base_strips(
    foundation: ColumnarFoundation, direction: Direction, count: int
) -> tuple[Array, Array]:
    """The centres and areas of equal strips across the base."""
    a, b = (foundation.width(way).value / 2 for way in (direction, direction.other))
    edges = np.linspace(-a, a, count + 1)

    def areas(inset: float) -> Array:
        x = np.clip(edges / (a - inset), -1, 1)
        if foundation.shape is Outline.CIRCLE:
            return np.asarray((a - inset) ** 2 * np.diff(x * np.sqrt(1 - x * x) + np.arcsin(x)))
        return 2 * (a - inset) * (b - inset) * np.diff(x)

    hole = areas(foundation.wall_m) if foundation.wall_m and not foundation.closed_base else 0
    return (edges[1:] + edges[:-1]) / 2, areas(0) - hole


@compiled
def _lifted_share(moved: Array, plastic: Array, areas: Array) -> float:
    across = abs(moved[1] - moved[0]) + 1e-30  # a strip lifts gradually, from its outer edge
    lifted = whole = 0.0
    for i in range(len(areas)):
        lifted += areas[i] * min(max(0.5 - (moved[i] - plastic[i]) / across, 0.0), 1.0)
        whole += areas[i]
    return lifted / whole


class Shaft:
    """`dead_load` rests on the base alone; the other springs start from zero after it.

    Under a service condition the base is elastic, though it still lifts.
    """

    def __init__(
        self, soil: SoilSprings, corners: Corners, dead_load: float, fineness: int = 1
    ) -> None:
        self.soil, self._builder = soil, Builder()
        self._curve = tuple(np.array([(0.0, 0.0), *corners]).T.copy())
        length, acts = soil.foundation.length_m, soil.foundation.springs
        self.beam = self._builder.beam(mesh((0, length), min(length / ELEMENTS, 0.6) / fineness))
        self._curvatures = self._builder.bending(self.beam, self.beam.stations(), corners)
        boundaries = [part.bottom.z.value for part in soil.strata]
        self._add_sides(boundaries, fineness)
        at = self.beam.stations(boundaries)
        modulus, limit = (
            self._sample(at, soil.front) * acts.front,
            self._sample(at, soil.front_resistance),
        )
        self.front = LateralSoil.add(self._builder, self.beam, at, soil.B.value, modulus, limit)
        self._base = self._add_base(dead_load, fineness) if acts.base_vertical else None
        self.structure = self._builder.build()

    def _sample(self, at: Stations, formula: Callable[[Stratum], Quantity]) -> Array:
        return self.soil.along(at.depth, formula)

    def _add_sides(self, boundaries: list[float], fineness: int) -> None:
        soil, beam, acts = self.soil, self.beam, self.soil.foundation.springs
        B, D, at = soil.B.value, soil.D.value, beam.stations(boundaries)
        if acts.side_horizontal:
            area = 2 * D * at.length
            k, f = (
                self._sample(at, soil.side_horizontal),
                self._sample(at, soil.horizontal_resistance),
            )
            self._builder.springs(beam.lateral(at.depth), k * area, f * area)
        # Rotation varies slowly with depth, so one point a cell serves the vertical springs.
        edges = beam.cells(boundaries)
        at = Stations((edges[1:] + edges[:-1]) / 2, np.diff(edges))
        friction, strips = self._sample(at, soil.vertical_resistance), SIDE_STRIPS * fineness
        for acting, modulus, xs, width in (
            (acts.face_vertical, soil.face_vertical, np.array([-D / 2, D / 2]), B),
            (
                acts.side_vertical,
                soil.side_vertical,
                D * ((np.arange(strips) + 0.5) / strips - 0.5),
                2 * D / strips,
            ),
        ):
            if acting:
                measure = beam.vertical(np.tile(at.depth, len(xs)), np.repeat(xs, len(at.depth)))
                k, f = (
                    np.tile(v * width * at.length, len(xs))
                    for v in (self._sample(at, modulus), friction)
                )
                self._builder.springs(measure, k, f)

    def _add_base(self, dead_load: float, fineness: int) -> tuple[slice, Array]:
        soil, foundation, builder = self.soil, self.soil.foundation, self._builder
        x, areas = base_strips(foundation, soil.direction, BASE_STRIPS * fineness)
        tip = np.full_like(x, foundation.length_m)
        strips = builder.springs(
            self.beam.vertical(tip, x),
            soil.base_vertical.value * areas,
            foundation.base.bearing_limit_kPa * areas if soil.service is None else np.inf,
            reverse_limit=0,
            opens=True,
            preload=dead_load * areas / areas.sum(),
            along_beam=False,
        )
        if foundation.springs.base_shear:
            modulus, friction = (
                soil.base_shear.value,
                math.tan(math.radians(soil.base_friction.value)),
            )
            adhesion = foundation.base.adhesion_kPa if soil.service is None else _NEVER_SLIDES
            builder.contact_shear(self.beam.lateral(tip[:1]), areas, modulus, adhesion, friction)
        return strips, areas

    def uplift_share(self, state: State) -> float:
        if self._base is None or state.factor == 0:
            return 0.0
        strips, areas = self._base
        return _lifted_share(state.deformation[strips], state.plastic[strips], areas)

    def base_slides(self, state: State) -> bool:
        """Its shear is within 2 % of the adhesion on its area in contact plus the friction."""
        soil = self.soil
        area = soil.base_area.value * (1 - self.uplift_share(state))
        friction = math.tan(math.radians(soil.base_friction.value)) * self.base_reaction(state)
        return self.base_shear(state) > 0.98 * (soil.foundation.base.adhesion_kPa * area + friction)

    def base_reaction(self, state: State) -> float:
        return float(state.forces[self._base[0]].sum()) if self._base else 0.0

    def base_shear(self, state: State) -> float:
        """Its spring is the one after the strips."""
        if self._base is None or not self.soil.foundation.springs.base_shear:
            return 0.0
        return abs(float(state.forces[self._base[0].stop]))

    def edge_settlement(self, state: State) -> float:
        """Of an elastic base, at its pressed edge: half a strip beyond the last strip's centre."""
        if self._base is None:
            return 0.0
        pressed = (state.deformation - self.structure.slack)[self._base[0]]
        return float(max(pressed.max() + abs(pressed[1] - pressed[0]) / 2, 0.0))

    def drift(self, state: State) -> float:
        return max(abs(state.theta), abs(state.u) / self.soil.foundation.length_m)

    def peak_shear(self, state: State) -> float:
        return float(np.abs(self.structure.internal_forces(self.beam, state.forces)[1]).max())

    def peak_moment(self, state: State) -> float:
        """At a node, or between two where the curvature peaks."""
        between = float(np.interp(self.peak_curvature(state), *self._curve))
        return max(largest(self.structure.node_moments(state.forces)), between)

    def peak_curvature(self, state: State) -> float:
        return largest(state.deformation[self._curvatures])
