import math

import pytest
from pytest import approx

from engine.api import InputError, Status
from engine.members.pile_cap.perimeter import Perimeter
from tests.support import check, result

SQUARE = {
    "width_x_mm": 6000,
    "width_y_mm": 6000,
    "thickness_mm": 1200,
    "effective_depth_mm": 1000,
    "column_x_mm": 1000,
    "column_y_mm": 1000,
    "pile_diameter_mm": 600,
    "layout": {"rows_x": 2, "rows_y": 2, "spacing_x_mm": 4000, "spacing_y_mm": 4000},
    "steel_x_mm2": 18_000,
    "steel_y_mm2": 18_000,
    "top_steel_x_mm2": 0,
    "top_steel_y_mm2": 0,
    "fy_MPa": 345,
    "fc_MPa": 24,
}


def cap(load=None, **changes):
    case = {"name": "a", "duration": "short", "vertical_kN": 4000} | (load or {})
    return result("pile-cap", **SQUARE | changes, load_cases=[case])


def test_a_moment_makes_four_times_the_largest_reaction_the_load():
    outcome = cap({"moment_x_kNm": 800, "moment_y_kNm": -1600})
    assert outcome.values.load_cases[0].reactions_kN == approx([1100, 700, 1300, 900])
    assert check(outcome, "bending").demand.value == approx(5200)


def test_reactions_of_uneven_rows_balance_the_loads():
    layout = {"rows_x": 3, "rows_y": 2, "spacing_x_mm": "1500 3000", "spacing_y_mm": 4000}
    reactions = cap({"moment_x_kNm": 900}, layout=layout).values.load_cases[0].reactions_kN
    arms = [-2.25, -2.25, -0.75, -0.75, 2.25, 2.25]
    assert sum(reactions) == approx(4000)
    assert sum(R * x for R, x in zip(reactions, arms, strict=True)) == approx(900)


def test_an_oblong_cap_is_checked_at_the_column_face_each_way():
    outcome = cap(width_y_mm=5000)
    T = 18_000 * 345
    assert outcome.values.four_pile_bending is None
    assert any("do not apply" in note.en for note in outcome.notes)
    for key, width in (("bending_x", 5000), ("bending_y", 6000)):
        assert check(outcome, key).demand.value == approx(2000 * 1.5)
        assert check(outcome, key).capacity.value == approx(
            T * (1000 - T / (1.7 * 24 * width)) / 1e6
        )


def test_piles_in_tension_need_top_steel():
    assert check(cap({"moment_x_kNm": 12_000}), "bending_top_x").status is Status.NG
    assert (
        check(cap({"moment_x_kNm": 12_000}, top_steel_x_mm2=9000), "bending_top_x").status
        is Status.OK
    )


def test_one_way_shear_by_the_tables():
    # a/d = 1.5, d = 1000, pt = 0.3 %: cdc = 2.5, cds = 0.6, ce = cpt = 1, τc = 0.35.
    stirrups = {"area_mm2": 2000, "pitch_mm": 250, "fy_MPa": 345}
    shear = check(cap(has_stirrups=True, stirrups=stirrups), "one_way_shear_x")
    assert shear.demand.value == approx(2000)
    assert shear.capacity.value == approx(2.5 * 0.35 * 6000 + 0.6 * 2000 * 345 / (1.15 * 250))


def test_punching_leaves_out_a_pile_under_the_column():
    layout = {"rows_x": 3, "rows_y": 3, "spacing_x_mm": 2000, "spacing_y_mm": 2000}
    assert check(cap(layout=layout), "punching_column").demand.value == approx(4000 * 8 / 9)


def test_punching_by_aij_rises_in_the_short_term():
    long_term = 1.5 * (4000 + math.pi * 1000) * 875 * 0.73 / 1e3
    for duration, factor in (("long", 1), ("short", 1.5)):
        punching = check(cap({"duration": duration}, punching_method="aij"), "punching_column")
        assert punching.capacity.value == approx(factor * long_term)


def test_perimeter_is_cut_at_free_edges():
    # An edge at half the radius takes 120°; two edges take 120° each, less the 30° they share.
    assert Perimeter((950, 0), (0, 0), 100, (1000, 1000)).length == approx(100 * math.radians(240))
    assert Perimeter((950, 950), (0, 0), 100, (1000, 1000)).length == approx(
        100 * math.radians(150)
    )
    assert Perimeter((0, 0), (200, 950), 100, (1000, 1000)).length == approx(
        3800 + 400 * math.radians(30)
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"effective_depth_mm": 1200}, "Effective depth.*less than the thickness"),
        ({"width_x_mm": 4500}, "Width, x.*at least 4600"),
        ({"layout": {"rows_x": 4, "spacing_x_mm": [1000, 1000]}}, "Spacing, x.*or 3 in all"),
        ({"steel_x_mm2": 900_000}, "Bottom steel, x.*compression block"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(InputError, match=message):
        cap(**changes)


def test_hogging_at_an_inner_row_needs_top_steel():
    """The outer row pulls 200 kN, 1.2 m from the next, while the face still sags."""
    layout = {"rows_x": 4, "rows_y": 1, "spacing_x_mm": [1200, 2400, 1200], "spacing_y_mm": []}
    load = {"vertical_kN": 3600, "reactions_kN": [-200, 1000, 1400, 1400]}
    top = check(cap(load, layout=layout), "bending_top_x")
    assert (top.demand.value, top.status) == (approx(240), Status.NG)
