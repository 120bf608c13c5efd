"""Calculates a table row by row. A bad row is reported, and the others are still calculated."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from engine.base.interruption import checkpoint
from engine.batch.footing_rows import FootingRow
from engine.batch.header import find_header
from engine.batch.liquefaction_row import LiquefactionRow
from engine.batch.notices import EARLIER, column_notices
from engine.batch.pile_rows import PileSectionRow, PileShearRow
from engine.batch.rc_circle_row import RcCircleRow
from engine.batch.row import Outcome, Row
from engine.batch.slab_rows import CaissonSlabRow, DeepBeamRow, PileCapRow, PunchingRow
from engine.batch.steel_pile_row import SteelPileRow
from engine.files.cells import Grid, Value, without_guard
from engine.files.storage import about_file, require_distinct
from engine.files.table_file import read_tables, write_table
from engine.inputs.errors import InputError, refusal
from engine.inputs.model import fields_of
from engine.inputs.parsing import M, labelled, parse
from engine.inputs.spelling import choice_of, column_title
from engine.project.kinds import BROKE_DOWN
from resources.translations import Language, Text

ROW_KINDS: dict[str, type[Row]] = {
    "pile-section": PileSectionRow,
    "pile-shear": PileShearRow,
    "pile-cap": PileCapRow,
    "punching": PunchingRow,
    "deep-beam": DeepBeamRow,
    "caisson-slab": CaissonSlabRow,
    "liquefaction": LiquefactionRow,
    "footing": FootingRow,
    "rc-circle": RcCircleRow,
    "steel-pile": SteelPileRow,
}

_UNCALCULATED = Text(
    "数式が計算されていません。表計算ソフトで開いて再計算し，保存してください。",
    " A formula was never calculated. Open the file in a spreadsheet, recalculate and save it.",
)


@dataclass(frozen=True)
class Batch:
    table: list[list[Value]]
    refused: list[str]
    notices: list[str]


def parse_row(kind: type[M], cells: Mapping[str, str]) -> M:
    texts = {name: without_guard(cells.get(name, "").strip()) for name in fields_of(kind)}
    return parse(
        kind, {name: choice_of(fields_of(kind)[name], text) for name, text in texts.items() if text}
    )


def calculate_row(kind: type[Row], cells: Mapping[str, str]) -> Outcome:
    row = parse_row(kind, cells)
    try:
        return row.calculate()
    except InputError as error:
        raise labelled(kind, error.problems) from None
    except ArithmeticError as error:
        raise refusal(BROKE_DOWN.format(why=error)) from None


def template(kind: type[Row], language: Language) -> list[list[Value]]:
    """An empty table. In English its columns are the keys."""
    fields = fields_of(kind).values()
    return [
        [
            "id",
            *(
                field.name if language == "en" else column_title(field, language)
                for field in fields
            ),
        ]
    ]


def run_batch(kind: type[Row], sheets: dict[str, Grid], language: Language) -> Batch:
    header, added = find_header(kind, sheets), [*kind.RESULTS, "remarks", "error"]
    rows = [
        (number, cells)
        for number, cells in enumerate(header.grid[header.first :], header.first + 1)
        if any(cell.strip() for cell in cells)
    ]
    calculated, refused = list[list[Value]](), list[str]()
    # A comma too many or too few shifts every value after it, so the count must be right.
    padded = len({len(cells) for _, cells in rows}) == 1 < len(rows)
    for number, cells in rows:
        checkpoint()
        results: list[Value]
        try:
            _require_length(cells, header.titles, padded=padded)
            outcome = calculate_row(
                kind, {name: cells[index] for name, index in header.inputs.items()}
            )
            results = [
                *outcome.values,
                " ".join(remark(language) for remark in outcome.remarks),
                "",
            ]
        except InputError as error:
            message = error.message(language).replace("\n", " ")
            if any(cells[i].startswith("=") for i in header.inputs.values() if i < len(cells)):
                message += _UNCALCULATED(language)
            refused.append(Text("{n} 行目: ", "Row {n}: ").format(n=number)(language) + message)
            results = [*[None] * len(kind.RESULTS), "", message]
        calculated.append(results)
    own = _own_columns(header.titles, [cells for _, cells in rows], added, calculated)
    table: list[list[Value]] = [[*(title for title, _ in own), *added]]
    table += [[*(column[n] for _, column in own), *row] for n, row in enumerate(calculated)]
    return Batch(table, refused, [notice(language) for notice in column_notices(kind, header)])


def _own_columns(
    titles: list[str], rows: Grid, added: list[str], calculated: list[list[Value]]
) -> list[tuple[str, list[str]]]:
    """Results of an earlier run are replaced, but nothing that the user may have written is lost."""
    titles = [title.strip() for title in titles]
    rerun, kept = set(added) <= set(titles), []
    for index, title in enumerate(titles):
        cells = [without_guard(row[index].strip()) if index < len(row) else "" for row in rows]
        if title not in added:
            kept += [(title, cells)] if title or any(cells) else []
        elif title == "remarks" or not rerun:
            ours = (str(row[added.index(title)]) for row in calculated)
            if any(cell not in ("", new) for cell, new in zip(cells, ours, strict=True)):
                names = (title + EARLIER * n for n in count(1))
                kept.append((next(name for name in names if name not in titles), cells))
    return kept


def _require_length(cells: list[str], titles: list[str], *, padded: bool) -> None:
    """Empty cells at the end are let pass where the header, or every row, has them."""
    named = max(index for index, title in enumerate(titles, 1) if title.strip())
    too_long = len(cells) > len(titles) and (
        not padded or any(cell.strip() for cell in cells[len(titles) :])
    )
    if too_long or len(cells) < named:
        cause = Text(
            "値が {found} 個ありますが，見出しは {named} 列です。区切りの過不足を確認してください。",
            "It has {found} values, but the header has {named} columns. Look for a separator too many or too few.",
        )
        raise refusal(cause.format(found=len(cells), named=named))


def run_batch_file(kind: str, source: Path, output: Path, language: Language) -> Batch:
    require_distinct(source, output)
    sheets = read_tables(source)
    with about_file(source):
        batch = run_batch(ROW_KINDS[kind], sheets, language)
    write_table(output, batch.table)
    return batch
