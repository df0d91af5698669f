"""What the rows of an analysis program's table become. Expected cases are worked by hand from the rows."""

import pytest

import calcbook
from calcbook.record.fingerprint import fingerprint
from support.manual import follow
from support.projects import BEAM, ROOT, changed
from support.tables import BARE_BEAM, BARE_COLUMN, cases, errors, nonzero, read, warnings, write

ETABS = (
    "TABLE:  Element Forces - Columns\n"
    "Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n"
    ",,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
)
KINDS = {"design": "ULS*", "seismic": "E?", "quasi-permanent": "QP", "ignore": "Dead"}
SPEC = {"file": "f.csv", "preset": "etabs", "combinations": KINDS, "ignore": ["T"]}
COLUMN = changed(BARE_COLUMN, {"id": "2F-C1"})


def etabs(*rows):
    """Each row is a combination, a step, a station, P, V2 and M3."""
    lines = (
        f"2F,C1,7,{name},Combination,{step},{x},{p},{v},0,0.4,0,{m}\n" for name, step, x, p, v, m in rows
    )
    return {"f.csv": ETABS + "".join(lines)}


def test_a_table_gives_the_result_of_typed_cases(tmp_path):
    typed = calcbook.load(write(tmp_path, [BEAM])).check().to_dict()
    table = "member,case,M (kN·m),V (kN),Mq (kN·m)\nKL1,midspan,180,,110\nKL1,support,-60,140,-35\n"
    assert calcbook.load(write(tmp_path, files={"f.csv": table}, forces="f.csv")).check().to_dict() == typed


def test_several_files_and_typed_cases_add_up(tmp_path):
    files = {
        "a.csv": "member,case,V (kN),seismic,zone\nKL2,x,1,是,end\nKL1,x,2,,\nKL2,y,3,,\n",
        "b.csv": "member,Nt (kN)\nKL2,4\nKL1,5\n",
    }
    first, second = read(
        tmp_path, [BEAM, changed(BARE_BEAM, {"id": "KL2"})], files, forces=list(files)
    ).members
    assert list(cases(first)) == ["midspan", "support", "x", "4"]
    assert cases(second) == {"x": {"V": 1, "seismic": True, "zone": "end"}, "y": {"V": 3}, "3": {"N": -4}}
    assert str(second.cases[2].inputs["N"].place).endswith("b.csv:B2")


def test_a_slab_takes_forces_per_metre(tmp_path):
    files = {"f.csv": "member,M (kN·m/m)\nB1,12.3\n"}
    slab = {"id": "B1", "type": "rc-slab", "cases": [{"M": "12.3 kN·m/m"}]}
    typed, row = read(tmp_path, [slab], files, forces="f.csv").members[0].cases
    assert row.inputs == typed.inputs


def test_a_row_with_no_member_and_a_member_with_no_row(tmp_path):
    files = {"f.csv": "member,V (kN)\nKL11,1\nKL11,2\n"}
    [error] = errors(tmp_path, files=files, forces="f.csv")
    assert error.startswith('f.csv:A2: the project has no member "KL11"; did you mean KL1?')
    project = read(tmp_path, forces={"file": "f.csv", "other_members": "ignore"})
    assert project.mappings[0].other_members == ("KL11",)
    assert warnings(project)[0].endswith("no force table has a row for member KL1")
    assert calcbook.load(project.path).check().verdict == "incomplete"


