"""The standard sheets of the pier example, as its checker would take them."""

import io
import json
import re
from collections import defaultdict
from functools import cache

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from engine.api import load_project
from engine.files.attachment import attached_project
from engine.files.examples import example_draft
from engine.inputs.draft import with_value
from engine.project.project import calculate_project, parse_project
from engine.report.design_summary.workbook import summary_workbook
from engine.report.document import input_hash, write_sheets
from engine.sheet.check import Check
from engine.sheet.expression import quantities_in
from engine.sheet.record import Section, Working
from tests.engine.report.test_report import JAPANESE
from tests.support import assert_substitutions_hold, every_member, pdf_equations, pdf_text

FOUNDATION = ("pile_foundations", 0)


def sheets(draft, language="ja", **options):
    return write_sheets(parse_project(draft | {"sheets": options}), language)


@cache
def pier(language):
    return sheets(example_draft("pier", language), language)


@cache
def pages(language):
    """The text of each page that has a number, by that number."""
    texts = (page.extract_text() for page in PdfReader(io.BytesIO(pier(language).pdf)).pages)
    return {
        int(m[1]): text
        for text in texts
        if (m := re.search(r"[0-9a-f]{12}\s*(\d+) / \d+$", text.strip()))
    }


def without_level2(**changes):
    draft = example_draft("pier")
    [foundation] = draft["pile_foundations"]
    bare = foundation | {"level2": False, "level2_cases": [], "pier": None} | changes
    return draft | {"pile_foundations": [bare]}


def test_the_pier_takes_at_most_50_pages_and_names_every_case():
    [foundation] = example_draft("pier")["pile_foundations"]
    text = "".join(pages("ja").values())
    assert pier("ja").pages <= 50
    assert all(
        case["name"] in text for case in foundation["load_cases"] + foundation["level2_cases"]
    )


def test_a_further_case_adds_at_most_half_a_page():
    own = example_draft("pier")["pile_foundations"][0]["load_cases"][-4:]
    many = [case | {"name": f"{case['name']} {n}"} for n in range(10) for case in own]
    few, more = (sheets(without_level2(load_cases=cases)).pages for cases in (own, many))
    assert few < more <= few + 36 / 2


@pytest.mark.parametrize("language", ["ja", "en"])
def test_each_substitution_holds_and_no_formula_stands_twice(language):
    equations = pdf_equations(pier(language).pdf)
    assert assert_substitutions_hold(equations) > 150
    assert sum(equation.startswith("αf = ((M") for equation in equations) == 1
    assert language == "ja" or not JAPANESE.findall("".join(pages("en").values()))


def test_a_pointer_leads_to_the_page_that_has_the_number():
    pointers = re.findall(
        r"(?<![×\d.])([\d.]+) (?:kN|mm|m|N/mm²) \(p\.(\d+)\)", "\n".join(pages("en").values())
    )
    assert len(pointers) > 40
    for value, page in pointers:
        numbers = map(float, re.findall(r"\d+\.?\d*", pages("en")[int(page)]))
        assert any(number == pytest.approx(float(value), rel=5e-4) for number in numbers), value


def test_how_a_value_is_known_is_said_once_and_form_text_not_at_all():
    text = "".join(pages("ja").values())
    assert text.count("二次資料による") == 1
    assert not [
        w for w in ("設計者入力", "自動", "は不要", "を行う", "作用値", "長期", "短期") if w in text
    ]


def test_chapters_run_by_substructure():
    draft = example_draft("bridge", "en")
    for foundation in draft["pile_foundations"]:
        foundation |= {"level2": False, "level2_cases": [], "pier": None}
    outline = PdfReader(io.BytesIO(sheets(draft, "en").pdf)).outline
    titles = [item.title.partition(" ")[2] for item in outline if not isinstance(item, list)]
    assert [re.sub(r"^[A-Z][a-z ]+: (?=[AP]\d)", "", title) for title in titles[3:12]] == [
        *("A1 piles: Ground", "A1 piles", "A1 cap"),
        *("P1 piles: Ground", "P1 piles", "P1 cap"),
        *("P2 caisson: Ground", "P2 caisson", "P2 top slab"),
    ]


