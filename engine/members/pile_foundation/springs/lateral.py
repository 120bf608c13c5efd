"""The lateral modulus of the soil along a pile, and the limit of its reaction."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.base.arrays import Array, find_roots
from engine.inputs.choices import Direction
from engine.inputs.errors import refusal
from engine.mechanics.soil.model import Layer, Situation, Soil, override_of
from engine.mechanics.soil.strata import Level, Stratum
from engine.members.pile_foundation.model.options import SpringFormulas
from engine.members.pile_foundation.springs.pile import GroupPile
from engine.sheet.expression import (
    Constant,
    Expr,
    Quantity,
    define,
    evaluate_along,
    given,
    least,
    ratio,
    sqrt,
)
from engine.sheet.source import JRA, PWRI_494, Mark, Source
from engine.standard.choice import standard_of
from engine.standard.soil import (
    DEFORMATION_MODULUS,
    LATERAL_LIMIT,
    LATERAL_MODULUS,
    alpha_E0,
    overwritten_modulus,
    passive_pressure,
    subgrade_modulus,
)
from resources.translations import Text

CHECKED, SECOND_HAND = Source(Mark.CHECKED, JRA), Source(Mark.SECOND_HAND, JRA)
PWRI_SOIL = Source(Mark.CHECKED, PWRI_494, Text("表5.2.1", "table 5.2.1"))
NEW = Source(Mark.SOURCE, PWRI_494, Text("5章", "ch. 5"))
_BETA = Text("杭の特性値", "Characteristic value")
NO_SUPPORT = Text(
    "杭の周りの地盤に水平方向の剛性または強度がありません（N値，または c と φ がすべて 0）。",
    "The ground along the pile has no lateral stiffness or strength: N, or c and φ, are all 0.",
)


@dataclass(frozen=True)
class LateralSprings:
    pile: GroupPile

    @property
    def is_new(self) -> bool:
        return self.pile.foundation.springs.formulas is SpringFormulas.NEW

    def new_E0(self, layer: Layer) -> Quantity:
        if layer.E0_kPa is not None:
            return layer.q.E0_kPa
        N, exponent = layer.q.N, self.pile.foundation.springs.q.clay_exponent
        E0 = 4000 * N**exponent if layer.soil is Soil.CLAY else 2700 * N ** ratio(3, 4)
        return define("E_0", E0, "kN/m²", DEFORMATION_MODULUS, NEW)

    def _beta_from(self, assumed: float, mean: float) -> tuple[Quantity, ...]:
        """The assumed β, the mean modulus over its depth, then BH and β as they follow."""
        D, EI = self.pile.D, self.pile.parts[0].EI
        beta = Quantity(
            "β_0", assumed, "1/m", _BETA.aside(Text("繰返し計算の収束値", "found by iteration"))
        )
        modulus = Quantity(
            "αE_0m",
            mean,
            "kN/m²",
            Text("深さ 1/β までの常時の平均値", "Normal αE0, mean to the depth 1/β"),
        )
        BH = define("B_H", sqrt(D / beta), "m", Text("換算載荷幅", "Loaded width"), CHECKED)
        meaning = LATERAL_MODULUS.aside(Text("深さ 1/β までの平均", "mean to 1/β"))
        kH = define("k_Hm", subgrade_modulus(standard_of(), modulus, BH), "kN/m³", meaning, CHECKED)
        return (
            beta,
            modulus,
            BH,
            define("β", (kH * D / (4 * EI)) ** ratio(1, 4), "1/m", _BETA, CHECKED),
        )

    @cached_property
    def width_and_beta(self) -> tuple[Quantity, Quantity] | None:
        """BH and β. None if no layer has a modulus."""
        parts = self.pile.strata
        depths = np.cumsum([0, *(part.thickness for part in parts)])
        areas = np.cumsum(
            [
                0,
                *(
                    p.thickness * alpha_E0(standard_of(), p.layer, Situation.NORMAL).value
                    for p in parts
                ),
            ]
        )
        if areas[-1] == 0:
            return None

        def mean(reach: Array) -> Array:
            return np.asarray(np.interp(reach, depths, areas) / np.minimum(reach, depths[-1]))

        beta, modulus, BH, _ = self._beta_from(1, 1)
        D, EI = self.pile.D.value, self.pile.parts[0].EI.value
        kH = subgrade_modulus(standard_of(), modulus, BH)

        def excess(log_reach: Array) -> Array:
            reach = np.exp(log_reach)
            k = evaluate_along(kH, {modulus: mean(reach), BH: np.sqrt(D * reach)})
            return np.asarray(log_reach + np.log(k * D / (4 * EI) + 1e-300) / 4)

        reach = np.exp(find_roots(excess, np.array([-5.0]), np.array([9.0]), 1e-10))
        _, _, BH, beta = self._beta_from(1 / float(reach[0]), float(mean(reach)[0]))
        return BH, beta

    @cached_property
    def spacing_factor(self) -> Quantity | None:
        layout, D = self.pile.foundation.layout, self.pile.D
        closest = min(
            (gap / 1e3 for way in Direction for gap in layout.gaps_mm(way)), default=np.inf
        )
        if closest >= 2.5 * D.value - 1e-9:
            return None
        spacing = given("L_p", closest, "m", Text("杭中心間隔の最小値", "Closest spacing"))
        return define(
            "μ_g",
            1 - 0.2 * (2.5 - spacing / D),
            "",
            Text("杭間隔による低減係数", "Factor for close piles"),
            SECOND_HAND,
        )

    def kH(self, part: Stratum, situation: Situation) -> Quantity:
        override = override_of(self.pile.foundation.overrides, part.number)
        if override.kH_kN_m3 is not None:
            # The new formulas have no seismic factor.
            return overwritten_modulus(
                standard_of(), override.q.kH_kN_m3, Situation.NORMAL if self.is_new else situation
            )
        k: Expr = Constant(0)
        if self.is_new:
            k = 2.6 * self.new_E0(part.layer) / self.pile.D
        elif self.width_and_beta:
            k = subgrade_modulus(
                standard_of(),
                alpha_E0(standard_of(), part.layer, situation),
                self.width_and_beta[0],
            )
        meaning = LATERAL_MODULUS if self.is_new else LATERAL_MODULUS.aside(situation.label)
        return define(
            "k_H",
            self.spacing_factor * k if self.spacing_factor else k,
            "kN/m³",
            meaning,
            NEW if self.is_new else CHECKED,
        )

    def kHE(self, part: Stratum) -> Quantity:
        eta = Quantity("η_k", 2 / 3, "", Text("群杭効果の補正係数", "Group factor on the modulus"))
        alpha = given("α_k", 1.5, "", Text("単杭の補正係数", "Single-pile factor on the modulus"))
        meaning = LATERAL_MODULUS.aside(Text("レベル2", "Level 2"))
        return define(
            "k_HE", eta * alpha * self.kH(part, Situation.SEISMIC), "kN/m³", meaning, PWRI_SOIL
        )

    def pHU(self, part: Stratum, direction: Direction, level: Level | None = None) -> Quantity:
        """Of the front row."""
        override, layer = override_of(self.pile.foundation.overrides, part.number), part.layer
        if override.lateral_limit_kPa is not None:
            return override.q.lateral_limit_kPa
        meaning, gaps = (
            Text("群杭効果と単杭の補正係数の積", "Group and single-pile factors"),
            self.pile.foundation.layout.gaps_mm(direction.other),
        )
        if layer.soil is Soil.CLAY:
            soft = layer.N <= 2
            factor = define(
                "ηα_p", 1 if soft else 1.5, "", meaning, SECOND_HAND if soft else PWRI_SOIL
            )
        elif gaps:
            spacing = given(
                "L_t",
                min(gaps) / 1e3,
                "m",
                Text("載荷直角方向の杭間隔（最小）", "Closest spacing across the load"),
            )
            factor = define("ηα_p", least(spacing / self.pile.D, 3), "", meaning, PWRI_SOIL)
        else:
            factor = define("ηα_p", 3, "", meaning, PWRI_SOIL)
        pressure = passive_pressure(standard_of(), layer, (level or part.bottom).stress)
        return define(
            "p_HU", factor * pressure, "kN/m²", LATERAL_LIMIT.aside(direction.label), PWRI_SOIL
        )

    @staticmethod
    def rear_share(part: Stratum) -> float:
        """What is left of pHU behind the front row."""
        return 1.0 if part.layer.soil is Soil.CLAY else 0.5

    def require_support(self, *, strength: bool) -> None:
        if not any(
            self.kH(part, Situation.NORMAL).value
            and (not strength or self.pHU(part, Direction.X).value)
            for part in self.pile.strata
        ):
            raise refusal(NO_SUPPORT, "ground", "layers")
