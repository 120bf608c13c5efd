import pytest
from pytest import approx

from engine.api import InputError, calculate
from engine.inputs.draft import with_value
from engine.project.project import parse_project
from tests.support import every_member

BRIDGE = every_member("en")


def test_a_cap_takes_its_layout_and_reactions_from_a_pile_foundation():
    project = parse_project(with_value(BRIDGE, ("pile_foundations", 0, "layout", "rows_y"), 2))
    cap, foundation = project.pile_caps[1], project.pile_foundations[0]
    assert (cap.layout, cap.pile_diameter_mm) == (foundation.layout, 800)
    piles, cases = calculate(foundation).values, calculate(cap).values.load_cases
    assert cases[0].reactions_kN[::2] == approx(piles.load_cases[0].heads[0].axial_kN, abs=0.05)
    assert cases[-1].reactions_kN[1::2] == approx(piles.level2_cases[0].response.axial_kN, abs=0.05)


def test_a_slab_takes_its_size_from_a_caisson():
    [slab] = parse_project(
        with_value(BRIDGE, ("columnar_foundations", 0, "wall_m"), 1.2)
    ).caisson_slabs
    assert (slab.clear_span_x_mm, slab.clear_span_y_mm, slab.support_mm) == (
        (5600 - 3000) / 2,
        (7600 - 6000) / 2,
        1200,
    )


def test_two_foundations_share_one_ground():
    project = parse_project(
        with_value(BRIDGE, ("columnar_foundations", 0, "ground", "water_depth_m"), 3.5)
    )
    assert project.pile_foundations[0].ground.water_depth_m == 3.5


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        (("pile_caps", 1, "foundation_from"), "P9", r'From pile foundation.*no member named "P9"'),
        (("columnar_foundations", 0, "ground_from"), "P1 piles", "go round in a circle"),
        (("columnar_foundations", 0, "hollow"), False, "nothing to span"),
        (
            ("pile_foundations", 0, "head_depth_m"),
            "x",
            r"From pile foundation.*P1 piles: Head below.*not a number",
        ),
    ],
)
def test_a_broken_link_is_refused_with_its_cause(path, value, message):
    with pytest.raises(InputError, match=message):
        parse_project(with_value(BRIDGE, path, value))
