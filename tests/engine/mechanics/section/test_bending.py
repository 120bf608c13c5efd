import math

import numpy as np
import pytest
from pytest import approx

from engine.api import InputError
from engine.mechanics.materials.laws import MildSteel, UnconfinedConcrete
from engine.mechanics.section.analysis import SectionAnalysis
from engine.mechanics.section.geometry import Bars, CrossSection, Patch, Tube
from engine.members.pile.kinds import pile_kind
from engine.sheet.expression import given
from engine.standard.choice import standard_of
from resources.translations import verbatim
from tests.support import member, result

REBARS = {"circle_mm": 500, "count": 12, "area_mm2": 3400, "fy_MPa": 345}
SECTIONS = {
    "PHC": {},
    "PHC-reinforced": {"infilled": True},
    "PRC": {"rebars": REBARS, "infilled": False},
    "CPRC": {"rebars": REBARS | {"count": 7}, "deduct_steel": False},
    "SC": {"tube": {"thickness_mm": 9, "corrosion_mm": 1, "fy_MPa": 315}},
    "cast-in-place": {"rebars": REBARS, "fc_MPa": 24, "Ec_MPa": 25_000},
}


def body_of(pile_type):
    section = member("pile", section={"pile_type": pile_type} | SECTIONS[pile_type]).section
    return pile_kind(standard_of(), section).body


def bending(body, axial_kN):
    return body.bending([given("N", axial_kN, "kN", verbatim(""))])[0]


def by_strips(section, centre, curvature):
    """N and M from 6,000 thin strips with exact areas: another integration than the engine's."""
    total = np.zeros(2)
    tubes = [
        (part.steel, p) for part in section.steels if isinstance(part, Tube) for p in part.patches
    ]
    for law, patch in [(section.concrete, p) for p in section.patches] + tubes:
        s = np.linspace(-1, 1, 6001)
        areas = patch.sign * patch.half_depth**2 * np.diff(s * np.sqrt(1 - s * s) + np.arcsin(s))
        y = patch.half_depth * (s[1:] + s[:-1]) / 2
        force = law.stress(centre + curvature * y) * areas
        total += force.sum(), force @ y
    for bars in (part for part in section.steels if isinstance(part, Bars)):
        strain = centre + curvature * bars.y
        stress = bars.steel.stress(strain) - section.deduct_steel * section.concrete.stress(strain)
        total += stress @ bars.areas, stress @ (bars.areas * bars.y)
    return total


@pytest.mark.parametrize("share", [0.03, 0.2, 0.4, 0.7, 0.98])
@pytest.mark.parametrize("pile_type", SECTIONS)
def test_every_point_is_in_axial_equilibrium(pile_type, share):
    body = body_of(pile_type)
    low, high = body.axial_range_kN
    axial = low + share * (high - low)
    points = bending(body, axial)
    curve = body.curve(points)
    for centre, curvature, moment in zip(
        curve.centre_strain, curve.curvature, curve.moment, strict=True
    ):
        N, M = by_strips(body.analysis.section, centre, curvature)
        assert approx(axial, abs=1e-5 * high) == N / 1e3
        assert approx(moment / 1e6, abs=0.02) == M / 1e6
    assert curve.moment[-1] / 1e6 == approx(points.ultimate.moment.value, rel=1e-6)


@pytest.mark.parametrize("pile_type", SECTIONS)
def test_key_points_lie_on_the_curve_whatever_its_steps(pile_type):
    body = body_of(pile_type)
    points = bending(body, 300)
    for steps in (1, 7, 400):
        curve = body.curve(points, steps)
        for phi, moment in (points.first_yield.xy, points.ultimate.xy):
            assert np.interp(phi, 1e3 * curve.curvature, curve.moment / 1e6) == approx(
                moment, rel=1e-6
            )


def test_rectangle_against_the_closed_form_of_its_stress_block():
    bars = Bars(MildSteel(345), np.array([-400.0]), np.array([3000.0]))
    analysis = SectionAnalysis(
        CrossSection(UnconfinedConcrete(24, 0.85, 0.002, 0.0025), [Patch(500, 600)], [bars])
    )
    # A parabola over 0.8 of the depth x and a rectangle over the rest: area 11/15, centroid 43/110.
    x = 3000 * 345 / (11 / 15 * 0.85 * 24 * 600)
    state = analysis.ultimate(np.array([0.0]))
    assert state.curvature[0] == approx(0.0025 / x)
    assert state.moment[0] == approx(3000 * 345 * (900 - 43 / 110 * x))


def test_squash_load_of_an_sc_pile():
    steel, concrete = math.pi / 4 * (598**2 - 582**2), math.pi / 4 * (582**2 - 420**2)
    expected = (-315 * steel / 1e3, (315 * steel + 0.85 * 85 * concrete) / 1e3)
    assert body_of("SC").axial_range_kN == approx(expected)


def test_deformed_bars_of_a_prc_pile_can_yield_first():
    body = body_of("PRC")
    point = bending(body, 0).first_yield
    assert point.centre_strain - 250 * point.curvature.value / 1e3 == approx(-345 / 200_000)


def test_no_yield_point_under_a_high_axial_force():
    outcome = result(
        "pile", load_cases=[{"name": "a", "axial_kN": 7000, "moment_kNm": 1, "shear_kN": 1}]
    )
    assert outcome.values.load_cases[0].key_points.My_kNm is None
    assert any("no yield point" in note.en for note in outcome.notes)


@pytest.mark.parametrize("axial", [50_000, -1536 * 1.420 - 1])
def test_axial_force_beyond_the_range_is_refused_by_name(axial):
    with pytest.raises(InputError, match=r"Axial force \[load_cases.0.axial_kN\].*range, −2181 to"):
        result(
            "pile", load_cases=[{"name": "a", "axial_kN": axial, "moment_kNm": 0, "shear_kN": 0}]
        )
