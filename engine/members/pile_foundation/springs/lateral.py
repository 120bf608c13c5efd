"""The lateral modulus of the soil along a pile, and the limit of its reaction."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from operator import itemgetter

import numpy as np

from engine.base.arrays import Array, find_roots
from engine.base.keeping import Keeping
from engine.inputs.choices import Direction
from engine.mechanics.soil.model import Layer, Situation, Soil, override_of
from engine.mechanics.soil.strata import Level, Stratum
from engine.members.pile_foundation.model.options import SpringFormulas
from engine.members.pile_foundation.springs.pile import GroupPile
from engine.sheet.check import overstated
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
from engine.standard.edition import Standard
from engine.standard.pile_bearing import Method
from engine.standard.pile_group import (
    GROUP_MODULUS,
    REAR_SHARE,
    SINGLE_MODULUS,
    SINGLE_SPACING,
    limit_factor,
    spacing_factor,
)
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
NEW = Source(Mark.SOURCE, PWRI_494, Text("5章", "ch. 5"))
LIQUEFIED = Text("液状化時", "liquefied")
_MEAN = Text("深さ 1/β までの平均", "mean to the depth 1/β")
_BETA = Text("杭の特性値", "Characteristic value")
NO_SUPPORT = Text(
    "杭の周りの地盤に水平方向の剛性または強度がありません（N値，または c と φ がすべて 0）。",
    "The ground along the pile has no lateral stiffness or strength: N, or c and φ, are all 0.",
)


@dataclass(frozen=True)
class LateralSprings(Keeping):
    """In liquefied ground, `intact` are the springs before their reduction."""

    pile: GroupPile
    intact: "LateralSprings | None" = None

    @property
    def std(self) -> Standard:
        return self.pile.std

    @property
    def is_new(self) -> bool:
        return self.pile.foundation.springs.formulas is SpringFormulas.NEW

    def new_E0(self, layer: Layer) -> Quantity:
        if layer.E0_kPa is not None:
            return layer.q.E0_kPa
        N, exponent = layer.q.N, self.pile.foundation.springs.q.clay_exponent
        clay, sand = 4000 * N**exponent, 2700 * N ** ratio(3, 4)
        E0 = {Soil.CLAY: clay, Soil.ROCK: least(clay, sand)}.get(layer.soil, sand)
        return define("E_0", E0, "kN/m²", DEFORMATION_MODULUS, NEW)

    def modulus(self, layer: Layer) -> Quantity:
        """The one that the normal kH follows from."""
        return self.new_E0(layer) if self.is_new else alpha_E0(self.std, layer, Situation.NORMAL)

    def loaded_width(
        self, moduli: Sequence[Quantity], mark: str = ""
    ) -> tuple[Quantity, Quantity] | None:
        """BH and β, from a modulus for each stratum. `mark` tells their symbols from another pair's."""
        D, EI, what = self.pile.D, self.pile.parts[0].EI, moduli[0]

        def steps(assumed: float, mean: float) -> tuple[Quantity, ...]:
            converged = _BETA.aside(Text("繰返し計算の収束値", "found by iteration"))
            beta = Quantity(f"β_{mark}0", assumed, "1/m", converged)
            modulus = Quantity(f"{what.symbol}m", mean, "kN/m²", what.meaning.aside(_MEAN))
            BH = define(
                f"B_H{mark}", sqrt(D / beta), "m", Text("換算載荷幅", "Loaded width"), CHECKED
            )
            kH = define(
                f"k_H{mark}m",
                subgrade_modulus(self.std, modulus, BH),
                "kN/m³",
                LATERAL_MODULUS.aside(_MEAN),
                CHECKED,
            )
            found = (kH * D / (4 * EI)) ** ratio(1, 4)
            return (
                beta,
                modulus,
                BH,
                kH,
                define(f"β_{mark}".rstrip("_"), found, "1/m", _BETA, CHECKED),
            )

        beta, modulus, _, kH, _ = steps(1, 1)
        found = self._reach(
            self.pile.strata,
            moduli,
            lambda mean, reach: evaluate_along(kH, {modulus: mean, beta: 1 / reach}),
        )
        return None if found is None else itemgetter(2, 4)(steps(1 / found[0], found[1]))

    def _reach(
        self,
        parts: Sequence[Stratum],
        moduli: Sequence[Quantity],
        kH: Callable[[Array, Array], Array | float],
    ) -> tuple[float, float] | None:
        """1/β, and the mean of the moduli over it. None if they are all zero."""
        depths = np.cumsum([0, *(part.thickness for part in parts)])
        areas = np.cumsum([0, *(p.thickness * E.value for p, E in zip(parts, moduli, strict=True))])
        if areas[-1] == 0:
            return None
        D, EI = self.pile.D.value, self.pile.parts[0].EI.value

        def mean(reach: Array) -> Array:
            return np.asarray(np.interp(reach, depths, areas) / np.minimum(reach, depths[-1]))

        def excess(log_reach: Array) -> Array:
            reach = np.exp(log_reach)
            return np.asarray(
                log_reach + np.log(kH(mean(reach), reach) * D / (4 * EI) + 1e-300) / 4
            )

        reach = np.exp(find_roots(excess, np.array([-5.0]), np.array([9.0]), 1e-10))
        return float(reach[0]), float(mean(reach)[0])

    @cached_property
    def width_and_beta(self) -> tuple[Quantity, Quantity] | None:
        """None if no layer has a modulus."""
        if self.intact:
            return self.intact.width_and_beta
        return self.loaded_width(
            [alpha_E0(self.std, p.layer, Situation.NORMAL) for p in self.pile.strata]
        )

    @cached_property
    def spacing_factor(self) -> Quantity | None:
        closest, D = self.pile.foundation.layout.closest_mm / 1e3, self.pile.D
        if closest >= self.std.value(SINGLE_SPACING) * D.value - 1e-9:
            return None
        spacing = given("L_p", closest, "m", Text("杭中心間隔の最小値", "Closest spacing"))
        return spacing_factor(self.std, spacing, D)

    def _reduced(self, whole: Quantity, part: Stratum) -> Quantity:
        reduced = self.pile.reduced(whole, part.number)
        if reduced is whole:
            return whole
        base, _, subscript = whole.symbol.partition("_")
        return define(f"{base}′_{subscript}", reduced, whole.unit, whole.meaning.aside(LIQUEFIED))

    def kH(self, part: Stratum, situation: Situation) -> Quantity:
        springs = self.intact or self
        key = (part.top.z.value, situation)
        return self._reduced(springs.kept(key, partial(springs._whole_kH, part, situation)), part)

    def pHU(self, part: Stratum, direction: Direction, level: Level | None = None) -> Quantity:
        """Of the front row."""
        springs, at = self.intact or self, level or part.bottom
        whole = partial(springs._whole_pHU, part, direction, level)
        return self._reduced(springs.kept((at.stress, part.number, direction), whole), part)

    def _whole_kH(self, part: Stratum, situation: Situation) -> Quantity:
        override = override_of(self.pile.foundation.overrides, part.number)
        if override.kH_kN_m3 is not None:
            # The new formulas have no seismic factor.
            return overwritten_modulus(
                self.std, override.q.kH_kN_m3, Situation.NORMAL if self.is_new else situation
            )
        k: Expr = Constant(0)
        if self.is_new:
            k = 2.6 * self.new_E0(part.layer) / self.pile.D
        elif self.width_and_beta:
            k = subgrade_modulus(
                self.std,
                alpha_E0(self.std, part.layer, situation),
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
        eta, alpha = self.std[GROUP_MODULUS], self.std[SINGLE_MODULUS]
        meaning = LATERAL_MODULUS.aside(Text("レベル2", "Level 2"))
        return define(
            "k_HE", eta * alpha * self.kH(part, Situation.SEISMIC), "kN/m³", meaning, eta.source
        )

    def _spacing_ratio(self, across: Direction) -> Expr | None:
        if not (gaps := self.pile.foundation.layout.gaps_mm(across)):
            return None
        meaning = Text("載荷直角方向の杭間隔（最小）", "Closest spacing across the load")
        return given("L_t", min(gaps) / 1e3, "m", meaning) / self.pile.D

    def _whole_pHU(self, part: Stratum, direction: Direction, level: Level | None) -> Quantity:
        override = override_of(self.pile.foundation.overrides, part.number)
        if override.lateral_limit_kPa is not None:
            return override.q.lateral_limit_kPa
        ratio_across = self.kept(direction, partial(self._spacing_ratio, direction.other))
        factor = limit_factor(self.std, part.layer, ratio_across)
        pressure = passive_pressure(self.std, part.layer, (level or part.bottom).stress)
        return define(
            "p_HU",
            factor * pressure,
            "kN/m²",
            LATERAL_LIMIT.aside(direction.label),
            pressure.source,
        )

    def rear_share(self, part: Stratum) -> float:
        """What is left of pHU behind the front row. Rock loses as much as sand."""
        return 1.0 if part.layer.soil is Soil.CLAY else self.std.value(REAR_SHARE)

    def beta_below(self, depth: float) -> Quantity | None:
        """β from the normal kH as it acts, averaged over 1/β below a depth. None with no support."""
        return self.kept(("beta", depth), partial(self._beta_below, depth))

    def _beta_below(self, depth: float) -> Quantity | None:
        parts = [part for part in self.pile.strata if part.top.z.value >= depth - 1e-9]
        found = self._reach(
            parts, [self.kH(p, Situation.NORMAL) for p in parts], lambda mean, _: mean
        )
        if found is None:
            return None
        kH, D, EI = (
            Quantity("k_He", found[1], "kN/m³", LATERAL_MODULUS.aside(_MEAN)),
            self.pile.D,
            self.pile.parts[0].EI,
        )
        return define(
            "β_e",
            (kH * D / (4 * EI)) ** ratio(1, 4),
            "1/m",
            _BETA.aside(Text("用いた kH による", "from the kH in use")),
        )

    def overstated(
        self, value: Callable[["LateralSprings", Stratum], Quantity]
    ) -> tuple[Text, ...]:
        """Remarks on the layers in which an entered value is above the calculated one."""
        foundation = self.pile.foundation
        if not foundation.overrides:
            return ()
        plain = LateralSprings(
            replace(self.pile, foundation=foundation.model_copy(update={"overrides": ()}))
        )
        remarks = {
            part.number: remark.about(Text("第{n}層", "Layer {n}").format(n=part.number))
            for part in self.pile.strata
            for own in [value(self, part)]
            for remark in overstated(own.meaning, own.value, value(plain, part).value, own.unit)
        }
        return tuple(remarks.values())

    @property
    def remarks(self) -> tuple[Text, ...]:
        """On every check that the springs decide."""
        remark = Text(
            "新推定式は場所打ち杭に対する式で，この工法は範囲外である。",
            "The new formulas are for cast-in-place piles. This method is outside their range.",
        )
        return (
            (remark,)
            if self.is_new and self.pile.foundation.method is not Method.CAST_IN_PLACE
            else ()
        )

    def supports(self, *, strength: bool) -> bool:
        return any(
            self.kH(part, Situation.NORMAL).value
            and (not strength or self.pHU(part, Direction.X).value)
            for part in self.pile.strata
        )
