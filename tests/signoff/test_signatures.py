"""Examining real signatures, and each way in which a signed file can be altered."""

import asyncio
import io
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from unittest import mock

import pytest
from pyhanko.pdf_utils.generic import ArrayObject, DictionaryObject, NameObject, NumberObject, StreamObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, PdfSigner
from pyhanko.sign.fields import SigFieldSpec, append_signature_field

from calcbook import InputError
from calcbook.report.pdf.render import render_pdf
from calcbook.signoff.keys import make_key
from calcbook.signoff.roles import Signer, role_faults
from calcbook.signoff.sign import _signer
from calcbook.signoff.signatures import examine_signatures
from support.signing import ROLES, authority, key_of, signed, trust_file, updated

BOXES = "".join(f'<div id="sign-{role}" style="height: 30pt"></div>' for role in ROLES)
HTML = f'<p>Cover</p>{BOXES}<p style="break-before: page">M = 180</p>'


@pytest.fixture(scope="module")
def book():
    return render_pdf(HTML, {"result.json": b"{}"}, ROLES)


@pytest.fixture(scope="module")
def designed(book):
    return signed(book, "designer")


@pytest.fixture(scope="module")
def complete(designed):
    return signed(designed, "checker", "reviewer", reason="同意")


@pytest.fixture(scope="module")
def examine(tmp_path_factory):
    trusted = [trust_file(tmp_path_factory.mktemp("trust"))]
    return lambda content: examine_signatures(content, ROLES, trusted)


@pytest.fixture
def faults(examine):
    return lambda content: "\n".join(fault.en for fault in examine(content).faults)


def page(writer, number):
    reference = writer.find_page_for_modification(number)[0]
    writer.mark_update(reference)
    return reference.get_object()


def field(writer, index):
    reference = writer.root["/AcroForm"]["/Fields"].raw_get(index)
    writer.mark_update(reference)
    return reference.get_object()


def replace_page(writer):
    page(writer, 1)["/Contents"] = writer.add_object(StreamObject(stream_data=b"0 0 9 9 re f"))


def annotate(writer):
    note = DictionaryObject({NameObject("/Subtype"): NameObject("/FreeText")})
    page(writer, 1)["/Annots"] = ArrayObject([writer.add_object(note)])


def alter_attachment(writer):
    reference = writer.root["/AF"][0]["/EF"].raw_get("/F")
    writer.objects[reference.generation, reference.idnum] = StreamObject(stream_data=b"[]")


def enlarge_stamp(writer):
    field(writer, 1)["/Rect"] = ArrayObject(map(NumberObject, (0, 0, 595, 842)))


def hide_stamp(writer):
    field(writer, 1)["/F"] = NumberObject(2)


def repeat_stamp(writer):
    page(writer, 1)["/Annots"] = ArrayObject([writer.root["/AcroForm"]["/Fields"].raw_get(1)])


def redraw_earlier_stamp(writer):
    field(writer, 0)["/AP"]["/N"] = writer.add_object(StreamObject(stream_data=b"0 0 9 9 re f"))


def add_script(writer):
    writer.root["/OpenAction"] = DictionaryObject({NameObject("/S"): NameObject("/JavaScript")})
    writer.update_root()


EDITS = [
    (replace_page, "pages"),
    (annotate, "annotations"),
    (alter_attachment, "attachments"),
    (enlarge_stamp, "position of a stamp"),
    (repeat_stamp, "annotations"),
    (redraw_earlier_stamp, "more than a signature"),
    (add_script, "structure"),
]


def test_three_signatures_by_another_program_are_accepted(book, complete, examine):
    found = examine(complete)
    assert (found.faults, found.unsigned, found.original) == ([], [], book)
    assert [(s.role, s.name, s.reason, s.trusted, s.expired_since) for s in found.signatures] == [
        ("designer", "设计人", "", True, None),
        ("checker", "校对人", "同意", True, None),
        ("reviewer", "审核人", "同意", True, None),
    ]


def test_an_unsigned_book_is_its_own_original(book, examine):
    found = examine(book)
    assert (found.faults, found.unsigned, found.original) == ([], list(ROLES), book)


def test_a_removed_signature_leaves_its_role_unsigned(designed, complete, examine):
    assert examine(complete[: len(designed)]).unsigned == ["checker", "reviewer"]


def test_an_edit_before_the_first_signature_belongs_to_the_original(book, examine):
    edited = updated(book, replace_page)
    assert examine(signed(edited, "designer")).original == edited


@pytest.mark.parametrize(("edit", "part"), EDITS)
def test_a_change_under_cover_of_a_signature_is_found(designed, faults, edit, part):
    assert part in faults(signed(designed, "checker", edit=edit))


