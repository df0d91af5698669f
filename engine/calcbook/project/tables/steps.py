"""What tells one row's case from another's, besides the name of its combination."""

import functools
import re
from dataclasses import dataclass

from calcbook.files.sheets.cells import Array, Labels
from calcbook.project.tables.layout import Layout
from calcbook.project.tables.specs import ForcesSpec, listed
from calcbook.project.tables.stations import MAX, MIN
from calcbook.project.tables.table import Heading, Table
from calcbook.project.tables.words import meaning, words

UNSIGNED, MODE = "unsigned", "mode"
_IN_BRACKETS = re.compile(r"(.+?)\s*[(（]\s*(\w+)\s*[)）]")
_LAST_WORD = re.compile(r"(.*\S)\s+(\w+)")


@dataclass(frozen=True)
class Steps:
    steps: Labels
    """Max or Min, or another step such as `Mode 1`."""
    stages: Labels
    """Rows of different stages have nothing to do with each other, even if the mapping ignores the column."""
    shown: Labels
    """As much of the stage as goes into the case's name."""
    concurrent: Array
    """True where a row holds the extreme of one force with the others that act beside it."""

    @staticmethod
    def of(table: Table, layout: Layout, spec: ForcesSpec, in_names: Labels) -> "Steps":
        def column(heading: Heading | None) -> Labels:
            return table.labels(heading) if heading else Labels.blank(len(table.rows))

        steps = _meant(column(layout.step)) if layout.step else in_names
        concurrent = steps.spread(_names_its_force(text) for text in steps.texts)
        is_bound, numbers = _among(steps, MAX, MIN), column(layout.substep)
        stages, shown = [numbers.only(is_bound)], [numbers.only(is_bound)]
        if layout.substep:
            steps = steps.joined(numbers.only(~is_bound), " ")
        ignored = [] if isinstance(spec.ignore, dict) else listed(spec.ignore)
        for heading in filter(None, (*layout.stages, layout.extreme)):
            own = column(heading)
            # An envelope over all stages has its Max and Min where the step would be.
            bounds = _among(_meant(own), MAX, MIN) & _among(steps, "")
            steps, own = steps.joined(_meant(own).only(bounds), ""), own.only(~bounds)
            stages.append(own)
            if not any(map(heading.is_named, ignored)):
                shown.append(own)
        if layout.extreme:
            concurrent |= _among(steps, MAX, MIN) & ~_among(stages[-1], "", *words().blanks)
        return Steps(steps, _joined(stages), _joined(shown), concurrent)

    def take(self, rows: Array) -> "Steps":
        return Steps(
            self.steps.take(rows), self.stages.take(rows), self.shown.take(rows), self.concurrent[rows]
        )

    @property
    def is_bound(self) -> Array:
        """True in the Max and Min rows whose forces do not act together."""
        is_bound: Array = _among(self.steps, MAX, MIN) & ~self.concurrent
        return is_bound

    def starting(self, word: str) -> Array:
        return self.steps.spread(text.partition(" ")[0] == word for text in self.steps.texts)


def split_names(names: list[str], layout: Layout, spec: ForcesSpec) -> list[tuple[str, str]]:
    """The combination and the step of names such as `ENV(max)` and `ENV Max`."""
    if layout.step or not (spec.combinations or spec.preset):
        return [(name, "") for name in names]
    spaced = {name: _split(_LAST_WORD, name, MAX, MIN) for name in names}
    if not spec.preset:
        # In a table of the engineer's own, `N max` and `N min` are two cases whose forces do act together.
        parts = set(spaced.values())
        forces = {name.lstrip("+- ") for name in spec.columns.values()} | {*spec.columns}
        spaced = {
            name: (stem, step)
            for name, (stem, step) in spaced.items()
            if spec.columns and {(stem, MAX), (stem, MIN)} <= parts and stem.split()[-1] not in forces
        }
    bracketed = (_split(_IN_BRACKETS, name, MAX, MIN, UNSIGNED) for name in names)
    return [own if own[1] else spaced.get(name, own) for name, own in zip(names, bracketed, strict=True)]


def _split(pattern: re.Pattern[str], name: str, *steps: str) -> tuple[str, str]:
    match = pattern.fullmatch(name)
    step = meaning(match[2], words().steps) if match else ""
    return (match[1], step) if match and step in steps else (name, "")


def _names_its_force(step: str) -> bool:
    """As `Max M3` does."""
    first, _, rest = step.partition(" ")
    return bool(rest) and meaning(first, words().steps) in (MAX, MIN)


def _meant(labels: Labels) -> Labels:
    return Labels.of((meaning(text, words().steps) or text for text in labels.texts), labels.codes)


def _among(labels: Labels, *texts: str) -> Array:
    return labels.spread(text in texts for text in labels.texts)


def _joined(parts: list[Labels]) -> Labels:
    return functools.reduce(lambda a, b: a.joined(b, " "), parts)
