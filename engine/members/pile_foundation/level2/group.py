"""The pile group on elastic-plastic springs, as a structure for the solver.

Piles of the same laws move alike, since they share the footing's sway and rotation. So a few
beams, each standing for whole rows, serve a group of any size. A raked row has a beam of its own.
"""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from engine.base.arrays import Array
from engine.inputs.choices import Direction
from engine.mechanics.section.bending import Bending
from engine.mechanics.soil.model import Situation
from engine.mechanics.solver.beam import Beam, Stations, on_body
from engine.mechanics.solver.lateral import LateralSoil
from engine.mechanics.solver.structure import Builder
from engine.members.pile_foundation.elastic.displacement_method import across_the_load, elastic_pile
from engine.members.pile_foundation.model.foundation import CurveAxial, Head
from engine.members.pile_foundation.springs.design import Design, Line
from engine.members.pile_foundation.springs.pile import Part
from resources.translations import Text


@dataclass(frozen=True)
class Curved:
    """The stretch of a beam that follows one segment's M-φ curve."""

    part: Part
    bending: Bending
    springs: slice
    nodes: slice


@dataclass(frozen=True)
class Rows:
    """The rows, by index from the negative side, that one beam stands for.

    `axial_kN` is the force at which their M-φ curve is taken.
    """

    indices: list[int]
    count: int
    axial_kN: float
    soil: LateralSoil
    curved: list[Curved]

    @property
    def name(self) -> Text:
        first, last = self.indices[0] + 1, self.indices[-1] + 1
        if len(self.indices) != last - first + 1:
            return Text("{a}列目", "Rows {a}").format(
                a=", ".join(str(index + 1) for index in self.indices)
            )
        if first == last:
            return Text("{a}列目", "Row {a}").format(a=first)
        return Text("{a}～{b}列目", "Rows {a} to {b}").format(a=first, b=last)


def reserved(design: Design, direction: Direction) -> tuple[float, float]:
    """What the dead loads, acting across this direction, take of the worst pile's two limits.

    A row counts as at its limit in push or in pull once that pile is, which is on the safe side.
    """
    return design.kept(("reserved", direction), partial(_reserved, design, direction))


def _reserved(design: Design, direction: Direction) -> tuple[float, float]:
    foundation = design.foundation
    assert foundation.pier is not None
    pile = partial(elastic_pile, design, Situation.NORMAL, foundation.head)
    shares = [
        q.value
        for q in across_the_load(
            design, pile, direction, foundation.pier.dead_loads(direction.other)
        )
    ]
    return max([0.0, *shares]), -min([0.0, *shares]) + 0.0


def curve_axial_forces(design: Design, direction: Direction, sense: int) -> list[float]:
    foundation = design.foundation
    assert foundation.pier is not None
    dead, rule = foundation.pier.dead_load_kN / foundation.layout.count, foundation.curve_axial
    centroid = foundation.layout.centroid_mm(direction)
    pushed = [sense * (at - centroid) > 1e-6 for at in foundation.layout.positions_mm(direction)]
    return [
        dead if rule is CurveAxial.ALL or (rule is CurveAxial.PUSHED_SIDE and p) else 0.0
        for p in pushed
    ]


def _soil_along(design: Design, beam: Beam) -> tuple[Stations, Array, Array]:
    """The stations, with the modulus and the rear rows' share of the limit at each."""
    at, lateral = beam.stations(design.boundaries), design.lateral
    modulus = design.by_stratum(at, lambda part: lateral.kHE(part).value)
    return at, modulus, design.by_stratum(at, lateral.rear_share)


class PileGroup:
    """`sense` is the direction of the push, or 0 under cyclic load, when both outer rows lead.

    With `whole_pull`, nothing is reserved of the pull limit.
    """

    def __init__(
        self,
        design: Design,
        direction: Direction,
        sense: int,
        *,
        elastic: bool,
        fineness: int = 1,
        whole_pull: bool = False,
    ) -> None:
        self.design, self.direction, self.builder = design, direction, Builder()
        self.lines, axial, self._elastic = design.lines(direction), design.axial, elastic
        self.positions = np.array([line.x for line in self.lines])
        self.counts, last = (
            np.array([float(line.count) for line in self.lines]),
            len(self.lines) - 1,
        )
        push, pull = reserved(design, direction)
        self.reserved = push, 0.0 if whole_pull else pull
        forces = curve_axial_forces(design, direction, sense)
        leading = {1: (last,), -1: (0,), 0: (0, last)}[sense]
        alike: dict[tuple[bool, float, Line | None], list[int]] = {}
        for index, (line, force) in enumerate(zip(self.lines, forces, strict=True)):
            key = (index in leading, 0.0 if elastic else force, line if line.rake else None)
            alike.setdefault(key, []).append(index)
        intact = design.lateral.intact or design.lateral
        nodes = intact.kept(("nodes", fineness), partial(design.graded_nodes, fineness))
        hinged = design.foundation.head is Head.HINGED
        beams = [
            self.builder.beam(nodes, hinged=hinged, rake=math.radians(raked.rake), x=raked.x)
            if raked
            else self.builder.beam(nodes, hinged=hinged)
            for *_, raked in alike
        ]
        self.stations, self._modulus, self._rear = design.lateral.kept(
            ("soil", fineness), partial(_soil_along, design, beams[0])
        )
        self._limit = design.lateral.kept(
            ("limit", fineness, direction),
            lambda: design.along(self.stations, partial(design.lateral.pHU, direction=direction)),
        )
        self.rows = [
            self._add_rows(beam, indices, leads, min(forces[index] for index in indices))
            for beam, ((leads, *_), indices) in zip(beams, alike.items(), strict=True)
        ]
        self.rows.sort(key=lambda rows: -sense * rows.indices[0])
        (pushes, pulls), rakes = self.axial_limits(), np.radians([line.rake for line in self.lines])
        self.axial = self.builder.springs(
            on_body(np.sin(rakes), np.cos(rakes), self.positions * np.cos(rakes)),
            self.counts * axial.Kv.value,
            pushes,
            reverse_limit=pulls,
        )

    def axial_limits(self, factor: float = 1.0) -> tuple[Array, Array]:
        """Of each row, in push and in pull, with a `factor` on a pile's own."""
        axial, (push, pull) = self.design.axial, self.reserved
        return (
            self.counts * max(factor * axial.push_limit.value - push, 0),
            self.counts * max(factor * axial.pull_limit.value - pull, 0),
        )

    def _add_rows(self, beam: Beam, indices: list[int], leading: bool, force: float) -> Rows:
        pile, builder, count = (
            self.design.pile,
            self.builder,
            sum(self.lines[index].count for index in indices),
        )
        at, curved = beam.stations(), []
        if self._elastic:
            builder.elastic_bending(beam, at, count * pile.stiffness_at(at.depth))
        else:
            for part in pile.parts:
                inside, bending = (
                    (at.depth > part.top) & (at.depth < part.bottom),
                    part.kind.key_points(force),
                )
                springs = builder.bending(
                    beam, Stations(at.depth[inside], at.length[inside]), bending.corners, count
                )
                first, last = np.flatnonzero(inside)[[0, -1]] // 2
                curved.append(Curved(part, bending, springs, slice(first, last + 2)))
        self.design.hold_tip(builder, beam, count)
        limit = self._limit if leading else self._limit * self._rear
        soil = LateralSoil.add(
            builder, beam, self.stations, count * pile.D.value, self._modulus, limit
        )
        return Rows(indices, count, force, soil, curved)
