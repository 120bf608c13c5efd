import random

import pytest
from pytest import approx

from engine.api import ColumnarFoundation, InputError, Status, calculate
from engine.files.examples import example_draft
from engine.inputs.parsing import parse_draft
from engine.project.kinds import plotted
from engine.project.slab_link import from_caisson
from engine.sheet.page import Topic
from engine.sheet.record import Table
from tests.engine.test_sweep import NUMERICAL, columnar
from tests.grounds import SITE, clay, sand
from tests.support import assert_accounted, member, result, unchecked

BASE = sand(15, 50, deposit="older", phi_deg=40)
FORCES = {"vertical_kN": 16_000, "horizontal_kN": 4000, "moment_kNm": 40_000}


def case(name="E", condition="level2", **changes):
    return {"name": name, "condition": condition} | FORCES | changes


def caisson(layers, *cases, site=SITE, **changes):
    ground = {"water_depth_m": 1, "layers": layers, "site": site, "tests": []}
    outcome = result("columnar", ground=ground, load_cases=list(cases or [case()]), **changes)
    assert_accounted(outcome)
    return outcome


def statuses(outcome, name):
    return {check.status for check in outcome.checks if check.case == name}


def every_motion(layer, DE):
    return {"layer": layer} | dict.fromkeys(("DE_level1", "DE_type_I", "DE_type_II"), DE)


def test_each_seismic_case_has_a_twin_with_the_DE_of_its_own_motion():
    outcome = caisson(
        [clay(2), sand(6), BASE],
        case("N", "normal"),
        case("S", "storm"),
        case("L1", "level1"),
        case("I", motion_type="I"),
        case("II", motion_type="II"),
        case("U", None),
        overrides=[{"layer": 2, "DE_level1": 0.9, "DE_type_I": 0.2, "DE_type_II": 0.1}],
    )
    twins = {each.name: each.DE[1] for each in outcome.values.load_cases if each.DE}
    expected = {"L1": 0.9, "I": 0.2, "II": 0.1, "U": 0.1}
    assert twins == {f"{name} (liquefied)": DE for name, DE in expected.items()}
    for name in expected:
        plain, twin = (
            [c.key for c in outcome.checks if c.case == n] for n in (name, f"{name} (liquefied)")
        )
        assert plain == twin
    assert "liquefaction" not in unchecked(outcome)


def test_a_type_that_reduces_and_has_no_case_is_unchecked():
    layers, second = [sand(8, 14), BASE], case("II", motion_type="II")
    assert "under Type I, but no case" in unchecked(caisson(layers, second))["liquefaction"]
    assert "liquefaction" not in unchecked(caisson(layers, second, case(motion_type="I")))


def test_a_rigid_shaft_on_uniform_springs_carries_DE_times_the_closed_form():
    """Its limit tends to (√2 − 1) p L, and on linear springs its top moves by 4 H/(k L)."""
    off = dict.fromkeys(
        ("face_vertical", "side_horizontal", "side_vertical", "base_vertical"), False
    )
    springs = {"layer": 1, "kH_kN_m3": 50_000, "lateral_limit_kPa": 50, "DE_type_I": 0.25}
    outcome = caisson(
        [sand(12, 45)],
        case(horizontal_kN=50, moment_kNm=0, motion_type="I"),
        length_m=10,
        curve_source="typed",
        curve_x=[{"curvature_per_m": 1e-3, "moment_kNm": 1e9}],
        springs=off,
        overrides=[springs],
    )
    for solved, DE in zip(outcome.values.load_cases, (1, 0.25), strict=True):
        assert solved.last_balanced_kN == approx(DE * 2071, rel=0.005)
        assert solved.events["design"].top_displacement_m == approx(200 / (DE * 1e7), rel=0.005)


@pytest.mark.parametrize("condition", ["level1", "level2"])
def test_a_layer_with_DE_0_is_one_that_only_weighs(condition):
    layers, load = [sand(9, 3), BASE], case(condition=condition)
    _, twin = caisson(layers, load, overrides=[every_motion(1, 0)]).values.load_cases
    [bare] = caisson([sand(9, 0, deposit="older"), BASE], load).values.load_cases
    assert twin.events["design"].top_displacement_m == approx(
        bare.events["design"].top_displacement_m
    )
    if bare.service:
        assert twin.service.point.top_rotation_rad == approx(bare.service.point.top_rotation_rad)


def test_a_design_that_passes_on_firm_ground_just_fails_when_it_liquefies():
    layers = [sand(15, 4), BASE]
    [limit] = caisson(layers).verdict.named("yield", "E (liquefied)")
    for share, status in ((0.99, Status.OK), (1.01, Status.NG)):
        H = share * limit.capacity.value
        outcome = caisson(layers, case(horizontal_kN=H, moment_kNm=10 * H), site={"zone": "A2"})
        assert statuses(outcome, "E") == {Status.OK}
        assert outcome.verdict.named("yield", "E (liquefied)")[0].status is status
    assert outcome.status is Status.NG


def test_DE_1_changes_nothing():
    layers = [clay(4), sand(7, 45), BASE]
    plain, entered = caisson(layers), caisson(layers, overrides=[every_motion(2, 1)])
    assert (plain.values, plain.notes) == (entered.values, entered.notes)
    loose = [clay(4), sand(7, 5), BASE]
    waived = caisson(loose, overrides=[every_motion(2, 1)])
    assert waived.values.load_cases == caisson(loose).values.load_cases[:1]
    assert "removes all reduction" in unchecked(waived)["liquefaction"]


