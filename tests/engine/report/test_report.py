import io
import re
from functools import cache
from unittest import mock

import pytest
from pypdf import PdfReader, PdfWriter

from engine.api import InputError, Project, load_project
from engine.files.examples import example_draft
from engine.project.project import calculate_project, parse_project
from engine.report.document import input_hash, make_report, write_sheets
from engine.report.flow import BOTTOM, LEFT, RIGHT, SQUEEZE
from engine.report.lettering import Face
from tests.comparisons import small
from tests.support import assert_substitutions_hold, every_member, member, pdf_equations, pdf_text

JAPANESE = re.compile("[\u3000-\u9fff\uff01-\uff1d\uff1f-\uff5e]")


def report(project, language="ja"):
    return make_report(project, calculate_project(project), language)


@cache
def bridge(language):
    return write_sheets(
        parse_project(every_member(language) | {"sheets": {"validation": True, "detail": True}}),
        language,
    )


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
        index = reader.get_destination_page_number(chapter)
        number = index - reader.get_destination_page_number(reader.outline[0]) + 1
        assert f"{number} / " in reader.pages[index].extract_text()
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
    load[0] |= {"resultant_kN": 1000, "resultant_offset_mm": 0}
    slab = member("caisson-slab", load_cases=load, bar_grade=None)
    text = pdf_text(report(Project(caisson_slabs=[slab]), "en").pdf)
    assert text.count("Not solved") >= 3
    assert not re.search(r'(?<!")OK', text)


def test_the_sheets_carry_their_project_and_open_as_it(tmp_path):
    project = Project(piles=[member("pile")], title_block={"job": "髙﨑橋"})
    (tmp_path / "a.pdf").write_bytes(report(project).pdf)
    assert load_project(tmp_path / "a.pdf") == project
    blank = PdfWriter()
    blank.add_blank_page(100, 100)
    blank.write(tmp_path / "b.pdf")
    with pytest.raises(InputError, match="no KisoCalc project attached"):
        load_project(tmp_path / "b.pdf")


def test_the_hash_follows_the_inputs_and_not_the_title():
    plain = Project(piles=[member("pile")])
    assert input_hash(plain) == input_hash(
        Project(piles=[member("pile")], title_block={"job": "x"})
    )
    assert input_hash(plain) != input_hash(Project(piles=[member("pile", shear_reduction=0.79)]))
    assert all(
        words in pdf_text(report(plain).pdf)
        for words in (input_hash(plain), "KisoCalc 0.", "平成24年")
    )


def test_the_hash_follows_a_linked_cap_by_its_foundation_and_not_by_solved_forces():
    project = parse_project(small())
    [cap], [foundation] = project.pile_caps, project.pile_foundations
    case = cap.load_cases[0]
    last_digit = (case.model_copy(update={"vertical_kN": case.vertical_kN + 0.1}),)

    def hashed(own, piles=foundation):
        caps = (cap.model_copy(update=own),)
        return input_hash(
            project.model_copy(update={"pile_caps": caps, "pile_foundations": (piles,)})
        )

    assert hashed({"load_cases": last_digit}) == hashed({})
    assert hashed({}, foundation.model_copy(update={"head_depth_m": 2.6})) != hashed({})
    assert hashed({"foundation_from": None, "load_cases": last_digit}) != hashed(
        {"foundation_from": None}
    )


def test_a_choice_of_chapters_and_of_the_first_page():
    options = {
        "cover": False,
        "contents": False,
        "first_page": 101,
        "omitted": [{"kind": "pile", "name": "left out"}],
    }
    sheets = report(
        Project(
            piles=[member("pile", name="left out")],
            caisson_slabs=[member("caisson-slab")],
            sheets=options,
        ),
        "en",
    )
    assert "left out" not in pdf_text(sheets.pdf)
    assert (
        f"101 / {100 + sheets.pages}" in PdfReader(io.BytesIO(sheets.pdf)).pages[0].extract_text()
    )


def test_the_summary_gathers_overwritten_values_and_warnings_and_the_appendix_the_extensions():
    load = [{"name": "a", "axial_kN": 0, "moment_kNm": 1, "shear_kN": 1, "shear_span_ratio": 5}]
    pile = member(
        "pile",
        section={"flexural_tensile_MPa": 4.321},
        load_cases=load,
        shear_formula="modified-copita",
    )
    text = pdf_text(report(Project(piles=[pile], sheets={"contents": False}), "en").pdf)
    summary = " ".join(text[: text.index("Standards and references")].split())
    assert all(words in summary for words in ("Flexural tensile strength 4.321", "0.5 to 3.6"))
    assert "Design shear strength" in " ".join(text.rpartition("Formulas that are used")[2].split())
    assert "* 4.321" in text


def test_long_names_stay_within_the_margins_and_a_long_table_repeats_its_header():
    name = "髙" * 200
    loads = [
        {"name": name[:-2] + f"{n:02}", "condition": "level2", "vertical_kN": 9000 + n}
        for n in range(14)
    ]
    project = Project(
        caisson_slabs=[member("caisson-slab", name=name, load_cases=loads)],
        title_block=dict.fromkeys(("job", "title", "firm"), name),
    )
    spans, draw = [], Face.draw

    def measured(face, page, x, y, text, align=0.0):
        if "髙" in text:
            spans.append((x - align * face.width(text), x + (1 - align) * face.width(text), y))
        draw(face, page, x, y, text, align)

    with mock.patch.object(Face, "draw", measured):
        pages = PdfReader(io.BytesIO(report(project).pdf)).pages
    assert all(
        left >= LEFT - 0.01 and right <= RIGHT + 0.01 and y > BOTTOM - SQUEEZE
        for left, right, y in spans
    )
    long = [text for text in (page.extract_text() for page in pages) if text.count("OK") > 4]
    assert len(long) > 1
    assert all("判定" in text for text in long)


def test_the_japanese_sheets_hold_no_english_words():
    names = {"KisoCalc", "COPITA", "CPRC", "Blévot", "Nmax", "Nmin", "Edes"}
    words = set(re.findall(r"[A-Za-z][a-zé]{4,}", pdf_text(bridge("ja").pdf)))
    assert {
        word
        for word in words
        if not re.fullmatch("[a-f]+", word) and not any(word in name for name in names)
    } == set()


def test_the_sheets_say_what_is_not_checked_for_the_kinds_they_hold():
    project = parse_project(example_draft("caisson-slab", "en"))
    pages = PdfReader(io.BytesIO(write_sheets(project, "en").pdf)).pages
    text = " ".join(page.extract_text() for page in pages)
    assert "This program does not make this check" in text
    assert "Liquefaction" not in text


def test_substitutions_of_a_group_that_is_uneven_across_the_load():
    layout = {"spacing_y_mm": [2000, 6000]}
    pier = member("pile-foundation", layout=layout, level2=False)
    equations = pdf_equations(report(Project(pile_foundations=[pier])).pdf)
    assert assert_substitutions_hold([each for each in equations if "ΔP" in each]) >= 4
