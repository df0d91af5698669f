"""The `negligible` setting.

By hand, for 250 × 600 in C30, 5 % of each reference capacity is:
compression 0.171 × 14.3 × 150 / 20 = 18.340 kN; tension 0.9 × 1.43 × 150 / 20 = 9.6525 kN;
V_b 0.525 × 1.43 × 150 / 20 = 5.6306 kN; M_b 1.55 × 1.43 × 6.25 / 20 = 0.69266 kN·m;
T 0.128 × 14.3 × 16.146 / 20 = 1.4777 kN·m.
"""

import json

import pytest
import yaml

import calcbook
from calcbook.project.reader import read_project
from calcbook.record.fingerprint import fingerprint
from calcbook.record.snapshot import Snapshot, open_snapshot
from calcbook.report.html.fonts import embed_fonts
from calcbook.report.html.render import render_html
from calcbook.rules.negligible import negligible_rule
from calcbook.rules.rulebook import installed_rulebook
from support import tables
from support.books import book_of, lay_out, overflows
from support.projects import BEAM, SLAB, changed, checked, run, write_project

RULEBOOK = installed_rulebook()
MIDSPAN, SUPPORT = BEAM["cases"]
MINOR = {"N": "-9 kN", "V_b": "-5 kN", "M_b": "0.6 kN·m", "T": "1.4 kN·m"}
IN_A_MODEL = changed(BEAM, {"cases": [MIDSPAN | MINOR | {"Nq": "-6 kN"}, SUPPORT | {"N": "18 kN"}]})
ON = {"negligible": "5 %"}


def with_forces(**forces):
    return changed(BEAM, {"cases": [MIDSPAN | forces, SUPPORT]})


def ratios(member):
    return {name: (check["verdict"], check["ratio"]) for name, check in member["checks"].items()}


def dropped(member):
    return {(own["id"], own["force"]): own for own in member["dropped"]}


def test_a_beam_of_a_model_is_checked_as_the_plane_beam(tmp_path):
    member = checked(tmp_path, IN_A_MODEL, **ON)
    assert member["verdict"] == "pass"
    assert ratios(member) == ratios(checked(tmp_path, BEAM))
    assert {key: (own["case"], own["largest"]["value"]) for key, own in dropped(member).items()} == {
        ("compression", "N"): ("support", 18),
        ("tension", "N"): ("midspan", -9),
        ("tension", "Nq"): ("midspan", -6),
        ("lateral-shear", "V_b"): ("midspan", -5),
        ("lateral-moment", "M_b"): ("midspan", 0.6),
        ("torque", "T"): ("midspan", 1.4),
    }
    limits = [own["limit"]["value"] for own in member["dropped"]]
    assert limits == pytest.approx([18.340, 9.6525, 9.6525, 5.6306, 0.69266, 1.4777], rel=5e-5)


def test_it_is_off_by_default_and_the_terminal_points_to_it(tmp_path):
    ran = run("check", write_project(tmp_path, IN_A_MODEL), "--json")
    result = json.loads(ran.out)
    assert (ran.status, result["members"][0]["checks"][0]["verdict"]) == (1, "out-of-scope")
    assert "negligible" not in ran.out
    assert "dropped" not in result["members"][0]
    assert "`negligible: 5 %`" in ran.err
    assert "negligible" not in run("check", write_project(tmp_path, with_forces(M_b="9 kN·m"))).err
    project = read_project(write_project(tmp_path, IN_A_MODEL))
    assert not [rule.id for rule in project.rules if "negligible" in rule.id]


@pytest.mark.parametrize(
    "forces",
    [{"N": "18.4 kN"}, {"N": "-9.7 kN"}, {"V_b": "-5.7 kN"}, {"M_b": "-0.7 kN·m"}, {"T": "-1.5 kN·m"}],
)
def test_a_force_beyond_its_limit_counts_in_full(tmp_path, forces):
    member = checked(tmp_path, with_forces(**forces), **ON)
    assert member["dropped"] == []
    assert ratios(member) == ratios(checked(tmp_path, with_forces(**forces)))
    assert ratios(member) != ratios(checked(tmp_path, BEAM))


def test_the_terminal_names_what_was_dropped_and_what_was_kept(tmp_path):
    ran = run("check", write_project(tmp_path, with_forces(M_b="2 kN·m", T="1 kN·m"), **ON))
    assert "Torque T = 1 kN·m, limit 1.478 kN·m (KL1, midspan)" in ran.out
    assert "M_b = 2 kN·m, limit 0.6927 kN·m (KL1, midspan)" in ran.err


def test_a_tension_that_counts_keeps_its_service_tension(tmp_path):
    beam = with_forces(N="-12 kN", Nq="-8 kN")
    assert ratios(checked(tmp_path, beam, **ON)) == ratios(checked(tmp_path, beam))


def test_the_limit_follows_the_member_and_needs_its_inputs(tmp_path):
    weak = changed(with_forces(V_b="5 kN"), {"ft": "1 MPa"})
    assert checked(tmp_path, weak, **ON)["checks"]["forces"]["verdict"] == "out-of-scope"
    assert checked(tmp_path, changed(IN_A_MODEL, {"concrete": None}), **ON)["dropped"] == []


