"""A digest of what a calculation means: its inputs and rules, apart from how the files were typed."""

import dataclasses
import functools
import hashlib
import itertools
import json
from collections.abc import Mapping
from typing import Any, TypeAlias
from weakref import WeakKeyDictionary

from calcbook.formula.tree import Number
from calcbook.project.case_table import TableCases
from calcbook.project.model import Input, Member, Project
from calcbook.project.notation import Record
from calcbook.rules.definitions import Formula, Stop
from calcbook.rules.graph import Graph
from calcbook.rules.overrides import overrides_of
from calcbook.units import Typed, Unit

SHORT = 12
_FIGURES = 14

Seen: TypeAlias = dict[int, tuple[object, Any]]
"""By identity, each object with its meaning."""
_SPELT_GRAPHS: WeakKeyDictionary[Graph, str] = WeakKeyDictionary()


def fingerprint(project: Project) -> str:
    by_id = {graph.rule.id: graph for graph in project.graphs}
    graphs = ", ".join(f"{_spelt(name)}: {_spelt_graph(by_id[name])}" for name in sorted(by_id))
    mappings = [mapping for mapping in project.mappings if mapping.is_stated]
    rest = [f"{{{graphs}}}", *map(_spelt, filter(None, [_office(project), mappings]))]
    # The digest of [cover, members, graphs, ...], taken a member at a time to spare memory.
    hashed = hashlib.sha256(f"[{_spelt(project.cover)}, [".encode())
    for number, member in enumerate(project.members):
        hashed.update(f"{', ' * bool(number)}{_spelt(_member(member))}".encode())
    hashed.update(f"], {', '.join(rest)}]".encode())
    return hashed.hexdigest()


def _office(project: Project) -> dict[str, object]:
    """What the rule basis says of the office's changes and reviews. The graphs hold their effect."""
    rulebook, reviews = project.rulebook, project.reviews
    changes = [[o.kind, o.id, o.reason] for o in overrides_of(rulebook, project.graphs)]
    standings = {rule.id: reviews.standing(rulebook, rule) for rule in project.rules} if reviews else {}
    return {key: part for key, part in (("changes", changes), ("reviews", standings)) if part}


def digest(content: object, seen: Seen | None = None) -> str:
    return hashlib.sha256(_spelt(content, seen).encode()).hexdigest()


def _spelt(content: object, seen: Seen | None = None) -> str:
    return json.dumps(_meaning(content, {} if seen is None else seen), sort_keys=True)


def _member(member: Member) -> list[object]:
    references = (
        member.measured,
        member.published,
        member.assumed,
        member.loading and member.loading.actions,
    )
    parts = (member.id, member.type, member.note, member.inputs, member.cases, member.omitted, *references)
    return [*parts, member.neglect.share] if member.neglect else [*parts]


def _spelt_graph(graph: Graph) -> str:
    if graph not in _SPELT_GRAPHS:
        # Steps and checks share their rules and conditions, which need reading only once.
        seen: Seen = {}
        parts = {field.name: getattr(graph, field.name) for field in dataclasses.fields(graph)}
        checks = sorted(digest(check, seen) for check in graph.checks)
        _SPELT_GRAPHS[graph] = _spelt(parts | {"checks": checks, "roots": _nested_roots(graph)}, seen)
    return _SPELT_GRAPHS[graph]


def _nested_roots(graph: Graph) -> list[tuple[str, str]]:
    """Of two roots that depend on each other, the later is the outer."""
    roots = [name for name, step in graph.steps.items() if step.solves]
    pairs = itertools.combinations(roots, 2)
    return sorted((a, b) for a, b in pairs if a in graph.needed_by([b]) and b in graph.needed_by([a]))


def _meaning(value: Any, seen: Seen) -> Any:
    """Fields that take no part in equality, such as places, take none here. Nor do fields left empty."""
    if isinstance(value, float):
        # Converting a unit may disturb the last bits, and a zero's sign means nothing.
        return f"{value + 0.0:.{_FIGURES}g}"
    if value is None or isinstance(value, str):
        return value
    if id(value) not in seen:
        seen[id(value)] = value, _composite(value, seen)
    return seen[id(value)][1]


def _composite(value: Any, seen: Seen) -> Any:
    match value:
        case list() | tuple():
            return [_meaning(item, seen) for item in value]
        case Input():
            return _meaning(value.value, seen)
        case Record():
            return _meaning(value.fields, seen)
        case Number() | Typed():
            return [_meaning(value.value, seen), _dimension(value.unit)]
        case Unit():
            return [_meaning(value.factor, seen), _dimension(value)]
        case Formula(expr, assumes, gives) if gives:
            return _meaning([expr, dict(assumes), gives], seen)
        case Stop(verdict, implied=True):
            return verdict  # Its reason quotes a table's headings as they were typed.
        case frozenset():
            return sorted(value)
        case Mapping():
            return {str(key): _meaning(item, seen) for key, item in value.items()}
        case TableCases():
            return [_as_typed(name, values, seen) for name, values in value.plain()]
    if not dataclasses.is_dataclass(value):
        return value
    parts = ((name, getattr(value, name)) for name in _compared(value.__class__))
    return {name: _meaning(part, seen) for name, part in parts if part or part not in (None, "", (), [], {})}


def _as_typed(name: str, values: Mapping[str, object], seen: Seen) -> dict[str, object]:
    """What a row of a table would mean as a typed case."""
    case: dict[str, object] = {"name": name} if name else {}
    if values:
        case["inputs"] = {key: _meaning(value, seen) for key, value in values.items()}
    return case


@functools.cache
def _compared(kind: Any) -> list[str]:
    return [field.name for field in dataclasses.fields(kind) if field.compare]


def _dimension(unit: Unit) -> dict[str, float]:
    return {name: float(power) for name, power in unit.dimension.items()}
