"""A name as a glossary declares it, and the values that it may take."""

import re
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from calcbook.files.schema import read_flag
from calcbook.formula.kinds import Kind
from calcbook.formula.operations import at_most
from calcbook.messages import Invalid, Place, Text, did_you_mean
from calcbook.units import NO_UNIT, Typed, Unit, read_quantity
from calcbook.units.numbers import show
from calcbook.units.registry import plain_characters

Value: TypeAlias = float | bool | str

_GREEK = dict(
    zip(
        re.findall(
            r"\w+",
            "alpha beta gamma delta eps zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega "
            "Delta Sigma Phi",
        ),
        "αβγδεζηθκλμνξρστφχψωΔΣΦ",
        strict=True,
    )
)
_HEAD = re.compile(rf"({'|'.join(_GREEK)})(?![a-z])|.")


@dataclass(frozen=True)
class Range:
    low: float
    high: float = float("inf")
    includes_low: bool = True

    def holds(self, value: Any) -> Any:
        above = at_most(self.low, value) if self.includes_low else value > self.low
        return above & at_most(value, self.high)

    def describe(self, unit: Unit) -> Text:
        if self.high == float("inf"):
            return Text.same(("≥ " if self.includes_low else "> ") + show(self.low, unit))
        low, high = show(self.low, unit), show(self.high, unit)
        return Text(f"{low} ~ {high}", f"{low} to {high}")


@dataclass(frozen=True)
class Choice:
    label: str
    title: Text
    also: tuple[str, ...] = ()


@dataclass(frozen=True)
class Shorthand:
    """A key that gives several sizes at once, as `section: 300x600` gives b and h."""

    name: str
    title: Text
    parts: tuple[str, ...]
    also: tuple[str, ...] = ()


@dataclass(frozen=True)
class Term:
    name: str
    title: Text
    symbol: str
    """The base letter, then `_` and the subscript, then any prime: `A_s'`."""
    kind: Kind
    unit: Unit = NO_UNIT
    range: Range | None = None
    usual: Range | None = None
    one_of: tuple[float, ...] = ()
    default: Value | None = None
    choices: tuple[Choice, ...] = ()
    notation: str = ""
    role: str = ""
    opposite_of: str = ""
    per: Typed | None = None
    """The width of a strip: a value typed per length is taken over this width."""
    place: Place = field(default=Place(), compare=False)
    """Where the name was first declared. Amending or renaming a term keeps it."""
    amendments: int = field(default=0, compare=False)
    shorthand: Shorthand | None = field(default=None, compare=False)
    """The one that it is a part of."""
    noise: float = field(default=0.0, compare=False)
    """A force up to this size is the rounding of an analysis, and is read as zero."""

    def without_noise(self, values: Any) -> Any:
        """Of a number or an array."""
        # Adding zero turns -0.0 into 0.0.
        return values * (abs(values) > self.noise) + 0.0 if self.noise else values

    def describe(self, value: Value) -> Text:
        if isinstance(value, bool):
            return Text("是", "yes") if value else Text("否", "no")
        if isinstance(value, str):
            return next((c.title for c in self.choices if c.label == value), Text.same(value))
        return Text.same(show(value, self.unit))

    def read(self, text: str) -> Value:
        if not text.strip():
            raise Invalid("没有填写值", "no value is given")
        if self.kind.sort == "flag":
            return read_flag(text)
        if self.kind.sort == "label":
            return self._read_choice(text)
        return self.admit(self.without_noise(self.read_number(text).value), text)

    def read_number(self, text: str) -> Typed:
        typed = read_quantity(text)
        if not typed.unit.text and typed.value == 0:
            return typed
        if not typed.unit.text and (self.unit.dimension or self.unit.text == "°"):
            line = f"{self.name}: {text} {self.unit.text}"
            raise Invalid(f"缺少单位，应写成“{line}”", f'the unit is missing; write "{line}"')
        if (
            self.per
            and typed.unit.dimension * self.per.unit.dimension == self.unit.dimension
            and "/" in typed.unit.text
        ):
            return Typed(typed.value * self.per.value, self.unit, typed.last_digit * self.per.value)
        if typed.unit.dimension != self.unit.dimension:
            wanted = self.kind.describe() if not self.unit.dimension else Text.same(self.unit.text)
            raise Invalid(
                f"“{text}”的量纲不对：单位是 {typed.unit.text}，此处应为 {wanted.zh}",
                f'"{text}" has the wrong dimension: it is in {typed.unit.text}, where {wanted.en} is needed',
            )
        return typed

    def admit(self, value: float, text: str) -> float:
        if self.range and not self.range.holds(value):
            valid = self.range.describe(self.unit)
            raise Invalid(
                f"“{text}”超出范围，应为 {valid.zh}", f'"{text}" is out of range; it must be {valid.en}'
            )
        if self.one_of and value not in self.one_of:
            sizes = ", ".join(f"{size / self.unit.factor:g}" for size in self.one_of) + f" {self.unit.text}"
            raise Invalid(
                f"“{text}”：{self.title.zh}应为 {sizes.strip()} 之一",
                f'"{text}": {self.title.en.lower()} must be one of {sizes.strip()}',
            )
        return value

    def _read_choice(self, text: str) -> str:
        typed = _folded(text)
        for choice in self.choices:
            if typed in map(_folded, (choice.label, choice.title.zh, choice.title.en, *choice.also)):
                return choice.label
        labels = [choice.label for choice in self.choices]
        hint = did_you_mean("", labels) if len(labels) <= 20 else did_you_mean(text, labels)
        raise Invalid(f"没有“{text}”{hint.zh}", f'"{text}" is unknown{hint.en}')


def _folded(text: str) -> str:
    return plain_characters(text).casefold().replace(" ", "")


def symbol_of(name: str) -> str:
    """`As'` is `A_s'`, `rho_te` is `ρ_te`, and `As_min` is `A_s,min`."""
    stem = name.rstrip("'")
    head = _HEAD.findall(stem)[0] or stem[0]
    parts = [_GREEK.get(part, part) for part in stem[len(head) :].split("_") if part]
    return _GREEK.get(head, head) + ("_" + ",".join(parts) if parts else "") + name[len(stem) :]


def marked(symbol: str, mark: str) -> str:
    """The symbol with a further subscript."""
    stem = symbol.rstrip("'")
    return f"{stem}{',' if '_' in stem else '_'}{mark}{symbol[len(stem) :]}" if mark else symbol
