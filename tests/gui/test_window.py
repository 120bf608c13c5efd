import os
import re
import subprocess
import sys

import pytest
from PySide6.QtWidgets import QAbstractButton, QLabel

from engine.api import load_project
from engine.project.kinds import KINDS
from resources.translations import window as words
from tests.support import ROOT, pdf_text


def test_members_and_cases_are_added_saved_and_opened(user, tmp_path):
    window, path = user.window, tmp_path / "橋.kiso"
    window.tab.members.duplicate_button.click()
    user.type("name", "<b>A2</b>")
    user.table("load_cases").add_row()
    user.files = [path, path]
    assert window.files.save()
    assert [(p.name, len(p.load_cases)) for p in load_project(path).piles][2] == ("<b>A2</b>", 3)
    window.files.new()
    assert window.tab.members.chooser.count() == 0
    window.files.choose_and_open()
    assert (user.settle().members.chooser.itemText(2), user.messages) == ("<b>A2</b>", [])


def test_unsaved_changes_are_not_dropped_without_asking(user):
    user.type("section.wall_mm", "95")
    user.answers = [words.CANCEL]
    assert not user.window.close()
    assert user.window.document.get(("piles", 0, "section", "wall_mm")) == 95


def test_export_writes_japanese_sheets_of_the_edited_project(user, tmp_path, qtbot):
    user.type("name", "edited pile")
    user.files = [tmp_path / "a.pdf"]
    with qtbot.waitSignal(user.window.sheets.made, timeout=90_000):
        user.window.sheets.export()
    assert "杭の断面：edited pile" in pdf_text((tmp_path / "a.pdf").read_bytes())


def test_the_english_window_holds_no_japanese(user):
    user.window.set_language("en")
    user.window.files.open_example("bridge")
    for tab in (user.turn_to(kind.key) for kind in KINDS):
        texts = [w.text() for kind in (QLabel, QAbstractButton) for w in tab.findChildren(kind)]
        texts += [text for row in user.verdicts() for text in row]
        assert len(texts) > 40
        assert not re.search("[\u3000-\u9fff]", "".join(texts))


def launch(code, tmp_path, **environment):
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    base = {key: value for key, value in os.environ.items() if key not in screens}
    base |= {"KISOCALC_HOME": str(tmp_path)}
    run = [sys.executable, "-c", f"{code}\nfrom gui.launch import main; raise SystemExit(main())"]
    return subprocess.run(
        run, cwd=ROOT, env=base | environment, capture_output=True, text=True, timeout=120
    )


QUIT_ON_RESULT = """
from PySide6.QtWidgets import QApplication
from gui.widgets.verdicts import Verdicts
Verdicts.show_result = lambda self, result, *_: (print(result.status), QApplication.quit())
"""


def test_start_up_shows_the_example(tmp_path):
    done = launch(QUIT_ON_RESULT, tmp_path, QT_QPA_PLATFORM="offscreen")
    assert (done.returncode, done.stdout) == (0, "ok\n")
    assert (tmp_path / "settings.ini").exists()


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a screen")
@pytest.mark.parametrize(
    ("code", "environment", "advice"),
    [
        ("", {}, "DISPLAY is not set"),
        ("", {"QT_QPA_PLATFORM": "absent"}, "apt-get install"),
        (
            "import sys; sys.modules['PySide6.QtWidgets'] = None",
            {"QT_QPA_PLATFORM": "offscreen"},
            "libegl1",
        ),
    ],
)
def test_a_window_that_cannot_open_says_what_to_do(tmp_path, code, environment, advice):
    done = launch(code, tmp_path, **environment)
    assert (done.returncode, advice in done.stderr, "Traceback" in done.stderr) == (2, True, False)


def test_the_engine_imports_no_qt():
    code = (
        "import sys, engine.cli.commands; sys.exit(any('PySide' in name for name in sys.modules))"
    )
    assert subprocess.call([sys.executable, "-c", code], cwd=ROOT) == 0
