"""What holds for any top slab, over seeded random designs."""

import random

import pytest
from pytest import approx

from tests.support import assert_accounted, result

DEPTHS = ("thickness_mm", "effective_depth_x_mm", "effective_depth_y_mm")


def design(seed):
    rng = random.Random(seed)
    h, pier = rng.uniform(1500, 5000), rng.uniform(2000, 6000)
    draft = {"thickness_mm": h, "shape": rng.choice(["circle", "rectangle"])}
    draft |= {"pier_diameter_mm": pier, "clear_span_mm": rng.uniform(500, 3000)}
    for way in "xy":
        draft |= {
            f"pier_{way}_mm": pier * rng.uniform(0.7, 1.4),
            f"clear_span_{way}_mm": rng.uniform(500, 3000),
            f"effective_depth_{way}_mm": h - rng.uniform(100, 400),
            f"steel_{way}_mm2_per_m": rng.uniform(2000, 20_000),
        }
    V = rng.uniform(3000, 40_000)
    load = {
        "name": "a",
        "condition": rng.choice(["normal", "temperature", "storm", "level1", "level2", None]),
        "direction": rng.choice("xy"),
        "vertical_kN": V,
        "moment_kNm": V * pier / 1e3 * rng.choice([0, 0.05, -0.14, 0.2, 0.35, 0.45, -2]),
    }
    return draft, load


def by_key(draft, load):
    return {check.key: check for check in result("caisson-slab", **draft, load_cases=[load]).checks}


@pytest.mark.parametrize("seed", range(40))
def test_properties(seed):
    draft, load = design(seed)
    assert_accounted(result("caisson-slab", **draft, load_cases=[load]))
    before, M = by_key(draft, load), load["moment_kNm"]

    for more in (
        {"moment_kNm": 1.2 * M or 500},
        {"moment_kNm": 1.2 * M, "vertical_kN": 1.2 * load["vertical_kN"]},
    ):
        heavier = by_key(draft, load | more)
        assert all(heavier[key].ratio >= check.ratio * (1 - 1e-9) for key, check in before.items())

    for more in (
        {"steel_x_mm2_per_m": 1.3 * draft["steel_x_mm2_per_m"]},
        {name: draft[name] + 300 for name in DEPTHS},
        {"fc_MPa": 30},
    ):
        stronger = by_key(draft | more, load)
        assert stronger["shear"].capacity.value >= before["shear"].capacity.value
        if "thickness_mm" not in more:  # depth adds weight, and lowers the standard's ce and cpt
            for key in {"allowable_shear", "bottom_moment", "bottom_bar_stress"} & set(before):
                assert stronger[key].ratio <= before[key].ratio * (1 + 1e-9), key

    ratios = {key: check.ratio for key, check in before.items()}
    nudged = [
        (draft | {name: size + 1}, load) for name, size in draft.items() if name.endswith("_mm")
    ]
    for near in [*nudged, (draft, load | {"moment_kNm": M + 1})]:
        assert {key: c.ratio for key, c in by_key(*near).items()} == approx(
            ratios, rel=0.01, abs=1e-3
        )
