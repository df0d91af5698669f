"""What a calculation found, by member and check. Traces are built only when they are asked for."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

import numpy as np

from calcbook.calculate.trace import Trace, Tracer, Working
from calcbook.calculate.values.batch import Batch
from calcbook.calculate.values.chunks import Members, Whole
from calcbook.calculate.values.faults import Fault, lacking
from calcbook.calculate.verdicts.governing import KEPT, Governing, Judged, judge_part
from calcbook.calculate.verdicts.governing import Overall as Overall
from calcbook.calculate.verdicts.judge import NOT_RUN, VERDICTS
from calcbook.messages import Text
from calcbook.project.model import Case, Member, Project
from calcbook.rules.definitions import Require, Verdict
from calcbook.rules.graph import Check, Rule
from calcbook.rules.terms import Term
from calcbook.units import NO_UNIT, Unit

_PASSED = VERDICTS.index(Verdict.PASS)


class Run:
    """One batch with its values."""

    def __init__(self, batch: Batch) -> None:
        self.batch = batch
        self.members = Members(batch)
        self.evaluation = Whole(self.members)
        self._tracers: dict[int, Tracer] = {}
        self._judged = lru_cache(maxsize=1)(self._judge)

    @staticmethod
    def of(members: Sequence[Member]) -> "Run":
        return Run(Batch(members))

    def outcomes(self, check_id: str, rows: range) -> list["Outcome"]:
        """Of one member's rows, by row. Only the governing ones are kept, so these are judged again."""
        number = bisect_right(self.members.borders, rows.start) - 1
        start = self.members.borders[number]
        found: dict[int, Outcome] = {}
        for judged in self._judged(number):
            judgement = judged.judgement
            for row in rows if judgement.check.id == check_id else ():
                at = judged.group.numbers[row - start] if judged.group else row - start
                if judgement.severity[at] != NOT_RUN:
                    numbers = (getattr(judgement, name)[at].item() for name in KEPT)
                    outcome = Outcome(self, judgement.check, row, *numbers)
                    found[row] = max(found.get(row, outcome), outcome, key=lambda each: each.rank)
        return [found[row] for row in sorted(found)]

    def _judge(self, chunk: int) -> list[Judged]:
        return list(judge_part(self.members.chunk(chunk)))

    def tracer(self, row: int) -> Tracer:
        if row not in self._tracers:
            self._tracers[row] = Tracer(self.evaluation, row)
        return self._tracers[row]


@dataclass
class Outcome:
    """One check in one case."""

    run: Run
    check: Check
    row: int
    _severity: int
    _demand: float
    _capacity: float
    _ratio: float
    _fault: int

    @property
    def case(self) -> str:
        return self.run.batch.case_name(self.row)

    @property
    def verdict(self) -> Verdict:
        return VERDICTS[self._severity]

    @property
    def demand(self) -> float | None:
        return _number(self._demand)

    @property
    def capacity(self) -> float | None:
        return _number(self._capacity)

    @property
    def ratio(self) -> float | None:
        return _number(self._ratio)

    @property
    def fault(self) -> Fault | None:
        return self.run.evaluation.faults[self._fault] if self._fault else None

    @property
    def rank(self) -> tuple[int, float]:
        return self._severity, -math.inf if self.ratio is None else self.ratio

    @cached_property
    def tracer(self) -> Tracer:
        return self.run.tracer(self.row)

    @cached_property
    def working(self) -> Working:
        return self.tracer.working(self.check.definition)

    @property
    def clause(self) -> str:
        return self.working.clause or self.check.rule.clause

    @cached_property
    def trace(self) -> Trace:
        tracer = self.tracer
        judged = self.verdict != Verdict.NOT_REQUIRED
        shown = [name for name in self.check.show if judged and tracer.entry(name).value is not None]
        return tracer.trace([*shown, *self.working.operands], self.check if judged else None)

    @property
    def rules(self) -> list[Rule]:
        """Those that a verdict of pass or fail rests on."""
        if self.verdict not in (Verdict.PASS, Verdict.FAIL):
            return []
        steps = (
            entry.step for entry in self.trace.entries.values() if entry.step and entry.origin == "derived"
        )
        return list({node.rule.id: node.rule for node in (self.check, *steps)}.values())

    @cached_property
    def cautions(self) -> list[Text]:
        """Of the methods behind a verdict, what tests did not confirm."""
        return list(dict.fromkeys(rule.caution for rule in self.rules if rule.caution))

    @cached_property
    def reason(self) -> Text | None:
        fault = self.fault
        if fault is None or not fault.missing:
            return fault.reason if fault else None
        absent = (e.fault.missing for e in self.trace.entries.values() if e.origin == "missing" and e.fault)
        return lacking([self.run.batch.graph.terms[name] for name in dict.fromkeys([fault.missing, *absent])])

    @cached_property
    def unit(self) -> Unit:
        """Of the demand and the capacity."""
        body = self.working.body
        return (
            self.run.batch.graph.unit_of(body.capacity, body.demand) if isinstance(body, Require) else NO_UNIT
        )


