"""Whether a stamp stays in its box. A viewer clips it there, but a stamp can undo that in pdf.js."""

import re
from collections.abc import Iterator
from typing import Any

from pyhanko.pdf_utils.generic import StreamObject

from calcbook.messages import Invalid
from calcbook.signoff.structure.objects import content_of, entry, items

_SPACE = rb"\0\t\n\f\r "
_REGULAR = rb"[^%b()<>\[\]{}/%%]" % _SPACE
_TOKEN = re.compile(
    rb"[%b]+|%%[^\r\n]*|<<|>>|[][(]|<[0-9A-Fa-f%b]*>|/%b*|%b+" % (_SPACE, _SPACE, _REGULAR, _REGULAR)
)
_IN_STRING = re.compile(rb"\\.|[()]", re.DOTALL)
_OPERAND = re.compile(rb"[%b%%/<].*|[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)|true|false|null" % _SPACE, re.DOTALL)
# All of ISO 32000 but those of inline pictures, whose end viewers find in different ways.
_OPERATORS = re.compile(
    rb"""[bBfW]\*?|[cdFGghiJjKklMmnqQsSvwy'"]|B[TX]|E[TX]|[BE]MC|BDC|[DM]P|CS|cs|cm|d[01]|Do|gs|RG|r[egi]"""
    rb"|SCN?|scn?|sh|T[*cdDfjJLmrswz]"
)
_LARGEST_BOX = 100_000


def stays_in_its_box(widget: Any) -> bool:
    try:
        return all(_is_bounded(drawing) and _is_balanced(drawing) for drawing in _drawings(widget))
    except (Invalid, ValueError):
        return False


def is_blank(widget: Any) -> bool:
    """It asks for no mark, and for no border or background that a viewer would draw for it."""
    if entry(widget, "/MK") or entry(widget, "/BS"):
        return False
    marks = (operator for drawing in _drawings(widget) for operator in _operators(content_of(drawing)))
    return stays_in_its_box(widget) and set(marks) <= {b"q", b"Q"}


def _drawings(widget: Any) -> Iterator[Any]:
    """Each form, pattern and glyph that its appearances lead to."""
    seen: set[tuple[int, bool]] = set()
    pending = [(entry(widget, "/AP"), "/AP", True)]
    while pending:
        thing, key, is_drawn = pending.pop()
        if not isinstance(thing, dict | list) or (id(thing), is_drawn) in seen:
            continue
        seen.add((id(thing), is_drawn))
        if isinstance(thing, list):
            pending += [(each, key, is_drawn) for each in items(thing)]
            continue
        if isinstance(thing, StreamObject):
            if is_drawn and not (key == "/XObject" and entry(thing, "/Subtype") == "/Image"):
                yield thing
            is_drawn = False
        for own in thing:
            holds_drawings = own in ("/XObject", "/Pattern", "/CharProcs", "/G")
            pending.append((entry(thing, own), key if is_drawn else own, is_drawn or holds_drawings))


def _is_bounded(drawing: Any) -> bool:
    """A glyph has no box of its own."""
    box = items(entry(drawing, "/BBox"))
    if not box:
        return "/Subtype" not in drawing or not content_of(drawing).strip()
    return len(box) == 4 and all(abs(float(number)) < _LARGEST_BOX for number in box)


def _is_balanced(drawing: Any) -> bool:
    """It never restores a state that it did not save."""
    depth = 0
    for operator in _operators(content_of(drawing)):
        depth += (operator == b"q") - (operator == b"Q")
        if depth < 0:
            return False
    return True


def _operators(data: bytes) -> Iterator[bytes]:
    """It raises ValueError at anything that two viewers could read differently."""
    at, closers = 0, []
    while at < len(data):
        if not (match := _TOKEN.match(data, at)):
            raise ValueError("a stray delimiter")
        token, at = match[0], match.end()
        if token == b"(":
            at = _end_of_string(data, at)
        elif token in (b"[", b"<<"):
            closers.append(b"]" if token == b"[" else b">>")
        elif [token] == closers[-1:]:
            closers.pop()
        elif _OPERATORS.fullmatch(token) and not closers:
            yield token
        elif not _OPERAND.fullmatch(token):
            raise ValueError("neither an operator nor an operand")


def _end_of_string(data: bytes, start: int) -> int:
    depth = 1
    for match in _IN_STRING.finditer(data, start):
        depth += (match[0] == b"(") - (match[0] == b")")
        if not depth:
            return match.end()
    raise ValueError("the string has no end")
