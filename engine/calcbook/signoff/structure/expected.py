"""Whether a file is built as the freshly typeset book is: the same objects, operations and glyphs.

Only what another machine would write differently may differ: rounding, compression and the cut of a font.
"""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise
from typing import Any

from pyhanko.pdf_utils.generic import StreamObject

from calcbook.signoff.structure.fields import signature_fields
from calcbook.signoff.structure.glyphs import EmbeddedFont
from calcbook.signoff.structure.objects import content_of, entry, items, open_pdf, unpacked
from calcbook.signoff.structure.operations import (
    NEAR,
    Operation,
    operations,
    same_operands,
    set_text,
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
        kinds = [self._font(font).traits for font in _fonts_in(resources[0])]
        steps = (self._steps(data, own, kinds) for data, own in zip((before, after), resources, strict=True))
        for (one, used), (other, other_used) in zip(*steps, strict=True):
            _require(one.operator == other.operator)
            _require(same_operands(one.operator, one.operands, other.operands))
            if one.operator == b"TJ":
                _require(used == other_used)
            elif used is not None or other_used is not None:
                yield used, other_used, where

    def _steps(self, data: bytes, resources: Any, kinds: list[Any]) -> Iterator[tuple[Operation, Any]]:
        """Each operation with the resource that it names. Text comes glyph by glyph, at the pen's place.

        Spaces are left out, since one Pango keeps a space at the end of a line where another drops it.
        """
        fonts: list[Any] = [None]
        pen, in_text = 0.0, False
        for operation in operations(data):
            operator, operands = operation
            is_named = operator in _NAMED_IN and isinstance(operands[0], bytes)
            used = _taken_resource(operation, resources) if is_named else None
            in_text = operator == b"BT" or (in_text and operator != b"ET")
            _require(in_text or operator not in (b"Tf", b"TJ"))
            if operator == b"Tf":
                (size,) = map(float, operands)
                fonts[-1] = self._font(used), size
                _require(fonts[-1][0].traits in kinds)
            elif operator == b"TJ":
                font, size = fonts[-1]
                for step in set_text(operands):
                    glyph = font.glyph(step) if isinstance(step, int) else None
                    if glyph and glyph.outline:
                        yield Operation(b"TJ", [pen]), (glyph, round(size, 2), font.traits)
                    pen += (glyph.advance if glyph else step) * size / 1000
            else:
                pen = 0.0 if operator in (b"BT", b"Td", b"Tm") else pen
                fonts = [*fonts, fonts[-1]] if operator == b"q" else fonts[:-1] if operator == b"Q" else fonts
                yield operation, used

    def _font(self, dictionary: Any) -> EmbeddedFont:
        if id(dictionary) not in self.fonts:
            self.fonts[id(dictionary)] = EmbeddedFont(dictionary)
        return self.fonts[id(dictionary)]


def _require(agreement: bool) -> None:
    if not agreement:
        raise ValueError("the drawings differ")


def _fonts_in(resources: Any) -> list[Any]:
    fonts = entry(resources, "/Font") or {}
    return [entry(fonts, name) for name in fonts]


def _taken_resource(operation: Operation, resources: Any) -> Any:
    name = operation.operands.pop(0)
    if not (isinstance(name, bytes) and _NAME.fullmatch(name)):
        raise ValueError("not a name")
    return resources[_NAMED_IN[operation.operator]][name.decode()]


def _instructions(owner: Any) -> bytes:
    """Of a page, a form or a pattern."""
    if isinstance(owner, StreamObject):
        return content_of(owner)
    contents = owner["/Contents"]
    streams = items(contents) if isinstance(contents, list) else [contents]
    _require(all(isinstance(stream, StreamObject) and stream.keys() <= _PACKING for stream in streams))
    pieces = [piece for piece in map(content_of, streams) if piece]
    # Some viewers put a space between two streams, and some run their tokens together.
    _require(all(one[-1] in b" \n" or other[0] in b" \n" for one, other in pairwise(pieces)))
    return b"".join(pieces)


def _restated(page: Any) -> Iterator[str]:
    """The defaults that a program may spell out when it saves the file."""
    for key, default in (("/Rotate", 0), ("/CropBox", entry(page, "/MediaBox"))):
        if entry(page, key) == default:
            yield key
