"""Columnar foundations and their top slabs in the 2012 edition."""

from engine.standard import columnar
from engine.standard.entry import values
from engine.standard.h24.sources import RECALLED

ENTRIES = values(
    RECALLED,
    {
        columnar.AT_REST: 0.5,
        columnar.SUNK.share: 0.5,
        columnar.SUNK.per_blow: 1,
        columnar.SUNK.most_in_sand: 50,
        columnar.SUNK.most_in_clay: 100,
        columnar.BONDED.share: 1,
        columnar.BONDED.per_blow: 5,
        columnar.BONDED.most_in_sand: 200,
        columnar.BONDED.most_in_clay: 150,
        columnar.BASE_FRICTION_DIVISOR: 1.5,
        columnar.ROCK_BASE_FRICTION: 30.96,  # its tangent is 0.6
        columnar.FRONT_SHARE: 0.6,
        columnar.UPLIFT_SHARE: 0.6,
        columnar.ROTATION_LIMIT: 0.02,
        columnar.FRONT_SAFETY.lasting: 1.5,
        columnar.FRONT_SAFETY.passing: 1.1,
        columnar.HORIZONTAL_SAFETY.lasting: 1.5,
        columnar.HORIZONTAL_SAFETY.passing: 1.1,
        columnar.VERTICAL_SAFETY.lasting: 3,
        columnar.VERTICAL_SAFETY.passing: 1.1,
        columnar.BEARING_SAFETY.lasting: 3,
        columnar.BEARING_SAFETY.passing: 2,
        columnar.SLIDING_SAFETY.lasting: 1.5,
        columnar.SLIDING_SAFETY.passing: 1.2,
        columnar.SWAY_SHARE: 0.01,
        columnar.LEAST_SWAY: 15,
        columnar.MOST_SWAY: 50,
        columnar.ABUTMENT_SWAY: 15,
        columnar.SECOND_SLOPE: 0,
        columnar.DUCTILITY_SAFETY: 1.8,
        columnar.SQUARE_SIDE: 0.886,
        columnar.SLAB_MEMBER_FACTOR: 1.2,
        columnar.SLAB_STRUCTURE_FACTOR: 1.0,
    },
)
