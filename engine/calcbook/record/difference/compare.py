"""The difference of two calculations: what was edited, which results changed, and why."""

import functools
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from calcbook.messages import Text
from calcbook.project.model import Member
from calcbook.record.difference.causes import Causes
from calcbook.record.difference.edits import Edit, cover_edits, member_edits
from calcbook.record.difference.findings import Finding, Findings, Issue, Reported, agree, found
from calcbook.record.difference.rule_edits import rule_edits
from calcbook.rules.graph import Graph
from calcbook.rules.terms import Term

NEW_FAILURE, NEWLY_INCOMPLETE, OTHER = range(3)
_UNDECIDED = ("incomplete", "not-checked", "out-of-scope")
_NOTHING = Findings("", {}, {})


def _urgency(old: str | None, new: str | None) -> int:
    if new == "fail" and old != "fail":
        return NEW_FAILURE
    return NEWLY_INCOMPLETE if new in _UNDECIDED and old not in _UNDECIDED else OTHER


@dataclass(frozen=True)
class CheckChange:
    id: str
    title: Text
    old: Finding | None
    new: Finding | None
    causes: list[Edit]

    @property
    def urgency(self) -> int:
        return _urgency(*(side.verdict if side else None for side in (self.old, self.new)))


@dataclass(frozen=True)
class ValueChange:
    term: Term
    old: Reported | None
    new: Reported | None
    causes: list[Edit]


@dataclass(frozen=True)
class MemberChange:
    id: str
    old: Member | None
    new: Member | None
    old_verdict: str | None
    new_verdict: str | None
    edits: list[Edit] = field(default_factory=list)
    checks: list[CheckChange] = field(default_factory=list)
    values: list[ValueChange] = field(default_factory=list)

    @property
    def status(self) -> Literal["added", "removed", "retyped", "changed"]:
        if not (self.old and self.new):
            return "added" if self.new else "removed"
        return "changed" if self.old.type == self.new.type else "retyped"

    @property
    def urgency(self) -> int:
        return min([_urgency(self.old_verdict, self.new_verdict), *(check.urgency for check in self.checks)])


@dataclass(frozen=True)
class Difference:
    old: Issue
    new: Issue
    cover: list[Edit]
    rules: list[Edit]
    """Editions, rules and the names that they declare."""
    members: list[MemberChange]
    """New failures first, then what is newly incomplete."""
    under_other_rules: frozenset[str]
    """The members whose rules differ, whether or not their results do."""

    @property
    def changed(self) -> bool:
        return bool(self.cover or self.rules or self.members)


def difference(old: Issue, new: Issue) -> Difference:
    edits_of: Callable[[Graph, Graph], list[Edit]] = functools.cache(lambda a, b: list(rule_edits(a, b)))
    rules: dict[object, Edit] = {}
    members: list[MemberChange] = []
    under_other_rules = set()
    for member_id in new.members | old.members:
        own = [edit for pair in _graphs(old, new, member_id) for edit in edits_of(*pair)]
        for edit in own:
            first = rules.setdefault(edit.key, edit)
            if first.parts != edit.parts:
                rules[edit.key] = replace(first, parts=tuple(dict.fromkeys(first.parts + edit.parts)))
            under_other_rules.add(member_id)
        if change := _Comparison(old, new, member_id, own).change():
            members.append(change)
    return Difference(
        old,
        new,
        list(cover_edits(old.project.cover, new.project.cover)),
        sorted(rules.values(), key=lambda edit: edit.key),
        sorted(members, key=lambda member: member.urgency),
        frozenset(under_other_rules),
    )


def _graphs(old: Issue, new: Issue, member_id: str) -> Iterator[tuple[Graph, Graph]]:
    before, after = old.members.get(member_id), new.members.get(member_id)
    if before and after and before.type == after.type:
        yield before.graph, after.graph
        if before.loading and after.loading:
            yield before.loading.graph, after.loading.graph
        if before.neglect and after.neglect:
            yield before.neglect.graph, after.neglect.graph


