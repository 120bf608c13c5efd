"""FORUM8's sample reports Kui_4 and Kui_8, from a public transcription: footings on piles."""

import pytest
from pytest import approx

from tests.support import assert_printed, calculated, published

BENDING, SHEAR = ROWS = published("footing_cases.csv")


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["id"])
def test_sections(row):
    assert_printed("footing", row, 0.005)


def test_moments_to_their_last_digits():
    assert_printed("footing", BENDING, 1e-4, ["bar_MPa", "Mc_kNm", "Mu_kNm"])
    assert calculated("footing", BENDING)["My_kNm"] == approx(35_585, abs=1)
    assert calculated("footing", BENDING | {"steel_mm2": "33226"})["bar_MPa"] == approx(
        180, rel=1e-4
    )


@pytest.mark.parametrize(
    ("condition", "shear"),
    [
        ("temperature", 1.15 * 27_881.11),
        ("storm", 1.25 * 27_881.11),
        ("level1", 42_428),
        ("level2", 42_428),
    ],
)
def test_shear_by_condition(condition, shear):
    row = SHEAR | {"condition": condition}
    assert calculated("footing", row)["concrete_shear_kN"] == approx(shear, abs=1)


def test_an_empty_moment_or_span_leaves_its_results_empty():
    assert calculated("footing", BENDING)["concrete_shear_kN"] is None
    assert [calculated("footing", SHEAR)[name] for name in ("concrete_MPa", "bar_MPa")] == [
        None
    ] * 2


def test_bars_that_cannot_yield_are_not_counted_at_yield():
    # 16,514 x² = 7e7 (1000 − x) gives x = 835.4, and M = 16,514 x (1000 − 0.416 x).
    row = BENDING | {"width_mm": "1000", "effective_depth_mm": "1000", "steel_mm2": "100000"}
    ours = calculated("footing", row)
    assert ours["My_kNm"] == ours["Mu_kNm"] == approx(9001, rel=1e-3)
