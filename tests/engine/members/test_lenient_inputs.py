"""Inputs that could turn a failing design into a plain OK are flagged, or leave a check open."""

import math

import pytest
from pytest import approx

from engine.api import ColumnarFoundation, PileFoundation, Status, calculate
from engine.files.examples import example_draft
from engine.members.pile_foundation.cap_loads import cap_inputs
from engine.project.project import calculate_project, parse_project
from tests.support import assert_accounted, changed, unchecked

BRIDGE = example_draft("bridge", "en")
ABUTMENT, PIER = BRIDGE["pile_foundations"]
[CAISSON] = BRIDGE["columnar_foundations"]
SERVICE = {"level2": False, "level2_cases": [], "pier": None}


def pier(**changes):
    return calculate(PileFoundation(**changed(PIER, SERVICE | changes)))


def abutment(**changes):
    return calculate(PileFoundation(**changed(ABUTMENT, changes)))


def layers(member, index, **changes):
    own = list(member["ground"]["layers"])
    own[index] = own[index] | changes
    return {"layers": own}


def remarks(outcome, key):
    return " ".join(r.en for check in outcome.checks if check.key == key for r in check.remarks)


def test_the_examples_foundations_pass_with_nothing_flagged_or_open():
    for draft in (ABUTMENT, PIER):
        outcome = calculate(PileFoundation(**draft))
        assert (outcome.status, outcome.unchecked) == (Status.OK, [])
        assert_accounted(outcome)


@pytest.mark.parametrize(
    ("entered", "flagged"),
    [
        ({"neutral_point_m": 15.9}, True),
        ({"neutral_point_m": 16}, False),
        ({"head_load_kN": 1360}, True),
        ({"head_load_kN": 1370}, False),
    ],
)
def test_negative_friction_with_a_lenient_entry(entered, flagged):
    outcome = pier(ground=layers(PIER, 2, consolidation="settles"), negative_friction=entered)
    assert ("unsafe side" in remarks(outcome, "negative_friction_bearing")) is flagged


def test_friction_that_is_struck_out_for_bearing_still_drags():
    def body_force(**changes):
        outcome = pier(ground=layers(PIER, 2, consolidation="settles"), **changes)
        return next(c for c in outcome.checks if c.key == "negative_friction_body").demand.value

    assert body_force(overrides=[{"layer": 2, "friction_kPa": 0}]) == approx(body_force())


@pytest.mark.parametrize(
    ("ground", "reason"),
    [
        ({"tests": [{"depth_m": 3.6, "N": 35}]}, "stands for 5.5 m"),
        ({"tests": [{"depth_m": z, "N": 35} for z in range(4, 10)]}, "every test is far above"),
        ({"water_depth_m": None}, "No water table"),
    ],
)
def test_a_sand_is_not_excused_by_what_is_missing(ground, reason):
    assert reason in unchecked(pier(ground=ground))["liquefaction"]


def test_a_full_set_of_tests_and_a_deep_water_table_are_accepted():
    tests = [{"depth_m": z, "N": 9 + z % 5} for z in range(4, 10)]
    for ground in ({"tests": tests}, {"water_depth_m": 15}):
        assert "No water" not in (reason := unchecked(pier(ground=ground)).get("liquefaction", ""))
        assert "test" not in reason


def test_weak_tests_at_the_tip_and_a_gravel_that_is_not_good():
    def tested(N):
        return remarks(pier(ground={"tests": [{"depth_m": 22, "N": N}]}), "bearing")

    assert ["too low for a bearing layer" in tested(N) for N in (29, 30)] == [True, False]
    loose = pier(ground=layers(PIER, 4, N=49), springs={"good_gravel": True})
    assert "taken as good" in remarks(loose, "bearing")
    assert not remarks(pier(springs={"good_gravel": True}), "bearing")


def test_a_stiffer_pile_than_calculated_flags_the_sway():
    segments = [PIER["segments"][0] | {"EI_kNm2": 5e6}, PIER["segments"][1]]
    for changes in ({"springs": {"Kv_kN_m": 5e6}}, {"segments": segments}):
        assert "unsafe side" in remarks(pier(**changes), "displacement")


def test_head_bars_that_nearly_touch():
    def crowded(count):
        outcome = abutment(**SERVICE, head_joint={"bars": {"count": count}})
        return "narrower than a bar" in remarks(outcome, "joint_bar_tension")

    most = math.floor(math.pi * 640 / 58)
    assert [crowded(most), crowded(most + 1)] == [False, True]


def test_an_abutment_is_pushed_the_way_of_its_earth_pressure():
    backward = abutment(level2_cases=[{"name": "a", "kh": -0.3}])
    assert "pushes the positive way" in unchecked(backward)["both_directions"]
    bare = abutment(level2_cases=[{"name": "a", "kh": 0.3}], pier={"dead_horizontal_kN": 0})
    assert "the standing H" in remarks(bare, "yield")
    assert "pushes the negative way" in unchecked(bare)["both_directions"]


