"""What the cover says, and which parts the sheets have."""

import datetime
import re
import unicodedata
from collections.abc import Iterator
from typing import Annotated

from engine.inputs.errors import Problem
from engine.inputs.model import Model, Name
from engine.inputs.spec import Flag, Number, StoredRows, Words
from resources.translations import Text

BLANK = Text("", "")
TITLE_BLOCK = Text("表紙の記載事項", "Title block")
SHEET_OPTIONS = Text("計算書の構成", "Parts of the sheets")


class TitleBlock(Model):
    job: Annotated[str, Words(Text("業務名", "Job"), empty=BLANK)] = ""
    structure: Annotated[str, Words(Text("構造物名", "Structure"), empty=BLANK)] = ""
    title: Annotated[
        str, Words(Text("表題", "Title"), empty=Text("設計計算書", "Design calculations"))
    ] = ""
    date: Annotated[
        str,
        Words(
            Text("日付（年-月-日）", "Date (Y-M-D)"), empty=Text("出力した日", "day of printing")
        ),
    ] = ""
    client: Annotated[str, Words(Text("発注者", "Client"), empty=BLANK)] = ""
    firm: Annotated[str, Words(Text("設計会社", "Firm"), empty=BLANK)] = ""

    prepared_by: Annotated[str, Words(Text("作成者", "Prepared by"), 30, empty=BLANK)] = ""
    checked_by: Annotated[str, Words(Text("照査者", "Checked by"), 30, empty=BLANK)] = ""
    approved_by: Annotated[str, Words(Text("承認者", "Approved by"), 30, empty=BLANK)] = ""

    @property
    def day(self) -> datetime.date:
        if not self.date.strip():
            return datetime.date.today()
        text = unicodedata.normalize("NFKC", self.date).strip()
        if not (parts := re.fullmatch(r"(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?", text)):
            raise ValueError(text)
        return datetime.date(*map(int, parts.groups()))

    def problems(self) -> Iterator[Problem]:
        try:
            _ = self.day
        except ValueError:
            cause = Text("2026-04-01 のように入力してください。", "Write it as in 2026-04-01.")
            yield Problem(("date",), cause)


class Omitted(Model):
    kind: Annotated[str, Words(Text("種別", "Kind"))]
    name: Name


class SheetOptions(Model):
    first_page: Annotated[
        int, Number(Text("最初のページ番号", "First page number"), "", "", 1, 99_999, whole=True)
    ] = 1
    cover: Annotated[bool, Flag(Text("表紙", "Cover"))] = True
    contents: Annotated[bool, Flag(Text("目次", "Contents"))] = True
    summary: Annotated[bool, Flag(Text("照査結果の総括", "Summary of verdicts"))] = True
    design_summary: Annotated[bool, Flag(Text("設計調書", "Design summary"))] = True
    detail: Annotated[
        bool,
        Flag(
            Text("詳細版（全ケースの計算過程）", "In detail, with every case worked"),
            help=Text(
                "標準版は，各照査の最も厳しいケースの計算過程と，全ケースの表を示す。",
                "The standard sheets work each check for its governing case, and tabulate all cases.",
            ),
        ),
    ] = False
    attachment: Annotated[
        bool,
        Flag(
            Text("入力データを PDF に添付", "Attach the input to the PDF"),
            help=Text(
                "出力する部材と，それが引用する部材だけを添付する。",
                "Only the members that are printed, and those that they link to.",
            ),
        ),
    ] = True
    validation: Annotated[
        bool, Flag(Text("算定式の検証（付録）", "Validation, as an appendix"))
    ] = False
    omitted: Annotated[
        tuple[Omitted, ...],
        StoredRows(Text("出力しない部材", "Members left out"), 6000, empty=BLANK),
    ] = ()
