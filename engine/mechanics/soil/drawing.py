"""The ground behind a foundation's elevation."""

from itertools import pairwise

from engine.base.numerals import typed
from engine.mechanics.soil.model import Ground, Soil
from engine.sheet.drawing import Ink, Item, Label, Shape, box, upright
from resources.translations import Text

_INKS = {Soil.SAND: Ink.SAND, Soil.GRAVEL: Ink.GRAVEL, Soil.CLAY: Ink.CLAY}


def ground_items(ground: Ground, half_width: float, depth: float) -> list[Item]:
    """Layers behind a foundation of the given size, with the surface at y = 0, named on its right."""
    bottom = min(ground.boundaries_m[-1], 1.15 * depth)
    left, right = -half_width - 0.16 * bottom, half_width + max(0.55 * bottom, 0.8 * half_width)
    items: list[Item] = []
    for index, (upper, lower) in enumerate(pairwise(ground.boundaries_m)):
        if upper >= bottom:
            break
        layer, field, end = ground.layers[index], f"ground.layers.{index}", min(lower, bottom)
        items.append(box(left, -end, right, -upper, _INKS[layer.soil], field))
        if end - upper >= 0.045 * bottom:
            name = Text("{soil} N={N}", "{soil} N={N}").format(
                soil=layer.soil.label, N=typed(layer.N)
            )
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
    water = ground.water_depth_m
    if water is not None and water <= bottom:
        x, size, field = left + 0.08 * bottom, 0.02 * bottom, "ground.water_depth_m"
        mark = [(x, -water), (x - size, 1.6 * size - water), (x + size, 1.6 * size - water)]
        items.append(Shape([(left, -water), (-half_width, -water)], Ink.WATER, field=field))
        items.append(Shape(mark, Ink.WATER, closed=True, field=field))
    return items
