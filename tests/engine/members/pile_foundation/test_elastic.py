import math

import numpy as np
import pytest
from pytest import approx

from engine.api import InputError, Status, calculate
from engine.mechanics.materials.laws import MildSteel, UnconfinedConcrete
from engine.mechanics.section.geometry import Bars, CrossSection, Patch
from engine.mechanics.section.working_stress import CrackedSection
from engine.members.pile.catalogue import catalogue_sections
from engine.members.pile_foundation.cap_loads import cap_inputs
from engine.members.pile_foundation.elastic.displacement_method import footings
from engine.members.pile_foundation.model.loads import ElasticLoad
from engine.members.pile_foundation.springs.design import Design
from engine.project.project import parse_project
from tests.comparisons import small
from tests.reference.run_case import bored_pile
from tests.support import check, member, result

SAND = {
    "soil": "sand",
    "thickness_m": 40,
    "N": 20,
    "c_kPa": 0,
    "phi_deg": 30,
    "unit_weight_kN_m3": 18,
}
PHC = catalogue_sections()["PHC 600-B"]
BETA = (20_000 * 0.6 / (4 * 193_371)) ** 0.25


def single(load=None, **changes):
    """The closed forms' pile: EI = 193,371, D = 0.6, L = 20, kH = 20,000, H = 100."""
    case = {
        "name": "a",
        "condition": "normal",
        "vertical_kN": 500,
        "horizontal_kN": 100,
        "moment_kNm": 0,
    }
    plain = {
        "method": "pre-boring",
        "head_depth_m": 0,
        "layout": {"rows_x": 1, "rows_y": 1},
        "segments": [PHC | {"length_m": 20, "EI_kNm2": 193_371}],
        "ground": {"water_depth_m": None, "layers": [SAND]},
        "overrides": [{"layer": 1, "kH_kN_m3": 20_000}],
        "level2": False,
        "options": {"shear_formula": "modified-copita"},
        "load_cases": [case | (load or {})],
    }
    return result("pile-foundation", **plain | changes)


def head(outcome):
    return outcome.values.load_cases[0].heads[0]


def test_free_head():
    pile = head(single())
    peak = np.argmax(pile.profile.moment_kNm)
    assert pile.displacement_m == approx(5.882e-3, rel=0.001)
    assert pile.profile.moment_kNm[peak] == approx(91.35, rel=0.001)


def test_fixed_head():
    pile = head(
        single(
            {"horizontal_kN": 200},
            layout={"rows_x": 2, "rows_y": 1, "spacing_x_mm": 30_000},
            springs={"Kv_kN_m": 1e10},
        )
    )
    assert (pile.displacement_m, pile.head_moment_kNm) == approx((2.941e-3, -141.67), rel=0.001)


def test_a_layer_boundary_between_nodes():
    ground = {"water_depth_m": None, "layers": [SAND | {"thickness_m": 2.37}, SAND]}
    moduli = [{"layer": 1, "kH_kN_m3": 5000}, {"layer": 2, "kH_kN_m3": 80_000}]
    assert head(single(ground=ground, overrides=moduli)).displacement_m == approx(
        10.310e-3, rel=0.001
    )


def test_a_free_length_by_changs_formula():
    expected = 100 * ((1 + 3 * BETA) ** 3 + 0.5) / (3 * 193_371 * BETA**3)
    assert head(single(free_length_m=3)).displacement_m == approx(expected, rel=0.001)


def test_uneven_rows_balance_the_load():
    layout = {"rows_x": 3, "rows_y": 2, "spacing_x_mm": [2000, 4000], "spacing_y_mm": 2000}
    for footing in single({"moment_kNm": 700}, layout=layout).values.load_cases[0].heads:
        assert 2 * sum(footing.axial_kN) == approx(500)
        assert 6 * footing.head_shear_kN == approx(100)
        assert 2 * np.dot(footing.axial_kN, [-3, -1, 3]) + 6 * footing.head_moment_kNm == approx(
            700
        )


