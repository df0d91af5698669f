"""The book as HTML, through the Jinja templates."""

import functools
from collections.abc import Callable, Mapping
from typing import Any

from jinja2 import pass_context

from calcbook.project.look.model import Templates
from calcbook.record.fingerprint import SHORT
from calcbook.report.content.book import Book
from calcbook.report.content.wording import wording
from calcbook.report.html.budget import Budget
from calcbook.report.html.enclosure import enclosed
from calcbook.report.html.fonts import with_office_fonts
from calcbook.report.html.sandbox import MeteredSandbox, Sandbox, errors_placed
from calcbook.report.typeset.boxes import row, text_width
from calcbook.report.typeset.columns import column_widths
from calcbook.report.typeset.html import math_html, prose_html
from calcbook.report.typeset.statements import break_lines, chunks

Filters = Mapping[str, Callable[..., Any]]
BOOK = "book.html.j2"


def environment(
    office: Templates | None = None, filters: Filters | None = None, budget: Budget | None = None
) -> Sandbox:
    office = office or Templates()
    sandbox = MeteredSandbox(office, budget) if budget else Sandbox(office)
    sandbox.filters |= {
        "math": math_html,
        "prose": pass_context(lambda context, text: prose_html(text, context["book"].symbols)),
        "unbroken": lambda statement: row(*chunks(statement)),
        "break_lines": break_lines,
        "column_widths": column_widths,
        "text_width": text_width,
        "kind": lambda thing: type(thing).__name__,
        "mm": lambda length: f"{length + 0.0:.2f}",
        **(filters or {}),
    }
    return sandbox


@functools.cache
def _shipped_environment() -> Sandbox:
    return environment()


def _budget(book: Book) -> Budget:
    look = book.look
    rows = len(book.summary) + len(book.volumes) + sum(map(len, book.groups.values()))
    inserted = len(look.stylesheet) + (len(look.logo.url) if look.logo else 0)
    return Budget(len(book.chapters), rows, inserted)


def render_html(book: Book, template: str = BOOK, filters: Filters | None = None, **extra: Any) -> str:
    """Without the shipped fonts, which `fonts.embed_fonts` cuts to the characters of this text.

    `filters` replace those of the same names. An office's look applies only to the book itself.
    """
    office = book.look.templates if template == BOOK else Templates()
    budget = _budget(book) if office.texts else None
    sandbox = environment(office, filters, budget) if office.texts or filters else _shipped_environment()
    with errors_placed(office):
        page = sandbox.get_template(template).render(
            book=book, words=wording(book.language), short_fingerprint=book.fingerprint[:SHORT], **extra
        )
    if office.texts:
        page = enclosed(page, office)
    return with_office_fonts(page, book.look.fonts) if template == BOOK else page
