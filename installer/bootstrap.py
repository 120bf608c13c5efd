"""Makes the environment `.venv` if it is missing or out of date, then runs KisoCalc in it.

    python installer/bootstrap.py            opens the window
    python installer/bootstrap.py test       runs the tests; further arguments go to pytest
    python installer/bootstrap.py lint       runs ruff and mypy
    python installer/bootstrap.py benchmark  installs the peers, and runs the benchmarks
    python installer/bootstrap.py ARGS...    runs `kisocalc ARGS...`

It uses the standard library only, and must stay readable by older Pythons to tell them so.
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def succeeds(*command: object) -> bool:
    """Its output goes to standard error, so that `run --json` prints nothing but JSON."""
    try:
        return subprocess.call([str(part) for part in command], cwd=ROOT, stdout=sys.stderr) == 0
    except OSError:
        return False


def prepare(extra: str) -> None:
    stamp = ENVIRONMENT / f"installed-{extra or 'app'}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Setting up {ENVIRONMENT}. The first time takes a few minutes.", file=sys.stderr)
    usable = succeeds(PYTHON, "-c", "import importlib.util as u; exit(not u.find_spec('pip'))")
    if not usable and not succeeds(sys.executable, "-m", "venv", "--clear", ENVIRONMENT):
        sys.exit(
            "The environment could not be made. On Debian or Ubuntu: sudo apt-get install python3-venv"
        )
    target = f".[{extra}]" if extra else "."
    if not succeeds(
        PYTHON, "-m", "pip", "install", "-q", "--disable-pip-version-check", "-e", target
    ):
        sys.exit(
            "The packages could not be installed. Check the network or proxy, and run this again."
        )
    stamp.write_text(wanted)


def module(*arguments: str, folder: "Path | None" = ROOT) -> int:
    return subprocess.call([str(PYTHON), "-m", *arguments], cwd=folder)


def main(arguments: "list[str]") -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("KisoCalc needs Python 3.11 or later.")
    if arguments[:1] == ["test"]:
        prepare("dev")
        return module("pytest", *arguments[1:])
    if arguments == ["lint"]:
        prepare("dev")
        return max(module("ruff", "check"), module("ruff", "format", "--check"), module("mypy"))
    if arguments[:1] == ["benchmark"]:
        prepare("dev,benchmarks")
        return module("tests.benchmarks", *arguments[1:])
    prepare("")
    return module("gui", *arguments, folder=None)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
