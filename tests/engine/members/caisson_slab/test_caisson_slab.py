import math

from pytest import approx
from scipy.integrate import quad

from engine.api import Status
from tests.support import check, result

SLAB = {
    "shape": "rectangle",
    "pier_x_mm": 3000,
    "pier_y_mm": 4000,
    "clear_span_x_mm": 1000,
    "clear_span_y_mm": 1600,
    "thickness_mm": 2200,
    **{f"effective_depth_{way}_mm": 2000 for way in "xy"},
    **{f"steel_{way}_mm2_per_m": 8000 for way in "xy"},
    "fc_MPa": 25,
}


def slab(load=None, **changes):
    return result(
        "caisson-slab",
        **SLAB | changes,
        load_cases=[{"name": "a", "vertical_kN": 10_000} | (load or {})],
    )


def v(span):
    return 0.95 * 5 * 0.4 ** (1 / 3) * 0.5**0.25 * 2000 / (1 + (span / 2000) ** 2) / 1e3


def corner(a1, a2):
    return sum(
        quad(lambda x, a=a: v((a * a + x * x) / a), 0, math.sqrt(2 * a1 * a2) - a)[0]
        for a in (a1, a2)
    )


def test_unequal_spans_against_quadrature():
    expected = 2 * (v(1000) * 4000 + v(1600) * 3000) + 4 * corner(1000, 1600)
    assert check(slab(), "shear").capacity.value == approx(expected / 1.2, rel=1e-4)


def test_corners_are_left_out_beyond_twice_the_span():
    outcome = slab(clear_span_y_mm=2100)
    assert outcome.values.load_cases[0].deep_beam_kN == approx(
        2 * (v(1000) * 4000 + v(2100) * 3000)
    )


def test_transverse_eccentricity_either_way():
    expected = v(1600) * 3000 + 2 * corner(1000, 1600) + 2 * v(1000) * 3 * (2000 - 900)
    for moment in (9000, -9000):
        case = slab({"direction": "y", "moment_kNm": moment}).values.load_cases[0]
        assert case.reduced_perimeter_kN == approx(expected, rel=1e-4)


def test_beyond_the_tested_eccentricity_is_marked():
    shear = check(slab({"moment_kNm": 10_000}), "shear")
    assert shear.status is Status.OUT_OF_RANGE
    assert "e/B = 0.3333" in shear.remarks[0].en


def test_no_contact_zone_is_unsolved_until_the_resultant_is_entered():
    load = {"moment_kNm": 15_000}
    assert slab(load).status is Status.UNSOLVED
    assert "no contact zone" in check(slab(load), "shear").remarks[0].en
    entered = check(slab(load | {"resultant_kN": 14_000, "resultant_offset_mm": 700}), "shear")
    assert (entered.status, entered.demand.value) == (Status.OK, 14_000)


def test_a_tiny_moment_does_not_credit_the_heavier_steel():
    depth = {"effective_depth_x_mm": 2000, "effective_depth_y_mm": 2000}
    steel = {"steel_x_mm2_per_m": 10_000, "steel_y_mm2_per_m": 2500}
    loads = [{"name": str(M), "vertical_kN": 70_000, "moment_kNm": M} for M in (0, 1)]
    central, eccentric = result("caisson-slab", **depth | steel, load_cases=loads).checks
    assert eccentric.capacity.value == approx(central.capacity.value)
