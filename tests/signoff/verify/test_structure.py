"""Edits before the first signature that PDFium does not draw, and differences that are no edits."""

import io
import re
import zipfile

import pypdfium2
import pytest
from fontTools.ttLib import TTFont
from pyhanko.pdf_utils import generic

import calcbook
from calcbook.signoff.pages import compare_pages
from calcbook.signoff.sign import add_signature
from calcbook.signoff.structure.expected import departures
from calcbook.signoff.structure.hazards import hazards
from calcbook.signoff.structure.objects import open_pdf, pages_of
from support.programs import output_of
from support.signing import PASSWORD, ROLES, key_file, key_of, signed, updated
from support.verifying import (
    OTHER_RELEASE,
    at_fault,
    claiming,
    drawing,
    messages,
    page_of,
    parsed,
    with_attachment,
)


def stream(writer, data, entries=b"<< >>"):
    return writer.add_object(generic.StreamObject(parsed(entries), stream_data=data))


def nested_patch(writer):
    """PDFium stops at a depth of 40."""
    form, data = None, b"1 g 0 0 600 800 re f"
    for _ in range(45):
        entries = b"<< /Subtype /Form /BBox [0 0 600 800] /Resources << /XObject << >> >> >>"
        inner, form = form, stream(writer, data, entries)
        if inner:
            form.get_object()["/Resources"]["/XObject"]["/Patch"] = inner
        data = b"/Patch Do"
    forms = page_of(writer, 2)["/Resources"]["/XObject"]
    forms["/Patch"] = form
    writer.update_container(forms)
    drawing(data, 2)(writer)


def second_attachment(writer):
    specification = writer.root["/AF"][-1]
    specification["/EF"]["/UF"] = stream(writer, b"{}", b"<< /Type /EmbeddedFile >>")
    writer.update_container(specification)


def on_page(key, value):
    def edit(writer):
        page = page_of(writer, 1)
        page[key] = parsed(value)
        writer.update_container(page)

    return edit


def in_catalog(key, value):
    def edit(writer):
        writer.root[key] = parsed(value)
        writer.update_root()

    return edit


def in_field(key, value):
    def edit(writer):
        field = writer.root["/AcroForm"]["/Fields"][2]
        field[key] = value(writer) if callable(value) else parsed(value)
        writer.update_container(field)

    return edit


def painted_box(writer):
    painted = stream(writer, b"0 0 9 9 re f", b"<< /Subtype /Form /BBox [0 0 9 9] >>")
    return generic.DictionaryObject({generic.NameObject("/N"): painted})


def rewritten(change):
    """An edit of the operations of every page."""

    def edit(writer):
        for index in range(writer.root["/Pages"]["/Count"]):
            page = page_of(writer, index)
            page["/Contents"] = stream(writer, change(page["/Contents"].data))
            writer.update_container(page)

    return edit


def in_font(name, change):
    def edit(writer):
        fonts = page_of(writer, 0)["/Resources"]["/Font"]
        (font,) = (fonts[key] for key in fonts if fonts[key]["/BaseFont"].endswith(name))
        descriptor = font["/DescendantFonts"][0]["/FontDescriptor"]
        key = "/FontFile2" if "/FontFile2" in descriptor else "/FontFile3"
        program, saved = TTFont(io.BytesIO(descriptor[key].data)), io.BytesIO()
        change(program)
        program.save(saved)
        entries = b"<< /Subtype /OpenType >>" if key == "/FontFile3" else b"<< >>"
        descriptor[key] = stream(writer, saved.getvalue(), entries)
        writer.update_container(descriptor)

    return edit


def hinted(program):
    glyph = program["glyf"][program.getBestCmap()[ord("8")]]
    glyph.program.fromAssembly(["PUSHB[ ]", "0", "POP[ ]"])


def swap_cids(program):
    top = program["CFF "].cff.topDictIndex[0]
    outlines, names = top.CharStrings.charStrings, top.charset
    shuffled = [names[0], *reversed(names[1:])]
    top.CharStrings.charStrings = {new: outlines[old] for new, old in zip(shuffled, names, strict=True)}
    top.charset = shuffled


SCRIPT = b"<< /O << /S /JavaScript /JS (app.alert(1)) >> >>"


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        (nested_patch, "(pages: 3)"),
        (second_attachment, "result.json has two contents"),
        (on_page("/AA", SCRIPT), "holds an action"),
    ],
)
def test_verify_and_sign_refuse_what_pdfium_does_not_show(book, found, tmp_path, edit, said):
    edited = updated(book, edit)
    assert compare_pages(edited, book) is None
    result = found(signed(edited, *ROLES), "--lang", "en")
    assert at_fault(result) and said in messages(result["faults"])
    (tmp_path / "edited.pdf").write_bytes(edited)
    options = {"role": "designer", "key": key_file(tmp_path, "designer"), "password": PASSWORD}
    with pytest.raises(calcbook.InputError, match=re.escape(said)):
        calcbook.sign(tmp_path / "edited.pdf", tmp_path / "out.pdf", **options)
    assert not (tmp_path / "out.pdf").exists()


