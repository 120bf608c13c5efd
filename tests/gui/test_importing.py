"""The dialogs that import a log, a motion and a table."""

import pytest
from PySide6.QtCore import Qt

from engine.files.boring_log import log_from_text
from engine.files.motion_file import motion_from_text
from engine.project.kinds import PILE_FOUNDATION
from gui.dialogs.batch import BatchDialog
from gui.dialogs.log import LogDialog
from gui.dialogs.motion import MotionDialog
from gui.state.document import Document
from tests import samples
from tests.support import ROOT, every_member

FAULTS = ROOT / "tests" / "faults" / "files"
GROUND = ("columnar_foundations", 0, "ground")
LOG = samples.log_of(
    [(0.3, "表土"), (3, "シルト"), (9, "砂礫"), (12, "砂岩")],
    [(1.15, 3), (2.15, 3), (3.15, 8), (4.15, 10), (5.15, 50), (6.15, "", ""), (9.15, 50)],
)


@pytest.fixture
def document():
    opened = Document()
    opened.start(every_member())
    return opened


@pytest.fixture
def dialog(qtbot, themed, document):
    shown = LogDialog(None, "en", log_from_text(LOG), document, (PILE_FOUNDATION, 0))
    qtbot.addWidget(shown)
    shown.show()
    return shown


def lines(widget):
    return [widget.item(row).text() for row in range(widget.count())]


def thicknesses(dialog):
    return [row["thickness_m"] for row in dialog.tables.current_table.rows.rows]


def shape(qtbot, dialog, name, text):
    editor = dialog.shaping.editor((name,))
    editor.setFocus()
    editor.selectAll()
    qtbot.keyClicks(editor, text)


def test_the_log_dialog_fits_a_small_screen(dialog):
    assert dialog.width() <= 1366
    assert dialog.height() <= 700


def test_the_profile_is_split_merged_and_cut(qtbot, dialog):
    assert thicknesses(dialog) == [0.3, 2.7, 2.15, 3.85, 3]
    dialog.shaping.editor(("split",)).click()
    assert thicknesses(dialog) == [0.3, 2.7, 6, 3]
    assert "N jumps within the layer, and is averaged (layer 3)" in lines(dialog.guesses)
    shape(qtbot, dialog, "merge_below_m", "0.5")
    assert thicknesses(dialog) == [3, 6, 3]
    shape(qtbot, dialog, "surface_m", "20")
    assert not dialog.apply.isEnabled()
    assert "above the end of the log" in dialog.message.text()
    shape(qtbot, dialog, "surface_m", "2")
    assert (thicknesses(dialog), dialog.apply.isEnabled()) == ([1, 6, 3], True)
    assert lines(dialog.left_out) == [
        "SPT at 6.15 m: its blows or penetration are missing",
        "SPT at 1.15 m: it is above the design surface",
    ]


def test_a_guess_stays_in_the_project_unless_it_is_ticked(dialog, document):
    document.edit((*GROUND, "site"), {"zone": "B1", "ground_class": "I"})
    assert "Unconfirmed guesses: 5" in dialog.message.text()
    for row in (0, 1, 4):
        dialog.guesses.item(row).setCheckState(Qt.CheckState.Checked)
    assert "Unconfirmed guesses: 2" in dialog.message.text()
    dialog.fill_ground()
    ground = document.get(GROUND)
    assert ground["guesses"] == [{"what": "rock", "layers": [5]}, {"what": "N", "layers": [1]}]
    assert (len(ground["tests"]), ground["site"]) == (6, {"zone": "B1"})


def test_edits_are_not_lost_to_a_new_proposal_and_guesses_follow_their_rows(dialog):
    table = dialog.tables.current_table
    table.selectRow(0)
    table.remove_rows()
    assert not dialog.shaping.isEnabled()
    assert "Rock is given the c and φ of a loose sand (layer 4)" in lines(dialog.guesses)
    assert not any("topsoil" in line for line in lines(dialog.guesses))
    dialog.start_again.click()
    assert (dialog.shaping.isEnabled(), thicknesses(dialog)[0]) == (True, 0.3)


def test_the_cohesion_follows_every_digit_of_a_typed_N(dialog):
    for N in (1, 12):
        dialog.scratch.edit(("log", "layers", 1, "N"), N, typing=True)
        assert dialog.scratch.get(("log", "layers", 1, "c_kPa")) == 6 * N


def test_a_vertical_component_must_be_accepted_and_is_named_in_the_record(qtbot):
    dialog = MotionDialog(None, "en", motion_from_text(samples.JMA), "wave")
    qtbot.addWidget(dialog)
    assert (dialog.apply.isEnabled(), dialog.anyway.isHidden()) == (True, True)
    dialog.component.setCurrentIndex(2)
    assert (dialog.apply.isEnabled(), "is vertical" in dialog.message.text()) == (False, True)
    dialog.anyway.click()
    assert (dialog.apply.isEnabled(), dialog.record["name"]) == (True, "wave UD [UD]")


def test_the_batch_dialog_shows_how_columns_were_read(qtbot, tmp_path, monkeypatch):
    monkeypatch.setattr(
        "gui.widgets.messages.file_to_open", lambda *_: FAULTS / "table_cN_header.csv"
    )
    monkeypatch.setattr("gui.widgets.messages.file_to_save", lambda *_: tmp_path / "out.csv")
    dialog = BatchDialog(None, "en", tmp_path)
    qtbot.addWidget(dialog)
    dialog.kind.choose("pile-shear")
    with qtbot.waitSignal(dialog.worker.finished, timeout=60_000):
        dialog.calculate()
    dialog.accept()
    assert "was read as Axial compression factor" in dialog.log.toPlainText()
