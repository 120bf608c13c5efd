"""Pasting, dropping, importing and batch tables."""

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent, QGuiApplication, QInputMethodEvent
from PySide6.QtWidgets import QApplication
from pytest import approx

import resources
from engine.api import load_project
from engine.files.table_file import read_tables
from engine.project.kinds import KINDS
from gui.widgets.clipboard import copy_cells
from tests import samples
from tests.support import ROOT


def paste(user, path, text, row=0, column=0):
    table = user.table(path)
    table.setFocus()
    table.setCurrentIndex(table.rows.index(row, column))
    QGuiApplication.clipboard().setText(text)
    user.qtbot.keyClick(table, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    return user.settle()


def drop(user, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    user.window.dropEvent(
        QDropEvent(
            QPointF(),
            Qt.DropAction.CopyAction,
            data,
            Qt.MouseButton.LeftButton,
            Qt.KeyboardModifier.NoModifier,
        )
    )
    user.qtbot.waitUntil(lambda: not user.in_dialog)
    return user.settle()


def test_a_field_takes_full_width_digits_from_an_input_method(user):
    editor, event = user.window.tab.form.editor(("section", "wall_mm")), QInputMethodEvent()
    editor.setFocus()
    editor.selectAll()
    event.setCommitString("９５．５")
    QApplication.sendEvent(editor, event)
    assert user.settle().member.section.wall_mm == 95.5


def test_cells_from_excel_grow_the_table_and_are_undone_as_one(user):
    before = user.window.document.draft
    tab = paste(
        user, "load_cases", "風時\t1,200\t－５０\t10\t終局 Mu\r\n=x\t0\t0\t0\tYIELD\r\n", row=1
    )
    assert [
        (c.name, c.axial_kN, c.moment_kNm, c.bending_limit) for c in tab.member.load_cases[1:]
    ] == [("風時", 1200, -50, "ultimate"), ("=x", 0, 0, "yield")]
    user.table("load_cases").selectAll()
    copy_cells(user.table("load_cases"))
    assert "'=x\t" in QGuiApplication.clipboard().text()
    user.window.document.undo()
    assert user.window.document.draft == before


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.key)
def test_every_table_pastes_back_what_it_copied(user, kind):
    tab = user.turn_to(kind.key)
    before = tab.member
    for table in (table for table in tab.tables.tables.values() if table.rows.rows):
        table.selectAll()
        copy_cells(table, with_header=True)
        table.clear_cells()
        table.paste()
    assert (user.settle().member, user.messages) == (before, [])


def test_a_paste_that_does_not_fit_changes_nothing(user):
    before = user.window.document.draft
    paste(user, "load_cases", "1\t2\t3", column=5)
    paste(user, "load_cases", "荷重ケース名\tせん断力\t軸力 (N)\na\t1\t2")
    assert (user.window.document.draft, len(user.messages)) == (before, 2)


def test_a_potential_grid_is_pasted_with_its_bar_numbers(user):
    user.turn_to("pile-survey")
    table = user.table("potentials")
    table.selectAll()
    table.remove_rows()
    values = paste(
        user, "potentials", "距離\t1\t2\t3\n0.5\t-120\t\t-210\n1.0\t-360\t-90\t-100\n"
    ).result.values
    assert (values.potential_classes, values.lowest.bar) == (
        {"sound": 3, "uncertain": 1, "corroding": 1},
        1,
    )


def test_a_dropped_log_fills_the_ground_with_what_the_designer_has_corrected(user, tmp_path):
    def confirm(dialog):
        assert dialog.apply.isEnabled()
        assert len(dialog.plots.plots["log"].chart.markers) == 5
        QGuiApplication.clipboard().setText("盛土\t砂質土\t\t1.5\t5\t0\t25\t18")
        dialog.tables.current_table.paste()
        dialog.apply.click()

    (tmp_path / "BED0001.XML").write_bytes(samples.boring_log().encode("cp932"))
    user.turn_to("pile-foundation")
    user.in_dialog = [confirm]
    ground = drop(user, tmp_path / "BED0001.XML").member.ground
    assert ([layer.N for layer in ground.layers], ground.water_depth_m) == ([5, 1, 20, 50], 2.4)
    assert user.turn_to("columnar").member.ground == ground


def test_a_motion_with_no_unit_is_asked_about_and_kept_in_the_project(user, tmp_path):
    def choose_unit(dialog):
        assert not dialog.apply.isEnabled()
        dialog.unit.choose("gal")
        dialog.apply.click()

    (tmp_path / "wave.txt").write_text("4 0.01\n0\n150\n-300\n0\n")
    user.in_dialog, user.files = [choose_unit], [tmp_path / "a.kiso"]
    assert drop(
        user, tmp_path / "wave.txt"
    ).result.values.time_history.peak_ground_acceleration_m_s2 == approx(3)
    user.window.files.save()
    assert load_project(tmp_path / "a.kiso").pile_foundations[
        0
    ].dynamics.motion.record.accelerations_m_s2 == (0, 1.5, -3, 0)


def test_a_dropped_workbook_is_a_motion(user):
    steps = []
    user.in_dialog = [lambda dialog: steps.append(dialog.record["dt_s"])]
    drop(user, ROOT / "tests" / "faults" / "files" / "motion_workbook.xlsx")
    assert steps == [0.01]


def test_batch_in_the_window(user, tmp_path, qtbot):
    def calculate(dialog):
        dialog.kind.choose("punching")
        with qtbot.waitSignal(dialog.worker.finished, timeout=60_000):
            dialog.calculate()
        assert dialog.log.toPlainText().startswith("10 行を計算しました")

    user.in_dialog, user.files = (
        [calculate],
        [resources.FOLDER / "published" / "punching_tests.csv", tmp_path / "out.xlsx"],
    )
    user.window.show_batch()
    header, first, *_ = read_tables(tmp_path / "out.xlsx")["KisoCalc"]
    assert float(first[header.index("jsce_kN")]) == approx(109.9, rel=0.001)


def test_an_empty_cell_keeps_its_place_in_a_pasted_column(user):
    user.turn_to("columnar")
    layers = paste(user, "ground.layers", "7\r\n\r\n9\r\n10\r\n", column=8).member.ground.layers
    assert [layer.submerged_weight_kN_m3 for layer in layers] == [7, None, 9, 10]


def test_correcting_a_class_in_a_log_moves_only_the_untouched_values(user, tmp_path):
    def correct(dialog):
        dialog.scratch.edit(("log", "layers", 2, "unit_weight_kN_m3"), 17.5)
        dialog.scratch.edit(("log", "layers", 2, "soil"), "clay")
        layer = dialog.scratch.get(("log", "layers", 2))
        assert (layer["c_kPa"], layer["phi_deg"], layer["unit_weight_kN_m3"]) == (120, 0, 17.5)

    (tmp_path / "log.xml").write_text(samples.boring_log(), encoding="utf-8")
    user.in_dialog = [correct]
    drop(user, tmp_path / "log.xml")
