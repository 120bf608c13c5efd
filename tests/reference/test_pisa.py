"""Four laterally loaded steel tubes of the PISA project, as a third party transcribed them.

Byrne et al. and McAdam et al., Géotechnique 70, 2020. The sites have no N values: the ground's
`derived_` columns follow from G0, and were not fitted. This is a comparison, not a validation.
"""

import csv
import math

import pytest
from pytest import approx

from engine.api import ColumnarFoundation, calculate
from tests.support import CASES, ROOT


def rows(name):
    with (CASES / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


TESTS = {row["pile"]: row for row in rows("lateral_load_tests.csv")}


def calculated_kN(test):
    """At 2 and 200 mm: an elastic circular caisson with no base springs, in the seismic situation."""
    D, t = float(test["diameter_m"]), float(test["wall_m"])
    EI = float(test["E_kPa"]) * math.pi * (D**4 - (D - 2 * t) ** 4) / 64
    layers = [
        {
            "soil": row["soil"],
            "thickness_m": float(row["bottom_m"]) - float(row["top_m"]),
            "N": row["derived_N"],
            "c_kPa": row["c_kPa"],
            "phi_deg": row["derived_phi_deg"],
            "unit_weight_kN_m3": row["effective_unit_weight_kN_m3"],
        }
        for row in rows("lateral_load_test_ground.csv")
        if row["site"] == test["site"]
    ]
    load = {
        "vertical_kN": 0,
        "horizontal_kN": 100,
        "moment_kNm": 100 * float(test["load_height_m"]),
    }
    tube = ColumnarFoundation(
        name=test["pile"],
        foundation_type="caisson",
        shape="circle",
        diameter_m=D,
        length_m=test["embedded_length_m"],
        weight_kN=0,
        curve_source="typed",
        curve_x=[{"curvature_per_m": 1, "moment_kNm": EI}],
        ground={"layers": layers},
        base={"bearing_limit_kPa": 1000},
        springs={"base_vertical": False},
        report_at_mm=[2, 200],
        load_cases=[{"name": "push", "condition": "level2"} | load],
    )
    return [point.horizontal_load_kN for point in calculate(tube).values.load_cases[0].reported]


@pytest.mark.parametrize(
    ("pile", "expected"),
    [("CL1", (0.49, 1.04)), ("CL2", (0.48, 1.03)), ("DL1", (0.85, 0.53)), ("DL2", (0.81, 0.52))],
)
def test_calculated_over_measured_load(pile, expected):
    """`expected` is from a separate calculation of the same model."""
    test = TESTS[pile]
    measured = [float(test[f"H_at_{mm}mm_kN"]) for mm in (2, 200)]
    pairs = list(zip(measured, calculated_kN(test), strict=True))
    assert [ours / real for real, ours in pairs] == approx(expected, abs=0.01)

    page = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    [line] = [line for line in page.splitlines() if line.startswith(f"| {pile} ")]
    printed = [float(cell.replace(",", "")) for cell in line.split("|")[3:-1]]
    assert printed == approx(
        [x for real, ours in pairs for x in (real, ours, ours / real)], rel=0.003, abs=0.005
    )
