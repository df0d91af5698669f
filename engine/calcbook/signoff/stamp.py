"""What a signature looks like in its box. It is typeset like the book, so any name in its fonts prints."""

import base64
from datetime import datetime
from pathlib import Path
from typing import Any

from jinja2 import Template
from pyhanko.pdf_utils.content import PdfContent
from pyhanko.pdf_utils.layout import AxisAlignment, BoxConstraints, SimpleBoxLayoutRule
from pyhanko.stamp import StaticStampStyle

from calcbook.files.decoding import read_bytes
from calcbook.files.resources import shipped_folder
from calcbook.messages import Invalid, Language
from calcbook.project.look.pictures import as_png
from calcbook.report.content.wording import wording
from calcbook.report.html.fonts import embed_fonts
from calcbook.report.pdf.render import render_pdf
from calcbook.signoff.structure.objects import open_pdf

_MAX_PIXELS = (1200, 600)
_REASON_SHOWN = 72
"""In half-widths. The signature itself records all of the reason."""


def read_image(path: Path) -> bytes:
    return as_png(read_bytes(path), str(path), _MAX_PIXELS)


def stamp_style(
    size: tuple[float, float],
    name: str,
    time: datetime,
    reason: str,
    image: bytes | None,
    language: Language,
    is_seal: bool,
) -> StaticStampStyle:
    """`size` is that of the box, in points."""
    source = (shipped_folder("templates") / "stamp.html.j2").read_text(encoding="utf-8")
    html = Template(source, autoescape=True).render(
        language=language,
        is_seal=is_seal,
        words=wording(language),
        width=size[0],
        height=size[1],
        name=_drawable(name),
        name_width=_half_widths(name),
        time=time,
        reason=_drawable(_shortened(reason, _REASON_SHOWN // 2 if image else _REASON_SHOWN)),
        image=base64.b64encode(image).decode() if image else "",
    )
    centred = SimpleBoxLayoutRule(x_align=AxisAlignment.ALIGN_MID, y_align=AxisAlignment.ALIGN_MID)
    page = _Page(render_pdf(embed_fonts(html)), size)
    return StaticStampStyle(background=page, background_layout=centred, border_width=0)


def _drawable(text: str) -> str:
    """A rare character in a certificate's name must not keep its holder from signing."""
    try:
        embed_fonts(text)
    except Invalid:
        return "".join(map(_drawable, text)) if len(text) > 1 else "□"
    return text


def _half_widths(text: str) -> int:
    return sum(1 if character.isascii() else 2 for character in text)


def _shortened(text: str, room: int) -> str:
    if _half_widths(text) <= room:
        return text
    text = text[:room]
    while _half_widths(text) > room - 2:
        text = text[:-1]
    return text + "…"


class _Page(PdfContent):
    """pyHanko's own import of a page wants a file on disk."""

    def __init__(self, pdf: bytes, size: tuple[float, float]) -> None:
        super().__init__(box=BoxConstraints(*size))
        self.pdf = pdf

    def render(self) -> bytes:
        writer: Any = self.writer
        self.resources.xobject["/Stamp"] = writer.import_page_as_xobject(open_pdf(self.pdf))
        return b"/Stamp Do"
