"""Calculates a table row by row. A bad row is reported, and the others are still calculated."""

from collections.abc import Mapping
from dataclasses import dataclass

from engine.batch.pile_rows import PileSectionRow, PileShearRow
from engine.batch.row import Outcome, Row
from engine.batch.slab_rows import CaissonSlabRow, DeepBeamRow, PileCapRow, PunchingRow
from engine.files.table_file import Grid, Value
from engine.inputs.errors import InputError, Problem, refusal
from engine.inputs.model import fields_of
from engine.inputs.parsing import M, labelled, parse
from resources.translations import Language, Text

ROW_KINDS: dict[str, type[Row]] = {
    "pile-section": PileSectionRow,
    "pile-shear": PileShearRow,
    "pile-cap": PileCapRow,
    "punching": PunchingRow,
    "deep-beam": DeepBeamRow,
    "caisson-slab": CaissonSlabRow,
}


@dataclass(frozen=True)
class Batch:
    table: list[list[Value]]
    refused: list[str]


def parse_row(kind: type[M], cells: Mapping[str, str]) -> M:
    texts = {name: cells.get(name, "").strip() for name in fields_of(kind)}
    return parse(kind, {name: text for name, text in texts.items() if text})


def calculate_row(kind: type[Row], cells: Mapping[str, str]) -> Outcome:
    row = parse_row(kind, cells)
    try:
        return row.calculate()
    except InputError as error:
        raise labelled(kind, error.problems) from None


def run_batch(kind: type[Row], grid: Grid, language: Language) -> Batch:
    rows = [
        (number, cells) for number, cells in enumerate(grid, 1) if any(c.strip() for c in cells)
    ]
    if not rows:
        raise refusal(Text("表が空です。", "The table is empty."))
    header = [name.strip() for name in rows[0][1]]
    _require_columns(kind, header)
    added = [*kind.RESULTS, "remarks", "error"]
    kept = [index for index, name in enumerate(header) if name not in added]
    batch = Batch([[*(header[i] for i in kept), *added]], [])
    for number, cells in rows[1:]:
        results: list[Value]
        try:
            if any(cell.strip() for cell in cells[len(header) :]):
                raise refusal(
                    Text(
                        "見出しより多くの値があります。",
                        "It has more values than the header has names.",
                    )
                )
            outcome = calculate_row(kind, dict(zip(header, cells, strict=False)))
            results = [
                *outcome.values,
                " ".join(remark(language) for remark in outcome.remarks),
                "",
            ]
        except InputError as error:
            message = error.message(language).replace("\n", " ")
            batch.refused.append(
                Text("{n} 行目: ", "Row {n}: ").format(n=number)(language) + message
            )
            results = [*[None] * len(kind.RESULTS), "", message]
        batch.table.append([*(cells[i] if i < len(cells) else "" for i in kept), *results])
    return batch


def _require_columns(kind: type[Row], header: list[str]) -> None:
    missing, repeated = (
        Text("この列がありません。", "This column is missing."),
        Text("この列が重複しています。", "This column stands twice."),
    )
    problems = [
        Problem((name,), repeated if name in header else missing)
        for name, info in kind.model_fields.items()
        if header.count(name) > 1 or (info.is_required() and name not in header)
    ]
    if problems:
        raise labelled(kind, problems)
