from engine.sheet.check import Check, governing
from engine.sheet.expression import Quantity
from resources.translations import verbatim


def checks(*ratios):
    name = verbatim("S")
    limit = Quantity("S_a", 1, "kN", name)
    return [
        Check("s", name, str(n), Quantity("S", r, "kN", name), limit) for n, r in enumerate(ratios)
    ]


def test_rounding_error_does_not_choose_the_governing_case_unless_it_fails():
    assert governing(checks(0.5, 0.5 + 1e-13, 0.4)).case == "0"
    assert governing(checks(0.5, 0.5 + 1e-6)).case == "1"
    assert governing(checks(1, 1 + 1e-13)).case == "1"
