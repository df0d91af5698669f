"""Exports of ETABS and midas, with invented numbers. Expected cases are worked by hand from the rows."""

import pytest

import calcbook
from support.projects import changed
from support.tables import BARE_BEAM, BARE_COLUMN, errors, nonzero, read, warnings

BEAM, COLUMN = changed(BARE_BEAM, {"id": "2F-B1"}), changed(BARE_COLUMN, {"id": "7"})
FORCES = ["P", "V2", "V3", "T", "M2", "M3"]
UNITS = ["tonf"] * 3 + ["tonf-m"] * 3
CASE = ["Output Case", "Case Type", "Step Type", "Step Number"]
OTHER_SHEETS = {
    "Program Control": [["TABLE:  Program Control"], ["ProgramName", "Version"], [], ["ETABS", "22.0.0"]],
    "Pier Forces": [
        ["TABLE:  Pier Forces"],
        ["Story", "Pier", *CASE, "Location", *FORCES],
        [None] * 7 + UNITS,
        ["2F", "P1", "ULS", "Combination", None, None, "Top", -5, 1, 0, 0, 0, 2],
    ],
    "Element Joint Forces - Frame": [
        ["TABLE:  Element Joint Forces - Frame"],
        ["Story", "Frame", "Unique Name", *CASE, "F1", "M2", "M3"],
        [None] * 7 + UNITS[2:5],
        ["2F", "B1", "1", "ULS", "Combination", None, None, 3, 4, 5],
    ],
}
ETABS = {"file": "f.xlsx", "preset": "etabs", "combinations": {"design": ["ULS"]}}
MIDAS = {"file": "f.csv", "preset": "midas", "combinations": {"design": ["Sum", "ENV"]}}
MIDAS_FORCES = "Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN·m),Moment-y (kN·m),Moment-z (kN·m)"


def workbook(*rows, member="Beam"):
    """Each row is a beam, a case with its type, step and step number, and M3."""
    sheet = [
        ["TABLE:  Element Forces - Beams"],
        ["Story", member, "Unique Name", *CASE, "Station", *FORCES],
        [None] * 7 + ["m", *UNITS],
        *(["2F", beam, beam[1:], *case, 0, 0, 0, 0, 0, 0, moment] for beam, *case, moment in rows),
    ]
    return {"f.xlsx": OTHER_SHEETS | {"Element Forces - Beams": sheet}}


def uls(beam, moment=10):
    return beam, "ULS", "Combination", None, None, moment


def midas(columns, *rows):
    """Each row is the cells of `columns`, the axial force and the moment."""
    lines = (f"7,{cells},{axial},0,0,0,{moment},0\n" for cells, axial, moment in rows)
    return {"f.csv": f"Elem,{columns},{MIDAS_FORCES}\n" + "".join(lines)}


@pytest.mark.parametrize(("member", "changes"), [("2F-B1", {}), ("1", {"member": "Unique Name"})])
def test_other_sheets_are_passed_over_and_named(tmp_path, member, changes):
    project = read(tmp_path, [changed(BEAM, {"id": member})], workbook(uls("B1")), forces=ETABS | changes)
    # 1 tonf is 9.80665 kN by definition.
    assert nonzero(project.members[0]) == {"ULS @0 m": {"M": pytest.approx(98.0665)}}
    [warning] = warnings(project)
    assert warning.endswith("were not read: " + ", ".join(OTHER_SHEETS))
    calcbook.load(project.path).report(tmp_path / "book.html")
    book = (tmp_path / "book.html").read_text(encoding="utf-8")
    assert f"Sheets not read</th><td><div>{', '.join(OTHER_SHEETS)}" in book


def test_a_workbook_with_no_force_sheet_says_so(tmp_path):
    assert errors(tmp_path, [BEAM], {"f.xlsx": OTHER_SHEETS}, forces=ETABS)[0].startswith(
        "f.xlsx: the workbook has no sheet of member forces, only Program Control, Pier Forces"
    )