def test_a_column_takes_end_moments_with_each_stations_axial_force(tmp_path):
    files = etabs(
        ("ULS1", "", 3, -980, 50, -90),
        ("ULS1", "", 0, -1000, 50, 60),
        ("E1", "", 0, -700, 5, 10),
        ("E1", "", 1.5, -690, 0, 40),
        ("E1", "", 3, -680, -5, 20),
        ("QP", "", 0, -600, 30, 35),
        ("Dead", "", 0, -500, 20, 30),
    )
    project = read(tmp_path, [COLUMN], files, forces=SPEC)
    assert nonzero(project.members[0]) == {
        "ULS1 @3 m": {"N": 980, "V": 50, "M_bottom": 60, "M_top": -90},
        "ULS1 @0 m": {"N": 1000, "V": 50, "M_bottom": 60, "M_top": -90},
        "E1 @0 m": {"N": 700, "V": 5, "M_bottom": 10, "M_top": 20, "seismic": True},
        "E1 @1.5 m": {"N": 690, "M": 40, "seismic": True},
        "E1 @3 m": {"N": 680, "V": -5, "M_bottom": 10, "M_top": 20, "seismic": True},
        "QP @0 m": {"Nq": 600, "Mq": 35},
    }
    assert str(project.members[0].cases[0].inputs["M_bottom"].place).endswith("f.csv:M5")
    assert project.mappings[0].unneeded == {"quasi-permanent": ("V", "V_b", "M_b")}


def test_a_beam_keeps_the_moment_of_each_station(tmp_path):
    files = etabs(("ULS1", "", 0, 0, -90, -60), ("ULS1", "", 3, 0, -9, 80), ("ULS1", "", 3, 0, 9, 80))
    member = read(tmp_path, [changed(BARE_BEAM, {"id": "2F-C1"})], files, forces=SPEC).members[0]
    assert nonzero(member) == {
        "ULS1 @0 m": {"M": -60, "V": -90},
        "ULS1 @3 m": {"M": 80, "V": -9},
        "ULS1 @3 m #2": {"M": 80, "V": 9},
    }


def test_the_bounds_of_an_envelope_are_paired_every_way(tmp_path):
    files = etabs(("ULS1", "Max", 0, -400, 30, 100), ("ULS1", "Min", 0, -900, -45, -70))
    assert nonzero(read(tmp_path, [COLUMN], files, forces=SPEC).members[0]) == {
        "ULS1 @0 m (N max, M max)": {"N": 900, "M": 100, "V": -45},
        "ULS1 @0 m (N min, M max)": {"N": 400, "M": 100, "V": -45},
        "ULS1 @0 m (N max, M min)": {"N": 900, "M": -70, "V": -45},
        "ULS1 @0 m (N min, M min)": {"N": 400, "M": -70, "V": -45},
    }
    assert nonzero(read(tmp_path, [COLUMN], forces=SPEC | {"envelopes": "together"}).members[0]) == {
        "ULS1 @0 m max": {"N": 400, "M": 100, "V": 30},
        "ULS1 @0 m min": {"N": 900, "M": -70, "V": -45},
    }


def test_an_envelope_of_a_column_holds_single_curvature(tmp_path):
    rows = [("Max", 0, 100), ("Max", 3, 80), ("Min", 0, -100), ("Min", 3, -70)]
    files = etabs(*(("ULS1", step, x, -500, 0, moment) for step, x, moment in rows))
    found = cases(read(tmp_path, [COLUMN], files, forces=SPEC).members[0]).values()
    assert {(own["M_bottom"], own["M_top"]) for own in found} == {
        (100, 80),
        (100, -70),
        (-100, 80),
        (-100, -70),
    }


@pytest.mark.parametrize(
    ("row", "changes", "error"),
    [
        (("Wind", "", 0, 1, 1, 1), {}, 'f.csv:D4: the combination "Wind" is not classified'),
        (
            ("ULS1", "", 0, 1, 1, 1),
            {"combinations": {}},
            'f.csv:D4: the combination "ULS1" is not classified',
        ),
        (("E1", "", 0, 1, 1, 1), {"combinations": KINDS | {"design": "*"}}, "is both design and seismic"),
        (("ULS1", "Max", 0, 1, 1, 1), {}, "f.csv:F4: an envelope needs both its Max and its Min row"),
        (("ULS1", "", 0, 1, "", 1), {}, "f.csv:I4: V2 is empty"),
        (("ULS1", "", "end", 1, 1, 1), {}, 'f.csv:G4: cannot read the station "end"'),
        (("ULS1", "", 0, 1, 1, 1), {"ignore": ["M4"]}, "the table has no column M4"),
        (("ULS1", "", 0, 1, 1, 1), {"ignore": {"rc-colum": "T"}}, "did you mean rc-column?"),
        (("ULS1", "", 0, 1, 1, 1), {"preset": "pkpm"}, "choose from etabs, midas"),
    ],
)
def test_what_is_not_guessed(tmp_path, row, changes, error):
    [found] = errors(tmp_path, [COLUMN], etabs(row), forces=SPEC | changes)
    assert error in found


