"""The program that has no console, and the solver's compile at launch."""

import ctypes
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from gui import launch
from gui.window import application
from tests.support import ROOT


@pytest.fixture
def windowed(monkeypatch):
    """Runs the program as Windows does its windowed one, and gives its status and message boxes."""

    def run(*arguments):
        boxes = []
        user32 = SimpleNamespace(MessageBoxW=lambda _, text, *__: boxes.append(text))
        with monkeypatch.context() as patch:
            patch.setattr(ctypes, "windll", SimpleNamespace(user32=user32), raising=False)
            patch.setattr(sys, "argv", ["KisoCalc.exe", *arguments])
            for stream in ("stdout", "stderr"):
                patch.setattr(sys, stream, None)
            return launch.main(), boxes

    return run


@pytest.mark.parametrize("arguments", [("run", "a.kiso"), ("--help",), ("validate",), ("rn",)])
def test_a_command_is_sent_to_the_console_program(windowed, arguments):
    status, [box] = windowed(*arguments)
    assert (status, "kisocalc-cli.exe" in box) == (2, True)


def test_two_files_are_both_opened(windowed, monkeypatch):
    opened = []
    monkeypatch.setattr(application, "run", lambda *paths: opened.extend(paths) or 0)
    assert (windowed("a.kiso", "b.kiso"), opened) == ((0, []), [Path("a.kiso"), Path("b.kiso")])


def test_a_window_that_cannot_open_says_so_in_a_box(windowed, monkeypatch):
    monkeypatch.setattr(application, "run", lambda *_: 1 / 0)
    status, [box] = windowed()
    assert (status, "ZeroDivisionError" in box) == (3, True)
    monkeypatch.setitem(sys.modules, "gui.window.application", None)
    status, [box] = windowed()
    assert (status, box.startswith("The window cannot open")) == (2, True)


def python(code, **environment):
    return subprocess.run(
        [sys.executable, "-c", code],
        cwd=ROOT,
        env=os.environ | {name: str(value) for name, value in environment.items()},
        capture_output=True,
        text=True,
        timeout=180,
    )


NO_PLUGIN = """
import ctypes, os, sys, types
from gui.launch import main
box = lambda _, text, *__: os.write(1, text.encode())
ctypes.windll = types.SimpleNamespace(user32=types.SimpleNamespace(MessageBoxW=box))
sys.stdout = sys.stderr = None
sys.exit(main())
"""


def test_a_screen_plugin_that_cannot_load_says_so_in_a_box(tmp_path):
    done = python(NO_PLUGIN, KISOCALC_HOME=tmp_path, QT_QPA_PLATFORM="absent")
    assert (done.returncode, done.stdout.startswith("The window cannot open")) == (2, True)


ENDLESS_COMPILE = """
import sys, threading
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from gui.tabs import member_tab
from gui.window import application

begun = threading.Semaphore(0)
def endless(*_):
    begun.release()
    threading.Event().wait()
application.warm_up = member_tab.evaluate = endless

def close_when_both_wait(window, count=0):
    count += begun.acquire(blocking=False)
    if count < 2:
        QTimer.singleShot(10, lambda: close_when_both_wait(window, count))
    else:
        window.set_language("en")
        print(window.close())

real = application.start
def start(*arguments):
    made = real(*arguments)
    close_when_both_wait(made[1])
    return made
application.start = start
sys.exit(application.run(None))
"""


def test_the_compile_starts_at_launch_and_holds_neither_the_window_nor_its_closing(tmp_path):
    done = python(ENDLESS_COMPILE, KISOCALC_HOME=tmp_path)
    assert (done.returncode, done.stdout) == (0, "True\n")
    assert "language=en" in (tmp_path / "settings.ini").read_text(encoding="utf-8")


UNREACHED = """
from engine.mechanics.solver import cache
functions, keep = [], cache.kept
cache.kept = lambda function: functions.append(function) or keep(function)
from gui.state.warm_up import warm_up
warm_up()
inner = {name for function in functions for name in function.py_func.__code__.co_names}
assert len(functions) > 10
print([f.__name__ for f in functions if not f.signatures and f.__name__ not in inner])
"""


def test_the_warm_up_reaches_every_compiled_function():
    assert python(UNREACHED).stdout == "[]\n"
