"""What must hold for any cap, over seeded random ones."""

import math
import random

import pytest

from engine.api import PileCap, calculate
from engine.inputs.parsing import parse_draft
from engine.standard.required import PileCapChecks
from tests.caps import SQUARE
from tests.support import assert_accounted

SEEDS = range(40)
SIZES = (
    "width_x_mm",
    "width_y_mm",
    "thickness_mm",
    "effective_depth_mm",
    "column_x_mm",
    "column_y_mm",
    "pile_diameter_mm",
    "column_offset_x_mm",
)
CONDITIONS = ("normal", "temperature", "storm", "level1", "level2", None)


def random_cap(seed, *, centred=False):
    rng = random.Random(seed)
    D, d = rng.uniform(500, 1200), rng.uniform(900, 2500)
    draft = {
        "name": "cap",
        "pile_diameter_mm": D,
        "effective_depth_mm": d,
        "thickness_mm": d + rng.uniform(120, 250),
        "layout": {},
        "fy_MPa": rng.choice([345, 390]),
        "fc_MPa": rng.choice([21, 24, 27]),
        "column_shape": rng.choice(["rectangle", "rectangle", "oval", "circle", "wall"]),
        "cover_m": rng.uniform(0, 2),
        "water_m": rng.choice([0, rng.uniform(0, 5)]),
        "Kv_kN_m": rng.choice([None, rng.uniform(1e5, 1e6)]),
        "has_stirrups": rng.random() < 0.5,
        "stirrups": {"area_mm2": 3000, "pitch_mm": 400, "fy_MPa": rng.choice([295, 345, 390])},
    }
    draft["backfill_m"] = draft["cover_m"] if centred else rng.uniform(0, 8)
    for way in "xy":
        rows, spacing = rng.choice([2, 2, 3, 4]), rng.uniform(2.5, 3.5) * D
        draft["layout"] |= {f"rows_{way}": rows, f"spacing_{way}_mm": spacing}
        draft[f"width_{way}_mm"] = (rows - 1) * spacing + rng.uniform(1.5, 3) * D
    narrow = min(draft["width_x_mm"], draft["width_y_mm"])
    for way, across in ("xy", "yx"):
        draft[f"column_{way}_mm"] = rng.uniform(0.2, 0.7) * narrow
        draft[f"column_offset_{way}_mm"] = (
            0 if centred else rng.choice([0, rng.uniform(-0.1, 0.1) * narrow])
        )
        draft[f"steel_{way}_mm2"] = rng.uniform(0.001, 0.008) * d * draft[f"width_{across}_mm"]
        draft[f"top_steel_{way}_mm2"] = rng.choice([0, 0.3, 0.5, 1]) * draft[f"steel_{way}_mm2"]
    piles = draft["layout"]["rows_x"] * draft["layout"]["rows_y"]
    V, H = piles * D * rng.uniform(1, 2.5), rng.choice([0, 0.2 * D])
    load = {
        "name": "a",
        "condition": rng.choice(CONDITIONS),
        "vertical_kN": V,
        "moment_x_kNm": V * rng.uniform(0, 0.3) * draft["width_x_mm"] / 1e3,
    }
    return draft | {
        "load_cases": [load | ({"head_shears_x_kN": H, "head_moments_x_kNm": -H} if H else {})]
    }


def judge(draft, load=None, **changes):
    cases = [draft["load_cases"][0] | (load or {})]
    return calculate(parse_draft(PileCap, draft | changes | {"load_cases": cases}))


def ratios(outcome):
    return {c.key: math.inf if c.ratio is None else c.ratio for c in outcome.checks}


def assert_close(before, after):
    """Within 1 %. A check that comes or goes must be far from mattering."""
    for key in before | after:
        old, new = before.get(key, 0), after.get(key, 0)
        assert old == new or abs(new - old) <= 0.01 * max(old, new, 0.3), key


