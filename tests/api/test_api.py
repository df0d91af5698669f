"""Expected values are worked by hand, as the comments show."""

import json
import re

import numpy as np
import pint
import pytest
from pytest import approx

import calcbook
from support.projects import BEAM, ROOT, changed, run, write_project

Q = pint.get_application_registry().Quantity
RULE = "gb50010.crack-width"
# With ψ = 1, w = 2 × σ / 2e5 × (1.9 × 20 + 0.08 × 20 / 0.02) = 0.00118 σ.
CRACK = {
    "As": Q(10, "cm**2"),
    "Ate": "0.05 m²",
    "repeated_load": True,
    "alpha_cr": 2,
    "sigma_s": Q(200, "MPa"),
    "Es": Q(200, "GPa"),
    "cs": Q(2, "cm"),
    "deq": "20 mm",
    "w_lim": "0.3 mm",
}
SECTION = {key: value for key, value in BEAM.items() if key not in ("id", "type", "cases")}


def test_load_and_check_give_what_the_command_prints(tmp_path):
    path = write_project(tmp_path, BEAM)
    result = calcbook.load(str(path)).check()
    assert result.verdict == "pass"
    assert result.to_dict() == json.loads(result.to_json()) == json.loads(run("check", path, "--json").out)


def test_load_lists_every_problem(tmp_path):
    with pytest.raises(calcbook.InputError) as raised:
        calcbook.load(write_project(tmp_path, changed(BEAM, {"b": "250", "h": "-1 mm"})))
    assert len(raised.value.problems) == 2


def test_one_rule_on_quantities():
    result = calcbook.evaluate(RULE, CRACK)
    assert result["w_max"].m_as("mm") == approx(0.236)
    assert (result["rho_te"].m_as(""), result.verdict("crack-width")) == (approx(0.02), "pass")


@pytest.mark.parametrize(
    "stresses", [Q(np.array([100, 300]), "MPa"), [Q(100, "MPa"), Q(0.3, "GPa")], ["100 MPa", "0.3 GPa"]]
)
def test_arrays_broadcast(stresses):
    result = calcbook.evaluate(RULE, CRACK | {"sigma_s": stresses, "alpha_cr": [[2], [1]]})
    assert result["w_max"].m_as("mm") == approx(np.array([[0.118, 0.354], [0.059, 0.177]]))
    assert result.verdict("crack-width").tolist() == [["pass", "fail"], ["pass", "pass"]]


def test_an_element_with_no_value_says_why():
    result = calcbook.evaluate(RULE, CRACK | {"repeated_load": [True, False]})
    with pytest.raises(ValueError, match="element 1: missing ftk"):
        result["w_max"]
    assert result.or_nan("w_max").m_as("mm") == approx([0.236, np.nan], nan_ok=True)
    assert result.verdict("crack-width").tolist() == ["pass", "not-checked"]
    with pytest.raises(KeyError, match="did you mean w_max"):
        result["wmax"]


def test_a_member_type_on_arrays_of_notation():
    given = SECTION | {"bottom_bars": ["4C20", "2C25+2C22"], "M": Q(100, "kN*m")}
    result = calcbook.evaluate("rc-beam", given)
    assert result["As"].m_as("mm**2") == approx(np.pi / 4 * np.array([1600, 1250 + 968]))
    assert result["face"].tolist() == ["bottom", "bottom"]


@pytest.mark.parametrize("pulls", [Q([100, 300], "kN"), ["100 kN", "0.3 MN"]])
@pytest.mark.parametrize("name", ["N", "Nk", "Nq"])
def test_a_tension_is_a_negative_axial_force(name, pulls):
    tension = name.replace("N", "Nt")
    kind = "pc-tie" if name == "Nk" else "rc-tie"
    assert calcbook.evaluate(kind, {tension: pulls})[name].m_as("kN") == approx([-100, -300])
    with pytest.raises(calcbook.InputError, match=f"{tension}: {name} is given too"):
        calcbook.evaluate(kind, {tension: pulls, name: "-100 kN"})


def test_basis_picks_the_edition():
    old = calcbook.evaluate("gb50010.rebar", {"grade": "HRB335"}, {"gb50010": 2015})
    assert old["fy"].m_as("MPa") == 300
    assert "withdrew" in calcbook.evaluate("gb50010.rebar", {"grade": "HRB335"}).reasons("fy")
    with pytest.raises(calcbook.InputError, match="did you mean gb50010"):
        calcbook.evaluate("gb50010.rebar", {}, {"GB50010": 2015})


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"b": 250}, "unit is missing"),
        ({"b": Q(250, "kN")}, "is not mm"),
        ({"b": Q([250, -1], "mm")}, "out of range"),
        ({"b": Q([250, np.nan], "mm")}, "not a number"),
        ({"b": [Q(250, "mm"), Q(1, "kN")]}, "b: "),
        ({"b": Q([250, 300], "mm"), "h": Q([1, 2, 3], "m")}, "shapes"),
        ({"concrete": ["C30", "C31"]}, "C31"),
        ({"covr": "20 mm"}, "did you mean cover"),
        ({"h0": "700 mm"}, "h0: the effective depth must be less"),
        ({"M": "100 kN·m", "Mq": "-50 kN·m"}, "apart"),
    ],
)
def test_bad_values_are_refused(changes, says):
    with pytest.raises(calcbook.InputError, match=says):
        calcbook.evaluate("rc-beam", SECTION | changes)


def test_the_examples_of_the_manual_run(tmp_path):
    manual = (ROOT / "docs" / "project-files.md").read_text(encoding="utf-8")
    project, *_, evaluation = re.findall(r"```\w[^\n]*\n(.*?)```", manual, re.DOTALL)
    (tmp_path / "p.yaml").write_text(project, encoding="utf-8")
    assert calcbook.load(tmp_path / "p.yaml").check().verdict == "pass"
    names = {"calcbook": calcbook}
    exec(evaluation, names)
    assert names["beam"].verdict("flexure").tolist() == ["fail", "pass"]
