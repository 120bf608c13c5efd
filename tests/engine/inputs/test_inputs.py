import pytest

from engine.api import InputError, Pile
from engine.base.numerals import read_number
from engine.inputs.parsing import parse
from tests.support import member


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("６００", 600),
        ("－１．５", -1.5),
        ("ー１。５", -1.5),
        ("１、２００。５", 1200.5),
        ("−2", -2),
        ("1,200", 1200),
        ("　3e2 ", 300),
        (".5", 0.5),
    ],
)
def test_numbers_as_people_type_them(text, value):
    assert read_number(text) == value


@pytest.mark.parametrize(
    "text", ["nan", "inf", "1e999", "1,5", "１、５", "0,600", "10²", "1_0", "6 00", "True", ""]
)
def test_what_is_no_number(text):
    assert read_number(text) is None


def test_a_refusal_names_the_field_and_the_cause_in_both_languages():
    with pytest.raises(InputError) as refused:
        member("pile", section={"diameter_mm": "nan"})
    assert (
        refused.value.message("en")
        == 'Section / Outer diameter [section.diameter_mm]: "nan" is not a number.'
    )
    assert (
        refused.value.message("ja")
        == "断面 / 杭の外径 [section.diameter_mm]: 「nan」は数値として読めません。"
    )


def test_unknown_and_inapplicable_fields_are_refused():
    draft = member("pile").model_dump()
    with pytest.raises(InputError, match=r"shear_reductoin.*not a known field"):
        parse(Pile, draft | {"shear_reductoin": 1})
    draft["section"]["pile_type"] = "PHC"
    with pytest.raises(InputError, match=r"Spiral or hoops.*does not apply"):
        parse(Pile, draft)


def test_load_cases_need_names_of_their_own():
    case = {"name": "a", "axial_kN": 0, "moment_kNm": 0, "shear_kN": 0}
    with pytest.raises(InputError, match=r"Load cases no. 2 / Case name.*more than once"):
        member("pile", load_cases=[case, case])
