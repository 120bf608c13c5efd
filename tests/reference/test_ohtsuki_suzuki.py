"""大築和夫・鈴木邦康「4本杭支持独立フーチングの曲げ耐力に関する実験的研究」, 室蘭工業大学."""

import pytest
from pytest import approx

from engine.api import PileCap, calculate
from engine.files.examples import example_for_programs
from tests.support import assert_printed, changed, mean_and_cov, published

ROWS = published("pile_cap_tests.csv")


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["name"])
def test_yield_loads(row):
    assert_printed("pile-cap", row, 0.004)


@pytest.mark.parametrize(
    ("rows", "column", "mean"), [(ROWS[:34], "aij_kN", 1.04), (ROWS[34:], "ohtsuki_kN", 1.03)]
)
def test_statistics(rows, column, mean):
    assert mean_and_cov("pile-cap", rows, column, "test_yield_kN") == approx(
        (mean, 0.05), abs=0.005
    )


def as_project_member(row):
    both = {"width": "cap_width_mm", "column": "column_mm"}
    changes = dict(
        **{f"{name}_{way}_mm": row[column] for name, column in both.items() for way in "xy"},
        **{f"steel_{way}_mm2": row["steel_area_mm2"] for way in "xy"},
        **{name: row[name] for name in ("thickness_mm", "effective_depth_mm", "fy_MPa", "fc_MPa")},
        top_steel_x_mm2=0,
        top_steel_y_mm2=0,
        ft_MPa=215.7,
        pile_diameter_mm=150,
        layout={"rows_x": 2, "rows_y": 2}
        | {f"spacing_{w}_mm": row["pile_spacing_mm"] for w in "xy"},
    )
    [plain] = example_for_programs("pile-cap")["pile_caps"]
    return calculate(PileCap(**changed(plain, changes))).values.four_pile_bending


def test_specimen_1_is_governed_by_the_column_face():
    cap = as_project_member(ROWS[0])
    assert cap.long_term_allowable_kN == approx(92, abs=0.5)
    assert cap.governing_kN == approx(175.5, rel=0.004)


def test_deep_specimen_49_is_governed_by_the_truss():
    assert as_project_member(ROWS[48]).governing_kN == approx(1212.1, rel=0.004)
