"""The compiled solver's cache: damaged, unwritable, and shared by two programs."""

import sys

import numpy as np
import pytest

from engine.mechanics.solver import cache
from engine.mechanics.solver.compiling import compiled


def double(values):
    values[0] *= 2


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("KISOCALC_HOME", str(tmp_path / "home"))
    yield
    cache._version_of.cache_clear()


def compiles():
    """Runs the function as a new process would, and tells whether it had to be compiled."""
    cache._version_of.cache_clear()
    function, values = compiled(double), np.array([21.0])
    function(values)
    assert values[0] == 42
    return not function.stats.cache_hits


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: data[:900] + bytes([data[900] ^ 1]) + data[901:],
    ],
    ids=["emptied", "cut short", "one bit"],
)
def test_a_damaged_entry_is_compiled_again_and_mended(damage):
    assert compiles()
    [entry] = cache.program_folder().iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [compiles(), compiles()] == [True, False]


def test_a_cache_that_cannot_be_written_only_costs_the_compile(tmp_path):
    (tmp_path / "home").write_text("a file, where the folder should be")
    assert [compiles(), compiles()] == [True, True]


def test_each_program_keeps_its_own_code_until_it_is_upgraded(tmp_path, monkeypatch):
    installed = tmp_path / "installed"
    installed.mkdir()
    window, commands = installed / "KisoCalc.exe", installed / "kisocalc-cli.exe"
    monkeypatch.setattr(sys, "frozen", True, raising=False)

    def compiles_in(program):
        monkeypatch.setattr(sys, "executable", str(program))
        return compiles()

    for program in (window, commands):
        program.write_text(program.name)
    assert [compiles_in(program) for program in (window, commands) * 2] == [
        True,
        True,
        False,
        False,
    ]
    window.write_text("the next version")
    assert compiles_in(window)
    assert set(installed.iterdir()) == {window, commands}
