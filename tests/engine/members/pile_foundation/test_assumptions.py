"""The assumptions of a pile foundation as checks, and the designs that once passed without them."""

import math

import numpy as np
import pytest
from pytest import approx

from engine.api import Status, calculate
from engine.members.pile.catalogue import catalogue_sections
from tests.engine.members.pile_foundation.test_elastic import PHC, SAND, single
from tests.reference.run_case import bored_pile
from tests.support import check, fault, faulty_member, member, result, unchecked, working

DENSE, SOFT = SAND | {"N": 40}, SAND | {"soil": "clay", "N": 4, "c_kPa": 30, "phi_deg": 0}


def layered(*layers, **changes):
    """A pile of 600 mm whose tip is at 20 m."""
    ground = {"water_depth_m": None, "layers": [soil | {"thickness_m": h} for soil, h in layers]}
    return single(ground=ground, overrides=[], **changes)


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("thin_bearing", "layer_thickness"),
        ("embed_14.01", "embedment"),
        ("tip_loose_sand", "bearing_layer"),
        ("stub", "slenderness"),
        ("free_buckling", "buckling"),
        ("elastic_piles", "pile_moment_1"),
        ("past_phi_u", "pile_curvature"),
        ("beta_below_target", "reliability_index"),
    ],
)
def test_a_broken_assumption_is_ng(name, key):
    [outcome] = fault(name)
    assert check(outcome, key).status is outcome.status is Status.NG


def test_the_figures_behind_them():
    assert check(fault("stub")[0], "slenderness").capacity.value == approx(0.5, abs=0.03)
    buckling = check(fault("free_buckling")[0], "buckling")
    assert (buckling.demand.value, 3 * buckling.capacity.value) == approx((2444, 1850), rel=0.05)
    index = check(fault("beta_below_target")[0], "reliability_index")
    assert (index.demand.value, index.capacity.value) == approx((3, 2.21), abs=0.005)


@pytest.mark.parametrize(
    "name", ["touching_friction", "entered_mu", "new_precast", "prc_weak_spiral"]
)
def test_a_design_beyond_its_formulas_is_flagged(name):
    assert fault(name)[0].status is Status.OUT_OF_RANGE


@pytest.mark.parametrize(("soil", "least"), [(SAND, 30), (SOFT | {"c_kPa": 200}, 20)])
def test_the_N_of_a_bearing_layer(soil, least):
    bored = {"method": "cast-in-place", "segments": [bored_pile(1.0) | {"length_m": 20}]}
    statuses = [
        check(
            layered((soil | {"N": N}, 40), **(bored if soil["soil"] == "clay" else {})),
            "bearing_layer",
        ).status
        for N in (least - 0.1, least)
    ]
    assert statuses == [Status.NG, Status.OK]


def test_one_diameter_of_embedment_in_layers_that_count_as_one():
    def embedment(top):
        return check(
            layered((SOFT, top), (DENSE, 0.3), (DENSE | {"N": 50}, 10)), "embedment"
        ).status

    assert [embedment(19.4), embedment(19.41)] == [Status.OK, Status.NG]


def test_three_diameters_below_the_tip():
    def thickness(bottom, *below):
        return layered((SOFT, 18), (DENSE, bottom - 18), *below)

    assert check(thickness(21.8, (SOFT, 5)), "layer_thickness").status is Status.OK
    assert check(thickness(21.79, (SOFT, 5)), "layer_thickness").status is Status.NG
    assert "ends 1.79 m below the tip" in unchecked(thickness(21.79))["layer_thickness"]
    assert "layer_thickness" not in unchecked(thickness(21.8))


def test_a_crust_of_gravel_on_weaker_sand_bears_like_the_sand():
    sand = SAND | {"N": 30}
    crust = layered((SOFT, 18), (sand, 1.95), (SAND | {"soil": "gravel", "N": 50}, 0.1), (sand, 9))
    tip = (10_000 - 4500) * math.pi * 0.09 / 3
    assert check(crust, "bearing_weaker_layer").capacity.value == approx(
        check(crust, "bearing").capacity.value - tip
    )
    load = {"vertical_kN": check(crust, "bearing_weaker_layer").capacity.value + 1}
    layers = ((SOFT, 18), (sand, 1.95), (SAND | {"soil": "gravel", "N": 50}, 0.1), (sand, 9))
    assert layered(*layers, load=load).status is Status.NG


