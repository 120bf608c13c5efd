"""FORUM8's sample report Kui_1, PWRI Report 494 ch. 5, and pile groups solved with OpenSees."""

import json

import numpy as np
from pytest import approx

from engine.api import PileFoundation, calculate
from engine.sheet.expression import given
from engine.standard.choice import standard_of
from engine.standard.conditions import Condition
from engine.standard.pile_bearing import allowable_pull, allowable_push, push_factor
from resources.translations import verbatim
from tests.reference import run_case
from tests.support import CASES


def case(name):
    return json.loads((CASES / f"{name}.json").read_text())


def test_displacement_method():
    reference = case("displacement_method")
    ours = run_case.run(reference)
    assert ours.keys() == reference["expected"].keys()
    for key, expected in reference["expected"].items():
        assert ours[key] == approx(expected, rel=0.001), key


def test_allowable_push_and_pull():
    Ru, Ws, W, Pu = (given("x", value, "", verbatim("")) for value in (5520, 93.1, 97.3, 1750))
    conditions = (Condition.NORMAL, Condition.LEVEL_1)
    assert [
        allowable_push(Ru, Ws, W, push_factor(standard_of(), c, friction_pile=False)).value
        for c in conditions
    ] == approx([1805, 2709], abs=0.5)
    assert [allowable_pull(standard_of(), Pu, W, c).value for c in conditions] == approx(
        [389, 681], abs=0.5
    )


def test_lateral_limits_of_table_5_2_1():
    strata = calculate(
        PileFoundation(**run_case.pile_group_data(case("pile_group_3x3")["input"]))
    ).values.strata
    in_tonnes = [limit / 9.80665 for stratum in strata for limit in stratum.pHU_kPa]
    assert in_tonnes == approx(
        [15.89, 18.89, 50.85, 75.54, 23.69, 27.89, 112.18, 143.36, 245.24, 266.58], rel=0.001
    )


def test_pushover_with_elastic_piles():
    reference = case("pile_group_3x3")
    ours, expected = run_case.run(reference)["pushover"], reference["expected"]["pushover"]
    assert ours.pop("redundancy") == approx(expected.pop("redundancy"), rel=0.01)
    for name, point in expected.items():
        moment = "front_pile_head_moment_kNm"
        assert ours[name].pop(moment) == approx(point.pop(moment), rel=0.03)
        assert ours[name] == approx(point, rel=0.01)


def test_pushover_with_a_raked_row_standing_loads_and_a_liquefied_layer():
    reference = case("pile_group_raked")
    ours = run_case.run(reference)["pushover"]
    assert ours.pop("redundancy") == approx(
        reference["expected"]["pushover"].pop("redundancy"), rel=0.01
    )
    for name, point in reference["expected"]["pushover"].items():
        assert {key: ours[name][key] for key in point} == approx(point, rel=0.01)


def test_pushover_with_yielding_piles():
    reference = case("yielding_piles")
    data = run_case.pile_group_data(reference["input"])
    data |= {"pile_bending": "moment-curvature", "level2_cases": [{"name": "far", "kh": 2}]}
    [ours] = calculate(PileFoundation(**data)).values.level2_cases
    assert "all_yield" in [event.event for event in ours.events]
    decks = [point.deck_displacement_m for point in ours.curve]
    for point in reference["expected"]["curve"]:
        for key, expected in point.items():
            along = [getattr(each, key) for each in ours.curve]
            assert np.interp(point["deck_displacement_m"], decks, along) == approx(
                expected, rel=0.02
            ), key


def test_time_history():
    reference = case("pile_group_3x3")
    ours = run_case.run(reference, CASES / "synthetic_motion.csv")["time_history"]
    assert ours.pop("period_s") == approx(
        reference["expected"]["time_history"].pop("period_s"), rel=0.01
    )
    assert ours == approx(reference["expected"]["time_history"], rel=0.02)
