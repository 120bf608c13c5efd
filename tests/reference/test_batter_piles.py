"""Batter piles, springs for the natural period and negative friction, on FORUM8's sample Kui_1.

The figures are the method page's, from MIDAS's pile spring plug-in and a model of inclined beams.
"""

import json
import math
import random
from dataclasses import astuple

import numpy as np
import pytest
from pytest import approx

from engine.api import InputError, PileFoundation, Status, calculate
from engine.inputs.choices import Direction
from engine.inputs.parsing import parse
from engine.members.pile_foundation.elastic.period import PeriodSprings
from engine.members.pile_foundation.springs.design import Design
from tests.reference.run_case import displacement_method_data, pile_group_data
from tests.support import CASES, assert_accounted, changed, check, unchecked, working

KUI_1 = displacement_method_data(
    json.loads((CASES / "displacement_method.json").read_text())["input"]
)
GROUP = pile_group_data(json.loads((CASES / "pile_group_3x3.json").read_text())["input"])


def solved(data, **changes):
    return calculate(PileFoundation(**changed(data, changes)))


def test_one_raked_row():
    outcome = solved(KUI_1, rake_x_deg=[0, 0, 0, 10])
    footing = outcome.values.load_cases[1].heads[0]
    movement = (footing.displacement_m, footing.settlement_m, footing.rotation_rad)
    assert movement == approx((2.8690e-3, 2.3809e-3, 0.00025554), rel=1e-3)
    found = np.array([(row.axial_kN, row.shear_kN, row.moment_kNm) for row in footing.rows])
    expected = [
        (690.27, 113.28, -231.09),
        (1120.18, 113.28, -231.09),
        (1550.09, 113.28, -231.09),
        (2229.30, 77.73, -123.03),
    ]
    assert found == approx(np.array(expected), rel=1e-3)
    steps = working([c for c in outcome.checks if c.key == "bearing"][1].demand)
    terms = {
        "A_xx": 695_511,
        "A_xy": 259_919,
        "A_xα": -797_455,
        "A_yy": 6_683_457,
        "A_yα": -120_517,
        "A_αα": 86_865_347,
    }
    assert {name: steps[name] for name in terms} == approx(terms, rel=1e-3)
    assert_accounted(outcome)


def test_springs_for_the_natural_period():
    layers = [
        layer | {"unit_weight_kN_m3": weight}
        for layer, weight in zip(KUI_1["ground"]["layers"], (16, 16, 18, 20), strict=True)
    ]
    foundation = PileFoundation(
        **changed(KUI_1, {"ground": {"layers": layers, "water_depth_m": 0}})
    )
    springs = PeriodSprings.of(Design(foundation))
    assert [ED.value for ED in springs.moduli] == approx([49_760, 76_334, 166_296, 340_355], abs=1)
    assert [q.value for q in springs.width_and_beta] == approx([2.1551, 0.258373], rel=1e-4)
    assert [springs.kH(part).value for part in springs.design.pile.strata] == approx(
        [37_801, 57_988, 126_328, 258_554], rel=1e-4
    )
    along = calculate(foundation).values.period_springs[0]
    assert (along.Ass_kN_m, along.Asr_kN_rad, along.Arr_kNm_rad) == approx(
        (2.1385e6, -4.1858e6, 9.1927e7), rel=1e-3
    )


def test_the_period_of_a_pier_on_a_rigid_foundation_is_a_cantilevers():
    masses = [
        {"name": "a", "height_m": 0, "weight_kN": 0.1},
        {"name": "b", "height_m": 10, "weight_kN": 9000},
    ]
    along = solved(GROUP, pier={"masses": masses, "EI_kNm2": 1e4}).values.period_springs[0]
    assert along.period_s == approx(2.01 * (9000 * 10**3 / 3e4) ** 0.5, rel=1e-3)


