"""One rule on Pint quantities or arrays, with no project file."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pint

from calcbook.calculate.refusals import rows_where
from calcbook.calculate.values.elementwise import Elementwise
from calcbook.calculate.values.evaluation import Evaluation
from calcbook.calculate.values.given import Given, record_columns
from calcbook.calculate.verdicts.judge import NOT_RUN, VERDICTS, judge
from calcbook.files.located import Scalar
from calcbook.formula.column import Array
from calcbook.formula.write import write
from calcbook.messages import InputError, Invalid, Place, Problems, Text, did_you_mean, speaking
from calcbook.project.inputs import InputReader
from calcbook.project.notation import Record
from calcbook.record.result import json_unit
from calcbook.rules.rulebook import installed_rulebook
from calcbook.rules.terms import Term
from calcbook.units import base_unit


class Evaluated:
    """The values of one rule. Each is worked out when it is first asked for."""

    def __init__(
        self, evaluation: Elementwise, inputs: Mapping[str, Given], shape: tuple[int, ...], registry: Any
    ) -> None:
        self._evaluation = evaluation
        self._inputs = inputs
        self._shape = shape
        self._registry = registry

    def __getitem__(self, name: str) -> Any:
        """A quantity, or a label or flag. Where one element has no value, ValueError gives the reason."""
        term = self._term(name)
        column = self._evaluation.result(name)
        if column.faults is not None and column.faults.any():
            reasons = np.ravel(self.reasons(name))
            index = int(np.flatnonzero(reasons)[0])
            raise ValueError(f"{name}{f' at element {index}' if self._shape else ''}: {reasons[index]}")
        return self._with_unit(column.values, term)

    def or_nan(self, name: str) -> Any:
        """A number as by indexing, but NaN where an element has no value."""
        column = self._evaluation.result(self._term(name).name)
        return self._with_unit(np.where(column.sound, column.values, np.nan), self._term(name))

    def reasons(self, name: str) -> Any:
        """Why each element has no value; an empty string where it has one."""
        faults = self._evaluation.result(self._term(name).name).faults
        texts = np.array(
            ["", *(fault.reason.en for _, fault in self._evaluation.faults.items())], dtype=object
        )
        return self._shaped(np.asarray(texts[0 if faults is None else faults], dtype=object))

    def verdict(self, check: str) -> Any:
        """The verdict of a check for each element, each taken as a member with one case."""
        evaluation, graph = self._evaluation, self._evaluation.graph
        if check not in graph.check_ids:
            raise KeyError(f"{graph.rule.id} has no check {check}{did_you_mean(check, graph.check_ids).en}")
        worst = np.asarray(NOT_RUN)
        for judgement in filter(None, (judge(c, evaluation) for c in graph.checks if c.id == check)):
            worst = np.maximum(worst, judgement.severity)
        return self._shaped(np.array(list(map(str, VERDICTS)))[np.where(worst == NOT_RUN, 0, worst)])

    def _repr_html_(self) -> str | None:
        """What a notebook displays."""
        from calcbook.api.display import evaluated_html

        return evaluated_html(self._evaluation.graph, self._inputs, self._shape)

    def _term(self, name: str) -> Term:
        graph = self._evaluation.graph
        if name not in graph.givable:
            raise KeyError(f"{graph.rule.id} has no value {name}{did_you_mean(name, graph.givable).en}")
        return graph.terms[name]

    def _shaped(self, values: Array) -> Any:
        full = np.broadcast_to(values, (self._evaluation.size,)).reshape(self._shape)
        return full if self._shape else full.item()

    def _with_unit(self, values: Array, term: Term) -> Any:
        if term.kind.sort != "number":
            return self._shaped(values)
        unit = json_unit(term.unit)
        return self._registry.Quantity(
            self._shaped(values / unit.factor if unit.factor != 1 else values), unit.pint_name
        )


def evaluate(rule: str, given: Mapping[str, Any], basis: Mapping[str, str | int] | None = None) -> Evaluated:
    """Evaluate a rule or member type.

    Each given value is a Pint quantity, a plain number, a flag, text as in a project file, or an array
    of these; arrays broadcast. `basis` picks editions, as in `{"gb50010": 2015}`.
    """
    problems = Problems()
    rulebook = installed_rulebook()
    with speaking("en"):
        graph = rulebook.graph(rule, {name: str(year) for name, year in (basis or {}).items()})
    given = {name: _joined(name, value) for name, value in given.items()}
    try:
        shape = np.broadcast_shapes(*(np.shape(getattr(v, "magnitude", v)) for v in given.values()))
    except ValueError as error:
        raise InputError.at(
            Place(), f"数组形状不一致：{error}", f"the shapes of the arrays do not fit: {error}"
        ) from None
    opposites = rulebook.opposites_in(graph)
    reader = InputReader(graph, opposites, problems, Problems())
    inputs: dict[str, Given] = {}
    for name, value in given.items():
        with problems.at(Place(), name):
            if name in opposites and (other := opposites[name].opposite_of) in given:
                raise Invalid(
                    f"已给出 {other}，二者只能给一个", f"{other} is given too; give only one of them"
                )
            inputs |= _columns(reader, name, value, shape)
    problems.stop_if_any()
    registry = next((q._REGISTRY for q in given.values() if isinstance(q, pint.Quantity)), None)
    evaluation = Elementwise(graph, inputs, int(np.prod(shape)))
    _refuse_impossible(evaluation, problems)
    problems.stop_if_any()
    return Evaluated(evaluation, inputs, shape, registry or pint.get_application_registry())  # type: ignore[no-untyped-call]


def _joined(name: str, value: Any) -> Any:
    """A list of quantities as one quantity. NumPy would drop their units."""
    if not isinstance(value, list | tuple) or not any(isinstance(q, pint.Quantity) for q in value):
        return value
    try:
        return type(value[0]).from_sequence(value)
    except (AttributeError, pint.DimensionalityError):
        raise InputError.at(
            Place(), f"{name}：各元素的量纲不同", f"{name}: the elements differ in dimension"
        ) from None


def _refuse_impossible(evaluation: Evaluation, problems: Problems) -> None:
    """What a project file would refuse, and forces that it would move to a case of their own."""
    graph = evaluation.graph
    for refusal in graph.refusals:
        if len(rows_where(evaluation, refusal)):
            problems.add(Place(), Text(f"{refusal.at}：", f"{refusal.at}: ") + refusal.text)
    if graph.split and len(rows_where(evaluation, graph.split.when)):
        forces, when = ", ".join(graph.split.forces), write(graph.split.when.expr)
        problems.add(Place(), Text(f"{when} 时请单独计算 {forces}", f"where {when}, evaluate {forces} apart"))


def _columns(reader: InputReader, key: str, value: Any, shape: tuple[int, ...]) -> dict[str, Given]:
    graph = reader.graph
    if key not in reader.terms:
        message = Text(f"{graph.rule.id} 没有此输入项", f"{graph.rule.id} has no such input")
        message += did_you_mean(key, reader.terms)
        raise Invalid.of(message)
    term = reader.terms[key]
    name = term.opposite_of or key
    is_text = not isinstance(value, pint.Quantity) and np.asarray(value).dtype.kind in "UO"
    if term.kind.sort == "number" and not is_text:
        values = 0.0 - _numbers(term, value) if term.opposite_of else _numbers(term, value)
        values = np.asarray(term.without_noise(values))
    else:
        texts, positions = np.unique(np.asarray(value).astype(str), return_inverse=True)
        inputs = [reader.read([(Scalar(key), Scalar(text))]).get(name) for text in texts.tolist()]
        if None in inputs:
            return {}
        read: list[Any] = [given.value for given in inputs if given]
        if isinstance(read[0], Record):
            rows = np.broadcast_to(positions, shape).ravel()
            return {own: column.take(rows) for own, column in record_columns(graph, term, read).items()}
        values = np.array(read)[positions]
    return {
        name: Given(
            np.broadcast_to(values, shape).ravel() if values.ndim else np.asarray(values), np.asarray(True)
        )
    }


def _numbers(term: Term, value: Any) -> Array:
    if isinstance(value, pint.Quantity):
        try:
            # Inside, a temperature is its number in °C; Pint would add 273.15.
            celsius = f"{value.units:D}" in ("degree_Celsius", "degree_Fahrenheit")
            unit = "degC" if celsius and term.unit.text == "°C" else base_unit(term.unit.dimension).pint_name
            # Pint would copy a long array only to multiply it by one.
            is_same = all(type(value)(probe, value.units).m_as(unit) == probe for probe in (1.0, 2.0))
            value = value.magnitude if is_same else value.m_as(unit)
        except pint.DimensionalityError:
            wanted = term.kind.describe()
            raise Invalid(f"{value.units} 不是 {wanted.zh}", f"{value.units} is not {wanted.en}") from None
    elif term.unit.dimension or term.unit.text == "°":
        raise Invalid(
            f"缺少单位（{term.unit.text}）", f"the unit is missing; give a quantity in {term.unit.text}"
        )
    values = np.asarray(value, dtype=float)
    ends = (values.min(), values.max()) if values.size else ()
    for extreme in np.unique(values) if term.one_of else ends:
        if not np.isfinite(extreme):
            raise Invalid(f"{extreme} 不是数值", f"{extreme} is not a number")
        term.admit(float(extreme), term.describe(float(extreme)).en)
    return values