@pytest.mark.parametrize(
    "edit",
    [
        on_page("/Annots", b"[<< /Subtype /Square /Rect [100 400 300 500] /IC [1 1 1] /F 36 >>]"),
        on_page("/Annots", b"[<< /Subtype /FileAttachment /Rect [0 0 0 0] /FS (a.csv) >>]"),
        on_page("/UserUnit", b"2"),
        on_page("/CropBox", b"[0 0 595 400]"),
        on_page("/AF", b"[<< /F (forces.csv) >>]"),
        on_page("/Group", b"<< /S /Transparency /K true >>"),
        in_catalog("/OpenAction", b"[0 /Fit]"),
        in_catalog("/ViewerPreferences", b"<< /PrintPageRange [1 2] >>"),
        in_catalog("/PageLabels", b"<< /Nums [0 << /S /D /St 7 >>] >>"),
        in_catalog("/OutputIntents", b"[]"),
        in_field("/AP", painted_box),
        in_field("/MK", b"<< /BG [0 0 0] >>"),
        rewritten(lambda data: data.replace(b"BT\n", b"BT\n0 Tr\n", 1)),
        rewritten(lambda data: data + b"\nBX unknown EX"),
        rewritten(lambda data: data.replace(b"\nET", b" %\nET", 1)),
        rewritten(lambda data: data.replace(b"[<", b"[<0001><", 1)),
        in_font("Book-Latin", hinted),
        in_font("Book-Sans", swap_cids),
    ],
)
def test_any_other_difference_in_structure_is_found(book, edit):
    assert departures(updated(book, edit), book)


@pytest.mark.parametrize(
    "edit",
    [
        on_page("/AA", SCRIPT),
        in_catalog("/OCProperties", b"<< /OCGs [] /D << >> >>"),
        in_catalog("/OpenAction", b"<< /S /Launch /F (a.exe) >>"),
        in_field("/A", b"<< /S /Hide /T (checker) >>"),
    ],
)
def test_no_release_writes_an_action_or_a_layer(book, edit):
    assert not list(hazards(book))
    assert "holds an action" in next(hazards(updated(book, edit))).en


def test_a_claim_of_another_release_excuses_no_action(book, found):
    moved = updated(claiming(book, OTHER_RELEASE), drawing(b"0 0 99 99 re f"))
    assert found(moved, "--allow-unsigned")["status"] == 3
    assert at_fault(found(updated(moved, on_page("/AA", SCRIPT)), "--allow-unsigned")) == {"file"}


def test_sign_warns_of_pages_that_it_cannot_confirm(book, tmp_path):
    (tmp_path / "a.pdf").write_bytes(updated(claiming(book, OTHER_RELEASE), drawing(b"0 0 99 99 re f")))
    options = {"role": "designer", "key": key_file(tmp_path, "designer"), "password": PASSWORD}
    (warning,) = calcbook.sign(tmp_path / "a.pdf", tmp_path / "b.pdf", **options).warnings
    assert "calcbook 99.0" in warning and "not confirmed" in warning


def test_an_object_that_only_a_repairing_viewer_would_take(book, found):
    number = pages_of(open_pdf(book))[1].raw_get("/Contents").idnum
    shadow = b"\n%d 0 obj\n<< /Length 0 >>\nstream\n\nendstream\nendobj\n" % number
    tail = book[book.rindex(b"startxref") :]
    result = found(signed(book + shadow + tail, *ROLES))
    assert at_fault(result) == {"file"} and "cross-references hide" in messages(result["faults"])


@pytest.mark.parametrize("entry", [b"%010d 00001 n ", b"%010d 65535 f "])
def test_an_object_that_only_some_viewers_see_replaced(book, entry):
    """pyHanko goes by the generation of a reference. MuPDF goes by its number alone."""
    number = pages_of(open_pdf(book))[1].raw_get("/Contents").idnum
    added = b"%d 1 obj\n<< /Length 0 >>\nstream\n\nendstream\nendobj\n" % number * entry.endswith(b"n ")
    content = revised(book, added, b"%d 1\n%b\n" % (number, entry % len(book)))
    assert not departures(content, book)
    assert "cross-references hide" in next(hazards(content)).en


def revised(content, body=b"", entries=b""):
    """With a revision written by hand, which adds `body` and lists `entries`."""
    reader = open_pdf(content)
    stated = reader.trailer["/Size"] + 1, reader.root_ref.idnum, reader.last_startxref
    table = b"xref\n0 1\n0000000000 65535 f \n%btrailer\n<< /Size %d /Root %d 0 R /Prev %d >>\n" % (
        entries,
        *stated,
    )
    return content + body + table + b"startxref\n%d\n%%%%EOF\n" % len(content + body)


def with_object(content, body):
    """One that is listed, and that nothing refers to."""
    number = open_pdf(content).trailer["/Size"]
    added = b"%d 0 obj\n%b\nendobj\n" % (number, body)
    return revised(content, added, b"%d 1\n%010d 00000 n \n" % (number, len(content)))


