"""Whether every viewer finds the same objects in a file's bytes.

Viewers read the cross-references in different ways, and one that meets a flaw ignores them and searches the
file. So every byte must belong to a listed object, and the last copy of each must be the listed one.
"""

import io
import re
from collections.abc import Iterator
from typing import Any

from pyhanko.pdf_utils.generic import Reference, read_object
from pyhanko.pdf_utils.misc import PdfReadError

from calcbook.signoff.structure.objects import entry, resolved

_HEADER = re.compile(rb"(?<![0-9])([0-9]{1,10})[\0\s]+([0-9]{1,5})[\0\s]*obj[\0\s]*")
_CLOSE = re.compile(rb"[\0\s]*endobj")
_TABLE = re.compile(rb"xref[\s0-9fn]*trailer\s*")
_BETWEEN = re.compile(rb"(?:[\0\s]|%[^\r\n]*|startxref\s+[0-9]+)*+")
_COMMENT = re.compile(rb"%[^\r\n]*")


class Layout:
    def __init__(self, content: bytes, reader: Any) -> None:
        self.content, self.reader = content, reader
        self.listed: set[tuple[int, int, int]] = set()
        """The number, generation and offset of each object of any revision."""
        self.tables: set[int] = set()
        # The last word on each number.
        self.generations: dict[int, int | None] = {}
        self.offsets: dict[int, int] = {}
        self.holders: dict[int, int] = {}
        for revision in range(reader.xrefs.total_revisions):
            self._read(reader.xrefs.get_xref_container_info(revision), reader.xrefs.get_xref_data(revision))

    def _read(self, section: Any, entries: Any) -> None:
        start = self._next(section.declared_startxref)
        self.tables.add(start)
        places = dict(entries.standard_xrefs)
        if own := section.stream_ref:  # It need not list itself.
            places.setdefault(own.idnum, (own.generation, start))
        for number, (generation, offset) in places.items():
            self.generations[number], self.offsets[number] = generation, self._next(offset)
            self.listed.add((number, generation, self.offsets[number]))
            self.holders.pop(number, None)
        for number, place in entries.xrefs_in_objstm.items():
            self.generations[number], self.holders[number] = 0, place.obj_stream_id
        self.generations |= dict.fromkeys(entries.freed)

    def _next(self, offset: int) -> int:
        """An offset may point at the space before its object."""
        near = self.content[offset : offset + 8]
        return offset + len(near) - len(near.lstrip())

    def is_current(self, reference: Any) -> bool:
        """Some viewers go by its number alone, and some by its generation too."""
        return bool(self.generations.get(reference.idnum, reference.generation) == reference.generation)

    def is_unambiguous(self) -> bool:
        try:
            return self._agrees_with(dict(self._objects()))
        except (PdfReadError, ValueError):
            return False

    def _agrees_with(self, found: dict[tuple[int, int, int], Any]) -> bool:
        # A search may take for an object what only looks like one, inside a stream or a comment.
        headers = {
            (int(header[1]), int(header[2]), header.start()) for header in _HEADER.finditer(self.content)
        }
        return (
            found.keys() == self.listed == headers
            and not self.reader.xrefs.hybrid_xrefs_present
            and self._has_only_earlier_copies(found)
            and all(map(self._is_truthful, found.values()))
        )

    def _objects(self) -> Iterator[tuple[tuple[int, int, int], Any]]:
        """From the first byte to the last. It raises an error at anything that has no place there."""
        content, stream, at = self.content, io.BytesIO(self.content), 0
        while (gap := _BETWEEN.match(content, at)) and (start := gap.end()) < len(content):
            if start in self.tables and (table := _TABLE.match(content, start)):
                stream.seek(table.end())
                if not self._is_truthful(read_object(stream, Reference(0, 0, self.reader))):
                    raise ValueError("another catalog")
                at = stream.tell()
            elif header := _HEADER.match(content, start):
                number, generation = int(header[1]), int(header[2])
                stream.seek(header.end())
                yield (
                    (number, generation, start),
                    read_object(stream, Reference(number, generation, self.reader)),
                )
                close, body = _CLOSE.match(content, stream.tell()), content[start : stream.tell()]
                if not close or b"endobj" in body or body.count(b"endstream") > 1:
                    raise ValueError("an object without one clear end")
                at = close.end()
            else:
                raise ValueError("stray bytes")

    def _has_only_earlier_copies(self, found: dict[tuple[int, int, int], Any]) -> bool:
        held = {offset: _held_by(thing) for (_, _, offset), thing in found.items()}
        places = dict(self.offsets)
        for number, holder in self.holders.items():
            if self.generations.get(holder) != 0 or number not in held[self.offsets[holder]]:
                return False
            places[number] = self.offsets[holder]
        return all(places.get(own, at) >= at for number, _, at in found for own in (number, *held[at]))

    def _is_truthful(self, thing: Any) -> bool:
        """A trailer names the catalog, and a file for the web its first page. Viewers believe either."""
        if not isinstance(thing, dict):
            return True
        root = self.reader.root
        if "/Root" in thing and dict.get(thing, "/Root") != self.reader.trailer.raw_get("/Root"):
            return False
        if "/Linearized" not in thing or entry(thing, "/L") != len(self.content):
            return True
        first = root["/Pages"]["/Kids"].raw_get(0)
        while "/Kids" in resolved(first):
            first = resolved(first)["/Kids"].raw_get(0)
        stated = entry(thing, "/O"), entry(thing, "/P") or 0, entry(thing, "/N"), min(self.tables)
        return stated == (first.idnum, 0, root["/Pages"]["/Count"], self._next(self.reader.last_startxref))


def _held_by(thing: Any) -> set[int]:
    """The objects that are packed in this one."""
    if not (isinstance(thing, dict) and entry(thing, "/Type") == "/ObjStm"):
        return set()
    index = _COMMENT.sub(b"", thing.data[: thing["/First"]])  # type: ignore[attr-defined]
    numbers = list(map(int, index.split()[::2]))
    if len(set(numbers)) < len(numbers):
        raise ValueError("two copies in one stream")
    return set(numbers)
