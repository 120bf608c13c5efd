"""FORUM8's sample reports Kui_1, 4, 5, 8 and 9, second-hand: the head joint by method B."""

import pytest
from pytest import approx

from engine.sheet.expression import given
from engine.standard import head_joint as rules
from engine.standard.bars import BarSize
from engine.standard.choice import standard_of
from engine.standard.conditions import Condition
from engine.standard.materials import BarGrade
from resources.translations import verbatim
from tests.support import assert_printed, published

STD = standard_of()


def q(value):
    return given("x", value, "", verbatim(""))


def limits(fc):
    bearing = rules.bearing_allowable(STD, Condition.LEVEL_1, q(fc))
    return bearing.limit.value, rules.punching_allowable(STD, q(fc)).limit.value


def test_vertical_bearing_and_punching():
    assert rules.vertical_bearing(STD, q(5333.1), q(1000)).value == approx(6.79, abs=0.005)
    assert rules.vertical_punching(STD, q(5333.1), q(1000), q(2500)).value == approx(
        0.208, abs=5e-4
    )
    assert limits(21) == approx((9.45, 0.85))


def test_horizontal_bearing_and_punching():
    assert rules.horizontal_bearing(STD, q(167.1), q(1000)).value == approx(1.67, abs=0.005)
    assert rules.horizontal_punching(STD, q(167.1), q(1000), q(2950)).value == approx(
        0.011, abs=5e-4
    )
    assert limits(24) == approx((10.8, 0.9))


@pytest.mark.parametrize("row", published("rc_circle_cases.csv"), ids=lambda row: row["id"])
def test_the_virtual_section(row):
    assert_printed("rc-circle", row, 0.005)


@pytest.mark.parametrize(
    ("size", "fc", "lengths"),
    [("D25", 24, (792, 1042)), ("D35", 24, (1087, 1437)), ("D29", 21, (1020, 1310))],
)
def test_anchorage(size, fc, lengths):
    bond = rules.bond_length(STD, BarGrade.SD345, BarSize(size), q(fc))
    assert (bond.value, rules.anchorage_length(STD, BarSize(size), bond).value) == approx(
        lengths, abs=0.5
    )


@pytest.mark.parametrize(("leg", "length"), [(6, 162), (7, 139), (8, 121), (9, 108)])
def test_weld_length(leg, length):
    needed = rules.weld_length(STD, BarGrade.SD345, BarSize.D29, q(94.5), q(leg))
    assert needed.value == approx(length, abs=0.5)
