"""A member's actions into its cases: each variable action leads in turn, and any action may be favourable."""

import itertools
import math
from collections.abc import Iterator

from calcbook.calculate.refusals import find_refusals
from calcbook.calculate.results import Loads, Run, Summed
from calcbook.formula.tree import Expr, Name, names_in
from calcbook.messages import InputError, Language, Problems, Text
from calcbook.project.model import Case, Input, Inputs, Loading, Member
from calcbook.rules.graph import Combination, Graph
from calcbook.units.numbers import rounded

MOST_ACTIONS = 8

Parts = dict[int, str]
"""The actions that are present, each with the part that it plays."""


def combine(member: Member, problems: Problems, language: Language) -> Loads | None:
    if member.loading is None:
        return None
    with problems.at(member.place, member.id):
        if len(member.loading.actions) > MOST_ACTIONS:
            raise InputError.at(
                member.place,
                f"一个构件最多 {MOST_ACTIONS} 个作用",
                f"a member takes at most {MOST_ACTIONS} actions",
            )
        return _Combiner(member, member.loading, language).combine()
    return None


def _inherited(member: Member, graph: Graph) -> Inputs:
    """What the actions take from their member by name, such as its span."""
    own = member.graph.terms
    shared = [name for name in graph.givable if name in own and own[name].place == graph.terms[name].place]
    defaults = {
        n: Input(own[n], d) for n in shared if (d := own[n].default) not in (None, graph.terms[n].default)
    }
    return defaults | {name: member.inputs[name] for name in shared if name in member.inputs}


class _Combiner:
    def __init__(self, member: Member, loading: Loading, language: Language) -> None:
        self.language = language
        assert loading.graph.combining
        self.member = member
        self.loading = loading
        self.combining = loading.graph.combining
        inputs = _inherited(member, loading.graph)
        self.run = Run.of([Member(member.id, loading.graph, inputs, loading.actions, place=member.place)])
        self.rows = range(len(loading.actions))
        self.needed: list[dict[str, None]] = [{} for _ in self.rows]

    def combine(self) -> Loads:
        problems = Problems()
        find_refusals(self.run, problems)
        problems.stop_if_any()
        names = dict.fromkeys(effect for total in self.combining.sums() for effect in total.forces.values())
        self.effects = [{name: self._effect(row, name) for name in names} for row in self.rows]
        for action, effects in zip(self.loading.actions, self.effects, strict=True):
            if all(effect is None for effect in effects.values()):
                raise InputError.at(
                    action.place, f"{action.name} 没有荷载或内力", f"{action.name} has no load or effect"
                )
        found: dict[object, tuple[Case, dict[str, Summed]]] = {}
        for combination in self.combining.combinations:
            if combination.when is None or self.run.tracer(0).value(combination.when):
                for parts in self._arrangements():
                    case, sums = self._case(combination, parts)
                    if any(given.value for given in case.inputs.values()):
                        found.setdefault(
                            tuple((n, given.value) for n, given in case.inputs.items()), (case, sums)
                        )
        cases, sums_by_case = tuple(case for case, _ in found.values()), [sums for _, sums in found.values()]
        return Loads(self.run, list(map(list, self.needed)), cases, sums_by_case)

    def _effect(self, row: int, name: str) -> float | None:
        """None where the action simply has no such effect."""
        entry = self.run.tracer(row).entry(name)
        if entry.origin == "missing" or (entry.origin == "derived" and entry.value == 0):
            return None
        return self._value(row, Name(name))

    def _value(self, row: int, expr: Expr) -> float:
        tracer, action = self.run.tracer(row), self.loading.actions[row]
        value = tracer.value(expr)
        if value is None:
            faults = (tracer.entry(name).fault for name in names_in(expr))
            reason = next((fault.reason for fault in faults if fault), Text("无法算出", "no value"))
            raise InputError.at(action.place, f"{action.name}：{reason.zh}", f"{action.name}: {reason.en}")
        self.needed[row] |= dict.fromkeys(names_in(expr))
        return float(value)

    def _any_may_help(self) -> bool:
        """Where all actions push one way and none can help, the case with all of them is the worst."""
        signs = [
            {effect > 0 for effect in column if effect}
            for column in zip(*map(dict.values, self.effects), strict=True)
        ]
        tracers = map(self.run.tracer, self.rows)
        return any(len(sign) > 1 for sign in signs) or any(t.value(self.combining.may_help) for t in tracers)

    def _arrangements(self) -> Iterator[Parts]:
        actions, helps = self.loading.actions, self._any_may_help()
        permanent = [row for row in self.rows if self._value(row, self.combining.permanent)]
        groups: dict[object, list[int | None]] = {}
        for row in self.rows:
            if row not in permanent:
                groups.setdefault(actions[row].group or row, []).append(row)
            elif actions[row].group:
                raise InputError.at(
                    actions[row].place,
                    f"{actions[row].name} 是永久作用，总是参与组合，不能有 group",
                    f"{actions[row].name} is permanent and always acts, so it can have no group",
                )
        for picked in itertools.product(*([*rows, None] if helps else rows for rows in groups.values())):
            present = [row for row in picked if row is not None]
            for states in itertools.product(("permanent", "favourable")[: 1 + helps], repeat=len(permanent)):
                fixed = dict(zip(permanent, states, strict=True))
                if not present:
                    yield fixed
                for leading in present:
                    yield (
                        fixed
                        | {leading: "leading"}
                        | {row: "accompanying" for row in present if row != leading}
                    )

    def _case(self, combination: Combination, parts: Parts) -> tuple[Case, dict[str, Summed]]:
        graph = self.member.graph
        judged = {force for check in graph.checks for force in check.forces}
        inputs: Inputs = {}
        sums: dict[str, Summed] = {}
        name = ""
        for total in combination.sums:
            factors = {row: self._value(row, total.factors[part]) for row, part in parts.items()}
            name = name or " + ".join(
                f"{rounded(k)}×{self.loading.actions[row].name}" for row, k in factors.items()
            )
            for force, effect in total.forces.items():
                if all(own[effect] is None for own in self.effects) or (
                    combination.optional and force not in judged
                ):
                    continue
                terms = {
                    row: (k, value)
                    for row, k in factors.items()
                    if (value := self.effects[row][effect]) and k
                }
                term = graph.terms.get(force) or self.loading.forces[force]
                summed = term.without_noise(math.fsum(k * value for k, value in terms.values()))
                inputs[force] = Input(term, summed, place=self.member.place)
                sums[force] = Summed(total.eq, tuple(terms.values()), effect, tuple(terms))
        return Case(f"{combination.title[self.language]} {name}", inputs), sums
