"""The pile comparison in the window."""

import pytest

from engine.project.project import calculate_project, parse_project
from gui.dialogs.comparison import ComparisonDialog
from gui.state.document import Document
from gui.widgets import messages
from resources.translations import comparison as words
from tests.comparisons import small


@pytest.fixture
def document():
    opened = Document()
    opened.start(small())
    return opened


@pytest.fixture
def opened(qtbot, document):
    dialogs = []

    def open_dialog():
        dialogs.append(dialog := ComparisonDialog(None, document, "en", 0))
        dialog.show()
        settle(qtbot, dialog)
        return dialog

    yield open_dialog
    for dialog in dialogs:
        dialog.done(0)


def settle(qtbot, dialog):
    qtbot.waitUntil(lambda: not dialog.worker.busy, timeout=60_000)


def type_in(qtbot, page, name, text):
    editor = page.form.editor((name,))
    editor.selectAll()
    qtbot.keyClicks(editor, text)


def test_one_click_applies_a_design_and_one_undo_takes_it_back(qtbot, document, opened):
    dialog, before = opened(), document.draft
    type_in(qtbot, dialog.prices, "footing_per_m3", "40000")
    dialog.list_piles.click()
    dialog.list_piles.click()
    [row] = dialog.inputs.get(("prices", "piles"))
    dialog.inputs.edit(("prices", "piles"), [row | {"per_m": 50_000}])
    assert not dialog.apply.isEnabled()
    dialog.run.click()
    assert dialog.progress.isVisible() and not dialog.run.isEnabled()
    settle(qtbot, dialog)
    assert dialog.progress.value() == dialog.progress.maximum() == 4
    assert dialog.results.plot.chart.title.en == "Cost by diameter"
    rows = dialog.results.designs.item(0, 4).text()
    dialog.apply.click()
    project = parse_project(document.draft)
    layout = project.pile_foundations[0].layout
    assert rows == f"{layout.rows_x} × {layout.rows_y}"
    assert project.unit_prices.footing_per_m3 == 40_000
    assert document.draft["pile_caps"] != before["pile_caps"]
    assert all(result.status.passes for _, result in calculate_project(project))
    document.undo()
    assert document.draft == before


def test_closing_keeps_the_table_until_an_input_changes(qtbot, document, opened):
    dialog = opened()
    dialog.run.click()
    settle(qtbot, dialog)
    dialog.reject()
    dialog = opened()
    assert dialog.pages.currentWidget() is dialog.results and not dialog.apply.isEnabled()
    type_in(qtbot, dialog.search, "rows_x", "3 4")
    assert dialog.pages.currentWidget() is not dialog.results
    assert dialog.message.text() == words.CHANGED.en
    dialog.reject()
    assert parse_project(document.draft).comparisons[0].search.rows_x == (3, 4)
    assert opened().message.text() == words.CHANGED.en


def test_stopping_changes_nothing(qtbot, document, opened):
    dialog = opened()
    dialog.run.click()
    dialog.stop.click()
    assert dialog.run.isEnabled() and not dialog.apply.isEnabled() and not dialog.worker.busy
    dialog.reject()
    assert not document.can_undo


def test_a_fault_is_named_and_never_reaches_the_project(qtbot, document, opened, monkeypatch):
    dialog = opened()
    type_in(qtbot, dialog.search, "rows_x", "1")
    assert "Rows, x" in dialog.message.text() and not dialog.run.isEnabled()
    answers = [words.DISCARD, words.GO_BACK]
    monkeypatch.setattr(messages, "ask", lambda *_: answers.pop())
    dialog.reject()
    assert dialog.isVisible()
    dialog.reject()
    assert not dialog.isVisible() and not document.can_undo
