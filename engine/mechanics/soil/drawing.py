"""The ground behind a foundation's elevation."""

from collections.abc import Sequence
from itertools import pairwise

from engine.base.numerals import figure, typed
from engine.mechanics.soil.model import Ground, Soil
from engine.sheet.drawing import Ink, Item, Label, Shape, box, upright
from resources.translations import Text

_FULL_N = 50
_INKS = {Soil.SAND: Ink.SAND, Soil.GRAVEL: Ink.GRAVEL, Soil.CLAY: Ink.CLAY, Soil.ROCK: Ink.ROCK}


def _test_items(ground: Ground, left: float, width: float, bottom: float) -> list[Item]:
    """The tests' N against depth, in a strip along the ground's left edge."""
    tests = sorted((test.depth_m, test.N) for test in ground.tests if test.depth_m <= bottom)
    if not tests:
        return []
    right, size, field = left + width, 0.005 * bottom, "ground.tests"
    points = [(left + width * min(N, _FULL_N) / _FULL_N, -z) for z, N in tests]
    return [
        Shape([(right, 0.0), (right, -bottom)], Ink.HIDDEN, field=field),
        *([Shape(points, Ink.LINE, field=field)] if len(points) > 1 else []),
        *(box(x - size, y - size, x + size, y + size, Ink.STEEL, field) for x, y in points),
        Label((left + width / 2, 0.03 * bottom), Text("N値 0～50", "N 0-50"), field, 1.6 * width),
    ]


def ground_items(
    ground: Ground, half_width: float, depth: float, reduction: Sequence[float] | None = None
) -> list[Item]:
    """Layers behind a foundation of the given size, with the surface at y = 0, named on its right.

    A layer that `reduction` weakens shows its DE in place of its N.
    """
    bottom = min(ground.boundaries_m[-1], 1.15 * depth)
    left, right = -half_width - 0.16 * bottom, half_width + max(0.55 * bottom, 0.8 * half_width)
    items: list[Item] = []
    for index, (upper, lower) in enumerate(pairwise(ground.boundaries_m)):
        if upper >= bottom:
            break
        layer, field, end = ground.layers[index], f"ground.layers.{index}", min(lower, bottom)
        items.append(box(left, -end, right, -upper, _INKS[layer.soil], field))
        if end - upper >= 0.045 * bottom:
            DE = reduction[index] if reduction else 1
            name = layer.soil.label + (f" DE={figure(DE, 2)}" if DE < 1 else f" N={typed(layer.N)}")
            items.append(
                Label(
                    ((half_width + right) / 2, -(upper + end) / 2),
                    name,
                    field,
                    1.15 * (right - half_width),
                )
            )
            if end == lower:
                items.append(upright(-end, -upper, right, typed(layer.thickness_m), field, 1))
    items += _test_items(ground, left, 0.12 * bottom, bottom)
    water = ground.water_depth_m
    if water is not None and water <= bottom:
        x, size, field = left + 0.08 * bottom, 0.02 * bottom, "ground.water_depth_m"
        mark = [(x, -water), (x - size, 1.6 * size - water), (x + size, 1.6 * size - water)]
        items.append(Shape([(left, -water), (-half_width, -water)], Ink.WATER, field=field))
        items.append(Shape(mark, Ink.WATER, closed=True, field=field))
    return items
