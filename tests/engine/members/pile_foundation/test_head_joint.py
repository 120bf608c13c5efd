"""The head joint on the example's nine piles of 800 mm, whose heads are at the water table."""

import json
import math
from dataclasses import asdict

import numpy as np
import pytest
from pytest import approx

from engine.api import InputError, Project, Status, calculate, load_project, save_project
from engine.inputs.choices import Direction
from engine.inputs.draft import with_value
from engine.project.project import calculate_project, parse_project
from engine.report.document import make_report
from engine.sheet.drawing import Dimension, Disc, Ink
from engine.sheet.page import Topic
from tests.reference.run_case import bored_pile
from tests.support import (
    assert_accounted,
    assert_substitutions_hold,
    changed,
    check,
    every_member,
    member,
    overwritten,
    pdf_equations,
    pdf_text,
    unchecked,
)

JOINT = {
    "fc_MPa": 24,
    "thickness_mm": 1800,
    "edge_distance_mm": 800,
    "grade": "SD345",
    "anchorage_mm": 1250,
    "bottom_bars_mm": 200,
    "top_cover_mm": 150,
    "bars": {"size": "D29", "count": 16, "circle_mm": 520},
}
AREA = 16 * 642.4
INNER = {"size": "D25", "count": 8, "circle_mm": 380}
WELD = {"leg_mm": 6, "allowable_MPa": 94.5, "length_mm": 170}
SC = {
    "pile_type": "SC",
    "diameter_mm": 800,
    "wall_mm": 110,
    "fc_MPa": 80,
    "Ec_MPa": 35_000,
    "tube": {"thickness_mm": 9, "corrosion_mm": 1, "grade": "SKK400"},
}
WELDED = {"weld": WELD, "bars": {"circle_mm": 829}}
ON_SC = {"segments": [{"length_m": 16, "section": SC}]}
BORED = {"method": "cast-in-place", "segments": [bored_pile(0.8) | {"length_m": 16}]}
YIELDING = {"springs": {"push_limit_kN": 4000}}
PLAIN = {"alternatives": [], "time_history": False}


def foundation(joint=None, **changes):
    return member(
        "pile-foundation", **PLAIN | {"head_joint": changed(JOINT, joint or {})} | changes
    )


def run(joint=None, **changes):
    return calculate(foundation(joint, **changes))


def loaded(joint=None, V=9000, H=0, M=0, condition="level1", **changes):
    case = {
        "name": "a",
        "condition": condition,
        "vertical_kN": V,
        "horizontal_kN": H,
        "moment_kNm": M,
    }
    return run(joint, **{"load_cases": [case], "level2": False} | changes)


def pushed(joint=None, kh=0.5, ductility=None, **changes):
    case = {"name": "L2", "kh": kh, "allowed_ductility": ductility}
    return run(joint, load_cases=[], level2_cases=[case], **changes)


def own(outcome):
    return {(c.key, c.case): c for c in outcome.checks if c.key.startswith("joint_")}


def open_parts(outcome):
    return {key: reason for key, reason in unchecked(outcome).items() if "head_joint" in key}


def test_a_sound_joint_passes_and_leaves_nothing_open():
    outcome = run()
    assert_accounted(outcome)
    assert len(own(outcome)) == 2 * 7 + 2 + 2
    assert {c.status for c in own(outcome).values()} == {Status.OK}
    assert not open_parts(outcome)
    values = json.loads(json.dumps(asdict(outcome.values)))["head_joint"]
    assert (values["virtual_diameter_mm"], values["bar_area_mm2"]) == approx((1000, AREA))
    assert outcome.defaults["head_joint.virtual_diameter_mm"] == 1000


def test_the_forces_are_those_of_the_heads_as_designed():
    values = loaded(H=-2100, M=-15_500).values
    heads, [case] = values.load_cases[0].heads[0], values.head_joint.load_cases
    assert (case.shear_kN, case.moment_kNm) == approx((2100 / 9, abs(heads.head_moment_kNm)))
    assert [s.axial_kN for s in case.virtual_section] == approx(
        [max(heads.axial_kN), min(heads.axial_kN)]
    )


