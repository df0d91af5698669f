"""Signing a book."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from calcbook.api.conventions import PathLike
from calcbook.files.decoding import read_bytes
from calcbook.files.output import refuse_signed, require_suffix, write_atomically
from calcbook.messages import Invalid, Language, Text, printable, speaking
from calcbook.record.snapshot import Snapshot, read_book

Password = str | Callable[[], str]
"""A function is called only when all else is in order, so that nobody types a password in vain."""

_PATHS_NAMED = 3


@dataclass(frozen=True)
class Signed:
    """Who has just signed, in which role. `language` is the book's."""

    role: str
    name: str
    unsigned: tuple[str, ...]
    """The roles that have yet to sign, in their order."""
    language: Language
    warnings: tuple[str, ...] = ()
    """What `verify` will not be able to confirm."""


def sign(
    pdf: PathLike,
    output: PathLike,
    *,
    role: str,
    key: PathLike,
    password: Password,
    reason: str = "",
    image: PathLike | None = None,
) -> Signed:
    """Add one role's signature in its box on the cover, and write the book to `output`.

    `role` may also be `institute_seal` or `engineer_seal`. `key` is a PKCS#12 file.
    A `reason` is needed unless all passes and nothing is omitted.
    """
    from calcbook.signoff import sign as signing
    from calcbook.signoff.keys import read_key
    from calcbook.signoff.stamp import read_image

    pdf, output, key = Path(pdf), Path(output), Path(key)
    book, content = read_book(pdf), read_bytes(pdf)
    language, reason = book.lock.language, " ".join(reason.split())
    with speaking(language, pdf):
        require_suffix(output, ".pdf")
        refuse_signed(output)
        roles = book.calculation.project.cover.roles
        role, earlier = signing.examine_before_signing(content, roles, role)
        _require_true_result(book)
        _require_reason(reason, signing.reservations(book.calculation))
        picture = read_image(Path(image)) if image else None
        doubts = signing.require_true_pages(book, content, earlier)
        opened = read_key(key, password)
        with speaking(language, key):
            signer = signing.admitted(opened, role, earlier, roles)
        signed = signing.add_signature(content, role, opened, language=language, reason=reason, image=picture)
        write_atomically(output, signed)
    unsigned = tuple(other for other in earlier.unsigned if other != role)
    warnings = tuple(text[language] for text in (*doubts, signing.weakness_of(opened)) if text)
    return Signed(role, signer.name, unsigned, language, warnings)


def _require_true_result(book: Snapshot) -> None:
    if differences := book.result_differences():
        listed = ", ".join(differences[:_PATHS_NAMED])
        raise Invalid(
            f"不能签署：按所附输入和规则重新计算，与所附结果不符（{listed}）",
            f"cannot be signed: its result does not follow from its inputs and rules ({listed})",
        )


def _require_reason(reason: str, reservations: list[Text]) -> None:
    if printable(reason) != reason:
        raise Invalid("签署理由不能含有控制字符", "a reason may not hold control characters")
    if reservations and not reason:
        zh, en = "；".join(text.zh for text in reservations), "; ".join(text.en for text in reservations)
        raise Invalid(
            f"{zh}。如仍要签署，请用 --reason 说明理由，签名中将记录该理由",
            f"{en}. To sign all the same, give a --reason, which the signature records",
        )
