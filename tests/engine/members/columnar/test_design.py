"""The design checks of a columnar foundation, against closed forms and hand calculations."""

import math

import numpy as np
import pytest
from pytest import approx

from engine.api import ColumnarFoundation, InputError, Status, calculate
from engine.inputs.choices import Direction
from engine.mechanics.soil.model import Situation
from engine.members.columnar.springs import SoilSprings
from engine.sheet.expression import given
from engine.standard.choice import StandardChoice, standard_of
from engine.standard.columnar import allowable_ductility, response_ductility
from resources.translations import verbatim
from tests.engine.members.columnar.test_columnar import NO_SIDES, SAND, shaft
from tests.support import assert_accounted, check, fault, member, overwritten, result, unchecked


def case(condition, V=16_000, H=0, M=0, **more):
    load = {"vertical_kN": V, "horizontal_kN": H, "moment_kNm": M}
    return [{"name": "a", "condition": condition} | load | more]


def caisson(condition, V=16_000, H=0, M=0, **changes):
    return result("columnar", load_cases=case(condition, V, H, M), **changes)


def pile_like(condition, H, M=0, **changes):
    """Rigid, 10 m long and 1 m wide, on uniform front springs of 20,000 kN/m³ and 500 kN/m²."""
    return shaft(H, **{"load_cases": case(condition, 0, H, M)} | changes)


def footing(condition, V, H, M, **base):
    """A rigid block, 2 m along the load and 1 m across, on its base alone, 1 m down."""
    springs = NO_SIDES | {"front": False}
    base = {"bearing_limit_kPa": 6000} | base
    return shaft(H, length_m=1, springs=springs, base=base, load_cases=case(condition, V, H, M))


def test_a_normal_case_no_longer_passes_on_the_ultimate_bearing():
    [outcome] = fault("caisson_normal_bearing")
    bearing, overburden = (
        check(outcome, "bearing"),
        2 * 16.5 + 2 * 6.7 + 7 * 8.2 + 5 * 9.2 + 2 * 10.2,
    )
    assert bearing.capacity.value == approx((3000 - overburden) / 3 + overburden)
    assert bearing.demand.value > 234_000 / 80
    assert outcome.status is Status.NG


def test_a_normal_case_that_sways_fails():
    [outcome] = fault("caisson_normal_sway")
    sway = check(outcome, "displacement")
    assert (outcome.status, sway.status, sway.capacity.value) == (Status.NG, Status.NG, 50)


def test_without_the_base_spring_bearing_is_unchecked():
    for outcome in (*fault("caisson_no_base"), caisson("normal", springs={"base_vertical": False})):
        assert "base spring is off" in unchecked(outcome)["bearing"]
        assert not outcome.verdict.keyed("bearing", "base_shear")


@pytest.mark.parametrize(
    ("condition", "qa", "Ha"),
    [
        ("normal", 2074.7, 7124),
        ("temperature", 2074.7, 7124),
        ("storm", 3056, 8905),
        ("level1", 3056, 8905),
    ],
)
def test_worked_example_of_the_allowable_values(condition, qa, Ha):
    ground = {"water_depth_m": None, "layers": [SAND | {"phi_deg": 36, "unit_weight_kN_m3": 11.2}]}
    outcome = caisson(
        condition, V=10_000, length_m=10, ground=ground, base={"bearing_limit_kPa": 6000}
    )
    limits = [
        check(outcome, key).capacity.value for key in ("bearing", "base_shear", "displacement")
    ]
    assert limits == approx([qa, Ha, 50], rel=1e-4)


def test_peak_pressure_is_that_of_a_trapezoid_and_then_a_triangle():
    whole, lifted = (
        check(footing("normal", 1000, 0, M), "bearing").demand.value for M in (200, 600)
    )
    assert whole == approx(1000 / 2 + 200 / (4 / 6), rel=1e-3)
    assert lifted == approx(2 * 1000 / (3 * (1 - 0.6)), rel=1e-3)


