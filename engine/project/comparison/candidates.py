"""The candidates of one type, method and diameter, with their footings, quantities and cost."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise, product

from engine.base.numerals import typed
from engine.inputs.choices import Direction
from engine.inputs.errors import InputError
from engine.members.pile.model import PileType
from engine.members.pile_foundation.model.foundation import Support
from engine.project.comparison.brief import Brief, search_refusal
from engine.project.comparison.footing import Size
from engine.project.comparison.sections import Build, builds
from engine.standard.footing import EDGE_DISTANCE
from engine.standard.pile_assumptions import EMBEDMENT, THICKNESS, bears
from engine.standard.pile_bearing import Method
from engine.standard.pile_group import SINGLE_SPACING
from resources.translations import Text

MOST_CANDIDATES = 200_000
THICKNESS_STEP_MM = 200
_DEEPEST_EMBEDMENT = 5  # diameters


def round_up(value: float, step: float) -> float:
    return round(step * math.ceil(value / step - 1e-9), 6)


def _steps(low: float, high: float, step: float) -> list[float]:
    return [round(low + i * step, 6) for i in range(math.floor((high - low) / step + 1e-9) + 1)]


@dataclass(frozen=True, order=True)
class Span:
    """The rows along one direction, and the footing's width that way. In mm."""

    rows: int
    spacing: float
    width: float

    @property
    def edge(self) -> float:
        return (self.width - (self.rows - 1) * self.spacing) / 2


@dataclass(frozen=True, order=True)
class Candidate:
    """`build` is an index into its family's."""

    length_m: float
    build: int
    x: Span
    y: Span
    thickness_mm: float

    @property
    def count(self) -> int:
        return self.x.rows * self.y.rows

    @property
    def size(self) -> Size:
        return Size(self.x.width, self.y.width, self.thickness_mm)


@dataclass(frozen=True)
class Quantities:
    pile_length_m: float
    pile_volume_m3: float
    pile_steel_t: float
    footing_volume_m3: float
    excavation_m3: float
    cost: float | None

    @property
    def rank(self) -> tuple[float, float]:
        """Lower is better. A thicker footing never ranks lower."""
        volume = self.pile_volume_m3 + self.footing_volume_m3
        return round(volume if self.cost is None else self.cost, 6), self.pile_steel_t