def test_one_load_gives_one_result_whichever_plane_it_is_entered_in():
    load = {"condition": "normal", "vertical_kN": 22_000, "horizontal_kN": 0, "moment_kNm": 0}
    cases = [load | {"name": way, "direction": way} for way in "xy"]
    outcome = abutment(**SERVICE, rake_x_deg=[0, 0, 20], load_cases=cases)
    for key in ("bearing", "displacement", "shear_1", "steel_stress_1", "joint_concrete_stress"):
        along, across = (c.demand.value for c in outcome.checks if c.key == key)
        # Across, the worst row's moment is put with the worst row's axial force.
        assert 0.999 * along <= across <= 1.2 * along, key


def test_standing_bending_across_a_pushover_is_flagged_once_it_matters():
    def flagged(H):
        case = {"name": "a", "direction": "y", "kh": 0.3}
        return remarks(abutment(level2_cases=[case], pier={"dead_horizontal_kN": H}), "yield")

    assert ["Across the push" in flagged(H) for H in (2470, 6000)] == [False, True]


def caisson(**changes):
    return calculate(ColumnarFoundation(**changed(CAISSON, changes)))


def test_a_caisson_needs_both_directions_and_both_motions():
    normal, level1, _, level2, _ = CAISSON["load_cases"]
    reason = unchecked(caisson(load_cases=[normal, level1, level2 | {"motion_type": "II"}]))
    assert "no case in this direction" in reason["conditions"]
    assert "no case for the motion Type I." in reason["conditions"]


def test_a_caisson_on_a_crust_and_one_with_stiffened_springs():
    normal, own = CAISSON["load_cases"][:1], CAISSON["ground"]["layers"]

    def on_gravel(metres):
        ground = {"layers": [*own[:4], own[4] | {"thickness_m": 2 + metres}, own[0]]}
        return remarks(caisson(load_cases=normal, ground=ground), "bearing")

    assert ["is no bearing layer" in on_gravel(metres) for metres in (7.9, 8)] == [True, False]
    stiff = caisson(load_cases=normal, springs={"front_factor": 5})
    assert "unsafe side" in remarks(stiff, "displacement")


def with_its_cap(**changes):
    draft = example_draft("pier", "en") | {"pile_foundations": [changed(PIER, changes)]}
    return [result for _, result in calculate_project(parse_project(draft))]


def test_a_foundation_that_collapses_leaves_that_case_of_its_cap_unsolved():
    foundation, cap = with_its_cap(level2_cases=[{"name": "far", "kh": 1.5}])
    assert foundation.status is cap.status is Status.UNSOLVED
    assert {c.case for c in cap.checks if c.status is Status.UNSOLVED} == {"far", "far (liquefied)"}
    assert_accounted(cap)


def test_a_cap_inherits_what_its_foundation_leaves_open():
    def reason(**changes):
        return unchecked(with_its_cap(**SERVICE | changes)[1]).get("conditions", "")

    assert "fines content" in reason(ground=layers(PIER, 1, fines_percent=None))
    loose = layers(PIER, 1, N=3)
    assert "unsafe side" in reason(ground=loose, overrides=[{"layer": 2, "DE_level1": 0.9}])


def test_a_standing_moment_across_the_push_never_puts_off_the_yield():
    def ratio(M):
        case = {"name": "a", "direction": "y", "kh": 0.7, "motion_type": "I"}
        data = changed(PIER, {"level2_cases": [case], "pier": {"dead_moment_kNm": M}})
        return calculate(PileFoundation(**data)).verdict.named("yield", "a (liquefied)")[0].ratio

    assert ratio(12_000) >= 0.999 * ratio(0)


def test_the_earth_pressure_stands_during_a_transverse_case_and_reaches_the_cap():
    load = {"condition": "level1", "vertical_kN": 14_130}
    H, M = (ABUTMENT["pier"][key] for key in ("dead_horizontal_kN", "dead_moment_kNm"))
    cases = [
        load | {"name": "x", "horizontal_kN": H, "moment_kNm": M},
        load | {"name": "y", "direction": "y", "horizontal_kN": 0, "moment_kNm": 0},
    ]
    changes = {"load_cases": cases, "level2_cases": [{"name": "a", "kh": 0.1}]}
    foundation = PileFoundation(**changed(ABUTMENT, changes))
    for key in ("bearing", "displacement"):
        along, across = (c.demand.value for c in calculate(foundation).checks if c.key == key)
        assert across == approx(along, rel=0.002), key
    along, across, *_ = cap_inputs(foundation)["load_cases"]
    for key in ("moment_x_kNm", "reactions_kN", "head_shears_x_kN", "head_moments_x_kNm"):
        assert across[key] == approx(along[key], abs=0.2), key


def test_one_weak_test_at_the_tip_is_not_lost_in_the_mean():
    def tested(N):
        tests = [{"depth_m": 21.8, "N": N}, {"depth_m": 23, "N": 50}, {"depth_m": 24, "N": 50}]
        return remarks(pier(ground={"tests": tests}), "bearing")

    assert ["too low for a bearing layer" in tested(N) for N in (29, 30)] == [True, False]


def test_a_linked_cap_says_that_the_standard_is_changed():
    def says(entries):
        draft = example_draft("pier", "en") | {"standard": {"entries": entries}}
        _, (_, cap) = calculate_project(parse_project(draft))
        return any("whose standard is changed" in note.en for note in cap.notes)

    assert [says([]), says([{"key": "soil.modulus_per_blow", "values": [1400]}])] == [False, True]
