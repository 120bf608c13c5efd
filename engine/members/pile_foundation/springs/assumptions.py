"""The ground around the tips, the piles' length and their spacing, as the formulas assume them."""

import math
from dataclasses import dataclass
from functools import cached_property

from engine.inputs.choices import Direction
from engine.mechanics.soil.model import Layer, Soil
from engine.mechanics.soil.strata import Stratum
from engine.members.pile_foundation.model.foundation import Head
from engine.members.pile_foundation.springs.design import Design
from engine.sheet.expression import Constant, Expr, Quantity, define, given, tan, total
from engine.sheet.source import OURS, UNSOURCED
from engine.standard import pile_assumptions as rules
from engine.standard.conditions import Condition
from engine.standard.entry import Value
from engine.standard.pile_bearing import allowable_push
from resources.translations import Text


@dataclass(frozen=True)
class BearingLayer:
    """The layer at the tip, joined with those next to it that also bear."""

    design: Design

    @property
    def _tip(self) -> Stratum:
        return self.design.pile.strata[-1]

    @property
    def N(self) -> tuple[Quantity, Quantity]:
        """What a bearing layer needs, and what the tip has."""
        layer = self._tip.layer
        return rules.bearing_N(self.design.std, layer), given(
            "N_t", layer.N, "", Text("杭先端の地層のN値", "N at the tip")
        )

    @property
    def bears(self) -> bool:
        return self.design.pile.bearing_run is not None

    @property
    def _bottom(self) -> float:
        assert self.design.pile.bearing_run is not None
        return self.design.pile.bearing_run[1]

    def _required(self, entry: Value, symbol: str, meaning: Text) -> Quantity:
        std = self.design.std
        length = std.constant(entry) * self.design.pile.D
        length.value = round(length.value, 9)  # exactly 1 D must pass
        return define(symbol, length, "m", meaning, std.source(entry))

    @property
    def embedment(self) -> tuple[Quantity, Quantity]:
        required = self._required(
            rules.EMBEDMENT, "l_req", Text("必要な根入れ長", "Embedment required")
        )
        return required, self.design.pile.bearing_embedment

    @property
    def thickness(self) -> tuple[Quantity, Quantity]:
        below = self._bottom - self._tip.bottom.z.value
        return (
            self._required(
                rules.THICKNESS, "h_req", Text("必要な支持層の厚さ", "Thickness required")
            ),
            given(
                "h_b",
                round(below, 9),
                "m",
                Text("杭先端より下の支持層の厚さ", "Bearing layer below the tip"),
            ),
        )

    @property
    def ends_with_the_profile(self) -> bool:
        return self._bottom == self.design.foundation.ground.boundaries_m[-1]

    @property
    def _close_below(self) -> list[Layer]:
        """The other bearing layers within reach of a tip that takes its qd from a formula."""
        if not (self.bears and self.design.axial.derives_tip):
            return []
        ground, number = self.design.foundation.ground, self._tip.number
        reach = self._tip.bottom.z.value + self.thickness[0].value - 1e-9
        lower = zip(ground.layers[number:], ground.boundaries_m[number:], strict=False)
        return [layer for layer, top in lower if top < min(reach, self._bottom)]

    @property
    def rests_on_rock(self) -> bool:
        return any(layer.soil is Soil.ROCK for layer in self._close_below)

    @cached_property
    def weaker_qd(self) -> Quantity | None:
        """The least qd of the bearing layers close below the tip, if the tip's own is higher."""
        return self.design.axial.kept("weaker qd", self._weaker_qd)

    def _weaker_qd(self) -> Quantity | None:
        design, soils = self.design, [x for x in self._close_below if x.soil is not Soil.ROCK]
        if not soils:
            return None
        found = map(design.pile.tip_resistance, soils)
        # A layer for which this method has no formula gives the tip nothing to count on.
        least_qd = min((qd.value if qd else 0.0 for qd in found), default=math.inf)
        meaning = Text(
            "杭先端の直下にある弱い支持層の極限支持力度",
            "Tip resistance of the weaker bearing layer just below",
        )
        return (
            Quantity("q_db", least_qd, "kN/m²", meaning, OURS)
            if least_qd < design.axial.qd.value
            else None
        )

    def allowable_on_weaker(self, condition: Condition) -> Quantity:
        pile, axial = self.design.pile, self.design.axial
        assert self.weaker_qd is not None
        meaning = Text("弱い支持層による極限支持力", "Bearing capacity on the weaker layer")
        Ru = define("R_ub", self.weaker_qd * pile.tip_area + axial.friction, "kN", meaning, OURS)
        allowed = allowable_push(Ru, pile.displaced_soil, pile.weight, axial.push_factor(condition))
        assert allowed.definition is not None
        return define(
            "R_ab",
            allowed.definition,
            "kN",
            Text("弱い支持層による許容押込み力", "Allowable push on the weaker layer"),
            OURS,
        )


