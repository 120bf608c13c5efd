import json
import os

import pytest

from engine.api import InputError, Project, load_project, save_project
from engine.files.project_file import draft_bytes
from engine.project.project import parse_project
from tests.support import every_member

BRIDGE = draft_bytes(every_member()).decode()


def test_a_project_survives_saving_as_readable_json(tmp_path):
    project, path = parse_project(every_member()), tmp_path / "橋 1.kiso"
    save_project(project, path)
    assert load_project(path) == project
    assert json.loads(path.read_bytes())["format_version"] == 2
    assert "橋脚" in path.read_text(encoding="utf-8")


def test_a_failed_write_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    path = tmp_path / "a.kiso"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="disk is full"):
        save_project(Project(), path)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("a.kiso", "old")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BRIDGE[:500], "JSON breaks at line"),
        ("[]", "not a KisoCalc project"),
        ("[" * 100_000, "nested too deeply"),
        (BRIDGE.replace('"format_version": 2', '"format_version": 99'), "newer KisoCalc"),
        (BRIDGE.replace('"wall_mm": 90', '"wall_mm": NaN'), r'wall_mm\]: "NaN" is not a number'),
        (BRIDGE.replace('"wall_mm": 90', '"wall_mm": 90, "wall_mm": 80'), "stands twice"),
        (BRIDGE.replace('"wall_mm": 90', '"wall_mm": {}'), "wrong kind of value"),
    ],
    ids=lambda value: value if len(value) < 40 else "",
)
def test_a_damaged_file_is_refused_with_the_reason(tmp_path, text, message):
    (tmp_path / "a.kiso").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=message):
        load_project(tmp_path / "a.kiso")