def test_bearing_just_fails_on_the_peak_and_on_the_cap():
    # qa = (6000 − 18)/3 + 18 = 2012, and the mean is 1500.
    assert check(footing("normal", 3000, 0, 335), "bearing").status.passes
    assert check(footing("normal", 3000, 0, 345), "bearing").status is Status.NG
    caps = {"allowable_cap_kPa": 1490}
    assert check(footing("normal", 3000, 0, 0, **caps), "bearing").status is Status.NG
    assert check(footing("level1", 3000, 0, 0, **caps), "bearing").capacity.value == 1490
    caps["allowable_cap_level1_kPa"] = 2235
    limits = [
        check(footing(c, 3000, 0, 0, **caps), "bearing").capacity.value
        for c in ("normal", "level1")
    ]
    assert limits == [1490, 2235]


def test_the_allowable_pressure_never_exceeds_the_ultimate():
    assert (
        check(caisson("normal", base={"bearing_limit_kPa": 100}), "bearing").capacity.value == 100
    )


def test_base_shear_just_fails_and_adhesion_acts_where_the_base_touches():
    Ha = 1000 * math.tan(math.radians(20)) / 1.5
    for share, status in ((0.99, Status.OK), (1.01, Status.NG)):
        shear = check(footing("normal", 1000, share * Ha, -share * Ha), "base_shear")
        assert (shear.ratio, shear.status) == (approx(share, rel=1e-4), status)
    lifted = check(footing("normal", 1000, 100, 500, adhesion_kPa=50), "base_shear")
    assert lifted.capacity.value == approx(Ha + 50 * 1.2 / 1.5, rel=1e-3)
    assert lifted.status is Status.OUT_OF_RANGE


def test_sway_just_fails_and_an_earthquake_doubles_the_modulus():
    # δ = 4 H / (k L) on a rigid shaft, and its 1 m width allows the least, 15 mm.
    for H, status in ((745, Status.OUT_OF_RANGE), (755, Status.NG)):
        sway = check(pile_like("normal", H), "displacement")
        assert (sway.demand.value, sway.capacity.value) == approx((H / 50, 15), rel=1e-3)
        assert sway.status is status
    assert "layer 1" in sway.remarks[0].en
    assert check(pile_like("level1", 700), "displacement").demand.value == approx(7, rel=1e-3)


def test_sway_limit_by_the_narrower_side_and_for_an_abutment():
    def limit(condition, **changes):
        return check(caisson(condition, **changes), "displacement").capacity.value

    assert limit("normal", width_y_m=3.5) == approx(35)
    assert [limit(c, abutment=True) for c in ("normal", "temperature", "level1")] == [15, 15, 50]


@pytest.mark.parametrize(("condition", "n"), [("normal", 1.5), ("storm", 1.1), ("level1", 1.1)])
def test_the_front_gives_way_at_its_limit_over_the_factor(condition, n):
    most = (math.sqrt(2) - 1) * 5000 / n
    assert check(pile_like(condition, 0.98 * most), "displacement").status is Status.NG
    beyond = pile_like(condition, 1.01 * most)
    assert check(beyond, "displacement").status is Status.UNSOLVED
    assert beyond.values.load_cases[0].service is None


def test_up_to_level_1_the_passive_pressure_is_not_increased():
    # In uniform clay pp = 2 c, with next to no weight.
    clay = SAND | {"soil": "clay", "c_kPa": 150, "phi_deg": 0, "unit_weight_kN_m3": 0.1}
    ground = {"water_depth_m": None, "layers": [clay]}
    outcome = pile_like("normal", 750, ground=ground, overrides=[])
    assert max(outcome.values.load_cases[0].service.profile.reaction_kPa) == approx(
        300 / 1.5, rel=0.002
    )


def test_friction_gives_way_at_its_limit_over_the_factor():
    def solved(H, M, **acting):
        springs = NO_SIDES | {"base_vertical": False} | acting
        overrides = [{"layer": 1, "friction_kPa": 30, "lateral_limit_kPa": 0.001}]
        outcome = pile_like("normal", H, M, springs=springs, overrides=overrides)
        return outcome.values.load_cases[0].service is not None

    sliding = 30 / 1.5 * 2 * 2 * 10  # two sides, pushed at mid-depth
    assert [solved(s * sliding, -5 * s * sliding, side_horizontal=True) for s in (0.98, 1.02)] == [
        True,
        False,
    ]
    turning = 30 / 3 * 10 * 2  # front and back, 2 m apart
    assert [solved(0, s * turning, face_vertical=True) for s in (0.98, 1.02)] == [True, False]


