"""What standard signing programs add to a book: validation data, time stamps, seals and their own stamps."""

import io
from datetime import UTC, datetime, timedelta

import pytest
from asn1crypto import cms, crl, pem
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.serialization import Encoding, pkcs7
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, PdfTimeStamper, sign_pdf
from pyhanko.sign.fields import SigFieldSpec, SigSeedSubFilter, append_signature_field
from pyhanko.sign.timestamps import DummyTimeStamper
from pyhanko_certvalidator import ValidationContext

import calcbook
from calcbook.signoff.sign import _signer, _translated
from calcbook.signoff.structure.appearances import stays_in_its_box
from calcbook.signoff.structure.fields import box_of, signature_fields
from calcbook.signoff.structure.objects import open_pdf
from support.programs import output_of
from support.signing import PASSWORD, ROLES, authority, certified, key_file, key_of, signed, updated
from support.verifying import at_fault, drawing, messages, page_of, parsed

OFFICE = "示例设计院"
TIME_STAMPING = {"extn_id": "extended_key_usage", "critical": True, "extn_value": ["time_stamping"]}


def writer_of(content):
    return IncrementalPdfFileWriter(io.BytesIO(content))


def assert_verified(result):
    assert (result["status"], result["faults"], result["unchecked"]) == (0, [], [])


@pytest.fixture(scope="module")
def commercial():
    return certified("Example CA", is_authority=True)


@pytest.fixture(scope="module")
def clock(commercial):
    signer = _signer(certified("Example TSA", commercial, extension=TIME_STAMPING))
    return DummyTimeStamper(signer.signing_cert, signer.signing_key, signer.cert_registry)


@pytest.fixture(scope="module")
def validation(commercial):
    now, office = datetime.now(UTC), authority(OFFICE)
    revoked = x509.CertificateRevocationListBuilder(
        office.certificate.subject, now - timedelta(hours=1), now + timedelta(days=1)
    ).sign(office.private, hashes.SHA256())
    return lambda: ValidationContext(
        trust_roots=[_translated(key.certificate) for key in (office, commercial)],
        crls=[crl.CertificateList.load(revoked.public_bytes(Encoding.DER))],
    )


def long_term(content, role, clock, validation, archival=False):
    metadata = PdfSignatureMetadata(
        role,
        subfilter=SigSeedSubFilter.PADES,
        embed_validation_info=True,
        validation_context=validation(),
        use_pades_lta=archival,
    )
    return sign_pdf(writer_of(content), metadata, _signer(key_of(role)), timestamper=clock).getvalue()


def sealed(content, name="Seal1", key=None, edit=None, **place):
    writer = writer_of(content)
    if edit:
        edit(writer)
    signer = _signer(key or key_of("Institute"))
    return sign_pdf(
        writer, PdfSignatureMetadata(name), signer, new_field_spec=SigFieldSpec(name, **place)
    ).getvalue()


def box(content, name):
    return box_of(dict(signature_fields(open_pdf(content)))[name])


def test_validation_data_after_each_signature(book, clock, validation, found):
    for role in ROLES:
        book = long_term(book, role, clock, validation)
    reader = open_pdf(book)
    assert "/DSS" in reader.root and sum(list(reader.embedded_signatures[-1].byte_range)[2:]) < len(book)
    assert_verified(found(book))
    assert "were added after it" in messages(found(book + b"% more\n")["faults"])
    result = found(updated(book, drawing(b"0 0 9 9 re f")))
    assert "changed after the last signature: pages" in messages(result["faults"])


def test_document_time_stamps_between_and_after(book, clock, validation, commercial, found, tmp_path):
    for role in ROLES:
        book = long_term(book, role, clock, validation, archival=True)
    book = PdfTimeStamper(clock).update_archival_timestamp_chain(open_pdf(book), validation()).getvalue()
    result = found(book)
    assert_verified(result)
    assert [(each["name"], each["trusted"]) for each in result["time_stamps"]] == [("Example TSA", False)] * 4
    (tmp_path / "ca.pem").write_bytes(commercial.certificate_pem())
    assert all(each["trusted"] for each in found(book, "--trust", tmp_path / "ca.pem")["time_stamps"])


