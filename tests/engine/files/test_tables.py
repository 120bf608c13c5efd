import csv

import pytest
from openpyxl import Workbook, load_workbook
from pytest import approx

from engine.batch.run import ROW_KINDS
from engine.inputs.model import fields_of
from engine.inputs.spelling import spellings

HEADER = "id,width_mm,effective_depth_mm,steel_area_mm2,plate_mm,clear_span_mm,fc_MPa"
ROW = "A-0,1200,200,3438,100,0,27.5"  # four of Tanimura's beam A-0, side by side
JAPANESE = "名前,はり幅 (mm),有効高,引張鉄筋量（mm²）,載荷板の幅,純スパン[mm],コンクリートの設計基準強度 (MPa)"
CLEAN = f"{HEADER}\n{ROW}\n"
WIDE = str.maketrans("0123456789.", "０１２３４５６７８９．")


@pytest.fixture
def batch(kisocalc, tmp_path):
    def run(content, output="out.csv"):
        (tmp_path / "in").write_bytes(content.encode() if isinstance(content, str) else content)
        status, _, message = kisocalc(
            "batch", "deep-beam", tmp_path / "in", "-o", tmp_path / output
        )
        if status or output != "out.csv":
            return message
        with (tmp_path / output).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    return run


def workbook(tmp_path, *sheets):
    book = Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "book.xlsx")
    return (tmp_path / "book.xlsx").read_bytes()


@pytest.mark.parametrize(
    "content",
    [
        f"{JAPANESE.replace('²', '2')}\r\n{ROW}\r\n".encode("cp932"),
        f"{JAPANESE}\n{ROW}\n".encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("1200", "1,200").encode("utf-16"),
        CLEAN.replace(",", ";"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        f"{HEADER}\n{ROW.translate(WIDE)}\n",
        CLEAN.replace("1200", '"1,200"'),
        CLEAN.upper().replace(",", " , "),
        f"はりの計算, 2026年\n\n{HEADER}\n,,,,,,\n{ROW}\n\n",
    ],
    ids=range(9),
)
def test_a_table_as_people_save_it_gives_the_published_result(batch, content):
    [row] = batch(content)
    assert float(row["niwa_kN"]) == approx(4 * 614, rel=0.003)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("1200", "1,200"), "Row 2: It has 8 values, but the header has 7"),
        (
            CLEAN.replace(",", ";").replace("1200", "1,200").replace("27.5", "27,5"),
            "may be a decimal point",
        ),
        (f"{JAPANESE.replace('(mm)', '(m)')}\n{ROW}\n", "another unit"),
        (f"{HEADER},はり幅\n{ROW},1\n", "stands twice"),
        (CLEAN.replace("plate", "plaet"), "[plate_mm]: This column is missing"),
        (CLEAN.replace("A-0", '"A-0'), "quotation mark is not closed"),
        (HEADER + "\n1" * 100_001, "more than 100000 rows"),
        (b"\xd0\xcf\x11\xe0", "Use xlsx or CSV"),
    ],
    ids=range(8),
)
def test_an_ambiguous_table_names_the_cause(batch, content, message):
    assert message in batch(content)


def test_a_workbook_is_read_from_whichever_sheet_has_the_table(batch, tmp_path):
    table = [["title"], [], HEADER.split(","), ["A-0", 1200, 200, 3438, 100, 0, 27.5]]
    assert float(batch(workbook(tmp_path, [["notes"]], table))[0]["niwa_kN"]) == approx(
        4 * 614, rel=0.003
    )
    assert "More than one sheet" in batch(workbook(tmp_path, table, table))
    table[-1][1] = "=4*300"
    assert 'Row 4: Beam width [width_mm]: "=4*300" is not a number' in batch(
        workbook(tmp_path, table)
    )


def test_text_that_starts_with_an_equals_sign_stays_text(batch, tmp_path):
    content = CLEAN.replace("A-0", "=1+1")
    assert batch(content)[0]["id"] == "'=1+1"
    batch(content, "out.xlsx")
    name, width, *_ = load_workbook(tmp_path / "out.xlsx").active[2]
    assert (name.value, name.data_type, width.value) == ("=1+1", "s", 1200)


@pytest.mark.parametrize("options", [("--template",), ("--template", "ja")])
@pytest.mark.parametrize("kind", ROW_KINDS)
def test_a_template_reads_back_and_no_two_of_its_columns_are_spelt_alike(
    kisocalc, tmp_path, kind, options
):
    assert kisocalc("batch", kind, *options, "-o", tmp_path / "t.xlsx")[0] == 0
    assert kisocalc("batch", kind, "-o", tmp_path / "out.csv", tmp_path / "t.xlsx")[0] == 0
    each = [spellings(field) for field in fields_of(ROW_KINDS[kind]).values()]
    assert sum(map(len, each)) == len(set().union(*each))
