"""Books and their pages, for tests to read."""

import pypdfium2

import calcbook
from calcbook.report.content.book import compose
from calcbook.report.pdf.render import laid_out


def book_of(path, language="en", detail="full"):
    return compose(calcbook.load(path)._calculation, language, detail=detail)


def issue(project):
    """The path of its PDF."""
    calcbook.load(project).report(project.with_suffix(".pdf"))
    return project.with_suffix(".pdf")


def page_texts(pdf):
    document = pypdfium2.PdfDocument(pdf)
    return [page.get_textpage().get_text_range().replace("\r\n", "\n") for page in document]


def lay_out(html):
    """A document to measure. Its fonts are gone, so it cannot be drawn."""
    with laid_out(html) as document:
        return document


def overflows(document):
    """Text that passes the edge of its table cell or of the page's frame."""

    def walk(box, right, bottom):
        kind = type(box).__name__
        if kind == "TableCellBox":
            right = min(right, box.border_box_x() + box.border_width())
        if kind == "TextBox" and box.text.strip():
            beyond = box.position_x + box.width > right + 1.5
            if beyond or box.position_y + box.baseline > bottom + 1:
                yield box.text
        for child in getattr(box, "children", ()):
            yield from walk(child, right, bottom)

    for number, page in enumerate(document.pages, start=1):
        frame = page._page_box
        right, bottom = frame.content_box_x() + frame.width, frame.content_box_y() + frame.height
        yield from (f"page {number}: {text}" for text in walk(frame.children[0], right, bottom))
