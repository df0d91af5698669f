"""The fonts on their way through WeasyPrint: loading them, and what is embedded in the end."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from calcbook.files.scratch import scratch_folder
from calcbook.files.write_errors import unwritable
from calcbook.messages import Invalid
from calcbook.report.html.fonts import some_characters


@contextmanager
def font_configuration() -> Iterator[Any]:
    """WeasyPrint saves each font as a file, and loses it if the locale spells that path other than UTF-8."""
    from weasyprint.text.fonts import FontConfiguration

    class Configuration(FontConfiguration):  # type: ignore[misc]
        def add_font_face(self, descriptors: Any, fetcher: Any) -> None:
            self.families.add(descriptors["font_family"])
            try:
                super().add_font_face(descriptors, fetcher)
            except OSError as error:
                raise unwritable(folder.parent, error) from error

    with scratch_folder() as folder:
        configuration = Configuration()
        configuration._folder, configuration.families = folder, set()
        yield configuration


def require_chosen_fonts(document: Any) -> None:
    """Pango takes any font of the machine where the page's own fail it, and says nothing."""
    from weasyprint.text.fonts import get_hb_object_data

    configuration = document.font_config
    chosen = {path.read_bytes() for path in configuration._folder.iterdir()}
    for font in document.fonts.values():
        if font.missing:
            listed = some_characters(font.missing)
            raise Invalid(
                f"计算书的字体画不出这些字符，未生成 PDF：{listed}。请在 book.fonts 中指定含有它们的字体",
                f"no PDF was written, because the book's fonts cannot draw {listed}; "
                "under book.fonts, name fonts that can",
            )
        if font.family not in configuration.families or get_hb_object_data(font.hb_face) not in chosen:
            listed = some_characters(map(ord, "".join(font.to_unicode.values())))
            raise Invalid(
                f"本机字体 {font.family} 顶替了计算书的字体（{listed}），未生成 PDF。"
                "请检查模板中的 font-family，或将环境变量 TMPDIR 设为不含中文的文件夹",
                f"no PDF was written, because this machine's font {font.family} took the place of the book's "
                f"for {listed}. Check font-family in your templates, or set TMPDIR to a path in ASCII",
            )


def renumber_glyphs(pdf: Any) -> None:
    """Pages name a glyph by its index, but a viewer looks it up by its CID, which a subset font keeps.

    PDFium and Poppler take the one for the other. Other viewers draw no Chinese unless the two agree.
    """
    for thing in pdf.objects:
        if getattr(thing, "extra", {}).get("Subtype") == "/OpenType":
            thing.stream = [_renumbered(b"".join(thing.stream))]


def _renumbered(program: bytes) -> bytes:
    from fontTools.ttLib import TTFont

    font = TTFont(io.BytesIO(program), recalcBBoxes=False, recalcTimestamp=False)
    top = font["CFF "].cff.topDictIndex[0]
    if not hasattr(top, "ROS"):
        return program
    outlines = top.CharStrings
    names = [".notdef", *(f"cid{index:05}" for index in range(1, len(top.charset)))]
    outlines.charStrings = {
        new: outlines.charStrings[old] for new, old in zip(names, top.charset, strict=True)
    }
    # The PDF declares this ordering for every font.
    top.charset, top.ROS, top.CIDCount = names, ("Adobe", "Identity", 0), len(names)
    saved = io.BytesIO()
    font.save(saved)
    return saved.getvalue()
