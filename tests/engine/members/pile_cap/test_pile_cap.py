import math
import re

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from engine.api import InputError, PileCap, Status, calculate
from engine.members.pile_cap.perimeter import Perimeter
from tests.caps import NINE, SQUARE, STIRRUPS, cap
from tests.support import assert_accounted, check, overwritten, result, unchecked

NORMAL, LEVEL_1 = {"condition": "normal"}, {"condition": "level1"}
OVERHANG = 176.4 * 2.5**2 / 2


def sides(outcome, key):
    found = check(outcome, key)
    return found.demand.value, found.capacity.value


def demand(outcome, key):
    return check(outcome, key).demand.value


def test_the_example_passes_on_its_merits():
    outcome = result("pile-cap")
    assert_accounted(outcome)
    assert outcome.status is Status.OK
    assert list(unchecked(outcome)) == ["level2_slab_shear"]


def test_a_moment_makes_four_times_the_largest_reaction_the_load():
    outcome = cap({"moment_x_kNm": 800, "moment_y_kNm": -1600})
    assert outcome.values.load_cases[0].reactions_kN == approx([1100, 700, 1300, 900])
    assert demand(outcome, "bending") == approx(5200)


def test_reactions_of_uneven_rows_balance_the_loads_with_the_head_moments():
    layout = {"rows_x": 3, "spacing_x_mm": "1500 3000"}
    load = {"moment_x_kNm": 900, "head_moments_x_kNm": -50}
    reactions = cap(load, layout=layout).values.load_cases[0].reactions_kN
    arms = [-2.25, -2.25, -0.75, -0.75, 2.25, 2.25]
    assert sum(reactions) == approx(4000)
    assert sum(R * x for R, x in zip(reactions, arms, strict=True)) == approx(900 + 6 * 50)


@pytest.mark.parametrize(
    ("load", "reason"),
    [
        ({"reactions_kN": [1000, 1000, 1000, 900]}, "3900 kN, but .Vertical load. is 4000"),
        ({"reactions_kN": [900, 1100, 900, 1100], "moment_y_kNm": 0}, "800.*Moment, y. is 0"),
        (
            {"reactions_kN": [1000] * 4, "moment_x_kNm": 0, "head_moments_x_kNm": 50},
            "200.*Moment, x",
        ),
    ],
)
def test_reactions_that_do_not_balance_are_unsolved(load, reason):
    outcome = cap(load)
    assert outcome.status is Status.UNSOLVED
    assert re.search(reason, check(outcome, "reactions").remarks[0].en)
    assert "do not balance" in unchecked(outcome)["level2_punching"]
    assert outcome.figures


def test_a_moment_that_is_not_given_follows_from_the_reactions():
    load = {"name": "a", "vertical_kN": 4000, "reactions_kN": [900, 1100, 900, 1100]}
    saved = PileCap(**PileCap(**SQUARE, load_cases=[load]).model_dump())
    assert saved.load_cases[0].moment_y_kNm == approx(800)
    assert calculate(saved).status.passes


@pytest.mark.parametrize(
    ("changes", "pressure"),
    [
        ({}, 29.4),
        ({"cover_m": 2}, 29.4 + 38),
        ({"cover_m": 2, "water_m": 0.5}, 29.4 + 38 - 5),
        ({"cover_m": 2, "water_m": 1.7}, 29.4 + 0.5 * 20 + 1.5 * 19 - 17),
        ({"cover_m": 2, "water_m": 9}, 29.4 + 40 - 32),
        ({"concrete_weight_kN_m3": 23}, 27.6),
    ],
)
def test_weight_cover_and_buoyancy(changes, pressure):
    outcome = cap(**changes)
    assert demand(outcome, "bending_x") == approx(2000 * 1.5 - 6 * pressure * 2.5**2 / 2)
    assert demand(outcome, "one_way_shear_x") == approx(2000 - 6 * pressure)


def test_a_case_without_buoyancy_keeps_the_allowable_stress_under_water():
    outcome = cap(NORMAL | {"water_m": 0}, water_m=1)
    assert demand(outcome, "bending_x") == approx(3000 - OVERHANG)
    assert sides(outcome, "bar_stress_x")[1] == 160


