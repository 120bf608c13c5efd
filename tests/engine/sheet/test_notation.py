import random

import pytest

from engine.sheet.check import Check, Status
from engine.sheet.expression import Quantity, cbrt, define, given, least, sqrt, tan
from engine.sheet.notation import equation, linear
from resources.translations import verbatim
from tests.support import assert_substitutions_hold

NAME = verbatim("x")


def line(expr, unit=""):
    return " = ".join(linear(side) for side in equation(define("R_a", expr, unit, NAME)))


def test_an_equation_reads_as_on_paper():
    Ru, Ws, W, n = (
        given(s, v, "", NAME) for s, v in (("R_u", 5520), ("W_s", 93.1), ("W", 97.3), ("n", 3))
    )
    assert line((Ru - Ws) / n + Ws - W, "kN") == (
        "Ra = ((Ru − Ws)/n) + Ws − W = ((5520 − 93.1)/3) + 93.1 − 97.3 = 1805 kN"
    )


def test_any_substitution_gives_its_printed_result():
    rng = random.Random(1)

    def tree(depth):
        if depth == 0:
            return Quantity("x", rng.choice((-1, 1)) * 10 ** rng.uniform(-9, 9), "", NAME)
        a, b = tree(depth - 1), tree(rng.randrange(depth))
        return rng.choice(
            [a + b, a - b, a * b, a / b, -a, a**2, sqrt(abs(a)), cbrt(a), least(a, b)]
        )

    equations = [line(tree(3)) for _ in range(300)] + [line(tan(given("φ", -30, "°", NAME) / 2))]
    assert assert_substitutions_hold(equations) == 301


@pytest.mark.parametrize(
    ("demand", "status", "ratio"), [(100.00004, Status.NG, "1.001"), (99.99996, Status.OK, "1.000")]
)
def test_rounding_never_contradicts_a_verdict(demand, status, ratio):
    check = Check(
        "k", NAME, None, Quantity("S", demand, "", NAME), Quantity("R", 100.00001, "", NAME)
    )
    left, right = map(float, check.printed_sides)
    assert (check.status, check.printed_ratio, left > right) == (status, ratio, status is Status.NG)


def test_a_quantity_cannot_be_nan():
    with pytest.raises(ArithmeticError):
        Quantity("x", float("nan"), "", NAME)
