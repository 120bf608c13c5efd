"""Keeps the compiled solver between runs, for each user and each program.

This stands in for numba's own cache, which writes beside the program, raises on a damaged index,
and runs whatever a damaged entry holds. Here an entry is one file with a checksum, and any trouble
with it only costs a compile. With no index, processes can fill the cache side by side.
"""

import contextlib
import hashlib
import inspect
import pickle
import secrets
import sys
from functools import cache
from pathlib import Path
from typing import Any

import numba
from numba.core import caching

from engine.base.folders import cache_folder

_numba: Any = numba  # its internals have no types


def _short(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:12]


def _frozen() -> bool:
    return bool(getattr(sys, "frozen", False))


def program_folder() -> Path:
    program = Path(sys.executable) if _frozen() else Path(__file__).parent
    return cache_folder() / f"{program.stem}-{_short(str(program), sys.version_info[:2])}"


@cache
def _version_of(source: str) -> bytes:
    """Changes with anything that the machine code of a function in `source` depends on.

    It may call into this folder, and no other.
    """
    solver = sorted(Path(__file__).parent.glob("*.py"))
    files = [Path(sys.executable)] if _frozen() else [Path(source), *solver]
    tools = f"{numba.__version__} {sys.version}".encode()
    return hashlib.sha256(tools + b"".join(file.read_bytes() for file in files)).digest()


class _Entries(caching.NullCache):
    def __init__(self, function: Any) -> None:
        self._name = function.__qualname__
        self._module = function.__module__
        self._version = _version_of(inspect.getfile(function))

    def _file(self, signature: object, codegen: Any) -> Path:
        key = _short(self._module, str(signature), codegen.magic_tuple())
        return program_folder() / f"{self._name}-{key}"

    def _checksum(self, file: Path, code: bytes) -> bytes:
        return hashlib.sha256(self._version + file.name.encode() + code).digest()

    def load_overload(self, sig: object, target_context: Any) -> Any:
        target_context.refresh()
        file = self._file(sig, target_context.codegen())
        with contextlib.suppress(Exception):
            data = file.read_bytes()
            checksum, code = data[:32], data[32:]
            if checksum == self._checksum(file, code):
                return _numba.core.compiler.CompileResult._rebuild(
                    target_context, *pickle.loads(code)
                )
        return None

    def save_overload(self, sig: object, cres: Any) -> None:
        if cres.library.has_dynamic_globals:  # addresses that hold in this process only
            return
        file, code = self._file(sig, cres.codegen), _numba.core.serialize.dumps(cres._reduce())
        # Not by tempfile, which on Windows retries without end in a folder that denies it.
        draft = file.with_suffix(f".{secrets.token_hex(4)}")
        with contextlib.suppress(OSError):
            file.parent.mkdir(parents=True, exist_ok=True)
            try:
                draft.write_bytes(self._checksum(file, code) + code)
                draft.replace(file)
            finally:
                draft.unlink(missing_ok=True)


def kept(dispatcher: Any) -> Any:
    """The same numba function, with its machine code kept between runs."""
    if hasattr(dispatcher, "py_func"):  # not under NUMBA_DISABLE_JIT
        dispatcher._cache = _Entries(dispatcher.py_func)
    return dispatcher
