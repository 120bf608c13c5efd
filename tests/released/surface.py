"""Lists everything that a program written against KisoCalc can rely on.

    python tests/released/surface.py > tests/released/VERSION.txt

Run it once for each release. The lists that are already here are never edited.
"""

import argparse
import contextlib
import inspect
import io
import json
import sys
import tempfile
import typing
from pathlib import Path

from pydantic import BaseModel

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from engine import api
from engine.batch.run import ROW_KINDS
from engine.cli import arguments

TESTS = Path(__file__).resolve().parents[1]
PROJECTS = [
    *sorted((TESTS / "engine" / "files" / "versions").glob("*.kiso")),
    *sorted((TESTS / "released").glob("*.kiso")),
]


def _types(annotation):
    yield annotation
    for inner in typing.get_args(annotation):
        yield from _types(inner)


def _fields(model, path):
    for name, info in model.model_fields.items():
        yield f"field {path}.{name}"
        if not info.is_required():
            yield f"optional {path}.{name}"
        for kind in (each for each in _types(info.annotation) if isinstance(each, type)):
            if issubclass(kind, BaseModel):
                yield from _fields(kind, f"{path}.{name}")
            elif issubclass(kind, str) and kind is not str:
                yield from (f"choice {path}.{name} {option.value}" for option in kind)


def python_names():
    for name in api.__all__:
        yield f"api {name}"
        if inspect.isfunction(thing := getattr(api, name)):
            parameters = enumerate(inspect.signature(thing).parameters)
            yield from (f"argument {name} {place} {each}" for place, each in parameters)
    yield from (f"status {status.name} {status.value}" for status in api.Status)
    yield from _fields(api.Project, "Project")


def command_line():
    [commands] = [
        a for a in arguments._parser()._actions if isinstance(a, argparse._SubParsersAction)
    ]
    for command, parser in commands.choices.items():
        for action in parser._actions:
            for flag in action.option_strings or [action.dest]:
                yield f"command {command} {flag}"
                yield from (f"command {command} {flag} {each}" for each in action.choices or ())
    for kind, row in ROW_KINDS.items():
        yield from _fields(row, f"batch.{kind}")
        yield from (f"column {kind} {place} {name}" for place, name in enumerate(row.RESULTS))


def _keys(data, path):
    if isinstance(data, dict):
        for key, value in data.items():
            yield f"json {path}.{key}"
            yield from _keys(value, f"{path}.{key}")
    elif isinstance(data, list):
        for item in data:
            yield from _keys(item, path)


def printed(*command):
    with contextlib.redirect_stdout(io.StringIO()) as output:
        arguments.main([str(part) for part in command], open_window=None)
    return json.loads(output.getvalue())


def results():
    for project in PROJECTS:
        data = printed("run", project, "--json")
        yield from (f"json run.{key}" for key in data)
        for member in data["members"]:
            yield from _keys(member, member["kind"])
            yield from (f"check {member['kind']} {check['key']}" for check in member["checks"])
            yield from (
                f"unchecked {member['kind']} {u['key']}" for u in member.get("unchecked", ())
            )
    yield from _keys(printed("read", TESTS / "faults" / "files" / "log_soft_soils.xml"), "log")
    with tempfile.TemporaryDirectory() as folder:
        (motion := Path(folder) / "motion.csv").write_text("0,0\n0.01,1\n0.02,0\n")
        yield from _keys(printed("read", motion, "--unit", "gal"), "motion")


def surface():
    return {*python_names(), *command_line(), *results()}


if __name__ == "__main__":
    print(*sorted(surface()), sep="\n")
