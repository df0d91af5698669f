"""Loading every rule of a folder in every edition, to find all that is wrong with it."""

from pathlib import Path

from calcbook.messages import Place, Problems
from calcbook.rules.candidates import read_candidates
from calcbook.rules.negligible import negligible_rule
from calcbook.rules.rulebook import Rulebook


def rules_under(rulebook: Rulebook, folder: Path) -> list[str]:
    return [rule_id for rule_id, path in rulebook.paths.items() if path.is_relative_to(folder)]


def lint(rulebook: Rulebook, folder: Path) -> None:
    problems = Problems()
    standards = list(rulebook.standards.values())
    earlier = [{standard.id: year} for standard in standards for year in standard.years[:-1]]
    for rule_id in rules_under(rulebook, folder):
        for editions in ({}, *earlier):
            with problems.at(Place(str(rulebook.paths[rule_id]), 1)):
                graph = rulebook.graph(rule_id, editions)
                negligible_rule(rulebook, rule_id, editions)
                if candidates := rulebook.spec(rule_id).candidates:
                    read_candidates(candidates, graph)
    for standard in rulebook.standards.values():
        with problems.at(Place(str(standard.folder))):
            for name in standard.glossary.entries if standard.folder.is_relative_to(folder) else ():
                with problems.at(Place(str(standard.folder))):
                    standard.find(name)
    problems.stop_if_any()
