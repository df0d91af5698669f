"""Pages that are not those of the book's own calculation."""

import io
from unittest import mock

import pypdfium2
import pytest
from pyhanko.pdf_utils import generic

from calcbook.messages import Invalid
from calcbook.record.attachments import attachments_of, bundle_in
from calcbook.report.pdf.render import render_pdf
from calcbook.signoff import audit
from calcbook.signoff.pages import compare_pages
from support.books import page_texts
from support.signing import ROLES, signed, updated
from support.verifying import (
    OTHER_RELEASE,
    at_fault,
    claiming,
    drawing,
    last_digit_of_force,
    messages,
    page_of,
)


@pytest.fixture(scope="module")
def edited(book, html):
    """The true attachments under pages on which the force reads 1033 kN."""
    assert "1038" in html
    return render_pdf(html.replace("1038", "1033"), attachments_of(bundle_in(book)), ROLES)


def test_a_number_edited_before_signing(book, edited, found):
    result = found(signed(edited, *ROLES))
    assert at_fault(result) == {"pages"}
    assert result["differing_pages"] == [n for n, text in enumerate(page_texts(book), 1) if "1038" in text]
    assert "1033" in messages(result["faults"]) and "1038" in messages(result["faults"])


def test_a_claim_excuses_pages_but_never_earns_0(edited, found):
    result = found(signed(claiming(edited, OTHER_RELEASE), *ROLES))
    assert (result["status"], result["checks"]["pages"]) == (3, "unchecked")
    assert "not confirmed" in messages(result["unchecked"])


def test_a_claim_of_another_release_hides_no_fault(book, edited, found):
    assert at_fault(found(signed(claiming(edited, OTHER_RELEASE), "designer"))) == {"signatures"}
    assert at_fault(found(claiming(book, OTHER_RELEASE), "--allow-unsigned")) == {"file"}


def test_half_a_digit_painted_out(book):
    index, (left, bottom, right, top) = last_digit_of_force(book)
    patch = f"1 g {left} {bottom} {(right - left) / 2} {top - bottom} re f".encode()
    differences = compare_pages(updated(book, drawing(patch, index)), book)
    assert differences.pages == [index + 1] and "1038" in differences.first.en


def test_a_glyph_swapped_in_the_font(book):
    """The text still says 8 where the page shows 3."""
    from fontTools.ttLib import TTFont

    def edit(writer):
        fonts = page_of(writer, 0)["/Resources"]["/Font"]
        for name in fonts:
            descriptor = fonts[name]["/DescendantFonts"][0]["/FontDescriptor"]
            if "Latin" in descriptor["/FontName"] and "Italic" not in descriptor["/FontName"]:
                font, saved = TTFont(io.BytesIO(descriptor["/FontFile2"].data)), io.BytesIO()
                names = font.getBestCmap()
                font["glyf"][names[ord("8")]] = font["glyf"][names[ord("3")]]
                font.save(saved)
                descriptor["/FontFile2"] = writer.add_object(
                    generic.StreamObject(stream_data=saved.getvalue())
                )
                writer.update_container(descriptor)

    differences = compare_pages(updated(book, edit), book)
    assert differences.pages == [n for n, text in enumerate(page_texts(book), 1) if "8" in text]
    assert "looks different" in differences.first.en


def test_a_missing_page(book):
    document, saved = pypdfium2.PdfDocument(book), io.BytesIO()
    count = len(document)
    document.del_page(count - 1)
    document.save(saved)
    differences = compare_pages(saved.getvalue(), book)
    assert differences.pages == [count] and f"not {count}" in differences.first.en


def test_another_machines_rounding_is_no_fault(book, found):
    def edit(writer):
        shift = writer.add_object(generic.StreamObject(stream_data=b"1 0 0 1 0.13 -0.08 cm "))
        for index in range(len(pypdfium2.PdfDocument(book))):
            page = page_of(writer, index)
            page["/Contents"] = generic.ArrayObject([shift, page.raw_get("/Contents")])
            writer.update_container(page)

    result = found(signed(updated(book, edit), *ROLES))
    assert (result["status"], result["faults"]) == (0, [])


def test_without_a_typesetter_the_pages_stay_unchecked(issued, found):
    lacking = mock.Mock(side_effect=Invalid("缺少 Pango", "no Pango"))
    with mock.patch.object(audit, "render_pdf", lacking), mock.patch.object(audit, "book_pdf", lacking):
        result = found(issued)
    assert (result["status"], result["checks"]["pages"]) == (3, "unchecked")
