"""A weak layer over a strong one, where the plastic share rests at the weak layer's for a long way.

The shaft is rigid and 10 m long, on springs of 20,000 kN/m³. The weak layer's limit is 10 kPa.
"""

import pytest
from pytest import approx

from engine.api import Status
from tests.engine.members.columnar.test_columnar import SAND, shaft
from tests.support import check


def on_two_layers(H, weak_m, **load):
    case = {"name": "a", "condition": "level2", "vertical_kN": 0, "moment_kNm": 0}
    return shaft(
        H,
        ground={"water_depth_m": None, "layers": [SAND | {"thickness_m": weak_m}, SAND]},
        overrides=[
            {"layer": layer, "kH_kN_m3": 20_000, "lateral_limit_kPa": limit}
            for layer, limit in ((1, 10), (2, 2000))
        ],
        load_cases=[case | {"horizontal_kN": H} | load],
    )


def remarks(found):
    return " ".join(remark.en for remark in found.remarks)


# With 6 m at 10 kPa, and t less for each of the 4 m below, statics gives H = 100 − 8 t and
# 6 H = 100 + 64 t / 3.
FOOT_YIELDS_kN = 550 / 13


@pytest.mark.parametrize("H", [10, 42, 42.4, 43, 45, 50, 60, 100, 300])
def test_a_layer_that_ends_at_the_limiting_share_yields_as_its_foot_does(H):
    found = check(on_two_layers(H, 6), "yield")
    assert found.capacity.value == approx(FOOT_YIELDS_kN, rel=1e-4)
    assert found.status.passes == (H <= 42)


@pytest.mark.parametrize(
    ("key", "load"), [("yield", {}), ("ductility", {"yielding_allowed": True})]
)
def test_a_share_that_rests_just_short_of_its_limit_flags_the_check(key, load):
    found = check(on_two_layers(100, 5.999, **load), key)
    assert found.status is Status.OUT_OF_RANGE
    assert "59.99 % of the front soil" in remarks(found)


@pytest.mark.parametrize(("H", "weak_m"), [(35, 5.999), (100, 5.8)])
def test_there_is_no_flag_before_that_load_or_further_from_the_limit(H, weak_m):
    found = check(on_two_layers(H, weak_m), "yield")
    assert found.status.passes and "front soil" not in remarks(found)
