"""Ground motions in the 2012 edition."""

from engine.mechanics.motion.model import GroundClass, MotionType
from engine.standard import seismic
from engine.standard.entry import values
from engine.standard.h24.sources import RECALLED, SEISMIC

# The short branch's factor, the plateau with its first and last period, and the long branch's factor.
_SPECTRA = {
    (MotionType.ONE, GroundClass.ONE): (25.79, 14.0, 0.16, 0.6, 8.40),
    (MotionType.ONE, GroundClass.TWO): (21.53, 13.0, 0.22, 0.9, 11.70),
    (MotionType.ONE, GroundClass.THREE): (17.19, 12.0, 0.34, 1.4, 16.80),
    (MotionType.TWO, GroundClass.ONE): (44.63, 20.0, 0.3, 0.7, 11.04),
    (MotionType.TWO, GroundClass.TWO): (32.24, 17.5, 0.4, 1.2, 23.71),
    (MotionType.TWO, GroundClass.THREE): (23.81, 15.0, 0.5, 1.5, 29.48),
}
_EXPONENTS = {MotionType.ONE: (1 / 3, 1), MotionType.TWO: (2 / 3, 5 / 3)}

ENTRIES = values(
    RECALLED,
    {
        seismic.BASE_CLAY_N: 25,
        seismic.BASE_SAND_N: 50,
        seismic.DYNAMIC_POISSON[False]: 0.45,
        seismic.PERIOD_FACTOR: 2.01,
    },
) | values(
    SEISMIC,
    {
        **{
            entry: value
            for key, numbers in _SPECTRA.items()
            for entry, value in zip(vars(seismic.SPECTRA[key]).values(), numbers, strict=True)
        },
        **{
            entry: value
            for motion, numbers in _EXPONENTS.items()
            for entry, value in zip(seismic.SPECTRUM_EXPONENTS[motion], numbers, strict=True)
        },
        seismic.SPEED_SHARE: 0.8,
        seismic.SPEED_UNREDUCED: 300,
        seismic.DYNAMIC_POISSON[True]: 0.5,
        seismic.CLAY_VELOCITY: 100,
        seismic.SAND_VELOCITY: 80,
        seismic.CLASS_FROM[GroundClass.TWO]: 0.2,
        seismic.CLASS_FROM[GroundClass.THREE]: 0.6,
    },
)
