"""Moduli and limits of the six springs, for one direction and situation."""

from bisect import bisect_left
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np

from engine.base.arrays import Array
from engine.base.keeping import Keeping
from engine.inputs.choices import Direction, Outline
from engine.mechanics.soil.model import Layer, Situation, override_of
from engine.mechanics.soil.strata import Level, Stratum, sample, spread, strata
from engine.members.columnar.model import ColumnarFoundation, FoundationType
from engine.sheet.expression import PI, Expr, Quantity, define, least, sqrt
from engine.sheet.source import KIMURA, Mark, Source
from engine.standard.columnar import (
    BONDED,
    FRONT_SAFETY,
    HORIZONTAL_SAFETY,
    SUNK,
    VERTICAL_SAFETY,
    Safety,
    base_friction_angle,
    skin_friction,
)
from engine.standard.conditions import Condition
from engine.standard.edition import Standard
from engine.standard.liquefaction import REDUCTION
from engine.standard.soil import (
    DEFORMATION_MODULUS,
    LATERAL_LIMIT,
    LATERAL_MODULUS,
    alpha_E0,
    in_situation,
    overwritten_modulus,
    passive_pressure,
    subgrade_modulus,
)
from resources.translations import Text

SOURCE = Source(Mark.SOURCE, KIMURA)


