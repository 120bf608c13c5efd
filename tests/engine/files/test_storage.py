"""Saving on an office's drives, with each condition imitated."""

import ctypes
import errno
import os
import struct
import subprocess
import sys
from pathlib import Path

import pytest

from engine.files import permissions, storage
from engine.files.storage import read_bytes, write_atomically
from engine.inputs.errors import InputError


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.setattr(storage.time, "sleep", lambda _: None)
    (tmp_path / "a.kiso").write_bytes(b"old")
    return tmp_path / "a.kiso"


def failure(number, winerror=None):
    error = OSError(number, os.strerror(number))
    if winerror:
        error.winerror = winerror
    return error


def fail(monkeypatch, call, errors):
    real = getattr(Path, call)

    def failing(*arguments, **options):
        if errors:
            raise errors.pop()
        return real(*arguments, **options)

    monkeypatch.setattr(Path, call, failing)


def test_a_scanner_s_brief_lock_is_waited_for(file, monkeypatch):
    fail(monkeypatch, "replace", [failure(errno.EACCES, 32), failure(errno.EACCES, 5)])
    write_atomically(file, b"new")
    fail(monkeypatch, "open", [failure(errno.EACCES)] * 3)
    assert (read_bytes(file), list(file.parent.iterdir())) == (b"new", [file])


@pytest.mark.parametrize(
    "error", [failure(errno.EHOSTDOWN), failure(errno.EINVAL, 64), failure(errno.ENOENT, 53)]
)
def test_a_dropped_share_is_refused_in_words(kisocalc, file, monkeypatch, error):
    with monkeypatch.context() as patch:
        for call in ("stat", "open"):
            fail(patch, call, [error] * 50)
        status, _, message = kisocalc("report", file, "-o", file.with_suffix(".pdf"))
        with pytest.raises(InputError, match="network or the drive cannot be reached"):
            write_atomically(file, b"new")
    assert (status, "network or the drive" in message, file.read_bytes()) == (2, True, b"old")


def test_an_overlong_name_is_refused_in_words(kisocalc, tmp_path):
    kisocalc("example", "caisson-slab", "-o", tmp_path / "a.kiso")
    status, _, message = kisocalc("report", tmp_path / "a.kiso", "-o", tmp_path / ("橋" * 300))
    assert (status, "too long" in message, len(list(tmp_path.iterdir()))) == (2, True, 1)


def test_a_null_in_a_name_is_refused_in_words(tmp_path):
    with pytest.raises(InputError, match="not allowed"):
        write_atomically(tmp_path / "a\0", b"new")


@pytest.mark.skipif(sys.platform != "linux", reason="a POSIX ACL")
def test_a_colleague_s_access_survives_a_save(file):
    # Tag, rights and user: the owner, user 1234, the group, the mask, the others.
    entries = [(1, 6, -1), (2, 6, 1234), (4, 4, -1), (16, 6, -1), (32, 0, -1)]
    acl = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries)
    try:
        os.setxattr(file, "system.posix_acl_access", acl)
    except OSError:
        pytest.skip("this drive has no ACLs")
    write_atomically(file, b"new")
    assert os.getxattr(file, "system.posix_acl_access") == acl


def test_windows_is_told_the_old_acl_before_the_file_is_replaced(file, monkeypatch):
    told = []

    class Security:
        def GetFileSecurityW(self, name, part, buffer, room, needed):
            acl, needed.contents.value = f"{part} of {name}".encode(), 999
            return buffer is not None and ctypes.memmove(buffer, acl, len(acl))

        def SetFileSecurityW(self, name, part, buffer):
            told.append((Path(name).suffix, buffer.value.decode(), file.read_bytes()))

    monkeypatch.setattr(permissions, "_windows_security", Security)
    write_atomically(file, b"new")
    assert told == [(".tmp", f"4 of {file.resolve()}", b"old")]


@pytest.mark.skipif(sys.platform != "win32", reason="a Windows ACL")
def test_a_right_granted_on_windows_survives_a_save(file):
    def icacls(*options):
        return subprocess.run(["icacls", file, *options], capture_output=True, check=True).stdout

    guests = "*S-1-5-32-546"
    without = icacls("/findsid", guests)
    icacls("/grant", f"{guests}:R")
    granted = icacls("/findsid", guests)
    write_atomically(file, b"new")
    assert icacls("/findsid", guests) == granted != without
