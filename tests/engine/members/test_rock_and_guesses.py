"""Rock has no formula for its bearing, and a guess stays in sight until it is confirmed."""

import math

import pytest
from pytest import approx

from engine.api import InputError
from engine.inputs.parsing import parse
from engine.mechanics.soil.model import Layer
from engine.sheet.expression import Constant
from engine.standard import columnar
from engine.standard.choice import standard_of
from engine.standard.pile_bearing import Method, skin_friction, tip_resistance
from engine.standard.pile_group import limit_factor
from tests.grounds import judged, sand
from tests.support import assert_accounted, member, result, unchecked

STATIC = {"level2": False, "time_history": False, "monte_carlo": False}


def rock(thickness, N=50, **changes):
    return sand(thickness, N, soil="rock", **changes)


def piles(below, **changes):
    """`below` starts 2 m above the tips."""
    start = member("pile-foundation")
    layers = [sand(start.head_z_m + start.length_m - 2, 15, deposit="older"), *below]
    return result("pile-foundation", ground={"layers": layers, "tests": []}, **STATIC, **changes)


@pytest.mark.parametrize("method", Method)
def test_no_method_has_a_formula_for_rock(method):
    std, layer = standard_of(), parse(Layer, rock(5))
    assert tip_resistance(std, method, layer, good_gravel=True, open_embedment=Constant(5)) is None
    assert skin_friction(std, method, layer.soil, layer.q.N, None)[0].value == 0


def test_a_tip_in_rock_is_refused_until_its_bearing_is_entered():
    with pytest.raises(InputError, match=r"qd_kPa.*The tip is in rock"):
        piles([rock(10)])
    outcome = piles([rock(10)], springs={"qd_kPa": 3000})
    assert any("No friction is counted in rock" in note.en for note in outcome.notes)
    assert_accounted(outcome)


def test_rock_close_below_the_tip_is_unchecked():
    assert "Rock lies close below" in unchecked(piles([sand(2.5, 50), rock(10)]))["layer_thickness"]
    assert "layer_thickness" not in unchecked(piles([sand(9, 50), rock(10)]))


@pytest.mark.parametrize(("spacing", "factor"), [(2.5, 1.5), (1.2, 1.2)])
def test_rock_takes_the_lower_lateral_factor(spacing, factor):
    assert limit_factor(standard_of(), parse(Layer, rock(5)), Constant(spacing)).value == factor


def test_rock_is_not_judged_for_liquefaction():
    soil, weathered = judged([sand(5, 3), rock(5, 3)]).profile.layers
    assert (bool(soil.points), bool(weathered.points)) == (True, False)


def test_a_base_on_rock_needs_its_cap_and_slides_at_0_6():
    angle = columnar.base_friction_angle(standard_of(), parse(Layer, rock(5, phi_deg=50)))
    assert math.tan(math.radians(angle.value)) == approx(0.6, abs=1e-3)
    ground = {"layers": [sand(member("columnar").length_m - 1, 30), rock(10)], "tests": []}
    outcome = result("columnar", ground=ground, base={"allowable_cap_kPa": None})
    assert any("The base is on rock" in reason for reason in unchecked(outcome).values())
    assert_accounted(outcome)
    capped = result("columnar", ground=ground, base={"allowable_cap_kPa": 600})
    assert not any("on rock" in reason for reason in unchecked(capped).values())


@pytest.mark.parametrize(("key", "changes"), [("pile-foundation", STATIC), ("columnar", {})])
def test_an_unconfirmed_guess_is_a_note(key, changes):
    def notes(*guesses):
        outcome = result(key, ground={"guesses": list(guesses)}, **changes)
        return [note.en for note in outcome.notes if "guesses" in note.en]

    [note] = notes({"what": "N", "layers": [1, 2, 4]}, {"what": "inclined"})
    assert "layers around (layer 1-2, 4); The hole is inclined" in note
    assert notes() == []
