import os
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ["LC_ALL"] = "C.UTF-8"  # messages in English
# Never the user's own folders. This one outlives the run, so that the solver is compiled once.
os.environ["KISOCALC_HOME"] = str(Path(__file__).resolve().parents[1] / "build" / "test-home")

import pytest

from engine.cli.arguments import main


@pytest.fixture
def kisocalc(capsys):
    """Runs a command, and gives its exit status, output and messages."""

    def run(*arguments):
        status = main([str(argument) for argument in arguments], open_window=pytest.fail)
        return status, *capsys.readouterr()

    return run
