"""Signature fields, and whether their stamps could hide anything."""

from collections.abc import Collection, Iterator
from contextlib import closing
from typing import Any

import pypdfium2
from pyhanko.sign.fields import enumerate_sig_fields

from calcbook.project.cover import SEALS
from calcbook.signoff.structure.appearances import is_blank, stays_in_its_box
from calcbook.signoff.structure.objects import entry, items, pages_of

Box = tuple[float, float, float, float]
"""Left, bottom, right and top, in points."""

SIGNERS_KEYS = {"/AP", "/AS", "/BS", "/Border", "/DA", "/F", "/Ff", "/Lock", "/M", "/MK", "/NM", "/TU", "/V"}
"""What signing may write in a field. None of them reaches beyond its box."""
_FIELD_KEYS = {"/FT", "/H", "/Kids", "/P", "/Parent", "/Rect", "/SV", "/Subtype", "/T", "/Type"}
# Print, ReadOnly, Locked and LockedContents. The others hide a stamp, or let it grow or turn out of its box.
_HARMLESS_FLAGS = 4 | 64 | 128 | 512


def signature_fields(reader: Any) -> list[tuple[str, Any]]:
    return [(str(name), field.get_object()) for name, _, field in enumerate_sig_fields(reader)]


def widgets_of(field: Any) -> list[Any]:
    """What stands for it on pages. Most fields are their own."""
    return [each for each in (field, *items(entry(field, "/Kids"))) if "/Rect" in each]


def box_of(widget: Any) -> Box:
    x1, y1, x2, y2 = map(float, widget["/Rect"])
    return min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)


def is_visible(field: Any) -> bool:
    return any(box[:2] != box[2:] for box in map(box_of, widgets_of(field)))


def shows_nothing(field: Any) -> bool:
    return not is_visible(field) and all(map(is_blank, widgets_of(field)))


def is_plain(field: Any) -> bool:
    """A signature and its stamp, with no action and no layer."""
    parts = [field, *items(entry(field, "/Kids"))]
    return (
        all(part.keys() <= SIGNERS_KEYS | _FIELD_KEYS for part in parts)
        and all(entry(widget, "/Subtype") == "/Widget" for widget in widgets_of(field))
        and all("/Rect" in kid and not kid.keys() & {"/Kids", "/FT", "/V"} for kid in parts[1:])
    )


def stray_boxes(content: bytes, reader: Any, roles: Collection[str], own: Collection[str]) -> Iterator[str]:
    """The fields whose stamp leaves its box, or is off the cover, or over its text or a role's box.

    A seal may cover the label of a seal's box. `own` are the fields that the book had before any signing.
    """
    pages = [set(map(id, items(entry(page, "/Annots")))) for page in pages_of(reader)]
    fields = signature_fields(reader)
    text = _cover_text(content)
    signing = [box_of(widget) for name, field in fields if name in roles for widget in widgets_of(field)]

    def is_stray(name: str, widget: Any) -> bool:
        flags, box = int(entry(widget, "/F") or 0), box_of(widget)
        if not stays_in_its_box(widget):
            return True
        if name not in roles and not is_visible(widget):
            return False
        if flags & ~_HARMLESS_FLAGS or [n for n, page in enumerate(pages) if id(widget) in page] != [0]:
            return True
        taken = text if name in roles else [] if name in own and name in SEALS else text + signing
        return any(_overlap(box, other) for other in taken)

    for name, field in fields:
        widgets = widgets_of(field)
        if any(is_stray(name, widget) for widget in widgets) or (name in roles and not widgets):
            yield name


def _cover_text(content: bytes) -> list[Box]:
    """The box of each character, apart from those of the seals' labels."""
    with closing(pypdfium2.PdfDocument(content)) as document:
        page = document[0].get_textpage()
        text = "".join(page.get_text_range(index, 1)[:1] or " " for index in range(page.count_chars()))
        for label in (words for title in SEALS.values() for words in (title.zh, title.en)):
            before, found, after = text.rpartition(label)
            text = before + " " * len(found) + after
        return [page.get_charbox(index) for index, character in enumerate(text) if not character.isspace()]


def _overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]