def test_raked_steel_pipes_give_the_joint_their_largest_forces():
    pipe = {"pile_type": "steel-pipe", "diameter_mm": 800, "tube": SC["tube"]}
    piles = {
        "method": "driven",
        "segments": [{"length_m": 16, "section": pipe}],
        "rake_x_deg": [0, 0, 15],
    }
    outcome = run(WELDED, **piles)
    assert_accounted(outcome)
    heads, case = (
        outcome.values.load_cases[0].heads[0].rows,
        outcome.values.head_joint.load_cases[0],
    )
    assert len({round(head.moment_kNm) for head in heads}) > 1
    assert case.moment_kNm == approx(max(abs(head.moment_kNm) for head in heads))
    assert case.shear_kN == approx(max(abs(head.shear_kN) for head in heads))
    [level2] = outcome.values.head_joint.level2_cases
    assert [row for each in level2.moments for row in each.rows] == [1, 2, 3]
    # My = σy Z of the corroded tube, with no axial force.
    Z = math.pi * (798**4 - 782**4) / (32 * 798)
    assert level2.moments[0].pile_My_kNm == approx(235 * Z / 1e6)


def test_a_cleared_form_leaves_the_joint_out():

    outcome = run(dict.fromkeys(JOINT) | {"bars": dict.fromkeys(JOINT["bars"])})
    assert outcome.values.head_joint is None
    assert open_parts(outcome) == dict.fromkeys(
        ("head_joint", "level2_head_joint"), "The head joint is not entered."
    )


@pytest.mark.parametrize(
    ("field", "reason", "lost"),
    [
        ("anchorage_mm", "anchorage provided", {"anchorage"}),
        ("bottom_bars_mm", "room for the anchorage", {"anchorage_room"}),
        ("top_cover_mm", "room for the anchorage", {"anchorage_room"}),
        (
            "bars",
            "head bars are not entered",
            {
                "concrete_stress",
                "bar_tension",
                "bar_compression",
                "anchorage",
                "anchorage_room",
                "yield_moment",
                "pull",
            },
        ),
    ],
)
def test_a_missing_input_leaves_only_its_own_part_unchecked(field, reason, lost):
    outcome = run({field: None})
    assert_accounted(outcome)
    assert {
        key.removeprefix("joint_") for key, _ in own(run()).keys() - own(outcome).keys()
    } == lost
    assert reason in open_parts(outcome)["head_joint"]
    assert ("level2_head_joint" in open_parts(outcome)) == (field == "bars")
    assert next(f for f in outcome.figures if f.page is Topic.HEAD_JOINT).charts


def test_the_anchorage_does_not_answer_for_missing_cases():
    assert open_parts(pushed()) == {"head_joint": "There is no case from normal to Level 1."}
    assert open_parts(loaded()) == {"level2_head_joint": "There is no Level 2 case."}


def test_a_case_with_no_solution_leaves_the_joint_unchecked():
    outcome = pushed(kh=4)
    assert_accounted(outcome)
    assert "ended early" in open_parts(outcome)["level2_head_joint"]


UNCRACKED = math.pi * 500**2 + 15 * AREA
THIN = {"thickness_mm": 500, "anchorage_mm": None}
STRONG = {"fc_MPa": 45}


@pytest.mark.parametrize(
    ("key", "joint", "load", "kN"),
    [
        ("vertical_bearing", {}, "V", 1.5 * 0.3 * 24 * math.pi * 400**2 / 1e3),
        ("vertical_punching", THIN, "V", 0.9 * math.pi * 1200 * 400 / 1e3),
        ("horizontal_bearing", {}, "H", 1.5 * 0.3 * 24 * 800 * 100 / 1e3),
        ("horizontal_punching", {}, "H", 0.9 * 400 * (200 + 800 + 800) / 1e3),
        ("concrete_stress", {}, "V", 12 * UNCRACKED / 1e3),
        ("bar_compression", STRONG, "V", 300 / 15 * UNCRACKED / 1e3),
    ],
)
def test_each_check_fails_just_past_its_closed_form(key, joint, load, kN):
    statuses = [
        check(loaded(joint, **{load: 9 * kN * f}), f"joint_{key}").status for f in (0.999, 1.001)
    ]
    assert statuses == [Status.OK, Status.NG]