def test_an_export_without_a_force_is_refused(tmp_path):
    table = "Story,Column,Output Case,Station,V2,V3,M2,M3\n2F,C1,ULS1,0,0,0,0,0\n"
    assert errors(tmp_path, [COLUMN], {"f.csv": table}, forces=SPEC) == [
        "f.csv:A1: the header has no column P"
    ]


def test_a_force_that_no_check_takes_is_out_of_scope_unless_ignored(tmp_path):
    def unjudged(changes):
        path = write(tmp_path, [COLUMN], etabs(("ULS1", "", 0, -900, 0, 50)), forces=SPEC | changes)
        return "forces" in [
            check["id"] for check in calcbook.load(path).check().to_dict()["members"][0]["checks"]
        ]

    assert unjudged({"ignore": []})
    assert unjudged({"ignore": {"rc-beam": "T"}})
    assert unjudged({"ignore": [], "negligible": {"T": "0.3 kN·m"}})
    assert not unjudged({"ignore": {"rc-column": "T"}})
    assert not unjudged({"ignore": [], "negligible": {"T": "0.4 kN·m"}})


def test_midas_elements_join_into_a_member(tmp_path):
    table = (
        "单元,荷载,位置,轴向 (kN),剪力-y (kN),剪力-z (kN),扭矩 (kN*m),弯矩-y (kN*m),弯矩-z (kN*m)\n"
        "11,cLCB1,I[2],3,0,-80,0,-60,0\n12,ENV(最大),J[4],0,0,70,0,20,0\n12,ENV(最小),J[4],0,0,10,0,-50,0\n"
    )
    spec = {
        "file": "f.csv",
        "preset": "midas",
        "ids": {"KL1": [11, 12]},
        "combinations": {"design": ["c*", "ENV"]},
    }
    assert nonzero(read(tmp_path, files={"f.csv": table.encode("gbk")}, forces=spec).members[0]) == {
        "11 cLCB1 @I[2]": {"N": -3, "V": -80, "M": -60},
        "12 ENV @J[4] (M max)": {"V": 70, "M": 20},
        "12 ENV @J[4] (M min)": {"V": 70, "M": -50},
    }


def test_any_other_source(tmp_path):
    spec = {
        "file": "f.csv",
        "member": "Bar",
        "case": "LC",
        "fill_down": "Bar",
        "columns": {"My": "-M"},
        "units": {"My": "N·m"},
        "combinations": {"design": "*", "characteristic": "9"},
    }
    member = read(tmp_path, files={"f.csv": "Bar,LC,My\nKL1,1,-5000\n,9,-4000\n"}, forces=spec).members[0]
    assert cases(member) == {"1": {"M": 5}, "9": {"Mk": 4}}


def test_the_mapping_is_in_the_fingerprint_and_the_book(tmp_path):
    files = etabs(("ULS1", "", 0, -900, 0, 50), ("Dead", "", 0, -1, 0, 0))
    before = fingerprint(read(tmp_path, [COLUMN], files, forces=SPEC))
    assert fingerprint(read(tmp_path, [COLUMN], forces=SPEC | {"negligible": {"V3": "1 kN"}})) != before
    calcbook.load(write(tmp_path, [COLUMN], forces=SPEC)).report(tmp_path / "book.html")
    book = (tmp_path / "book.html").read_text(encoding="utf-8")
    for phrase in (
        "read with the preset etabs",
        "Reversed",
        "Not used: Dead",
        "T: the largest is 0.4 kN-m, in 2F-C1",
    ):
        assert phrase in book


def test_the_manual(tmp_path):
    assert len(follow(ROOT / "docs" / "tables.md", tmp_path)) == 4