def test_a_force_sheet_with_a_spoilt_header_is_no_other_sheet(tmp_path):
    [error] = errors(tmp_path, [BEAM], workbook(uls("B1"), member="Baem"), forces=ETABS)
    assert error.startswith("f.xlsx:Element Forces - Beams!A2: the header has no column Beam")


def test_piers_are_read_by_a_mapping_that_names_them(tmp_path):
    spec = ETABS | {"member": ["Story", "Pier"], "station": "Location"}
    project = read(tmp_path, [changed(COLUMN, {"id": "2F-P1"})], workbook(uls("B1")), forces=spec)
    assert list(nonzero(project.members[0])) == ["ULS @Top"]


def test_mode_shapes_are_never_forces(tmp_path):
    files = workbook(uls("B1"), *(("B1", "Modal", "LinModEigen", "Mode", n, 900) for n in (1, 2)))
    for design in ("ULS", "*"):
        project = read(tmp_path, [BEAM], files, forces=ETABS | {"combinations": {"design": design}})
        assert list(nonzero(project.members[0])) == ["ULS @0 m"]
        assert project.mappings[0].combinations["ignore"] == ("Modal",)
    [error] = errors(tmp_path, [BEAM], forces=ETABS | {"combinations": {"design": ["ULS", "Modal"]}})
    assert '"Modal" holds mode shapes' in error


def test_a_load_case_taken_for_a_combination_draws_a_warning(tmp_path):
    files = workbook(("B1", "ULS", "LinStatic", None, None, 10))
    assert warnings(read(tmp_path, [BEAM], files, forces=ETABS))[0].endswith("unfactored: ULS")


def test_a_step_number_does_not_hide_an_envelope(tmp_path):
    files = workbook(("B1", "ULS", "Combination", "Max", 1, 10))
    [error] = errors(tmp_path, [BEAM], files, forces=ETABS)
    assert "needs both its Max and its Min row" in error
    assert "together" not in error


def test_one_run_names_every_combination_and_member_that_is_lacking(tmp_path):
    rows = [(f"B{n}", name, "Combination", None, None, 1) for n in range(1, 6) for name in ("A", "B")]
    members, combinations = errors(tmp_path, [BEAM], workbook(*rows), forces=ETABS)[::-1]
    assert "the project lacks 4 of this table's members: 2F-B2, 2F-B3, 2F-B4, 2F-B5" in members
    assert 'the combination "A" is not classified, nor are B.' in combinations


def test_skipped_members_are_named(tmp_path):
    files = workbook(uls("B1"), uls("B11"), uls("B2"))
    for others in ("ignore", ["2F-B11", "2F-B?"]):
        project = read(tmp_path, [BEAM], files, forces=ETABS | {"other_members": others})
        assert warnings(project)[0].endswith("their rows were not checked: 2F-B11, 2F-B2")
    [error] = errors(tmp_path, [BEAM], forces=ETABS | {"other_members": ["2F-B2"]})
    assert 'no member "2F-B11". If it is part of a member' in error


@pytest.mark.parametrize(
    "name", ["kl1", "KL 1", "KL-1", "KL01", "KLl", "KLI", "KL1(2A)", "'KL1", "#KL1", "КL1"]
)
def test_an_id_that_is_nearly_a_members_is_not_skipped(tmp_path, name):
    files = {"f.csv": f"member,case,M (kN·m)\nKL1,a,100\n{name},b,400\n"}
    for others in ("refuse", "ignore", ["*"]):
        [error] = errors(tmp_path, files=files, forces={"file": "f.csv", "other_members": others})
        assert "did you mean KL1?" in error
        assert "other_members: ignore" not in error
    assert len(read(tmp_path, forces={"file": "f.csv", "other_members": [name]}).members[0].cases) == 1