def test_spans_run_between_the_peaks_and_zeros_of_the_moment():
    first, second, *_ = single().values.load_cases[0].shear_spans
    assert (first.bottom_m, second.bottom_m) == approx((2.225, math.pi / BETA), rel=0.002)
    assert (first.shear_kN, first.shear_span_ratio) == approx((100, 2.5))
    assert second.fails_first == "bending"


def test_a_joint_cuts_a_piece_but_not_its_span():
    segments = [PHC | {"length_m": length, "EI_kNm2": 193_371} for length in (1, 19)]
    upper, lower, *_ = single(segments=segments).values.load_cases[0].shear_spans
    assert (upper.segment, upper.bottom_m, lower.segment) == (1, 1, 2)
    assert (upper.span_m, lower.span_m) == approx((2.225, 2.225), rel=0.002)


def test_a_short_span_is_stronger_and_fails_in_shear_first():
    cut, fixed = (
        single(
            {"moment_kNm": -30}, options={"shear_spans": way, "shear_formula": "modified-copita"}
        )
        for way in ("moment-diagram", "fixed-ratio")
    )
    first = cut.values.load_cases[0].shear_spans[0]
    assert (first.shear_span_ratio < 1, first.fails_first) == (True, "shear")
    assert first.strength_kN > 1.5 * fixed.values.load_cases[0].shear_spans[0].strength_kN


def test_phc_stresses_and_their_limits():
    Ae, Ze = 144_199 + 4 * 1536, (math.pi / 64 * (600**4 - 420**4) + 4 * 1536 * 520**2 / 8) / 300
    normal = single()
    assert check(normal, "concrete_stress_1").demand.value == approx(
        8 + 5e5 / Ae + 91.35e6 / Ze, rel=0.001
    )
    assert check(single({"horizontal_kN": 250}), "tensile_stress_1").status is Status.NG
    seismic = single({"condition": "level1"})
    assert [
        check(seismic, f"{key}_stress_1").capacity.value for key in ("concrete", "tensile", "axial")
    ] == [40.5, 5, 34.5]


def test_working_stresses_of_a_beam_by_the_closed_form():
    bars = Bars(MildSteel(345), np.array([-400.0]), np.array([3000.0]))
    section = CrossSection(
        UnconfinedConcrete(24, 0.85, 0.002, 0.0025), [Patch(500, 600)], [bars], deduct_steel=False
    )
    np_ = 15 * 3000 / (600 * 900)
    k = math.sqrt(2 * np_ + np_**2) - np_
    concrete, steel = CrackedSection(section, 15).stresses(0, 3e8)
    assert concrete == approx(2 * 3e8 / (k * (1 - k / 3) * 600 * 900**2), rel=1e-4)
    assert steel >= 3e8 / (3000 * (1 - k / 3) * 900) * (1 - 1e-4)


@pytest.mark.parametrize(
    ("method", "slope", "constant", "friction", "qd"),
    [
        ("driven", 0.014, 0.72, 40, 4000),
        ("inner-excavation", 0.010, 0.36, 40, 3000),
        ("pre-boring", 0.013, 0.53, 100, 3000),
    ],
)
def test_axial_values_by_method(method, slope, constant, friction, qd):
    values = single(method=method, springs={"qd_kPa": 4000} if method == "driven" else {}).values
    assert values.Kv_kN_m == approx(
        (slope * 20 / 0.6 + constant) * (144_199 + 4 * 1536) * 40 / 20, rel=1e-5
    )
    assert values.Ru_kN == approx(qd * math.pi * 0.09 + math.pi * 0.6 * 20 * friction)


def test_the_new_formulas():
    ground = {"water_depth_m": None, "layers": [SAND | {"N": 30}]}
    segments = [bored_pile(1.2) | {"length_m": 20}]
    values = single(
        method="cast-in-place",
        segments=segments,
        ground=ground,
        overrides=[],
        springs={"formulas": "new"},
    ).values
    E0, area = 2700 * 30**0.75, math.pi * 0.36
    share = 0.62 * 3000 * area / (3000 * area + math.pi * 1.2 * 20 * 150)
    assert values.strata[0].kH_normal_kN_m3 == approx(2.6 * E0 / 1.2)
    assert 1 / values.Kv_kN_m == approx(
        20 * (0.81 + share) / (2 * 25e6 * area) + 4 * 0.26 * share / (math.pi * 1.2 * E0)
    )


