"""The members of a project file, under what its heading gives them all."""

from dataclasses import dataclass, field
from typing import TypeVar

from calcbook.files.limits import MAX_MEMBERS, MAX_NOTE_LENGTH, require_length
from calcbook.files.located import Mapping, Node, Scalar
from calcbook.files.schema import decode
from calcbook.messages import InputError, Invalid, Place, Problems, Text, did_you_mean
from calcbook.project.free_text import TextChecker
from calcbook.project.inputs import InputReader
from calcbook.project.model import AUTO, Action, Case, Input, Inputs, Loading, Member
from calcbook.project.notation import Record
from calcbook.rules.graph import Graph
from calcbook.rules.rulebook import Rulebook
from calcbook.rules.standards import COMMON
from calcbook.rules.terms import Term, Value

T = TypeVar("T")

TOO_MANY = Text(
    f"构件超过 {MAX_MEMBERS} 个，请拆分工程", f"there are more than {MAX_MEMBERS} members; split the project"
)
MEMBER_KEYS = (
    "id",
    "type",
    "note",
    "group",
    "cases",
    "checks",
    "skip",
    "measured",
    "published",
    "assumed",
    "actions",
)


@dataclass
class MemberReader:
    rulebook: Rulebook
    editions: dict[str, str]
    shared: list[tuple[Scalar, Node]]
    """Inputs for every member that takes them."""
    assumed: list[Scalar]
    problems: Problems
    warnings: Problems
    types: dict[str, tuple[InputReader, Inputs]] = field(default_factory=dict)
    ids: set[str] = field(default_factory=set)
    """Those of members with errors too."""

    def __post_init__(self) -> None:
        self._texts = TextChecker(self.problems, self.warnings)

    def read(self, nodes: list[Mapping]) -> tuple[Member, ...]:
        if len(nodes) > MAX_MEMBERS:
            raise InputError.of(nodes[MAX_MEMBERS].place, TOO_MANY)
        members = []
        places: dict[str, Place] = {}
        for node in nodes:
            member_id = Scalar()
            with self.problems.at(node.place):
                member_id = self._required(node, "id")
                if member_id in places:
                    self.problems.add(
                        member_id.place, _repeated("id", member_id, places[member_id], member_id.place)
                    )
                places.setdefault(member_id, member_id.place)
            with self.problems.at(node.place):
                members.append(self._member(str(member_id), node))
        self.ids.update(places)
        self._find_unused_defaults()
        return tuple(members)

    def _required(self, node: Mapping, key: str) -> Scalar:
        text = node.find(key)
        if not isinstance(text, Scalar) or not text:
            raise Invalid(f"构件缺少 {key}", f"a member needs its {key}")
        return text

    def _member(self, member_id: str, node: Mapping) -> Member:
        reader, shared = self.type_of(self._required(node, "type"))
        inputs = shared | reader.read(((k, v) for k, v in node.items() if k not in MEMBER_KEYS), MEMBER_KEYS)
        for given in inputs.values():
            _refuse_force(given, self.problems)
        auto = {name: inputs.pop(name) for name, given in list(inputs.items()) if given.value == AUTO}
        cases = self._cases(self._optional(node, "cases", list[Mapping]) or [], reader)
        note = self._optional(node, "note", str) or ""
        self._texts.check(node, ("id", "group", "note"), reader, [case.inputs for case in cases])
        measured, published = (self._references(node, key, reader) for key in ("measured", "published"))
        omitted = self._omitted(node, reader.graph, is_specimen=bool(measured or published))
        assumed = self._assumed(node, reader)
        return Member(
            member_id,
            reader.graph,
            inputs,
            cases,
            omitted,
            note,
            node.place,
            measured,
            published,
            assumed,
            self._loading(node),
            self._optional(node, "group", str) or "",
            auto,
            node,
        )

    def _loading(self, node: Mapping) -> Loading | None:
        nodes = self._optional(node, "actions", list[Mapping])
        if not nodes:
            return None
        graph = self.rulebook.actions_graph(self.editions)
        reader = InputReader(graph, self.rulebook.opposites_in(graph), self.problems, self.warnings)
        actions = (
            Action(
                case.name, case.inputs, group=self._optional(written, "group", str) or "", place=written.place
            )
            for case, written in zip(self._cases(nodes, reader, ("name", "group")), nodes, strict=True)
        )
        return Loading(graph, tuple(actions), self.rulebook.forces)

    def _references(self, node: Mapping, key: str, reader: InputReader) -> dict[str, Value]:
        """Measured or published values, to set beside the calculated ones."""
        values = {}
        inputs = reader.read((self._optional(node, key, Mapping) or {}).items())
        _refuse_auto(inputs, self.problems)
        for name, given in inputs.items():
            if name in reader.graph.steps and not isinstance(given.value, Record):
                values[name] = given.value
            else:
                message = Text(
                    f"{key}：{name} 是输入项，不是计算值",
                    f"{key}: {name} is an input, not a calculated value",
                )
                self.problems.add(given.place, message)
        return values

    def _assumed(self, node: Mapping, reader: InputReader) -> frozenset[str]:
        own = self._optional(node, "assumed", list[Scalar]) or []
        for name in own:
            if reader.find(name) is None:
                self.problems.add(name.place, reader.unknown(name))
        return frozenset(term.name for term in map(reader.find, (*self.assumed, *own)) if term)

    def _optional(self, node: Mapping, key: str, schema: type[T]) -> T | None:
        value = node.find(key)
        return None if value is None else decode(value, schema, self.problems, key)

    def type_of(self, name: Scalar) -> tuple[InputReader, Inputs]:
        if name not in self.types:
            try:
                self.rulebook.require_type(name)
            except Invalid as error:
                raise InputError.of(name.place, error.message) from None
            graph = self.rulebook.graph(name, self.editions)
            reader = InputReader(graph, self.rulebook.forces, self.problems, self.warnings)
            self.types[name] = (reader, reader.read((k, v) for k, v in self.shared if reader.find(k)))
        return self.types[name]

    def _find_unused_defaults(self) -> None:
        readers = [reader for reader, _ in self.types.values()]
        standards = self.rulebook.standards
        for key in (*(key for key, _ in self.shared), *self.assumed) if readers else ():
            if any(reader.find(key) for reader in readers):
                continue
            if any(key in standard.glossary.entries for standard in standards.values()):
                self.warnings.add(key.place, Text(f"没有构件用到 {key}", f"no member uses {key}"))
            else:
                known = [name for reader in readers for name in reader.terms] + list(
                    standards.keys() - {COMMON}
                )
                unknown = Text(f"未知的键 {key}", f"unknown key {key}")
                self.problems.add(key.place, unknown + did_you_mean(key, dict.fromkeys(known)))

    def _cases(
        self, nodes: list[Mapping], reader: InputReader, keys: tuple[str, ...] = ("name",)
    ) -> tuple[Case, ...]:
        cases = []
        places: dict[str, Place] = {}
        for number, node in enumerate(nodes, start=1):
            name = self._optional(node, "name", str) or str(number)
            if name in places:
                self.problems.add(node.place, _repeated("name", name, places[name], node.place))
            places.setdefault(name, node.place)
            cases.append(Case(name, reader.read(((k, v) for k, v in node.items() if k not in keys), keys)))
            _refuse_auto(cases[-1].inputs, self.problems)
            self._texts.check(node, keys, reader, [cases[-1].inputs])
        return tuple(cases)

    def _omitted(self, node: Mapping, graph: Graph, is_specimen: bool) -> dict[str, str]:
        if "checks" not in node and "skip" not in node:
            return {}
        only = self._optional(node, "checks", list[Scalar])
        skipped = self._optional(node, "skip", dict[Scalar, str]) or {}
        ids = graph.check_ids
        for name, reason in skipped.items():
            with self.problems.at(name.place, "skip"):
                require_length(reason, MAX_NOTE_LENGTH)
        for name in (*(only or ()), *skipped):
            if name not in ids:
                unknown = Text(f"{graph.rule.id} 没有验算项 {name}", f"{graph.rule.id} has no check {name}")
                self.problems.add(name.place, unknown + did_you_mean(name, ids))
            elif name in skipped and not skipped[name].strip():
                self.problems.add(
                    name.place, Text(f"请写明不验算 {name} 的理由", f"say why {name} is skipped")
                )
        if only == [] and is_specimen:
            return dict.fromkeys(ids, "")
        omitted = {
            name: skipped.get(Scalar(name), "")
            for name in ids
            if name in skipped or name not in (only or ids)
        }
        if only == [] or (ids and len(omitted) == len(ids) and set(only or ()) <= set(ids)):
            self.problems.add(node.place, Text("没有留下任何验算项", "no check is left to run"))
        return omitted


def names_file(node: Node) -> bool:
    return isinstance(node, Scalar) or (isinstance(node, Mapping) and "file" in node and "id" not in node)


def belongs_in_case(term: Term) -> bool:
    return term.role == "force" and term.kind.sort == "number"


def _refuse_force(given: Input, problems: Problems) -> None:
    if belongs_in_case(given.term):
        line = f"cases: [{{{given.term.name}: {given.text}}}]"
        problems.add(
            given.place, Text(f"内力应写在工况中，如 {line}", f"a force belongs in a case, as in {line}")
        )


def _refuse_auto(inputs: Inputs, problems: Problems) -> None:
    for given in inputs.values():
        if given.value == AUTO:
            problems.add(given.place, Text("auto 只能用于构件本身", "`auto` belongs on the member itself"))


def _repeated(key: str, value: str, first: Place, second: Place) -> Text:
    is_near = (first.file, first.sheet) == (second.file, second.sheet)
    where = Text(f"第 {first.line} 行", f"line {first.line}") if is_near else Text(f"{first} ", str(first))
    return Text(
        f"{key}“{value}”重复，{where.zh}已使用", f'the {key} "{value}" is repeated; {where.en} has it'
    )
