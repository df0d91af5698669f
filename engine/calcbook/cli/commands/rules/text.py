"""A rule as plain text, for `rules show`. Formulas are spelt as in a rule file."""

from collections.abc import Iterable, Iterator

from calcbook.formula.write import write
from calcbook.messages import Language, Text
from calcbook.report.catalogue.plain import admits, example_parts, wiring
from calcbook.report.catalogue.statement import Parts, Statement, Statements, Variant
from calcbook.report.content.symbolic.tables import points_of, written
from calcbook.report.content.wording import wording
from calcbook.rules.content import rule_digest
from calcbook.rules.definitions import Cases, Definition, Formula, Require, Solve, Stop
from calcbook.rules.graph import NO_CLAUSE, Check, Combining, Condition, Rule
from calcbook.rules.rulebook import Rulebook
from calcbook.rules.sections import CrossSection, Formulas
from calcbook.rules.terms import Term


def rule_lines(rulebook: Rulebook, rule_id: str, language: Language) -> Iterator[str]:
    statement = Statements(rulebook).of(rule_id)
    rule, graph, words = statement.parts.rule, statement.parts.graph, wording(language)
    yield f"{rule.id}: {rule.title[language]}"
    yield from _source(rule, language)
    yield f"{rulebook.paths[rule_id]}; digest: {rule_digest(rulebook, rule_id)[:12]}"
    overrides = [rule_id] if rule_id in rulebook.overrides else statement.overridden_by
    reasons = [
        f"{name} → {graph.rule.id} ({graph.rules[name].edition.cite(graph.rules[name].clause)}): "
        + rulebook.overrides[name].why[language]
        for name in overrides
    ]
    yield from _headed(words["catalogue_override"], reasons)
    for heading, lines in _sections(statement, language):
        yield from _headed(heading, lines)


def _headed(heading: str, lines: Iterable[str]) -> list[str]:
    indented = ["  " + line for line in lines]
    return ["", heading, *indented] if indented else []


def _source(rule: Rule, language: Language) -> Iterator[str]:
    cite = rule.edition.cite(rule.clause) or rule.edition.code
    yield f"{cite}; checked: {rule.checked}".removeprefix("; ")
    yield from [rule.note[language]] if rule.note else []


def _sections(statement: Statement, language: Language) -> Iterator[tuple[str, Iterable[str]]]:
    rule, graph, spec = statement.parts.rule, statement.parts.graph, statement.spec
    words = wording(language)

    def texts(*found: Text | None) -> list[str]:
        return [text[language] for text in found if text]

    def used() -> Iterator[str]:
        for use in statement.uses:
            parts = [use.rule, wiring(use, language), f"when {use.when}" if use.when else ""]
            yield "  ".join(filter(None, parts))

    is_own, is_type = rule.id == graph.rule.id, statement.is_member_type
    inputs = (name for name in graph.givable if name not in graph.steps)
    shown = graph.terms if is_own else statement.terms()
    yield words["conventions"], texts(rule.legend)
    yield words["key_uses"], used()
    yield words["catalogue_inputs"], [_term(shown[name], language) for name in inputs if name in shown]
    yield from _parts(statement.parts, language)
    yield words["catalogue_refusal"], _conditions(statement.refusals, language)
    for variant in statement.variants:
        yield words["catalogue_differences"].format(variant.title[language]), _variant(variant, language)
    if is_own and graph.combining:
        yield words["catalogue_combinations"], _combining(graph.combining, language)
    if is_own and graph.split:
        yield (
            words["catalogue_split"],
            [f"when {write(graph.split.when.expr)}: {', '.join(graph.split.forces)}"],
        )
    if is_type:
        titles = (f"{name}: {graph.check_title(name)[language]}" for name in graph.check_ids)
        yield words["catalogue_all_checks"], titles
        yield words["results"], [_term(graph.terms[name], language) for name in graph.results]
    yield words["tested"], texts(*rule.tested)
    yield words["catalogue_evidence"], texts(rule.evidence)
    yield words["caution"], texts(rule.caution)
    yield words["errata"], [f"({eq}) " * bool(eq) + text[language] for eq, text in rule.errata]
    yield words["catalogue_not_covered"], texts(*graph.not_covered) if is_own else []
    yield (
        words["catalogue_examples"].format(len(spec.examples))
        + (words["comma"] + words["catalogue_before_overrides"] if statement.overridden_by else ""),
        [
            f"{'  ' if index else '- '}{heading}: {text}"
            for example in spec.examples
            for index, (heading, text) in enumerate(example_parts(example, language))
        ],
    )
    derived = [name for name in graph.givable if name in graph.steps and is_type]
    # The rule named is the one to override.
    owned = (f"{_term(graph.terms[name], language)}  {graph.steps[name].rule.id}" for name in derived)
    yield words["catalogue_derived"], owned


