"""Expected values are SI prefixes worked by hand, in N and mm."""

import pytest

from calcbook.messages import Invalid
from calcbook.units import read_quantity, read_unit
from calcbook.units.numbers import rounded, show, show_ratio

SPELLINGS = [
    *((f"2 {unit}", 2e6, "kN·m") for unit in ("kN·m", "kN.m", "kN*m", "kN-m", "kNm", "KN·M", "kN m")),
    *((f"2 {unit}", 2, "MPa") for unit in ("MPa", "Mpa", "N/mm2", "N/mm²", "兆帕")),
    *((f"2 {unit}", 2, "mm²") for unit in ("mm2", "mm^2", "㎟")),
    *((text, 250, "mm") for text in ("250mm", "250 ㎜", "２５０ｍｍ", "25 cm", "0.25 m", ".25 m")),
    *((text, 2e5, "MPa") for text in ("2e5 MPa", "2×10^5 MPa", "2.0×10⁵ MPa", "200 GPa", "200 000 MPa")),
    ("1 ㎡", 1e6, "mm²"),
    ("1,5 m", 1500, "mm"),
    ("1,500.5 mm", 1500.5, "mm"),
    ("1.500,5 mm", 1500.5, "mm"),
    ("0,500 m", 500, "mm"),
    ("010 mm", 10, "mm"),
    ("0.57 m", 570, "mm"),
    ("−3 kN", -3000, "N"),
    ("40%", 0.4, ""),
]


@pytest.mark.parametrize(("text", "value", "like"), SPELLINGS)
def test_spellings(text, value, like):
    typed = read_quantity(text)
    assert (typed.value, typed.unit.dimension) == (value, read_unit(like).dimension)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("1,500 mm", "write 1500 or 1.500"),
        ("1.2.3 mm", "not a number"),
        ("nan", "not a number"),
        ("inf mm", "not a number"),
        ("1e999 mm", "too large"),
        ("3 spans", "unknown"),
        ("250 - 20 mm", "unknown"),
    ],
)
def test_what_is_unclear_is_refused(text, says):
    with pytest.raises(Invalid, match=says):
        read_quantity(text)


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.00012344, "0.0001234"), (1.2e-7, "1.2×10⁻⁷"), (2.0005, "2.001"), (12345.6, "12346"), (-0.0, "0")],
)
def test_rounding_is_half_up_and_keeps_small_values(value, text):
    assert str(rounded(value)) == text


def test_a_moment_per_metre_is_not_shown_as_a_force():
    assert show(5000, read_unit("kN·m/m")) == "5 kN·m/m"


def test_a_ratio_just_over_one_does_not_read_as_one():
    assert [show_ratio(r) for r in (1.00004, 1.0, 0.7634)] == ["1.00004", "1.000", "0.763"]
