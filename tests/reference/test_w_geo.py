"""The stored results of w-geo, an independent open program for liquefaction."""

import pytest
from pytest import approx

from engine.api import InputError
from engine.members.common.liquefaction.values import LiquefactionValues
from tests.grounds import judged, sand
from tests.support import assert_printed, calculated, published

ROWS = published("liquefaction_cases.csv")


@pytest.mark.parametrize(("edition", "PL"), [("H24", 19.46), ("H29", 10.06)])
def test_a_ground_with_its_stresses_gives_its_FL_and_PL(edition, PL):
    """Each row is the middle of a layer of 1.5 m. Zone C on class III gives its khgL of 0.32."""
    rows = [row for row in ROWS if row["edition"] == edition]
    top = float(rows[0]["depth_m"]) - 0.75
    layers, stress = [sand(top, deposit="older", submerged_weight_kN_m3=9.2)], 9.2 * top
    for row in rows:
        weight = (float(row["effective_stress_kPa"]) - stress) / 0.75
        stress += 1.5 * weight
        layers.append(sand(1.5, fines_percent=row["fines_percent"], submerged_weight_kN_m3=weight))
    site = {"zone": "C", "ground_class": "III", "formulas": edition}
    tests = [{"depth_m": row["depth_m"], "N": row["N"]} for row in rows]
    values = LiquefactionValues.of(judged(layers, water_depth_m=0, site=site, tests=tests))
    printed = [float(row["printed_FL"]) for row in rows]
    assert [point.FL["I"] for point in values.points] == approx(printed, rel=0.002)
    assert values.PL["I"] == approx(PL, rel=0.002)


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["id"])
def test_each_row(row):
    assert_printed("liquefaction", row, 0.002)


def test_a_row_takes_its_motion_and_says_when_its_soil_is_not_one_to_judge():
    """The hand example, for Type II."""
    row = {"motion": "II", "khgL": "0.7", "depth_m": "5", "N": "10", "fines_percent": "5"}
    row |= {"total_stress_kPa": "94", "effective_stress_kPa": "54.8"}
    found = calculated("liquefaction", row)
    assert (found["R"], found["FL"], found["DE"]) == approx((0.37298, 0.3358, 2 / 3), rel=1e-4)
    for beyond in ({"depth_m": "20.1"}, {"D50_mm": "10.1"}):
        assert calculated("liquefaction", row | beyond)["DE"] == 1
    with pytest.raises(InputError, match="more than the total stress"):
        calculated("liquefaction", row | {"effective_stress_kPa": "95"})