@pytest.mark.parametrize(
    ("condition", "grade", "water", "limit"),
    [
        ("normal", "SD345", 2.0, 160),
        ("normal", "SD345", 2.5, 180),
        ("storm", "SD490", None, 225),
        ("level1", "SD345", 2.0, 300),
        ("level1", "SD490", 2.0, 435),
    ],
)
def test_bars_in_tension_fail_just_past_their_allowable(condition, grade, water, limit):
    """Hinged heads under a moment alone: the outer rows, 4.8 m apart, take it as a couple."""

    def status(share):
        M = share * limit * AREA / 1e3 * 3 * 4.8
        outcome = loaded(
            {"grade": grade}, 0, 0, M, condition, head="hinged", ground={"water_depth_m": water}
        )
        return check(outcome, "joint_bar_tension").status

    assert [status(0.999), status(1.001)] == [Status.OK, Status.NG]


def test_punching_is_never_increased():
    for condition, increase in (("normal", 1), ("temperature", 1.15), ("storm", 1.25)):
        outcome = loaded(condition=condition)
        limits = [
            check(outcome, f"joint_vertical_{key}").capacity.value
            for key in ("bearing", "punching")
        ]
        assert limits == approx([7.2 * increase, 0.9])


@pytest.mark.parametrize(
    ("key", "passes", "fails"),
    [
        # D29 needs 200 × 642.4 / (1.6 × 90) + 290 = 1,182.2 mm, and D32 1,312.8.
        ("anchorage", {"anchorage_mm": 1183}, {"anchorage_mm": 1182}),
        (
            "anchorage",
            {"anchorage_mm": 1313, "inner_bars": INNER | {"size": "D32"}},
            {"anchorage_mm": 1312, "inner_bars": INNER | {"size": "D32"}},
        ),
        ("anchorage_room", {"anchorage_mm": 1450}, {"anchorage_mm": 1451}),
        ("anchorage_room", THIN | {"thickness_mm": 1533}, THIN | {"thickness_mm": 1532}),
    ],
)
def test_an_anchorage_that_is_just_too_short_or_too_long(key, passes, fails):
    assert [check(loaded(j), f"joint_{key}").status for j in (passes, fails)] == [
        Status.OK,
        Status.NG,
    ]


def test_a_weld_that_is_just_too_short():
    outcomes = [loaded(changed(WELDED, {"weld": {"length_mm": L}}), **ON_SC) for L in (162, 161)]
    assert [check(each, "joint_weld").status for each in outcomes] == [Status.OK, Status.NG]
    assert any("existing structures only" in note.en for note in outcomes[0].notes)
    assert_accounted(outcomes[0])


def yield_moment(axial_kN, area, radius=260, R=500, fc=24, fy=345):
    """By strips and bisection, with none of the engine's code."""
    y = (np.arange(4000) + 0.5) / 2000 * R - R
    strips = 2 * np.sqrt(R * R - y * y) * R / 2000
    bars = radius * np.cos((np.arange(2000) + 0.5) * np.pi / 2000)
    low, high = 0, 1e-5
    for _ in range(50):
        curvature = (low + high) / 2
        rise = np.clip((curvature * (y + radius) - fy / 2e5) / 0.002, 0, 1)
        concrete = 0.85 * fc * rise * (2 - rise) * strips
        steel = np.minimum(2e5 * curvature * (bars + radius) - fy, fy) * area / 2000
        low, high = (
            (curvature, high) if concrete.sum() + steel.sum() < 1e3 * axial_kN else (low, curvature)
        )
    return (concrete @ y + steel @ bars) / 1e6


def test_each_row_has_the_yield_moment_of_its_own_axial_force():
    [case] = pushed().values.head_joint.level2_cases
    assert [(m.rows, m.axial_kN) for m in case.moments] == [([1, 2], 0), ([3], approx(9500 / 9))]
    for row in case.moments:
        assert row.virtual_My_kNm == approx(yield_moment(row.axial_kN, AREA), rel=1e-4)


