"""What a rule says, apart from how its file was typed.

Reviews are bound to `rule_digest`, so what goes into it must stay the same in every release.
That is why it reads the YAML itself, and none of the classes that the YAML becomes.
"""

import hashlib
import itertools
import json
import re
from collections.abc import Iterator
from typing import TypeAlias

from calcbook.files.located import Mapping, Node, Scalar, Sequence
from calcbook.rules.rulebook import Rulebook
from calcbook.rules.standards import COMMON, Standard
from calcbook.units.registry import plain_characters

Content: TypeAlias = str | list["Content"] | dict[str, "Content"]

NO_EFFECT = ("examples", "template", "candidates")
_UNREVIEWED = (*NO_EFFECT, "negligible")
"""That names a rule with a digest of its own, which only a project with the setting rests on."""
_PROSE = ("zh", "en")
_ORDERED = (("table", "rows"), ("table", "between"), ("section", "parts"))
_WORD = re.compile(r"[^\W\d]\w*'*")
_SPACE_IN_CHINESE = re.compile(r"(?<=[^ -~]) | (?=[^ -~])")


def rule_digest(rulebook: Rulebook, rule_id: str) -> str:
    """Of the rule, its overrides and the glossary entries they mention. Rules that it uses have their own."""
    standard = rulebook.standard_of(rulebook.target_of(rule_id))
    trees = [rulebook.tree(name) for name in (rule_id, *rulebook.overrides_on(rule_id))]
    parts = [Mapping({key: node for key, node in tree.items() if key not in _UNREVIEWED}) for tree in trees]
    content = {
        "rule": [content_of(part) for part in parts],
        "roots": [roots_of(part) for part in parts],
        "editions": standard.years if "editions" in trees[0] else [],
        "glossary": _entries(standard, rulebook.standards[COMMON], {w for p in parts for w in _words(p)}),
    }
    return hashlib.sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def content_of(node: Node, keys: tuple[str, ...] = ()) -> Content:
    """`keys` lead to the node. A mapping whose order has a meaning becomes a list of pairs."""
    if isinstance(node, Scalar):
        text = " ".join(node.split())
        # Folding a line of Chinese leaves a space where it was broken.
        return _SPACE_IN_CHINESE.sub("", text) if keys[-1:] == ("zh",) else text
    if isinstance(node, Sequence):
        return [content_of(item, keys) for item in node]
    pairs = [(" ".join(key.split()), content_of(value, (*keys, key))) for key, value in node.items()]
    in_rows = ("table", "rows") in itertools.pairwise(keys)
    if in_rows or keys[-2:] in _ORDERED or keys[-1:] == ("choices",):
        return [[key, value] for key, value in pairs]
    return dict(pairs)


def roots_of(tree: Mapping) -> list[str]:
    """The steps that solve an equation, in their order: of two nested roots, the later is the outer."""
    steps, editions = (_mapping(tree.find(key)) for key in ("steps", "editions"))
    amended = (_mapping(_mapping(editions[year]).find("steps")) for year in sorted(editions))
    versions = [steps, *amended]
    solved = {name for version in versions for name, step in version.items() if _solves(step)}
    return [str(name) for version in versions for name in version if name in solved]


def _solves(step: Node) -> bool:
    cases = _mapping(step).find("cases")
    return "solve" in _mapping(step) or (isinstance(cases, Sequence) and any(map(_solves, cases)))


def _mapping(node: Node | None) -> Mapping:
    return node if isinstance(node, Mapping) else Mapping()


def _words(node: Node) -> Iterator[str]:
    """Whatever may be a name. A word too many does no harm."""
    if isinstance(node, Scalar):
        yield from _WORD.findall(plain_characters(node))
    elif isinstance(node, Sequence):
        yield from (word for item in node for word in _words(item))
    else:
        for key, value in node.items():
            if key not in _PROSE:
                yield from (*_words(key), *_words(value))


def _entries(standard: Standard, common: Standard, words: set[str]) -> dict[str, Content]:
    """The entries of these names, and those that they lead to, without their wording."""

    def fields_of(notations: set[str]) -> list[tuple[Standard, str]]:
        return [(standard, n) for n in standard.names() if "." in n and n.partition(".")[0] in notations]

    waiting = [(standard, word) for word in words] + fields_of(words)
    # A case may give a force by its opposite, which no rule need mention.
    for name, (_, node) in common.glossary.entries.items():
        if str(_mapping(node).find("opposite_of")) in words:
            waiting.append((common, name))
    found: dict[str, Content] = {}
    while waiting:
        viewer, name = waiting.pop()
        owner = viewer.owner_of(name)
        if owner is None or f"{owner.id}/{name}" in found:
            continue
        entry = _mapping(owner.glossary.entries[name][1])
        keys = Mapping({key: value for key, value in entry.items() if key not in (*_PROSE, "symbol")})
        found[f"{owner.id}/{name}"] = ["declares" if "zh" in entry else "amends", content_of(keys)]
        if "zh" not in entry:
            waiting += [(base, name) for base in owner.foundations if name in base.glossary.entries][:1]
        references = (entry.find(key) for key in ("choices", "each", "opposite_of"))
        waiting += ((owner, other) for other in references if isinstance(other, Scalar))
        if isinstance(notation := entry.find("notation"), Scalar):
            waiting += fields_of({notation.partition("/")[0]})
    return found
