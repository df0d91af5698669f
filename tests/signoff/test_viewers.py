"""A signed Chinese book in programs that are not ours: three renderers, and veraPDF."""

import base64

import numpy as np
import pypdfium2
import pytest
from PIL import Image, ImageDraw

import calcbook
from calcbook.project.cover import SEALS
from calcbook.signoff.sign import add_signature
from calcbook.signoff.stamp import read_image
from calcbook.signoff.structure.fields import box_of, signature_fields
from calcbook.signoff.structure.objects import open_pdf
from support.books import issue
from support.looks import picture, postscript_font, shipped_font_cut, styled, svg
from support.programs import output_of
from support.projects import BEAM, PAD_SAFE, changed, pad, write_project
from support.signing import ROLES, key_of
from support.viewers import SCALE, in_mupdf, in_pdfium, in_pdfjs

COVER = {"name": "示例办公楼", "institute": "示例设计院"}
BLOCK = 12
"""Pixels. About a quarter of a Chinese character of the text."""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Holds a plain book, unsigned and signed, and one with an office's fonts, pictures and seals.

    Every box is filled, because MuPDF draws a flag of its own in an empty one.
    """
    folder = tmp_path_factory.mktemp("viewers")
    beam = changed(BEAM, {"checks": ["flexure"]})
    content = issue(
        write_project(folder, beam, name="unsigned.yaml", language="zh", project=COVER)
    ).read_bytes()
    for role in (*ROLES, *SEALS):
        content = add_signature(content, role, key_of(role), language="zh", reason="其余验算另见")
    (folder / "signed.pdf").write_bytes(content)

    inside = (
        f'<image width="9" height="9" href="data:image/png;base64,{base64.b64encode(picture()).decode()}"/>'
    )
    files = {
        "logo.png": picture(mode="RGBA", colour=(0, 0, 160, 128)),
        "text.otf": shipped_font_cut("示例办公楼设计院工程校对审核 "),
        "latin.otf": postscript_font("0123456789 "),
        "a.css": "h1 { background: url(dot.svg) no-repeat right / 8mm }",
        "dot.svg": svg(inside),
    }
    look = {
        "logo": "logo.png",
        "fonts": {"text": "text.otf", "latin": "latin.otf", "italic": "latin.otf"},
        "stylesheet": "a.css",
    }
    project = styled(folder / "office", files, COVER, pad(PAD_SAFE), detail="summary", **look)
    calcbook.load(project).report(folder / "office.pdf", lang="zh")
    seal = Image.new("RGBA", (300, 300))
    ImageDraw.Draw(seal).ellipse((5, 5, 295, 295), outline="red", width=24)
    seal.save(folder / "seal.png")
    content, image = (folder / "office.pdf").read_bytes(), read_image(folder / "seal.png")
    for role in (*ROLES, *SEALS):
        content = add_signature(content, role, key_of(role), language="zh", image=image)
    (folder / "sealed.pdf").write_bytes(content)
    return folder


def ink(page):
    """The share of each block that is black."""
    return 1 - np.asarray(page.convert("L").crop((0, 0, 1188, 1680)).reduce(BLOCK)) / 255


def unmatched(one, other):
    """Blocks that are dark in one and blank in the other. Renderers shade edges differently."""
    return int((((one > 0.15) & (other < 0.02)) | ((other > 0.15) & (one < 0.02))).sum())


@pytest.mark.parametrize("viewer", [in_mupdf, in_pdfjs])
@pytest.mark.parametrize("name", ["signed.pdf", "sealed.pdf"])
def test_each_viewer_draws_what_pdfium_draws(folder, name, viewer):
    pages = list(zip(in_pdfium(folder / name), viewer(folder / name), strict=True))
    assert len(pages) > 2
    for number, (one, other) in enumerate(pages, 1):
        assert unmatched(ink(one), ink(other)) == 0, f"page {number}"
        assert np.corrcoef(ink(one).ravel(), ink(other).ravel())[0, 1] > 0.9, f"page {number}"


def test_that_comparison_would_miss_no_character_of_a_stamp(folder):
    cover = in_pdfium(folder / "signed.pdf")[0]
    height = pypdfium2.PdfDocument(folder / "signed.pdf")[0].get_height()
    box = box_of(dict(signature_fields(open_pdf((folder / "signed.pdf").read_bytes())))["checker"])
    # The middle character of 校对人, which is centred in the first 28.2 % of the box and is 10.5 pt wide.
    x, y = box[0] + 0.141 * (box[2] - box[0]), height - (box[1] + box[3]) / 2
    blanked = cover.copy()
    blanked.paste("white", [round(SCALE * at) for at in (x - 5.25, y - 7, x + 5.25, y + 7)])
    assert unmatched(ink(cover), ink(blanked)) > 0


def test_verapdf_passes_them_as_pdfa_3b(folder):
    books = [folder / f"{name}.pdf" for name in ("unsigned", "signed", "office", "sealed")]
    said = output_of("verapdf", "--flavour", "3b", "--format", "text", "--verbose", *books)
    assert sorted(said.splitlines()) == sorted(f"PASS {book} 3b" for book in books)
