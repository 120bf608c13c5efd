"""Typing through an input method, as on a Japanese keyboard."""

import pytest
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtWidgets import QApplication

WALL = ("piles", 0, "section", "wall_mm")


def compose(preedit="", commit=""):
    event = QInputMethodEvent(preedit, [])
    event.setCommitString(commit)
    QApplication.sendEvent(QApplication.focusWidget(), event)


def test_a_form_field_keeps_its_value_until_the_composition_is_committed(user):
    editor, document = user.window.tab.form.editor(WALL[2:]), user.window.document
    editor.setFocus()
    editor.selectAll()
    compose("９")
    user.window.tab.refresh_inputs()
    assert (document.get(WALL), editor.displayText(), editor.styleSheet()) == (90, "", "")
    compose()
    assert (document.modified, editor.selectedText()) == (False, "90")
    compose("９５。５")
    compose(commit="９５。５")
    assert user.settle().member.section.wall_mm == 95.5


def test_a_phrase_may_be_committed_while_the_next_is_composed(user):
    editor = user.window.tab.form.editor(("name",))
    editor.setFocus()
    editor.selectAll()
    compose("きょうきゃくのくい")
    compose("のくい", commit="橋脚")
    compose()
    assert (user.window.document.get(("piles", 0, "name")), editor.text()) == ("橋脚", "橋脚")


@pytest.mark.parametrize("commit", ["", "常時２"])
def test_a_cell_changes_only_if_the_composition_is_committed(user, commit):
    table, path = user.table("load_cases"), ("piles", 0, "load_cases", 0, "name")
    before = user.window.document.get(path)
    table.setFocus()
    table.setCurrentIndex(table.rows.index(0, 0))
    compose("じ")
    compose("じょうじ")
    assert user.window.document.get(path) == before
    compose(commit=commit)
    assert user.window.document.get(path) == (commit or before)
    assert table.indexWidget(table.currentIndex()).text() == (commit or before)
