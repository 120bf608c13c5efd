"""One pile of the group: its segments, stiffness and weight, and the ground along it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import accumulate

import numpy as np

from engine.base.arrays import Array
from engine.base.keeping import Keeping
from engine.inputs.errors import InputError, Problem, within
from engine.mechanics.soil.model import WATER_WEIGHT, Layer
from engine.mechanics.soil.strata import Stratum, strata
from engine.members.pile.kinds import pile_kind
from engine.members.pile.kinds.base import Forces, PileKind, Service, ShearCase, ShearStrength
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.model.piles import Segment
from engine.sheet.check import Check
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
from engine.sheet.source import OURS, Source
from engine.standard.conditions import Condition
from engine.standard.edition import Standard
from engine.standard.materials import CONCRETE_WEIGHT
from engine.standard.pile_assumptions import bears
from engine.standard.pile_bearing import Method, tip_resistance
from resources.translations import Text

_COLUMN = Text("ソイルセメント柱の径", "Diameter of the soil-cement column")


@dataclass(frozen=True)
class Part:
    """A segment, whose `number` counts from 1. `top` and `bottom` are depths below the head."""

    number: int
    segment: Segment
    kind: PileKind
    top: float
    bottom: float
    of: int

    @cached_property
    def name(self) -> Text:
        """Precast and steel piles are jointed. One cast in place only changes its section."""
        jointed = {1: ["杭体"], 2: ["上杭", "下杭"], 3: ["上杭", "中杭", "下杭"]}.get(self.of)
        if not jointed or (self.of > 1 and Method.CAST_IN_PLACE in self.kind.methods):
            return Text("第{n}断面", "Segment {n}").format(n=self.number)
        return Text(jointed[self.number - 1], f"Segment {self.number}")

    def own(
        self, symbol: str, formula: Expr, unit: str, meaning: Text, source: Source | None = None
    ) -> Quantity:
        """A quantity of this segment. Its number follows the `symbol`."""
        return define(f"{symbol}{self.number}", formula, unit, meaning.aside(self.name), source)

    def owning(self, check: Check) -> Check:
        return replace(check, key=f"{check.key}_{self.number}", title=check.title.aside(self.name))

    @cached_property
    def EI(self) -> Quantity:
        meaning = Text("曲げ剛性", "Bending stiffness")
        if self.segment.EI_kNm2 is not None:
            return given(
                f"EI_{self.number}", self.segment.EI_kNm2, "kN·m²", meaning.aside(self.name)
            )
        return self.own("EI_", Nmm2_to_kNm2(self.kind.EI), "kN·m²", meaning)

    @cached_property
    def EA(self) -> Quantity:
        return self.own("EA_", N_to_kN(self.kind.EA), "kN", Text("軸剛性", "Axial stiffness"))

    @cached_property
    def area(self) -> Quantity:
        return self.own("A_", mm2_to_m2(self.kind.net_area), "m²", Text("純断面積", "Net area"))

    @property
    def length(self) -> Quantity:
        return given(
            f"L_{self.number}", self.segment.length_m, "m", Text("長さ", "Length").aside(self.name)
        )


@dataclass(frozen=True)
class GroupPile(Keeping):
    foundation: PileFoundation
    std: Standard
    # Each layer's DE, in a liquefied case.
    reduction: Sequence[Quantity] = ()
    # The same pile before that reduction.
    intact: "GroupPile | None" = None

    def reduced(self, value: Expr, layer_number: int) -> Expr:
        DE = self.reduction[layer_number - 1] if self.reduction else None
        return DE * value if DE and DE.value != 1 else value

    @cached_property
    def parts(self) -> list[Part]:
        if self.intact:
            return self.intact.parts
        parts, segments = [], self.foundation.segments
        joints = [round(s, 9) for s in accumulate((s.length_m for s in segments), initial=0.0)]
        for index, segment in enumerate(segments):
            kind = pile_kind(self.std, segment.built)
            with within("segments", index, "section"):
                _ = kind.axial_range_kN  # an impossible section is refused here
            top, bottom = joints[index : index + 2]
            parts.append(Part(index + 1, segment, kind, top, bottom, len(segments)))
        return parts

    @property
    def joints(self) -> list[float]:
        return [0.0, *(part.bottom for part in self.parts)]

    def stiffness_at(self, depth: Array) -> Array:
        inner_joints = np.array(self.joints[1:-1])
        return np.array([part.EI.value for part in self.parts])[inner_joints.searchsorted(depth)]

    @cached_property
    def D(self) -> Quantity:
        return given(
            "D",
            self.foundation.width_mm / 1e3,
            "m",
            _COLUMN if self.foundation.column_diameter_mm else Text("杭径", "Pile diameter"),
        )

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
        if self.intact:
            return self.intact.strata
        foundation = self.foundation
        top = foundation.head_z_m
        return strata(foundation.ground, max(top, 0), round(top + foundation.length_m, 9))

    def _span_in_ground(self, part: Part) -> tuple[float, float]:
        return self.foundation.head_z_m + part.top, self.foundation.head_z_m + part.bottom

    @cached_property
    def cement_area(self) -> Quantity:
        return define(
            "A_sc",
            self.tip_area - self.parts[0].area,
            "m²",
            Text("ソイルセメントの断面積", "Area of the soil cement"),
        )

    @cached_property
    def bearing_run(self) -> tuple[float, float] | None:
        """The top and bottom of the tip's layer, with those next to it that bear too. None if it is weak."""
        ground = self.foundation.ground
        strong = [bears(self.std, layer) for layer in ground.layers]
        top = bottom = self.strata[-1].number - 1
        while bottom < len(strong) and strong[bottom]:
            bottom += 1
        while bottom > top > 0 and strong[top - 1]:
            top -= 1
        return (ground.boundaries_m[top], ground.boundaries_m[bottom]) if bottom > top else None

    @cached_property
    def bearing_embedment(self) -> Quantity:
        tip, run = self.strata[-1].bottom.z.value, self.bearing_run
        length = round(tip - max(run[0], self.strata[0].top.z.value), 9) if run else 0
        return given(
            "l_b", length, "m", Text("支持層への根入れ長", "Embedment in the bearing layer")
        )

    def tip_resistance(self, layer: Layer) -> Quantity | None:
        """By the formula of the method, if the tip stood in this layer."""
        foundation, is_open = self.foundation, self.parts[-1].kind.open_ended
        embedment = self.bearing_embedment / self.D if is_open else None
        good = foundation.springs.good_gravel
        return tip_resistance(
            self.std, foundation.method, layer, good_gravel=good, open_embedment=embedment
        )

    def wet_length(self, part: Part) -> float:
        """Water that reaches the surface is taken to cover a free length too."""
        (top, bottom), water = self._span_in_ground(part), self.foundation.ground.water_depth_m
        return 0.0 if water is None else max(bottom - max(top, water or top), 0.0)

    @cached_property
    def weight(self) -> Quantity:
        entered, terms = self.foundation.options.q.concrete_weight_kN_m3, []
        concrete = self.std.unless_entered(CONCRETE_WEIGHT, entered)
        for part in self.parts:
            in_air = part.kind.weight_per_metre(concrete)
            weight = (
                part.own("w_", in_air, "kN/m", Text("単位長さの重量", "Weight a metre"))
                * part.length
            )
            if wet := self.wet_length(part):
                meaning = Text("水中にある長さ", "Length under water").aside(part.name)
                weight -= (
                    WATER_WEIGHT * part.area * Quantity(f"L_w{part.number}", wet, "m", meaning)
                )
            terms.append(weight)
        if self.foundation.column_diameter_mm:
            # The soil cement is taken to weigh what the soil that it replaces does.
            terms.append(self.cement_area * self.stress_gain)
        return define("W", total(terms), "kN", Text("杭の有効重量", "Effective weight of the pile"))

    @cached_property
    def stress_gain(self) -> Quantity:
        gain = self.strata[-1].bottom.stress.value - self.strata[0].top.stress.value
        meaning = Text(
            "杭頭から先端までの有効上載圧の増分",
            "Gain in effective stress from the head to the tip",
        )
        return Quantity("Δσ′_v", gain, "kN/m²", meaning)

    def service(self, part: Part, condition: Condition) -> Service:
        return self.kept((part.number, condition), partial(self._service, part, condition))

    def _service(self, part: Part, condition: Condition) -> Service:
        segment, ratio = part.segment, self.foundation.options.q.modular_ratio
        service = Service(
            condition,
            self.wet_length(part) > 0,
            segment.concrete_allowable_MPa,
            segment.steel_allowable_MPa,
            ratio,
        )
        if lacking := part.kind.lacks(service):
            at = ("segments", part.number - 1)
            raise InputError(Problem((*at, name), cause) for name, cause in lacking.items())
        return service

    def shear(
        self, part: Part, forces: Forces, span_ratio: Quantity, condition: Condition
    ) -> ShearStrength:
        options = self.foundation.options
        service = None if condition is Condition.LEVEL_2 else self.service(part, condition)
        return part.kind.shear(
            ShearCase(forces, span_ratio, service, options.shear_formula, options.q.shear_reduction)
        )

    @cached_property
    def displaced_soil(self) -> Quantity:
        """On the gross area, also for a hollow pile."""
        return define(
            "W_s",
            self.tip_area * self.stress_gain,
            "kN",
            Text("杭で置き換えられる土の有効重量", "Effective weight of the soil displaced"),
        )
