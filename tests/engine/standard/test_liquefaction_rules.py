import math

import pytest
from pytest import approx

from engine.mechanics.motion.model import GroundClass
from engine.mechanics.soil.model import LiquefactionFormulas, Zone
from engine.sheet.expression import given
from engine.standard import liquefaction as rules
from engine.standard.choice import standard_of
from engine.standard.liquefaction import Quake
from resources.translations import verbatim

STEP = 1e-9


def number(value):
    return given("x", value, "", verbatim(""))


def soil(N1, FC=0, D50=None, formulas="H24"):
    """At 100 kN/m², where N1 = N."""
    return rules.specimen(
        standard_of(),
        LiquefactionFormulas(formulas),
        number(5),
        number(N1),
        FC=number(FC),
        D50=D50 and number(D50),
        total=number(150),
        effective=number(100),
    )


@pytest.mark.parametrize(
    ("R", "depth", "column"),
    [
        (0.3, 10, (0, 1 / 3, 2 / 3)),
        (0.3 + STEP, 10, (1 / 6, 2 / 3, 1)),
        (0.3, 10 + STEP, (1 / 3, 2 / 3, 1)),
        (0.3 + STEP, 10 + STEP, (1 / 3, 2 / 3, 1)),
        (0.3, 20, (1 / 3, 2 / 3, 1)),
        (0.3, 20 + STEP, (1, 1, 1)),
    ],
)
def test_every_boundary_of_the_table_of_DE(R, depth, column):
    factors = (0, 1 / 3, 1 / 3 + STEP, 2 / 3, 2 / 3 + STEP, 1, 1 + STEP)
    found = [rules.reduction_factor(standard_of(), FL, R, depth) for FL in factors]
    assert found == [*(DE for DE in column for _ in range(2)), 1]


@pytest.mark.parametrize(
    ("formulas", "FC", "Na"),
    [
        ("H24", 9.9, 10),
        ("H24", 28, 1.36 * 10 + 1),
        ("H24", 64, 2.2 * 10 + 3),
        ("H29", 9.9, 10),
        ("H29", 25, 1.5 * 12.47 - 2.47),
        ("H29", 52, 3 * 12.47 - 2.47),
    ],
)
def test_each_branch_of_the_correction_for_fines(formulas, FC, Na):
    assert soil(10, FC, formulas=formulas).Na.value == approx(Na)


@pytest.mark.parametrize("formulas", ["H24", "H29"])
def test_gravel_goes_by_its_grain_and_not_by_its_fines(formulas):
    assert soil(10, 28, 2, formulas).Na.value == approx(10)
    assert soil(10, 28, 8, formulas).Na.value == approx(10 * (1 - 0.36 * math.log10(4)))
    assert soil(10, 28, 1.99, formulas).Na.value > 14


@pytest.mark.parametrize(("RL", "cw"), [(0.09, 1), (0.2, 1.33), (0.399, 1.9867), (0.401, 2)])
def test_only_type_II_raises_the_strength(RL, cw):
    specimen = rules.Specimen(*map(number, (150, 100, 0.9, 10, RL)))
    R = [rules.resistance(standard_of(), specimen, q, number(0.3)).R.value for q in Quake]
    assert approx([RL, RL, cw * RL]) == R


@pytest.mark.parametrize(
    ("zone", "ground", "expected"),
    [
        ("A1", "I", (0.12, 0.60, 0.80)),
        ("A2", "II", (0.15, 0.45, 0.70)),
        ("B1", "III", (0.153, 0.48, 0.51)),
        ("B2", "I", (0.102, 0.50, 0.68)),
        ("C", "II", (0.105, 0.36, 0.49)),
    ],
)
def test_coefficients_at_the_surface(zone, ground, expected):
    std, site = standard_of(), (Zone(zone), GroundClass(ground))
    assert [rules.surface_coefficient(std, q, *site).value for q in Quake] == approx(expected)
