"""Which column of a force table is which: by the mapping, else by the preset, else by its header."""

import contextlib
from collections.abc import Mapping
from dataclasses import dataclass

from calcbook.files.located import Scalar
from calcbook.messages import InputError, Invalid, Place, Text
from calcbook.project.tables.specs import ForcesSpec, Preset, listed
from calcbook.project.tables.table import Heading
from calcbook.project.tables.words import is_force, words
from calcbook.rules.terms import Term
from calcbook.units.registry import plain_characters

UNREAD_KEYS = ("note", "serial")


@dataclass(frozen=True)
class Component:
    """A column of values, under the name that the mapping or its header gives it."""

    heading: Heading
    label: str
    is_reversed: bool = False
    is_mapped: bool = False


@dataclass(frozen=True)
class Layout:
    member: list[Heading]
    case: list[Heading]
    station: Heading | None
    step: Heading | None
    substep: Heading | None
    stages: list[Heading]
    extreme: Heading | None
    """Names the force of which a row holds the greatest or least value."""
    components: list[Component]
    missing: list[Scalar]

    @staticmethod
    def of(headings: list[Heading], spec: ForcesSpec, preset: Preset) -> "Layout":
        missing: list[Scalar] = []
        mapped = {
            h: _component(h, name) for own, name in spec.columns.items() for h in headings if h.is_named(own)
        }

        def find(names: list[Scalar], key: str = "", is_needed: bool = True) -> list[Heading]:
            if not names:
                return [h for h in headings if key and h not in mapped and words().key(h.label) == key][:1]
            found = {name: next((h for h in headings if h.is_named(name)), None) for name in names}
            missing.extend(name for name, heading in found.items() if heading is None and is_needed)
            return [heading for heading in found.values() if heading]

        member = find(listed(spec.member) or preset.member, "id")
        case = find(listed(spec.case) or preset.case, "case")
        station = find(listed(spec.station or preset.station or []), "station")
        step = find(listed(spec.step or preset.step or []), "step", is_needed=bool(spec.step))
        substep = find(listed(preset.substep or []), is_needed=False)
        stages, extreme = (
            [h for h in find(names, is_needed=False) if h not in (*member, *case, *step, *mapped)]
            for names in (preset.stages, listed(preset.extreme or []))
        )
        ignored = [] if isinstance(spec.ignore, dict) else listed(spec.ignore)
        for own, name in preset.columns.items():
            is_needed = set(map(str.strip, own.split("|"))).isdisjoint(ignored)
            for heading in find([own], is_needed=is_needed):
                mapped.setdefault(heading, _component(heading, name))
        # An export may name a member in more ways than the mapping uses.
        described = [*preset.labels, *preset.member, *preset.case, *listed(preset.case_type or [])]
        components = [
            mapped.get(heading) or Component(heading, heading.label)
            for heading in headings
            if heading in mapped
            or not (
                heading in (*member, *case, *station, *step, *substep, *stages, *extreme)
                or any(map(heading.is_named, described))
                or words().key(heading.label) in UNREAD_KEYS
            )
        ]
        return Layout(
            member, case, _one(station), _one(step), _one(substep), stages, _one(extreme), components, missing
        )

    @property
    def keys(self) -> list[Heading]:
        single = filter(None, (self.station, self.step, self.substep, self.extreme))
        return [*self.member, *self.case, *self.stages, *single]

    @property
    def read(self) -> list[Heading]:
        """With the columns that the mapping ignores."""
        return [*self.keys, *(component.heading for component in self.components)]

    def score(self, forces: Mapping[str, Term]) -> int:
        """How much this looks like the header of a force table."""
        known = 0
        for component in self.components:
            with contextlib.suppress(Invalid):
                known += component.is_mapped or is_force(component.label, forces, component.heading.unit)
        return len(self.keys) + known if (self.member and known) or (self.case and self.member) else 0

    def require_whole(self, place: Place) -> None:
        if self.missing:
            names = Text.listed(map(Text.same, self.missing))
            raise InputError.at(place, f"表头缺少 {names.zh} 列", f"the header has no column {names.en}")


def _one(headings: list[Heading]) -> Heading | None:
    return next(iter(headings), None)


def _component(heading: Heading, name: str) -> Component:
    name = plain_characters(name)
    return Component(heading, name.lstrip("+- "), name.startswith("-"), is_mapped=True)