def test_the_first_signature_may_change_nothing_either(book, faults):
    assert "designer: more than a signature" in faults(signed(book, "designer", edit=replace_page))


def test_a_change_between_signatures_is_found(designed, faults):
    assert "changed: pages" in faults(signed(updated(designed, replace_page), "checker"))


def test_a_change_after_the_last_signature_is_named(complete, faults):
    assert "changed after the last signature: attachments" in faults(updated(complete, alter_attachment))


@pytest.mark.parametrize("edit", [enlarge_stamp, hide_stamp, repeat_stamp])
def test_a_box_moved_before_anyone_signed_is_found(book, faults, edit):
    assert "checker: the stamp is outside its box" in faults(
        signed(updated(book, edit), "designer", "checker")
    )


def test_a_flipped_byte_breaks_the_signatures(complete, examine):
    found = examine(complete.replace(b'conformance="B"', b'conformance="C"', 1))
    assert [(s.intact, s.trusted) for s in found.signatures] == [(False, False)] * 3
    assert "broken" in found.faults[0].en


@pytest.mark.parametrize("tail", [b"\n", b"% more\n", b"x" * 5000])
def test_appended_bytes_are_a_fault(complete, faults, tail):
    assert faults(complete + tail)


def test_a_truncated_file_is_never_fully_signed(complete, examine):
    for length in [*range(0, len(complete), len(complete) // 12), len(complete) - 2]:
        found = examine(complete[:length])
        assert found.faults or found.unsigned


def test_the_wrong_order_is_a_fault(book, faults):
    assert faults(signed(book, "checker", "designer")) == "wrong order: checker must sign after designer"


def test_the_designer_may_not_check(designed, faults):
    same_name = make_key("设计 人", 1, authority())
    for key in (key_of("designer"), same_name):
        assert "the same person" in faults(signed(designed, "checker", key=key))


@pytest.mark.parametrize(
    ("roles", "twice", "allowed"),
    [
        (["编制", "复核", "批准"], ["编制", "复核"], False),
        (["lead", "设计", "制图", "校对"], ["设计", "校对"], False),
        (["designer", "checker", "lead"], ["designer", "lead"], True),
    ],
)
def test_one_key_under_two_names_in_an_offices_own_roles(roles, twice, allowed):
    signers = [Signer(role, role, "same" if role in twice else role) for role in roles]
    assert (not list(role_faults(signers, roles))) == allowed


def test_an_authority_of_the_same_name_is_not_trusted(book, examine):
    forged = make_key("设计人", 1, make_key("示例设计院", 1))
    found = examine(signed(book, "designer", key=forged))
    assert not found.breaches and "not trusted" in found.distrust[0].en


def test_a_personal_key_cannot_vouch_for_another(designed, faults):
    assert "not trusted" in faults(signed(designed, "checker", key=make_key("校对人", 1, key_of("designer"))))


def test_nobody_is_trusted_by_default(designed):
    assert not examine_signatures(designed, ROLES, []).signatures[0].trusted


def test_an_empty_field_that_is_not_the_books_is_a_fault(book, faults):
    added = updated(book, lambda writer: append_signature_field(writer, SigFieldSpec("extra")))
    assert "extra: is not a signature field of this book" in faults(signed(added, "designer"))


def test_a_certificate_is_judged_at_the_claimed_time(book, tmp_path):
    then = (datetime.now(UTC) - timedelta(days=100)).replace(microsecond=0)
    office = make_key("Office", 365, start=then)
    key = make_key("Designer", 10, office, start=then)
    (tmp_path / "office.pem").write_bytes(office.certificate_pem())
    with mock.patch("pyhanko.sign.signers.pdf_signer.datetime", wraps=datetime) as clock:
        clock.now.return_value = then
        signer = PdfSigner(PdfSignatureMetadata(field_name="designer"), _signer(key))
        in_time = signer.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(book))).getvalue()
    found = examine_signatures(in_time, ROLES, [tmp_path / "office.pem"])
    assert not found.faults
    assert (found.signatures[0].time, found.signatures[0].expired_since) == (then, then + timedelta(days=10))
    late = examine_signatures(signed(book, "designer", key=key), ROLES, [tmp_path / "office.pem"])
    assert "not valid when it signed" in late.faults[0].en


def test_it_works_inside_a_running_event_loop(designed, faults):
    async def as_in_a_notebook():
        return faults(designed)

    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(asyncio.run, as_in_a_notebook()).result() == ""


def test_a_trust_file_must_be_a_certificate(designed, tmp_path):
    (tmp_path / "x.pem").write_text("text")
    with pytest.raises(InputError, match="is not a certificate"):
        examine_signatures(designed, ROLES, [tmp_path / "x.pem"])