def test_an_entered_qd_only_flags_a_weak_tip():
    outcome = layered((SAND, 40), springs={"qd_kPa": 2000})
    assert outcome.status is Status.OUT_OF_RANGE
    assert "30 needed, 20 found" in check(outcome, "bearing").remarks[0].en


def test_friction_piles_need_no_bearing_layer_unless_they_count_on_the_tip():
    assert layered((SAND, 40), support="friction").status is Status.OK
    assert (
        layered((SAND, 40), support="friction", springs={"qd_kPa": 900}).status
        is Status.OUT_OF_RANGE
    )


@pytest.mark.parametrize(
    ("length", "status"), [(2.82, Status.NG), (2.85, Status.OUT_OF_RANGE), (6, Status.OK)]
)
def test_beta_L_and_L_over_D(length, status):
    """β = (20,000 × 0.6 / (4 × 193,371))^(1/4) = 1/2.833."""
    outcome = single(segments=[PHC | {"length_m": length, "EI_kNm2": 193_371}])
    assert check(outcome, "slenderness").status is status


@pytest.mark.parametrize(("rows_y", "K"), [(2, 1), (1, 2)])
def test_buckling_over_a_free_length(rows_y, K):
    layout = {"rows_x": 2, "rows_y": rows_y, "spacing_x_mm": 2000, "spacing_y_mm": 2000}
    limit = math.pi**2 * 193_371 / (K * (10 + 2.8334)) ** 2 / 3
    statuses = [
        check(
            single({"vertical_kN": share * 2 * rows_y * limit}, layout=layout, free_length_m=10),
            "buckling",
        ).status
        for share in (0.999, 1.001)
    ]
    assert statuses == [Status.OK, Status.NG]


def test_touching_piles_as_one_block():
    assert "not entered" in unchecked(fault("touching_friction")[0])["block_bearing"]
    outcome = calculate(faulty_member("touching_friction", springs={"block_qd_kPa": 360}))
    # 4.8 m square, 16 m deep in clay of c = 40 and γ′ = 6.2, with a friction pile's n = 4.
    capacity = (4.8**2 * (360 - 16 * 6.2) + 4 * 4.8 * 16 * 40) / 4
    assert check(outcome, "block_bearing").capacity.value == approx(capacity)
    assert outcome.status is Status.NG


def test_a_protruding_pile_is_judged_at_the_ground():
    [outcome] = fault("protruding_pile_sway")
    assert check(outcome, "displacement").demand.value == approx(9.66, abs=0.01)
    assert outcome.values.load_cases[0].heads[0].displacement_m == approx(0.0172, abs=5e-5)


def test_corrected_values():
    values = fault("ground_class")[0].values
    assert (values.ground_period_s, values.ground_class) == (approx(0.336, abs=5e-4), "II")
    assert fault("sc_body_push_strength")[0].values.push_limit_kN == approx(19_578, abs=1)
    push = check(fault("hollow_pile_displaced_soil")[0], "bearing").capacity
    assert working(push)["W_s"] == approx(93.1, abs=0.05)
    bars = [c for c in fault("level1_bar_allowable")[0].checks if c.key == "steel_stress_1"][-1]
    assert (bars.demand.value, bars.capacity.value, bars.status) == (
        approx(268, abs=0.5),
        300,
        Status.OK,
    )


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"springs": {"Ru_kN": 99_000}}, "bearing"),
        ({"springs": {"push_limit_kN": 99_000}}, "yield"),
        ({"springs": {"pull_limit_kN": 99_000}}, "yield"),
        ({"overrides": [{"layer": 2, "friction_kPa": 300}]}, "bearing"),
        ({"overrides": [{"layer": 2, "kH_kN_m3": 1e6}]}, "displacement"),
        ({"overrides": [{"layer": 2, "lateral_limit_kPa": 9000}]}, "yield"),
        ({"options": {"displacement_limit_mm": 50}}, "displacement"),
        (
            {
                "segments": [
                    catalogue_sections()["PHC 800-C"]
                    | {"length_m": 16, "concrete_allowable_MPa": 40}
                ]
            },
            "concrete_stress_1",
        ),
    ],
)
def test_an_entered_value_on_the_unsafe_side_flags_its_check(changes, key):
    assert not check(result("pile-foundation", alternatives=[]), key).remarks
    assert (
        "unsafe side"
        in check(result("pile-foundation", alternatives=[], **changes), key).remarks[0].en
    )


