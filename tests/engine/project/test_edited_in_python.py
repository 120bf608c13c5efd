"""Members that a program edits and puts together."""

import json

import pytest
from openpyxl import load_workbook

from engine.api import InputError, Pile, PileCap, Project, Status, calculate
from engine.files.examples import example_draft
from engine.files.project_file import draft_of
from engine.inputs.parsing import parse
from engine.project.excerpt import printed_with_sources
from engine.project.project import parse_project
from engine.report.design_summary.workbook import summary_workbook
from tests.support import ROOT, assert_accounted, changed

[CAP] = example_draft("pile-cap")["pile_caps"]
SECTION = example_draft("pier")["pile_foundations"][0]["segments"][0]["section"]
LOADS = [{"name": "a", "axial_kN": 1000, "moment_kNm": 100, "shear_kN": 10}]


@pytest.mark.parametrize("edit", [{"bars_x": "52-D13"}, {"cover_mm": 400}, {"thickness_mm": 1500}])
def test_what_followed_from_the_bars_follows_an_edited_dump(edit):
    assert PileCap(**PileCap(**CAP).model_dump() | edit) == PileCap(**CAP | edit)


def test_a_piles_count_area_and_circle_follow_too():
    dump = Pile(name="a", section=SECTION, load_cases=LOADS).model_dump()
    edit = {"section": {"diameter_mm": 1500, "rebars": {"bars": "12-D22"}}}
    bars = Pile(**changed(dump, edit)).section.rebars
    assert (bars.count, bars.area_mm2, bars.circle_mm) == (
        12,
        pytest.approx(12 * 387.1),
        1500 - 320,
    )


def test_an_area_above_that_of_its_bars_flags_the_member_and_shows_in_the_workbook(tmp_path):
    def typed(share):
        return PileCap(**CAP | {"steel_x_mm2": share * PileCap(**CAP).steel_x_mm2})

    outcomes = [calculate(typed(share)) for share in (0.99, 1.01)]
    assert [outcome.status for outcome in outcomes] == [Status.OK, Status.OUT_OF_RANGE]
    assert_accounted(outcomes[1])
    (tmp_path / "a.xlsx").write_bytes(summary_workbook(Project(pile_caps=[typed(2)]), "en")[0])
    cells = [str(row[4]) for row in load_workbook(tmp_path / "a.xlsx").worksheets[0].values]
    assert sum(cell.startswith("52696") for cell in cells) == 1
    assert any("52696" in cell and "differs" in cell for cell in cells)


def test_two_rings_cannot_share_a_place():
    rings = {"rebars": {"bars": "60-D32"}, "inner_rebars": {"bars": "60-D32", "cover_mm": 161}}
    with pytest.raises(InputError, match="overlap the outer ring"):
        parse(Pile, {"name": "a", "section": changed(SECTION, rings), "load_cases": LOADS})


def test_a_member_brings_its_overwritten_entries_into_a_new_project():
    entries = [{"key": "assumption.embedment", "values": [1.5]}]
    loaded = parse_project({"pile_caps": [CAP], "standard": {"entries": entries}})
    assert Project(pile_caps=loaded.pile_caps).standard == loaded.standard


def test_the_comparison_of_a_foundation_that_is_left_out_is_not_attached():
    draft = json.loads((ROOT / "tests/engine/files/versions/2-bridge.kiso").read_bytes())
    [comparison] = draft["comparisons"]
    omitted = [{"kind": "pile-foundation", "name": comparison["foundation"]}]
    kept = {key: draft[key] for key in ("pile_foundations", "comparisons")}
    project = parse_project(kept | {"sheets": {"omitted": omitted}, "unit_prices": {}})
    attached = draft_of(printed_with_sources(project))
    assert comparison["foundation"] not in json.dumps(attached, ensure_ascii=False)
    assert "unit_prices" not in attached
