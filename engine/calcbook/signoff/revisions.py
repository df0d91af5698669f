"""What may happen to a book once it is signed: further signing, and nothing that its reader could see."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from calcbook.messages import Text
from calcbook.signoff.roles import said_of
from calcbook.signoff.structure.objects import entry, items, open_pdf
from calcbook.signoff.structure.walk import Walk, parts_of

_END = re.compile(rb"%%EOF\r?\n?")
_NO_CHANGES = 1


@dataclass(frozen=True)
class Filled:
    """A signature field that holds a value, whether or not that can be checked."""

    name: str
    field: Any

    @property
    def byte_range(self) -> list[int]:
        return list(map(int, items(self.field["/V"]["/ByteRange"])))

    @property
    def end(self) -> int:
        return sum(self.byte_range[2:4])

    @property
    def is_time_stamp(self) -> bool:
        return bool(entry(self.field["/V"], "/Type") == "/DocTimeStamp")

    @property
    def forbids_more(self) -> bool:
        """It certifies or locks the file against any change, even a further signature."""
        references = items(entry(self.field["/V"], "/Reference"))
        limits = [entry(self.field, "/Lock"), *(entry(each, "/TransformParams") for each in references)]
        return any(limit and entry(limit, "/P") == _NO_CHANGES for limit in limits)


def before_signature(content: bytes, reader: Any, first: Filled) -> bytes:
    """If the signer wrote the file anew there is no earlier revision, and this is the signed one."""
    revision = reader.xrefs.get_last_change(first.field.raw_get("/V").reference)
    end = _end_of_revision(content[: first.byte_range[1]], reader, revision - 1) if revision else None
    return content[: end or first.end]


def _end_of_revision(content: bytes, reader: Any, revision: int) -> int | None:
    tables = [reader.xrefs.get_xref_container_info(number) for number in range(revision + 1)]
    end = _END.search(content, max(table.end_location for table in tables))
    return end.end() if end else None


def changes_since(original: bytes, content: bytes, signed: Sequence[Filled]) -> Iterator[Text]:
    """`signed` are in the order of signing."""
    before = open_pdf(original)
    for index, one in enumerate(signed):
        after = open_pdf(content[: one.end])
        if index and signed[index - 1].end == one.end:
            yield said_of(one.name, "签名是另一角色签名的副本", "the signature is a copy of another role's")
        if not one.is_time_stamp and any(earlier.forbids_more for earlier in signed[:index]):
            yield said_of(
                one.name, "前一个签名已禁止再签署", "the signature before it forbids further signing"
            )
        if parts := _changed_parts(before, after, [one.name]):
            yield said_of(
                one.name,
                f"除签名外还改动了{parts.zh}",
                f"more than a signature was added; changed: {parts.en}",
            )
        before = after
    if (extra := len(content) - signed[-1].end) > 0:
        whole = open_pdf(content)
        parts = _changed_parts(before, whole, [])
        if parts or not _ends_with_validation_data(content, before, whole):
            yield Text(
                f"最后一个签名未覆盖整个文件：其后追加了 {extra} 字节",
                f"the last signature does not cover the whole file: {extra} bytes were added after it",
            )
        if parts:
            yield Text("最后一次签署后改动了", "changed after the last signature: ") + parts


def _changed_parts(old: Any, new: Any, filled: list[str]) -> Text | None:
    changes = Walk(old, new, filled).changes()
    return parts_of(changes) if changes else None


def _ends_with_validation_data(content: bytes, signed: Any, whole: Any) -> bool:
    """PAdES B-LT appends certificates and revocation lists, in a revision that nobody signs."""
    count = whole.xrefs.total_revisions
    is_revised = "/DSS" in whole.root and count > signed.xrefs.total_revisions
    return is_revised and _end_of_revision(content, whole, count - 1) == len(content)