@pytest.mark.parametrize("way", "xy")
@pytest.mark.parametrize("sense", [1, -1])
def test_head_forces_change_sign_between_the_sides(way, sense):
    forces = {"moment_{}_kNm": 12_000, "head_shears_{}_kN": 200, "head_moments_{}_kNm": -300}
    outcome = cap({name.format(way): sense * value for name, value in forces.items()})
    couple, heads = 13_200 / 4, 400 * 0.6 + 600
    assert demand(outcome, f"bending_{way}") == approx((2000 + couple) * 1.5 - heads - OVERHANG)
    assert demand(outcome, f"bending_top_{way}") == approx((couple - 2000) * 1.5 - heads + OVERHANG)


def test_hogging_at_an_inner_row_needs_top_steel():
    """The outer row pulls 200 kN, 1.2 m from the next, while the face still sags."""
    layout = {"rows_x": 4, "rows_y": 1, "spacing_x_mm": [1200, 2400, 1200], "spacing_y_mm": []}
    load = {"vertical_kN": 5600, "reactions_kN": [-200, 2000, 1900, 1900]}
    top = check(cap(load, layout=layout), "bending_top_x")
    assert (top.demand.value, top.status) == (approx(240 + 176.4 * 1.8**2 / 2), Status.NG)


def bar_stress(M, b, As, d=1000):
    x = max(np.roots([b / 2, 15 * As, -15 * As * d]))
    return M * 1e6 / (As * (d - x / 3))


@pytest.mark.parametrize(
    ("condition", "bars", "concrete"),
    [("normal", 180, 8), ("temperature", 207, 9.2), ("storm", 225, 10), ("level1", 300, 12)],
)
def test_stresses_on_the_effective_width(condition, bars, concrete):
    outcome = cap({"condition": condition})
    assert sides(outcome, "bar_stress_x") == approx((bar_stress(3000 - OVERHANG, 3000, 9000), bars))
    assert sides(outcome, "concrete_stress_x")[1] == approx(concrete)


@pytest.mark.parametrize(
    ("changes", "widths"),
    [
        ({}, [3000, 2000, 6000, 2500]),
        ({"column_y_mm": 4500}, [6000, 5500, 6000, 6000]),
        ({"column_offset_y_mm": -2000}, [2500, 2000, 6000, 2250]),
        ({"column_shape": "circle"}, [2800, 1800, 6000, 2300]),
        ({"column_shape": "oval", "column_y_mm": 3000}, [4800, 3800, 6000, 4300]),
        ({"column_shape": "wall", "backfill_m": 0}, [6000] * 4),
    ],
)
def test_effective_widths(changes, widths):
    shown = cap(**changes).defaults
    names = ("bottom", "top", "level2_bottom", "level2_top")
    assert [shown[f"effective_widths.{name}_x_mm"] for name in names] == approx(widths)


@pytest.mark.parametrize(("width", "status"), [(2900, Status.OK), (4000, Status.OUT_OF_RANGE)])
def test_an_entered_width_is_used_and_flagged_if_wider(width, status):
    bars = check(
        cap(LEVEL_1 | {"vertical_kN": 3000}, effective_widths={"bottom_x_mm": width}),
        "bar_stress_x",
    )
    assert bars.demand.value == approx(bar_stress(2250 - OVERHANG, width, 3 * width))
    assert bars.status is status


def test_an_overwritten_entry_changes_the_result_and_is_noted():
    outcome = cap(NORMAL, standard=overwritten(footing__spread__bottom=[3]))
    assert demand(outcome, "bar_stress_x") == approx(bar_stress(3000 - OVERHANG, 4000, 12_000))
    assert any("overwritten" in note.en for note in outcome.notes)


