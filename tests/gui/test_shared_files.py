"""Two hands on one file, locks that prove nothing, and exports that must not vanish."""

import os
import threading
from types import SimpleNamespace

import pytest

from engine.base.interruption import checkpoint
from engine.files.examples import example_draft
from engine.files.project_file import draft_bytes, read_draft
from engine.inputs.draft import value_at
from engine.inputs.errors import refusal
from gui.dialogs.about import show_about
from gui.state.autosave import Autosave, Copy
from gui.state.document import Document
from gui.window import sheet_actions
from gui.window.application import Windows
from resources.translations import safekeeping, verbatim
from resources.translations import window as words

WALL = ("piles", 0, "section", "wall_mm")


def saved_by_another(path, wall):
    """With the same size and time, which a share's coarse clock can give."""
    before, other = path.stat(), Document()
    other.open(path)
    other.edit(WALL, wall)
    other.save(path)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def wall_in(path):
    return value_at(read_draft(path), WALL)


def test_a_change_on_disk_is_overwritten_only_on_request(user, tmp_path):
    files, path, copy = user.window.files, tmp_path / "橋.kiso", tmp_path / "控え.kiso"
    user.files = [path]
    assert files.save()
    os.utime(path, (0, 0))
    assert (files.save(), user.messages) == (True, [])

    saved_by_another(path, 91)
    user.window.document.edit(WALL, 92)
    user.answers = [words.KEEP, words.CANCEL]
    assert (user.window.close(), wall_in(path)) == (False, 91)
    assert "別のウィンドウまたは別の人" in user.messages[-1]
    user.answers = [safekeeping.OVERWRITE]
    assert (files.save(), files.save(), wall_in(path)) == (True, True, 92)

    saved_by_another(path, 93)
    user.answers, user.files = [words.SAVE_A_COPY], [copy]
    assert (files.save(), wall_in(path), wall_in(copy)) == (True, 93, 92)


def crash(folder, path):
    """Leaves unsaved changes to the file at `path`."""
    path.write_bytes(draft_bytes(example_draft("pile")))
    document, copy = Document(), Copy(folder / "autosave" / "crashed.kiso")
    copy.file.parent.mkdir(parents=True, exist_ok=True)
    document.open(path)
    document.edit(WALL, 99)
    copy.write(document.draft, path, document.file_digest)
    return copy


@pytest.mark.parametrize(("changed", "wall"), [(False, 99), (True, 91)])
def test_recovered_work_does_not_overwrite_a_later_save(user, tmp_path, changed, wall):
    path = tmp_path / "橋.kiso"
    crash(tmp_path / "own", path)
    if changed:
        saved_by_another(path, 91)
    user.answers = [words.RESTORE]
    assert user.window.files.recover(user.window.autosave)
    assert (user.window.files.save(), wall_in(path)) == (not changed, wall)


@pytest.mark.parametrize(
    "lock", [b"", b"\0" * 40, b"4242\nKisoCalc\nANOTHER-PC\nits-machine\nits-boot\n"]
)
def test_an_empty_or_foreign_lock_hides_no_autosave(qtbot, qapp, tmp_path, lock):
    copy = crash(tmp_path, tmp_path / "橋.kiso")
    copy.file.with_suffix(".lock").write_bytes(lock)
    autosave = Autosave(qapp, Document(), copy.file.parent)
    assert list(autosave.left_behind()) == [copy]
    autosave.close()


@pytest.mark.parametrize(
    ("clicked", "shown"),
    [("別.kiso", ["橋", "別"]), ("橋.kiso", ["橋"])],
    ids=["another", "the same"],
)
def test_a_recovery_keeps_the_file_that_was_double_clicked(
    user, tmp_path, monkeypatch, clicked, shown
):
    monkeypatch.setattr("sys.excepthook", lambda *_: None)  # and so it is put back
    crash(tmp_path / "second", tmp_path / "橋.kiso")
    (tmp_path / "別.kiso").write_bytes(draft_bytes(example_draft("caisson-slab")))
    windows, user.answers = Windows(tmp_path / "second"), [words.RESTORE, words.DISCARD]
    windows.open([tmp_path / clicked])
    assert [window.files.name for window in windows.all] == shown
    assert windows.all[0].document.get(WALL) == 99
    for window in windows.all:
        assert window.close()
        window.deleteLater()


@pytest.fixture
def press(user, monkeypatch):
    """Sheets that are made once this is set. They hold the wall's thickness alone."""
    go = threading.Event()

    def make(draft, *_):
        while not go.wait(0.005):
            checkpoint()
        if value_at(draft, WALL) is None:
            raise refusal(verbatim("no wall"))
        return SimpleNamespace(pdf=str(value_at(draft, WALL)).encode(), warnings=[])

    monkeypatch.setattr(sheet_actions, "_make", make)
    return go


def test_every_export_is_written_whatever_follows_it(user, press, tmp_path, qtbot, monkeypatch):
    sheets, previews = user.window.sheets, []
    monkeypatch.setattr(sheets, "_show", lambda _, pdf: previews.append(pdf))
    user.files = [tmp_path / "a.pdf", tmp_path / "b.pdf"]
    for wall, ask in enumerate((sheets.export, sheets.preview, sheets.export, sheets.preview), 91):
        user.window.document.edit(WALL, wall)
        ask()
    press.set()
    qtbot.waitUntil(lambda: not sheets.worker.busy)
    assert [(tmp_path / name).read_bytes() for name in ("a.pdf", "b.pdf")] == [b"91", b"93"]
    assert previews == [b"94"]


def test_closing_during_an_export_asks_and_can_wait_for_it(user, press, tmp_path, qtbot):
    user.files, user.answers = [tmp_path / "a.pdf"], [words.CANCEL, safekeeping.CLOSE_AFTERWARDS]
    user.window.sheets.export()
    assert [user.window.close(), user.window.close()] == [False, False]
    assert "a.pdf" in user.messages[0]
    press.set()
    qtbot.waitUntil(user.window.isHidden)
    assert (tmp_path / "a.pdf").read_bytes() == b"90"


@pytest.mark.parametrize(("wall", "name"), [(None, "a.pdf"), (90, "gone/a.pdf")])
def test_the_window_stays_if_the_awaited_export_fails(user, press, tmp_path, qtbot, wall, name):
    user.window.document.edit(WALL, wall)
    user.files, user.answers = [tmp_path / name], [safekeeping.CLOSE_AFTERWARDS]
    user.window.sheets.export()
    user.window.close()
    press.set()
    qtbot.waitUntil(lambda: not user.window.sheets.worker.busy)
    assert (user.window.isVisible(), len(user.messages)) == (True, 2)
    assert "a.pdf" in user.messages[1]


def test_about_names_qt_and_says_who_answers_for_the_design(user):
    for language in ("ja", "en"):
        show_about(user.window, language)
    japanese, english = user.messages
    assert all(word in japanese for word in ("Qt", "LGPL", "無保証", "設計技術者"))
    assert all(word in english for word in ("Qt", "LGPL", "no warranty", "engineer"))
