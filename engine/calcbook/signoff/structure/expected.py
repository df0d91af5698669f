"""Whether a file is built as the freshly typeset book is: the same objects, operations and glyphs.

Only what another machine would write differently may differ: rounding, compression and the cut of a font.
"""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import zip_longest
from typing import Any

from pyhanko.pdf_utils.generic import StreamObject

from calcbook.signoff.structure.fields import signature_fields
from calcbook.signoff.structure.glyphs import EmbeddedFont
from calcbook.signoff.structure.objects import entry, items, open_pdf, unpacked
from calcbook.signoff.structure.operations import (
    NEAR,
    Operation,
    operations,
    same_operands,
    same_shifts,
    shown,
)
from calcbook.signoff.structure.walk import PAGES, Pair, Walk, Where

_POSITIONS = {"/BBox", "/D", "/Dest", "/Names", "/Rect"}
_PACKING = {"/Filter", "/Length"}
# Two machines name the same font or picture differently, so these are compared where a page uses them.
_NAMED_IN = {b"Tf": "/Font", b"Do": "/XObject", b"gs": "/ExtGState", b"sh": "/Shading"}
_NAMED_IN |= {b"scn": "/Pattern", b"SCN": "/Pattern"}
_NAME = re.compile(rb"/[\w.-]+")


def departures(content: bytes, expected: bytes) -> list[Where]:
    """`expected` is unsigned."""
    found = open_pdf(content)
    signed = [name for name, field in signature_fields(found) if "/V" in field]
    return _Retypeset(open_pdf(expected), found, signed).changes()


class _Retypeset(Walk):
    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.fonts: dict[int, EmbeddedFont] = {}

    def within(self, before: Any, after: Any, where: Where) -> Iterator[Pair]:
        is_stream = isinstance(before, StreamObject)
        if is_stream != isinstance(after, StreamObject):
            yield True, False, where
        elif entry(before, "/Type") == "/EmbeddedFile":
            # What these hold is judged by calculating it again.
            yield from self.entries(before, after, where, but={*_PACKING, "/Params"})
        elif id(before) in self.pages:
            yield from self.entries(before, after, where, but={"/Contents", "/Resources", *_restated(after)})
            yield from self._drawing(before, after, where)
        elif is_stream and "/Resources" in before:
            yield from self.entries(before, after, where, but={*_PACKING, "/Resources"})
            yield from self._drawing(before, after, where)
        else:
            yield is_stream and unpacked(before), is_stream and unpacked(after), where
            yield from self.entries(before, after, where, but=_PACKING if is_stream else ())

    def same_value(self, before: Any, after: Any, where: Where) -> bool:
        if all(isinstance(value, int | Decimal) and not isinstance(value, bool) for value in (before, after)):
            return bool(abs(before - after) <= (2 * NEAR if where.key in _POSITIONS else 1e-3))
        return super().same_value(before, after, where)

    def _drawing(self, before: Any, after: Any, where: Where) -> list[Pair]:
        where = Where(PAGES, where.page)
        try:
            resources = before["/Resources"], after["/Resources"]
            return [
                *self.entries(*resources, where, but={*_NAMED_IN.values(), "/ProcSet"}),
                *self._operations(_instructions(before), _instructions(after), resources, where),
            ]
        except Exception:  # Whatever is not written as WeasyPrint writes it can fail anywhere in the parsers.
            return [(True, False, where)]

    def _operations(self, before: bytes, after: bytes, resources: Any, where: Where) -> Iterator[Pair]:
        """What the operations refer to. It raises an error at the first that differs."""
        fonts: list[tuple[EmbeddedFont, ...]] = [()]
        for one, other in zip_longest(operations(before), operations(after)):
            _require(one.operator == other.operator)
            if one.operator == b"TJ":
                (codes, shifts), (other_codes, other_shifts) = shown(one.operands), shown(other.operands)
                font, other_font = fonts[-1]
                _require(same_shifts(shifts, other_shifts))
                _require(list(map(font.glyph, codes)) == list(map(other_font.glyph, other_codes)))
                continue
            if one.operator in _NAMED_IN and isinstance(one.operands[0], bytes):
                used = list(map(_taken_resource, (one, other), resources))
                if one.operator == b"Tf":
                    fonts[-1] = tuple(map(self._font, used))
                    _require(fonts[-1][0].traits == fonts[-1][1].traits)
                else:
                    yield used[0], used[1], where
            elif one.operator == b"q":
                fonts.append(fonts[-1])
            elif one.operator == b"Q":
                fonts.pop()
            _require(same_operands(one.operator, one.operands, other.operands))

    def _font(self, dictionary: Any) -> EmbeddedFont:
        if id(dictionary) not in self.fonts:
            self.fonts[id(dictionary)] = EmbeddedFont(dictionary)
        return self.fonts[id(dictionary)]


def _require(agreement: bool) -> None:
    if not agreement:
        raise ValueError("the drawings differ")


def _taken_resource(operation: Operation, resources: Any) -> Any:
    name = operation.operands.pop(0)
    if not (isinstance(name, bytes) and _NAME.fullmatch(name)):
        raise ValueError("not a name")
    return resources[_NAMED_IN[operation.operator]][name.decode()]


def _instructions(owner: Any) -> bytes:
    """Of a page, a form or a pattern."""
    if isinstance(owner, StreamObject):
        filters, data = unpacked(owner)
        _require(not filters)
        return data
    contents = owner["/Contents"]
    streams = items(contents) if isinstance(contents, list) else [contents]
    _require(all(isinstance(stream, StreamObject) and stream.keys() <= _PACKING for stream in streams))
    return b"\n".join(map(_instructions, streams))


def _restated(page: Any) -> Iterator[str]:
    """The defaults that a program may spell out when it saves the file."""
    for key, default in (("/Rotate", 0), ("/CropBox", entry(page, "/MediaBox"))):
        if entry(page, key) == default:
            yield key
