"""rc-beam from a project file: what it promises, and the faults seen in similar tools."""

from math import pi

import pytest
from pytest import approx

from support.projects import BEAM, changed, checked, run, write_project

SAGGING, HOGGING = BEAM["cases"]
QUAKE = {"name": "quake", "M": "-60 kN·m", "V": "140 kN", "seismic": True}
BY_AREA = {"bottom_bars": None, "top_bars": None, "rebar": "HRB400", "as": "40 mm", "as'": "40 mm"}
TEE = {"bf'": "600 mm", "hf'": "100 mm"}


@pytest.fixture
def beam(tmp_path):
    def result(changes=None, basis=None, **more):
        top = {"basis": basis} if basis else {}
        return checked(tmp_path, changed(BEAM, (changes or {}) | more), **top)

    return result


def value(result, check, name):
    return result["checks"][check]["values"][name]["value"]


def capacity(result, check):
    return result["checks"][check]["capacity"]["value"]


def verdict(result, check):
    return result["checks"][check]["verdict"]


def warnings(result):
    return " ".join(warning for check in result["checks"].values() for warning in check["warnings"])


def test_the_reference_beam(beam):
    result = beam()
    flexure = result["checks"]["flexure"]
    assert (result["verdict"], result["omitted"]) == ("pass", [])
    assert (flexure["clause"], flexure["case"]) == ("GB/T 50010-2010 6.2.10", "midspan")
    assert flexure["demand"] == {"value": 180.0, "unit": "kN·m"}
    assert flexure["capacity"] == {"value": approx(235.8, abs=0.05), "unit": "kN·m"}
    assert flexure["ratio"] == approx(0.763, abs=5e-4)
    assert flexure["values"]["h0"] == {"value": 562.0, "unit": "mm"}
    assert warnings(result) == ""


# Forces


@pytest.mark.parametrize("force", [{"M_b": "5 kN·m"}, {"V_b": "9 kN"}, {"Fl": "9 kN"}])
@pytest.mark.parametrize("checks", [None, ["flexure"]])
def test_no_force_goes_unused(beam, force, checks):
    result = beam(cases=[SAGGING | force, HOGGING], checks=checks)
    assert (result["verdict"], verdict(result, "forces")) == ("incomplete", "out-of-scope")


def test_a_zero_force_needs_no_check(beam):
    assert beam(cases=[SAGGING | {"T": "0 kN·m", "N": "0 kN"}, HOGGING])["verdict"] == "pass"


def test_a_beam_with_no_cases_is_incomplete(beam):
    assert beam(cases=None)["verdict"] == "incomplete"


def test_a_face_in_tension_without_mq_is_not_checked_for_cracks(beam):
    result = beam(cases=[SAGGING, changed(HOGGING, {"Mq": None})])
    assert (result["verdict"], verdict(result, "crack-width")) == ("incomplete", "not-checked")
    assert "negative Mq" in result["checks"]["crack-width"]["reason"]


def test_mq_is_judged_on_its_own_face(beam):
    result = beam(cases=[SAGGING | {"name": "mixed", "Mq": "-70 kN·m"}, SAGGING, HOGGING])
    assert (verdict(result, "crack-width"), value(result, "crack-width", "face")) == ("fail", "top")


def test_a_face_with_mq_but_no_design_moment_is_not_checked(beam):
    assert verdict(beam(cases=[SAGGING, changed(HOGGING, {"M": None})]), "flexure") == "not-checked"


def test_shear_cases_in_the_end_zone_alone_are_pointed_out(beam):
    end = HOGGING | {"zone": "end"}
    assert "end zone" in warnings(beam(stirrups="C8@100/200(2)", cases=[SAGGING, end]))
    assert warnings(beam(stirrups="C8@100/200(2)", cases=[SAGGING | {"V": "9 kN"}, end])) == ""


def test_reversed_shear_is_as_severe(beam):
    assert verdict(beam(cases=[HOGGING | {"V": "-300 kN"}]), "shear") == "fail"


# Given values


def test_as_is_refused_where_the_moments_change_sign(tmp_path):
    ran = run("check", write_project(tmp_path, BEAM | {"As": "1256 mm²"}))
    assert ran.status == 2
    assert "bottom_bars and top_bars" in ran.err


def test_bars_may_be_given_as_areas_on_each_face(beam):
    result = beam(BY_AREA, bottom_bars="1000 mm²", top_bars="1000 mm²")
    assert capacity(result, "flexure") == approx(360 * 1000 * 520 / 1e6)
    assert verdict(result, "crack-width") == "not-checked"


def test_a_supplied_strength_is_not_replaced(beam):
    result = beam(fc="10 MPa", fy="300 MPa", top_bars=None, cases=[SAGGING])
    force = 300 * 400 * pi
    assert capacity(result, "flexure") == approx(force * (562 - force / 2500 / 2) / 1e6)


