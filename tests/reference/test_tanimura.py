"""谷村幸裕・渡邊忠朋・佐藤勉・棚村史郎「ケーソン基礎頂版のせん断耐力に関する研究」."""

import pytest
from pytest import approx

from engine.members.caisson_slab.contact import circle_contact_share
from tests.support import assert_printed, calculated, mean_and_cov, published

BEAMS, SLABS = published("deep_beam_tests.csv"), published("caisson_slab_tests.csv")


@pytest.mark.parametrize("row", BEAMS, ids=lambda row: row["id"])
def test_beams(row):
    assert_printed("deep-beam", row, 0.003)


@pytest.mark.parametrize(
    ("column", "mean", "cov"), [("niwa_kN", 1.02, 0.072), ("deep_beam_kN", 1.05, 0.109)]
)
def test_beam_statistics(column, mean, cov):
    ours = mean_and_cov("deep-beam", BEAMS, column)
    assert ours == (approx(mean, abs=0.005), approx(cov, abs=0.0005))


@pytest.mark.parametrize("row", SLABS, ids=lambda row: row["id"])
def test_slabs(row):
    assert_printed("caisson-slab", row, 0.001, ["deep_beam_kN", "alpha_reduced_kN"])
    footing = calculated("caisson-slab", row)["footing_kN"] / float(row["printed_footing_kN"])
    assert footing == approx(1.02 if row["shape"] == "rectangle" else 1, abs=0.001)


@pytest.mark.parametrize(
    "row", [r for r in SLABS if r["id"].endswith("e")], ids=lambda row: row["id"]
)
def test_reduced_perimeter_as_printed_at_75_mm(row):
    assert_printed("caisson-slab", row | {"eccentricity_mm": "75"}, 0.002, ["reduced_perimeter_kN"])


def test_contact_share_of_a_circle():
    shares = [circle_contact_share(e / 300) for e in (70, 75, 37.5)]
    assert shares == approx([0.605, 0.575, 1], abs=0.0006)
