"""The pages of a PDF as three unrelated renderers draw them, stamps included."""

from pathlib import Path

import pypdfium2
from PIL import Image

from support.programs import TOOLS, lacking, output_of

SCALE = 2


def in_pdfium(pdf):
    document = pypdfium2.PdfDocument(pdf.read_bytes())
    document.init_forms()
    return [page.render(scale=SCALE).to_pil().convert("RGB") for page in document]


def in_mupdf(pdf):
    output_of("mutool", "draw", "-q", "-r", 72 * SCALE, "-o", f"{pdf}.mupdf-%03d.png", pdf)
    return _pictures(pdf, "mupdf")


def in_pdfjs(pdf):
    if not (TOOLS / "node_modules" / "pdfjs-dist").is_dir():
        lacking("pdf.js")
    output_of("node", Path(__file__).with_name("pdfjs.mjs"), TOOLS, pdf, SCALE)
    return _pictures(pdf, "pdfjs")


def _pictures(pdf, viewer):
    return [Image.open(path).convert("RGB") for path in sorted(pdf.parent.glob(f"{pdf.name}.{viewer}-*.png"))]
