"""Each kind of pile by its own rule, against the worked examples of the sample reports."""

import math

import pytest
from pytest import approx

from engine.api import Status
from engine.members.pile.catalogue import catalogue_sections
from tests.engine.members.pile.test_pile import loaded
from tests.support import check, fault, result, working

BORED = {
    "pile_type": "cast-in-place",
    "diameter_mm": 1200,
    "fc_MPa": 24,
    "Ec_MPa": 25_000,
    "rebars": {"circle_mm": 900, "count": 24, "area_mm2": 24 * 506.7, "fy_MPa": 345},
    "spiral": {"area_mm2": 198.6, "pitch_mm": 150, "fy_MPa": 345},
}
KUI_1 = {"axial_kN": 546.25, "moment_kNm": 463.17, "shear_kN": 200.87}


def sc(diameter, wall, tube, corrosion):
    steel = {"thickness_mm": tube, "corrosion_mm": corrosion, "grade": "SKK490"}
    return {
        "pile_type": "SC",
        "diameter_mm": diameter,
        "wall_mm": wall,
        "fc_MPa": 80,
        "Ec_MPa": 35_000,
        "tube": steel,
    }


def by_the_standard(section, **load):
    case = {"name": "a", "axial_kN": 0, "moment_kNm": 10, "shear_kN": 100} | load
    return check(
        result("pile", section=section, shear_formula="standard", load_cases=[case]), "shear"
    )


def test_shear_of_a_cast_in_place_pile():
    shear = check(loaded(BORED, condition="level1", **KUI_1), "shear")
    steps = working(shear.capacity)
    expected = {
        "b": 1063.5,
        "d": 936.9,
        "p_t": 0.610,
        "c_e": 1.036,
        "c_pt": 1.266,
        "c_N": 1.177,
        "τ_a": 0.540,
    }
    assert {symbol: steps[symbol] for symbol in expected} == approx(expected, rel=1e-3)
    assert shear.capacity.value == approx(
        538.4 + 397.2 * 300 * 936.9 / (1.15 * 150) / 1e3, rel=1e-3
    )
    strength = check(loaded(BORED, condition="level2", **KUI_1), "shear")
    steps = working(strength.capacity)
    assert (steps["S_c"], steps["S_s"], steps["S_uc"]) == approx((538.4, 744.3, 3188), rel=1e-3)
    assert shear.status is strength.status is Status.OK


@pytest.mark.parametrize(("condition", "tau"), [("normal", 1.7), ("level1", 2.55), ("level2", 3.2)])
def test_hoops_cannot_lift_a_pile_past_its_web(condition, tau):
    heavy = BORED | {"spiral": {"area_mm2": 2027, "pitch_mm": 50, "fy_MPa": 345}}
    limit = tau * 1063.5 * 936.9 / 1e3
    statuses = [
        check(loaded(heavy, condition=condition, shear_kN=share * limit), "shear").status
        for share in (0.999, 1.001)
    ]
    assert statuses == [Status.OK, Status.NG]


def test_hoops_count_up_to_345():
    strong = BORED | {"spiral": BORED["spiral"] | {"fy_MPa": 490}}
    assert working(check(loaded(strong, **KUI_1), "shear").capacity)["S_s"] == approx(
        744.3, rel=1e-3
    )


def test_stresses_of_an_sc_pile():
    outcome = loaded(sc(600, 90, 20, 1), condition="normal", axial_kN=676, moment_kNm=0)
    found = [check(outcome, f"{key}_stress").demand.value for key in ("concrete", "axial", "steel")]
    assert found == approx([2.15, 2.15, 12.87], abs=0.006)


@pytest.mark.parametrize(("tube", "long_term"), [(12, 1385), (6, 699)])
def test_an_sc_pile_shears_by_its_tube_alone(tube, long_term):
    """The maker's catalogue has τ = 125, and the standard 105."""

    def capacity(**load):
        return check(loaded(sc(600, 90, tube, 0), **load), "shear").capacity.value

    assert capacity(condition="normal", axial_kN=2000) == approx(long_term * 105 / 125, abs=1)
    assert capacity(condition="level2") == approx(long_term * 315 / math.sqrt(3) / 125, abs=1.5)


def test_a_phc_pile_by_the_standard():
    """PWRI 494 table 2.2.7 has Sc = 202 and Ss = 255 kN for this section at cN = 2."""
    entry = catalogue_sections()["PHC-reinforced 600-B"]["section"]
    section = entry | {
        "pc_bars": entry["pc_bars"] | {"circle_mm": 510},
        "spiral": {"area_mm2": 33.18, "pitch_mm": 38.5, "fy_MPa": 345},
    }
    for condition, expected in (
        (None, 202 + 255),
        ("level1", 202 + 255 * 300 / 345),
        ("normal", 202 / 1.5 + 255 * 160 / 345),
    ):
        assert by_the_standard(section, condition=condition).capacity.value == approx(
            expected, rel=0.005
        )
    assert by_the_standard(section, shear_kN=461).status is Status.NG
    assert (
        by_the_standard(section | {"fc_MPa": 60, "infilled": False}).status is Status.OUT_OF_RANGE
    )


@pytest.mark.parametrize(
    ("section", "limit", "area"), [(BORED, 6.5, math.pi * 600**2 + 15 * 24 * 506.7)]
)
def test_axial_compression_has_a_limit_of_its_own(section, limit, area):
    outcomes = [
        loaded(section, condition="normal", axial_kN=share * limit * area / 1e3, moment_kNm=0)
        for share in (0.999, 1.001)
    ]
    assert [outcome.status for outcome in outcomes] == [Status.OK, Status.NG]


def test_a_section_cracked_by_tension_has_no_moment_left():
    [outcome] = fault("negative_cracking_moment")
    assert (check(outcome, "bending").capacity.value, outcome.status) == (0, Status.NG)
    assert outcome.highest.key == "bending"
