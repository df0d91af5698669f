"""The JSON result. Scripts depend on its fields: add to them, and rename none."""

import json
from collections.abc import Iterator
from typing import Any

from calcbook.calculate.comparison import compared
from calcbook.calculate.paths import Explained, Traced, explain, explain_results
from calcbook.calculate.results import Calculation, CheckResult, MemberResult, MinorForce, Run
from calcbook.messages import Language
from calcbook.project.format import FORMAT
from calcbook.rules.graph import Graph
from calcbook.units import NO_UNIT, Unit, display_unit
from calcbook.units.numbers import finite

Json = dict[str, Any]


def result_of(calculation: Calculation) -> Json:
    return _heading(calculation) | {"members": list(_members(calculation))}


def text_of(calculation: Calculation) -> Iterator[str]:
    """The result as text, a member at a time, so that a large one is never held whole."""
    opening, closing = as_text(_heading(calculation) | {"members": []}).split("[")
    yield opening + "["
    for number, member in enumerate(_members(calculation)):
        yield ", " * bool(number) + as_text(member)
    yield closing


def as_text(result: Json) -> str:
    return json.dumps(result, ensure_ascii=False, allow_nan=False)


def _heading(calculation: Calculation) -> Json:
    share = calculation.project.negligible
    setting = {"negligible": quantity_of(share.value, NO_UNIT)} if share else {}
    return {"format": FORMAT, "verdict": calculation.verdict} | setting


def _members(calculation: Calculation) -> Iterator[Json]:
    results, writer = calculation.members, _Writer(calculation.project.language)
    explained = iter(explain(check.governing for result in results for check in result.checks))
    for result, traced in zip(results, explain_results(results), strict=True):
        yield writer.member(result, traced, [writer.check(check, next(explained)) for check in result.checks])


class _Writer:
    def __init__(self, language: Language) -> None:
        self.language = language
        self._units: dict[Graph, dict[str, Unit]] = {}

    def member(self, result: MemberResult, traced: Traced, checks: list[Json]) -> Json:
        member, reported = result.member, result.reported
        further: Json = {"comparison": _comparison(result)} if member.compared else {}
        further |= {"dropped": list(map(_dropped, result.dropped))} if member.neglect else {}
        return {
            "id": member.id,
            "type": member.type,
            "verdict": result.verdict,
            "omitted": list(member.omitted),
            "omitted_reasons": {name: reason for name, reason in member.omitted.items() if reason},
            "values": {n: value for n, value in self._values(result.run, traced).items() if n in reported},
            "checks": checks,
            "warnings": [text[self.language] for text in (*result.load_warnings, *traced.trace.warnings)],
        } | further

    def check(self, check: CheckResult, explained: Explained) -> Json:
        outcome, model = check.governing, explained.model
        unit = json_unit(model.unit)
        return {
            "id": check.id,
            "clause": outcome.check.rule.edition.cite(model.clause),
            "verdict": str(outcome.verdict),
            "case": outcome.case,
            "ratio": finite(outcome.ratio),
            "demand": None if outcome.demand is None else quantity_of(outcome.demand, unit),
            "capacity": None if outcome.capacity is None else quantity_of(outcome.capacity, unit),
            "reason": model.reason and model.reason[self.language],
            "warnings": [warning[self.language] for warning in model.trace.warnings],
            "cautions": [caution[self.language] for caution in model.cautions],
            "values": self._values(outcome.run, explained.traced),
        }

    def _values(self, run: Run, traced: Traced) -> Json:
        graph = run.batch.graph
        if graph not in self._units:
            self._units[graph] = {
                name: json_unit(term.unit if term.kind.sort == "number" else NO_UNIT)
                for name, term in graph.terms.items()
            }
        units = self._units[graph]
        return {name: quantity_of(value, units[name]) for name, value in traced.values.items()}


def _dropped(force: MinorForce) -> Json:
    unit = json_unit(force.term.unit)
    return {
        "id": force.check.id,
        "force": force.term.name,
        "case": force.case,
        "largest": quantity_of(force.value, unit),
        "limit": quantity_of(force.limit, unit),
    }


def _comparison(result: MemberResult) -> Json:
    terms = result.member.graph.terms
    return {
        name: {
            key: quantity_of(v, json_unit(terms[name].unit))
            for key, v in vars(row).items()
            if key != "member" and v is not None
        }
        for name, row in compared(result).items()
    }


def json_unit(unit: Unit) -> Unit:
    """kN, kN·m, MPa and mm, and ratios as plain numbers. Angles and values per length keep their unit."""
    return unit if "/" in unit.text or unit.text == "°" else display_unit(unit.dimension)


def quantity_of(value: Any, unit: Unit) -> Json:
    if isinstance(value, float):
        value = value / unit.factor + 0.0
    elif isinstance(value, tuple):
        value = [quantity_of(item, unit)["value"] for item in value]
    return {"value": value, "unit": unit.text}
