"""New files that only their owner can read, from the moment that they exist."""

import os
import sys
from pathlib import Path

from calcbook.files.write_errors import unwritable
from calcbook.messages import InputError, Place


def refuse_existing(path: Path) -> None:
    if os.path.lexists(path):
        raise InputError.at(
            Place(str(path)),
            "已存在；密钥和证书不会被覆盖，请换一个文件名",
            "exists; a key or certificate is never overwritten, so choose another name",
        )


def write_private(path: Path, content: bytes) -> None:
    refuse_existing(path)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        descriptor = _create(path)
        try:
            with os.fdopen(descriptor, "wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
        except BaseException:
            path.unlink()
            raise
    except OSError as error:
        raise unwritable(path, error) from error


if sys.platform == "win32":
    import ctypes
    import msvcrt
    from ctypes import wintypes

    # Nothing inherited from the folder; full access for the owner.
    _OWNER_ONLY = "D:P(A;;FA;;;OW)"
    _SDDL_REVISION, _GENERIC_WRITE, _CREATE_NEW, _NORMAL_FILE = 1, 0x40000000, 1, 0x80

    class _SecurityAttributes(ctypes.Structure):
        _fields_ = (("length", wintypes.DWORD), ("descriptor", wintypes.LPVOID), ("inherit", wintypes.BOOL))

    def _create(path: Path) -> int:
        """Windows ignores a mode, so the file is created with an access list."""
        kernel, security = (ctypes.WinDLL(name, use_last_error=True) for name in ("kernel32", "advapi32"))
        descriptor = wintypes.LPVOID()
        if not security.ConvertStringSecurityDescriptorToSecurityDescriptorW(
            _OWNER_ONLY, _SDDL_REVISION, ctypes.byref(descriptor), None
        ):
            raise ctypes.WinError(ctypes.get_last_error())
        try:
            attributes = _SecurityAttributes(ctypes.sizeof(_SecurityAttributes), descriptor, False)
            kernel.CreateFileW.restype = wintypes.HANDLE
            handle = kernel.CreateFileW(
                str(path), _GENERIC_WRITE, 0, ctypes.byref(attributes), _CREATE_NEW, _NORMAL_FILE, None
            )
            if handle == wintypes.HANDLE(-1).value:
                raise ctypes.WinError(ctypes.get_last_error())
        finally:
            kernel.LocalFree(descriptor)
        return msvcrt.open_osfhandle(handle, os.O_WRONLY | os.O_BINARY)

else:

    def _create(path: Path) -> int:
        return os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600)
