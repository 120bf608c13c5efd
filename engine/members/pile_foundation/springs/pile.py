"""One pile of the group: its segments, stiffness and weight, and the ground along it."""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

import numpy as np

from engine.base.arrays import Array
from engine.inputs.errors import within
from engine.mechanics.section.bending import BendingSection
from engine.mechanics.soil.model import WATER_WEIGHT
from engine.mechanics.soil.strata import Stratum, strata
from engine.members.pile import body
from engine.members.pile.model import PileType
from engine.members.pile_foundation.model.foundation import PileFoundation, Segment
from engine.sheet.expression import (
    PI,
    Expr,
    N_to_kN,
    Nmm2_to_kNm2,
    Quantity,
    define,
    given,
    mm2_to_m2,
    total,
)
from engine.sheet.source import OURS
from resources.translations import Text


@dataclass(frozen=True)
class Part:
    """A segment, whose `number` counts from 1. `top` and `bottom` are depths below the head."""

    number: int
    segment: Segment
    body: BendingSection
    top: float
    bottom: float

    @property
    def name(self) -> Text:
        return Text("杭体{n}", "Segment {n}").format(n=self.number)

    @property
    def cast_in_place(self) -> bool:
        return self.segment.section.pile_type is PileType.CAST_IN_PLACE

    @cached_property
    def gross(self) -> tuple[Quantity, Quantity]:
        D, t = body.diameter(self.segment.section), body.wall(self.segment.section)
        return body.gross_area(D, t), body.gross_inertia(D, t)

    @property
    def _elastic(self) -> tuple[Quantity, Quantity]:
        """A cast-in-place pile counts its concrete only; a precast one its steel too."""
        return (
            self.gross
            if self.cast_in_place
            else (self.body.transformed.area, self.body.transformed.inertia)
        )

    @cached_property
    def EI(self) -> Quantity:
        meaning = Text("曲げ剛性", "Bending stiffness").aside(self.name)
        if self.segment.EI_kNm2 is not None:
            return given(f"EI_{self.number}", self.segment.EI_kNm2, "kN·m²", meaning)
        return define(
            f"EI_{self.number}",
            Nmm2_to_kNm2(self.segment.section.q.Ec_MPa * self._elastic[1]),
            "kN·m²",
            meaning,
        )

    @cached_property
    def EA(self) -> Quantity:
        meaning = Text("軸剛性", "Axial stiffness").aside(self.name)
        return define(
            f"EA_{self.number}",
            N_to_kN(self.segment.section.q.Ec_MPa * self._elastic[0]),
            "kN",
            meaning,
        )

    @cached_property
    def area(self) -> Quantity:
        return define(
            f"A_{self.number}",
            mm2_to_m2(self.gross[0]),
            "m²",
            Text("純断面積", "Net area").aside(self.name),
        )

    @property
    def length(self) -> Quantity:
        return given(
            f"L_{self.number}", self.segment.length_m, "m", Text("長さ", "Length").aside(self.name)
        )

    @cached_property
    def steel_force(self) -> Expr:
        """σy As, in N."""
        section = self.segment.section
        if section.tube:
            return section.tube.q.fy_MPa * body.tube_properties(section, section.tube)[1]
        return total(
            bars.q.fy_MPa * bars.q.area_mm2 for bars in (section.pc_bars, section.rebars) if bars
        )


@dataclass(frozen=True)
class GroupPile:
    foundation: PileFoundation

    @cached_property
    def parts(self) -> list[Part]:
        parts, segments = [], self.foundation.segments
        joints = [
            round(s, 9) for s in accumulate((each.length_m for each in segments), initial=0.0)
        ]
        for index, segment in enumerate(segments):
            with within("segments", index, "section"):
                parts.append(
                    Part(
                        index + 1,
                        segment,
                        body.pile_body(segment.section),
                        *joints[index : index + 2],
                    )
                )
        return parts

    @property
    def joints(self) -> list[float]:
        return [0.0, *(part.bottom for part in self.parts)]

    def stiffness_at(self, depth: Array) -> Array:
        return np.array([part.EI.value for part in self.parts])[
            np.searchsorted(self.joints, depth) - 1
        ]

    @cached_property
    def D(self) -> Quantity:
        return given("D", self.foundation.diameter_mm / 1e3, "m", Text("杭径", "Pile diameter"))

    @cached_property
    def tip_area(self) -> Quantity:
        return define("A", PI * self.D**2 / 4, "m²", Text("杭先端の面積", "Area of the tip"))

    @cached_property
    def embedded_length(self) -> Quantity:
        length = round(self.foundation.length_m - self.foundation.free_length_m, 9)
        return given("L", length, "m", Text("杭の根入れ長", "Embedded length"))

    @cached_property
    def EA(self) -> Quantity:
        if len(self.parts) == 1:
            return self.parts[0].EA
        series = total(p.length for p in self.parts) / total(p.length / p.EA for p in self.parts)
        return define(
            "EA",
            series,
            "kN",
            Text("全長の等価な軸剛性", "Axial stiffness of the segments in series"),
            OURS,
        )

    @cached_property
    def strata(self) -> list[Stratum]:
        foundation = self.foundation
        top = foundation.head_z_m
        return strata(foundation.ground, max(top, 0), round(top + foundation.length_m, 9))

    def _span_in_ground(self, part: Part) -> tuple[float, float]:
        return self.foundation.head_z_m + part.top, self.foundation.head_z_m + part.bottom

    @cached_property
    def weight(self) -> Quantity:
        foundation, terms = self.foundation, []
        concrete, water = (
            foundation.options.q.concrete_weight_kN_m3,
            foundation.ground.water_depth_m,
        )
        for part in self.parts:
            section, (top, bottom) = part.segment.section, self._span_in_ground(part)
            weight = concrete * part.length
            # Water that reaches the surface is taken to cover a free length too.
            wet = 0.0 if water is None else bottom - max(top, water or top)
            if wet > 0:
                meaning = Text("水中にある長さ", "Length under water").aside(part.name)
                weight -= WATER_WEIGHT * Quantity(f"L_w{part.number}", wet, "m", meaning)
            terms.append(part.area * weight)
            if section.tube:
                steel = mm2_to_m2(body.tube_properties(section, section.tube)[1])
                terms.append((77.0 - concrete) * steel * part.length)
        return define("W", total(terms), "kN", Text("杭の有効重量", "Effective weight of the pile"))

    @cached_property
    def displaced_soil(self) -> Quantity:
        levels = [self.strata[0].top, *(part.bottom for part in self.strata)]
        depths, stresses = [at.z.value for at in levels], [at.stress.value for at in levels]
        meaning = Text("その区間の有効上載圧の増分", "Gain in effective stress along it")
        gains = [
            float(np.diff(np.interp(self._span_in_ground(p), depths, stresses))[0])
            for p in self.parts
        ]
        weight = total(
            part.area * Quantity(f"Δσ′_{part.number}", gain, "kN/m²", meaning.aside(part.name))
            for part, gain in zip(self.parts, gains, strict=True)
        )
        return define(
            "W_s",
            weight,
            "kN",
            Text("杭で置き換えられる土の有効重量", "Effective weight of the soil displaced"),
        )
