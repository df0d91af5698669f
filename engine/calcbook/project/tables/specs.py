"""What a project file says of its tables."""

import re
from dataclasses import dataclass, field
from typing import Literal, TypeVar

from calcbook.files.located import Node, Scalar
from calcbook.files.resources import shipped_folder
from calcbook.files.schema import Located, decode, read_shipped
from calcbook.messages import InputError, Problems, Text, did_you_mean, no_such
from calcbook.project.tables.numbers import DecimalMark
from calcbook.project.tables.table import Heading
from calcbook.units.registry import plain_characters

Names = list[Scalar] | Scalar
IGNORE = "ignore"


@dataclass(kw_only=True)
class TableSpec(Located):
    file: Scalar
    sheets: Names = field(default_factory=list)
    columns: dict[Scalar, Scalar] = field(default_factory=dict)
    units: dict[Scalar, Scalar] = field(default_factory=dict)
    decimal: DecimalMark | None = None


@dataclass(kw_only=True)
class ScheduleSpec(TableSpec):
    type: Scalar | None = None
    ignore: Names = field(default_factory=list)


@dataclass(kw_only=True)
class ForcesSpec(TableSpec):
    preset: Scalar | None = None
    member: Names = field(default_factory=list)
    case: Names = field(default_factory=list)
    station: Scalar | None = None
    step: Scalar | None = None
    combinations: dict[Scalar, Names] = field(default_factory=dict)
    ignore: Names | dict[Scalar, Names] = field(default_factory=list)
    negligible: dict[Scalar, Scalar] = field(default_factory=dict)
    ids: dict[Scalar, Names] = field(default_factory=dict)
    other_members: Literal["refuse", "ignore"] | list[Scalar] = "refuse"
    envelopes: Literal["corners", "together"] = "corners"
    fill_down: Names = field(default_factory=list)


@dataclass(kw_only=True)
class Preset:
    member: list[Scalar] = field(default_factory=list)
    case: list[Scalar] = field(default_factory=list)
    station: Scalar | None = None
    step: Scalar | None = None
    substep: Scalar | None = None
    stages: list[Scalar] = field(default_factory=list)
    extreme: Scalar | None = None
    case_type: Scalar | None = None
    combination_types: list[Scalar] = field(default_factory=list)
    columns: dict[Scalar, Scalar] = field(default_factory=dict)
    labels: list[Scalar] = field(default_factory=list)
    titles: list[Scalar] = field(default_factory=list)
    force_titles: list[Scalar] = field(default_factory=list)


S = TypeVar("S", bound=TableSpec)


def listed(names: Names) -> list[Scalar]:
    return names if isinstance(names, list) else [names] if names else []


def matches(pattern: str, name: str) -> bool:
    """`*` stands for any run of characters, and `?` for one."""
    parts = [re.escape(part).replace(r"\?", ".") for part in plain_characters(pattern).split("*")]
    # Atomic groups, so that many stars cannot make the search slow.
    middle = "".join(f"(?>.*?{part})" for part in parts[1:-1])
    whole = f"{parts[0]}{middle}.*{parts[-1]}" if len(parts) > 1 else parts[0]
    return re.fullmatch(whole, plain_characters(name), re.IGNORECASE | re.DOTALL) is not None


def read_spec(node: Node, schema: type[S], problems: Problems, subject: str) -> S | None:
    if isinstance(node, Scalar):
        return schema(file=node, place=node.place)
    return decode(node, schema, problems, subject)


def preset_names() -> list[str]:
    return sorted(path.stem for path in (shipped_folder("templates") / "tables" / "presets").glob("*.yaml"))


def read_preset(name: Scalar | None) -> Preset:
    if name is None:
        return Preset()
    if name.lower() not in preset_names():
        raise InputError.of(name.place, no_such(Text("预设", "preset"), name, preset_names()))
    return read_shipped(f"tables/presets/{name.lower()}.yaml", Preset)


def require_columns(names: list[Scalar], headings: list[Heading], problems: Problems) -> None:
    """A name in a mapping that fits no column of any sheet is a slip."""
    for name in names:
        if not any(heading.is_named(name) for heading in headings):
            hint = did_you_mean(name, dict.fromkeys(heading.label for heading in headings))
            problems.add(name.place, Text(f"表中没有 {name} 列", f"the table has no column {name}") + hint)
