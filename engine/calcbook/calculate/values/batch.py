"""The members of one type as columns: their own inputs once each, and a row for each case."""

import copy
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import overload

import numpy as np

from calcbook.calculate.values.given import Given, blank, columns_of, simplified
from calcbook.formula.column import Array
from calcbook.project.case_table import CaseTable, TableCases
from calcbook.project.model import Case, Input, Member
from calcbook.rules.terms import Term

_NO_CASE = Case("", {})
_WHOLE, _STAYS, _MOVES = range(3)


class Batch:
    def __init__(self, members: Sequence[Member]) -> None:
        self.members = members
        self.graph = members[0].graph
        self._count_rows(np.array([len(member.cases) or 1 for member in members]))
        self.terms = {name: given.term for member in members for name, given in member.inputs.items()}
        self._by_member = {
            name: [given.value if (given := member.inputs.get(name)) else None for member in members]
            for name in self.terms
        }
        self._records: dict[str, list[object]] = {}
        self._by_case = self._case_columns()
        self._positions = np.arange(self.size) - self.starts[self.owners]
        self._parts = np.zeros(self.size, dtype=np.int8)

    def _count_rows(self, counts: Array) -> None:
        self.owners = np.repeat(np.arange(len(counts)), counts)
        self.size = len(self.owners)
        self.ends = np.cumsum(counts)
        self.starts = self.ends - counts

    def _case_columns(self) -> dict[str, Given]:
        pieces: dict[str, list[tuple[Array, Array]]] = {}
        typed: dict[str, tuple[list[int], list[object]]] = {}
        tables: dict[CaseTable, list[tuple[int, TableCases]]] = {}
        for member, start in zip(self.members, self.starts.tolist(), strict=True):
            cases = member.cases
            if isinstance(cases, TableCases):
                tables.setdefault(cases.table, []).append((start + len(cases.typed), cases))
                cases = cases.typed
            for row, case in enumerate(cases, start):
                for name, given in case.inputs.items():
                    if name not in typed:
                        typed[name], self.terms[name] = ([], []), given.term
                    typed[name][0].append(row)
                    typed[name][1].append(given.value)
        for name, (rows, values) in typed.items():
            if self.terms[name].notation:
                # The column of a notation holds positions among these records.
                self._records[name] = [*self._by_member.get(name, [None] * len(self.members)), *values]
                values = list(range(len(self.members), len(self._records[name])))
            pieces[name] = [(np.array(rows), np.array(values))]
        for table, users in tables.items():
            counts = np.array([len(cases.rows) for _, cases in users])
            here = _ranges(np.array([start for start, _ in users]), counts)
            there = _ranges(np.array([cases.rows.start for _, cases in users]), counts)
            for name, column in table.columns.items():
                if (filled := column.given[there]).any():
                    self.terms[name] = users[0][1].terms[name]
                    pieces.setdefault(name, []).append((here[filled], column.values[there[filled]]))
        return {name: self._joined(name, own) for name, own in pieces.items()}

    def _joined(self, name: str, pieces: list[tuple[Array, Array]]) -> Given:
        dtype = np.result_type(*(values for _, values in pieces))
        column = Given(np.zeros(self.size, dtype), np.zeros(self.size, bool))
        for rows, values in pieces:
            column.values[rows], column.rows[rows] = values, True
        return column

    @cached_property
    def of_members(self) -> dict[str, Given]:
        """The names that no case gives, with a row for each member."""
        columns: dict[str, Given] = {}
        for name, values in self._by_member.items():
            if name not in self._by_case:
                columns |= columns_of(self.graph, self.terms[name], values)
        return columns

    @cached_property
    def of_cases(self) -> dict[str, Given]:
        """The names that some case gives. The other cases take their member's value."""
        columns: dict[str, Given] = {}
        for name, own in self._by_case.items():
            term = self.terms[name]
            if term.notation:
                rows = np.where(own.rows, own.values, self.owners)
                records = columns_of(self.graph, term, self._records[name])
                columns |= {key: column.take(rows) for key, column in records.items()}
                continue
            rest = Given(blank(term), np.asarray(False))
            if name in self._by_member:
                rest = columns_of(self.graph, term, self._by_member[name])[name].take(self.owners)
            values = own.values if own.rows.all() else np.where(own.rows, own.values, rest.values)
            columns[name] = Given(values, simplified(own.rows | rest.rows))
        return columns

    def zeroed(self, rows: Mapping[str, Array]) -> "Batch":
        """With each of these forces at zero where its rows are true. The cases keep what was typed."""
        batch = copy.copy(self)
        vars(batch).pop("of_cases", None)
        batch._by_case = self._by_case | {
            name: Given(np.where(own, 0.0, self._by_case[name].values), self._by_case[name].rows)
            for name, own in rows.items()
        }
        return batch

    def was_zeroed(self, row: int, name: str) -> bool:
        given = self.case(row).inputs.get(name)
        is_force = given is not None and given.term.role == "force" and isinstance(given.value, float)
        return bool(is_force and given and given.value and not self._by_case[name].values[row])

    def split(self, rows: Array) -> "Batch":
        """With each of these rows as two: one without the forces that the type splits off, one with them."""
        counts = np.ones(self.size, dtype=int)
        counts[rows] = 2
        sources = np.repeat(np.arange(self.size), counts)
        batch = copy.copy(self)
        vars(batch).pop("of_cases", None)
        batch._count_rows(np.add.reduceat(counts, self.starts))
        batch._positions, batch._parts = self._positions[sources], self._parts[sources]
        first = rows + np.arange(len(rows))
        batch._parts[first], batch._parts[first + 1] = _STAYS, _MOVES
        batch._by_case = {name: column.take(sources) for name, column in self._by_case.items()}
        for name, column in batch._by_case.items():
            column.rows[first] &= self._keeps(_STAYS, name)
            column.rows[first + 1] &= self._keeps(_MOVES, name)
        return batch

    def _keeps(self, part: int, name: str) -> bool:
        assert self.graph.split
        moves = name in self.graph.split.forces
        return not moves if part == _STAYS else moves or self.terms[name].role != "force"

    @property
    def cases(self) -> Sequence[Case]:
        return _Cases(self)

    def case(self, row: int) -> Case:
        cases, part = self.members[self.owners[row]].cases, int(self._parts[row])
        case = cases[int(self._positions[row])] if cases else _NO_CASE
        if part == _WHOLE:
            return case
        return Case(case.name, {n: given for n, given in case.inputs.items() if self._keeps(part, n)})

    def case_name(self, row: int) -> str:
        cases, position = self.members[self.owners[row]].cases, int(self._positions[row])
        if not cases:
            return _NO_CASE.name
        return cases.name(position) if isinstance(cases, TableCases) else cases[position].name

    def in_case(self, name: str, rows: Array) -> Array:
        """Which of these rows have the name from their own case."""
        return self._by_case[name].rows[rows] if name in self._by_case else np.zeros(len(rows), dtype=bool)

    def input(self, row: int, name: str) -> Input | None:
        return self.case(row).inputs.get(name) or self.members[self.owners[row]].inputs.get(name)

    def rows_of(self, member: int) -> range:
        return range(self.starts[member], self.ends[member])

    @property
    def forces(self) -> dict[str, Term]:
        return {name: term for name, term in self.terms.items() if term.role == "force"}


class _Cases(Sequence[Case]):
    """The case of each row, made when it is asked for."""

    def __init__(self, batch: Batch) -> None:
        self._batch = batch

    def __len__(self) -> int:
        return self._batch.size

    @overload
    def __getitem__(self, index: int) -> Case: ...

    @overload
    def __getitem__(self, index: slice) -> Sequence[Case]: ...

    def __getitem__(self, index: int | slice) -> Case | Sequence[Case]:
        rows = range(len(self))[index]
        return list(map(self._batch.case, rows)) if isinstance(rows, range) else self._batch.case(rows)


def _ranges(starts: Array, counts: Array) -> Array:
    """The numbers of several ranges, one after another."""
    return np.asarray(np.repeat(starts - (np.cumsum(counts) - counts), counts) + np.arange(counts.sum()))
