"""The PDF as an archive. The requirements are those of ISO 19005-3 on metadata, attachments and fields."""

import io

import pypdfium2
import pytest
from pyhanko.pdf_utils.reader import PdfFileReader

from calcbook.messages import Invalid
from calcbook.report.pdf.render import render_pdf
from calcbook.signoff.structure.fields import box_of, signature_fields

HTML = """<style>@page { size: 400pt 300pt; margin: 0 }
div { position: absolute; width: 100pt; height: 30pt }</style>
<div id="sign-designer" style="left: 50pt; top: 20pt"></div>
<div id="sign-总工" style="left: 50pt; top: 60pt"></div>"""
FILES = {
    "result.json": b"{}",
    "梁表 (1).csv": "编号\r\n".encode("gbk"),
    "project.yaml": b"format: 1\n",
    "notes": b"x",
}
ROLES = ("designer", "总工")


@pytest.fixture(scope="module")
def pdf():
    return render_pdf(HTML, FILES, ROLES)


def test_the_same_input_gives_the_same_bytes_in_any_order(pdf):
    assert render_pdf(HTML, dict(reversed(FILES.items())), ROLES) == pdf


def test_it_declares_pdfa_3b_with_an_output_intent_and_an_identifier(pdf):
    reader = PdfFileReader(io.BytesIO(pdf))
    assert b'pdfaid:part="3"' in pdf and b'pdfaid:conformance="B"' in pdf
    assert reader.root["/OutputIntents"][0]["/S"] == "/GTS_PDFA1"
    assert len(reader.trailer["/ID"]) == 2


def test_another_reader_finds_each_attachment(pdf):
    document = pypdfium2.PdfDocument(pdf)
    attached = [document.get_attachment(index) for index in range(document.count_attachments())]
    assert {file.get_name(): bytes(file.get_data()) for file in attached} == FILES


def test_each_attachment_is_associated_once_with_its_type(pdf):
    specifications = [entry.get_object() for entry in PdfFileReader(io.BytesIO(pdf)).root["/AF"]]
    assert [(s["/UF"], s["/AFRelationship"], s["/EF"]["/F"]["/Subtype"]) for s in specifications] == [
        ("notes", "/Source", "/application/octet-stream"),
        ("project.yaml", "/Source", "/application/yaml"),
        ("result.json", "/Data", "/application/json"),
        ("梁表 (1).csv", "/Source", "/text/csv"),
    ]


def test_text_under_a_box_is_refused():
    with pytest.raises(Invalid, match="too full"):
        render_pdf(HTML + '<p style="margin: 25pt 60pt">180</p>', roles=ROLES)


def test_each_field_lies_over_its_box(pdf):
    fields = signature_fields(PdfFileReader(io.BytesIO(pdf)))
    # From the CSS above, with y measured up from the bottom of a 300 pt page.
    assert {name: box_of(field) for name, field in fields} == {
        "designer": (50, 250, 150, 280),
        "总工": (50, 210, 150, 240),
    }
    assert all("/V" not in field and "/N" in field["/AP"] for _, field in fields)


@pytest.mark.parametrize(
    ("roles", "message"),
    [(["checker"], "no box for checker"), (["总工"] * 2, "repeated"), (["a.b"], 'no "."')],
)
def test_a_role_that_can_have_no_field_is_refused(roles, message):
    with pytest.raises(Invalid, match=message):
        render_pdf(HTML, roles=roles)
