"""A logo for an output that cannot show SVG."""

import io
from contextlib import closing

from calcbook.project.look.model import SVG, Picture
from calcbook.report.pdf.render import laid_out

_SIDE = 1200
"""In pixels, the most that either side has."""
_PIXELS_PER_POINT = 4 / 3


def logo_png(logo: Picture) -> bytes:
    if logo.media_type != SVG:
        return logo.content
    import pypdfium2

    html = (
        f"<style>@page {{ size: {_SIDE}px; margin: 0 }} body {{ margin: 0 }}"
        f"img {{ display: block; width: {_SIDE}px; height: {_SIDE}px; object-fit: contain }}</style>"
        f'<img src="{logo.url}">'
    )
    with laid_out(html) as document, closing(pypdfium2.PdfDocument(document.write_pdf())) as pdf:
        image = pdf[0].render(scale=_PIXELS_PER_POINT, fill_color=(0, 0, 0, 0)).to_pil()
        png = io.BytesIO()
        image.crop(image.getbbox()).save(png, "PNG")
    return png.getvalue()
