"""土木研究所 共同研究報告書第494号, 2017. Two M-φ rows are from FORUM8 sample reports."""

import pytest
from pytest import approx

from engine.batch.pile_rows import PileShearRow
from engine.batch.run import parse_row
from engine.members.pile.catalogue import CATALOGUE_FILE, catalogue
from engine.members.pile.spiral import rho_s
from engine.sheet.expression import given
from engine.standard.choice import standard_of
from engine.standard.concrete_laws import concrete_model
from engine.standard.pile_shear import precast_shares
from engine.validation.comparison import published_margin, records
from resources.translations import verbatim
from tests.support import assert_printed, calculated, mean_and_cov, published, result

SHEAR = published("pile_shear_tests.csv")


@pytest.mark.parametrize("row", published("pile_section_cases.csv"), ids=lambda row: row["id"])
def test_moment_curvature(row):
    assert_printed("pile-section", row, 0.002)


def test_confined_concrete_constants():
    fc, Ec, q = (given("x", value, "", verbatim("")) for value in (80, 40_000, 2.45))
    fcc, ecc, _, ecu, _ = (
        constant.value for constant in concrete_model(standard_of(), fc, Ec, q).constants
    )
    assert (fcc, ecc, ecu) == approx((89.3, 0.00301, 0.00362), rel=0.002)


def test_catalogue_spiral_ratios():
    rows = records(CATALOGUE_FILE)
    assert len(rows) == 36
    for row in rows:
        pile = catalogue()[f"{row['diameter_mm']}-{row['class']}"]
        assert rho_s(pile, pile.spiral).value == approx(float(row["printed_rho_s"]), abs=5e-6)


@pytest.mark.parametrize("row", SHEAR, ids=lambda row: row["id"])
def test_shear(row):
    assert_printed("pile-shear", row, 0.004, ["copita_kN", "jsce_deep_kN"])
    assert 0.90 <= calculated("pile-shear", row)["jsce_kN"] / float(row["printed_jsce_kN"]) <= 0.99


@pytest.mark.parametrize("row", SHEAR, ids=lambda row: row["id"])
def test_printed_jra_lies_at_a_smaller_axial_factor(row):
    pile = parse_row(PileShearRow, row)
    Sc, Ss = jra_shares(pile)
    assert 0.94 <= 2 * (float(row["printed_jra_kN"]) - Ss.value) / Sc.value <= 1.6


def test_modified_copita_statistics():
    assert mean_and_cov("pile-shear", SHEAR, "modified_copita_kN") == approx(
        (1.00, 0.11), abs=0.0055
    )


def test_table_2_2_7():
    sizes = {
        "diameter_mm": "600",
        "wall_mm": "90",
        "pc_circle_mm": "510",
        "shear_span_ratio": "2.5",
    }
    spiral = {"spiral_area_mm2": "33.18", "spiral_pitch_mm": "38.5", "spiral_fy_MPa": "345"}
    pile = parse_row(PileShearRow, SHEAR[0] | sizes | spiral)
    shares = jra_shares(pile)
    assert [share.value for share in shares] == approx([202, 255], rel=0.005)


@pytest.mark.parametrize(
    "row", published("partial_factors.csv"), ids=lambda row: "-".join(list(row.values())[:4])
)
def test_partial_factors(row):
    margin, target = published_margin(row)
    assert margin.beta.value == approx(float(row["beta"]))
    assert margin.gamma(target).value == approx(float(row["printed_gamma"]), rel=0.002)
    assert margin.phi(target).value == approx(float(row["printed_phi"]), rel=0.002)


def test_carbonation_of_table_4_3_4():
    rows = [
        {key: value or None for key, value in row.items()}
        for row in published("carbonation_survey.csv")
    ]
    values = result("pile-survey", carbonation=rows).values
    depth = values.outer_depth_mm
    assert (depth.mean, depth.largest, values.cover_mm.mean) == approx((2.2, 4.7, 32.2), abs=0.05)


def jra_shares(row):
    section = row.section()
    return precast_shares(
        standard_of(), section.box, section.hoops, row.q.shear_span_ratio, row.q.cN
    )
