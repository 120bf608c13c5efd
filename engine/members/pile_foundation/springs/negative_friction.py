"""Ground that settles and hangs on the piles."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from engine.mechanics.soil.model import Consolidation, Soil
from engine.members.pile_foundation.model.options import ClayFriction
from engine.members.pile_foundation.springs.axial import AxialSprings, Skin
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.lateral import SECOND_HAND
from engine.sheet.expression import PI, Expr, N_to_kN, Quantity, define, given, total
from engine.standard.pile_bearing import (
    NEGATIVE_FRICTION_BEARING,
    NEGATIVE_FRICTION_BODY,
    NEGATIVE_FRICTION_PER_BLOW,
)
from resources.translations import Text


@dataclass(frozen=True)
class Downdrag:
    """`P0` is the dead load on the head."""

    design: Design
    neutral_point: Quantity
    P0: Quantity

    @staticmethod
    def neutral_point_of(design: Design) -> Quantity | None:
        foundation = design.foundation
        if foundation.negative_friction.neutral_point_m is not None:
            return foundation.negative_friction.q.neutral_point_m
        return Downdrag.bottom_of_settling(design)

    @staticmethod
    def bottom_of_settling(design: Design) -> Quantity | None:
        ground, head = design.foundation.ground, design.foundation.head_z_m
        layers = zip(ground.layers, ground.boundaries_m[1:], strict=True)
        bottoms = [
            z for layer, z in layers if layer.consolidation is Consolidation.SETTLES and z > head
        ]
        meaning = Text(
            "中立点の深さ（圧密層の下端）",
            "Depth of the neutral point, at the bottom of the settling layers",
        )
        return given("z_n", bottoms[-1], "m", meaning) if bottoms else None

    @cached_property
    def _split(self) -> list[tuple[Skin, float]]:
        """Each layer's skin, with its length above the neutral point."""
        depth, top, found = self.neutral_point.value, self.design.pile.strata[0].top.z.value, []
        for skin in self.design.axial.skins:
            found.append((skin, round(min(max(depth - top, 0), skin.length.value), 9)))
            top += skin.length.value
        return found

    @cached_property
    def _calculated_friction(self) -> dict[int, Quantity]:
        """By the layer's number, whatever was entered for it."""
        unedited = self.design.foundation.model_copy(update={"overrides": ()})
        skins = AxialSprings(replace(self.design.pile, foundation=unedited)).skins
        return {skin.number: skin.friction for skin in skins}

    def _drag(self, skin: Skin) -> Quantity:
        """The soil hangs on with its whole strength, even where bearing counts on less of it."""
        layer, std, name = (
            skin.layer,
            self.design.std,
            Text("第{n}層", "layer {n}").format(n=skin.number),
        )
        usual = self._calculated_friction[skin.number]
        drag: Expr = max(skin.friction, usual, key=lambda friction: friction.value)
        if layer.soil in (Soil.CLAY, Soil.ROCK):
            by_cohesion = (
                layer.c_kPa
                and layer.soil is Soil.CLAY
                and self.design.foundation.springs.clay_friction is ClayFriction.COHESION
            )
            own = (
                layer.q.c_kPa
                if by_cohesion
                else std.constant(NEGATIVE_FRICTION_PER_BLOW) * layer.q.N
            )
            drag = own if own.value >= drag.value else drag
        return define(
            f"f_n{skin.number}",
            drag,
            "kN/m²",
            Text("負の周面摩擦力度", "Negative friction").aside(name),
            SECOND_HAND,
        )

    def _length(self, symbol: str, skin: Skin, length: float, meaning: Text) -> Quantity:
        return given(
            f"{symbol}{skin.number}",
            round(length, 9),
            "m",
            meaning.aside(Text("第{n}層", "layer {n}").format(n=skin.number)),
        )

    @cached_property
    def force(self) -> Quantity:
        above = Text("中立点より上の長さ", "Length above the neutral point")
        drag = total(
            self._length("l_n", s, length, above) * self._drag(s)
            for s, length in self._split
            if length
        )
        return define(
            "R_nf",
            PI * self.design.pile.D * drag,
            "kN",
            Text("負の周面摩擦力", "Negative friction"),
            SECOND_HAND,
        )

    @cached_property
    def allowable(self) -> Quantity:
        pile, axial = self.design.pile, self.design.axial
        above = Text("中立点より上の長さ", "Length above the neutral point")
        lost = total(
            self._length("l_n", s, length, above) * s.friction
            for s, length in self._split
            if length
        )
        meaning = Text(
            "中立点より下の地盤による極限支持力",
            "Bearing capacity of the ground below the neutral point",
        )
        Ru = define("R′_u", axial.Ru - PI * pile.D * lost, "kN", meaning)
        levels = [pile.strata[0].top, *(part.bottom for part in pile.strata)]
        at_neutral = np.interp(
            self.neutral_point.value,
            [at.z.value for at in levels],
            [at.stress.value for at in levels],
        )
        gain = Quantity(
            "Δσ′_vn",
            levels[-1].stress.value - float(at_neutral),
            "kN/m²",
            Text(
                "中立点から先端までの有効上載圧の増分",
                "Gain in effective stress below the neutral point",
            ),
        )
        Ws = define(
            "W′_s",
            pile.tip_area * gain,
            "kN",
            Text(
                "中立点より下で置き換えられる土の有効重量", "Soil displaced below the neutral point"
            ),
        )
        n = self.design.std[NEGATIVE_FRICTION_BEARING]
        meaning = Text(
            "負の周面摩擦力を考慮した許容押込み力", "Allowable push under negative friction"
        )
        return define(
            "R′_a", (Ru - Ws) / n + Ws - (self.force + pile.weight), "kN", meaning, n.source
        )

    @cached_property
    def body_force(self) -> Quantity:
        foundation, pile = self.design.foundation, self.design.pile
        share = min(max(self.neutral_point.value - foundation.head_z_m, 0) / foundation.length_m, 1)
        meaning = Text(
            "中立点より上の杭の有効重量（長さに比例）",
            "Pile's weight above the neutral point, by its length",
        )
        W = Quantity("W′", share * pile.weight.value, "kN", meaning)
        factor = self.design.std[NEGATIVE_FRICTION_BODY]
        return define(
            "N_nf",
            factor * (self.P0 + self.force + W),
            "kN",
            Text("中立点での設計軸力", "Design force at the neutral point"),
            factor.source,
        )

    @cached_property
    def body_strength(self) -> Quantity:
        """Of the weakest segment."""
        part = min(self.design.pile.parts, key=lambda each: each.kind.squash_strength.value)
        return part.own(
            "N_y",
            N_to_kN(part.kind.squash_strength),
            "kN",
            Text("杭体の降伏軸力", "Yield force of the body"),
            SECOND_HAND,
        )