def test_an_entered_value_on_the_safe_side_does_not():
    outcome = result(
        "pile-foundation",
        alternatives=[],
        springs={"qd_kPa": 9000},
        options={"displacement_limit_mm": 12},
    )
    assert outcome.status is Status.OK


def shaken(scale, **changes):
    return calculate(
        faulty_member("time_history_shear", dynamics={"motion": {"scale": scale}}, **changes)
    )


def test_a_time_history_is_checked_in_shear_and_bending():
    [outcome] = fault("time_history_shear")
    assert check(outcome, "peak_group_shear_1").demand.value == approx(6101, rel=0.001)
    assert check(outcome, "peak_pile_moment_3").status is Status.OK
    plain = shaken(0.5, segments=[catalogue_sections()["PHC 800-A"] | {"length_m": 16}])
    assert [check(plain, f"peak_{key}_1").status for key in ("group_shear", "pile_moment")] == [
        Status.NG
    ] * 2


def test_a_slow_motion_gives_the_moments_of_the_pushover():
    ramp = 0.15 * 9.80665 * (1 - np.cos(np.linspace(0, np.pi, 800))) / 2
    motion = {
        "source": "imported",
        "scale": 1,
        "record": {"name": "ramp", "dt_s": 0.05, "accelerations_m_s2": ramp.tolist()},
    }
    changes = {
        "pile_bending": "elastic",
        "level2_cases": [{"name": "a", "kh": 0.15}],
        "dynamics": {"motion": motion},
    }
    outcome = calculate(faulty_member("time_history_shear", **changes))
    for key in ("pile_moment_1", "pile_moment_2", "group_shear_1", "group_shear_2"):
        assert check(outcome, f"peak_{key}").demand.value == approx(
            check(outcome, key).demand.value, rel=0.002
        )


UNEVEN = {"rows_x": 3, "rows_y": 3, "spacing_x_mm": 2400, "spacing_y_mm": [2400, 7200]}


def test_uneven_rows_across_the_load_yield_when_the_worst_pile_does():
    """Rows at -4.8, -2.4 and 4.8 m: the centroid is 0.8 m aside, and Σt² = 149.76 m²."""
    changes = {
        "layout": UNEVEN,
        "alternatives": [],
        "pile_bending": "elastic",
        "springs": {"push_limit_kN": 3000},
    }
    values, dead = (
        result("pile-foundation", **changes).values,
        member("pile-foundation").pier.dead_load_kN,
    )
    front = values.level2_cases[0].yield_point.axial_kN[-1]
    assert front + dead * 0.8 * 5.6 / 149.76 == approx(values.push_limit_kN, rel=1e-5)


def test_uneven_rows_reach_the_time_history_too():
    def peak(layout):
        return shaken(
            1, layout=layout, springs={"push_limit_kN": 2000}
        ).values.time_history.peak_footing_rotation_rad

    assert peak(UNEVEN) > 1.2 * peak(UNEVEN | {"spacing_y_mm": 2400})


def test_an_offset_that_the_piles_cannot_hold_is_unsolved():
    outcome = result(
        "pile-foundation", layout=UNEVEN, alternatives=[], springs={"pull_limit_kN": 100}
    )
    assert check(outcome, "yield").status is Status.UNSOLVED