def in_stream(data, entries=b""):
    return b"<< /Length %d %b >>\nstream\n%b\nendstream" % (len(data), entries, data)


def test_bytes_that_viewers_could_take_for_different_objects(book):
    size = open_pdf(book).trailer["/Size"]
    linearized = b"<< /Linearized 1 /L %09d /O 6 /P 3 /N 5 >>"
    assert not list(hazards(with_object(book, in_stream(b"harmless"))))
    assert not list(hazards(with_object(book, linearized % 1)))  # Out of date, as after signing.
    for content in (
        revised(book, b"6 %\n0 obj\nnull\nendobj\n"),
        revised(book, entries=b"%d 1\n0099999999 00000 n \n" % size),
        revised(book, b"trailer\n<< /Root 6 0 R >>\n"),
        revised(book, b"xref\n0 1\n0000000000 65535 f \ntrailer\n<< >>\n"),
        with_object(book, in_stream(b"6 0 obj null")),
        with_object(book, in_stream(b"endstream")),
        with_object(book, in_stream(b"6 0 null", b"/Type /ObjStm /N 1 /First 4")),
        with_object(book, b"<< /Type /XRef /Root 6 0 R >>"),
        with_object(book, linearized % len(with_object(book, linearized % 0))),
    ):
        assert "cross-references hide" in next(hazards(content)).en


@pytest.mark.parametrize(("left", "right", "is_same"), [(b"1", b"0", False), (b"1 ", b"0", True)])
def test_a_page_split_within_what_some_viewers_take_for_one_number(book, left, right, is_same):
    def edit(writer):
        page = page_of(writer, 1)
        before, _, after = page["/Contents"].data.partition(b">0<")
        pieces = (before + b">" + left, right + b"<" + after)
        page["/Contents"] = generic.ArrayObject(stream(writer, piece) for piece in pieces)
        writer.update_container(page)

    assert (not departures(updated(book, edit), book)) == is_same


def test_a_file_slipped_into_the_archive_of_rules(book, found):
    def add(archive):
        with zipfile.ZipFile(saved := io.BytesIO(archive), "a") as files:
            files.writestr("approved.txt", "JY1 passes")
        return saved.getvalue()

    result = found(with_attachment(book, "calcbook-rules.zip", add), "--allow-unsigned")
    assert at_fault(result) == {"file"} and "approved.txt" in messages(result["faults"])
    doubled = with_attachment(book, "calcbook-rules.zip", lambda archive: add(b"") + archive)
    assert at_fault(found(doubled, "--allow-unsigned")) == {"file"}


def test_another_pango_excuses_pages_but_never_earns_0(book, found):
    """Pango 1.50 and 1.58 break some lines of English at different words."""

    def claim(writer):
        writer.trailer["/Info"]["/Typesetter"] = generic.TextStringObject("Pango 9.9.9")
        writer.update_container(writer.trailer["/Info"])

    claimed = updated(book, claim)
    assert found(claimed, "--allow-unsigned")["status"] == 0
    result = found(updated(claimed, drawing(b"0 0 99 99 re f")), "--allow-unsigned")
    assert result["status"] == 3 and "set with Pango 9.9.9" in messages(result["unchecked"])


def rounded_otherwise(data):
    def moved(match):
        return b"%s %.4f %.4f Tm" % (match[1], float(match[2]) + 0.11, float(match[3]) - 0.07)

    # Pango 1.58 keeps a space at the end of a line, which 1.50 drops. The space is glyph 1 of each font.
    kerned = data.replace(b">0<", b">1<", 9).replace(b"] TJ\nET", b"<0001>] TJ\nET", 1)
    assert kerned != data
    return re.sub(rb"(1 0 0 -1) (\S+) (\S+) Tm", moved, kerned)


def without_layout_tables(program):
    for tag in {"GDEF", "GPOS", "GSUB", "name"}.intersection(program.keys()):
        del program[tag]


def test_another_machines_rounding_and_cut_of_a_font_are_no_fault(book, found):
    content = updated(
        updated(book, rewritten(rounded_otherwise)), in_font("Book-Sans", without_layout_tables)
    )
    result = found(signed(content, *ROLES))
    assert (result["status"], result["faults"]) == (0, [])


def test_a_file_that_another_program_saved_afresh_is_no_fault(book, found, tmp_path):
    pypdfium2.PdfDocument(book).save(tmp_path / "pdfium.pdf")
    (tmp_path / "book.pdf").write_bytes(book)
    output_of("mutool", "clean", "-d", "-gg", tmp_path / "book.pdf", tmp_path / "mupdf.pdf")
    output_of("qpdf", "--linearize", tmp_path / "book.pdf", tmp_path / "qpdf.pdf")
    assert not list(hazards((tmp_path / "qpdf.pdf").read_bytes()))
    for name in ("pdfium.pdf", "mupdf.pdf", "qpdf.pdf"):
        content = add_signature((tmp_path / name).read_bytes(), "designer", key_of("designer"), language="en")
        result = found(content, "--allow-unsigned")
        assert (result["status"], result["faults"]) == (0, [])