def test_a_time_stamp_covers_no_change_and_signs_for_no_role(book, issued, clock, found):
    writer = writer_of(issued)
    drawing(b"0 0 9 9 re f")(writer)
    result = found(PdfTimeStamper(clock).timestamp_pdf(writer, "sha256").getvalue())
    assert "more than a signature was added; changed: pages" in messages(result["faults"])
    writer = writer_of(signed(book, "designer", "checker"))
    result = found(PdfTimeStamper(clock, "reviewer").timestamp_pdf(writer, "sha256").getvalue())
    assert (at_fault(result), result["unsigned"]) == ({"signatures"}, ["reviewer"])


def test_boxes_signed_by_poppler(book, commercial, found, tmp_path):
    database = f"sql:{tmp_path}"
    output_of("certutil", "-N", "-d", database, "--empty-password")
    (tmp_path / "0.pdf").write_bytes(book)
    steps = [*(["-sign", number] for number in (1, 2, 3)), ["-add-signature"]]
    for step, (how, person) in enumerate(zip(steps, ("A", "B", "C", "Institute"), strict=True)):
        key = key_file(tmp_path, person, certified(person, commercial))
        output_of("pk12util", "-i", key, "-d", database, "-W", PASSWORD)
        files = tmp_path / f"{step}.pdf", tmp_path / f"{step + 1}.pdf"
        output_of("pdfsig", "-nssdir", database, "-nick", person, *how, *files)
    (tmp_path / "ca.pem").write_bytes(commercial.certificate_pem())
    calcbook.sign(tmp_path / "4.pdf", tmp_path / "5.pdf", role="engineer_seal", key=key, password=PASSWORD)
    result = found((tmp_path / "5.pdf").read_bytes(), "--trust", tmp_path / "ca.pem")
    assert_verified(result)
    assert [each["name"] for each in result["signatures"] + result["seals"]] == [*"ABC", *["Institute"] * 2]


def test_sign_fills_the_seals_boxes(issued, found, verified, tmp_path):
    (tmp_path / "3.pdf").write_bytes(issued)

    def seal(source, output, role, person):
        key = key_file(tmp_path, person)
        return calcbook.sign(tmp_path / source, tmp_path / output, role=role, key=key, password=PASSWORD)

    assert seal("3.pdf", "4.pdf", "出图专用章", "Institute").role == "institute_seal"
    assert seal("4.pdf", "5.pdf", "engineer_seal", "designer").warnings == ()
    with pytest.raises(calcbook.InputError, match="Institute has already signed as institute_seal"):
        seal("5.pdf", "6.pdf", "institute_seal", "checker")
    result = found((tmp_path / "5.pdf").read_bytes())
    assert_verified(result)
    assert [each["role"] for each in result["seals"]] == ["institute_seal", "engineer_seal"]
    assert "institute_seal: Institute" in verified((tmp_path / "5.pdf").read_bytes()).out


def test_a_seal_in_a_field_of_its_own(issued, found, verified):
    content = sealed(sealed(issued, box=box(issued, "institute_seal")), "审核", box=(440, 300, 540, 380))
    assert_verified(found(sealed(content, "unseen.seal")))
    assert verified(content).out.count("added seal: Institute") == 2


def test_a_seal_that_could_hide_something(issued, found):
    for place in (
        {"box": (0, 400, 595, 842)},
        {"box": box(issued, "checker")},
        {"box": (5, 5, 20, 20), "on_page": 2},
    ):
        assert "the seal could hide something" in messages(found(sealed(issued, **place))["faults"])


def appearance(writer, data, inner=b""):
    form = b"<< /Subtype /Form /BBox [0 0 1 1] /Resources << /XObject << >> >> >>"
    outer, nested = (generic.StreamObject(parsed(form), stream_data=each) for each in (data, inner))
    outer["/Resources"]["/XObject"]["/Inner"] = writer.add_object(nested)
    return generic.DictionaryObject({generic.NameObject("/N"): writer.add_object(outer)})


