import os

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ["LC_ALL"] = "C.UTF-8"  # messages in English

import pytest

from engine.cli.arguments import main


@pytest.fixture
def kisocalc(capsys):
    """Runs a command, and gives its exit status, output and messages."""

    def run(*arguments):
        status = main([str(argument) for argument in arguments], open_window=pytest.fail)
        return status, *capsys.readouterr()

    return run
