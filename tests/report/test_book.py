"""The book as files: its pages, its text and its bytes."""

import os
import re
import subprocess
import sys

import pypdfium2
import pytest

from calcbook.report.content.inputs import Table
from calcbook.report.html.fonts import embed_fonts
from calcbook.report.html.render import render_html
from calcbook.report.typeset.boxes import Numeral, Words
from support.books import book_of, lay_out, overflows, page_texts
from support.projects import BEAM, changed, run, write_project

COVER = {"name": "示例办公楼", "number": "2026-017", "revision": "A", "date": "2026-12-21"}
FLEXURE_ONLY = changed(BEAM, {"checks": ["flexure"]})


def without_identity(text):
    """The fingerprint and version change with any rule, which is not what these snapshots guard."""
    return re.sub(r"\b[0-9a-f]{12,64}\b|calcbook \d\S*\d", "…", text)


def body_text(path, language="en"):
    return re.sub(r"<[^>]*>", "", render_html(book_of(path, language)).partition("<body>")[2])


@pytest.mark.parametrize("language", ["zh", "en"])
def test_the_pdf_of_one_beam(tmp_path, snapshot, language):
    project = write_project(tmp_path, BEAM, project=COVER)
    assert run("report", project, "-o", tmp_path / "book.pdf", "--lang", language).status == 0
    pages = page_texts(tmp_path / "book.pdf")
    assert len(pages) <= 12
    for number, page in enumerate(pages, start=1):
        numbered = f"第{number}页共{len(pages)}页" if language == "zh" else f"Page{number}of{len(pages)}"
        assert numbered in "".join(page.split())
        assert "示例办公楼" in page
        assert re.search(r"\b[0-9a-f]{12}\b", page)
    assert [without_identity(" ".join(page.split())) for page in pages] == snapshot
    assert any("KL1" in mark.get_title() for mark in pypdfium2.PdfDocument(tmp_path / "book.pdf").get_toc())


def test_the_html_of_a_chapter(tmp_path, snapshot):
    html = render_html(book_of(write_project(tmp_path, FLEXURE_ONLY), "zh"))
    assert re.search(r'<section class="chapter">.*?</section>', html, re.S)[0] == snapshot


def test_the_same_input_gives_the_same_bytes(tmp_path):
    project = write_project(tmp_path, FLEXURE_ONLY, project=COVER)
    for seed in "12":
        command = [sys.executable, "-m", "calcbook", "report", project, "-o", tmp_path / f"{seed}.pdf"]
        subprocess.run(command, check=True, env={**os.environ, "PYTHONHASHSEED": seed})
    assert (tmp_path / "1.pdf").read_bytes() == (tmp_path / "2.pdf").read_bytes()


def test_long_names_and_many_bar_groups_stay_on_the_page(tmp_path):
    bars = {
        "b": "900 mm",
        "bottom_bars": "2C25+2C22+2C20/2C32+2C28+2C25+2C22",
        "bf'": "1200 mm",
        "hf'": "60 mm",
    }
    cases = [{"name": "组合" * 30, "M": "900 kN·m", "Mq": "500 kN·m"}]
    beam = changed(BEAM, {**bars, "id": "KL" * 40, "cases": cases, "checks": ["flexure", "crack-width"]})
    book = book_of(write_project(tmp_path, beam, project={"name": "示例办公楼" * 9}), "zh")
    assert list(overflows(lay_out(embed_fonts(render_html(book))))) == []


def test_no_number_breaks_in_a_wide_table_of_cases(tmp_path):
    book = book_of(write_project(tmp_path, FLEXURE_ONLY), "en")
    headings = [Words("Seismic combination")] + [Words("M (kN·m)")] * 11
    book.chapters[0].cases = Table(headings, [("Quasi-permanent @3.6 m", [Numeral("-1234.5")] * 12)])
    book.chapters[0].sections.clear()
    document = lay_out(embed_fonts(render_html(book)))
    assert list(overflows(document)) == []
    assert "".join(page_texts(document.write_pdf())).count("−1234.5") == 12