@pytest.mark.parametrize(
    ("data", "inner", "stays"),
    [
        (b"q 0 0 1 1 re f /Inner Do Q % Q\n[(Q\\)(Q)) <51>] TJ /Q << /A [1] >> BDC EMC", b"q Q", True),
        (b"Q Q Q 0 0 600 800 re f", b"", False),
        (b"/Inner Do", b"Q", False),
        (b"(q) Q", b"", False),
        (b"[ q ] Q", b"", False),
        (b"QQ", b"", False),
        (b"0Q", b"", False),
        (b"BI /W 1 /H 1 ID q EI Q", b"", False),
    ],
)
def test_a_stamp_may_not_undo_the_clip_to_its_box(book, data, inner, stays):
    """pdf.js lets it, and then it can paint the whole page."""
    widget = {"/AP": appearance(writer_of(book), data, inner)}
    assert stays_in_its_box(widget) == stays


@pytest.mark.parametrize(("data", "status"), [(b"Q Q Q 0 0 600 800 re f", 1), (b"0 0 1 1 re f", 3)])
def test_a_strangers_time_stamp_may_draw_nothing(issued, clock, found, data, status):
    writer = writer_of(issued)
    append_signature_field(writer, SigFieldSpec("time", on_page=3))
    dict(signature_fields(writer))["time"]["/AP"] = appearance(writer, data)
    assert found(PdfTimeStamper(clock, "time").timestamp_pdf(writer, "sha256").getvalue())["status"] == status


def test_a_seal_covers_no_change(issued, found):
    def annotate(writer):
        page = page_of(writer, 0)
        page["/Annots"].append(writer.add_object(parsed(b"<< /Subtype /Stamp /Rect [0 0 600 800] >>")))
        writer.update_container(page)

    assert "changed: annotations" in messages(found(sealed(issued, edit=annotate))["faults"])


def test_a_seal_that_cannot_be_confirmed_is_no_fault_and_never_earns_0(issued, found):
    stranger = found(sealed(issued, key=key_of("Institute", "Another office")))
    assert (stranger["status"], "not trusted" in messages(stranger["unchecked"])) == (3, True)
    content = sealed(issued)
    # The format of a GB/T 38540 seal, padded to the length of the name that it replaces.
    unknown = content[: len(issued)] + content[len(issued) :].replace(
        b"/adbe.pkcs7.detached", b"/GM.sm2seal".ljust(20)
    )
    assert unknown != content
    result = found(unknown)
    assert (result["status"], "cannot be checked" in messages(result["unchecked"])) == (3, True)


@pytest.mark.parametrize("form", ["DER", "PEM", "Windows"])
def test_trust_takes_a_p7b_chain(book, commercial, found, tmp_path, form):
    branch = certified("Example branch", commercial, is_authority=True)
    key = certified("Designer", branch)
    alone = type(key)(key.private, key.certificate)
    chain = pkcs7.serialize_certificates([key.certificate, *key.chain], Encoding.DER)
    assert len(cms.ContentInfo.load(chain)["content"]["certificates"]) == 3
    labels = {"PEM": "PKCS7", "Windows": "CERTIFICATE"}
    (tmp_path / "chain.p7b").write_bytes(pem.armor(labels[form], chain) if form in labels else chain)
    flags = ("--allow-unsigned", "--trust", tmp_path / "chain.p7b")
    assert_verified(found(signed(book, "designer", key=alone), *flags, trust=False))
    vouched = signed(book, "designer", key=certified("Nobody", key))
    assert at_fault(found(vouched, *flags, trust=False)) == {"signatures"}


def test_sha1_is_named(book, commercial, found, tmp_path):
    (tmp_path / "ca.pem").write_bytes(commercial.certificate_pem())
    (tmp_path / "0.pdf").write_bytes(book)
    flags = ("--allow-unsigned", "--trust", tmp_path / "ca.pem")
    key = key_file(tmp_path, "designer", certified("Designer", commercial, digest="sha1"))
    done = calcbook.sign(tmp_path / "0.pdf", tmp_path / "1.pdf", role="designer", key=key, password=PASSWORD)
    faults = messages(found((tmp_path / "1.pdf").read_bytes(), *flags)["faults"])
    assert "Designer is signed with SHA-1" in done.warnings[0]
    assert "Designer is signed with SHA-1" in faults and "--trust" not in faults
    metadata = PdfSignatureMetadata("designer", md_algorithm="sha1")
    content = sign_pdf(writer_of(book), metadata, _signer(certified("Designer", commercial))).getvalue()
    assert "the signature uses SHA-1" in messages(found(content, *flags)["faults"])
