"""What was edited between two projects: the cover, and each member's inputs. Spelling does not count."""

import dataclasses
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from calcbook.messages import Text
from calcbook.project.case_table import plain_cases
from calcbook.project.cover import Cover, Revision
from calcbook.project.model import Action, Case, Input, Inputs, Member
from calcbook.project.notation import Record
from calcbook.rules.terms import Term

Kind = Literal[
    "cover", "edition", "rule", "term", "software", "member", "type", "note", "input", "case", "action",
    "action-input", "group", "omitted", "assumed", "measured", "published",
]  # fmt: skip
Key: TypeAlias = tuple[Kind, str, str]


class Default(Input):
    """What stands in for an input that is not given."""


State: TypeAlias = Input | Case | Text | None


@dataclass(frozen=True)
class Edit:
    kind: Kind
    name: str
    title: Text = field(compare=False)
    old: State = field(compare=False)
    new: State = field(compare=False)
    within: str = ""
    """The case or action that holds it."""
    parts: tuple[str, ...] = ()
    """Of a rule, the steps and checks that differ."""

    @property
    def key(self) -> Key:
        return self.kind, self.within, self.name

    @property
    def term(self) -> Term | None:
        return next((state.term for state in (self.new, self.old) if isinstance(state, Input)), None)


_COVER = {
    "name": Text("工程名称", "Project"),
    "number": Text("工程编号", "Project number"),
    "revision": Text("版次", "Revision"),
    "date": Text("日期", "Date"),
    "note": Text("版次说明", "Revision note"),
    "institute": Text("设计单位", "Institute"),
    "client": Text("建设单位", "Client"),
    "stage": Text("设计阶段", "Stage"),
    "volume": Text("分册", "Volume"),
    "fields": Text("封面附加栏", "Further cover fields"),
    "roles": Text("签署栏", "Roles"),
    "history": Text("版次记录", "Revision history"),
}
_LISTS: dict[Kind, Text] = {"case": Text("工况", "Case"), "action": Text("作用", "Action")}
_REFERENCES: dict[Kind, Text] = {
    "measured": Text("（试验值）", " (test)"),
    "published": Text("（文献值）", " (published)"),
}


def same(one: Any, other: Any, tolerance: float = 1e-12) -> bool:
    """The tolerance is for the last bit, in which 0.6 m and 600 mm may differ."""
    if one == other:
        return True
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=tolerance)
    if isinstance(one, Record) and isinstance(other, Record):
        return same(one.fields, other.fields, tolerance)
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(same(one[key], other[key], tolerance) for key in one)
    if isinstance(one, tuple | list) and isinstance(other, tuple | list):
        return len(one) == len(other) and all(same(a, b, tolerance) for a, b in zip(one, other, strict=True))
    return False


def cover_edits(old: Cover, new: Cover) -> Iterator[Edit]:
    def spelt(value: str | Revision | list[Any] | dict[str, str]) -> str:
        if isinstance(value, dict):
            return "; ".join(f"{label}: {text}" for label, text in sorted(value.items()))
        if isinstance(value, Revision):
            return " ".join(filter(None, dataclasses.astuple(value)))
        return value if isinstance(value, str) else "; ".join(map(spelt, value))

    for name in (each.name for each in dataclasses.fields(Cover)):
        before, after = (spelt(getattr(cover, name)) for cover in (old, new))
        if before != after:
            yield Edit("cover", name, _COVER.get(name, Text.same(name)), _text(before), _text(after))


def member_edits(old: Member, new: Member) -> Iterator[Edit]:
    if old.type != new.type:
        yield Edit(
            "type", "type", Text("构件类型", "Member type"), old.graph.rule.title, new.graph.rule.title
        )
    if old.note != new.note:
        yield Edit("note", "note", Text("说明", "Note"), _text(old.note), _text(new.note))
    yield from _inputs("input", old.inputs, new.inputs, defaults=(old.graph.terms, new.graph.terms))
    shares = ({m.neglect.share.term.name: m.neglect.share} if m.neglect else {} for m in (old, new))
    yield from _inputs("input", next(shares), next(shares))
    yield from _cases("case", "input", old.cases, new.cases)
    before, after = (member.loading.actions if member.loading else () for member in (old, new))
    yield from _cases("action", "action-input", before, after)
    for name in new.omitted | old.omitted:
        if old.omitted.get(name) != new.omitted.get(name):
            title = (new if name in new.omitted else old).graph.check_title(name)
            yield Edit("omitted", name, title, _omission(old, name), _omission(new, name))
    for name in sorted(old.assumed ^ new.assumed):
        title = (new if name in new.assumed else old).graph.terms[name].title
        marks = (Text("假定", "assumed") if name in member.assumed else None for member in (old, new))
        yield Edit("assumed", name, title, next(marks), next(marks))
    for kind, mark in _REFERENCES.items():
        one, other = (
            {n: Input(m.graph.terms[n], v) for n, v in getattr(m, kind).items()} for m in (old, new)
        )
        yield from (dataclasses.replace(edit, title=edit.title + mark) for edit in _inputs(kind, one, other))


def _inputs(
    kind: Kind, old: Inputs, new: Inputs, within: str = "", defaults: Sequence[Mapping[str, Term]] = ({}, {})
) -> Iterator[Edit]:
    for name, given in (old | new).items():
        before, after = old.get(name), new.get(name)
        if not (before and after and same(before.value, after.value)):
            before, after = before or _default(defaults[0], name), after or _default(defaults[1], name)
            yield Edit(kind, name, given.term.title, before, after, within)


def _default(terms: Mapping[str, Term], name: str) -> Default | None:
    term = terms.get(name)
    return Default(term, term.default) if term and term.default is not None else None


def _cases(kind: Kind, inner: Kind, old: Sequence[Case], new: Sequence[Case]) -> Iterator[Edit]:
    olds, news = (
        {name: (position, values) for position, (name, values) in enumerate(plain_cases(cases))}
        for cases in (old, new)
    )
    for name in olds | news:
        if kind == "case" and name in olds and name in news and olds[name][1] == news[name][1]:
            continue
        before, after = (
            cases[own[name][0]] if name in own else None for cases, own in ((old, olds), (new, news))
        )
        if not (before and after):
            yield Edit(kind, name, _LISTS[kind], before, after)
            continue
        yield from _inputs(inner, before.inputs, after.inputs, name)
        if isinstance(before, Action) and isinstance(after, Action) and before.group != after.group:
            yield Edit(
                "group", "group", Text("互斥组", "Group"), _text(before.group), _text(after.group), name
            )


def _omission(member: Member, name: str) -> Text | None:
    if name not in member.omitted:
        return Text("验算", "checked") if name in member.graph.check_ids else None
    reason = member.omitted[name]
    return Text("略去", "omitted") + (Text(f"：{reason}", f": {reason}") if reason else Text.same(""))


def _text(text: str) -> Text | None:
    return Text.same(text) if text else None
