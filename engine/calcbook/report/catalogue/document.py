"""Choosing and ordering the rules of a catalogue, and writing it."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from calcbook.files.output import refuse_signed, require_suffix, write_atomically
from calcbook.messages import Invalid, Language, Text, did_you_mean
from calcbook.project.reviews import Reviews, Standing
from calcbook.report.catalogue.entries import Entry, EntryWriter
from calcbook.report.catalogue.plain import example_parts
from calcbook.report.catalogue.statement import Statements
from calcbook.report.content.symbolic.definitions import INDENT
from calcbook.report.content.wording import wording
from calcbook.report.html.fonts import embed_fonts
from calcbook.report.html.render import environment
from calcbook.report.pdf.render import render_pdf
from calcbook.report.typeset.html import prose_html
from calcbook.rules.content import rule_digest
from calcbook.rules.graph import Edition, Rule
from calcbook.rules.rulebook import Editions, Rulebook
from calcbook.version import SOFTWARE


@dataclass(frozen=True)
class Article:
    entry: Entry
    rule: Rule
    digest: str
    standing: Standing | None
    departure: str
    """The wording that says how an office's file departs from the installed rules."""
    reason: Text | None


@dataclass(frozen=True)
class Chapter:
    edition: Edition | None
    """None for the member types."""
    articles: list[Article]

    @property
    def counts(self) -> dict[str, int]:
        return Counter(article.rule.checked for article in self.articles)


def chosen(rulebook: Rulebook, names: Sequence[str]) -> list[str]:
    """A standard stands for its rules, a member type for all that it uses, and no name for everything."""
    found: list[str] = [] if names else list(rulebook.paths)
    for name in names:
        if name in rulebook.member_types:
            found += rulebook.graph(name).rules
        elif name in rulebook.paths:
            found += [name, *rulebook.overrides_on(name)]
        elif own := [rule_id for rule_id in rulebook.paths if rule_id.startswith(name + ".")]:
            found += own + [over for rule_id in own for over in rulebook.overrides_on(rule_id)]
        else:
            prefixes = dict.fromkeys(rule_id.partition(".")[0] for rule_id in rulebook.paths)
            hint = did_you_mean(name, [*prefixes, *rulebook.paths])
            raise Invalid(
                f"没有标准、构件类型或规则“{name}”{hint.zh}",
                f'there is no standard, member type or rule "{name}"{hint.en}',
            )
    return list(dict.fromkeys(found))


def chapters_of(
    rulebook: Rulebook,
    rule_ids: Iterable[str],
    language: Language,
    editions: Editions | None = None,
    reviews: Reviews | None = None,
) -> list[Chapter]:
    """Standards, then papers, then member types."""
    statements = Statements(rulebook, editions)
    groups: dict[Edition | None, list[Article]] = {}
    for rule_id in rule_ids:
        statement = statements.of(rule_id)
        rule, override = statement.parts.rule, rulebook.overrides.get(rule_id)
        installed = rulebook.base_paths.get(rule_id)
        departure = "" if installed == rulebook.paths[rule_id] else "replaced" if installed else "added"
        article = Article(
            EntryWriter(statement, language).entry(),
            rule,
            rule_digest(rulebook, rule_id),
            reviews.standing(rulebook, rule) if reviews else None,
            "parts" if override else departure,
            override.why if override else None,
        )
        groups.setdefault(None if statement.is_member_type else rule.edition, []).append(article)
    order = sorted(groups, key=lambda e: (1 + e.research, e.standard) if e else (3, ""))
    return [Chapter(e, sorted(groups[e], key=_by_clause if e else lambda a: a.rule.id)) for e in order]


def _by_clause(article: Article) -> tuple[bool, list[tuple[bool, int, str]], str]:
    """6.2.4 before 6.2.10, appendices after the chapters, and geometry last."""
    rule = article.rule
    parts = re.findall(r"\d+|[^\W\d]+", rule.clause) if rule.edition.cite(rule.clause) else []
    return not parts, [(False, int(p), "") if p.isdecimal() else (True, 0, p) for p in parts], rule.id


def catalogue_html(chapters: list[Chapter], language: Language, all_examples: bool = False) -> str:
    """Without its fonts."""
    sandbox = environment(filters={"prose": prose_html, "example_parts": example_parts})
    return sandbox.get_template("catalogue.html.j2").render(
        chapters=chapters,
        listed={article.rule.id for chapter in chapters for article in chapter.articles},
        language=language,
        words=wording(language),
        all_examples=all_examples,
        indent=INDENT,
        software=SOFTWARE,
    )


def require_format(path: Path) -> None:
    require_suffix(path, ".pdf", ".html")
    refuse_signed(path)


def write_catalogue(html: str, path: Path) -> None:
    html = embed_fonts(html)
    write_atomically(path, render_pdf(html) if path.suffix.lower() == ".pdf" else html.encode())