def _parts(parts: Parts, language: Language) -> Iterator[tuple[str, list[str]]]:
    words = wording(language)

    def by(rule: Rule) -> str:
        return "" if rule.id == parts.rule.id else f"  ({rule.id})"

    steps, checks = [], []
    for step in parts.steps:
        steps.append(_term(parts.graph.terms[step.name], language) + by(step.rule))
        steps += _definition(step.definition, language, "  ")
    for check in parts.checks:
        checks.append(_check(check, language) + by(check.rule))
        checks += _definition(check.definition, language, "  ")
    yield words["catalogue_scope"], _conditions(parts.scope, language)
    yield words["catalogue_steps"], steps
    yield words["catalogue_checks"], checks
    yield words["catalogue_warning"], _conditions(parts.warnings, language)


def _variant(variant: Variant, language: Language) -> Iterator[str]:
    words = wording(language)
    yield from _source(variant.parts.rule, language) if variant.new_source else ()
    for heading, lines in _parts(variant.parts, language):
        yield from _headed(heading, lines)[1:]
    yield from _headed(words["catalogue_absent"], (title[language] for title in variant.absent))[1:]


def _conditions(conditions: Iterable[Condition], language: Language) -> list[str]:
    return [f"{write(c.expr)}  | " + f"{c.at}: " * bool(c.at) + c.text[language] for c in conditions]


def _check(check: Check, language: Language) -> str:
    parts = [f"{check.id}: {check.title[language]}"]
    parts += [f"when {write(check.when)}"] if check.when else []
    parts += [f"forces: {', '.join(check.forces)}"] if check.forces else []
    return "  ".join(parts + ["detailing"] * check.detailing)


def _combining(combining: Combining, language: Language) -> Iterator[str]:
    yield f"permanent: {write(combining.permanent)}"
    yield f"may_help: {write(combining.may_help)}"
    for combination in combining.combinations:
        when = f"  when {write(combination.when)}" if combination.when else ""
        yield combination.title[language] + when + "  optional" * combination.optional
        for total in combination.sums:
            factors = ", ".join(f"{part} = {write(expr)}" for part, expr in total.factors.items())
            yield f"  {factors}  ({total.eq})"
            yield "    " + ", ".join(f"{force} ← {effect}" for force, effect in total.forces.items())


def _term(term: Term, language: Language) -> str:
    values = admits(term, language)
    return f"{term.name}: {term.title[language]}" + (f" [{values}]" if values else "")


def _section(section: CrossSection, language: Language, tail: str) -> Iterator[str]:
    def listed(formulas: Formulas) -> str:
        return ", ".join(f"{key} = {write(expr)}" for key, expr in formulas)

    goal = {"ray": "limit along", "at": "state under"}.get(section.goal, "limit at")
    options = ", hogging" * section.hogging + ", until yield" * section.until_yield
    yield f"section about {write(section.about)}: {goal} {listed(section.forces)}{options}{tail}"
    for material in section.materials:
        yield f"  material {material.name}: {material.law}, {listed(material.values)}"
    for part in section.parts:
        when = f"  when {write(part.when)}" if part.when else ""
        title = f"{part.id} ({part.title[language]})"
        yield f"  part {title}: {part.shape} of {part.material.name}, {listed(part.formulas)}{when}"


def _definition(definition: Definition, language: Language, indent: str) -> Iterator[str]:
    tail = "".join(f", {'≥' if op == 'max' else '≤'} {write(expr)}" for op, expr in definition.bounds)
    tail += f"  ({definition.eq})" if definition.eq else ""
    if definition.clause not in ("", NO_CLAUSE):
        tail += "  " + wording(language)["clause"].format(definition.clause)
    tail += f"  | {definition.note[language]}" if definition.note else ""
    match definition.body:
        case Formula(expr, assumes, gives):
            units = ", ".join(f"{name}: {unit.text}" for name, unit in assumes)
            yield f"{indent}= {write(expr)}" + (f"  [{units} → {gives.text or 1}]" if gives else "") + tail
        case Require(comparison):
            yield f"{indent}{write(comparison)}{tail}"
        case Solve(equation, low, high):
            yield f"{indent}solve {write(equation)} between {write(low)} and {write(high)}{tail}"
        case CrossSection() as section:
            yield from (indent + line for line in _section(section, language, tail))
        case Stop(verdict, reason):
            yield f"{indent}{verdict}: {reason[language]}{tail}"
        case Cases() as cases:
            yield from _cases(cases, language, indent, tail)


def _cases(
    cases: Cases, language: Language, indent: str, tail: str, within: str | None = None
) -> Iterator[str]:
    """`within` is the number of the table whose row this is."""
    heading = f"table {cases.table}" if cases.table and cases.table != within else ""
    if heading := (heading + tail).strip(", "):
        yield indent + heading
    if found := points_of(cases):
        key, points = found
        listed = ", ".join(f"{write(x)}: {write(y)}" for x, y in points)
        yield f"{indent}linear in {write(key)} between {listed}"
        return
    for branch in written(cases):
        inner = branch.then.body
        if cases.table and isinstance(inner, Cases):
            lines = list(_cases(inner, language, indent + "  ", "", cases.table))
        else:
            lines = list(_definition(branch.then, language, indent + "  "))
        head = f"{indent}when {write(branch.when)}:" if branch.when else f"{indent}otherwise:"
        yield from [f"{head} {lines[0].strip()}"] if len(lines) == 1 else (head, *lines)
