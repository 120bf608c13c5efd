"""Bytes in and out of files, with the cause in plain words when that fails."""

import contextlib
import errno
import os
import secrets
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from engine.files.permissions import copy_permissions
from engine.inputs.errors import InputError, Problem
from resources.translations import Text, verbatim

T = TypeVar("T")
LARGEST_FILE_MB = 50
# A virus scanner, an indexer or a sync client holds a new file for a moment.
_WAITS_S = (0.02, 0.05, 0.1, 0.2, 0.4, 0.6, 0.6)

_IN_USE = Text(
    "アクセスできません。他のプログラムで開かれているか，読み取り専用です。",
    "Access was denied. It is open in another program, or read-only.",
)
_FULL = Text("ディスクの空き容量がありません。", "The disk is full.")
_TOO_LONG = Text(
    "ファイル名またはパスが長すぎます。短い名前か，浅いフォルダにしてください。",
    "The name or the path is too long. Choose a shorter name, or a folder nearer the top.",
)
_DROPPED = Text(
    "ネットワークまたはドライブに接続できません。接続を確認するか，別の場所を選んでください。",
    "The network or the drive cannot be reached. Check the connection, or choose another place.",
)
_BAD_NAME = Text(
    "ファイル名に使えない文字を含むか，名前が長すぎます。",
    "The name holds a character that is not allowed, or is too long.",
)
# Python folds these Windows errors into ENOENT, EACCES and EINVAL.
_WINDOWS_CAUSES = {123: _BAD_NAME, 206: _TOO_LONG} | dict.fromkeys(
    (21, 51, 53, 55, 59, 64, 67, 121, 1222, 1231), _DROPPED
)
_CAUSES = {
    errno.ENOENT: Text("ファイルまたはフォルダがありません。", "There is no such file or folder."),
    errno.EISDIR: Text("ファイルではなくフォルダです。", "It is a folder, not a file."),
    errno.EACCES: _IN_USE,
    errno.EPERM: _IN_USE,
    errno.EBUSY: _IN_USE,
    errno.EROFS: Text("読み取り専用の場所です。", "The location is read-only."),
    errno.ENOSPC: _FULL,
    errno.EFBIG: _FULL,
    errno.ENAMETOOLONG: _TOO_LONG,
    errno.EINVAL: Text(
        "名前が長すぎるか，使えない文字を含むか，ドライブに接続できません。",
        "The name is too long or holds a character that is not allowed, or the drive cannot be reached.",
    ),
} | dict.fromkeys(
    (
        errno.EIO,
        errno.ESTALE,
        errno.ENOTCONN,
        errno.ETIMEDOUT,
        errno.ECONNRESET,
        errno.EHOSTDOWN,
        errno.EHOSTUNREACH,
        errno.ENETDOWN,
        errno.ENETUNREACH,
    ),
    _DROPPED,
)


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


def _cause(error: OSError | ValueError) -> Text:
    if not isinstance(error, OSError):  # a null, or a character that the system cannot encode
        return _BAD_NAME
    return (
        _WINDOWS_CAUSES.get(getattr(error, "winerror", 0))
        or _CAUSES.get(error.errno or 0)
        or verbatim(error.strerror or str(error))
    )


def _patiently(action: Callable[[], T]) -> T:
    for wait in _WAITS_S:
        try:
            return action()
        except OSError as error:
            if _cause(error) is not _IN_USE:
                raise
        time.sleep(wait)
    return action()


def read_bytes(path: Path) -> bytes:
    most = LARGEST_FILE_MB * 2**20

    def read() -> bytes:
        with path.open("rb") as file:
            return file.read(most + 1)

    try:
        data = _patiently(read)
    except (OSError, ValueError) as error:
        raise file_refusal(path, _cause(error)) from None
    if len(data) > most:
        cause = Text(
            "ファイルが上限の {n} MB を超えています。", "The file is over the limit of {n} MB."
        )
        raise file_refusal(path, cause.format(n=LARGEST_FILE_MB))
    return data


def write_atomically(path: Path, data: bytes) -> None:
    """Whatever happens, `path` holds either all of its old content or all of `data`."""
    try:
        target = Path(os.path.realpath(path))
        if target.exists() and not target.is_file():
            cause = Text(
                "通常のファイルではないため書き込めません。", "It is not an ordinary file."
            )
            raise file_refusal(path, cause)
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, "read-only")
        _replace(target, data)
    except (OSError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        kept = Text("書き込めませんでした。", "It could not be written. ")
        raise file_refusal(path, kept + _cause(error)) from None


def _replace(target: Path, data: bytes) -> None:
    draft = target.parent / f".kisocalc-{secrets.token_hex(6)}.tmp"
    try:
        with draft.open("xb") as file:
            if target.exists():
                copy_permissions(target, draft)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        _patiently(lambda: draft.replace(target))
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def same_file(one: Path, other: Path) -> bool:
    """False if either cannot be reached, which reading or writing it then explains."""
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return False


def require_distinct(source: Path, output: Path) -> None:
    if same_file(source, output):
        cause = Text(
            "入力ファイルと同じです。別の出力先を指定してください。",
            "This is the input file. Choose another name for the output.",
        )
        raise file_refusal(output, cause)
