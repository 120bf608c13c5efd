"""The command that compares pile types and diameters."""

import sys
from pathlib import Path
from typing import Any

from engine.base.version import VERSION
from engine.cli.console import columns, console_language, print_json
from engine.files.project_file import draft_bytes, read_draft
from engine.files.storage import require_distinct, write_atomically
from engine.inputs.draft import Draft
from engine.inputs.errors import refusal
from engine.project.comparison.model import Outcome, Results
from engine.project.comparison.run import compare
from engine.project.comparison.sheet import design_table, quantity_table
from engine.project.kinds import PILE_FOUNDATION
from engine.sheet.cells import cell_text
from resources.translations import comparison as words


def _index_of(project: Draft, name: str | None) -> int:
    names = [member.get("name") for member in project.get(PILE_FOUNDATION.field) or ()]
    if not names:
        raise refusal(words.NO_FOUNDATION)
    if name is None and len(names) == 1:
        return 0
    if name is None or names.count(name) != 1:
        raise refusal(words.WHICH_FOUNDATION.format(names=", ".join(f'"{each}"' for each in names)))
    return names.index(name)


def _show_progress(done: int, total: int) -> None:
    if sys.stderr.isatty():
        print(f"\r{done}/{total}", end="\n" if done == total else "", file=sys.stderr)


def _outcome_json(outcome: Outcome) -> dict[str, Any]:
    data: dict[str, Any] = outcome.model_dump(mode="json") | {"check": outcome.check.en}
    if outcome.design:
        data["design"]["section"] = outcome.design.section.en
    return data


def _print(results: Results) -> None:
    language = console_language()
    for table, right in (
        (design_table(results), (2, 5, 8)),
        (quantity_table(results), range(2, 9)),
    ):
        rows = [
            [cell_text(c, language).replace("\n", " ") for c in row]
            for row in (table.header, *table.rows)
        ]
        print(columns(rows, right) if table.rows else words.NONE_PASSES(language), end="\n\n")
    print(*(f"  * {note.text(language)}" for note in results.notes), sep="\n")


def compare_piles(
    path: Path, name: str | None, apply: int | None, output: Path | None, *, as_json: bool
) -> int:
    if output:
        require_distinct(path, output)
    elif apply is not None:
        raise refusal(words.NEEDS_OUTPUT)
    project = read_draft(path)
    compared = compare(project, _index_of(project, name), _show_progress)
    results = compared.results()
    if as_json:
        data = {
            "version": VERSION,
            "foundation": compared.brief.foundation.name,
            "outcomes": [_outcome_json(outcome) for outcome in results.outcomes],
            "notes": [note.en for note in results.notes],
        }
        print_json(data)
    else:
        _print(results)
    if output:
        write_atomically(
            output, draft_bytes(compared.kept() if apply is None else compared.applied(apply))
        )
    return 0 if any(outcome.design for outcome in results.outcomes) else 1
