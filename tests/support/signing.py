"""An office's keys, and signing with them. Nothing here judges whether a book should be signed."""

import functools
import io
from datetime import UTC, datetime, timedelta
from unittest import mock

from asn1crypto import x509 as asn1
from asn1crypto.keys import PublicKeyInfo
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import padding, rsa
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, sign_pdf

from calcbook.signoff import keys
from calcbook.signoff.sign import _signer, _translated

PASSWORD = "correct horse"
ROLES = ("designer", "checker", "reviewer")
NAMES = {"designer": "设计人", "checker": "校对人", "reviewer": "审核人"}


@functools.cache
def authority(office="示例设计院"):
    return keys.make_key(office, 3650)


@functools.cache
def key_of(person, office="示例设计院"):
    """`person` is a role, or any other name."""
    return keys.make_key(NAMES.get(person, person), 365, authority(office))


def trust_file(folder, office="示例设计院"):
    """For `--trust`."""
    path = folder / f"{office}.pem"
    path.write_bytes(authority(office).certificate_pem())
    return path


def quick_passwords():
    """Keys written in this context open at once."""
    return mock.patch.object(keys, "_KDF_ROUNDS", 1)


def key_file(folder, person, key=None):
    """For `--key`; it opens with PASSWORD."""
    path = folder / f"{person}.p12"
    with quick_passwords():
        path.write_bytes((key or key_of(person)).encrypted(PASSWORD))
    return path


def certified(name, issuer=None, *, extension=None, digest="sha256", is_authority=False):
    """An RSA key, as a commercial authority issues it. `extension` is a dictionary for asn1crypto."""
    private = _rsa_key(name)
    public = private.public_key().public_bytes(Encoding.DER, PublicFormat.SubjectPublicKeyInfo)
    subject, now = asn1.Name.build({"common_name": name}), datetime.now(UTC).replace(microsecond=0)
    usage = {"key_cert_sign", "crl_sign"} if is_authority else {"digital_signature"}
    algorithm = {"algorithm": f"{digest}_rsa"}
    body = asn1.TbsCertificate(
        {
            "version": "v3",
            "serial_number": x509.random_serial_number(),
            "signature": algorithm,
            "issuer": _translated(issuer.certificate).subject if issuer else subject,
            "validity": {
                "not_before": {"utc_time": now - timedelta(days=1)},
                "not_after": {"utc_time": now + timedelta(days=365)},
            },
            "subject": subject,
            "subject_public_key_info": PublicKeyInfo.load(public),
            "extensions": [
                {"extn_id": "basic_constraints", "critical": True, "extn_value": {"ca": is_authority}},
                {"extn_id": "key_usage", "critical": True, "extn_value": usage},
                *([extension] if extension else []),
            ],
        }
    )
    signer = issuer.private if issuer else private
    value = signer.sign(body.dump(), padding.PKCS1v15(), getattr(hashes, digest.upper())())
    whole = {"tbs_certificate": body, "signature_algorithm": algorithm, "signature_value": value}
    certificate = x509.load_der_x509_certificate(asn1.Certificate(whole).dump())
    return keys.Key(private, certificate, (issuer.certificate, *issuer.chain) if issuer else ())


@functools.cache
def _rsa_key(name):
    return rsa.generate_private_key(65537, 2048)


def signed(content, *roles, key=None, reason=None, edit=None):
    """With pyHanko's defaults. `edit(writer)` changes more in the same revision."""
    for role in roles:
        writer = IncrementalPdfFileWriter(io.BytesIO(content))
        if edit:
            edit(writer)
        metadata = PdfSignatureMetadata(field_name=role, reason=reason)
        content = sign_pdf(writer, metadata, _signer(key or key_of(role))).getvalue()
    return content


def updated(content, edit):
    """With an unsigned revision, in which `edit(writer)` has changed something."""
    writer = IncrementalPdfFileWriter(io.BytesIO(content))
    edit(writer)
    output = io.BytesIO()
    writer.write(output)
    return output.getvalue()
