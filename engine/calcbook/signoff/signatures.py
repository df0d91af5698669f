"""Who signed a PDF, and whether anything but signing happened to it since."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from pyhanko.sign.validation import EmbeddedPdfSignature, validate_pdf_signature, validate_pdf_timestamp
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from calcbook.messages import Text
from calcbook.project.cover import SEALS
from calcbook.signoff.certificates import WEAK_HASHES, common_name, read_certificates, why_untrusted
from calcbook.signoff.revisions import Filled, before_signature, changes_since
from calcbook.signoff.roles import Signer, role_faults, said_of
from calcbook.signoff.structure.fields import is_plain, shows_nothing, signature_fields, stray_boxes
from calcbook.signoff.structure.objects import open_pdf
from calcbook.signoff.threads import in_own_thread

# They log a traceback for each fault that we report in words.
for _library in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).addHandler(logging.NullHandler())

_MAX_SIGNATURES = 50
_DAMAGED = Text("文件已损坏，无法读取其签名", "the file is damaged; its signatures cannot be read")
_BROKEN = Text("签名无效，所签内容已被改动", "the signature is broken: what it signed has changed")
_UNKNOWN_KIND = Text(
    "不支持这种签名（如 SM2），无法核验", "holds a kind of signature that cannot be checked, such as SM2"
)


@dataclass(frozen=True)
class Signature(Signer):
    time: datetime | None
    """The signer's own claim, or what a time stamp attests. The certificate is judged at this time."""
    reason: str
    authority: str
    """The issuer that the certificate names, which means something only if `trusted`."""
    intact: bool
    """The bytes that it signed are unchanged."""
    trusted: bool
    expired_since: datetime | None
    """The end of the certificate's validity, if that has passed."""


@dataclass
class Examination:
    original: bytes
    """The file as it was before its first signature."""
    unsigned: list[str]
    signatures: list[Signature] = field(default_factory=list)
    """Those of the roles, in the order of signing."""
    seals: list[Signature] = field(default_factory=list)
    """Every other signature, whether in a seal's box or in a field that its signer added."""
    time_stamps: list[Signature] = field(default_factory=list)
    forbids_more: bool = False
    breaches: list[Text] = field(default_factory=list)
    """The faults that stand whichever authority is trusted."""
    distrust: list[Text] = field(default_factory=list)
    doubts: list[Text] = field(default_factory=list)
    """Seals that cannot be confirmed. The roles' signatures stand without them."""

    @property
    def faults(self) -> list[Text]:
        return self.breaches + self.distrust


def examine_signatures(content: bytes, roles: Sequence[str], trusted: Sequence[Path]) -> Examination:
    """Damage is a fault. Only a file of `trusted` that cannot be used raises InputError."""
    authorities = [certificate for path in trusted for certificate in read_certificates(path)]
    found = Examination(content, list(roles))
    try:
        _examine(content, roles, authorities, found)
    except Exception:  # A damaged file can fail anywhere in the parsers.
        found.breaches.append(_DAMAGED)
    return found


def _examine(content: bytes, roles: Sequence[str], authorities: list[Any], found: Examination) -> None:
    reader = open_pdf(content)
    filled = [Filled(name, entries) for name, entries in signature_fields(reader) if "/V" in entries]
    if len(filled) > _MAX_SIGNATURES:
        raise ValueError("too many signatures")
    filled.sort(key=lambda one: one.end)
    if filled:
        found.original = before_signature(content, reader, filled[0])
    for one in filled:
        _record(one, one.name in roles, _judged(one, reader, content, authorities), found)
    found.unsigned = [role for role in roles if role not in {each.role for each in found.signatures}]
    found.forbids_more = any(one.forbids_more for one in filled)
    found.breaches += role_faults(found.signatures, roles)
    found.breaches += _field_faults(content, reader, roles, found.original)
    if filled:
        found.breaches += changes_since(found.original, content, filled)


Judged = tuple[Signature | None, Text | None]
"""The signature, if it can be checked, and what is wrong with it."""


