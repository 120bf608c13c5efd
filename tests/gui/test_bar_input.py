"""Bars typed as a drawing writes them, and the sections that a foundation holds."""

from PySide6.QtWidgets import QApplication
from pytest import approx

from engine.api import load_project
from engine.files.examples import example_draft


def test_areas_and_the_depth_follow_the_bars_and_replace_what_was_typed(user, tmp_path):
    tab = user.turn_to("pile-cap")
    before = tab.member
    for path, text in (("bars_x", "50-D25"), ("bars_y", "40-D29"), ("clear_cover_mm", "150")):
        user.type(path, text)
    cap, area = tab.member, tab.form.editor(("steel_x_mm2",))
    assert (cap.steel_x_mm2, cap.steel_y_mm2) == approx((50 * 506.7, 40 * 642.4))
    assert cap.effective_depth_mm == cap.thickness_mm - 150 - 25 - 29 / 2
    assert cap.top_steel_x_mm2 == before.top_steel_x_mm2
    assert (area.text(), area.placeholderText()) == ("", "(25335)")
    user.files = [tmp_path / "a.kiso"]
    user.window.files.save()
    assert load_project(tmp_path / "a.kiso").pile_caps[0].bars_y == "40-D29"
    for _ in range(3):
        user.window.menus.undo.trigger()
    assert user.settle().member == before


def test_an_area_typed_over_the_bars_is_marked_and_outlives_other_bars(user):
    user.window.files.open_example("pile-cap")
    user.settle()
    tab = user.type("steel_x_mm2", "30000")
    area = tab.form.editor(("steel_x_mm2",))
    assert area.styleSheet()
    assert all("26348.4" in text for text in (area.toolTip(), tab.verdicts.notes.item(0).text()))
    assert user.type("top_bars_x", "D22@150").member.steel_x_mm2 == 30000
    assert user.type("bars_x", "60-D25").member.steel_x_mm2 == approx(60 * 506.7)
    assert not area.styleSheet()


def test_bars_that_cannot_be_read_are_kept_and_named(user):
    user.turn_to("caisson-slab")
    tab = user.type("bars_x", "D30@150")
    assert tab.form.editor(("bars_x",)).text() == "D30@150"
    assert (
        tab.verdicts.problems.item(0)
        .text()
        .startswith("下側鉄筋（橋軸）: D30 という鉄筋径はありません")
    )


def test_a_foundations_own_section_is_edited_with_its_drawing(user):
    [foundation] = example_draft("pier")["pile_foundations"]
    user.window.document.start(
        {
            "pile_foundations": [
                foundation | {"level2": False, "load_cases": foundation["load_cases"][:1]}
            ]
        }
    )
    tab = user.turn_to("pile-foundation")

    def type_bars(text):
        tab.reveal(("segments", 1, "section", "rebars", "bars"))
        user.qtbot.keyClicks(QApplication.focusWidget(), text)
        return [segment.section.rebars.area_mm2 for segment in user.settle().member.segments]

    assert type_bars("28-D35") == approx([28 * 956.6] * 2)
    assert any("n = 28" in getattr(item, "text", "") for item in tab.drawing.drawing.views[0].items)
    tab.section.choose(1)
    assert type_bars("28-D32") == approx([28 * 956.6, 28 * 794.2])
