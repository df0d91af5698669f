"""The keys of standard, glossary and rule files. docs/rule-language.md explains each."""

from dataclasses import dataclass, field
from typing import Literal

from calcbook.files.located import Mapping, Scalar
from calcbook.files.schema import Located
from calcbook.messages import Text
from calcbook.rules.schema.candidates import CandidatesSpec
from calcbook.rules.schema.section import SectionSpec

Checked = Literal["text", "secondary", "unconfirmed"]
Side = Literal["left", "right", "above", "below"]
Style = Literal["concrete", "steel", "bar", "stirrup", "frp", "void", "guide"]


@dataclass(kw_only=True)
class EditionSpec:
    code: str
    title: Text


@dataclass(kw_only=True)
class StandardSpec(Located):
    id: Scalar
    editions: dict[Scalar, EditionSpec]
    builds_on: list[Scalar] = field(default_factory=list)
    general: bool = False
    research: bool = False
    unread: bool = False
    equations: Scalar | None = None
    actions: Scalar | None = None
    noise: list[Scalar] = field(default_factory=list)


@dataclass(kw_only=True)
class ChoiceSpec:
    zh: str
    en: str
    also: list[str] = field(default_factory=list)


@dataclass(kw_only=True)
class TermSpec(Located):
    zh: str | None = None
    en: str | None = None
    symbol: str | None = None
    unit: Scalar | None = None
    range: Scalar | None = None
    usual: Scalar | None = None
    one_of: list[Scalar] | None = None
    default: Scalar | None = None
    choices: dict[Scalar, ChoiceSpec] | list[Scalar] | Scalar | None = None
    flag: bool | None = None
    notation: Scalar | None = None
    each: Scalar | None = None
    role: Literal["force", "basis", "material", "minor"] | None = None
    opposite_of: Scalar | None = None
    per: Scalar | None = None


@dataclass(kw_only=True)
class TableSpec(Located):
    by: list[Scalar] | Scalar
    number: str = ""
    unit: Scalar | None = None
    rows: Mapping | None = None
    between: dict[Scalar, Scalar] | None = None


@dataclass(kw_only=True)
class BranchingSpec(Located):
    """What steps and checks share."""

    when: Scalar | None = None
    out_of_scope: Text | None = None
    not_checked: Text | None = None
    clause: str = ""
    eq: str = ""
    note: Text | None = None


@dataclass(kw_only=True)
class StepSpec(BranchingSpec):
    formula: Scalar | None = None
    label: Scalar | None = None
    cases: list["StepSpec"] | None = None
    table: TableSpec | None = None
    section: SectionSpec | None = None
    solve: Scalar | None = None
    between: list[Scalar] | None = None
    assumes: dict[Scalar, Scalar] | None = None
    gives: Scalar | None = None
    at_least: Scalar | None = None
    at_most: Scalar | None = None


@dataclass(kw_only=True)
class CheckCaseSpec(BranchingSpec):
    require: Scalar | None = None
    cases: list["CheckCaseSpec"] | None = None
    not_required: Text | None = None
    fail: Text | None = None


@dataclass(kw_only=True)
class CheckSpec(CheckCaseSpec):
    title: Text | None = None
    forces: list[Scalar] = field(default_factory=list)
    show: list[Scalar] = field(default_factory=list)
    detailing: bool = False


@dataclass(kw_only=True)
class ScopeSpec:
    require: Scalar
    zh: str
    en: str


@dataclass(kw_only=True)
class WarnSpec:
    when: Scalar
    zh: str
    en: str


@dataclass(kw_only=True)
class RefuseSpec(WarnSpec):
    at: Scalar


@dataclass(kw_only=True)
class UseSpec(Located):
    rule: Scalar
    with_: dict[Scalar, Scalar] = field(default_factory=dict)
    without: list[Scalar] = field(default_factory=list)
    when: Scalar | None = None
    suffix: str = ""
    mark: str = ""
    label: Text | None = None


@dataclass(kw_only=True)
class SourceSpec:
    checked: Checked
    clause: str = ""
    standard: Scalar | None = None
    note: Text | None = None


@dataclass(kw_only=True)
class ExampleSpec(Located):
    source: str
    given: dict[Scalar, Scalar]
    expect: dict[Scalar, Scalar]
    cases: list[dict[Scalar, Scalar]] = field(default_factory=list)
    basis: dict[Scalar, Scalar] = field(default_factory=dict)
    tolerance: Scalar | None = None


