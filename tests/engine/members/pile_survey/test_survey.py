import pytest

from engine.api import InputError, Status
from tests.support import check, result

GRID = [
    {"distance_m": 1, "potentials_mV": [-199, -200, None, -349]},
    {"distance_m": 2, "potentials_mV": [-350, -100, -100, -500]},
]


def test_classes_at_their_boundaries():
    outcome = result(
        "pile-survey",
        potentials=GRID,
        excluded=[],
        cracks=[{"width_mm": w} for w in (0.1, 0.12, 0.15)],
    )
    assert outcome.values.potential_classes == {"sound": 3, "uncertain": 2, "corroding": 2}
    assert outcome.values.crack_classes == {"slight": 1, "between": 1, "distinct": 1}
    assert [check(outcome, key).status for key in ("corrosion", "cracks")] == [Status.NG, Status.NG]


def test_a_zone_left_out_can_run_round_the_back():
    outcome = result(
        "pile-survey",
        potentials=GRID,
        excluded=[{"first_bar": 4, "last_bar": 1, "from_m": 2, "to_m": 2}],
    )
    lowest = outcome.values.lowest
    assert (lowest.bar, lowest.distance_m, check(outcome, "corrosion").status) == (4, 1, Status.OK)


def test_volts_are_not_taken_for_millivolts():
    with pytest.raises(InputError, match="in mV, not V"):
        result("pile-survey", potentials=[{"distance_m": 1, "potentials_mV": [-0.41, -0.2]}])
