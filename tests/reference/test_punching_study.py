"""A Japanese test study of compression steel and aggregate size in the punching of ten RC slabs."""

import pytest

from tests.support import assert_printed, published


@pytest.mark.parametrize("row", published("punching_tests.csv"), ids=lambda row: row["id"])
def test_punching(row):
    assert_printed("punching", row, 0.001)
