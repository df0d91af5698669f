"""Following a trace back through the values and conditions that another calculation found otherwise."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from calcbook.calculate.results import Loads, Run
from calcbook.calculate.trace import Tracer, Working
from calcbook.calculate.verdicts.judge import holds_force
from calcbook.formula.tree import Expr, Name, Op, names_in, owner_of
from calcbook.project.model import Case
from calcbook.record.difference.edits import Edit, Key, Kind, same
from calcbook.record.fingerprint import digest
from calcbook.rules.definitions import Formula, Require, Solve
from calcbook.rules.graph import Check, Graph, Node, Rule
from calcbook.rules.negligible import SHARE

_NOISE = 1e-9
"""A root depends in its last digits on the rows that were solved with it."""


@dataclass(frozen=True, eq=False)
class Rows:
    """A member's cases in one calculation, or its actions."""

    run: Run
    rows: range
    loads: Loads | None = None
    are_actions: bool = False

    def case(self, row: int) -> Case:
        return self.run.batch.cases[row]

    def name(self, row: int) -> str:
        return self.run.batch.case_name(row)

    def is_combined(self, row: int) -> bool:
        return self.loads is not None and any(c.name == self.name(row) for c in self.loads.cases)

    def named(self, name: str) -> list[int]:
        """A case that was split has two rows."""
        return self._by_name.get(name, [])

    @cached_property
    def _by_name(self) -> dict[str, list[int]]:
        found: dict[str, list[int]] = {}
        for row in self.rows:
            found.setdefault(self.name(row), []).append(row)
        return found

    @cached_property
    def actions(self) -> "Rows | None":
        run = self.loads.run if self.loads else None
        return Rows(run, range(run.batch.size), are_actions=True) if run else None

    def twin(self, row: int, other: "Rows") -> int | None:
        name = self.name(row)
        twins = other.named(name)
        return twins[min(self.named(name).index(row), len(twins) - 1)] if twins else None


class Search:
    def __init__(self, edits: Mapping[Key, Edit]) -> None:
        self.edits = edits
        self.found: set[Key] = set()
        self.seen: set[tuple[Tracer, Tracer, str]] = set()

    def causes(self) -> list[Edit]:
        return [edit for key, edit in self.edits.items() if key in self.found]


