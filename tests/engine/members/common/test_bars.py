"""Bars as written. Expected values are the JIS G 3112 areas and plain geometry."""

import pytest

from engine.api import calculate, load_project, save_project
from engine.files.examples import example_draft
from engine.files.project_file import read_draft
from engine.inputs.errors import InputError
from engine.inputs.parsing import parse_draft
from engine.members.pile.model import PileSection
from engine.members.pile_cap.model import PileCap
from engine.project.kinds import CAISSON_SLAB, COLUMNAR, PILE_CAP
from engine.project.project import parse_project
from engine.project.sizing import SEARCHES, Trials
from engine.sheet.record import Note, Working
from tests.support import changed


def draft_of(kind, **changes):
    return changed(example_draft(kind.key)[kind.field][0], changes)


def built(kind, **changes):
    return parse_draft(kind.model, draft_of(kind, **changes))


def section(**changes):
    start = example_draft("pier")["pile_foundations"][0]["segments"][0]["section"]
    return parse_draft(PileSection, changed(start, changes))


@pytest.mark.parametrize(
    ("written", "spelt", "area"),
    [
        ("D29@150", "D29@150", 42 * 642.4),  # (6600 - 2 x 175) / 150 = 41.7 spaces
        ("Ｄ２９＠１５０", "D29@150", 42 * 642.4),
        ("d29 ctc 125", "D29@125", 51 * 642.4),  # exactly 50 spaces
        ("５２ーＤ２５", "52-D25", 52 * 506.7),
        ("D25-52本", "52-D25", 52 * 506.7),
        ("40-D29@150", "40-D29@150", 40 * 642.4),
        ("D29@150＋D25@300", "D29@150 + D25@300", 42 * 642.4 + 21 * 506.7),
        ("D25@150（2段）", "D25@150 + D25@150", 84 * 506.7),
    ],
)
def test_a_caps_area_follows_its_bars(written, spelt, area):
    cap = built(PILE_CAP, bars_x=written, layer_spacing_mm=100)
    assert (cap.bars_x, cap.steel_x_mm2) == (spelt, pytest.approx(area))


def test_a_caps_depth_is_that_of_its_deepest_set_bars():
    assert built(PILE_CAP).effective_depth_mm == 2100 - 175 - 25
    clear = built(PILE_CAP, cover_mm=None, clear_cover_mm=150, bars_x="D32@150")
    assert (clear.cover_mm, clear.effective_depth_mm) == (166, 2100 - 150 - 32 - 12.5)
    two = built(PILE_CAP, top_bars_y="30-D19 + 10-D19", layer_spacing_mm=200)
    assert two.effective_depth_mm == 2100 - 175 - 19 - 200 / 4


def test_a_slabs_depths_follow_which_bars_lie_outside():
    slab = built(CAISSON_SLAB)
    assert slab.steel_x_mm2_per_m == pytest.approx(2 * 642.4 / 0.15, abs=0.01)
    assert (slab.effective_depth_x_mm, slab.effective_depth_y_mm) == (3780, 3748)
    turned = built(CAISSON_SLAB, outer_bars="y")
    assert (turned.effective_depth_x_mm, turned.effective_depth_y_mm) == (3748, 3780)


def test_a_piles_rings_and_hoops_follow():
    pile = section(
        rebars={"bars": "24-D25", "cover_mm": None, "clear_cover_mm": 120},
        inner_rebars={"bars": "12-D22", "cover_mm": 250},
        spiral={"bars": "2-D16@125", "grade": "SD390"},
    )
    assert (pile.rebars.count, pile.rebars.area_mm2, pile.rebars.circle_mm) == (24, 12160.8, 935)
    assert (pile.inner_rebars.area_mm2, pile.inner_rebars.circle_mm) == (4645.2, 700)
    assert (pile.spiral.area_mm2, pile.spiral.pitch_mm, pile.spiral.fy_MPa) == (397.2, 125, 390)


def test_a_shafts_bars_follow():
    changes = {"bars": "D32@150", "cover_mm": None, "clear_cover_mm": 100}
    bars = built(COLUMNAR, reinforcement=changes).reinforcement
    assert (bars.bar_area_mm2, bars.bar_pitch_mm, bars.cover_mm) == (794.2, 150, 116)
    assert (bars.horizontal_area_mm2, bars.horizontal_pitch_mm) == (1548.4, 200)


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"bars_x": "D30@150"}, "bars_x", "not a bar size"),
        ({"bars_x": "D29"}, "bars_x", "D29@150"),
        ({"bars_x": "D29@1 50"}, "bars_x", "cannot be read"),
        ({"bars_x": "0-D29"}, "bars_x", "cannot be read"),
        ({"bars_x": 29}, "bars_x", "cannot be read"),
        ({"bars_x": "D29@15"}, "bars_x", "overlap"),
        ({"bars_x": "43-D29@150"}, "bars_x", "at most 42"),
        ({"bars_x": "9-D29+9-D29+9-D29"}, "bars_x", "at most 2"),
        ({"bars_x": "9-D29+9-D29"}, "layer_spacing_mm", "two layers"),
        ({"bars_x": "D29@150", "cover_mm": None}, "cover_mm", "count of bars"),
        ({"cover_mm": None}, "effective_depth_mm", "required"),
        ({"bars_x": "", "bars_y": None}, "cover_mm", "needs the bars"),
        ({"stirrups": {"bars": "D16@500"}}, "bars", "17-D22@250"),
    ],
)
def test_bad_bars_are_refused_on_their_field(changes, field, cause):
    with pytest.raises(InputError) as refused:
        built(PILE_CAP, **changes)
    [problem] = refused.value.problems
    assert problem.path[-1] == field
    assert cause in problem.cause.en


def test_too_many_bars_for_a_ring_are_refused():
    with pytest.raises(InputError, match="at most 212"):
        section(rebars={"bars": "213-D13"})


def test_an_entry_overrides_the_bars_and_is_never_silent():
    cap = built(PILE_CAP)
    assert not [note for note in calculate(cap).notes if "differs" in note.en]
    edited = PileCap(**cap.model_dump() | {"steel_x_mm2": 30000})
    result = calculate(edited)
    [note] = [note for note in result.verdict.notes if "differs" in note.en]
    assert edited.steel_x_mm2 == 30000
    assert all(part in note.en for part in ("Bottom steel, x", "30000", "26348.4"))
    assert Note(note) in list(result.sheet.blocks())


def test_the_sheet_works_out_what_follows():
    blocks = calculate(built(PILE_CAP)).sheet.blocks()
    working = next(block for block in blocks if isinstance(block, Working))
    assert {q.symbol: q.value for q in working.quantities}["d"] == 1900


def test_a_saved_project_goes_on_following(tmp_path):
    project = parse_project(example_draft("pile-cap"))
    save_project(project, tmp_path / "a.kiso")
    [cap] = read_draft(tmp_path / "a.kiso")["pile_caps"]
    assert cap["bars_x"] == "52-D25"
    assert not {"steel_x_mm2", "effective_depth_mm"} & cap.keys()
    assert load_project(tmp_path / "a.kiso") == project


def test_a_search_for_the_thickness_leaves_the_depths_to_follow():
    [search] = SEARCHES[CAISSON_SLAB].values()
    assert list(search(Trials(CAISSON_SLAB, draft_of(CAISSON_SLAB))).changes) == [("thickness_mm",)]