def test_round_and_off_centre_columns_move_the_face():
    assert demand(cap(column_shape="circle"), "bending_x") == approx(
        2000 * 1.6 - 176.4 * 2.6**2 / 2
    )
    oval = cap(column_shape="oval", column_y_mm=2000)
    assert demand(oval, "bending_x") == approx(3000 - OVERHANG)
    assert demand(oval, "bending_y") == approx(2000 * 1.1 - 176.4 * 2.1**2 / 2)
    assert demand(cap(column_offset_x_mm=500), "bending_x") == approx(4000 - 176.4 * 3**2 / 2)


def test_an_abutment_hangs_its_heel_from_the_top_bars():
    wall = {"column_shape": "wall", "backfill_m": 8, "cover_m": 1, "top_steel_x_mm2": 18_000}
    outcome = cap({"vertical_kN": 6000, "moment_x_kNm": 6000}, layout=NINE, **wall)
    heel, toe = 6 * (29.4 + 152), 6 * (29.4 + 19)
    assert demand(outcome, "bending_top_x") == approx(heel * 2.5**2 / 2 - 500 * 1.5)
    assert demand(outcome, "bending_x") == approx(3500 * 1.5 - toe * 2.5**2 / 2)
    assert not [each.key for each in outcome.checks if each.key.endswith("_y")]
    assert outcome.values.load_cases[0].column_punching is None


def test_any_four_piles_take_the_truss_of_the_weaker_way():
    outcome = cap(layout={"spacing_x_mm": 1500, "spacing_y_mm": 1400}, steel_y_mm2=9000)
    assert outcome.values.four_pile_bending is None
    assert sides(outcome, "bending")[1] == approx(4 * 9000 * 345 / (1400 - 750))
    assert "applied each way" in check(outcome, "bending").remarks[0].en


def test_a_column_past_its_four_piles_still_needs_a_tie():
    outcome = cap(column_x_mm=5000, column_y_mm=5000, steel_x_mm2=2800)
    assert sides(outcome, "bending") == approx((4000, 4 * 2800 * 345 / 1000))


@pytest.mark.parametrize(
    ("load", "strength"),
    [
        # a/d = 1.5, d = 1000, pt = 0.3 %: cdc = 2.5, cds = 0.6, ce = cpt = 1.
        (NORMAL, 2.5 * 0.23 * 6000 + 0.6 * 2000 * 180 / (1.15 * 250)),
        ({"condition": "storm"}, 1.25 * (2.5 * 0.23 * 6000 + 0.6 * 2000 * 180 / (1.15 * 250))),
        (LEVEL_1, 2.5 * 0.35 * 6000 + 0.6 * 2000 * 300 / (1.15 * 250)),
        ({}, 2.5 * 0.35 * 6000 + 0.6 * 2000 * 345 / (1.15 * 250)),
    ],
)
def test_beam_shear_by_the_tables(load, strength):
    assert sides(cap(load, **STIRRUPS), "one_way_shear_x") == approx((2000 - 176.4, strength))


def test_pulled_piles_lengthen_the_span_and_use_the_top_bars():
    # a = 1500 + 500 gives cdc = 1.6, and pt = 0.1 % gives cpt = 0.7. The section is h/2 out.
    outcome = cap({"vertical_kN": 2000, "moment_x_kNm": 12_000}, top_steel_x_mm2=6000)
    assert sides(outcome, "one_way_shear_x") == approx(
        (2000 + 176.4 * 1.9, 1.6 * 0.7 * 0.35 * 6000)
    )


def test_the_shear_span_of_two_rows_is_their_moment_over_their_shear():
    # Rows 1 m and 2 m from the face carry alike, so a/d = 1.5.
    layout = {"rows_x": 4, "spacing_x_mm": [1000, 3000, 1000]}
    assert sides(cap(layout=layout), "one_way_shear_x") == approx((2000 - 176.4 * 1.5, 5250))


def test_punching_leaves_out_a_pile_under_the_column():
    assert demand(cap(layout=NINE), "punching_column") == approx(4000 * 8 / 9)


