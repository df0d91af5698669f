"""A book in an office's look."""

import io
import itertools
import re
from pathlib import Path
from unittest import mock

import numpy as np
import pypdfium2
import pytest
from jinja2.sandbox import SecurityError
from PIL import Image

from calcbook.messages import InputError, Invalid
from calcbook.project.look.model import SVG, Picture
from calcbook.project.reader import read_project
from calcbook.report.html import budget
from calcbook.report.html.fonts import embed_fonts, with_office_fonts
from calcbook.report.html.render import environment, render_html
from calcbook.report.pdf.logo import logo_png
from calcbook.report.pdf.render import render_pdf
from support.books import book_of, lay_out
from support.looks import font, picture, styled, svg

RARE = "\U00020000"
EXTENDS = '{% extends "calcbook/cover.html.j2" %}\n'


def with_templates(folder, files):
    path = styled(folder, {f"t/{name}": text for name, text in files.items()}, templates="t")
    return render_html(book_of(path))


def text_boxes(page):
    return [box for box in page._page_box.descendants(placeholders=True) if getattr(box, "text", "").strip()]


def cover_of(path):
    html = render_html(book_of(path))
    return lay_out(embed_fonts(html[: html.index("</section>")])).pages[0]


def test_cover_fields_are_text_and_keep_their_order(tmp_path):
    path = styled(tmp_path, {}, cover={"fields": {"Zone": "<b>1</b>", "Empty": "", "Block": "2"}})
    html = render_html(book_of(path))
    assert "<th>Zone</th><td>&lt;b&gt;1&lt;/b&gt;</td></tr>\n<tr><th>Block</th>" in html


def test_an_office_font_is_used_as_far_as_it_goes(tmp_path):
    cover = {"client": f"甲{RARE}", "stage": "乙", "number": "77"}
    with pytest.raises(Invalid, match="U\\+20000"):
        cover_of(styled(tmp_path, {}, cover=cover))
    files = {"a.ttf": font(f"甲{RARE}"), "b.ttf": font("7")}
    page = cover_of(
        styled(tmp_path, files, cover=cover, fonts={"text": "a.ttf", "latin": "b.ttf", "italic": "b.ttf"})
    )
    ems = {box.text: box.width / box.style["font_size"] for box in text_boxes(page)}
    assert [ems[text] for text in cover.values()] == pytest.approx([6, 1, 6], abs=0.01)


@pytest.mark.parametrize("text", ["17", "71"])
def test_each_font_draws_its_own_glyphs(text):
    """The office's 7 is a solid square of 0.7 em, and the shipped 1 is a thin stroke."""
    style = '@page { size: 500pt 150pt; margin: 0 } p { margin: 0; font: 100pt/1 "Book Latin" }'
    html = with_office_fonts(f"<style>/* fonts */ {style}</style><p>{text}</p>", {"latin": font("7")})
    page = pypdfium2.PdfDocument(render_pdf(embed_fonts(html)))[0]
    ink = (page.render(grayscale=True).to_numpy() < 128).sum()
    assert 70 * 70 + 300 < ink < 70 * 70 + 1200


def test_a_stylesheet_outweighs_the_shipped_one(tmp_path):
    path = styled(tmp_path, {"a.css": ".cover .project { font-size: 30px }"}, stylesheet="a.css")
    assert 30 in [box.style["font_size"] for box in text_boxes(cover_of(path)) if box.text == "Test"]


def test_a3_has_two_columns_that_hold_the_lines_of_a4(tmp_path):
    def lines(paper):
        pages = lay_out(embed_fonts(render_html(book_of(styled(tmp_path, {}, paper=paper))))).pages[1:]
        bodies = [page._page_box.children[0].descendants(placeholders=True) for page in pages]
        # Page numbers differ, and so do the places at which a table repeats its heading.
        boxes = [box for body in bodies for box in body if getattr(box, "text", "").strip()]
        return pages, [box for box in boxes if "::" not in box.element_tag and box.element_tag != "th"]

    (_, upright), (pages, wide) = lines("A4"), lines("A3")
    assert [box.text for box in wide] == [box.text for box in upright]
    mm = 96 / 25.4
    assert (pages[0].width / mm, pages[0].height / mm) == pytest.approx((420, 297))
    spans = [(box.position_x / mm, (box.position_x + box.width) / mm) for box in wide]
    assert {right < 205.5 for _, right in spans} == {True, False}
    assert all(right < 205.5 or (left > 224.5 and right < 400.5) for left, right in spans)


def test_a_logo_draws_nothing_outside_its_box(tmp_path):
    flood = svg('<rect x="-900" y="-900" width="2000" height="2000" fill="#f00"/>')
    files = {"a.svg": flood.replace("<svg ", '<svg overflow="visible" ')}
    html = render_html(book_of(styled(tmp_path, files, logo="a.svg")))
    pdf = pypdfium2.PdfDocument(render_pdf(embed_fonts(html[: html.index("</section>")])))
    pixels = np.array(pdf[0].render(scale=25.4 / 72).to_pil().convert("RGB"))
    rows, columns = np.nonzero((pixels == (255, 0, 0)).all(axis=2))
    assert 10 < np.ptp(rows) <= 17 and 10 < np.ptp(columns) <= 60


def test_an_svg_logo_as_png():
    image = Image.open(io.BytesIO(logo_png(Picture(svg().encode(), SVG))))
    assert image.size == (600, 600) and image.getpixel((300, 300)) == (255, 0, 0, 255)