def test_a_confirmed_entry_loses_its_mark_and_cites_its_clause():
    def printed(entries):
        draft = without_level2() | {"standard": {"entries": entries}, "pile_caps": []}
        text = pdf_text(sheets(draft, "en").pdf).replace("\n", " ")
        return text, int(re.search(r"not yet confirmed (\d+)", text)[1])

    (before, unconfirmed), (after, fewer) = map(
        printed, ([], [{"key": "assumption.embedment", "clause": "9.9.9"}])
    )
    assert fewer == unconfirmed - 1
    assert after.count("[default†]") == before.count("[default†]") - 1
    assert "[JRA (2012) 9.9.9]" in after


def test_only_a_typed_value_is_the_designers_input():
    draft = with_value(without_level2(), (*FOUNDATION, "springs"), {"Kv_kN_m": 400_000})
    assert "設計者入力" in pdf_text(sheets(draft | {"pile_caps": []}).pdf)


def test_the_attachment_holds_what_is_printed_and_what_that_links_to(tmp_path):
    draft = every_member("en") | {"pile_foundations": [], "pile_caps": []}
    kinds = {"pile": "piles", "pile-survey": "pile_surveys", "columnar": "columnar_foundations"}
    omitted = [{"kind": k, "name": m["name"]} for k, field in kinds.items() for m in draft[field]]
    pdf = sheets(draft, "en", omitted=omitted).pdf
    attached = json.loads(attached_project(pdf))
    assert [f for f in (*kinds.values(), "caisson_slabs") if attached[f]] == [
        "columnar_foundations",
        "caisson_slabs",
    ]
    assert "SC 800" not in json.dumps(attached)
    (tmp_path / "a.pdf").write_bytes(pdf)
    assert input_hash(load_project(tmp_path / "a.pdf")) in pdf_text(pdf)
    bare = sheets(draft, "en", omitted=omitted, attachment=False).pdf
    assert not PdfReader(io.BytesIO(bare)).attachments
    assert "is attached" not in pdf_text(bare)


def test_the_design_summary_as_a_workbook():
    draft = example_draft("bridge", "en")
    draft["pile_foundations"][1]["load_cases"][-1]["name"] = "=1+1"
    project = parse_project(draft)
    data, passes = summary_workbook(project, "en")
    sheet = load_workbook(io.BytesIO(data)).worksheets[0]
    header, *rows = sheet.iter_rows(values_only=True)
    assert (header[4:7], passes) == (("A1", "P1", "P2"), True)
    found = {row[2]: row[5] for row in rows if row[1] == "Bearing, Transverse" and "Pile" in row[0]}
    [result] = [r for _, r in calculate_project(project) if r.name == "P1 piles"]
    [check] = result.verdict.named("bearing", "=1+1")
    assert (found["Demand"], found["Load case"]) == (
        pytest.approx(check.demand.value, rel=1e-5),
        "=1+1",
    )
    assert all(cell.data_type != "f" for row in sheet.iter_rows() for cell in row)


def quantities(section):
    waiting, seen = [], {}
    for block in section.blocks():
        if isinstance(block, Working | Check):
            waiting += (
                block.quantities if isinstance(block, Working) else (block.demand, block.capacity)
            )
    while waiting:
        if (quantity := waiting.pop()) and id(quantity) not in seen:
            seen[id(quantity)] = quantity
            waiting += quantities_in(quantity.definition) if quantity.definition else ()
    return seen.values()


@pytest.mark.parametrize("name", ["bridge", "pile", "pile-cap"])
def test_two_things_never_share_a_symbol_and_no_formula_defines_itself(name):
    for _, result in calculate_project(parse_project(example_draft(name))):
        own = [item for item in result.sheet.content if not getattr(item, "of_ground", False)]
        meanings = defaultdict(set)
        for each in quantities(Section(result.sheet.title, own)):
            meanings[each.symbol].add(
                each.meaning.ja.partition("（")[0].replace("杭の外径", "杭径")
            )
            parts = quantities_in(each.definition) if each.definition else ()
            assert each.symbol not in [part.symbol for part in parts]
        assert {symbol: own for symbol, own in meanings.items() if len(own) > 1} == {}