@pytest.mark.parametrize(
    ("layers", "overrides", "words"),
    [
        ([sand(8, 8), BASE], [every_motion(1, 0.9)], "unsafe side"),
        ([sand(8, 8), sand(3, 40, fines_percent=None), BASE], [], "fines content"),
        ([clay(17), sand(2.5, 15), BASE], [], "Layer 2, below the base"),
        ([clay(18), sand(1.5, 15), BASE], [], "Layer 2, below the base"),
        ([clay(19), sand(1, 15), BASE], [], "Layer 2, below the base"),
    ],
)
def test_a_doubt_flags_every_check_of_the_twin_and_none_of_its_case(layers, overrides, words):
    outcome = caisson(layers, overrides=overrides, site={"zone": "A1"})
    assert statuses(outcome, "E (liquefied)") == {Status.OUT_OF_RANGE}
    for check in outcome.checks:
        assert any(words in remark.en for remark in check.remarks) == (check.case != "E")


def test_a_base_on_top_of_firm_ground_is_not_flagged():
    assert caisson([clay(16), sand(2, 15), BASE], site={"zone": "A1"}).status is Status.OK


@pytest.mark.parametrize("springs", [{}, {"base_shear": False}, {"base_vertical": False}])
def test_DE_0_all_round_ends_in_a_balance_or_a_physical_reason(springs):
    twins = 0
    for seed in range(12):
        draft = columnar(random.Random(seed)).model_dump(mode="json", exclude_unset=True)
        draft["load_cases"][0]["condition"] = ("level1", "level2")[seed % 2]
        draft["base"]["E0_kPa"] = 140_000
        numbers = range(1, len(draft["ground"]["layers"]) + 1)
        draft |= {"springs": springs, "overrides": [every_motion(n, 0) for n in numbers]}
        outcome = calculate(parse_draft(ColumnarFoundation, draft))
        assert not [n.en for n in outcome.notes if any(words in n.en for words in NUMERICAL)], seed
        assert_accounted(outcome)
        assert outcome.figures
        if springs:
            assert Status.UNSOLVED in statuses(outcome, "L2 (liquefied)")
        twins += len(outcome.values.load_cases) - 1
    assert twins == 12


@pytest.mark.parametrize("modulus", [1e5, 2e6, 2e7])
def test_a_base_left_alone_overturns_at_its_plastic_moment(modulus):
    """V + W = 30,000 kN presses 1 m of the 8 m at 3,000 kN/m², with a lever of 3.5 m."""
    outcome = caisson([sand(18, 2), BASE], overrides=[every_motion(1, 0)], base={"E0_kPa": modulus})
    _, twin = outcome.values.load_cases
    assert twin.last_balanced_kN == approx(30_000 * 3.5 / (18 + 10), rel=0.02)
    assert not outcome.status.passes
    assert not [n.en for n in outcome.notes if any(words in n.en for words in NUMERICAL)]


@pytest.mark.parametrize("modulus", [3e4, 2e6])
def test_a_base_left_alone_on_clay_slides_as_it_lifts(modulus):
    """A triangle of pressure is 3 (4 − e) long, with e = 28 H/30,000, and H = 30 × 10 × that."""
    layers, base = [sand(18, 2), clay(5, 20)], {"E0_kPa": modulus, "adhesion_kPa": 30}
    outcome = caisson(layers, overrides=[every_motion(1, 0)], base=base)
    _, twin = outcome.values.load_cases
    assert twin.last_balanced_kN == approx(3600 / (1 + 900 * 28 / 30_000), rel=0.02)
    assert not outcome.status.passes
    assert not [n.en for n in outcome.notes if any(words in n.en for words in NUMERICAL)]


def test_bad_cases_are_refused_by_their_field():
    layers = [sand(8, 5), BASE]
    with pytest.raises(InputError, match=r"load_cases.0.motion_type\]: Only a Level 2"):
        caisson(layers, case(condition="level1", motion_type="I"))
    with pytest.raises(InputError, match=r"load_cases.1.name\]: The liquefied twin"):
        caisson(layers, case(), case("E (liquefied)"))
    assert caisson(layers, case(), case("E (liquefied)"), site=None).checks


def test_the_example_is_judged_and_each_twin_has_its_page_and_its_reduced_springs():
    foundation = member("columnar")
    outcome = calculate(foundation)
    assert outcome.status is Status.OK
    assert not {"liquefaction", "lateral_spreading"} & set(unchecked(outcome))
    *_, plain, twin = outcome.values.load_cases
    *_, page, judgement = outcome.figures
    assert (page.page, judgement.page) == (twin.name, Topic.LIQUEFACTION)
    for whole in (outcome.figures[-3], page, judgement):
        assert plotted(foundation.reduced_to(whole.page), whole.page).figures == [whole]

    def modulus(name):
        tables = (b for b in outcome.sheet.blocks(name) if isinstance(b, Table) and b.on_screen)
        return next(row[2].value for row in next(tables).rows if row[0] == "2")

    assert modulus(twin.name) == approx(twin.DE[1] * modulus(plain.name))
    assert twin.DE[1] == outcome.values.liquefaction.layers[1].DE["I"] < 1


def test_a_linked_slab_takes_each_case_once():
    [source] = example_draft("columnar")["columnar_foundations"]
    dry = source | {"ground": source["ground"] | {"water_depth_m": None}}
    assert from_caisson(source, {}) == from_caisson(dry, {})
    assert len(from_caisson(source, {})["caisson_cases"]) == len(source["load_cases"])
