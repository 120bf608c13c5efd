"""What each command does."""

import sys
from pathlib import Path
from typing import Any

from engine.base.collecting import seldom_collecting
from engine.batch.run import ROW_KINDS, run_batch_file, template
from engine.cli.console import REFUSED, columns, console_language, print_json
from engine.cli.results_json import results_json
from engine.files.boring_log import BoringLog, read_log
from engine.files.decoding import read_text
from engine.files.examples import example_for_programs
from engine.files.ground_from_log import propose
from engine.files.log_xml import looks_like_xml
from engine.files.motion_file import read_motion
from engine.files.project_file import draft_bytes, load_project
from engine.files.storage import about_file, require_distinct, write_atomically
from engine.files.table_file import is_workbook, write_table
from engine.inputs.errors import refusal
from engine.members.pile_foundation.model.dynamics import Progress
from engine.project.kinds import Kind
from engine.project.project import calculate_project, with_monte_carlo
from engine.sheet.cells import cell_text, standing, unchecked_count, verdict_table
from engine.sheet.check import Status
from engine.sheet.record import Table
from engine.sheet.result import Result
from engine.validation.comparison import comparisons
from engine.validation.tables import explanations, statistics_table
from resources.translations import Language, Text


def _passes(result: Result[Any], *, strict: bool) -> bool:
    return result.status is Status.OK and not result.open_items if strict else result.status.passes


def _print_table(table: Table, right: tuple[int, ...]) -> None:
    language = console_language()
    rows = [
        [cell_text(cell, language).replace("\n", " ") for cell in row]
        for row in (table.header, *table.rows)
    ]
    print(columns(rows, right))


def _show_progress(progress: Progress) -> None:
    if sys.stderr.isatty():
        end = "\n" if progress.done == progress.total else ""
        print(f"\rMonte Carlo {progress.done}/{progress.total}", end=end, file=sys.stderr)


def example(name: str, output: Path) -> int:
    write_atomically(output, draft_bytes(example_for_programs(name)))
    return 0


@seldom_collecting()
def run(project: Path, *, as_json: bool, strict: bool) -> int:
    loaded = with_monte_carlo(load_project(project), _show_progress)
    results = calculate_project(loaded)
    if as_json:
        print_json(results_json(results, loaded.standard))
    else:
        for kind, result in results:
            _print_result(kind, result, console_language())
    return 0 if all(_passes(result, strict=strict) for _, result in results) else 1


def _print_result(kind: Kind, result: Result[Any], language: Language) -> None:
    verdict = result.status.label.aside(unchecked_count(result.unchecked))
    print(f"{kind.title(language)}: {result.name}: {verdict(language)}")
    _print_table(verdict_table(result.checks), (2, 3, 4))
    for item in result.unchecked:
        print(f"  ? {item.reason.about(item.title.aside(standing(item)))(language)}")
    print(*(f"  * {note(language)}\n" for note in result.gathered_notes), sep="")


def report(project: Path, output: Path, lang: Language, *, detail: bool, attachment: bool) -> int:
    from engine.report.document import write_sheets  # the other commands need no reportlab

    require_distinct(project, output)
    loaded = load_project(project)
    own = loaded.sheets
    chosen = {"detail": detail or own.detail, "attachment": attachment and own.attachment}
    loaded = loaded.model_copy(update={"sheets": own.model_copy(update=chosen)})
    sheets = write_sheets(loaded, lang, _show_progress)
    write_atomically(output, sheets.pdf)
    for warning in sheets.warnings:
        print(warning(console_language()), file=sys.stderr)
    return 0 if sheets.passes else 1


def summary(project: Path, output: Path, lang: Language) -> int:
    from engine.report.design_summary.workbook import summary_workbook

    require_distinct(project, output)
    if output.suffix.lower() != ".xlsx":
        with about_file(output):
            raise refusal(Text("拡張子を .xlsx にしてください。", "Its name must end in .xlsx."))
    workbook, passes = summary_workbook(load_project(project), lang)
    write_atomically(output, workbook)
    return 0 if passes else 1


def batch(kind: str, table: Path | None, output: Path, template_language: Language | None) -> int:
    if table is None:
        write_table(output, template(ROW_KINDS[kind], template_language or "en"))
        return 0
    done = run_batch_file(kind, table, output, console_language())
    for message in (*done.notices, *done.refused):
        print(message, file=sys.stderr)
    return REFUSED if done.refused else 0


def _log_summary(log: BoringLog) -> tuple[dict[str, Any], list[Text]]:
    proposal, language = propose(log), console_language()
    left_out = [each(language) for each in proposal.left_out]
    summary = log.summary() | {"profile": proposal.ground, "left_out": left_out}
    return summary, [guess.text for guess in proposal.guesses]


def read(file: Path, unit: str | None, dt: float | None) -> int:
    if not is_workbook(file) and looks_like_xml(read_text(file)):
        summary, warnings = _log_summary(read_log(file))
    else:
        motion = read_motion(file)
        with about_file(file):
            motion = motion.given(unit, dt)
        advice = Text("--unit と --dt で指定できます。", " Give it with --unit or --dt.")
        summary, warnings = (
            motion.summary(),
            [*motion.warnings, *(x + advice for x in motion.lacks)],
        )
    said = [warning(console_language()) for warning in warnings]
    print_json(summary | {"warnings": said})
    for warning in said:
        print(warning, file=sys.stderr)
    return 0


def validate() -> int:
    found = comparisons()
    _print_table(statistics_table(found, by_column=True), (2, 3, 4, 5, 6))
    print("", *(f"  {line(console_language())}" for line in explanations(found)), sep="\n")
    return 0 if all(comparison.agrees for comparison in found) else 1
