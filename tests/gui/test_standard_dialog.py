"""Confirming the standard's values, once for the whole office."""

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import QSettings, Qt

from engine.files.examples import example_draft
from engine.files.office_file import read_office_file
from engine.sheet.source import Mark
from engine.standard.choice import StandardChoice, book_of
from gui.dialogs.standard import CLAUSE, NAME, VALUE, StandardDialog
from gui.state.document import Document
from gui.widgets import messages
from resources.translations import window as words


@pytest.fixture
def opened(qtbot, tmp_path, monkeypatch):
    for chooser in ("file_to_open", "file_to_save"):
        monkeypatch.setattr(messages, chooser, lambda *_: tmp_path / "office.kiso")

    def open_for(example):
        document = Document()
        document.start(example_draft(example))
        settings = QSettings(str(tmp_path / "settings.ini"), QSettings.Format.IniFormat)
        dialog = StandardDialog(None, document, "en", settings)
        qtbot.addWidget(dialog)
        qtbot.waitUntil(lambda: not dialog.worker.busy, timeout=60_000)
        return dialog, document

    return open_for


def cell(dialog, key, column):
    return dialog.table.item([entry.key for entry in dialog.entries].index(key), column)


def test_it_lists_the_entries_in_use_with_the_recalled_ones_first(opened):
    dialog, _ = opened("pile-cap")
    shown = [entry for row, entry in enumerate(dialog.entries) if not dialog.table.isRowHidden(row)]
    recalled = [book_of(StandardChoice()).printed[e].source.mark is Mark.RECALLED for e in shown]
    assert recalled[0] and recalled == sorted(recalled, reverse=True)
    assert not [entry for entry in shown if entry.key.startswith("liquefaction")]


def test_a_tick_an_overwrite_and_a_refusal(opened):
    dialog, document = opened("pile")
    cell(dialog, "assumption.embedment", NAME).setCheckState(Qt.CheckState.Checked)
    cell(dialog, "assumption.thickness", VALUE).setText("３．５")
    cell(dialog, "assumption.thickness", CLAUSE).setText("12.4")
    saved = {
        row["key"]: (row["values"], row["clause"]) for row in document.get(("standard", "entries"))
    }
    assert saved == {"assumption.embedment": ([1], ""), "assumption.thickness": ([3.5], "12.4")}
    before = document.draft
    cell(dialog, "assumption.thickness", VALUE).setText("350")
    assert "outside the limits" in dialog.message.text() and document.draft is before
    cell(dialog, "assumption.thickness", NAME).setCheckState(Qt.CheckState.Unchecked)
    assert cell(dialog, "assumption.thickness", VALUE).text() == "3"


def test_the_office_file_gathers_what_each_project_confirms(opened, tmp_path):
    first, _ = opened("pile")
    cell(first, "assumption.embedment", VALUE).setText("1.5")
    cell(first, "assumption.thickness", VALUE).setText("4")
    first.save.click()
    second, document = opened("pile")
    cell(second, "assumption.thickness", VALUE).setText("5")
    cell(second, "assumption.least_beta_L", CLAUSE).setText("1.2")
    second.load.click()
    values = {row["key"]: row["values"] for row in document.get(("standard", "entries"))}
    assert (values["assumption.embedment"], values["assumption.thickness"]) == ([1.5], [5])
    assert "keep the project's values: Bearing layer below the tip" in second.message.text()
    second.save.click()
    assert len(read_office_file(tmp_path / "office.kiso").entries) == 3


def test_a_new_project_starts_from_the_office_file_and_a_summary_is_exported(user, tmp_path, qtbot):
    def confirm(dialog):
        cell(dialog, "assumption.embedment", VALUE).setText("1.5")
        dialog.save.click()

    window = user.window
    user.files += [tmp_path / "office.kiso", tmp_path / "summary.xlsx"]
    user.in_dialog.append(confirm)
    window.confirm_standard()
    with qtbot.waitSignal(window.sheets.made, timeout=120_000):
        window.sheets.export_summary()
    assert load_workbook(tmp_path / "summary.xlsx").worksheets[0]["E1"].value == "A1"
    user.answers.append(words.DISCARD)
    window.files.new()
    assert [row["values"] for row in window.document.get(("standard", "entries"))] == [[1.5]]
