"""Caps that an earlier release judged wrongly."""

import pytest
from pytest import approx

from engine.api import PileCap, Status, calculate, load_project
from tests.support import ROOT, assert_accounted, check, fault, unchecked


def judged(name):
    [outcome] = fault(name)
    assert_accounted(outcome)
    return outcome


def amended(name, load=None, **changes):
    draft = load_project(ROOT / "tests/faults/designs" / f"{name}.kiso").pile_caps[0].model_dump()
    cases = [draft["load_cases"][0] | (load or {})]
    return calculate(PileCap(**draft | changes | {"load_cases": cases}))


def test_a_corner_pile_punches_on_its_shortest_perimeter():
    thin, thick = (check(judged(f"corner_punch_d{d}"), "punching_pile") for d in (1190, 1210))
    assert thin.status is thick.status is Status.NG
    assert thin.capacity.value == approx(3554, abs=0.5)
    assert 1 < thick.capacity.value / thin.capacity.value < 1.02


@pytest.mark.parametrize("width", [6000, 6001])
def test_a_millimetre_does_not_lose_the_truss(width):
    highest = judged(f"cap_width_{width}").highest
    assert (highest.key, highest.ratio) == ("bending", approx(1.16, abs=0.005))


def test_a_column_over_its_piles_still_needs_steel():
    assert check(judged("col_covers_piles"), "bending").status is Status.NG


def test_level_1_is_unchecked_until_it_is_stated():
    assert "level is not stated" in unchecked(judged("L1_yield"))["bending_stress"]
    bars = check(amended("L1_yield", {"condition": "level1"}), "bar_stress_x")
    assert (bars.capacity.value, bars.status) == (300, Status.NG)


def test_normal_shear_is_judged_on_its_allowable_stress():
    shear = check(judged("cap_normal_shear"), "one_way_shear_x")
    assert (shear.demand.value, shear.capacity.value) == approx((8762 - 6.8 * 44.1, 7591), abs=0.5)
    assert shear.status is Status.NG


def test_top_steel_counts_only_within_its_effective_width():
    outcome = judged("cap_top_width")
    assert outcome.defaults["effective_widths.level2_top_x_mm"] == 4400
    top = check(outcome, "bending_top_x")
    assert top.status is Status.NG
    assert 0.9 < top.capacity.value / (19_000 * 4.4 / 11.6 * 345 * 1600 / 1e6) < 1


def test_an_overhang_hangs_from_the_top_steel():
    top = check(judged("cap_selfweight"), "bending_top_x")
    assert (top.demand.value, top.status) == (approx(864, abs=0.5), Status.NG)


def test_a_thin_cap_is_not_taken_as_rigid():
    assert "Kv" in unchecked(judged("thin_flex"))["rigidity"]
    rigidity = check(amended("thin_flex", Kv_kN_m=500_000), "rigidity")
    assert (rigidity.demand.value, rigidity.status) == (approx(2.1, abs=0.05), Status.NG)


def test_piles_flush_with_the_edge_are_flagged():
    outcome = judged("edge_flush")
    assert outcome.status is Status.OUT_OF_RANGE
    assert "horizontal punching" in check(outcome, "punching_pile").remarks[0].en
    assert "edge_distance" in unchecked(outcome)
    assert amended("edge_flush", {"head_shears_x_kN": [10]}).status is Status.NG


def test_reactions_that_ignore_the_moment_are_unsolved():
    outcome = judged("moment_ignored")
    assert outcome.status is Status.UNSOLVED
    assert "Moment, x" in check(outcome, "reactions").remarks[0].en
