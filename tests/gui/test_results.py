"""Pages, the table of checks, the working of a check, and the plots' labels and colours."""

import re
import threading

import numpy as np
from PySide6.QtCore import QUrl
from PySide6.QtGui import QFont

from gui.state import evaluation
from gui.tabs import member_tab
from gui.widgets.label_room import LabelRoom
from gui.widgets.plot_items import PlainAxis


def test_the_table_follows_the_page_and_every_check_is_on_one(user):
    tab, seen = user.turn_to("pile-foundation"), set()
    for page in tab.pages.pages:
        tab.turn_to_page(page)
        seen |= set(map(id, tab.verdicts.table.checks))
        if isinstance(page, str):
            assert {check.case for check in tab.verdicts.table.checks} - {None} == {page}
    assert seen == set(map(id, tab.result.checks))


def test_a_member_opens_on_its_worst_case_which_can_be_listed_first(user):
    tab = user.turn_to("columnar")
    assert tab.figures.page == tab.result.highest.case
    tab.verdicts.worst_first.setChecked(True)
    ratios = [float(row[4]) for row in user.verdicts()]
    assert ratios == sorted(ratios, reverse=True)
    assert len(set(ratios)) > 3


def test_a_working_opens_on_its_check_and_unfolds_until_the_next_edit(user):
    tab = user.window.tab
    row = [cells[1] for cells in user.verdicts()].index("せん断")
    user.click(tab.verdicts.table, tab.verdicts.table.rows.index(row, 1))
    view = tab.workings.view
    opening = view.text.toPlainText()
    assert opening.strip().startswith("せん断")
    assert "600 − (90 / 2)" not in opening
    while folded := re.search(r'href="(#[\d.]+)"><span[^>]*>▶', view.text.toHtml()):
        view.text.anchorClicked.emit(QUrl(folded[1]))
    assert "600 − (90 / 2)" in view.text.toPlainText()
    view.sheet.click()
    assert "600 − (90/2) = 555 mm" in tab.workings.excerpt.view.pdf.getAllText(0).text()
    user.type("section.wall_mm", "95")
    assert not view.isVisible()


def test_the_values_are_those_of_the_page(user):
    tab = user.turn_to("pile-cap")
    tab.verdicts.tabs.setCurrentWidget(tab.verdicts.details)
    assert "算定式" in user.settle().verdicts.details.toPlainText()


def test_labels_keep_off_a_curve_and_off_each_other():
    room = LabelRoom((200, 200), [np.array([[0.0, 200], [200, 0]])], [(100, 100), (104, 96)])
    (x1, y1), (x2, y2) = (room.beside(point, (50, 12)) for point in ((100, 100), (104, 96)))
    for x, y in ((x1, y1), (x2, y2)):
        assert x + y > 200 or x + 50 + y + 12 < 200
    assert abs(x1 - x2) >= 50 or abs(y1 - y2) >= 12


def test_plots_and_drawings_follow_the_theme(user, qtbot):
    tab = user.window.tab

    def lightness():
        qtbot.wait(1)
        return [w.grab().toImage().pixelColor(2, 2).lightness() for w in (tab.plots, tab.drawing)]

    user.window.set_theme("dark")
    assert max(lightness()) < 60
    assert len(user.plotted("moment_curvature")[0]) > 2
    user.window.set_theme("light")
    assert min(lightness()) > 240
    user.window.set_theme("system")


def test_the_verdict_comes_before_the_other_pages_which_come_when_asked_for(
    user, qtbot, monkeypatch
):
    tab = user.turn_to("columnar")
    other = next(page for page in tab.pages.pages if page != tab.figures.page)
    monkeypatch.setattr(member_tab, "PAUSE_MS", 3_600_000)
    user.type("length_m", "17", wait=False)
    qtbot.waitUntil(lambda: tab.result is not None, timeout=60_000)
    assert (tab.figures, user.plotted("shear")[1][-1]) == (None, 17)
    tab.turn_to_page(other)
    assert tab.plots.veil.isVisible()
    assert (user.settle().figures.page, tab.plots.veil.isVisible()) == (other, False)


def test_a_layer_name_is_given_the_width_that_no_curve_takes():
    room = LabelRoom((200, 200), [np.array([[120.0, 0], [120, 100], [40, 100], [40, 200]])], [])
    widths = [room.width_within(top, top + 60, 12) for top in (10, 120)]
    assert widths == [200 - 120 - 4, 200 - 40 - 4]


def test_tick_texts_stand_apart_on_a_narrow_plot(qtbot):
    axis = PlainAxis("bottom", QFont(), 1)
    for low, high in ((-0.05, 1.05), (-0.0084, 0.0084), (-130, 2700)):
        [(step, values)] = axis.tickValues(low, high, 130)
        widest = max(map(len, axis.tickStrings(values, 1, step)))
        assert len(values) > 1 and step / (high - low) * 130 >= 6 * widest + 6


def test_a_long_name_of_a_check_takes_two_lines(user):
    table = user.turn_to("pile-cap").verdicts.table
    longest = max(table.fontMetrics().horizontalAdvance(row[1]) for row in user.verdicts())
    heights = []
    for width in (longest + 600, longest + 200):
        table.resize(width, 200)
        heights.append(table.rowHeight(0))
    assert heights[1] - heights[0] == table.fontMetrics().height()


def test_a_slow_verdict_greys_the_table_and_lets_the_form_catch_up(user, qtbot, monkeypatch):
    tab, release, real = user.turn_to("pile-cap"), threading.Event(), evaluation.calculate
    user.type("clear_cover_mm", "150")
    monkeypatch.setattr(evaluation, "calculate", lambda cap: release.wait(30) and real(cap))
    user.type("bars_x", "50-D25", wait=False)
    qtbot.waitUntil(lambda: not tab.verdicts.tabs.isEnabled())
    assert (tab.result, tab.form.editor(("steel_x_mm2",)).placeholderText()) == (None, "(25335)")
    release.set()
    assert user.settle().verdicts.tabs.isEnabled()
