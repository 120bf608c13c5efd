"""Piles and pile foundations in the 2012 edition."""

from typing import assert_never

from engine.mechanics.soil.model import Soil
from engine.sheet.source import OURS, PWRI_494, Mark, Source
from engine.standard import pile_assumptions as assumptions
from engine.standard import pile_bearing as bearing
from engine.standard import pile_group as group
from engine.standard import pile_shear
from engine.standard.entry import Entry, Stated, values
from engine.standard.h24.sources import CHECKED, PWRI_SOIL, RECALLED, SECOND_HAND, table
from engine.standard.pile_bearing import Method
from resources.translations import Text

_PWRI_SHEAR = Source(Mark.CHECKED, PWRI_494, Text("表2.2.7", "table 2.2.7"))


def _of_method(method: Method) -> dict[Entry, Stated]:
    own = bearing.BY_METHOD[method]

    def spring(source: Source, slope: float, constant: float) -> dict[Entry, Stated]:
        return values(source, {own.slope: slope, own.constant: constant})

    def sand(source: Source, per_blow: float, cap: float) -> dict[Entry, Stated]:
        return values(source, {own.sand_per_blow: per_blow, own.sand_cap: cap})

    def clay(source: Source, share: float, per_blow: float, cap: float) -> dict[Entry, Stated]:
        return values(
            source, {own.clay_per_cohesion: share, own.clay_per_blow: per_blow, own.clay_cap: cap}
        )

    match method:
        case Method.CAST_IN_PLACE:
            return (
                spring(CHECKED, 0.031, -0.15)
                | sand(SECOND_HAND, 5, 200)
                | clay(SECOND_HAND, 1, 10, 150)
            )
        case Method.DRIVEN:
            return (
                spring(SECOND_HAND, 0.014, 0.72)
                | sand(SECOND_HAND, 2, 100)
                | clay(SECOND_HAND, 1, 10, 150)
            )
        case Method.INNER_EXCAVATION:
            return (
                spring(SECOND_HAND, 0.010, 0.36)
                | sand(RECALLED, 2, 100)
                | clay(RECALLED, 0.8, 8, 100)
            )
        case Method.PRE_BORING:
            return (
                spring(SECOND_HAND, 0.013, 0.53)
                | sand(RECALLED, 5, 150)
                | clay(SECOND_HAND, 1, 10, 100)
            )
        case Method.SOIL_CEMENT:
            return (
                spring(CHECKED, 0.040, 0.15) | sand(RECALLED, 10, 300) | clay(RECALLED, 1, 10, 200)
            )
        case _:
            assert_never(method)


ENTRIES = {
    **values(
        RECALLED,
        {
            bearing.OPEN_TIP: 60,
            bearing.OPEN_TIP_CAP: 300,
            bearing.OPEN_TIP_N: 40,
            bearing.NEGATIVE_FRICTION_BEARING: 1.5,
            assumptions.BEARING_SAND_N: 30,
            assumptions.BEARING_CLAY_N: 20,
            assumptions.GOOD_GRAVEL_N: 50,
            assumptions.EMBEDMENT: 1,
            assumptions.THICKNESS: 3,
            assumptions.LEAST_BETA_L: 1,
            assumptions.LEAST_SLENDERNESS: 10,
        },
    ),
    **values(OURS, {assumptions.BUCKLING_FACTOR: 3, assumptions.BLOCK_PRESSURE: 0.5}),
    **values(table("4.2.7"), {pile_shear.PRECAST_SHEAR: 0.85}),
    **{entry: stated for method in Method for entry, stated in _of_method(method).items()},
    **values(
        SECOND_HAND,
        {
            bearing.BORED_TIP: 3000,
            bearing.BORED_TIP_GOOD_GRAVEL: 5000,
            bearing.BORED_TIP_CLAY: 3,
            bearing.BORED_TIP_LEAST_N: 30,
            bearing.CEMENTED_TIP[Soil.SAND][0]: 150,
            bearing.CEMENTED_TIP[Soil.SAND][1]: 7500,
            bearing.CEMENTED_TIP[Soil.GRAVEL][0]: 200,
            bearing.CEMENTED_TIP[Soil.GRAVEL][1]: 10_000,
            bearing.PUSH_FACTOR[True]: 3,
            bearing.PUSH_FACTOR[False]: 2,
            bearing.FRICTION_PILE_FACTOR[True]: 4,
            bearing.FRICTION_PILE_FACTOR[False]: 3,
            bearing.PULL_FACTOR[True]: 6,
            bearing.PULL_FACTOR[False]: 3,
            bearing.BODY_PUSH_SHARE: 0.85,
            group.SINGLE_SPACING: 2.5,
            group.SPACING_SLOPE: 0.2,
            group.SOFT_CLAY_LIMIT: 1,
            group.SOFT_CLAY_N: 2,
            group.SWAY_LIMIT: 15,
            group.DUCTILITY[False, False]: 4,
            group.DUCTILITY[True, False]: 3,
            group.DUCTILITY[False, True]: 3,
            group.DUCTILITY[True, True]: 2,
            bearing.SOIL_CEMENT_MODULUS: 500_000,
            bearing.NEGATIVE_FRICTION_PER_BLOW: 10,
            bearing.NEGATIVE_FRICTION_BODY: 1.2,
            group.SWAY_DIVISOR: 100,
        },
    ),
    **values(
        PWRI_SOIL,
        {
            group.GROUP_MODULUS: 2 / 3,
            group.SINGLE_MODULUS: 1.5,
            group.SAND_LIMIT: 3,
            group.CLAY_LIMIT: 1.5,
            group.REAR_SHARE: 0.5,
        },
    ),
    **values(Source(Mark.SOURCE, PWRI_494, Text("5章", "ch. 5")), {group.ROTATION_LIMIT: 0.02}),
    **values(
        _PWRI_SHEAR, {pile_shear.PRECAST_ULTIMATE_SHEAR: 1.275, pile_shear.LARGEST_AXIAL_FACTOR: 2}
    ),
}