@dataclass(kw_only=True)
class ShapeSpec(Located):
    rectangle: list[Scalar] | None = None
    polygon: list[Scalar] | None = None
    circle: list[Scalar] | None = None
    line: list[Scalar] | None = None
    dots: list[Scalar] | None = None
    ring: list[Scalar] | None = None
    dimension: list[Scalar] | None = None
    callout: list[Scalar] | None = None
    when: Scalar | None = None
    style: Style | None = None
    side: Side = "right"
    text: Scalar | None = None
    count: Scalar | None = None
    diameter: Scalar | None = None
    take: Scalar | None = None
    after: Scalar | None = None


@dataclass(kw_only=True)
class SplitSpec:
    when: Scalar
    forces: list[Scalar]


@dataclass(kw_only=True)
class PlotSpec(Located):
    title: Text
    sweep: Scalar
    between: list[Scalar]
    x: Scalar
    y: list[Scalar] | Scalar
    points: list[Scalar] = field(default_factory=list)
    when: Scalar | None = None


@dataclass(kw_only=True)
class SumSpec:
    eq: str
    permanent: Scalar
    accompanying: Scalar
    forces: dict[Scalar, Scalar]
    leading: Scalar | None = None
    favourable: Scalar | None = None


@dataclass(kw_only=True)
class CombinationSpec(Located):
    title: Text
    sums: list[SumSpec]
    when: Scalar | None = None
    optional: bool = False


@dataclass(kw_only=True)
class CombiningSpec(Located):
    permanent: Scalar
    may_help: Scalar
    combinations: list[CombinationSpec]


@dataclass(kw_only=True)
class TestedSpec:
    value: Scalar
    range: Scalar
    zh: str
    en: str


@dataclass(kw_only=True)
class ErratumSpec:
    zh: str
    en: str
    eq: str = ""


@dataclass(kw_only=True)
class AmendmentSpec(Located):
    """The parts of a rule that an edition may change."""

    steps: dict[Scalar, StepSpec | Scalar] = field(default_factory=dict)
    checks: dict[Scalar, CheckSpec | list[CheckSpec]] = field(default_factory=dict)
    scope: list[ScopeSpec] | None = None
    warn: list[WarnSpec] | None = None
    source: SourceSpec | None = None


@dataclass(kw_only=True)
class RuleSpec(AmendmentSpec):
    id: Scalar
    title: Text
    legend: Text | None = None
    names: dict[Scalar, TermSpec] = field(default_factory=dict)
    uses: list[UseSpec | Scalar] = field(default_factory=list)
    refuse: list[RefuseSpec] = field(default_factory=list)
    editions: dict[Scalar, AmendmentSpec] = field(default_factory=dict)
    examples: list[ExampleSpec] = field(default_factory=list)
    results: list[Scalar] = field(default_factory=list)
    order: list[Scalar] = field(default_factory=list)
    split: SplitSpec | None = None
    negligible: Scalar | None = None
    drawing: list[ShapeSpec] = field(default_factory=list)
    not_covered: list[Text] = field(default_factory=list)
    caption: Text | None = None
    template: str = ""
    plots: list[PlotSpec] = field(default_factory=list)
    tested: list[TestedSpec] = field(default_factory=list)
    evidence: Text | None = None
    caution: Text | None = None
    combine: CombiningSpec | None = None
    errata: list[ErratumSpec] = field(default_factory=list)
    candidates: CandidatesSpec | None = None


@dataclass(kw_only=True)
class OverrideSpec(Located):
    """An office's changes to single parts of another rule."""

    id: Scalar
    overrides: Scalar
    source: SourceSpec
    reason: Text | Scalar
    title: Text | None = None
    names: dict[Scalar, TermSpec] = field(default_factory=dict)
    uses: list[UseSpec | Scalar] = field(default_factory=list)
    steps: dict[Scalar, StepSpec | Scalar] = field(default_factory=dict)
    checks: dict[Scalar, CheckSpec | list[CheckSpec]] = field(default_factory=dict)
    examples: list[ExampleSpec] = field(default_factory=list)

    @property
    def why(self) -> Text:
        return self.reason if isinstance(self.reason, Text) else Text.same(str(self.reason))