@pytest.mark.parametrize(
    ("kh", "ductility", "yields"), [(0.5, None, False), (0.5, 4, False), (0.7, 4, True)]
)
def test_one_bar_too_few_fails_the_yield_moment(kh, ductility, yields):
    [case] = pushed(None, kh, ductility, **YIELDING).values.head_joint.level2_cases
    assert case.foundation_yields == yields
    needed = [(m.axial_kN, m.pile_My_kNm if yields else m.head_moment_kNm) for m in case.moments]
    enough = next(
        n for n in range(5, 60) if all(yield_moment(N, n * 387.1) >= M for N, M in needed)
    )
    statuses = [
        check(
            pushed({"bars": {"size": "D22", "count": n}}, kh, ductility, **YIELDING),
            "joint_yield_moment",
        ).status
        for n in (enough, enough - 1)
    ]
    assert (statuses[0].passes, statuses[1]) == (True, Status.NG)


def test_a_section_that_the_dead_load_crushes_has_no_yield_moment():
    joint = {"virtual_diameter_mm": 220, "bars": {"size": "D10", "count": 4, "circle_mm": 150}}
    found = check(pushed(joint), "joint_yield_moment")
    assert (found.status, found.capacity.value) == (Status.NG, 0)


def test_one_bar_too_few_fails_the_pull():
    pull = -min(pushed().values.level2_cases[0].response.axial_kN)
    enough = math.ceil(1e3 * pull / (345 * 126.7))
    found = [
        check(pushed({"bars": {"size": "D13", "count": n}}), "joint_pull")
        for n in (enough, enough - 1)
    ]
    assert found[0].demand.value == approx(pull)
    assert [each.status for each in found] == [Status.OK, Status.NG]


def test_level_2_punching_is_checked_under_the_usual_edge_distance():
    usual = pushed()
    assert ("joint_level2_punching", "L2") not in own(usual)
    shear = usual.values.head_joint.level2_cases[0].shear_kN
    assert shear > 0.5 * 8700 / 9  # the front row takes more than the mean
    edge = 400 + max(np.roots([2, 1000, -1e3 * shear / 0.9]))
    statuses = [
        check(pushed({"edge_distance_mm": edge + mm}), "joint_level2_punching").status
        for mm in (1, -1)
    ]
    assert statuses == [Status.OK, Status.NG]


def test_hinged_heads_have_no_moment_but_are_still_pulled():
    outcome = run(head="hinged", level2_cases=[{"name": "L2", "kh": 0.3}])
    assert_accounted(outcome)
    assert {case.moment_kNm for case in outcome.values.head_joint.load_cases} == {0}
    assert [key for key, case in own(outcome) if case == "L2"] == ["joint_pull"]
    assert not open_parts(outcome)
    assert any("lets the head turn" in note.en for note in outcome.notes)


def test_hinged_heads_need_bars_only_where_they_are_pulled():
    bare = {"bars": None}
    assert "head_joint" not in open_parts(loaded(bare, head="hinged"))
    assert "not entered" in open_parts(loaded(bare, M=20_000, head="hinged"))["head_joint"]
    assert "level2_head_joint" not in open_parts(pushed(bare, 0.1, head="hinged"))
    assert "not entered" in open_parts(pushed(bare, 0.35, head="hinged"))["level2_head_joint"]


@pytest.mark.parametrize(
    ("joint", "changes", "key", "remark"),
    [
        ({"virtual_diameter_mm": 1101}, {}, "concrete_stress", "allowance of 1100 mm"),
        ({}, {"layout": {"spacing_x_mm": 990}}, "concrete_stress", "overlap"),
        ({}, BORED, "bar_tension", "more than the pile has at its head, 6400"),
        ({"fc_MPa": 18}, {}, "vertical_punching", "outside the tested range"),
        ({"fc_MPa": 18, "anchorage_mm": 1400}, {}, "anchorage", "outside the tested range"),
    ],
)
def test_what_the_rules_do_not_cover_is_flagged(joint, changes, key, remark):
    found = check(loaded(joint, **changes), f"joint_{key}")
    assert found.status is Status.OUT_OF_RANGE
    assert remark in found.remarks[0].en


def test_the_allowance_itself_is_not_flagged_and_the_office_can_change_it():
    wide = {"virtual_diameter_mm": 1100}
    assert check(loaded(wide), "joint_concrete_stress").status is Status.OK
    strict = loaded(wide, standard=overwritten(head_joint__widest__margin=200))
    assert check(strict, "joint_concrete_stress").status is Status.OUT_OF_RANGE


