"""Temporary folders, at a path that C libraries can read under any locale."""

import os
import shutil
import tempfile
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from calcbook.files.write_errors import WriteError, unwritable

_PREFIX = "calcbook-scratch-"
_STALE = 24 * 3600
"""Seconds. A process that was killed leaves its folder, and so does Windows while a font is still loaded."""


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """Private, and removed with all that it holds. Its path is ASCII if there is such a place to write."""
    folder = _made()
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def system_folder() -> Path:
    try:
        return Path(tempfile.gettempdir())
    except OSError:
        # No folder took Python's trial write. Writing to the usual one will show why.
        return Path(os.environ.get("TMPDIR") or os.environ.get("TEMP") or "/tmp")


def _made() -> Path:
    """On Windows the usual folder holds the user's name. Where that is not ASCII, shared ones are tried."""
    usual = system_folder()
    shared = [os.environ.get(name) for name in ("PROGRAMDATA", "PUBLIC")] if os.name == "nt" else ["/tmp"]
    for parent in (usual, *map(Path, filter(None, shared))):
        if str(parent).isascii():
            with suppress(OSError, WriteError):
                return _made_in(parent)
    return _made_in(usual)


def _made_in(parent: Path) -> Path:
    for earlier in parent.glob(_PREFIX + "[0-9a-f]" * 32):
        with suppress(OSError):
            if time.time() - earlier.lstat().st_mtime > _STALE:
                shutil.rmtree(earlier, ignore_errors=True)
    return private_folder(parent, _PREFIX)


def private_folder(parent: Path, prefix: str) -> Path:
    """A new one, which the caller removes."""
    folder = parent / (prefix + uuid.uuid4().hex)
    try:
        folder.mkdir(mode=0o700)
    except OSError as error:
        raise unwritable(parent, error) from error
    return folder
