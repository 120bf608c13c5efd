"""Steel pipe and soil-cement piles, against FORUM8's sample report Kui_3."""

import math

import pytest
from pytest import approx

from engine.api import InputError, Status
from engine.members.pile_foundation.analysis import analyse
from engine.members.pile_foundation.level2.pushover import Event
from engine.sheet.expression import given
from engine.standard.choice import standard_of
from engine.standard.conditions import Condition
from engine.standard.pile_bearing import allowable_pull, allowable_push, push_factor
from resources.translations import verbatim
from tests.engine.members.pile.test_kinds import BORED, KUI_1
from tests.engine.members.pile.test_pile import loaded
from tests.engine.members.pile_foundation.test_assumptions import DENSE, SOFT, layered
from tests.engine.members.pile_foundation.test_elastic import single
from tests.support import (
    assert_accounted,
    assert_printed,
    check,
    member,
    published,
    result,
    working,
)

PIPE = {
    "pile_type": "steel-pipe",
    "diameter_mm": 800,
    "tube": {"thickness_mm": 19, "corrosion_mm": 1, "grade": "SKK490"},
}
AREA, Z = math.pi / 4 * (798**2 - 762**2), math.pi / 32 * (798**4 - 762**4) / 798
LAYERS = [(3.4, 30), (7.0, 0), (8.2, 140), (2.0, 50), (9.1, 200), (1.2, 200)]


@pytest.mark.parametrize("row", published("steel_pile_cases.csv"), ids=lambda row: row["id"])
def test_moment_curvature(row):
    assert_printed("steel-pile", row, 0.001)


def test_stress_and_shear_of_a_pipe():
    M, S = (1.5 * 185 - 1e6 / AREA) * Z / 1e6, 1.5 * 105 * AREA / 2e3
    for share, status in ((0.999, Status.OK), (1.001, Status.NG)):
        outcome = loaded(
            PIPE, condition="level1", axial_kN=-1000, moment_kNm=share * M, shear_kN=share * S
        )
        assert [check(outcome, key).status for key in ("steel_stress", "shear")] == [status] * 2
        assert_accounted(outcome)


def soil_cement(**changes):
    layers = [(DENSE | {"N": 50}, h) for h, _ in LAYERS] + [(DENSE | {"N": 50}, 5)]
    ground = {"water_depth_m": None, "layers": [soil | {"thickness_m": h} for soil, h in layers]}
    overrides = [{"layer": n, "friction_kPa": f} for n, (_, f) in enumerate(LAYERS, 1)]
    usual = {
        "method": "soil-cement",
        "column_diameter_mm": 1000,
        "segments": [{"section": PIPE, "length_m": 30.9}],
        "ground": ground,
        "overrides": overrides,
    }
    return single(**usual | changes)


def test_a_soil_cement_pile():
    outcome = soil_cement()
    assert (outcome.values.Kv_kN_m, outcome.values.Ru_kN) == approx((412_312, 16_603), abs=1)
    W, Ws = (given("W", value, "kN", verbatim("")) for value in (278.1, 203.5))
    steps, std = working(check(outcome, "bearing").capacity), standard_of()
    Ru, Pu = (given("R", steps[name], "kN", verbatim("")) for name in ("R_u", "P_u"))
    for condition, Ra, Pa in ((Condition.NORMAL, 5392, 2064), (Condition.LEVEL_1, 8125, 3849)):
        assert allowable_push(
            Ru, Ws, W, push_factor(std, condition, friction_pile=False)
        ).value == approx(Ra, abs=1)
        assert allowable_pull(std, Pu, W, condition).value == approx(Pa, abs=1)
    assert outcome.values.push_limit_kN == approx(13_894, abs=1)


def test_the_column_must_be_wider_than_its_pipe():
    with pytest.raises(InputError, match=r"Soil-cement column.*larger than the pipe"):
        soil_cement(column_diameter_mm=800)


@pytest.mark.parametrize(
    ("embedment", "N", "qd"), [(2.4, 40, 7200), (2.4, 60, 7200), (6, 30, 9000)]
)
def test_the_tip_of_a_driven_open_pipe(embedment, N, qd):
    outcome = layered(
        (SOFT, 20 - embedment),
        (DENSE | {"N": N}, 12),
        method="driven",
        segments=[{"section": PIPE, "length_m": 20}],
    )
    assert working(check(outcome, "bearing").capacity)["q_d"] == approx(qd)


def test_a_wall_that_thins_with_depth_is_checked_where_it_starts():
    def stress(length):
        segments = [
            {"section": PIPE, "length_m": length},
            {"section": PIPE, "length_m": 20 - length, "tube_mm": 9},
        ]
        outcome = layered(
            (DENSE, 30), method="driven", segments=segments, load={"horizontal_kN": 1100}
        )
        return check(outcome, "steel_stress_1").status, check(outcome, "steel_stress_2").status

    assert [stress(1), stress(7)] == [(Status.OK, Status.NG), (Status.OK, Status.OK)]


def test_steel_piles_yield_at_My_and_have_no_ultimate_curvature():
    changes = {
        "method": "inner-excavation",
        "segments": [{"section": PIPE, "length_m": 16, "tube_mm": 9}],
        "alternatives": [],
        "springs": {"push_limit_kN": 6000},
    }
    assert_accounted(result("pile-foundation", **changes))
    [pushover] = analyse(member("pile-foundation", **changes)).pushovers
    assert pushover.at(Event.PILE_FAILS) is None
    A, Z = math.pi / 4 * (798**2 - 782**2), math.pi / 32 * (798**4 - 782**4) / 798
    use = [
        max(map(abs, profile.moment_kNm)) / ((315 - 1e3 * rows.axial_kN / A) * Z / 1e6)
        for rows, profile in pushover.profiles(pushover.at(Event.FIRST_YIELD))
    ]
    assert max(use) == approx(1, abs=0.01)


def test_two_rings_and_bars_cut_off():
    """No published pile has two rings, but a ring split in two must act as one."""
    outer = BORED["rebars"] | {"count": 12, "area_mm2": 12 * 506.7}
    split = BORED | {"rebars": outer, "inner_rebars": outer | {"circle_mm": 899.999}}
    del split["inner_rebars"]["fy_MPa"]
    one, two = (loaded(section, condition="level1", **KUI_1) for section in (BORED, split))
    assert [c.ratio for c in two.checks] == approx([c.ratio for c in one.checks], rel=0.01)

    def lower(**cut):
        segments = [{"section": split, "length_m": 2}, {"section": split, "length_m": 18} | cut]
        return check(
            layered(
                (DENSE, 30), method="cast-in-place", segments=segments, load={"horizontal_kN": 700}
            ),
            "steel_stress_2",
        )

    assert (lower().status, lower(inner_bars=0).status) == (Status.OK, Status.NG)
    with pytest.raises(InputError, match=r"Wall.*This section has none"):
        lower(tube_mm=9)
