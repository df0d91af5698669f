"""Bytes to text, in the encodings that Windows programs save."""

import codecs
import os
from pathlib import Path

from calcbook.files.gbk import is_gbk
from calcbook.files.issued import is_from_first_release
from calcbook.files.limits import MAX_FILE_BYTES, MAX_YAML_BYTES, MEBIBYTE
from calcbook.files.paths import is_yaml
from calcbook.messages import InputError, Place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path) -> str:
    return decode_text(read_bytes(path), str(path))


def read_bytes(path: Path) -> bytes:
    limit = MAX_YAML_BYTES if is_yaml(path) else MAX_FILE_BYTES
    try:
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            require_size(size, limit, str(path))
            # A pipe states no size.
            content = file.read() if size else file.read(limit + 1)
    except OSError as error:
        raise InputError.at(
            Place(str(path)), f"无法读取（{error.strerror}）", f"cannot be read ({error.strerror})"
        ) from error
    require_size(len(content), limit, str(path))
    return content


def require_size(size: int, limit: int, file: str) -> None:
    if size > limit:
        most = f"{limit // MEBIBYTE} MiB"
        raise InputError.at(
            Place(file),
            f"文件超过 {most} 的上限，请拆分工程",
            f"is larger than the limit of {most}; split the project",
        )


def decode_text(content: bytes, file: str) -> str:
    line = 0
    for encoding in _likely_encodings(content):
        try:
            text = content.decode(encoding)
            if encoding == "utf-8" and _may_be_gbk(file) and is_gbk(content, text):
                continue
            # A mark may be doubled, or be GB18030's.
            text = text.lstrip("\ufeff").rstrip("\x1a")
            return text.replace("\r\n", "\n").replace("\r", "\n")
        except UnicodeDecodeError as error:
            # The encoding that gets furthest is the likeliest, and stops at the damage.
            line = max(line, content.count(b"\n", 0, error.start) + 1)
    raise InputError.at(
        Place(file, line),
        "不是 UTF-8、UTF-16 或 GB18030 编码的文本，请另存为 UTF-8",
        "is not text in UTF-8, UTF-16 or GB18030; save it as UTF-8",
    )


def _may_be_gbk(file: str) -> bool:
    """JSON is our own output, and a book is recalculated with the ids that it was issued with."""
    return not file.endswith(".json") and not is_from_first_release()


def _likely_encodings(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    if b"\0" in content:
        # Without a mark, UTF-16 shows by the zero half of each ASCII character.
        return ("utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be",)
    return ("utf-8", "gb18030")
