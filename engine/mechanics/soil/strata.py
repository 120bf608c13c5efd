"""The ground cut into strata, in each of which the effective stress is linear in depth."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from engine.base.arrays import Array
from engine.mechanics.soil.model import WATER_WEIGHT, Ground, Layer
from engine.sheet.expression import Quantity, define, evaluate_along, given
from resources.translations import Text

STRESS = Text("有効上載圧", "Effective overburden")
_AT_TOP, _THICKNESS = STRESS.aside(Text("上端", "top")), Text("厚さ", "Thickness")
_DEPTH = Text("設計地盤面からの深さ", "Depth")


@dataclass(frozen=True)
class Level:
    """A depth within a stratum, with the effective vertical stress there."""

    z: Quantity
    stress: Quantity


@dataclass(frozen=True)
class Stratum:
    """Part of the layer whose `number` counts from 1."""

    number: int
    layer: Layer
    top: Level
    bottom: Level

    @property
    def thickness(self) -> float:
        return self.bottom.z.value - self.top.z.value

    @property
    def name(self) -> Text:
        return Text("第{n}層（深さ {a}～{b} m）", "Layer {n}, {a} to {b} m deep").format(
            n=self.number, a=f"{self.top.z.value:g}", b=f"{self.bottom.z.value:g}"
        )


def strata(ground: Ground, top: float, bottom: float, cuts: Iterable[float] = ()) -> list[Stratum]:
    """The strata between two depths, cut at the water table and at `cuts`."""
    water = np.inf if ground.water_depth_m is None else ground.water_depth_m
    bounds = ground.boundaries_m
    depths = sorted({round(z, 9) for z in (*bounds, water, top, bottom, *cuts) if 0 <= z <= bottom})
    upper, found = _level(0.0, given("σ′_v", ground.overburden_kPa, "kN/m²", STRESS)), []
    for start, end in pairwise(depths):
        number = min(bisect_left(bounds, (start + end) / 2), len(ground.layers))
        layer = ground.layers[number - 1]
        above = Quantity("σ′_v0", upper.stress.value, "kN/m²", _AT_TOP)
        thickness = given("Δz", round(end - start, 9), "m", _THICKNESS)
        stress = above + effective_weight(layer, submerged=start >= water) * thickness
        lower = _level(end, define("σ′_v", stress, "kN/m²", STRESS))
        if start >= round(top, 9):
            found.append(Stratum(number, layer, upper, lower))
        upper = lower
    return found


def _level(depth: float, stress: Quantity) -> Level:
    return Level(given("z", depth, "m", _DEPTH), stress)


def effective_weight(layer: Layer, *, submerged: bool) -> Quantity:
    if not submerged:
        return layer.q.unit_weight_kN_m3
    if layer.submerged_weight_kN_m3 is not None:
        return layer.q.submerged_weight_kN_m3
    meaning = Text("水中単位重量", "Submerged unit weight")
    return define("γ′", layer.q.unit_weight_kN_m3 - WATER_WEIGHT, "kN/m³", meaning)


def _edges(parts: Sequence[Stratum]) -> Array:
    """A depth on a boundary belongs to the stratum below it."""
    return np.array([*(part.top.z.value - 1e-9 for part in parts), parts[-1].bottom.z.value + 1e-9])


def sample(
    parts: Sequence[Stratum], depth: Array, at_bottom: Callable[[Stratum], Quantity]
) -> Array:
    """A soil property at rising depths, from the formula that gives it at each stratum's bottom.

    It is zero above the first stratum.
    """
    levels = [parts[0].top, *(part.bottom for part in parts)]
    stress = np.interp(depth, [at.z.value for at in levels], [at.stress.value for at in levels])
    values, cuts = np.zeros(len(depth)), depth.searchsorted(_edges(parts)).tolist()
    for part, (first, last) in zip(parts, pairwise(cuts), strict=True):
        at = {part.bottom.z: depth[first:last], part.bottom.stress: stress[first:last]}
        values[first:last] = evaluate_along(at_bottom(part), at)
    return values


def spread(parts: Sequence[Stratum], depth: Array, values: Iterable[float]) -> Array:
    """The same for a property that has one value in each stratum."""
    return np.array([0.0, *values, 0.0])[_edges(parts).searchsorted(depth)]
