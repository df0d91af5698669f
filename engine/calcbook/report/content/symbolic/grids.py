"""A table laid out as a standard would print it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcbook.formula.tree import Expr, Name, Number, Op
from calcbook.report.content.symbolic.phrases import Phrases
from calcbook.report.content.symbolic.tables import points_of, written
from calcbook.report.typeset.boxes import Box, Words, row, width
from calcbook.rules.definitions import Branch, Cases, Formula
from calcbook.units import NO_UNIT

_TYPE_SIZE, _PADDING = 0.9, 1.1


@dataclass(frozen=True)
class Grid:
    """The first row and the first column are headings."""

    rows: list[list[Box]]

    @property
    def width(self) -> float:
        columns = zip(*self.rows, strict=True)
        return _TYPE_SIZE * sum(max(map(width, column)) + _PADDING for column in columns)


def grids_of(phrases: Phrases, name: Name, cases: Cases, room: float) -> list[Grid]:
    """None for cases that are no table, or for a table too deep or too wide to lay out."""
    if cases.table is None:
        return []
    if found := points_of(cases):
        key, points = found
        xs, ys = zip(*points, strict=True)
        return _across([_series(phrases, key, xs), _series(phrases, name, ys)], room)
    branches = written(cases)
    headings = _headings(phrases, branches)
    inner = [written(branch.then.body) for branch in branches if isinstance(branch.then.body, Cases)]
    if not inner:
        series = [headings, _series(phrases, name, list(map(_cell, branches)))]
        grids = _across(series, room)
        # A strip takes three lines, and a row down the page takes one.
        if 3 * len(grids) <= len(headings) and all(grid.width <= room for grid in grids):
            return grids
        grid = Grid([list(pair) for pair in zip(*series, strict=True)])
    elif len(inner) == len(branches) and all(_same_columns(inner[0], each) for each in inner):
        label, *cells = _series(phrases, name, [_cell(branch) for each in inner for branch in each])
        (down, *sides), (across, *tops) = headings, _headings(phrases, inner[0])
        corner = row(label, Words(phrases.words["colon"]), down, Words(" ↓  "), across, Words(" →"))
        size = len(tops)
        grid = Grid([[corner, *tops], *([s, *cells[i * size : (i + 1) * size]] for i, s in enumerate(sides))])
    else:
        return []
    return [grid] if grid.width <= room else []


def _label(phrases: Phrases, expr: Expr) -> Box:
    if isinstance(expr, Name) and "." not in expr.name and phrases.sort(expr) != "number":
        return Words(phrases.terms[expr.name].title[phrases.language])
    return phrases.value(expr)


def _series(phrases: Phrases, of: Expr, values: Sequence[Expr | None]) -> list[Box]:
    """A label and then the values. A unit that all share moves to the label."""
    label = _label(phrases, of)
    units = {value.unit.text if isinstance(value, Number) else "" for value in values if value}
    if len(units) == 1 and (unit := units.pop()):
        label = row(label, Words(f" ({unit})"))
        values = [replace(value, unit=NO_UNIT) if isinstance(value, Number) else None for value in values]
    return [label, *(phrases.value(value, of) if value else Words("—") for value in values)]


def _headings(phrases: Phrases, branches: list[Branch]) -> list[Box]:
    """The key and then its values, or else each row's whole condition."""
    tests = [branch.when for branch in branches if branch.when]
    picks = [test for test in tests if isinstance(test, Op) and test.op in ("in", "==")]
    if len(picks) < len(tests) or len({pick.args[0] for pick in picks}) != 1:
        return [Words(phrases.words["key_when"]), *map(phrases.value, tests)]
    key, comma = picks[0].args[0], Words(phrases.words["list"])
    listed = ([box for each in pick.args[1:] for box in (comma, phrases.value(each, key))] for pick in picks)
    return [_label(phrases, key), *(row(*boxes[1:]) for boxes in listed)]


def _cell(branch: Branch) -> Expr | None:
    return branch.then.body.expr if isinstance(branch.then.body, Formula) else None


def _same_columns(first: list[Branch], other: list[Branch]) -> bool:
    is_flat = not any(isinstance(branch.then.body, Cases) for branch in other)
    return is_flat and [branch.when for branch in first] == [branch.when for branch in other]


def _across(series: list[list[Box]], room: float) -> list[Grid]:
    """Across the page, in as few even strips as will fit."""
    count = len(series[0]) - 1

    def strips(size: int) -> list[Grid]:
        starts = range(1, count + 1, size)
        return [Grid([[each[0], *each[start : start + size]] for each in series]) for start in starts]

    attempts = (strips(-(-count // parts)) for parts in range(1, count))
    return next((grids for grids in attempts if all(grid.width <= room for grid in grids)), strips(1))
