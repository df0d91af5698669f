"""Signing, verifying and unpacking a book that is in an office's look."""

import shutil

import pypdfium2
import pytest

import calcbook
from calcbook.project.reader import read_project
from calcbook.record.attachments import attachments_of, bundle_in
from calcbook.record.options import BookOptions
from calcbook.report.draft import Draft
from calcbook.report.html.fonts import embed_fonts
from calcbook.report.pdf.render import render_pdf
from calcbook.signoff.structure.fields import box_of, signature_fields
from calcbook.signoff.structure.objects import open_pdf
from support.books import issue
from support.looks import font, picture, styled, svg
from support.projects import PAD_SAFE, pad, run
from support.signing import PASSWORD, key_file, trust_file

pytestmark = pytest.mark.usefixtures("each_book_typeset_once")

COVER = {"roles": ["designer"], "fields": {"Block": "甲"}}
FILES = {
    "look/logo.svg": svg(),
    "look/a.ttf": font("甲"),
    "look/a.css": "h1 { color: navy; background: url(dot.png) no-repeat right / 2mm }",
    "look/dot.png": picture(),
    "look/t/rules.html.j2": '<p id="rules">Our own appendix</p>',
}
LOOK = {"fonts": {"text": "look/a.ttf"}, "stylesheet": "look/a.css", "templates": "look/t"}


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    return styled(
        folder, FILES, COVER, pad(PAD_SAFE), paper="A3", detail="summary", logo="look/logo.svg", **LOOK
    )


@pytest.fixture(scope="module")
def issued(project):
    folder, key = project.parent, key_file(project.parent, "designer")
    calcbook.sign(
        issue(project), folder / "signed.pdf", role="designer", key=key, password=PASSWORD, reason="a"
    )
    return folder / "signed.pdf"


def test_the_signature_lands_in_its_box_on_a3(issued):
    document = pypdfium2.PdfDocument(issued)
    page = document[0]
    assert page.get_size() == pytest.approx((1190.55, 841.89), abs=0.01)
    text = page.get_textpage()
    _, bottom, right, top = text.get_charbox(text.get_text_range().index("Designer"))
    box = box_of(dict(signature_fields(open_pdf(issued.read_bytes())))["designer"])
    assert 595 < right < box[0] and box[1] < bottom < top < box[3]


def test_pages_in_a_look_are_confirmed_only_for_one_who_trusts_it(issued, project, tmp_path):
    trust = trust_file(tmp_path)
    found = calcbook.verify(issued, trust).to_dict()
    assert (found["status"], found["checks"]["pages"], found["faults"]) == (3, "unchecked", [])
    assert "fonts, stylesheet, templates, which can print anything" in found["unchecked"][0]["message"]
    # The office's master copy: in another folder, under another name, and with nothing but the look.
    shutil.copytree(project.parent / "look", tmp_path / "master")
    master = tmp_path / "master" / "office.yaml"
    master.write_text("book: {fonts: {text: a.ttf}, stylesheet: a.css, templates: t}")
    ran = run("verify", issued, "--trust", trust, "--look", master)
    assert ran.status == 0 and "taken on trust" in ran.out


@pytest.mark.parametrize(
    "change",
    [
        {"look/a.ttf": font("乙")},
        {"look/a.css": ".fail { display: none }"},
        {"look/dot.png": picture(colour="blue")},
        {"look/t/summary.html.j2": "All pass"},
    ],
    ids=lambda change: next(iter(change)),
)
def test_any_change_makes_another_look(project, tmp_path, change):
    assert (
        read_project(styled(tmp_path, FILES | change, **LOOK)).look.digest
        != read_project(project).look.digest
    )


def test_a_look_excuses_no_edited_page(project, issued, tmp_path):
    html = Draft(calcbook.load(project)._calculation, BookOptions("en", detail="summary")).html
    attachments = attachments_of(bundle_in(issued.read_bytes()))
    forged = tmp_path / "forged.pdf"
    forged.write_bytes(render_pdf(embed_fonts(html.replace("JY1", "JY2")), attachments, ["designer"]))
    other = styled(tmp_path, FILES, stylesheet="look/a.css")
    found = calcbook.verify(forged, allow_unsigned=True, look=other).to_dict()
    assert (found["status"], found["checks"]["pages"]) == (1, "fault")
    assert "differ from those given with --look" in found["unchecked"][0]["message"]


def test_a_logo_and_cover_fields_need_no_trust(tmp_path):
    book = issue(styled(tmp_path, FILES, COVER, pad(PAD_SAFE), detail="summary", logo="look/dot.png"))
    found = calcbook.verify(book, allow_unsigned=True).to_dict()
    assert (found["status"], found["office_look"]) == (0, None)


def test_unpacking_gives_the_files_back(issued, project, tmp_path):
    recovered = calcbook.unpack(issued, tmp_path / "recovered")
    assert read_project(recovered).sources.look == read_project(project).sources.look
    assert read_project(recovered).sources.look.keys() == FILES.keys()
