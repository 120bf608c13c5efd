import math

import pytest
from pytest import approx
from scipy.integrate import quad

from engine.api import InputError, Status, calculate, load_project, save_project
from engine.files.examples import example_for_programs, example_member
from engine.inputs.parsing import parse_draft
from engine.project.kinds import CAISSON_SLAB, COLUMNAR
from engine.project.links import with_link_cut
from engine.project.project import parse_project
from tests.support import assert_accounted, check, fault, result, unchecked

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
    [by_areas] = example_for_programs("caisson-slab")["caisson_slabs"]
    cases = [{"name": "a", "vertical_kN": 10_000} | (load or {})]
    return calculate(
        parse_draft(CAISSON_SLAB.model, by_areas | SLAB | changes | {"load_cases": cases})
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


def test_a_tiny_moment_does_not_credit_the_heavier_steel():
    depth = {"effective_depth_x_mm": 2000, "effective_depth_y_mm": 2000}
    steel = {"steel_x_mm2_per_m": 10_000, "steel_y_mm2_per_m": 2500}
    loads = [{"name": str(M), "vertical_kN": 70_000, "moment_kNm": M} for M in (0, 1)]
    central, eccentric = result("caisson-slab", **depth | steel, load_cases=loads).verdict.keyed(
        "shear"
    )
    assert eccentric.capacity.value == approx(central.capacity.value)


def load(condition, V=10_000, M=0, **more):
    return {"condition": condition, "vertical_kN": V, "moment_kNm": M} | more


CIRCLE = {"shape": "circle", "pier_diameter_mm": 3000, "clear_span_mm": 1500}


def test_faults_outside_the_tests_and_out_of_balance():
    [bare], [unbalanced] = fault("slab_nosteel"), fault("slab_resultant")
    assert bare.status is Status.OUT_OF_RANGE
    assert "pw = 0.002" in check(bare, "shear").remarks[0].en
    assert unbalanced.status is Status.UNSOLVED
    assert "balances at most 0 kN·m" in check(unbalanced, "shear").remarks[0].en
    assert_accounted(unbalanced)


def test_faults_of_one_way_steel_and_of_level_2():
    [one_way], [level2] = fault("slab_oneway"), fault("example_slab_L2")
    assert (one_way.status, level2.status) == (Status.NG, Status.NG)
    assert check(level2, "shear").ratio == approx(1.96, abs=0.005)


def test_a_slab_like_the_tests_is_not_flagged():
    sizes = {"pier_diameter_mm": 300, "clear_span_mm": 100}
    sizes |= {f"effective_depth_{w}_mm": 200 for w in "xy"} | {
        f"steel_{w}_mm2_per_m": 3000 for w in "xy"
    }
    assert check(slab({"vertical_kN": 100}, **CIRCLE | sizes), "shear").status is Status.OK


@pytest.mark.parametrize("shape", [{}, CIRCLE])
def test_no_check_jumps_at_the_first_moment(shape):
    uneven = {"steel_x_mm2_per_m": 500, "effective_depth_x_mm": 1700}
    for direction in "xy":
        central, eccentric = (
            [
                c.ratio
                for c in slab(load("normal", M=M, direction=direction), **shape | uneven).checks
            ]
            for M in (0, 1)
        )
        assert eccentric == approx(central, rel=1e-3)


def test_each_side_takes_the_steel_that_spans_across_it():
    # x has an eighth of the mean, which halves its strength, and y counts as the mean.
    steel = {"steel_x_mm2_per_m": 1000, "steel_y_mm2_per_m": 15_000}
    sides = slab(clear_span_y_mm=2100, **steel).values.load_cases[0].deep_beam_kN
    assert sides == approx(2 * (v(1000) / 2 * 4000 + v(2100) * 3000))
    # At e/R = 1/4, 0.575 of the circle is in contact: the front quarter, and 0.325 at the flanks.
    ring = slab({"moment_kNm": 7500}, **CIRCLE | steel).values.load_cases[0]
    assert ring.deep_beam_kN == approx(0.75 * v(1500) * math.pi * 4500)
    assert ring.reduced_perimeter_kN == approx(
        (0.25 / 2 + 0.325) * v(1500) * math.pi * 4500, rel=2e-3
    )


def test_a_large_eccentricity_becomes_a_couple():
    outcome = slab(load("level2", 16_000, -110_000))
    values, shear = outcome.values.load_cases[0], check(outcome, "shear")
    assert (values.eccentricity_mm, values.resultant_offset_mm) == approx((6875, 1350))
    assert shear.demand.value == approx(16_000 * (6875 + 1350) / 2700)
    assert shear.capacity.value == approx(
        (v(1000) * 4000 + 2 * corner(1000, 1600) + 2 * v(1600) * 450) / 1.2, rel=1e-4
    )


def test_an_entered_resultant_must_balance_and_is_flagged_if_milder():
    def entered(M, C=14_000, offset=700):
        return slab(load("level2", M=M, resultant_kN=C, resultant_offset_mm=offset))

    # It balances up to 14,000 × 0.7 + 4,000 × 1.5.
    mild = entered(15_800)
    assert check(mild, "shear").demand.value == 14_000
    assert "unsafe side" in check(mild, "bottom_moment").remarks[0].en
    assert not check(entered(15_800, offset=1400), "bottom_moment").remarks
    assert entered(15_900).status is Status.UNSOLVED
    assert "balances" in unchecked(entered(15_900))["level2_bending"]
    assert "no contact zone" in check(entered(15_800, offset=1500), "shear").remarks[0].en


def test_a_normal_case_is_judged_on_the_allowable_shear():
    # Spans to the wall's centre of 1.5 and 2.1 m give cdc = 5.2 and 3.85; ce = 0.85 and cpt = 1.1.
    root = math.sqrt(2 * 1000 * 1600)
    lengths = 2 * 4000 + 4 * (root - 1000), 2 * 3000 + 4 * (root - 1600)
    per_tau = 0.85 * 1.1 * 2 * (5.2 * lengths[0] + 3.85 * lengths[1])
    for condition, tau in (("normal", 0.23), ("storm", 1.25 * 0.23)):
        outcome = slab(load(condition, 1.01 * tau * per_tau), fc_MPa=24)
        shear = check(outcome, "allowable_shear")
        assert (shear.capacity.value, shear.status) == (approx(tau * per_tau), Status.NG)
    assert check(slab(load("normal", 1.01 * 0.23 * per_tau), fc_MPa=24), "shear").status.passes
    assert check(slab(load("level1"), fc_MPa=24), "allowable_shear").capacity.value == approx(
        0.35 * per_tau
    )


def test_worked_example_of_the_circular_plate():
    moment = check(slab(load("level2", 20_000), **CIRCLE), "bottom_moment").demand.value
    assert moment - (3 + 1 / 6) * 24.5 * 2.2 * 3.5**2 / 16 == approx(3104, abs=0.5)


# Along y the strip spans 8.2 m, is 5 m wide, and has the load on 4 m of it.
PER_KN, OWN_WEIGHT = (8.2 / 4 - 4 / 8) / 5, 24.5 * 2.2 * 8.2**2 / 8


@pytest.mark.parametrize(
    ("condition", "changes", "limit"),
    [("normal", {}, 160), ("normal", {"under_water": False}, 180), ("level1", {}, 300)],
)
def test_the_bars_just_fail(condition, changes, limit):
    x = 120 * (math.sqrt(1 + 2 * 2000 / 120) - 1)
    V = (8000 * limit * (2000 - x / 3) / 1e6 - OWN_WEIGHT) / PER_KN
    for share, status in ((0.99, Status.OK), (1.01, Status.NG)):
        outcome = slab(load(condition, share * V), **changes)
        assert check(outcome, "bottom_bar_stress").status is status
    stress = check(slab(load(condition, V), **changes), "bottom_concrete_stress").demand.value
    assert stress == approx(limit / 15 * x / (2000 - x))


def test_the_concrete_just_fails():
    steel = {f"steel_{way}_mm2_per_m": 30_000 for way in "xy"}
    x = 450 * (math.sqrt(1 + 2 * 2000 / 450) - 1)
    V = (25 / 3 * x * (2000 - x / 3) / 2e3 - OWN_WEIGHT) / PER_KN
    found = [
        check(slab(load("normal", s * V), **steel), "bottom_concrete_stress").status
        for s in (0.99, 1.01)
    ]
    assert found == [Status.OK, Status.NG]


def test_the_yield_moment_just_fails():
    # The footing example's 12 m section has My = 35,585.
    section = {"fc_MPa": 24, "thickness_mm": 2500}
    section |= {f"effective_depth_{w}_mm": 2300 for w in "xy"} | {
        f"steel_{w}_mm2_per_m": 47_629.8 / 12 for w in "xy"
    }
    V = (35_585 / 12 - 24.5 * 2.5 * 8.2**2 / 8) / (PER_KN * 5 / 5.3)
    found = [
        check(slab(load("level2", s * V), **section), "bottom_moment").status
        for s in (0.995, 1.005)
    ]
    assert found == [Status.OK, Status.NG]


def beam_moments(span, forces):
    """At each of the point loads on a simply supported beam; positions are from its middle."""
    left = sum(P * (span / 2 - x) for x, P in forces) / span
    return [
        left * (at + span / 2) - sum(P * (at - x) for x, P in forces if x < at) for at, _ in forces
    ]


def test_an_eccentric_strip_against_point_loads():
    # e = 0.5 m spreads the load over the 2 m nearest the edge. Along x the strip is 6 m by 6 m.
    forces = [(-0.5 + (i + 0.5) / 200, 10_000 / 400) for i in range(400)]
    moment = check(
        slab(load("level2", M=5000), steel_x_mm2_per_m=2000), "bottom_moment"
    ).demand.value
    assert moment == approx(max(beam_moments(6, forces)) / 6 + 24.5 * 2.2 * 4.5, rel=1e-4)


def test_the_pier_s_pull_needs_top_steel():
    pulled, C = load("level2", 16_000, 110_000), 16_000 * (6875 + 1350) / 2700
    top = check(slab(pulled, top_steel_x_mm2_per_m=2000), "top_moment")
    assert top.demand.value == approx(-beam_moments(6, [(-1.35, 16_000 - C), (1.35, C)])[0] / 6)
    assert top.status is Status.NG
    assert "no top steel" in unchecked(slab(pulled, top_steel_x_mm2_per_m=None))["level2_bending"]
    level1 = slab(pulled | {"condition": "level1"}, top_steel_x_mm2_per_m=2000)
    assert [check(level1, f"top_{kind}_stress").status for kind in ("bar", "concrete")] == [
        Status.NG,
        Status.OK,
    ]
    thin = slab(pulled | {"condition": "level1"}, effective_depth_x_mm=800)
    assert check(thin, "top_concrete_stress").status is Status.NG


@pytest.mark.parametrize(
    ("key", "enough", "wrong"),
    [
        ("steel_per_metre", 500, 499),
        ("maximum_steel", 40_000, 40_100),
        ("minimum_steel", 2400, 2300),
    ],
)
def test_the_amount_of_steel(key, enough, wrong):
    # Mc = 0.23 × 25^(2/3) × 2200²/6 = 1,586 kN·m, which Mu reaches at about 2,330 mm².
    found = [
        check(slab(load("level2"), steel_x_mm2_per_m=steel), key).status
        for steel in (enough, wrong)
    ]
    assert found == [Status.OK, Status.NG]


def test_without_a_grade_bending_is_unchecked():
    for condition, key in (("normal", "bending"), ("level2", "level2_bending")):
        outcome = slab(load(condition), bar_grade=None)
        assert "grade" in unchecked(outcome)[key]
        assert_accounted(outcome)


def linked(own):
    caisson = example_member(COLUMNAR, "ja")
    top = example_member(CAISSON_SLAB, "ja") | {"caisson_from": caisson["name"], "load_cases": own}
    return {"columnar_foundations": [caisson], "caisson_slabs": [top]}


def test_a_linked_slab_takes_every_case_of_its_caisson():
    """The two examples are one design, so the link must give the slab's own result."""
    [top] = parse_project(linked([])).caisson_slabs
    alone, outcome = result("caisson-slab"), calculate(top)
    assert [(c.key, c.ratio) for c in outcome.checks] == [(c.key, c.ratio) for c in alone.checks]
    assert outcome.status.passes
    assert list(unchecked(outcome)) == ["wall_joint"]
    assert_accounted(outcome)


def test_a_linked_slab_keeps_its_own_cases_through_saving_and_cutting(tmp_path):
    draft = linked([{"name": "常時", "vertical_kN": 777}])
    draft["columnar_foundations"][0]["load_cases"][-1] |= {"condition": None, "vertical_kN": 0}
    project = parse_project(draft)
    cases = project.caisson_slabs[0].all_cases
    assert [(c.name, c.vertical_kN) for c in cases[:2]] == [("常時", 777), ("常時 (2)", 19_000)]
    assert [c.condition for c in cases] == [None, "normal", "level1", "level1", "level2", None]
    save_project(project, tmp_path / "a.kiso")
    assert load_project(tmp_path / "a.kiso").caisson_slabs[0].all_cases == cases
    cut = parse_project(with_link_cut(draft, ("caisson_slabs", 0, "caisson_from")))
    assert cut.caisson_slabs[0].all_cases == cases


def test_a_slab_needs_some_case():
    with pytest.raises(InputError, match=r"Load cases.*At least one row"):
        result("caisson-slab", load_cases=[])