def test_close_piles_soften_the_soil():
    wide, close = (
        single(overrides=[], layout={"rows_x": 2, "rows_y": 1, "spacing_x_mm": mm})
        for mm in (1500, 1200)
    )
    assert close.values.strata[0].kH_normal_kN_m3 == approx(
        0.9 * wide.values.strata[0].kH_normal_kN_m3
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (
            {"segments": [PHC | {"length_m": 41}]},
            r"Pile no. 1 / Length.*tip, at 41 m.*ends at 40 m",
        ),
        (
            {"ground": {"layers": [SAND, SAND | {"top_m": 40.5}]}},
            r"Layers no. 2 / Top.*gap of 0.5 m",
        ),
        ({"ground": {"layers": [SAND, SAND | {"top_m": 39}]}}, "overlaps the one above by 1 m"),
        (
            {"segments": [{"length_m": 20, "section": PHC["section"] | {"diameter_mm": 0.6}}]},
            r"diameter_mm.*0.6 is outside.*unit",
        ),
        ({"layout": {"rows_x": 2, "spacing_x_mm": 2.5}}, r"Spacing, x.*2.5 is outside.*mm"),
        (
            {
                "method": "cast-in-place",
                "segments": [bored_pile(2) | {"length_m": 8}],
                "springs": {"qd_kPa": 1},
            },
            r"so short \(L/D = 4\)",
        ),
        ({"method": "driven"}, "Tip resistance.*No formula"),
        ({"head": "hinged"}, "nothing stops the footing from turning"),
        ({"overrides": [], "ground": {"layers": [SAND | {"N": 0}]}}, "no lateral stiffness"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(InputError, match=message):
        single(**changes)


def test_uneven_rows_across_the_load_tilt_the_footing():
    """Rows at -4, -2 and 4 m: the centroid is 2/3 m aside, and Σt² = 104 m²."""
    layout = {"rows_x": 3, "rows_y": 3, "spacing_x_mm": 2000, "spacing_y_mm": [2000, 6000]}
    outcome = single({"vertical_kN": 9000, "horizontal_kN": 0}, layout=layout)
    assert check(outcome, "bearing").demand.value == approx(1000 + 6000 * (14 / 3) / 104)

    pier = member("pile-foundation", layout=layout, alternatives=[], time_history=False)
    for case in cap_inputs(pier)["load_cases"][:1]:
        assert np.dot(case["reactions_kN"], [-4, -2, 4] * 3) == approx(0, abs=2)
    assert any("the twist is not" in note.en for note in calculate(pier).notes)


def test_weak_concrete_does_not_take_the_allowable_stresses_of_phc():
    weak = {"section": PHC["section"] | {"fc_MPa": 40}, "length_m": 20}
    with pytest.raises(InputError, match="below 80"):
        single(segments=[weak])
    outcome = single(segments=[weak | {"concrete_allowable_MPa": 13.5}])
    assert check(outcome, "axial_stress_1").capacity.value == approx(11.5)


def test_the_spiral_rule_holds_in_a_foundation():
    section = member("pile", section={"spiral": {"pitch_mm": 150}}).section.model_dump()
    outcome = single(segments=[{"section": section, "length_m": 20}])
    assert check(outcome, "spiral_pitch_1").status is Status.NG


@pytest.mark.parametrize(("formulas", "seismic"), [("conventional", 40_000), ("new", 20_000)])
def test_an_entered_modulus_doubles_only_with_the_conventional_formulas(formulas, seismic):
    assert single(springs={"formulas": formulas}).values.strata[0].kH_seismic_kN_m3 == seismic


def test_a_moment_alone_leaves_hinged_piles_exactly_straight():
    load = {"name": "M", "vertical_kN": 900, "horizontal_kN": 0, "moment_kNm": 300}
    foundation = parse_project(small()).pile_foundations[0]
    [_, hinged] = footings(Design(foundation), ElasticLoad(condition="normal", **load), {})
    assert hinged.movement[2].value > 0
    assert set(hinged.profile.moment_kNm) == {0}