def block_capacity(design: Design, condition: Condition) -> Quantity:
    """Of the piles and the soil between them, as one caisson. It needs the entered q′d."""
    foundation, pile = design.foundation, design.pile
    x, y = (
        define(
            f"B_G{way}",
            Quantity(
                f"s_{way}",
                foundation.layout.extent_mm(way) / 1e3,
                "m",
                Text("最外列の杭中心間の距離", "Between the outer rows").aside(way.label),
            )
            + pile.D,
            "m",
            Text("仮想ケーソンの幅", "Width of the block").aside(way.label),
        )
        for way in Direction
    )
    area = define("A_G", x * y, "m²", Text("仮想ケーソンの底面積", "Area of the block"))
    weight = define(
        "W_G",
        area * pile.stress_gain,
        "kN",
        Text("仮想ケーソンで置き換えられる土の有効重量", "Soil that the block replaces"),
    )
    shear = total(_side_shear(design, part, number) for number, part in enumerate(pile.strata, 1))
    sides = define(
        "Q_f",
        2 * (x + y) * shear,
        "kN",
        Text("仮想ケーソン周面のせん断抵抗", "Shear on the block's sides"),
        UNSOURCED,
    )
    return rules.block_allowable(
        area, foundation.springs.q.block_qd_kPa, weight, sides, design.axial.push_factor(condition)
    )


def _side_shear(design: Design, part: Stratum, number: int) -> Expr:
    q, mean = part.layer.q, (part.top.stress.value + part.bottom.stress.value) / 2
    stress = Quantity(
        "σ′_vm", mean, "kN/m²", Text("層の中央の有効上載圧", "Effective overburden at the middle")
    )
    strength = design.pile.reduced(
        q.c_kPa + design.std[rules.BLOCK_PRESSURE] * stress * tan(q.phi_deg), part.number
    )
    tau = define(
        f"τ_G{number}",
        strength,
        "kN/m²",
        Text("せん断強さ", "Shear strength").aside(part.name),
        OURS,
    )
    return (
        given(
            f"l_G{number}",
            round(part.thickness, 9),
            "m",
            Text("厚さ", "Thickness").aside(part.name),
        )
        * tau
    )


def _unsupported(design: Design) -> tuple[float, float]:
    """The depths of the longest stretch that is free, or in ground of DE = 0."""
    pile, head = design.pile, design.foundation.head_z_m
    runs = [(head, max(head, 0))]
    for part in pile.strata:
        if pile.reduced(Constant(1), part.number).value == 0:
            top, bottom = part.top.z.value, part.bottom.z.value
            runs.append((runs[-1][0] if math.isclose(runs[-1][1], top) else top, bottom))
    return max(runs, key=lambda run: run[1] - run[0])


def buckling_limit(design: Design) -> Quantity | None:
    """None for piles that the ground supports from the head down."""
    foundation, (top, bottom) = design.foundation, _unsupported(design)
    if bottom == top:
        return None
    h = given(
        "h_u", round(bottom - top, 9), "m", Text("地盤に支持されない長さ", "Unsupported length")
    )
    beta = design.lateral.beta_below(bottom) or design.lateral.beta_below(0)
    assert beta is not None
    reach = bottom - foundation.head_z_m + 1 / beta.value
    EI = min((p.EI for p in design.pile.parts if p.top < reach), key=lambda EI: EI.value)
    # Fixed heads hold nothing in a direction with one row, where the footing itself turns.
    turns = foundation.head is Head.HINGED or any(
        foundation.layout.rows(way) == 1 for way in Direction
    )
    return rules.allowable_buckling_load(design.std, EI, h, beta, turns=turns)
