"""A rule's digest follows what it says, and nothing else."""

import pytest

from calcbook.rules.content import rule_digest
from calcbook.rules.rulebook import Rulebook, installed_rulebook

FILES = {
    "common/standard.yaml": 'id: common\neditions: {"": {code: "", title: {zh: 通, en: Common}}}\n',
    "common/glossary.yaml": """\
N: {zh: 力, en: Force, unit: kN, role: force}
Nt: {zh: 拉力, en: Tension, unit: kN, role: force, opposite_of: N}
x: {zh: 量, en: Value, unit: mm, range: positive}
unrelated: {zh: 量, en: Value, default: 1}
kinds: {zh: 类, en: Kind, choices: [low, high]}
bars.d: {zh: 径, en: Diameter, unit: mm, one_of: [6 mm, 8 mm]}
""",
    "lab/standard.yaml": "id: lab\neditions: {2001: {code: LAB, title: {zh: 试, en: Lab}}}\n",
    "lab/glossary.yaml": """\
x: {default: 5 mm}
grade: {zh: 级, en: Grade, choices: kinds}
top: {zh: 筋, en: Bars, notation: bars/top}
""",
    "lab/rule.yaml": """\
id: lab.rule
title: {zh: 试验规则, en: A trial}
source: {clause: "1", checked: text}
steps:
  k: {formula: 0.9 * x + N + sum(top.n), at_least: 1}
  t: {table: {by: grade, rows: {"<= 1": 2, "<= 2": 3}}}
  p: {solve: p == q, between: [0, 1]}
  q: {solve: q == p, between: [0, 1]}
examples:
  - {source: none, given: {}, expect: {k: 1}}
""",
}
P, Q = "  p: {solve: p == q, between: [0, 1]}\n", "  q: {solve: q == p, between: [0, 1]}\n"
K = "  k: {formula: 0.9 * x + N + sum(top.n), at_least: 1}\n"


def digest(folder, *edits, encoding="utf-8"):
    files = FILES
    for old, new in edits:
        assert any(old in text for text in files.values())
        files = {name: text.replace(old, new) for name, text in files.items()}
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(text.encode(encoding))
    return rule_digest(Rulebook(base=folder), "lab.rule")


def test_the_digest_is_that_of_the_first_release(tmp_path):
    # Offices' reviews are bound to it: if this fails, every review in the field has lapsed.
    assert digest(tmp_path) == "0ed934d25406efca6b09106356ff4290dbc140e182f16d99f9b9a507fd518a8b"


@pytest.mark.parametrize(
    "edits",
    [
        [("steps:", "# A comment\nsteps:  # another")],
        [("\n", "\r\n")],
        [("0.9 * x", "0.9   *  x")],
        [("试验规则", "试验\n  规则")],
        [('clause: "1", checked: text', "checked: 'text', clause: 1")],
        [(K, ""), (Q, Q + K)],
        [("expect: {k: 1}", "expect: {k: 2}"), ("examples:", "template: x\nexamples:")],
        [("examples:", "negligible: x\nexamples:")],
        [("en: Value, default: 1", "en: Value, default: 2")],
        [("en: Grade", "en: Class, symbol: G")],
    ],
)
def test_typing_does_not_change_it(tmp_path, edits):
    assert digest(tmp_path, *edits) == digest(tmp_path)


@pytest.mark.parametrize("encoding", ["gb18030", "utf-16", "utf-8-sig"])
def test_encoding_does_not_change_it(tmp_path, encoding):
    assert digest(tmp_path, encoding=encoding) == digest(tmp_path)


@pytest.mark.parametrize(
    "edit",
    [
        ("0.9", "0.8"),
        ("at_least", "at_most"),
        ("checked: text", "checked: secondary"),
        ('"<= 1": 2, "<= 2": 3', '"<= 2": 3, "<= 1": 2'),
        (P + Q, Q + P),
        ("default: 5 mm", "default: 6 mm"),
        ("range: positive", "range: non-negative"),
        ("[low, high]", "[low, mid, high]"),
        ("[6 mm, 8 mm]", "[6 mm]"),
        (", opposite_of: N", ""),
    ],
)
def test_meaning_changes_it(tmp_path, edit):
    assert digest(tmp_path, edit) != digest(tmp_path)


def test_the_base_files_alone_give_the_same_digests(tmp_path):
    installed = installed_rulebook()
    graph = installed.graph("rc-tie")
    for path in installed.base_files([graph]):
        copy = tmp_path / path.relative_to(installed.base)
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_bytes(path.read_bytes())
    carried = Rulebook(base=tmp_path)
    assert carried.paths.keys() == carried.graph("rc-tie").rules.keys() == graph.rules.keys()
    assert all(rule_digest(carried, name) == rule_digest(installed, name) for name in graph.rules)