class _Comparison:
    """Of one member."""

    def __init__(self, old: Issue, new: Issue, member_id: str, rules: list[Edit]) -> None:
        self.id, self.issues, self.rules = member_id, (old, new), rules
        self.old, self.new = old.members.get(member_id), new.members.get(member_id)
        self.edits = list(member_edits(self.old, self.new)) if self.old and self.new else []
        self.is_edited = bool(self.edits or rules) or not (self.old and self.new)

    def change(self) -> MemberChange | None:
        old, new = (issue.issued(self.id) for issue in self.issues)
        if not self.is_edited and old == new:
            return None
        self.found = [found(i.results[self.id]) if self.id in i.results else _NOTHING for i in self.issues]
        old, new = self.issued = old or self.found[0], new or self.found[1]
        change = MemberChange(
            self.id, self.old, self.new, old.verdict or None, new.verdict or None, self.edits
        )
        checks = sorted(self._checks(), key=lambda check: check.urgency)
        if not (self.old and self.new):
            return replace(change, checks=[check for check in checks if check.urgency != OTHER])
        values = list(self._values(self.old.graph, self.new.graph))
        if self.edits or checks or values or old.verdict != new.verdict:
            return replace(change, checks=checks, values=values)
        return None

    def _checks(self) -> Iterator[CheckChange]:
        old, new = self.issued
        for name in new.checks | old.checks:
            before, after = old.checks.get(name), new.checks.get(name)
            if agree(before, after):
                continue
            if before and after and agree(replace(before, case=after.case), after):
                # Of cases that tie, the first governs; putting them in another order changes nothing.
                causes = self._tracing.of_check(name) if self.edits and self._is_alike else []
            else:
                causes = self._causes(lambda side: side.checks.get(name), Causes.of_check, name)  # noqa: B023
            if causes:
                yield CheckChange(name, self._title(name), before, after, causes)

    def _values(self, old_graph: Graph, new_graph: Graph) -> Iterator[ValueChange]:
        old, new = self.issued
        for name in new.values | old.values:
            before, after = old.values.get(name), new.values.get(name)
            if agree(before, after):
                continue
            if causes := self._causes(lambda side: side.values.get(name), Causes.of_value, name):  # noqa: B023
                yield ValueChange(
                    (new_graph if name in new.values else old_graph).terms[name], before, after, causes
                )

    def _causes(
        self,
        pick: Callable[[Findings], Finding | Reported | None],
        trace: Callable[[Causes, str], list[Edit]],
        name: str,
    ) -> list[Edit]:
        if not (self.old and self.new):
            return [Edit("member", self.id, Text("新增构件", "New member"), None, None)]
        causes = []
        if self.is_edited and not agree(*map(pick, self.found)):
            alike = self._is_alike
            causes = trace(self._tracing, name) or self._tracing.suspects() if alike else self.edits[:1]
        if not all(agree(pick(a), pick(b)) for a, b in zip(self.issued, self.found, strict=True)):
            before, after = (Text.same(issue.software) for issue in self.issues)
            title = Text(
                "软件变化（重算与已出具的结果不同）",
                "software changed (recalculating departs from the issued result)",
            )
            causes = [*causes, Edit("software", "software", title, before, after)]
        return causes

    @property
    def _is_alike(self) -> bool:
        return bool(self.old and self.new and self.old.type == self.new.type)

    @functools.cached_property
    def _tracing(self) -> Causes:
        old, new = (issue.results[self.id] for issue in self.issues)
        return Causes(old, new, [*self.edits, *self.rules])

    def _title(self, check_id: str) -> Text:
        """Checks that share an id have their own titles, and another of them may have come to govern."""
        results = (issue.results[self.id] for issue in self.issues if self.id in issue.results)
        titles = [c.governing.check.title for result in results for c in result.checks if c.id == check_id]
        if not titles:
            return Text.same(check_id)
        old, new = titles[0], titles[-1]
        return new if old == new else old + Text.same(" → ") + new
