"""The foundation as a structure for the solver, and what can be read off its states."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.base.arrays import Array
from engine.inputs.choices import Direction, Outline
from engine.mechanics.solver import gauges
from engine.mechanics.solver.beam import Stations, mesh
from engine.mechanics.solver.equilibrium import State
from engine.mechanics.solver.gauges import Gauge, Reading, any_of
from engine.mechanics.solver.lateral import LateralSoil
from engine.mechanics.solver.structure import Builder, Corners
from engine.members.columnar.model import ColumnarFoundation
from engine.members.columnar.springs import SoilSprings

ELEMENTS = 40
SIDE_STRIPS = 12
BASE_STRIPS = 80
_NEVER_SLIDES = 1e12  # kN/m²


def base_strips(
    foundation: ColumnarFoundation, direction: Direction, count: int
) -> tuple[Array, Array]:
    """The centres and areas of equal strips across the base."""
    a, b = (foundation.width(way).value / 2 for way in (direction, direction.other))
    edges = np.arange(-count, count + 1.0, 2) * (a / count)

    def areas(inset: float) -> Array:
        x = np.minimum(np.maximum(edges / (a - inset), -1), 1)
        if foundation.shape is Outline.CIRCLE:
            before = (a - inset) ** 2 * (x * np.sqrt(1 - x * x) + np.arcsin(x))
        else:
            before = 2 * (a - inset) * (b - inset) * x
        return np.asarray(before[1:] - before[:-1])

    hole = areas(foundation.wall_m) if foundation.wall_m and not foundation.closed_base else 0
    return (edges[1:] + edges[:-1]) / 2, areas(0) - hole


class Usage(NamedTuple):
    """The moment is at a node, or between two where the curvature peaks."""

    peak_moment: float
    plastic_share: float
    uplift_share: float


class Shaft:
    """`dead_load` rests on the base alone; the other springs start from zero after it.

    Under a service condition the base is elastic, though it still lifts.
    """

    def __init__(
        self, soil: SoilSprings, corners: Corners, dead_load: float, fineness: int = 1
    ) -> None:
        self.soil, self._builder = soil, Builder()
        self._curve = [(0.0, 0.0), *corners]
        length, acts = soil.foundation.length_m, soil.foundation.springs
        self.beam = self._builder.beam(mesh((0, length), min(length / ELEMENTS, 0.6) / fineness))
        self._curvatures = self._builder.bending(self.beam, self.beam.stations(), corners)
        edges = self.beam.cells([part.bottom.z.value for part in soil.strata])
        at = Stations.gauss(edges)
        modulus = soil.modulus_along(at.depth, soil.front) * acts.front
        limit = soil.along(at.depth, soil.front_resistance)
        self.front = LateralSoil.add(self._builder, self.beam, at, soil.B.value, modulus, limit)
        if acts.side_horizontal:
            area = 2 * soil.D.value * at.length
            self._builder.springs(
                self.front.measure,
                soil.modulus_along(at.depth, soil.side_horizontal) * area,
                soil.along(at.depth, soil.horizontal_resistance) * area,
            )
        self._add_vertical_friction(edges, SIDE_STRIPS * fineness)
        self._base = self._add_base(dead_load, fineness) if acts.base_vertical else None
        self.structure = self._builder.build()

    def _add_vertical_friction(self, edges: Array, strips: int) -> None:
        """Rotation varies slowly with depth, so one point a cell serves these springs."""
        soil, acts = self.soil, self.soil.foundation.springs
        B, D = soil.B.value, soil.D.value
        depth, length = (edges[1:] + edges[:-1]) / 2, edges[1:] - edges[:-1]
        friction, turn = soil.along(depth, soil.vertical_resistance), self.beam.rotation(depth)
        sides = [D * ((strip + 0.5) / strips - 0.5) for strip in range(strips)]
        for acting, modulus, offsets, width in (
            (acts.face_vertical, soil.face_vertical, [-D / 2, D / 2], B),
            (acts.side_vertical, soil.side_vertical, sides, 2 * D / strips),
        ):
            if acting:
                k, area = soil.modulus_along(depth, modulus), width * length
                self._builder.springs(turn, k * area, friction * area, offsets=offsets)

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

    def body_yielding(self, moment: float, curvature: float) -> Gauge:
        """By the moment at a node, or by the curvature at which the curve first gives it."""
        for (phi0, M0), (phi, M) in pairwise(self._curve):
            if M0 < moment <= M:
                curvature = min(curvature, phi0 + (phi - phi0) * (moment - M0) / (M - M0))
        return any_of(gauges.peak_moment(self.beam.node_range, moment), self.curvature(curvature))

    def curvature(self, limit: float) -> Reading:
        return gauges.peak_deformation(self._curvatures, limit)

    def uplift(self, limit: float) -> Reading:
        return gauges.lifted_share(*self._base, limit) if self._base else gauges.constant(0)

    def drift(self, limit: float) -> Gauge:
        """The rotation, or the displacement over the length."""
        return any_of(gauges.rotation(limit), gauges.sway(limit * self.soil.foundation.length_m))

    def usage(self, rows: Array) -> list[Usage]:
        """In each of these states."""
        at_nodes = gauges.peak_moment(self.beam.node_range, 1)
        readings = at_nodes, gauges.plastic_share(self.front, 1), self.uplift(1), self.curvature(1)
        found = gauges.values_of(self.structure, rows, *readings)
        found[:, 0] = np.maximum(found[:, 0], np.interp(found[:, 3], *np.transpose(self._curve)))
        return [Usage(*each) for each in found[:, :3].tolist()]

    def uplift_share(self, state: State) -> float:
        return self.usage(state.row[None])[0].uplift_share

    def peak_moment(self, state: State) -> float:
        return self.usage(state.row[None])[0].peak_moment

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

    def peak_shear(self, state: State) -> float:
        return float(np.abs(self.structure.internal_forces(self.beam, state.forces)[1]).max())
