"""The book of every example project: its arithmetic is right, and its lines stay on the page."""

import re
from dataclasses import replace

import pytest

from calcbook.report.html.fonts import embed_fonts
from calcbook.report.html.render import render_html
from calcbook.report.typeset.boxes import width
from calcbook.report.typeset.statements import break_lines
from support.books import book_of, lay_out, overflows
from support.calculator import faults_in, statements_in
from support.projects import EXAMPLE_PROJECTS

ROOM = 32.5
"""In ems, as in parts.html.j2."""

pytestmark = pytest.mark.parametrize("project", EXAMPLE_PROJECTS, ids=lambda path: path.stem)


@pytest.fixture(scope="module")
def books():
    return {project: book_of(project) for project in EXAMPLE_PROJECTS}


def test_every_line_works_out(books, project):
    book = books[project]
    statements = list(statements_in(book))
    assert sum(bool(getattr(item, "numbers", None)) for s in statements for item in s) > 10
    assert [fault for statement in statements for fault in faults_in(statement)] == []
    body = re.sub(r"<svg.*?</svg>|<[^>]*>", " ", render_html(book).partition("<body>")[2], flags=re.S)
    assert not re.findall(r"−0(?:\.0+)?(?![\d.])|\de-\d|\bnan\b|\bNone\b", body)


def one_of_each_type(book):
    return list({chapter.title: chapter for chapter in reversed(book.chapters)}.values())


def test_an_english_book_has_no_chinese_and_no_raw_name(books, project):
    html = render_html(replace(books[project], chapters=one_of_each_type(books[project])))
    text = re.sub(r"<[^>]*>", " ", html.partition("<body>")[2].partition('class="appendix"')[0])
    assert re.findall(r"[\u4e00-\u9fff]+|\w*_\w+", text) == []


def widest(line):
    printed = break_lines(line.conditions + line.statements, ", ", ROOM)
    return max((each.indent + width(each.body) for each in printed), default=0)


@pytest.fixture(scope="module")
def tight_books(books):
    """Layout is slow, so each book keeps one member of a type, and only the steps that could overflow.

    Prose wraps, and a formula does not. A step stays if it has a figure, or if it nearly fills its column
    and is wider than the same step has been before.
    """
    laid_out = {}

    def is_tight(line):
        step, wide = (line.name, line.cite), widest(line)
        if wide <= laid_out.get(step, 0.85 * ROOM):
            return bool(line.figure)
        laid_out[step] = wide
        return True

    def tight(chapter):
        sections = [
            replace(section, blocks=[replace(b, lines=[*filter(is_tight, b.lines)]) for b in section.blocks])
            for section in chapter.sections
        ]
        return replace(chapter, sections=sections)

    return {
        project: replace(book, chapters=list(map(tight, one_of_each_type(book))))
        for project, book in books.items()
    }


def test_no_box_overflows_its_page(tight_books, project):
    assert list(overflows(lay_out(embed_fonts(render_html(tight_books[project]))))) == []
