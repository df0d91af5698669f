"""Whether a PDF shows what a freshly typeset book shows: its text, where that stands, and its ink."""

import ctypes
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import takewhile
from typing import Any

import numpy as np
import pypdfium2
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

from calcbook.messages import Text
from calcbook.signoff.ink import SCALE, SHIFT, ink_difference

MAX_PAGES = 20_000
_MAX_PIXELS = 40_000_000
_CONTEXT = 24


@dataclass(frozen=True)
class PageDifferences:
    pages: list[int]
    """Numbered from 1, as a viewer does."""
    first: Text
    """What differs first."""


def compare_pages(found: bytes, expected: bytes) -> PageDifferences | None:
    """As PDFium draws them, without their annotations."""
    with closing(pypdfium2.PdfDocument(found)) as shown, closing(pypdfium2.PdfDocument(expected)) as model:
        count, wanted = len(shown), len(model)
        if count > MAX_PAGES:
            return PageDifferences([], Text(f"超过 {MAX_PAGES} 页", f"there are more than {MAX_PAGES} pages"))
        differing = dict(_differing_pages(shown, model))
    notes = [Text(f"第 {n} 页", f"page {n} ") + text for n, text in list(differing.items())[:1]]
    if count != wanted:
        notes.insert(0, Text(f"共 {count} 页，应为 {wanted} 页", f"there are {count} pages, not {wanted}"))
    if not notes:
        return None
    surplus = range(min(count, wanted) + 1, max(count, wanted) + 1)
    first = Text("；".join(note.zh for note in notes), "; ".join(note.en for note in notes))
    return PageDifferences([*differing, *surplus], first)


def _differing_pages(shown: Any, model: Any) -> Iterator[tuple[int, Text]]:
    for index in range(min(len(shown), len(model))):
        with closing(shown[index]) as page, closing(model[index]) as wanted:
            if difference := _difference(page, wanted):
                yield index + 1, difference


def _difference(page: Any, wanted: Any) -> Text | None:
    # The size comes first, so that no raster is larger than calcbook's own page.
    width, height = page.get_size()
    if not np.allclose((width, height), wanted.get_size(), atol=0.01, rtol=0):
        return Text("的尺寸不同", "has another size")
    if width * height * SCALE**2 > _MAX_PIXELS:
        return Text("过大，无法比对", "is too large to compare")
    (text, places), (wanted_text, wanted_places) = _characters(page), _characters(wanted)
    if _bare(text) != _bare(wanted_text):
        at = sum(takewhile(bool, map(str.__eq__, _bare(text), _bare(wanted_text))))
        one, other = _around(text, at), _around(wanted_text, at)
        return Text(f"为“{one}”，应为“{other}”", f'reads "{one}" instead of "{other}"')
    if (moved := np.flatnonzero(~(abs(places - wanted_places) <= SHIFT).all(axis=1))).size:
        near = _around(text, int(moved[0]))
        return Text(f"的文字“{near}”位置不同", f'has "{near}" in another place')
    if (spot := ink_difference(page, wanted)) is not None:
        distances = np.hypot(*(places - spot).T)
        near = _around(text, int(distances.argmin())) if distances.size else ""
        return Text(f"在“{near}”附近的图像不同", f'looks different near "{near}"')
    return None


def _characters(page: Any) -> tuple[str, NDArray[np.float64]]:
    """The text, and the origin of each character that is no space. Spaces are the reader's own guess."""
    characters, places = [], []
    x, y = ctypes.c_double(), ctypes.c_double()
    with closing(page.get_textpage()) as text:
        for index in range(text.count_chars()):
            characters.append(chr(min(pdfium.FPDFText_GetUnicode(text.raw, index), 0x10FFFF)))
            if not characters[-1].isspace():
                pdfium.FPDFText_GetCharOrigin(text.raw, index, x, y)
                places.append((x.value, y.value))
    return "".join(characters), np.array(places, dtype=float).reshape(-1, 2)


def _bare(text: str) -> str:
    return "".join(text.split())


def _around(text: str, at: int) -> str:
    """`at` counts the characters that are no spaces."""
    text = " ".join(text.split())
    index = [*(i for i, character in enumerate(text) if character != " "), len(text)][at]
    return text[max(index - _CONTEXT, 0) : index + _CONTEXT].strip()
