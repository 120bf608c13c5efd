"""Makes the environment `.venv` if it is missing or out of date, then runs KisoCalc in it.

    python installer/bootstrap.py            opens the window
    python installer/bootstrap.py test       runs the tests; further arguments go to pytest
    python installer/bootstrap.py lint       runs ruff, mypy and import-linter
    python installer/bootstrap.py benchmark  installs the peers, and runs the benchmarks
    python installer/bootstrap.py build      builds the installer or archive, into dist/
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
# The application is built from an environment of its own, so that no tool or peer can get into it.
BUILD_ENVIRONMENT = ROOT / "build" / "environment"
OLDEST_PYTHON = (3, 11)


def succeeds(*command: object) -> bool:
    """Its output goes to standard error, so that `run --json` prints nothing but JSON."""
    try:
        return subprocess.call([str(part) for part in command], cwd=ROOT, stdout=sys.stderr) == 0
    except OSError:
        return False


def prepare(extra: str, environment: Path = ENVIRONMENT) -> Path:
    """Returns the environment's Python."""
    python = environment / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    stamp = environment / f"installed-{extra or 'app'}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if python.exists() and stamp.exists() and stamp.read_text() == wanted:
        return python
    print(f"Setting up {environment}. The first time takes a few minutes.", file=sys.stderr)
    usable = succeeds(python, "-c", "import importlib.util as u; exit(not u.find_spec('pip'))")
    if not usable and not succeeds(sys.executable, "-m", "venv", "--clear", environment):
        sys.exit(
            "The environment could not be made. On Debian or Ubuntu: sudo apt-get install python3-venv"
        )
    target = f".[{extra}]" if extra else "."
    if not succeeds(
        python, "-m", "pip", "install", "-q", "--disable-pip-version-check", "-e", target
    ):
        sys.exit(
            "The packages could not be installed. Check the network or proxy, and run this again."
        )
    stamp.write_text(wanted)
    return python


def module(python: Path, *arguments: str, folder: "Path | None" = ROOT) -> int:
    return subprocess.call([str(python), "-m", *arguments], cwd=folder)


def main(arguments: "list[str]") -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("KisoCalc needs Python 3.11 or later.")
    command, rest = arguments[:1], arguments[1:]
    if command == ["test"]:
        return module(prepare("dev"), "pytest", *rest)
    if command == ["lint"]:
        tools = (("ruff", "check"), ("ruff", "format", "--check"), ("mypy",))
        python = prepare("dev")
        layers = subprocess.call([str(python.with_name("lint-imports")), "--no-cache"], cwd=ROOT)
        return max(layers, *(module(python, *tool) for tool in tools))
    if command == ["benchmark"]:
        return module(prepare("dev,benchmarks"), "tests.benchmarks", *rest)
    if command == ["build"]:
        return module(prepare("installer", BUILD_ENVIRONMENT), "installer.build")
    return module(prepare(""), "gui", *arguments, folder=None)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
