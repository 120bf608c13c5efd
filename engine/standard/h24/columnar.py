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
        columnar.FRONT_SHARE: 0.6,
        columnar.UPLIFT_SHARE: 0.6,
        columnar.ROTATION_LIMIT: 0.02,
        columnar.SLAB_MEMBER_FACTOR: 1.2,
        columnar.SLAB_STRUCTURE_FACTOR: 1.0,
    },
)