def dragged(settles=("settles", "settles"), **changes):
    layers = [
        layer | {"consolidation": state}
        for layer, state in zip(KUI_1["ground"]["layers"], (*settles, None, None), strict=True)
    ]
    usual = {
        "ground": {"layers": layers},
        "springs": {"clay_friction": "N"},
        "options": {"concrete_weight_kN_m3": 16.61 / (np.pi * 0.36)},
        "negative_friction": {"head_load_kN": 1418.3},
    }
    return solved(changed(KUI_1, usual), **changes)


def test_negative_friction():
    outcome = dragged()
    bearing, body = (check(outcome, f"negative_friction_{part}") for part in ("bearing", "body"))
    steps, expected = (
        working(bearing.capacity),
        {"R_nf": 2096.1, "R′_u": 7162.8, "W′_s": 85.9, "W": 415.3, "R′_a": 2292.5},
    )
    assert {name: steps[name] for name in expected} == approx(expected, abs=0.15)
    assert (body.demand.value, body.capacity.value) == approx((4556, 23_072), abs=1)
    for key, limit in (("bearing", 2292.5), ("body", 23_072 / 1.2 - 2096.1 - 17 * 16.61)):
        statuses = [
            check(
                dragged(negative_friction={"head_load_kN": limit + more}),
                f"negative_friction_{key}",
            ).status
            for more in (-1, 1)
        ]
        assert statuses == [Status.OK, Status.NG]


def test_clay_is_unchecked_until_it_is_said_whether_it_settles():
    assert "layer 2 settles" in unchecked(dragged(("stable", None)))["negative_friction"]
    assert "negative_friction" not in unchecked(dragged(("stable", "stable")))
    assert "batter piles" in unchecked(dragged(rake_x_deg=[0, 0, 0, 10]))["negative_friction"]


def both_levels(rng, sense=1):
    """A random raked group with rows of different counts, or with `sense` -1, its mirror image."""
    rakes, counts = (
        sorted(rng.choice([0, 0, rng.uniform(-15, 15)]) for _ in range(3)),
        [3, rng.randint(1, 3), rng.randint(2, 3)],
    )
    H, M, gaps = (
        rng.uniform(-3000, 3000),
        rng.uniform(-9000, 9000),
        [3050, rng.choice([3050, 4500])],
    )
    case = {
        "name": "a",
        "condition": "level1",
        "vertical_kN": 14_800,
        "horizontal_kN": sense * H,
        "moment_kNm": sense * M,
    }
    return changed(
        GROUP,
        {
            "rake_x_deg": [sense * rake for rake in rakes[::sense]],
            "layout": {"piles_in_rows": counts[::sense], "spacing_x_mm": gaps[::sense]},
            "head": rng.choice(["fixed", "hinged"]),
            "pile_bending": rng.choice(["elastic", "moment-curvature"]),
            "load_cases": [case],
            "level2_cases": [{"name": "b", "kh": sense * 0.15, "footing_kh": 0.1}],
            "pier": {"dead_horizontal_kN": sense * H / 4, "dead_moment_kNm": sense * M / 4},
        },
    )


@pytest.mark.parametrize("seed", range(12))
def test_the_piles_balance_the_loads_and_mirror_them(seed):
    data = both_levels(random.Random(seed))
    foundation, values = PileFoundation(**data), solved(data).values
    mirrored = solved(both_levels(random.Random(seed), -1)).values
    x, counts = (
        np.array(foundation.layout.positions_mm(Direction.X)) / 1e3,
        np.array(foundation.layout.piles_in_rows),
    )
    load, pier = foundation.load_cases[0], foundation.pier
    inertia = np.array([0.1 * 3900, 0.15 * 3400, 0.15 * 6208])
    seismic = (
        pier.dead_horizontal_kN + inertia.sum(),
        pier.dead_moment_kNm + inertia @ [1.1, 7.9, 12.2],
    )
    for rows, other, (H, M) in (
        (
            values.load_cases[0].heads[0].rows,
            mirrored.load_cases[0].heads[0].rows,
            (load.horizontal_kN, load.moment_kNm),
        ),
        (values.level2_cases[0].response_rows, mirrored.level2_cases[0].response_rows, seismic),
    ):
        table, image = (np.array([astuple(row) for row in each]) for each in (rows, other))
        _, _, moment, vertical, horizontal = table.T
        assert (counts @ vertical, counts @ horizontal, counts @ (moment + vertical * x)) == approx(
            (14_800, H, M), abs=0.5
        )
        assert image[::-1] * [1, -1, -1, 1, -1] == approx(table, abs=0.1)