@pytest.mark.parametrize("seed", SEEDS)
def test_more_load_never_improves_a_verdict(seed):
    draft = random_cap(seed, centred=True)
    load = draft["load_cases"][0]
    lateral = {name: value for name, value in load.items() if "_x_" in name}
    overturned = [judge(draft, {n: f * v for n, v in lateral.items()}) for f in (1, 1.3, 2, 4)]
    passes = [each.status.passes for each in overturned]
    assert passes == sorted(passes, reverse=True)
    # More weight rightly relieves the top bars, so they are left out.
    before, after = (
        ratios(overturned[0]),
        ratios(judge(draft, {"vertical_kN": 1.3 * load["vertical_kN"]})),
    )
    for key in before.keys() & after.keys():
        if "top" not in key and key.startswith(
            ("bending", "bar_", "concrete", "long", "punching_pile")
        ):
            assert after[key] >= before[key] - 1e-9, key


@pytest.mark.parametrize("seed", SEEDS)
def test_more_steel_or_strength_never_lowers_a_strength(seed):
    draft = random_cap(seed)
    before = ratios(judge(draft))
    steels = [f"{face}steel_{way}_mm2" for face in ("", "top_") for way in "xy"]
    for change in [
        {"fc_MPa": 30},
        {"fy_MPa": 490},
        {"has_stirrups": True},
        *({n: 1.2 * draft[n]} for n in steels),
    ]:
        after = ratios(judge(draft, **change))
        # These two limit the steel and the cracking moment, and are no strengths.
        for key in before.keys() - {"maximum_steel", "minimum_steel"}:
            assert after[key] <= before[key] + 1e-9, (key, change)


@pytest.mark.parametrize("seed", SEEDS)
def test_more_depth_never_lowers_a_strength(seed):
    draft = random_cap(seed)
    d = draft["effective_depth_mm"]
    before, after = ratios(judge(draft)), ratios(judge(draft, effective_depth_mm=d + 100))
    spacing = min(draft["layout"][f"spacing_{way}_mm"] for way in "xy")
    # Ohtsuki's α falls with depth, which outweighs the depth under a wide column.
    wide = (
        draft["column_shape"] == "wall"
        or max(draft["column_x_mm"], draft["column_y_mm"]) > 0.61 * spacing
    )
    for key in before.keys() - {"minimum_steel", "bending" if wide else ""}:
        assert after.get(key, 0) <= before[key] + 1e-9, key


@pytest.mark.parametrize("seed", SEEDS)
def test_a_millimetre_or_a_kilonewton_metre_moves_no_ratio(seed):
    draft = random_cap(seed)
    before = ratios(judge(draft))
    for name in SIZES:
        assert_close(before, ratios(judge(draft, **{name: draft[name] + 1})))
    for name in ("moment_x_kNm", "moment_y_kNm"):
        assert_close(before, ratios(judge(draft, {name: draft["load_cases"][0].get(name, 0) + 1})))


@pytest.mark.parametrize(
    ("fixed", "name", "at"),
    [
        ({}, "width_y_mm", 6000),
        ({}, "column_offset_x_mm", 0),
        ({"column_shape": "oval"}, "column_y_mm", 1000),
        ({"column_y_mm": 3000}, "column_x_mm", 3000),
        ({"column_y_mm": 4000}, "column_x_mm", 4000),
        ({"column_x_mm": 2000}, "column_y_mm", 5000),
        ({"thickness_mm": 1700}, "effective_depth_mm", 1400),
        ({"thickness_mm": 1700}, "effective_depth_mm", 1600),
    ],
)
def test_no_step_where_a_shape_or_a_perimeter_changes_kind(fixed, name, at):
    load = {"name": "a", "condition": "normal", "vertical_kN": 4000, "moment_x_kNm": 2000}
    draft = (
        SQUARE | {"top_steel_x_mm2": 9000, "top_steel_y_mm2": 9000, "load_cases": [load]} | fixed
    )
    below, here, above = (ratios(judge(draft, **{name: at + step})) for step in (-1, 0, 1))
    assert_close(below, here)
    assert_close(here, above)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_required_check_is_accounted_for(seed):
    outcome = judge(random_cap(seed))
    assert_accounted(outcome)
    listed = {item.key for item in (*outcome.unchecked, *outcome.verdict.not_applicable)}
    assert listed | {key for key, _ in outcome.verdict.made} == set(PileCapChecks)


def test_the_random_caps_both_pass_and_fail():
    passing = sum(judge(random_cap(seed)).status.passes for seed in SEEDS)
    assert 8 <= passing <= len(SEEDS) - 8
