"""`calcbook sign`, on real books with real keys."""

import functools
import json
import subprocess

import pypdfium2
import pytest
from PIL import Image, ImageChops
from pyhanko.pdf_utils.generic import StreamObject

import calcbook
from calcbook.record.snapshot import read_book
from calcbook.report.content.book import compose
from calcbook.report.html.fonts import embed_fonts
from calcbook.report.html.render import render_html
from calcbook.signoff.sign import reservations
from calcbook.signoff.signatures import examine_signatures
from calcbook.signoff.structure.fields import box_of, signature_fields
from calcbook.signoff.structure.objects import open_pdf
from support.books import lay_out
from support.programs import program
from support.projects import BEAM, PAD_SAFE, changed, pad, run, write_project
from support.signing import PASSWORD, ROLES, authority, key_file, signed, trust_file, updated

REASON = "挠度另见第二分册 <b>"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Holds 0.pdf, whose member omits checks, and 1.pdf to 3.pdf, with that many signatures."""
    folder = tmp_path_factory.mktemp("signing")
    run("report", write_project(folder, pad(PAD_SAFE) | {"checks": ["bearing"]}), "-o", folder / "0.pdf")
    Image.new("RGB", (900, 900), "red").save(folder / "seal.jpg")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CALCBOOK_KEY_PASSWORD", PASSWORD)
        # No book changes once it is written, so each is recalculated once.
        patch.setattr("calcbook.api.signing.read_book", functools.cache(read_book))
        ran = sign(folder / "0.pdf", "设计", "designer", "--image", folder / "seal.jpg", output="1.pdf")
        assert ran.err.endswith("signed by 设计人 as designer. Still to sign: checker, reviewer\n")
        (folder / "2.pdf").write_bytes(signed((folder / "1.pdf").read_bytes(), "checker"))
        assert sign(folder / "2.pdf", "reviewer", "reviewer", output="3.pdf").status == 0
        yield folder


def sign(pdf, role, person, *more, output="out.pdf", reason=REASON, key=None):
    key = key_file(pdf.parent, person, key)
    return run(
        "sign", pdf, "--role", role, "--key", key, "-o", pdf.with_name(output), "--reason", reason, *more
    )


def refusal(pdf, *arguments, **options):
    ran = sign(pdf, *arguments, **options)
    assert ran.status == 2 and not pdf.with_name("out.pdf").exists()
    return ran.err


def cover(path):
    document = pypdfium2.PdfDocument(path.read_bytes())
    document.init_forms()
    return document[0].render().to_pil().convert("RGB")


def test_our_signatures_and_another_programs_stand_together(folder):
    found = examine_signatures((folder / "3.pdf").read_bytes(), ROLES, [trust_file(folder)])
    assert (found.faults, found.unsigned, found.original) == ([], [], (folder / "0.pdf").read_bytes())
    assert [signature.reason for signature in found.signatures] == [REASON, "", REASON]


def test_it_is_pades_certified_for_signing_only_and_still_pdfa(folder):
    reader = open_pdf((folder / "3.pdf").read_bytes())
    first = reader.embedded_signatures[0]
    assert (first.sig_object["/SubFilter"], first.docmdp_level.name) == ("/ETSI.CAdES.detached", "FILL_FORMS")
    assert b"pdfaid:conformance" in reader.root["/Metadata"].data


def test_poppler_agrees(folder):
    said = subprocess.run([program("pdfsig"), "-nocert", folder / "3.pdf"], capture_output=True).stdout
    assert said.count(b"Signature is Valid") == 3
    assert said.count(b"- Total document signed") == 1


def test_the_stamp_and_its_image_appear_in_the_roles_box_only(folder):
    before, after = cover(folder / "0.pdf"), cover(folder / "1.pdf")
    x1, y1, x2, y2 = ImageChops.difference(before, after).getbbox()
    left, bottom, right, top = box_of(signature_fields(open_pdf((folder / "0.pdf").read_bytes()))[0][1])
    assert left < x1 < x2 < right and after.height - top - 1 < y1 < y2 < after.height - bottom + 1
    assert any(red > 240 and green < 20 for _, (red, green, _) in after.getcolors(2**24))


@pytest.mark.parametrize(
    ("pdf", "role", "person", "message"),
    [
        ("0.pdf", "checker", "checker", "checker must sign after designer"),
        ("0.pdf", "desinger", "designer", "did you mean designer?"),
        ("1.pdf", "designer", "checker", "设计人 has already signed"),
        ("1.pdf", "checker", "designer", "the same person"),
    ],
)
def test_who_may_not_sign(folder, pdf, role, person, message):
    assert message in refusal(folder / pdf, role, person)


def test_the_authority_signs_no_book(folder):
    assert "not a key for signing" in refusal(folder / "0.pdf", "designer", "office", key=authority())


def test_a_blank_reason_is_none(folder):
    assert "Checks omitted: JY1. To sign" in refusal(folder / "0.pdf", "designer", "designer", reason=" \n")


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, []),
        ({"bottom_bars": "2C16"}, ["Fail: KL1"]),
        ({"l0": None}, ["Incomplete: KL1"]),
        ({"skip": {"deflection": "elsewhere"}}, ["Checks omitted: KL1"]),
    ],
)
def test_what_needs_a_reason(tmp_path, changes, expected):
    calculation = calcbook.load(write_project(tmp_path, changed(BEAM, changes)))._calculation
    assert [text.en for text in reservations(calculation)] == expected


def test_a_signed_pdf_is_never_overwritten_nor_is_a_key(folder):
    before = (folder / "1.pdf").read_bytes()
    assert "never overwritten" in refusal(folder / "1.pdf", "checker", "checker", output="1.pdf")
    assert "must end in .pdf" in refusal(folder / "1.pdf", "checker", "checker", output="checker.p12")
    assert (folder / "1.pdf").read_bytes() == before


def test_a_broken_signature_is_not_built_upon(folder):
    content = (folder / "1.pdf").read_bytes().replace(b'conformance="B"', b'conformance="C"', 1)
    (folder / "broken.pdf").write_bytes(content)
    assert "designer: the signature is broken" in refusal(folder / "broken.pdf", "checker", "checker")


def test_a_result_that_does_not_follow_is_not_signed(folder):
    result = read_book(folder / "0.pdf").result
    result["members"][0]["checks"][0]["ratio"] = 0.1

    def forge(writer):
        files = (entry.get_object() for entry in writer.root["/AF"])
        reference = next(file for file in files if file["/UF"] == "result.json")["/EF"].raw_get("/F")
        writer.objects[0, reference.idnum] = StreamObject(stream_data=json.dumps(result).encode())

    (folder / "forged.pdf").write_bytes(updated((folder / "0.pdf").read_bytes(), forge))
    assert "does not follow" in refusal(folder / "forged.pdf", "designer", "designer")


def test_an_image_must_be_one(folder):
    assert "not a usable PNG" in refusal(
        folder / "0.pdf", "designer", "designer", "--image", folder / "0.pdf"
    )


def test_a_full_cover_keeps_its_text_clear_of_the_boxes(tmp_path):
    roles = ["designer", "checker", "reviewer", "lead", "approver", "总工"]
    particulars = dict.fromkeys(("institute", "number", "client", "stage", "volume", "revision"), "示例")
    project = {"name": "示例工程" * 8, "date": "2026-12-21", "roles": roles, **particulars}
    path = write_project(tmp_path, changed(BEAM, {"checks": ["flexure"]}), project=project)
    html = render_html(compose(calcbook.load(path)._calculation, "zh"))
    pages = lay_out(embed_fonts(html[: html.index("</section>")])).pages
    tables = {
        box.element.get("class"): box
        for box in pages[0]._page_box.descendants(placeholders=True)
        if type(box).__name__ == "TableBox"
    }
    assert tables["particulars"].position_y + tables["particulars"].height < tables["sign-off"].position_y
    assert len(pages) == 1
