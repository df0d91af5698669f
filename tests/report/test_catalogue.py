import html
import re

import pytest

from calcbook.formula.tree import Number, walk
from calcbook.report.catalogue.document import catalogue_html, chapters_of, chosen
from calcbook.report.html.fonts import embed_fonts
from calcbook.rules.content import rule_digest
from calcbook.rules.rulebook import Rulebook, installed_rulebook
from support.books import lay_out, overflows
from support.projects import BEAM, ROOT, run, write_project
from support.rules import write_rules


def page_of(rulebook, *names, language="en", **options):
    return catalogue_html(chapters_of(rulebook, chosen(rulebook, names), language), language, **options)


def text_of(page):
    """With | after each cell of a table, and single spaces."""
    body = page.partition("</head>")[2] or page
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", body.replace("</td>", "|"))).split())


def trial(folder, body, **options):
    return text_of(page_of(Rulebook([write_rules(folder, body)]), "trial", **options))


def test_every_installed_rule_is_there_with_every_number_of_its_formulas():
    rulebook = installed_rulebook()
    chapters = chapters_of(rulebook, chosen(rulebook, []), "zh")
    articles = [article for chapter in chapters for article in chapter.articles]
    assert sorted(article.rule.id for article in articles) == sorted(rulebook.paths)
    page = catalogue_html(chapters, "zh")
    embed_fonts(page)  # Refuses a character that no font has.
    for article, printed in zip(articles, page.split("<article>")[1:], strict=True):
        formulas = printed.rpartition("算例（")[0]
        found = set(re.findall(r"\d+(?:\.\d+)?", re.sub(r"<[^>]+>", " ", formulas)))
        nodes = (node for expr in article.entry.statement.expressions() for node in walk(expr))
        wanted = {node.text.partition("e")[0] for node in nodes if isinstance(node, Number)}
        assert wanted <= found, article.rule.id


def test_clauses_are_in_numeric_order_and_member_types_come_last():
    names = ["rc-anchorage", "gb50010.seismic-beam", "gb50010.flexure", "gb50010.stress-block"]
    order = re.findall(r'<h2 id="([^"]+)"', page_of(installed_rulebook(), *names))
    assert [name for name in order if name in names] == names[::-1]
    assert "gb50010.anchorage" in order


def test_tables_are_laid_out_as_tables(tmp_path):
    text = trial(
        tmp_path,
        """
        steps:
          k: {table: {by: h, between: {100 mm: 1.0, 200 mm: 0.8, 300 mm: 0.8, 400 mm: 0.5}}}
          x:
            table:
              by: [grade, wet]
              unit: mm
              rows: {low | mid: {true: 1, false: 2}, high: {true: none, false: 4}}
          r: {table: {by: b, rows: {<= 1 m: 5, <= 2 m: 6}}}
        """,
    )
    assert "h (mm)|100|200|300|400|k|1.0|0.8|0.8|0.5| Interpolated linearly" in text
    assert "low, mid|1|2|high|—|4|" in text
    assert "|b≤1 m|1 m<b≤2 m|r|5|6|" in text


def test_conditions_bounds_and_roots_keep_their_meaning(tmp_path):
    text = trial(
        tmp_path,
        """
        steps:
          k:
            at_most: 9
            cases:
              - {when: not (b > h or h > 1 m), formula: "2", eq: 1-1}
              - {when: b > 1 m and h > 2 m or not given(y), formula: "3", at_least: r}
              - {out_of_scope: {zh: 无, en: no formula}}
          x: {solve: x * x == A, between: [0 mm, h]}
        """,
    )
    assert "Eq. 1-1if not (b>h or h>1 m): k=2" in text
    assert "if (b>1 m and h>2 m) or y is not given: k=3, taken as at least r" in text
    assert "otherwise: Out of scope no formula in every case, taken as at most 9" in text
    assert "solve x x=A for the root in 0 mm≤x≤h" in text


def test_two_names_with_one_symbol_are_told_apart(tmp_path):
    body = "names: {other: {zh: 筋, en: Bars, notation: bars}}\nsteps: {k: sum(bars.n) / sum(other.n)}"
    text = trial(tmp_path, body)
    assert "∑ni,bars" in text
    assert "∑ni,other" in text


def test_an_older_edition_shows_only_what_differs(tmp_path):
    text = trial(tmp_path, 'steps: {k: "0.11", r: "0.22"}\neditions: {2002: {steps: {k: "0.33"}}}')
    latest, older = text.split("Old: what differs")
    assert "k=0.33" in latest
    assert "k=0.11" in older
    assert "0.22" not in older
    assert "Middle: what differs" not in text


def test_a_rules_own_words_stay_text_and_all_examples_can_be_asked_for(tmp_path):
    body = """
        steps: {k: "1"}
        examples:
          - {source: <b>first</b>, given: {}, expect: {k: 1}}
          - {source: the second one, given: {}, expect: {k: 1}}
    """
    assert "<b>first</b>" in trial(tmp_path, body)
    assert "the second one" not in trial(tmp_path, body)
    assert "the second one" in trial(tmp_path, body, all_examples=True)


def test_an_override_stands_beside_what_it_replaces():
    text = text_of(page_of(Rulebook([ROOT / "projects" / "office" / "rules"]), "gb50010.crack-limit"))
    used, installed = text.split("Without the overrides")
    assert "|0.25|0.20|0.15|" in used
    assert "|0.30|0.20|" in installed
    assert "The office manual sets tighter limits" in installed


def test_a_project_gives_its_rules_editions_and_reviews(tmp_path):
    project = write_project(tmp_path, BEAM, reviews="reviews.yaml", basis={"gb50010": 2015})
    review = ("--by", "Checker", "--edition", "2015 printing", "--project", project)
    assert run("rules", "review", "gb50010.cover", *review).status == 0
    output = tmp_path / "rules.html"
    assert run("rules", "catalogue", "--project", project, "--lang", "en", "-o", output).status == 0
    text = text_of(output.read_text(encoding="utf-8"))
    assert rule_digest(installed_rulebook(), "gb50010.cover")[:12] in text
    assert text.count("2015 printing") == 1
    assert "Not reviewed" in text
    assert "(2024 edition): what differs" in text
    assert "gb50010.punching" not in text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["jgj183", "-o", "a.html"], "did you mean jgj138"),
        (["-o", "a.docx"], "must end in .pdf or .html"),
        (["-o", "a.html", "--project", "p.yaml", "--rulebook", "r"], "not both"),
    ],
)
def test_bad_arguments_write_nothing(tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    ran = run("rules", "catalogue", *arguments, "--lang", "en")
    assert (ran.status, list(tmp_path.iterdir())) == (2, [])
    assert message in ran.err


def test_long_tables_stay_on_the_page():
    page = page_of(installed_rulebook(), "gb50010.axial-compression")
    assert list(overflows(lay_out(embed_fonts(page)))) == []
