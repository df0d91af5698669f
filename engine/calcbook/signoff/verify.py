"""Verifying an issued book: who signed it, that nothing changed since, and that its numbers follow."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from calcbook.calculate.results import Calculation
from calcbook.files.decoding import read_bytes
from calcbook.messages import InputError, Language, Place, Text
from calcbook.project.cover import Cover
from calcbook.project.look.model import Look
from calcbook.project.look.reader import look_in
from calcbook.project.reader import DEFAULT_LANGUAGE
from calcbook.record.attachments import MAX_BYTES, bundle_in
from calcbook.record.fingerprint import fingerprint
from calcbook.record.snapshot import Snapshot
from calcbook.signoff.audit import Audit, Departures
from calcbook.signoff.findings import Findings, examining
from calcbook.signoff.roles import said_of, title_of
from calcbook.signoff.sign import reservations
from calcbook.signoff.signatures import Examination, Signature, examine_signatures


@dataclass
class Verified:
    """All that was found. What a damaged file did not give up stays empty."""

    path: Path
    findings: Findings = field(default_factory=Findings)
    departures: Departures = field(default_factory=Departures)
    language: Language = DEFAULT_LANGUAGE
    software: str | None = None
    """The book's own claim."""
    cover: Cover | None = None
    verdict: str | None = None
    """Like the fingerprint, from the recalculation."""
    fingerprint: str | None = None
    look: Look = field(default_factory=Look)
    reservations: list[Text] = field(default_factory=list)
    signatures: list[Signature] = field(default_factory=list)
    seals: list[Signature] = field(default_factory=list)
    time_stamps: list[Signature] = field(default_factory=list)
    unsigned: list[str] = field(default_factory=list)


def verify_book(
    path: Path, trusted: Sequence[Path], allow_unsigned: bool, looks: Sequence[Path] = ()
) -> Verified:
    """Whatever is wrong with a PDF is a fault. What is no PDF, certificate or look is an InputError."""
    content = _read_pdf(path)
    trusted_looks = [look_in(project) for project in looks]
    found = Verified(path)
    findings = found.findings
    snapshot = calculation = None
    with examining("file", findings):
        snapshot = Snapshot(bundle_in(content), path)
        found.language, found.software = snapshot.lock.language, snapshot.lock.software
    if snapshot:
        audit = Audit(snapshot, content, findings, found.departures)
        with examining("result", findings):
            calculation = snapshot.calculation
            _describe(calculation, found)
            audit.check_result()
    examination = examine_signatures(content, found.cover.roles if found.cover else [], trusted)
    if calculation is None:
        # Without the project its roles are unknown, and only a broken signature says anything more.
        found.signatures = examination.signatures + examination.seals
        for role in (signature.role for signature in found.signatures if not signature.intact):
            findings.fault("signatures", said_of(role, "签名无效", "the signature is broken"))
        return found
    _judge_signatures(examination, found, allow_unsigned)
    with examining("rules", findings):
        audit.check_rules()
    with examining("pages", findings):
        audit.check_look(trusted_looks)
        audit.check_pages(examination)
    return found


def _read_pdf(path: Path) -> bytes:
    if path.is_file() and path.stat().st_size > MAX_BYTES:
        limit = f"{MAX_BYTES // 2**20} MiB"
        raise InputError.at(Place(str(path)), f"文件超过 {limit}", f"is larger than {limit}")
    content = read_bytes(path)
    # A book whose first bytes are damaged still ends as a PDF does.
    if b"%PDF-" not in content[:1024] and b"startxref" not in content[-1024:]:
        raise InputError.at(Place(str(path)), "不是 PDF 文件", "is not a PDF")
    return content


def _describe(calculation: Calculation, found: Verified) -> None:
    found.cover = calculation.project.cover
    found.look = calculation.project.look
    found.verdict = calculation.verdict
    found.fingerprint = fingerprint(calculation.project)
    found.reservations = reservations(calculation)


def _judge_signatures(examination: Examination, found: Verified, allow_unsigned: bool) -> None:
    findings = found.findings
    found.signatures, found.unsigned = examination.signatures, examination.unsigned
    found.seals, found.time_stamps = examination.seals, examination.time_stamps
    for doubt in examination.doubts:
        findings.doubt("signatures", doubt)
    for fault in examination.faults:
        findings.fault("signatures", fault)
    if found.unsigned and not allow_unsigned:
        roles = Text.listed(map(title_of, found.unsigned))
        findings.fault(
            "signatures",
            Text(
                f"{roles.zh}尚未签署（核验未签完的计算书请加 --allow-unsigned）",
                f"not signed by {roles.en} (--allow-unsigned accepts a book that is still being signed)",
            ),
        )
    if not (found.cover and found.cover.roles):
        nobody = Text(
            "本书未规定任何签署角色，无人对其负责", "the book names no role, so nobody answers for it"
        )
        (findings.doubt if allow_unsigned else findings.fault)("signatures", nobody)
    findings.examined.add("signatures")
