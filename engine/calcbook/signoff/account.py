"""A verification as a short account for a person, and as JSON for a script."""

from collections.abc import Iterator

from calcbook.files.issued import FIRST_RELEASE
from calcbook.messages import Language, Text, printable
from calcbook.messages.verdicts import VERDICT_WORDS
from calcbook.project.cover import SEALS
from calcbook.project.format import FORMAT
from calcbook.record.fingerprint import SHORT
from calcbook.record.result import Json
from calcbook.signoff.findings import HEADINGS, TOPICS, Finding, Topic
from calcbook.signoff.roles import title_of
from calcbook.signoff.signatures import Signature
from calcbook.signoff.verify import Verified

OUTCOMES = {0: "verified", 1: "fault", 3: "unchecked"}
_COLON = Text("：", ": ")
# Whoever adds a field names it, so that name must not pass for a role's.
_SEAL, _TIME_STAMP = Text("另加的签章", "added seal"), Text("时间戳", "time stamp")
_CONCLUSIONS = {
    0: Text("核验通过。", "Verified."),
    1: Text("核验不通过，不可采信本计算书。", "NOT VERIFIED. Do not rely on this book."),
    3: Text(
        "未发现问题，但未能全部核验。", "Not fully verified: no fault was found in what could be checked."
    ),
}
_STILL_UNSIGNED = Text("核验通过，但尚未签署完毕。", "Verified, but not yet fully signed.")
_MARKS = {
    "ok": Text("[通过] ", "[ok] "),
    "fault": Text("[问题] ", "[FAULT] "),
    "unchecked": Text("[未核验] ", "[not checked] "),
    "note": Text("[注意] ", "[note] "),
}
_SOUND: dict[Topic, Text] = {
    "signatures": Text("顺序正确，证书受信任，签署后未改动", "in order, trusted, and nothing changed since"),
    "result": Text("按所附输入和规则重新计算，结果一致", "recalculating gives the embedded result"),
    "pages": Text("与重新计算一致", "they show that calculation"),
    "rules": Text(
        "除书中列明的单位规则外，与已安装的规则库一致",
        "the installed ones, apart from any that the book prints",
    ),
}
_NOT_REACHED = Text("因上述问题未能核验", "not reached, because of the fault above")


def account_of(found: Verified, language: Language) -> str:
    """A line of it is never more than a line, whatever the book holds."""
    status = found.findings.status
    conclusion = _STILL_UNSIGNED if status == 0 and found.unsigned else _CONCLUSIONS[status]
    if status != 1 and found.verdict and found.verdict != "pass":
        conclusion += (
            Text("计算书本身的结论为：", " The book's own verdict is: ") + VERDICT_WORDS[found.verdict]
        )
    notes = (_MARKS["note"] + note for note in _notes(found))
    lines = [*_particulars(found), *_signers(found), *_topics(found), *notes, conclusion]
    return "\n".join(" ".join(printable(line[language]).splitlines()) for line in lines)


def _particulars(found: Verified) -> Iterator[Text]:
    yield Text.same(str(found.path))
    if not (found.cover and found.verdict and found.fingerprint):
        return
    cover = found.cover
    name = Text.same(" · ".join(filter(None, (cover.name, cover.number))))
    revision = Text(f" · 版次 {cover.revision}", f" · revision {cover.revision}")
    yield Text("  工程：", "  Project: ") + (name + revision if cover.revision else name)
    yield Text("  验算结论：", "  Verdict: ") + VERDICT_WORDS[found.verdict]
    yield from (Text.same("    ") + reservation for reservation in found.reservations)
    yield Text("  计算指纹：", "  Fingerprint: ") + Text.same(found.fingerprint[:SHORT])


def _signers(found: Verified) -> Iterator[Text]:
    indent = Text.same("  ")
    titled = [
        *((title_of(each.role), each) for each in found.signatures),
        *((title_of(each.role) if each.role in SEALS else _SEAL, each) for each in found.seals),
        *((_TIME_STAMP, each) for each in found.time_stamps),
    ]
    for title, signature in titled:
        yield indent + title + _COLON + _signer(signature)
        if signature.reason:
            yield Text("    签署理由：", "    Reason: ") + Text.same(signature.reason)
    yield from (indent + title_of(role) + Text("：未签署", ": not signed") for role in found.unsigned)


