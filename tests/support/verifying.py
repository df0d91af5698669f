"""Tampering with a book, and reading what `verify --json` found."""

import io
import json

import pypdfium2
from pyhanko.pdf_utils import generic

from support.signing import updated

OTHER_RELEASE = {"software": "calcbook 99.0"}


def at_fault(result):
    assert result["status"] == 1
    return {fault["topic"] for fault in result["faults"]}


def messages(rows):
    return "\n".join(row["message"] for row in rows)


def with_attachment(content, name, change):
    """As one revision, the way a forger hands it to the signers."""

    def edit(writer):
        names = writer.root["/Names"]["/EmbeddedFiles"]["/Names"]
        reference = names[names.index(name) + 1].get_object()["/EF"].raw_get("/F")
        old = reference.get_object()
        entries = {generic.NameObject(key): old[key] for key in ("/Type", "/Subtype", "/Params")}
        replacement = generic.StreamObject(entries, stream_data=change(old.data))
        writer.objects[reference.generation, reference.idnum] = replacement

    return updated(content, edit)


def claiming(content, claims):
    return with_attachment(
        content, "project.lock.json", lambda lock: json.dumps(json.loads(lock) | claims).encode()
    )


def page_of(writer, index):
    return writer.find_page_for_modification(index)[0].get_object()


def drawing(operators, index=-1):
    def edit(writer):
        page = page_of(writer, index)
        streams = (b"q ", b" Q " + operators)
        before, after = (writer.add_object(generic.StreamObject(stream_data=data)) for data in streams)
        page["/Contents"] = generic.ArrayObject([before, page.raw_get("/Contents"), after])
        writer.update_container(page)

    return edit


def parsed(text):
    return generic.read_object(io.BytesIO(text + b" "), generic.TrailerReference(None))


def last_digit_of_force(content):
    """Its page, and its box."""
    for index, page in enumerate(pypdfium2.PdfDocument(content)):
        text = page.get_textpage()
        if match := text.search("1038").get_next():
            return index, text.get_charbox(match[0] + 3)
    raise AssertionError
