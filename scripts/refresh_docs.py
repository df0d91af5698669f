"""Rewrite the parts of docs/ that come from the rulebook and the example projects."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from calcbook.calculate.comparison import Scatter, comparisons
from calcbook.calculate.run import calculate
from calcbook.project.reader import read_project
from calcbook.rules.graph import Graph
from calcbook.rules.negligible import negligible_rule
from calcbook.rules.rulebook import Rulebook, installed_rulebook
from calcbook.rules.terms import Term

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "docs" / f"{name}.md" for name in ("member-types", "validation", "limits")]
_BLOCK = re.compile(r"(<!-- generated: (\S+) -->\n).*?(<!-- end -->)", re.DOTALL)


def refreshed(page: Path) -> str:
    rulebook = installed_rulebook()

    def block(match: re.Match[str]) -> str:
        make = {"member-types": _member_types, "checked": _checked}.get(match[2])
        lines = make(rulebook) if make else _validation(rulebook, match[2])
        return match[1] + "".join(line + "\n" for line in lines) + match[3]

    return _BLOCK.sub(block, page.read_text(encoding="utf-8"))


def _table(headings: list[str], rows: Iterable[list[str]]) -> Iterator[str]:
    yield f"| {' | '.join(headings)} |"
    yield "|" + "---|" * len(headings)
    yield from (f"| {' | '.join(cells)} |" for cells in rows)


def _checked(rulebook: Rulebook) -> Iterator[str]:
    tags = ["text", "secondary", "unconfirmed"]
    counts: dict[str, Counter[str]] = {}
    for rule_id in sorted(rulebook.paths.keys() - rulebook.member_types):
        rule = rulebook.graph(rule_id).rule
        source = "The papers" if rule.edition.research else rule.edition.code
        counts.setdefault(source, Counter())[rule.checked] += 1
    rows = ([source, *(str(counts[source][tag]) for tag in tags)] for source in sorted(counts))
    return _table(["Rules of", *(f"`{tag}`" for tag in tags)], rows)


def _validation(rulebook: Rulebook, paper: str) -> Iterator[str]:
    def figures(scatter: Scatter | None) -> str:
        if scatter is None:
            return ""
        return f"{scatter.mean:.3f}" + ("" if scatter.variation is None else f" ({scatter.variation:.1%})")

    rows = []
    for found in comparisons(
        calculate(read_project(ROOT / "projects" / "papers" / f"{paper}.yaml", rulebook))
    ):
        tested = figures(found.scatter("measured", "calculated"))
        if found.term.kind.sort == "label":
            tested = "{} of {} agree".format(*found.agreement())
        published = figures(found.scatter("calculated", "published"))
        rows.append([f"`{found.term.name}`", found.term.title.en, str(len(found.rows)), tested, published])
    return _table(["Value", "Meaning", "Specimens", "Test / calculated", "Calculated / published"], rows)


def _member_types(rulebook: Rulebook) -> Iterator[str]:
    graphs = [rulebook.graph(name) for name in rulebook.member_types]
    links = ([f"[`{g.rule.id}`](#{g.rule.id})", g.rule.title.zh, g.rule.title.en] for g in graphs)
    yield from _table(["Type", "名称", "Name"], links)
    for graph in graphs:
        yield from _member_type(graph, negligible_rule(rulebook, graph.rule.id))


def _member_type(graph: Graph, negligible: Graph | None) -> Iterator[str]:
    def listed(names: Iterable[str]) -> str:
        return " ".join(f"`{name}`" for name in names)

    inputs = [graph.terms[name] for name in sorted(graph.givable, key=str.lower) if name not in graph.steps]
    yield from (
        "",
        f"## {graph.rule.id}",
        "",
        f"{graph.rule.title.en}. {graph.rule.legend.en if graph.rule.legend else ''}".strip(),
        "",
    )
    yield f"- Checks: {listed(graph.check_ids)}"
    yield from [f"- Results: {listed(graph.results)}"] if graph.results else []
    if negligible:
        forces = listed(dict.fromkeys(check.forces[0] for check in negligible.checks))
        yield f"- May be [negligible](project-files.md#negligible-forces): {forces}"
    yield from (f"- Not checked: {text.en}" for text in graph.not_covered)
    yield ""
    yield from _table(["Input", "说明", "Description", "Unit or choices", "Default"], map(_input, inputs))


def _input(term: Term) -> list[str]:
    labels = [choice.label for choice in term.choices]
    values = f"{labels[0]} … {labels[-1]}" if len(labels) > 10 else ", ".join(labels)
    values = (
        values
        or term.unit.text
        or ("true, false" if term.kind.sort == "flag" else "notation" if term.notation else "")
    )
    default = (
        ""
        if term.default is None
        else term.describe(term.default).en
        if isinstance(term.default, float)
        else str(term.default)
    )
    return [
        f"`{term.name}`",
        term.title.zh,
        term.title.en,
        values,
        default.lower() if term.kind.sort == "flag" else default,
    ]


if __name__ == "__main__":
    for path in PAGES:
        path.write_text(refreshed(path), encoding="utf-8", newline="\n")
