"""What no release of calcbook writes, and by which viewers could disagree on what a file shows."""

import re
from collections.abc import Iterator
from typing import Any

from pyhanko.pdf_utils.generic import IndirectObject, Reference

from calcbook.messages import Text
from calcbook.signoff.structure.objects import entry, open_pdf, resolved

_ACTIVE = {"/AA", "/Collection", "/JS", "/JavaScript", "/OCProperties", "/XFA"}
_ACTIONS = {"/A", "/OpenAction"}
_HEADER = re.compile(rb"(?<![0-9])([0-9]{1,10})[\0\s]+[0-9]{1,5}[\0\s]+obj")


def hazards(content: bytes) -> Iterator[Text]:
    reader = open_pdf(content)
    reached = list(_reached(reader))
    if keys := ", ".join(sorted({key for key, value in reached if _is_active(key, resolved(value))})):
        yield Text(
            f"含有动作、脚本或图层（{keys}），可改变阅读器显示的内容",
            f"holds an action, a script or a layer ({keys}), which can change what a viewer shows",
        )
    table = _CrossReferences(reader)
    references = (value for _, value in reached if isinstance(value, IndirectObject))
    if not all(map(table.is_current, references)) or table.hides_a_copy(content):
        yield Text(
            "含有被交叉引用表隐藏的对象，不同的阅读器可能显示不同的内容",
            "holds an object that its cross-references hide, so viewers may show different things",
        )


def _reached(reader: Any) -> Iterator[tuple[str, Any]]:
    """Each value that the catalog leads to, with its key."""
    seen: set[int] = set()
    pending = [("/Root", reader.trailer.raw_get("/Root"))]
    while pending:
        yield (found := pending.pop())
        thing = resolved(found[1])
        if isinstance(thing, dict | list) and id(thing) not in seen:
            seen.add(id(thing))
            pending += dict.items(thing) if isinstance(thing, dict) else (("", e) for e in list.copy(thing))


def _is_active(key: str, value: Any) -> bool:
    return key in _ACTIVE or (key in _ACTIONS and isinstance(value, dict) and entry(value, "/S") != "/GoTo")


class _CrossReferences:
    """The last word on each object's number."""

    def __init__(self, reader: Any) -> None:
        self.reader = reader
        self.generations: dict[int, int | None] = {}
        self.offsets: dict[int, int] = {}
        self.holders: dict[int, int] = {}
        for revision in map(reader.xrefs.get_xref_data, range(reader.xrefs.total_revisions)):
            for number, (generation, offset) in revision.standard_xrefs.items():
                self.generations[number], self.offsets[number] = generation, offset
                self.holders.pop(number, None)
            for number, place in revision.xrefs_in_objstm.items():
                self.generations[number], self.holders[number] = 0, place.obj_stream_id
            self.generations |= dict.fromkeys(revision.freed)

    def is_current(self, reference: Any) -> bool:
        """Some viewers go by its number alone, and some by its generation too."""
        holder = self.holders.get(reference.idnum)
        is_held = holder is None or self.generations.get(holder) == 0
        return is_held and self.generations.get(reference.idnum, reference.generation) == reference.generation

    def hides_a_copy(self, content: bytes) -> bool:
        """A viewer that repairs a file takes the last copy of an object, whichever is listed."""
        listed = self.offsets | {number: self.offsets[holder] for number, holder in self.holders.items()}
        last = {int(header[1]): header.start() for header in _HEADER.finditer(content)}
        # A cross-reference stream need not list itself.
        unlisted = {table.idnum for table in self.reader.xrefs.xref_stream_refs} - listed.keys()
        return bool(self.reader.xrefs.hybrid_xrefs_present) or any(
            content[listed.get(number, 0) : offset].strip()
            or any(listed.get(held, offset) < offset for held in self._held_by(number))
            for number, offset in last.items()
            if number not in unlisted
        )

    def _held_by(self, number: int) -> list[int]:
        generation = self.generations.get(number)
        holder: Any = None if generation is None else Reference(number, generation, self.reader).get_object()
        if not (isinstance(holder, dict) and entry(holder, "/Type") == "/ObjStm"):
            return []
        return list(map(int, holder.data[: holder["/First"]].split()[::2]))  # type: ignore[attr-defined]
