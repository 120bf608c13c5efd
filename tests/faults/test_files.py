"""Files that release 0.1.0 misread or refused. The right answers came with the files."""

import csv
import json
from pathlib import Path

import pytest
from pytest import approx

from engine.inputs.parsing import parse
from engine.mechanics.soil.model import Ground

FILES = Path(__file__).with_name("files")


@pytest.fixture
def read(kisocalc):
    def run(name):
        status, printed, message = kisocalc("read", *FILES.glob(f"{name}.*"))
        assert status == 0, message
        return json.loads(printed) | {"stderr": message}

    return run


@pytest.fixture
def batch(kisocalc, tmp_path):
    def run(name, kind="pile-section"):
        out = tmp_path / "out.csv"
        status, _, message = kisocalc("batch", kind, *FILES.glob(f"{name}.*"), "-o", out)
        text = out.read_text(encoding="utf-8-sig") if out.exists() else ""
        return status, list(csv.DictReader(text.splitlines())), message

    return run


def guesses(log):
    return {guess["what"]: guess["layers"] for guess in log["profile"]["guesses"]}


def test_every_file_has_a_test():
    source = Path(__file__).read_text(encoding="utf-8")
    assert [path.name for path in FILES.iterdir() if f'"{path.stem}"' not in source] == []


def test_a_shortened_title_is_understood(batch):
    status, [row], message = batch("table_cN_header", "pile-shear")
    assert (status, float(row["jra_deep_kN"])) == (0, approx(434, abs=1))
    assert '"補正係数 cN" was read as' in message


@pytest.mark.parametrize(
    ("name", "moments"),
    [
        ("table_merged_cells", [992, 992]),
        ("table_merged_header_required", [687]),
        ("table_units_row", [687]),
    ],
)
def test_tables(batch, name, moments):
    status, rows, message = batch(name)
    assert (status, message) == (0, "")
    assert [float(row["Mu_kNm"]) for row in rows] == approx(moments, abs=1)


def test_another_unit_in_the_row_of_units_is_refused(batch):
    status, rows, message = batch("table_units_row_tf")
    assert (status, rows) == (2, [])
    assert '[axial_kN]: The row of units gives "(tf)", but this field is in kN' in message


def test_the_users_remarks_are_kept(batch):
    _, [row], _ = batch("table_own_remarks")
    assert row["remarks_input"] == "check with drawing 12"


@pytest.mark.parametrize(
    ("name", "dt", "samples", "peak"),
    [
        ("motion_count_and_dt_lines", 0.01, [3000], 2.9722),
        ("motion_pairs_4_per_line", 0.01, [40], 3.0976),
        ("motion_unit_from_title", 0.01, [43], 3.10),
        ("motion_number_column", 0.01, [43], 3.0976),
        ("motion_time_in_ms", 0.01, [43], 3.0976),
        ("motion_8F10", 0.01, [43], 3.0976),
        ("motion_workbook", 0.01, [43], 3.0976),
        ("motion_knet_csv", 0.01, [43, 43, 43], 3.0976),
        ("motion_waves_of_two_lengths", 0.01, [43, 30], 3.0976),
        ("motion_end_marker", 0.02, [4], 0.03 * 9.80665),
    ],
)
def test_motions(read, name, dt, samples, peak):
    motion = read(name)
    assert (motion["dt_s"], [each["samples"] for each in motion["components"]]) == (dt, samples)
    assert motion["components"][0]["peak_m_s2"] == approx(peak)


def test_what_is_special_about_a_motion_is_said(read):
    assert "It is read as m/s²" in read("motion_unit_from_title")["stderr"]
    assert '"U-D" is vertical' in read("motion_knet_csv")["stderr"]


@pytest.mark.parametrize(
    ("name", "N", "water"),
    [
        ("log_self_sinking", [3], 1.5),
        ("log_last_test_dropped", [10, 34], 1.5),
        ("log_test_in_wrong_layer", [40, 10], 1.5),
        ("log_water_is_elevation", [10], 2.19),
        ("log_water_zero_means_none", [10], 2.8),
        ("log_water_padded_negative", [10], 0),
        ("log_v3_with_v2_layers", [10], 1.5),
    ],
)
def test_logs(read, name, N, water):
    ground = parse(Ground, read(name)["profile"])
    assert ([layer.N for layer in ground.layers], ground.water_depth_m) == (N, water)


def test_doubtful_water_is_named(read):
    assert "taken for an elevation" in read("log_water_is_elevation")["stderr"]
    assert read("log_water_zero_means_none")["left_out"] == [
        "Water level 0 m: it stands for no water"
    ]
    padded = read("log_water_padded_negative")
    assert (padded["water_depth_m"], "water_at_surface" in guesses(padded)) == (-2.3, True)


def test_a_log_needs_no_retyping(read):
    log = read("log_needs_retyping")
    assert [(x.soil, x.N) for x in parse(Ground, log["profile"]).layers] == [
        ("clay", 4),
        ("gravel", 8),
        ("sand", 11),
        ("clay", 4),
        ("gravel", 45),
    ]
    assert guesses(log) == {"constants": [1, 2, 3, 4, 5], "fill": [1, 2], "N": [1, 4]}


def test_soft_soils_and_an_inclined_hole_are_marked(read):
    marked = guesses(read("log_soft_soils"))
    assert (marked["no_strength"], marked["peat"], marked["loose"]) == ([1], [2], [3])
    assert "inclined" in guesses(read("log_inclined"))
    assert "inclined" not in marked
