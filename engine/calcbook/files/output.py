"""Writing a file or a folder whole or not at all."""

import os
import re
import shutil
import uuid
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from calcbook.files.write_errors import unwritable
from calcbook.messages import InputError, Place

_SIGNATURE = re.compile(rb"/ByteRange\s*\[")


def write_atomically(path: Path, content: bytes) -> None:
    refuse_signed(path)
    partial = _partial_beside(path)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with partial.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            partial.replace(path)
        finally:
            with suppress(OSError):
                partial.unlink()
    except OSError as error:
        raise unwritable(path, error) from error


def write_folder(path: Path, files: Mapping[str, bytes]) -> None:
    """Into a new or empty folder. The caller has made sure that the names stay inside it."""
    partial = _partial_beside(path.absolute())
    try:
        if path.exists() and (not path.is_dir() or any(path.iterdir())):
            raise InputError.at(
                Place(str(path)),
                "已存在且不是空文件夹，未改动",
                "exists and is no empty folder; it was left as it is",
            )
        try:
            for name, content in files.items():
                (partial / name).parent.mkdir(parents=True, exist_ok=True)
                (partial / name).write_bytes(content)
            if path.exists():
                # The folder itself stays, since it may be the one that a terminal stands in.
                for child in list(partial.iterdir()):
                    child.rename(path / child.name)
            else:
                partial.rename(path)
        finally:
            shutil.rmtree(partial, ignore_errors=True)
    except OSError as error:
        raise unwritable(path, error) from error


def is_signed(path: Path) -> bool:
    """A signature's byte range is never compressed, so this holds for any signer and for a damaged file."""
    try:
        with path.open("rb") as file:
            head = file.read(1024)
            return b"%PDF-" in head and bool(_SIGNATURE.search(head + file.read()))
    except OSError:
        return False


def refuse_signed(path: Path) -> None:
    if is_signed(path):
        raise InputError.at(
            Place(str(path)),
            "是已签名的 PDF，不能覆盖；请换一个文件名",
            "is a signed PDF, which is never overwritten; choose another name",
        )


def refuse_input(path: Path, inputs: Iterable[Path]) -> None:
    """By identity, so under any spelling of the name and through any link."""
    for source in inputs:
        with suppress(OSError):
            if Path(os.path.realpath(path)).samefile(source):
                raise InputError.at(
                    Place(str(path)),
                    "是本工程的输入文件，不能覆盖；请换一个文件名",
                    "is an input of this project, which is never overwritten; choose another name",
                )


def require_suffix(path: Path, *suffixes: str) -> None:
    if path.suffix.lower() not in suffixes:
        zh, en = " 或 ".join(suffixes), " or ".join(suffixes)
        raise InputError.at(Place(str(path)), f"扩展名应为 {zh}", f"the name must end in {en}")


def _partial_beside(path: Path) -> Path:
    return path.parent / f".{uuid.uuid4().hex}.partial"
