import pytest
from pytest import approx

from engine.api import Status, calculate
from engine.inputs.draft import with_value
from engine.project.project import parse_project
from engine.sheet.record import Table
from tests.support import assert_accounted, check, every_member, unchecked

ELASTIC = {
    "name": "storm",
    "condition": "storm",
    "vertical_kN": 9000,
    "horizontal_kN": 900,
    "moment_kNm": 7000,
}


def linked(**changes):
    draft = every_member("en")
    index = next(i for i, cap in enumerate(draft["pile_caps"]) if cap.get("foundation_from"))
    for name, value in changes.items():
        draft = with_value(draft, ("pile_foundations", 0, name), value)
    project = parse_project(draft)
    return project.pile_foundations[0], project.pile_caps[index]


@pytest.mark.parametrize(("way", "kh"), [("x", 0.3), ("y", -0.3)])
def test_head_forces_balance_the_foundation_s_loads(way, kh):
    foundation, cap = linked(
        load_cases=[ELASTIC | {"direction": way}],
        level2_cases=[{"name": "L2", "direction": way, "kh": kh}],
    )
    masses, direction = foundation.pier.masses, foundation.load_cases[0].direction
    weights = [(mass.weight(direction).value, mass.height_m) for mass in masses]
    seismic = (
        foundation.pier.dead_load_kN,
        kh * sum(W for W, _ in weights),
        kh * sum(W * h for W, h in weights),
    )
    arms = [centre["xy".index(way)] / 1e3 for centre in cap.layout.centres_mm()]
    for load, expected in zip(cap.load_cases, [(9000, 900, 7000), seismic], strict=True):
        H, Mt = (sum(each(direction, len(arms))) for each in (load.head_shears, load.head_moments))
        M = Mt + sum(R * arm for R, arm in zip(load.reactions_kN, arms, strict=True))
        assert (sum(load.reactions_kN), H, M) == approx(expected, abs=2)
        assert H * Mt < 0
    assert [load.condition for load in cap.load_cases] == ["storm", "level2"]
    assert calculate(cap).status is not Status.UNSOLVED


def test_it_takes_its_springs_cover_and_water_from_the_foundation():
    foundation, cap = linked(head_depth_m=3.5, load_cases=[ELASTIC], level2=False)
    outcome = calculate(cap.model_copy(update={"ft_MPa": None, "cover_m": None, "water_m": None}))
    assert_accounted(outcome)
    assert "rigidity" not in unchecked(outcome)
    assert outcome.defaults["cover_m"] == approx(3.5 - cap.thickness_mm / 1e3)
    assert outcome.defaults["water_m"] == approx(3.5 - foundation.ground.water_depth_m)
    assert check(outcome, "bar_stress_x").capacity.value == approx(1.25 * 160)


def test_its_sheet_gives_the_reactions_from_the_foundation_s_movement():
    _, cap = linked(load_cases=[ELASTIC], level2=False)
    tables = (block for block in calculate(cap).sheet.blocks() if isinstance(block, Table))
    [row] = next(table for table in tables if "foundation" in table.title.en).rows
    settlement, rotation, V, H, *_, M = row[3:]
    x = cap.layout.centres_mm()[-1][0] / 1e3
    assert cap.Kv_kN_m * (settlement + rotation * x) / 1e3 == approx(
        cap.load_cases[0].reactions_kN[-1], abs=0.1
    )
    assert approx((9000, 900, 7000), abs=2) == (V, H, M)
