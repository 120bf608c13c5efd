import csv
import json
from dataclasses import replace

import pytest
from pytest import approx

import resources
from engine.batch.run import ROW_KINDS
from engine.cli.arguments import BATCH_KINDS, EXAMPLE_NAMES
from engine.files.examples import EXAMPLES
from engine.validation import comparison
from engine.validation.published import TABLES
from tests.support import pdf_text

PUBLISHED = resources.FOLDER / "published"


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_the_parser_offers_every_kind():
    assert set(BATCH_KINDS) == set(ROW_KINDS)
    assert set(EXAMPLE_NAMES) == set(EXAMPLES)


@pytest.mark.parametrize("name", ["pile", "pile-cap", "caisson-slab", "columnar"])
def test_each_example_runs_and_passes(kisocalc, tmp_path, name):
    assert kisocalc("example", name, "-o", tmp_path / "a.json")[0] == 0
    status, printed, _ = kisocalc("run", tmp_path / "a.json", "--json")
    member, *_ = json.loads(printed)["members"]
    assert (status, member["kind"]) == (0, name)
    assert all(c["ratio"] == approx(c["demand"] / c["capacity"]) for c in member["checks"])


@pytest.mark.parametrize(
    ("load", "status", "words"),
    [({"shear_kN": 9000}, 1, "NG"), ({"axial_kN": 99_000}, 2, "piles.0.load_cases.0.axial_kN")],
)
def test_exit_status(kisocalc, tmp_path, load, status, words):
    project, pdf = tmp_path / "a.json", tmp_path / "a.pdf"
    kisocalc("example", "pile", "-o", project)
    data = json.loads(project.read_bytes())
    data["piles"][0]["load_cases"][0] |= load
    project.write_text(json.dumps(data))
    code, *printed = kisocalc("run", project)
    assert (code, words in "".join(printed)) == (status, True)
    assert (kisocalc("report", project, "-o", pdf)[0], pdf.exists()) == (status, status == 1)


def test_report_is_japanese_unless_asked_and_never_replaces_its_project(kisocalc, tmp_path):
    project, pdf = tmp_path / "a.json", tmp_path / "a.pdf"
    kisocalc("example", "caisson-slab", "-o", project)
    for options, title in (((), "設計計算書"), (("--lang", "en"), "Design Calculations")):
        assert kisocalc("report", project, "-o", pdf, *options)[0] == 0
        assert title in pdf_text(pdf.read_bytes())
    assert kisocalc("report", project, "-o", project)[0] == 2
    assert kisocalc("run", project)[0] == 0


@pytest.mark.parametrize("table", TABLES, ids=lambda table: table.kind)
def test_batch_passes_columns_through_and_names_results_after_the_printed_ones(
    kisocalc, tmp_path, table
):
    assert kisocalc("batch", table.kind, PUBLISHED / table.file, "-o", tmp_path / "out.csv")[0] == 0
    for before, after in zip(
        rows_of(PUBLISHED / table.file), rows_of(tmp_path / "out.csv"), strict=True
    ):
        assert after.items() >= before.items()
        printed = [name for name in before if name.startswith("printed_") and before[name]]
        assert all(float(after[name[8:]]) > 0 for name in printed)


def test_batch_reports_a_bad_row_and_calculates_the_others(kisocalc, tmp_path):
    text = (PUBLISHED / "deep_beam_tests.csv").read_text().replace("A-1,300", "A-1,wide")
    (tmp_path / "in.csv").write_text(text)
    status, _, message = kisocalc(
        "batch", "deep-beam", tmp_path / "in.csv", "-o", tmp_path / "out.csv"
    )
    unused, refused = message.splitlines()
    assert (status, refused) == (2, 'Row 3: Beam width [width_mm]: "wide" is not a number.')
    assert "take no part: test_kN, printed_niwa_kN" in unused
    assert [bool(row["niwa_kN"]) for row in rows_of(tmp_path / "out.csv")] == [
        True,
        False,
        *[True] * 6,
    ]


def test_validate_prints_statistics_and_explains_differences(kisocalc):
    status, printed, _ = kisocalc("validate")
    [line] = [line for line in printed.splitlines() if "niwa_kN" in line]
    assert (status, line.split()[2], line.split()[4]) == (0, "8", "0.072")
    assert printed.count("explained") == 5


def test_validate_fails_when_a_table_is_missed(kisocalc, monkeypatch):
    strict = replace(TABLES[0], columns=(replace(TABLES[0].columns[2], tolerance=1e-9),))
    monkeypatch.setattr(comparison, "TABLES", (strict,))
    monkeypatch.setattr("engine.cli.commands.comparisons", comparison.comparisons.__wrapped__)
    status, printed, _ = kisocalc("validate")
    assert (status, "DIFFERS" in printed) == (1, True)
