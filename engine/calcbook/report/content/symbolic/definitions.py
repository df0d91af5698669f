"""A step or a check as lines and tables, with every branch and no numbers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calcbook.formula.tree import Expr, Name, Op
from calcbook.report.content.symbolic.grids import Grid, grids_of
from calcbook.report.content.symbolic.phrases import Phrases
from calcbook.report.content.symbolic.tables import points_of, written
from calcbook.report.typeset.boxes import Sign, Words, row, width
from calcbook.report.typeset.statements import PrintedLine, Statement, Worked, break_lines
from calcbook.rules.definitions import Cases, Definition, Formula, Require, Solve, Stop
from calcbook.rules.graph import NO_CLAUSE
from calcbook.rules.sections import CrossSection, Formulas

ROOM = 37.0
"""The width of the column of formulas in em, less that of a citation. It follows from catalogue.css."""
INDENT = 1.5


@dataclass(frozen=True)
class Line:
    depth: int
    printed: Sequence[PrintedLine] = ()
    cite: str = ""
    notes: tuple[str, ...] = ()
    grids: Sequence[Grid] = ()
    verdict: str = ""
    reason: str = ""


class DefinitionWriter:
    def __init__(self, phrases: Phrases, is_paper: bool = False) -> None:
        self.phrases, self.words, self.language = phrases, phrases.words, phrases.language
        self.is_paper = is_paper

    def line(self, depth: int, *statements: Statement) -> Line:
        room = ROOM - INDENT * depth
        return Line(depth, break_lines(statements, self.words["comma"], room))

    def head(self, depth: int, condition: Expr | None) -> Line:
        """Its further lines stand deeper than the body that follows."""
        first, *rest = self.line(depth + 1, self.when(condition)).printed
        return Line(depth, [first, *(replace(line, indent=line.indent + INDENT + 0.5) for line in rest)])

    def when(self, condition: Expr | None) -> Statement:
        if condition is None:
            return (Words(self.words["catalogue_otherwise"]),)
        before, _, after = self.words["catalogue_when"].partition("{}")
        return Words(before), *self.phrases.condition(condition), Words(after)

    def clause(self, clause: str) -> str:
        form = self.words["paper_section" if self.is_paper else "clause"]
        return "" if clause in ("", NO_CLAUSE) else form.format(clause)

    def lines(self, name: Name | None, definition: Definition, depth: int = 0) -> list[Line]:
        """A check has no `name`."""
        body = definition.body
        lines = list(self._body(name, definition, depth))
        if name and definition.bounds and not isinstance(body, Formula):
            lines.append(
                self.line(
                    depth, (Words(self.words["catalogue_every_case"]),), *self._bounds(name, definition)
                )
            )
        cites = [self.clause(definition.clause)]
        cites += [self.words["equation"].format(definition.eq)] if definition.eq else []
        cites += [self.words["table"].format(body.table)] if isinstance(body, Cases) and body.table else []
        cite = " ".join(filter(None, cites))
        if cite and isinstance(body, Cases) and not lines[0].grids:
            # It is for all the cases, and must not seem to be the first one's.
            lines.insert(0, Line(depth, self.line(depth, (Words(self.words["catalogue_cases"]),)).printed))
        lines[0] = replace(lines[0], cite=cite or lines[0].cite)
        if definition.note and len(lines) == 1:
            return [replace(lines[0], notes=(*lines[0].notes, definition.note[self.language]))]
        return lines + ([Line(depth, notes=(definition.note[self.language],))] if definition.note else [])

    def _body(self, name: Name | None, definition: Definition, depth: int) -> Iterator[Line]:
        phrases = self.phrases
        match definition.body:
            case Formula() as formula:
                assert name
                line = self.line(depth, self._equal(name, formula.expr), *self._bounds(name, definition))
                yield replace(line, notes=self._assumed_units(formula))
            case Require(comparison):
                yield self.line(depth, phrases.condition(comparison))
            case Stop(verdict, reason):
                yield Line(depth, verdict=verdict, reason=reason[self.language])
            case Solve(equation, low, high):
                assert name
                bracket = phrases.condition(Op("and", (Op(">=", (name, low)), Op("<=", (name, high)))))
                yield self.line(depth, (Words(self.words["catalogue_solve"]), *phrases.condition(equation)))
                yield self.line(depth, (Words(self.words["catalogue_root"]), *bracket))
            case CrossSection() as section:
                yield from self._section(section, depth)
            case Cases() as cases:
                if name and (grids := grids_of(phrases, name, cases, ROOM + 4 - INDENT * depth)):
                    notes = (self.words["catalogue_interpolated"],) if points_of(cases) else ()
                    yield Line(depth, grids=grids, notes=notes)
                else:
                    yield from self._cases(name, cases, depth)

    def _equal(self, name: Name, expr: Expr) -> Statement:
        phrases = self.phrases
        if phrases.sort(name) == "number":
            return (Worked(phrases.value(name), phrases.value(expr)),)
        if phrases.sort(name) == "flag":
            is_constant = isinstance(expr, Op) and not expr.args
            return Words("" if is_constant else self.words["catalogue_holds"]), *phrases.condition(expr)
        return Words(self.words["take"]), Worked(phrases.value(expr, name))

    def _bounds(self, name: Name, definition: Definition) -> Iterator[Statement]:
        """In words, since ≤ would read as a requirement."""
        for op, expr in definition.bounds:
            yield Words(self.words[f"catalogue_bound_{op}"]), Worked(self.phrases.value(expr, name))

    def _assumed_units(self, formula: Formula) -> tuple[str, ...]:
        if not formula.gives:
            return ()
        terms, words = self.phrases.terms, self.words
        units = [(terms[name].symbol.replace("_", ""), unit.text) for name, unit in formula.assumes]
        units += [(words["result"], formula.gives.text)] if formula.gives.text else []
        return (words["empirical"] + words["comma"].join(words["in_unit"].format(*pair) for pair in units),)

    def _cases(self, name: Name | None, cases: Cases, depth: int) -> Iterator[Line]:
        for branch in written(cases):
            head = self.head(depth, branch.when)
            first, *rest = self.lines(name, branch.then, depth + 1)
            is_simple = not rest and not first.grids and len(head.printed) == 1 and len(first.printed) < 2
            joined = row(*(printed.body for printed in (*head.printed, *first.printed)))
            if is_simple and width(joined) <= ROOM - INDENT * depth:
                yield replace(first, depth=depth, printed=[PrintedLine(0.0, joined)])
            else:
                yield from (head, first, *rest)

    def _section(self, section: CrossSection, depth: int) -> Iterator[Line]:
        words = self.words

        def stated(formulas: Formulas, prefix: str = "") -> Iterator[Statement]:
            for key, expr in formulas:
                yield Words(words[f"section_{prefix}{key}"]), Sign("="), Worked(self.phrases.value(expr))

        goal = words[f"goal_{section.goal}"] + (words["until_yield"] if section.until_yield else "")
        forces = stated(section.forces, "ray_" if section.goal == "ray" else "")
        notes = (goal, *([words["catalogue_hogging"]] if section.hogging else []))
        yield replace(self.line(depth, *forces, *stated((("about", section.about),))), notes=notes)
        for material in section.materials:
            line = self.line(
                depth, (Words(words["catalogue_material"].format(material.name)),), *stated(material.values)
            )
            yield replace(line, notes=(words[f"law_{material.law}"],))
            for part in (part for part in section.parts if part.material == material):
                title = part.title[self.language] + words["see"].format(words[f"catalogue_{part.shape}"])
                when = [self.when(part.when)[:-1]] if part.when else []
                yield self.line(depth + 1, (Words(title),), *when, *stated(part.formulas))