@dataclass(frozen=True)
class SoilSprings(Keeping):
    """With a `service` condition the limits are those for its checks, and otherwise the full ones.

    `reductions` multiply the front and side springs and their limits, by layer number.
    """

    std: Standard
    foundation: ColumnarFoundation
    direction: Direction
    situation: Situation
    service: Condition | None = None
    reductions: Mapping[int, float] = field(default_factory=dict)

    @cached_property
    def strata(self) -> list[Stratum]:
        return strata(self.foundation.ground, 0, self.foundation.length_m)

    def along(self, depth: Array, formula: Callable[[Stratum], Quantity]) -> Array:
        """Every limit beside the body reaches the solver through here, and every modulus below."""
        return self.kept(
            (formula, depth.tobytes()),
            partial(sample, self.strata, depth, lambda part: self.reduced(part, formula(part))),
        )

    def modulus_along(self, depth: Array, formula: Callable[[Stratum], Quantity]) -> Array:
        return spread(self.strata, depth, self._moduli(formula))

    def _moduli(self, formula: Callable[[Stratum], Quantity]) -> list[float]:
        return self.kept(formula, lambda: [self.reduced(p, formula(p)).value for p in self.strata])

    def reduced(self, part: Stratum, full: Quantity) -> Quantity:
        if part.number not in self.reductions:
            return full
        DE = Quantity("D_E", self.reductions[part.number], "", REDUCTION)
        symbol = f"{full.symbol[0]}′{full.symbol[1:]}"
        return define(
            symbol, DE * full, full.unit, full.meaning.aside(Text("液状化時", "liquefied"))
        )

    def _effective(self, symbol: str, direction: Direction, meaning: Text) -> Quantity:
        width = self.foundation.width(direction)
        circle = self.foundation.shape is Outline.CIRCLE
        return define(symbol, 0.8 * width if circle else width, "m", meaning, SOURCE)

    @cached_property
    def B(self) -> Quantity:
        return self._effective(
            "B_e", self.direction.other, Text("有効前面幅", "Width across the load")
        )

    @cached_property
    def D(self) -> Quantity:
        return self._effective("D_e", self.direction, Text("有効側面幅", "Length along the load"))

    def _k(self, part: Stratum, width: Quantity) -> Expr:
        return self.kept(
            (part.number, width.symbol),
            lambda: subgrade_modulus(
                self.std, alpha_E0(self.std, part.layer, self.situation), width
            ),
        )

    def front(self, part: Stratum) -> Quantity:
        override = override_of(self.foundation.overrides, part.number)
        if override.kH_kN_m3 is not None:
            return overwritten_modulus(self.std, override.q.kH_kN_m3, self.situation)
        k = self.foundation.springs.q.front_factor * self._k(part, self.B)
        return define("k_H", k, "kN/m³", LATERAL_MODULUS, SOURCE)

    def face_vertical(self, part: Stratum) -> Quantity:
        meaning = Text(
            "前背面の鉛直方向せん断地盤反力係数", "Front and back, vertical shear modulus"
        )
        return define("k_SVB", 0.3 * self._k(part, self.B), "kN/m³", meaning, SOURCE)

    def side_horizontal(self, part: Stratum) -> Quantity:
        meaning = Text("側面の水平方向せん断地盤反力係数", "Sides, horizontal shear modulus")
        return define("k_SHD", 0.6 * self._k(part, self.D), "kN/m³", meaning, SOURCE)

    def side_vertical(self, part: Stratum) -> Quantity:
        meaning = Text("側面の鉛直方向せん断地盤反力係数", "Sides, vertical shear modulus")
        return define("k_SVD", 0.3 * self._k(part, self.D), "kN/m³", meaning, SOURCE)

    def front_limit(self, part: Stratum, level: Level | None = None) -> Quantity:
        override, at = override_of(self.foundation.overrides, part.number), level or part.bottom
        if override.lateral_limit_kPa is not None:
            return override.q.lateral_limit_kPa
        meaning = Text("受働土圧の割増係数", "Factor on the passive pressure")
        alpha = define("α_p", least(1 + 0.5 * at.z / self.B, 3), "", meaning, SOURCE)
        return define(
            "p_HU",
            alpha * passive_pressure(self.std, part.layer, at.stress),
            "kN/m²",
            LATERAL_LIMIT,
            SOURCE,
        )

    def friction(self, part: Stratum, level: Level | None = None) -> Quantity:
        override, at = override_of(self.foundation.overrides, part.number), level or part.bottom
        if override.friction_kPa is not None:
            return override.q.friction_kPa
        way = SUNK if self.foundation.foundation_type is FoundationType.CAISSON else BONDED
        make = partial(skin_friction, self.std, way, part.layer, at.stress)
        return self.kept((part.number, at.stress), make)

    def _for_checks(self, symbol: str, full: Quantity, safety: Safety, meaning: Text) -> Quantity:
        if self.service is None:
            return full
        n = self.std[safety.under(self.service)]
        return define(symbol, full / n, "kN/m²", meaning, n.source)

    def front_resistance(self, part: Stratum) -> Quantity:
        """Up to Level 1 the passive pressure takes no factor αp."""
        full = self.front_limit(part)
        if (
            self.service
            and override_of(self.foundation.overrides, part.number).lateral_limit_kPa is None
        ):
            full = passive_pressure(self.std, part.layer, part.bottom.stress)
        return self._for_checks(
            "p_Ha", full, FRONT_SAFETY, Text("前面の水平地盤反力度の上限値", "Limit at the front")
        )

    def horizontal_resistance(self, part: Stratum) -> Quantity:
        meaning = Text("水平方向せん断地盤反力度の上限値", "Limit of the horizontal friction")
        return self._for_checks("f_h", self.friction(part), HORIZONTAL_SAFETY, meaning)

    def vertical_resistance(self, part: Stratum) -> Quantity:
        meaning = Text("鉛直方向せん断地盤反力度の上限値", "Limit of the vertical friction")
        return self._for_checks("f_v", self.friction(part), VERTICAL_SAFETY, meaning)

    @cached_property
    def raised(self) -> tuple[Text, ...]:
        """A remark for each entered value that is above the mean of the calculated ones in its layer."""
        plain = replace(self, foundation=self.foundation.model_copy(update={"overrides": ()}))
        remark = Text(
            "第{n}層の{name}の入力値は，計算値より大きい。",
            'In layer {n}, the entered "{name}" is above the calculated value.',
        )
        found = []
        for number in (override.layer for override in self.foundation.overrides):
            if not (parts := [part for part in self.strata if part.number == number]):
                continue
            depth = np.linspace(parts[0].top.z.value, parts[-1].bottom.z.value, 41)[1::2]
            for formula in (SoilSprings.front, SoilSprings.front_resistance, SoilSprings.friction):
                entered, usual = (
                    soil.along(depth, partial(formula, soil)).sum() for soil in (self, plain)
                )
                if entered > usual * (1 + 1e-9):
                    found.append(remark.format(n=number, name=formula(plain, parts[0]).meaning))
        return tuple(found)

    @cached_property
    def holds_sideways(self) -> bool:
        """Not if the base takes no shear, and every layer beside the body has N = 0 or DE = 0."""
        acts = self.foundation.springs
        kinds = ((acts.front, self.front), (acts.side_horizontal, self.side_horizontal))
        return (acts.base_vertical and acts.base_shear) or any(
            acting and max(self._moduli(modulus)) > 0 for acting, modulus in kinds
        )

    @cached_property
    def base_layer_number(self) -> int:
        """Of the layer under the base; the last one where the profile ends there."""
        ground = self.foundation.ground
        below = bisect_left(ground.boundaries_m, self.foundation.length_m + 1e-9)
        return min(below, len(ground.layers))

    @property
    def base_layer(self) -> Layer:
        return self.foundation.ground.layers[self.base_layer_number - 1]

    @cached_property
    def base_area(self) -> Quantity:
        foundation = self.foundation

        def area(x: Expr, y: Expr) -> Expr:
            return PI * x**2 / 4 if foundation.shape is Outline.CIRCLE else x * y

        x, y = (foundation.width(direction) for direction in Direction)
        whole = area(x, y)
        if not foundation.closed_base:
            whole -= area(x - 2 * foundation.q.wall_m, y - 2 * foundation.q.wall_m)
        return define("A", whole, "m²", Text("底面積", "Base area"))

    @cached_property
    def base_vertical(self) -> Quantity:
        base = self.foundation.base
        modulus = alpha_E0(self.std, self.base_layer, self.situation)
        if base.E0_kPa is not None:
            entered = in_situation(self.std, base.q.E0_kPa, self.situation)
            modulus = define(
                "αE_0", entered, "kN/m²", DEFORMATION_MODULUS.aside(self.situation.label)
            )
        meaning = Text("底面の鉛直方向地盤反力係数", "Base, vertical modulus")
        return define(
            "k_V",
            subgrade_modulus(self.std, modulus, sqrt(self.base_area)),
            "kN/m³",
            meaning,
            SOURCE,
        )

    @cached_property
    def base_shear(self) -> Quantity:
        meaning = Text("底面の水平方向せん断地盤反力係数", "Base, shear modulus")
        k = self.foundation.springs.q.base_shear_ratio * self.base_vertical
        return define("k_S", k, "kN/m³", meaning, SOURCE)

    @cached_property
    def base_friction(self) -> Quantity:
        base = self.foundation.base
        if base.friction_deg is not None:
            return base.q.friction_deg
        return base_friction_angle(self.std, self.base_layer)
