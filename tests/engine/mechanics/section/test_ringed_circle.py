import math

import numpy as np
import pytest
from pytest import approx

from engine.api import InputError
from engine.mechanics.section.working_stress import RingedCircle
from tests.support import calculated

KUI_8 = {"diameter_mm": "1400", "bar_area_mm2": "7742", "bar_radius_mm": "450"}


def row(**cells):
    return calculated("rc-circle", KUI_8 | {"axial_kN": "-500", "moment_kNm": "20"} | cells)


def test_under_a_pull_the_bars_carry_all():
    assert list(row().values()) == approx([0, 76.06, 0], abs=0.005)


def test_no_load_gives_no_stress():
    assert list(row(axial_kN="0", moment_kNm="0").values()) == [0, 0, 0]


def test_an_uncracked_section_with_two_rings():
    area = math.pi * 700**2 + 15 * (7742 + 5000)
    inertia = math.pi * 700**4 / 4 + 15 * (7742 * 450**2 + 5000 * 300**2) / 2
    found = row(
        axial_kN="4000", moment_kNm="-300", inner_bar_area_mm2="5000", inner_bar_radius_mm="300"
    )
    assert list(found.values()) == approx(
        [4e6 / area + 3e8 * 700 / inertia, 0, 15 * (4e6 / area + 3e8 * 450 / inertia)]
    )


def forces_of(circle, x, concrete):
    """The closed form of a circular segment under a linear stress, with n = 15."""
    R = circle.diameter / 2
    t, slope = math.acos(1 - x / R), concrete / x
    sin, cos = math.sin(t), math.cos(t)
    N = R**3 * (sin - sin**3 / 3 - t * cos)
    M = R**4 * (t / 4 - sin * cos / 4 - sin**3 * cos / 6)
    N += 15 * sum(area * (x - R) for _, area in circle.rings)
    M += 15 * sum(area * r * r / 2 for r, area in circle.rings)
    return slope * N, slope * M


def test_cracked_sections_agree_with_the_closed_form():
    rng = np.random.default_rng(1)
    for _ in range(300):
        D = rng.uniform(400, 4000)
        radii = sorted(rng.uniform(0.1, 0.48, rng.integers(1, 3)) * D)
        circle = RingedCircle(D, [(r, D * D * 10 ** rng.uniform(-3.7, -1.3)) for r in radii])
        x, concrete = D * rng.uniform(0.005, 0.995), 10 ** rng.uniform(-1, 2)
        found = circle.stresses(15, *forces_of(circle, x, concrete))
        bars = [max(15 * concrete * (radii[-1] + side * (D / 2 - x)) / x, 0) for side in (1, -1)]
        assert (
            found.neutral_axis,
            found.concrete,
            found.bar_tension,
            found.bar_compression,
        ) == approx((x, concrete, *bars), rel=1e-4, abs=1e-4)


def test_the_envelope_is_where_the_first_stress_reaches_its_limit():
    circle, limits = RingedCircle(1400, [(450, 7742)]), (12, 300, 140)
    N, M = circle.envelope(15, limits)
    assert N[-1] == approx(-300 * 7742)
    for forces in zip(N[::10], M[::10], strict=True):
        found = circle.stresses(15, *forces)
        use = np.divide((found.concrete, found.bar_tension, found.bar_compression), limits)
        assert use.max() == approx(1, rel=1e-4)


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"bar_radius_mm": "900"}, "bar_radius_mm.*less than the section's radius"),
        ({"inner_bar_area_mm2": "3000"}, "inner_bar_radius_mm.*required"),
        ({"inner_bar_radius_mm": "300"}, "inner_bar_area_mm2.*required"),
        ({"inner_bar_area_mm2": "3000", "inner_bar_radius_mm": "500"}, "above the outer ring"),
        ({"bar_area_mm2": "500000"}, "over 15 %"),
    ],
)
def test_a_bad_row_is_refused(cells, message):
    with pytest.raises(InputError, match=message):
        row(**cells)