@pytest.mark.parametrize("kind", [kind for kind in RULEBOOK.member_types if RULEBOOK.spec(kind).negligible])
def test_each_type_loses_a_torque_and_none_of_its_main_forces(tmp_path, kind):
    member = yaml.safe_load(RULEBOOK.spec(kind).template)[0]
    twisted = changed(member, {"cases": [case | {"T": "0.1 kN·m"} for case in member["cases"]]})
    defaults = {"defaults": {"concrete": "C40", "cover": "20 mm"}}
    found = checked(tmp_path, twisted, **ON, **defaults)
    assert list(dropped(found)) == [("torque", "T")]
    assert ratios(found) == ratios(checked(tmp_path, member, **defaults))
    may_go = {check.forces[0] for check in negligible_rule(RULEBOOK, kind).checks}
    assert may_go <= ({"T"} if "column" in kind else {"N", "Nk", "Nq", "V_b", "M_b", "T"})


@pytest.mark.parametrize("share", ["10.1 %", "5", "-1 %", "5 kN", "yes", "", {"T": "5 %"}])
def test_a_share_that_cannot_be_meant_is_refused(tmp_path, share):
    ran = run("check", write_project(tmp_path, IN_A_MODEL, negligible=share))
    assert ran.status == 2
    assert "project.yaml:" in ran.err
    assert "negligible" in ran.err


def test_a_setting_that_no_type_uses_draws_a_warning(tmp_path):
    (warning,) = calcbook.load(write_project(tmp_path, SLAB, **ON)).warnings
    assert "`negligible` has no effect" in warning


def test_a_type_must_name_a_rule_with_a_bounded_share(tmp_path):
    (tmp_path / "post.yaml").write_text(
        "id: post\ntitle: {zh: 柱, en: Post}\n"
        "source: {standard: gb50010, clause: none, checked: unconfirmed}\n"
        "negligible: gb50010.concrete\n",
        encoding="utf-8",
    )
    ran = run("rules", "lint", tmp_path)
    assert ran.status == 2
    assert "post.yaml:4" in ran.err


def test_design_chooses_the_bars_of_the_plane_beam(tmp_path):
    auto = {"bottom_bars": "auto", "top_bars": "auto"}
    plane = calcbook.design(write_project(tmp_path, changed(BEAM, auto)))
    model = calcbook.design(write_project(tmp_path, changed(IN_A_MODEL, auto), **ON))
    assert (model.verdict, model.chosen) == ("pass", plane.chosen)


def test_the_fingerprint_diff_and_explain_see_the_setting(tmp_path):
    off, low, on = (
        write_project(tmp_path, IN_A_MODEL, name=f"{number}.yaml", **top)
        for number, top in enumerate([{}, {"negligible": "4.9 %"}, ON])
    )
    assert len({fingerprint(read_project(path)) for path in (off, low, on)}) == 3
    (member,) = calcbook.diff(off, on).to_dict()["members"]
    causes = {check["id"]: [cause["name"] for cause in check["causes"]] for check in member["checks"]}
    assert causes["forces"] == causes["flexure"] == ["negligible"]
    assert "negligible" in run("diff", low, on).out
    assert "1.4 kN·m is negligible, and taken as 0" in run("explain", on, "KL1", "T", "--case", "midspan").out


def test_a_book_carries_the_rule_and_is_recalculated_with_it(tmp_path):
    issued = open_snapshot(write_project(tmp_path, IN_A_MODEL, **ON))
    assert issued.result["negligible"] == {"value": 0.05, "unit": ""}
    assert Snapshot(issued.bundle, tmp_path / "book.pdf").result_differences() == []


def test_the_book_of_an_export_prints_the_rule_and_the_largest_force(tmp_path):
    table = (
        "Story,Beam,Output Case,Station,P,V2,V3,T,M2,M3\n,,,m,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m\n"
        "2F,B1,1.3D+1.5L+0.9W,0,0.1204,-10.5011,-0.0027,-0.0457,-0.0025,-5.4559\n"
        "2F,B1,1.3D+1.5L+0.9W,3,0.1204,0.4749,-0.0027,-0.1457,-0.0016,15.2852\n"
    )
    beam = changed(tables.BARE_BEAM, {"id": "2F-B1", "checks": ["flexure"]})
    forces = {"file": "f.csv", "preset": "etabs", "combinations": {"seismic": "1.3D*"}}
    path = tables.write(tmp_path, (beam,), {"f.csv": table}, forces=forces, **ON)
    book = book_of(path, detail="governing")
    assert (book.verdict, book.warnings) == ("pass", [])
    assert "gb50010.negligible-in-beam" in [rule.id for rule in book.rules]
    html = render_html(book)
    basis = html.partition("Negligible forces</h2>")[2].partition("</section>")[0]
    # 0.1457 tonf·m is 1.429 kN·m.
    torque = basis.rpartition("<tr>")[2]
    assert all(text in torque for text in ("Torque", "2F-B1", "1.3D+1.5L+0.9W @3 m", "1.429", "1.478"))
    assert all(text in basis for text in ("Reference tension", "0.45", "6.4.12"))
    assert list(overflows(lay_out(embed_fonts(html)))) == []
