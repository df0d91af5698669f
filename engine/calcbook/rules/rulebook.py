"""Folders of rule files. A rule is read, linked and proved when it is first needed."""

import copy
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache, cached_property, partial
from pathlib import Path

from calcbook.files import located
from calcbook.files.decoding import decode_text, read_text
from calcbook.files.located import Scalar, read_yaml
from calcbook.files.paths import yaml_files
from calcbook.files.resources import shipped_folder
from calcbook.files.schema import decode
from calcbook.messages import InputError, Invalid, Place, Problems, Text, did_you_mean, no_such
from calcbook.rules.compiled import Compiled
from calcbook.rules.graph import Graph, Rule
from calcbook.rules.layers import amended, as_rule, require_sound, weakest
from calcbook.rules.schema.rule import OverrideSpec, RuleSpec, StandardSpec
from calcbook.rules.standards import COMMON, GLOSSARY, Standard, is_glossary, is_standard
from calcbook.rules.terms import Term
from calcbook.units import read_quantity

Editions = Mapping[str, str]

_ID = re.compile(r"""^["']?id["']? *[:：] *["']?([\w.-]+)""", re.MULTILINE)
_OVERRIDE = re.compile("overrides|reason")


class Rulebook:
    """The shipped rules, with any further folders laid over them."""

    def __init__(self, folders: Iterable[Path] = (), base: Path | None = None) -> None:
        """`base` stands in for the shipped rules."""
        self.base = base or shipped_folder("rulebook")
        self.folders = list(folders)
        self.paths: dict[str, Path] = {}
        self.standards: dict[str, Standard] = {}
        self.overrides: dict[str, OverrideSpec] = {}
        self._specs: dict[str, RuleSpec] = {}
        self._linked: dict[tuple[str, frozenset[tuple[str, str]]], Graph] = {}
        self._proved: dict[tuple[str, frozenset[tuple[str, str]]], Graph] = {}
        self._trees: dict[Path, located.Mapping] = {}
        # The rules that come with a book are always read afresh.
        self._compiled = Compiled([] if base else [self.base, *self.folders])
        self.base_paths = self._index(self.base)
        self.base_standards = dict(self.standards)
        for folder in self.folders:
            self._read_overrides(self._index(folder))
        require_sound(self.overrides, self.paths)
        self._refuse_unread_glossaries()

    def _index(self, folder: Path) -> dict[str, Path]:
        if not folder.is_dir():
            raise InputError.at(Place(str(folder)), "不是文件夹", "is not a folder")
        found, standards = self._compiled.get(f"index {folder}", partial(self._scan, folder))
        for path, spec in standards.items():
            self.standards[str(spec.id)] = Standard(spec, path.parent, self.standards, path)
        self.paths |= found
        return found

    def _scan(self, folder: Path) -> tuple[dict[str, Path], dict[Path, StandardSpec]]:
        problems = Problems()
        found: dict[str, Path] = {}
        standards: dict[Path, StandardSpec] = {}
        for path in yaml_files(folder):
            with problems.at(Place(str(path), 1)):
                if is_standard(path):
                    standards[path] = Standard.read(path, self.standards).spec
                elif not is_glossary(path):
                    rule_id = _id_in(self._text(path))
                    if found.setdefault(rule_id, path) != path:
                        first = found[rule_id]
                        raise Invalid(f"{rule_id} 已在 {first} 定义", f"{first} already defines {rule_id}")
        problems.stop_if_any()
        return found, standards

    def _text(self, path: Path) -> str:
        content = self._compiled.contents.get(path)
        return read_text(path) if content is None else decode_text(content, str(path))

    def _read_overrides(self, paths: dict[str, Path]) -> None:
        problems = Problems()
        for rule_id, path in paths.items():
            self.overrides.pop(rule_id, None)
            with problems.at(Place(str(path), 1)):
                # A misspelt `overrides` must not leave the file lying unread.
                if not _OVERRIDE.search(self._text(path)):
                    continue
                tree = self.read_tree(path)
                if {"overrides", "reason"}.isdisjoint(tree):
                    continue
                if rule_id in self.base_paths:
                    raise Invalid(f"{rule_id} 已被占用，请另取 id", f"{rule_id} is taken; choose another id")
                if spec := decode(tree, OverrideSpec, problems):
                    self.overrides[rule_id] = spec
        problems.stop_if_any()

    def _refuse_unread_glossaries(self) -> None:
        """An office that puts one beside an installed standard's name expects it to change something."""
        owners = {standard.folder for standard in self.standards.values()}
        for rule_id, path in self.paths.items():
            if rule_id.partition(".")[0] not in self.standards and rule_id not in self.overrides:
                owners.add(path.parent)
        for path in (path for folder in self.folders for path in yaml_files(folder)):
            if is_glossary(path) and owners.isdisjoint(
                path.parents[: 1 + (path.parent.name.lower() == GLOSSARY)]
            ):
                raise InputError.at(
                    Place(str(path)),
                    "此名称表不属于任何标准；要修改已有名称，请用带 overrides 的规则文件",
                    "this glossary belongs to no standard; to change a name, write a rule with `overrides`",
                )

    def overrides_on(self, rule_id: str) -> list[str]:
        return sorted(name for name, spec in self.overrides.items() if spec.overrides == rule_id)

    def target_of(self, rule_id: str) -> str:
        """The rule that an override is laid on. Any other rule is its own target."""
        return str(self.overrides[rule_id].overrides) if rule_id in self.overrides else rule_id

    def base_files(self, graphs: Iterable[Graph]) -> list[Path]:
        """What a project of these graphs needs of `base`, to load again beside the same folders."""
        used = {rule_id for graph in graphs for rule_id in graph.rules}
        used |= {self.target_of(name) for name in self.overrides}
        # Every glossary, since any of them may know a project's default that no member uses.
        shared = [p for p in yaml_files(self.base) if is_standard(p) or is_glossary(p)]
        return sorted([*shared, *(path for rule_id, path in self.base_paths.items() if rule_id in used)])

    @property
    def member_types(self) -> list[str]:
        return sorted(
            rule_id for rule_id in self.paths if "." not in rule_id and rule_id not in self.overrides
        )

    @cached_property
    def forces(self) -> dict[str, Term]:
        """Every force that a case may hold, whether or not its member type can judge it."""
        common = self.standards[COMMON]
        return self._compiled.get(
            "forces", lambda: self._forces_among(filter(None, map(common.find, common.names())))
        )

    def _forces_among(self, terms: Iterable[Term]) -> dict[str, Term]:
        """Each with the size of its rounding noise."""
        problems, noise = Problems(), {}
        for text in self.standards[COMMON].spec.noise:
            with problems.at(text.place, "noise"):
                size = read_quantity(text)
                noise[size.unit.dimension] = size.value
        problems.stop_if_any()
        forces = (term for term in terms if term.role == "force")
        return {term.name: replace(term, noise=noise.get(term.unit.dimension, 0.0)) for term in forces}

    def opposites_in(self, graph: Graph) -> dict[str, Term]:
        """The forces that are another way to write one of the graph's own."""
        return {name: term for name, term in self.forces.items() if term.opposite_of in graph.terms}

    def actions_graph(self, editions: Editions | None = None) -> Graph:
        """Of the rule that combines actions into cases."""
        return self.graph(str(self.standards[COMMON].spec.actions), editions)

    def read_tree(self, path: Path) -> located.Mapping:
        """Kept, so that a digest is of the text that was calculated with."""
        if path not in self._trees:
            problems = Problems()
            content = self._compiled.contents.get(path)
            tree = decode(read_yaml(path, problems, content), located.Mapping, problems)
            problems.stop_if_any()
            assert tree is not None
            self._trees[path] = tree
        return self._trees[path]

    def tree(self, rule_id: str) -> located.Mapping:
        if rule_id not in self.paths:
            raise Invalid.of(no_such(Text("规则", "rule"), rule_id, self.paths))
        return self.read_tree(self.paths[rule_id])

    def spec(self, rule_id: str) -> RuleSpec:
        if rule_id in self.overrides and rule_id not in self._specs:
            return as_rule(self.overrides[rule_id], self.spec(self.target_of(rule_id)))
        if rule_id not in self._specs:
            problems = Problems()
            spec = decode(self.tree(rule_id), RuleSpec, problems)
            if spec and not spec.source:
                problems.add(spec.place, Text("缺少 source", "a rule needs its source"))
            problems.stop_if_any()
            assert spec
            self._specs[rule_id] = spec
        return self._specs[rule_id]

    def require_type(self, name: str) -> None:
        if name not in self.member_types:
            raise Invalid.of(no_such(Text("构件类型", "member type"), name, self.member_types))

    def standard_of(self, rule_id: str) -> Standard:
        source = self.spec(rule_id).source
        if source and source.standard:
            if source.standard not in self.standards:
                cited = source.standard
                raise InputError.at(cited.place, f"没有标准 {cited}", f"there is no standard {cited}")
            return self.standards[source.standard]
        name = rule_id.partition(".")[0]
        if name not in self.standards:
            self.standards[name] = Standard.implied(name, self.paths[rule_id].parent, self.standards)
        return self.standards[name]

    def graph(self, rule_id: str, editions: Editions | None = None) -> Graph:
        for name, year in (editions or {}).items():
            if name not in self.standards:
                hint = did_you_mean(name, self.standards)
                raise Invalid(f"没有标准 {name}{hint.zh}", f"there is no standard {name}{hint.en}")
            self.standards[name].edition(year)
        target, editions = self.target_of(rule_id), editions or {}
        key = (str(target), frozenset(editions.items()))
        if key not in self._proved:
            name = f"graph {target!r} {sorted(editions.items())}"
            self._proved[key] = self._compiled.get(
                name, partial(self._prove, target, editions), self._may_keep
            )
        return self._proved[key]

    def relinked(self, spec: RuleSpec, rule_id: str, editions: Editions) -> Graph:
        """The graph that the rule would have with this text. It is neither proved nor kept."""
        target = self.target_of(rule_id)
        self._link(target, editions, ())
        twin = copy.copy(self)
        twin._specs = self._specs | {rule_id: spec}
        twin._linked = dict(self._linked)
        del twin._linked[str(target), frozenset(editions.items())]
        return twin._link(target, editions, ())

    def _may_keep(self, graph: Graph) -> bool:
        """Linking is what puts an implied standard on the shelf, so it cannot be skipped for one."""
        return all(self.standards[rule.edition.standard].path for rule in graph.rules.values())

    def _prove(self, rule_id: str, editions: Editions) -> Graph:
        from calcbook.rules.linking.proof import (
            prove,  # A cached graph does without this import, and those below.
        )

        graph = self._link(rule_id, editions, ())
        prove(graph)
        graph.terms |= self._forces_among(graph.terms.values())
        graph.depending_on(graph.terms)  # Fills the graph's own tables, so that they are cached with it.
        return graph

    def _link(self, rule_id: str, editions: Editions, users: tuple[str, ...]) -> Graph:
        from calcbook.rules.linking.link import Linker

        if rule_id in users:
            chain = " → ".join((*users, rule_id))
            raise Invalid(f"规则循环引用：{chain}", f"these rules use each other in a cycle: {chain}")
        key = (str(rule_id), frozenset(editions.items()))
        if key not in self._linked:
            rule, spec = self._rule(rule_id, editions)
            overrides = [self._rule(name, editions) for name in self.overrides_on(rule_id)]
            rule = replace(rule, checked=weakest([rule.checked, *(over.checked for over, _ in overrides)]))

            def used(other: Scalar) -> Graph:
                target = self.target_of(other)
                if "." not in target and target in self.paths and target != rule_id:
                    # Its `split` and the like would be lost, and a case could pass that it fails.
                    raise Invalid(
                        f"{target} 是构件类型，不能被引用；要增改其验算，请用 overrides: {target}",
                        f"{target} is a member type; to add to it, write overrides: {target}",
                    )
                return self._link(target, editions, (*users, rule_id))

            self._linked[key] = Linker(rule, spec, self.standard_of(rule_id), overrides).link(used)
        return self._linked[key]

    def _rule(self, rule_id: str, editions: Editions) -> tuple[Rule, RuleSpec]:
        from calcbook.rules.linking.research import read_tested

        standard = self.standard_of(rule_id)
        edition = standard.edition(editions.get(standard.id))
        spec = amended(self.spec(rule_id), standard, edition)
        assert spec.source
        rule = Rule(
            str(rule_id),
            spec.title,
            edition,
            spec.source.clause,
            spec.source.checked,
            spec.source.note,
            spec.legend,
            spec.place,
            tuple(read_tested(tested).statement for tested in spec.tested),
            spec.evidence,
            spec.caution,
            tuple((erratum.eq, Text(erratum.zh, erratum.en)) for erratum in spec.errata),
        )
        return rule, spec


@cache
def installed_rulebook() -> Rulebook:
    """Shared, so that a program that loads many projects links each member type once."""
    return Rulebook()


def rulebook_with(folders: Iterable[Path] | None) -> Rulebook:
    return Rulebook(folders) if folders else installed_rulebook()


def _id_in(text: str) -> str:
    """Found without parsing, so that a run reads only the rules that it needs."""
    if match := _ID.search(text):
        return match[1]
    raise Invalid("规则文件应有一行顶格的 id:", "a rule file needs a line that starts with id:")
