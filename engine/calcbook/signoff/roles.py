"""Who may sign when."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcbook.messages import Text
from calcbook.project.cover import ROLES, SEALS

_TITLES = ROLES | SEALS


@dataclass(frozen=True)
class Signer:
    role: str
    name: str
    key_id: str
    """The SHA-256 of the public key."""


def title_of(role: str) -> Text:
    return Text(_TITLES[role].zh, role) if role in _TITLES else Text.same(role)


def said_of(role: str, zh: str, en: str) -> Text:
    return title_of(role) + Text(f"：{zh}", f": {en}")


def find_role(word: str, roles: Sequence[str]) -> str | None:
    """By its name in the project, or by its title in either language."""
    if word in roles:
        return word
    return next((role for role in roles if _spellings(role) & _spellings(word)), None)


def _spellings(word: str) -> set[str]:
    standard = ({role, title.zh, title.en.casefold()} for role, title in _TITLES.items())
    return next((words for words in standard if word.casefold() in words), {word.casefold()})


def role_faults(signers: Sequence[Signer], roles: Sequence[str]) -> Iterator[Text]:
    """`signers` are in the order of signing."""
    signed: dict[str, Signer] = {}
    for signer in signers:
        if signer.role not in roles:
            continue
        if waiting := [role for role in roles[: roles.index(signer.role)] if role not in signed]:
            title, before = title_of(signer.role), Text.listed(map(title_of, waiting))
            yield Text(
                f"签署顺序不对：{title.zh}应在{before.zh}之后签署",
                f"wrong order: {title.en} must sign after {before.en}",
            )
        signed[signer.role] = signer
    pair = [signed[role] for role in _designer_and_checker(roles) if role in signed]
    if len(pair) == 2 and _same_person(*pair):
        one, other = (title_of(signer.role) for signer in pair)
        yield Text(
            f"{one.zh}与{other.zh}不能是同一人（{pair[0].name}）",
            f"the same person ({pair[0].name}) may not sign as both {one.en} and {other.en}",
        )


def _designer_and_checker(roles: Sequence[str]) -> list[str]:
    """Among an office's own words, the first role designs and the next one checks."""
    designer = find_role("designer", roles)
    start = roles.index(designer) if designer else 0
    checker = find_role("checker", roles)
    pair = [roles[start], checker] if checker else roles[start : start + 2]
    return list(dict.fromkeys(pair))


def _same_person(one: Signer, other: Signer) -> bool:
    names = {"".join(signer.name.casefold().split()) for signer in (one, other)}
    return one.key_id == other.key_id or len(names) == 1
