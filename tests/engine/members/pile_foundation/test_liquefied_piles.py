"""Each seismic case of a pile foundation, a second time in the liquefied ground."""

import json
import math

from pytest import approx

from engine.api import PileFoundation, Status, calculate
from engine.members.pile_foundation.cap_loads import cap_inputs
from engine.sheet.page import Topic
from tests.engine.members.pile_foundation.test_assumptions import DENSE
from tests.engine.members.pile_foundation.test_elastic import single
from tests.grounds import SITE, sand
from tests.reference.run_case import bored_pile, pile_group_data, shaken
from tests.reference.test_steel_piles import LAYERS, soil_cement
from tests.support import CASES, assert_accounted, changed, unchecked, working

GIVEN = json.loads((CASES / "pile_group_3x3.json").read_text())["input"]
SEISMIC = {"condition": "level1"}
TWIN = "a (liquefied)"


def of(outcome, key, case):
    [found] = [check for check in outcome.checks if (check.key, check.case) == (key, case)]
    return found


def uniform(DE, **changes):
    overrides = [{"layer": 1, "kH_kN_m3": 20_000, "DE_level1": DE}]
    return single(**{"load": SEISMIC, "overrides": overrides} | changes)


def group(**changes):
    """In a sand that Type I reduces to a third, and Type II to two thirds."""
    layers = [sand(1, unit_weight_kN_m3=18), sand(8), sand(20, 50, deposit="older")]
    data = pile_group_data(GIVEN) | {
        "ground": {"water_depth_m": 1, "site": SITE | {"waterfront": "away"}, "layers": layers},
        "overrides": [],
        "springs": {},
        "segments": [bored_pile(1.2) | {"length_m": 15}],
        "level2_cases": [
            {"name": motion, "kh": 0.3, "motion_type": motion} for motion in ("I", "II")
        ],
    }
    return PileFoundation(**changed(data, changes))


def test_the_soil_cement_sample_liquefied():
    overrides = [
        {"layer": n, "friction_kPa": f, "DE_level1": 0.667 if n in (1, 3) else None}
        for n, (_, f) in enumerate(LAYERS, 1)
    ]
    outcome = soil_cement(load=SEISMIC, overrides=overrides)
    steps = [working(of(outcome, "bearing", case).capacity) for case in ("a", TWIN)]
    assert [each["R_u"] for each in steps] == approx([16_603, 15_296], abs=1)
    assert steps[1]["P_u"] == approx(math.pi * 2993.7, abs=1)


def test_a_long_pile_sways_by_changs_formula_in_the_reduced_ground():
    sway = [of(uniform(1 / 3), "displacement", case).demand.value for case in ("a", TWIN)]
    assert sway[1] / sway[0] == approx(3**0.75, rel=0.002)


def test_a_reduction_of_one_changes_nothing_and_a_normal_case_has_no_twin():
    assert uniform(1).values.load_cases == uniform(None).values.load_cases
    assert [case.name for case in uniform(0.5, load={}).values.load_cases] == ["a"]


def test_a_design_that_fails_only_when_liquefied_is_ng():
    outcome = uniform(1 / 6, load=SEISMIC | {"horizontal_kN": 130})
    found = [of(outcome, "displacement", case).status for case in ("a", TWIN)]
    assert (found[0].passes, found[1], outcome.status) == (True, Status.NG, Status.NG)


def test_piles_that_nothing_holds_are_unsolved():
    outcome = uniform(0)
    assert of(outcome, "displacement", TWIN).status is outcome.status is Status.UNSOLVED
    assert_accounted(outcome)
    assert outcome.sheet and outcome.figures
    adrift = group(overrides=[{"layer": n, "DE_type_I": 0} for n in (1, 2, 3)])
    assert of(calculate(adrift), "yield", "I (liquefied)").status is Status.UNSOLVED
    assert "nothing holds the piles" in str(cap_inputs(adrift)["foundation"]["caveats"])


def test_a_tip_in_a_reduced_layer_is_flagged():
    def remarks(depth):
        layers = [DENSE | {"thickness_m": depth}, DENSE | {"thickness_m": 5}]
        outcome = single(
            load=SEISMIC,
            ground={"water_depth_m": None, "layers": layers},
            overrides=[{"layer": 2, "DE_level1": 0.5}],
        )
        return " ".join(remark.en for remark in of(outcome, "bearing", TWIN).remarks)

    assert ["the tip's bearing is not" in remarks(depth) for depth in (21.7, 21.9)] == [True, False]


def test_each_motion_has_its_own_ground_and_footing_coefficient():
    outcome = calculate(group())
    plain, first, _, second = cases = outcome.values.level2_cases
    assert [case.name for case in cases] == ["I", "I (liquefied)", "II", "II (liquefied)"]
    assert first.yield_point.kh < plain.yield_point.kh
    carried = [3 * sum(row.horizontal_kN for row in case.response_rows) for case in (first, second)]
    assert carried == approx([0.3 * 9608 + khG * 3900 for khG in (0.45, 0.70)], rel=1e-3)
    assert not {"liquefaction", "lateral_spreading"} & unchecked(outcome).keys()
    assert [case["name"] for case in cap_inputs(group())["load_cases"]] == [c.name for c in cases]
    assert_accounted(outcome)


def test_a_low_footing_coefficient_and_a_missing_motion_are_noticed():
    case = {"name": "II", "kh": 0.3, "motion_type": "II", "footing_kh": 0.69}
    outcome = calculate(group(level2_cases=[case]))
    assert "coefficient of the footing" in of(outcome, "yield", "II").remarks[-1].en
    assert "no case for the motion Type I." in unchecked(outcome)["conditions"]


def test_a_twin_never_takes_the_name_of_an_entered_case():
    cases = [{"name": name, "kh": 0.3} for name in ("a", TWIN)]
    names = [case.name for case in calculate(group(level2_cases=cases)).values.level2_cases]
    assert len(set(names)) == 4


def test_every_page_can_be_calculated_alone():
    foundation = group()
    pages = [each.page for each in calculate(foundation).figures]
    assert Topic.LIQUEFACTION in pages
    for page in pages:
        assert page in [each.page for each in calculate(foundation.reduced_to(page)).figures]


def test_the_time_history_has_a_twin_and_monte_carlo_says_that_it_has_none():
    dynamic = shaken(GIVEN, CASES / "synthetic_motion.csv")
    sampled = {"monte_carlo": True, "reliability": {"samples": 100, "target_beta": 3}}
    outcome = calculate(group(**dynamic, **sampled))
    values = outcome.values
    assert values.time_history_liquefied.period_s > values.time_history.period_s
    assert of(outcome, "liquefied_peak_rotation", None).demand.value == approx(
        values.time_history_liquefied.peak_footing_rotation_rad
    )
    assert "liquefied" in unchecked(outcome)["reliability"]
