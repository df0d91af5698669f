"""What no release of calcbook writes, and by which viewers could disagree on what a file shows."""

import re
from collections.abc import Iterator
from typing import Any

from pyhanko.pdf_utils.generic import Reference

from calcbook.messages import Text
from calcbook.signoff.structure.objects import entry, items, open_pdf

_ACTIVE = {"/AA", "/Collection", "/JS", "/JavaScript", "/OCProperties", "/XFA"}
_ACTIONS = {"/A", "/OpenAction"}
_HEADER = re.compile(rb"(?<![0-9])([0-9]{1,10})[\0\s]+[0-9]{1,5}[\0\s]+obj")


def hazards(content: bytes) -> Iterator[Text]:
    reader = open_pdf(content)
    if keys := ", ".join(sorted(set(_active_keys(reader)))):
        yield Text(
            f"含有动作、脚本或图层（{keys}），可改变阅读器显示的内容",
            f"holds an action, a script or a layer ({keys}), which can change what a viewer shows",
        )
    if _has_shadow(content, reader):
        yield Text(
            "含有未列入交叉引用表的对象，不同的阅读器可能显示不同的内容",
            "holds an object that its cross-references hide, so viewers may show different things",
        )


def _active_keys(reader: Any) -> Iterator[str]:
    seen: set[int] = set()
    pending = [reader.root]
    while pending:
        thing = pending.pop()
        if not isinstance(thing, dict | list) or id(thing) in seen:
            continue
        seen.add(id(thing))
        if isinstance(thing, list):
            pending += items(thing)
            continue
        for key in thing:
            pending.append(value := entry(thing, key))
            is_action = key in _ACTIONS and isinstance(value, dict) and entry(value, "/S") != "/GoTo"
            if is_action or key in _ACTIVE:
                yield str(key)


def _has_shadow(content: bytes, reader: Any) -> bool:
    """A viewer that repairs a file takes the last copy of an object, whichever the cross-references name."""
    xrefs = reader.xrefs
    revisions = [xrefs.get_xref_data(number) for number in range(xrefs.total_revisions)]
    offsets: dict[int, int] = {}
    packed: dict[int, int] = {}
    for revision in revisions:
        for number, (_, offset) in revision.standard_xrefs.items():
            offsets[number] = offset
            packed.pop(number, None)
        packed |= {number: place.obj_stream_id for number, place in revision.xrefs_in_objstm.items()}
    current = offsets | {number: offsets[holder] for number, holder in packed.items()}
    last = {int(header[1]): header.start() for header in _HEADER.finditer(content)}
    # A cross-reference stream need not list itself.
    tables = {reference.idnum for reference in xrefs.xref_stream_refs}
    for number, offset in last.items():
        if number in tables and number not in current:
            continue
        if content[current.get(number, 0) : offset].strip():
            return True
        if any(current.get(held, offset) < offset for held in _held_by(reader, number)):
            return True
    return False


def _held_by(reader: Any, number: int) -> list[int]:
    """The objects that are packed in this one."""
    holder = reader.get_object(Reference(number, 0, reader)) if reader.xrefs[Reference(number, 0)] else None
    if not (isinstance(holder, dict) and entry(holder, "/Type") == "/ObjStm"):
        return []
    return list(map(int, holder.data[: holder["/First"]].split()[::2]))  # type: ignore[attr-defined]
