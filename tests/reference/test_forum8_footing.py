"""FORUM8's sample reports Kui_4 and Kui_8, from a public transcription: footings on piles."""

import pytest
from pytest import approx

from engine.api import PileCap
from engine.inputs.choices import Direction
from engine.members.pile_cap.beam_shear import BeamShear
from engine.members.pile_cap.section_forces import LoadedCap
from engine.members.pile_cap.shape import Plan
from engine.standard.choice import standard_of
from tests.caps import SQUARE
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


def test_section_forces_at_level_2():
    """The −x side of Kui_4, with one pile standing for each row."""
    load = {
        "name": "a",
        "vertical_kN": 17_039.16,
        "reactions_kN": [3909.03, 4610.55, 4610.55, 3909.03],
        "head_shears_x_kN": 133.42 / 1.25,
        "head_moments_x_kNm": -2515.97,
    }
    sizes = {"width_x_mm": 11_500, "width_y_mm": 8500, "thickness_mm": 2500, "column_x_mm": 2200}
    layout = {"rows_x": 4, "rows_y": 1, "spacing_x_mm": [3033, 3034, 3033]}
    cap = PileCap(**SQUARE | sizes | {"layout": layout}, cover_m=2, load_cases=[load])
    side = LoadedCap(Plan(standard_of(), cap), cap.load_cases[0]).cantilevers[Direction.X][1]
    row, face = side.shear_cuts[-1], side.face
    for cut, printed in (
        (row, (1.2, 1012.35, 340.79, 240.23)),
        (face, (4.65, 3922.86, 540.79, 1363.16)),
    ):
        assert (cut.L.value, cut.W.value, cut.S.value / 8.5, cut.M.value / 8.5) == approx(
            printed, abs=0.01
        )
    assert BeamShear(row).span.value == approx(3450)
