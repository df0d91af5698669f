"""HTML into PDF pages, with WeasyPrint. The same HTML gives the same bytes."""

import contextlib
import io
import logging
import os
import re
import sys
import threading
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from calcbook.collector import collector_paused
from calcbook.messages import Invalid
from calcbook.report.pdf.attachments import attach
from calcbook.report.pdf.fields import add_signature_fields
from calcbook.report.pdf.fonts import font_configuration, renumber_glyphs, require_chosen_fonts
from calcbook.report.pdf.objects import referred

TYPESETTER = "Typesetter"
"""The key, among the document's properties, of what `typesetter` said when it was written."""
_PANGO_STEPS = {
    "win32": "MSYS2: pacman -S mingw-w64-ucrt-x86_64-pango; "
    "set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin",
    "darwin": "brew install pango",
}


def _weasyprint() -> Any:
    try:
        # Without Pango it prints advice of its own to standard output, where only data belongs.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        step = _PANGO_STEPS.get(sys.platform, "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0")
        raise Invalid(
            f"生成 PDF 需要 Pango，请先安装：{step}", f"a PDF needs Pango; install it with: {step}"
        ) from None
    return weasyprint


def typesetter() -> str:
    """The system's part in the layout. Two versions of it can break a line at different words."""
    _weasyprint()
    from weasyprint.text.ffi import pango

    version = pango.pango_version()
    return f"Pango {version // 10_000}.{version // 100 % 100}.{version % 100}"


class _Omissions(logging.Handler):
    """WeasyPrint only logs that it could not load or draw something, and leaves a gap in the page."""

    def __init__(self) -> None:
        super().__init__(logging.ERROR)
        self.thread = threading.get_ident()
        self.found: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        message = record.getMessage()
        if record.thread == self.thread and message.startswith(("Failed to", "Relative URI")):
            self.found.append(re.sub(r"data:\S{40,}", "data:…", message)[:300])


@contextlib.contextmanager
def _nothing_left_out() -> Iterator[None]:
    logger, omissions = logging.getLogger("weasyprint"), _Omissions()
    logger.addHandler(omissions)
    try:
        yield
    finally:
        logger.removeHandler(omissions)
    if omissions.found:
        raise Invalid(
            f"徽标、样式表或模板中的图片或文件无法绘制；SVG 可改用 PNG（{omissions.found[0]}）",
            "a picture or file of the logo, stylesheet or templates cannot be drawn; "
            f"for an SVG, try a PNG ({omissions.found[0]})",
        )


@contextlib.contextmanager
def laid_out(html: str) -> Iterator[Any]:
    """A WeasyPrint document, which can be drawn while this lasts. No file or address is fetched."""
    weasyprint = _weasyprint()
    fetcher = weasyprint.URLFetcher(allowed_protocols=["data"])
    with font_configuration() as fonts, collector_paused():
        with _nothing_left_out():
            document = weasyprint.HTML(string=html, url_fetcher=fetcher).render(font_config=fonts)
        with _nothing_left_out():
            yield document


def render_pdf(html: str, attachments: Mapping[str, bytes] = {}, roles: Sequence[str] = ()) -> bytes:
    """PDF/A-3b. Each role gets an empty signature field over the cover's element `sign-ROLE`."""

    def finish(document: Any, pdf: Any) -> None:
        from pydyf import String

        pdf.info[TYPESETTER] = String(typesetter())
        if "@font-face" in html:
            require_chosen_fonts(document)
        # Archive tools read the metadata without parsing the PDF.
        referred(pdf, pdf.catalog["Metadata"]).compress = False
        for entries in (getattr(thing, "extra", {}) for thing in pdf.objects):
            entries.pop("Interpolate", None)  # PDF/A forbids it.
        renumber_glyphs(pdf)
        if attachments:
            attach(pdf, attachments)
        if roles:
            add_signature_fields(pdf, document.pages[0], roles)

    # The font subsetter stamps the time unless this says otherwise.
    with laid_out(html) as document, _environment_variable("SOURCE_DATE_EPOCH", "0"):
        return bytes(document.write_pdf(pdf_variant="pdf/a-3b", finisher=finish))


@contextlib.contextmanager
def _environment_variable(name: str, value: str) -> Iterator[None]:
    before = os.environ.get(name)
    os.environ[name] = value
    try:
        yield
    finally:
        if before is None:
            del os.environ[name]
        else:
            os.environ[name] = before
