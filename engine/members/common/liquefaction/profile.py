"""FL at each point of a ground, and the DE that follows for each layer.

Depths run from the design ground surface. Where the real surface lies higher, that is on the safe
side for rd, for the depth that is judged and for the table of DE.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import fmean

from engine.mechanics.motion.model import GroundClass
from engine.mechanics.soil.model import WATER_WEIGHT, Ground, Layer, Site, Soil
from engine.mechanics.soil.strata import STRESS, Stratum, effective_weight, strata
from engine.members.common.liquefaction.screening import excuse, very_soft
from engine.sheet.expression import Expr, Quantity, define, given
from engine.sheet.source import OURS
from engine.standard import liquefaction as rules
from engine.standard.edition import Standard, remembered
from engine.standard.liquefaction import Quake, Resistance, Specimen
from engine.standard.seismic import ground_class, ground_period
from resources.translations import Text

THICKEST_SLICE_M = 1.0
_TOP = Text("判定範囲の上端", "top of the judged range")


@dataclass(frozen=True)
class Point:
    """A test or the middle of a slice. It stands for the soil from `top` to `bottom`."""

    layer: int
    depth: float
    top: float
    bottom: float
    N: float
    soil: Specimen
    under: Mapping[Quake, Resistance]

    @property
    def thickness(self) -> float:
        return self.bottom - self.top


@dataclass(frozen=True)
class Mean:
    """A layer under one motion. `DE_of_points` is the mean of what its points would each take."""

    FL: float
    R: float
    DE: float
    DE_of_points: float


@dataclass(frozen=True)
class JudgedLayer:
    """`part` is what needs judging, unless there is an `excuse`. It has no points if an input lacks."""

    number: int
    layer: Layer
    top: float
    bottom: float
    very_soft: bool | None
    excuse: Text | None
    part: Stratum | None
    tested: bool = False
    points: Sequence[Point] = ()
    means: Mapping[Quake, Mean] = field(default_factory=dict)

    @property
    def name(self) -> Text:
        return Text("第{n}層", "Layer {n}").format(n=self.number)

    def DE(self, quake: Quake) -> float | None:
        """None where it could not be judged."""
        if self.very_soft:
            return 0.0
        if self.means:
            return self.means[quake].DE
        return 1.0 if self.excuse and self.very_soft is not None else None


@dataclass(frozen=True)
class Profile:
    """`ground_class` is the one used, and `class_of_layers` the one that the `period` gives."""

    period: Quantity | None
    class_of_layers: GroundClass | None
    ground_class: GroundClass | None
    coefficients: Mapping[Quake, Quantity]
    layers: Sequence[JudgedLayer]

    @property
    def points(self) -> list[Point]:
        return [point for layer in self.layers for point in layer.points]


@remembered
def profile_of(std: Standard, ground: Ground) -> Profile:
    site = ground.site or Site()
    period = ground_period(std, ground) if site.zone else None
    of_layers = ground_class(std, period) if period else None
    used = site.ground_class or of_layers
    coefficients = {
        quake: rules.surface_coefficient(std, quake, site.zone, used)
        for quake in Quake
        if site.zone and used
    }
    numbers = range(1, len(ground.layers) + 1)
    layers = [_judge_layer(std, ground, number, coefficients) for number in numbers]
    return Profile(period, of_layers, used, coefficients, layers)


def _judge_layer(
    std: Standard, ground: Ground, number: int, coefficients: Mapping[Quake, Quantity]
) -> JudgedLayer:
    layer, (top, bottom) = ground.layers[number - 1], ground.boundaries_m[number - 1 : number + 1]
    known = (number, layer, top, bottom, very_soft(std, layer, top))
    if reason := excuse(std, ground, number):
        return JudgedLayer(*known, reason, None)
    start = max(top, ground.water_depth_m or 0)
    [part] = strata(ground, start, min(bottom, std.value(rules.JUDGED_DEPTH)))
    if layer.fines_percent is None or not coefficients:
        return JudgedLayer(*known, None, part)
    start, end = part.top.z.value, part.bottom.z.value
    if tests := sorted((t.depth_m, t.N) for t in ground.tests if start < t.depth_m <= end):
        samples = tests
    else:
        count = max(math.ceil(round(part.thickness / THICKEST_SLICE_M, 6)), 1)
        samples = [(start + (i + 0.5) * part.thickness / count, layer.N) for i in range(count)]
    edges = [start, *((a + b) / 2 for (a, _), (b, _) in pairwise(samples)), end]
    points = []
    for (depth, N), (upper, lower) in zip(samples, pairwise(edges), strict=True):
        soil = _specimen(std, ground, part, depth, N)
        under = {q: rules.resistance(std, soil, q, khgL) for q, khgL in coefficients.items()}
        points.append(Point(number, depth, upper, lower, N, soil, under))
    means = {quake: _mean(std, points, quake) for quake in Quake}
    return JudgedLayer(*known, None, part, bool(tests), points, means)


def _specimen(std: Standard, ground: Ground, part: Stratum, depth: float, N: float) -> Specimen:
    layer = part.layer
    z = Quantity("z", depth, "m", part.top.z.meaning)
    z0 = given("z_0", part.top.z.value, "m", Text("深さ", "Depth").aside(_TOP))
    above = Quantity("σ′_v0", part.top.stress.value, "kN/m²", STRESS.aside(_TOP))
    weight = effective_weight(layer, submerged=True)
    effective = define("σ′_v", above + weight * (z - z0), "kN/m²", STRESS)
    head: Expr = z - ground.q.water_depth_m
    if wet := overburden_water(ground):
        head = z + wet
    water = given("γ_w", WATER_WEIGHT, "kN/m³", Text("水の単位重量", "Unit weight of water"))
    total = define("σ_v", effective + water * head, "kN/m²", Text("全上載圧", "Total overburden"))
    return rules.specimen(
        std,
        (ground.site or Site()).formulas,
        z,
        given("N", N, "", Text("N値", "SPT N")),
        FC=layer.q.fines_percent,
        D50=mean_grain(std, layer),
        total=total,
        effective=effective,
    )


def overburden_water(ground: Ground) -> Quantity | None:
    """The overburden is an effective stress, so the water in it adds to the total one."""
    if not ground.overburden_may_be_wet:
        return None
    if ground.site and ground.site.overburden_water_m is not None:
        return ground.site.q.overburden_water_m
    weight = effective_weight(ground.layers[0], submerged=True)
    first = Quantity(
        "γ′_1", weight.value, weight.unit, weight.meaning.aside(Text("第1層", "layer 1"))
    )
    meaning = Text("上載土中の水位", "Water in the overburden")
    return define("h_w", ground.q.overburden_kPa / first, "m", meaning, OURS)


def mean_grain(std: Standard, layer: Layer) -> Quantity | None:
    """Gravel without a D50 takes the coarsest that is judged, since that gives the lowest Na."""
    if layer.D50_mm is not None:
        return layer.q.D50_mm
    if layer.soil is not Soil.GRAVEL:
        return None
    meaning = Text(
        "平均粒径（不明のため判定対象の上限）", "Mean grain, unknown: the greatest judged"
    )
    return given("D_50", std.value(rules.JUDGED_D50), "mm", meaning)


def _mean(std: Standard, points: Sequence[Point], quake: Quake) -> Mean:
    weights = [point.thickness for point in points]
    FL = [point.under[quake].FL.value for point in points]
    R = [point.under[quake].R.value for point in points]
    own = [
        rules.reduction_factor(std, *x) for x in zip(FL, R, (p.depth for p in points), strict=True)
    ]
    mean_FL, mean_R = fmean(FL, weights), fmean(R, weights)
    # A layer that lies across the table's division of depth takes the lower of its two columns.
    ends = (points[0].top + 1e-9, points[-1].bottom)
    DE = min(rules.reduction_factor(std, mean_FL, mean_R, depth) for depth in ends)
    return Mean(mean_FL, mean_R, DE, fmean(own, weights))
