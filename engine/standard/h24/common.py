"""Materials, shear and soil in the 2012 edition."""

from engine.mechanics.soil.model import ModulusTest
from engine.standard import concrete_laws as laws
from engine.standard import materials, shear, soil
from engine.standard.conditions import INCREASE, Condition
from engine.standard.entry import tables, values
from engine.standard.h24.sources import (
    CHECKED,
    PWRI_SECTION,
    PWRI_SOIL,
    RECALLED,
    SECOND_HAND,
    table,
)
from engine.standard.materials import BarGrade, TubeGrade

ENTRIES = {
    **values(
        SECOND_HAND,
        {
            INCREASE[Condition.TEMPERATURE]: 1.15,
            INCREASE[Condition.STORM]: 1.25,
            INCREASE[Condition.LEVEL_1]: 1.5,
            materials.CONCRETE_BENDING_DIVISOR: 3,
            materials.SC_MODULAR_RATIO: 6,
            materials.PHC_TENSION_STEPS[0][0]: 3.9,
            materials.PHC_TENSION_STEPS[0][1]: 3.0,
            materials.PHC_TENSION_STEPS[1][0]: 7.8,
            materials.PHC_TENSION_STEPS[1][1]: 5.0,
            shear.DEEP_BEAM_RATIO: 2.5,
            shear.LEVER_DIVISOR: 1.15,
            shear.HOOP_YIELD_CAP: 345,
            soil.MODULUS_PER_BLOW: 2800,
            soil.ALPHA_FROM_N: 1,
            soil.ALPHA_FROM_TEST[ModulusTest.BOREHOLE]: 4,
            soil.ALPHA_FROM_TEST[ModulusTest.PLATE]: 1,
            soil.SEISMIC_MULTIPLE: 2,
        },
    ),
    **values(
        table("4.3.1"),
        {
            materials.BAR_TENSION: 180,
            materials.BAR_TENSION_WET: 160,
            materials.BAR_TENSION_SEISMIC[BarGrade.SD345]: 200,
            materials.BAR_TENSION_SEISMIC[BarGrade.SD390]: 230,
            materials.BAR_TENSION_SEISMIC[BarGrade.SD490]: 290,
            materials.HOOP_TENSION_SEISMIC: 200,
        },
    ),
    **values(
        table("4.4.1"),
        {
            materials.TUBE_THICKEST: 40,
            materials.TUBE_STRESS[TubeGrade.SKK400]: 140,
            materials.TUBE_STRESS[TubeGrade.SKK490]: 185,
            materials.TUBE_SHEAR[TubeGrade.SKK400]: 80,
            materials.TUBE_SHEAR[TubeGrade.SKK490]: 105,
        },
    ),
    **values(
        table("4.2.7"),
        {
            materials.PRECAST_STRENGTH: 80,
            materials.PRECAST_BENDING: 27,
            materials.PRECAST_AXIAL: 23,
        },
    ),
    **tables(
        table("4.2.5"),
        {
            materials.UNDERWATER_BENDING: {24: 8, 27: 9, 30: 10},
            materials.UNDERWATER_AXIAL: {24: 6.5, 27: 7.5, 30: 8.5},
            shear.UNDERWATER_TAU_A1: {24: 0.23, 27: 0.24, 30: 0.25},
            shear.UNDERWATER_TAU_A2: {24: 1.7, 27: 1.8, 30: 1.9},
        },
    ),
    **tables(
        SECOND_HAND,
        {
            shear.TAU_C: {21: 0.33, 24: 0.35, 27: 0.36, 30: 0.37},
            shear.TAU_MAX: {21: 2.8, 24: 3.2, 27: 3.6, 30: 4.0},
            shear.TAU_A1: {21: 0.22, 24: 0.23, 27: 0.24, 30: 0.25},
            shear.TAU_A2: {21: 1.6, 24: 1.7, 27: 1.8, 30: 1.9},
            shear.C_E: {300: 1.4, 1000: 1.0, 3000: 0.7, 5000: 0.6, 10_000: 0.5},
            shear.C_PT: {0: 0.5, 0.1: 0.7, 0.2: 0.9, 0.3: 1.0, 0.5: 1.2, 1.0: 1.5},
            shear.C_DC: {0.5: 6.4, 1.0: 4.0, 1.5: 2.5, 2.0: 1.6, 2.5: 1.0},
        },
    ),
    **values(
        CHECKED, {materials.MODULAR_RATIO: 15, soil.PLATE_WIDTH: 0.3, soil.WIDTH_EXPONENT: -0.75}
    ),
    **values(PWRI_SOIL, {soil.WALL_FRICTION_DIVISOR: 6}),
    **values(
        PWRI_SECTION,
        {
            laws.TENSILE_FACTOR: 0.23,
            laws.PEAK_SHARE: 0.85,
            laws.PEAK_STRAIN: 0.002,
            laws.ULTIMATE_STRAIN: 0.0025,
            laws.CONFINED_STRESS: 3.8,
            laws.CONFINED_STRAIN: 0.033,
            laws.CONFINED_DESCENT: 11.2,
            laws.CONFINED_DROP: 0.2,
        },
    ),
    **values(
        RECALLED,
        {
            materials.CONCRETE_WEIGHT: 24.5,
            materials.STEEL_WEIGHT: 77,
            laws.RECTANGLE_STRESS: 0.2,
            laws.RECTANGLE_STRAIN: 0.4,
        },
    ),
}
