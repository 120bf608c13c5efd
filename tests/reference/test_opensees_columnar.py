"""Invented ground, solved with OpenSees 3.7.1."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

HERE = Path(__file__).parent


@pytest.mark.parametrize("name", ["columnar_caisson.json", "columnar_wall.json"])
def test_case(name, tmp_path):
    case = HERE / "cases" / name
    printed = subprocess.check_output([sys.executable, HERE / "run_case.py", case], cwd=tmp_path)
    expected = json.loads(case.read_text())["expected"]["curve"]
    for ours, theirs in zip(json.loads(printed)["curve"], expected, strict=True):
        assert ours.pop("base_uplift_share") == approx(theirs.pop("base_uplift_share"), abs=0.03)
        assert ours == approx(theirs, rel=0.015)
