"""A project as it was read: values in base units, each with the place where it was typed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from calcbook.files import located
from calcbook.messages import Language, Place, Problem
from calcbook.project.book_settings import BookSettings
from calcbook.project.cover import Cover
from calcbook.project.design_settings import DesignSettings
from calcbook.project.look.model import Look
from calcbook.project.notation import Record
from calcbook.project.reviews import Reviews
from calcbook.project.sources import Sources
from calcbook.project.tables.mapping import TableMapping
from calcbook.rules.graph import Graph, Rule
from calcbook.rules.rulebook import Rulebook
from calcbook.rules.terms import Term, Value


@dataclass(frozen=True)
class Input:
    term: Term
    value: Value | Record
    text: str = field(default="", compare=False)
    place: Place = field(default=Place(), compare=False)


Inputs = dict[str, Input]

AUTO = "auto"


@dataclass(frozen=True)
class Case:
    name: str
    inputs: Inputs


@dataclass(frozen=True)
class Action(Case):
    group: str = ""
    """Actions of one group never act together."""
    place: Place = field(default=Place(), compare=False)


@dataclass(frozen=True)
class Loading:
    """The actions on a member, and the rule that combines them into cases."""

    graph: Graph
    actions: tuple[Action, ...]
    forces: Mapping[str, Term]


@dataclass(frozen=True)
class Neglect:
    """The rule that says which of a member's forces count as zero, and the project's share for it."""

    graph: Graph
    share: Input


@dataclass(frozen=True, eq=False)
class Member:
    id: str
    graph: Graph
    inputs: Inputs
    cases: Sequence[Case] = ()
    omitted: dict[str, str] = field(default_factory=dict)
    """The checks that are left out, each with the engineer's reason if one was given."""
    note: str = ""
    place: Place = field(default=Place())
    measured: dict[str, Value] = field(default_factory=dict)
    published: dict[str, Value] = field(default_factory=dict)
    assumed: frozenset[str] = frozenset()
    loading: Loading | None = None
    group: str = ""
    auto: Inputs = field(default_factory=dict)
    """The inputs that are left to `design`. They are not among `inputs`."""
    written: located.Mapping = field(default_factory=located.Mapping)
    """Its keys and values as typed, in the project file or in a row of a schedule."""
    neglect: Neglect | None = None

    @property
    def compared(self) -> list[str]:
        return list(self.measured | self.published)

    @property
    def type(self) -> str:
        return self.graph.rule.id


@dataclass(frozen=True)
class Project:
    sources: Sources
    rulebook: Rulebook
    cover: Cover
    language: Language
    members: tuple[Member, ...]
    warnings: tuple[Problem, ...] = ()
    translations: dict[str, str] = field(default_factory=dict)
    """The project's own words in the other language."""
    reviews: Reviews | None = None
    book: BookSettings = field(default_factory=BookSettings)
    design: DesignSettings = field(default_factory=DesignSettings)
    mappings: tuple[TableMapping, ...] = ()
    """How each sheet of forces was read, and any schedule that has ignored columns."""
    look: Look = field(default_factory=Look)

    @property
    def path(self) -> Path:
        return self.sources.path

    @property
    def graphs(self) -> list[Graph]:
        """Of each member type in use, and of the rules that combine actions and drop negligible forces."""
        neglects = (member.neglect.graph for member in self.members if member.neglect)
        loadings = (member.loading.graph for member in self.members if member.loading)
        return list(dict.fromkeys([*(member.graph for member in self.members), *loadings, *neglects]))

    @property
    def negligible(self) -> Input | None:
        """The share, if it applies to some member."""
        return next((member.neglect.share for member in self.members if member.neglect), None)

    @property
    def rules(self) -> list[Rule]:
        """All that those graphs hold, whether or not a member's numbers reach them."""
        rules = {rule.id: rule for graph in self.graphs for rule in graph.rules.values()}
        return [rules[rule_id] for rule_id in sorted(rules)]
