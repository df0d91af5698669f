"""What users stored in format 1 opens whole. The files in `1/` are never edited or made again.

If the pages of the signed book differ, this release typesets differently: raise its version.
"""

from pathlib import Path

import pytest

import calcbook
from support.projects import run

STORED = Path(__file__).parent / "1"


def assert_is_the_stored_project(path):
    beam, post = calcbook.load(path).check().to_dict()["members"]
    checks = {check["id"]: check for member in (beam, post) for check in member["checks"]}
    # By hand: x = 360 × 1256.6 / (14.3 × 250) less the top bars' share; Mu = 235.8 kN·m.
    assert checks["flexure"]["ratio"] == pytest.approx(180 / 235.8, abs=5e-4)
    assert checks["crack-width"]["capacity"] == {"value": 0.25, "unit": "mm"}  # The office's override.
    assert checks["compression"]["ratio"] == pytest.approx(90 / 180)  # 0.75 × 12 × 100 × 200 N


def test_the_project_file_recalculates():
    assert_is_the_stored_project(STORED / "project.yaml")


def test_the_rule_folder_passes_its_examples():
    ran = run("rules", "test", STORED / "rules")
    assert (ran.status, ran.out) == (0, "5 passed, 0 failed\n"), ran.err


def test_the_review_still_holds():
    ran = run("rules", "review", "--project", STORED / "project.yaml", "--lang", "en")
    (line,) = (line for line in ran.out.splitlines() if line.startswith("office.compression"))
    assert "审核人" in line
    assert "lapsed" not in line


def test_the_signed_book_is_intact_and_follows_from_its_inputs():
    found = calcbook.verify(STORED / "signed.pdf", [STORED / "authority.pem"]).to_dict()
    signatures = [(each["role"], each["intact"], each["trusted"]) for each in found["signatures"]]
    assert signatures == [(role, True, True) for role in ("designer", "checker", "reviewer")]
    assert found["faults"] == []
    assert found["verdict"] == "pass"


def test_the_signed_book_unpacks_and_compares(tmp_path):
    assert_is_the_stored_project(calcbook.unpack(STORED / "signed.pdf", tmp_path / "recovered"))
    assert not calcbook.diff(STORED / "signed.pdf", tmp_path / "recovered" / "project.yaml").changed


def test_the_signed_book_can_be_reissued_from_itself(tmp_path):
    assert "reissue it" in str(calcbook.verify(STORED / "signed.pdf", [STORED / "authority.pem"], lang="en"))
    assert run("report", STORED / "signed.pdf", "-o", tmp_path / "new.pdf").status == 0
    found = calcbook.verify(tmp_path / "new.pdf", [], allow_unsigned=True).to_dict()
    assert (found["faults"], found["checks"]["pages"], found["notes"]) == ([], "ok", [])
