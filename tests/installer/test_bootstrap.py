import re
import subprocess
import sys
import tomllib
from importlib import metadata

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from installer import bootstrap


@pytest.mark.parametrize(
    ("version", "system", "machine", "reason"),
    [
        ((3, 10), "Linux", "x86_64", "This is Python 3.10."),
        ((3, 11), "Windows", "AMD64", None),
        ((3, 14), "Darwin", "arm64", None),
        ((3, 15), "Windows", "AMD64", "This is Python 3.15."),
        ((3, 12), "Darwin", "x86_64", "This is an Intel Mac, or a Python for one."),
    ],
)
def test_a_python_without_wheels_is_told_before_anything_is_installed(
    monkeypatch, version, system, machine, reason
):
    with monkeypatch.context() as patch:
        patch.setattr(bootstrap, "prepare", lambda _: "python")
        patch.setattr(bootstrap, "module", lambda *_, **__: None)
        patch.setattr(bootstrap.platform, "system", lambda: system)
        patch.setattr(bootstrap.platform, "machine", lambda: machine)
        patch.setattr(sys, "version_info", version)
        try:
            told = bootstrap.main([])
        except SystemExit as stop:
            told = stop.code
    assert told == (reason and f"{bootstrap.SUPPORTED}\n{reason}")


def test_an_environment_of_another_version_is_made_again(tmp_path, monkeypatch):
    environment, steps, succeeds = tmp_path / "environment", [], bootstrap.succeeds
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", environment], check=True)
    (tmp_path / "pip.py").touch()
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setattr(
        bootstrap,
        "succeeds",
        lambda *command: succeeds(*command) if command[1] == "-c" else not steps.append(command),
    )
    for _ in range(2):
        bootstrap.prepare("", environment)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "version", "3.99.0")
        patch.setattr(sys, "version_info", (3, 99))
        bootstrap.prepare("", environment)
    assert [step[2] for step in steps] == ["pip", "venv", "pip"]
    assert bootstrap.LOCK in steps[0]


def test_the_lock_pins_every_package_that_is_needed_here():
    lines = re.findall(r"(?m)^\w.*", bootstrap.LOCK.read_text(encoding="utf-8"))
    locked = {pin.name: str(pin.specifier).removeprefix("==") for pin in map(Requirement, lines)}
    project = tomllib.loads((bootstrap.ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    waiting, seen = project["dependencies"] + project["optional-dependencies"]["dev"], set()
    while waiting:
        needed = Requirement(waiting.pop())
        name = canonicalize_name(needed.name)
        if needed.marker is None or needed.marker.evaluate({"extra": ""}):
            assert needed.specifier.contains(locked[name]), name
            waiting += [] if name in seen else metadata.requires(name) or []
            seen.add(name)
    assert {"pydantic-core", "pillow", "shiboken6"} <= seen
