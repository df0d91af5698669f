"""Adding one role's signature to a book."""

import io
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from asn1crypto import keys, x509
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, PdfSigner, SimpleSigner
from pyhanko.sign.fields import MDPPerm, SigSeedSubFilter
from pyhanko_certvalidator.registry import SimpleCertificateStore

from calcbook.calculate.results import Calculation
from calcbook.messages import Invalid, Language, Text, did_you_mean
from calcbook.messages.verdicts import VERDICT_WORDS
from calcbook.project.cover import SEALS
from calcbook.record.snapshot import Snapshot
from calcbook.signoff.audit import Audit, Departures
from calcbook.signoff.certificates import common_name, weakness
from calcbook.signoff.findings import HEADINGS, Findings, examining
from calcbook.signoff.keys import Key
from calcbook.signoff.roles import Signer, find_role, role_faults, said_of, title_of
from calcbook.signoff.signatures import Examination, examine_signatures
from calcbook.signoff.stamp import stamp_style
from calcbook.signoff.structure.fields import box_of, signature_fields
from calcbook.signoff.structure.objects import open_pdf
from calcbook.signoff.threads import in_own_thread

_MEMBERS_NAMED = 5


def reservations(calculation: Calculation) -> list[Text]:
    """Why signing this calculation needs a reason. Empty if it needs none."""
    groups = {
        VERDICT_WORDS[verdict]: [result for result in calculation.members if result.verdict == verdict]
        for verdict in ("fail", "incomplete")
    }
    groups[Text("略去部分验算", "Checks omitted")] = [r for r in calculation.members if r.member.omitted]
    found = []
    for heading, results in groups.items():
        ids = [result.member.id for result in results[:_MEMBERS_NAMED]]
        ids += ["…"] if len(results) > _MEMBERS_NAMED else []
        if ids:
            found.append(heading + Text("：", ": ") + Text.listed(map(Text.same, ids)))
    return found


def examine_before_signing(content: bytes, roles: Sequence[str], word: str) -> tuple[str, Examination]:
    """The role or seal that `word` names, if it is its turn and the earlier signatures stand."""
    role = find_role(word, roles) or find_role(word, list(SEALS))
    if role is None:
        raise Invalid.of(
            Text(f"本计算书没有签署角色“{word}”", f'this book has no role "{word}"')
            + did_you_mean(word, [*roles, *SEALS])
        )
    earlier = examine_signatures(content, roles, [])
    if earlier.forbids_more:
        raise Invalid(
            "不能签署：前一个签名已禁止再签署", "cannot be signed: the last signature forbids further signing"
        )
    if earlier.breaches:
        raise Invalid.of(Text("不能签署：", "cannot be signed: ") + Text.listed(earlier.breaches))
    for signature in earlier.signatures + earlier.seals:
        if signature.role == role:
            title, name = title_of(role), signature.name
            raise Invalid.of(Text(f"{title.zh}已由 {name} 签署", f"{name} has already signed as {title.en}"))
    field = dict(signature_fields(open_pdf(content))).get(role)
    if field is None or "/V" in field:
        raise Invalid.of(
            said_of(role, "封面上没有这个空白的盖章栏", "the cover has no such box that is empty")
        )
    for fault in role_faults([*earlier.signatures, Signer(role, "", "")], roles):
        raise Invalid.of(fault)
    return role, earlier


def require_true_pages(book: Snapshot, content: bytes, earlier: Examination) -> list[Text]:
    """Refuses a file that `verify` would fault. What could not be confirmed is given back."""
    findings = Findings()
    audit = Audit(book, content, findings, Departures())
    with examining("pages", findings):
        audit.check_rules()
        audit.check_pages(earlier)
    # Whether the installed rules agree is for whoever verifies to judge.
    faults, doubts = (
        [HEADINGS[each.topic] + Text("：", ": ") + each.message for each in group if each.topic != "rules"]
        for group in (findings.faults, findings.unchecked)
    )
    if faults:
        raise Invalid.of(Text("不能签署。", "cannot be signed. ") + faults[0])
    return doubts


def weakness_of(key: Key) -> Text | None:
    return weakness(map(_translated, (key.certificate, *key.chain)))


def admitted(key: Key, role: str, earlier: Examination, roles: Sequence[str]) -> Signer:
    """The key's holder, if they may sign in this role."""
    if not key.may_sign:
        raise Invalid(
            "该密钥不用于签署文件；个人密钥由 calcbook keys issue 签发",
            "is not a key for signing documents; calcbook keys issue makes a personal one",
        )
    signer = _holder(key, role)
    for fault in role_faults([*earlier.signatures, signer], roles):
        raise Invalid.of(fault)
    return signer


def _holder(key: Key, role: str) -> Signer:
    certificate = _translated(key.certificate)
    return Signer(role, common_name(certificate.subject), certificate.public_key.sha256.hex())


def add_signature(
    content: bytes,
    role: str,
    key: Key,
    *,
    language: Language,
    reason: str = "",
    image: bytes | None = None,
) -> bytes:
    """A PAdES signature, appended so that earlier ones stay valid. Nothing is judged here."""
    writer = IncrementalPdfFileWriter(io.BytesIO(content), prev=open_pdf(content))
    fields = dict(signature_fields(writer.prev))
    left, bottom, right, top = box_of(fields[role])
    time = datetime.now().astimezone()
    name = _holder(key, role).name
    metadata = PdfSignatureMetadata(
        field_name=role,
        name=name,
        reason=reason or None,
        subfilter=SigSeedSubFilter.PADES,
        # The first signature tells every viewer that nothing but further signing is allowed.
        certify=not any("/V" in field for field in fields.values()),
        docmdp_permissions=MDPPerm.FILL_FORMS,
    )
    style = stamp_style((right - left, top - bottom), name, time, reason, image, language, role in SEALS)
    signer = PdfSigner(metadata, _signer(key), stamp_style=style)
    return bytes(in_own_thread(lambda: signer.sign_pdf(writer, existing_fields_only=True)).getvalue())


def _translated(certificate: Any) -> Any:
    """pyHanko takes asn1crypto's objects."""
    return x509.Certificate.load(certificate.public_bytes(Encoding.DER))


def _signer(key: Key) -> SimpleSigner:
    private = key.private.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())
    chain = SimpleCertificateStore()  # type: ignore[no-untyped-call]
    chain.register_multiple(map(_translated, key.chain))
    return SimpleSigner(_translated(key.certificate), keys.PrivateKeyInfo.load(private), chain)
