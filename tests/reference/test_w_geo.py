"""The stored results of w-geo, an independent open program for liquefaction."""

import pytest
from pytest import approx

from engine.members.common.liquefaction.values import LiquefactionValues
from tests.grounds import judged, sand
from tests.support import published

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