def test_the_body_is_elastic_whatever_its_curve_does_later():
    # A long beam on springs: δ = 2 H β / k.
    curve = [
        {"curvature_per_m": 1e-5, "moment_kNm": 10},
        {"curvature_per_m": 1, "moment_kNm": 2000},
    ]
    outcome = pile_like("normal", 100, length_m=30, curve_x=curve)
    beta = (20_000 / 4e6) ** 0.25
    assert check(outcome, "displacement").demand.value == approx(2e5 * beta / 20_000, rel=1e-3)
    assert "typed in" in unchecked(outcome)["body_stress"]


def hand_stresses(N, M):
    """The example's 8 × 10 m box along x, by slices, with n = 15. Its bars are smeared."""
    y = np.linspace(-3999, 3999, 4000)
    concrete = np.where(abs(y) > 3000, 10_000, 2000) * 2.0
    steel = np.zeros_like(y)
    for a, b in ((3850, 4850), (3150, 4150)):
        sides = 2 * (2 * a // 200) * 506.7
        steel[abs(y) < a] += sides / (abs(y) < a).sum()
        steel[abs(abs(y) - a - 1) < 0.5] += 2 * b // 200 * 506.7
    low, high = -1e5, 4000.0
    for _ in range(60):
        axis = (low + high) / 2
        force = (y - axis) * np.where(y > axis, concrete + 14 * steel, 15 * steel)
        low, high = (axis, high) if force.sum() * M > N * (force @ y) else (low, axis)
    scale = M / (force @ y)
    return scale * (4000 - axis), 15 * scale * (axis + 3850)


def test_body_stresses_against_slices():
    outcome = caisson("level1", H=9000, M=120_000)
    M = 1e6 * outcome.values.load_cases[0].service.point.peak_moment_kNm
    light, heavy = hand_stresses(16e6, M), hand_stresses(30e6, M)
    concrete, bars = check(outcome, "concrete_stress"), check(outcome, "bar_stress")
    assert (concrete.demand.value, bars.demand.value) == approx(
        (max(light[0], heavy[0]), light[1]), rel=0.01
    )
    assert (concrete.capacity.value, bars.capacity.value) == (12, 300)


def test_the_concrete_just_fails_and_dry_bars_may_carry_more():
    area = 32e6 + 14 * 316 * 506.7
    for share, status in ((0.99, Status.OK), (1.01, Status.NG)):
        outcome = caisson("normal", V=share * 8 * area / 1e3 - 14_000)
        assert check(outcome, "concrete_stress").status is status
    assert check(outcome, "bar_stress").capacity.value == 160
    assert (
        check(caisson("normal", ground={"water_depth_m": None}), "bar_stress").capacity.value == 180
    )


def test_bars_below_yield_fail_a_normal_case():
    outcome = caisson("normal", V=2000, M=90_000)
    assert check(outcome, "body_moment").status is Status.OK
    assert 160 < check(outcome, "bar_stress").demand.value < 345
    assert outcome.status is Status.NG


def test_bars_of_no_grade_leave_their_stress_unchecked():
    outcome = caisson("normal", reinforcement={"bar_grade": None, "fy_MPa": 295})
    assert "no grade" in unchecked(outcome)["body_stress"]
    assert check(outcome, "concrete_stress").status is Status.OK


def walls(condition, H=100, **bars):
    """Two walls of 0.8 m with d = 5.5 m, and 120 bars that make pt = 0.3 %."""
    steel = {"bar_area_mm2": 440, "bar_pitch_mm": 186, "inner_bars": False}
    steel |= {"horizontal_area_mm2": 4 * 286.5, "horizontal_pitch_mm": 200}
    steel |= {"bars": None, "horizontal_bars": None}
    # The moment holds the top from turning, so the peak shear is H.
    size = {"width_x_m": 5.9, "width_y_m": 5.9, "wall_m": 0.8}
    return caisson(condition, H=H, M=-3 * H, reinforcement=steel | bars, **size)


def test_worked_example_of_wall_shear():
    outcome = walls("level2")
    assert check(outcome, "body_shear").capacity.value == approx(11_272, rel=1e-4)
    assert check(outcome, "shear_stress").capacity.value * 1.6 * 5500 == approx(28_160)
    assert check(walls("level2", bar_grade="SD490"), "body_shear").capacity.value == approx(
        11_272, rel=1e-4
    )
    statuses = [check(walls("level2", H), "body_shear").status for H in (11_250, 11_290)]
    assert statuses == [Status.OK, Status.NG]


@pytest.mark.parametrize(
    ("condition", "tau", "steel", "most"),
    [("normal", 0.23, 160, 1.7), ("storm", 1.25 * 0.23, 200, 2.125), ("level1", 0.35, 300, 2.55)],
)
def test_allowable_wall_shear(condition, tau, steel, most):
    allowed = 0.59 * tau * 8800 + 1146 * steel * 5.5 / (1.15 * 200)
    outcome = walls(condition, 1.01 * allowed)
    shear = check(outcome, "body_shear")
    assert (shear.capacity.value, shear.status) == (approx(allowed), Status.NG)
    assert check(outcome, "shear_stress").capacity.value == approx(most)


def test_the_web_crushes_however_many_bars_it_has():
    outcome = walls("level2", 28_200, horizontal_area_mm2=20_000, bar_area_mm2=2000)
    assert [check(outcome, key).status for key in ("body_shear", "shear_stress")] == [
        Status.OK,
        Status.NG,
    ]


def test_without_horizontal_bars_only_the_concrete_is_counted_on():
    assert (
        check(
            walls("level2", 1800, horizontal_bars=None, horizontal_area_mm2=None), "body_shear"
        ).status
        is Status.OK
    )
    assert (
        "no horizontal bars"
        in unchecked(walls("level2", 1830, horizontal_bars=None, horizontal_area_mm2=None))[
            "level2_body_shear"
        ]
    )
    assert check(walls("level2", 1830, horizontal_area_mm2=0), "body_shear").status is Status.NG
    with pytest.raises(InputError, match=r"Pitch of the horizontal bars.*need their pitch"):
        walls("level2", horizontal_bars=None, horizontal_pitch_mm=None)


def test_a_ring_resists_shear_as_a_hollow_square():
    stress = check(caisson("level2", H=1000, M=-3000, shape="circle", diameter_m=8), "shear_stress")
    d = 0.886 * 4 + 2 * math.sqrt(2) * 3.5 / math.pi
    assert stress.demand.value == approx(1 / (2 * 0.886 * d), rel=1e-4)


def test_worked_example_of_ductility():
    def number(value):
        return given("x", value, "", verbatim(""))

    hardening = standard_of(StandardChoice(**overwritten(columnar__second_slope=0.1)))
    found = [response_ductility(std, number(1.5)).value for std in (standard_of(), hardening)]
    assert found == approx([1.625, 1.607], abs=5e-4)
    assert allowable_ductility(standard_of(), number(0.10), number(0.46)).value == approx(3)


def yielding(H, **changes):
    return result(
        "columnar", load_cases=case("level2", H=H, M=10 * H, yielding_allowed=True), **changes
    )


def test_a_foundation_that_may_yield_is_judged_at_its_response():
    strict = caisson("level2", H=20_000, M=200_000)
    Hy, outcome = check(strict, "yield").capacity.value, yielding(20_000)
    assert not strict.status.passes
    mu, values = check(outcome, "ductility"), outcome.values.load_cases[0]
    assert mu.demand.value == approx((1 + (20_000 / Hy) ** 2) / 2, rel=1e-3)

    def moved(point):
        return point.top_displacement_m + 10 * point.top_rotation_rad

    at_yield, ultimate = (
        moved(values.events[values.yield_event]),
        moved(values.events["body_fails"]),
    )
    assert mu.capacity.value == approx(1 + (ultimate - at_yield) / (1.8 * at_yield))
    turns = [point.top_rotation_rad for point in values.curve]
    turn = np.interp(mu.demand.value * at_yield, list(map(moved, values.curve)), turns)
    assert check(outcome, "rotation").demand.value == approx(turn)
    assert {each.status for each in outcome.checks if each.case == "a"} == {Status.OK}
    assert_accounted(outcome)

    most = Hy * math.sqrt(2 * mu.capacity.value - 1)
    statuses = [check(yielding(s * most), "ductility").status for s in (0.99, 1.01)]
    assert statuses == [Status.OK, Status.NG]
    assert yielding(5 * most).status is Status.NG
    assert "beyond the end" in unchecked(yielding(5 * most))["level2_rotation"]


def test_a_typed_curve_with_no_ultimate_point_has_no_ductility():
    curve = [{"curvature_per_m": 0.002, "moment_kNm": 900}]
    loads = case("level2", 0, 1000, yielding_allowed=True)
    mu = check(shaft(1000, length_m=20, curve_x=curve, load_cases=loads), "ductility")
    assert (mu.capacity.value, mu.status) == (1, Status.NG)


def test_only_level_2_may_yield():
    with pytest.raises(InputError, match=r"May yield.*Only a Level 2"):
        member("columnar", load_cases=case("level1", H=10, yielding_allowed=True))


@pytest.mark.parametrize("condition", ["normal", "level2"])
def test_no_horizontal_load(condition):
    still = caisson(condition)
    assert still.status is Status.OK
    assert check(still, "bearing").demand.value == approx(30_000 / 80)
    assert check(still, "rotation").ratio == 0
    # A rigid shaft under M alone turns about its middle: θ = 12 M / (k L³).
    turned = pile_like(condition, 0, 1000)
    k = 20_000 if condition == "normal" else 40_000
    assert check(turned, "rotation").demand.value == approx(12 / k, rel=1e-3)
    assert check(turned, "yield").ratio == approx(
        check(pile_like(condition, 0.01, 1000), "yield").ratio, rel=1e-3
    )
    for outcome in (still, turned):
        assert_accounted(outcome)
        assert outcome.figures


def test_an_unstated_level_leaves_level_1_unchecked():
    outcome = caisson(None, H=1000)
    assert "not stated" in unchecked(outcome)["displacement"]
    assert outcome.verdict.meeting("level2_yield", "a")


def test_a_member_of_only_the_released_fields_and_the_old_name_of_a_condition():
    foundation = member("columnar", load_cases=case("storm", H=10))
    assert foundation.load_cases[0].situation is Situation.NORMAL
    data = foundation.model_dump()
    data["load_cases"] = [
        {"name": "a", "situation": "normal", "vertical_kN": 1, "horizontal_kN": 1, "moment_kNm": 0}
    ]
    assert calculate(ColumnarFoundation(**data)).verdict.meeting("displacement", "a")


def test_an_overwritten_entry_and_a_lenient_input():
    standard = overwritten(columnar__safety__bearing__normal=4, columnar__rotation_limit=0.01)
    outcome = caisson("normal", standard=standard)
    assert check(outcome, "bearing").capacity.value == approx((3000 - 170.2) / 4 + 170.2)
    assert check(outcome, "rotation").capacity.value == 0.01
    assert sum("overwritten" in note.en for note in outcome.notes) == 2
    assert (
        check(caisson("level2", limits={"rotation_rad": 0.03}), "rotation").status
        is Status.OUT_OF_RANGE
    )


def test_a_reduction_multiplies_one_layer_s_springs_and_limits():
    kind = standard_of(), member("columnar"), Direction.X, Situation.SEISMIC
    full, reduced = SoilSprings(*kind), SoilSprings(*kind, reductions={2: 1 / 3})
    depths = np.array([3.0, 8.0, 14.0])
    for formula in (
        full.front,
        full.side_vertical,
        full.front_resistance,
        full.vertical_resistance,
    ):
        assert reduced.along(depths, formula) / full.along(depths, formula) == approx([1, 1 / 3, 1])


def test_the_example_passes_and_says_what_it_leaves_out():
    outcome = result("columnar")
    assert outcome.status is Status.OK
    assert list(unchecked(outcome)) == ["horizontal_frame", "sinking"]
    assert_accounted(outcome)
