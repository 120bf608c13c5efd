"""What must hold for any head joint, over seeded random ones."""

import numpy as np
import pytest
from pytest import approx

from tests.engine.members.pile_foundation.test_head_joint import YIELDING, own, pushed, run
from tests.support import assert_accounted, changed

SEEDS = range(6)


def random_design(seed):
    rng = np.random.default_rng(seed)

    def ring(low, high):
        size = str(rng.choice(["D19", "D25", "D32"]))
        return {
            "size": size,
            "count": int(rng.integers(6, 20)),
            "circle_mm": rng.uniform(low, high),
        }

    joint = {
        "fc_MPa": rng.uniform(21, 33),
        "thickness_mm": rng.uniform(1200, 2500),
        "edge_distance_mm": rng.uniform(650, 1000),
        "virtual_diameter_mm": rng.uniform(900, 1090),
        "grade": str(rng.choice(["SD345", "SD390"])),
        "bars": ring(500, 700),
        "inner_bars": ring(300, 420) if seed % 2 else None,
    }
    load = {
        "name": "a",
        "condition": str(rng.choice(["normal", "storm", "level1"])),
        "vertical_kN": rng.uniform(2000, 9000),
        "horizontal_kN": rng.uniform(1000, 3000),
        "moment_kNm": rng.uniform(15_000, 30_000),
    }
    return joint, load, rng.uniform(0.3, 0.55) * rng.choice([-1, 1])


def checks(joint, load, kh):
    outcome = run(joint, load_cases=[load], level2_cases=[{"name": "L2", "kh": kh}])
    return own(outcome)


@pytest.mark.parametrize("seed", SEEDS)
def test_more_load_never_lowers_a_ratio(seed):
    joint, load, kh = random_design(seed)
    more = load | {key: 1.1 * value for key, value in load.items() if isinstance(value, float)}
    before, after = checks(joint, load, kh), checks(joint, more, 1.1 * kh)
    assert [key for key in before if after[key].ratio < before[key].ratio - 1e-9] == []


def test_nor_does_a_stronger_earthquake_through_the_foundation_s_yield():
    outcomes = [
        pushed({"edge_distance_mm": 750}, kh, 20, **YIELDING) for kh in np.arange(0.2, 0.85, 0.05)
    ]
    assert {o.values.head_joint.level2_cases[0].foundation_yields for o in outcomes} == {
        False,
        True,
    }
    ratios = np.array([[c.ratio for c in own(o).values()] for o in outcomes])
    assert np.diff(ratios, axis=0).min() > -1e-3


@pytest.mark.parametrize("seed", SEEDS)
def test_more_steel_depth_or_strength_never_lowers_a_strength(seed):
    joint, load, kh = random_design(seed)
    before = checks(joint, load, kh)
    for change in (
        {"bars": {"count": joint["bars"]["count"] + 4}},
        {"thickness_mm": joint["thickness_mm"] + 200},
        {"fc_MPa": joint["fc_MPa"] + 3},
        {"grade": "SD490"},
    ):
        after = checks(changed(joint, change), load, kh)
        # Stronger bars need a longer anchorage, and more bars draw more of the compression.
        kept = [key for key in before if key[0] not in ("joint_anchorage", "joint_bar_compression")]
        assert [key for key in kept if after[key].ratio > before[key].ratio + 1e-9] == [], change


@pytest.mark.parametrize("seed", SEEDS)
def test_a_millimetre_or_a_kilonewton_metre_moves_no_ratio_by_a_percent(seed):
    joint, load, kh = random_design(seed)
    before = {key: c.ratio for key, c in checks(joint, load, kh).items()}
    lengths = [{key: value + 1} for key, value in joint.items() if key.endswith("_mm")]
    lengths.append({"bars": {"circle_mm": joint["bars"]["circle_mm"] + 1}})
    nudged = [(changed(joint, each), load) for each in lengths]
    for each in [*nudged, (joint, load | {"moment_kNm": load["moment_kNm"] + 1})]:
        assert {key: c.ratio for key, c in checks(*each, kh).items()} == approx(
            before, rel=0.01, abs=1e-3
        )


@pytest.mark.parametrize("seed", range(12))
def test_every_required_check_is_accounted_for(seed):
    joint, load, kh = random_design(seed)
    rng = np.random.default_rng(seed)
    left_out = {key: None for key in ("anchorage_mm", "top_cover_mm") if rng.random() < 0.3}
    left_out |= {"bars": None, "inner_bars": None} if seed % 3 == 0 else {}
    outcome = run(
        joint | left_out,
        head=str(rng.choice(["fixed", "hinged"])),
        pile_bending=str(rng.choice(["elastic", "moment-curvature"])),
        load_cases=[load] if seed % 4 else [],
        level2_cases=[{"name": "L2", "kh": kh * rng.uniform(0.2, 2)}],
    )
    assert_accounted(outcome)
    assert outcome.figures
