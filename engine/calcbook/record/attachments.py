"""A bundle as the attachments of a PDF, and back. A PDF is untrusted, so reading is bounded throughout."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

from calcbook.messages import Invalid
from calcbook.project.sources import is_inside
from calcbook.record.bundle import ARCHIVE_SUFFIX, Bundle

MAX_BYTES = 1024 * 2**20
MAX_FILES = 10_000
_MAX_DEPTH = 20
_ENTRY_HEADERS, _ARCHIVE_END = 30 + 46, 22
"""Their sizes in a ZIP file, in bytes."""


def attachments_of(bundle: Bundle) -> dict[str, bytes]:
    """A viewer's list of attachments has no folders, so each folder at the top becomes an archive."""
    attachments: dict[str, bytes] = {}
    folders: dict[str, Bundle] = {}
    spellings: dict[str, str] = {}
    for path, content in sorted(bundle.items()):
        top, _, rest = path.partition("/")
        if not is_inside(path):
            raise Invalid(
                f"文件名 {path} 不能用于所有系统，请改名",
                f"the name {path} is not valid on every system; rename it",
            )
        if (first := spellings.setdefault(path.casefold(), path)) != path:
            raise Invalid(
                f"{first} 与 {path} 在 Windows 上是同一个文件，请改名",
                f"{first} and {path} would be one file on Windows; rename one",
            )
        if rest:
            folders.setdefault(top, {})[rest] = content
        else:
            attachments[top] = content
    return attachments | {name + ARCHIVE_SUFFIX: _archive(files) for name, files in folders.items()}


def _archive(files: Bundle) -> bytes:
    """Uncompressed and undated: the PDF compresses it, and the bytes are the same on every system."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, 0o644 << 16
            archive.writestr(entry, content)
    return buffer.getvalue()


def bundle_in(pdf: bytes) -> Bundle:
    reader = _BundleReader()
    try:
        for name, stream in _embedded_files(pdf):
            reader.add_attachment(name, stream)
    except Invalid:
        raise
    except Exception as error:  # A damaged file can fail anywhere in the parsers.
        raise Invalid("文件已损坏，无法读取其附件", "is damaged; its attachments cannot be read") from error
    return reader.bundle


def _embedded_files(pdf: bytes) -> Iterator[tuple[str, Any]]:
    from pyhanko.pdf_utils.reader import PdfFileReader

    root: Any = PdfFileReader(io.BytesIO(pdf), strict=False).root
    if "/Names" not in root or "/EmbeddedFiles" not in root["/Names"]:
        return
    nodes = [(root["/Names"]["/EmbeddedFiles"], 0)]
    named = set()
    for node, depth in nodes:
        if depth > _MAX_DEPTH or len(nodes) > MAX_FILES:
            raise _too_many()
        if "/Kids" in node:
            nodes += [(kid.get_object(), depth + 1) for kid in node["/Kids"]]
        for entry in list(node["/Names"])[1::2] if "/Names" in node else ():
            spec = entry.get_object()
            name, streams = str(spec["/UF"] if "/UF" in spec else spec["/F"]), spec["/EF"]
            named.add(id(streams["/F"]))
            _require_named(name, streams, {id(streams["/F"])})
            yield name, streams["/F"]
    for entry in root["/AF"] if "/AF" in root else ():  # noqa: SIM401 (pyHanko's `get` resolves nothing)
        spec = entry.get_object()
        _require_named(str(spec["/F"]), spec["/EF"], named)


def _require_named(name: str, streams: Any, allowed: set[int]) -> None:
    """Viewers differ in where they look for an attachment, so every way must lead to the one that is read."""
    if any(id(streams[key]) not in allowed for key in streams):
        raise Invalid(
            f"附件 {name[:80]} 有两份内容，不同的阅读器会打开不同的文件",
            f"the attachment {name[:80]} has two contents, so viewers would open different files",
        )


class _BundleReader:
    def __init__(self) -> None:
        self.bundle: Bundle = {}
        self.room = MAX_BYTES
        self.files: set[str] = set()
        self.folders: set[str] = set()
        self.attachments = 0

    def add_attachment(self, name: str, stream: Any) -> None:
        self.attachments += 1
        if self.attachments > MAX_FILES:
            raise _too_many()
        content = self._inflated(stream)
        if not name.endswith(ARCHIVE_SUFFIX):
            self._add(name, content)
            return
        folder, files = name.removesuffix(ARCHIVE_SUFFIX), {}
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            for entry in archive.infolist():
                if entry.compress_type != zipfile.ZIP_STORED:
                    raise ValueError("calcbook does not compress its archives")
                files[entry.filename] = archive.read(entry)
                self._add(f"{folder}/{entry.filename}", files[entry.filename])
        # Each file has two headers that hold its name. Bytes beyond those could be files to another program.
        headers = _ARCHIVE_END + sum(_ENTRY_HEADERS + 2 * len(path.encode()) for path in files)
        if len(content) != headers + sum(map(len, files.values())):
            raise ValueError("the archive holds more than it lists")

    def _inflated(self, stream: Any) -> bytes:
        content = bytes(stream.encoded_data)
        if "/Filter" in stream:
            if stream["/Filter"] not in ("/FlateDecode", ["/FlateDecode"]):
                raise ValueError("calcbook uses no other filter")
            inflater = zlib.decompressobj()
            content = inflater.decompress(content, self.room + 1)
            if len(content) <= self.room and not inflater.eof:
                raise ValueError("the stream is cut short")
        self._spend(len(content))
        return content

    def _spend(self, size: int) -> None:
        self.room -= size
        if self.room < 0:
            limit = f"{MAX_BYTES // 2**20} MiB"
            raise Invalid(f"附件解压后超过 {limit}", f"its attachments expand to more than {limit}")

    def _add(self, path: str, content: bytes) -> None:
        if len(self.bundle) >= MAX_FILES:
            raise _too_many()
        if not is_inside(path):
            raise Invalid(f"附件名 {path[:80]} 不安全", f"the attachment name {path[:80]} is not safe")
        # On Windows, names that differ only in case are one file.
        parts = path.casefold().split("/")
        *folders, file = ("/".join(parts[: end + 1]) for end in range(len(parts)))
        if file in self.files or file in self.folders or not self.files.isdisjoint(folders):
            raise Invalid(f"附件 {path} 重复", f"the attachment {path} is there twice")
        if folders:
            # Entries of an archive can overlap, and so add up to more than the archive.
            self._spend(len(content))
        self.files.add(file)
        self.folders.update(folders)
        self.bundle[path] = content


def _too_many() -> Invalid:
    return Invalid(f"附件超过 {MAX_FILES} 个", f"holds more than {MAX_FILES} attached files")
