import io
import re
from functools import cache

import pytest
from pypdf import PdfReader

from engine.api import Project
from engine.examples import example_draft
from engine.project import calculate_project, parse_project
from engine.report.document import make_report
from tests.support import assert_substitutions_hold, member, pdf_equations, pdf_text

JAPANESE = re.compile("[\u3000-\u9fff\uff01-\uff1d\uff1f-\uff5e]")


def report(project, language="ja"):
    return make_report(project, calculate_project(project), language)


@cache
def bridge(language):
    return report(parse_project(example_draft("bridge", language)), language)


@pytest.mark.parametrize("language", ["ja", "en"])
def test_each_printed_substitution_gives_its_printed_result(language):
    assert assert_substitutions_hold(pdf_equations(bridge(language).pdf)) > 250
    assert bridge(language).warnings == []


def test_substitutions_of_the_options_that_the_example_lacks():
    tube = {"thickness_mm": 9, "corrosion_mm": 1, "fy_MPa": 315}
    bars = {"circle_mm": 500, "count": 12, "area_mm2": 3400, "fy_MPa": 345}
    pulled = [
        {"name": "a", "axial_kN": -300, "moment_kNm": -50, "shear_kN": -9, "shear_span_ratio": 1.2}
    ]
    layout = {"rows_x": 3, "rows_y": 2, "spacing_x_mm": [1300, 2300], "spacing_y_mm": 2000}
    tipped = [
        {
            "name": "a",
            "duration": "long",
            "vertical_kN": 900,
            "moment_x_kNm": -9000,
            "moment_y_kNm": 500,
        }
    ]
    stirrups = {"area_mm2": 2000, "pitch_mm": 250, "fy_MPa": 345}
    project = Project(
        piles=[
            member("pile", name="SC", section={"pile_type": "SC", "tube": tube}, load_cases=pulled),
            member("pile", name="RC", section={"pile_type": "cast-in-place", "rebars": bars}),
        ],
        pile_caps=[
            member(
                "pile-cap", layout=layout, has_stirrups=True, stirrups=stirrups, load_cases=tipped
            )
        ],
        caisson_slabs=[
            member("caisson-slab", shape="circle", pier_diameter_mm=3000, clear_span_mm=1500)
        ],
        columnar_foundations=[member("columnar", shape="circle", diameter_m=9, closed_base=False)],
    )
    assert assert_substitutions_hold(pdf_equations(report(project).pdf)) > 200


def test_the_sheets_open_with_cover_contents_summary_and_conditions():
    text = pdf_text(bridge("ja").pdf)
    places = [
        text.index(words)
        for words in ("設計計算書", "目　次", "部材ごとの判定", "日本道路協会", "ここに，")
    ]
    assert places == sorted(places)


def test_contents_and_bookmarks_give_the_true_pages():
    reader = PdfReader(io.BytesIO(bridge("en").pdf))
    contents = reader.pages[1].extract_text() + reader.pages[2].extract_text()
    for chapter in (item for item in reader.outline if not isinstance(item, list)):
        page = reader.pages[reader.get_destination_page_number(chapter)].extract_text()
        number = re.search(r"(\d+) / \d+\s*$", page)[1]
        assert re.search(rf"{re.escape(chapter.title)}\s*{number}\b", contents)


def test_every_font_is_embedded_and_no_figure_is_a_picture():
    for page in PdfReader(io.BytesIO(bridge("ja").pdf)).pages:
        assert not page.images
        assert all(
            "/FontFile2" in font.get_object()["/FontDescriptor"]
            for font in page["/Resources"]["/Font"].values()
        )


def test_the_english_sheets_hold_no_japanese():
    assert JAPANESE.findall(pdf_text(bridge("en").pdf)) == []


def test_users_text_stays_text_and_a_missing_character_is_reported():
    name = "髙﨑橋 P1<A1> A&B M<Mu {x} (a\\"
    sheets = report(Project(piles=[member("pile", name=name)], title_block={"firm": "𠮷田設計"}))
    assert name in pdf_text(sheets.pdf)
    assert "𠮷 (U+20BB7)" in sheets.warnings[0].ja


def test_an_unsolved_check_never_prints_ok():
    load = [{"name": "a", "vertical_kN": 1000, "moment_kNm": 9000}]
    text = pdf_text(
        report(Project(caisson_slabs=[member("caisson-slab", load_cases=load)]), "en").pdf
    )
    assert text.count("Not solved") >= 3
    assert not re.search(r'(?<!")OK', text)
