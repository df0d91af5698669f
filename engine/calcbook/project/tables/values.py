"""The columns of a force table into values, as each member type reads them."""

from dataclasses import dataclass, field

import numpy as np

from calcbook.files.sheets.cells import Array, Labels
from calcbook.messages import InputError, Invalid, Problem, Problems, Text, did_you_mean
from calcbook.project.inputs import InputReader
from calcbook.project.tables.floods import MOST_NAMED, report
from calcbook.project.tables.layout import Component
from calcbook.project.tables.mapping import LeftOut, MappedColumn
from calcbook.project.tables.numbers import NumberStyle, Scan, scan
from calcbook.project.tables.rows import Values
from calcbook.project.tables.specs import ForcesSpec, listed
from calcbook.project.tables.stations import MAX, MIN
from calcbook.project.tables.table import MAX_COLUMNS, Heading, Table
from calcbook.project.tables.words import find_term, meaning, words
from calcbook.rules.terms import Term, Value
from calcbook.units import read_column_unit


@dataclass
class ValueReader:
    table: Table
    spec: ForcesSpec
    types: dict[InputReader, Array]
    """True in the rows of each member type."""
    members: Labels
    problems: Problems
    warnings: Problems
    columns: dict[str, Values] = field(default_factory=dict)
    mapped: dict[MappedColumn, None] = field(default_factory=dict)
    left_out: list[LeftOut] = field(default_factory=list)
    ignored: Array = field(init=False)
    """True in the rows that hold a value which the mapping leaves out."""
    _small: list[tuple[Heading, Problem]] = field(default_factory=list)
    _usual_units: set[str] = field(default_factory=set)

    def read(self, components: list[Component]) -> None:
        self.ignored = np.zeros(len(self.table.rows), bool)
        scans = [scan(self.table.cells(component.heading)) for component in components]
        self.style = NumberStyle.of(self.spec.decimal, scans)
        for component in components:
            with self.problems.at(component.heading.place, component.heading.label):
                self._component(component, scans.pop(0))
        # A program writes its columns in one unit, so one column of usual size vouches for the others.
        vouched = self._usual_units if self.spec.preset else ()
        self.warnings.found += (problem for heading, problem in self._small if heading.unit not in vouched)

    def _component(self, component: Component, found: Scan) -> None:
        heading, ignore = component.heading, self.spec.ignore
        filled = found.is_number | ~found.tails.spread(map(words().is_blank, found.tails.texts))
        if not isinstance(ignore, dict) and any(map(heading.is_named, listed(ignore))):
            self._leave_out(heading, "", found, filled)
            return
        for reader, rows in self.types.items():
            kind = reader.graph.rule.id
            if isinstance(ignore, dict) and any(map(heading.is_named, listed(ignore.get(kind, [])))):  # type: ignore[call-overload]
                self._leave_out(heading, kind, found, filled & rows)
                continue
            if self.spec.preset and component.is_mapped:
                empty = Text(
                    f"{heading.label} 为空；导出的表中不应有空值",
                    f"{heading.label} is empty, which an export never is",
                )
                self._report(self.problems, rows & ~filled, heading, empty)
            if (filled & rows).any():
                self._store(component, reader, found, filled & rows)

    def _store(self, component: Component, reader: InputReader, found: Scan, rows: Array) -> None:
        heading = component.heading
        term = find_term(component.label, reader, heading.unit)
        if term is None:
            raise InputError.of(heading.place, _unknown(component, reader, found))
        if term.kind.sort == "record":
            raise Invalid(
                "请写在构件上，内力表不能给出此项", "give this on the member; a force table cannot hold it"
            )
        if term.kind.sort == "number":
            values = self._numbers(heading, term, found, rows)
            values = 0.0 - values if component.is_reversed != bool(term.opposite_of) else values
            if component.is_reversed and term.role != "force":
                raise Invalid("只有内力可以反号", "only a force can be reversed")
        else:
            values = self._one_by_one(heading, term, rows)
        self.mapped[MappedColumn(heading.label, term.name, component.is_reversed, heading.unit, term)] = None
        name = term.opposite_of or term.name
        if (earlier := self.columns.get(name)) is not None:
            twice = Text(f"此行已给出 {name}", f"this row already gives {name}")
            self._report(self.problems, earlier.given & rows, heading, twice)
        self.columns[name] = Values(values, rows, self.table.rows * MAX_COLUMNS + heading.index).over(earlier)

    def _numbers(self, heading: Heading, term: Term, found: Scan, rows: Array) -> Array:
        if read_column_unit(heading.unit).text:
            term.read_number(f"1 {heading.unit}")
        elif (
            term.unit.dimension
            and (rows & found.is_number & (found.tails.codes == 0) & (found.digits != 0)).any()
        ):
            example = f"{heading.label} ({term.unit.text})"
            raise Invalid(
                f"缺少单位，请写明这些数值实际所用的单位：写在表头（如“{example}”）、单位行或 units 中",
                "the unit is missing; state the one that these numbers are in: "
                f'in the header, as in "{example}", '
                "in a units row, or under `units`",
            )
        values, is_simple = self.style.values(found, heading.unit, term)
        if (others := rows & ~is_simple).any():
            values = np.where(others, self._one_by_one(heading, term, others), values)
        values = term.without_noise(values)
        sizes = np.abs(values) * rows
        if term.usual:
            usual = term.usual.describe(term.unit)
            message = Text(
                f"{term.name} 超出常见范围（{usual.zh}），请核对数值和单位",
                f"{term.name} is outside the usual {usual.en}; check the number and its unit",
            )
            # An analysis gives small forces all along a member, so only a whole column of them is odd.
            if sizes.max() >= term.usual.low:
                self._report(self.warnings, sizes > term.usual.high, heading, message)
                self._usual_units.add(heading.unit)
            elif sizes.any():
                self._small.append((heading, Problem(self.table.at(int(sizes.argmax()), heading), message)))
        for name, limit in self.spec.negligible.items():
            if heading.is_named(name):
                with self.problems.at(limit.place, name):
                    values = np.where(sizes <= term.read_number(limit).value, 0.0, values)
                    if (left_out := LeftOut(heading.label, up_to=str(limit))) not in self.left_out:
                        self.left_out.append(left_out)
        return values

    def _one_by_one(self, heading: Heading, term: Term, rows: Array) -> Array:
        """Each distinct text, as a project file would read it."""
        positions = np.flatnonzero(rows)
        labels = self.table.cells(heading).take(positions).labels()
        blank: Value = {"number": 0.0, "flag": False}.get(term.kind.sort, "")
        readings, errors = [blank] * len(labels.texts), {}
        for code, text in enumerate(labels.texts):
            try:
                readings[code] = term.read(
                    self.style.quantity(text, heading.unit) if term.kind.sort == "number" else text
                )
            except Invalid as error:
                errors[code] = Text(f"{heading.label}：", f"{heading.label}: ") + error.message
            if len(errors) > 100 * MOST_NAMED:
                break
        bad = np.flatnonzero(np.isin(labels.codes, list(errors)))
        report(
            self.problems,
            bad,
            lambda i: Problem(self.table.at(int(positions[i]), heading), errors[int(labels.codes[i])]),
        )
        distinct = np.array(readings)
        values = np.zeros(len(rows), distinct.dtype)
        values[positions] = distinct[labels.codes]
        return values

    def _leave_out(self, heading: Heading, kind: str, found: Scan, rows: Array) -> None:
        """The book states the largest value that was left out, so that a checker can judge it."""
        self.ignored |= rows
        sizes = self.style.sizes(found) * (rows & found.is_number)
        if sizes.any():
            row = int(sizes.argmax())
            text = self.table.cells(heading).text(row)
            largest = f"{text} {heading.unit}".strip() if text[-1].isdigit() else text
            self.left_out.append(LeftOut(heading.label, kind, largest=largest, member=self.members[row]))
        elif rows.any() or not kind:
            self.left_out.append(LeftOut(heading.label, kind))

    def _report(self, problems: Problems, rows: Array, heading: Heading, message: Text) -> None:
        report(problems, np.flatnonzero(rows), lambda row: Problem(self.table.at(row, heading), message))


