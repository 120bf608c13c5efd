import csv
import io
import re
from zipfile import ZipFile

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


@pytest.fixture
def footing(kisocalc, tmp_path):
    def run(titles, cells):
        (tmp_path / "in.csv").write_text(
            f"condition,width_mm,thickness_mm,effective_depth_mm,steel_mm2,fc_MPa,fy_MPa,{titles}\n"
            f"normal,1000,1000,850,3000,24,345,{cells}\n",
            encoding="utf-8",
        )
        return kisocalc("batch", "footing", tmp_path / "in.csv", "-o", tmp_path / "out.csv")[::2]

    return run


def test_a_column_that_is_not_understood_is_named_with_the_default(footing):
    status, message = footing("id,momnet_kNm,shear_span_mm", "A,300,1000")
    assert status == 0
    assert "take no part: momnet_kNm\n" in message
    assert message.endswith("defaults were taken: Moment [moment_kNm] = none\n")
    assert footing("id,moment_kNm", "A,300") == (0, "")


def test_a_shortened_title_must_have_the_right_unit(footing):
    assert "was read as Moment" in footing("モーメント m (kN·m)", "300")[1]
    status, message = footing("モーメント M (tf·m)", "30")
    assert (status, "another unit" in message) == (2, True)


def test_units_above_the_names_are_checked_too(batch):
    assert 'gives "m", but this field is in mm' in batch(f",m,mm,mm2,mm,mm,MPa\n{CLEAN}")
    assert len(batch(f",mm,mm,mm2,mm,mm,MPa\n{CLEAN}")) == 1


def test_a_second_run_replaces_the_results_and_keeps_what_the_user_added(batch, tmp_path):
    [first] = batch(CLEAN)
    assert batch((tmp_path / "out.csv").read_bytes()) == [first]
    noted = first | {"remarks": "ask the client"}
    [second] = batch(",".join(noted) + "\n" + ",".join(noted.values()))
    assert second == first | {"remarks_input": "ask the client"}
    [own] = batch(f"{HEADER},niwa_kN\n{ROW},2400\n")
    assert (own["niwa_kN_input"], own["niwa_kN"]) == ("2400", first["niwa_kN"])


def rewritten(data, *changes):
    out = io.BytesIO()
    with ZipFile(io.BytesIO(data)) as source, ZipFile(out, "w") as target:
        for name in source.namelist():
            xml = source.read(name)
            for old, new in changes:
                xml = re.sub(old, new, xml)
            target.writestr(name, xml)
    return out.getvalue()


def test_a_placeholder_is_not_taken_for_a_calculated_zero(batch, tmp_path):
    book = workbook(tmp_path, [HEADER.split(","), ["A-0", 1200, 200, 3438, 100, "=B2-1200", 27.5]])
    zero = (rb"</f><v ?/>|</f><v></v>", b"</f><v>0</v>")
    assert "never calculated" in batch(rewritten(book, zero))
    [row] = batch(rewritten(book, zero, (rb' fullCalcOnLoad="1"', b"")))
    assert float(row["niwa_kN"]) == approx(4 * 614, rel=0.003)


def test_a_workbook_past_the_row_limit_is_refused_before_it_is_loaded(batch, tmp_path, monkeypatch):
    book = workbook(tmp_path, [HEADER.split(","), [1]])
    monkeypatch.setattr("openpyxl.load_workbook", pytest.fail)
    assert "more than 100000 rows" in batch(rewritten(book, (rb' r="(A?)2"', rb' r="\g<1>100001"')))


def test_records_that_are_merged_over_two_rows_stand_once(batch, tmp_path):
    book = Workbook()
    for row in (HEADER.split(","), [], ["A-0", 1200, 200, 3438, 100, 0, 27.5]):
        book.active.append(row)
    for column in "ABCDEFG":
        book.active.merge_cells(f"{column}1:{column}2")
        book.active.merge_cells(f"{column}3:{column}4")
    book.save(tmp_path / "book.xlsx")
    assert len(batch((tmp_path / "book.xlsx").read_bytes())) == 1
