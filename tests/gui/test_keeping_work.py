import sys

from PySide6.QtCore import Qt, QTimer

from engine.project.project import parse_project
from gui.state.autosave import Autosave
from gui.state.document import Document
from resources.translations import window as words

WALL = ("piles", 0, "section", "wall_mm")


def test_undo_and_redo_cover_typing_rows_and_members(user, qtbot):
    document, drafts = user.window.document, [user.window.document.draft]
    for edit in (
        lambda: user.type("section.wall_mm", "105"),
        user.table("load_cases").add_row,
        user.window.tab.members.remove_button.click,
    ):
        edit()
        drafts.append(document.draft)
    editor = user.window.tab.form.editor(("name",))
    editor.setFocus()
    for key, expected in ((Qt.Key.Key_Z, drafts[-2::-1]), (Qt.Key.Key_Y, drafts[1:])):
        for draft in expected:
            qtbot.keyClick(editor, key, Qt.KeyboardModifier.ControlModifier)
            assert document.draft == draft


def test_a_half_finished_project_is_saved_and_opened_as_it_was(user, tmp_path):
    user.type("section.wall_mm", "about 90?")
    user.choose("section.pile_type", "SC")
    before, user.files = user.window.document.draft, [tmp_path / "a.kiso"]
    assert user.window.files.save()
    user.window.files.new()
    user.window.menus.list_recent()
    user.window.menus.recent.actions()[0].trigger()
    assert user.window.document.draft == before
    assert user.settle().form.editor(("section", "wall_mm")).text() == "about 90?"


def test_a_damaged_or_newer_project_is_refused_and_nothing_changes(user, tmp_path):
    before, newer = user.window.document.draft, '{"format": "kisocalc", "format_version": 99}'
    (tmp_path / "a.kiso").write_text(newer)
    user.window.files.open(tmp_path / "a.kiso")
    assert (user.window.document.draft, (tmp_path / "a.kiso").read_text()) == (before, newer)
    assert "新しい版" in user.messages[0]


def test_autosaved_work_is_offered_after_a_crash_but_not_while_its_window_runs(
    user, tmp_path, qtbot
):
    other = Document()
    running = Autosave(user.window, other, tmp_path / "own" / "autosave")
    other.start(user.window.document.draft, tmp_path / "橋.kiso")
    other.edit(WALL, 99)
    qtbot.waitUntil(running.copy.file.exists, timeout=30_000)
    assert not user.window.files.recover(user.window.autosave)
    assert user.messages == []

    running.close(keep=True)
    user.answers = [words.RESTORE]
    assert user.window.files.recover(user.window.autosave)
    document = user.window.document
    assert (document.get(WALL), document.path, document.modified) == (
        99,
        tmp_path / "橋.kiso",
        True,
    )
    assert (running.copy.file.exists(), user.window.autosave.copy.file.exists()) == (False, True)


def test_an_unexpected_error_is_logged_and_offers_to_save(user, tmp_path, qtbot, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", user.window.mishaps.hook)
    user.answers, user.files = [words.SAVE_A_COPY], [tmp_path / "rescued.kiso"]
    QTimer.singleShot(0, lambda: 1 / 0)
    qtbot.waitUntil((tmp_path / "rescued.kiso").exists)
    assert "ZeroDivisionError" in user.window.mishaps.log.read_text(encoding="utf-8")
    assert user.window.isVisible()


def test_cutting_a_link_or_removing_its_source_keeps_the_values(user):
    before = parse_project(user.window.document.draft)
    user.turn_to("pile-cap").members.choose(1)
    assert user.choose("foundation_from", None).member.load_cases == before.pile_caps[1].load_cases
    user.turn_to("columnar").members.remove_button.click()
    after = parse_project(user.window.document.draft)
    assert after.pile_foundations[0].ground == before.columnar_foundations[0].ground
    assert after.caisson_slabs[0].clear_span_x_mm == before.caisson_slabs[0].clear_span_x_mm


def test_undo_turns_to_the_member_that_it_changes(user):
    user.type("section.wall_mm", "95")
    user.turn_to("columnar")
    user.window.menus.undo.trigger()
    assert user.settle().member.section.wall_mm == 90


def test_opening_another_project_cancels_a_run(user, qtbot):
    bar = user.turn_to("pile-foundation").monte_carlo
    bar.button.click()
    user.window.files.open_example("pile")
    assert (bar.running, bar.worker.busy, user.window.document.modified) == (None, False, False)
