"""Bytes in and out of files, with the cause in plain words when that fails."""

import contextlib
import errno
import os
import secrets
import shutil
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from engine.inputs.errors import InputError, Problem
from resources.translations import Text, verbatim

LARGEST_FILE_MB = 50

_IN_USE = Text(
    "アクセスできません。他のプログラムで開かれているか，読み取り専用です。",
    "Access was denied. It is open in another program, or read-only.",
)
_FULL = Text("ディスクの空き容量がありません。", "The disk is full.")
_CAUSES = {
    errno.ENOENT: Text("ファイルまたはフォルダがありません。", "There is no such file or folder."),
    errno.EISDIR: Text("ファイルではなくフォルダです。", "It is a folder, not a file."),
    errno.EACCES: _IN_USE,
    errno.EPERM: _IN_USE,
    errno.EBUSY: _IN_USE,
    errno.EROFS: Text("読み取り専用の場所です。", "The location is read-only."),
    errno.ENOSPC: _FULL,
    errno.EFBIG: _FULL,
}


def file_refusal(path: Path, cause: Text) -> InputError:
    return InputError([Problem((), cause, verbatim(str(path)))])


@contextlib.contextmanager
def about_file(path: Path) -> Iterator[None]:
    """Refusals raised inside that name no field are about this file."""
    try:
        yield
    except InputError as error:
        raise InputError(
            p if p.place else replace(p, place=verbatim(str(path))) for p in error.problems
        ) from None


def _cause(error: OSError) -> Text:
    return _CAUSES.get(error.errno or 0) or verbatim(error.strerror or str(error))


def read_bytes(path: Path) -> bytes:
    most = LARGEST_FILE_MB * 2**20
    try:
        with path.open("rb") as file:
            data = file.read(most + 1)
    except OSError as error:
        raise file_refusal(path, _cause(error)) from None
    if len(data) > most:
        cause = Text(
            "ファイルが上限の {n} MB を超えています。", "The file is over the limit of {n} MB."
        )
        raise file_refusal(path, cause.format(n=LARGEST_FILE_MB))
    return data


def write_atomically(path: Path, data: bytes) -> None:
    """Whatever happens, `path` holds either all of its old content or all of `data`."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".kisocalc-{secrets.token_hex(6)}.tmp"
    try:
        if target.exists() and not target.is_file():
            cause = Text(
                "通常のファイルではないため書き込めません。", "It is not an ordinary file."
            )
            raise file_refusal(path, cause)
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, "read-only")
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            with contextlib.suppress(OSError):  # some network drives have no modes
                shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        kept = Text("書き込めませんでした。", "It could not be written. ")
        raise file_refusal(path, kept + _cause(error)) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def require_distinct(source: Path, output: Path) -> None:
    if output.exists() and source.exists() and output.samefile(source):
        cause = Text(
            "入力ファイルと同じです。別の出力先を指定してください。",
            "This is the input file. Choose another name for the output.",
        )
        raise file_refusal(output, cause)