def test_an_ungraded_bar_is_never_guessed(beam):
    assert verdict(beam(bottom_bars="4Φ20"), "flexure") == "not-checked"
    assert value(beam(bottom_bars="4Φ20", rebar="HRB500", cases=[SAGGING]), "flexure", "fy") == 435


# Choosing checks


def test_checks_runs_only_those_named(beam):
    result = beam(checks=["flexure", "shear"])
    assert list(result["checks"]) == ["flexure", "shear"]
    assert {"crack-width", "deflection"} <= set(result["omitted"])


def test_skip_leaves_a_check_out_and_says_so(beam):
    assert beam(l0="12 m")["verdict"] == "fail"
    result = beam(l0="12 m", skip={"deflection": "propped"})
    assert (result["verdict"], result["omitted"]) == ("pass", ["deflection"])


# Seismic cases


def test_a_seismic_case_takes_the_seismic_form_of_each_clause(beam):
    result = beam(cases=[QUAKE], seismic_grade=2, basis={"safety_class": 1})
    stirrups = 360 * 32 * pi / 150 * 564
    assert result["checks"]["shear"]["demand"]["value"] == 140
    assert capacity(result, "shear") == approx((0.42 * 1.43 * 250 * 564 + stirrups) / 0.85e3)
    assert capacity(result, "shear-section") == approx(0.20 * 14.3 * 250 * 564 / 0.85e3)
    assert capacity(result, "flexure") == approx(value(result, "flexure", "Mu") / 0.75)
    assert result["checks"]["minimum-steel"]["ratio"] == approx(0.003 * 250 * 600 / (128 * pi))


def test_a_seismic_case_needs_its_grade(beam):
    assert beam(cases=[SAGGING, HOGGING, QUAKE])["verdict"] == "incomplete"


def test_the_effective_span_does_not_pass_for_the_clear_span(beam):
    result = beam(cases=[QUAKE], seismic_grade=2, l0="1.6 m")
    assert capacity(result, "shear-section") == approx(0.15 * 14.3 * 250 * 564 / 0.85e3)


def test_the_seismic_stirrup_ratio_holds_outside_the_end_zone_too(beam):
    result = beam(cases=[QUAKE | {"zone": "end"}], seismic_grade=1, stirrups="C8@100/400(2)")
    assert verdict(result, "stirrup-ratio") == "fail"


def test_bottom_to_top_follows_given_areas(beam):
    result = beam({"As": "3000 mm²"}, cases=[QUAKE], seismic_grade=1)
    assert result["checks"]["bottom-to-top"]["ratio"] == approx(0.5 * 3000 / (400 * pi))


# Editions


@pytest.mark.parametrize("withdrawn", [{"concrete": "C15"}, {"bottom_bars": "4B20"}])
def test_withdrawn_materials_need_the_2015_edition(beam, withdrawn):
    light = [SAGGING | {"M": "90 kN·m"}]
    assert verdict(beam(withdrawn, cases=light), "flexure") == "out-of-scope"
    flexure = beam(withdrawn, cases=light, basis={"gb50010": 2015})["checks"]["flexure"]
    assert (flexure["verdict"], flexure["clause"]) == ("pass", "GB 50010-2010 6.2.10")


@pytest.mark.parametrize("changes", [{"top_bars": "2D16", "cases": [SAGGING]}, {"seismic_grade": 2}])
def test_the_2024_edition_asks_for_stronger_concrete(beam, changes):
    assert verdict(beam(changes, concrete="C25"), "concrete-grade") == "fail"
    assert verdict(beam(changes, concrete="C25", basis={"gb50010": 2015}), "concrete-grade") == "pass"


# Bar notation


@pytest.mark.parametrize(
    ("bars", "area", "centroid", "deq"),
    [
        ("4C20", 400 * pi, 38, 20),
        ("4c25", 625 * pi, 40.5, 25),
        ("2%%13220", 200 * pi, 38, 20),
        ("2C25+2C22", 2218 * pi / 4, (1250 * 40.5 + 968 * 39) / 2218, 2218 / 94),
        ("6C25 2/4", 937.5 * pi, (4 * 40.5 + 2 * 90.5) / 6, 25),
        ("5C25(3/2)", 781.25 * pi, (2 * 40.5 + 3 * 90.5) / 5, 25),
        ("4A12", 144 * pi, 34, 12 / 0.7),
    ],
)
def test_notation_gives_area_centroid_and_equivalent_diameter(beam, bars, area, centroid, deq):
    result = beam(bottom_bars=bars, cases=[SAGGING])
    assert [value(result, "crack-width", name) for name in ("As", "as", "deq")] == approx(
        [area, centroid, deq]
    )


def test_bars_must_fit_the_width(beam):
    assert verdict(beam(bottom_bars="5C25"), "bar-spacing") == "fail"


