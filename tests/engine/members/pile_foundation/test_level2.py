from dataclasses import astuple

import pytest
from pytest import approx

from engine.api import Status
from engine.members.pile.catalogue import catalogue_sections
from engine.members.pile_foundation.level2.pushover import Event, GroupPushover
from engine.members.pile_foundation.springs.design import Design
from tests.support import check, member, result

BARE = {"alternatives": []}


def pushed(load=None, **changes):
    return result(
        "pile-foundation",
        **BARE | changes,
        level2_cases=[{"name": "L2", "kh": 0.55} | (load or {})],
    )


def numbers(outcome):
    """The key results, flat."""
    case, footing = outcome.values.level2_cases[0], outcome.values.load_cases[0].heads[0]
    return [
        *astuple(case.yield_point)[:5],
        *astuple(case.response)[:5],
        footing.displacement_m,
        footing.head_moment_kNm,
    ]


def test_splitting_a_layer_changes_nothing():
    layers = [layer.model_dump() for layer in member("pile-foundation").ground.layers]
    split = [
        layers[0],
        layers[1] | {"thickness_m": 2.13},
        layers[1] | {"thickness_m": 4.87},
        *layers[2:],
    ]
    assert numbers(pushed(ground={"layers": split})) == approx(numbers(pushed()), rel=1e-6)


def test_reversing_the_load_mirrors_the_result():
    right = pushed(layout={"spacing_x_mm": [2000, 3000]}).values.level2_cases[0]
    left = pushed({"kh": -0.55}, layout={"spacing_x_mm": [3000, 2000]}).values.level2_cases[0]
    for a, b in zip(
        (right.yield_point, right.ultimate), (left.yield_point, left.ultimate), strict=True
    ):
        assert astuple(a)[:5] == approx([-value for value in astuple(b)[:5]], rel=1e-4)
        assert a.axial_kN == approx(b.axial_kN[::-1], rel=1e-4, abs=0.01)


def test_turning_an_oblong_group_swaps_the_directions():
    def turned(along, across):
        layout = {
            f"rows_{along}": 4,
            f"rows_{across}": 2,
            f"spacing_{along}_mm": [2000, 2600, 2000],
            f"spacing_{across}_mm": 3000,
        }
        loads = [
            case.model_dump() | {"direction": along}
            for case in member("pile-foundation").load_cases
        ]
        return numbers(pushed({"direction": along}, layout=layout, load_cases=loads))

    assert turned("y", "x") == approx(turned("x", "y"), rel=1e-9)


@pytest.mark.parametrize(
    "changes",
    [{}, {"pile_bending": "elastic"}, {"head": "hinged"}, {"head_depth_m": 0, "free_length_m": 2}],
)
def test_halving_the_mesh_and_the_step_moves_results_by_under_one_per_cent(changes):
    foundation = member("pile-foundation", **changes)
    coarse, fine = (
        GroupPushover(Design(foundation), foundation.level2_cases[0], fineness)
        for fineness in (1, 2)
    )

    def key_results(p):
        return [
            value
            for s in (p.response, p.yield_state, p.at(Event.ULTIMATE))
            if s
            for value in (s.factor, p.drift(s), s.theta)
        ]

    assert key_results(coarse) == approx(key_results(fine), rel=0.01)


def test_hinged_rows_overturn_at_the_load_that_statics_gives():
    layout = {"rows_x": 2, "rows_y": 3, "spacing_x_mm": 4000}
    springs = {"push_limit_kN": 2500, "pull_limit_kN": 0}
    case = pushed(
        head="hinged", pile_bending="elastic", layout=layout, springs=springs
    ).values.level2_cases[0]
    overturning = 2100 * 0.9 + 2200 * 6 + 4400 * 10
    assert case.yield_point.kh == approx((7500 - 2000) * 2 / overturning, rel=1e-5)
    assert case.redundancy == approx(1, rel=1e-5)


def test_yielding_is_ng_unless_a_ductility_is_allowed():
    khy = pushed().values.level2_cases[0].yield_point.kh
    assert check(pushed({"kh": 1.5 * khy}), "yield").status is Status.NG
    outcome = pushed({"kh": 1.5 * khy, "allowed_ductility": 4})
    case = outcome.values.level2_cases[0]
    assert check(outcome, "ductility").demand.value == approx(1.625, rel=1e-3)
    assert case.response.deck_displacement_m == approx(
        1.625 * case.yield_point.deck_displacement_m, rel=1e-3
    )
    assert check(outcome, "rotation").demand.value == case.response.footing_rotation_rad


def test_group_shear_carries_the_whole_inertia_force():
    assert check(pushed(), "group_shear_1").demand.value == approx(0.55 * 8700, rel=1e-4)


def test_a_load_beyond_capacity_reports_the_last_balanced_one():
    outcome = pushed({"kh": 4})
    last = outcome.values.level2_cases[0].curve[-1].kh
    assert outcome.status is Status.UNSOLVED
    assert f"coefficient is {last:.2f}"[:-1] in check(outcome, "rotation").remarks[0].en
    assert "dead load alone" in check(pushed(pier={"dead_load_kN": 1e6}), "yield").remarks[0].en


def test_an_alternative_equals_the_same_design_on_its_own():
    section = catalogue_sections()["PHC-reinforced 1000-C"]
    change = {
        "name": "big",
        "rows_x": 2,
        "spacing_x_mm": 4500,
        "length_m": 17,
        "footing_weight_kN": 2600,
    } | section
    _, alternative = pushed(alternatives=[change]).values.alternatives
    masses = [mass.model_dump() for mass in member("pile-foundation").pier.masses]
    masses[0]["weight_kN"] = 2600
    own = pushed(
        layout={"rows_x": 2, "spacing_x_mm": 4500},
        segments=[section | {"length_m": 17}],
        pier={"dead_load_kN": 10_000, "masses": masses},
    )
    assert alternative.yield_kh == approx(own.values.level2_cases[0].yield_point.kh)