def test_a_template_replaces_one_block_and_brings_its_picture(tmp_path):
    seals = '{% block seals %}{% include "own/seal.html.j2" %}{% endblock %}'
    seal = '<img src="own/a.png"><p style="background: url(own/a.png)">{{ book.cover.name }} seal</p>'
    html = with_templates(
        tmp_path, {"cover.html.j2": EXTENDS + seals, "own/seal.html.j2": seal, "own/a.png": picture()}
    )
    assert "Test seal" in html and 'id="sign-designer"' in html and 'class="seals"' not in html
    assert html.count("data:image/png;base64,") == 2 and "a.png" not in html


def test_copies_of_the_shipped_templates_change_no_word(tmp_path):
    shipped = Path(__file__).parents[2] / "templates"
    names = ("book.html.j2", "chapter.html.j2", "parts.html.j2", "page.css", "book.css", "math.css")
    html = with_templates(tmp_path, {name: (shipped / name).read_bytes() for name in names})
    own, plain = (
        re.sub("<[^>]*>", "|", page.partition("<body>")[2])
        for page in (html, render_html(book_of(styled(tmp_path, {}))))
    )
    assert own == plain


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("{% if %}", "syntax is wrong"),
        ("{{ 1 | nothing }}", "No filter named 'nothing'"),
        ("{{ book.cover.nmae }}", "nmae"),
        ("{{ 1 / 0 }}", "division by zero"),
        ("{{ book.__class__.__init__.__globals__ }}", "may not do this"),
        ("{{ book.chapters.clear() }}", "may not do this"),
        ('{% include "../secret.txt" %}', "there is no template ../secret.txt"),
        ('{% include "calcbook/../pyproject.toml" %}', "there is no template"),
        ('{% include "summary.html.j2" %}', "includes itself"),
        ("{% for a in range(99999) %}{% for b in range(99999) %}<p>a</p>{% endfor %}{% endfor %}", "stopped"),
        ('{{ "a" * 10**12 }}', "stopped at"),
        ("{{ 9 ** (9 ** 9) }}", "too large"),
        (
            '{% set n = namespace(a="a") %}{% for _ in range(99) %}{% set n.a = n.a ~ n.a %}{% endfor %}',
            "stopped at",
        ),
        ('<img src="../../secret.png">', "inside the project's folder"),
        ('<img src="gone.png">', "has no picture gone.png"),
        ('<svg><image href="https://example.invalid/a.png"/></svg>', "is a URL"),
        ('<svg><rect fill="url(https://example.invalid/a#b)"/></svg>', "is a URL"),
        ('<a rel="attachment" href="file:///secret">a</a>', "is a URL"),
        ('<p style="background: url(https://example.invalid/a.png)">', "is a URL"),
        ('<style>@import "https://example.invalid/a.css";</style>', "is a URL"),
        ("<style>p { font-family: SimSun }</style>", "no font of this machine"),
        ('<link rel="stylesheet" href="a.css">', "loads no other file"),
        ("<script>1</script>", "holds no script"),
        ('<p onclick="1">', "holds no script"),
    ],
)
def test_a_template_is_refused_at_its_line(tmp_path, line, cause):
    (tmp_path / "secret.txt").write_text("secret")
    with pytest.raises(InputError) as caught:
        with_templates(tmp_path, {"summary.html.j2": f"<p>Summary</p>\n{line}\n"})
    assert "summary.html.j2:2: " in str(caught.value) and cause in str(caught.value)


@pytest.mark.parametrize(
    "line",
    [
        "{% for a in range(99999) %}{% for b in book.fingerprint * 999 if not b %}{% endfor %}{% endfor %}",
        "{{ [1] | slice(10**12) | select('none') | list }}",
        "{% macro f(n) %}{% if n %}{{ f(n - 1) }}{{ f(n - 1) }}{% endif %}{% endmacro %}{{ f(60) }}",
        "{% set n = n | default(0) + 1 %}{% if n < 60 %}"
        + '{% include "summary.html.j2" %}' * 2
        + "{% endif %}",
    ],
)
def test_a_template_that_runs_on_in_silence_is_stopped(tmp_path, line, monkeypatch):
    clock = itertools.count()
    monkeypatch.setattr(budget, "time", mock.Mock(thread_time=lambda: next(clock) / 1000))
    with pytest.raises(InputError, match="j2:1: the template was stopped after 6 seconds"):
        with_templates(tmp_path, {"summary.html.j2": line})


def test_an_address_that_a_template_pieces_together(tmp_path):
    with pytest.raises(InputError, match="is a URL"):
        with_templates(tmp_path, {"summary.html.j2": '<img src="{{ "ht" ~ "tp://example.invalid/a" }}">'})


def test_a_book_template_must_leave_room_for_the_fonts(tmp_path):
    with pytest.raises(InputError, match="must keep the line"):
        with_templates(tmp_path, {"book.html.j2": "<p>Book</p>"})


def test_no_template_can_use_what_opens_files(tmp_path):
    project = read_project(styled(tmp_path, {}))
    things = {"read_text": project.path, "file": project.sources, "tofile": np.float64(1)}
    for method, thing in (things | {"spec": project.rulebook}).items():
        with pytest.raises(SecurityError):
            environment().from_string(f"{{{{ thing.{method}() }}}}").render(thing=thing)


@pytest.mark.parametrize("tag", ['<img src="{}">', '<link rel="stylesheet" href="{}">'])
def test_layout_itself_opens_no_file(tmp_path, tag):
    (tmp_path / "a.png").write_bytes(picture())
    with pytest.raises(Invalid, match=r"a\.png"):
        lay_out(tag.format((tmp_path / "a.png").as_uri()))


@pytest.mark.parametrize("content", [b"no picture", svg('<g id="a"><use href="#a"/></g>').encode()])
def test_a_picture_that_cannot_be_drawn_is_not_left_out_in_silence(content):
    with pytest.raises(Invalid, match="cannot be drawn"):
        render_pdf(f'<img src="{Picture(content, SVG).url}">')