@pytest.mark.parametrize(("zone", "spacing"), [("end", 100), ("span", 200), (None, 200)])
def test_the_zone_picks_the_stirrup_spacing(beam, zone, spacing):
    result = beam(stirrups="C8@100/200(2)", cases=[changed(HOGGING, {"zone": zone})])
    assert value(result, "shear", "s") == spacing


# Faults seen in similar tools


@pytest.mark.parametrize(("h0", "factor"), [(800, 0.25), (900, 0.2375), (1100, 0.2125), (1200, 0.20)])
def test_the_shear_limit_falls_as_the_web_gets_slender(beam, h0, factor):
    result = beam(b="200 mm", h=f"{h0 + 36} mm")
    assert capacity(result, "shear-section") == approx(factor * 14.3 * 200 * h0 / 1e3)


def test_c60_has_its_own_strength_and_beta_c(beam):
    assert capacity(beam(concrete="C60"), "shear-section") == approx(0.25 * 14 / 15 * 27.5 * 250 * 564 / 1e3)


@pytest.mark.parametrize("changes", [{"stirrups": "D8@150(2)"}, {"fyv": "435 MPa"}])
def test_fyv_is_capped_and_has_no_factor_from_2002(beam, changes):
    assert capacity(beam(changes), "shear") == approx((0.7 * 1.43 * 250 + 360 * 32 * pi / 150) * 564 / 1e3)


def test_an_over_reinforced_tee_is_rated_at_the_balanced_depth_and_fails(beam):
    result = beam(BY_AREA | TEE, As="6000 mm²", cases=[SAGGING])
    x = 0.8 / (1 + 360 / 660) * 560
    assert capacity(result, "flexure") == approx(14.3 * (250 * x * (560 - x / 2) + 350 * 100 * 510) / 1e6)
    assert (result["verdict"], verdict(result, "compression-depth")) == ("fail", "fail")


def test_a_flange_in_tension_adds_no_strength_but_needs_more_steel(beam):
    tee = beam(TEE, flange_form="isolated", l0="1.5 m", cases=[HOGGING])
    assert capacity(tee, "flexure") == capacity(beam(cases=[HOGGING]), "flexure")
    assert value(tee, "minimum-steel", "As_min") == approx(0.002 * (250 * 600 + 350 * 100))


def test_a_flange_with_no_span_is_pointed_out(beam):
    assert "not limited by the span" in warnings(beam(TEE, l0=None))


@pytest.mark.parametrize("hangers", [None, "2C10", "2C16"])
def test_hanger_bars_never_lower_the_capacity(beam, hangers):
    force = 360 * 128 * pi
    result = beam(bottom_bars="2C16", top_bars=hangers, cases=[SAGGING])
    assert capacity(result, "flexure") == approx(force * (564 - force / 3575 / 2) / 1e6)


@pytest.mark.parametrize(("cover", "cs"), [("10 mm", 20), ("30 mm", 38), ("70 mm", 65)])
def test_cs_is_held_within_its_bounds(beam, cover, cs):
    assert value(beam(cover=cover), "crack-width", "cs") == cs


def test_crack_width_takes_mq_and_the_2010_factor(beam):
    result = beam(cases=[SAGGING | {"Mk": "150 kN·m"}])
    assert value(result, "crack-width", "alpha_cr") == 1.9
    assert value(result, "crack-width", "sigma_s") == approx(110e6 / (0.87 * 562 * 400 * pi))


def test_the_floor_on_rho_te_comes_before_psi_and_spares_rho(beam):
    result = beam(bottom_bars="2C16", cases=[{"Mq": "40 kN·m"}])
    stress = 40e6 / (0.87 * 564 * 128 * pi)
    assert value(result, "deflection", "psi") == approx(1.1 - 0.65 * 2.01 / (0.01 * stress))
    assert value(result, "deflection", "rho") == approx(128 * pi / (250 * 564))


def test_a_face_with_no_bars_fails(beam):
    result = beam(top_bars=None)
    assert [verdict(result, check) for check in ("flexure", "minimum-steel", "crack-width")] == ["fail"] * 3


def test_a_small_excess_is_not_forgiven(beam):
    # Mu = 360 × 1000 × 520
    section = BY_AREA | {"As": "1000 mm²", "As'": "1000 mm²"}
    assert verdict(beam(section, cases=[{"M": "187.2 kN·m"}]), "flexure") == "pass"
    assert verdict(beam(section, cases=[{"M": "187.2001 kN·m"}]), "flexure") == "fail"


def test_newtons_and_kilonewtons_agree(beam):
    result = beam(h="0.6 m", cases=[{"M": "-6e7 N·mm", "V": "140000 N"}])
    assert result["checks"]["shear"]["ratio"] == approx(beam()["checks"]["shear"]["ratio"])
