"""Programs and files from every release keep working."""

import json
from pathlib import Path

import pytest

from engine.api import PileFoundation, Status, calculate, load_project, save_project
from engine.files.examples import example_draft, example_for_programs
from engine.files.project_file import draft_bytes, read_draft
from engine.project.migrations import FORMAT_VERSION
from engine.project.project import calculate_project, parse_project
from tests.released.surface import surface
from tests.support import ROOT, check

HERE = Path(__file__).parent
VERSIONS = ROOT / "tests" / "engine" / "files" / "versions"
FIRST = [VERSIONS / "1.kiso", HERE / "every-check-1.kiso"]


def test_everything_that_was_released_is_still_there():
    released = {line for file in HERE.glob("*.txt") for line in file.read_text().splitlines()}
    assert len(released) > 1000
    assert sorted(released - surface()) == []


def test_no_input_that_was_released_has_gained_a_required_sibling():
    lines = (HERE / "0.1.0.txt").read_text().splitlines()
    groups = {line.split()[1].rpartition(".")[0] for line in lines if line.startswith("field ")}
    now = surface()
    added = {line.split()[1] for line in now - set(lines) if line.startswith("field ")}
    required = [name for name in added if f"optional {name}" not in now]
    assert [name for name in required if name.rpartition(".")[0] in groups] == []


def losses(old, new, path=""):
    if isinstance(old, dict):
        return [loss for key in old for loss in losses(old[key], new[key], f"{path}.{key}")]
    if isinstance(old, list):
        return [loss for pair in zip(old, new, strict=True) for loss in losses(*pair, path)]
    return [] if old == new else [path]


@pytest.mark.parametrize(
    "path",
    [
        FIRST[1],
        VERSIONS / "2-bridge.kiso",
        *(VERSIONS / f"{n}.kiso" for n in range(1, FORMAT_VERSION + 1)),
    ],
    ids=lambda p: p.name,
)
def test_every_value_of_a_file_reaches_the_project_and_survives_saving(path, tmp_path):
    saved, project = json.loads(path.read_bytes()), load_project(path)
    del saved["format"], saved["format_version"]
    for cap in saved["pile_caps"]:
        if cap.get("foundation_from"):
            # Calculated anew, so a corrected result may change them.
            cap.pop("load_cases", None)
            cap.pop("foundation", None)
    lost = set(losses(saved, project.model_dump(mode="json")))
    assert lost <= {".pile_foundations.saved_runs.inputs"}
    save_project(project, tmp_path / "again.kiso")
    assert load_project(tmp_path / "again.kiso") == project


@pytest.mark.parametrize("path", [*FIRST, VERSIONS / "1.pdf"], ids=lambda path: path.name)
def test_samples_saved_by_version_1_are_still_current(path):
    foundation = load_project(path).pile_foundations[0]
    outcome = calculate(foundation)
    assert check(outcome, "reliability").status is not Status.NOT_RUN
    saved = [list(run.rotations_rad) for run in foundation.saved_runs]
    assert len(saved) > 1
    assert [each.rotations_rad for each in outcome.values.reliability] == saved


def test_samples_that_were_stale_in_version_1_stay_stale(tmp_path):
    data = json.loads(FIRST[0].read_bytes())
    data["pile_foundations"][0]["springs"]["pull_limit_kN"] = 4321
    (tmp_path / "a.kiso").write_text(json.dumps(data))
    foundation = load_project(tmp_path / "a.kiso").pile_foundations[0]
    assert foundation.saved_runs
    assert "stale" in check(calculate(foundation), "reliability").remarks[0].en


def test_half_finished_work_of_version_1_still_opens(tmp_path):
    data = json.loads(FIRST[0].read_bytes())
    data["pile_foundations"][0]["head_depth_m"] = "two"
    (tmp_path / "a.kiso").write_text(json.dumps(data))
    [foundation, *_] = read_draft(tmp_path / "a.kiso")["pile_foundations"]
    assert foundation["head_depth_m"] == "two"
    assert foundation["saved_runs"] == data["pile_foundations"][0]["saved_runs"]


def test_a_default_that_version_1_wrote_out_follows_the_standard(tmp_path):
    draft = read_draft(FIRST[1])
    assert draft["standard"] == {"edition": "H24"}
    draft["standard"]["entries"] = [{"key": "concrete.modular_ratio", "values": [10]}]
    (tmp_path / "a.kiso").write_bytes(draft_bytes(draft))
    assert load_project(FIRST[1]).pile_foundations[0].options.modular_ratio == 15
    assert load_project(tmp_path / "a.kiso").pile_foundations[0].options.modular_ratio == 10


def test_a_member_can_be_built_from_the_keys_of_version_1_alone():
    data = json.loads(FIRST[1].read_bytes())["pile_foundations"][-1]
    built, loaded = PileFoundation(**data), load_project(FIRST[1]).pile_foundations[-1]
    assert calculate(built).values == calculate(loaded).values


@pytest.mark.parametrize("name", ["pile-cap", "caisson-slab", "columnar"])
def test_a_single_members_example_is_written_with_areas_that_a_program_can_overwrite(name):
    plain, with_bars = example_for_programs(name), example_draft(name)
    assert "@" not in json.dumps(plain)
    ours, theirs = (
        [
            each.ratio
            for _, result in calculate_project(parse_project(draft))
            for each in result.checks
        ]
        for draft in (plain, with_bars)
    )
    assert ours == theirs
