"""What no release of calcbook writes, and by which viewers could disagree on what a file shows."""

from collections.abc import Iterator
from typing import Any

from pyhanko.pdf_utils.generic import IndirectObject

from calcbook.messages import Text
from calcbook.signoff.structure.layout import Layout
from calcbook.signoff.structure.objects import entry, open_pdf, resolved

_ACTIVE = {"/AA", "/Collection", "/JS", "/JavaScript", "/OCProperties", "/XFA"}
_ACTIONS = {"/A", "/OpenAction"}


def hazards(content: bytes) -> Iterator[Text]:
    reader = open_pdf(content)
    reached = list(_reached(reader))
    if keys := ", ".join(sorted({key for key, value in reached if _is_active(key, resolved(value))})):
        yield Text(
            f"含有动作、脚本或图层（{keys}），可改变阅读器显示的内容",
            f"holds an action, a script or a layer ({keys}), which can change what a viewer shows",
        )
    layout = Layout(content, reader)
    references = (value for _, value in reached if isinstance(value, IndirectObject))
    if not (all(map(layout.is_current, references)) and layout.is_unambiguous()):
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
