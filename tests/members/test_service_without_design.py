"""A service force shows that a face is loaded, so that face needs a design force too."""

import pytest
import yaml

from calcbook.rules.rulebook import installed_rulebook
from support.projects import BEAM, changed, checked, run, write_project

DESIGN_OF = {"Mq": "M", "Mk": "M", "Nq": "N", "Nk": "N"}
UNITS = {"M": "kN·m", "N": "kN"}
RULEBOOK = installed_rulebook()
JUDGED = [
    (name, force)
    for name in RULEBOOK.member_types
    for force in DESIGN_OF
    if any(force in check.forces for check in RULEBOOK.graph(name).checks)
]


def template(member_type):
    member = yaml.safe_load(RULEBOOK.spec(member_type).template)[0]
    return {"concrete": "C40", "cover": "25 mm", **member}


@pytest.mark.parametrize(("member_type", "force"), JUDGED)
@pytest.mark.parametrize("sign", [1, -1])
def test_every_type_misses_the_design_force(tmp_path, member_type, force, sign):
    design = DESIGN_OF[force]
    axial = "1000 kN" if "column" in member_type else "-100 kN" if "tie" in member_type else "0 kN"
    cases = [{"N": axial, "M": "0 kN·m", design: "0"}, {force: f"{5 * sign} {UNITS[design]}"}]
    member = changed(template(member_type), {"cases": cases})
    if member_type == "composite-beam":
        del member["cover"]
    result = checked(tmp_path, member)
    ids = ("flexure", "flexure-hogging", "eccentric-compression", "tension")
    verdicts = {result["checks"][name]["verdict"] for name in ids if name in result["checks"]}
    assert verdicts & {"not-checked", "out-of-scope"}
    assert result["verdict"] != "pass"


def test_a_blank_design_moment_in_a_table_is_incomplete(tmp_path):
    rows = "member,case,M (kN·m),V (kN),Mq (kN·m)\nKL1,mid,,10,110\nKL1,end,-60,140,-35\n"
    (tmp_path / "forces.csv").write_text(rows, encoding="utf-8")
    ran = run("check", write_project(tmp_path, changed(BEAM, {"cases": None}), forces="forces.csv"))
    assert ran.status == 1
    assert "a positive design moment is missing" in " ".join(ran.out.split())
    assert "1 incomplete" in ran.out


@pytest.mark.parametrize("choice", [{"checks": ["crack-width"]}, {"skip": {"flexure": "by the analysis"}}])
def test_leaving_out_flexure_leaves_out_the_need_for_its_moment(tmp_path, choice):
    cases = [{"Mq": "110 kN·m"}, BEAM["cases"][1]]
    assert checked(tmp_path, BEAM | {"cases": cases} | choice)["verdict"] == "pass"


def test_a_failure_of_the_other_face_is_not_hidden(tmp_path):
    cases = [{"Mq": "110 kN·m"}, {"M": "-200 kN·m", "V": "140 kN", "Mq": "-35 kN·m"}]
    assert checked(tmp_path, BEAM | {"cases": cases})["checks"]["flexure"]["verdict"] == "fail"


@pytest.mark.parametrize(("top_bars", "verdict"), [("4C20", "pass"), ("3C20", "not-checked")])
def test_a_moment_of_either_sign_covers_a_column_with_like_faces(tmp_path, top_bars, verdict):
    column = changed(BEAM, {"type": "rc-column", "b": "400 mm", "l0": "3 m", "top_bars": top_bars})
    cases = [{"N": "900 kN", "M": "90 kN·m"}, {"Nq": "600 kN", "Mq": "-40 kN·m"}]
    result = checked(tmp_path, column | {"cases": cases})
    assert result["checks"]["eccentric-compression"]["verdict"] == verdict