def _unknown(component: Component, reader: InputReader, found: Scan) -> Text:
    """The advice goes by what the column holds, since ignoring a force or a part of the case is no cure."""
    label, kind = component.label, reader.graph.rule.id
    unknown = Text(f"{kind} 没有输入项 {label}", f"{kind} has no input {label}")
    if {meaning(text, words().steps) for text in found.tails.texts[:MOST_NAMED]} & {MAX, MIN}:
        return unknown + Text(
            f"；此列是包络的 Max、Min，请写 step: {label}", f"; it says Max and Min, so write step: {label}"
        )
    if component.is_mapped or component.heading.unit or found.marks.any():
        # The nearest name of all may be a capacity, which the column would then overrule.
        forces = [name for name, term in reader.terms.items() if term.role == "force"]
        return (
            unknown
            + did_you_mean("", forces)
            + Text(
                "（请在 columns 中写明它是哪个内力：M 以下部受拉为正，N 以受压为正，反号写作 -N）",
                " (say under `columns` which force it is: M is positive when sagging, N in compression, "
                "and -N reverses the sign)",
            )
        )
    return unknown + Text(
        "（此列若区分工况或构件，请与原有的列一起列入 case 或 member；若是内力或输入项，请在 columns 中写明；"
        "与验算无关的列才可列入 ignore）",
        " (if the column tells cases or members apart, list it with the others under `case` or `member`; "
        "if it is a force or an input, name it under `columns`. "
        "Only a column with no bearing on the checks belongs under `ignore`)",
    )
