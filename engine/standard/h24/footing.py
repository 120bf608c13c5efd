"""Footings in the 2012 edition."""

from engine.sheet.source import JRA, Mark, Source
from engine.standard import footing
from engine.standard.entry import tables, values
from engine.standard.h24.sources import CHECKED, RECALLED, SECOND_HAND

ENTRIES = {
    **values(CHECKED, {footing.CRUSHING_STRAIN: 0.0035, footing.RIGID_LIMIT: 1}),
    **values(
        Source(Mark.SECOND_HAND, JRA, "7.3"),
        {footing.CRACKING_MARGIN: 1.7, footing.LEAST_STEEL: 500, footing.MOST_STEEL: 2},
    ),
    **values(
        SECOND_HAND,
        {
            footing.BAR_MODULUS: 200_000,
            footing.LEVEL2_TOP_SPREAD: 1.5,
            footing.SHEAR_SECTION: 0.5,
            footing.HOGGING_SPAN: 0.5,
            footing.RIGID_WALL: 5,
            footing.EDGE_DISTANCE: 1,
            footing.PILE_EMBEDMENT: 100,
            footing.MOIST_SOIL: 19,
            footing.SATURATED_SOIL: 20,
            footing.WATER_WEIGHT: 10,
        },
    ),
    **tables(SECOND_HAND, {footing.TAU_A3: {21: 0.85, 24: 0.90, 27: 0.95, 30: 1.00}}),
    **values(
        RECALLED,
        {
            footing.BOTTOM_SPREAD: 2,
            footing.TOP_SPREAD: 1,
            footing.ROUND_INSET: 0.1,
            footing.RIGID_PIER: 5,
        },
    ),
    **tables(
        RECALLED, {footing.CONCRETE_MODULUS: {21: 23_500, 24: 25_000, 27: 26_500, 30: 28_000}}
    ),
}
