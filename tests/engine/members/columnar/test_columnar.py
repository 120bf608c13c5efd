import math

import pytest
from pytest import approx

from engine.api import InputError, Status
from engine.inputs.choices import Direction
from engine.mechanics.soil.model import Situation
from engine.members.columnar.body import BodyCurve, body_section
from engine.members.columnar.response import Event, push
from engine.members.columnar.springs import SoilSprings
from engine.standard.choice import standard_of
from tests.support import check, member, result

SAND = {
    "soil": "sand",
    "thickness_m": 40,
    "N": 20,
    "c_kPa": 0,
    "phi_deg": 30,
    "unit_weight_kN_m3": 18,
}
NO_SIDES = dict.fromkeys(("face_vertical", "side_horizontal", "side_vertical"), False)
RIGID = [{"curvature_per_m": 1e-3, "moment_kNm": 1e9}]


def shaft(H, M=0, V=0, **changes):
    """1 m wide, on uniform front springs of 20,000 kN/m³ limited to 500 kN/m, and no others."""
    plain = {
        "shape": "rectangle",
        "width_x_m": 2,
        "width_y_m": 1,
        "length_m": 10,
        "hollow": False,
        "weight_kN": 0,
        "curve_source": "typed",
        "curve_x": RIGID,
        "ground": {"water_depth_m": None, "layers": [SAND]},
        "overrides": [{"layer": 1, "kH_kN_m3": 20_000, "lateral_limit_kPa": 500}],
        "springs": NO_SIDES | {"base_vertical": False},
        "load_cases": [
            {
                "name": "a",
                "situation": "normal",
                "vertical_kN": V,
                "horizontal_kN": H,
                "moment_kNm": M,
            }
        ],
    }
    return result("columnar", **plain | changes)


def test_a_rigid_shaft_tends_to_the_closed_form_and_reports_its_last_balanced_load():
    outcome = shaft(3000)
    last = outcome.values.load_cases[0].last_balanced_kN
    assert last == approx((math.sqrt(2) - 1) * 5000, rel=0.002)
    assert outcome.status is Status.UNSOLVED
    assert f"last balanced load is {last:.0f} kN" in check(outcome, "rotation").remarks[0].en


def test_an_elastic_rigid_shaft():
    design = shaft(100).values.load_cases[0].events["design"]
    assert design.top_displacement_m == approx(4 * 100 / (20_000 * 10), rel=1e-4)
    assert design.top_rotation_rad == approx(6 * 100 / (20_000 * 100), rel=1e-4)
    assert design.peak_moment_kNm == approx(4 / 27 * 100 * 10, rel=1e-3)


def test_a_long_shaft_fails_by_a_plastic_hinge():
    # The soil above the hinge is plastic, so My = H² / (2 p).
    curve = [{"curvature_per_m": 0.002, "moment_kNm": 900}]
    case = shaft(5000, length_m=20, curve_x=curve).values.load_cases[0]
    assert case.yield_event == "body_yields"
    assert case.last_balanced_kN == approx(math.sqrt(2 * 500 * 900), rel=0.005)


def base_only(H, M, **base):
    springs = NO_SIDES | {"front": False}
    return shaft(
        H, M, V=1000, length_m=1, springs=springs, base={"bearing_limit_kPa": 1e5} | base
    ).values.load_cases[0]


def test_the_base_lifts_as_a_triangular_pressure_does():
    # With 60 % lifted, the resultant is a third of the 0.8 m in contact from the toe.
    case = base_only(10, 90)
    assert 10 * case.events["base_lifts"].horizontal_load_kN == approx(
        1000 * (1 - 0.8 / 3), rel=0.002
    )


def test_the_base_slides_on_the_area_in_contact():
    # The moment at the base is nil, and then large enough to lift part of it.
    whole = base_only(1000, -1000, adhesion_kPa=50)
    assert whole.last_balanced_kN == approx(50 * 2 + 1000 * math.tan(math.radians(20)), rel=1e-4)
    # H = 50 A′ + 1000 tan 20°, with A′ = 3 (1 − H / 1000).
    lifted = base_only(1000, 0, adhesion_kPa=50)
    assert lifted.last_balanced_kN == approx(
        (150 + 1000 * math.tan(math.radians(20))) / 1.15, rel=0.002
    )