@pytest.mark.parametrize(
    ("changes", "perimeter"),
    [
        ({}, 4000 + math.pi * 1000),
        ({"column_shape": "circle"}, math.pi * 2000),
        ({"column_shape": "oval", "column_y_mm": 1500}, math.pi * 2000 + 1000),
        ({"column_offset_x_mm": 2500}, 3000 + math.pi * 500),
    ],
)
@pytest.mark.parametrize(("duration", "factor"), [("long", 1), ("short", 1.5)])
def test_punching_by_aij(changes, perimeter, duration, factor):
    outcome = cap({"duration": duration}, punching_method="aij", **changes)
    assert sides(outcome, "punching_column")[1] == approx(factor * 1.5 * perimeter * 0.875 * 0.73)


@pytest.mark.parametrize(
    ("centre", "length"),
    [((0, 0), 2 * math.pi * 995), ((9000, 0), math.pi * 995 + 2000), ((9000, -9000), 3563)],
)
def test_the_shortest_perimeter(centre, length):
    assert Perimeter(centre, (0, 0), 995, (10_000, 10_000)).shortest(3).length == approx(
        length, abs=0.1
    )


def test_rigidity_of_twelve_piles():
    sizes = {"width_x_mm": 11_400, "width_y_mm": 8400, "thickness_mm": 2500, "column_x_mm": 2200}
    layout = {"rows_x": 4, "rows_y": 3, "spacing_x_mm": 3000, "spacing_y_mm": 3000}
    assert sides(cap(**sizes, layout=layout, Kv_kN_m=560_774), "rigidity") == approx(
        (0.701, 1), abs=5e-4
    )


def test_rigidity_of_a_published_retaining_wall():
    """Its soil has kV = 5,703.86, and β = 0.355457. Here λ is 1.4 m."""
    wall = {"column_shape": "wall", "backfill_m": 0, "column_x_mm": 200}
    sizes = {
        "width_x_mm": 3000,
        "width_y_mm": 20_000,
        "thickness_mm": 350,
        "effective_depth_mm": 250,
    }
    outcome = cap(**wall, **sizes, layout={"spacing_x_mm": 1800}, Kv_kN_m=5703.86 * 15)
    assert demand(outcome, "rigidity") == approx(0.355457 * 1.4, rel=2e-6)


@pytest.mark.parametrize(
    ("changes", "needed"), [({}, 1200), ({"column_shape": "wall", "backfill_m": 0}, 1000)]
)
def test_a_thick_footing_is_rigid_on_any_piles(changes, needed):
    assert sides(cap(Kv_kN_m=1e9, **changes), "rigidity") == approx((needed, 1200))


def test_horizontal_punching_at_a_short_edge():
    outcome = cap(NORMAL | {"head_shears_x_kN": [10, 20, -30, 10]}, width_x_mm=5000)
    assert sides(outcome, "horizontal_punching_x") == approx(
        (30, 0.9 * 200 * (200 + 600 + 400) / 1e3)
    )
    assert "edge_distance" not in unchecked(outcome)
    assert not outcome.verdict.named("horizontal_punching_y", "a")


MC = 0.23 * 24 ** (2 / 3) * 3000 * 1200**2 / 6e6


def test_little_steel_passes_only_under_a_small_moment():
    light = {"steel_x_mm2": 6000, "steel_y_mm2": 18_000}
    outcome = cap(NORMAL | {"vertical_kN": 1500}, **light)
    assert sides(outcome, "minimum_steel") == approx((1.7 * (1125 - OVERHANG), MC))
    assert "Mu is below Mc" in unchecked(cap(**light))["minimum_steel"]


def by_load(condition="level2", **changes):
    return lambda V: cap({"condition": condition, "vertical_kN": V}, **changes)


def by_moment(condition):
    return lambda M: cap({"condition": condition, "moment_x_kNm": M}, top_steel_x_mm2=9000)


def V_for(M):
    return (M + OVERHANG) / 0.75


def M_for_hogging(M):
    return 4 * (2000 + (M - OVERHANG) / 1.5)


