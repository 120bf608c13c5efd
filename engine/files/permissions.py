"""Carries a file's permissions over to the file that is to replace it."""

import contextlib
import ctypes
import os
import shutil
import sys
from pathlib import Path
from typing import Any

_DACL = 4  # DACL_SECURITY_INFORMATION


def _windows_security() -> Any:
    libraries: Any = getattr(ctypes, "windll", None)
    return libraries.advapi32 if libraries else None


def _copy_windows_acl(security: Any, source: Path, target: Path) -> None:
    size = ctypes.c_ulong()
    security.GetFileSecurityW(str(source), _DACL, None, 0, ctypes.pointer(size))
    descriptor = ctypes.create_string_buffer(size.value)
    if security.GetFileSecurityW(str(source), _DACL, descriptor, size, ctypes.pointer(size)):
        security.SetFileSecurityW(str(target), _DACL, descriptor)


def copy_permissions(source: Path, target: Path) -> None:
    """As far as the drive has them and the user may set them: a save never fails for their sake."""
    if security := _windows_security():
        _copy_windows_acl(security, source, target)
    if sys.platform != "win32":
        with contextlib.suppress(OSError):
            status = source.stat()
            os.chown(target, -1, status.st_gid)
            os.chown(target, status.st_uid, -1)  # only root may
    with contextlib.suppress(OSError):
        shutil.copymode(source, target)
    if sys.platform == "linux":  # an ACL is an extended attribute
        with contextlib.suppress(OSError):
            for name in os.listxattr(source):
                with contextlib.suppress(OSError):
                    os.setxattr(target, name, os.getxattr(source, name))
