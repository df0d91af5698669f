"""The `negligible` setting: a share, and for each member type the rule that says of what."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcbook.files.located import Scalar
from calcbook.messages import Problems, Text
from calcbook.project.model import Input, Member, Neglect
from calcbook.rules.negligible import SHARE, negligible_rule
from calcbook.rules.rulebook import Rulebook

_UNUSED = Text(
    f"{SHARE} 不起作用：本工程的构件类型都没有可忽略的内力",
    f"`{SHARE}` has no effect: no member type of this project has forces that may be dropped",
)


def with_neglect(
    members: Sequence[Member],
    share: Scalar,
    rulebook: Rulebook,
    editions: Mapping[str, str],
    problems: Problems,
    warnings: Problems,
) -> tuple[Member, ...]:
    rules = {kind: negligible_rule(rulebook, kind, editions) for kind in {m.type: None for m in members}}
    neglects: dict[str, Neglect] = {}
    with problems.at(share.place, SHARE):
        for kind, graph in rules.items():
            if graph:
                term = graph.terms[SHARE]
                neglects[kind] = Neglect(graph, Input(term, term.read(share), str(share), share.place))
    if members and not any(rules.values()):
        warnings.add(share.place, _UNUSED)
    return tuple(replace(member, neglect=neglects.get(member.type)) for member in members)
