"""The certificates of authorities, and why one of a signer's is not trusted."""

from collections.abc import Iterable
from datetime import datetime
from pathlib import Path
from typing import Any

from asn1crypto import cms, pem, x509

from calcbook.files.decoding import read_bytes
from calcbook.messages import InputError, Place, Text

WEAK_HASHES = {"sha1": "SHA-1", "md5": "MD5", "md2": "MD2"}


def common_name(name: Any) -> str:
    common = name.native.get("common_name")
    return common if isinstance(common, str) else str(name.human_friendly)


def read_certificates(path: Path) -> list[Any]:
    """Certificates or PKCS#7 chains, as PEM or DER. Windows labels either of them CERTIFICATE."""
    content = read_bytes(path)
    try:
        blocks = pem.unarmor(content, multiple=True) if pem.detect(content) else [("CERTIFICATE", 0, content)]
        found = [
            each for kind, _, der in blocks if kind in ("CERTIFICATE", "PKCS7", "CMS") for each in _in(der)
        ]
        if found and all(certificate.subject.native for certificate in found):
            return found
    except (ValueError, TypeError, KeyError):
        pass
    raise InputError.at(
        Place(str(path)),
        "不是证书或证书链（.pem、.cer 或 .p7b）",
        "is not a certificate or a chain of them (.pem, .cer or .p7b)",
    )


def _in(der: bytes) -> list[Any]:
    try:
        chain = [choice.chosen for choice in cms.ContentInfo.load(der)["content"]["certificates"]]
    except ValueError:
        return [x509.Certificate.load(der)]
    # An exported chain begins with a person's own certificate, which must not vouch for others.
    return [certificate for certificate in chain if certificate.ca or certificate.self_issued]


def weakness(chain: Iterable[Any]) -> Text | None:
    """How a root signed itself does not matter."""
    for certificate in chain:
        if not certificate.self_issued and (weak := WEAK_HASHES.get(certificate.hash_algo)):
            name = common_name(certificate.subject)
            return Text(
                f"{name} 的证书以 {weak} 签发，该算法可被伪造，不予采信；请向签发机构申请 SHA-256 证书",
                f"the certificate of {name} is signed with {weak}, which can be forged and is not accepted; "
                "ask its authority for one with SHA-256",
            )
    return None


def why_untrusted(certificate: Any, others: Iterable[Any], time: datetime) -> Text:
    name, authority = common_name(certificate.subject), common_name(certificate.issuer)
    start, end = certificate.not_valid_before, certificate.not_valid_after
    if not start <= time <= end:
        return Text(
            f"签署时 {name} 的证书不在有效期（{start:%Y-%m-%d} 至 {end:%Y-%m-%d}）内",
            f"the certificate of {name} was not valid when it signed ({start:%Y-%m-%d} to {end:%Y-%m-%d})",
        )
    return weakness([certificate, *others]) or Text(
        f"{name} 的证书不受信任（自称由 {authority} 签发）；请用 --trust 指定签发机构的证书",
        f"the certificate of {name} is not trusted (it names {authority} as its issuer); "
        "give the authority's certificate with --trust",
    )
