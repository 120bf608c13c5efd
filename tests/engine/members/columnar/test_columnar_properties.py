"""What holds for any columnar foundation, over seeded random designs."""

import random

import pytest
from pytest import approx

from tests.support import assert_accounted, changed, result

STRENGTHS = ("body_shear", "shear_stress", "body_moment", "concrete_stress", "bar_stress")


def design(seed):
    rng = random.Random(seed)
    width, length = rng.uniform(4, 12), rng.uniform(8, 25)
    circle = {"shape": "circle", "diameter_m": width}
    layers = [
        {
            "soil": "clay",
            "thickness_m": rng.uniform(1, 6),
            "N": rng.randint(2, 10),
            "c_kPa": rng.uniform(20, 90),
            "phi_deg": 0,
        },
        {
            "soil": "sand",
            "thickness_m": 40,
            "N": rng.randint(10, 50),
            "c_kPa": 0,
            "phi_deg": rng.uniform(28, 40),
        },
    ]
    V, condition = (
        width**2 * rng.uniform(80, 400),
        rng.choice(["normal", "temperature", "storm", "level1", "level2", "level2", None]),
    )
    H = V * rng.choice([0, 0.05, -0.2, 0.4, 0.9])
    load = {
        "name": "a",
        "condition": condition,
        "direction": rng.choice("xy"),
        "vertical_kN": V,
        "horizontal_kN": H,
        "moment_kNm": (H or 0.2 * V) * rng.uniform(2, 12),
        "yielding_allowed": condition == "level2" and rng.random() < 0.6,
    }
    return rng.choice(
        [circle, {"width_x_m": width, "width_y_m": width * rng.uniform(0.8, 1.6)}]
    ) | {
        "foundation_type": rng.choice(
            ["caisson", "grouted-caisson", "diaphragm-wall", "deep-shaft"]
        ),
        "hollow": rng.random() < 0.7,
        "length_m": length,
        "weight_kN": 8 * width**2 * length,
        "ground": {"layers": [layer | {"unit_weight_kN_m3": 18} for layer in layers]},
        "reinforcement": {
            "bar_area_mm2": rng.uniform(400, 1200),
            "horizontal_area_mm2": rng.uniform(500, 2500),
        },
        "springs": {"base_vertical": rng.random() < 0.9},
        "load_cases": [load],
    }


def loaded(draft, **load):
    return draft | {"load_cases": [draft["load_cases"][0] | load]}


def by_key(draft):
    return {check.key: check for check in result("columnar", **draft).checks}


@pytest.mark.parametrize("seed", range(16))
def test_properties(seed):
    draft = design(seed)
    assert_accounted(result("columnar", **draft))
    load, before = draft["load_cases"][0], by_key(draft)

    heavier = by_key(
        loaded(draft, **{name: 1.3 * load[name] for name in ("horizontal_kN", "moment_kNm")})
    )
    assert all(c.status.passes for c in before.values()) or not all(
        c.status.passes for c in heavier.values()
    )
    for key in (
        {"displacement", "bearing", "yield", "ductility", "rotation"} & set(before) & set(heavier)
    ):
        if heavier[key].ratio is not None:
            assert heavier[key].ratio >= before[key].ratio * (1 - 1e-6), key

    bars = draft["reinforcement"]
    for more in ({name: 1.2 * area for name, area in bars.items()}, {"fc_MPa": 27}):
        stronger = by_key(changed(draft, {"reinforcement": more}))
        for key in set(STRENGTHS) & set(before) & set(stronger):
            assert stronger[key].capacity.value >= before[key].capacity.value, key

    size = "diameter_m" if "diameter_m" in draft else "width_x_m"
    nudged = [draft | {name: draft[name] + 0.001} for name in ("length_m", size)]
    for near in map(by_key, [*nudged, loaded(draft, moment_kNm=load["moment_kNm"] + 1)]):
        assert {k: c.ratio or 0 for k, c in near.items()} == approx(
            {k: c.ratio or 0 for k, c in before.items()}, rel=0.01, abs=1e-4
        )