@dataclass(frozen=True)
class Family:
    brief: Brief
    pile_type: PileType
    method: Method
    diameter_mm: float

    @cached_property
    def builds(self) -> list[Build]:
        brief = self.brief
        return builds(brief.std, brief.search, self.pile_type, self.diameter_mm, brief.sections)

    @property
    def column_mm(self) -> float | None:
        cemented = self.method is Method.SOIL_CEMENT
        return self.diameter_mm + self.brief.search.column_margin_mm if cemented else None

    @property
    def width_mm(self) -> float:
        return self.column_mm or self.diameter_mm

    def _bearing_lengths(self) -> list[tuple[float, float]]:
        """The shortest and the longest pile worth trying in each bearing layer."""
        std, foundation, D = self.brief.std, self.brief.foundation, self.width_mm / 1e3
        ground, head, found = foundation.ground, foundation.head_z_m, []
        layers = zip(ground.layers, pairwise(ground.boundaries_m), strict=True)
        for bearing, run in groupby(layers, key=lambda each: bears(std, each[0])):
            depths = [depth for _, ends in run for depth in ends]
            top, bottom = max(depths[0], head) - head, depths[-1] - head
            shortest = round_up(top + std.value(EMBEDMENT) * D, 0.5)
            longest = min(top + _DEEPEST_EMBEDMENT * D, bottom - std.value(THICKNESS) * D)
            if bearing and shortest <= bottom:
                found.append((shortest, max(longest, shortest)))
        return found

    @cached_property
    def lengths(self) -> list[float]:
        foundation, search = self.brief.foundation, self.brief.search
        ranges = self._bearing_lengths() if foundation.support is Support.BEARING else []
        ranges = ranges or [(round_up(0.75 * foundation.length_m, 0.5), 1.5 * foundation.length_m)]
        low, high = search.shortest_m, search.longest_m
        if low and high:
            ranges = [(low, high)]
        elif low:
            ranges = [(max(a, low), b) for a, b in ranges if b >= low] or [(low, low)]
        elif high:
            ranges = [(a, min(b, high)) for a, b in ranges if a <= high] or [(high, high)]
        deepest = foundation.ground.boundaries_m[-1] - foundation.head_z_m
        return [L for a, b in ranges for L in _steps(a, min(b, deepest, 150), search.length_step_m)]

    def _spans(self, direction: Direction, ratio: float) -> list[Span]:
        """Where the column needs a wider footing than the piles, they spread out to its edges."""
        brief, search, cap = self.brief, self.brief.search, self.brief.cap
        along_x, edge = direction is Direction.X, brief.std.value(EDGE_DISTANCE) * self.width_mm
        least = cap.column(direction).value + 2 * abs(cap.offset(direction).value) if cap else 0
        widest = (search.widest_x_mm if along_x else search.widest_y_mm) or math.inf
        spacing, spans = round_up(ratio * self.width_mm, 50), []
        for rows in sorted(set(search.rows_x if along_x else search.rows_y)):
            needed = (rows - 1) * spacing + 2 * edge
            fixed = brief.surroundings.is_wall and not along_x
            width = least if fixed else round_up(max(needed, least), 100)
            spread = 50 * math.floor((width - 2 * edge) / (rows - 1) / 50 + 1e-9)
            if needed <= width + 1e-6 <= widest + 1e-6:
                spans.append(Span(rows, float(spread) if least > needed else spacing, width))
        return spans

    @cached_property
    def layouts(self) -> list[tuple[Span, Span]]:
        ratios = self.brief.search.spacings or (self.brief.std.value(SINGLE_SPACING),)
        spans = (
            {span for ratio in ratios for span in self._spans(way, ratio)} for way in Direction
        )
        x, y = map(sorted, spans)
        return list(product(x, y))

    @cached_property
    def thicknesses(self) -> list[float]:
        brief, search = self.brief, self.brief.search
        low = search.thinnest_mm or min(brief.size.thickness, search.thickest_mm or math.inf)
        surface = 1e3 * brief.surroundings.surface
        high = search.thickest_mm or min(1.5 * low, surface if surface >= low else math.inf)
        return sorted(
            {*_steps(low, high, THICKNESS_STEP_MM), max(100 * math.floor(high / 100 + 1e-9), low)}
        )

    @property
    def count(self) -> int:
        return len(self.lengths) * len(self.builds) * len(self.layouts)

    def candidates(self) -> list[Candidate]:
        """Each on the thinnest footing."""
        each = product(self.lengths, range(len(self.builds)), self.layouts)
        return [Candidate(L, build, x, y, self.thicknesses[0]) for L, build, (x, y) in each]

    @cached_property
    def _steel_t_per_m(self) -> list[float]:
        return [build.steel_t_per_m(self.brief.std) for build in self.builds]

    def quantities(self, candidate: Candidate) -> Quantities:
        prices, area = self.brief.prices, candidate.size.area_m2
        length = candidate.count * candidate.length_m
        steel = length * self._steel_t_per_m[candidate.build]
        footing, dug = (
            area * candidate.thickness_mm / 1e3,
            area * self.brief.foundation.head_depth_m,
        )
        cost = None
        if price := prices.of((self.pile_type, self.method, self.diameter_mm)):
            items = (
                (price.per_m, length),
                (price.per_t, steel),
                (price.per_pile, candidate.count),
                (prices.footing_per_m3, footing),
                (prices.excavation_per_m3, dug),
            )
            cost = sum((each or 0) * amount for each, amount in items)
        volume = length * math.pi / 4 * (self.width_mm / 1e3) ** 2
        return Quantities(length, volume, steel, footing, dug, cost)


def families(brief: Brief) -> list[Family]:
    """Raises InputError for whatever in the brief would stop the search."""
    found: dict[object, Family] = {}
    _ = brief.weight, brief.level1_kh, brief.prices, brief.sections
    if min(brief.search.spacings, default=math.inf) < (single := brief.std.value(SINGLE_SPACING)):
        cause = Text(
            "単杭とみなせる {ratio} 以上にしてください。",
            "It must be at least {ratio}, from which piles act singly.",
        )
        raise search_refusal(cause.format(ratio=typed(single)), "spacings")
    for row, choice in enumerate(brief.search.piles):
        for diameter in choice.diameters_mm:
            key = choice.pile_type, choice.method, diameter
            try:
                _ = found.setdefault(key, Family(brief, *key)).builds
            except InputError as error:
                first = error.problems[0]
                cause = first.cause.about(first.place) if first.place else first.cause
                raise search_refusal(cause, "piles", row, "diameters_mm") from None
    if (count := sum(family.count for family in found.values())) > MOST_CANDIDATES:
        cause = Text(
            "候補が {n} 通りあります。{most} 通り以内に絞ってください。",
            "There are {n} candidates. Narrow the search to {most}.",
        )
        raise search_refusal(cause.format(n=f"{count:,}", most=f"{MOST_CANDIDATES:,}"))
    return list(found.values())
