"""The rule that a member type names under `negligible`. A force that passes its check there counts as zero.

It is no part of the type's own graph, so a project without the setting neither carries it nor must review it.
"""

from collections.abc import Mapping

from calcbook.messages import InputError, Text, no_such
from calcbook.rules.graph import Graph
from calcbook.rules.rulebook import Rulebook

SHARE = "negligible"
"""The project's key, and the name under which the rule reads its value."""


def negligible_rule(rulebook: Rulebook, kind: str, editions: Mapping[str, str] | None = None) -> Graph | None:
    name = rulebook.spec(kind).negligible
    if name is None:
        return None
    if name not in rulebook.paths:
        raise InputError.of(name.place, no_such(Text("规则", "rule"), name, rulebook.paths))
    graph = rulebook.graph(name, editions)
    share = graph.terms.get(SHARE)
    if not (share and share.range and share.range.high < 1):
        raise InputError.at(
            name.place,
            f"{name} 应声明名称 {SHARE}，其 range 的上限应小于 100 %",
            f"{name} must declare the name {SHARE}, with a range that ends below 100 %",
        )
    for check in graph.checks:
        if len(check.forces) != 1 or graph.terms[check.forces[0]].kind.sort != "number":
            raise InputError.at(
                check.definition.place,
                f"{check.id}：forces 应只列出被忽略的那一个内力",
                f"{check.id}: `forces` must list just the force that is dropped",
            )
    return graph