def test_an_overflow_would_be_noticed():
    assert list(overflows(lay_out('<p style="white-space:pre">' + "wide " * 200)))


def test_a_failing_book_is_written_and_says_so(tmp_path):
    beam = changed(BEAM, {"cases": [{"M": "300 kN·m"}], "skip": {"deflection": "另行验算"}})
    assert (
        run("report", write_project(tmp_path, beam), "-o", tmp_path / "book.html", "--lang", "zh").status == 1
    )
    html = (tmp_path / "book.html").read_text(encoding="utf-8")
    summary = html.partition('id="summary"')[2].partition('class="chapter"')[0]
    assert '<span class="verdict fail">不满足要求</span>' in summary
    assert "挠度（另行验算）" in summary
    assert "未验算" in html.partition('class="chapter"')[2]


def test_defaults_and_given_values_are_marked(tmp_path):
    chapter = book_of(write_project(tmp_path, changed(BEAM, {"fc": "15 MPa"}))).chapters[0]
    origins = {row.name: row.origin for row in chapter.inputs}
    assert (origins["b"], origins["fc"], origins["support"]) == ("input", "given", "default")


def test_a_shared_step_is_printed_once_for_each_value(tmp_path):
    sections = book_of(write_project(tmp_path, BEAM)).chapters[0].sections
    names = [line.name for section in sections for block in section.blocks for line in block.lines]
    assert (names.count("xi_b"), names.count("psi"), names.count("As")) == (1, 1, 2)


def test_a_users_text_stays_text(tmp_path):
    text = "<script>{{ 7 * 7 }}</script>"
    beam = changed(
        BEAM, {"id": text, "note": text, "cases": [{"name": text, "M": "1 kN·m"}], "skip": {"shear": text}}
    )
    html = render_html(book_of(write_project(tmp_path, beam, project={"name": text, "roles": [text]})))
    assert "<script>" not in html
    assert "&lt;script&gt;{{ 7 * 7 }}" in html


def test_translations_apply_in_the_other_language(tmp_path):
    project = write_project(tmp_path, BEAM, translations={"midspan": "跨中", "Test": "试算"})
    assert "midspan" in body_text(project, "en")
    assert not re.search("midspan|Test", body_text(project, "zh"))


def test_the_fingerprint_follows_meaning(tmp_path):
    def fingerprint(changes):
        return book_of(write_project(tmp_path, changed(BEAM, changes))).fingerprint

    assert fingerprint({}) == fingerprint({"l0": "6000 mm"}) != fingerprint({"l0": "6001 mm"})


@pytest.mark.parametrize(
    ("changes", "top", "name", "cause"),
    [
        ({"b": "250"}, {}, "book.pdf", "unit is missing"),
        ({"id": "KL𠮷"}, {}, "book.pdf", "U+20BB7"),
        ({}, {"project": {}}, "book.pdf", "project.name"),
        ({}, {}, "book.txt", ".pdf"),
    ],
)
def test_bad_input_leaves_an_existing_book_untouched(tmp_path, changes, top, name, cause):
    project = write_project(tmp_path, changed(FLEXURE_ONLY, changes), **top)
    (tmp_path / name).write_bytes(b"issued")
    ran = run("report", project, "-o", tmp_path / name)
    assert (ran.status, cause in ran.err) == (2, True)
    assert (tmp_path / name).read_bytes() == b"issued"
    assert sorted(path.name for path in tmp_path.iterdir()) == [name, "project.yaml"]


def test_an_output_that_cannot_be_replaced_is_named(tmp_path):
    (tmp_path / "book.html").mkdir()
    ran = run("report", write_project(tmp_path, FLEXURE_ONLY), "-o", tmp_path / "book.html")
    assert (ran.status, "book.html: cannot be written" in ran.err) == (2, True)
