import pytest
from pytest import approx

from engine.api import InputError, Status
from tests.support import check, result


def loaded(section=None, **load):
    case = {"name": "a", "axial_kN": 0, "moment_kNm": 100, "shear_kN": 100} | load
    return result("pile", section=section or {}, shear_formula="modified-copita", load_cases=[case])


def test_shear_verdict_is_the_reduced_modified_copita_formula():
    d, Ac = 555, 144_199.1
    be, j = (1.19 - 1.24 * 0.15) * Ac / 600, 7 * d / 8
    tau1 = 0.115 * (160 / d) ** (1 / 3) * 0.82 * (100 * 1536 / (4 * be * j)) ** 0.23 * 102.7 / 1.615
    tau2, tau3 = 0.657 * 0.785 * 2 * 71.33 / (be * 70) * 345, 0.102 * 8
    assert check(loaded(), "shear").capacity.value == approx(
        0.8 * (tau1 + tau2 + tau3) * be * j / 1e3
    )
    plain = loaded({"pile_type": "PHC"}, shear_span_ratio=1.5)
    assert check(plain, "shear").capacity.value == approx(0.8 * (tau1 + tau3) * be * j / 1e3)


def test_negative_forces_are_checked_by_magnitude():
    outcome = loaded(moment_kNm=-5000, shear_kN=-5000)
    assert [check(outcome, key).status for key in ("bending", "shear")] == [Status.NG, Status.NG]


def test_spiral_rule():
    assert check(loaded({"spiral": {"pitch_mm": 80}}), "spiral_amount").status is Status.NG
    assert (
        check(loaded({"spiral": {"pitch_mm": 110, "area_mm2": 199}}), "spiral_pitch").status
        is Status.NG
    )
    plain_bar = loaded({"spiral": {"fy_MPa": 785, "deformed": False}})
    assert check(plain_bar, "spiral_amount").status is Status.OUT_OF_RANGE


def test_a_pile_outside_the_shear_tests_says_so():
    assert "0.5 to 3.6" in check(loaded(shear_span_ratio=5), "shear").remarks[0].en


@pytest.mark.parametrize(("limit", "axial"), [("cracking", -2000), ("yield", -2100)])
def test_a_limit_passed_by_tension_alone_is_ng_even_with_no_moment(limit, axial):
    assert (
        check(loaded(axial_kN=axial, moment_kNm=0, bending_limit=limit), "bending").status
        is Status.NG
    )


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ({"diameter_mm": 0.6}, r"Outer diameter.*200 to 6000 mm"),
        ({"wall_mm": 400}, r"Wall thickness.*half the diameter"),
        ({"pc_bars": {"circle_mm": 400}}, r"PC bars / Circle diameter.*420 and 600"),
        ({"pc_bars": {"area_mm2": 64}}, r"prestress.*total of all bars"),
        ({"Ec_MPa": 20_000}, r"section.Ec_MPa.*confined"),
        ({"pile_type": "PRC"}, r"Deformed bars / Number of bars.*required"),
    ],
)
def test_refusals(section, message):
    with pytest.raises(InputError, match=message):
        loaded(section)


def test_confinement_entered_for_a_plain_pile_is_flagged():
    flagged = loaded({"pile_type": "PHC", "confinement_MPa": 10})
    assert check(flagged, "bending").status is Status.OUT_OF_RANGE