@pytest.mark.parametrize(
    ("joint", "message"),
    [
        ({"fc_MPa": None}, r"Footing's concrete strength.*required"),
        ({"grade": None}, r"Grade of the head bars.*required"),
        ({"bars": {"size": None}}, r"outer ring / Bar size.*required"),
        ({"bars": {"count": 57}}, "holds at most 56"),
        ({"bars": {"circle_mm": 772}}, r"Circle diameter.*at most 771 mm"),
        ({"virtual_diameter_mm": 540}, r"Circle diameter.*at most 511 mm"),
        ({"inner_bars": INNER | {"circle_mm": 500}}, r"inner ring.*at most 466 mm"),
        ({"bars": None, "inner_bars": INNER}, "needs the outer ring"),
        ({"edge_distance_mm": 400}, r"Edge distance.*radius, 400 mm"),
        ({"edge_distance_mm": 450}, r"Virtual diameter.*900 mm"),
        ({"thickness_mm": 350}, r"Footing's thickness.*together"),
        ({"weld": WELD}, "no tube"),
    ],
)
def test_a_joint_that_cannot_be_built_is_refused(joint, message):
    with pytest.raises(InputError, match=message):
        loaded(joint)


def test_an_alternative_with_a_larger_pile_is_not_held_to_the_joint():
    outcome = calculate(member("pile-foundation", head_joint=JOINT | {"edge_distance_mm": 500}))
    assert len(outcome.values.alternatives) == 3


def test_the_page_is_drawn_to_scale_and_is_the_same_when_calculated_alone():
    whole = foundation({"inner_bars": INNER})
    page, alone = (
        next(f for f in calculate(each).figures if f.page is Topic.HEAD_JOINT)
        for each in (whole, whole.reduced_to(Topic.HEAD_JOINT))
    )
    assert page == alone
    assert whole.reduced_to("Normal").head_joint is None
    items = [item for view in page.drawing.views for item in view.items]
    assert sum(isinstance(item, Disc) and item.ink is Ink.STEEL for item in items) == 24
    dimensions = [item for item in items if isinstance(item, Dimension)]
    assert len(dimensions) == 11
    for each in dimensions:
        assert math.dist(each.start, each.end) == approx(float(each.text.partition("=")[2]))


@pytest.mark.parametrize("language", ["ja", "en"])
def test_the_sheet_can_be_followed_and_the_file_keeps_the_joint(language, tmp_path):
    joint = WELDED | {"inner_bars": INNER, "edge_distance_mm": 790, "fc_MPa": 25.5}
    project = Project(pile_foundations=[foundation(joint, **ON_SC)])
    save_project(project, tmp_path / "a.kiso")
    assert load_project(tmp_path / "a.kiso") == project
    pdf = make_report(project, calculate_project(project), language).pdf
    equations = [
        e
        for e in pdf_equations(pdf)
        if e.startswith(("σcv", "τv", "σch", "τh", "Lo", "Lsreq", "Pyo"))
    ]
    assert assert_substitutions_hold(equations) >= 7
    assert "16-D29 + 8-D25" in pdf_text(pdf)


@pytest.mark.parametrize("field", [None, "thickness_mm", "fc_MPa", "edge_distance_mm"])
def test_a_linked_cap_flags_a_joint_that_assumes_more_than_it_has(field):
    draft = every_member("en")
    index = next(i for i, cap in enumerate(draft["pile_caps"]) if cap.get("foundation_from"))
    cap = parse_project(draft).pile_caps[index]
    spans = (
        cap.width_x_mm - sum(cap.layout.gaps_mm(Direction.X)),
        cap.width_y_mm - sum(cap.layout.gaps_mm(Direction.Y)),
    )
    joint = {
        "thickness_mm": cap.thickness_mm,
        "fc_MPa": cap.fc_MPa,
        "edge_distance_mm": min(spans) / 2,
    }
    if field:
        joint[field] += 1
    project = parse_project(with_value(draft, ("pile_foundations", 0, "head_joint"), joint))
    outcome = calculate(project.pile_caps[index])
    assert check(outcome, "rigidity").status is (Status.OUT_OF_RANGE if field else Status.OK)
    assert sum("assumes more than this cap has" in note.en for note in outcome.notes) == bool(field)