@dataclass
class CheckResult:
    id: str
    governing: Outcome
    rows: range

    @property
    def outcomes(self) -> list[Outcome]:
        """The worst outcome of each case that the check ran on."""
        return self.governing.run.outcomes(self.id, self.rows)


@dataclass(frozen=True)
class Summed:
    """One force of a combined case: the sum of each action's factor times its effect."""

    eq: str
    parts: tuple[tuple[float, float], ...]
    effect: str
    """Its name in the rule that combines actions."""
    actions: tuple[int, ...]
    """For each part, its action's position."""


@dataclass
class Loads:
    """The cases that a member's actions combine into. `run` has a row for each action."""

    run: Run
    needed: list[list[str]]
    """For each action, the names that its effects and factors came from."""
    cases: tuple[Case, ...]
    sums: list[dict[str, Summed]]


@dataclass(frozen=True)
class MinorForce:
    """A force beside the limit up to which it is negligible."""

    check: Check
    term: Term
    value: float
    limit: float
    member: str
    case: str


@dataclass(eq=False)
class MemberResult:
    member: Member
    run: Run
    number: int
    """Its position in the batch."""
    kept: Governing
    loads: Loads | None = None
    dropped: Sequence[MinorForce] = ()
    """The largest of each kind that was taken as zero."""
    _outcomes: dict[int, Outcome | None] = field(default_factory=dict)

    @cached_property
    def load_warnings(self) -> list[Text]:
        """Of its actions. They lie behind its forces, where no check's trace reaches."""
        if (loads := self.loads) is None:
            return []
        traces = (loads.run.tracer(row).trace(names) for row, names in enumerate(loads.needed))
        return list(dict.fromkeys(warning for trace in traces for warning in trace.warnings))

    @property
    def rows(self) -> range:
        return self.run.batch.rows_of(self.number)

    @cached_property
    def checks(self) -> list[CheckResult]:
        outcomes, rows = map(self.outcome, range(len(self.kept.ids))), self.rows
        return [CheckResult(outcome.check.id, outcome, rows) for outcome in outcomes if outcome]

    def outcome(self, position: int) -> Outcome | None:
        """The governing one of the check at this position in `kept.ids`."""
        if position not in self._outcomes:
            check, row, *numbers = self.kept.table[position, self.number].item()
            ran = numbers[0] != NOT_RUN
            self._outcomes[position] = (
                Outcome(self.run, self.kept.checks[check], row, *numbers) if ran else None
            )
        return self._outcomes[position]

    @property
    def verdict(self) -> Overall:
        return self.kept.verdicts[self.number]

    @property
    def governing(self) -> Outcome | None:
        return self.outcome(self.kept.worst[self.number])

    @property
    def unmet(self) -> list[str]:
        """The checks that fail or could not be judged."""
        severities = self.kept.table["severity"][:, self.number].tolist()
        return [name for name, severity in zip(self.kept.ids, severities, strict=True) if severity > _PASSED]

    @property
    def is_out_of_scope(self) -> bool:
        """In some check."""
        return VERDICTS.index(Verdict.OUT_OF_SCOPE) in self.kept.table["severity"][:, self.number].tolist()

    @property
    def reported(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*self.member.graph.results, *self.member.compared)))

    @cached_property
    def results_row(self) -> int:
        """The first case, from the governing one on, in which most of the type's results have a value."""
        rows = np.array([*([self.governing.row] if self.governing else []), *self.rows])
        found = sum(
            (self.run.evaluation.column_at(name, rows).sound for name in self.reported),
            np.zeros(len(rows), dtype=int),
        )
        return int(rows[np.argmax(found)])

    @cached_property
    def results(self) -> Trace:
        """The values that the member type reports outside any check, where they can be worked out."""
        if not self.reported:
            return Trace()
        return self.run.tracer(self.results_row).trace_known(self.reported)


@dataclass
class Calculation:
    project: Project
    members: list[MemberResult]

    @property
    def verdict(self) -> Overall:
        return _worst(member.verdict for member in self.members)


def _worst(verdicts: Iterable[Overall]) -> Overall:
    return max(verdicts, key=("pass", "incomplete", "fail").index)


def _number(value: float) -> float | None:
    return None if math.isnan(value) else float(value)