class Walk:
    """Back from a result in one row, wherever it departs from a row of the other calculation."""

    def __init__(self, search: Search, own: Rows, row: int, other: Rows, other_row: int) -> None:
        self.search, self.own, self.row, self.other, self.other_row = search, own, row, other, other_row
        self.here, self.there = own.run.tracer(row), other.run.tracer(other_row)

    def reversed(self) -> "Walk":
        return Walk(self.search, self.other, self.other_row, self.own, self.row)

    def check(self, check: Check) -> None:
        twin = twin_check(check, self.there.graph)
        if check not in self.here.graph.checks:
            return
        if twin is None or digest([twin.when, twin.forces]) != digest([check.when, check.forces]):
            self._blame(check.rule)
        for name in check.forces:
            if self._knows(Name(name)) and (
                holds_force(self.here.row, name).all() != holds_force(self.there.row, name).all()
            ):
                self.name(name)
                self._input(name)
        if check.when:
            self._condition(check.when)
        self._node(check, twin, [self.here.working(check.definition)])

    def forces(self) -> None:
        """For a force that no check takes up."""
        taken = {name for check in self.here.graph.checks for name in check.forces}
        forces = [
            name for name, given in self.own.case(self.row).inputs.items() if given.term.role == "force"
        ]
        for name in [name for name in forces if name not in taken] or forces:
            self._input(name)

    def name(self, name: str) -> None:
        if name not in self.here.graph.terms or (self.here, self.there, name) in self.search.seen:
            return
        self.search.seen.add((self.here, self.there, name))
        entry = self.here.entry(name)
        twin = self.there.entry(name) if name in self.there.graph.terms else None
        if twin and entry.fault == twin.fault and same(entry.value, twin.value, _NOISE):
            return
        if entry.origin != "derived":
            self._input(name)
        if entry.origin == "default":
            self.search.found.add(("term", "", name))
        if entry.step:
            if entry.term.kind.each and twin and _count(entry.value) != _count(twin.value):
                self._input(entry.term.kind.each)
            self._node(entry.step, self.there.graph.step_of(name), entry.workings, name)
        elif entry.origin == "derived":
            self._section(entry.operands[0])

    def _section(self, name: str) -> None:
        """One field of a section can change while the section's own value does not."""
        entry = self.here.entry(name)
        if entry.step:
            self._node(entry.step, self.there.graph.step_of(name), entry.workings, name)

    def _node(self, node: Node, twin: Node | None, workings: Sequence[Working], name: str = "") -> None:
        if twin is None or self._is_amended(node, twin, workings, name):
            self._blame(node.rule)
        for condition in node.scope:
            self._condition(condition.expr)
        for working in workings:
            for fact in working.facts:
                self._fact(fact.atom)
            bounds = [bound.expr for bound in working.bounds if bound.applied or bound.limit is None]
            for expr in (*bounds, *working.used, *filter(None, [working.undecided])):
                self._expression(expr)
            match working.body:
                case Formula(expr) if isinstance(working.raw, bool) and len(workings) == 1:
                    self._condition(expr)
                case Formula(expr) | Require(expr) | Solve(expr):
                    if not any(bound.applied for bound in working.bounds):
                        self._expression(expr)

    def _is_amended(self, node: Node, twin: Node, workings: Sequence[Working], name: str) -> bool:
        """Whether the other rule would have taken this row another way. An unused branch does not count."""
        if node is twin or (node.definition, node.scope) == (twin.definition, twin.scope):
            return False
        if not all(mention in self.here.graph.terms for mention in twin.mentions):
            return True
        in_scope = [all(self.here.value(condition.expr) for condition in n.scope) for n in (node, twin)]
        paths = (
            [self.here.working(n.definition, item, name) for item in range(len(workings))]
            for n in (node, twin)
        )
        one, other = ([(w.body, [b.expr for b in w.bounds if b.applied]) for w in path] for path in paths)
        return in_scope[0] != in_scope[1] or digest(one) != digest(other)

    def _blame(self, rule: Rule) -> None:
        key: Key = ("rule", "", rule.id)
        self.search.found.add(key if key in self.search.edits else ("rule", "", self.here.graph.rule.id))
        self.search.found.add(("edition", "", rule.edition.standard))

    def _knows(self, expr: Expr) -> bool:
        return all(name in self.there.graph.terms for name in names_in(expr))

    def _condition(self, condition: Expr) -> None:
        if not self._agree(condition):
            facts = self.here.facts(condition)
            for atom in [fact.atom for fact in facts] if facts else [condition]:
                self._fact(atom)

    def _fact(self, atom: Expr) -> None:
        if not self._agree(atom):
            self._expression(atom)

    def _agree(self, condition: Expr) -> bool:
        if not self._knows(condition) or any(self.here.graph.terms[n].kind.each for n in names_in(condition)):
            return False
        holds = self.here.value(condition)
        return holds is not None and bool(holds == self.there.value(condition))

    def _expression(self, expr: Expr) -> None:
        match expr:
            case Name(name):
                self.name(name)
            case Op("given", (Name(name),)):
                if not self._agree(expr):
                    self._input(name)
            case Op("any_case", (condition,)):
                if not self._agree(expr):
                    self._in_every_case(condition)
            case Op(_, args):
                for arg in args:
                    self._expression(arg)

    def _in_every_case(self, condition: Expr) -> None:
        for row in self.own.rows:
            if (twin := self.own.twin(row, self.other)) is not None:
                Walk(self.search, self.own, row, self.other, twin)._condition(condition)
            elif self.own.run.tracer(row).value(condition):
                self.search.found.add(("case", "", self.own.case(row).name))
                if self.own.is_combined(row):
                    Walk(self.search, self.own, row, self.other, self.other_row)._condition(condition)

    def _input(self, name: str) -> None:
        case, name = self.own.case(self.row), owner_of(name)
        kind: Kind = "action-input" if self.own.are_actions else "input"
        self.search.found.add((kind, case.name, name))
        sides = (self.own.run.batch, self.row), (self.other.run.batch, self.other_row)
        if sum(batch.was_zeroed(row, name) for batch, row in sides) == 1:
            self.search.found.add(("input", "", SHARE))
        if name not in case.inputs:
            self.search.found.add(("input", "", name))
        elif self.own.is_combined(self.row):
            self._combined(name)

    def _combined(self, force: str) -> None:
        actions, others, found = self.own.actions, self.other.actions, self.search.found
        assert actions and self.own.loads
        graph, case = actions.run.batch.graph, self.own.case(self.row).name
        assert graph.combining
        sums = [total for total in graph.combining.sums() if force in total.forces]
        effects = [total.forces[force] for total in sums]
        factors = [name for total in sums for expr in total.factors.values() for name in names_in(expr)]
        if others and digest(graph.combining) != digest(others.run.batch.graph.combining):
            found.add(("rule", "", graph.rule.id))
        for row in actions.rows:
            action = actions.case(row).name
            if not self.other.named(case):
                found.add(("group", action, "group"))
            if f"×{action} + " not in f"{case} + ":
                continue
            if not any(actions.run.tracer(row).entry(effect).value for effect in effects):
                continue
            twin = actions.twin(row, others) if others else None
            if others is None or twin is None:
                found.add(("action", "", action))
                continue
            walk = Walk(self.search, actions, row, others, twin)
            for name in (*effects, *(name for name in factors if name in self.own.loads.needed[row])):
                walk.name(name)
                walk.reversed().name(name)
            walk._condition(graph.combining.permanent)


def twin_check(check: Check, graph: Graph) -> Check | None:
    alike = [other for other in graph.checks if other.id == check.id]
    titled = [other for other in alike if other.title == check.title] or alike
    return next((other for other in titled if other.when == check.when), titled[0] if titled else None)


def _count(value: object) -> int:
    return len(value) if isinstance(value, tuple) else 0