def yield_moment(b, As):
    """By strips, apart from the engine's closed forms."""
    depths = (np.arange(4000) + 0.5) / 4000

    def strips(x):
        strain = np.minimum(345 / 2e5 * x / (1000 - x) * (1 - depths) / 0.002, 1)
        return 20.4 * strain * (2 - strain) * b * x / 4000

    x = brentq(lambda x: strips(x).sum() - As * 345, 1, 600)
    return strips(x) @ (1000 - x * depths) / 1e6


PILE_PUNCHING = (
    0.2 * 24**0.5 * 0.3 ** (1 / 3) * (1 + 1 / (1 + 0.15 * math.pi)) * (400 * math.pi + 2000) / 1.3
)
COLUMN_PUNCHING = 0.2 * 24**0.5 * 0.3 ** (1 / 3) * 1.5 * (4000 + 1000 * math.pi) / 1.3
X = max(np.roots([1500, 15 * 9000, -15 * 9000 * 1000]))
LIMITS = [
    ("bar_stress_x", by_load("normal"), V_for(180 / bar_stress(1, 3000, 9000))),
    ("long_term_bending_x", by_load("normal"), V_for(180 / bar_stress(1, 3000, 9000))),
    ("concrete_stress_y", by_load("level1"), V_for(12 * 3000 * X * (1000 - X / 3) / 2e6)),
    ("bar_stress_top_x", by_moment("level1"), M_for_hogging(300 / bar_stress(1, 2000, 3000))),
    ("bending_y", by_load(), V_for(yield_moment(6000, 18_000))),
    ("bending_top_x", by_moment("level2"), M_for_hogging(yield_moment(2500, 3750))),
    ("bending", by_load(), 2 * 6210 * (1000 - 6210e3 / (1.7 * 24 * 6000)) / 1500),
    ("long_term_bending", by_load("normal"), 2 * 18 * 180 * 875 / 1500),
    ("one_way_shear_x", by_load("normal"), 2 * (3450 + 176.4)),
    ("one_way_shear_y", by_load(), 2 * (5250 + 176.4)),
    ("shear_stress_x", by_load("level1", **STIRRUPS), 2 * (1.5 * 1.7 * 6000 + 176.4)),
    ("punching_pile", by_load(), 4 * PILE_PUNCHING),
    ("punching_column", by_load(), COLUMN_PUNCHING),
    ("minimum_steel", by_load("normal", steel_x_mm2=6000), V_for(MC / 1.7)),
    ("steel_per_metre", lambda f: cap(steel_y_mm2=3000 / f), 1),
    ("maximum_steel", lambda As: cap(steel_x_mm2=As), 120_000),
    ("rigidity", lambda Kv: cap(thickness_mm=1100, Kv_kN_m=Kv), 2.5e7 * 1.1**3 * 9 / (3 * 2.5**4)),
    ("horizontal_punching_y", lambda H: cap({"head_shears_y_kN": H}, width_y_mm=5000), 216),
]


@pytest.mark.parametrize(("key", "design", "limit"), LIMITS, ids=[each[0] for each in LIMITS])
def test_each_check_turns_at_its_limit(key, design, limit):
    assert check(design(0.999 * limit), key).status.passes
    assert check(design(1.001 * limit), key).status is Status.NG


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"effective_depth_mm": 1200}, "Effective depth.*less than the thickness"),
        ({"width_x_mm": 4500}, "Width, x.*at least 4600"),
        ({"layout": {"rows_x": 4, "spacing_x_mm": [1000, 1000]}}, "Spacing, x.*or 3 in all"),
        ({"steel_x_mm2": 900_000}, "Bottom steel, x.*compression block"),
        ({"column_offset_y_mm": -2600}, "Column offset, y.*within ±2500"),
        ({"column_shape": "wall"}, "Backfill.*required"),
        ({"fy_MPa": 295}, "Allowable bar stress.*no known grade"),
        ({"effective_widths": {"top_x_mm": 6001}}, "Top, x.*full width"),
        ({"load": {"head_shears_x_kN": [1, 2]}}, "Head shear, x.*one value for all piles, or 4"),
        ({"load": {"moment_y_kNm": 5}, "layout": {"rows_y": 1}}, "Moment, y.*head moments"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(InputError, match=message):
        cap(**changes)
