import numpy as np
import pytest
from pytest import approx
from scipy import signal

from engine.mechanics.motion.model import GroundClass, MotionType
from engine.mechanics.motion.spectrum import oscillator, response_spectrum
from engine.mechanics.motion.synthesis import DT, synthetic_motion
from engine.mechanics.solver.beam import on_body
from engine.mechanics.solver.dynamics import time_history, with_masses
from engine.mechanics.solver.structure import Builder
from engine.standard.choice import standard_of
from engine.standard.seismic import standard_spectrum

SPECTRA = [(kind, ground) for kind in MotionType for ground in GroundClass]


def test_the_solver_gives_the_closed_form_of_an_oscillator_under_a_step():
    builder = Builder()
    beam = builder.beam(np.array([0.0, 1.0]))
    builder.elastic_bending(beam, beam.stations(), 1.0)
    builder.springs(on_body(1, 0, 0), 3 * (2 * np.pi / 0.5) ** 2)
    structure, lumps = with_masses(builder, [(on_body(1, 0, 0), 3.0)])
    history = time_history(structure, lumps, np.zeros(3), np.ones(400), 0.005, 0.05, (1, 1))
    assert (history.period, np.abs(history.top).max()) == approx((0.5, 11.74e-3), rel=0.001)


@pytest.mark.parametrize("period", [0.1, 0.7, 3.0])
def test_the_spectrums_oscillator_against_scipy(period):
    ground, omega = np.random.default_rng(1).standard_normal(500), 2 * np.pi / period
    system = ([0.1 * omega, omega**2], [1, 0.1 * omega, omega**2])
    assert oscillator(ground, 0.01, period) == approx(
        signal.lsim(system, ground, 0.01 * np.arange(500))[1], abs=1e-8
    )


@pytest.mark.parametrize(("kind", "ground"), SPECTRA)
def test_the_branches_of_each_target_meet(kind, ground):
    values = standard_spectrum(standard_of(), kind, ground).at(np.geomspace(0.05, 5, 5000))
    assert np.abs(np.diff(np.log(values))).max() < 0.005


@pytest.mark.parametrize(("kind", "ground"), SPECTRA)
def test_a_generated_motion_fits_within_ten_per_cent_and_comes_to_rest(kind, ground):
    target = standard_spectrum(standard_of(), kind, ground)
    motion, periods = synthetic_motion(kind, target, 7, 30), np.linspace(0.1, 3, 1161)
    assert response_spectrum(motion, DT, periods) == approx(
        standard_spectrum(standard_of(), kind, ground).at(periods), rel=0.10
    )
    assert abs(motion.sum() * DT) < 0.001


def test_a_seed_gives_one_motion():
    make = synthetic_motion.__wrapped__
    target = standard_spectrum(standard_of(), MotionType.ONE, GroundClass.ONE)
    first, again, other = (make(MotionType.ONE, target, seed, 20) for seed in (1, 1, 2))
    assert np.array_equal(first, again)
    assert not np.allclose(first, other)
