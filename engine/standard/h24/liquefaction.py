"""Liquefaction in the 2012 edition, and the 2017 formulas that a site may name instead."""

from engine.mechanics.motion.model import GroundClass
from engine.mechanics.soil.model import Zone
from engine.sheet.source import JRA_SEISMIC, JRA_SEISMIC_2017, Mark, Source
from engine.standard import liquefaction as own
from engine.standard.entry import values
from engine.standard.h24.sources import SEISMIC
from engine.standard.liquefaction import Column, Quake

# On ground I, II and III.
_COEFFICIENTS = {
    Quake.LEVEL_1: (0.12, 0.15, 0.18),
    Quake.TYPE_I: (0.50, 0.45, 0.40),
    Quake.TYPE_II: (0.80, 0.70, 0.60),
}
# For Level 1, Type I and Type II.
_ZONES = {
    Zone.A1: (1.0, 1.2, 1.0),
    Zone.A2: (1.0, 1.0, 1.0),
    Zone.B1: (0.85, 1.2, 0.85),
    Zone.B2: (0.85, 1.0, 0.85),
    Zone.C: (0.7, 0.8, 0.7),
}
_REDUCTIONS = {
    Column.WEAK: (0, 1 / 3, 2 / 3),
    Column.STRONG: (1 / 6, 2 / 3, 1),
    Column.DEEP: (1 / 3, 2 / 3, 1),
}

ENTRIES = {
    **values(
        Source(Mark.CHECKED, JRA_SEISMIC),
        {
            own.DEPTH_SLOPE: 0.015,
            own.N1_FACTOR: 170,
            own.N1_STRESS: 70,
            own.FINES_FROM: 10,
            own.C1_OFFSET: 40,
            own.C1_DIVISOR: 50,
            own.C1_UPPER_FROM: 60,
            own.C1_UPPER_DIVISOR: 20,
            own.C2_DIVISOR: 18,
            own.RL_FACTOR: 0.0882,
            own.RL_DIVISOR: 1.7,
            own.DENSE_FROM: 14,
            own.DENSE_FACTOR: 1.6e-6,
            own.DENSE_EXPONENT: 4.5,
        },
    ),
    **values(Source(Mark.CHECKED), {own.PL_WEIGHT: 10, own.PL_SLOPE: 0.5}),
    **values(
        Source(Mark.CHECKED, JRA_SEISMIC_2017),
        {
            own.CFC_OFFSET: 20,
            own.CFC_DIVISOR: 30,
            own.CFC_UPPER_FROM: 40,
            own.CFC_UPPER_OFFSET: 16,
            own.CFC_UPPER_DIVISOR: 12,
            own.NA_SHIFT: 2.47,
        },
    ),
    **values(
        Source(Mark.SECOND_HAND, JRA_SEISMIC_2017), {own.LOOSE_SLOPE: 0.85, own.LOOSE_OFFSET: 2.1}
    ),
    **values(
        SEISMIC,
        {
            own.JUDGED_WATER: 10,
            own.JUDGED_DEPTH: 20,
            own.JUDGED_FINES: 35,
            own.JUDGED_PLASTICITY: 15,
            own.JUDGED_D50: 10,
            own.JUDGED_D10: 1,
            own.SOFT_DEPTH: 3,
            own.SOFT_STRENGTH: 20,
            own.GRAVEL_FROM: 2,
            own.GRAVEL_SLOPE: 0.36,
            own.CW_FROM: 0.1,
            own.CW_TO: 0.4,
            own.CW_SLOPE: 3.3,
            own.CW_OFFSET: 0.67,
            own.CW_MOST: 2,
            own.DE_DEPTH: 10,
            own.DE_STRENGTH: 0.3,
            **dict(zip(own.DE_ROWS, (1 / 3, 2 / 3, 1), strict=True)),
            **{
                entry: value
                for column, numbers in _REDUCTIONS.items()
                for entry, value in zip(own.DE_TABLE[column], numbers, strict=True)
            },
            **{
                own.STANDARD_COEFFICIENT[quake, ground]: value
                for quake, numbers in _COEFFICIENTS.items()
                for ground, value in zip(GroundClass, numbers, strict=True)
            },
            **{
                own.ZONE_FACTOR[quake, zone]: value
                for zone, numbers in _ZONES.items()
                for quake, value in zip(Quake, numbers, strict=True)
            },
        },
    ),
}