@pytest.mark.parametrize(
    ("name", "error"), [("LK1", "did you mean KL1?"), ("同上", "is no id"), ("〃", "is no id")]
)
def test_a_row_amid_a_members_own_is_not_skipped(tmp_path, name, error):
    files = {"f.csv": f"member,case,M (kN·m)\nKL1,a,100\n{name},b,400\nKL1,c,100\n"}
    assert error in errors(tmp_path, files=files, forces={"file": "f.csv", "other_members": "ignore"})[0]


@pytest.mark.parametrize(
    "name", ["KL1、KL2", "KL3，KL1", "KL0～KL3", "KL0~3", "KL0-KL3", "KL0至KL3", "KL2/1"]
)
def test_a_row_for_several_members_is_not_skipped(tmp_path, name):
    files = {"f.csv": f"member,case,M (kN·m)\nKL1,a,100\n{name},b,400\n"}
    [error] = errors(tmp_path, files=files, forces={"file": "f.csv", "other_members": "ignore"})
    assert "KL1 among them" in error


@pytest.mark.parametrize("name", ["梁KL1", "KL1 左", "KL1（支座）", "KL1.0"])
def test_an_id_with_a_word_beside_it_is_not_skipped(tmp_path, name):
    files = {"f.csv": f"member,case,M (kN·m)\nKL1,a,100\n{name},b,400\n"}
    [error] = errors(tmp_path, files=files, forces={"file": "f.csv", "other_members": "ignore"})
    assert "did you mean KL1?" in error


def test_a_row_of_dashes_is_blank(tmp_path):
    files = {"f.csv": "member,case,M (kN·m)\n,,-\nKL1,a,100\n-,-,—\n"}
    assert nonzero(read(tmp_path, files=files, forces="f.csv").members[0]) == {"a": {"M": 100}}


@pytest.mark.parametrize("name", ["KL11", "KL1a", "KL1'", "WKL1", "L1", "KZ1", "KL1-3", "KL0、KL2", "KL2~5"])
def test_the_ids_of_other_members_are_skipped(tmp_path, name):
    files = {"f.csv": f"member,case,M (kN·m)\nKL1,a,100\n{name},a,400\nKL1,b,100\n"}
    project = read(tmp_path, files=files, forces={"file": "f.csv", "other_members": "ignore"})
    assert project.mappings[0].other_members == (name,)


@pytest.mark.parametrize(
    "mapping",
    [{"preset": "etabs"}, {"case": "Load Case/Combo", "columns": {"P": "-N", "M3": "M"}}],
)
def test_an_older_envelope_ends_its_name_with_max_or_min(tmp_path, mapping):
    table = (
        "Column,Load Case/Combo,Station,P (kN),M3 (kN-m)\n7,EQ 1 Max,0,-150,140\n7,EQ 1 Min,0,-1300,-330\n"
    )
    spec = {"file": "f.csv", "member": "Column", "combinations": {"design": "EQ 1"}} | mapping
    spec |= {"ignore": ["V2", "V3", "T", "M2"]} if "preset" in mapping else {}
    found = nonzero(read(tmp_path, [COLUMN], {"f.csv": table}, forces=spec).members[0])
    assert {(own["N"], own["M"]) for own in found.values()} == {
        (150, 140),
        (150, -330),
        (1300, 140),
        (1300, -330),
    }


def test_an_engineers_own_max_and_min_are_plain_cases(tmp_path):
    files = {"f.csv": "member,case,N (kN),M (kN·m)\n7,N max,1300,20\n7,N min,150,90\n"}
    project = read(tmp_path, [COLUMN], files, forces={"file": "f.csv", "combinations": {"design": "*"}})
    assert nonzero(project.members[0]) == {"N max": {"N": 1300, "M": 20}, "N min": {"N": 150, "M": 90}}


STAGES = midas(
    "Load,Stage,Step,Part",
    ("Sum,CS1,001(last),I[1]", -500, 80),
    ("Sum,CS1,001(last),J[2]", -490, 70),
    ("Sum,CS2,001(last),I[1]", -900, 90),
    ("Sum,CS2,001(last),J[2]", -890, -90),
)


