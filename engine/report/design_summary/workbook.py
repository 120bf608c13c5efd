"""The design summary as a workbook, with each number in a cell of its own to copy from."""

import io
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter

from engine.project.excerpt import printed_with_sources
from engine.project.project import Project, calculate_project, with_monte_carlo
from engine.report.design_summary.content import ITEM, TITLE, Column, design_summary, keys_of
from engine.sheet.cells import CAPACITY, DEMAND
from engine.sheet.check import Check
from engine.sheet.notation import printed
from engine.sheet.subject import LOAD_CASE
from resources.translations import Language, Text, say

_Value = Text | str | float | None
_PARTS = (DEMAND, CAPACITY, Text("比", "Ratio"), Text("判定", "Verdict"), LOAD_CASE)
_WIDTHS = (26, 44, 16, 9)


def _parts(check: Check) -> list[_Value]:
    sides = [printed(side, 6)[1] if side else None for side in (check.demand, check.capacity)]
    ratio = None if check.ratio is None else float(check.printed_ratio)
    return [*sides, ratio, check.status.label, check.case]


def _rows(columns: Sequence[Column]) -> Iterator[list[_Value]]:
    yield [
        Text("区分", "Part"),
        ITEM,
        "",
        Text("単位", "Unit"),
        *(column.name for column in columns),
    ]
    for key in keys_of(columns):
        lines = [column.lines.get(key) for column in columns]
        checks = [line for line in lines if isinstance(line, Check)]
        if not checks:
            yield [*key, "", "", *(line if isinstance(line, Text) else None for line in lines)]
        # One check can be of a moment in one column, and of a force in another.
        for unit in dict.fromkeys(map(_unit, checks)):
            parts = [
                _parts(line)
                if isinstance(line, Check) and _unit(line) == unit
                else [None] * len(_PARTS)
                for line in lines
            ]
            for index, (name, *cells) in enumerate(zip(_PARTS, *parts, strict=True)):
                yield [*key, name, unit if index < 2 else "", *cells]
    for notes in zip_longest(*(column.notes for column in columns)):
        yield [Text("注記", "Notes"), "", "", "", *notes]


def _unit(check: Check) -> str:
    return next((side.unit for side in (check.demand, check.capacity) if side), "")


def summary_workbook(project: Project, language: Language) -> tuple[bytes, bool]:
    """The xlsx file, and whether every member passes."""
    project = with_monte_carlo(printed_with_sources(project))
    results = calculate_project(project)
    book, out, columns = Workbook(), io.BytesIO(), design_summary(project, results)
    sheet, thin = book.worksheets[0], Side(style="thin")
    sheet.title, sheet.freeze_panes = TITLE(language), "E2"
    for row, values in enumerate(_rows(columns), 1):
        for column, value in enumerate(values, 1):
            cell = sheet.cell(row, column)
            if isinstance(value, float | int):
                cell.value = value
            elif value:
                cell.value = ILLEGAL_CHARACTERS_RE.sub("", say(value, language))
                cell.data_type = "s"  # a name that starts with = stays text
            cell.alignment = Alignment(vertical="center", wrap_text=True)
            cell.border = Border(left=thin, right=thin, top=thin, bottom=thin)
            if row == 1:
                cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="EBEBEB")
    for column, width in enumerate([*_WIDTHS, *[52] * len(columns)], 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    book.save(out)
    return out.getvalue(), all(result.status.passes for _, result in results)