def test_a_rake_of_zero_and_rows_that_are_alike_change_nothing():
    for data, rows in ((KUI_1, 4), (GROUP, 3)):
        assert (
            solved(data, rake_x_deg=[0] * rows, layout={"piles_in_rows": [3] * rows}).values
            == solved(data).values
        )


def test_a_slight_rake_changes_little():
    slight, plain = (
        solved(GROUP, rake_x_deg=[0, 0, rake]).values.level2_cases[0] for rake in (0.001, 0)
    )
    assert slight.yield_point.kh == approx(plain.yield_point.kh, rel=1e-3)


def test_a_short_row_is_spread_over_the_width_and_tilts_a_transverse_case():
    load = {
        "name": "a",
        "direction": "y",
        "condition": "normal",
        "vertical_kN": 11_000,
        "horizontal_kN": 0,
        "moment_kNm": 0,
    }
    outcome = solved(KUI_1, layout={"piles_in_rows": [2, 3, 3, 3]}, load_cases=[load])
    # The centroid is at 4.5/11 m, and Σt² = 5 × 4.5² + 6 × 1.5² − 4.5²/11.
    e = 4.5 / 11
    assert check(outcome, "bearing").demand.value == approx(
        1000 + 11_000 * e * (4.5 + e) / (114.75 - 4.5 * e)
    )


def test_standing_loads_along_the_bridge_take_from_the_transverse_pushover():
    def front(**standing):
        cases = [{"name": "y", "direction": "y", "kh": 0.2}]
        return (
            solved(GROUP, level2_cases=cases, pier=standing)
            .values.level2_cases[0]
            .yield_point.axial_kN[-1]
        )

    assert front(dead_moment_kNm=9000) == approx(6870 - 9000 / (6 * 3.05), rel=1e-5)
    assert front(dead_horizontal_kN=1500) < front() - 100


@pytest.mark.parametrize(
    ("carries", "rake", "allowed"),
    [("pier", 0, 4), ("abutment", 0, 3), ("pier", 5, 3), ("abutment", 5, 2)],
)
def test_the_allowed_ductility_follows_the_kind_of_foundation(carries, rake, allowed):
    def flagged(limit):
        cases = [{"name": "a", "kh": 0.95, "allowed_ductility": limit}]
        outcome = solved(GROUP, carries=carries, rake_x_deg=[0, 0, rake], level2_cases=cases)
        return any(
            "Allowed ductility" in remark.en for remark in check(outcome, "ductility").remarks
        )

    assert [flagged(allowed), flagged(allowed + 0.1)] == [False, True]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"rake_x_deg": [0, 10]}, "Rake of each x row.*3 values are needed"),
        ({"layout": {"piles_in_rows": [3, 4, 3]}}, "Piles in each x row.*largest of which is 3"),
        (
            {"layout": {"piles_in_rows": [2, 3, 3]}, "rake_y_deg": [0, 0, 5]},
            "cannot be raked across",
        ),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(InputError, match=message):
        parse(PileFoundation, changed(GROUP, changes))


def test_rows_that_meet_in_the_ground_are_ng():
    touching = math.degrees(math.asin((3.05 - 1.2) / 14.9))
    found = [
        check(solved(GROUP, rake_x_deg=[0, share * touching, 0]), "tip_spacing").status
        for share in (0.01, 0.99, 1.01)
    ]
    assert found == [Status.OK, Status.OUT_OF_RANGE, Status.NG]
