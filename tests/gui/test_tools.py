"""The working of a result, sizing, validation, plots, preview and print."""

import csv

from pypdf import PdfReader
from PySide6.QtCore import QPoint, QPointF, QSize, Qt
from PySide6.QtGui import QImage, QPageRanges, QWheelEvent
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QApplication, QComboBox, QSlider
from pytest import approx

from engine.project.kinds import KINDS
from gui.dialogs.pdf_view import PreviewDialog


def test_one_click_applies_the_smallest_that_passes(user, qtbot):
    def apply(dialog):
        qtbot.waitUntil(dialog.apply.isEnabled, timeout=60_000)
        dialog.apply.click()

    user.in_dialog = [apply]
    before = user.turn_to("caisson-slab").member
    user.turn_to("caisson-slab").smallest_button.click()
    tab = user.settle()
    assert tab.member.thickness_mm != before.thickness_mm
    assert (
        tab.result.status.passes,
        tab.member.thickness_mm - tab.member.effective_depth_x_mm,
    ) == (True, before.thickness_mm - before.effective_depth_x_mm)


def test_the_validation_view_places_the_design_and_can_be_appended(user):
    def look(dialog):
        scatter, among = (plot.chart for plot in dialog.plots.plots.values())
        assert (len(scatter.markers), scatter.title.en[:17]) == (43, "n = 43, mean 0.99")
        assert among.curves[1].x == [1.5, 1.5]
        dialog.append.click()

    user.in_dialog = [look]
    user.window.show_validation()
    assert user.window.document.get(("sheets", "validation")) is True


def test_a_plot_keeps_a_ghost_reads_out_and_exports(user, tmp_path):
    before = user.plotted("moment_curvature")[1].copy()
    tab = user.type("section.prestress_MPa", "4")
    plot = tab.plots.plots["moment_curvature"]
    assert (
        list(plot.ghosts[0].getData()[1])
        == list(before)
        != list(user.plotted("moment_curvature")[1])
    )

    last = plot.chart.markers[2]
    plot.canvas.scene().sigMouseMoved.emit(
        plot.item.vb.mapViewToScene(QPointF(last.x, last.y)) + QPointF(-3, 3)
    )
    assert [float(part) for part in plot.readout.toPlainText().split(", ")] == approx(
        [last.x, last.y], rel=0.001
    )

    user.files = [tmp_path / "a.png", tmp_path / "a.csv"]
    for action in plot.actions():
        action.trigger()
    assert QImage(str(tmp_path / "a.png")).width() == 2 * plot.width()
    with (tmp_path / "a.csv").open(encoding="utf-8-sig") as file:
        header, *rows = csv.reader(file)
    assert (header[2], float(rows[3][2])) == ("曲げモーメント M (kN·m)", approx(last.y))


def test_the_wheel_changes_no_value_and_every_tab_fits_a_small_screen(user):
    before = user.window.document.draft
    for tab in (user.turn_to(kind.key) for kind in KINDS):
        for widget in (*tab.findChildren(QComboBox), *tab.findChildren(QSlider)):
            value = widget.currentIndex if isinstance(widget, QComboBox) else widget.value
            old, modifiers = value(), Qt.KeyboardModifier.NoModifier
            widget.setFocus()
            wheel = QWheelEvent(
                QPointF(),
                QPointF(),
                QPoint(),
                QPoint(0, -120),
                Qt.MouseButton.NoButton,
                modifiers,
                Qt.ScrollPhase.NoScrollPhase,
                False,
            )
            QApplication.sendEvent(widget, wheel)
            assert value() == old
    assert user.window.document.draft == before
    assert user.window.minimumSizeHint().boundedTo(QSize(960, 500)) == user.window.minimumSizeHint()


def test_the_keyboard_reaches_each_tab_and_pane(user, qtbot):
    qtbot.keyClick(user.window, Qt.Key.Key_6, Qt.KeyboardModifier.ControlModifier)
    tab, visited = user.settle(), []
    for _ in range(4):
        qtbot.keyClick(user.window, Qt.Key.Key_F6)
        visited.append(QApplication.focusWidget())
    assert tab.kind.key == "columnar"
    assert set(visited) == {
        tab.form.editor(("name",)),
        tab.tables.current_table,
        tab.pages,
        tab.verdicts.table,
    }


def test_chosen_chapters_are_previewed_and_printed(user, qtbot, tmp_path):
    def choose(dialog):
        for row in range(1, dialog.chapters.count()):
            dialog.chapters.item(row).setCheckState(Qt.CheckState.Unchecked)

    user.in_dialog = [choose]
    user.window.set_up_sheets()
    with qtbot.waitSignal(user.window.sheets.made, timeout=90_000):
        user.window.sheets.preview()
    preview, printer = user.window.findChild(PreviewDialog), QPrinter()
    assert 5 < preview.view.pdf.pageCount() < 20
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    printer.setPageRanges(QPageRanges.fromString("1-2"))
    with qtbot.waitSignal(preview.worker.finished, timeout=90_000):
        preview.print_on(printer)
    assert [len(page.images) for page in PdfReader(tmp_path / "printed.pdf").pages] == [0, 0]
    preview.close()