def test_each_stage_has_its_own_end_moments(tmp_path):
    first, second = {"M_bottom": 80, "M_top": 70}, {"M_bottom": 90, "M_top": -90}
    meant = {
        "Sum CS1 001(last) @I[1]": {"N": 500, **first},
        "Sum CS1 001(last) @J[2]": {"N": 490, **first},
        "Sum CS2 001(last) @I[1]": {"N": 900, **second},
        "Sum CS2 001(last) @J[2]": {"N": 890, **second},
    }
    assert nonzero(read(tmp_path, [COLUMN], STAGES, forces=MIDAS).members[0]) == meant
    ignoring = read(tmp_path, [COLUMN], forces=MIDAS | {"ignore": ["Stage", "Step"]})
    assert list(nonzero(ignoring.members[0]).values()) == list(meant.values())


def test_ignoring_a_column_that_tells_cases_apart_is_refused(tmp_path):
    files = {"f.csv": STAGES["f.csv"].replace("Stage", "Phase")}
    [error] = errors(tmp_path, [COLUMN], files, forces=MIDAS)
    assert "if the column tells cases or members apart, list it with the others under `case`" in error
    [error] = errors(tmp_path, [COLUMN], forces=MIDAS | {"ignore": "Phase"})
    assert error.startswith("f.csv:E4: this row has the member, case and station of row 2")
    assert "the column Phase tells them apart" in error
    spec = MIDAS | {"case": ["Load", "Phase"], "combinations": {"design": "Sum *"}}
    assert nonzero(read(tmp_path, [COLUMN], forces=spec).members[0])["Sum CS1 001(last) @I[1]"]["M_top"] == 70


def test_an_envelope_over_the_stages(tmp_path):
    files = midas(
        "Load,Stage,Step,Part", ("Sum,Min/Max,max,I[1]", -100, 9), ("Sum,Min/Max,min,I[1]", -800, 2)
    )
    assert len(read(tmp_path, [COLUMN], files, forces=MIDAS).members[0].cases) == 4


@pytest.mark.parametrize("changes", [{}, {"ignore": "Component"}, {"envelopes": "together"}])
def test_the_rows_of_a_component_act_together_and_stand_alone(tmp_path, changes):
    rows = [
        ("ENV(max),I[1],Axial", -150, 60),
        ("ENV(max),I[1],Moment-y", -700, 140),
        ("ENV(max),J[2],Axial", -140, -40),
        ("ENV(min),I[1],Axial", -1300, -280),
    ]
    project = read(tmp_path, [COLUMN], midas("Load,Part,Component", *rows), forces=MIDAS | changes)
    assert list(nonzero(project.members[0]).values()) == [{"N": -axial, "M": m} for _, axial, m in rows]


@pytest.mark.parametrize(
    ("column", "cell", "advice"),
    [("Vz (kN)", "5", "say under `columns` which force it is"), ("Bound", "Max", "write step: Bound")],
)
def test_nobody_is_told_to_ignore_a_force_or_a_bound(tmp_path, column, cell, advice):
    [error] = errors(tmp_path, files={"f.csv": f"member,M (kN·m),{column}\nKL1,1,{cell}\n"}, forces="f.csv")
    assert advice in error
    assert "ignore" not in error


def test_a_small_column_is_odd_only_if_none_in_its_unit_is_of_usual_size(tmp_path):
    def warned(shear_unit):
        header = MIDAS_FORCES.replace("Shear-z (kN)", f"Shear-z ({shear_unit})")
        files = {"f.csv": f"Elem,Load,Part,{header}\n7,Sum,I,-900,0,0.4,0,20,0\n7,Sum,J,-900,0,0.4,0,19,0\n"}
        return warnings(read(tmp_path, (COLUMN,), files, forces=MIDAS))

    assert warned("kN") == []
    [warning] = warned("N")
    assert "V is outside the usual" in warning
