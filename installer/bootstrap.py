"""Makes the environment `.venv` if it is missing, out of date or of another Python, then runs in it.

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
import platform
import subprocess
import sys
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
# The application is built from an environment of its own, so that no tool or peer can get into it.
BUILD_ENVIRONMENT = ROOT / "build" / "environment"
# The peers need versions that the tools rule out, so they stay apart, and outside the lock.
BENCHMARK_ENVIRONMENT = ROOT / "build" / "benchmarks"
LOCK = ROOT / "installer" / "constraints.txt"
# The pinned packages have wheels for these only.
OLDEST_PYTHON, NEWEST_PYTHON = (3, 11), (3, 14)
SUPPORTED = (
    "KisoCalc needs 64-bit Python 3.11 to 3.14, on Windows (x64), macOS 14 or later (Apple silicon),\n"
    "or Linux with glibc 2.34 or later (2.39 on ARM)."
)
# What an environment's own Python must share with this one.
_IDENTITY = "sys.version_info[:2], platform.machine(), sys.maxsize"


def obstacle() -> "str | None":
    """What keeps this Python from installing the packages."""
    system, machine = platform.system(), platform.machine().lower()
    if not OLDEST_PYTHON <= sys.version_info[:2] <= NEWEST_PYTHON:
        return f"This is Python {sys.version_info[0]}.{sys.version_info[1]}."
    if sys.maxsize < 2**32:
        return "This Python is 32-bit."
    if sysconfig.get_config_var("Py_GIL_DISABLED"):
        return "This is a free-threaded Python."
    if system == "Darwin" and machine != "arm64":
        return "This is an Intel Mac, or a Python for one."
    return None


def matches(python: Path) -> bool:
    """Whether that Python runs, has pip, and is of the same version and processor as this one."""
    own = (sys.version_info[:2], platform.machine(), sys.maxsize)
    test = f"importlib.util.find_spec('pip') and ({_IDENTITY}) == {own!r}"
    return succeeds(python, "-c", f"import importlib.util, platform, sys; sys.exit(not ({test}))")


def succeeds(*command: object) -> bool:
    """Its output goes to standard error, so that `run --json` prints nothing but JSON."""
    try:
        return subprocess.call([str(part) for part in command], cwd=ROOT, stdout=sys.stderr) == 0
    except OSError:
        return False


def prepare(extra: str, environment: Path = ENVIRONMENT, *, locked: bool = True) -> Path:
    """Returns the environment's Python."""
    python = environment / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    stamp = environment / f"installed-{extra or 'app'}"
    maker = os.fsencode(f"{ROOT} {sys.base_prefix} {sys.version}")
    wanted = hashlib.sha256(
        (ROOT / "pyproject.toml").read_bytes() + LOCK.read_bytes() + maker
    ).hexdigest()
    if python.exists() and stamp.exists() and stamp.read_text() == wanted:
        return python
    print(f"Setting up {environment}. The first time takes a few minutes.", file=sys.stderr)
    if not matches(python) and not succeeds(sys.executable, "-m", "venv", "--clear", environment):
        sys.exit(
            "The environment could not be made. On Debian or Ubuntu: sudo apt-get install python3-venv"
        )
    target = f".[{extra}]" if extra else "."
    options = ("-q", "--disable-pip-version-check", "--prefer-binary", *("-c", LOCK) * locked)
    if not succeeds(python, "-m", "pip", "install", *options, "-e", target):
        sys.exit(
            "The packages could not be installed. Check the network or proxy, and run this again.\n"
            + SUPPORTED
        )
    stamp.write_text(wanted)
    return python


def module(python: Path, *arguments: str, folder: "Path | None" = ROOT) -> int:
    return subprocess.call([str(python), "-m", *arguments], cwd=folder)


def main(arguments: "list[str]") -> int:
    reason = obstacle()
    if reason:
        sys.exit(f"{SUPPORTED}\n{reason}")
    command, rest = arguments[:1], arguments[1:]
    if command == ["test"]:
        return module(prepare("dev"), "pytest", *rest)
    if command == ["lint"]:
        tools = (("ruff", "check"), ("ruff", "format", "--check"), ("mypy",))
        python = prepare("dev")
        layers = subprocess.call([str(python.with_name("lint-imports")), "--no-cache"], cwd=ROOT)
        return max(layers, *(module(python, *tool) for tool in tools))
    if command == ["benchmark"]:
        python = prepare("benchmarks", BENCHMARK_ENVIRONMENT, locked=False)
        return module(python, "tests.benchmarks", *rest)
    if command == ["build"]:
        return module(prepare("installer", BUILD_ENVIRONMENT), "installer.build")
    return module(prepare(""), "gui", *arguments, folder=None)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