def _signer(signature: Signature) -> Text:
    time = f", {signature.time:%Y-%m-%d %H:%M %z}" if signature.time else ""
    if not signature.intact:
        standing = Text("（签名无效）", " (broken)")
    elif not signature.trusted:
        standing = Text("（证书不受信任）", " (not trusted)")
    else:
        standing = Text(f"（{signature.authority} 签发）", f" (certified by {signature.authority})")
    return Text(signature.name + time.replace(", ", "，"), signature.name + time) + standing


def _topics(found: Verified) -> Iterator[Text]:
    findings = found.findings
    for topic in TOPICS:
        heading = HEADINGS[topic] + _COLON
        listed = [
            _MARKS[state] + heading + finding.message
            for state, group in (("fault", findings.faults), ("unchecked", findings.unchecked))
            for finding in group
            if finding.topic == topic
        ]
        if listed:
            yield from listed
        elif topic not in findings.examined:
            yield _MARKS["unchecked"] + heading + _NOT_REACHED
        elif topic in _SOUND and (topic != "signatures" or found.signatures):
            yield _MARKS["ok"] + heading + _SOUND[topic]


def _notes(found: Verified) -> Iterator[Text]:
    if found.software == FIRST_RELEASE:
        yield Text(
            f"{FIRST_RELEASE} 的计算书在 Firefox 等阅读器中不显示汉字，也不符合 PDF/A；"
            "请用 calcbook report 本书.pdf -o 新书.pdf 重新出版并签署",
            f"a book from {FIRST_RELEASE} shows no Chinese in Firefox and some other viewers, and is not "
            "valid PDF/A; reissue it with calcbook report OLD.pdf -o NEW.pdf, and sign that",
        )
    for signature in found.signatures + found.seals:
        if signature.expired_since and signature.trusted:
            name, day = signature.name, f"{signature.expired_since:%Y-%m-%d}"
            yield Text(
                f"{name} 的证书已于 {day} 到期，按签署时间判定；该时间仅为签署人自己的声明",
                f"the certificate of {name} expired on {day}; it is judged at the signing time, "
                "which is the signer's own claim",
            )
    if found.look.unvouched and found.findings.state_of("pages") == "ok":
        parts = Text.listed(found.look.unvouched)
        yield Text(
            f"页面以单位自己的{parts.zh}排版；它们与 --look 所给的相同，据此采信",
            f"the pages are set with an office's own {parts.en}, taken on trust as those given with --look",
        )
    silent = [title_of(signature.role) for signature in found.signatures if not signature.reason.strip()]
    if found.reservations and silent:
        roles = Text.listed(silent)
        yield Text(
            f"本书有不满足、不完整或略去的验算，而{roles.zh}签署时未说明理由",
            f"the book has failing, incomplete or omitted checks, yet {roles.en} signed without a reason",
        )


def data_of(found: Verified, language: Language) -> Json:
    """Scripts depend on these fields: add to them, and rename none."""
    findings, departures, cover = found.findings, found.departures, found.cover

    def rows(group: list[Finding]) -> list[Json]:
        return [{"topic": finding.topic, "message": finding.message[language]} for finding in group]

    return {
        "format": FORMAT,
        "outcome": OUTCOMES[findings.status],
        "status": findings.status,
        "project": cover and {"name": cover.name, "number": cover.number, "revision": cover.revision},
        "verdict": found.verdict,
        "fingerprint": found.fingerprint,
        "software": found.software,
        "office_look": found.look.digest if found.look.unvouched else None,
        "roles": list(map(str, cover.roles)) if cover else [],
        "signatures": list(map(_signature_data, found.signatures)),
        "seals": list(map(_signature_data, found.seals)),
        "time_stamps": list(map(_signature_data, found.time_stamps)),
        "unsigned": list(map(str, found.unsigned)),
        "checks": {topic: findings.state_of(topic) for topic in TOPICS},
        "faults": rows(findings.faults),
        "unchecked": rows(findings.unchecked),
        "notes": [note[language] for note in _notes(found)],
        "differing_results": list(departures.results),
        "differing_pages": list(departures.pages),
        "differing_rules": [{"id": rule_id, "state": state} for rule_id, state in departures.rules.items()],
        "worse_verdicts": list(map(dict, departures.verdicts)),
    }


def _signature_data(signature: Signature) -> Json:
    return {
        "role": signature.role,
        "name": signature.name,
        "authority": signature.authority,
        "time": signature.time and signature.time.isoformat(),
        "reason": signature.reason or None,
        "intact": signature.intact,
        "trusted": signature.trusted,
        "expired_since": signature.expired_since and signature.expired_since.isoformat(),
    }