def test_a_dead_load_beyond_bearing_is_ng_and_unsolved():
    outcome = result("columnar", base={"bearing_limit_kPa": 100})
    assert (check(outcome, "bearing").status, check(outcome, "yield").status) == (
        Status.NG,
        Status.UNSOLVED,
    )


def test_springs_of_a_circle_under_water():
    ground = {"water_depth_m": 2, "overburden_kPa": 10, "layers": [SAND]}
    foundation = member(
        "columnar",
        shape="circle",
        diameter_m=5,
        length_m=10,
        ground=ground,
        foundation_type="deep-shaft",
    )
    soil = SoilSprings(standard_of(), foundation, Direction.X, Situation.SEISMIC)
    wet, stress = soil.strata[-1], 10 + 2 * 18 + 8 * 8.2
    assert soil.front(wet).value == approx(2 * 2800 * 20 / 0.3 * (4 / 0.3) ** -0.75)
    assert soil.front_limit(wet).value == approx((1 + 0.5 * 10 / 4) * 3.505 * stress, rel=2e-4)
    assert soil.friction(wet).value == approx(0.5 * stress * math.tan(math.radians(30)))
    assert soil.base_vertical.value == approx(
        112_000 / 0.3 * (math.sqrt(math.pi * 6.25) / 0.3) ** -0.75
    )


def test_yield_moment_of_a_circle_matches_the_forum8_pile():
    bars = {
        "bar_area_mm2": 506.7,
        "bar_pitch_mm": 117,
        "cover_mm": 150,
        "confined": True,
        "confinement_MPa": 2.03,
    }
    foundation = member(
        "columnar", shape="circle", diameter_m=1.2, hollow=False, reinforcement=bars
    )
    load = foundation.load_cases[0].model_copy(update={"vertical_kN": 1626.7})
    [bending] = body_section(
        standard_of(), foundation, foundation.reinforcement, Direction.X
    ).bending([load.q.vertical_kN])
    # That program does not deduct the steel's area, which is worth under 1 %.
    assert (bending.first_yield.xy[1], bending.ultimate.xy[1]) == approx((1837.9, 2634.4), rel=0.01)


def test_halving_the_mesh_and_the_step_moves_results_by_under_one_per_cent():
    foundation = member("columnar")
    load = foundation.load_cases[0]
    [bending] = body_section(
        standard_of(), foundation, foundation.reinforcement, Direction.X
    ).bending([load.q.vertical_kN])
    soil = SoilSprings(standard_of(), foundation, load.direction, load.situation)
    coarse, fine = (push(soil, BodyCurve.of(bending), load, fineness) for fineness in (1, 2))
    for event in (Event.DESIGN, Event.BODY_YIELDS, Event.ROTATION_LIMIT):
        a, b = (response.path.at(event) for response in (coarse, fine))
        assert (a.factor, a.u, a.theta) == approx((b.factor, b.u, b.theta), rel=0.01)


def test_reversing_the_load_mirrors_the_result():
    right, left = (shaft(s * 1500, s * 900).values.load_cases[0].profile for s in (1, -1))
    assert left.moment_kNm == approx([-moment for moment in right.moment_kNm], abs=1e-3)
    assert (right.moment_kNm[0], right.shear_kN[0]) == approx((900, 1500), rel=1e-5)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"length_m": 41}, "Embedded length.*ends at 40 m"),
        ({"curve_x": [*RIGID, *RIGID]}, "no. 2 / Curvature.*above the one before"),
        ({"overrides": [{"layer": 2}]}, "Layer no.*from 1 to 1"),
        ({"springs": NO_SIDES | {"front": False, "base_shear": False}}, "No spring is left"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(InputError, match=message):
        shaft(100, **changes)