def _record(one: Filled, is_role: bool, judged: Judged, found: Examination) -> None:
    signature, flaw = (None, _UNKNOWN_KIND) if is_role and one.is_time_stamp else judged
    if signature and is_role:
        found.signatures.append(signature)
    elif signature:
        (found.time_stamps if one.is_time_stamp else found.seals).append(signature)
    if flaw is None:
        return
    said = said_of(one.name, flaw.zh, flaw.en)
    if signature is None:
        (found.breaches if is_role else found.doubts).append(said)
    elif not signature.intact:
        found.breaches.append(said)
    elif is_role:
        found.distrust.append(said)
    # Nothing rests on a time stamp, so one that shows nothing needs no trust.
    elif not (one.is_time_stamp and shows_nothing(one.field)):
        found.doubts.append(said)


def _judged(one: Filled, reader: Any, content: bytes, authorities: list[Any]) -> Judged:
    now = datetime.now(UTC)
    try:
        embedded = EmbeddedPdfSignature(reader, one.field, one.name)
        if weak := WEAK_HASHES.get(embedded.md_algorithm):
            return None, Text(
                f"签名使用了 {weak}，该算法可被伪造，不予采信；请改用 SHA-256 重新签署",
                f"the signature uses {weak}, which can be forged and is not accepted; sign with SHA-256",
            )
        certificate, time = embedded.signer_cert, _time_of(embedded, one.is_time_stamp)
        context = ValidationContext(trust_roots=authorities, allow_fetching=False, moment=time or now)
        status = in_own_thread(lambda: _validated(embedded, one.is_time_stamp, context))
    except Exception:  # An unknown algorithm or format can fail anywhere in the parsers.
        return None, _UNKNOWN_KIND
    intact = status.intact and status.valid and _leaves_out_only_itself(one, embedded, content)
    signature = Signature(
        role=one.name,
        name=common_name(certificate.subject),
        key_id=certificate.public_key.sha256.hex(),
        time=time,
        reason=str(embedded.sig_object["/Reason"]) if "/Reason" in embedded.sig_object else "",
        authority=common_name(certificate.issuer),
        intact=intact,
        trusted=intact and status.trusted,
        expired_since=certificate.not_valid_after if certificate.not_valid_after < now else None,
    )
    if signature.trusted:
        return signature, None
    others = embedded.other_embedded_certs
    return signature, why_untrusted(certificate, others, time or now) if intact else _BROKEN


def _time_of(embedded: Any, is_time_stamp: bool) -> datetime | None:
    token = embedded.signed_data["encap_content_info"]["content"]
    time: datetime | None = (
        token.parsed["gen_time"].native if is_time_stamp else embedded.self_reported_timestamp
    )
    return time.replace(tzinfo=UTC) if time and not time.tzinfo else time


def _validated(embedded: Any, is_time_stamp: bool, context: ValidationContext) -> Any:
    """pyHanko's own analysis of later changes is left out, for that of `revisions`."""
    if is_time_stamp:
        return validate_pdf_timestamp(embedded, context, skip_diff=True)
    usage = KeyUsageConstraints(key_usage={"digital_signature", "non_repudiation"})
    return validate_pdf_signature(embedded, context, key_usage_settings=usage, skip_diff=True)


def _leaves_out_only_itself(one: Filled, embedded: Any, content: bytes) -> bool:
    start, gap, rest, _ = one.byte_range
    own = b"<" + embedded.pkcs7_content.hex().encode() + b">"
    return bool(start == 0 and content[gap:rest].lower() == own and one.end <= len(content))


def _field_faults(content: bytes, reader: Any, roles: Sequence[str], original: bytes) -> Iterator[Text]:
    fields = signature_fields(reader)
    names = [name for name, _ in fields]
    own = {name for name, _ in signature_fields(open_pdf(original))} & {*roles, *SEALS}
    for name, entries in fields:
        if names.count(name) > 1 or not is_plain(entries) or not (name in own or "/V" in entries):
            yield said_of(name, "不是本计算书的签名域", "is not a signature field of this book")
    for role in roles:
        if role not in own.intersection(names):
            yield said_of(role, "缺少签名域", "the signature field is missing")
    for name in stray_boxes(content, reader, roles, own):
        if name in own:
            yield said_of(name, "签章不在封面的签名栏内，或被隐藏", "the stamp is outside its box, or hidden")
        else:
            yield said_of(
                name,
                "印章可能遮盖内容：它应位于封面的盖章栏或空白处",
                "the seal could hide something: it belongs in a seal's box, or on a blank part of the cover",
            )
