"""Factors follow from the definitions in NIST SP 811, appendix B: gn = 9.80665 m/s², 1 in = 25.4 mm,
1 lb = 0.45359237 kg, and the short and long tons of 2000 and 2240 lb. All are in N and mm.
"""

import math

import pytest

from calcbook.messages import Invalid
from calcbook.units import agreed_unit, is_unit, read_any_unit, read_column_unit, read_quantity, read_unit

KGF, INCH = 9.80665, 25.4
TF, LBF, FOOT = 1000 * KGF, 0.45359237 * KGF, 12 * INCH
KIP = 1000 * LBF

CUSTOMARY = [
    ("tonf Tonf TONF tf TF 吨 吨力 ｔｆ", TF, "N"),
    ("kgf Kgf KGF 公斤力", KGF, "N"),
    ("kip Kip KIPS kips", KIP, "N"),
    ("lbf lb LB lbs", LBF, "N"),
    ("daN DAN", 10, "N"),
    ("ft FT feet 英尺", FOOT, "mm"),
    ("in IN inch inches", INCH, "mm"),
    ("µm um", 1e-3, "mm"),
    ("in2 in² in^2 平方英寸", INCH**2, "mm²"),
    ("tonf-m TONF-M tf·m tf.m tf*m tfm 吨·米 吨米", TF * 1000, "N·mm"),
    ("kgf-cm kgfcm", KGF * 10, "N·mm"),
    ("kip-ft Kip-Ft kips*ft ft-kip kipft", KIP * FOOT, "N·mm"),
    ("kip-in", KIP * INCH, "N·mm"),
    ("lb-ft lbft lbfft", LBF * FOOT, "N·mm"),
    ("kN-ft", 1000 * FOOT, "N·mm"),
    ("kgf/cm2 KGF/CM² 公斤力/平方厘米", KGF / 100, "MPa"),
    ("tonf/m² tf/(m·m) 吨/平方米", TF / 1e6, "MPa"),
    ("psi PSI lb/in²", LBF / INCH**2, "MPa"),
    ("ksi kip/in2", KIP / INCH**2, "MPa"),
    ("psf", LBF / FOOT**2, "MPa"),
    ("klf kip/ft", KIP / FOOT, "N/mm"),
    ("tonf-m/m", TF, "N"),
]
RARE = [
    ("short_ton_force", 2000 * LBF, "N"),
    ("long_ton_force", 2240 * LBF, "N"),
    ("klbf KLBF", KIP, "N"),
    ("dyn DYNE", 1e-5, "N"),
    ("kilonewtons", 1000, "N"),
    ("metres", 1000, "mm"),
    ("furlong", 660 * FOOT * 1e6 / 999_998, "mm"),  # Of survey feet, 1200/3937 m.
    ("atm", 0.101325, "MPa"),
    ("arcmin", math.pi / 180 / 60, "rad"),
]


@pytest.mark.parametrize(("spellings", "factor", "like"), [*CUSTOMARY, *RARE])
def test_factors(spellings, factor, like):
    for spelling in spellings.split():
        typed = read_quantity(f"2 {spelling}")
        assert typed.value == pytest.approx(2 * factor, rel=1e-13), spelling
        assert typed.unit.dimension == read_unit(like).dimension
        assert read_any_unit(typed.unit.text) == read_column_unit(spelling) == typed.unit


def test_a_length_is_the_same_float_in_either_system():
    assert read_quantity("12 in").value == read_quantity("1 ft").value == read_quantity("304.8 mm").value


@pytest.mark.parametrize(("text", "value"), [("kNm", 1e6), ("Nm", 1e3), ("nm", 1e3), ("mN", 1e6), ("Mm", 1)])
def test_our_own_spellings_never_go_to_pint(text, value):
    assert read_any_unit(text).factor == value


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        ("t", "tf or short_ton_force or long_ton_force"),
        ("Ton", "tf or short_ton_force or long_ton_force"),
        ("ton_force", "tf or short_ton_force or long_ton_force"),
        ("T-M", "tf·m or short_ton_force·m or long_ton_force·m"),
        ("Tm", "tf·m or short_ton_force·m or long_ton_force·m"),
        ("tonne/m2", "tf/m²"),
        ("kg/cm2", "kgf/cm²"),
        ("公斤", "kgf"),
    ],
)
def test_an_unclear_unit_is_asked_about_and_each_choice_settles_it(text, choices):
    with pytest.raises(Invalid, match=f"write {choices} \\("):
        read_quantity(f"2 {text}")
    with pytest.raises(Invalid, match="under `units`"):
        read_column_unit(text)
    for choice in choices.split(" or "):
        assert agreed_unit([text, choice]) == choice
        assert read_column_unit(choice).factor
    assert agreed_unit([text, "kN"]) is None


@pytest.mark.parametrize(
    "text",
    [
        *("kJ", "kWh", "ft_lb", "bit", "count", "dB", "pi", "s", "Hz", "liter"),
        *("degF", "°F", "K", "degR"),
        *("min", "Min", "kin", "pm", "mpsi", "MBAR", "kNs", "b", "ft3in", "ft 3 in", "nan", "_"),
    ],
)
def test_what_only_pint_would_take_for_a_unit_is_unknown(text):
    with pytest.raises(Invalid, match="unknown"):
        read_any_unit(text)


@pytest.mark.parametrize("text", ["slug", "oz", "gram/cm2", "pound"])
def test_a_mass_is_no_force(text):
    with pytest.raises(Invalid, match="is a mass"):
        read_any_unit(text)


@pytest.mark.parametrize(
    "word", ["bar", "Bars", "link", "grade", "point", "section", "PC", "at", "rod", "dam"]
)
def test_a_word_in_a_header_is_not_read_as_pints_unit(word):
    assert not is_unit(word)
    with pytest.raises(Invalid, match=r"a unit or a remark|unknown"):
        read_column_unit(word)


def test_after_a_number_the_word_is_the_unit():
    assert read_quantity("143 bar").value == 14.3


def test_a_header_is_cut_only_at_a_customary_unit_and_asks_nothing_of_pint(monkeypatch):
    monkeypatch.setattr("calcbook.units.other.look_up", None)
    assert all(is_unit(text) for spellings, *_ in CUSTOMARY for text in [*spellings.split(), "t·m"])
    assert not any(map(is_unit, ["", "Case", "Type", "Mt", "ftk", "x" * 300]))
    assert [is_unit(text, after_space=True) for text in ("ft", "tf", "t", "kip-ft")] == [False] * 3 + [True]


def test_units_agree_by_size_and_not_by_spelling():
    assert agreed_unit(["tonf", "吨"]) == "tonf"
    assert agreed_unit(["tonf", "kN"]) is agreed_unit(["left", "kN"]) is None
